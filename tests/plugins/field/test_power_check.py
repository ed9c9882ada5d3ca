"""The power check against SunPeek's hours and simulated fields."""

from dataclasses import replace

import numpy as np
import pytest

from sunproof import InputError
from sunproof_plugins.field.device import FieldCollector
from sunproof_plugins.field.formulas import GrossCoefficients, optical_gain, thermal_loss
from support.collectors import values
from support.fields import ARRAY, BESIDES_LIGHT, headline, judged, simulator

ARCON = GrossCoefficients(
    eta0_beam=0.745, diffuse_modifier=0.93, a1=2.067, a2=0.009, a5=7313, a8=1e-7
)


def estimated_power(formula, collector, share, *, total, beam, modifier, excess, warming):
    gain = optical_gain(formula, collector, share, total=total, beam=beam, beam_modifier=modifier)
    return gain - thermal_loss(formula, collector, excess=excess, warming=warming)


@pytest.mark.parametrize(
    ("beam", "diffuse", "modifier", "fluid", "ambient", "warming", "power"),
    [
        (689.8307, 292.3379, 0.9902, 81.3600, 18.4912, 3.5059, 538.77),
        (642.7844, 156.1806, 0.9570, 75.0321, 15.4835, 3.5343, 404.31),
        (779.1710, 95.8298, 0.9575, 73.6680, 17.3130, 3.7709, 469.46),
    ],
)
def test_formula_2_gives_the_hours_of_sunpeek(
    beam, diffuse, modifier, fluid, ambient, warming, power
):
    hour = {
        "total": beam + diffuse,
        "beam": beam,
        "modifier": modifier,
        "excess": fluid - ambient,
        "warming": warming / 3600,
    }
    assert estimated_power(2, ARCON, 0.15, **hour) == pytest.approx(power, abs=0.1)


@pytest.mark.parametrize(
    ("formula", "power"), [(1, 737.18 - 206.7 - 90), (3, 0.745 * 850 - 206.7 - 10)]
)
def test_the_other_formulas_at_normal_incidence(formula, power):
    hour = {"total": 1000, "beam": 850, "modifier": 1, "excess": 100, "warming": 0}
    assert estimated_power(formula, ARCON, 0.15, **hour) == pytest.approx(power, abs=0.01)


@pytest.mark.parametrize(("factor", "verdict"), [(0.94, "compliant"), (0.96, "non-compliant")])
def test_a_field_at_95_percent_passes_only_below_that_factor(specimen, factor, verdict):
    report = specimen("district-field").set("tests.power.safety_factor", factor).check()
    assert report.verdict == verdict
    assert values(report.judgements[0], "power")["power_ratio"] == pytest.approx(0.95, abs=0.005)


def test_too_few_hours_decide_nothing(specimen):
    draft = specimen("district-field")
    log = draft.folder / "field.csv"
    log.write_text("".join(log.read_text().splitlines(keepends=True)[: 3 * 144]))
    assert draft.check().verdict == "incomplete"


def test_without_knowledge_of_shading_nothing_is_decided(specimen):
    assert specimen("district-field").remove("device.rows").check().verdict == "incomplete"


def by_angle(*modifiers):
    return dict(zip(range(10, 90, 10), modifiers, strict=True))


def test_a_steady_state_sheet_gives_the_kd_and_beam_efficiency_of_sunpeek():
    savo = FieldCollector(
        eta0=0.812,
        transverse_modifiers=by_angle(1, 1, 1, 0.99, 0.97, 0.91, 0.75, 0.42),
        longitudinal_modifiers=by_angle(1, 1, 1, 0.99, 0.98, 0.94, 0.84, 0.59),
    )
    found = GrossCoefficients.of(savo, 0.15)
    assert (found.diffuse_modifier, found.eta0_beam) == pytest.approx((0.92202, 0.82161), abs=3e-4)


def test_a_sheet_with_a_beam_efficiency_must_print_its_own_kd():
    assert np.isnan(
        GrossCoefficients.of(FieldCollector(eta0_beam=0.8, b0=0.1), 0.15).diffuse_modifier
    )


def test_a_sheet_on_aperture_area_gives_the_estimate_of_the_same_sheet_on_gross(tmp_path):
    sheet = replace(ARRAY, eta0_beam=0.975, a1=3, a2=0.01, a5=10_000).sheet
    sheet |= {"reference_area": "aperture", "aperture_area": "8 m2", "gross_area": "10 m2"}
    field = judged(tmp_path, simulator.simulate(ARRAY), device={"collector": sheet})
    assert field.results["power_ratio"] == pytest.approx(1, abs=0.005)
    assert "by 0.800" in field.notes


def test_an_aperture_without_its_reference_is_refused_and_a_reference_needs_both_areas(specimen):
    draft = specimen("district-field").set("device.collector.aperture_area", "9 m2")
    with pytest.raises(InputError, match="reference_area"):
        draft.check()
    assert draft.set("device.collector.reference_area", "aperture").check().verdict == "incomplete"


@pytest.mark.parametrize(("tube_axis", "plane"), [("slope", 0), ("horizontal", 1)])
def test_each_table_of_modifiers_acts_in_its_own_plane(tmp_path, tube_axis, plane):
    # In the valid hours the sun moves far across the slope, and little along it.
    tables = [{"50 deg": 0.95, "80 deg": 0.5}, {"10 deg": 0.8, "80 deg": 0.5}]
    sheet = {key: value for key, value in ARRAY.sheet.items() if key != "b0"}
    sheet["transverse_modifiers"] = tables[1 - plane]
    sheet["longitudinal_modifiers"] = tables[plane]
    log = simulator.simulate(ARRAY)
    estimates = [
        judged(tmp_path, log, device={"collector": sheet | {"tube_axis": axis}}).results
        for axis in (tube_axis, {"slope": "horizontal", "horizontal": "slope"}[tube_axis])
    ]
    assert estimates[0]["estimated_power"] < estimates[1]["estimated_power"] - 5


TRACKER = simulator.Array(tilt=15, rotation_limit=25, b0=0.25)


def test_a_limited_tracker_on_a_sloping_axis_meets_its_estimate_only_with_its_limit(tmp_path):
    log = simulator.simulate(TRACKER)
    limited, unlimited = (
        judged(tmp_path, log, TRACKER, test={"tracking": "one-axis", "rotation_limit": limit})
        for limit in ("25 deg", None)
    )
    assert limited.results["power_ratio"] == pytest.approx(1, abs=0.004)
    assert unlimited.results["power_ratio"] < 0.994
    assert "follow the sun ideally" in limited.notes


def test_a_logged_rotation_takes_the_place_of_the_ideal(tmp_path):
    channels = (*BESIDES_LIGHT, "tracker_angle")
    log = simulator.simulate(TRACKER)
    field = judged(tmp_path, log, TRACKER, channels=channels, test={"tracking": "one-axis"})
    assert field.results["power_ratio"] == pytest.approx(1, abs=0.004)
    assert "ideally" not in field.notes


@pytest.mark.parametrize(
    ("formula", "light", "modelled", "within"),
    [
        (1, ["irradiance"], None, 0.015),
        (2, ["irradiance", "diffuse_irradiance"], None, 0.005),
        (2, ["irradiance", "direct_normal_irradiance"], None, 0.005),
        (2, ["irradiance"], "from the total in the plane", 0.015),
        (1, ["horizontal_irradiance"], "all, from the horizontal", 0.05),
        (2, ["horizontal_irradiance", "horizontal_diffuse_irradiance"], "all, from", 0.05),
        (2, ["horizontal_irradiance", "direct_normal_irradiance"], "diffuse, from", 0.05),
    ],
)
def test_irradiance_that_no_sensor_gives_is_modelled_and_marked(
    tmp_path, formula, light, modelled, within
):
    field = judged(tmp_path, simulator.simulate(ARRAY), light=light, test={"formula": formula})
    assert field.report.verdict == "compliant"
    assert field.results["power_ratio"] == pytest.approx(1, abs=within)
    assert field.finding("irradiance-measured").outcome == ("fail" if modelled else "pass")
    assert (modelled or "None") in str(field.results["modelled_irradiance"])


def test_a_low_sun_shades_the_field(tmp_path):
    log = simulator.simulate(ARRAY)
    free, hemmed_in = (
        judged(tmp_path, log, device={"rows": None, "lowest_sun": elevation}).results["valid_hours"]
        for elevation in ("10 deg", "50 deg")
    )
    # The sun stands above 50° from about 9:30 to 13:45, which holds three clock hours.
    assert (free, hemmed_in) == (pytest.approx(48, abs=8), 3 * 8)


def test_nothing_is_said_of_valid_hours_while_validity_is_undecided(tmp_path):
    channels = [name for name in BESIDES_LIGHT if name != "wind_speed"]
    field = judged(tmp_path, simulator.simulate(ARRAY), channels=channels, plots=True)
    assert field.report.verdict == "incomplete"
    assert {name for name, value in field.results.items() if value} == {
        "logged_hours",
        "safety_factor",
    }
    assert "valid" not in field.table("logged_hour")["validity"]
    assert "undecided: wind-maximum" in field.table("logged_hour")["validity"]
    assert not field.report.judgements[0].tests[0].plots


def test_every_hour_is_in_the_report_with_why_it_is_not_valid(tmp_path):
    log = simulator.simulate(ARRAY, 48)
    log.loc[(log.day == 1) & (log.hour > 11) & (log.hour < 12), "wind_speed"] = 14
    log.loc[(log.day == 2) & (log.hour == 11.5), "wind_speed"] = np.nan
    field = judged(tmp_path, log)
    table = field.table("logged_hour")
    why = dict(zip((label[:16] for label in table["labels"]), table["validity"], strict=True))
    assert len(why) == field.results["logged_hours"] == 48 * 12
    assert table["validity"].count("valid") == field.results["valid_hours"]
    assert why["2026-05-02 11:00"] == "fails: wind-maximum"
    assert why["2026-05-03 11:00"] == "undecided: wind-maximum"
    assert why["2026-05-03 06:00"] == "fails: irradiance-minimum"


def a_bad_half(tmp_path, **period):
    log = simulator.simulate(ARRAY, optics=lambda log: np.where(log.day < 3, 0.7, 1))
    period = {"start": "2026-05-01", "end": "2026-05-04", "reason": "Air in the rows"} | period
    return judged(tmp_path, log, test={"left_out": [period]})


def test_a_period_left_out_is_listed_and_the_verdict_without_it_qualifies_the_headline(tmp_path):
    field = a_bad_half(tmp_path)
    periods = field.table("left_out")
    assert field.report.verdict == "compliant"
    assert field.results["power_ratio"] == pytest.approx(1, abs=0.01)
    assert field.results["verdict_with_left_out"] == "fails"
    assert field.results["ratio_with_left_out"] < 0.87
    hours = field.results["hours_with_left_out"] - field.results["valid_hours"]
    assert (periods["reason"], periods["hours_left_out"]) == (("Air in the rows",), (hours,))
    assert field.table("logged_hour")["validity"].count("left out: Air in the rows") == hours
    assert "fails with the periods left out" in headline(field.report, tmp_path)


@pytest.mark.parametrize(
    ("period", "words"), [({"reason": " "}, "reason"), ({"end": "2026-05-01"}, "after 'start'")]
)
def test_a_period_needs_a_reason_and_a_length(tmp_path, period, words):
    with pytest.raises(InputError, match=words):
        a_bad_half(tmp_path, **period)


@pytest.mark.parametrize(("factor", "qualified"), [(0.87, False), (0.86, True)])
def test_a_lenient_safety_factor_qualifies_the_headline(specimen, tmp_path, factor, qualified):
    report = specimen("district-field").set("tests.power.safety_factor", factor).check()
    assert report.verdict == "compliant"
    assert ("lenient safety factor" in headline(report, tmp_path)) == qualified


def test_a_plot_marks_each_hour_as_valid_or_not(specimen):
    report = specimen("tracking-field").check(plots=True)
    (record,) = report.judgements[0].tests
    plot = next(plot for plot in record.plots if plot.title == "Which hours count")
    counts = {series.label: len(series.x) for series in plot.layers}
    results = report.judgements[0].results["power"]
    assert counts["Valid"] == results["valid_hours"].value
    assert (
        counts["Valid"] + counts["Left out by the dossier"] == results["hours_with_left_out"].value
    )
    assert counts["Kept out by a rule"] > 0
