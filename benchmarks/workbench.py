"""Time the workbench's verdict after an edit against a cold `sunproof check`, and weigh a zoom."""

import json
import re
import statistics
import subprocess
import time
from urllib.request import urlopen

from run import SUNPROOF, WORK, check, race, workload

EDITS = 7
PIXELS = 1000


def ask(address, task, **question):
    """Return the seconds that the page waits for an answer, and the answer."""
    began = time.perf_counter()
    with urlopen(f"{address}api/desk/{task}", json.dumps(question).encode()) as response:
        answer = response.read()
    return time.perf_counter() - began, answer


def after_edits(address, manifest):
    """Return the median seconds for a verdict after a change of the area, which all results use."""
    ask(address, "check", path=".", manifest=manifest)
    seconds = []
    for number in range(EDITS):
        edit = {"key": ["device", "aperture_area"], "value": f"1.78{number} m2"}
        taken, answer = ask(address, "check", path=".", manifest=manifest, edits=[edit])
        assert json.loads(answer)["summary"]["verdict"]
        seconds.append(taken)
    return statistics.median(seconds)


def measure(title, dossier):
    (cold,) = race(5, check(dossier))
    manifest = (dossier / "dossier.yaml").read_text("utf-8")
    command = [SUNPROOF, "serve", dossier, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http\S+", server.stdout.readline())[0]
            warm = after_edits(address, manifest)
            ask(address, "check", path=".", manifest=manifest)
            taken, view = ask(address, "timeline", path=".", manifest=manifest, pixels=PIXELS)
        finally:
            server.terminate()
    print(
        f"{title}, a verdict after an edit over a cold check: {warm:.2f} / {cold.seconds:.2f} s = "
        f"{warm / cold.seconds:.2f} (target ≤ 0.3)"
    )
    print(f"  the whole log at {PIXELS} pixels: {len(view) / 1000:.0f} kB in {taken:.2f} s")


if __name__ == "__main__":
    WORK.mkdir(parents=True, exist_ok=True)
    measure("A small dossier", workload("small(work)"))
    measure("A million rows", workload("million(work, 1)"))
