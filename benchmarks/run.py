"""Time whole processes side by side, and print each ratio against its target.

Give words to run only some: `python benchmarks/run.py small batch`. The workloads, about 1 GB,
and SunPeek's own environment are kept in the folder that SUNPROOF_BENCH names, or in `.bench`.
"""

import json
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

HERE = Path(__file__).parent
WORK = Path(os.environ.get("SUNPROOF_BENCH", HERE.parent / ".bench")).resolve()
SUNPROOF = Path(sys.executable).with_name("sunproof")
# pint would import Dask, which the tests install, and so flatter the ratio.
NO_DASK = "import sys; sys.modules['dask'] = None; "
IMPORTS = [
    sys.executable,
    "-c",
    NO_DASK + "import numpy, pydantic, pluggy, yaml, rich, polars, pint",
]


def workload(call):
    """Make a workload in another process: a child's peak memory starts at its parent's."""
    code = f"from workloads import *; work = Path({str(WORK)!r}); print({call})"
    return Path(subprocess.check_output([sys.executable, "-c", code], cwd=HERE, text=True).strip())


def once(command):
    """Return the seconds, the peak memory in MiB and the output of a command."""
    began = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in ((0, 1, 3) if command[0] == SUNPROOF else (0,)):
        sys.exit(f"failed: {command}")
    return time.perf_counter() - began, usage.ru_maxrss / 1024, output


def race(rounds, *commands):
    """Run the commands in turn, and return each one's median time and memory, and its output."""
    runs = zip(*([once(command) for command in commands] for _ in range(rounds)), strict=True)
    return [
        (statistics.median(r[0] for r in run), statistics.median(r[1] for r in run), run[0][2])
        for run in runs
    ]


def judge(dossier):
    return [SUNPROOF, "check", dossier, "--format", "json"]


def show(title, above, below, target, unit="s"):
    print(
        f"{title}: {above:.2f} / {below:.2f} {unit} = {above / below:.2f} (target {target})",
        flush=True,
    )


def small():
    base, check, helped = race(
        11, IMPORTS, [SUNPROOF, "check", workload("small(work)")], [SUNPROOF, "--help"]
    )
    show("6000 rows over the imports", check[0], base[0], "≤ 1.5")
    show("--help over the imports", helped[0], base[0], "≤ 0.5")


def large():
    one, ten = workload("large(work, 1)"), workload("large(work, 10)")
    read = [sys.executable, "-c", f"import polars; polars.read_csv({str(one / 'log.csv')!r})"]
    base, check = race(5, read, judge(one))
    show("A million rows over reading them", check[0], base[0], "≤ 2.5")
    show("The same, memory", check[1], base[1], "≤ 2", "MiB")
    seconds, memory, report = once(judge(ten))
    show("Ten million rows over one million", seconds, check[0], "≤ 11")
    print(
        f"  {memory / 1024:.2f} GiB (target < 3); JSON of {len(report)} and {len(check[2])} bytes"
    )


def field():
    home = WORK / "sunpeek"
    if not next(home.glob("lib/*/site-packages/sunpeek_exampledata"), None):
        subprocess.run([sys.executable, "-m", "venv", home], check=True)
        subprocess.run(
            [home / "bin/pip", "install", "-q", "sunpeek==0.7.31", "sunpeek-exampledata"],
            check=True,
        )
    data = next(home.glob("lib/*/site-packages/sunpeek_exampledata"))
    for plant, formula in (("graz", "2"), ("condat", "1")):
        dossier = workload(f"{plant}_year(work, Path({str(data)!r}))")
        sunpeek = [home / "bin/python", "-Wignore", HERE / "sunpeek_year.py", plant, formula]
        against_sunpeek(plant.capitalize(), sunpeek, dossier)


def against_sunpeek(plant, sunpeek, dossier):
    ((theirs, _, answer),) = race(1, sunpeek)
    ((ours, _, report),) = race(3, judge(dossier))
    show(f"SunPeek over Sunproof, on the year of {plant}", theirs, ours, "≥ 20")
    answer, results = (
        json.loads(answer.splitlines()[-1]),
        json.loads(report)["judgements"][0]["results"]["power"],
    )
    print(f"  SunPeek's imports take {answer.pop('imports'):.2f} s")
    for name, value in answer.items():
        target = "3 %" if name == "valid_hours" else "2 %"
        ours = results[name]["value"]
        print(f"  {name}: {ours:.1f}, SunPeek {value:.1f} (target within {target})")


def batch():
    folder = workload("registry(work, 200)[0].parent")
    apart = sum(once([SUNPROOF, "check", dossier])[0] for dossier in sorted(folder.iterdir()))
    show("200 runs over one batch", apart, once([SUNPROOF, "check", folder])[0], "≥ 8")


if __name__ == "__main__":
    for part in (small, large, field, batch):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            part()
