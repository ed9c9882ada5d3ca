"""Efficiency lines before and after an exposure, as plots."""

import math
from collections.abc import Iterator

import numpy as np

from sunproof.plugin import Array, Axis, Band, Plot, Series
from sunproof_plugins.durability.comparison import EfficiencyLine, LineScatter, loss, loss_scatter
from sunproof_plugins.durability.degradation_facts import Degradation, Retests

_REDUCED = Axis("Reduced temperature", "K m2/W")
_SCATTER = "Scatter of two tests (k = 2)"
_CURVE_POINTS = 30


def degradation_plots(facts: Degradation, scatter: LineScatter) -> Iterator[Plot]:
    """Yield the lines, the losses and, for a series of retests, the changes over time."""
    retests = facts.retest
    hottest = facts.hottest_compared
    if retests is None or hottest is None or math.isnan(hottest):
        return
    lines = {name: EfficiencyLine.of(test) for name, test in facts.thermal_tests.items()}
    (baseline_name, baseline), *later = lines.items()
    x = np.linspace(0, hottest, _CURVE_POINTS)
    noise = loss_scatter(baseline, baseline, x, scatter)

    layers: list[Series | Band] = [
        Band(_SCATTER, x, baseline.at(x) * (1 - noise), baseline.at(x) * (1 + noise))
    ]
    layers += [Series(name, x, line.at(x)) for name, line in lines.items()]
    for name in (baseline_name, facts.latest_retest or baseline_name):
        if points := facts.thermal_tests[name].period:
            label = f"Points of {name}"
            layers.append(Series(label, points.reduced_temperature, points.efficiency, "points"))
    yield Plot("Efficiency before and after exposure", _REDUCED, Axis("Efficiency"), layers)

    layers = [Band(_SCATTER, x, -noise, noise)]
    layers += [Series(name, x, loss(baseline, line, x)) for name, line in later]
    caption = "Inside the band, a loss cannot be told from the scatter of the test."
    yield Plot("Loss of efficiency", _REDUCED, Axis("Loss", show="%"), layers, caption)

    if len(retests) > 1:
        yield _over_time("Intercept", retests, retests.intercept_change, facts.intercept_scatter)
        yield _over_time("Slope", retests, retests.slope_change, facts.slope_scatter)


def _over_time(title: str, retests: Retests, change: Array, scatter: float | None) -> Plot:
    days = np.array(retests.days_exposed, dtype=float)
    half_width = scatter or np.nan
    band = Band(_SCATTER, [0, np.fmax.reduce(days)], [-half_width] * 2, [half_width] * 2)
    return Plot(
        f"{title} over the exposure",
        Axis("Qualifying days"),
        Axis("Change from the baseline", show="%"),
        [band, Series("Retests", days, change, "points")],
    )
