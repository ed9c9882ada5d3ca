"""From a raw signal to the quantity that it stands for."""

import functools
from collections.abc import Sequence

import numpy as np

from sunproof.signals import Array

_MILLIVOLTS = {"v": 1e3, "volt": 1e3, "volts": 1e3, "vdc": 1e3, "mv": 1.0, "uv": 1e-3, "μv": 1e-3}
# Straight lines between points this far apart [K] follow a reference function to within 1 mK.
_TABLE_STEP = 0.1


def apply_polynomial(signal: Array, coefficients: Sequence[float]) -> Array:
    """Return c0 + c1·x + c2·x² + …; NaN beyond a turning point.

    There the curve doubles back, and would give a failed sensor's signal a likely value. The
    branch that counts is the one on which the median signal lies.
    """
    polynomial = np.polynomial.polynomial  # numpy imports it on first use
    with np.errstate(over="ignore", invalid="ignore"):
        values = np.asarray(polynomial.polyval(signal, coefficients), dtype=np.float64)
    values[~np.isfinite(values)] = np.nan
    roots = polynomial.polyroots(polynomial.polyder(coefficients))
    turning_points = np.real(roots[np.isreal(roots)])
    if len(turning_points) and np.isfinite(signal).any():
        usual = np.nanmedian(signal)
        values[signal < turning_points[turning_points < usual].max(initial=-np.inf)] = np.nan
        values[signal > turning_points[turning_points > usual].min(initial=np.inf)] = np.nan
    return values


def polynomial_text(coefficients: Sequence[float]) -> str:
    """Return a polynomial as `−0.35 + 1·x + 0.002·x^2`."""
    powers = ["", "·x", *(f"·x^{power}" for power in range(2, len(coefficients)))]
    terms = [f"{c:.10g}{x}" for c, x in zip(coefficients, powers, strict=True) if c]
    return " + ".join(terms).replace("+ -", "- ")


def millivolts_in(unit: str) -> float | None:
    """Return how many mV a unit of voltage is; None for anything else."""
    return _MILLIVOLTS.get(unit.strip().casefold())


def thermocouple_temperature(letter: str, emf: Array, cold_junction: Array | float) -> Array:
    """Return the temperature [°C] of a thermocouple's tip, by the ITS-90 reference functions.

    Units: emf mV, cold_junction °C. By the law of intermediate temperatures,
    E(tip) = emf + E(cold junction). The result is NaN beyond the range of the type.
    """
    temperatures, emfs, first_unique = _reference_table(letter)
    against_ice = emf + np.interp(cold_junction, temperatures, emfs, left=np.nan, right=np.nan)
    tip: Array = np.interp(
        against_ice, emfs[first_unique:], temperatures[first_unique:], left=np.nan, right=np.nan
    )
    return tip


@functools.cache
def _reference_table(letter: str) -> tuple[Array, Array, int]:
    """Return temperatures, their emfs, and the first row from which an emf has one temperature."""
    import thermocouple_its90

    kind = thermocouple_its90.get(letter)
    low, high = kind.range
    temperatures = np.linspace(low, high, round((high - low) / _TABLE_STEP) + 1)
    emfs = np.array([kind.emf(float(temperature)) for temperature in temperatures])
    return temperatures, emfs, int(np.argmax(emfs >= kind.invertible_emf_range[0]))


def transmittance_of(absorbance: Array) -> Array:
    """Return the share of light that passes, τ = 10^−A, from the decadic absorbance A."""
    with np.errstate(over="ignore"):
        share: Array = 10.0**-absorbance
    return np.where(np.isfinite(share), share, np.nan)
