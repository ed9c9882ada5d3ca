"""Whether the day, the month or the year comes first in a file's dates."""

from collections.abc import Mapping, Sequence

import numpy as np

from sunproof.clock import Clock
from sunproof.errors import InputError
from sunproof.tables.cells.dates import ORDERS, Stamps
from sunproof.tables.lines import Lines


def shared_orders(files: Sequence[Mapping[str, Stamps]]) -> set[str]:
    """Return the orders that fit every file in which the order plays a part."""
    return set(ORDERS).intersection(*(readings for readings in files if "" not in readings))


def choose_stamps(readings: Mapping[str, Stamps], shared: set[str], lines: Lines) -> Stamps:
    """Return the one reading of a file's times, or refuse a date that has several."""
    orders = [order for order in readings if order in shared] or list(readings)
    first = readings[orders[0]]
    for order in orders[1:]:
        other = readings[order].seconds
        differing = np.flatnonzero(np.isfinite(other) & (other != first.seconds))
        if len(differing):
            row = int(differing[0])
            days = (f"{Clock().text(readings[o].seconds[row])[:10]} ({o})" for o in orders)
            raise InputError.at(
                lines.locate(row),
                f"this date is ambiguous: it may be {' or '.join(days)}",
                f"Add {' or '.join(repr(f'order: {o}') for o in orders)} to time, as in "
                f"'time: {{column: …, order: {orders[0]}}}'.",
            )
    return first
