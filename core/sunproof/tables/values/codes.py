"""The numbers that loggers write when they have no reading."""

import contextlib
from collections.abc import Sequence

import numpy as np

from sunproof.signals import Array, Indices
from sunproof.tables.cells.kinds import is_unit
from sunproof.units.dimension import TEMPERATURE
from sunproof.units.scales import Scale, scale_of

_DEAD = (
    *(-999, -999.9, -999.99, -9999, -9999.9, -9999.99, -99999, -999999, -888.88),
    *(-6999, -7999, -8190, -(2**31), 2**31 - 1),
)
_OVERLOAD = 9e36
# These could be true readings, so they count only where no other reading comes near.
_DEAD_THERMOMETER = (-127, -99.99, -99.9, -99, -88.8, 888.8, 999, 999.9, 3276.7, 6999, 7999)
_DEAD_IF_FAR = (999999, 99999, 9999.99, 9999.9, 9999)
_LIKE_CODES = (0, -1, 99, -9, *_DEAD, *_DEAD_THERMOMETER, *_DEAD_IF_FAR)
_NEAR_DEGREES = 5
_NEAR_SHARE = 2 / 3
_STEADY_PRESSURE = 99999  # a column of nothing else may be in Pa


def is_thermometer(unit: Scale | str) -> bool:
    """Return whether a unit is one of temperatures or their differences."""
    if isinstance(unit, str):
        return is_unit(unit) and is_thermometer(scale_of(unit))
    return unit.dimension.difference == TEMPERATURE.difference


def declared_rows(values: Array, codes: Sequence[str]) -> Indices:
    """Return the rows of the numbers that the dossier lists under `gaps`."""
    numbers = []
    for code in codes:
        with contextlib.suppress(ValueError):  # a word, which has become a gap already
            numbers.append(float(code.replace(",", ".")))
    return np.flatnonzero(np.isin(values, numbers)) if numbers else np.empty(0, np.intp)


def unless_like_codes(values: Array) -> Array:
    """Return numbers with NaN for those that people write for "none": 0, −1, 99, 9999 and so on."""
    return np.where(np.isin(values, _LIKE_CODES), np.nan, values)


def blank_dead(values: Array, own_codes: Sequence[float], *, thermometer: bool) -> None:
    """Turn overloads, a format's own codes and the usual ones into NaN, in place."""
    low = np.fmin.reduce(values, initial=0)
    high = np.fmax.reduce(values, initial=0)
    if low <= max(code for code in _DEAD if code < 0) or high >= max(_DEAD):
        values[np.isin(values, _DEAD) | (np.abs(values) >= _OVERLOAD)] = np.nan
    for code in (*_DEAD_IF_FAR, *own_codes, *(_DEAD_THERMOMETER if thermometer else ())):
        if low <= code <= high:
            _blank_if_far(values, code, thermometer=thermometer)


def _blank_if_far(values: Array, code: float, *, thermometer: bool) -> None:
    coded = values == code
    if not coded.any() or (code == _STEADY_PRESSURE and not thermometer and coded.all()):
        return
    near = _NEAR_DEGREES if thermometer else abs(code) * _NEAR_SHARE
    if not (np.abs(values[~coded] - code) < near).any():
        values[coded] = np.nan
