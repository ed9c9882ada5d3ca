"""The command on other systems, and inside other programs' surroundings."""

import errno
import io
import sys

import pytest

from sunproof import cli
from sunproof.registry import installed
from sunproof.reports.terminal import quoted
from support.packages import python


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_a_narrow_encoding_still_tells_a_pass_from_a_failure(specimen, monkeypatch, encoding):
    folder = (
        specimen("labelled-tank")
        .set("tests.label.declared_class", "C")
        .set("title", "η ≥ 中")
        .folder
    )
    stdout = io.TextIOWrapper(io.BytesIO(), encoding)
    monkeypatch.setattr(sys, "stdout", stdout)
    assert cli.main(["check", str(folder), "--verbose"]) == 1
    text = stdout.buffer.getvalue().decode(encoding)
    assert "\nx declared-class" in text and "\n+ declared-volume" in text
    assert "\neta " in text and "\\u4e2d" in text


@pytest.mark.parametrize(("platform", "code"), [("win32", cli.PIPE_CLOSED), ("linux", cli.FAULT)])
def test_windows_reports_a_closed_pipe_as_an_invalid_argument(monkeypatch, capfd, platform, code):
    def write_to_closed_pipe(*_, **__):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(cli, "application", lambda _: write_to_closed_pipe)
    monkeypatch.setattr(cli.os, "dup2", lambda *_: None)
    monkeypatch.setattr(sys, "platform", platform)
    assert cli.main([]) == code


@pytest.mark.parametrize(
    ("platform", "typed"), [("win32", '"C:\\my tests"'), ("linux", "'C:\\my tests'")]
)
def test_a_suggested_command_is_quoted_for_the_systems_shell(monkeypatch, platform, typed):
    monkeypatch.setattr(sys, "platform", platform)
    assert quoted("C:\\my tests") == typed


def test_plots_ignore_a_notebooks_backend_and_a_matplotlibrc(tmp_path):
    (tmp_path / "matplotlibrc").write_text("text.usetex: True\naxes.facecolor: 123456\n")
    script = (
        "import os, sunproof\n"
        f"report = sunproof.check({str(installed().specimens['latent-store'])!r}, plots=True)\n"
        "from sunproof.reports.document.whole import written_report\n"
        "print('#123456' in written_report(report).front.chart.svg, os.environ['MPLBACKEND'])\n"
        "import matplotlib; print(matplotlib.rcParams['text.usetex'])"
    )
    done = python("-c", script, cwd=tmp_path, MPLBACKEND="not-installed")
    assert done.stdout.split() == ["False", "not-installed", "True"], done.stderr
