"""What the dossier's own keys keep from being judged."""

import pytest

from support.boiler import check, doubts, heat, remarks, write_log
from support.tables import ods


def judged(folder, kind="log", power=(), **keys):
    test = heat(kind=kind, channels={"power": {"column": "power", **dict(power)}})
    test[kind] |= keys
    return check(folder, tests={"first": test})


@pytest.mark.parametrize(("rows", "doubted"), [(5, False), (6, True)])
def test_a_valid_range_may_not_leave_out_many_readings_that_could_be_true(tmp_path, rows, doubted):
    write_log(tmp_path, power=dict.fromkeys(range(10, 10 + rows), 400))
    report = judged(tmp_path, power={"valid": ["900 W", "1100 W"]})
    assert list(doubts(report)) == (["samples-not-withheld"] if doubted else [])
    assert "lines 12–" in " ".join(report.judgements[0].tests[0].files[0].notes)


def test_a_valid_range_may_leave_out_what_a_failed_sensor_gave(tmp_path):
    write_log(tmp_path, power=dict.fromkeys(range(10, 40), -300))
    assert judged(tmp_path, power={"valid": ["900 W", "1100 W"]}).verdict == "compliant"


@pytest.mark.parametrize(
    "keys",
    [{"power": {"valid": ["900 W", "1100 W"]}}, {"power": {"gaps": ["400"]}}, {"footer": 9}],
    ids=["valid", "gaps", "footer"],
)
def test_no_key_hides_an_adverse_point(tmp_path, keys):
    write_log(tmp_path, rows=8, power={7: 400})
    report = judged(tmp_path, "points", **keys)
    assert report.verdict == "incomplete"
    assert "line 9" in doubts(report)["points-not-withheld"].summary


def test_a_code_among_points_is_no_hidden_result(tmp_path):
    write_log(tmp_path, rows=8, power={7: 99})
    assert not judged(tmp_path, "points", power={"gaps": ["99"]}).doubts


def test_rows_below_a_footer_that_another_test_reads_are_not_withheld(tmp_path):
    write_log(tmp_path, rows=8)
    write_log(tmp_path, "more.csv", rows=8, start=9000, phase=0.4)
    whole = (tmp_path / "log.csv").read_text() + (tmp_path / "more.csv").read_text()
    (tmp_path / "log.csv").write_text(whole)
    first, second = heat(kind="points"), heat(kind="points")
    first["points"]["footer"] = second["points"]["header"] = 10
    report = check(tmp_path, tests={"first": first, "second": second})
    assert not report.doubts
    assert "files-read-whole" not in remarks(report)


def test_the_rest_of_a_log_below_its_footer_is_a_remark(tmp_path):
    report = judged(tmp_path, footer=60)
    assert report.verdict == "compliant"
    assert "left unread: 42, the first on line 60" in remarks(report)["files-read-whole"].summary


def test_a_sheet_that_no_test_reads_is_named(tmp_path):
    write_log(tmp_path, rows=8)
    rows = [line.split(",") for line in (tmp_path / "log.csv").read_text().splitlines()]
    (tmp_path / "log.csv").write_bytes(ods(Good=rows, Retest=rows))
    report = judged(tmp_path, sheet="Good")
    assert "the sheet 'Retest'" in remarks(report)["files-read-whole"].summary


@pytest.mark.parametrize(("unit", "doubted"), [("MBtu/h", True), ("MMBtu/h", False)])
def test_a_figure_in_mbtu_is_a_doubt_until_it_is_spelt_out(tmp_path, unit, doubted):
    report = check(tmp_path, tests={"first": heat(stated_power=f"0.00341 {unit}")})
    assert list(doubts(report)) == (["readings-settled"] if doubted else [])


def test_a_column_in_mbtu_is_a_doubt_too(tmp_path):
    write_log(tmp_path)
    text = (tmp_path / "log.csv").read_text()
    (tmp_path / "log.csv").write_text(text.replace("(W)", "(MBtu/h)"))
    assert "kBtu" in doubts(judged(tmp_path))["readings-settled"].summary
