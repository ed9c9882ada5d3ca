import io

import pypdf
import pytest

from sunproof.plugin import Axis, Leaflet, Panel, Plot, Series

HOSTILE = '<script>alert(1)</script> #panic("x") *bold*'
CURVE = Plot("Loss", Axis("Excess", "K"), Axis("Loss", "W"), [Series("Tank", [0, 45], [0, 55])])


@pytest.fixture
def failed(specimen):
    draft = specimen("labelled-tank").set("tests.label.declared_class", "A")
    return draft.set("title", HOSTILE).check()


def pages(leaflet, report):
    return [
        page.extract_text() for page in pypdf.PdfReader(io.BytesIO(leaflet.to_pdf(report))).pages
    ]


def test_no_figure_travels_without_the_verdict_and_the_digest(failed):
    leaflet = Leaflet("Label", [[Panel("Tank", [("Loss", "55 W")]), Panel("Curve", plot=CURVE)]])
    for text in (*pages(leaflet, failed), leaflet.to_html(failed).decode()):
        assert "55 W" in text
        assert "NON-COMPLIANT" in text
        assert "shows the right class" in " ".join(text.split())
        assert failed.provenance.digest[:16] in text


def test_text_stays_text(failed):
    leaflet = Leaflet("Label", [[Panel(HOSTILE, [(HOSTILE, HOSTILE)], note=HOSTILE)]], [HOSTILE])
    assert b"<script>" not in leaflet.to_html(failed)
    assert "*bold*" in pages(leaflet, failed)[0]


def test_a_long_leaflet_is_set_smaller_to_stay_on_one_page(failed):
    rows = [(f"Row {number}", "1 W") for number in range(90)]
    (page,) = pages(Leaflet("Label", [[Panel("Rows", rows)]]), failed)
    assert "Row 89" in page
