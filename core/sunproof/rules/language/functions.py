"""The functions that an expression may call, each with the types that it takes and gives."""

import calendar
import functools
import inspect
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from sunproof.clock import Clock
from sunproof.errors import suggest
from sunproof.rules.language import traces, values
from sunproof.rules.language.reductions import Entries
from sunproof.rules.language.traces import Statistics
from sunproof.rules.language.types import (
    Expression,
    ExpressionError,
    Scope,
    Type,
    common,
    expect,
    joined,
    one_item,
)
from sunproof.rules.language.values import Number
from sunproof.signals import Array
from sunproof.units.dimension import ANGLE, DURATION, INSTANT, NUMBER, Dimension

_MOST_BLIPS = 10


def call(name: str, arguments: list[Expression], keywords: dict[str, Expression]) -> Expression:
    """Return a checked call."""
    if name not in FUNCTIONS:
        raise ExpressionError(f"'{name}' is not a function", suggest(name, FUNCTIONS))
    function = FUNCTIONS[name]
    try:
        _signature(function).bind(*arguments, **keywords)
    except TypeError as error:
        raise ExpressionError(f"{name}(): {error}") from None
    return function(*arguments, **keywords)


_signature = functools.cache(inspect.signature)


def _needs_dimension(x: Expression, dimension: Dimension, where: str) -> None:
    expect(x.type, "number", where)
    if x.type.dimension != dimension:
        raise ExpressionError(f"{where} needs {dimension}, not {x.type}")


def _single(x: Expression, dimension: Dimension, where: str) -> None:
    _needs_dimension(x, dimension, where)
    if x.type.axis:
        raise ExpressionError(f"{where} needs one value, not one for each {x.type.axis}")


def _entries(name: str, x: Expression, where: Expression | None) -> Callable[[Scope], Entries]:
    if where:
        expect(where.type, "truth", "where=")
    axis = (joined(x.type, where.type) if where else x.type).axis
    if axis is None or x.type.signal:
        raise ExpressionError(
            f"{name}() needs a value for each item or test here",
            "Reduce a signal with mean() or max() first; least() and greatest() compare values.",
        )
    return lambda scope: Entries(
        x.run(scope), where.run(scope) if where else None, scope.size(axis), one_item(axis)
    )


def _reduction(name: str, dimension_of: Callable[[Dimension], Dimension]) -> Any:
    def reduce(x: Expression, *, where: Expression | None = None) -> Expression:
        expect(x.type, "number", f"{name}()", signal=True)
        result = replace(x.type.becoming("number", dimension_of(x.type.dimension)), signal=False)
        if x.type.signal and where is None and hasattr(Statistics, name):
            axis = x.type.axis
            return Expression(result, lambda s: getattr(Statistics(x.run(s), s, axis), name)())
        entries = _entries(name, x, where)
        reduces = None if where else (name, x)
        return Expression(
            replace(result, axis=None), lambda s: getattr(entries(s), name)(), reduces
        )

    return reduce


def _of_truths(name: str, result: Type) -> Any:
    def reduce(x: Expression, *, where: Expression | None = None) -> Expression:
        if x.type.kind != "items":
            expect(x.type, "truth", f"{name}()")
        entries = _entries(name, x, where)
        reduces = None if where else (name, x)
        return Expression(result, lambda scope: getattr(entries(scope), name)(), reduces)

    return reduce


def _count(x: Expression, *, where: Expression | None = None) -> Expression:
    counted: Expression = _of_truths("count", Type("number"))(x, where=where)
    axis = x.type.axis
    # A list in the manifest, or the tests of a method, may well be empty.
    if (x.type.kind == "items" and where is None) or axis is None or "." in axis:
        return counted

    def run(scope: Scope) -> Number:
        scope.count_over(axis)
        number: Number = counted.run(scope)
        return number

    return Expression(counted.type, run)


def _amount(dimension: Dimension) -> Dimension:
    if dimension.point:
        raise ExpressionError(
            f"this needs a difference, not {dimension}", "Subtract a reference from it first."
        )
    return dimension


def _deviation(
    x: Expression,
    about: Expression | None = None,
    *,
    blips: Expression | None = None,
    lasting: Expression | None = None,
    where: Expression | None = None,
) -> Expression:
    expect(x.type, "number", "deviation()", signal=True)
    result = replace(x.type.becoming("number", x.type.dimension.difference), signal=False)
    if about:
        expect(about.type, "number", "deviation()'s centre")
        if common(result.becoming("number", x.type.dimension), about.type, "deviation()").axis != (
            result.axis
        ) or (about.type.axis and not x.type.signal):
            raise ExpressionError("deviation()'s centre must be one value for each result")
    if (blips is None) != (lasting is None) or (blips and not x.type.signal):
        raise ExpressionError("blips= and lasting= go together, and only with a signal")
    if where or not x.type.signal:
        entries = _entries("deviation", x, where)
        return Expression(
            replace(result, axis=None),
            lambda s: entries(s).deviation(about.run(s) if about else None),
        )
    if blips and lasting:
        _single(blips, NUMBER, "blips=")
        _single(lasting, DURATION, "lasting=")

    def run(scope: Scope) -> Number:
        count, length = (np.nan_to_num(e.run(scope).nominal) if e else 0 for e in (blips, lasting))
        return Statistics(x.run(scope), scope, x.type.axis).deviation(
            about.run(scope) if about else None,
            int(np.clip(count, 0, _MOST_BLIPS)),
            max(float(length), 0),
        )

    return Expression(result, run)


def _signal(x: Expression, name: str) -> None:
    if not x.type.signal:
        raise ExpressionError(f"{name}() needs a signal")


def _integral(x: Expression) -> Expression:
    _signal(x, "integral")
    axis = x.type.axis

    def run(scope: Scope) -> Number:
        start, end = (scope.value(f"{axis}.{edge}" if axis else edge) for edge in ("start", "end"))
        return Statistics(x.run(scope), scope, axis).integral(values.subtract(end, start))

    return Expression(Type("number", _amount(x.type.dimension) * DURATION, axis), run)


def _step(x: Expression) -> Expression:
    _signal(x, "step")
    axis = x.type.axis
    return Expression(
        Type("number", DURATION, axis), lambda s: Statistics(x.run(s), s, axis).step()
    )


def _samples(x: Expression) -> Expression:
    _signal(x, "samples")
    axis = x.type.axis
    return Expression(Type("number", axis=axis), lambda s: Statistics(x.run(s), s, axis).samples())


def _measured(x: Expression) -> Expression:
    _signal(x, "measured")
    axis = x.type.axis
    return Expression(Type("truth", axis=axis), lambda s: Statistics(x.run(s), s, axis).measured())


def _uncertainty(x: Expression) -> Expression:
    expect(x.type, "number", "uncertainty()")

    def run(scope: Scope) -> Number:
        number = x.run(scope)
        return Number.exactly(np.where(number.known, number.uncertainty, np.nan)).after(number)

    return Expression(x.type.becoming("number", x.type.dimension.difference), run)


def _before(x: Expression, lead: Expression) -> Expression:
    _signal(x, "before")
    _single(lead, DURATION, "before()")
    return Expression(x.type, lambda scope: traces.before(x.run(scope), lead.run(scope)))


def each_value(x: Expression, dimension: Dimension, on_numbers: Any, on_samples: Any) -> Expression:
    """Return a function of each value, be it a number or a sample."""
    result = x.type.becoming("number", dimension)
    if x.type.signal:
        return Expression(result, lambda scope: traces.combine("", on_samples, x.run(scope)))
    return Expression(result, lambda scope: on_numbers(x.run(scope)))


def _abs(x: Expression) -> Expression:
    expect(x.type, "number", "abs()", signal=True)
    return each_value(x, _amount(x.type.dimension), values.absolute, np.abs)


def _sqrt(x: Expression) -> Expression:
    expect(x.type, "number", "sqrt()", signal=True)
    root = functools.partial(values.apply, np.sqrt, rising=True)
    return each_value(x, _amount(x.type.dimension) ** 0.5, root, np.sqrt)


def _plain(name: str, function: Callable[[Array], Array], takes: Dimension = NUMBER) -> Any:
    def apply(x: Expression) -> Expression:
        _needs_dimension(replace(x, type=replace(x.type, signal=False)), takes, f"{name}()")
        on_numbers = functools.partial(values.apply, function, rising=takes == NUMBER)
        return each_value(x, NUMBER, on_numbers, function)

    return apply


def _extreme(name: str, pick: Callable[[Number, Number], Number]) -> Any:
    def extreme(first: Expression, second: Expression, *others: Expression) -> Expression:
        operands = (first, second, *others)
        for operand in operands:
            expect(operand.type, "number", f"{name}()")
        result = functools.reduce(
            lambda a, b: common(a, b, f"{name}()"), (o.type for o in operands)
        )
        return Expression(result, lambda s: functools.reduce(pick, (o.run(s) for o in operands)))

    return extreme


def _months(a: Expression, b: Expression) -> Expression:
    _needs_dimension(a, INSTANT, "months()")
    _needs_dimension(b, INSTANT, "months()")

    def run(scope: Scope) -> Number:
        first, second = a.run(scope), b.run(scope)
        between = np.vectorize(functools.partial(_calendar_months, scope.clock), otypes=[float])
        return Number.exactly(between(first.nominal, second.nominal)).after(first, second)

    return Expression(joined(a.type, b.type).becoming("number"), run)


def _calendar_months(clock: Clock, *instants: float) -> float:
    """Return the months between two dates: whole when they fall on the same day of the month."""
    if np.isnan(instants).any():
        return np.nan
    early, late = sorted(clock.moment(instant).date() for instant in instants)
    days = calendar.monthrange(late.year, late.month)[1]
    whole = 12 * (late.year - early.year) + late.month - early.month
    return whole + (late.day - min(early.day, days)) / days


def _presence(x: Expression, scope: Scope) -> Number:
    """Return true where there is a value, and unknown elsewhere."""
    value = x.run(scope)
    if x.type.kind == "items":
        assert x.type.axis
        there = np.array(scope.size(x.type.axis) > 0)
        needs = values.masked({one_item(x.type.axis): ~there}, True)
        return replace(Number.truth(there, False), needs=needs)
    if x.type.signal:
        value = Statistics(value, scope, x.type.axis).mean()
    there = value.exact if x.type.kind == "truth" else value.known
    return replace(Number.truth(there, False).after(value), origin=None)


def _recorded(x: Expression) -> Expression:
    axis = None if x.type.kind == "items" else x.type.axis
    return Expression(Type("truth", axis=axis), lambda scope: _presence(x, scope))


def _known(x: Expression) -> Expression:
    def run(scope: Scope) -> Number:
        there = _presence(x, scope).true
        if x.type.signal and isinstance(x.run(scope), traces.Sampled):
            there = np.ones_like(there)  # a gap does not make a logged channel absent
        return Number.truth(there, ~there)

    return Expression(_recorded(x).type, run)


def _default(x: Expression, fallback: Expression) -> Expression:
    result = common(x.type, fallback.type, "default()")
    if result.signal or result.kind == "items":
        raise ExpressionError("default() cannot take a signal's samples or a set of items")
    known = _known(x)
    return Expression(result, lambda s: values.choose(known.run(s), x.run(s), fallback.run(s)))


FUNCTIONS: dict[str, Callable[..., Expression]] = {
    **{name: _reduction(name, lambda d: d) for name in ("mean", "min", "max", "first", "last")},
    **{name: _reduction(name, lambda d: d.difference) for name in ("range", "stdev")},
    "sum": _reduction("sum", _amount),
    "count": _count,
    "all": _of_truths("all", Type("truth")),
    "any": _of_truths("any", Type("truth")),
    "deviation": _deviation,
    "integral": _integral,
    "step": _step,
    "samples": _samples,
    "measured": _measured,
    "uncertainty": _uncertainty,
    "before": _before,
    "abs": _abs,
    "sqrt": _sqrt,
    "exp": _plain("exp", np.exp),
    "log": _plain("log", np.log),
    "floor": _plain("floor", lambda x: np.floor(x + np.abs(x) * values.TOLERANCE)),
    "ceil": _plain("ceil", lambda x: np.ceil(x - np.abs(x) * values.TOLERANCE)),
    "round": _plain("round", lambda x: np.floor(x + 0.5 + np.abs(x) * values.TOLERANCE)),
    "cos": _plain("cos", lambda x: np.cos(np.radians(x)), ANGLE),
    "least": _extreme("least", values.least),
    "greatest": _extreme("greatest", values.greatest),
    "months": _months,
    "known": _known,
    "recorded": _recorded,
    "default": _default,
}
