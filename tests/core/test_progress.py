import contextlib
import itertools
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import sunproof
from sunproof.progress import announce, listening, part
from sunproof.tables.formats import chunks

SPECIMEN = Path(__file__).parents[2] / "specimens/collector/flat-plate"


@pytest.fixture
def heard():
    steps = []
    with listening(lambda step, done: steps.append((step, done))):
        yield steps


def test_a_part_counts_as_its_share_of_the_whole(heard):
    with part(0.5, 1), part(0, 0.5):
        announce("inner", 0.5)
    announce("outer", 0.9)
    assert heard == [("inner", 0.625), ("outer", 0.9)]


def test_progress_never_goes_back_and_may_be_unknown(heard):
    for done in (0.5, None, 0.2, 7):
        announce("step", done)
    assert [done for _, done in heard] == [0.5, None, 0.5, 1]


def test_a_long_file_is_read_in_many_small_steps(heard, monkeypatch):
    monkeypatch.setattr(chunks, "CHUNK_BYTES", 4096)
    sunproof.check(SPECIMEN)
    reading = {done for step, done in heard if step == "Reading efficiency.csv"}
    assert len(reading) > 20
    shares = [done for _, done in heard]
    assert shares[0] == 0
    assert shares[-1] > 0.9
    assert max(later - earlier for earlier, later in itertools.pairwise(shares)) < 0.15


def test_a_terminal_is_shown_per_cent():
    pty = pytest.importorskip("pty")
    screen, stderr = pty.openpty()
    command = [sys.executable, "-m", "sunproof", "check", SPECIMEN]
    environment = {**os.environ, "TERM": "xterm"}
    shown = b""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=stderr, env=environment):
        os.close(stderr)
        with os.fdopen(screen, "rb", buffering=0) as terminal, contextlib.suppress(OSError):
            while text := terminal.read(4096):
                shown += text
    shares = [int(share) for share in re.findall(rb"(\d+) %", shown)]
    assert shares[0] == 0
    assert shares[-1] > 90
