"""Results that no laboratory measured as they stand."""

import pandas as pd


def doubts(draft, file, change):
    table = pd.read_csv(draft.folder / file)
    change(table).to_csv(draft.folder / file, index=False)
    return {doubt.rule: doubt for doubt in draft.check().doubts}


def test_efficiencies_read_off_a_line_draw_a_remark(specimen):
    def on_the_line(points):
        x = (points["inlet (degC)"] - points["ambient (degC)"]) / points["irradiance (W/m2)"]
        return points.assign(efficiency=(0.8 - 4.4 * x).round(3))

    draft = specimen("round-robin-agreed")
    assert not doubts(draft, "points.csv", on_the_line)
    assert draft.finding("points-measured").outcome == "fail"


def test_laboratories_may_share_a_simulators_set_points(specimen):
    def under_simulators(points):
        irradiance = 800 + 50 * (points.index % 4)
        inlet = 30 + 20 * (points.index // 4 % 4)
        grid = {"irradiance (W/m2)": irradiance, "inlet (degC)": inlet, "ambient (degC)": 20}
        return points.assign(**grid)

    found = doubts(specimen("round-robin-agreed"), "points.csv", under_simulators)
    assert "laboratories-independent" not in found


def test_a_laboratory_under_two_spellings_is_named(specimen):
    def respelt(results):
        return results.replace({"laboratory": {"A": "Lab A", "B": "lab-a"}})

    found = doubts(specimen("precision-study"), "results.csv", respelt)
    assert found["laboratories-named-once"].detail == "The table has 'Lab A' and 'lab-a'."


def test_replicates_that_all_repeat_the_first_are_doubted(specimen):
    def repeated(results):
        return results.assign(
            absorptance=results.groupby("laboratory").absorptance.transform("first")
        )

    assert "replicates-vary" in doubts(specimen("precision-study"), "results.csv", repeated)


def test_an_uncertainty_in_percent_given_as_a_plain_number_is_doubted(specimen):
    def widened(results):
        return results.assign(**{"expanded uncertainty": 1.2})

    found = doubts(specimen("precision-study"), "results.csv", widened)
    assert set(found) == {"uncertainty-fits-results"}
