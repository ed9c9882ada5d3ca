"""Which of the prescribed charges and discharges a dossier holds."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated

from sunproof.plugin import (
    Axis,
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
from sunproof_plugins.storage.device import store_of
from sunproof_plugins.storage.step import TIME, StepResponse

Steps = tuple[Annotated[float, Unit("K", above=0)], ...]
_ROUNDING = 0.01  # a nominal value that was converted from another unit


class MatrixSettings(Model):
    fill_times: tuple[Annotated[float, Unit("s", above=0)], ...] = ()
    liquid_steps: Steps = ()
    air_steps: Steps = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class Cells(Items):
    filled_by: Annotated[Sequence[str], Fact("text", "Test")]


@dataclass(frozen=True, kw_only=True, eq=False)
class MatrixFacts(Facts):
    cell: Annotated[Cells | None, Listed("The test matrix")] = None
    absent_cells: Annotated[float | None, Fact("1", "Cells without a test")] = None
    absent: Annotated[str | None, Fact("text", "Those cells")] = None


class Matrix(Method[Model, MatrixSettings, MatrixFacts]):
    title = "Test matrix"
    whole_dossier = True

    def calculate(self, test: Model, settings: MatrixSettings, context: Context) -> MatrixFacts:
        store = store_of(context)
        steps = settings.air_steps if store.device_class == "air-storage" else settings.liquid_steps
        times = (
            (store.design_time,)
            if store.kind == "latent" and store.design_time
            else settings.fill_times
        )
        runs, cells = context.runs(StepResponse), {}
        for time, step, direction in itertools.product(times, steps, ("charge", "discharge")):
            names = (
                run.name
                for run in runs
                if run.inputs.direction == direction
                and math.isclose(run.inputs.step or 0, step, rel_tol=_ROUNDING)
                and math.isclose(run.inputs.fill_time or 0, time, rel_tol=_ROUNDING)
            )
            cells[f"{direction} by {step:g} K in {quantity_text(time, 's', 'h')}"] = ", ".join(
                names
            )
        absent = [label for label, names in cells.items() if not names]
        return MatrixFacts(
            cell=Cells(labels=list(cells), filled_by=list(cells.values())),
            absent_cells=len(absent) if cells else None,
            absent="; ".join(absent),
        )

    def plots(
        self, test: Model, settings: MatrixSettings, context: Context, facts: MatrixFacts
    ) -> Iterator[Plot]:
        if curves := [
            Series(run.name, *run.facts.response)
            for run in context.runs(StepResponse)
            if run.facts.response
        ]:
            yield Plot("All responses", TIME, Axis("(Outlet − lower temperature) / step"), curves)
