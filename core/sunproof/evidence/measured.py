"""Measured? Constants that stand where a measurement must."""

from collections.abc import Iterator

import numpy as np

from sunproof.evidence.subject import Subject, Suspicion
from sunproof.units.printing import quantity_text


def stated_channels(subject: Subject) -> Iterator[Suspicion]:
    """Yield the channels that must be measured, and are typed in the manifest."""
    for test in subject.tests:
        for read in test.sources:
            for channel in sorted(read.takes.measured_channels & read.data.columns.keys()):
                if read.data.columns[channel].stated:
                    yield Suspicion(
                        test.name,
                        channel,
                        subject.locate(*read.key, "channels", channel),
                        f"{channel} is a typed constant, but this test must measure it.",
                    )


def constant_columns(subject: Subject) -> Iterator[Suspicion]:
    """Yield the quantities under test whose column holds one value from top to bottom."""
    for test in subject.tests:
        for read in test.sources:
            for channel in sorted(read.takes.varying_channels & read.data.columns.keys()):
                column = read.data.columns[channel]
                lowest = np.fmin.reduce(column.values, initial=np.nan)
                if column.stated or lowest != np.fmax.reduce(column.values, initial=np.nan):
                    continue
                rows = np.flatnonzero(~np.isnan(column.values))
                yield Suspicion(
                    test.name,
                    channel,
                    read.data.locate(int(rows[0])),
                    f"{channel} is {quantity_text(lowest, column.unit)} in all {len(rows)} rows. "
                    "A set point or a pasted figure in place of the reading?",
                    count=len(rows),
                )
