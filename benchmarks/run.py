"""Time whole processes side by side, and print each ratio against its target.

Give names to run only some rows: `python benchmarks/run.py small reports`. The workloads, about
1 GB, and SunPeek's environment are kept in the folder that SUNPROOF_BENCH names, or in `.bench`.
"""

import compileall
import json
import os
import pty
import re
import statistics
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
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


@dataclass(frozen=True)
class Run:
    """What a command took, and what it printed."""

    seconds: float
    cpu_seconds: float
    mebibytes: float
    output: bytes
    terminal: bytes = b""


def once(command, *, on_terminal=False):
    """Run a command; `on_terminal` gives it one for its standard error."""
    screen, stderr = pty.openpty() if on_terminal else (None, None)
    environment = os.environ | {"TERM": "xterm"}
    with (WORK / "output").open("w+b") as output:
        began = time.perf_counter()
        with subprocess.Popen(command, stdout=output, stderr=stderr, env=environment) as process:
            terminal = everything_on(screen, stderr) if on_terminal else b""
            _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        output.seek(0)
        printed = output.read()
    if os.waitstatus_to_exitcode(status) not in ((0, 1, 3) if command[0] == SUNPROOF else (0,)):
        sys.exit(f"failed: {command}")
    return Run(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, printed, terminal)


def everything_on(screen, other_end):
    """Return what a child writes to a terminal until it ends."""
    os.close(other_end)
    shown = b""
    with os.fdopen(screen, "rb", buffering=0) as terminal, suppress(OSError):
        while text := terminal.read(4096):
            shown += text
    return shown


def race(rounds, *commands):
    """Run the commands in turn, and return each one's medians with its first output."""
    rounds = int(os.environ.get("SUNPROOF_BENCH_ROUNDS", rounds))
    each = zip(*([once(command) for command in commands] for _ in range(rounds)), strict=True)
    return [
        Run(
            statistics.median(run.seconds for run in runs),
            statistics.median(run.cpu_seconds for run in runs),
            statistics.median(run.mebibytes for run in runs),
            runs[0].output,
        )
        for runs in each
    ]


def check(dossier, *options):
    return [SUNPROOF, "check", dossier, *options]


def judge(dossier):
    return check(dossier, "--format", "json")


def show(title, above, below, target):
    """Print the ratio of two runs' times, and their CPU times, which a busy machine moves less."""
    print(
        f"{title}: {above.seconds:.2f} / {below.seconds:.2f} s = "
        f"{above.seconds / below.seconds:.2f} (target {target}); "
        f"CPU {above.cpu_seconds:.2f} / {below.cpu_seconds:.2f} s",
        flush=True,
    )


def small():
    base, plain, awkward, helped = race(
        11,
        IMPORTS,
        check(workload("small(work)")),
        check(workload("awkward(work)")),
        [SUNPROOF, "--help"],
    )
    show("6000 rows over the imports", plain, base, "≤ 2")
    show("The same in UTF-16, with decimal commas and lb/h", awkward, base, "≤ 2")
    show("--help over the imports", helped, base, "≤ 0.5")


def million():
    dossier = workload("million(work, 1)")
    read = [sys.executable, "-c", f"import polars; polars.read_csv({str(dossier / 'log.csv')!r})"]
    base, ours = race(5, read, judge(dossier))
    show("A million rows over reading them", ours, base, "≤ 2.5")
    ratio = ours.mebibytes / base.mebibytes
    print(f"  {ours.mebibytes:.0f} / {base.mebibytes:.0f} MiB = {ratio:.2f} (target ≤ 2)")


def ten_million():
    (one,) = race(3, judge(workload("million(work, 1)")))
    ten = once(judge(workload("million(work, 10)")), on_terminal=True)
    show("Ten million rows over one million", ten, one, "≤ 10")
    print(f"  {ten.mebibytes / 1024:.2f} GiB (target < 3)")
    shares = sorted({int(share) for share in re.findall(rb"(\d+) %", ten.terminal)})
    print(f"  progress showed {len(shares)} different figures, from {shares[0]} to {shares[-1]} %")
    print(f"  JSON of {len(ten.output)} and {len(one.output)} bytes")


def reports():
    dossier = workload("small(work)")
    console, html, pdf = race(
        7,
        check(dossier),
        check(dossier, "--output", WORK / "report.html"),
        check(dossier, "--output", WORK / "report.pdf"),
    )
    show("An HTML report over the console's", html, console, "≤ 2")
    show("A PDF report over the console's", pdf, console, "≤ 2")


def many_tests():
    (fifty,) = race(3, check(workload("tests(work, 50)")))
    many = once(check(workload("tests(work, 500)")))
    show("500 collector tests over 50", many, fifty, "≤ 10")
    print(f"  {many.mebibytes * 2**20 / 1e6:.0f} MB (target < 500)")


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
    theirs = once(sunpeek)
    (ours,) = race(3, judge(dossier))
    show(f"SunPeek over Sunproof, on the year of {plant}", theirs, ours, "≥ 20")
    answer = json.loads(theirs.output.splitlines()[-1])
    results = json.loads(ours.output)["judgements"][0]["results"]["power"]
    print(f"  SunPeek's imports take {answer.pop('imports'):.2f} s")
    for name, value in answer.items():
        target = "3 %" if name == "valid_hours" else "2 %"
        found = results[name]["value"]
        print(f"  {name}: {found:.1f}, SunPeek {value:.1f} (target within {target})")


def batch():
    folder = workload("registry(work, 200)[0].parent")
    singly = [once(check(dossier)) for dossier in sorted(folder.iterdir())]
    seconds = sum(run.seconds for run in singly)
    apart = Run(seconds, sum(run.cpu_seconds for run in singly), 0, b"")
    show("200 runs over one batch", apart, once(check(folder)), "≥ 8")


ROWS = {
    row.__name__.replace("_", "-"): row
    for row in (small, million, ten_million, reports, many_tests, field, batch)
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - ROWS.keys():
        sys.exit(f"There is no row {', '.join(sorted(unknown))}. Choose from {', '.join(ROWS)}.")
    WORK.mkdir(parents=True, exist_ok=True)
    # An installation comes with its bytecode. A checkout may lack it, or be forbidden to write it.
    for source in ("core", "plugins"):
        compileall.compile_dir(HERE.parent / source, quiet=1)
    for name in sys.argv[1:] or ROWS:
        ROWS[name]()
