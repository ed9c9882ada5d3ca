"""All channels of a source on the rows of one logger."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.errors import InputError
from sunproof.signals import Array, Signal
from sunproof.tables.data import Column, Data, FileSummary
from sunproof.tables.merge.loggers import Logger, join_loggers
from sunproof.tables.merge.rates import common_timeline, resample, rows_at
from sunproof.tables.request import Request, Slot
from sunproof.tables.spec import Channel, Source
from sunproof.tables.timestamps.timed import TimedColumns


def merge(source: Source, sets: Iterable[tuple[Request, Iterable[TimedColumns]]]) -> Data:
    """Return a source's data, given the files of each of its requests."""
    loggers: list[Logger] = []
    summaries: list[FileSummary] = []
    request_of: dict[str, Request] = {}
    for request, files in sets:
        joined, read = join_loggers(files, request)
        loggers += joined
        summaries += read
        request_of |= dict.fromkeys(request.channels, request)
    rows = _CommonRows(loggers, _base(loggers))
    table = rows.base.table
    columns: dict[str, Column] = {}
    texts: dict[str, list[str]] = {}
    for name, channel in source.channels.items():
        if request_of[name].units[name] == "text":
            texts[name] = rows.texts(Slot(name, channel.named[0]))
        elif channel.value is not None:
            columns[name] = _constant(name, request_of[name], table.rows)
        else:
            columns[name] = rows.column(name, channel)
    timeline = rows.base.timeline
    return Data(table.rows, table.locate, columns, texts, table.time, timeline, tuple(summaries))


def _base(loggers: Sequence[Logger]) -> Logger:
    """Return the logger whose rows become the source's."""
    timelines = [logger.timeline for logger in loggers if logger.timeline]
    timeline = common_timeline(timelines) if timelines else None
    return next(logger for logger in loggers if logger.timeline is timeline)


def _constant(name: str, request: Request, rows: int) -> Column:
    channel = request.channels[name]
    try:
        quantity = channel.constant()
        unit = quantity.dimension.unit if request.units[name] == "any" else request.units[name]
        value = float(quantity.to(unit)) * channel.scale
    except ValueError as error:
        at = request.locate("channels", name, "value")
        raise InputError.at(at, f"{name}: {error}", "Write a number with its unit.") from None
    return Column((np.full(rows, value),), unit, stated=True)


@dataclass(frozen=True, eq=False)
class _CommonRows:
    """Brings any logger's columns onto the rows of the base."""

    loggers: Sequence[Logger]
    base: Logger

    def column(self, name: str, channel: Channel) -> Column:
        sensors = [Slot(name, column) for column in channel.sensors]
        minimum, maximum = (
            self._values(Slot(name, column), self.base) if column else None
            for column in (channel.minimum, channel.maximum)
        )
        return Column(
            tuple(self._values(slot, self.base) for slot in sensors),
            self._logger_of(sensors[0]).units[name],
            minimum=minimum,
            maximum=maximum,
            logged=self._as_logged(sensors),
            derived=bool(channel.terms),
        )

    def texts(self, slot: Slot) -> list[str]:
        logger = self._logger_of(slot)
        cells: list[str] = logger.table.texts[slot].to_list()
        if logger is self.base or logger.timeline is None or self.base.timeline is None:
            return cells
        rows = rows_at(logger.timeline, self.base.timeline)
        return ["" if row < 0 else cells[row] for row in rows]

    def _as_logged(self, sensors: Sequence[Slot]) -> Signal | None:
        """Return a channel on the rows of its slowest logger, unless that is the base."""
        slowest = max(
            map(self._logger_of, sensors),
            key=lambda logger: logger.timeline.step if logger.timeline else 0,
        )
        if slowest is self.base or slowest.timeline is None:
            return None
        values = [self._values(slot, slowest) for slot in sensors]
        return Signal(slowest.timeline, np.mean(values, axis=0))

    def _values(self, slot: Slot, onto: Logger) -> Array:
        logger = self._logger_of(slot)
        values = logger.table.numbers[slot]
        if logger is onto or logger.timeline is None or onto.timeline is None:
            return values
        return resample(values, logger.timeline, onto.timeline)

    def _logger_of(self, slot: Slot) -> Logger:
        return next(
            logger
            for logger in self.loggers
            if slot in logger.table.numbers or slot in logger.table.texts
        )
