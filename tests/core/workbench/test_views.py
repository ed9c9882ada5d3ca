"""Forms from models, and what is sent of a log."""

import itertools

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from sunproof.clock import Clock
from sunproof.files.folder import Folder
from sunproof.judge.checking import CheckRequest, check_folder
from sunproof.registry import installed
from sunproof.workbench.form import form_of
from sunproof.workbench.places import place_of
from sunproof.workbench.series import evenly_thinned, instant_of, on_clock
from sunproof.workbench.timeline import logs_of
from support import bench, kettle

REGISTRY = installed().with_plugins([kettle])
STEADY = {"id": "steady", "each": "period", "value": "deviation(power)", "at_most": "50 W"}


def by_name(fields):
    return {field["name"]: field for field in fields}


def judged(folder, power, periods=()):
    bench.write_ruleset(folder, [{**STEADY, "title": "Power is steady"}])
    bench.write_dossier(folder, power=power, tests={"first": bench.boil(periods=periods)})
    return check_folder(Folder(folder), "dossier.yaml", CheckRequest(registry=REGISTRY), "")


def test_a_strangers_plugin_gets_a_form(tmp_path):
    bench.write_ruleset(tmp_path, [{"value": "device.volume", "at_most": "2 l"}])
    content = {
        "rulesets": ["house.yaml"],
        "device": {"class": "kettle"},
        "tests": {"first": {"method": "boil"}},
    }
    form = form_of(content, Folder(tmp_path), REGISTRY, None)
    device = by_name(by_name(form["sections"])["device"]["fields"])
    assert (device["volume"]["unit"], device["cordless"]["choices"]) == ("l", ["true", "false"])
    test = by_name(form["tests"][0]["fields"])
    assert list(by_name(test["log"]["channels"])) == ["power", "temperature"]
    assert list(by_name(test["periods"]["entry"]["fields"])) == ["start", "duration"]
    assert form["wanted"] == ["device.volume"]


@given(
    st.lists(st.floats(-1e6, 1e6) | st.just(np.nan), min_size=1, max_size=400), st.integers(1, 20)
)
def test_thinning_keeps_each_pieces_extremes_and_gaps(values, pieces):
    values = np.array(values)
    rows = evenly_thinned(values, pieces)
    assert len(rows) <= 3 * pieces + 2
    cuts = np.linspace(0, len(values), pieces + 1).astype(int)
    for first, stop in itertools.pairwise(cuts):
        whole, kept = values[first:stop], values[rows[(rows >= first) & (rows < stop)]]
        for reduce in (np.fmin.reduce, np.fmax.reduce):
            np.testing.assert_equal(reduce(kept, initial=np.nan), reduce(whole, initial=np.nan))
        assert np.isnan(kept).any() == np.isnan(whole).any()


def test_a_long_log_sends_what_the_screen_can_show_with_its_one_peak(tmp_path):
    power = [1000 + row % 7 for row in range(20_000)]
    power[12_345] = 3000
    (log,) = logs_of(judged(tmp_path, power).run)
    view = log.view(None, 200)
    drawn = view["channels"][0]["y"]
    assert (len(drawn) <= 602, max(drawn), min(drawn)) == (True, 3000, 1000)
    assert view["crowded"] and not view["periods"]


def test_the_timeline_shows_periods_limits_gaps_and_what_excluded_the_rest(tmp_path):
    power = [1000] * 9 + [1300] + [1000] * 9 + [None] * 4 + [1000] * 8
    power[1:3] = [990, 1010]
    (log,) = logs_of(judged(tmp_path, power).run)
    view = log.view(None, 300)
    start = view["span"][0]

    def seconds(span):
        return [round((edge - start) / 10_000) * 10 for edge in span]

    assert [seconds((p["start"], p["end"])) for p in view["periods"]] == [
        [0, 60],
        [120, 180],
        [240, 300],
    ]
    assert {(band["channel"], band["low"], band["high"]) for band in view["bands"]} == {
        ("power", 950, 1050)
    }
    assert [seconds(gap) for gap in view["gaps"]] == [[180, 230]]
    lanes = {lane["rule"]: [seconds(s) for s in lane["stretches"]] for lane in view["exclusions"]}
    assert (lanes["Power is steady"], lanes["Too little data to judge"]) == (
        [[60, 120]],
        [[180, 240]],
    )
    assert None in view["channels"][0]["y"]


def test_a_finding_leads_to_its_row_its_channel_and_its_band(tmp_path):
    checked = judged(tmp_path, [1000] * 3 + [1300] + [1000] * 3, periods=[(0, 60)])
    place = place_of(checked.report.judgements[0].findings[0], checked.run)
    assert place["rows"][place["marked"]][:3] == ["log.csv, line 5", "2026-03-02 10:00:30", "1300"]
    assert place["channels"] == ["power"]
    (band,) = logs_of(checked.run)[0].view(place["span"], 100)["bands"]
    assert (band["low"], band["high"]) == (1000, 1100)


def test_times_are_on_the_dossiers_clock_on_both_sides_of_summer_time():
    clock = Clock.named("Europe/Berlin")
    change = 1_774_746_000.0  # 2026-03-29 01:00 UTC
    shown = on_clock([change - 1, change], clock)
    assert (shown / 1000 - change).tolist() == [3599, 7200]
    assert [instant_of(time, clock) for time in shown] == [change - 1, change]
