from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.figure import Figure

from sunproof.clock import Clock
from sunproof.plugin import Axis, Plot, Reading, Series, Stretches
from sunproof.reports.drawing.days import day_panels
from sunproof.reports.drawing.figure import draw
from sunproof.reports.drawing.layers import draw_layers

DAY, HOUR = 86_400, 3600
CLOCK = Clock.named("UTC-05:00")


def log(days, length=900, tested=None):
    """Return a plot of a log that runs day and night, with a period at each day's noon."""
    time = 5 * HOUR + np.arange(0, days * DAY, 600.0)
    noons = 17 * HOUR + DAY * np.array(range(days) if tested is None else tested)
    layers = [Stretches("Periods", noons, noons + length), Series("Log", time, np.sin(time))]
    return Plot("The log", Axis("Time", "instant"), Axis("Irradiance", "W/m2"), layers)


def test_a_log_is_drawn_day_by_day_around_its_periods():
    panels = day_panels(log(3), CLOCK)
    assert [panel.day for panel in panels] == ["1970-01-01", "1970-01-02", "1970-01-03"]
    assert CLOCK.span_text(panels[1].start, panels[1].end) == "1970-01-02 10:00–14:14:59"
    assert "1970-01-03 [UTC-05:00]" in "".join(
        ElementTree.fromstring(draw(log(3), CLOCK)).itertext()
    )


def test_of_a_long_log_only_the_days_with_periods_are_drawn():
    assert [panel.day for panel in day_panels(log(60, tested=[40]), CLOCK)] == ["1970-02-10"]


@pytest.mark.parametrize("plot", [log(1), log(3, length=6 * HOUR), log(60)])
def test_a_log_stays_whole_where_days_apart_would_not_help(plot):
    assert day_panels(plot, CLOCK) == []


@pytest.mark.parametrize("style", ["bars", "points"])
def test_a_result_that_is_only_a_bound_is_drawn_at_the_bound(style):
    values = [Reading(0.4), Reading.between(low=1.0), Reading.between(high=0.1)]
    plot = Plot(
        "Set", Axis("Hose"), Axis("Set", show="%"), [Series("Result", [0, 1, 2], values, style)]
    )
    axes = Figure().subplots()
    draw_layers(axes, plot)
    drawn = {tuple(point) for line in axes.lines for point in line.get_xydata().round(9).tolist()}
    assert {(1, 100), (2, 10)} <= drawn
