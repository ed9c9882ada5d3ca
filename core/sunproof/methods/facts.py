"""The frozen objects in which a method returns what it found.

A method's facts are a dataclass. Each field marked with `Fact` is a name that rules may use; an
unmarked field is the method's own. None and NaN mean unknown.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Literal, TypeAlias

from sunproof.errors import Location
from sunproof.ranges import Range
from sunproof.signals import Array

Grounds: TypeAlias = Literal["measured", "stated", "attested", "assumed"]
"""Where a value comes from: a data file, the manifest, the laboratory's word, or a default."""


@dataclass(frozen=True)
class Fact:
    """Marks a field as a fact: `Annotated[float, Fact("W/m2", "Mean irradiance")]`.

    `unit` is SI, `degC`, `K` for a difference, `deg`, `1`, `instant`, `text`, `truth`, or `any`
    for the unit named in `Facts.unit`. A number may be a `Reading`, to carry an uncertainty or a
    bound. A field typed `Signal` (or `Signal | Means`) is one that rules reduce over time.
    """

    unit: str
    title: str
    _: KW_ONLY
    result: bool = False
    """Whether the report lists it among the results, where a laboratory may also claim it."""
    show: str | None = None
    """The unit in which reports print it."""
    needs: str | None = None
    """What it takes: keys, as in `test.tilt, site.latitude`, of which a report asks for the absent
    ones; or else a few words. What the calculation is known to have lacked goes before words."""
    uncertainty: str | None = None
    """For an array, the name of another fact that holds its expanded uncertainty."""
    possible: Range | None = None
    """What it can be. A value outside puts the evidence in doubt. Every result needs one."""
    headline: bool = False
    """Whether it is one of the few results that a reader looks for first, and a maker quotes."""
    rating: bool = False
    """Whether it is a result to publish, and so is withheld while its evidence is in doubt."""


@dataclass(frozen=True)
class Family:
    """Marks a mapping as facts whose names depend on the ruleset's settings.

    Rules write `field.key`. `members` takes the settings and returns each key's `Fact`.
    """

    members: Callable[[Any], Mapping[str, Fact]]


@dataclass(frozen=True, kw_only=True, eq=False)
class Items:
    """Things that rules judge one by one: periods, specimens, laboratories.

    A subclass adds facts as columns, each an array or sequence with one entry for each item, or a
    signal. The field of `Facts` that holds it gives the name that rules write after `each:`.
    Items have `labels`, or `start` and `end`; signals are reduced over the latter.
    """

    labels: Sequence[str] | None = None
    start: Array | None = None
    end: Array | None = None
    locations: Sequence[Location | None] | None = None

    def __len__(self) -> int:
        return len(
            self.labels if self.labels is not None else () if self.start is None else self.start
        )


@dataclass(frozen=True, kw_only=True, eq=False)
class Suspects(Items):
    """Items that are listed only where something is amiss, so that having none is a pass.

    Several fields may hold the same subclass, so rules write its facts as `field.fact`.
    """

    about_tests: Sequence[str | None]
    """The test that each item is about, or None for the dossier. Each gets its own finding."""


@dataclass(frozen=True)
class Listed:
    """Marks a field of items as a table of the report: `Annotated[Periods, Listed("Points")]`."""

    title: str
    console: bool = False
    """Whether the console prints it unasked. Keep that for short, narrow tables."""
    columns: tuple[str, ...] = ()
    """The facts to show, in order; by default all."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Facts:
    """What a method found in one test. Subclass it as a frozen, keyword-only dataclass."""

    start: float | None = None
    """When the test began. Signals of the test as a whole are reduced from `start` to `end`."""
    end: float | None = None
    notes: Sequence[str] = ()
    """Sentences for the report: an assumption made, a fallback taken."""
    unit: str = "1"
    """The unit of the facts declared as `any`."""
    grounds: Mapping[str, Grounds] = field(default_factory=dict)
    """The facts that are `stated` or `assumed` in this test, although it has measurements."""
