"""What the efficiency method gives to rules."""

from dataclasses import dataclass
from typing import Annotated

from sunproof.physics import Fit
from sunproof.plugin import Array, Fact, Facts, Items, Listed, Mask, Means, Signal


@dataclass(frozen=True, kw_only=True, eq=False)
class Periods(Items):
    """The periods, or points, of a test."""

    irradiance: Annotated[
        Signal | Means | None, Fact("W/m2", "Irradiance", needs="the channel irradiance")
    ] = None
    diffuse_irradiance: Annotated[
        Signal | Means | None,
        Fact("W/m2", "Diffuse irradiance", needs="the channel diffuse_irradiance"),
    ] = None
    ambient_temperature: Annotated[
        Signal | Means | None,
        Fact("degC", "Ambient temperature", needs="the channel ambient_temperature"),
    ] = None
    inlet_temperature: Annotated[
        Signal | Means | None,
        Fact("degC", "Inlet temperature", needs="the channel inlet_temperature"),
    ] = None
    outlet_temperature: Annotated[
        Signal | Means | None,
        Fact("degC", "Outlet temperature", needs="the channel outlet_temperature"),
    ] = None
    temperature_rise: Annotated[
        Signal | Means | None, Fact("K", "Temperature rise", needs="the channel temperature_rise")
    ] = None
    wind_speed: Annotated[
        Signal | Means | None, Fact("m/s", "Wind speed", needs="the channel wind_speed")
    ] = None
    mass_flow: Annotated[
        Signal | Means | None, Fact("kg/s", "Mass flow", needs="the channel mass_flow")
    ] = None
    volume_flow: Annotated[
        Signal | Means | None, Fact("m3/s", "Volume flow", needs="the channel volume_flow")
    ] = None
    pressure_drop: Annotated[
        Signal | Means | None, Fact("Pa", "Pressure drop", needs="the channel pressure_drop")
    ] = None
    inlet_pressure: Annotated[
        Signal | Means | None, Fact("Pa", "Inlet pressure", needs="the channel inlet_pressure")
    ] = None
    barometric_pressure: Annotated[
        Signal | Means | None,
        Fact("Pa", "Barometric pressure", needs="the channel barometric_pressure"),
    ] = None
    humidity_ratio: Annotated[
        Signal | Means | None, Fact("1", "Humidity ratio", needs="the channel humidity_ratio")
    ] = None
    nozzle_pressure_difference: Annotated[
        Signal | Means | None,
        Fact("Pa", "Nozzle pressure difference", needs="the channel nozzle_pressure_difference"),
    ] = None
    nozzle_absolute_pressure: Annotated[
        Signal | Means | None,
        Fact("Pa", "Nozzle absolute pressure", needs="the channel nozzle_absolute_pressure"),
    ] = None
    nozzle_temperature: Annotated[
        Signal | Means | None,
        Fact("degC", "Nozzle temperature", needs="the channel nozzle_temperature"),
    ] = None
    nozzle_wet_bulb_temperature: Annotated[
        Signal | Means | None,
        Fact(
            "degC", "Nozzle wet bulb temperature", needs="the channel nozzle_wet_bulb_temperature"
        ),
    ] = None
    nozzle_velocity: Annotated[
        Signal | Means | None, Fact("m/s", "Throat velocity", needs="the nozzle and its channels")
    ] = None
    efficiency: Annotated[
        Array,
        Fact(
            "1",
            "Efficiency",
            result=True,
            needs="the area, fluid, flow, irradiance and temperatures",
        ),
    ]
    reduced_temperature: Annotated[
        Array,
        Fact(
            "K m2/W",
            "Reduced temperature",
            result=True,
            needs="the area, fluid, flow, irradiance and temperatures",
        ),
    ]
    dimensionless_temperature: Annotated[Array, Fact("1", "Dimensionless abscissa")]
    length: Annotated[Array, Fact("s", "Length", show="min", needs="the duration of the points")]
    mean_flow: Annotated[Array, Fact("kg/s", "Mass flow", needs="a flow channel")]
    mean_inlet: Annotated[Array, Fact("degC", "Inlet")]
    mean_ambient: Annotated[Array, Fact("degC", "Ambient")]
    mean_irradiance: Annotated[Array, Fact("W/m2", "Mean irradiance")]
    mean_wind: Annotated[Array, Fact("m/s", "Wind")]
    mean_pressure_drop: Annotated[Array, Fact("Pa", "Mean pressure drop")]
    specific_heat: Annotated[Array, Fact("J/(kg K)", "Specific heat", needs="the fluid")]
    specific_heat_variation: Annotated[
        Array, Fact("1", "Variation of specific heat", needs="the fluid and both temperatures")
    ]
    rise_integral: Annotated[Array, Fact("K s", "Integral of the rise")]
    irradiation: Annotated[Array, Fact("J/m2", "Irradiation")]
    rise_discrepancy: Annotated[
        Array,
        Fact(
            "K",
            "Direct rise less outlet minus inlet",
            needs="temperature_rise beside both temperatures",
        ),
    ]
    incidence: Annotated[Array, Fact("deg", "Incidence", needs="the site, tilt, azimuth and times")]
    largest_incidence: Annotated[
        Array, Fact("deg", "Largest incidence", needs="the site, tilt, azimuth and times")
    ]
    from_noon: Annotated[
        Array,
        Fact("s", "Time from solar noon", show="min", needs="the site, tilt, azimuth and times"),
    ]
    diffuse_fraction: Annotated[
        Array, Fact("1", "Diffuse fraction", show="%", needs="the channel diffuse_irradiance")
    ]
    pumping_power: Annotated[Array, Fact("W", "Pumping power", result=True)]
    distinct: Annotated[Mask, Fact("truth", "Overlaps no earlier period")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Levels(Items):
    """The inlet temperatures at which points were taken."""

    level_inlet: Annotated[Array, Fact("degC", "Inlet")]
    level_excess: Annotated[Array, Fact("K", "Above ambient")]
    level_points: Annotated[Array, Fact("1", "Points")]
    level_mornings: Annotated[Array, Fact("1", "Before noon")]
    level_pairs: Annotated[
        Array, Fact("1", "Pairs about noon", needs="the site, tilt, azimuth and times")
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class Efficiency(Facts):
    """The line is intercept - slope x, and the curve c0 - c1 x - c2 x²."""

    period: Annotated[Periods | None, Listed("Data points")] = None
    level: Annotated[Levels | None, Listed("Inlet levels")] = None
    point_count: Annotated[float | None, Fact("1", "Points", result=True)] = None
    level_count: Annotated[float | None, Fact("1", "Inlet levels")] = None
    area: Annotated[float | None, Fact("m2", "Reference area")] = None
    intercept: Annotated[
        float | None, Fact("1", "Intercept", result=True, needs="enough distinct points")
    ] = None
    intercept_standard_error: Annotated[
        float | None, Fact("1", "Intercept, standard error", result=True)
    ] = None
    slope: Annotated[
        float | None, Fact("W/(m2 K)", "Slope", result=True, needs="enough distinct points")
    ] = None
    slope_standard_error: Annotated[
        float | None, Fact("W/(m2 K)", "Slope, standard error", result=True)
    ] = None
    curve_c0: Annotated[
        float | None, Fact("1", "Curve c0", result=True, needs="enough distinct points")
    ] = None
    curve_c0_standard_error: Annotated[
        float | None, Fact("1", "Curve c0, standard error", result=True)
    ] = None
    curve_c1: Annotated[
        float | None, Fact("W/(m2 K)", "Curve c1", result=True, needs="enough distinct points")
    ] = None
    curve_c1_standard_error: Annotated[
        float | None, Fact("W/(m2 K)", "Curve c1, standard error", result=True)
    ] = None
    curve_c2: Annotated[
        float | None, Fact("W2/(m4 K2)", "Curve c2", result=True, needs="enough distinct points")
    ] = None
    curve_c2_standard_error: Annotated[
        float | None, Fact("W2/(m4 K2)", "Curve c2, standard error", result=True)
    ] = None
    next_points: Annotated[str | None, Fact("text", "What to measure next")] = None
    rejected: tuple[Array, Array] | None = None
    """Where the stretches begin and end in which no period could start."""
    line: Fit | None = None
    curve: Fit | None = None
