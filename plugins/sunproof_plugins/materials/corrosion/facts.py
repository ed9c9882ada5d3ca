"""What rules may know of a corrosion test."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from sunproof.plugin import Array, Fact, Items, Listed
from sunproof_plugins.materials.exposure import ExposureFacts

MASS_LOSS_UNIT = "mg/(dm2 d)"
_WEIGHED = "each specimen's area and masses, and exposure.duration"
_PENETRATION = f"{_WEIGHED}, and device.density"
_PITS = "pit_depths, or 'localized_attack: false'"
_FLUID = "{0} under fluid.before and fluid.after"
Values = Sequence[float | None]


@dataclass(frozen=True, kw_only=True, eq=False)
class CorrodedSpecimens(Items):
    """The coupons, tubes or panels of a test."""

    exposed: Annotated[Array, Fact("s", "Exposed", show="d", needs="exposure.duration")]
    mass_loss: Annotated[
        Values, Fact("kg", "Mass lost", show="mg", needs="each specimen's mass before and after")
    ]
    mass_loss_rate: Annotated[
        Values, Fact("kg/(m2 s)", "Mass-loss rate", show=MASS_LOSS_UNIT, needs=_WEIGHED)
    ]
    penetration_rate: Annotated[
        Values, Fact("m/s", "Penetration rate", show="um/yr", needs=_PENETRATION)
    ]
    thinning_rate: Annotated[
        Values,
        Fact("m/s", "Thinning rate", show="um/yr", needs="thickness_before and thickness_after"),
    ]
    localized_attack: Annotated[
        Sequence[bool | None],
        Fact("truth", "Localized attack", needs="localized_attack of each specimen"),
    ]
    pit_depth: Annotated[Values, Fact("m", "Deepest pit", show="mm", needs=_PITS)]
    pitting_factor: Annotated[
        Values, Fact("1", "Deepest pit per mean penetration", needs=f"pit_depths, {_PENETRATION}")
    ]
    film: Annotated[Sequence[str | None], Fact("text", "Film", needs="film of each specimen")]


@dataclass(frozen=True, kw_only=True, eq=False)
class CorrosionFacts(ExposureFacts):
    """Rates change with time, so the means are of the specimens that were exposed longest."""

    mean_mass_loss: Annotated[
        float | None, Fact("kg", "Mean mass lost", result=True, show="mg", needs=_WEIGHED)
    ] = None
    mean_mass_loss_rate: Annotated[
        float | None,
        Fact("kg/(m2 s)", "Mean mass-loss rate", result=True, show=MASS_LOSS_UNIT, needs=_WEIGHED),
    ] = None
    mean_penetration_rate: Annotated[
        float | None,
        Fact("m/s", "Mean penetration rate", result=True, show="um/yr", needs=_PENETRATION),
    ] = None
    deepest_pit: Annotated[
        float | None, Fact("m", "Deepest pit", result=True, show="mm", needs=_PITS)
    ] = None
    area_per_volume: Annotated[
        float | None,
        Fact(
            "1/m",
            "Metal area per fluid volume",
            result=True,
            show="cm2/l",
            needs="each specimen's area, and fluid.volume",
        ),
    ] = None
    ph_change: Annotated[
        float | None, Fact("1", "Change in pH", result=True, needs=_FLUID.format("ph"))
    ] = None
    reserve_alkalinity_change: Annotated[
        float | None,
        Fact(
            "1",
            "Change in reserve alkalinity",
            result=True,
            show="%",
            needs=_FLUID.format("reserve_alkalinity"),
        ),
    ] = None
    viscosity_change: Annotated[
        float | None,
        Fact("1", "Change in viscosity", result=True, show="%", needs=_FLUID.format("viscosity")),
    ] = None
    specimen: Annotated[CorrodedSpecimens | None, Listed("Corrosion of each specimen")] = None
