"""One column, row or run in two roles."""

from support.boiler import check, doubts, heat, remarks, write_log


def two_tests(folder):
    return check(folder, tests={"first": heat(), "second": heat("second.csv")})


def test_one_column_cannot_be_inlet_and_outlet(tmp_path):
    report = check(tmp_path, tests={"first": heat(channels={"outlet": "inlet"})})
    assert "outlet equals inlet in every row" in doubts(report)["channels-independent"].summary


def test_two_sensors_at_rest_may_agree(tmp_path):
    write_log(tmp_path, inlet=[20] * 100, outlet=[20] * 100)
    assert not check(tmp_path).doubts


def test_a_mean_cannot_be_its_own_extreme(tmp_path):
    channels = {"power": {"column": "power", "maximum": "power"}}
    report = check(tmp_path, tests={"first": heat(kind="points", channels=channels)})
    assert "maximum of power equals its mean" in doubts(report)["channels-independent"].summary


def test_a_point_listed_twice_is_a_doubt(tmp_path):
    write_log(tmp_path, rows=8)
    tests = {"first": heat(kind="points")}
    assert not check(tmp_path, tests=tests).doubts
    write_log(tmp_path, rows=8, power={5: 1000}, inlet={5: 20}, outlet={5: 44}, flow={5: 0.01})
    doubt = doubts(check(tmp_path, tests=tests))["points-listed-once"]
    assert str(doubt.location) == "log.csv, line 7"
    assert "repeats log.csv, line 2" in doubt.summary


def test_two_runs_of_their_own_raise_nothing(tmp_path):
    write_log(tmp_path, "second.csv", start=5000, phase=0.3)
    report = two_tests(tmp_path)
    assert (doubts(report), remarks(report)) == ({}, {})


def test_a_copy_is_found_under_another_name_time_and_length(tmp_path):
    write_log(tmp_path, "second.csv", start=5000, rows=70, phase=1.7 * 9)
    doubt = doubts(two_tests(tmp_path))["runs-independent"]
    assert doubt.test == "second"
    assert "those of the test 'first'" in doubt.summary


def test_other_readings_of_the_same_time_are_remarked_on(tmp_path):
    write_log(tmp_path, "second.csv", start=500, phase=0.3)
    report = two_tests(tmp_path)
    assert (report.verdict, list(remarks(report))) == ("compliant", ["runs-apart"])
