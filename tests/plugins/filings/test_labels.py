import shutil

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import sunproof
from sunproof.registry import installed
from sunproof_plugins.filings.label import equations
from sunproof_plugins.filings.label.solcal import MonthlyClimate, SolarDevice, months

KWH = 3.6e6
# The device of a published program's tests.
KIT = {
    "method": "solar-device-fiche",
    "area": "aperture",
    "aperture_area": "2.25 m2",
    "eta0": "0.766",
    "a1": "3.22 W/(m2 K)",
    "a2": "0.015 W/(m2 K2)",
    "modifier": "0.92",
    "volume": "500 l",
    "standing_loss": "80 W",
    "pump_power": "45 W",
    "standby_power": "2.72 W",
}
WATER = {"method": "water-heater-package", "load_profile": "XL", "heater_efficiency": "82 %"}


def methods_of(ruleset):
    return yaml.safe_load(installed().rulesets[ruleset].read_text(encoding="utf-8"))["methods"]


@pytest.fixture
def water(specimen):
    return lambda **tests: specimen("water-package").set("tests", tests)


@pytest.fixture
def space(specimen):
    def build(**keys):
        draft = specimen("space-package")
        return draft.set("tests.label", {"method": "space-heater-package", **keys})

    return build


@pytest.mark.parametrize(
    ("profile", "heater", "heat", "auxiliary", "percentages", "label"),
    [
        ("M", 96, 900, 541, (-64.588, 31.412, 44.330, 5.577), "E"),
        ("XL", 24, 800, 241, (47.645, 71.645, 62.116, 90.703), "B"),
        ("L", 35, 600, 141, (73.047, 108.047, 93.438, 137.266), "A"),
        ("XXL", 200, 5000, 5000, (-204.970, -4.970, 36.024, -86.958), "G"),
    ],
)
def test_water_packages_have_the_uk_governments_answers(
    water, outcome, profile, heater, heat, auxiliary, percentages, label
):
    keys = {"load_profile": profile, "heater_efficiency": f"{heater} %", "declared_class": label}
    keys |= {"non_solar_heat": f"{heat} kWh", "auxiliary_electricity": f"{auxiliary} kWh"}
    found = outcome(water(label=WATER | keys))
    names = ("solar_contribution", "package_efficiency", "colder_efficiency", "warmer_efficiency")
    assert [100 * found[f"label.{name}"] for name in names] == pytest.approx(percentages, abs=1e-3)
    (finding,) = (f for f in found.report.judgements[0].findings if f.rule == "package-class")
    assert finding.value == 0
    assert found.verdict == ("compliant" if percentages[1] > 0 else "incomplete")


@pytest.mark.parametrize(
    ("pump", "auxiliary", "gain", "efficiencies"),
    [(45, 114, 20.63, (103, 99, 111)), (35, 94, 21.82, (104, 99, 113))],
)
def test_solcal_has_the_published_programs_answers(
    water, outcome, pump, auxiliary, gain, efficiencies
):
    found = outcome(water(solar=KIT | {"pump_power": f"{pump} W"}, label=WATER))
    assert found["solar.non_solar_heat"][2] == 3074 * KWH
    assert found["solar.auxiliary_electricity"] == auxiliary * KWH
    assert found["solar.collector_efficiency"] == pytest.approx(0.61)
    assert 100 * found["label.solar_contribution"] == pytest.approx(gain, abs=0.1)
    ours = [100 * found[f"label.{name}_efficiency"] for name in ("package", "colder", "warmer")]
    assert ours == pytest.approx(efficiencies, abs=0.51)
    assert "secondary source" in found.notes("solar")


def test_solcals_january_and_its_lack_of_bounds():
    climate = MonthlyClimate(
        **methods_of("eu-812-2013-solar-device")["solar-device-fiche"]["climate"]
    )
    year = months(SolarDevice(2.25, 0.766, 3.22, 0.015, 0.92, 0.5, 80), 19.07 * KWH, climate)
    january = (year.loss_ratio[0], year.gain_ratio[0], year.solar[0], year.tank_loss[0])
    assert (year.load, *january) == pytest.approx((368.93, 2.0475, 0.21479, 31.135, -7.522), 1e-4)
    assert year.non_solar_heat / KWH == pytest.approx(3074.2, abs=0.05)
    large = months(SolarDevice(10, 0.766, 3.22, 0.015, 0.92, 0.5, 80), 5.845 * KWH, climate)
    assert large.solar_share.max() == pytest.approx(4.9, abs=0.05)
    assert large.non_solar_heat / KWH == pytest.approx(-368, abs=0.5)


@pytest.mark.parametrize("keys", [{"aperture_area": "10 m2"}, {"backup_heater": True}])
@pytest.mark.parametrize("typed", [{}, {"non_solar_heat": "2000 kWh"}])
def test_outside_its_range_solcal_supports_no_label(water, outcome, keys, typed):
    found = outcome(water(solar=KIT | keys, label=WATER | typed | {"declared_class": "G"}))
    assert found["solar.non_solar_heat"][2] is None
    assert found.verdict == "incomplete"
    assert typed or "withholds SOLCAL's" in found.unmet["package-class"].detail
    assert "SOLCAL does not hold" in found.notes("solar")


def test_a_stated_system_test_cannot_halve_solcals_figure(water, outcome):
    solar = KIT | {"backup_heater": True, "tested_non_solar_heat": {"XL": "1500 kWh"}}
    assert outcome(water(solar=solar, label=WATER)).doubts == {"tested-heat-near-solcal"}


def test_a_test_of_the_system_stands_in_for_solcal(water, outcome):
    solar = KIT | {"backup_heater": True, "tested_non_solar_heat": {"XL": "2400 kWh"}}
    found = outcome(water(solar=solar, label=WATER | {"declared_class": "A+"}))
    assert found.verdict == "compliant"
    assert found["label.package_efficiency"] == pytest.approx(0.802 * 4195.4 / 2400 - 285 / 4195.4)


@pytest.mark.parametrize(
    ("key", "better", "worse"),
    [
        ("aperture_area", "3.59 m2", "3.50 m2"),
        ("eta0", "0.770", "0.760"),
        ("a1", "3.84 W/(m2 K)", "3.90 W/(m2 K)"),
        ("a2", "0.013 W/(m2 K2)", "0.015 W/(m2 K2)"),
        ("modifier", "0.94", "0.92"),
        ("collector_efficiency", "60 %", "58 %"),
        ("volume", "297 l", "290 l"),
        ("standing_loss", "65 W", "67 W"),
        ("tank_class", "A", "C"),
        ("pump_power", "22 W", "24 W"),
        ("standby_power", "1.84 W", "1.90 W"),
        ("auxiliary_electricity", "61 kWh", "64 kWh"),
        ("non_solar_heat.XL", "2585 kWh", "2600 kWh"),
    ],
)
def test_a_supplier_may_declare_worse_but_not_a_digit_better(specimen, outcome, key, better, worse):
    draft = specimen("solar-kit")
    assert outcome(draft.set(f"tests.fiche.declared.{key}", better)).verdict == "non-compliant"
    assert outcome(draft.set(f"tests.fiche.declared.{key}", worse)).verdict == "compliant"


def test_the_fiche_is_on_aperture_area_and_rounded_as_the_regulation_says(specimen, outcome):
    found = outcome(specimen("solar-kit"))
    lines = {"aperture_area": 3.58, "eta0": 0.769, "a1": 3.85, "a2": 0.014, "standing_loss": 66}
    lines |= {"collector_efficiency": 0.59, "pump_power": 23, "auxiliary_electricity": 63 * KWH}
    assert {name: found[f"fiche.{name}"] for name in lines} == pytest.approx(lines)


def test_a_fiche_that_declares_nothing_is_incomplete(specimen, outcome):
    assert outcome(specimen("solar-kit").remove("tests.fiche.declared")).verdict == "incomplete"


@pytest.mark.parametrize(
    ("tested_by", "first", "further", "verdict"),
    [
        ("supplier", 23.6, (), "non-compliant"),
        ("supplier", 23, (23.6,), "non-compliant"),
        ("authority", 23.69, (), "compliant"),
        ("authority", 23.7, (), "incomplete"),
        ("authority", 25, (23, 23), "incomplete"),
        ("authority", 25, (23, 24, 24), "compliant"),
        ("authority", 25, (23, 24, 24.1), "non-compliant"),
    ],
)
def test_only_an_authority_has_tolerances(specimen, outcome, tested_by, first, further, verdict):
    draft = specimen("solar-kit").set("tests.fiche.tested_by", tested_by)
    draft.set("tests.fiche.further_units", [{"pump_power": f"{watts} W"} for watts in further])
    assert outcome(draft.set("tests.fiche.pump_power", f"{first} W")).verdict == verdict


@pytest.mark.parametrize(
    ("key", "value", "rule"),
    [
        ("declared_class", "A++", "package-class"),
        ("declared_efficiency", "127 %", "package-figures"),
        ("declared_colder_efficiency", "119 %", "package-figures"),
        ("declared_warmer_efficiency", "145 %", "package-figures"),
        ("non_solar_heat", "2580 kWh", "package-figures"),
        ("auxiliary_electricity", "61 kWh", "package-figures"),
    ],
)
def test_a_package_may_not_beat_its_fiche_or_its_calculation(specimen, outcome, key, value, rule):
    found = outcome(specimen("water-package").set(f"tests.label.{key}", value))
    assert (found.verdict, list(found.unmet)) == ("non-compliant", [rule])


def test_a_fiche_takes_its_figures_from_the_collectors_and_the_tanks_dossiers(
    water, sheet, outcome
):
    solar = {"method": "solar-device-fiche", "pump_power": "20 W", "standby_power": "1 W"}
    solar |= {"collector_dossier": "collector", "tank_dossier": "tank"}
    draft = water(solar=solar, label=WATER | {"declared_class": "A"})
    shutil.copytree(sheet.folder, draft.folder / "collector")
    shutil.copytree(installed().specimens["labelled-tank"], draft.folder / "tank")
    found = outcome(draft)
    assert found.verdict == "compliant"
    lines = {"eta0": 0.798, "a1": 3.68, "modifier": 0.94, "volume": 0.199, "standing_loss": 55}
    assert {name: found[f"solar.{name}"] for name in lines} == pytest.approx(lines)
    sheet.set("tests.sheet.a1", "0.03 W/(m2 K)")
    shutil.copy(sheet.folder / "dossier.yaml", draft.folder / "collector")
    assert outcome(draft)["label.package_class"] is None


def test_a_collectors_own_fiche_rests_on_its_own_coefficients(sheet, outcome):
    sheet.set("rulesets", ["eu-812-2013-solar-device"])
    fiche = {"method": "solar-device-fiche", "declared": {"collector_efficiency": "63 %"}}
    assert outcome(sheet.set("tests.fiche", fiche)).verdict == "compliant"
    assert outcome(sheet.set("tests.fiche.declared.eta0", "0.81")).verdict == "non-compliant"
    with pytest.raises(sunproof.InputError, match="from the dossier's own device and tests"):
        sheet.set("tests.fiche.modifier", "0.99").check()


def test_coefficients_must_say_on_which_area_they_are(specimen):
    with pytest.raises(sunproof.InputError, match="add 'area: aperture' or 'area: gross'"):
        specimen("solar-kit").remove("tests.fiche.area").check()


@pytest.mark.parametrize(
    ("heater", "output", "area", "efficiency", "tank", "points"),
    [("boiler", 1235, 8, 89, "A", 0.126457), ("heat-pump", 42, 42, 42, "B", 4.34595)],
)
def test_space_packages_have_the_uk_governments_answers(
    space, outcome, heater, output, area, efficiency, tank, points
):
    solar = {"aperture_area": f"{area} m2", "collector_efficiency": f"{efficiency} %"}
    draft = space(
        heater=heater, rated_output=f"{output} kW", volume="42 l", tank_class=tank, **solar
    )
    assert 100 * outcome(draft)["label.solar_contribution"] == pytest.approx(points, rel=1e-5)


def test_a_heat_pump_and_the_sun_overlap_beside_a_boiler(specimen, outcome):
    draft = specimen("space-package")
    draft.set(
        "tests.label.supplementary_heat_pump", {"efficiency": "133 %", "rated_output": "5 kW"}
    )
    draft.set("tests.label.supplementary_boiler", {"efficiency": "83 %", "rated_output": "9 kW"})
    solar = (294 * 11.65 + 115 * 0.48) / 165 * 0.9 * 0.63 * 0.86
    expected = 93 + 2 - 10 * 0.1 + solar + 40 * 0.775 - solar / 2
    assert 100 * outcome(draft)["label.package_efficiency"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("heater", "label"), [("heat-pump", "A++"), ("low-temperature-heat-pump", "A+")]
)
def test_a_boiler_drags_a_heat_pump_down_in_every_climate(space, outcome, heater, label):
    boiler = {"efficiency": "90 %", "rated_output": "15 kW"}
    draft = space(
        heater=heater, rated_output="5 kW", heater_efficiency="150 %", supplementary_boiler=boiler
    )
    found = outcome(draft.set("tests.label.heater_colder_efficiency", "130 %"))
    assert found["label.package_efficiency"] == pytest.approx(1.5 - 0.6 * 0.35)
    assert found["label.colder_efficiency"] == pytest.approx(1.3 - 0.6 * 0.35)
    assert found["label.package_class"] == label


def test_a_space_package_takes_the_fiches_figures_and_may_not_beat_them(space, outcome):
    draft = space(
        heater="boiler", rated_output="10 kW", heater_efficiency="92 %", declared_class="A"
    )
    found = outcome(draft.set("tests.solar", KIT))
    assert found["label.solar_contribution"] == pytest.approx(719 / 110 * 0.9 * 0.61 * 0.86 / 100)
    assert found.verdict == "compliant"
    assert list(outcome(draft.set("tests.label.tank_class", "A")).unmet) == ["package-tank-class"]


@pytest.mark.parametrize("key", ["rated_output", "volume", "tank_class", "declared_class"])
def test_a_space_package_that_lacks_a_figure_is_incomplete(specimen, outcome, key):
    assert outcome(specimen("space-package").remove(f"tests.label.{key}")).verdict == "incomplete"


@pytest.mark.parametrize(
    ("ruleset", "method", "kind", "bounds"),
    [
        ("eu-812", "water", "M", (163, 130, 100, 65, 39, 36, 33, 30, 27)),
        ("eu-812", "water", "L", (188, 150, 115, 75, 50, 37, 34, 30, 27)),
        ("eu-812", "water", "XL", (200, 160, 123, 80, 55, 38, 35, 30, 27)),
        ("eu-812", "water", "XXL", (213, 170, 131, 85, 60, 40, 36, 32, 28)),
        ("eu-811", "space", "boiler", (150, 125, 98, 90, 82, 75, 36, 34, 30)),
    ],
)
def test_a_boundary_has_the_better_class(ruleset, method, kind, bounds):
    written = methods_of(f"{ruleset}-2013-package")[f"{method}-heater-package"]["classes"][kind]
    lowest = {name: float(text.removesuffix(" %")) * 0.01 for name, text in written.items()}
    names = ["A+++", "A++", "A+", *"ABCDEFG"]
    assert [equations.class_of(bound / 100, lowest, "G") for bound in bounds] == names[:-1]
    assert [equations.class_of(bound / 100 - 1e-6, lowest, "G") for bound in bounds] == names[1:]


@given(heater=st.floats(0.1, 3), heat=st.floats(300, 6000), more=st.floats(1, 500))
def test_more_heat_or_electricity_never_raises_the_efficiency(heater, heat, more):
    def gain(heat, auxiliary):
        return equations.water_heating_gain(heater, 19.07 * KWH, heat * KWH, auxiliary * KWH)

    assert max(gain(heat + more, 100), gain(heat, 100 + more)) < gain(heat, 100)


def test_tables_that_two_rulesets_need_are_the_same():
    fiche = methods_of("eu-812-2013-solar-device")["solar-device-fiche"]
    assert (
        fiche["tank_classes"].items() <= methods_of("eu-812-2013")["storage-standing-loss"].items()
    )
    assert (
        fiche["daily_loads"]
        == methods_of("eu-812-2013-package")["water-heater-package"]["daily_loads"]
    )
    ours = methods_of("collector-data-sheet")["collector-datasheet"]
    assert ours.items() <= methods_of("iso-9806-2017")["collector-datasheet"].items()


@pytest.mark.parametrize(
    ("key", "slip", "rule"),
    [
        ("solar.pump_power", "0.023 W", "pump-real"),
        ("solar.eta0", "0.97", "fiche-collector"),
        ("label.heater_efficiency", "320 %", "water-heater-real"),
    ],
)
def test_a_figure_of_another_kind_is_doubted(specimen, outcome, key, slip, rule):
    assert outcome(specimen("water-package").set(f"tests.{key}", slip)).doubts == {rule}
