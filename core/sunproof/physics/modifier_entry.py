"""How a dossier states an incidence angle modifier."""

from collections.abc import Mapping
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from sunproof.documents.fields import Model, Unit
from sunproof.physics.incidence import Incidence
from sunproof.physics.modifiers import (
    Modifier,
    SecantModifier,
    TableModifier,
    TangentModifier,
    TwoPlaneModifier,
)
from sunproof.ranges import Range

_B0 = Range(0, 0.7, "K falls with the angle; some programs print b0 with the other sign")

ByAngle = Mapping[
    Annotated[float, Unit("deg", at_least=0, at_most=90)],
    Annotated[float, Unit("1", at_least=0), Range(0, 3, "no real optics")],
]

# The forms are compared where a test measures them; beyond, each extrapolates in its own way.
_COMPARED_ANGLES = np.arange(10.0, 61.0, 10.0)


class ModifierEntry(Model):
    """The keys of an incidence angle modifier. Inherit them in a section that holds a datasheet."""

    transverse_modifiers: ByAngle = Field(default_factory=dict)
    """By angle across the tubes, together with `longitudinal_modifiers`."""
    longitudinal_modifiers: ByAngle = Field(default_factory=dict)
    """By angle along the tubes."""
    beam_modifiers: ByAngle = Field(default_factory=dict)
    """By angle, for a collector that is alike in all directions."""
    b0: Annotated[float, Unit("1"), _B0] | None = None
    """In place of a table: K = 1 − b0 (1/cos θ − 1)."""
    kappa: Annotated[float, Unit("1", above=0), Range(1, 12, "no real optics")] | None = None
    """In place of a table: K = 1 − tan^κ(θ/2)."""

    @model_validator(mode="after")
    def _both_planes(self) -> Self:
        if bool(self.transverse_modifiers) != bool(self.longitudinal_modifiers):
            raise ValueError(
                "give 'transverse_modifiers' and 'longitudinal_modifiers' together, "
                "or one table as 'beam_modifiers'"
            )
        return self

    def modifier(self) -> Modifier | None:
        """Return the fullest form that is stated: two tables, one table, b0, or κ."""
        return next(iter(self._forms()), None)

    def modifier_disagreement(self) -> float | None:
        """Return how far another stated form lies from `modifier()` at worst, up to 60°.

        Beside two tables, a form may describe either plane. None if there is only one form.
        """
        forms = self._forms()
        if len(forms) < 2:
            return None
        none = np.zeros_like(_COMPARED_ANGLES)
        planes = (
            Incidence(_COMPARED_ANGLES, transverse=_COMPARED_ANGLES, longitudinal=none),
            Incidence(_COMPARED_ANGLES, transverse=none, longitudinal=_COMPARED_ANGLES),
        )
        return max(
            min(float(np.abs(other.beam(plane) - forms[0].beam(plane)).max()) for plane in planes)
            for other in forms[1:]
        )

    def _forms(self) -> list[Modifier]:
        forms: list[Modifier] = []
        if self.transverse_modifiers:
            transverse = TableModifier.of(self.transverse_modifiers)
            longitudinal = TableModifier.of(self.longitudinal_modifiers)
            forms.append(TwoPlaneModifier(transverse, longitudinal))
        if self.beam_modifiers:
            forms.append(TableModifier.of(self.beam_modifiers))
        if self.b0 is not None:
            forms.append(SecantModifier(self.b0))
        if self.kappa is not None:
            forms.append(TangentModifier(self.kappa))
        return forms
