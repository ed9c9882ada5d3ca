"""Every format shows a doubt, with its place and likely slip, and what it does to the results."""

import csv
import html
import io
from xml.etree import ElementTree

import pypdf
import pytest

from sunproof.registry import installed
from sunproof.reports.batch_summary import batch_entry
from support.boiler import check, heat


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    return check(tmp_path_factory.mktemp("boiler"), tests={"first": heat(stated_power="100 W")})


def words_of(report, format):
    content = installed().report_formats[format].render(report)
    if content.startswith(b"%PDF"):
        text = " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages)
    else:
        text = html.unescape(content.decode())
    return " ".join(text.split())


@pytest.mark.parametrize("format", ["console", "html", "pdf", "junit", "findings-csv", "letter"])
def test_a_doubt_is_told_with_its_place_and_its_likely_slip(report, format):
    text = words_of(report, format).lower()
    (doubt,) = report.doubts
    assert "in doubt" in text
    assert str(doubt.location) in text
    assert "decimal point" in text


@pytest.mark.parametrize(
    ("format", "mark"),
    [
        ("console", "first (in doubt)"),
        ("html", "measured · in doubt"),
        ("pdf", "measured · in doubt"),
    ],
)
def test_doubts_lead_and_results_are_marked_or_withheld(report, format, mark):
    text = words_of(report, format)
    assert text.index(report.doubts[0].title) < text.index(mark)
    assert "withheld" in text
    assert "assumed" in text


def test_a_doubt_is_no_failure_of_the_device_but_fails_a_build(report):
    entry = batch_entry("boiler", report)
    assert (entry.remarks, entry.failed) == (("evidence in doubt",), ())
    assert entry.in_doubt == (report.doubts[0].rule,)
    rows = csv.DictReader(
        io.StringIO(installed().report_formats["findings-csv"].render(report).decode("utf-8-sig"))
    )
    assert "failed" not in {row["standing"] for row in rows}
    root = ElementTree.fromstring(installed().report_formats["junit"].render(report))
    assert root.get("failures") == "2"
