import pytest

from support.tables import notes, read


def amount(folder, written, **keys):
    channels = {"amount": {"column": "x", **keys}}
    return read(folder, f"x [{written}]\n1\n", points=True, channels=channels)


@pytest.mark.parametrize(
    ("unit", "inside", "value"),
    [
        ("ms-1", "m/s", 1),
        ("ms⁻¹", "m/s", 1),
        ("ms", "s", 0.001),
        ("lh-1", "m3/s", 1 / 3.6e6),
        ("kgm-3", "kg/m3", 1),
        ("kJkg-1K-1", "J/(kg K)", 1000),
        ("W/mK", "W/(m K)", 1),
        ("mW/(mK)", "W/(m K)", 0.001),
        ("mK", "K", 0.001),
        ("mK/min", "K/s", 0.001 / 60),
        ("psig", "Pa", 6894.757),
        ("barg", "Pa", 1e5),
        ("MMBtu", "J", 1.055056e9),
        ("MBH", "W", 293.0711),
    ],
)
def test_symbols_that_are_run_together(tmp_path, unit, inside, value):
    column = amount(tmp_path, unit).columns["amount"]
    assert (column.unit, column.values[0]) == (inside, pytest.approx(value, rel=1e-6))


def test_a_gauge_pressure_is_noted(tmp_path):
    assert "no atmosphere was added" in notes(amount(tmp_path, "barg"))


def test_mbtu_is_unsettled_until_the_dossier_says_which_it_is(tmp_path):
    (problem,) = amount(tmp_path, "MBtu/h").files[0].unsettled
    assert "kBtu" in problem.cure
    for unit, watts in (("kBtu/h", 293.0711), ("MMBtu/h", 293071.1)):
        data = amount(tmp_path, "MBtu/h", unit=unit)
        assert (data.values("amount")[0], data.files[0].unsettled) == (pytest.approx(watts), ())
