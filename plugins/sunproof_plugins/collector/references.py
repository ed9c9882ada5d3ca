"""The other tests on which a calculation for a collector rests."""

from typing import Any, TypeVar

from sunproof.plugin import Context, Facts, Method, Model, Run, suggest
from sunproof_plugins.collector.modifier import IncidenceModifier

InputsT = TypeVar("InputsT", bound=Model)
FactsT = TypeVar("FactsT", bound=Facts)


def chosen_run(
    method: type[Method[InputsT, Any, FactsT]], name: str | None, key: str, context: Context
) -> Run[InputsT, FactsT] | None:
    """Return the test named at `key`, or the only one of its method."""
    runs = {run.name: run for run in context.runs(method)}
    if name is None and len(runs) < 2:
        return next(iter(runs.values()), None)
    if name not in runs:
        message = f"'{key}' must name one of the dossier's tests of {method.title.lower()}"
        raise context.refuse((key,), message, suggest(name or "", runs))
    return runs[name or ""]


def known_b0(context: Context) -> float:
    """Return the modifier's coefficient: the last one measured, or else the device's own."""
    runs = context.runs(IncidenceModifier)
    b0 = runs[-1].facts.b0 if runs else getattr(context.device, "b0", None)
    return float("nan") if b0 is None else float(b0)
