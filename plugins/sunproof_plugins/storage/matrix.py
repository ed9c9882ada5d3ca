"""Which of the prescribed charges and discharges a dossier holds."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import (
    Array,
    Context,
    Fact,
    Facts,
    Items,
    Listed,
    Method,
    Model,
    Plot,
    Series,
    Unit,
    quantity_text,
)
from sunproof_plugins.storage.device import Store, store_of
from sunproof_plugins.storage.step import RESPONSE_AXIS, TIME_AXIS, StepResponse
from sunproof_plugins.storage.step_facts import StoreStepTest

Steps = tuple[Annotated[float, Unit("K", above=0)], ...]


class MatrixSettings(Model):
    fill_times: tuple[Annotated[float, Unit("s", above=0)], ...] = ()
    liquid_steps: Steps = ()
    air_steps: Steps = ()
    rounding: Annotated[float, Unit("1", at_least=0, show="%")] = 0.01
    """How far a stated step or fill time may lie from the prescribed one, as in another unit."""


@dataclass(frozen=True, kw_only=True, eq=False)
class MatrixCells(Items):
    filled_by: Annotated[Sequence[str], Fact("text", "Test")]


@dataclass(frozen=True, kw_only=True, eq=False)
class MatrixFacts(Facts):
    cell: Annotated[MatrixCells | None, Listed("The test matrix")] = None
    absent_cells: Annotated[float | None, Fact("1", "Cells without a test")] = None
    absent: Annotated[str | None, Fact("text", "Those cells")] = None
    initial_temperature_spread: Annotated[
        float | None,
        Fact(
            "K",
            "Spread of the steps' lower temperatures",
            needs="a log of the time before each step",
        ),
    ] = None


class Matrix(Method[Model, MatrixSettings, MatrixFacts]):
    title = "Test matrix"
    needs_keys = ()
    whole_dossier = True

    def calculate(self, test: Model, settings: MatrixSettings, context: Context) -> MatrixFacts:
        """Name the tests that fill each cell of TN 899, Appendix B, 8.4."""
        runs = context.runs(StepResponse)
        tests = {
            cell.label: [run for run in runs if cell.holds(run.inputs, settings.rounding)]
            for cell in _prescribed(store_of(context), settings)
        }
        filled_by = {label: ", ".join(run.name for run in cell) for label, cell in tests.items()}
        levels = [
            np.array([run.facts.lower_inlet_temperature for run in cell], dtype=float)
            for cell in tests.values()
            if cell
        ]
        absent = [label for label, names in filled_by.items() if not names]
        return MatrixFacts(
            cell=MatrixCells(labels=list(filled_by), filled_by=list(filled_by.values())),
            absent_cells=len(absent) if filled_by else None,
            absent="; ".join(absent),
            initial_temperature_spread=narrowest_spread(levels),
        )

    def plots(
        self, test: Model, settings: MatrixSettings, context: Context, facts: MatrixFacts
    ) -> Iterator[Plot]:
        curves = [
            Series(run.name, *run.facts.response)
            for run in context.runs(StepResponse)
            if run.facts.response
        ]
        if curves:
            yield Plot("All responses", TIME_AXIS, RESPONSE_AXIS, curves)


@dataclass(frozen=True)
class PrescribedStep:
    """One cell of the matrix: a fill time [s], a step [K], and a charge or a discharge."""

    fill_time: float
    step: float
    direction: str

    @property
    def label(self) -> str:
        """The cell as the report names it."""
        return f"{self.direction} by {self.step:g} K in {quantity_text(self.fill_time, 's', 'h')}"

    def holds(self, test: StoreStepTest, rounding: float) -> bool:
        """Return whether a test was run as this cell prescribes."""
        return (
            test.direction == self.direction
            and math.isclose(test.step or 0, self.step, rel_tol=rounding)
            and math.isclose(test.fill_time or 0, self.fill_time, rel_tol=rounding)
        )


def _prescribed(store: Store, settings: MatrixSettings) -> list[PrescribedStep]:
    """Return the cells for a store. A latent store's design time replaces the fill times."""
    steps = settings.air_steps if store.device_class == "air-storage" else settings.liquid_steps
    fill_times = settings.fill_times
    if store.kind == "latent" and store.design_time:
        fill_times = (store.design_time,)
    combinations = itertools.product(fill_times, steps, ("charge", "discharge"))
    return [PrescribedStep(*combination) for combination in combinations]


def narrowest_spread(levels: Sequence[Array]) -> float:
    """Return the narrowest range [K] that holds one of the temperatures of each cell.

    A dossier may hold the matrix at several initial temperatures; one whole set is enough.
    """
    if not levels:
        return np.nan
    spreads = [
        max(np.min(cell[cell >= lowest], initial=np.inf) for cell in levels) - lowest
        for lowest in np.concatenate(levels)
    ]
    return min((float(spread) for spread in spreads if np.isfinite(spread)), default=np.nan)
