"""What the audit looks at, and the form in which it names what it finds."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sunproof.documents.loading import Key
from sunproof.dossier.manifest import Dossier
from sunproof.errors import Location
from sunproof.evidence.readings import Rejected
from sunproof.methods.declaration import Declaration, Declared
from sunproof.methods.facts import Facts
from sunproof.tables.channels import Channels
from sunproof.tables.data import Data
from sunproof.tables.spec import Source


@dataclass(frozen=True, eq=False)
class SourceRead:
    """A log or table, as a method got it."""

    key: Key
    """Where it stands in the manifest."""
    source: Source
    data: Data
    rejected: tuple[Rejected, ...]

    @property
    def takes(self) -> Channels:
        """What the method declares of its channels."""
        return self.source._takes or Channels()

    def unit_of(self, channel: str) -> str:
        """Return the unit in which a channel is held."""
        return self.data.columns[channel].unit


@dataclass(frozen=True, eq=False)
class CalculatedTest:
    """A test with what its method read and found."""

    name: str
    declaration: Declaration
    declared: Mapping[str, Declared]
    facts: Facts
    sources: Sequence[SourceRead]


@dataclass(frozen=True, eq=False)
class Subject:
    """A dossier after its rulesets have judged it."""

    dossier: Dossier
    date: datetime.date
    """Of the assessment."""
    tests: Sequence[CalculatedTest]
    unjudged: Sequence[str]
    """The tests for which no chosen ruleset has rules."""

    def locate(self, *key: str | int) -> Location:
        """Return the manifest's line for a key."""
        return self.dossier.document.locate(*key)


@dataclass(frozen=True)
class Suspicion:
    """Something that a certifier would ask about. Whether it is a doubt is for the rules to say."""

    test: str | None
    label: str
    """The channel, key or file."""
    location: Location | None
    sentence: str
    """What is wrong with it, and the likely slip."""
    share: float = 1.0
    """The part of the readings that it concerns."""
    count: int = 1
    """How many readings it concerns."""
