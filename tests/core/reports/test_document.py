"""The report as a document: what its reader meets first, and on every page."""

import io
import re
import warnings

import pypdf
import pytest

import sunproof
from sunproof.registry import installed
from sunproof.reports.document.whole import written_report

CERTIFIER = sunproof.CertifierFile(assessor="The assessor", report_number="CB-7")


@pytest.fixture(scope="module")
def report():
    return sunproof.check(installed().specimens["flat-plate-faulty"], plots=True, waivers=CERTIFIER)


@pytest.fixture(scope="module")
def pages(report):
    reader = pypdf.PdfReader(io.BytesIO(installed().report_formats["pdf"].render(report)))
    return [" ".join(page.extract_text().split()) for page in reader.pages]


@pytest.mark.parametrize(
    "words",
    [
        *("NON-COMPLIANT", "FP-200", "Maker Simulated", "Laboratory", "2026-04-20 to 2026-04-23"),
        *(
            "CB-7",
            "The assessor",
            "NBS TN 899, Appendix A",
            "Intercept",
            "Efficiency on aperture area",
        ),
        *("Flow is steady", "breached in 1 of 15 periods", "no supporting evidence: 7"),
    ],
)
def test_the_first_page_holds_all_that_the_signer_needs(pages, words):
    assert words in pages[0]


def test_every_page_identifies_the_dossier(report, pages):
    assert all(f"Report CB-7 · Dossier {report.provenance.digest[:16]}" in page for page in pages)


def test_findings_come_before_the_signature_and_the_annexes_after(pages):
    text = " ".join(pages)
    marks = ("2.9 % from the mean at most 1 %", "−1.9 %", "Signature", "Annex A")
    assert [text.index(mark) for mark in marks] == sorted(text.index(mark) for mark in marks)


def test_no_number_is_in_a_programmers_notation(pages):
    assert re.findall(r"\b\d\.\d+e[-+]\d+", " ".join(pages)) == []


def test_the_counts_agree_with_each_other_and_with_the_findings(report):
    document = written_report(report)
    total = sum(len(judgement.findings) for judgement in report.judgements)
    rows = [
        f for ruleset in document.rulesets for subject in ruleset.subjects for f in subject.findings
    ]
    tallied = [int(n) for line in document.front.rulesets for n in re.findall(r"\d+", line.tally)]
    assert sum(tallied) == sum(row.count for row in rows) == total
    for entry in document.counts:
        assert entry.count == sum(row.count for row in rows if row.standing == entry.standing)
    assert {row.label for row in rows if row.rule == "preconditioning"} == {"• advisory"}


def test_a_character_that_no_font_has_is_warned_of(specimen):
    draft = specimen("labelled-tank")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        installed().report_formats["pdf"].render(draft.set("title", "Ωμέγα Бак").check())
    with pytest.warns(UserWarning, match="U\\+10FF00"):
        installed().report_formats["pdf"].render(draft.set("title", "Tank \U0010ff00").check())


def test_the_first_page_says_when_it_has_no_room_for_every_main_result():
    tank = sunproof.check(installed().specimens["water-tank"])
    formats = installed().report_formats
    first = pypdf.PdfReader(io.BytesIO(formats["pdf"].render(tank))).pages[0].extract_text()
    for text in (first, formats["html"].render(tank).decode()):
        assert re.search(r"And \d+ more, listed further on", text)
