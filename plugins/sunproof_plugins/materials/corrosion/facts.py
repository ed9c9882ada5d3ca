"""What rules may know of a corrosion test."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from sunproof.plugin import Array, Fact, Items, Listed, Range
from sunproof_plugins.constants import DAY
from sunproof_plugins.materials.exposure import ExposureFacts
from sunproof_plugins.materials.fluids import IN_SERVICE_FLUID

MASS_LOSS_UNIT = "mg/(dm2 d)"
_WEIGHED = "each specimen's area and masses, and exposure.duration"
_PENETRATION = f"{_WEIGHED}, and device.density"
_PITS = "pit_depths, or 'localized_attack: false'"
_FLUID = "{0} under fluid.before and fluid.after"
_FASTEST = 0.001 / DAY
"""m/s. A millimetre a day would eat through any coupon within the week."""
_COLUMNS = (
    "exposed",
    "mass_loss",
    "mass_loss_rate",
    "penetration_rate",
    "thinning_rate",
    "localized_attack",
    "pit_depth",
    "pitting_factor",
    "film",
)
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
    stated_time: Annotated[Values, Fact("s", "Its own stated duration", show="d")]
    share_lost: Annotated[Values, Fact("1", "Mass lost, of the mass before", show="%")]
    mass_per_area: Annotated[Values, Fact("kg/m2", "Mass before, per wetted area")]
    wall_thickness: Annotated[Values, Fact("m", "Thickness before", show="mm")]
    wall_left: Annotated[Values, Fact("1", "Thickness after, of that before", show="%")]
    deepest_over_others: Annotated[Values, Fact("1", "Deepest pit over the mean of the others")]
    weighed_like: Annotated[
        Sequence[str | None], Fact("text", "The earlier specimen that has the same two masses")
    ]
    mass_digits: Annotated[Values, Fact("1", "Significant digits of its masses")]
    attack_named: Annotated[Sequence[bool], Fact("truth", "Its film names localized attack")]
    weighed_loss: Annotated[Values, Fact("kg", "Mass lost as weighed", show="mg")]
    perforated: Annotated[Sequence[bool], Fact("truth", "Perforated")]


@dataclass(frozen=True, kw_only=True, eq=False)
class CorrosionFacts(ExposureFacts):
    """Rates change with time, so the means are of the specimens that were exposed longest."""

    mean_mass_loss: Annotated[
        float | None,
        Fact(
            "kg",
            "Mean mass lost",
            result=True,
            possible=Range(-1, 100, "no real specimen"),
            show="mg",
            needs=_WEIGHED,
        ),
    ] = None
    mean_mass_loss_rate: Annotated[
        float | None,
        Fact(
            "kg/(m2 s)",
            "Mean mass-loss rate",
            result=True,
            headline=True,
            possible=Range(-1e-4, 1e-4, "no real heat-transfer fluid"),
            show=MASS_LOSS_UNIT,
            needs=_WEIGHED,
        ),
    ] = None
    mean_penetration_rate: Annotated[
        float | None,
        Fact(
            "m/s",
            "Mean penetration rate",
            result=True,
            headline=True,
            possible=Range(-_FASTEST, _FASTEST, "no real heat-transfer fluid"),
            show="um/yr",
            needs=_PENETRATION,
        ),
    ] = None
    deepest_pit: Annotated[
        float | None,
        Fact(
            "m",
            "Deepest pit",
            result=True,
            headline=True,
            possible=Range(0, 0.05, "no real wall"),
            show="mm",
            needs=_PITS,
        ),
    ] = None
    area_per_volume: Annotated[
        float | None,
        Fact(
            "1/m",
            "Metal area per fluid volume",
            possible=Range(1e-3, 1e4, "no real rig"),
            result=True,
            show="cm2/l",
            needs="each specimen's area, and fluid.volume",
        ),
    ] = None
    ph_change: Annotated[
        float | None,
        Fact(
            "1",
            "Change in pH",
            result=True,
            possible=Range(-10, 10, "no real fluid"),
            needs=_FLUID.format("ph"),
        ),
    ] = None
    reserve_alkalinity_change: Annotated[
        float | None,
        Fact(
            "1",
            "Change in reserve alkalinity",
            possible=Range(-1, 3, "an inhibitor is used up, not made"),
            result=True,
            show="%",
            needs=_FLUID.format("reserve_alkalinity"),
        ),
    ] = None
    viscosity_change: Annotated[
        float | None,
        Fact(
            "1",
            "Change in viscosity",
            result=True,
            possible=Range(-0.85, 100, "no real fluid"),
            show="%",
            needs=_FLUID.format("viscosity"),
        ),
    ] = None
    exposure_in_service_fluid: Annotated[bool | None, IN_SERVICE_FLUID] = None
    bath_holds_water: Annotated[bool | None, Fact("truth", "The fluid holds water")] = None
    lightest_named_density: Annotated[
        float | None, Fact("kg/m3", "Least density of the metals that the material names")
    ] = None
    heaviest_named_density: Annotated[
        float | None, Fact("kg/m3", "Greatest density of the metals that the material names")
    ] = None
    usual_mass_per_area: Annotated[
        float | None, Fact("kg/m2", "Median of the specimens' mass per wetted area")
    ] = None
    specimen: Annotated[
        CorrodedSpecimens | None, Listed("Corrosion of each specimen", columns=_COLUMNS)
    ] = None
