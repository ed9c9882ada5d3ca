"""Literals and operators, each with the types that it takes and gives."""

import functools
import operator
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from sunproof.errors import suggest
from sunproof.rules.language import traces, values
from sunproof.rules.language.functions import each_value
from sunproof.rules.language.types import Expression, ExpressionError, Type, common, expect, joined
from sunproof.rules.language.values import Number, Text
from sunproof.units.dimension import INSTANT, Dimension
from sunproof.units.reading import Quantity

_ARITHMETIC: dict[str, tuple[Callable[[Number, Number], Number], Callable[[Any, Any], Any]]] = {
    "+": (values.add, operator.add),
    "-": (values.subtract, operator.sub),
    "*": (values.multiply, operator.mul),
    "/": (values.divide, operator.truediv),
}


def quantity(written: Quantity, wanted: Dimension | None = None) -> Expression:
    """Return a literal. A wanted dimension settles whether `1 degC` is a difference."""
    zero = written.number == 0 and not written.unit
    dimension = written.dimension if wanted is None or zero else wanted
    if written.bound or written.spread is not None:
        raise ExpressionError(f"'{written.text}' must be a plain value here")
    try:
        number = Number.exactly(written.measuring(dimension))
    except ValueError as error:
        raise ExpressionError(str(error)) from None
    return Expression(
        Type("number", dimension, show=written.unit or None, zero=zero), lambda _: number
    )


def text(word: str) -> Expression:
    value = Text(np.array(word, dtype=object))
    return Expression(Type("text", choices=frozenset([word])), lambda _: value)


def truth(holds: bool) -> Expression:
    value = Number.exactly(holds)
    return Expression(Type("truth"), lambda _: value)


def unknown(like: Type) -> Expression:
    blank: Number | Text = Number.exactly(np.nan)
    if like.kind != "number":
        blank = Text(np.array(None)) if like.kind == "text" else Number.truth(False, False)
    return Expression(replace(like, axis=None), lambda _: blank)


def arithmetic(symbol: str, a: Expression, b: Expression) -> Expression:
    for side in (a, b):
        expect(side.type, "number", f"'{symbol}'", signal=True)
    dimension = _dimension(symbol, a.type, b.type)
    shown = (side.type.show for side in (a, b) if side.type.dimension == dimension)
    result = replace(
        joined(a.type, b.type).becoming("number", dimension), show=next(filter(None, shown), None)
    )
    on_numbers, on_samples = _ARITHMETIC[symbol]
    if result.signal:
        return Expression(result, lambda s: traces.combine(symbol, on_samples, a.run(s), b.run(s)))
    return Expression(result, lambda scope: on_numbers(a.run(scope), b.run(scope)))


def _dimension(symbol: str, a: Type, b: Type) -> Dimension:
    left, right = a.dimension, b.dimension
    if symbol in "*/":
        if left.point or right.point:
            raise ExpressionError(
                f"'{symbol}' cannot take {left if left.point else right}",
                "Take a difference first; a difference of temperatures is written in K.",
            )
        return left * right if symbol == "*" else left / right
    span = common(
        replace(a, dimension=left.difference), replace(b, dimension=right.difference), f"'{symbol}'"
    )
    if right.point and left.point == (symbol == "+"):
        raise ExpressionError(
            f"'{symbol}' cannot join {left} and {right}",
            "Write a difference of temperatures in K, and a midpoint as a + (b - a) / 2.",
        )
    return Dimension(span.dimension.powers, left.point != right.point)


def negative(x: Expression) -> Expression:
    expect(x.type, "number", "'-'", signal=True)
    if x.type.dimension.point:
        raise ExpressionError(f"'-' cannot take {x.type}")
    return each_value(x, x.type.dimension, values.negate, np.negative)


def power(x: Expression, exponent: float) -> Expression:
    expect(x.type, "number", "'**'", signal=True)
    if x.type.dimension.point:
        raise ExpressionError(f"'**' cannot take {x.type}", "Take a difference first.")

    def raised(base: Any) -> Any:
        return np.where(np.isnan(base), np.nan, np.power(base, exponent))

    return each_value(
        x, x.type.dimension**exponent, functools.partial(values.apply, raised), raised
    )


def tolerance_for(type_: Type) -> float:
    """Return the relative tolerance of comparisons. For instants 1e-9 would be whole seconds."""
    return 1e-13 if type_.dimension == INSTANT else values.TOLERANCE


def comparison(relation: str, a: Expression, b: Expression) -> Expression:
    shape = common(a.type, b.type, f"'{relation}'")
    expect(shape, shape.kind if relation in ("==", "!=") else "number", f"'{relation}'")
    result = shape.becoming("truth")
    if shape.kind != "text":
        slack = tolerance_for(shape)
        return Expression(
            result, lambda s: values.compare(relation, a.run(s), b.run(s), tolerance=slack)
        )
    left, right = a.type.choices, b.type.choices
    if left and right and not left & right and len(left | right) > 2:
        few, many = sorted((right, left), key=len)
        raise ExpressionError(f"'{min(few)}' can never stand here", suggest(min(few), many))
    equal = Expression(result, lambda scope: values.same_text(a.run(scope), b.run(scope)))
    return equal if relation == "==" else negation(equal)


def logic(word: str, operands: Sequence[Expression]) -> Expression:
    for operand in operands:
        expect(operand.type, "truth", f"'{word}'")
    join = values.both if word == "and" else values.either
    return Expression(
        joined(*(operand.type for operand in operands)),
        lambda scope: functools.reduce(join, (operand.run(scope) for operand in operands)),
    )


def negation(x: Expression) -> Expression:
    expect(x.type, "truth", "'not'")
    return Expression(x.type, lambda scope: values.opposite(x.run(scope)))


def membership(x: Expression, options: Sequence[Expression]) -> Expression:
    if not options:
        raise ExpressionError("the list of options is empty")
    return logic("or", [comparison("==", x, option) for option in options])


def choice(cases: Sequence[tuple[Expression, Expression]], otherwise: Expression) -> Expression:
    """Return the value of the first case whose condition is true."""
    result = otherwise.type
    for condition, value in reversed(cases):
        expect(condition.type, "truth", "'if'")
        result = joined(common(value.type, result, "this choice"), condition.type)
    if result.signal or result.kind == "items":
        raise ExpressionError("a choice cannot be between signals", "Reduce each one first.")

    def run(scope: Any) -> Any:
        chosen = otherwise.run(scope)
        for condition, value in reversed(cases):
            chosen = values.choose(condition.run(scope), value.run(scope), chosen)
        return chosen

    return Expression(result, run)
