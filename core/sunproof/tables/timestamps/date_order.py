"""Whether the day, the month or the year comes first in the dates of a source's files."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.clock import DAY, HOUR, Clock
from sunproof.errors import InputError
from sunproof.tables.cells.dates import ORDERS, Stamps
from sunproof.tables.lines import Lines

_USUAL_WITH_DOTS = "day-first"
_MUCH_SHORTER = 10  # times, for the span of a log in one order against its span in another
_DAYS_THAT_DECIDE = 3
_ROWS_A_DAY = 3  # fewer may be monthly readings, each on the same day of its month
_SETTLE = "'order' under time settles it."


@dataclass(frozen=True)
class DateOrder:
    """The orders that remain for all files, and what the report says about the choice."""

    orders: tuple[str, ...] = ()
    note: str = ""
    unsettled: bool = False
    """Whether another order fits the rows better, though not so as to decide it."""


@dataclass(frozen=True)
class _Calendar:
    """How the rows of all files lie in one order."""

    days: int
    span: float
    """From the first day to the last [days]."""
    rows: int
    crosses_midnight: bool


def settle_order(files: Sequence[Mapping[str, Stamps]], *, is_log: bool) -> DateOrder:
    """Return the order of the dates, as far as they show it.

    An order must fit every date of every file. Of those that do, a log takes the one in which it
    runs on through midnight. Dates with dots are usually day-first, but loggers write them with
    two-digit years in any order; so these take an order that makes days of what were months.
    """
    dated = [readings for readings in files if "" not in readings]
    orders = tuple(order for order in ORDERS if all(order in readings for readings in dated))
    if not dated or not orders:
        return DateOrder()
    samples = [readings[orders[0]] for readings in dated]
    dotted = all(stamps.dotted for stamps in samples)
    short_years = dotted and any(stamps.short_year for stamps in samples)
    if len(orders) == 1:
        unusual = dotted and orders != (_USUAL_WITH_DOTS,)
        return _decided(orders[0], "no other order fits them") if unusual else DateOrder(orders)
    calendars = {order: _calendar([readings[order] for readings in dated]) for order in orders}
    usual, shortest = orders[0], min(orders, key=lambda order: calendars[order].span)
    best = calendars[shortest]
    others = [calendar for order, calendar in calendars.items() if order != shortest]
    stands_out = (
        is_log
        and best.rows >= _ROWS_A_DAY * best.days
        and all(0 < best.span * _MUCH_SHORTER <= other.span for other in others)
    )
    if dotted and shortest == usual and (stands_out or not short_years):
        return DateOrder((usual,))
    if stands_out and best.crosses_midnight:
        return _decided(shortest, "the log then runs on through midnight")
    if not dotted:
        return DateOrder(orders)
    if not short_years:
        return DateOrder((usual,))
    if stands_out and best.days >= _DAYS_THAT_DECIDE:
        return _decided(shortest, "that puts them days apart, not months or years")
    if stands_out:
        note = f"The dates were read {usual}, but read {shortest} they lie much closer together."
        return DateOrder((usual,), note, unsettled=True)
    return DateOrder((usual,), f"Dates with two-digit years were read {usual}; {_SETTLE}")


def _decided(order: str, reason: str) -> DateOrder:
    note = f"The dates were read {order}, as {reason}. To overrule it, give 'order'."
    return DateOrder((order,), note)


def _calendar(files: Sequence[Stamps]) -> _Calendar:
    seconds = np.concatenate([stamps.seconds for stamps in files])
    seconds = np.sort(seconds[np.isfinite(seconds)], kind="stable")
    if not len(seconds):
        return _Calendar(0, 0.0, 0, crosses_midnight=False)
    day = seconds // DAY
    new_day = np.flatnonzero(np.diff(day))
    crosses = bool((seconds[new_day + 1] - seconds[new_day] <= HOUR).any())
    return _Calendar(len(new_day) + 1, float(day[-1] - day[0]), len(seconds), crosses)


def choose_stamps(readings: Mapping[str, Stamps], shared: DateOrder, lines: Lines) -> Stamps:
    """Return the one reading of a file's times, or refuse a date that has several."""
    orders = [order for order in readings if order in shared.orders] or list(readings)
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
