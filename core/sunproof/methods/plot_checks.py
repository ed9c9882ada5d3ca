"""Whether a method's plots can be drawn. Unchecked, a mistake would show as the engine's fault."""

import typing
from collections.abc import Generator, Iterable

import numpy as np

from sunproof.errors import suggest
from sunproof.methods.plots import Axis, Band, Level, Plot, Series, Stretches
from sunproof.units.scales import scale_of, scale_to

_ARRAYS: dict[type, tuple[str, ...]] = {
    Series: ("x", "y", "error"),
    Band: ("x", "low", "high"),
    Stretches: ("start", "end"),
    Level: ("y",),
}
_ONE_FOR_ALL = ("error", "low", "high")
_STYLES = {
    kind: typing.get_args(typing.get_type_hints(kind)["style"]) for kind in (Series, Stretches)
}


def checked_plots(plots: Iterable[Plot]) -> tuple[Plot, ...]:
    """Return what `Method.plots` gave. Raises ValueError for the first that cannot be drawn."""
    if not isinstance(plots, Iterable):
        raise ValueError(f"plots() must yield its plots or list them; it gave {_kind(plots)}")
    sound: list[Plot] = []
    for plot in plots:
        try:
            _check_plot(plot)
        except ValueError as error:
            mistake = ValueError(f"the plot '{getattr(plot, 'title', len(sound) + 1)}': {error}")
            if isinstance(plots, Generator):
                plots.throw(mistake)  # so that it bears the line of the `yield`
            raise mistake from None
        sound.append(plot)
    return tuple(sound)


def _check_plot(plot: object) -> None:
    if not isinstance(plot, Plot):
        raise ValueError(f"it is {_kind(plot)}, not a Plot")
    _check_text(plot.title, plot.caption)
    for axis in (plot.x, plot.y):
        if not isinstance(axis, Axis):
            raise ValueError(f"an axis is {_kind(axis)}, not an Axis")
        _check_text(axis.title, axis.unit, axis.show or "", *axis.categories)
        if axis.show:
            scale_to(axis.show, scale_of(axis.unit).dimension)
    if not isinstance(plot.layers, list | tuple):
        raise ValueError(f"its layers are {_kind(plot.layers)}, not a list")
    for layer in plot.layers:
        _check_layer(layer)


def _check_layer(layer: object) -> None:
    if not isinstance(layer, Series | Band | Stretches | Level):
        raise ValueError(f"a layer is {_kind(layer)}, not a Series, Band, Stretches or Level")
    _check_text(layer.label)
    for kind, styles in _STYLES.items():
        if isinstance(layer, kind) and layer.style not in styles:
            raise ValueError(f"'{layer.style}' is no style. {suggest(str(layer.style), styles)}")
    first, *others = next(names for kind, names in _ARRAYS.items() if isinstance(layer, kind))
    count = _length(layer, first)
    if isinstance(layer, Level) and count != 1:
        raise ValueError(f"'{layer.label}' is a level, so it takes one number, not {count}")
    for name in others:
        length = _length(layer, name)
        if length != count and not (length == 1 and name in _ONE_FOR_ALL):
            raise ValueError(
                f"'{layer.label}' has {count} values of {first} but {length} of {name}"
            )
    if isinstance(layer, Series) and (np.asarray(layer.error, dtype=float) < 0).any():
        raise ValueError(f"'{layer.label}' has a negative error")


def _length(layer: Series | Band | Stretches | Level, name: str) -> int:
    values = getattr(layer, name)
    try:
        array = np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(f"{name} of '{layer.label}' is {_kind(values)}, not numbers") from None
    if array.ndim > 1:
        raise ValueError(f"{name} of '{layer.label}' has {array.ndim} dimensions, not one")
    return array.size


def _check_text(*texts: object) -> None:
    for text in texts:
        if not isinstance(text, str):
            raise ValueError(f"{_kind(text)} stands where a title, label or unit belongs")


def _kind(thing: object) -> str:
    return "None" if thing is None else f"a {type(thing).__name__}"
