"""What a comparison of efficiency tests gives to rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated

from sunproof.plugin import Array, Fact, Facts, Items, Listed, Range, Reading
from sunproof_plugins.collector.interface import Efficiency

_LINES = "baseline and later tests of collector-efficiency, each with a falling line"
_SCATTER = Range(0, 3, "two tests, each with a variation of at most 100 %")
_COLUMNS = (
    "days_exposed",
    "intercept_change",
    "slope_change",
    "loss_at_intercept",
    "loss_when_hot",
    "beyond_scatter",
)


@dataclass(frozen=True, kw_only=True, eq=False)
class Retests(Items):
    """Each later test, against the baseline. The uncertainties are the scatter of two tests."""

    days_exposed: Annotated[
        Sequence[Reading],
        Fact("1", "Days", needs="dated efficiency tests, and the exposure between them"),
    ]
    intercept_change: Annotated[Array, Fact("1", "Intercept, change", show="%", needs=_LINES)]
    slope_change: Annotated[Array, Fact("1", "Slope, change", show="%", needs=_LINES)]
    loss_at_intercept: Annotated[
        Sequence[Reading], Fact("1", "Loss at x = 0", show="%", needs=_LINES)
    ]
    loss_when_hot: Annotated[Sequence[Reading], Fact("1", "Loss when hot", show="%", needs=_LINES)]
    loss_from_second_baseline: Annotated[
        Sequence[float | None], Fact("1", "Loss from another test before the exposure", show="%")
    ]
    intercept_gain: Annotated[Array, Fact("1", "Intercept above the lowest before it", show="%")]
    slope_gain: Annotated[Array, Fact("1", "Slope below the steepest before it", show="%")]
    beyond_scatter: Annotated[Sequence[bool | None], Fact("truth", "Beyond scatter", needs=_LINES)]


@dataclass(frozen=True, kw_only=True, eq=False)
class Degradation(Facts):
    efficiency_loss: Annotated[
        float | None,
        Fact(
            "1",
            "Largest loss of efficiency",
            result=True,
            show="%",
            needs=_LINES,
            headline=True,
            possible=Range(-1, None, "no collector doubles its efficiency by ageing"),
        ),
    ] = None
    hottest_compared: Annotated[
        float | None,
        Fact(
            "K m2/W",
            "Reduced temperature when hot",
            result=True,
            needs=_LINES,
            possible=Range(0, 2, "no real collector loses so little"),
        ),
    ] = None
    intercept_scatter: Annotated[
        float | None,
        Fact("1", "Scatter of the intercept's change", result=True, show="%", possible=_SCATTER),
    ] = None
    slope_scatter: Annotated[
        float | None,
        Fact("1", "Scatter of the slope's change", result=True, show="%", possible=_SCATTER),
    ] = None
    without_flow: Annotated[
        bool | None, Fact("truth", "Exposed without flow", needs="the state of each exposure")
    ] = None
    latest_retest: Annotated[str | None, Fact("text", "Latest retest", needs=_LINES)] = None
    retest: Annotated[
        Retests | None, Listed("Change from the baseline", console=True, columns=_COLUMNS)
    ] = None
    baseline: str | None = None
    exposures: Sequence[str] = ()
    thermal_tests: Mapping[str, Efficiency] = field(default_factory=dict)
    """The baseline, then the retests."""
