"""The certifier's file: its model, and what its decisions on attestations do."""

import datetime

import pytest

import sunproof
from sunproof import AttestationEntry, CertifierFile, InputError, WaiverEntry
from sunproof.registry import installed
from sunproof.reports import verdicts
from support import bench

ATTESTED = {"id": "clean", "title": "It is clean", "attested": True}
SMALL = {"value": "device.volume", "at_most": "2 l"}
REJECTED = CertifierFile(
    attestations={"clean": AttestationEntry(decision="rejected", reason="Soot.")}
)


@pytest.fixture
def judged(tmp_path):
    def check(certifier, rule=ATTESTED, holds=True):
        bench.write_ruleset(tmp_path, [rule, SMALL])
        bench.write_dossier(tmp_path, device={"volume": "1 l"}, attestations={"clean": holds})
        return bench.check(tmp_path, waivers=certifier)

    return check


def test_a_rejected_attestation_does_not_pass(judged):
    assert judged(None).verdict == "compliant"
    report = judged(REJECTED)
    finding = report.judgements[0].findings[0]
    assert (report.verdict, finding.outcome, finding.detail) == ("incomplete", "missing", "Soot.")
    assert "rejected" in finding.summary


@pytest.mark.parametrize(("kind", "verdict"), [("all_of", "incomplete"), ("any_of", "compliant")])
def test_a_rejection_takes_away_the_attestation_and_no_measurement(judged, kind, verdict):
    rule = {"id": "clean", kind: [{"attested": True}, SMALL]}
    assert judged(REJECTED, rule).verdict == verdict


@pytest.mark.parametrize("decision", ["accepted", "rejected"])
def test_no_decision_turns_an_admitted_breach_into_anything_better(judged, decision):
    report = judged(CertifierFile(attestations={"clean": decision}), holds=False)
    assert report.verdict == "non-compliant"
    assert "does not attest" in next(verdicts.warnings_of(report))


def test_a_misspelt_rejection_is_refused(judged):
    with pytest.raises(InputError, match="Did you mean 'clean'"):
        judged(CertifierFile(attestations={"claen": "rejected"}))


def test_bare_and_accepted_attestations_are_counted(judged):
    assert "no supporting evidence: 1." in verdicts.reliance_text(judged(None))
    accepted = CertifierFile(attestations={"clean": "accepted"})
    text = verdicts.reliance_text(judged(accepted, holds={"holds": True, "evidence": "Washed."}))
    assert text.endswith("no supporting evidence: none. Accepted by the certifier: 1.")


@pytest.mark.parametrize("format", ["console", "json", "html", "letter"])
def test_the_assessor_the_number_and_every_comment_are_reported(judged, format):
    comments = [
        "On the whole.",
        {"rule": "clean", "text": "On a rule."},
        {"rule": "x", "text": "Stray."},
    ]
    certifier = CertifierFile(
        assessor="The assessor",
        report_number="CB-7",
        comments=comments,
        attestations={"clean": "rejected"},
    )
    text = installed().report_formats[format].render(judged(certifier)).decode()
    for words in ("The assessor", "CB-7", "On the whole.", "On a rule.", "Stray."):
        assert words in text


def test_the_file_reads_back_as_it_was_written(tmp_path):
    waiver = WaiverEntry(
        rule="small",
        reason="No: really # not a comment",
        granted_by="null",
        expires=datetime.date(2027, 1, 31),
        digest="0" * 64,
        at_most="2.5 l",
    )
    certifier = REJECTED.model_copy(update={"report_number": "007", "waivers": (waiver,)})
    (tmp_path / "certifier.yaml").write_text(certifier.to_yaml(), encoding="utf-8")
    assert CertifierFile.load(tmp_path / "certifier.yaml") == certifier


def test_a_mistake_in_the_file_is_named_by_its_line(tmp_path):
    (tmp_path / "certifier.yaml").write_text("format: 1\nattestations:\n  clean: refused\n")
    with pytest.raises(InputError, match=r"line 3.*refused"):
        CertifierFile.load(tmp_path / "certifier.yaml")


def test_the_review_is_not_taken_on_the_reports_word(judged, tmp_path):
    certifier = CertifierFile(assessor="The assessor")
    report = judged(certifier)
    assert sunproof.verify(report, tmp_path, waivers=certifier, plugins=[bench.kettle]) == []
    assert sunproof.verify(report, tmp_path, plugins=[bench.kettle]) != []
