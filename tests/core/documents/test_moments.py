from datetime import datetime

import pytest

from sunproof.documents.moments import parse_moment


@pytest.mark.parametrize(
    "day",
    [
        "2026-5-4",
        "4.5.2026",
        "2026/05/04",
        "4 May 2026",
        "04-MAY-2026",
        "May 4th, 2026",
        "4. Mai 2026",
    ],
)
def test_a_date_with_one_reading_is_read(day):
    assert parse_moment(day) == datetime(2026, 5, 4)
    assert parse_moment(f"{day} 9:30") == datetime(2026, 5, 4, 9, 30)


@pytest.mark.parametrize("day", ["04/05/2026", "4.5.26", "31 June 2026", "4 Maybe 2026"])
def test_an_ambiguous_or_impossible_date_is_refused(day):
    with pytest.raises(ValueError, match="is not a date"):
        parse_moment(day)
