import datetime

import pytest

import sunproof
from sunproof.registry import installed
from sunproof.reports import phrases, verdicts
from support import bench
from support.bench import write_yaml

GRANT = {
    "rule": "declared-class",
    "reason": "The label is being reprinted.",
    "granted_by": "The certifier",
}


@pytest.fixture
def waived(specimen, tmp_path):
    def check(date="2026-06-30", **keys):
        write_yaml(tmp_path / "waivers.yaml", {"format": 1, "waivers": [GRANT | keys]})
        draft = specimen("labelled-tank").set("tests.label.declared_class", "C")
        return draft.check(
            waivers=tmp_path / "waivers.yaml", date=datetime.date.fromisoformat(date)
        )

    return check


def test_the_real_outcome_stays_visible(waived):
    report = waived()
    assert verdicts.verdict_text(report) == "COMPLIANT (rests on waivers)"
    assert phrases.waiver_text(report.judgements[0].findings[-1]).startswith(
        "Real outcome: failed. Waived by The certifier"
    )


@pytest.mark.parametrize(
    ("date", "verdict", "status"),
    [("2026-06-30", "compliant", "applied"), ("2026-07-01", "non-compliant", "expired")],
)
def test_a_waiver_holds_through_its_last_day(waived, date, verdict, status):
    report = waived(date, expires="2026-06-30")
    assert (report.verdict, report.waivers[0].status) == (verdict, status)


@pytest.mark.parametrize("key", ["rule", "dossier", "ruleset", "test"])
def test_a_waiver_for_something_else_does_nothing(waived, key):
    assert waived(**{key: "another"}).verdict == "non-compliant"


@pytest.mark.parametrize("key", ["reason", "granted_by"])
def test_a_waiver_must_say_who_and_why(waived, key):
    with pytest.raises(sunproof.InputError, match=key):
        waived(**{key: " "})


def test_a_dossier_cannot_waive(specimen):
    draft = specimen("labelled-tank").set("tests.label.declared_class", "C")
    write_yaml(draft.folder / "waivers.yaml", {"format": 1, "waivers": [GRANT]})
    assert draft.check().verdict == "non-compliant"
    with pytest.raises(sunproof.InputError, match="waivers"):
        draft.set("waivers", [GRANT]).check()


MODEST = {"id": "modest", "each": "period", "value": "mean(power)", "at_most": "900 W"}


@pytest.fixture
def kettle_waived(tmp_path):
    def check(power=(1000,) * 13, rule=MODEST, **keys):
        bench.write_ruleset(tmp_path, [rule])
        periods = [(start, 50) for start in range(0, 10 * len(power) - 60, 60)]
        bench.write_dossier(tmp_path, power, tests={"first": bench.boil(periods)})
        waiver = sunproof.WaiverEntry(**GRANT | {"rule": "modest"} | keys)
        return bench.check(tmp_path, waivers=sunproof.CertifierFile(waivers=[waiver]))

    return check


def test_a_waiver_bound_to_a_digest_covers_no_namesake(kettle_waived):
    bound = {"dossier": "A kettle", "digest": kettle_waived().provenance.digest}
    assert kettle_waived(**bound).verdict == "compliant"
    other = kettle_waived((1001,) * 13, **bound)
    assert (other.verdict, other.waivers[0].status) == ("non-compliant", "other-files")


def test_a_report_does_not_mention_another_dossiers_waiver(kettle_waived):
    report = kettle_waived(digest="0" * 64)
    assert (report.verdict, report.waivers) == ("non-compliant", ())


def test_a_digest_must_be_whole(kettle_waived):
    with pytest.raises(ValueError, match="64 digits"):
        kettle_waived(digest="a0a6d41c3af13ce3")


@pytest.mark.parametrize(
    ("bounds", "status"),
    [
        ({"at_most": "1 kW"}, "applied"),
        ({"at_most": "999.9 W"}, "exceeded"),
        ({"at_least": "1000 W", "at_most": "2 kW"}, "applied"),
        ({"at_least": "1000.1 W", "at_most": "2 kW"}, "exceeded"),
        ({"at_least": "1000 W"}, "exceeded"),
    ],
)
def test_a_waiver_covers_values_up_to_its_bound(kettle_waived, bounds, status):
    report = kettle_waived(**bounds)
    assert report.waivers[0].status == status
    assert (report.verdict == "compliant") == (status == "applied")


@pytest.mark.parametrize("second", [1500, ""], ids=["larger", "unknown"])
def test_a_bound_holds_for_every_period(kettle_waived, second):
    assert kettle_waived((1000,) * 6 + (second,) * 7, at_most="1.1 kW").verdict == "non-compliant"


def test_a_bound_on_one_part_of_a_rule_excuses_no_other_part(kettle_waived):
    parts = [
        {"value": "mean(power)", "at_most": "900 W"},
        {"value": "mean(temperature)", "above": "90 degC"},
    ]
    rule = {"id": "modest", "each": "period", "all_of": parts}
    assert kettle_waived(rule=rule, at_most="1.1 kW").verdict == "non-compliant"


def test_a_largest_value_does_not_cover_one_that_is_far_too_small(kettle_waived):
    rule = {"id": "modest", "each": "period", "value": "mean(power)", "between": ["2 kW", "3 kW"]}
    assert kettle_waived(rule=rule, at_most="3.1 kW").verdict == "non-compliant"
    assert kettle_waived(rule=rule, at_least="1 kW").verdict == "compliant"


def test_a_bound_in_the_wrong_unit_is_refused(kettle_waived):
    with pytest.raises(sunproof.InputError, match="waiver of modest"):
        kettle_waived(at_most="5 kg")


def test_a_waived_finding_that_now_passes_is_fixed(waived):
    mended = sunproof.check(installed().specimens["labelled-tank"])
    fixed = [change.subject for change in sunproof.diff(waived(), mended) if change.kind == "fixed"]
    assert fixed == ["declared-class (eu-812-2013, label)"]
