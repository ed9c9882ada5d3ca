"""The laboratory's own figures against the recomputed ones, and the slip that explains a miss."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from sunproof.dossier.manifest import Claim
from sunproof.errors import InputError, Location, suggest
from sunproof.judge.evidence import entry, finite
from sunproof.judge.findings import MOST_ITEMS, item_label
from sunproof.judge.record import unit_of, value_of
from sunproof.judge.runs import TestRun
from sunproof.judge.view import View
from sunproof.judge.wording import Printer
from sunproof.methods.declaration import Declared
from sunproof.methods.method import Slip
from sunproof.reports.model import Evidence, Finding, Limit
from sunproof.rules.inheritance import CLAIMS_RULE
from sunproof.rules.language.values import TOLERANCE, Number
from sunproof.rules.model import ClaimSettings
from sunproof.units.dimension import NUMBER, Dimension
from sunproof.units.printing import unit_text
from sunproof.units.reading import Quantity
from sunproof.units.scales import Scale, scale_of, scale_to

# Units in which a figure may have been worked out, whatever unit it was then printed with.
_OTHER_UNITS = (
    *("1", "%", "degF", "degC", "K", "s", "min", "h", "J", "kJ", "MJ", "Wh", "kWh", "Btu"),
    *("W", "kW", "Btu/h", "W/m2", "Btu/(h ft2)", "W/K", "kJ/(h K)", "Btu/(h degF)"),
    *("W/(m2 K)", "kJ/(h m2 K)", "Btu/(h ft2 degF)", "J/(m2 K)", "kJ/(m2 K)"),
)


@dataclass(frozen=True)
class _Figure:
    """One claimed number."""

    fact: Declared
    index: int
    written: Quantity
    scale: Scale
    share: float
    """The tolerance is this share of the recomputed value, plus `slack`."""
    slack: float
    location: Location

    def claimed(self, scale: Scale) -> float:
        return self.written.number * scale.factor + scale.offset

    def allowed(self, recomputed: float, scale: Scale, most: float) -> float:
        size = abs(recomputed)
        tolerance = min(self.share * size + self.slack, most * size)
        return self.written.resolution / 2 * scale.factor + tolerance + TOLERANCE * size

    def recomputed(self, view: View) -> float:
        value = value_of(self.fact, view)
        assert isinstance(value, Number)
        there = not self.fact.each or self.index < view.scope.size(self.fact.each)
        return float(entry(value.nominal, self.index)) if there else math.nan


def claims_finding(test: TestRun, ruleset: str, settings: ClaimSettings) -> Finding | None:
    """Return the finding on a test's claims under a ruleset, if it makes any."""
    claims = test.test.claims.get(ruleset)
    if not claims:
        return None
    view, most = test.view(), max(settings.largest_tolerance, settings.tolerance)
    figures = list(_figures(claims, test, ruleset, settings))
    items = [_compared(figure, view, most) for figure in figures]
    items += _miscounts(claims, test, ruleset)
    if not items:
        return None
    missed = [index for index, item in enumerate(items[: len(figures)]) if item.outcome == "fail"]
    slips = test.call("slips", tuple, view.facts) if missed else ()
    for index in missed:
        explained = _by_slip(figures[index], view, slips, most) or _by_unit(
            figures[index], view, most
        )
        items[index] = replace(items[index], detail=explained or "No usual slip explains it.")
    rank = {"fail": 0, "missing": 1, "pass": 2}
    ranked = sorted(items, key=lambda item: (rank[item.outcome], item.margin or 0))
    kept = set(map(id, ranked[:MOST_ITEMS]))
    return Finding(
        rule=CLAIMS_RULE,
        title="The claimed results follow from the data",
        test=test.name,
        clause=None,
        level="shall",
        each="claim",
        remedy=None
        if ranked[0].outcome == "pass"
        else "Recalculate the figure, or correct the data.",
        counts=dict(Counter(item.outcome for item in items)),
        items=tuple(item for item in items if id(item) in kept),
        **vars(ranked[0]),
    )


def _figures(
    claims: Mapping[str, Claim], test: TestRun, ruleset: str, settings: ClaimSettings
) -> Iterator[_Figure]:
    numeric = {
        name: fact
        for name, fact in test.use.declared.items()
        if fact.fact.result and fact.fact.unit not in ("text", "truth")
    }
    for name, claim in claims.items():
        at = test.locate("claims", ruleset, name)
        if name not in numeric:
            raise InputError.at(
                at, f"'{name}' is not a result of this test", suggest(name, numeric)
            )
        fact = numeric[name]
        if not fact.each and len(claim.value) > 1:
            raise InputError.at(at, f"'{name}' is a single figure", "Give one value.")
        dimension = scale_of(unit_of(fact, test.view())).dimension
        try:
            share, slack = _tolerance(claim.tolerance, dimension, settings)
            for index, written in enumerate(claim.value):
                if written and written.bound:
                    raise ValueError(f"'{written.text}' is a bound; a claim must be a value")
                if written:
                    scale = scale_to(written.unit, dimension) if written.unit else Scale(dimension)
                    yield _Figure(fact, index, written, scale, share, slack, at)
        except ValueError as error:
            raise InputError.at(at, f"{name}: {error}") from None


def _tolerance(
    written: Quantity | None, dimension: Dimension, settings: ClaimSettings
) -> tuple[float, float]:
    if written is None:
        return settings.tolerance, 0
    if written.bound or written.number < 0:
        raise ValueError(f"the tolerance '{written.text}' must be a plain, positive value")
    if written.unit and written.dimension == NUMBER:
        return written.to("1"), 0
    return 0, written.measuring(dimension.difference)


def _compared(figure: _Figure, view: View, most: float) -> Evidence:
    label = figure.fact.name
    recomputed = figure.recomputed(view)
    if figure.fact.each and (items := view.items(figure.fact.each)) and figure.index < len(items):
        label += f", {item_label(items, figure.index, view.scope.clock)}"
    claimed = figure.claimed(figure.scale)
    found = Evidence(
        outcome="missing",
        summary=f"Claimed {figure.written.text}, but the data give no value.",
        value=finite(claimed),
        unit=figure.scale.dimension.unit,
        item=label,
        location=figure.location,
    )
    if math.isnan(recomputed):
        return found
    allowed = figure.allowed(recomputed, figure.scale, most)
    margin = allowed - abs(claimed - recomputed)
    printer = Printer(figure.scale.dimension, figure.written.unit or None, view.scope.clock, 4)
    return replace(
        found,
        outcome="pass" if margin >= 0 else "fail",
        summary=f"claimed {printer.number(claimed)}, recomputed {printer.number(recomputed)}; "
        f"they may differ by {printer.spread(allowed)}",
        limit=Limit(at_least=recomputed - allowed, at_most=recomputed + allowed),
        margin=margin,
    )


def _miscounts(claims: Mapping[str, Claim], test: TestRun, ruleset: str) -> Iterator[Evidence]:
    for name, claim in claims.items():
        each = test.use.declared[name].each
        if each and (size := test.view().scope.size(each)) != len(claim.value):
            yield Evidence(
                outcome="missing",
                summary=f"{len(claim.value)} values are claimed, but {size} were recomputed. "
                f"Give one for each {each}, or null.",
                item=name,
                location=test.locate("claims", ruleset, name),
            )


def _agrees(figure: _Figure, recomputed: float, scale: Scale, most: float) -> bool:
    return abs(figure.claimed(scale) - recomputed) <= figure.allowed(recomputed, scale, most)


def _by_slip(figure: _Figure, view: View, slips: Iterable[Slip[Any]], most: float) -> str | None:
    """Return the slips that would give the claimed figure, the closest first."""
    claimed = figure.claimed(figure.scale)
    tried = [(figure.recomputed(replace(view, facts=s.facts)), s.description) for s in slips]
    fitting = sorted(
        (abs(value - claimed), words)
        for value, words in tried
        if _agrees(figure, value, figure.scale, most)
    )
    return f"The claim agrees with {', or with '.join(w for _, w in fitting)}." if fitting else None


def _by_unit(figure: _Figure, view: View, most: float) -> str | None:
    recomputed = figure.recomputed(view)
    for unit in _OTHER_UNITS:
        if scale_of(unit).dimension.powers != figure.scale.dimension.powers:
            continue
        if _agrees(figure, recomputed, scale_to(unit, figure.scale.dimension), most):
            return f"The claim agrees if its number is in {unit_text(unit) or 'parts of 1'}."
    return None
