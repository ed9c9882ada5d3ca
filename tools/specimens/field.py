"""Write the simulated fields with trackers and with two arrays: `python tools/specimens/field.py`.

The sun, the sky and the trackers are pvlib's. Nothing here shares code with Sunproof.
"""

from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import yaml

SPECIMENS = Path(__file__).parents[2] / "specimens" / "field"
SITE = {"latitude": "45 deg", "longitude": "5 deg", "timezone": "UTC"}
UNITS = {
    "irradiance": "W/m2",
    "beam_irradiance": "W/m2",
    "diffuse_irradiance": "W/m2",
    "horizontal_irradiance": "W/m2",
    "horizontal_diffuse_irradiance": "W/m2",
    "direct_normal_irradiance": "W/m2",
    "ambient_temperature": "degC",
    "wind_speed": "m/s",
    "inlet_temperature": "degC",
    "outlet_temperature": "degC",
    "thermal_power": "kW",
    "mass_flow": "kg/s",
    "tracker_angle": "deg",
    "shaded": "1",
}
LOOP = ("inlet_temperature", "outlet_temperature")
WEATHER = ("ambient_temperature", "wind_speed")
STEP = 600  # s
ABOVE = 1330.0  # W/m² outside the atmosphere in May
RISE = 20.0  # K, to which the pump is controlled


@dataclass(frozen=True)
class Array:
    area: float = 1000.0
    tilt: float = 35.0
    azimuth: float = 180.0
    rotation_limit: float | None = None
    """Set for a one-axis tracker."""
    eta0_beam: float = 0.78
    b0: float = 0.1
    a1: float = 2.4
    a2: float = 0.008
    a5: float = 8000.0

    @property
    def diffuse_modifier(self):
        return 1 / (1 + self.b0)  # the closed form for an even sky

    @property
    def sheet(self):
        return {
            "eta0_beam": self.eta0_beam,
            "diffuse_modifier": round(self.diffuse_modifier, 3),
            "b0": self.b0,
            "a1": f"{self.a1:g} W/(m2 K)",
            "a2": f"{self.a2:g} W/(m2 K2)",
            "a5": f"{self.a5:g} J/(m2 K)",
        }


@cache
def weather(days):
    """Return the sun and a cloudless sky from 1 May, whose haze changes from day to day."""
    times = pd.date_range("2026-05-01", periods=days * 86_400 // STEP, freq=f"{STEP}s", tz="UTC")
    times = times[(times.hour >= 6) & (times.hour < 18)]
    day = (times - times[0].normalize()).days.to_numpy()
    place = pvlib.location.Location(45, 5)
    sun = place.get_solarposition(times)
    haze = np.random.default_rng(0).uniform(2.5, 4.5, days)[day]
    turbidity = pd.Series(haze, times)
    sky = place.get_clearsky(times, solar_position=sun, dni_extra=ABOVE, linke_turbidity=turbidity)
    return pd.concat([sun, sky], axis=1).assign(day=day, hour=times.hour + times.minute / 60)


def simulate(array, days=8, *, seed=1, optics=lambda log: 1.0, more_loss=lambda log: 0.0):
    """Return an array's log. `optics` scales its gain, and `more_loss` [W/m²] adds to its loss."""
    sky = weather(days)
    random = np.random.default_rng(seed)
    log = sky[["day", "hour"]].copy()
    tilt, azimuth = array.tilt, array.azimuth
    if array.rotation_limit:
        turned = pvlib.tracking.singleaxis(
            sky.zenith, sky.azimuth, tilt, azimuth, array.rotation_limit, backtrack=False
        )
        tilt, azimuth = turned.surface_tilt, turned.surface_azimuth
        log["tracker_angle"] = turned.tracker_theta
    plane = pvlib.irradiance.get_total_irradiance(
        *(tilt, azimuth, sky.zenith, sky.azimuth, sky.dni, sky.ghi, sky.dhi),
        dni_extra=ABOVE,
        albedo=0.2,
        model="perez",
    )
    log["incidence"] = pvlib.irradiance.aoi(tilt, azimuth, sky.zenith, sky.azimuth)
    fluid = random.uniform(45, 95, days)[sky.day] + 0.8 * (sky.hour - 12)
    ambient = 16 + 5 * np.sin(np.pi * (sky.hour - 9) / 12)
    log["excess"] = fluid - ambient
    beam_modifier = pvlib.iam.ashrae(log.incidence, array.b0)
    absorbed = beam_modifier * plane.poa_direct + array.diffuse_modifier * plane.poa_diffuse
    loss = array.a1 * log.excess + array.a2 * log.excess**2 + array.a5 * 0.8 / 3600
    log["irradiance"] = plane.poa_global
    power = (optics(log) * array.eta0_beam * absorbed - loss - more_loss(log)).clip(lower=0)
    power *= array.area * random.normal(1, 0.004, days)[sky.day] * random.normal(1, 0.01, len(log))

    def noisy(values, spread):
        return values + random.normal(0, spread, len(log))

    return log.assign(
        irradiance=noisy(plane.poa_global, 2),
        beam_irradiance=noisy(plane.poa_direct, 2),
        diffuse_irradiance=noisy(plane.poa_diffuse, 1),
        horizontal_irradiance=noisy(sky.ghi, 2),
        horizontal_diffuse_irradiance=noisy(sky.dhi, 1),
        direct_normal_irradiance=noisy(sky.dni, 2),
        ambient_temperature=noisy(ambient, 0.1),
        wind_speed=noisy(2.5, 0.4),
        inlet_temperature=noisy(fluid - RISE / 2, 0.05),
        outlet_temperature=noisy(fluid + RISE / 2, 0.05),
        thermal_power=power / 1000,
        mass_flow=power / (4190 * RISE),
    )


def write_log(folder, name, log, channels):
    """Write these channels to a file, and return the log's section of the manifest."""
    folder.mkdir(parents=True, exist_ok=True)
    headings = {channel: f"{channel} [{UNITS[channel]}]" for channel in channels}
    table = log[list(channels)].rename(columns=headings).round(2)
    table.to_csv(folder / name, index_label="time", date_format="%Y-%m-%d %H:%M")
    return {"files": name, "time": "time", "channels": headings}


def write_manifest(folder, title, device, test):
    manifest = {
        "format": 1,
        "title": title,
        "data": "simulated",
        "rulesets": ["iso-24194-2022"],
        "device": {"class": "collector-field", **device},
        "site": SITE,
        "tests": {"power": {"method": "field-power-check", "safety_factor": 0.9, **test}},
    }
    text = yaml.safe_dump(manifest, sort_keys=False, allow_unicode=True)
    (folder / "dossier.yaml").write_text(text, "utf-8")


def tracking_field(folder):
    """Rows on a north–south axis, with a steady-state sheet. Half were drained for a day."""
    array = Array(area=3000, tilt=0, rotation_limit=45)
    log = simulate(array, optics=lambda log: 0.97)
    log.loc[log.day == 5, ["thermal_power", "mass_flow"]] *= 0.5
    sheet = array.sheet
    eta0 = round(sheet.pop("eta0_beam") * (0.85 + 0.15 * sheet.pop("diffuse_modifier")), 3)
    channels = ("irradiance", *WEATHER, *LOOP, "thermal_power", "mass_flow", "tracker_angle")
    device = {
        "gross_area": "3000 m2",
        "collector": {"eta0": eta0, **sheet},
        "rows": {"spacing": "5.5 m", "slope_length": "2.5 m"},
    }
    repair = {"start": "2026-05-06", "end": "2026-05-07", "reason": "Half the rows were drained"}
    test = {"formula": 1, "fluid": "water", "tracking": "one-axis"}
    test |= {"tilt": "0 deg", "azimuth": "180 deg", "left_out": [repair]}
    test["log"] = write_log(folder, "field.csv", log, channels)
    write_manifest(folder, "A tracking field of 3000 m2, with one day left out", device, test)


def two_array_plant(folder):
    """A field on the ground and a dirtier one on a roof, each with its own meter and sensors."""
    ground = Array(area=1500)
    roof = replace(ground, area=500, tilt=20, azimuth=215, eta0_beam=0.72, b0=0.15, a1=3.2)
    logs = {
        "ground": simulate(ground, optics=lambda log: 0.98),
        "roof": simulate(roof, optics=lambda log: 0.93),
    }
    plant = logs["ground"].assign(thermal_power=sum(log.thermal_power for log in logs.values()))
    rows = {"spacing": "5 m", "slope_length": "2.3 m"}
    device = {
        "rows": rows,
        "arrays": [
            {
                "name": name,
                "gross_area": f"{array.area:g} m2",
                "tilt": f"{array.tilt:g} deg",
                "azimuth": f"{array.azimuth:g} deg",
                "collector": array.sheet,
            }
            for name, array in (("ground", ground), ("roof", roof))
        ],
    }
    own = ("beam_irradiance", "diffuse_irradiance", "thermal_power")
    test = {
        "formula": 2,
        "log": write_log(folder, "plant.csv", plant, (*WEATHER, *LOOP, "thermal_power")),
        "arrays": [
            {"name": name, "log": write_log(folder, f"{name}.csv", log, own)}
            for name, log in logs.items()
        ],
    }
    write_manifest(folder, "A plant of two arrays, 2000 m2 in all", device, test)


if __name__ == "__main__":
    tracking_field(SPECIMENS / "tracking-field")
    two_array_plant(SPECIMENS / "two-array-plant")
