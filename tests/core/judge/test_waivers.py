import datetime

import pytest

import sunproof
from sunproof.reports import phrases, verdicts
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
        draft = specimen("labelled-tank").set("tests.label.declared_class", "A")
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
    draft = specimen("labelled-tank").set("tests.label.declared_class", "A")
    write_yaml(draft.folder / "waivers.yaml", {"format": 1, "waivers": [GRANT]})
    assert draft.check().verdict == "non-compliant"
    with pytest.raises(sunproof.InputError, match="waivers"):
        draft.set("waivers", [GRANT]).check()
