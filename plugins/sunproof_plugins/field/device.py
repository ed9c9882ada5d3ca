"""What a dossier says of a collector field."""

from collections.abc import Mapping
from typing import Annotated

import numpy as np
from pydantic import Field

from sunproof.physics import SecantModifier
from sunproof.plugin import Array, Device, DeviceClass, Model, Unit
from sunproof_plugins.rig.instruments import Instruments

Ratio = Annotated[float, Unit("1", at_least=0)]


class Datasheet(Model):
    """The collector's coefficients by ISO 9806, on gross area."""

    eta0_beam: Annotated[float, Unit("1", above=0, at_most=1)] | None = None
    eta0: Annotated[float, Unit("1", above=0, at_most=1)] | None = None
    """Hemispherical, if `eta0_beam` is not printed."""
    diffuse_modifier: Ratio | None = None
    a1: Annotated[float, Unit("W/(m2 K)", at_least=0)] | None = None
    a2: Annotated[float, Unit("W/(m2 K2)", at_least=0)] | None = None
    a5: Annotated[float, Unit("J/(m2 K)", at_least=0)] | None = None
    a8: Annotated[float, Unit("W/(m2 K4)", at_least=0)] | None = None
    beam_modifiers: Mapping[Annotated[float, Unit("deg", at_least=0, at_most=90)], Ratio] = Field(
        default_factory=dict
    )
    b0: Annotated[float, Unit("1")] | None = None
    """In place of the table."""
    concentration_ratio: Annotated[float, Unit("1", at_least=1)] = 1.0

    def beam_modifier(self, incidence: Array) -> Array:
        """Return Kb: from the table, which runs from 1 at 0° to 0 at 90°, or else from b0."""
        if not self.beam_modifiers:
            return SecantModifier(np.nan if self.b0 is None else self.b0).beam(incidence)
        angles, values = np.array(
            sorted(({0.0: 1.0, 90.0: 0.0} | dict(self.beam_modifiers)).items())
        ).T
        return np.asarray(np.interp(incidence, angles, values))


class Rows(Model):
    """Parallel rows on level ground."""

    spacing: Annotated[float, Unit("m", above=0)]
    """From one row's foot to the next one's."""
    slope_length: Annotated[float, Unit("m", above=0)]
    """Of a collector, from its foot to its top."""


class CollectorField(Device):
    """A field of like collectors."""

    gross_area: Annotated[float, Unit("m2", above=0)] | None = None
    collector: Datasheet = Field(default_factory=Datasheet)
    rows: Rows | None = None
    """They give the shading, if the log has no channel `shaded`."""


FIELD = DeviceClass(
    "Collector field", CollectorField, instruments=Instruments, evidence=("sunlight-evidence",)
)
