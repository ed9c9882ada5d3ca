"""What is known about an expression before any dossier is read."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Literal, Protocol

from sunproof.clock import Clock
from sunproof.signals import Mask, Timeline
from sunproof.units.dimension import NUMBER, Dimension
from sunproof.windows import Windows


class ExpressionError(Exception):
    """An expression cannot be used. Whoever knows its place turns this into an InputError."""

    def __init__(self, message: str, cure: str = "") -> None:
        super().__init__(message, cure)
        self.message, self.cure = message, cure


@dataclass(frozen=True)
class Type:
    """The kind of a value, and what it has one entry for."""

    kind: Literal["number", "truth", "text", "items"]
    dimension: Dimension = NUMBER
    axis: str | None = None
    """The items or tests with an entry each; None for a single value."""
    signal: bool = False
    """Whether each entry is still a run of samples."""
    choices: frozenset[str] | None = None
    show: str | None = None
    zero: bool = False
    """A literal 0, which fits any unit."""

    def __str__(self) -> str:
        words = {"truth": "true or false", "text": "text", "items": "a set of items"}
        return words.get(self.kind) or str(self.dimension)

    def becoming(self, kind: Literal["number", "truth"], dimension: Dimension = NUMBER) -> "Type":
        """Return the type of something worked out from each entry of this one."""
        show = self.show if dimension == self.dimension else None
        return Type(kind, dimension, self.axis, self.signal, show=show)


class Scope(Protocol):
    """The evidence on which an expression is evaluated."""

    @property
    def clock(self) -> Clock:
        """The clock for calendar arithmetic and printed times."""

    def worth_refining(self, axis: str | None) -> Mask | None:
        """Return the items for which a costly statistic must be exact; None for all of them."""

    def value(self, name: str) -> Any:
        """Return the value of a name."""

    def once(self, expression: "Expression") -> Any:
        """Return the value of a named expression, working it out only the first time."""

    def size(self, axis: str) -> int:
        """Return the number of items or tests."""

    def count_over(self, axis: str) -> None:
        """Note that a condition is counted over these items, of which there may be none."""

    def take_empty_counts(self) -> frozenset[str]:
        """Return the kinds of item that were counted over since the last call, and had none."""

    def windows(self, axis: str | None, timeline: Timeline, lead: float | None) -> Windows:
        """Return the stretches of the items or of the test, or the `lead` before each."""


@dataclass(frozen=True, eq=False)
class Expression:
    """A checked expression, ready to run."""

    type: Type
    run: Callable[[Scope], Any]
    reduces: "tuple[str, Expression] | None" = None
    """If it is one reduction over all items or tests: the function's name, and its argument."""


def joined(*types: Type) -> Type:
    """Return the shape of a value worked out entry by entry from values of these types."""
    axes = {type_.axis for type_ in types if type_.axis or type_.signal}
    if len(axes) > 1:
        first, second = sorted(axis or "test" for axis in axes)[:2]
        raise ExpressionError(
            f"this mixes values for each {first} with values for each {second}",
            "Reduce one side first, with max(), mean() or the like.",
        )
    signal = any(type_.signal for type_ in types)
    if signal and any(type_.axis and not type_.signal for type_ in types):
        raise ExpressionError(
            "this mixes a signal's samples with a value for each item",
            "Reduce the signal first; deviation(x) gives its departure from the mean.",
        )
    return replace(types[0], axis=next(iter(axes), None), signal=signal, zero=False)


def expect(type_: Type, kind: str, where: str, *, signal: bool = False) -> None:
    """Refuse a value of another kind, or a signal where none may stand."""
    if type_.kind != kind:
        wanted = {"number": "a number", "truth": "true or false", "text": "text"}[kind]
        raise ExpressionError(f"{where} needs {wanted}, not {type_}")
    if type_.signal and not signal:
        raise ExpressionError(
            f"{where} cannot take a signal's samples",
            "Reduce them first, with mean(), max(), deviation() or the like.",
        )


def common(left: Type, right: Type, where: str) -> Type:
    """Return the type of two values that must be alike, to be compared or chosen between."""
    if left.zero and not right.dimension.point:
        left, right = right, left
    fits = left.dimension == right.dimension or (right.zero and not left.dimension.point)
    if left.kind != right.kind or not fits:
        raise ExpressionError(
            f"{where} has {left} on one side and {right} on the other",
            "Give both the same dimension; degC is a temperature and K a difference.",
        )
    return replace(joined(left, right), show=left.show or right.show, choices=None)


def one_item(axis: str) -> str:
    """Return what to add to a dossier that has no entry on an axis: `an impact`, `test.shocks`."""
    if axis.startswith("tests.") and axis.count(".") == 1:
        return f"a test of {axis.removeprefix('tests.').replace('_', '-')}"
    if "." in axis:
        return axis
    return f"{'an' if axis.startswith((*'aeiou', 'hour')) else 'a'} {axis.replace('_', ' ')}"
