"""What the steady tests of a collector give to rules."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from sunproof.physics import Fit, RigCheckFacts, SunCheckFacts
from sunproof.plugin import Array, Fact, Items, Listed, Mask, Range
from sunproof_plugins.collector.iso.model import Shifts
from sunproof_plugins.collector.iso.ranges import A1, A2, A3, A4, A6, ETA0
from sunproof_plugins.rig.facts import (
    Figure,
    StreamFacts,
    Trace,
    channel,
    coefficient,
    standard_error,
)

REDUCIBLE = "the area, fluid, flow, irradiance and temperatures"
SITED = "site.latitude, site.longitude, test.tilt, test.azimuth"

OPTICAL = Range(0.1, 1.1, "no real collector gives less, and none more than the sun sends")
_LOSS = Range(-0.5, 100, "a hotter collector loses more heat, and no real one loses that much")
_FREE_TERM = Range(None, None, "over a short span the three terms trade off; the line is checked")
_POINT = Range(None, None, "in dim light any value can occur; the energy balance is checked")


@dataclass(frozen=True, kw_only=True, eq=False)
class CheckedFacts(SunCheckFacts, RigCheckFacts):
    """The facts of a test whose sunlight and instruments are cross-checked: `Reduction.checks`."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Periods(StreamFacts, Items):
    """The periods, or points, of a test."""

    irradiance: Annotated[Trace, channel("W/m2", "irradiance")] = None
    diffuse_irradiance: Annotated[Trace, channel("W/m2", "diffuse_irradiance")] = None
    longwave_irradiance: Annotated[Trace, channel("W/m2", "longwave_irradiance")] = None
    radiant_temperature: Annotated[Trace, channel("degC", "radiant_temperature")] = None
    temperature_rise: Annotated[Trace, channel("K", "temperature_rise")] = None
    wind_speed: Annotated[Trace, channel("m/s", "wind_speed")] = None
    volume_flow: Annotated[Trace, channel("m3/s", "volume_flow")] = None
    humidity_ratio: Annotated[Trace, channel("1", "humidity_ratio")] = None
    nozzle_pressure_difference: Annotated[Trace, channel("Pa", "nozzle_pressure_difference")] = None
    efficiency: Annotated[
        Array,
        Fact(
            "1",
            "Efficiency",
            result=True,
            needs=REDUCIBLE,
            uncertainty="efficiency_uncertainty",
            possible=_POINT,
        ),
    ]
    efficiency_uncertainty: Annotated[Array | None, Fact("1", "Its uncertainty")] = None
    reduced_temperature: Annotated[
        Array, Fact("m2 K/W", "Reduced temperature", result=True, needs=REDUCIBLE, possible=_POINT)
    ]
    dimensionless_temperature: Annotated[Array, Fact("1", "Dimensionless abscissa")]
    length: Annotated[Array, Fact("s", "Length", show="min", needs="test.points.duration")]
    mean_flow: Annotated[Array, Fact("kg/s", "Mass flow", needs="channels.mass_flow")]
    mean_inlet: Annotated[Array, Fact("degC", "Inlet", needs="channels.inlet_temperature")]
    mean_rise: Annotated[Array, Fact("K", "Rise", needs="channels.outlet_temperature")]
    mean_ambient: Annotated[Array, Fact("degC", "Ambient", needs="channels.ambient_temperature")]
    mean_excess: Annotated[
        Array,
        Fact("K", "Mean fluid above ambient", needs="the inlet, outlet and ambient temperatures"),
    ]
    mean_irradiance: Annotated[Array, Fact("W/m2", "Irradiance", needs="channels.irradiance")]
    mean_wind: Annotated[Array, Fact("m/s", "Wind", needs="channels.wind_speed")]
    mean_pressure_drop: Annotated[
        Array, Fact("Pa", "Pressure drop", needs="channels.pressure_drop")
    ]
    net_longwave: Annotated[
        Array, Fact("W/m2", "Net long-wave", needs="channels.longwave_irradiance")
    ]
    useful_power: Annotated[
        Array, Fact("W", "Useful power", needs="the fluid, flow and temperatures")
    ]
    specific_heat: Annotated[Array, Fact("J/(kg K)", "Specific heat", needs="test.fluid")]
    specific_heat_variation: Annotated[
        Array, Fact("1", "Variation of specific heat", needs="the fluid and both temperatures")
    ]
    boiling_point: Annotated[
        Array, Fact("degC", "Water's boiling point", needs="channels.inlet_pressure")
    ]
    stated_efficiency: Annotated[
        Array, Fact("1", "Efficiency as reported", needs="channels.reported_efficiency")
    ]
    rise_integral: Annotated[Array, Fact("K s", "Integral of the rise")]
    irradiation: Annotated[Array, Fact("J/m2", "Irradiation", show="kJ/m2")]
    rise_discrepancy: Annotated[
        Array,
        Fact(
            "K",
            "Direct rise less outlet minus inlet",
            needs="channels.temperature_rise, channels.outlet_temperature",
        ),
    ]
    tilt: Annotated[Array, Fact("deg", "Tilt", needs="test.tilt")]
    azimuth: Annotated[Array, Fact("deg", "Azimuth", needs="test.azimuth")]
    incidence: Annotated[Array, Fact("deg", "Incidence", needs=SITED)]
    largest_incidence: Annotated[Array, Fact("deg", "Largest incidence", needs=SITED)]
    modifier_departure: Annotated[
        Array, Fact("1", "Departure of the modifier from 1", needs="a test of incidence-modifier")
    ]
    logged_incidence: Annotated[
        Array, Fact("deg", "Incidence as logged", needs="channels.incidence_angle")
    ]
    from_noon: Annotated[Array, Fact("s", "Time from solar noon", show="min", needs=SITED)]
    diffuse_fraction: Annotated[
        Array, Fact("1", "Diffuse fraction", show="%", needs="channels.diffuse_irradiance")
    ]
    pumping_power: Annotated[
        Array,
        Fact(
            "W",
            "Pumping power",
            result=True,
            possible=Range(-1, 1e5, "a flow loses pressure, and no real collector that much"),
        ),
    ]
    leakage: Annotated[
        Array,
        Fact(
            "1", "Flow gained between inlet and outlet", show="%", needs="channels.outlet_mass_flow"
        ),
    ]
    distinct: Annotated[Mask, Fact("truth", "Overlaps no earlier period")]

    @property
    def span(self) -> tuple[float | None, float | None]:
        """When the first began and the last ended."""
        if self.start is None or self.end is None or not len(self):
            return None, None
        return float(self.start.min()), float(self.end.max())


@dataclass(frozen=True, kw_only=True, eq=False)
class Levels(Items):
    """The inlet temperatures at which points were taken."""

    level_inlet: Annotated[Array, Fact("degC", "Inlet")]
    level_excess: Annotated[Array, Fact("K", "Above ambient")]
    level_points: Annotated[Array, Fact("1", "Points")]
    level_mornings: Annotated[Array, Fact("1", "Before noon")]
    level_pairs: Annotated[Array, Fact("1", "Pairs about noon", needs=SITED)]


@dataclass(frozen=True, kw_only=True, eq=False)
class NearMisses(Items):
    """In a log without an admissible period, the stretches that come nearest to being one."""

    indicative_efficiency: Annotated[Array, Fact("1", "Efficiency, indicative")]
    indicative_reduced_temperature: Annotated[Array, Fact("m2 K/W", "Reduced temperature")]
    missed_limits: Annotated[Sequence[str], Fact("text", "Misses")]


@dataclass(frozen=True, kw_only=True, eq=False)
class BudgetRows(Items):
    """What each source of error adds to the expanded uncertainty of the line."""

    error_kind: Annotated[Sequence[str], Fact("text", "Kind")]
    in_efficiency: Annotated[Array, Fact("1", "In a mean point")]
    in_intercept: Annotated[Array, Fact("1", "In the intercept")]
    in_slope: Annotated[Array, Fact("W/(m2 K)", "In the slope")]


_POINTS = Listed(
    "Data points",
    columns=(
        "efficiency",
        "efficiency_uncertainty",
        "reduced_temperature",
        "dimensionless_temperature",
        "mean_inlet",
        "mean_ambient",
        "mean_irradiance",
        "mean_flow",
        "specific_heat",
        "rise_integral",
        "irradiation",
        "rise_discrepancy",
        "mean_pressure_drop",
        "pumping_power",
        "tilt",
        "azimuth",
        "incidence",
        "from_noon",
        "diffuse_fraction",
        "mean_wind",
        "nozzle_velocity",
        "net_longwave",
    ),
)


@dataclass(frozen=True, kw_only=True, eq=False)
class Efficiency(CheckedFacts):
    """The line is intercept − slope x, and the curve c0 − c1 x − c2 x²."""

    period: Annotated[Periods | None, _POINTS] = None
    level: Annotated[Levels | None, Listed("Inlet levels")] = None
    budget: Annotated[BudgetRows | None, Listed("Uncertainty budget (k = 2)")] = None
    near_miss: Annotated[
        NearMisses | None, Listed("Nearest to a test period (indicative only)", console=True)
    ] = None
    point_count: Annotated[
        Figure,
        Fact(
            "1", "Points", result=True, needs="test.log", possible=Range(0, None, "it is a count")
        ),
    ] = None
    test_flow: Annotated[Figure, Fact("kg/s", "Mean flow", needs="channels.mass_flow")] = None
    level_count: Annotated[
        Figure, Fact("1", "Inlet levels", needs="channels.inlet_temperature")
    ] = None
    area: Annotated[
        Figure,
        Fact(
            "m2",
            "Reference area",
            result=True,
            needs="the collector's area",
            possible=Range(0, None, "the device's own is checked"),
        ),
    ] = None
    transposed: Annotated[
        bool | None,
        Fact("truth", "Irradiance is estimated from the horizontal", needs="channels.irradiance"),
    ] = None
    intercept: Annotated[Figure, coefficient("1", "Intercept", OPTICAL, headline=True)] = None
    intercept_standard_error: Annotated[Figure, standard_error("1", "Intercept")] = None
    slope: Annotated[Figure, coefficient("W/(m2 K)", "Slope", _LOSS, headline=True)] = None
    slope_standard_error: Annotated[Figure, standard_error("W/(m2 K)", "Slope")] = None
    curve_c0: Annotated[Figure, coefficient("1", "Curve c0", _FREE_TERM, headline=True)] = None
    curve_c0_standard_error: Annotated[Figure, standard_error("1", "Curve c0")] = None
    curve_c1: Annotated[Figure, coefficient("W/(m2 K)", "Curve c1", _FREE_TERM)] = None
    curve_c1_standard_error: Annotated[Figure, standard_error("W/(m2 K)", "Curve c1")] = None
    curve_c2: Annotated[Figure, coefficient("W2/(m4 K2)", "Curve c2", _FREE_TERM)] = None
    curve_c2_standard_error: Annotated[Figure, standard_error("W2/(m4 K2)", "Curve c2")] = None
    eta0: Annotated[Figure, coefficient("1", "η0, hemispherical", ETA0, headline=True)] = None
    eta0_standard_error: Annotated[Figure, standard_error("1", "η0")] = None
    a1: Annotated[Figure, coefficient("W/(m2 K)", "a1", A1, headline=True)] = None
    a1_standard_error: Annotated[Figure, standard_error("W/(m2 K)", "a1")] = None
    a2: Annotated[Figure, coefficient("W/(m2 K2)", "a2", A2, headline=True)] = None
    a2_standard_error: Annotated[Figure, standard_error("W/(m2 K2)", "a2")] = None
    a3: Annotated[Figure, coefficient("J/(m3 K)", "a3", A3)] = None
    a3_standard_error: Annotated[Figure, standard_error("J/(m3 K)", "a3")] = None
    a4: Annotated[Figure, coefficient("1", "a4", A4)] = None
    a4_standard_error: Annotated[Figure, standard_error("1", "a4")] = None
    a6: Annotated[Figure, coefficient("s/m", "a6", A6)] = None
    a6_standard_error: Annotated[Figure, standard_error("s/m", "a6")] = None
    weighted_eta0: Annotated[Figure, coefficient("1", "η0, weighted fit", ETA0)] = None
    weighted_a1: Annotated[Figure, coefficient("W/(m2 K)", "a1, weighted fit", _LOSS)] = None
    weighted_a2: Annotated[
        Figure, coefficient("W/(m2 K2)", "a2, weighted fit", Range(-1, 1, "no real collector"))
    ] = None
    scatter: Annotated[Figure, Fact("1", "Standard deviation of the points about the curve")] = None
    level_misfit: Annotated[Figure, Fact("1", "Misfit of the curve by inlet level")] = None
    noon_misfit: Annotated[Figure, Fact("1", "Misfit of the curve by morning and afternoon")] = None
    sag: Annotated[
        Figure, Fact("1", "How far the curve hangs below its chord, less two standard errors")
    ] = None
    outlet_derived: Annotated[
        bool | None, Fact("truth", "The outlet is the inlet plus the rise, and was not read")
    ] = None
    next_points: Annotated[str | None, Fact("text", "What to measure next")] = None
    basis: str = "mean"
    """The fluid temperature in the reduced temperature."""
    rejected: tuple[Array, Array] | None = None
    """Where the stretches begin and end in which no period could start."""
    cross_checks: tuple[Periods, ...] = ()
    """Periods at further inlet levels. They enter no result."""
    iso_shifts: Shifts | None = None
    """How each cause of error moves the coefficients of ISO 9806."""
    line: Fit | None = None
    curve: Fit | None = None
