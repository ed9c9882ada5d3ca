"""Declaring, cutting and searching the periods of a log."""

from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof.plugin import (
    Data,
    DeclaredPeriod,
    Items,
    Location,
    Screening,
    Spans,
    Timeline,
    find_periods,
)


def log(time, marks=None):
    time = np.asarray(time, dtype=float)
    return Data(len(time), lambda row: Location("a"), {}, time=time, timeline=Timeline(time, marks))


BROKEN = log([*range(0, 130, 10), *range(500, 580, 10)])


def test_intervals_begin_anew_after_a_gap():
    assert Spans.intervals(BROKEN, 60).start.tolist() == [0, 60, 500]


def test_rows_that_are_means_cover_their_own_step():
    assert Spans.intervals(log(range(10, 70, 10), "end"), 30).start.tolist() == [0, 30]


def test_intervals_keep_within_declared_periods_and_do_not_repeat_their_overlap():
    periods = [DeclaredPeriod(start=10.0, duration=45), DeclaredPeriod(start=40.0, end=100.0)]
    spans = Spans.intervals(BROKEN, 20, within=Spans.declared(BROKEN, periods))
    assert spans.start.tolist() == [10, 30, 55, 75]


def test_candidates_overlap_but_span_no_gap():
    assert Spans.candidates(BROKEN, 60, 30).start.tolist() == [0, 30, 60, 500, 510]


@pytest.mark.parametrize("rows", [[], [0]])
def test_a_log_too_short_to_cut_has_no_periods(rows):
    for spans in (Spans.intervals(log(rows), 60), Spans.candidates(log(rows), 60, 30)):
        assert len(spans) == len(spans.rate(np.zeros(len(rows)))) == 0


@pytest.mark.parametrize("marks", [None, "start", "end"])
def test_the_rate_is_a_ramps_slope_and_unknown_across_a_gap(marks):
    data = log(range(0, 310, 10), marks)
    values = 20 + 0.05 * data.time
    values[20] = np.nan
    rate = Spans(data, np.array([30.0, 170]), np.array([90.0, 230])).rate(values)
    assert rate[0] == pytest.approx(0.05)
    assert np.isnan(rate[1])


@given(st.lists(st.sampled_from(["rejected", "accepted", "preferred"]), min_size=25, max_size=25))
def test_the_search_takes_admitted_periods_until_no_other_fits(states):
    candidates = Spans.candidates(log(range(0, 280, 10)), 30, 10)
    states = np.array(states)
    screening = Screening(states != "rejected", states == "preferred")
    context = SimpleNamespace(screen=lambda each, items: screening)
    found = find_periods(context, "period", candidates, lambda spans: Items(**spans.identity()))

    taken = np.searchsorted(candidates.start, found.start)
    assert screening.accepted[taken].all()
    assert (np.diff(found.start) >= 30).all()
    overlaps = abs(candidates.start[:, None] - found.start) < 30
    assert overlaps[screening.accepted].any(axis=1).all()
    # No merely accepted period has pushed a preferred one out.
    assert overlaps[screening.preferred][:, screening.preferred[taken]].any(axis=1).all()
