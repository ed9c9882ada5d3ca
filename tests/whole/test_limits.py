"""Input past a limit is refused by the real command, under a cap on memory and processor time."""

import os
import signal
import subprocess
import sys
import zipfile

import pytest

from sunproof import InputError, limits
from support.bench import write_yaml

resource = pytest.importorskip("resource")
COMMAND = [sys.executable, "-c", "import sys, sunproof.cli; sys.exit(sunproof.cli.run())", "check"]


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (2 * 2**30,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))


def manifest(text):
    return lambda folder: (folder / "dossier.yaml").write_text(text) and [folder]


def log(write):
    return lambda folder: write(folder / "efficiency.csv") and [folder]


def long_expression(folder):
    rule = {"id": "long", "title": "Long", "value": "1 + " * limits.EXPRESSION_LENGTH + "1 > 0"}
    write_yaml(
        folder / "r.yaml",
        {"format": 1, "id": "r", "title": "R", "extends": "nbs-tn899-collector", "rules": [rule]},
    )
    return [folder, "--ruleset", folder / "r.yaml"]


def long_ancestry(folder):
    for n in range(limits.INHERITANCE_DEPTH + 3):
        write_yaml(
            folder / f"r{n}.yaml",
            {"format": 1, "id": f"r{n}", "title": "R", "extends": f"r{n + 1}.yaml"},
        )
    return [folder, "--ruleset", folder / "r0.yaml"]


def swelling_zip(folder):
    with zipfile.ZipFile(folder / "d.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("dossier.yaml", bytes(2**26))
    return [folder / "d.zip"]


ALIASES = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
CASES = {
    "YAML size": (manifest("#" * (limits.YAML_BYTES + 1)), "4 MiB"),
    "YAML depth": (manifest("[" * 100_000), "nest"),
    "aliases": (manifest(ALIASES), "200"),
    "file size": (log(lambda path: os.truncate(path, limits.FILE_BYTES + 1) or True), "4 GiB"),
    "columns": (
        log(lambda path: path.write_text(("1," * limits.COLUMNS + "1\n") * 3)),
        str(limits.COLUMNS),
    ),
    "expression": (long_expression, str(limits.EXPRESSION_LENGTH)),
    "inheritance": (long_ancestry, "more than 16"),
    "archive": (swelling_zip, "times its size"),
}


@pytest.mark.parametrize(("spoil", "words"), CASES.values(), ids=CASES)
def test_input_past_a_limit_is_refused(specimen, spoil, words):
    arguments = spoil(specimen("flat-plate").folder)
    done = subprocess.run([*COMMAND, *arguments], capture_output=True, text=True, preexec_fn=capped)
    assert (done.returncode, done.stdout) == (2, "")
    assert words in done.stderr


def test_too_many_rows_are_refused(specimen, monkeypatch):
    monkeypatch.setattr(limits, "ROWS", 100)
    with pytest.raises(InputError, match="more than 100 rows"):
        specimen("flat-plate").check()


@pytest.mark.parametrize("form", ["console", "json"])
def test_a_closed_pipe_ends_quietly(specimen, form):
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(
        [*COMMAND, specimen("flat-plate").folder, "--format", form],
        stdout=writer,
        stderr=subprocess.PIPE,
    )
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_ctrl_c_ends_quietly(specimen, tmp_path):
    waivers, report = tmp_path / "waivers.yaml", tmp_path / "report.json"
    os.mkfifo(waivers)
    arguments = [specimen("flat-plate").folder, "--waivers", waivers, "--output", report]
    process = subprocess.Popen(
        [*COMMAND, *arguments],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    with waivers.open("w"):  # opens once the command is reading it
        process.send_signal(signal.SIGINT)
    assert (process.communicate()[1], process.returncode, report.exists()) == (b"", 130, False)
