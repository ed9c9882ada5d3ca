"""A stress test as a dossier gives it."""

from collections.abc import Mapping
from typing import Annotated, Literal

from pydantic import Field

from sunproof.plugin import Channels, Instant, Log, Model, Range, Unit
from sunproof_plugins.constants import DAY
from sunproof_plugins.durability.observations import Observed

Stress = Literal[
    "static-pressure",
    "thermal-shock-spray",
    "thermal-shock-fill",
    "rain",
    "thermal-cycling",
    "positive-load",
    "negative-load",
    "combined-load",
    "longitudinal-load",
    "hail",
    "rupture-collapse",
    "fire",
    "inspection",
]
PRESSURE = Range(0, 3e7, "no collector is tested above 300 bar")
LOAD = Range(50, 5e4, "a breeze presses harder, and no cover bears five tonnes on a square metre")
GAUGE_READING = Range(-1e5, PRESSURE.high, "from a vacuum to the highest test pressure")
_GAUGE = Channels(pressure="Pa").within(pressure=GAUGE_READING).measured("pressure")

_Duration = Annotated[float, Unit("s", at_least=0, show="min"), Range(0, 365 * DAY, "no real test")]
_ShockTime = Annotated[
    float, Unit("s", at_least=0, show="min"), Range(0, DAY, "a shock is over within a day")
]
_Air = Annotated[float, Unit("degC"), Range(-90, 70, "no weather or cold room")]
_Fluid = Annotated[float, Unit("degC"), Range(-40, 150, "no real spray or fill")]
_Absorber = Annotated[float, Unit("degC"), Range(-50, 600, "no real absorber")]
_Pressure = Annotated[float, Unit("Pa", at_least=0, show="kPa"), PRESSURE]
_Load = Annotated[float, Unit("Pa", above=0), LOAD]
_Mass = Annotated[float, Unit("kg", above=0), Range(0.2, 5000, "no real collector")]
_MAJOR_FAILURE = 2
_FireClass = Literal["A", "B", "C", "none"]


class Shock(Model):
    """One thermal shock: the stagnation that heats the collector, then the spray or fill."""

    heating: _ShockTime | None = None
    irradiance: (
        Annotated[float, Unit("W/m2", at_least=0), Range(0, 1600, "no sun is brighter for long")]
        | None
    ) = None
    """The lowest while heating."""
    ambient_temperature: _Air | None = None
    """The lowest while heating."""
    duration: _ShockTime | None = None
    fluid_temperature: _Fluid | None = None
    flow: (
        Annotated[float, Unit("kg/(s m2)", at_least=0), Range(0, 1, "no real spray or fill")] | None
    ) = None


class Impact(Model):
    """One shot or drop."""

    projectile: Literal["ice", "steel"] | None = None
    diameter: (
        Annotated[float, Unit("m", above=0, show="mm"), Range(0.005, 0.15, "no real test ball")]
        | None
    ) = None
    mass: (
        Annotated[float, Unit("kg", above=0, show="g"), Range(5e-5, 5, "no real test ball")] | None
    ) = None
    speed: (
        Annotated[float, Unit("m/s", above=0), Range(1, 100, "no hailstone or dropped ball")] | None
    ) = None
    height: Annotated[float, Unit("m", above=0), Range(0.05, 30, "no real drop test")] | None = None
    damage: bool | None = None


class Fire(Model):
    """The best class of ASTM E 108 that each test met, and how the collector was mounted."""

    intermittent_flame: _FireClass | None = None
    spread_of_flame: _FireClass | None = None
    burning_brand: _FireClass | None = None
    standoff: (
        Annotated[
            float, Unit("m", at_least=0, show="cm"), Range(0, 2, "no real mounting on a roof")
        ]
        | None
    ) = None


class InspectedPart(Model):
    """One part at the final inspection."""

    score: (
        Annotated[int, Field(ge=0, le=_MAJOR_FAILURE), Range(0, _MAJOR_FAILURE, "the scale")] | None
    ) = None
    """0 for no problem, 1 for a minor one, 2 for a major failure."""
    remark: str | None = None

    @property
    def failed(self) -> bool:
        """Whether it shows a major failure."""
        return self.score == _MAJOR_FAILURE


class StressInputs(Model):
    """A test gives the keys that belong to its `kind`."""

    kind: Stress
    date: Instant | None = None
    duration: _Duration | None = None
    observed: Observed = Field(default_factory=Observed)
    log: Annotated[Log, _GAUGE] | None = None
    """Gauge pressure from the start of the hold to its end. It comes before stated values."""
    pressure: _Pressure | None = None
    """Gauge pressure at the start of the hold."""
    final_pressure: _Pressure | None = None
    gauge_resolution: _Pressure | None = None
    absorber_temperature: _Absorber | None = None
    leaked_volume: (
        Annotated[float, Unit("m3", at_least=0), Range(0, 1e5, "no real test")] | None
    ) = None
    panel_volume: (
        Annotated[float, Unit("m3", above=0), Range(1e-4, 50, "no real collector")] | None
    ) = None
    shocks: tuple[Shock, ...] = ()
    mass_before: _Mass | None = None
    mass_after: _Mass | None = None
    cycles: Annotated[int, Field(ge=0), Range(0, 10_000, "no real test")] | None = None
    lowest_temperature: _Air | None = None
    """The temperature that every cycle reached."""
    load: _Load | None = None
    """The load that was applied, as a magnitude."""
    resistances: tuple[_Load, ...] = ()
    """The largest load that each specimen resisted."""
    sample_factor: (
        Annotated[float, Unit("1", above=0), Range(0.5, 50, "a rating lies well below the mean")]
        | None
    ) = None
    """α of the design load rating, for this number of specimens."""
    impacts: tuple[Impact, ...] = ()
    fire: Fire = Field(default_factory=Fire)
    parts: Mapping[str, InspectedPart] = Field(default_factory=dict)
