import io
from datetime import datetime

import polars as pl
import pytest

from sunproof.cli import main
from sunproof.errors import InputError, PluginError
from sunproof.plugin import Table, TableReader
from sunproof.registry import installed
from support.tables import NOON, ods, read, zipped

TIMES = [datetime(2026, 4, 20, 12, 0), datetime(2026, 4, 20, 12, 1)]
SHEET = [["Rig 2"], ["t", "T"], ["", "°C"], [TIMES[0], 1.234], [TIMES[1], "2,5"]]
LVM = (
    "LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t,\n***End_of_Header***\n\n"
    + "".join(
        f"Date\t2026/04/20\nTime\t12:0{minute}:00,0000000000001\nY_Unit_Label\tDeg C\nX0\t0,0E+0\n"
        f"Delta_X\t1,0\n***End_of_Header***\nX_Value\tT\tComment\n\t{value}\n\n"
        for minute, value in enumerate(("1,234", "2,5"))
    )
)


def parquet():
    frame = pl.DataFrame({"t": TIMES, "T [°C]": [1.234, 2.5]})
    zoned = pl.col("t").dt.replace_time_zone("UTC").dt.convert_time_zone("Asia/Tokyo")
    frame.with_columns(zoned).write_parquet(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("content", "time"),
    [
        (
            '"TOA5","Rig","CR1000"\n"t","RECORD","T"\n"TS","RN","Deg C"\n"","","Smp"\n'
            '"2026-04-20 12:00:00",0,1.234\n"2026-04-20 12:01:00",1,2.5\n',
            "t",
        ),
        (
            '"Plot Title: rig"\n"#","Date Time, GMT-05:00","Temp, °C (LGR S/N: 1, LBL: T)","End"\n'
            "1,04/20/26 07:00:00 AM,1.234,\n2,04/20/26 07:01:00 AM,2.5,Logged\n",
            "Date Time",
        ),
        (
            "Name:,Rig\nChannel,Name,Function\n101,T,Temp\nScan,Time,101 <T> (C),Alarm 101\n"
            "1,4/20/2026 12:00:00:000,1.234,0\n2,4/20/2026 12:01:00:000,2.5,0\n".encode("utf-16"),
            "Time",
        ),
        (LVM, "X_Value"),
        (ods(Notes=[["nothing"]], Data=SHEET), "t"),
        (parquet(), "t"),
    ],
    ids=["toa5", "hobo", "benchlink", "lvm", "workbook", "parquet"],
)
def test_each_format_is_recognised_by_its_content(tmp_path, content, time):
    data = read(tmp_path, content, time=time, channels={"heat": "T"})
    assert (data.time - NOON).tolist() == [0, 60]
    assert data.values("heat").tolist() == [1.234, 2.5]


@pytest.mark.parametrize(
    "text",
    [
        "Glass,\nWavelength (nm),%T,\n500,90.125,\n400,80,\n\nInstrument,Cary\nStart (nm),500\n",
        "PE UV  SUBTECH\n-1\n#GR\nnm\n%T\n1.0\n#DATA\n500.000\t90.125\n400.000\t80.000\n",
        "{ Units, Wavelength Units } SI Microns\n{ }\n0.5 0.90125 0.1 0.1\n0.4 0.8 0 0\n",
    ],
)
def test_spectra_get_names_and_units(tmp_path, text):
    data = read(
        tmp_path, text, points=True, channels={"amount": "wavelength", "share": "transmittance"}
    )
    assert data.values("amount") == pytest.approx([5e-7, 4e-7])
    assert data.values("share") == pytest.approx([0.90125, 0.8])


def test_like_sheets_need_a_choice(tmp_path):
    book, channels = ods(One=SHEET, Two=SHEET[:4]), {"heat": "T"}
    with pytest.raises(InputError, match="sheet: One"):
        read(tmp_path, book, channels=channels)
    data = read(tmp_path, book, channels=channels, sheet="two")
    assert (data.rows, data.locate(0).line) == (1, 4)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (zipped({"xl/sheet.xml": bytes(2**25)}), "times its size"),
        (b"PK\x03\x04 cut", "not a readable workbook"),
        (b"PAR1 cut", "damaged"),
    ],
    ids=["swelling", "workbook", "parquet"],
)
def test_damaged_and_swelling_files_are_refused(tmp_path, content, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path, content)


def test_a_plugins_reader_goes_before_plain_text_and_answers_for_its_faults(tmp_path):
    def with_reader(reads):
        reader = TableReader("Acme", lambda file: file.head.startswith(b"ACME"), reads)
        return read(tmp_path, "ACME", readers={**installed().table_readers, "acme": reader})

    table = Table(["t", "P"], [TIMES, [1.0, 2.0]], units=["", "kW"])
    assert with_reader(lambda file: table).values("power").tolist() == [1000, 2000]
    with pytest.raises(PluginError, match="'acme' failed"):
        with_reader(lambda file: 1 / 0)


def test_inspect_shows_units_span_step_and_gaps(tmp_path, capsys):
    rows = "".join(f"20.04.2026;12:0{m};{m},5;-9999\n" for m in (0, 1, 2, 7))
    (tmp_path / "a.csv").write_text(f"Datum;Zeit;T [°C];\x1b[31mdead\n{rows}", encoding="cp1252")
    assert main(["inspect", str(tmp_path / "a.csv")]) == 0
    shown = " ".join(capsys.readouterr().out.split())
    for words in (
        "decimal comma",
        "Datum + Zeit",
        "12:00–12:07",
        "60 s",
        "12:02–12:07",
        "°C 0.5 7.5",
    ):
        assert words in shown
    assert "\x1b" not in shown
