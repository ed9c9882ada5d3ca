"""The f-chart for a system that heats rooms."""

import numpy as np
import pytest
import yaml

from sunproof import InputError
from sunproof_plugins import bundled
from sunproof_plugins.interlab.f_chart import monthly_fraction


@pytest.fixture
def house(specimen):
    return specimen("heated-house")


def january(draft):
    table = draft.check().judgements[0].tests[0].tables[0]
    return {column.name: column.values[0] for column in table.columns}


def test_january_follows_the_definitions_of_x_and_y(house):
    # 11.0 MJ/m² a day at −6.9 °C; 500 W/K below 18.3 °C; 320 kg a day from 11 to 60 °C.
    daily_load = 500 * 25.2 * 86_400 + 320 * 4187 * 49
    x = 0.95 * 5.61 * 106.9 * 86_400 * 80 / daily_load * (47.5 / 75) ** -0.25
    y = 0.95 * 0.705 * 0.94 * 11.0e6 * 80 / daily_load
    found = january(house)
    assert found["month_load"] == pytest.approx(31 * daily_load)
    assert (found["loss_ratio"], found["gain_ratio"]) == pytest.approx((x, y))


def test_tabled_degree_days_come_before_the_mean_temperature(house):
    house.set("tests.house.system.months.channels.degree_days", {"value": "400 K d"})
    house.remove("tests.house.system.hot_water_demand")
    assert january(house)["month_load"] == pytest.approx(500 * 400 * 86_400)


def test_a_larger_collector_never_meets_less_of_a_summer_load():
    sizes = np.linspace(1, 30, 60)
    assert (np.diff(monthly_fraction(3.7 * sizes, sizes)) > -1e-12).all()


def test_a_load_given_twice_is_refused(house):
    house.set("tests.house.system.months.channels.load", {"value": "9 GJ"})
    with pytest.raises(InputError, match="not both"):
        house.check()


def test_an_efficiency_test_gives_the_line_and_a_stated_one_must_agree(specimen, house):
    draft = specimen("flat-plate-corrected")
    months = bundled("specimens", "interlab") / "heated-house/months.csv"
    (draft.folder / "months.csv").write_bytes(months.read_bytes())
    test = yaml.safe_load((house.folder / "dossier.yaml").read_text())["tests"]["house"]
    report = draft.set("tests.house", test).check()
    assert [doubt.rule for doubt in report.doubts] == ["line-agrees-with-test"]
    better = draft.remove("tests.house.line").check().judgements[0].results["house"]
    worse = house.check().judgements[0].results["house"]
    assert better["solar_fraction"].value > worse["solar_fraction"].value
