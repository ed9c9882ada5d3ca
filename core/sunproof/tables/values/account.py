"""What the report is to say about the values of one file."""

from dataclasses import replace
from typing import Literal

import numpy as np

from sunproof.errors import Problem
from sunproof.signals import Array, Indices
from sunproof.tables.data import Blanked, FileSummary
from sunproof.tables.lines import Lines, lines_text


class Account:
    """Collects notes, gaps and blanked readings while one file's channels are converted."""

    def __init__(self, lines: Lines) -> None:
        self._lines = lines
        self._notes: list[str] = []
        self._unsettled: list[Problem] = []
        self._blanked: list[Blanked] = []
        self._gap_rows: dict[str, list[Indices]] = {}

    def note(self, *sentences: str) -> None:
        """Say how something was read."""
        self._notes += sentences

    def unsettled(self, problem: Problem) -> None:
        """Say that something was read in one of two ways, and nothing shows which is right."""
        self._unsettled.append(problem)

    def blanked(
        self,
        channel: str,
        key: Literal["gaps", "valid", "calibration"],
        rows: Indices,
        why: str,
        values: Array | None = None,
    ) -> None:
        """Say that a key of the dossier has turned some readings into gaps."""
        if len(rows):
            count = "1 reading" if len(rows) == 1 else f"{len(rows)} readings"
            where = lines_text(self._lines.at(rows))
            sentence = f"{channel}: {count} {why}, taken as missing ({where})."
            values = np.full(len(rows), np.nan) if values is None else values
            self._blanked.append(Blanked(channel, key, self._lines.at(rows), values, sentence))
            self.note(sentence)

    def count_gaps(self, channel: str, values: Array) -> None:
        """Count the gaps in one of a channel's finished columns."""
        if len(rows := np.flatnonzero(np.isnan(values))):
            self._gap_rows.setdefault(channel, []).append(rows)

    def added_to(self, summary: FileSummary) -> FileSummary:
        """Return a file's summary with all that was collected."""
        gap_lines = {
            channel: self._lines.at(rows[0] if len(rows) == 1 else np.unique(np.concatenate(rows)))
            for channel, rows in self._gap_rows.items()
        }
        channels_at: dict[str, list[str]] = {}
        for channel, lines in gap_lines.items():
            channels_at.setdefault(lines_text(lines), []).append(channel)
        places = [f"No reading of {', '.join(names)} on {at}." for at, names in channels_at.items()]
        return replace(
            summary.noting(*dict.fromkeys(self._notes), *places).doubting(*self._unsettled),
            gaps={channel: sum(map(len, rows)) for channel, rows in self._gap_rows.items()},
            gap_lines=gap_lines,
            blanked=tuple(self._blanked),
        )
