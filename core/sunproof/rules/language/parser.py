"""From the text of an expression to a checked one. Nothing here ever calls `eval`."""

import ast
import re
import warnings
from collections.abc import Callable
from typing import TypeAlias

from sunproof import limits
from sunproof.rules.language import functions, operators
from sunproof.rules.language.types import Expression, ExpressionError
from sunproof.units.dimension import Dimension
from sunproof.units.reading import Quantity

Names: TypeAlias = Callable[[str], Expression]

_KEYWORDS = r"(?:and|or|not|if|else|in)\b"
_SYMBOL = rf"(?!{_KEYWORDS})(?:%|[A-Za-z°µ][A-Za-z0-9²³]*(?:\^-?\d)?)(?![\w.(])"
_QUANTITY = rf"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?(?: *{_SYMBOL}(?:[ /]{_SYMBOL}|/\([^()]*\))*)?"
_TOKEN = re.compile(
    r"""(?P<text>"[^"]*"|'[^']*')"""
    rf"|(?P<kept>\b{_KEYWORDS}|[A-Za-z_]\w*(?= *(?:\(|=(?!=))))"
    r"|(?P<name>[A-Za-z_]\w*(?:\.\w+)*)"
    rf"|(?P<quantity>{_QUANTITY})"
)
_SYMBOLS: dict[type[ast.AST], str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_RELATIONS: dict[type[ast.AST], str] = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}


def parse(written: str, names: Names, wanted: Dimension | None = None) -> Expression:
    """Return a checked expression. A lone quantity is read as the `wanted` dimension."""
    source = " ".join(written.replace("−", "-").split())
    if len(source) > limits.EXPRESSION_LENGTH:
        raise ExpressionError(
            f"the expression is longer than {limits.EXPRESSION_LENGTH} characters",
            "Name its parts under 'define'.",
        )
    if re.fullmatch(rf"[-+±]? ?{_QUANTITY}", source):
        return operators.quantity(_quantity(source), wanted)
    parser = _Parser(names)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(_TOKEN.sub(parser.hold, source).replace("#", "$").strip(), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        try:  # `17 000 kJ/m2` and `0.01 in H2O` are no expressions, but are quantities
            return operators.quantity(Quantity.parse(source), wanted)
        except ValueError:
            raise ExpressionError(
                f"'{source[:80]}' is not an expression",
                "Check its brackets and quotes, and write == to compare.",
            ) from None
    return parser.build(tree.body, 0)


def _quantity(written: str) -> Quantity:
    try:
        return Quantity.parse(written)
    except ValueError as error:
        raise ExpressionError(str(error), "Put spaces around an operator after a unit.") from None


class _Parser:
    """Python cannot read `630 W/m2` or `device.class`, so each stands in as a numbered name."""

    def __init__(self, names: Names) -> None:
        self._names = names
        self._held: dict[str, re.Match[str]] = {}

    def hold(self, token: re.Match[str]) -> str:
        if token["kept"]:
            return token[0]
        stand_in = f"_{len(self._held)}"
        self._held[stand_in] = token
        return f" {stand_in} "

    def build(self, node: ast.expr, depth: int) -> Expression:
        if depth > limits.EXPRESSION_DEPTH:
            raise ExpressionError(
                f"the expression nests deeper than {limits.EXPRESSION_DEPTH}",
                "Name its parts under 'define'.",
            )

        def part(inner: ast.expr) -> Expression:
            return self.build(inner, depth + 1)

        if (literal := self._literal(node)) is not None:
            return operators.quantity(literal)
        match node:
            case ast.Name(id=stand_in) if stand_in in self._held:
                return self._word(self._held[stand_in])
            case ast.BinOp(left, ast.Pow(), right):
                exponent = self._literal(right)
                if exponent is None or exponent.unit or abs(exponent.number) > 10:
                    raise ExpressionError("an exponent must be a plain number from -10 to 10")
                return operators.power(part(left), exponent.number)
            case ast.BinOp(left, op, right) if type(op) in _SYMBOLS:
                return operators.arithmetic(_SYMBOLS[type(op)], part(left), part(right))
            case ast.UnaryOp(ast.USub(), operand):
                return operators.negative(part(operand))
            case ast.UnaryOp(ast.Not(), operand):
                return operators.negation(part(operand))
            case ast.BoolOp(op, operands):
                word = "and" if isinstance(op, ast.And) else "or"
                return operators.logic(word, [part(operand) for operand in operands])
            case ast.Compare(left, [ast.In() | ast.NotIn() as op], [ast.List(options)]):
                among = operators.membership(part(left), [part(option) for option in options])
                return among if isinstance(op, ast.In) else operators.negation(among)
            case ast.Compare(left, ops, rest) if all(type(op) in _RELATIONS for op in ops):
                sides = [part(side) for side in (left, *rest)]
                links = zip(ops, sides, sides[1:], strict=False)
                return operators.logic(
                    "and", [operators.comparison(_RELATIONS[type(op)], a, b) for op, a, b in links]
                )
            case ast.IfExp(condition, then, otherwise):
                return operators.choice([(part(condition), part(then))], part(otherwise))
            case ast.Call(ast.Name(id=name), arguments, keywords) if all(k.arg for k in keywords):
                named = {str(keyword.arg): part(keyword.value) for keyword in keywords}
                return functions.call(name, [part(argument) for argument in arguments], named)
        raise ExpressionError(
            "this is not allowed in an expression",
            "Use arithmetic, comparisons, and, or, not, if … else and the listed functions.",
        )

    def _literal(self, node: ast.expr) -> Quantity | None:
        """Return a quantity with its sign: `-10 degC` is one literal, not a negated temperature."""
        sign = ""
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub | ast.UAdd):
            sign, node = "-" if isinstance(node.op, ast.USub) else "", node.operand
        token = self._held.get(node.id) if isinstance(node, ast.Name) else None
        return _quantity(sign + token[0]) if token and token["quantity"] else None

    def _word(self, token: re.Match[str]) -> Expression:
        if token["text"]:
            return operators.text(token[0][1:-1])
        if token[0] in ("true", "false"):
            return operators.truth(token[0] == "true")
        return self._names(token[0])
