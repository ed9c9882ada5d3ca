"""The forms in which a quasi-dynamic fit looks for the beam modifier.

Each has parameters by name, and is linear in every one of them while the others are held.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from pydantic import Field

from sunproof.physics import Incidence, Modifier, SecantModifier, TableModifier, TwoPlaneModifier
from sunproof.plugin import Array, Mask, Model, Unit
from sunproof_plugins.collector.optics.geometry import Plane, angle_in
from sunproof_plugins.collector.optics.table import TABLE_ANGLES, TABLE_STEP, Measured

Values = Mapping[str, float]


class MeasuredAngle(Model):
    """What it takes for an angle of the table to count as measured, and not as assumed."""

    fewest_records: Annotated[int, Field(ge=1)] = 3
    """Within half a step of it."""
    narrowed_to: Annotated[float, Unit("1", above=0, at_most=1, show="%")] = 0.5
    """The share of its assumed spread that the records must bring its error below."""


@dataclass(frozen=True)
class Assumption:
    """A weak belief, which settles what the records leave open: Σ weight × parameter ≈ value."""

    weights: Values
    value: float
    spread: float
    """Its standard deviation."""


class Form(ABC):
    """A beam modifier with free parameters."""

    @abstractmethod
    def first_guess(self) -> dict[str, float]:
        """Return the parameters from which the fit starts."""

    @abstractmethod
    def modifier(self, values: Values) -> Modifier | None:
        """Return the modifier that has these parameters; None if the form leaves it unknown."""

    @abstractmethod
    def measured(
        self, incidence: Incidence, standard_errors: Values, needed: MeasuredAngle
    ) -> Measured:
        """Return which angles of the table the records determine."""

    def beam(self, values: Values, incidence: Incidence) -> Array:
        """Return Kb for each record."""
        modifier = self.modifier(values)
        return np.ones(len(incidence.angle)) if modifier is None else modifier.beam(incidence)

    def assumptions(self) -> list[Assumption]:
        """Return what is assumed of the parameters."""
        return []


class Undetermined(Form):
    """The angle hardly varies, as on a tracker. Kb is taken as 1 in the fit, and stays unknown."""

    def first_guess(self) -> dict[str, float]:
        return {}

    def modifier(self, values: Values) -> None:
        return None

    def measured(
        self, incidence: Incidence, standard_errors: Values, needed: MeasuredAngle
    ) -> Measured:
        return {}


class SecantForm(Form):
    """Kb = 1 − b0 (1/cos θ − 1)."""

    def first_guess(self) -> dict[str, float]:
        return {"b0": 0.0}

    def modifier(self, values: Values) -> Modifier:
        return SecantModifier(values["b0"])

    def measured(
        self, incidence: Incidence, standard_errors: Values, needed: MeasuredAngle
    ) -> Measured:
        return {None: _reached(incidence.angle, needed.fewest_records)}

    def beam(self, values: Values, incidence: Incidence) -> Array:
        """Return Kb without its floor at zero, as the standard's regression has it."""
        return 1 - values["b0"] * SecantModifier.obliquity(incidence.angle)


@dataclass(frozen=True)
class TableForm(Form):
    """Kb at 10° to 80°, with straight lines between.

    Where the records say nothing, Kb keeps its proportion to the secant form with `assumed_b0`.
    From one angle θ to the next, that proportion is expected to change by `slack` × θ/90°.
    """

    plane: Plane | None
    assumed_b0: float
    slack: float

    def first_guess(self) -> dict[str, float]:
        return dict(zip(self._names, self._usual, strict=True))

    def modifier(self, values: Values) -> TableModifier:
        table = zip(TABLE_ANGLES, self._names, strict=True)
        return TableModifier.of({angle: values[name] for angle, name in table})

    def measured(
        self, incidence: Incidence, standard_errors: Values, needed: MeasuredAngle
    ) -> Measured:
        errors = np.array([standard_errors[name] for name in self._names])
        assumed_errors = self._usual * np.sqrt(np.cumsum(self._spreads**2))
        narrowed = errors < needed.narrowed_to * assumed_errors
        reached = _reached(angle_in(incidence, self.plane), needed.fewest_records)
        return {self.plane: reached & narrowed}

    def assumptions(self) -> list[Assumption]:
        names, usual, spreads = self._names, self._usual, self._spreads
        # At the normal, the proportion is 1.
        found = [Assumption({names[0]: 1 / usual[0]}, 1.0, spreads[0])]
        for row in range(1, len(names)):
            change = {names[row]: 1 / usual[row], names[row - 1]: -1 / usual[row - 1]}
            found.append(Assumption(change, 0.0, spreads[row]))
        return found

    @property
    def _names(self) -> list[str]:
        return [f"{self.plane or 'beam'} {angle:g}" for angle in TABLE_ANGLES]

    @property
    def _usual(self) -> Array:
        return SecantModifier(self.assumed_b0).beam(TABLE_ANGLES)

    @property
    def _spreads(self) -> Array:
        return self.slack * TABLE_ANGLES / 90


@dataclass(frozen=True)
class TwoTableForm(Form):
    """Kb = K_T(θ_T) K_L(θ_L)."""

    transverse: TableForm
    longitudinal: TableForm

    def first_guess(self) -> dict[str, float]:
        return self.transverse.first_guess() | self.longitudinal.first_guess()

    def modifier(self, values: Values) -> Modifier:
        return TwoPlaneModifier(
            self.transverse.modifier(values), self.longitudinal.modifier(values)
        )

    def measured(
        self, incidence: Incidence, standard_errors: Values, needed: MeasuredAngle
    ) -> Measured:
        return {
            **self.transverse.measured(incidence, standard_errors, needed),
            **self.longitudinal.measured(incidence, standard_errors, needed),
        }

    def assumptions(self) -> list[Assumption]:
        return self.transverse.assumptions() + self.longitudinal.assumptions()


def _reached(angle: Array, fewest_records: int) -> Mask:
    """Return which angles of the table have records within half a step of them."""
    near = np.abs(angle[:, None] - TABLE_ANGLES) <= TABLE_STEP / 2
    return np.asarray(near.sum(axis=0) >= fewest_records)
