"""The steady-state fit of ISO 9806: η = η0 − a1 ΔT/G − a2 ΔT²/G, with wind terms if unglazed."""

from dataclasses import replace
from typing import Any

import numpy as np

from sunproof.physics import COVERAGE, Fit, least_squares
from sunproof.plugin import Array, Reading
from sunproof_plugins.collector.facts import Efficiency
from sunproof_plugins.collector.uncertainty import Errors, Measured, readings
from sunproof_plugins.rig.facts import named


def with_iso_fit(
    facts: Efficiency, errors: Errors, reference_wind: float, *, unglazed: bool
) -> Efficiency:
    """Return the facts with the ordinary fit and, where uncertainties are known, the weighted."""
    points = errors.periods
    wind = points.mean_wind - reference_wind
    names = ["eta0", "a1", "a3", "a4", "a6"] if unglazed else ["eta0", "a1", "a2"]

    def terms(read: Measured) -> list[Array]:
        x = read.excess / read.irradiance
        every = {
            "eta0": np.ones(len(x)),
            "a1": -x,
            "a2": -x * read.excess,
            "a3": -x * wind,
            "a4": points.net_longwave / read.irradiance,
            "a6": -wind,
        }
        return [every[name] for name in names]

    def fitted(read: Measured, uncertainty: Array | None = None) -> Fit | None:
        observed = np.where(points.distinct, read.efficiency, np.nan)
        return least_squares(terms(read), observed, uncertainty=uncertainty)

    read = Measured(
        points.efficiency, points.mean_excess, points.reduced_temperature, points.mean_irradiance
    )
    if facts.line is None or (fit := fitted(read)) is None:
        return facts
    # These would be mistaken for η0, a1 and a2.
    others = (f"curve_c{n}{suffix}" for n in range(3) for suffix in ("", "_standard_error"))
    found: dict[str, Any] = dict.fromkeys(others) | {"a2": 0.0}
    if "a2" in names and fit.coefficients[names.index("a2")] < 0:
        names.remove("a2")
        fit = fitted(read) or fit
        found["notes"] = (*facts.notes, "a2 came out negative, so the fit was repeated without it.")
    found |= named(fit, *names)
    if not errors.undeclared:
        found |= zip(names, readings(fit, errors.of_fit(fitted, len(names))), strict=True)
        residual = errors.of_points(lambda moved: moved.efficiency - fit.predict(terms(moved)))
        weights = residual.expanded / COVERAGE
        if (weighted := fitted(read, weights)) is not None:
            # The weighted fit's own covariance takes a shared bias for noise that averages out.
            bias = errors.of_fit(lambda moved: fitted(moved, weights), len(names)).expanded
            spread = np.hypot(
                bias, COVERAGE * weighted.standard_errors * weighted.residual_deviation
            )
            both = dict(zip(names, map(Reading, weighted.coefficients, spread), strict=True))
            found |= {f"weighted_{name}": both.get(name, 0.0) for name in ("eta0", "a1", "a2")}
    return replace(facts, **found)
