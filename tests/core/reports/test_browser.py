"""The HTML report in Chromium."""

import pytest

import sunproof
from sunproof.registry import installed


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    path = tmp_path_factory.mktemp("page") / "report.html"
    sunproof.write_report(
        sunproof.check(installed().specimens["flat-plate-faulty"], plots=True), path
    )
    return path.as_uri()


@pytest.fixture
def page(browser, address):
    page = browser.new_page(offline=True)
    page.goto(address)
    yield page
    page.close()


def test_the_verdict_comes_first_and_every_plot_is_drawn_offline(page):
    assert page.locator("body").inner_text().startswith("NON-COMPLIANT")
    widths = page.evaluate("[...document.images].map(image => image.naturalWidth)")
    assert len(widths) >= 5 and all(widths)


def test_findings_are_filtered_and_opened(page):
    page.locator("#show-pass").uncheck()
    assert page.locator("details.pass:visible").count() == 0
    flow = page.locator("details.fail", has_text="flow-stability")
    assert not flow.locator("img").is_visible()
    flow.locator("summary").click()
    assert flow.locator("img").is_visible()
    assert "efficiency.csv, line" in flow.inner_text()


def test_a_phone_needs_no_sideways_scrolling(page):
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_print_shows_what_a_filter_hides(page):
    page.locator("#show-fail").uncheck()
    page.emulate_media(media="print")
    assert page.locator("details.fail:visible").count() == page.locator("details.fail").count() > 0


def test_value_limit_and_margin_are_in_view_before_a_row_is_opened(page):
    row = page.locator("details.pass", has_text="Irradiance is high enough").inner_text()
    assert "952 W/m²" in row and "at least 630 W/m²" in row and "+322 W/m²" in row
