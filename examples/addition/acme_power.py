"""Adds to the built-in collector test the power that Acme's buyers ask about."""

from dataclasses import dataclass
from typing import Annotated, Any

from sunproof.hooks import hookimpl
from sunproof.plugin import Addition, Context, Fact, Facts, Range, Run

SUNPROOF_API = 2
POWER = Range(-2000, 1000, "no more heat than sunlight")


@dataclass(frozen=True, kw_only=True, eq=False)
class Power(Facts):
    at_50_k: Annotated[
        float | None, Fact("W/m2", "Power at 1000 W/m² and 50 K", result=True, possible=POWER)
    ] = None


def calculate(run: Run[Any, Any], context: Context) -> Power:
    intercept, slope = run.fact("intercept"), run.fact("slope")
    if intercept is None or slope is None:
        return Power()
    return Power(at_50_k=1000 * intercept - 50 * slope)


@hookimpl
def sunproof_additions() -> dict[str, Addition[Power]]:
    return {"acme-power": Addition("collector-efficiency", Power, calculate)}
