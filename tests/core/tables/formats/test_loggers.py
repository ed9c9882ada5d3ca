import io
import sys

import numpy as np
import polars as pl
import pytest
from nptdms import ChannelObject, TdmsWriter

from sunproof.cli import main
from sunproof.errors import InputError
from support.tables import NOON, notes, read

BOTH = {"power": "P", "heat": "T"}


def toa5(processing, *rows):
    head = f'"TOA5","rig"\n"t","RECORD","P","T"\n"TS","RN","W","Deg C"\n"","",{processing}\n'
    return head + "".join(f'"2026-04-20 12:0{n}:00",{n},{row}\n' for n, row in enumerate(rows))


@pytest.mark.parametrize(
    ("processing", "marks"), [("Avg,Avg", "end"), ("Avg,Smp", "end"), ("Smp,Smp", None)]
)
def test_campbells_averages_are_means_of_the_step_that_they_end(tmp_path, processing, marks):
    data = read(tmp_path, toa5(processing, "1,20", "2,21"), channels=BOTH)
    assert data.timeline.marks == marks
    assert ("samples of T" in notes(data)) == (processing == "Avg,Smp")


def test_the_dossiers_marks_go_before_the_files_and_the_report_says_so(tmp_path):
    data = read(tmp_path, toa5("Avg,Avg", "1,20", "2,21"), time={"column": "t", "marks": "start"})
    assert data.timeline.marks == "start"
    assert "'marks' says otherwise" in notes(data)


@pytest.mark.parametrize("code", ["7999", "-7999", "6999", "-8190", "-2147483648", '"NAN"'])
def test_campbells_codes_are_gaps(tmp_path, code):
    data = read(tmp_path, toa5("Smp,Smp", "900,20", f"{code},{code}"), channels=BOTH)
    assert data.files[0].gaps == {"power": 1, "heat": 1}


def test_a_true_reading_of_7999_among_its_like_is_kept(tmp_path):
    data = read(tmp_path, toa5("Smp,Smp", "7990,20", "7999,20"))
    assert data.values("power").tolist() == [7990, 7999]


def test_graphtecs_spaced_signs_and_burnout(tmp_path):
    cells = ("+ 20.1", "BURNOUT", "-  3.1", "+++++++")
    text = (
        'Vendor,"GRAPHTEC Corporation"\nSampling interval,1s\nAMP settings\n'
        'CH,Signal name,Input,Range,Filter,Span\nCH1,"inlet",TEMP,TC_K,Off,2000.0,-200.0,degC\n'
        "Data\nNumber,Date&Time,ms,CH1,CH2,Alarm1-10\nNO.,Time,ms,degC,V,A1234567890\n"
    ) + "".join(f"{n},2026/04/20 12:00:0{n},0,{c},+0.5000,LLLL\n" for n, c in enumerate(cells))
    data = read(tmp_path, text, time="Date&Time", channels={"heat": "CH1"})
    np.testing.assert_equal(data.values("heat"), [20.1, np.nan, -3.1, np.nan])


def test_single_precision_keeps_its_codes_and_its_decimals(tmp_path):
    frame = pl.DataFrame({"T [°C]": pl.Series([20.1, 888.8, -999.9], dtype=pl.Float32)})
    frame.write_parquet(buffer := io.BytesIO())
    data = read(tmp_path, buffer.getvalue(), points=True, channels={"heat": "T"})
    np.testing.assert_equal(data.values("heat"), [20.1, np.nan, np.nan])


def lvm(*lines, time="12:00:00\t12:00:00", step="1\t1", units="W\tDeg C"):
    head = "LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t.\n***End_of_Header***\n\n"
    keys = f"Date\t2026/04/20\nTime\t{time}\nY_Unit_Label\t{units}\nX0\t0\nDelta_X\t{step}\n"
    return head + keys + "\n".join(lines) + "\n"


def samples(data, channel):
    signal = data.signal(channel)
    return dict(zip((signal.timeline.time - NOON).tolist(), signal.values.tolist(), strict=True))


@pytest.mark.parametrize(
    ("text", "heat"),
    [
        (lvm("X_Value\tP\tT", "0\t1\t5", "1\t2\t6", "2\t3\t", step="1\t2"), {0: 5, 2: 6}),
        (lvm("X_Value\tP\tT", "\t1\t5", "\t2\t6", "\t3\t", step="1\t2"), {0: 5, 2: 6}),
        (
            lvm("X_Value\tP\tT", "\t1\t5", "\t2\t6", "\t3\t7", time="12:00:00\t12:00:10"),
            {10: 5, 11: 6, 12: 7},
        ),
        (
            lvm(
                *("X_Value\tP\tX_Value\tT", "0\t1\t0\t5", "1\t2\t2\t6", "2\t3\t\t"),
                time="12:00:00\t\t12:00:00",
                step="1\t\t2",
                units="W\t\tDeg C",
            ),
            {0: 5, 2: 6},
        ),
    ],
    ids=["one column of times", "none", "a later start", "a column each"],
)
def test_each_labview_channel_keeps_its_own_times(tmp_path, text, heat):
    data = read(tmp_path, text, time="X_Value", channels=BOTH)
    assert samples(data, "power") == {0: 1, 1: 2, 2: 3}
    assert samples(data, "heat") == heat


def test_labview_blocks_without_headers_each_begin_at_their_first_rows_time(tmp_path):
    rows = ("0\t1\t5", "1\t2\t", "2\t3\t6", "3\t4\t")
    text = lvm("Samples\t2\t1", "X_Value\tP\tT", *rows, step="1\t60")
    assert samples(read(tmp_path, text, time="X_Value", channels=BOTH), "heat") == {0: 5, 2: 6}


def test_a_slow_first_labview_channel_gets_no_gaps_from_a_fast_one(tmp_path):
    text = lvm("X_Value\tP\tT", "0\t1\t5", "2\t2\t6", "\t\t7", step="2\t1")
    data = read(tmp_path, text, time="X_Value", channels=BOTH)
    assert samples(data, "power") == {0: 1, 2: 2}
    assert samples(data, "heat") == {0: 5, 1: 6, 2: 7}


def tdms(*channels):
    with TdmsWriter(buffer := io.BytesIO()) as writer:
        writer.write_segment([ChannelObject(*channel) for channel in channels])
    return buffer.getvalue()


def waveform(unit, step):
    start = np.datetime64("2026-04-20T12:00:00", "us")
    return {"unit_string": unit, "wf_start_time": start, "wf_increment": step}


WAVEFORMS = tdms(
    ("Fast", "P", np.array([1.0, 2.0, 3.0]), waveform("kW", 1.0)),
    ("Slow", "T", np.array([20.1, 20.3], dtype=np.float32), waveform("Deg C", 2.0)),
)


def test_tdms_waveforms_bring_their_units_and_their_own_times_in_utc(tmp_path):
    data = read(tmp_path, WAVEFORMS, time="Time", channels=BOTH, zone="Asia/Tokyo")
    assert samples(data, "power") == {0: 1000, 1: 2000, 2: 3000}
    assert samples(data, "heat") == {0: 20.1, 2: 20.3}


def test_tdms_groups_with_a_channel_of_times_are_chosen_like_sheets(tmp_path):
    def run(name, minute, watts):
        stamps = np.array([f"2026-04-20T12:0{minute}:{s}0" for s in (0, 1)], dtype="M8[us]")
        return (name, "t", stamps), (name, "P", np.array(watts), {"unit_string": "W"})

    content = tdms(*run("One", 0, [1, 2]), *run("Two", 1, [3, 4]))
    with pytest.raises(InputError, match="sheet: One"):
        read(tmp_path, content)
    assert read(tmp_path, content, sheet="Two").files[0].unread_sheets == ("One",)
    data = read(tmp_path, content, sheet=["One", "Two"], zone="Asia/Tokyo")
    assert samples(data, "power") == {0: 1, 10: 2, 60: 3, 70: 4}


@pytest.mark.parametrize("size", [10, 40, 100])
def test_a_tdms_file_that_breaks_off_in_its_header_is_refused(tmp_path, size):
    with pytest.raises(InputError, match="Export it again"):
        read(tmp_path, WAVEFORMS[:size], time="Time")


def test_without_the_extra_a_tdms_file_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "nptdms", None)
    with pytest.raises(InputError, match=r"sunproof\[tdms\]"):
        read(tmp_path, WAVEFORMS, time="Time")


def test_inspect_shows_a_tdms_file(tmp_path, capsys):
    (tmp_path / "a.tdms").write_bytes(WAVEFORMS)
    assert main(["inspect", str(tmp_path / "a.tdms")]) == 0
    shown = " ".join(capsys.readouterr().out.split())
    assert "2026-04-20 12:00–12:00:02 (the file states its zone)" in shown
    assert "P kW 1 3" in shown
