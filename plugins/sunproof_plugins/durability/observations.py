"""What was seen on a collector after a test."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from sunproof.plugin import Fact, Facts, Model


class Observed(Model):
    """What was looked for after the test. What is left out is unknown, not absent."""

    structural_failure: bool | None = None
    leakage: bool | None = None
    water_penetration: bool | None = None
    damage: bool | None = None
    distortion: bool | None = None
    """Permanent distortion or swelling."""

    @property
    def harm(self) -> list[str]:
        """What was seen, in words."""
        return [name.replace("_", " ") for name, seen in self if seen]

    @property
    def looked_for(self) -> bool:
        """Whether the record says anything, good or bad."""
        return any(seen is not None for _, seen in self)


@dataclass(frozen=True, kw_only=True, eq=False)
class HarmFacts(Facts):
    """The harm that a test records, under whichever key."""

    harmed: Annotated[bool | None, Fact("truth", "Harm was seen", needs="test.observed")] = None
    harm: Annotated[str | None, Fact("text", "The harm that was seen")] = None


def harm_facts(harm: Sequence[str], *, looked_for: bool) -> HarmFacts:
    """Return the facts of some harm, with a note so that every report prints it."""
    if not harm:
        return HarmFacts(harmed=False if looked_for else None)
    words = ", ".join(harm)
    return HarmFacts(harmed=True, harm=words, notes=(f"Observed: {words}.",))
