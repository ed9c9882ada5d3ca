"""Each user's whole path, in Chromium."""

import json
import zipfile

import pytest
from playwright.sync_api import expect

import sunproof
from sunproof.registry import installed
from support.workbench import serving

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("served")) as served:
        yield served


@pytest.fixture
def page(browser, served):
    page = browser.new_page(viewport={"width": 1366, "height": 800}, timezone_id="Asia/Tokyo")
    page.set_default_timeout(60_000)
    faults = []
    page.on("pageerror", faults.append)
    page.on("console", lambda line: "Content Security" in line.text and faults.append(line.text))
    page.on("request", lambda r: r.url.startswith(served.address) or faults.append(r.url))
    yield page
    page.close()
    assert faults == []


def box(page, *key):
    return page.locator(f"id=input:{json.dumps(key, separators=(',', ':'))}")


def tab(page, name):
    page.get_by_role("tab", name=name).click()


def settle(page):
    page.wait_for_timeout(100)
    page.wait_for_selector("body[data-busy='0']")
    page.wait_for_timeout(100)
    page.wait_for_selector("body[data-busy='0']")


def enter(page, key, text):
    field = box(page, *key)
    field.evaluate("field => field.dispatchEvent(new Event('reveal', {bubbles: true}))")
    field.fill(text)
    field.press("Enter")
    settle(page)


def download(page, words, folder):
    page.get_by_text("Download", exact=True).click()
    with page.expect_download() as coming:
        page.get_by_role("button", name=words).click()
    path = folder / coming.value.suggested_filename
    coming.value.save_as(path)
    return path


def test_a_manufacturer_goes_from_a_raw_log_to_a_report_without_yaml(page, served, tmp_path):
    page.goto(served.address)
    page.set_input_files("#add-files", installed().specimens["flat-plate"] / "efficiency.csv")
    expect(page.locator("#verdict")).to_have_text("NOT JUDGED")
    tab(page, "Files")
    expect(page.locator(".columns .sparkline path")).to_have_count(10)
    page.locator("#problem\\:0").click()
    expect(box(page, "site", "timezone")).to_be_focused()
    page.keyboard.type("UTC-05:00\n")
    settle(page)

    enter(page, ("device", "aperture_area"), "1.79 kg")
    expect(page.locator('id=["device","aperture_area"]').locator(".problem")).to_be_visible()
    enter(page, ("device", "aperture_area"), "1.79")
    test = ("tests", "collector-efficiency")
    for key, text in {
        ("site", "latitude"): "39.13",
        ("site", "longitude"): "-77.22",
        (*test, "tilt"): "28",
        (*test, "azimuth"): "180",
    }.items():
        enter(page, key, text)
    enter(page, (*test, "fluid", "name"), "water")
    flow = box(page, *test, "log", "channels", "mass_flow")
    flow.evaluate("field => field.dispatchEvent(new Event('reveal', {bubbles: true}))")
    flow.select_option("flow [kg/s]")
    settle(page)
    page.get_by_role("button", name="Confirm all").click()
    expect(page.locator(".channels .guess")).to_have_count(0)
    expect(page.locator("#verdict")).to_have_text("INCOMPLETE")
    expect(page.locator("aside")).to_contain_text("To add")
    folder = served.folder / "efficiency"
    assert [path.name for path in folder.iterdir()] == ["efficiency.csv"]

    page.locator("#save").click()
    expect(page.locator("#save")).to_have_text("Saved")
    report = sunproof.load_report(download(page, "Record (JSON)", tmp_path))
    intercept = report.judgements[0].results["collector-efficiency"]["intercept"]
    assert intercept.value == pytest.approx(0.83, abs=0.01)
    archive = download(page, "The dossier (zip)", tmp_path)
    assert len(zipfile.ZipFile(archive).namelist()) == 2
    assert sunproof.verify(report, archive) == []


def test_a_finding_leads_to_the_log_where_periods_are_moved_and_declared(page, served):
    served.copy("flat-plate-faulty", "faulty")
    page.goto(f"{served.address}#dossier=faulty")
    page.locator("aside").get_by_role("button", name="Flow is steady").click()
    expect(page.locator("#rows .marked")).to_contain_text("2026-04-22 12:19:40")
    timeline = page.locator("#timeline")
    expect(timeline).to_have_attribute(
        "data-span", "2026-04-22 12:00:00.000 to 2026-04-22 12:45:00.000"
    )
    expect(timeline.locator(".scatterlayer .js-fill")).to_have_count(1)  # the limit's band
    page.select_option("#tool", "declare")
    expect(page.locator("#curve .point")).to_have_count(15)
    settle(page)

    def drag(first, last):
        area = page.locator("#timeline .nsewdrag").last.bounding_box()
        height = area["y"] + area["height"] / 2
        page.mouse.move(area["x"] + area["width"] * first / 45, height)
        page.mouse.down()
        page.mouse.move(area["x"] + area["width"] * last / 45, height, steps=8)
        page.mouse.up()
        settle(page)

    start, end = (page.locator(f"id=period:10:{edge}") for edge in ("start", "end"))
    drag(22, 28)  # the period of 12:15 moves on, past the dip
    expect(start).to_have_value("2026-04-22 12:21:00")
    expect(page.locator("aside [data-rule=flow-stability]")).to_have_count(0)
    drag(35.5, 33.5)  # its end moves back
    expect(end).to_have_value("2026-04-22 12:34:00")
    expect(start).to_have_value("2026-04-22 12:21:00")
    drag(2, 12)
    expect(page.locator("#curve .point")).to_have_count(16)
    page.locator("#undo").click()
    expect(page.locator("#curve .point")).to_have_count(15)

    timeline.focus()
    page.keyboard.press("-")
    expect(timeline).to_have_attribute(
        "data-span", "2026-04-22 11:37:30.000 to 2026-04-22 13:07:30.000"
    )


def test_a_certifier_reviews_waives_compares_and_writes_the_letter(page, served, tmp_path):
    served.copy("flat-plate", "a-first")
    second = served.copy("flat-plate-faulty", "b-second")
    submitted = {path: path.read_bytes() for path in second.iterdir()}
    page.goto(served.address)
    expect(page.get_by_role("row", name="b-second")).to_contain_text("NON-COMPLIANT")
    page.get_by_role("button", name="Dossier", exact=True).click()
    names = page.locator("tbody a").all_inner_texts()
    assert names == sorted(names, reverse=True)

    page.get_by_role("link", name="b-second").click()
    page.locator("id=tab:Results").focus()
    page.keyboard.press("ArrowRight")
    page.locator("#assessor").fill("The assessor")
    page.keyboard.press("Tab")
    settle(page)
    expect(page.locator("#organisation")).to_be_focused()
    flow = page.locator("#panel [data-rule=flow-stability]")
    flow.get_by_role("textbox").fill("One sample")
    flow.get_by_role("button", name="Waive").click()
    expect(page.locator("aside")).to_contain_text("rests on waivers")
    page.select_option("id=decision:no-shading", "rejected")
    expect(page.locator("#panel [data-rule=no-shading]")).to_contain_text("undecided")
    page.locator("#comment").fill("Please resubmit.")
    page.keyboard.press("Enter")
    settle(page)
    page.select_option("#earlier", "a-first")
    expect(page.locator("#changes")).to_contain_text("irradiance-steady")
    page.keyboard.press("Control+s")
    expect(page.locator("#save")).to_have_text("Saved")

    assert {path: path.read_bytes() for path in second.iterdir()} == submitted
    own = sunproof.CertifierFile.load(served.folder / "certifier-files/b-second.certifier.yaml")
    assert own.waivers[0].digest == sunproof.check(second).provenance.digest
    letter = download(page, "Letter of deficiencies (text)", tmp_path).read_text("utf-8")
    assert "Please resubmit." in letter and "The assessor" in letter
    assert download(page, "Report (PDF)", tmp_path).read_bytes().startswith(b"%PDF")


def test_text_stays_text_and_a_change_made_outside_is_noticed(page, served):
    markup = "<img src=x onerror=alert(1)>"
    manifest = served.copy("labelled-tank", "hostile") / "dossier.yaml"
    original = manifest.read_text()
    page.goto(f"{served.address}#dossier=hostile")
    expect(page.locator("#verdict")).to_have_text("COMPLIANT")
    manifest.write_text(original.replace("title: ", f"title: {markup} "))
    expect(page.locator("h1")).to_contain_text(markup)
    assert page.locator("img").count() == 1

    tab(page, "Details")
    enter(page, ("title",), "Mine")
    manifest.write_text(original)
    page.get_by_role("button", name="Save mine").click()
    expect(page.locator("#save")).to_have_text("Saved")
    assert "title: Mine" in manifest.read_text()
    assert manifest.with_name("dossier.yaml.1.bak").read_text() == original


def test_the_keyboard_alone_leads_from_the_folder_to_a_breach_and_a_report(page, served):
    def press(words):
        """Tab on to the control with these words, which must show that it has the focus."""
        for _ in range(80):
            page.keyboard.press("Tab")
            focused = page.locator(":focus-visible")
            if focused.count() and focused.inner_text().strip() == words:
                expect(focused).not_to_have_css("outline-style", "none")
                return page.keyboard.press("Enter")
        pytest.fail(f"the Tab key does not reach '{words}'")

    page.goto(served.address)
    expect(page.locator("#specimen")).to_have_value("flat-plate-faulty")
    press("Open a copy")
    expect(page.locator("#verdict")).to_have_text("NON-COMPLIANT")
    press("Irradiance is steady")
    expect(page.locator("#rows .marked")).to_contain_text("11:31:40")
    press("Download")
    with page.expect_download() as coming:
        press("Report (text)")
    assert coming.value.path().read_text("utf-8").startswith("NON-COMPLIANT")
