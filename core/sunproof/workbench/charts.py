"""The plots that methods describe, as data for the page."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from sunproof.clock import Clock
from sunproof.methods.plots import Axis, Band, Level, Plot, Series, Stretches
from sunproof.signals import Array
from sunproof.units.printing import in_unit, unit_text
from sunproof.units.scales import scale_of
from sunproof.workbench.series import evenly_thinned, listed, on_clock

_PIECES = 2000


def chart_of(plot: Plot, clock: Clock) -> dict[str, Any]:
    """Return a plot in the units in which it is shown."""
    return {
        "title": plot.title,
        "caption": plot.caption,
        "to_scale": plot.to_scale,
        "x": _axis(plot.x),
        "y": _axis(plot.y),
        "layers": [_layer(layer, plot, clock) for layer in plot.layers],
    }


def _axis(axis: Axis) -> dict[str, Any]:
    is_time = axis.unit == "instant"
    unit = "" if is_time else unit_text(axis.show or axis.unit)
    title = f"{axis.title} [{unit}]" if unit else axis.title
    return {"title": title, "is_time": is_time, "categories": list(axis.categories)}


def _layer(layer: Series | Band | Stretches | Level, plot: Plot, clock: Clock) -> dict[str, Any]:
    def along(values: ArrayLike) -> Array:
        return _shown(values, plot.x, clock)

    def up(values: ArrayLike) -> Array:
        return _shown(values, plot.y, clock)

    found: dict[str, Any] = {"label": layer.label}
    if isinstance(layer, Level):
        return found | {"kind": "level", "y": listed(up(layer.y))[0]}
    if isinstance(layer, Stretches):
        ends = {"start": listed(along(layer.start)), "end": listed(along(layer.end))}
        return found | {"kind": layer.style, **ends}
    if isinstance(layer, Band):
        edges = {"low": listed(up(layer.low)), "high": listed(up(layer.high))}
        return found | {"kind": "band", "x": listed(along(layer.x)), **edges}
    heights = np.atleast_1d(np.asarray(layer.y, dtype=float))
    rows = evenly_thinned(heights, _PIECES)
    x = np.atleast_1d(np.asarray(layer.x, dtype=float))[rows]
    found |= {"kind": layer.style, "x": listed(along(x)), "y": listed(up(heights[rows]))}
    if layer.error is not None:
        errors = np.broadcast_to(np.asarray(layer.error, dtype=float), heights.shape)[rows]
        found["error"] = listed(up(heights[rows] + errors) - up(heights[rows]))
    return found


def _shown(values: ArrayLike, axis: Axis, clock: Clock) -> Array:
    if axis.unit == "instant":
        return on_clock(values, clock)
    array: Any = np.atleast_1d(np.asarray(values, dtype=float))
    return np.asarray(
        in_unit(array, scale_of(axis.unit).dimension, axis.show) if axis.show else array
    )
