import io
import re
import zipfile
from datetime import datetime, timedelta

import numpy as np
import openpyxl
import pytest
import xlwt
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from sunproof.errors import InputError
from support.tables import NOON, notes, ods, read, zipped

A, B = datetime(2026, 4, 20, 12, 0), datetime(2026, 4, 20, 12, 10)


def xlsx(rows, *, formats=None, merged=(), mac=False, **other_sheets):
    """Return a workbook. `formats` goes by a cell's row and column, `merged` by its corners."""
    book = openpyxl.Workbook()
    if mac:
        book.epoch = CALENDAR_MAC_1904
    for row in rows:
        book.active.append(row)
    for (row, column), code in (formats or {}).items():
        book.active.cell(row + 1, column + 1).number_format = code
    for top, bottom, left, right in merged:
        book.active.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    for name, further in other_sheets.items():
        sheet = book.create_sheet(name)
        for row in further:
            sheet.append(row)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def xls(rows, *, formats=None, merged=(), mac=False):
    book = xlwt.Workbook()
    book.dates_1904 = mac
    sheet = book.add_sheet("Sheet", cell_overwrite_ok=True)
    for top, bottom, left, right in merged:
        sheet.merge(top, bottom, left, right)
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            usual = "yyyy-mm-dd hh:mm" if isinstance(cell, datetime) else "General"
            code = (formats or {}).get((row, column), usual)
            if cell is not None:
                sheet.write(row, column, cell, xlwt.easyxf(num_format_str=code))
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def changed(book, part, pattern, replacement):
    with zipfile.ZipFile(io.BytesIO(book)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    text, count = re.subn(pattern, replacement, parts[part].decode())
    assert count
    return zipped(parts | {part: text})


both = pytest.mark.parametrize("write", [xlsx, xls])


@both
@pytest.mark.parametrize("mac", [False, True])
def test_dates_and_numbers_are_read_in_either_epoch(tmp_path, write, mac):
    data = read(tmp_path, write([["Rig 2"], [], ["t", "P [kW]"], [A, 1.5], [B, 2]], mac=mac))
    assert (data.time - NOON).tolist() == [0, 600]
    assert data.values("power").tolist() == [1500, 2000]
    assert data.locate(1).line == 5


@both
@pytest.mark.parametrize(("mac", "zero"), [(False, (1899, 12, 30)), (True, (1904, 1, 1))])
def test_bare_serials_count_from_the_workbooks_own_epoch(tmp_path, write, mac, zero):
    serials = [(moment - datetime(*zero)) / timedelta(days=1) for moment in (A, B)]
    data = read(tmp_path, write([["t", "P [W]"], *([s, 1] for s in serials)], mac=mac))
    assert (data.time - NOON).tolist() == [0, 600]


@both
@pytest.mark.parametrize(
    ("heading", "keys"),
    [
        ("R (%)", {}),
        ("R", {}),
        ("R [-]", {}),
        ("R", {"unit": "%"}),
        ("R (%)", {"unit": "1", "overrule": True}),
        ("R (%)", {"scale": 100}),
    ],
)
def test_a_cell_in_percent_format_is_divided_once(tmp_path, write, heading, keys):
    book = write([[heading], [0.65], [0.031]], formats={(1, 0): "0%", (2, 0): "0.0 %"})
    data = read(tmp_path, book, points=True, channels={"share": {"column": "R", **keys}})
    assert data.values("share") == pytest.approx([0.65, 0.031])


@both
def test_percent_formats_go_cell_by_cell_and_a_quoted_sign_is_none(tmp_path, write):
    formats = {(1, 0): "0.00%", (3, 0): '0.0"%"', (4, 0): r"0\%"}
    book = write([["R (%)"], [0.65], [66], [67], [68]], formats=formats)
    data = read(tmp_path, book, points=True, channels={"share": "R"})
    assert data.values("share") == pytest.approx([0.65, 0.66, 0.67, 0.68])


@both
def test_thousands_in_numbers_typed_as_text_follow_their_decimal_commas(tmp_path, write):
    data = read(tmp_path, write([["P [W]"], ["985,5"], ["1.000"], [1.234]]), points=True)
    assert data.values("power").tolist() == [985.5, 1000, 1.234]


def test_a_number_typed_as_text_that_has_two_readings_is_noted(tmp_path):
    book = xlsx([["P [W]"], [987], ["1.012"]])
    assert "'decimal: comma'" in notes(read(tmp_path, book, points=True))
    settled = read(tmp_path, book, points=True, decimal="comma")
    assert (settled.values("power").tolist(), notes(settled)) == ([987, 1012], "")


def test_an_open_document_percentage_is_divided_once(tmp_path):
    book = changed(ods(Data=[["R (%)"], [0.65]]), "content.xml", '"float"', '"percentage"')
    data = read(tmp_path, book, points=True, channels={"share": "R"})
    assert data.values("share") == pytest.approx([0.65])


@pytest.mark.parametrize(("result", "expected"), [("", np.nan), ("0", np.nan), ("7", 7)])
def test_formulas_that_were_never_calculated_are_gaps(tmp_path, result, expected):
    book = xlsx([["t", "x", "P [W]"], [A, 1, "=B2+6"], [B, 1, "=B3+6"]])
    book = changed(book, "xl/worksheets/sheet1.xml", r"<v ?/>|<v></v>", f"<v>{result}</v>")
    data = read(tmp_path, book)
    np.testing.assert_equal(data.values("power"), [expected] * 2)
    assert ("never calculated" in notes(data)) == (result != "7")


def test_a_calculated_zero_is_a_reading(tmp_path):
    book = xlsx([["t", "P [W]"], [A, "=0*1"], [B, "=0*2"]])
    book = changed(book, "xl/worksheets/sheet1.xml", r"<v ?/>|<v></v>", "<v>0</v>")
    book = changed(book, "xl/workbook.xml", ' fullCalcOnLoad="1"', "")
    assert read(tmp_path, book).values("power").tolist() == [0, 0]


GROUPED = [
    ["t", "Inlet [°F]", None, "Outlet [°C]", None],
    [None, "mean", "max", "mean", "max"],
    [A, 50, 59, 30, 31],
    [B, 68, 77, 40, 41],
]
SPANS = [(0, 1, 0, 0), (0, 0, 1, 2), (0, 0, 3, 4)]


@both
@pytest.mark.parametrize(
    ("column", "values"),
    [("Inlet mean", [10, 20]), ("Inlet max", [15, 25]), ("outlet max", [31, 41]), ("3", [15, 25])],
)
def test_a_merged_heading_gives_its_name_and_unit_to_each_column(tmp_path, write, column, values):
    data = read(tmp_path, write(GROUPED, merged=SPANS), channels={"heat": column})
    assert data.values("heat") == pytest.approx(values)
    assert data.files[0].notes == ()


@both
def test_a_merged_heading_alone_means_its_first_column_and_is_noted(tmp_path, write):
    data = read(tmp_path, write(GROUPED, merged=SPANS), channels={"heat": "Outlet"})
    assert data.values("heat").tolist() == [30, 40]
    assert "spans several columns" in notes(data)


@both
def test_a_merged_unit_contradicts_the_dossier_in_each_of_its_columns(tmp_path, write):
    rows = [["t", "T1", "T2"], [None, "°F", None], [A, 50, 68], [B, 50, 68]]
    book = write(rows, merged=[(1, 1, 1, 2)])
    assert read(tmp_path, book, channels={"heat": "T2"}).values("heat") == pytest.approx([20, 20])
    with pytest.raises(InputError, match="is in '°F'"):
        read(tmp_path, book, channels={"heat": {"column": "T2", "unit": "degC"}})


@both
def test_a_name_merged_down_holds_for_each_row_but_a_number_for_one(tmp_path, write):
    rows = [["id", "x", "P [W]"], ["H1", 1, 5], [None, 2, None], ["H2", 3, 6]]
    book = write(rows, merged=[(1, 2, 0, 0), (1, 2, 2, 2)])
    data = read(tmp_path, book, points=True, channels={"name": "id", "power": "P"})
    assert data.texts["name"] == ["H1", "H1", "H2"]
    np.testing.assert_equal(data.values("power"), [5, np.nan, 6])


@both
def test_a_merged_title_above_the_table_is_no_heading(tmp_path, write):
    rows = [["Rig 2 (kW)"], ["t", "x", "P [W]"], [A, 1, 5], [B, 2, 6]]
    data = read(tmp_path, write(rows, merged=[(0, 0, 0, 1)]))
    assert (data.values("power").tolist(), data.files[0].notes) == ([5, 6], ())


def test_a_far_cell_is_refused_before_the_sheet_is_loaded(tmp_path):
    far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
    book = changed(xlsx([["P [W]"], [1]]), "xl/worksheets/sheet1.xml", "</sheetData>", far)
    with pytest.raises(InputError, match="row 1048576, column 16384"):
        read(tmp_path, book, points=True)


def test_repeated_cells_of_an_open_document_are_counted_before_loading(tmp_path):
    book = changed(
        ods(Data=[[1]]),
        "content.xml",
        "<table:table-row><table:table-cell",
        '<table:table-row table:number-rows-repeated="1000000">'
        '<table:table-cell table:number-columns-repeated="16000"',
    )
    with pytest.raises(InputError, match="too large"):
        read(tmp_path, book, points=True)


def test_a_formatted_empty_far_cell_does_no_harm(tmp_path):
    book = xlsx([["P [W]"], [1]], formats={(1_000_000, 16_000): "0%"})
    assert read(tmp_path, book, points=True).values("power").tolist() == [1]


def test_sheets_that_the_dossier_leaves_out_are_named(tmp_path):
    rows = [["t", "P [W]"], [A, 1]]
    book = xlsx(rows, Day2=[rows[0], [B, 2]], Day3=rows)
    data = read(tmp_path, book, sheet=["Sheet", "Day2"])
    assert [file.unread_sheets for file in data.files] == [("Day3",)] * 2
    assert "Sheets left unread: Day3." in notes(data)


def test_a_sheet_of_remarks_is_not_counted_as_unread(tmp_path):
    book = xlsx([["t", "P [W]"], [A, 1]], Remarks=[["A fine day"]])
    assert read(tmp_path, book).files[0].unread_sheets == ()


def test_rows_below_a_sheets_footer_are_counted(tmp_path):
    data = read(tmp_path, xlsx([["t", "P [W]"], [A, 1], [B, 2]]), footer=3)
    assert (data.rows, sum(part.rows for part in data.files[0].unread)) == (1, 1)
