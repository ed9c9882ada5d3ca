"""Plots as data. A method describes them; the report formats draw them."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from numpy.typing import ArrayLike


@dataclass(frozen=True)
class Axis:
    """An axis. Values are in `unit` (as for a fact; `instant` gives dates) and drawn in `show`."""

    title: str
    unit: str = "1"
    _: KW_ONLY
    show: str | None = None
    categories: Sequence[str] = ()
    """Names for the positions 0, 1, 2 …, in place of numbers."""


@dataclass(frozen=True, eq=False)
class Series:
    """Values to draw. NaN breaks a line."""

    label: str
    x: ArrayLike
    y: ArrayLike
    style: Literal["line", "dashed", "points", "bars"] = "line"
    error: ArrayLike | None = None
    """Half the length of each point's error bar."""


@dataclass(frozen=True, eq=False)
class Band:
    """The area between two curves."""

    label: str
    x: ArrayLike
    low: ArrayLike
    high: ArrayLike


@dataclass(frozen=True, eq=False)
class Stretches:
    """Ranges of the x axis, shaded from top to bottom."""

    label: str
    start: ArrayLike
    end: ArrayLike
    style: Literal["accepted", "rejected"] = "accepted"


@dataclass(frozen=True)
class Level:
    """A horizontal line, such as a limit."""

    label: str
    y: float


@dataclass(frozen=True)
class Plot:
    """One chart."""

    title: str
    x: Axis
    y: Axis
    layers: Sequence[Series | Band | Stretches | Level]
    caption: str = ""
    to_scale: bool = False
    """Whether a unit is as long on one axis as on the other, as in a drawing."""
