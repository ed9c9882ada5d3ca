import numpy as np
import pytest

from sunproof.errors import InputError, Location
from support.tables import NOON, log, read

A, B, C = (f"2026-04-20 12:0{minute}" for minute in range(3))


@pytest.mark.parametrize(
    ("unit", "inside", "value"),
    [
        ("Deg C", "degC", 1),
        ("W/m^2", "W/m2", 1),
        ("W/M²", "W/m2", 1),
        ("l/min", "m3/s", 1.66667e-5),
        ("gpm", "m3/s", 6.30902e-5),
        ("cfm", "m3/s", 4.71947e-4),
        ("Btu/h/ft2", "W/m2", 3.15459),
        ("Btu/(h ft2)", "W/m2", 3.15459),
        ("ly/min", "W/m2", 697.333),
        ("in H2O", "Pa", 249.089),
        ("Millibars", "Pa", 100),
        ("°F", "degC", -17.2222),
    ],
)
def test_units_as_people_write_them(tmp_path, unit, inside, value):
    column = read(tmp_path, f"x ({unit})\n1\n", points=True, channels={"amount": "x"}).columns[
        "amount"
    ]
    assert (column.unit, column.values[0]) == (inside, pytest.approx(value, rel=1e-5))


def test_one_column_serves_as_a_temperature_and_as_a_difference(tmp_path):
    data = read(tmp_path, "x [°F]\n41\n", points=True, channels={"heat": "x", "rise": "x"})
    assert [data.values(c)[0] for c in ("heat", "rise")] == pytest.approx([5, 41 / 1.8])


@pytest.mark.parametrize(
    ("heading", "channels", "words"),
    [
        ("P", {"power": "P"}, "power needs a unit"),
        ("P [mV]", {"power": "P"}, "'mV', which is not a known unit"),
        ("P [kg]", {"power": "P"}, "'kg' is a mass"),
        ("P [kW]", {"power": {"column": "P", "unit": "W"}}, "is in 'kW'"),
        ("P [kg]", {"power": {"column": "P", "unit": "W"}}, "is in 'kg'"),
        ("P [kW]\nW", {"power": "P"}, "kW or W"),
        ("P [W]", {"pover": "P"}, "Did you mean 'power'"),
        ("P [W]", {"power": {"value": "3"}}, "has no unit"),
    ],
)
def test_a_doubtful_unit_or_channel_is_refused(tmp_path, heading, channels, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path, f"{heading}\n1\n", points=True, channels=channels)


def test_an_overruled_unit_is_noted(tmp_path):
    channel = {"column": "P", "unit": "kW", "overrule": True, "scale": 2}
    data = read(tmp_path, log((A, 1)), channels={"power": channel})
    assert data.values("power")[0] == 2000
    assert "the file has 'W'" in data.files[0].notes[0]


def test_files_join_in_time_order_each_in_its_own_unit(tmp_path):
    later = log((B, 2), (C, 3)).replace("[W]", "[kW]")
    data = read(tmp_path, {"a": later, "b": log((A, 1000), (B, 2000))})
    assert data.values("power").tolist() == [1000, 2000, 3000]
    assert data.locate(2) == Location("a", 3)


def test_conflicting_rows_are_named_or_become_gaps(tmp_path):
    files = {"a": log((A, 1), (B, 2)), "b": log((B, 5), (C, 3))}
    with pytest.raises(InputError, match="b, line 2: this row has the same time as a, line 3"):
        read(tmp_path, files)
    np.testing.assert_equal(read(tmp_path, files, conflicts="gaps").values("power"), [1, np.nan, 3])


@pytest.mark.parametrize("declared", [True, False])
def test_a_slow_logger_keeps_its_own_step_and_its_gaps(tmp_path, declared):
    fast = log(*(f"2026-04-20 12:0{s // 60}:{s % 60:02}" for s in range(0, 360, 30)))
    slow = "t,T [°C]\n" + "".join(f"2026-04-20 12:0{m},{m}\n" for m in (0, 1, 2, 5))
    keys = {"channels": {"power": "P", "heat": "T"}}
    if declared:
        keys["channels"]["heat"] = {"column": "T", "logger": "slow"}
        keys |= {"loggers": {"slow": {"files": "b", "time": "t"}}}
    (tmp_path / "b").write_text(slow)
    data = read(tmp_path, {"a": fast} if declared else {"a": fast, "b": slow}, **keys)
    np.testing.assert_equal(data.values("heat"), [0, 0.5, 1, 1.5, 2, *[np.nan] * 5, 5, np.nan])
    assert (data.signal("power").timeline.step, data.signal("heat").timeline.step) == (30, 60)
    assert data.time[0] == NOON


def test_a_stated_constant_is_marked(tmp_path):
    data = read(tmp_path, log(A, B), channels={"heat": {"value": "68", "unit": "degF"}})
    assert data.signal("heat").stated
    assert data.values("heat") == pytest.approx([20, 20])
