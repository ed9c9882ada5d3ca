"""The expressions of one rule, with their named values and look-ups resolved."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from sunproof import limits
from sunproof.errors import InputError, suggest
from sunproof.rules.inheritance import Place, Written
from sunproof.rules.language import operators, values
from sunproof.rules.language.parser import parse
from sunproof.rules.language.types import Expression, ExpressionError, Scope, Type
from sunproof.rules.model import Term
from sunproof.rules.vocabulary import Name
from sunproof.units.dimension import Dimension
from sunproof.units.reading import Quantity


@contextmanager
def placed(place: Place) -> Iterator[None]:
    """Report a faulty expression as an input error at its line."""
    try:
        yield
    except ExpressionError as error:
        raise InputError.at(place.location, error.message, error.cure) from None


class Terms:
    """Compiles terms, and notes which names they use."""

    def __init__(self, names: Mapping[str, Name], definitions: Mapping[str, Written]) -> None:
        self._names, self._definitions = names, definitions
        self._defined: dict[str, Expression] = {}
        self._used_by: dict[str, list[str]] = {}
        self._open: list[str] = []
        self.used: list[str] = []

    def compile(self, term: Term, place: Place, wanted: Dimension | None = None) -> Expression:
        """Return an expression or look-up, checked."""
        with placed(place):
            if isinstance(term, str):
                return parse(term, self.named, wanted)
            if isinstance(term, dict) and set(term) == {"by", "table"}:
                return self._look_up(term, place, wanted)
            raise ExpressionError(
                "this must be an expression, or a look-up with 'by' and 'table'",
                "Inside { } or [ ], quote an expression that holds a comma.",
            )

    def named(self, name: str) -> Expression:
        """Return a fact, a field of the dossier or a named value."""
        self.used.append(name)
        if name in self._definitions:
            return self._definition(name)
        if name in self._names:
            return Expression(self._names[name].type, lambda scope: scope.value(name))
        raise ExpressionError(
            f"'{name}' is not a known name", suggest(name, [*self._names, *self._definitions])
        )

    def _definition(self, name: str) -> Expression:
        written = self._definitions[name]
        if name in self._names:
            raise InputError.at(
                written.place.location, f"'{name}' is already a fact", "Choose another name."
            )
        if name in self._open or len(self._open) > limits.DEFINITION_DEPTH:
            raise ExpressionError(
                f"'{name}' is defined by itself, or through more than "
                f"{limits.DEFINITION_DEPTH} other names"
            )
        if name not in self._defined:
            self._open.append(name)
            earlier = len(self.used)
            inner = self.compile(written.content, written.place)
            self._open.pop()
            self._defined[name] = Expression(inner.type, lambda scope: scope.once(inner))
            self._used_by[name] = list(dict.fromkeys(self.used[earlier:]))
        else:
            self.used += self._used_by[name]
        return self._defined[name]

    def _look_up(self, term: Term, place: Place, wanted: Dimension | None) -> Expression:
        key = self.compile(term["by"], place.below("by"))
        if not isinstance(term["table"], dict) or not term["table"]:
            raise ExpressionError("'table' must hold 'key: value' lines")
        cases = []
        for written, entry in term["table"].items():
            here = place.below("table", written)
            with placed(here):
                matches = operators.comparison("==", key, literal(written, key.type))
            cases.append((matches, self.compile(entry, here, wanted)))
        like = next((value.type for _, value in cases if not value.type.zero), cases[0][1].type)
        blank = operators.unknown(like)
        needs = {f"a value of {term['by']} that the table has": np.array(True)}

        def beyond(scope: Scope) -> object:
            return replace(blank.run(scope), needs=values.masked(needs, key.run(scope).known))

        return operators.choice(cases, Expression(blank.type, beyond))


def literal(written: str, like: Type) -> Expression:
    """Return a plain value, read as the type that it will be compared with."""
    if like.kind == "text":
        return operators.text(written)
    if like.kind == "truth":
        if written.lower() not in ("true", "false"):
            raise ExpressionError(f"'{written}' must be true or false")
        return operators.truth(written.lower() == "true")
    try:
        return operators.quantity(Quantity.parse(written), like.dimension)
    except ValueError as error:
        raise ExpressionError(str(error)) from None
