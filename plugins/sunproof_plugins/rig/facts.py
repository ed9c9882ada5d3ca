"""The facts that thermal tests have in common, and short ways to declare others."""

from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias

from sunproof.physics import Fit
from sunproof.plugin import Fact, Means, Range, Signal

Trace: TypeAlias = Signal | Means | None
Figure: TypeAlias = float | None


def channel(unit: str, name: str) -> Fact:
    """Return the fact for a channel of the log or table."""
    return Fact(unit, name.replace("_", " ").capitalize(), needs=f"channels.{name}")


def coefficient(
    unit: str, title: str, possible: Range | None = None, *, headline: bool = False
) -> Fact:
    """Return the fact for a fitted result."""
    needs = "enough distinct points"
    return Fact(unit, title, result=True, needs=needs, possible=possible, headline=headline)


def rated(unit: str, title: str, possible: Range, **more: Any) -> Fact:
    """Return the fact for a figure of a rating, which is withheld while it is in doubt."""
    return Fact(unit, title, result=True, rating=True, possible=possible, **more)


def standard_error(unit: str, title: str) -> Fact:
    """Return the fact for a fitted result's standard error."""
    possible = Range(0, None, "it is the root of a variance")
    return Fact(unit, f"{title}, standard error", result=True, possible=possible)


def named(fit: Fit | None, *names: str) -> dict[str, Any]:
    """Return a fit's coefficients and their standard errors as facts with these names."""
    if fit is None:
        return {}
    facts = {}
    for name, value, error in zip(names, fit.coefficients, fit.standard_errors, strict=True):
        facts[name] = float(value)
        facts[f"{name}_standard_error"] = float(error)
    return facts


@dataclass(frozen=True, kw_only=True, eq=False)
class StreamFacts:
    """The signals of any test with a stream of fluid."""

    inlet_temperature: Annotated[Trace, channel("degC", "inlet_temperature")] = None
    outlet_temperature: Annotated[Trace, channel("degC", "outlet_temperature")] = None
    ambient_temperature: Annotated[Trace, channel("degC", "ambient_temperature")] = None
    mass_flow: Annotated[Trace, channel("kg/s", "mass_flow")] = None
    pressure_drop: Annotated[Trace, channel("Pa", "pressure_drop")] = None
    inlet_pressure: Annotated[Trace, channel("Pa", "inlet_pressure")] = None
    barometric_pressure: Annotated[Trace, channel("Pa", "barometric_pressure")] = None
    nozzle_absolute_pressure: Annotated[Trace, channel("Pa", "nozzle_absolute_pressure")] = None
    nozzle_temperature: Annotated[Trace, channel("degC", "nozzle_temperature")] = None
    nozzle_wet_bulb_temperature: Annotated[
        Trace, channel("degC", "nozzle_wet_bulb_temperature")
    ] = None
    nozzle_velocity: Annotated[
        Trace, Fact("m/s", "Throat velocity", needs="the nozzle and its channels")
    ] = None
