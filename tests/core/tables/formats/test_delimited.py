import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sunproof.errors import InputError
from sunproof.tables.formats import chunks
from support.tables import NOON, log, read

A, B, C, D = (f"2026-04-20 12:00:{s}0" for s in range(4))


@pytest.mark.parametrize(
    "text",
    [
        f"t,P [W]\n{A},1.5\n{B},1200\n",
        f"t,P [W]\r{A},1.5\r{B},1200",
        f"Rig 2\nOperator,none\n\n T , p (W) ,\n{A}, 1.5 ,\n\n{B},1200,\n,,\nEnd of data\n",
        f"t;P\n;kW\n{A};0,0015\n{B};1,2\n",
        f"t;P [W]\n{A};1,5\n{B};1.200\n",
        f"t;P in W/1\n{A};1,5\n{B};1 200,0\n",
        f't,P [W]\n{A},1.5\n{B},"1,200"\n',
        f"# t,P [W]\n{A},1.5\n# {B},7\n{B},1200\nAverage,600.75\n",
        f"t      P [W]\n{A}   1.5\n{B}  1200\n",
        f"t,P [W]\n{A},1.5\nt,P [W]\n{B},1200\n\0\0\0",
        f"t,P [W]\n{B},1200\n{A},1.5\n",
        f't,note,P [W]\n{A},"two\nlines, one cell",1.5\n{B},3/4" hose,1200\n',
        f"t,P\n{A},1.5 W\n{B},1200 W\n",
        f"sep=;\nt;P [W]\n{A};1.5E0\n{B};+1200\n",
    ],
)
def test_ordinary_forms_read_alike(tmp_path, text):
    data = read(tmp_path, text)
    assert data.time.tolist() == [NOON, NOON + 10]
    assert data.values("power") == pytest.approx([1.5, 1200])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"t;P [W]\n{A};1,234\n{B};2,345\n", "decimal: comma"),
        (f"t;P [W]\n{A};987\n{B};1.012\n", "two ways"),
        (f"t,P [W],x\n{A},1.5,1\n{B},1,5,1\n{C},2.5,1\n", "line 3: this row has 4 cells"),
        (f"t,P [W]\n{A},1,5\n{B},2,5\n", "3 cells"),
        (f"t,P [W]\n{A},1.5\n{B},1..5\n", "line 3: '1..5'"),
        (f"t,P [W],x\n{A},1,2\nt,x,P [W]\n{B},2,1\n", "line 3: a second, different header"),
        (f"t,P\n,W\n{A},1\n,kW\n{B},2\n", "changes its unit"),
        (f"t,P [W],P [W]\n{A},1,2\n", "columns 2 and 3"),
        (f"t P [W] x\n{A} 1 2\n{B} 2\n{C} 1 2\n", "line 3"),
        (f"t,Q [W]\n{A},1\n", "a.csv has no column 'P'"),
        ("t,P [W]\n", "a.csv: holds no rows"),
        (f"t,P [W]\n{A},(2.5)\n", "minus signs"),
        ("", "a.csv: is empty"),
        (bytes(range(1, 256)), "no known format"),
    ],
)
def test_what_cannot_be_read_for_sure_is_refused(tmp_path, text, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path, text)


def test_the_dossier_settles_the_decimal_mark(tmp_path):
    text = log((A, "1,234"))
    assert read(tmp_path, text, decimal="comma").values("power")[0] == 1.234
    assert read(tmp_path, text, decimal="point").values("power")[0] == 1234


def test_columns_go_by_number_without_a_header(tmp_path):
    time = {"column": "1", "start": "2026-04-20 12:00"}
    channels = {"power": {"column": "3", "unit": "kW"}}
    data = read(
        tmp_path, "#1\ndouble data(2,4)\n0 7 1.5 0\n60 7 2 0\n", time=time, channels=channels
    )
    assert (data.time - NOON).tolist() == [0, 60]
    assert data.values("power").tolist() == [1500, 2000]


def test_gaps_are_counted(tmp_path):
    codes = ["", "NAN", "#N/A", "-9999", "9.9E+37", "dead", "-1", "888.8"]
    text = log(*((f"2026-04-20 12:0{n}", code) for n, code in enumerate(codes)))
    data = read(tmp_path, text, gaps=["dead", "-1"])
    assert data.files[0].gaps == {"power": 7}
    assert data.values("power")[-1] == 888.8


def test_a_thermometer_code_is_a_gap_only_far_from_the_readings(tmp_path):
    def gaps(other):
        text = f"t;T [°C]\n{A};888,8\n{B};{other}\n"
        return read(tmp_path, text, channels={"heat": "T"}).files[0].gaps

    assert (gaps("20,5"), gaps("887,5")) == ({"heat": 1}, {})


def test_a_row_cut_off_by_a_power_failure_is_left_out(tmp_path):
    data = read(tmp_path, f"t,P [W],x\n{A},123,1\n{B},12\n{C},123,1\n{D[:9]}")
    assert (data.time - NOON).tolist() == [0, 20]
    assert "line 3" in " ".join(data.files[0].notes)


def test_lines_are_true_across_clean_and_mended_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(chunks, "CHUNK_BYTES", 100)
    lines = ["Title", "t,P [W]"]
    for row in range(50):
        lines += ["", "# pause"] * (row % 17 == 5)
        lines.append(f"2026-04-20 12:{row:02},{len(lines) + 1}.0")
    data = read(tmp_path, "\n".join(lines))
    assert [data.locate(row).line for row in range(50)] == data.values("power").tolist()


def test_points_keep_order_text_truths_and_empty_specimens(tmp_path):
    text = "id,ok,P [W]\nMIN,true,2\n#7,no,1\nC,,\nMean,,1.5\n\nExported by the rig\n"
    data = read(tmp_path, text, points=True, channels={"name": "id", "share": "ok", "power": "P"})
    assert data.texts["name"] == ["MIN", "#7", "C"]
    np.testing.assert_equal(data.values("share"), [1, 0, np.nan])
    assert data.timeline is None


def test_one_column_of_decimal_commas_is_not_split(tmp_path):
    assert read(tmp_path, "P [W]\n1,5\n2,25\n", points=True).values("power").tolist() == [1.5, 2.25]


@settings(max_examples=150)
@given(
    values=st.lists(st.integers(-99_000, 9_000_000), min_size=1, max_size=6),
    form=st.sampled_from([",.", ";.", ";,", "\t.", "\t,", " .", " ,", "|."]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "cp850"]),
    end=st.sampled_from(["\n", "\r\n", "\r"]),
    title=st.sampled_from([[], ["Prüfstand 2"], ["Area: 1,79", "Date;20.04.2026", ""], ["# 1, 2"]]),
    footer=st.sampled_from([[], [""], ["", "End of data"], ["# done"]]),
    switches=st.tuples(st.booleans(), st.booleans(), st.booleans()),
)
def test_any_mix_of_forms_reads_back(
    tmp_path_factory, values, form, encoding, end, title, footer, switches
):
    mark, decimal = form
    units_row, quoted, trailing = switches
    rows = [["t", "x", "T"], ["-", "m", "°C"]] if units_row else [["t", "x [m]", "T [°C]"]]
    numbers = [f"{abs(value) / 100:.2f}" for value in values]
    rows += [[f"20.04.2026 12:0{n}", "7", x.replace(".", decimal)] for n, x in enumerate(numbers)]
    body = [mark.join(f'"{c}"' if quoted else c for c in row) + mark * trailing for row in rows]
    text = end.join([*title, *body, *footer]).encode(encoding)
    data = read(tmp_path_factory.mktemp("mix"), text, channels={"heat": "T"})
    read_back = data.values("heat")
    for got, number in zip(read_back, numbers, strict=True):
        assert got == float(number) or (
            np.isnan(got) and number[:3] in ("999", "888", "699", "799")
        )
    assert data.locate(0).line == len(title) + 2 + units_row


@settings(max_examples=150)
@given(
    st.lists(st.sampled_from([A, B, "t", "P [W]", "1", "1.5", *',;\t "\n\n\r#\0°-:']), max_size=25),
    st.booleans(),
)
def test_scraps_are_read_or_refused_but_never_crash(tmp_path_factory, scraps, headed):
    text = "t,P [W]\n" * headed + "".join(scraps)
    for points in (False, True):
        try:
            data = read(tmp_path_factory.mktemp("scraps"), text, points=points)
        except InputError as error:
            assert error.problems[0].cure
        else:
            assert len(data.values("power")) == data.rows > 0


@pytest.mark.parametrize(("last", "rows"), [("1234.50", 31), ("1234.5", 30), ("12", 30)])
def test_a_file_that_breaks_off_inside_its_last_cell_loses_that_row(tmp_path, last, rows):
    whole = log(*((f"2026-04-20 12:{minute:02}", "1234.50") for minute in range(30)))
    data = read(tmp_path, f"{whole}2026-04-20 12:30;{last}")
    assert data.values("power").tolist() == [1234.5] * rows
    assert bool(data.files[0].notes) == (rows == 30)
