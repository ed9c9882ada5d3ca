"""Numbers in a written report, and the text of its JSON."""

import json

import pytest

from sunproof.reports.figures import measurement_texts
from sunproof.reports.saved import plain, to_json


@pytest.mark.parametrize(
    ("value", "uncertainty", "texts"),
    [
        (10.05762, 0.027, ("10.058", "0.027")),  # JCGM 100, 7.2.6
        (0.8118, 0.02, ("0.812", "0.020")),
        (5.202, 0.0996, ("5.20", "0.10")),
        (-0.0001, 0.3, ("0.00", "0.30")),
        (503.4, 22.0, ("503", "22")),
        (0.5, 0.0, ("0.5", "0")),
    ],
)
def test_a_value_is_rounded_to_its_uncertainty(value, uncertainty, texts):
    assert measurement_texts(value, uncertainty) == texts


def test_the_json_is_what_the_standard_library_would_write(specimen):
    report = specimen("tracking-field").check()
    assert to_json(report).decode() == json.dumps(plain(report), indent=1) + "\n"
