import re
import shutil
from datetime import datetime, timedelta
from typing import Annotated

import numpy as np
import openpyxl
import pytest
import yaml

import sunproof
from sunproof.cli import main
from sunproof.drafting.candidates import source_fields
from sunproof.drafting.groups import find_groups
from sunproof.drafting.matching import match_channels
from sunproof.plugin import Appearance, Channels, Log, Model
from sunproof.registry import installed

START = datetime(2026, 5, 14)


def day(rise=8.0, days=1, step=600):
    """Return the times and readings of a collector under a clear sky, round the clock."""
    seconds = np.arange(0, days * 86400, step)
    sun = np.maximum(0, -np.cos(2 * np.pi * seconds / 86400))
    inlet = 55 + 3 * np.sin(seconds / 9000)
    readings = {
        "sun": 980 * sun,
        "inlet": inlet,
        "outlet": inlet + rise * sun - 0.2,
        "air": 12 + 8 * sun,
        "flow": 0.03 + 0 * sun,
    }
    return [START + timedelta(seconds=int(s)) for s in seconds], readings


def write(path, times, columns, above=""):
    rows = [["time", *columns]]
    rows += [[str(t), *(f"{v[i]:.4f}" for v in columns.values())] for i, t in enumerate(times)]
    path.write_text(above + "\n".join(",".join(row) for row in rows), encoding="utf-8")


def drafted(folder):
    assert main(["init", str(folder)]) == 0
    return yaml.safe_load((folder / "dossier.yaml").read_text(encoding="utf-8"))


def only_test(manifest):
    (test,) = manifest["tests"].values()
    return test


def columns_of(source):
    given = {name: entry for name, entry in source["channels"].items() if entry}
    return {name: e["column"] if isinstance(e, dict) else e for name, e in given.items()}


@pytest.fixture
def folder(tmp_path):
    """A folder whose name, unlike the test's, says nothing."""
    (tmp_path / "data").mkdir()
    return tmp_path / "data"


@pytest.mark.parametrize(
    ("heading", "channel"),
    [
        ("flow [kg/s]", "mass_flow"),
        ("flow [l/h]", "volume_flow"),
        ("FT101 (kg/h)", "mass_flow"),
        ("Débit (m3/h)", "volume_flow"),
    ],
)
def test_a_unit_tells_the_flows_apart(folder, heading, channel):
    times, r = day()
    flow = r["flow"] * (1 if "kg/s" in heading or "m3" in heading else 3600)
    write(folder / "a.csv", times, {"G": r["sun"], "Tin": r["inlet"], heading: flow})
    assert columns_of(only_test(drafted(folder))["log"])[channel] == heading


def test_a_flow_without_a_unit_is_found_and_asked_for_one(folder):
    times, r = day()
    write(
        folder / "a.csv",
        times,
        {
            "G": r["sun"],
            "Tin": r["inlet"],
            "Loop_Flow": r["flow"] * 4e3,
            "Second_Loop_Flow": r["flow"] * 3e3,
        },
    )
    channels = only_test(drafted(folder))["log"]["channels"]
    (flow,) = (entry for name, entry in channels.items() if name.endswith("flow"))
    assert flow == {"column": "Loop_Flow", "unit": None}


def test_a_log_without_headings_is_timed_by_its_first_column(folder):
    _, r = day()
    rows = zip(range(5000, 91400, 600), r["outlet"], r["sun"], r["inlet"], r["flow"], strict=True)
    (folder / "a.txt").write_text("".join(" ".join(f"{x:.3f}" for x in row) + "\n" for row in rows))
    log = only_test(drafted(folder))["log"]
    assert log["time"] == {"column": 1, "start": None}
    assert columns_of(log) == {
        "irradiance": 3,
        "inlet_temperature": 4,
        "outlet_temperature": 2,
        "mass_flow": 5,
    }


@pytest.mark.parametrize("kelvin", [0, 273.15])
def test_bare_channels_are_known_by_their_values(folder, capsys, kelvin):
    times, r = day()
    mean = (r["inlet"] + r["outlet"]) / 2
    barometer = 1000 + r["air"] / 10  # as high as the sun, but it never sets
    temperatures = [t + kelvin for t in (r["outlet"], mean, r["air"], r["inlet"])]
    readings = [barometer, *temperatures, r["sun"], r["flow"]]
    write(folder / "a.csv", times, {f"CH{n}": values for n, values in enumerate(readings, 1)})
    log = only_test(drafted(folder))["log"]
    assert columns_of(log) == {
        "irradiance": "CH6",
        "inlet_temperature": "CH5",
        "outlet_temperature": "CH2",
        "ambient_temperature": "CH4",
        "mass_flow": "CH7",
    }
    assert log["channels"]["inlet_temperature"]["unit"] == ("K" if kelvin else "degC")
    assert log["channels"]["mass_flow"]["unit"] is None
    assert "No heading names these channels" in capsys.readouterr().out


@pytest.mark.parametrize("step", [16, -16])
def test_a_stores_inlet_is_the_one_that_steps(folder, step):
    minutes = np.arange(180)
    inlet = 40 + step * (minutes >= 30)
    outlet = 40 + step * (1 - np.exp(-np.maximum(minutes - 30, 0) / 60))
    columns = {"CH1 (degC)": outlet, "CH2 (degC)": inlet, "flow (kg/s)": 0.04 + 0 * outlet}
    write(folder / "a.csv", [START + timedelta(minutes=int(m)) for m in minutes], columns)
    manifest = drafted(folder)
    found = columns_of(only_test(manifest)["log"])
    assert manifest["device"]["class"] == "liquid-storage"
    assert (found["inlet_temperature"], found["outlet_temperature"]) == ("CH2 (degC)", "CH1 (degC)")


def test_a_direction_and_a_spread_are_not_the_wind(folder):
    times, r = day()
    columns = {"G": r["sun"], "Tin": r["inlet"], "Tout": r["outlet"]}
    write(
        folder / "a.csv", times, {**columns, "wind_dir": 90 + r["sun"] / 4, "wind_std": r["flow"]}
    )
    assert "wind_speed" not in columns_of(only_test(drafted(folder))["log"])


@pytest.mark.parametrize(
    ("rise", "days", "heading", "flow", "device"),
    [
        (8, 1, "flow (l/min)", 2, "liquid-collector"),
        (35, 1, "flow (m3/h)", 120, "air-collector"),
        (25, 5, "flow (kg/s)", 4, "collector-field"),
    ],
)
def test_values_tell_the_devices_apart(folder, rise, days, heading, flow, device):
    times, r = day(rise, days)
    columns = {"G": r["sun"], "Tin": r["inlet"], "Tout": r["outlet"], "Ta": r["air"]}
    write(folder / "a.csv", times, {**columns, heading: flow + 0 * r["sun"]})
    assert drafted(folder)["device"]["class"] == device


def test_a_plants_names_are_taken_from_above_its_tags(folder):
    times, r = day(days=4)
    names = "Time,T_in_SF (TT1),T_out_SF (TT2),T_outdoor (TT3),GTI_1 (SS1),SF_Power (kW)\n"
    readings = [r["inlet"], r["outlet"], r["air"], r["sun"], 2 * r["sun"]]
    write(folder / "a.csv", times, {f"PLC_{n}_PV": v for n, v in enumerate(readings)}, names)
    manifest = drafted(folder)
    assert manifest["device"]["class"] == "collector-field"
    assert list(columns_of(only_test(manifest)["log"]).values()) == names.strip().split(",")[1:]


def test_a_raw_signal_is_asked_for_its_calibration(folder):
    times, r = day()
    write(
        folder / "a.csv", times, {"G (mV)": r["sun"] / 90, "Tin": r["inlet"], "Tout": r["outlet"]}
    )
    channels = only_test(drafted(folder))["log"]["channels"]
    assert channels["irradiance"] == {"column": "G (mV)", "calibration": None}


def test_the_sheet_with_the_log_is_taken_and_not_the_longest(folder):
    times, r = day()
    book = openpyxl.Workbook()
    book.active.title = "Calibration"
    for row in [("ohm", "table"), *((100 + n / 7, n * n) for n in range(500))]:
        book.active.append(row)
    sheet = book.create_sheet("Run 1")
    sheet.append(["time", "G (W/m2)", "Tin (degC)", "Tout (degC)"])
    for row in zip(times, r["sun"], r["inlet"], r["outlet"], strict=True):
        sheet.append(row)
    book.save(folder / "rig.xlsx")
    assert only_test(drafted(folder))["log"]["sheet"] == "Run 1"


@pytest.mark.parametrize(
    ("heading", "channel", "device"),
    [("T (%)", "transmittance", "cover"), ("R (%)", "reflectance", "absorber")],
)
def test_a_samples_spectrum_is_not_sunlight(folder, heading, channel, device):
    wavelengths = range(300, 2501, 50)
    scan = "".join(f"{w},{80 - w / 100}\n" for w in wavelengths)
    (folder / "a.csv").write_text(f"Wavelength (nm),{heading}\n{scan}")
    (folder / "b.csv").write_text(f"nm,Irradiance [W/(m2 nm)]\n{scan}")
    manifest = drafted(folder)
    test = only_test(manifest)
    assert manifest["device"]["class"] == device
    assert columns_of(test["measured"]["spectra"])[channel] == heading
    assert test["reference"]["points"]["files"] == "b.csv"


def files_of(specimen, folder):
    source = installed().specimens[specimen]
    shutil.copytree(source, folder, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.yaml"))


def test_each_run_of_a_store_is_a_test_of_its_own(folder):
    files_of("water-tank", folder)
    methods = [test["method"] for test in drafted(folder)["tests"].values()]
    assert sorted(methods) == ["storage-heat-loss", *["storage-step"] * 8]


@pytest.mark.parametrize(("specimen", "for_air"), [("flat-plate", False), ("air-heater", True)])
def test_only_this_devices_keys_are_written(folder, specimen, for_air):
    files_of(specimen, folder)
    manifest = drafted(folder)
    test = only_test(manifest)
    assert {key in test for key in ("nozzle", "duct_uniformity", "air_leakage")} == {for_air}
    assert ("nozzle_temperature" in test["log"]["channels"]) == for_air
    assert "climate_class" not in manifest["device"]


def test_a_fields_draft_gives_its_result_once_the_needed_keys_are_filled(folder):
    files_of("district-field", folder)
    drafted(folder)
    values = {"gross_area": "800 m2", "b0": 0.1, "eta0_beam": 0.76, "diffuse_modifier": 0.92}
    values |= {"a1": "2.3 W/(m2 K)", "a2": "0.008 W/(m2 K2)", "a5": "7 kJ/(m2 K)", "formula": 2}
    values |= {"latitude": "48 deg", "longitude": "15 deg", "timezone": "UTC", "fluid": "water"}
    values |= {"tilt": "30 deg", "azimuth": "180 deg"}
    path = folder / "dossier.yaml"
    text = path.read_text(encoding="utf-8")
    text = re.sub(r"(\w+): +# (NEEDED|REQUIRED)", lambda m: f"{m[1]}: {values[m[1]]} #", text)
    text = re.sub(
        "spacing: ", "spacing: 4.5 m", re.sub("slope_length: ", "slope_length: 2.3 m", text)
    )
    path.write_text(text, encoding="utf-8")
    (own,) = sunproof.check(folder).judgements[0].results.values()
    (known,) = (
        sunproof.check(installed().specimens["district-field"]).judgements[0].results.values()
    )
    assert own["valid_hours"].value == known["valid_hours"].value > 0


def test_a_plugin_has_its_channels_found_by_declaring_how_they_look(folder):
    looks = {
        "suction": Appearance(low=(1e4, 9e5), high=(1e4, 9e5), units=("bar",)),
        "discharge": Appearance(low=(1e4, 9e5), high=(1e4, 9e5), units=("bar",), above="suction"),
    }

    class PumpTest(Model):
        log: Annotated[Log, Channels(suction="Pa", discharge="Pa").looking_like(looks)]

    times, r = day()
    write(folder / "a.csv", times, {"a": r["inlet"] / 12, "b": r["sun"] * 50, "c": r["inlet"] / 40})
    (group,), _ = find_groups(folder, installed().table_readers)
    (source,) = source_fields(PumpTest)
    matches = match_channels(group.profiles, source.channels, [["suction"], ["discharge"]])
    found = {name: (m.profiles[0].column.name, m.unit) for name, m in matches.items()}
    assert found == {"suction": ("c", "bar"), "discharge": ("a", "bar")}
