"""Make the manual's pictures from the real product: python tools/pictures.py [NAME ...].

It needs Chromium (make browser). The dossiers are those of the walk-throughs, which are followed
up to the place where each picture stands.
"""

import io
import shutil
import sys
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "tests"))

from support.documentation import examples  # noqa: E402
from support.terminal import Terminal, environment  # noqa: E402
from support.workbench import serving  # noqa: E402

PICTURES = ROOT / "docs/pictures"
WORKBENCH_WIDTH = 1366
REPORT_WIDTH = 1000
HEIGHT = 820
COLOURS = 128


def settle(page):
    """Wait until the workbench has judged and drawn."""
    for _ in range(2):
        page.wait_for_timeout(700)
        page.wait_for_selector("body[data-busy='0'], body:not([data-busy])")


def workbench(inside, dossier, *steps, height=HEIGHT):
    """Return a camera that serves a folder, opens a dossier if one is named, and takes steps."""

    def photograph(page, folder):
        page.set_viewport_size({"width": WORKBENCH_WIDTH, "height": height})
        with serving(folder / inside) as served:
            page.goto(served.address + (f"#dossier={dossier}" if dossier else ""))
            settle(page)
            for step in steps:
                step(page)
                settle(page)
            return page.screenshot()

    return photograph


def report(file):
    """Return a camera for the first page of an HTML report, which ends at its links."""

    def photograph(page, folder):
        page.set_viewport_size({"width": REPORT_WIDTH, "height": HEIGHT})
        page.goto((folder / file).as_uri())
        end = page.get_by_role("link", name="Annexes").first.bounding_box()["y"]
        first_page = {"x": 0, "y": 0, "width": REPORT_WIDTH, "height": end - 10}
        return page.screenshot(full_page=True, clip=first_page)

    return photograph


def tab(name):
    return lambda page: page.get_by_role("tab", name=name).click()


def finding(title):
    return lambda page: page.locator("aside").get_by_role("button", name=title).click()


def wait_for_verdicts(page):
    page.get_by_role("row", name="water-tank").get_by_text("COMPLIANT").wait_for()


def word_a_waiver(page):
    page.locator("#assessor").fill("The assessor's name")
    page.keyboard.press("Tab")
    settle(page)
    flow = page.locator("#panel [data-rule=flow-stability]")
    flow.get_by_role("textbox").fill("The dip lasted two minutes, and the point lies on the curve.")


FAULTY = ("inbox", "flat-plate-faulty")
CAMERAS = {
    "manufacturer": {
        "details": workbench(".", "fp-200", tab("Details")),
        "periods": workbench(".", "fp-200", tab("Log")),
        "report-compliant": report("fp-200.html"),
    },
    "certifier": {
        "inbox": workbench("inbox", None, wait_for_verdicts, height=380),
        "report": report("reports/flat-plate-faulty.html"),
        "workbench": workbench(*FAULTY, finding("Flow is steady")),
        "certify": workbench(*FAULTY, tab("Certify"), word_a_waiver),
    },
    "author": {"own-rules": report("acme.html")},
    "plugins-cooker": {"cooker-report": report("cooker.html")},
}


def save(png, name):
    picture = Image.open(io.BytesIO(png)).convert("RGB")
    few = picture.quantize(COLOURS, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
    few.save(PICTURES / f"{name}.png", optimize=True)


def illustrate(browser, guide, cameras, home):
    """Follow a guide, and take each picture where the guide shows it."""
    source = ROOT / "docs/guide" / f"{guide}.md"
    text = source.read_text(encoding="utf-8")
    (home / "work").mkdir()
    variables = environment(home, with_sunproof=True) | {"CHECKOUT": str(ROOT)}
    terminal = Terminal(home / "work", variables, home / "state")
    ahead = list(examples(source))
    for name, camera in cameras.items():
        line = text.count("\n", 0, text.index(f"pictures/{name}.png"))
        while ahead and ahead[0].line < line:
            terminal.follow(ahead.pop(0))
        page = browser.new_page()
        page.set_default_timeout(120_000)
        save(camera(page, terminal.folder), name)
        page.close()


def main(names):
    with sync_playwright() as playwright:
        installed = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
        browser = playwright.chromium.launch(executable_path=next(filter(None, installed), None))
        for guide, cameras in CAMERAS.items():
            wanted = {name: cameras[name] for name in cameras if name in names or not names}
            with tempfile.TemporaryDirectory() as home:
                illustrate(browser, guide, wanted, Path(home))


if __name__ == "__main__":
    main(sys.argv[1:])
