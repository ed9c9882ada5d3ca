import io
import re

import pypdf
import pytest

from sunproof.registry import installed
from support import bench

RULES = [
    {
        "id": "modest-power",
        "title": "It draws little",
        "clause": "4.2",
        "value": "total",
        "at_most": "1 kJ",
        "remedy": "Use a smaller element.",
    },
    {"id": "known-volume", "title": "The volume is given", "value": "recorded(device.volume)"},
    {"id": "free-of-soot", "title": "It is clean", "attested": True},
    {
        "id": "nice-noise",
        "title": "It is quiet",
        "level": "should",
        "value": "total",
        "below": "1 J",
    },
]


@pytest.fixture
def letter(tmp_path):
    def write(rules, format="letter"):
        bench.write_ruleset(tmp_path, rules)
        bench.write_dossier(tmp_path, device={"manufacturer": "The kettle works"})
        return installed().report_formats[format].render(bench.check(tmp_path))

    return write


def test_each_deficiency_is_numbered_in_plain_words_and_advice_is_not(letter):
    text = letter(RULES).decode()
    assert re.findall(r"(?m)^(\d+)\. ", text) == ["1", "2", "3"]
    words = " ".join(text.split())
    assert "To: The kettle works" in words and "3 points need your attention" in words
    assert "1. Required: It draws little (§4.2) Found: 60 kJ" in words
    assert "To do: Use a smaller element." in words
    assert "It is clean" in words and "- It is quiet" in words
    assert [rule["id"] for rule in RULES if rule["id"] in text] == []


def test_a_compliant_dossier_gets_a_notice_without_points(letter):
    text = letter([{"value": "true"}]).decode()
    assert text.startswith("NOTICE OF ASSESSMENT") and "no deficiency" in " ".join(text.split())


def test_the_letter_is_also_set_as_pdf(letter):
    (page,) = pypdf.PdfReader(io.BytesIO(letter(RULES, "letter-pdf"))).pages
    assert "Use a smaller element." in page.extract_text()
