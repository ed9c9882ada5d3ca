"""Finding periods in whole campaigns, and what a log without any still shows."""

import numpy as np
import pytest

from support.campaigns import campaign
from support.collectors import Copy, failed, finding, rig, values


def optimised(judgement):
    return any("nearest noon" in note for note in judgement.tests[0].notes)


def iso_days(tmp_path, inlets):
    days = [
        rig.Rig().run(rig.Rig().weather(f"2026-04-{20 + day} 10:25", 200, step=60), inlet)
        for day, inlet in enumerate(inlets)
    ]
    copy = Copy(tmp_path).simulate(days)
    copy.manifest["rulesets"] = ["iso-9806-2017"]
    return copy


@pytest.mark.parametrize("seed", range(1, 9))
def test_a_campaign_that_holds_a_valid_series_fails_no_rule(tmp_path, seed):
    copy, _ = campaign(tmp_path, seed)
    assert failed(copy.judge()) == set()


def test_set_points_that_chain_into_one_level_are_told_apart(tmp_path):
    judgement = iso_days(tmp_path, (11, 30, 34, 38, 60)).judge()
    assert (failed(judgement), optimised(judgement)) == (set(), True)
    assert finding(judgement, "inlet-levels").value == 4


def test_the_optimised_choice_ignores_the_efficiency(tmp_path):
    copy = iso_days(tmp_path, (11, 30, 34, 38, 60))
    before = copy.judge().tests[0].tables[0].labels
    copy.log["dT [K]"] *= 1 + 0.02 * np.sin(np.arange(len(copy.log)) / 40)
    assert copy.judge().tests[0].tables[0].labels == before


def house_rules(copy, rule):
    path = copy.folder.parent / "house.yaml"
    head = "format: 1\nid: house\ntitle: House\nextends: nbs-tn899-collector\n"
    path.write_text(f"{head}rules:\n  - {{id: own, title: Own, {rule}}}\n")
    return copy.judge(rulesets=[str(path)])


def test_a_rule_of_ones_own_on_some_period_guides_the_search(tmp_path):
    judgement = house_rules(Copy(tmp_path), "value: min(from_noon), at_most: -55 min")
    assert (judgement.verdict, optimised(judgement)) == ("compliant", True)


def test_a_rule_on_the_efficiency_does_not_guide_the_search(tmp_path):
    copy = Copy(tmp_path)
    copy.log.loc[:60, "dT [K]"] *= 1.1
    assert failed(house_rules(copy, "value: max(efficiency), at_least: 0.8")) == {"own"}


def test_periods_that_lack_a_record_are_passed_over(tmp_path):
    copy = Copy(tmp_path)
    copy.log.loc[195:200, "Tout [degC]"] = np.nan
    copy.log.loc[copy.log.time.between("2026-04-21 11:30", "2026-04-21 12:02"), "dp [Pa]"] = np.nan
    assert copy.judge().verdict == "compliant"


def test_without_a_valid_series_the_report_says_that_none_exists(tmp_path):
    judgement = iso_days(tmp_path, (11, 30, 34, 60)).judge()
    assert "inlet-levels" in failed(judgement)
    assert any(note.startswith("No choice of periods") for note in judgement.tests[0].notes)


def test_without_a_steady_period_the_nearest_misses_are_shown_and_settle_nothing(tmp_path):
    copy = Copy(tmp_path)
    true_efficiency = values(copy.judge())["efficiency"]
    copy.log["flow [kg/s]"] *= 1 + 0.02 * (-1) ** np.arange(len(copy.log))
    report = copy.report(plots=True)
    judgement = report.judgements[0]
    (table,) = (table for table in judgement.tests[0].tables if "indicative" in table.title)
    columns = {column.name: column for column in table.columns}
    found = columns["indicative_efficiency"].values
    assert (min(found), max(found)) == pytest.approx(
        (min(true_efficiency), max(true_efficiency)), abs=0.02
    )
    assert all("flow-stability: 2." in text for text in columns["missed_limits"].texts)
    assert "Indicative efficiency" in [plot.title for plot in judgement.tests[0].plots]
    assert (values(judgement)["point_count"], values(judgement)["intercept"]) == (0, None)
    assert finding(judgement, "efficiency-curve").outcome == "missing"
    assert "misses flow-stability: 2." in finding(judgement, "point-count").detail
