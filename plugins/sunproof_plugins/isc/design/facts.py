"""What a dossier asks of the design model, and the facts that it gives."""

from dataclasses import dataclass
from typing import Annotated

from sunproof.physics import SunCheckFacts
from sunproof.plugin import Array, Fact, Items, Listed, Log, Model, OneOrMore, Range, Unit
from sunproof_plugins.isc import ranges
from sunproof_plugins.isc.day_facts import WEATHER, Draw, Temperature
from sunproof_plugins.isc.design.days import PredictedDay
from sunproof_plugins.isc.design.entry import Design
from sunproof_plugins.isc.design.sunlight import MissedRays
from sunproof_plugins.isc.design.tank import CollectorModel
from sunproof_plugins.rig.facts import Figure, Trace, channel

_SHARE = Range(0, 1, "the energy balance")
_LOSS = Range(0, 100, "no real collector")
_ANY_MISS = Range(None, None, "a model can miss by any amount")
_PREDICTED = Range(-70, 400, "no weather is colder, and no trough stagnates hotter")
_DESIGN = "test.design"
_TEST_DAYS = "isc-day tests with their weather"
_FIT = "three or more isc-day tests with their weather"


class DesignTest(Model):
    """It is run through the dossier's `isc-day` tests, and through its own `log` if it has one."""

    design: Design | None = None
    stand_ins: OneOrMore[str] = ()
    """The keys of `design` whose figures are guesses: `tank.emittance`, `covers`."""
    tilt: Annotated[float, Unit("deg", at_least=0, at_most=90)] | None = None
    """For the loss coefficient and the test's own log. Each test day has its own."""
    azimuth: Annotated[float, Unit("deg", at_least=0, at_most=360)] | None = None
    log: Annotated[Log | None, WEATHER] = None
    """The weather of a day or longer, for which there is no test."""
    initial_temperature: Temperature | None = None
    """Of the tank, at the start of the log."""
    draws: tuple[Draw, ...] = ()
    """During the log."""


class DesignSettings(Model):
    missed_rays: MissedRays = "diffuse"
    """A ray that misses the tank becomes `diffuse` light from the reflector, as in the thesis,
    or goes on `outward` to the covers."""
    reference_tank: Annotated[float, Unit("degC")] = 50.0
    """The loss coefficient is stated for this tank, air and wind."""
    reference_ambient: Annotated[float, Unit("degC")] = 10.0
    reference_wind: Annotated[float, Unit("m/s", at_least=0)] = 3.0
    model_interval: Annotated[float, Unit("s", above=0, show="min")] = 600.0
    """A denser log is taken in means this long."""
    albedo: Annotated[float, Unit("1", at_least=0, at_most=1)] = 0.2
    """Of the ground, where the beam is estimated from the total."""


@dataclass(frozen=True, kw_only=True, eq=False)
class PredictedEnds(Items):
    predicted_temperature: Annotated[
        Array, Fact("degC", "Predicted end", result=True, possible=_PREDICTED)
    ]
    measured_temperature: Annotated[Array, Fact("degC", "Measured end")]
    miss: Annotated[Array, Fact("K", "Miss")]
    day_optical_efficiency: Annotated[Array, Fact("1", "Optical efficiency")]


@dataclass(frozen=True, kw_only=True, eq=False)
class PredictedDraws(Items):
    predicted_draw: Annotated[
        Array, Fact("degC", "Predicted draw", result=True, possible=_PREDICTED)
    ]
    measured_draw: Annotated[Array, Fact("degC", "Measured draw")]


@dataclass(frozen=True, kw_only=True, eq=False)
class DesignComparison(Items):
    compared_optical_efficiency: Annotated[Array, Fact("1", "η0")]
    compared_loss_coefficient: Annotated[Array, Fact("W/(m2 K)", "U")]


@dataclass(frozen=True, kw_only=True, eq=False)
class DesignFacts(SunCheckFacts):
    irradiance: Annotated[Trace, channel("W/m2", "irradiance")] = None
    optical_efficiency: Annotated[
        Figure,
        Fact(
            "1",
            "Optical efficiency, sun straight ahead",
            result=True,
            headline=True,
            possible=_SHARE,
            needs=_DESIGN,
        ),
    ] = None
    diffuse_optical_efficiency: Annotated[
        Figure,
        Fact("1", "Optical efficiency, diffuse light", result=True, possible=_SHARE, needs=_DESIGN),
    ] = None
    loss_coefficient: Annotated[
        Figure,
        Fact(
            "W/(m2 K)",
            "Loss coefficient in the dark",
            result=True,
            headline=True,
            possible=_LOSS,
            needs="test.design and tilt",
        ),
    ] = None
    prediction_error: Annotated[
        Figure,
        Fact(
            "K",
            "RMS miss of the measured ends",
            result=True,
            possible=ranges.STANDARD_ERROR,
            needs=_TEST_DAYS,
        ),
    ] = None
    prediction_bias: Annotated[
        Figure,
        Fact("K", "Mean miss", result=True, possible=_ANY_MISS, needs=_TEST_DAYS),
    ] = None
    day: Annotated[PredictedEnds | None, Listed("The tank at each day's end", console=True)] = None
    draw: Annotated[PredictedDraws | None, Listed("The drawn water")] = None
    comparison: Annotated[
        DesignComparison | None, Listed("Predicted beside fitted", console=True)
    ] = None
    equivalent_optical_efficiency: Annotated[
        Figure, Fact("1", "η0 that fits the predicted days", needs=_FIT)
    ] = None
    equivalent_loss_coefficient: Annotated[
        Figure, Fact("W/(m2 K)", "U that fits the predicted days", needs=_FIT)
    ] = None
    fitted_optical_efficiency: Annotated[
        Figure, Fact("1", "η0 that fits the measured days", needs=_FIT)
    ] = None
    fitted_loss_coefficient: Annotated[
        Figure, Fact("W/(m2 K)", "U that fits the measured days", needs=_FIT)
    ] = None
    stand_in_count: Annotated[Figure, Fact("1", "Keys that are stand-ins")] = None
    gap_count: Annotated[Figure, Fact("1", "Gaps between covers", needs=_DESIGN)] = None
    days_predicted: Annotated[Figure, Fact("1", "Days that were predicted")] = None
    days_left_out: Annotated[Figure, Fact("1", "Days that could not be predicted")] = None
    cylinder_volume: Annotated[
        Figure,
        Fact(
            "m3",
            "Volume of the tank as drawn",
            show="l",
            needs="test.design and device.aperture_area",
        ),
    ] = None
    concentration: Annotated[
        Figure, Fact("1", "Aperture's width over the tank's diameter", needs=_DESIGN)
    ] = None
    hottest_tank: Annotated[Figure, Fact("degC", "Hottest predicted tank")] = None
    coldest_tank: Annotated[Figure, Fact("degC", "Coldest predicted tank")] = None
    largest_rayleigh: Annotated[Figure, Fact("1", "Largest Rayleigh number between the covers")] = (
        None
    )
    collector: CollectorModel | None = None
    days: tuple[PredictedDay, ...] = ()
