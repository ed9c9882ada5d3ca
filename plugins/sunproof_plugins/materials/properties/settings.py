"""The properties, observations and conditions that a ruleset speaks of."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from sunproof.plugin import AnyQuantity, Model, OneOrMore, Quantity, Unit
from sunproof_plugins.constants import ZERO_CELSIUS
from sunproof_plugins.materials.arithmetic import Combination
from sunproof_plugins.materials.exposure import ExposureSettings
from sunproof_plugins.materials.exposure.inputs import Tolerances
from sunproof_plugins.materials.properties.ranges import PossibleValues, range_of


def _name(written: str) -> str:
    if not (written.isascii() and written.isidentifier()) or written.startswith("_"):
        raise ValueError(f"'{written}' cannot stand in a rule; use letters, digits and _")
    return written


Name = Annotated[str, AfterValidator(_name)]


class Property(Model):
    """Something measured, if it has a unit; else something said in words."""

    title: str | None = None
    unit: str | None = None
    """The unit in which reports print it. A dossier may use any other of its dimension."""
    combine: Combination = "mean"
    """How replicates give one result."""
    signed: bool = False
    """Whether it can be negative."""
    at_most: AnyQuantity | None = None
    """The end of its scale. A dossier that gives more is refused."""
    possible: PossibleValues | None = None
    """What a real material can have. A dossier that gives anything else is doubted."""
    alike: Literal["replicates", "tests"] | None = None
    """Whether honest readings resemble each other within a test, or also between tests."""
    destructive: bool = False
    """Whether measuring it uses up the specimen, so that no two tests can share readings."""
    negligible: AnyQuantity | None = None
    """A reading that is no further than this from the others is never taken for a slip."""
    headline: bool = True
    """False for a particular of the test, which nobody would quote of the material."""
    scales: OneOrMore[str] = ()
    """Names that may follow a plain number, such as IRHD."""
    difference_of: tuple[Name, Name] | None = None
    """It is the first of these properties less the second, where both are given."""
    loss_of: tuple[Name, Name] | None = None
    """It is what the first property loses, over the second before the exposure."""
    gain_of: tuple[Name, Name] | None = None
    """It is what the first property gains, over the second before the exposure."""
    words: OneOrMore[str] = ()
    """The words that are allowed, from best to worst. Without them, any text is."""

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.unit is not None and self.words:
            raise ValueError("give 'unit' or 'words', not both")
        if self.unit is not None and self.base_unit and self.at_most:
            self.at_most.to(self.base_unit)
        if self.negligible:
            self.negligible.to(self.change_unit)
        # These raise ValueError for a wrong dimension, or for ends in the wrong order.
        range_of(self.possible, self.base_unit, "unexposed")
        range_of(self.possible, self.base_unit, "ratio")
        return self

    @cached_property
    def base_unit(self) -> str:
        """The unit inside; `text` for words."""
        return "text" if self.unit is None else self._sample.dimension.unit

    @cached_property
    def change_unit(self) -> str:
        """The unit of a difference, inside."""
        return self._sample.dimension.difference.unit

    @property
    def least(self) -> float:
        """The least that is physically possible."""
        if self.base_unit == "degC":
            return -ZERO_CELSIUS
        return -math.inf if self.signed else 0.0

    @property
    def show(self) -> str | None:
        """The unit in which reports print it; None for a plain number."""
        return None if self.unit == "1" else self.unit

    @property
    def show_change(self) -> str | None:
        """The unit in which reports print a difference."""
        return "K" if self.base_unit == "degC" else self.show

    @property
    def _sample(self) -> Quantity:
        return Quantity.parse(f"1 {self.show or ''}")

    def called(self, name: str) -> str:
        """Return what reports call it."""
        return self.title or name.replace("_", " ").capitalize()


class PropertiesSettings(Model):
    """What a ruleset tells the method."""

    properties: Mapping[Name, Property] = Field(default_factory=dict)
    conditions: Mapping[Name, Property] = Field(default_factory=dict)
    exposure: ExposureSettings = Field(default_factory=ExposureSettings)
    conditioning: Tolerances = Field(default_factory=Tolerances)
    """The band of a logged conditioning."""
    series: OneOrMore[Name] = ()
    """Conditions in which tests must agree to be stages of one exposure."""
    fluids: Mapping[str, OneOrMore[str]] = Field(default_factory=dict)
    """Kinds of fluid, each with the words that mark it in a name. The first that fits counts."""
    defects: OneOrMore[str] = ()
    """The beginnings of the words by which a remark in free text reports a defect."""
    same_duration: Annotated[float, Unit("1", at_least=0, show="%")] = 0.02
    """An optical reading belongs to an exposure whose credited time is this near its own."""
    same_temperature: Annotated[float, Unit("K", above=0)] = 1.0
    """An optical test belongs to an exposure whose mean temperature is this near its own."""
    whole_scan_margin: Annotated[float, Unit("1", at_least=0, show="%")] = 0.01
    """A scan that comes within this share of both ends of the solar range is a whole one."""

    @model_validator(mode="after")
    def _references_exist(self) -> Self:
        for name in self.series:
            if name not in self.conditions:
                raise ValueError(f"'series' names '{name}', which is not among 'conditions'")
        for name, derived in self.properties.items():
            for part in derived.difference_of or ():
                if part not in self.numbers or self.numbers[part].change_unit != derived.base_unit:
                    raise ValueError(f"'{name}' needs a property '{part}' of its own dimension")
            if parts := derived.loss_of or derived.gain_of:
                units = [self.numbers[part].base_unit for part in parts if part in self.numbers]
                if len(units) < len(parts) or len(set(units)) > 1 or derived.base_unit != "1":
                    raise ValueError(f"'{name}' must be a share of two properties of one dimension")
        return self

    @property
    def numbers(self) -> Mapping[str, Property]:
        """The properties that are measured."""
        return {name: kind for name, kind in self.properties.items() if kind.unit is not None}

    @property
    def observations(self) -> Mapping[str, Property]:
        """The properties that are told in words."""
        return {name: kind for name, kind in self.properties.items() if kind.unit is None}
