"""The one-dimensional mixing model of a store (NBS TN 899, 3.3).

M = 0 is a fully mixed store, and M → ∞ is plug flow.
"""

import math
from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from sunproof.plugin import Array

ComplexArray: TypeAlias = NDArray[np.complexfloating]

# Abate and Whitt's Euler summation: the terms summed, the further partial sums averaged, and the
# damping A, whose error is e^−A = 1e-8.
_TERMS = 60
_AVERAGED = 12
_DAMPING = 18.4

_SEARCHED = np.geomspace(0.01, 300, 46)
_SEARCH_ROUNDS = 3
_VALUES_PER_ROUND = 9
_FITTED_POINTS = 60
_FEWEST_POINTS = 3


def transfer_function(s: ComplexArray, mixing: float) -> ComplexArray:
    """Return ω(s), the Laplace transform of eq. 30: the outlet's answer to a pulse at the inlet."""
    root = np.sqrt(1 + 2 * s / mixing)
    reflected = (1 - root) ** 2 * np.exp(-2 * mixing * root)
    return np.asarray(4 * root * np.exp(mixing * (1 - root)) / ((1 + root) ** 2 - reflected))


def inverse_laplace(transform: Callable[[ComplexArray], ComplexArray], time: Array) -> Array:
    """Return the function with this Laplace transform at times above zero (Abate and Whitt)."""
    order = np.arange(_TERMS + _AVERAGED + 1)
    s = (_DAMPING + 2j * np.pi * order) / (2 * time[:, None])
    terms = transform(s).real * (-1.0) ** order
    terms[:, 0] /= 2
    partial_sums = np.cumsum(terms, axis=1)[:, _TERMS:]
    weights = np.array([math.comb(_AVERAGED, k) for k in range(_AVERAGED + 1)]) / 2**_AVERAGED
    return np.asarray(np.exp(_DAMPING / 2) / time * (partial_sums @ weights))


def step_response(time: Array, mixing: float) -> Array:
    """Return β, the outlet's share of a step at the inlet, at times above zero in fill times.

    Eq. 31's series loses all its digits for a large M, so this inverts its Laplace transform.
    """
    return inverse_laplace(lambda s: transfer_function(s, mixing) / s, time)


def thinned(time: Array, response: Array) -> tuple[Array, Array]:
    """Return enough of a response's known points after the step to fit a model to."""
    usable = (time > 0) & np.isfinite(time + response)
    stride = max(1, len(time) // _FITTED_POINTS)
    return time[usable][::stride], response[usable][::stride]


def fitted_mixing(time: Array, response: Array) -> float:
    """Return the M whose response fits best. 0.01 and 300 stand for the two limits."""
    time, response = thinned(time, response)
    if len(time) < _FEWEST_POINTS:
        return np.nan
    candidates = _SEARCHED
    for _ in range(_SEARCH_ROUNDS):
        misses = [np.sum((step_response(time, mixing) - response) ** 2) for mixing in candidates]
        best = int(np.argmin(misses))
        found = float(candidates[best])
        neighbours = candidates[max(best - 1, 0) : best + 2]
        candidates = np.geomspace(neighbours[0], neighbours[-1], _VALUES_PER_ROUND)
    return found
