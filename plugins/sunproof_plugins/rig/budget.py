"""One result's uncertainty from the declared instrument accuracies, with its budget."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.physics import Calculation, ErrorSource, propagate
from sunproof.plugin import Array, Fact, Items, Listed, Reading

BUDGET = Listed("Uncertainty budget (k = 2)")


@dataclass(frozen=True, kw_only=True, eq=False)
class Shares(Items):
    """What each source of error adds to a result's uncertainty."""

    error_kind: Annotated[Sequence[str], Fact("text", "Kind")]
    share_of_result: Annotated[Array, Fact("1", "Share of the result", show="%")]


@dataclass(frozen=True)
class Estimate:
    """A result. Where an accuracy is undeclared it has no uncertainty, and a note says so."""

    value: Reading
    shares: Shares | None = None
    notes: tuple[str, ...] = ()


def undeclared_note(sources: Sequence[str]) -> str:
    """Return the report's note for a result that has no uncertainty for want of these sources."""
    return f"No uncertainty: no accuracy is known for {', '.join(sources)}."


def estimate(calculation: Calculation, sources: Sequence[ErrorSource]) -> Estimate:
    """Return a calculation's result with its expanded uncertainty."""
    no_errors = {source.name: np.zeros(()) for source in sources}
    value = float(np.asarray(calculation(no_errors)))
    if not math.isfinite(value):
        return Estimate(Reading())
    if undeclared := [source.name.lower() for source in sources if np.isnan(source.size).any()]:
        return Estimate(Reading(value), notes=(undeclared_note(undeclared),))
    budget = propagate(calculation, sources)
    shares = Shares(
        labels=list(budget.shares),
        error_kind=["random" if source.random else "systematic" for source in sources],
        share_of_result=np.array(list(budget.shares.values())) / abs(value),
    )
    return Estimate(Reading(value, float(budget.expanded)), shares)
