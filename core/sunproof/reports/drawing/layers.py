"""Drawing the layers of a plot on one pair of axes."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from sunproof.clock import DAY
from sunproof.methods.plots import Axis, Band, Level, Plot, Series, Stretches
from sunproof.signals import Array, Indices
from sunproof.units.printing import in_unit
from sunproof.units.reading import Reading
from sunproof.units.scales import scale_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_COLOURS = ("#0061a8", "#c4510a", "#00805e", "#a8478a", "#5a5a5a", "#9a7b00")
_LIMIT_COLOUR = "#b3261e"
_MARKERS = "os^Dvx+*"
_DASHES: Sequence[Any] = (
    *((0, (7, 2)), "-.", ":", (0, (6, 1, 1, 1, 1, 1))),
    *((0, (2, 2)), (0, (10, 4)), (0, (1, 4))),
)
_HATCHES = ("", "//", "..", "xx")
_STRETCH_LOOKS: dict[str, Any] = {
    "accepted": {"facecolor": "#bfe3cd"},
    "rejected": {"facecolor": "#fbeae8", "hatch": "///", "edgecolor": "#d9a39e"},
}
_UP = 10  # matplotlib's carets that start at their base
_DOWN = 11
_MOST_SAMPLES = 3000
_MANY_POINTS = 100
_WIDTH_OF_A_GROUP = 0.8  # of bars, where groups are 1 apart


def draw_layers(axes: "Axes", plot: Plot, between: tuple[float, float] | None = None) -> list[Any]:
    """Draw each layer, and return its handle for the legend. `between` limits the series' x."""
    handles = []
    for layer in plot.layers:
        if isinstance(layer, Level):
            handles.append(_level(axes, plot, layer))
        elif isinstance(layer, Band):
            handles.append(_band(axes, plot, layer))
        elif isinstance(layer, Stretches):
            handles.append(_stretches(axes, plot, layer))
        else:
            handles.append(_series(axes, plot, layer, between))
    return handles


def _in_turn(choices: Sequence[Any], layer: object, kin: Sequence[object]) -> Any:
    """Return the choice that falls to a layer, if its kin take the choices in turn."""
    place = next(place for place, other in enumerate(kin) if other is layer)
    return choices[place % len(choices)]


def _level(axes: "Axes", plot: Plot, level: Level) -> Any:
    labels = list(dict.fromkeys(other.label for other in plot.layers if isinstance(other, Level)))
    dash = _DASHES[labels.index(level.label) % len(_DASHES)]
    height = float(shown(level.y, plot.y)[0])
    return axes.axhline(height, color=_LIMIT_COLOUR, linestyle=dash, linewidth=1.2)


def _band(axes: "Axes", plot: Plot, band: Band) -> Any:
    hatch = _in_turn(_HATCHES, band, [other for other in plot.layers if isinstance(other, Band)])
    low = shown(band.low, plot.y)
    high = shown(band.high, plot.y)
    return axes.fill_between(
        shown(band.x, plot.x), low, high, color=_COLOURS[0], alpha=0.15, linewidth=0, hatch=hatch
    )


def _stretches(axes: "Axes", plot: Plot, stretches: Stretches) -> Any:
    start = shown(stretches.start, plot.x)
    spans = list(zip(start, shown(stretches.end, plot.x) - start, strict=True))
    look = _STRETCH_LOOKS[stretches.style]
    return axes.broken_barh(
        spans, (0, 1), transform=axes.get_xaxis_transform(), linewidth=0, **look
    )


def _series(axes: "Axes", plot: Plot, series: Series, between: tuple[float, float] | None) -> Any:
    every = [other for other in plot.layers if isinstance(other, Series)]
    kin = [other for other in every if other.style == series.style]
    colour = _in_turn(_COLOURS, series, every)
    x = shown(series.x, plot.x)
    y = shown(series.y, plot.y)
    error = None if series.error is None else shown(series.error, plot.y) - shown(0, plot.y)
    if series.style == "bars":
        width = _WIDTH_OF_A_GROUP / len(kin)
        x = x + (kin.index(series) + 0.5) * width - _WIDTH_OF_A_GROUP / 2
        _bounds(axes, plot, series, x, colour)
        hatch = _in_turn(_HATCHES, series, kin)
        return axes.bar(x, y, width, yerr=error, color=colour, hatch=hatch, edgecolor="white")
    _bounds(axes, plot, series, x, colour)
    if error is not None and np.isfinite(error).any():
        axes.errorbar(x, y, error, fmt="none", ecolor=colour, elinewidth=0.7)
    if between:
        first, last = shown(between, plot.x)
        inside = (first <= x) & (x <= last)
        x = x[inside]
        y = y[inside]
    kept = thinned(y)
    if series.style == "points":
        marker = _in_turn(_MARKERS, series, kin)
        size = 4.5 if len(x) < _MANY_POINTS else 2
        return axes.plot(x[kept], y[kept], marker, color=colour, markersize=size)[0]
    dash = _dash(series, every)
    return axes.plot(x[kept], y[kept], color=colour, linestyle=dash, linewidth=1.3)[0]


def _dash(series: Series, every: Sequence[Series]) -> Any:
    """Return a line's pattern. Only the first is solid, so that lines differ without colour."""
    solid = next((other for other in every if other.style == "line"), None)
    broken = [other for other in every if other.style in ("line", "dashed") and other is not solid]
    return "-" if series is solid else _in_turn(_DASHES, series, broken)


def _bounds(axes: "Axes", plot: Plot, series: Series, x: Array, colour: str) -> None:
    """Draw each value that is known only within bounds: a tick at the bound, an arrow from it."""
    if not isinstance(series.y, Sequence):
        return
    for position, value in zip(x, series.y, strict=False):
        if not isinstance(value, Reading) or not math.isnan(value):
            continue
        low, high = shown([value.low, value.high], plot.y)
        if math.isfinite(low) and math.isfinite(high):
            axes.plot([position] * 2, [low, high], "_-", color=colour, markersize=9)
        elif math.isfinite(low) or math.isfinite(high):
            bound, arrow = (low, _UP) if math.isfinite(low) else (high, _DOWN)
            axes.plot([position], [bound], "_", color=colour, markersize=11, markeredgewidth=1.5)
            axes.plot([position], [bound], marker=arrow, color=colour, markersize=8, clip_on=False)


def thinned(values: Array) -> Indices:
    """Return the positions to draw of a long series: each stretch's extremes, and its first gap."""
    if len(values) <= _MOST_SAMPLES:
        return np.arange(len(values))
    size = math.ceil(2 * len(values) / _MOST_SAMPLES)
    stretches = np.pad(values, (0, -len(values) % size), mode="edge").reshape(-1, size)
    gaps = np.isnan(stretches)
    picks = [
        np.where(gaps, np.inf, stretches).argmin(1),
        np.where(gaps, -np.inf, stretches).argmax(1),
        gaps.argmax(1),
    ]
    positions = np.array(picks) + size * np.arange(len(stretches))
    return np.unique(np.minimum(positions, len(values) - 1))


def shown(values: ArrayLike, axis: Axis) -> Array:
    """Return values as an axis draws them: in its unit `show`, or as matplotlib's dates."""
    array: Any = np.atleast_1d(np.asarray(values, dtype=float))
    array = np.where(np.isfinite(array), array, np.nan)
    if axis.unit == "instant":
        from matplotlib import dates

        # The calling program may have moved matplotlib's epoch away from 1970.
        epoch = dates.date2num(np.datetime64("1970-01-01"))  # type: ignore[no-untyped-call]
        return np.asarray(epoch + array / DAY)
    if axis.show:
        return np.asarray(in_unit(array, scale_of(axis.unit).dimension, axis.show))
    return np.asarray(array)
