"""The `instruments` section of a thermal test."""

from typing import Annotated, Literal, Self

from pydantic import Field

from sunproof.plugin import Context, Instant, Model, Range, Unit

Share = Annotated[float, Unit("1", at_least=0, show="%"), Range(0, 1, "it is part of a whole")]
Difference = Annotated[float, Unit("K", at_least=0), Range(0, 100, "no real test")]
Seconds = Annotated[float, Unit("s", at_least=0), Range(0, 1e6, "no real test")]
Length = Annotated[float, Unit("m", above=0, show="mm"), Range(1e-6, 100, "no real rig")]
Irradiance = Annotated[float, Unit("W/m2", at_least=0), Range(0, 1400, "the sun gives no more")]
Pressure = Annotated[float, Unit("Pa", at_least=0), Range(0, 1e8, "no real device")]

_NOT_EXACT = "no instrument is exact, and none is sold that errs by more"
Accuracy = Annotated[Share, Range(1e-5, 0.5, _NOT_EXACT)]
_Kelvins = Annotated[Difference, Range(1e-4, 20, _NOT_EXACT)]


class Instrument(Model):
    """What identifies any instrument."""

    model: str | None = None
    serial_number: str | None = None
    calibrated: Instant | None = None


class Meter(Instrument):
    """An instrument whose accuracy is a share of its reading."""

    accuracy: Accuracy | None = None
    scale_division: Annotated[Share, Range(1e-9, 0.5, _NOT_EXACT)] | None = None


class FineMeter(Meter):
    """A clock or a balance, which may be far more accurate than other instruments."""

    accuracy: Annotated[Share, Range(1e-15, 0.5, _NOT_EXACT)] | None = None


class Recorder(Meter):
    """A strip chart recorder."""

    time_constant: Seconds | None = None


class Pyranometer(Meter):
    """The pyranometer in the collector's plane. Each response is its largest error."""

    accuracy: (
        Annotated[Share, Range(0.002, 0.5, "the world's reference is good to 0.3 %")] | None
    ) = None
    pyranometer_class: (
        Literal["secondary-standard", "first-class", "second-class", "A", "B", "C"] | None
    ) = Field(default=None, alias="class")
    time_constant: Seconds | None = None
    temperature_response: Share | None = None
    temperature_coefficient_known: bool | None = None
    spectral_response: Share | None = None
    nonlinearity: Share | None = None
    calibration_curve: bool | None = None
    tilt_response: Share | None = None
    cosine_response: Share | None = None
    response_time: Seconds | None = None
    """To 95 %."""
    thermal_offset: Irradiance | None = None
    """At 200 W/m² of net long-wave radiation."""
    temperature_change_offset: Irradiance | None = None
    """At 5 K/h."""
    total_offset: Irradiance | None = None
    yearly_drift: Share | None = None
    directional_response: Irradiance | None = None
    signal_processing_error: Irradiance | None = None


class Thermometer(Instrument):
    """Temperature sensors with their readout."""

    accuracy: Annotated[Difference, Range(1e-3, 20, _NOT_EXACT)] | None = None
    precision: _Kelvins | None = None
    scale_division: _Kelvins | None = None


class DifferenceSensor(Thermometer):
    """What measures the temperature difference across the device."""

    type: Literal["thermopile", "resistance-bridge", "separate-sensors"] | None = None
    junctions: Annotated[int, Field(ge=1), Range(1, 1000, "no real thermopile")] | None = None
    """On each side."""
    wire_diameter: Length | None = None


class Manometer(Instrument):
    """What measures the pressure drop across the device."""

    accuracy: Annotated[Pressure, Range(1e-3, 1e6, _NOT_EXACT)] | None = None


class Anemometer(Instrument):
    """What measures the wind."""

    accuracy: Annotated[float, Unit("m/s", at_least=0), Range(1e-3, 10, _NOT_EXACT)] | None = None


class Instruments(Model):
    """Leave out a recorder or integrator that was not used."""

    pyranometer: Pyranometer | None = None
    temperature: Thermometer | None = None
    ambient_temperature: Thermometer | None = None
    """If it differs from the fluid's sensors."""
    temperature_difference: DifferenceSensor | None = None
    flow_meter: Meter | None = None
    recorder: Recorder | None = None
    integrator: Meter | None = None
    nozzle_pressure: Meter | None = None
    nozzle_manometer: Meter | None = None
    pressure_drop: Manometer | None = None
    clock: FineMeter | None = None
    balance: FineMeter | None = None
    anemometer: Anemometer | None = None

    @classmethod
    def of(cls, context: Context) -> Self:
        """Return the dossier's instruments; none, if its device class has another model of them."""
        found = context.instruments
        return found if isinstance(found, cls) else cls()
