import subprocess
import sys
from unittest import mock

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sunproof.errors import InputError
from sunproof.tables import parts
from support.tables import read

NUMBERS = st.one_of(
    st.floats(-1e6, 1e6).map(repr),
    st.integers(-10_000, 10_000).map(str),
    st.sampled_from(["1.", ".5", "+2", "1E3", " 7 ", "-9999", "1e999", "", "-", "1.2.3", "1 200"]),
)
CLOCKS = st.sampled_from([" 12:{:02}", " 12:{:02}:30", "T12:{:02}:00", " 24:{:02}", " 12:{:02}:60"])


def outcome(folder, text, **keys):
    try:
        data = read(folder, text, **keys)
    except InputError as error:
        return str(error)
    lines = [data.locate(row).line for row in range(data.rows)]
    return data.values("power"), data.time, lines, repr(data.files)


@settings(max_examples=300)
@given(
    st.lists(st.tuples(CLOCKS, NUMBERS), min_size=1, max_size=4),
    st.sampled_from(",;\t"),
    st.sampled_from(["\n", "\r\n"]),
    st.booleans(),
)
def test_the_short_cut_reads_what_the_full_reader_reads(tmp_path_factory, rows, mark, end, points):
    cells = [(f"2026-04-20{clock.format(n)}", value) for n, (clock, value) in enumerate(rows)]
    lines = [("t", "P [W]"), ("2026-04-20 11:00:00", "0.25"), *cells]
    text, folder = "".join(mark.join(row) + end for row in lines), tmp_path_factory.getbasetemp()
    short = outcome(folder, text, points=points)
    with mock.patch.object(parts, "extract_plain", return_value=None):
        np.testing.assert_equal(short, outcome(folder, text, points=points))


@pytest.mark.parametrize(("name", "needed"), [("flat-plate", False), ("bare-plate-1980", True)])
def test_only_a_file_that_is_not_plain_needs_polars(name, needed):
    code = (
        "import sys, sunproof, sunproof.registry as r;"
        f"sunproof.check(r.installed().specimens['{name}']); print('polars' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == str(needed)
