import re
import shutil
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import pytest

import sunproof
from support.overlays import outcomes_under

KWH = 3.6e6
DATA = Path(pvlib.__file__).parent / "data"
GREENSBORO = "723170TYA.CSV"
SAND_POINT = "703165TY.csv"
ANGLES = np.arange(0, 91, 10)
FLAT = (1, 1, 0.99, 0.97, 0.94, 0.90, 0.82, 0.65, 0.32, 0)
ACROSS = (1, 1.24, 1.25, 1.29, 1.08, 1.23, 1.18, 1.15, 0.97, 0)
ALONG = (1, 1, 1, 0.99, 0.98, 0.97, 0.94, 0.89, 0.44, 0)


def table(values):
    return {f"{angle} deg": value for angle, value in zip(ANGLES, values, strict=True)}


SHEET = {
    "method": "collector-datasheet",
    "edition": "2017",
    "area": "gross",
    "eta0_beam": 0.745,
    "diffuse_modifier": 0.93,
    "a1": "2.067 W/(m2 K)",
    "a2": "0.009 W/(m2 K2)",
    "beam_modifiers": table(FLAT),
}
SOUTH = {"tilt": "20 deg", "azimuth": "180 deg"}


@pytest.fixture
def year(sheet):
    """Return a function that gives the draft a weather file, and a year for each set of keys."""

    def build(file=GREENSBORO, coefficients=SHEET, **years):
        if (DATA / file).exists():
            shutil.copyfile(DATA / file, sheet.folder / file)
        tests = {
            name: {"method": "collector-annual-output", "weather": file, **keys}
            for name, keys in (years or {"year": SOUTH}).items()
        }
        return sheet.set("tests", {"sheet": coefficients, **tests})

    return build


@cache
def pvlib_year(file=GREENSBORO):
    weather, site = pvlib.iotools.read_tmy3(DATA / file, coerce_year=2001)
    middles = weather.index - pd.Timedelta("30min")
    sun = pvlib.solarposition.get_solarposition(middles, site["latitude"], site["longitude"])
    weather = weather.set_index(middles)
    return weather.assign(dni=weather.dni.where(sun.zenith < 90, 0)), sun


def pvlib_plane(tilt, azimuth, model, file=GREENSBORO):
    weather, sun = pvlib_year(file)
    plane = pvlib.irradiance.get_total_irradiance(
        *(tilt, azimuth, sun.zenith, sun.azimuth, weather.dni, weather.ghi, weather.dhi),
        dni_extra=pvlib.irradiance.get_extra_radiation(weather.index),
        albedo=0.2,
        model=model,
    )
    return plane.fillna(0).assign(aoi=pvlib.irradiance.aoi(tilt, azimuth, sun.zenith, sun.azimuth))


def pvlib_output(plane, mean, file=GREENSBORO, beam_modifier=None):
    excess = mean - pvlib_year(file)[0].temp_air
    if beam_modifier is None:
        beam_modifier = np.interp(plane.aoi, ANGLES, FLAT)
    gain = 0.745 * (beam_modifier * plane.poa_direct + 0.93 * plane.poa_diffuse)
    return (gain - 2.067 * excess - 0.009 * excess**2).clip(lower=0).sum() * KWH / 1000


@pytest.mark.parametrize(
    ("file", "tilt", "answers"),
    [
        (
            GREENSBORO,
            20,
            {
                "isotropic": (1695.1, 1102.5, 883.4, 677.1),
                "hay-davies": (1723.0, 1121.5, 902.1, 695.0),
                "perez": (1744.7, 1137.7, 918.2, 710.3),
            },
        ),
        (
            SAND_POINT,
            40,
            {
                "isotropic": (975.6, 516.6, 353.7, 241.8),
                "hay-davies": (1012.0, 541.8, 377.7, 262.8),
                "perez": (1034.2, 557.5, 392.8, 275.4),
            },
        ),
    ],
)
def test_each_sky_gives_the_sums_of_pvlib(year, outcome, file, tilt, answers):
    keys = {sky: {"tilt": f"{tilt} deg", "azimuth": "180 deg", "sky": sky} for sky in answers}
    found = outcome(year(file, **keys))
    assert found.doubts == set()
    for sky, sums in answers.items():
        ours = [found[f"{sky}.annual_irradiation"], *found[f"{sky}.annual_output"]]
        assert np.array(ours) / KWH == pytest.approx(sums, rel=0.001)


@pytest.mark.parametrize("file", [GREENSBORO, SAND_POINT])
@pytest.mark.parametrize(("sky", "model"), [("hay-davies", "haydavies"), ("perez", "perez")])
def test_walls_and_trackers_agree_with_pvlib(year, outcome, file, sky, model):
    sun = pvlib_year(file)[1]

    def one_axis(tilt, azimuth, limit):
        pose = pvlib.tracking.singleaxis(sun.zenith, sun.azimuth, tilt, azimuth, limit, False)
        return pose.surface_tilt.fillna(tilt), pose.surface_azimuth.fillna(azimuth)

    turning = {"tracking": "one-axis", "rotation_limit": "50 deg"}
    mounts = {
        "east": ({"tilt": "90 deg", "azimuth": "90 deg"}, (90, 90)),
        "north-west": ({"tilt": "45 deg", "azimuth": "300 deg"}, (45, 300)),
        "level": ({"tilt": "0 deg"}, (0, 180)),
        "sloping": ({**turning, **SOUTH}, one_axis(20, 180, 50)),
        "east-west": ({**turning, "tilt": "0 deg", "azimuth": "90 deg"}, one_axis(0, 90, 50)),
        "both": ({"tracking": "two-axis"}, (sun.zenith.where(sun.zenith < 90, 0), sun.azimuth)),
    }
    found = outcome(
        year(file, **{name: {**keys, "sky": sky} for name, (keys, _) in mounts.items()})
    )
    for name, (_, pose) in mounts.items():
        plane = pvlib_plane(*pose, model, file)
        theirs = [plane.poa_global.sum() * KWH / 1000]
        theirs += [pvlib_output(plane, mean, file) for mean in (25, 50, 75)]
        ours = [found[f"{name}.annual_irradiation"], *found[f"{name}.annual_output"]]
        assert ours == pytest.approx(theirs, rel=0.001), name


@pytest.mark.parametrize("tube_axis", ["slope", "horizontal"])
def test_tubes_take_each_planes_modifier_at_its_own_angle(year, outcome, tube_axis):
    tubes = {key: value for key, value in SHEET.items() if key != "beam_modifiers"}
    tubes |= {"transverse_modifiers": table(ACROSS), "longitudinal_modifiers": table(ALONG)}
    found = outcome(year(coefficients=tubes).set("device.tube_axis", tube_axis))
    sun = pvlib_year()[1]
    seen_along = pvlib.shading.projected_solar_zenith_angle
    sideways = seen_along(sun.zenith, sun.azimuth, 20, 180).abs()
    upwards = (seen_along(sun.zenith, sun.azimuth, 0, 90) - 20).abs()
    across, along = (sideways, upwards) if tube_axis == "slope" else (upwards, sideways)
    modifier = np.interp(across, ANGLES, ACROSS) * np.interp(along, ANGLES, ALONG)
    theirs = pvlib_output(pvlib_plane(20, 180, "haydavies"), 50, beam_modifier=modifier)
    assert found["year.annual_output"][1] == pytest.approx(theirs, rel=0.002)


def write_epw(path, longwave=300):
    weather, _ = pvlib.iotools.read_tmy3(DATA / GREENSBORO, coerce_year=2001)
    begins = weather.index - pd.Timedelta("1h")
    lines = [
        "LOCATION,Greensboro,NC,USA,TMY3,723170,36.10,-79.95,-5.0,273.0",
        "DESIGN CONDITIONS,0",
    ]
    lines += ["TYPICAL/EXTREME PERIODS,0", "GROUND TEMPERATURES,0"]
    lines += ["HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0", "COMMENTS 1,", "COMMENTS 2,"]
    lines += ["DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31"]
    for time, row in zip(begins, weather.itertuples(), strict=True):
        stamp = (2040 + time.month, time.month, time.day, time.hour + 1, 60, "?9?9")
        air = (row.temp_air, row.temp_dew, 50, 99000, 0, 0)
        light = (longwave, row.ghi, row.dni, row.dhi, 0, 0, 0, 0, 180, row.wind_speed)
        lines.append(",".join(map(str, (*stamp, *air, *light, *[0] * 13))))
    path.write_text("\r\n".join(lines))


def test_an_epw_file_is_read_as_pvlib_reads_it(year, outcome):
    draft = year("year.epw")
    write_epw(draft.folder / "year.epw")
    theirs, _ = pvlib.iotools.read_epw(draft.folder / "year.epw")
    assert theirs.dni.sum() >= pvlib_year()[0].dni.sum() > 0.99 * theirs.dni.sum()
    assert theirs.wind_speed.tolist() == pvlib_year()[0].wind_speed.tolist()
    assert set(theirs.ghi_infrared) == {300}
    found = outcome(draft)
    assert found.doubts == set()
    assert found["year.weather"] == "Greensboro, USA (EPW)"
    assert found["year.annual_output"][1] / KWH == pytest.approx(902.1, rel=0.001)


@pytest.mark.parametrize("longwave", [300, 9999, 0])
def test_wind_and_longwave_terms_count(year, outcome, longwave):
    bare = SHEET | {"a1": "12 W/(m2 K)", "a2": "0 W/(m2 K2)", "a3": "2 J/(m3 K)", "a4": 0.5}
    bare |= {"a6": "0.03 s/m", "a7": "0.02 s/m"}
    draft = year("year.epw", bare, year={**SOUTH, "wind_factor": 0.5})
    write_epw(draft.folder / "year.epw", longwave)
    found = outcome(draft.set("device.unglazed", True))
    weather = pvlib_year()[0]
    plane = pvlib_plane(20, 180, "haydavies")
    black = 5.670374e-8 * (weather.temp_air + 273.15) ** 4
    clear = black * (0.711 + 0.0056 * weather.temp_dew + 0.000073 * weather.temp_dew**2)
    net = ((300 if longwave == 300 else clear) - black) * (1 + np.cos(np.radians(20))) / 2
    wind = weather.wind_speed / 2 - 3
    gain = 0.745 * (
        np.interp(plane.aoi, ANGLES, FLAT) * plane.poa_direct + 0.93 * plane.poa_diffuse
    )
    power = gain - (12 + 2 * wind) * (25 - weather.temp_air) + (0.5 - 0.02 * wind) * net
    theirs = (power - 0.03 * wind * plane.poa_global).clip(lower=0).sum() * KWH / 1000
    assert found["year.annual_output"][0] == pytest.approx(theirs, rel=0.002)
    assert ("taken as clear" in found.notes("year")) == (longwave != 300)


def test_a_southern_year_in_half_hours_agrees_with_pvlib(year, outcome):
    middles = pd.date_range("2019-07-01 00:15+10:00", periods=366 * 48, freq="30min")
    sun = pvlib.solarposition.get_solarposition(middles, -42.9, 147.3)
    horizontal = 0.7 * pvlib.clearsky.haurwitz(sun.zenith).ghi
    parts = pvlib.irradiance.erbs(horizontal, sun.zenith, middles)
    frame = pd.DataFrame({"G [W/m2]": horizontal, "Ta [degC]": 8 + horizontal / 50}).round(2)
    channels = {"global_horizontal": "G", "ambient_temperature": "Ta"}
    time = {"column": "time", "marks": "start"}
    keys = {"latitude": "-42.9 deg", "longitude": "147.3 deg", "tilt": "40 deg", "azimuth": "0 deg"}
    keys["weather"] = {"files": "own.csv", "time": time, "channels": channels}
    draft = year("own.csv", year=keys)
    frame.set_index(middles - pd.Timedelta("15min")).to_csv(
        draft.folder / "own.csv", index_label="time"
    )
    plane = pvlib.irradiance.get_total_irradiance(
        *(40, 0, sun.zenith, sun.azimuth, parts.dni, horizontal, parts.dhi),
        dni_extra=pvlib.irradiance.get_extra_radiation(middles),
        albedo=0.2,
        model="haydavies",
    )
    found = outcome(draft)
    assert found.doubts == set()
    assert found["year.annual_irradiation"] == pytest.approx(plane.poa_global.sum() * 1800, 0.005)


def test_a_collector_that_feels_wind_is_not_rated_without_it(specimen, outcome):
    found = outcome(specimen("printed-sheet").set("tests.sheet.a3", "0.001 J/(m3 K)"))
    assert found["year.annual_output"] == (None, None, None)
    assert found.unmet["annual-output-known"].outcome == "missing"


COLUMNS = {"global_horizontal": "ghi", "direct_normal": "dni", "diffuse_horizontal": "dhi"}


@pytest.mark.parametrize(
    ("left_out", "within"),
    [
        ((), 0.001),
        (("global_horizontal",), 0.002),
        (("direct_normal",), 0.005),
        (("diffuse_horizontal",), 0.005),
        (("direct_normal", "diffuse_horizontal"), 0.02),
    ],
)
def test_any_table_serves_with_any_two_parts_of_the_light(year, outcome, left_out, within):
    channels = {n: {"column": c, "unit": "W/m2"} for n, c in COLUMNS.items() if n not in left_out}
    channels["ambient_temperature"] = {"column": "temp_air", "unit": "degC"}
    source = {"files": "own.csv", "time": "time", "channels": channels}
    position = {"latitude": "36.1 deg", "longitude": "-79.95 deg"}
    draft = year("own.csv", year={**SOUTH, **position, "weather": source})
    frame = pvlib_year()[0][[*COLUMNS.values(), "temp_air"]]
    frame.to_csv(draft.folder / "own.csv", sep=";", decimal=",", index_label="time")
    found = outcome(draft)
    assert found.doubts == set()
    assert found["year.annual_output"][1] / KWH == pytest.approx(902.1, rel=within)


def test_the_report_names_the_weather_and_the_sky_and_dates_no_test_by_them(year, outcome):
    found = outcome(year())
    assert found["year.weather"] == "GREENSBORO PIEDMONT TRIAD INT, NC (TMY3)"
    assert found["year.sky_model"] == "Hay–Davies"
    assert "no result of ScenoCalc" in found.notes("year")
    assert {test.first_day for test in found.report.judgements[0].tests} == {None}


def test_a_tmy3_file_is_still_a_table_whose_own_columns_can_be_named(year, outcome):
    channels = {"global_horizontal": "GHI (W/m^2)", "diffuse_horizontal": "DHI (W/m^2)"}
    channels["ambient_temperature"] = {"column": "Dry-bulb (C)", "unit": "degC"}
    time = {"columns": ["1", "2"], "marks": "end", "timezone": "UTC-05:00"}
    source = {"files": GREENSBORO, "header": 2, "time": time, "channels": channels}
    draft = year(year={**SOUTH, "weather": source})
    found = outcome(draft.set("site", {"latitude": "36.1 deg", "longitude": "-79.95 deg"}))
    assert found["year.annual_output"][1] / KWH == pytest.approx(902.1, rel=0.005)


def edited(draft, name, change):
    lines = (draft.folder / name).read_text().splitlines()
    (draft.folder / name).write_text("\n".join(change(lines)))
    return draft


@pytest.mark.parametrize(
    ("change", "doubt"),
    [
        (lambda lines: lines[:6000], "weather-whole-year"),
        (lambda lines: lines + lines[3000:5000], "weather-whole-year"),
        (lambda lines: lines[:1] + lines[4000:4024] + lines[25:], "weather-whole-year"),
        (lambda lines: lines[:1] + lines[1::3], "weather-whole-year"),
        (
            lambda lines: [re.sub(r"^(1\d\d),\d+", r"\1,", row) for row in lines],
            "weather-whole-year",
        ),
        (
            lambda lines: [re.sub(r"^(4\d\d\d),.*,", r"\1,0,0,", r) for r in lines],
            "weather-daylight",
        ),
    ],
    ids=["nine months", "summer twice", "June for January", "every 3 h", "gaps", "zeros"],
)
def test_a_year_that_is_not_whole_rates_nothing(specimen, outcome, change, doubt):
    found = outcome(edited(specimen("printed-sheet"), "weather.csv", change))
    assert doubt in found.doubts
    assert found["year.annual_output"] is None


@pytest.mark.parametrize(
    ("key", "value", "doubt"),
    [
        ("weather.time.start", "2001-01-01 00:00+00:00", "weather-clock"),
        ("weather.time.marks", None, "weather-clock"),
        ("longitude", "-9 deg", "weather-clock"),
        ("latitude", "-48 deg", "weather-daylight"),
        ("weather.channels.global_horizontal", {"column": "G", "scale": 0.2778}, "weather-light"),
        ("weather.channels.direct_normal", "Gd [W/m2]", "weather-light"),
        ("weather.channels.ambient_temperature", {"column": "Ta", "scale": 0.1}, "weather-air"),
    ],
)
def test_weather_that_is_not_under_this_sun_is_doubted(specimen, outcome, key, value, doubt):
    assert doubt in outcome(specimen("printed-sheet").set(f"tests.year.{key}", value)).doubts


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda lines: [*lines[:99], lines[99][:40]], r"line 100: is cut short"),
        (lambda lines: lines[:2], "has no rows of weather"),
        (lambda lines: ["723170,GREENSBORO", *lines[1:]], "line 1: lacks the station's position"),
        (lambda lines: [*lines[:2], "13" + lines[2][2:]], "line 3: has a date that does not exist"),
        (lambda lines: ["time,G,Ta", "2001-01-01 01:00Z,0,5"], "neither a TMY3 nor an EPW file"),
    ],
)
def test_a_damaged_weather_file_is_refused_with_its_place(year, change, message):
    with pytest.raises(sunproof.InputError, match=message):
        edited(year(), GREENSBORO, change).check()


def test_an_azimuth_counted_from_the_south_gets_a_remark(specimen):
    draft = specimen("printed-sheet").set("tests.year.azimuth", "0 deg")
    assert draft.finding("faces-the-equator").outcome == "fail"
    assert draft.check().verdict == "compliant"


def test_a_subsidy_scheme_reads_the_output(specimen, tmp_path):
    manual = (Path(__file__).parents[3] / "docs/devices/filings.md").read_text(encoding="utf-8")
    (scheme,) = re.findall(r"```yaml\n(format: 1\nid: solar-grant.*?)```", manual, re.DOTALL)
    (tmp_path / "grant.yaml").write_text(scheme, encoding="utf-8")

    def verdict(key, value):
        draft = specimen("printed-sheet").set(f"tests.{key}", value)
        return draft.check(rulesets=[tmp_path / "grant.yaml"], advisories=False).verdict

    assert verdict("year.albedo", 0.2) == "compliant"
    assert verdict("sheet.a1", "5 W/(m2 K)") == "non-compliant"
    assert verdict("year.mean_temperatures", ["25 degC"]) == "incomplete"
    assert verdict("year.sky", "perez") == "incomplete"


@pytest.mark.parametrize(
    ("settings", "outcome"), [({}, "pass"), ({"dark_below": "200 W/m2"}, "fail")]
)
def test_a_ruleset_sets_how_little_light_is_dark(specimen, settings, outcome):
    draft = specimen("printed-sheet")
    assert outcomes_under(draft, "collector-annual-output", settings, "weather-daylight") == {
        outcome
    }
