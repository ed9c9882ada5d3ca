"""The other tests on which a calculation for a collector rests."""

from typing import Any, TypeVar

from sunproof.physics import Modifier, SecantModifier
from sunproof.plugin import Context, Facts, Method, Model, Run, suggest
from sunproof_plugins.collector.device import collector_of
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


def known_modifier(context: Context) -> Modifier | None:
    """Return the modifier that all of the dossier's tests of it give, or else the device's b0."""
    runs = context.runs(IncidenceModifier)
    if runs:
        return next((run.facts.combined for run in runs if run.facts.combined), None)
    collector = collector_of(context)
    if collector.b0 is None or collector.optics == "two-plane":
        return None
    return SecantModifier(float(collector.b0))
