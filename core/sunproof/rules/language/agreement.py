"""Whether two figures for one quantity agree, given their uncertainties and an allowance."""

from sunproof.rules.language import values
from sunproof.rules.language.types import Expression, ExpressionError, Scope, expect, joined
from sunproof.rules.language.values import Number
from sunproof.units.dimension import NUMBER


def limits(
    value: Expression, other: Expression, within: Expression
) -> tuple[Expression, Expression]:
    """Return the lowest and the highest value that still agree with `other`.

    They lie `within` of it, plus the expanded uncertainty of the difference. A ratio as `within`
    is a share of `other`, unless the values are ratios themselves.
    """
    expect(within.type, "number", "'within'")
    dimension = value.type.dimension
    absolute = within.type.zero or within.type.dimension == dimension.difference
    if not absolute and (within.type.dimension != NUMBER or dimension.point):
        raise ExpressionError(
            f"'within' needs {dimension.difference} or a share, not {within.type}",
            "Write a difference of temperatures in K.",
        )

    def reach(scope: Scope, centre: Number) -> Number:
        allowance = within.run(scope)
        if not absolute:
            allowance = values.multiply(allowance, values.absolute(centre))
        uncertainty = values.subtract(value.run(scope), centre).uncertainty
        return values.add(allowance, Number.exactly(uncertainty))

    def low(scope: Scope) -> Number:
        centre = other.run(scope)
        return _certain(values.subtract(centre, reach(scope, centre)))

    def high(scope: Scope) -> Number:
        centre = other.run(scope)
        return _certain(values.add(centre, reach(scope, centre)))

    type_ = joined(other.type, within.type, value.type)
    return Expression(type_, low), Expression(type_, high)


def _certain(limit: Number) -> Number:
    """Return a limit without its uncertainty, which its reach already allows for."""
    return Number(limit.low, limit.high, needs=limit.needs)
