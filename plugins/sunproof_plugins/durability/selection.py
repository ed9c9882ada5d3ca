"""Which of a dossier's tests a comparison of efficiencies rests on."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from sunproof.plugin import Context, Model, OneOrMore, Run, suggest
from sunproof_plugins.collector.interface import CollectorEfficiency, Efficiency
from sunproof_plugins.durability.ageing import UNDATED, span_of
from sunproof_plugins.durability.exposure import CollectorExposure, ExposureInputs, Weathering


class DegradationInputs(Model):
    """Other tests of the dossier, by name. With one collector, none need be named."""

    baseline: str | None = None
    """By default, the earliest efficiency test."""
    retests: OneOrMore[str] = ()
    """By default, every other efficiency test."""
    exposures: OneOrMore[str] = ()
    """By default, every exposure but the preconditioning."""
    same_site: bool = True
    """Whether one laboratory ran all the efficiency tests."""


def thermal_tests(test: DegradationInputs, context: Context) -> dict[str, Efficiency]:
    """Return the baseline, then the retests in the order of time; nothing without a baseline."""
    known = {run.name: run.facts for run in context.runs(CollectorEfficiency)}
    spans = {name: span_of(facts, context.clock) for name, facts in known.items()}
    in_order = sorted(known, key=lambda name: spans[name] or UNDATED)
    _refuse_unknown(test.retests, known, "retests", "collector-efficiency", context)
    if test.baseline in test.retests:
        raise context.refuse(("retests",), "the baseline is no retest", "Take it off this list.")
    candidates = [name for name in in_order if name not in test.retests]
    if test.baseline:
        _refuse_unknown([test.baseline], known, "baseline", "collector-efficiency", context)
        baseline = test.baseline
    elif candidates and all(spans[name] for name in candidates):
        baseline = candidates[0]
    else:
        # Without dates, nothing says which test came first.
        return {}
    retests = [name for name in in_order if name in (test.retests or known) and name != baseline]
    return {name: known[name] for name in (baseline, *retests)}


def ageing_exposures(
    test: DegradationInputs, context: Context
) -> list[Run[ExposureInputs, Weathering]]:
    """Return the exposures that aged this collector. One collector is in one at a time."""
    known = {run.name: run for run in context.runs(CollectorExposure)}
    _refuse_unknown(test.exposures, known, "exposures", "collector-exposure", context)
    names = test.exposures or [name for name in known if not known[name].inputs.preconditioning]
    chosen = {name: known[name] for name in names}
    spans = {name: span_of(run.facts, context.clock) for name, run in chosen.items()}
    dated = sorted((span, name) for name, span in spans.items() if span)
    for (earlier, first), (later, second) in pairwise(dated):
        if later.first < earlier.last:
            raise context.refuse(
                ("exposures",),
                f"the exposures '{first}' and '{second}' overlap, so they are not of one collector",
                "List those of this collector under 'exposures', or correct their dates.",
            )
    return list(chosen.values())


def _refuse_unknown(
    names: Sequence[str], known: Collection[str], key: str, method: str, context: Context
) -> None:
    for name in names:
        if name not in known:
            raise context.refuse((key,), f"'{name}' is no test of {method}", suggest(name, known))
