"""The one-dimensional mixing model of a store (NBS TN 899, 3.3).

M = 0 is a fully mixed store, and M → ∞ is plug flow.
"""

import math

import numpy as np

from sunproof.plugin import Array

_TERMS, _AVERAGED, _DAMPING = 60, 12, 18.4
_RANGE = np.geomspace(0.01, 300, 46)
_FITTED_POINTS = 60


def step_response(time: Array, mixing: float) -> Array:
    """Return the outlet's share of a step at the inlet, at times above zero in fill times.

    Eq. 31's series loses all its digits for a large M, so this inverts the same model's Laplace
    transform, by Abate and Whitt's Euler summation.
    """
    order = np.arange(_TERMS + _AVERAGED + 1)
    s = (_DAMPING + 2j * np.pi * order) / (2 * time[:, None])
    root = np.sqrt(1 + 2 * s / mixing)
    transfer = 4 * root * np.exp(mixing * (1 - root))
    transfer /= (1 + root) ** 2 - (1 - root) ** 2 * np.exp(-2 * mixing * root)
    terms = (transfer / s).real * (-1.0) ** order
    terms[:, 0] /= 2
    weights = np.array([math.comb(_AVERAGED, k) for k in range(_AVERAGED + 1)]) / 2**_AVERAGED
    return np.asarray(
        np.exp(_DAMPING / 2) / time * (np.cumsum(terms, axis=1)[:, _TERMS:] @ weights)
    )


def fitted_mixing(time: Array, response: Array) -> float:
    """Return the M whose response fits best. 0.01 and 300 stand for the two limits."""
    stride = max(1, len(time) // _FITTED_POINTS)
    time, response = time[time > 0][::stride], response[time > 0][::stride]
    if len(time) < 3 or not np.isfinite(time + response).all():
        return np.nan
    options = _RANGE
    for _ in range(3):
        best = int(np.argmin([np.sum((step_response(time, m) - response) ** 2) for m in options]))
        found = float(options[best])
        options = np.geomspace(
            options[max(best - 1, 0)], options[min(best + 1, len(options) - 1)], 9
        )
    return found
