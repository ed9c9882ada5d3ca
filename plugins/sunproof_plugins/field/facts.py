"""What the power check finds."""

from dataclasses import dataclass
from typing import Annotated

from sunproof.physics import SunCheckFacts
from sunproof.plugin import Array, Fact, Items, Mask
from sunproof_plugins.rig.facts import Figure


@dataclass(frozen=True, kw_only=True, eq=False)
class Hours(Items):
    """Means over clock hours."""

    irradiance: Annotated[Array, Fact("W/m2", "Irradiance", needs="channels.irradiance")]
    beam_irradiance: Annotated[
        Array, Fact("W/m2", "Beam irradiance", needs="channels.beam_irradiance")
    ]
    ambient_temperature: Annotated[
        Array, Fact("degC", "Ambient temperature", needs="channels.ambient_temperature")
    ]
    wind_speed: Annotated[Array, Fact("m/s", "Wind speed", needs="channels.wind_speed")]
    warming: Annotated[
        Array,
        Fact(
            "K/s",
            "Change of the mean fluid temperature",
            show="K/h",
            needs="the inlet and outlet temperatures",
        ),
    ]
    shaded: Annotated[
        Array, Fact("truth", "Shaded at some time", needs="the channel shaded, or device.rows")
    ]
    measured: Annotated[
        Array, Fact("W/m2", "Measured power", needs="the gross area, fluid, flow and temperatures")
    ]
    estimated: Annotated[
        Array,
        Fact(
            "W/m2",
            "Estimated power",
            needs="the formula with its coefficients and irradiance, the site, tilt and azimuth",
        ),
    ]

    def only(self, chosen: Mask) -> "Hours":
        """Return the chosen hours."""
        columns = {name: column for name, column in vars(self).items() if column is not None}
        return Hours(**{name: column[chosen] for name, column in columns.items()})


@dataclass(frozen=True, kw_only=True, eq=False)
class PowerCheckFacts(SunCheckFacts):
    """The valid hours, and the mean powers over them per gross area."""

    hour: Hours | None = None
    logged_hours: Annotated[Figure, Fact("1", "Hours in the log", result=True)] = None
    valid_hours: Annotated[Figure, Fact("1", "Valid hours", result=True, needs="test.log")] = None
    measured_power: Annotated[
        Figure, Fact("W/m2", "Measured power", result=True, needs="valid hours")
    ] = None
    estimated_power: Annotated[
        Figure,
        Fact("W/m2", "Estimated power, before the safety factor", result=True, needs="valid hours"),
    ] = None
    safety_factor: Annotated[
        Figure, Fact("1", "Safety factor", result=True, needs="test.safety_factor")
    ] = None
    power_ratio: Annotated[Figure, Fact("1", "Measured over estimated", result=True, show="%")] = (
        None
    )
