"""A plot as SVG: its panels, axes and legend."""

import io
import math
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from sunproof.clock import Clock
from sunproof.methods.plots import Axis, Plot
from sunproof.reports.drawing.days import DayPanel, day_panels
from sunproof.reports.drawing.layers import draw_layers, shown
from sunproof.reports.drawing.library import report_style
from sunproof.reports.terminal import one_line
from sunproof.units.printing import unit_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FULL = (6.6, 3.3)
SMALL = (4.3, 3.1)
"""Width and height in inches."""

_POINTS_PER_INCH = 72
_PANEL_HEIGHT = 1.5  # in
_BELOW_PANELS = 0.6  # in
_CHARACTERS_PER_INCH = 13
_LEGEND_KEY = 7  # as wide as so many characters
_LONGEST_Y_TITLE = 34
_LONGEST_LABEL = 60
_LONGEST_CATEGORY = 30


def draw(plot: Plot, clock: Clock, size: tuple[float, float] = FULL) -> str:
    """Return a plot as SVG, with times on `clock`."""
    with report_style():
        from matplotlib.backends.backend_svg import FigureCanvasSVG
        from matplotlib.figure import Figure
        from matplotlib.layout_engine import ConstrainedLayoutEngine

        figure = Figure(size, dpi=_POINTS_PER_INCH)
        FigureCanvasSVG(figure)
        panels = day_panels(plot, clock) if size == FULL else []
        handles = _by_day(figure, plot, panels, clock) if panels else _whole(figure, plot, clock)
        _legend(figure, plot, handles)
        # A figure that has a layout engine of its own is drawn twice when it is saved.
        ConstrainedLayoutEngine().execute(figure)
        text = io.StringIO()
        no_metadata = dict.fromkeys(("Date", "Creator", "Format", "Type"))
        figure.savefig(text, format="svg", metadata=no_metadata)
    svg = text.getvalue()
    return svg[svg.index("<svg") :]


def _whole(figure: "Figure", plot: Plot, clock: Clock) -> list[Any]:
    axes = figure.subplots()
    handles = draw_layers(axes, plot)
    if plot.to_scale:
        axes.set_aspect("equal", adjustable="datalim")
    room = figure.get_figwidth() * _CHARACTERS_PER_INCH
    for axis, drawn in ((plot.x, axes.xaxis), (plot.y, axes.yaxis)):
        length = room if axis is plot.x else _LONGEST_Y_TITLE
        drawn.set_label_text(textwrap.fill(_title(axis, clock), int(length)))
        _ticks(axis, drawn, clock, room)
    axes.grid(color="#e6e6e6")
    return handles


def _by_day(figure: "Figure", plot: Plot, panels: Sequence[DayPanel], clock: Clock) -> list[Any]:
    from matplotlib import dates

    columns = 2 if len(panels) <= 6 else 3 if len(panels) <= 12 else 4
    rows = math.ceil(len(panels) / columns)
    figure.set_figheight(rows * _PANEL_HEIGHT + _BELOW_PANELS)
    grid = figure.subplots(rows, columns, sharey=True, squeeze=False).ravel()
    handles = []
    for axes, panel in zip(grid, panels, strict=False):
        handles = draw_layers(axes, plot, (panel.start, panel.end))
        axes.set_xlim(*shown([panel.start, panel.end], plot.x))
        axes.set_title(f"{panel.day} [{one_line(clock.name)}]", fontsize=8, loc="left")
        locator = dates.AutoDateLocator(clock.zone, minticks=2, maxticks=12 // columns + 1)  # type: ignore[no-untyped-call]
        axes.xaxis.set_major_locator(locator)
        axes.xaxis.set_major_formatter(dates.DateFormatter("%H:%M", clock.zone))  # type: ignore[no-untyped-call]
        axes.tick_params(labelsize=8)
        axes.grid(color="#e6e6e6")
    for spare in grid[len(panels) :]:
        spare.set_visible(False)
    figure.supylabel(_title(plot.y, clock), fontsize=9)
    return handles


def _legend(figure: "Figure", plot: Plot, handles: Sequence[Any]) -> None:
    """Add a legend below the plot. Layers that share a label, as two limits do, get one entry."""
    entries: dict[str, Any] = {}
    for layer, handle in zip(plot.layers, handles, strict=True):
        # matplotlib hides a label that starts with an underscore.
        entries.setdefault(one_line(layer.label)[:_LONGEST_LABEL].lstrip("_"), handle)
    widest = max(map(len, entries), default=0) + _LEGEND_KEY
    columns = min(max(int(figure.get_figwidth() * _CHARACTERS_PER_INCH // widest), 1), 4)
    figure.legend(
        list(entries.values()),
        list(entries),
        loc="outside lower center",
        ncols=columns,
        frameon=False,
    )


def _title(axis: Axis, clock: Clock) -> str:
    unit = clock.name if axis.unit == "instant" else unit_text(axis.show or axis.unit)
    return one_line(f"{axis.title} [{unit}]" if unit else axis.title)


def _ticks(axis: Axis, drawn: Any, clock: Clock, room: float) -> None:
    """Mark an axis with dates or categories, if it has them. `room` is in characters."""
    if axis.unit == "instant":
        from matplotlib import dates

        locator = dates.AutoDateLocator(clock.zone, minticks=3, maxticks=8)  # type: ignore[no-untyped-call]
        drawn.set_major_locator(locator)
        drawn.set_major_formatter(dates.ConciseDateFormatter(locator, clock.zone))  # type: ignore[no-untyped-call]
    elif axis.categories:
        names = [one_line(category)[:_LONGEST_CATEGORY] for category in axis.categories]
        crowded = drawn.axis_name == "x" and sum(len(name) + 2 for name in names) > room
        slant = {"rotation": 40, "ha": "right", "rotation_mode": "anchor"} if crowded else {}
        drawn.set_ticks(range(len(names)), names, **slant)
