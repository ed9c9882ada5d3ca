"""The `instruments` section of a thermal test."""

from typing import Annotated, Literal

from pydantic import Field

from sunproof.plugin import Instant, Model, Unit

Share = Annotated[float, Unit("1", at_least=0, show="%")]
Difference = Annotated[float, Unit("K", at_least=0)]
Seconds = Annotated[float, Unit("s", at_least=0)]
Length = Annotated[float, Unit("m", above=0, show="mm")]
Irradiance = Annotated[float, Unit("W/m2", at_least=0)]
Pressure = Annotated[float, Unit("Pa", at_least=0)]


class Instrument(Model):
    """What identifies any instrument."""

    model: str | None = None
    serial_number: str | None = None
    calibrated: Instant | None = None


class Meter(Instrument):
    """An instrument whose accuracy is a share of its reading."""

    accuracy: Share | None = None
    scale_division: Share | None = None


class Recorder(Meter):
    """A strip chart recorder."""

    time_constant: Seconds | None = None


class Pyranometer(Meter):
    """The pyranometer in the collector's plane. Each response is its largest error."""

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

    accuracy: Difference | None = None
    precision: Difference | None = None
    scale_division: Difference | None = None


class DifferenceSensor(Thermometer):
    """What measures the temperature difference across the device."""

    type: Literal["thermopile", "resistance-bridge", "separate-sensors"] | None = None
    junctions: Annotated[int, Field(ge=1)] | None = None
    """On each side."""
    wire_diameter: Length | None = None


class Manometer(Instrument):
    """What measures the pressure drop across the device."""

    accuracy: Pressure | None = None


class Anemometer(Instrument):
    """What measures the wind."""

    accuracy: Annotated[float, Unit("m/s", at_least=0)] | None = None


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
    clock: Meter | None = None
    balance: Meter | None = None
    anemometer: Anemometer | None = None
