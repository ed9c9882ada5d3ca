"""What a dossier says of a collector field."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sunproof.physics import Instruments, ModifierEntry, Tracking, TubeAxis
from sunproof.plugin import Device, DeviceClass, Model, Range, Signs, Unit
from sunproof_plugins.constants import DAY

_ANY_ANGLE = Range(0, 360, "an angle")
_NO_COLLECTOR = "no real collector"

FieldArea = Annotated[float, Unit("m2", above=0), Range(1, 1e7, "no real field")]
CollectorArea = Annotated[float, Unit("m2", above=0), Range(0.1, 5000, _NO_COLLECTOR)]
Efficiency = Annotated[float, Unit("1", above=0, at_most=1), Range(0.15, 1, _NO_COLLECTOR)]
Tilt = Annotated[float, Unit("deg", at_least=0, at_most=90), _ANY_ANGLE]
Azimuth = Annotated[float, Unit("deg", at_least=0, at_most=360), _ANY_ANGLE]
Elevation = Annotated[
    float, Unit("deg", at_least=0, at_most=90), Range(0, 45, "no real field is so hemmed in")
]
RotationLimit = Annotated[
    float, Unit("deg", above=0, at_most=180), Range(10, 180, "no real tracker turns less")
]
Length = Annotated[float, Unit("m", above=0), Range(0.2, 100, "no real row")]


class FieldCollector(ModifierEntry):
    """The collector's coefficients by ISO 9806."""

    eta0_beam: Efficiency | None = None
    eta0: Efficiency | None = None
    """Hemispherical, from a steady-state sheet that prints no `eta0_beam`."""
    diffuse_modifier: Annotated[float, Unit("1", at_least=0), Range(0, 2, _NO_COLLECTOR)] | None = (
        None
    )
    """Kd. For a steady-state sheet it is otherwise derived from the beam modifier."""
    a1: Annotated[float, Unit("W/(m2 K)", at_least=0), Range(0, 40, _NO_COLLECTOR)] | None = None
    a2: Annotated[float, Unit("W/(m2 K2)", at_least=0), Range(0, 0.2, _NO_COLLECTOR)] | None = None
    a5: Annotated[float, Unit("J/(m2 K)", at_least=0), Range(0, 300e3, _NO_COLLECTOR)] | None = None
    a8: Annotated[float, Unit("W/(m2 K4)", at_least=0), Range(0, 1e-6, _NO_COLLECTOR)] | None = None
    concentration_ratio: Annotated[
        float, Unit("1", at_least=1), Range(1, 46_000, "the size of the sun")
    ] = 1.0
    tube_axis: TubeAxis = "slope"
    """Whether the longitudinal plane runs up the slope (on a tracker, along its axis) or across."""
    reference_area: Literal["gross", "aperture"] = "gross"
    """The area on which the sheet states its coefficients."""
    aperture_area: CollectorArea | None = None
    """Of one collector, for a sheet on aperture area."""
    gross_area: CollectorArea | None = None
    """Of one collector, for a sheet on aperture area."""

    @model_validator(mode="after")
    def _areas_have_their_reference(self) -> Self:
        if self.aperture_area is not None and "reference_area" not in self.model_fields_set:
            raise ValueError(
                "say on which area the coefficients are: add 'reference_area: aperture' or 'gross'"
            )
        return self


class Rows(Model):
    """Parallel rows, fixed or each turning about one axis."""

    spacing: Length
    """From one row to the same point of the next, measured level."""
    slope_length: Length
    """Of a collector, from its foot to its top; on a tracker, its width across the axis."""
    ground_tilt: Annotated[float, Unit("deg", at_least=0, at_most=60), _ANY_ANGLE] | None = None
    ground_azimuth: Azimuth | None = None
    """The direction in which the ground falls."""

    @model_validator(mode="after")
    def _slope_has_its_direction(self) -> Self:
        if self.ground_tilt and self.ground_azimuth is None:
            raise ValueError("add 'ground_azimuth', the direction in which the ground falls")
        return self


class FieldArray(Model):
    """Like collectors in one orientation. What it leaves out is as the device or the test says."""

    name: str
    gross_area: FieldArea | None = None
    """Its own; this is never taken from the device."""
    collector: FieldCollector | None = None
    rows: Rows | None = None
    lowest_sun: Elevation | None = None
    tilt: Tilt | None = None
    azimuth: Azimuth | None = None
    tracking: Tracking | None = None
    rotation_limit: RotationLimit | None = None


class CollectorField(Device):
    """A field of like collectors, or a plant of several arrays."""

    gross_area: FieldArea | None = None
    collector: FieldCollector = Field(default_factory=FieldCollector)
    rows: Rows | None = None
    """They give the shading, if the log has no channel `shaded`."""
    lowest_sun: Elevation | None = None
    """The sun's elevation below which the surroundings shade the field."""
    arrays: tuple[FieldArray, ...] = ()
    """For a plant whose parts differ in collector or orientation."""

    @model_validator(mode="after")
    def _distinct_names(self) -> Self:
        if len({array.name for array in self.arrays}) < len(self.arrays):
            raise ValueError("two arrays have the same name")
        return self


FIELD = DeviceClass(
    "Collector field",
    CollectorField,
    instruments=Instruments,
    evidence=("field-evidence",),
    signs=Signs(
        words="field plant array feld anlage",
        channels=("thermal_power", "shaded", "tracker_angle"),
        peaks={"mass_flow": (0.3, 1e4), "thermal_power": (1e4, 1e9)},
        shortest_log=2 * DAY,
    ),
)
