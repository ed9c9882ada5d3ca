"""The label of a hot water tank, against Annexes II and IX of Regulation (EU) No 812/2013."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof_plugins.storage.energy_class import EnergyClasses
from support.collectors import failed, values

CLASSES = EnergyClasses(exponent=0.4, classes={"A": (8.5, 4.25), "B": (12, 5.93)}, worst_class="C")


@pytest.fixture
def tank(specimen):
    def judged(litres=200, **keys):
        draft = specimen("labelled-tank").set("device.volume", f"{litres} l")
        return draft.set("tests.label", {"method": "storage-standing-loss", **keys}).check()

    return judged


def units(*watts):
    return [{"standing_loss": f"{loss} W", "volume": "200 l"} for loss in watts]


def notes(report):
    return " ".join(note for test in report.judgements[0].tests for note in test.notes)


def test_a_supplier_may_not_use_the_tolerance(tank):
    report = tank(standing_loss="63.5 W", declared_loss="61 W", declared_class="B")
    assert failed(report.judgements[0]) == {"supplier-loss", "supplier-class"}


def test_an_authority_applies_it(tank):
    report = tank(
        standing_loss="63.5 W", declared_loss="61 W", declared_class="B", tested_by="authority"
    )
    assert report.verdict == "compliant"


def test_an_authority_holds_the_declared_loss_to_the_limit_and_not_the_measured(tank):
    keys = {"standing_loss": "88 W", "tested_by": "authority"}
    assert tank(declared_loss="86 W", **keys).verdict == "compliant"
    assert failed(tank(declared_loss="87 W", **keys).judgements[0]) == {"declared-loss-limit"}


@pytest.mark.parametrize(
    ("further", "verdict"),
    [
        ((), "incomplete"),
        ((60, 60), "incomplete"),
        ((60, 63, 66), "compliant"),
        ((60, 63, 67), "non-compliant"),
        ((60, 60, 60, 60), "incomplete"),
    ],
)
def test_after_a_miss_the_mean_of_three_more_units_decides(tank, further, verdict):
    keys = {"standing_loss": "70 W", "declared_loss": "60 W", "tested_by": "authority"}
    assert tank(further_units=units(*further), **keys).verdict == verdict


def test_a_suppliers_worst_tank_counts(tank):
    report = tank(standing_loss="55 W", declared_loss="55 W", further_units=units(54, 57))
    assert values(report.judgements[0], "label")["standing_loss"] == 57
    assert report.verdict == "non-compliant"


@pytest.mark.parametrize("measure", [{"standing_loss": "60 W"}, {"daily_loss": "1.44 kWh"}])
def test_a_loss_at_another_excess_is_corrected_and_the_report_says_so(tank, measure):
    report = tank(excess="20 K", **measure)
    assert values(report.judgements[0], "label")["standing_loss"] == pytest.approx(135)
    assert "60 W at 20 K above the room is 135 W at 45 K" in notes(report)


@pytest.mark.parametrize(
    ("excess", "watts", "verdict"),
    [
        ("65 degC", 60, "compliant"),
        ("149 degF", 60, "compliant"),
        ("45 degC", 60, "compliant"),
        ("60 degC", 67.5, "incomplete"),
        ("65 K", 60 * 45 / 65, "compliant"),
        ("450 K", 60 * 45 / (450 - 293.15), "incomplete"),
    ],
)
def test_an_excess_written_as_a_temperature_does_not_flatter(tank, excess, watts, verdict):
    report = tank(standing_loss="60 W", excess=excess)
    assert values(report.judgements[0], "label")["standing_loss"] == pytest.approx(watts)
    assert report.verdict == verdict


@pytest.mark.parametrize(
    ("litres", "keys", "verdict"),
    [
        (2001, {}, "incomplete"),
        (2001, {"declared_loss": "110 W"}, "incomplete"),
        (800, {}, "compliant"),
        (800, {"declared_class": "C"}, "incomplete"),
    ],
)
def test_a_tank_outside_the_scope_gets_no_pass(tank, litres, keys, verdict):
    assert tank(litres, standing_loss="110 W", **keys).verdict == verdict


def test_a_loss_on_a_boundary_takes_the_worse_class():
    # 243^0.4 is 9, so class A ends at 8.5 + 4.25 × 9 W.
    assert CLASSES.class_of(46.75, 0.243) == "B"
    assert CLASSES.class_of(46.7499, 0.243) == "A"


@given(st.floats(1, 200), st.floats(0, 50), st.floats(0.01, 2))
def test_a_larger_loss_never_has_a_better_class(loss, more, volume):
    better, worse = CLASSES.class_of(loss, volume), CLASSES.class_of(loss + more, volume)
    assert CLASSES.classes_above(better, worse) >= 0


def night(final):
    return {
        "method": "storage-stagnant-loss",
        "duration": "24 h",
        "initial_temperature": "65 degC",
        "final_temperature": f"{final} degC",
        "ambient_temperature": "20 degC",
    }


@pytest.mark.parametrize(("final", "outcome"), [(59.6, "pass"), (45, "fail")])
def test_a_cooling_test_must_bear_out_the_typed_loss_even_without_parts(specimen, final, outcome):
    draft = specimen("labelled-tank").set("tests.night", night(final))
    assert draft.finding("stated-loss-agrees").outcome == outcome


def test_the_worst_of_several_cooling_tests_gives_the_loss(specimen):
    draft = specimen("labelled-tank").remove("tests.label.daily_loss")
    draft.set("device.parts", [{"mass": "199 kg", "specific_heat": "4180 J/(kg K)"}])
    assert draft.set("tests.good", night(59.7)).check().verdict == "compliant"
    assert draft.set("tests.bad", night(50)).check().verdict == "non-compliant"
