"""Plots as SVG. Layers differ in marker, dash or hatching as well as in colour."""

import io
import warnings
from typing import Any

import matplotlib
import numpy as np
from matplotlib import dates
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike, NDArray

from sunproof.clock import Clock
from sunproof.methods.plots import Axis, Band, Level, Plot, Series, Stretches
from sunproof.reports.terminal import one_line
from sunproof.units.printing import in_unit, unit_text
from sunproof.units.scales import scale_of

_COLOURS = ("#0061a8", "#c4510a", "#00805e", "#a8478a", "#5a5a5a", "#9a7b00")
_MARKERS = "os^Dvx+*"
_DASHES = (
    "-",
    (0, (7, 2)),
    "-.",
    ":",
    (0, (6, 1, 1, 1, 1, 1)),
    (0, (2, 2)),
    (0, (10, 4)),
    (0, (1, 4)),
)
_HATCHES = ("", "//", "..", "xx")
_MOST_SAMPLES = 3000
_STYLE: Any = {
    "svg.fonttype": "none",
    "svg.hashsalt": "sunproof",
    "text.parse_math": False,
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "axes.axisbelow": True,
}


def draw(plot: Plot, clock: Clock) -> str:
    """Return a plot as SVG, with times on `clock`."""
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.simplefilter(
            "ignore", UserWarning
        )  # the viewer's fonts may have a glyph that ours lack
        figure = Figure((6.6, 3.3), layout="constrained")
        axes, turns = figure.subplots(), {"points": 0, "line": 0, "bars": 0}
        handles = [
            _layer(axes, plot, layer, index, turns) for index, layer in enumerate(plot.layers)
        ]
        for axis, drawn in ((plot.x, axes.xaxis), (plot.y, axes.yaxis)):
            _label(axis, drawn, clock)
        axes.grid(color="#e6e6e6")
        labels = [one_line(layer.label)[:60].lstrip("_") for layer in plot.layers]
        columns = max(min(4, 85 // (max(map(len, labels), default=0) + 7)), 1)
        figure.legend(handles, labels, loc="outside lower center", ncols=columns, frameon=False)
        text = io.StringIO()
        figure.savefig(
            text, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
        )
    return text.getvalue()[text.getvalue().index("<svg") :]


def _layer(
    axes: Axes,
    plot: Plot,
    layer: Series | Band | Stretches | Level,
    index: int,
    turns: dict[str, int],
) -> Any:
    if isinstance(layer, Level):
        return axes.axhline(
            float(_shown(layer.y, plot.y)[0]),
            color="#b3261e",
            linestyle=_DASHES[1 + index % 3],
            linewidth=1.2,
        )
    if isinstance(layer, Band):
        low, high = _shown(layer.low, plot.y), _shown(layer.high, plot.y)
        hatch = _HATCHES[
            sum(isinstance(other, Band) for other in plot.layers[:index]) % len(_HATCHES)
        ]
        return axes.fill_between(
            _shown(layer.x, plot.x),
            low,
            high,
            color="#0061a8",
            alpha=0.15,
            linewidth=0,
            hatch=hatch,
        )
    if isinstance(layer, Stretches):
        start, end = _shown(layer.start, plot.x), _shown(layer.end, plot.x)
        look: Any = (
            {"facecolor": "#bfe3cd"}
            if layer.style == "accepted"
            else {"facecolor": "#fbeae8", "hatch": "///", "edgecolor": "#d9a39e"}
        )
        spans = list(zip(start, end - start, strict=True))
        return axes.broken_barh(
            spans, (0, 1), transform=axes.get_xaxis_transform(), linewidth=0, **look
        )
    x, y = _shown(layer.x, plot.x), _shown(layer.y, plot.y)
    family = "line" if layer.style == "dashed" else layer.style
    turn, colour = turns[family], _COLOURS[sum(turns.values()) % len(_COLOURS)]
    turns[family] += 1
    error = None if layer.error is None else _shown(layer.error, plot.y) - _shown(0, plot.y)
    if family == "bars":
        width = 0.8 / sum(
            isinstance(other, Series) and other.style == "bars" for other in plot.layers
        )
        hatch = _HATCHES[turn % len(_HATCHES)]
        return axes.bar(
            x - 0.4 + (turn + 0.5) * width,
            y,
            width,
            yerr=error,
            color=colour,
            hatch=hatch,
            edgecolor="white",
        )
    if error is not None and np.isfinite(error).any():
        axes.errorbar(x, y, error, fmt="none", ecolor=colour, elinewidth=0.7)
    kept = thinned(y)
    if family == "points":
        size = 4.5 if len(x) < 100 else 2
        return axes.plot(
            x[kept], y[kept], _MARKERS[turn % len(_MARKERS)], color=colour, markersize=size
        )[0]
    lines = [
        other
        for other in plot.layers
        if isinstance(other, Series) and other.style in ("line", "dashed")
    ]
    solid = next((other for other in lines if other.style == "line"), None)
    broken = [other for other in lines if other is not solid]
    dash = "-" if layer is solid else _DASHES[1 + broken.index(layer) % (len(_DASHES) - 1)]
    return axes.plot(x[kept], y[kept], color=colour, linestyle=dash, linewidth=1.3)[0]


def thinned(values: NDArray[np.float64]) -> NDArray[np.intp]:
    """Return the positions to draw of a long series: each stretch's extremes, and its first gap."""
    if len(values) <= _MOST_SAMPLES:
        return np.arange(len(values))
    size = -(-2 * len(values) // _MOST_SAMPLES)
    rows = np.pad(values, (0, -len(values) % size), mode="edge").reshape(-1, size)
    gaps = np.isnan(rows)
    picks = [
        np.where(gaps, np.inf, rows).argmin(1),
        np.where(gaps, -np.inf, rows).argmax(1),
        gaps.argmax(1),
    ]
    return np.unique(np.minimum(np.array(picks) + size * np.arange(len(rows)), len(values) - 1))


def _shown(values: ArrayLike, axis: Axis) -> NDArray[np.float64]:
    array: Any = np.atleast_1d(np.asarray(values, dtype=float))
    array = np.where(np.isfinite(array), array, np.nan)
    if axis.unit == "instant":
        return np.asarray(array / 86_400)
    return np.asarray(
        in_unit(array, scale_of(axis.unit).dimension, axis.show) if axis.show else array
    )


def _label(axis: Axis, drawn: Any, clock: Clock) -> None:
    unit = clock.name if axis.unit == "instant" else unit_text(axis.show or axis.unit)
    drawn.set_label_text(one_line(axis.title + f" [{unit}]" * bool(unit)))
    if axis.unit == "instant":
        locator = dates.AutoDateLocator(clock.zone)  # type: ignore[no-untyped-call]
        drawn.set_major_locator(locator)
        drawn.set_major_formatter(dates.ConciseDateFormatter(locator, clock.zone))  # type: ignore[no-untyped-call]
    elif axis.categories:
        crowded = drawn.axis_name == "x" and sum(map(len, axis.categories)) > 70
        slant = {"rotation": 40, "ha": "right", "rotation_mode": "anchor"} if crowded else {}
        drawn.set_ticks(
            range(len(axis.categories)), [one_line(c)[:30] for c in axis.categories], **slant
        )
