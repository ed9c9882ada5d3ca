"""What an assessment shows for one item: value, limit, margin, place, and what is lacking."""

import functools
import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from sunproof.judge.assessment import Assessment, Grade
from sunproof.judge.wording import Printer
from sunproof.reports.model import Evidence, Limit
from sunproof.rules.language.origin import Origin
from sunproof.rules.language.types import Expression, Scope, Type, one_item
from sunproof.rules.language.values import Needs, Number, Text
from sunproof.units.slips import likely_slip


def entry(array: Any, index: int) -> Any:
    """Return one item's entry of an array that may hold one value for all."""
    array = np.asarray(array)
    return array.item(index if array.ndim else 0)


def is_true(truth: Number, index: int) -> bool:
    """Return whether a condition surely holds for one item."""
    return bool(entry(truth.low, index) >= 1)


def is_false(truth: Number, index: int) -> bool:
    """Return whether a condition surely does not hold for one item."""
    return bool(entry(truth.high, index) <= 0)


def finite(value: float) -> float | None:
    """Return a number as reports hold it."""
    return float(value) + 0.0 if math.isfinite(value) else None


def lacking(needs: Needs, index: int) -> tuple[str, ...]:
    """Return what one item lacks."""
    return tuple(name for name, mask in needs.items() if mask.size and entry(mask, index))


def deciding(found: Assessment, index: int) -> list[Assessment]:
    """Return the simple checks that gave a list of checks its outcome."""
    if not found.parts:
        return [found]
    grades = [int(part.grades[index]) for part in found.parts]
    applicable = [grade for grade in grades if grade != Grade.NOT_APPLICABLE] or grades
    own = max(grades) if found.check.needed == "all" else min(applicable)
    parts = (part for part, grade in zip(found.parts, grades, strict=True) if grade == own)
    return [
        leaf
        for part in parts
        for leaf in ([part] if _gated(part, index) else deciding(part, index))
    ]


def _gated(found: Assessment, index: int) -> bool:
    """Return whether `when` or `requires` settled a check, and not its value."""
    return not (is_true(found.when, index) and is_true(found.requires, index))


@dataclass(frozen=True)
class EvidenceBuilder:
    """Turns the assessments made on one scope into the evidence that a report shows."""

    scope: Scope
    rule: str

    def evidence(self, found: Assessment, index: int, *, part: bool = False) -> Evidence:
        """Return the evidence for one item."""
        plain = Evidence(outcome=Grade(int(found.grades[index])).outcome)
        text = found.check.text
        if is_false(found.when, index):
            reason = getattr(text, "because", None) or f"It applies only when {text.when}."
            return replace(plain, summary=reason)
        if not is_true(found.when, index):
            return replace(plain, needs=lacking(found.when.needs, index))
        own = self._parts(found, index, plain) if found.parts else self._simple(found, index, plain)
        if not is_true(found.requires, index):
            needs = (*lacking(found.requires.needs, index), *own.needs)
            # Where the value is absent too, that is the thing to say.
            refused = is_false(found.requires, index) or not own.needs
            reason = text.unless or f"It counts only when {text.requires}."
            own = replace(own, summary=reason if refused else "", needs=tuple(dict.fromkeys(needs)))
            own = replace(own, margin=None, probability=None)
        if part and text.title and (own.summary or not own.needs):
            own = replace(own, summary=f"{text.title}: {own.summary}".removesuffix(": "))
        return own

    def sentence(self, pieces: tuple[str | Expression, ...], index: int) -> str | None:
        """Return a template filled in, unless something in it is unknown or empty."""
        words = []
        for piece in pieces:
            if isinstance(piece, str):
                words.append(piece)
                continue
            with np.errstate(all="ignore"):
                value = piece.run(self.scope)
            if piece.type.axis and not self.scope.size(piece.type.axis):
                return None
            if (word := self._word(value, piece.type, piece.type.show, index)) is None:
                return None
            words.append(word)
        return "".join(words) or None

    def _parts(self, found: Assessment, index: int, plain: Evidence) -> Evidence:
        parts = [self.evidence(leaf, index, part=True) for leaf in deciding(found, index)]
        return replace(
            min(parts, key=lambda part: part.margin is None),
            outcome=plain.outcome,
            summary="; ".join(dict.fromkeys(part.summary for part in parts if part.summary)),
            needs=tuple(dict.fromkeys(need for part in parts for need in part.needs)),
        )

    def _simple(self, found: Assessment, index: int, plain: Evidence) -> Evidence:
        check, value = found.check, found.value
        if value is None or check.value is None:
            if plain.outcome == "missing":
                return replace(plain, needs=(f"attestations.{self.rule}",))
            return plain
        if found.counted_none and plain.outcome == "missing":
            kinds = sorted(found.counted_none)
            summary = f"There is no {' or '.join(kinds)} to count over."
            return replace(plain, summary=summary, needs=tuple(map(one_item, kinds)))
        if plain.outcome == "missing":
            needs = [need for v in (value, *found.limits) for need in lacking(v.needs, index)]
            plain = replace(plain, needs=tuple(dict.fromkeys(needs)))
        if isinstance(value, Number) and check.bounds:
            return self._located(self._bounded(found, value, index, plain), value.origin, index)
        word = self._word(value, check.value.type, check.show, index)
        text = check.text
        options = text.one_of if text.equals is None else (text.equals,)
        plain = replace(plain, limit=Limit(one_of=options) if options else None)
        if word is None:
            return plain
        summary = f"{word}; must be {' or '.join(options)}" if options else ""
        if isinstance(value, Text):
            return replace(plain, value=word, summary=summary)
        if check.value.type.kind == "truth":
            return replace(plain, value=bool(entry(value.true, index)), summary=summary)
        number = finite(entry(value.nominal, index))
        return replace(plain, value=number, unit=check.value.type.dimension.unit, summary=summary)

    def _bounded(self, found: Assessment, value: Number, index: int, plain: Evidence) -> Evidence:
        check = found.check
        assert check.value
        low, high = entry(value.low, index), entry(value.high, index)
        sides = [
            (bound.key, entry(limit.low, index), entry(limit.high, index))
            for bound, limit in zip(check.bounds, found.limits, strict=True)
        ]
        margins = [(entry(m.nominal, index), entry(m.uncertainty, index)) for m in found.margins]
        margin, uncertainty = min(margins, key=lambda m: -math.inf if math.isnan(m[0]) else m[0])
        printer = Printer(check.value.type.dimension, check.show, self.scope.clock)
        printer = printer.telling_apart(low if low == high else math.nan, [s[1] for s in sides])
        known = math.isfinite(low) or math.isfinite(high)
        summary = printer.range(low, high) + (
            f" ± {printer.spread(uncertainty)}" if uncertainty else ""
        )
        summary += f" {check.text.measure}" if check.text.measure else ""
        if check.counterpart and known:
            summary += self._disagreement(found, index, printer, plain.outcome == "fail")
        elif any(math.isfinite(side[1]) or math.isfinite(side[2]) for side in sides):
            summary += f"; must be {printer.limit(sides)}"
        return replace(
            plain,
            summary=summary if known else "",
            value=finite(low) if low == high else None,
            bounds=(finite(low), finite(high)) if known and low != high else None,
            unit=check.value.type.dimension.unit,
            limit=_limit(tuple((key, finite(a) if a == b else None) for key, a, b in sides)),
            show=printer.show,
            margin=finite(margin),
            uncertainty=uncertainty or None,
            probability=_conformity(margins) if uncertainty else None,
        )

    def _disagreement(self, found: Assessment, index: int, printer: Printer, failed: bool) -> str:
        """Return what a value was held against, how far they may differ, and the likely slip."""
        low, high = (entry(limit.nominal, index) for limit in found.limits)
        if math.isnan(low) or math.isnan(high):
            return ""
        words = f" against {printer.number((low + high) / 2)}"
        words += f"; they may differ by {printer.spread((high - low) / 2)}"
        assert isinstance(found.value, Number)
        slip = likely_slip(entry(found.value.nominal, index), low, high, printer.dimension)
        return f"{words}. {slip}" if failed and slip else words

    def _located(self, evidence: Evidence, origin: Origin | None, index: int) -> Evidence:
        if origin is None or not len(origin.windows):
            return evidence
        timeline = origin.windows.timeline
        worst = origin.worst_row(index)
        rows = origin.windows.rows(origin.stretch(index))
        row = rows.start if worst is None and rows.stop > rows.start else worst
        return replace(
            evidence,
            time=None if worst is None else self.scope.clock.text(timeline.time[worst]),
            location=timeline.locate(row) if timeline.locate and row is not None else None,
        )

    def _word(self, value: Number | Text, type_: Type, show: str | None, index: int) -> str | None:
        if isinstance(value, Text):
            word: str | None = entry(value.values, index)
            return word
        if type_.kind == "truth":
            return (
                str(bool(entry(value.true, index))).lower() if entry(value.exact, index) else None
            )
        if not entry(value.known, index):
            return None
        printer = Printer(type_.dimension, show, self.scope.clock)
        return printer.range(entry(value.low, index), entry(value.high, index))


@functools.lru_cache(maxsize=1024)
def _limit(sides: tuple[tuple[str, Any], ...]) -> Limit:
    """Return a limit. Most are the same for every item of every test, and so are kept once."""
    return Limit(**dict(sides))


def _conformity(margins: list[tuple[float, float]]) -> float | None:
    """Return the probability that a normally distributed true value conforms (JCGM 106, 7.3)."""
    if any(math.isnan(margin) for margin, _ in margins):
        return None
    outside = sum(
        math.erfc(margin / (expanded / 2) / math.sqrt(2)) / 2 if expanded else float(margin < 0)
        for margin, expanded in margins
    )
    return max(0.0, 1 - outside)
