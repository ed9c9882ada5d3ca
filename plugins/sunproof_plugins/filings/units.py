"""The units in which filings are written, and their rounding."""

import numpy as np

KILOWATT_HOUR = 3.6e6
"""J."""


PERCENT = 0.01

_NOISE = 1e-9  # of a digit; a half that binary arithmetic has left just short still rounds up


def rounded(value: float, digit: float) -> float:
    """Return a value to the nearest `digit`. A half goes up, as on paper."""
    return float(np.floor(value / digit + 0.5 + _NOISE) * digit)
