"""A rule's checks, compiled: names, kinds and dimensions are settled here."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

from sunproof.rules.inheritance import Place
from sunproof.rules.language import agreement, operators
from sunproof.rules.language.types import Expression, ExpressionError, Type, common, expect
from sunproof.rules.model import LIMIT_KEYS, RELATIONS, SUBJECT_KEYS, CheckText
from sunproof.rules.terms import Terms, literal, placed
from sunproof.units.scales import scale_to


@dataclass(frozen=True)
class Bound:
    """One side of a numeric limit."""

    key: str
    """`at_least`, `at_most`, `above` or `below`."""
    limit: Expression

    @property
    def side(self) -> Literal["low", "high"]:
        """The end of the allowed values at which it stands."""
        return "low" if self.key in ("at_least", "above") else "high"


@dataclass(frozen=True)
class Check:
    """One check. It has `bounds`, a condition that `holds`, `parts`, or is attested."""

    text: CheckText
    when: Expression | None = None
    requires: Expression | None = None
    value: Expression | None = None
    bounds: tuple[Bound, ...] = ()
    holds: Expression | None = None
    parts: "tuple[Check, ...]" = ()
    needed: Literal["all", "any"] = "all"
    show: str | None = None
    counterpart: Expression | None = None
    """What the value must agree with."""
    reads: tuple[str, ...] = ()
    """The names from which the value is worked out."""

    @property
    def attested(self) -> bool:
        """Whether an attestation can settle it, or a part of it."""
        return bool(self.text.attested) or any(part.attested for part in self.parts)


class CheckCompiler:
    """Compiles the checks of a rule that judges the items `axis`, or one thing."""

    def __init__(self, terms: Terms, axis: str | None) -> None:
        self._terms, self._axis = terms, axis

    def check(self, text: CheckText, place_of: Callable[[str], Place], whole: Place) -> Check:
        """Return a compiled check; `place_of` says where each of its fields is written."""
        subjects = [key for key in SUBJECT_KEYS if getattr(text, key)]
        limits = [key for key in LIMIT_KEYS if getattr(text, key) is not None]
        with placed(whole):
            if len(subjects) != 1 or (limits and subjects != ["value"]):
                raise ExpressionError(
                    "a check needs exactly one of 'value' (with its limit), 'all_of', 'any_of' "
                    "and 'attested'"
                )
        check = Check(text)
        if text.value is not None:
            check = self._measured(check, limits, place_of)
        parts = []
        for index, part in enumerate(text.all_of or text.any_of or ()):
            place = place_of(subjects[0]).below(index)
            parts.append(self.check(part, place.below, place))
        return replace(
            check,
            parts=tuple(parts),
            needed="any" if text.any_of else "all",
            when=self.condition(text.when, place_of("when")),
            requires=self.condition(text.requires, place_of("requires")),
        )

    def condition(self, written: str | None, place: Place) -> Expression | None:
        """Return a compiled condition, if one is written."""
        if written is None:
            return None
        condition = self._terms.compile(written, place)
        with placed(place):
            expect(condition.type, "truth", "a condition")
            self._fit(condition.type)
        return condition

    def template(self, written: str | None, place: Place) -> tuple[str | Expression, ...]:
        """Return a sentence as its plain pieces and its `{expressions}`."""
        pieces: list[str | Expression] = []
        for index, piece in enumerate(re.split(r"\{([^{}]*)\}", written or "")):
            if index % 2 == 0:  # the split gives plain text and expressions by turns
                pieces.append(piece)
                continue
            expression = self._terms.compile(piece, place)
            with placed(place):
                self._fit(expression.type)
            pieces.append(expression)
        return tuple(pieces) if written else ()

    def _measured(self, check: Check, limits: list[str], place_of: Callable[[str], Place]) -> Check:
        text = check.text
        earlier = len(self._terms.used)
        value = self._terms.compile(text.value, place_of("value"))
        check = replace(check, reads=tuple(self._terms.used[earlier:]))
        with placed(place_of("value")):
            self._fit(value.type)
            if not limits and value.type.kind != "truth":
                raise ExpressionError(
                    f"the value is {value.type}, but has no limit",
                    "Add at_least, at_most, above, below, between, is, one_of or agrees_with.",
                )
            agreeing = {"agrees_with", "within"}
            if agreeing & set(limits) and agreeing != set(limits):
                raise ExpressionError("'agrees_with' and 'within' go together, and stand alone")
            if len(limits) > 1 and not set(limits) <= {*RELATIONS, *agreeing}:
                raise ExpressionError("'between', 'is' and 'one_of' stand alone")
        check = replace(check, value=value, holds=value)
        if text.equals is not None or text.one_of is not None:
            words = text.one_of if text.equals is None else (text.equals,)
            with placed(place_of(limits[0])):
                options = [literal(word, value.type) for word in words or ()]
                shown = options[0].type.show if options else None
                check = replace(check, holds=operators.membership(value, options), show=shown)
        elif text.agrees_with is not None:
            check = self._agreeing(check, value, place_of)
        elif limits:
            written = [
                (key, getattr(text, key), place_of(key)) for key in limits if key in RELATIONS
            ]
            if text.between:
                low, high = text.between
                written.append(("at_least", low, place_of("between").below(0)))
                written.append(("at_most", high, place_of("between").below(1)))
            bounds = tuple(Bound(key, self._limit(value, *rest)) for key, *rest in written)
            check = replace(check, bounds=bounds, holds=None, show=bounds[0].limit.type.show)
        if text.show:
            with placed(place_of("show")):
                try:
                    scale_to(text.show, value.type.dimension)
                except ValueError as error:
                    raise ExpressionError(str(error)) from None
        return replace(check, show=text.show or check.show or value.type.show)

    def _agreeing(self, check: Check, value: Expression, place_of: Callable[[str], Place]) -> Check:
        """Return a check that the value is near another, as one with a limit on each side."""
        other = self._limit(value, check.text.agrees_with, place_of("agrees_with"))
        within = self._terms.compile(check.text.within, place_of("within"))
        with placed(place_of("within")):
            self._fit(within.type)
            low, high = agreement.limits(value, other, within)
        bounds = Bound("at_least", low), Bound("at_most", high)
        return replace(check, bounds=bounds, holds=None, show=other.type.show, counterpart=other)

    def _limit(self, value: Expression, term: object, place: Place) -> Expression:
        with placed(place):
            expect(value.type, "number", "this limit")
            limit = self._terms.compile(term, place, value.type.dimension)
            self._fit(common(value.type, limit.type, "this limit"))
        return limit

    def _fit(self, type_: Type) -> None:
        if type_.signal:
            raise ExpressionError(
                "this is a run of samples, not one value",
                "Reduce it with mean(), max(), deviation() or the like.",
            )
        if type_.kind == "items":
            raise ExpressionError("this is a set of items, not a value", "Use count().")
        if type_.axis not in (None, self._axis):
            each = "" if "." in type_.axis else f"Write 'each: {type_.axis}'. Or: "
            raise ExpressionError(
                f"this has a value for each {type_.axis}",
                f"{each}Reduce it with max(), all() or the like.",
            )
