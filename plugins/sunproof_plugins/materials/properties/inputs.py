"""A test of material properties, as written. Values stay text until a ruleset names their units."""

from collections.abc import Mapping
from typing import Annotated, Any, Self

from pydantic import Field, PlainValidator, model_validator

from sunproof.plugin import Model
from sunproof_plugins.materials.exposure import Exposure


class FromTest(Model):
    """The values that a test of `solar-optics` found. Its specimens are the replicates."""

    test: str


def _given(written: object) -> list[object]:
    listed = written if isinstance(written, list) else [written]
    return [entry for entry in listed if entry is not None and str(entry).strip()]


def _replicate(written: object) -> tuple[str, ...] | FromTest:
    if isinstance(written, dict) and set(written) == {"test"} and isinstance(written["test"], str):
        return FromTest(test=written["test"])
    if any(isinstance(reading, dict | list) for reading in _given(written)):
        raise ValueError(
            "give a value, a list with one for each replicate, a list of lists for repeated "
            "readings, or {test: NAME}"
        )
    return tuple(map(str, _given(written)))


def _replicates(written: object) -> tuple[tuple[str, ...] | FromTest, ...]:
    return tuple(replicate for replicate in map(_replicate, _given(written)) if replicate != ())


Replicates = Annotated[
    tuple[tuple[str, ...] | FromTest, ...],
    PlainValidator(_replicates, json_schema_input_type=str | float | list[Any] | FromTest | None),
]
"""The readings of each replicate."""

FINAL_SECTIONS = ("measured", "after", "observed")
"""Three names for one thing: what was found at the end of the test."""

SECTIONS = ("before", *FINAL_SECTIONS, "change", "relative_change")


class WrittenResults(Model):
    """What was found on one product, by the names that the ruleset gives its properties."""

    measured: Mapping[str, Replicates] = Field(default_factory=dict)
    """At the end of the exposure, or as received. Add `--ruleset ID` to see the names."""
    before: Mapping[str, Replicates] = Field(default_factory=dict)
    after: Mapping[str, Replicates] = Field(default_factory=dict)
    observed: Mapping[str, Replicates] = Field(default_factory=dict)
    """What was seen, in words."""
    change: Mapping[str, Replicates] = Field(default_factory=dict)
    """After less before, where a report gives only that."""
    relative_change: Mapping[str, Replicates] = Field(default_factory=dict)
    """The change as a percentage of the value before, where a report gives only that."""

    @property
    def entries(self) -> frozenset[tuple[str, str]]:
        """The section and name of everything that has a value."""
        return frozenset(
            (section, name)
            for section in SECTIONS
            for name, replicates in getattr(self, section).items()
            if replicates
        )


class PropertiesInputs(WrittenResults):
    """One exposure, and the results of every product that went through it."""

    exposure: Exposure | None = None
    conditioning: Exposure | None = None
    """The atmosphere in which the samples rested before they were measured."""
    conditions: Mapping[str, Replicates] = Field(default_factory=dict)
    """Other particulars of the test, by the names that the ruleset gives them."""
    baseline: str | None = None
    """A test without exposure, whose results stand for those before this one."""
    to_failure: bool = False
    """Whether the test goes beyond the prescribed exposure on purpose, until the sample fails."""
    specimens: Mapping[str, WrittenResults | None] = Field(default_factory=dict)
    """Several products side by side, by name."""

    @model_validator(mode="after")
    def _one_place_for_results(self) -> Self:
        if self.specimens and self.entries:
            raise ValueError("results stand beside 'specimens'; move them under a specimen's name")
        return self

    @property
    def products(self) -> Mapping[str, WrittenResults]:
        """The results by product. The only product of a test has the empty name."""
        return {name: given or WrittenResults() for name, given in self.specimens.items()} or {
            "": self
        }

    @property
    def exposed(self) -> bool:
        """Whether the test speaks of an exposure at all."""
        sections = {section for given in self.products.values() for section, _ in given.entries}
        described = self.exposure is not None and self.exposure.model_fields_set
        return bool(described or self.baseline or sections - {"measured", "observed"})
