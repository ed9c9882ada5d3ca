"""A simulated collector on a test rig. The sun is pvlib's and water is CoolProp's."""

import os
from dataclasses import dataclass

import numpy as np
import pandas as pd
import pvlib

os.environ.setdefault("COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY", "1")

GROSS = 1.96
APERTURE = 1.79

HEADINGS = {
    "irradiance": ("G [W/m2]", 1.5, 1),
    "diffuse_irradiance": ("Gd [W/m2]", 0.8, 1),
    "longwave_irradiance": ("EL [W/m2]", 1, 1),
    "ambient_temperature": ("Ta [degC]", 0.05, 2),
    "inlet_temperature": ("Tin [degC]", 0.015, 2),
    "outlet_temperature": ("Tout [degC]", 0.015, 2),
    "temperature_rise": ("dT [K]", 0.01, 3),
    "mass_flow": ("flow [kg/s]", 4e-5, 5),
    "wind_speed": ("wind [m/s]", 0.15, 2),
    "pressure_drop": ("dp [Pa]", 1, 0),
    "inlet_pressure": ("p_in [kPa]", 0.3, 1),
    "barometric_pressure": ("baro [kPa]", 0.01, 2),
    "nozzle_pressure_difference": ("dp_nozzle [Pa]", 0.4, 1),
    "nozzle_absolute_pressure": ("p_nozzle [kPa]", 0.01, 2),
    "nozzle_temperature": ("T_nozzle [degC]", 0.02, 2),
    "nozzle_wet_bulb_temperature": ("T_wet [degC]", 0.02, 2),
}


@dataclass(frozen=True)
class Rig:
    """A collector by the model of ISO 9806 on gross area, with its site and mounting."""

    eta0: float = 0.75
    b0: float = 0.1
    kd: float = 0.91
    a1: float = 3.5
    a2: float = 0.015
    a3: float = 0.0
    a4: float = 0.0
    a5: float = 7000.0
    flow: float = 0.0375
    fluid: str = "Water"
    latitude: float = 39.13
    longitude: float = -77.22
    zone: str = "Etc/GMT+5"
    tilt: float = 28
    azimuth: float = 180

    def weather(self, start, minutes, step=20, ambient=14.0, wind=3.0):
        """Return a clear sky's readings, from a time on the site's clock."""
        time = pd.date_range(
            start, periods=int(minutes * 60 / step) + 1, freq=f"{step}s", tz=self.zone
        )
        sun = pvlib.solarposition.spa_python(time, self.latitude, self.longitude)
        sky = pvlib.clearsky.simplified_solis(sun.apparent_elevation)
        angles = (self.tilt, self.azimuth, sun.zenith, sun.azimuth)
        plane = pvlib.irradiance.get_total_irradiance(
            *angles, sky.dni, sky.ghi, sky.dhi, albedo=0.15
        )
        air = ambient + np.linspace(0, minutes / 100, len(time))
        return pd.DataFrame(
            {
                "irradiance": plane.poa_global,
                "diffuse_irradiance": plane.poa_diffuse,
                "incidence_angle": pvlib.irradiance.aoi(*angles),
                "ambient_temperature": air,
                "longwave_irradiance": 5.67e-8 * (air + 273.15) ** 4 - 70,
                "wind_speed": wind,
                "mass_flow": self.flow,
            }
        )

    def run(self, weather, inlet):
        """Return the weather with the collector's response, by one node at the mean temperature."""
        from CoolProp.CoolProp import PropsSI

        pressure = 1e5 if self.fluid == "Air" else 3e5
        heat = PropsSI("C", "T", inlet + 276, "P", pressure, self.fluid)
        modifier = 1 - self.b0 * (
            1 / np.cos(np.radians(weather.incidence_angle.clip(upper=84))) - 1
        )
        diffuse, air = weather.diffuse_irradiance, weather.ambient_temperature.to_numpy()
        gain = self.eta0 * (modifier * (weather.irradiance - diffuse) + self.kd * diffuse)
        gain = (
            gain + self.a4 * (weather.longwave_irradiance - 5.67e-8 * (air + 273.15) ** 4)
        ).to_numpy()
        loss = (self.a1 + self.a3 * (weather.wind_speed - 3)).to_numpy()
        carried = (2 * weather.mass_flow * heat / GROSS).to_numpy()
        step = (weather.index[1] - weather.index[0]).total_seconds()
        fluid, means = float(inlet), []
        for row in range(len(air)):
            before, pieces = max(row - 1, 0), 3000 if row == 0 else int(step / 2)
            for share in ((np.arange(pieces) + 0.5) / pieces).tolist():
                excess = fluid - air[row]
                net = (
                    gain[before] * (1 - share)
                    + gain[row] * share
                    - (loss[row] + self.a2 * excess) * excess
                )
                fluid += 2 * (net - carried[row] * (fluid - inlet)) / self.a5
            means.append(fluid)
        rise = 2 * (np.array(means) - inlet)
        return weather.assign(
            inlet_temperature=inlet, outlet_temperature=inlet + rise, temperature_rise=rise
        )


def logged(frame, channels, seed):
    """Return what a logger would save of these channels: noisy, and rounded."""
    random = np.random.default_rng(seed)
    columns = {}
    for name in channels:
        heading, noise, digits = HEADINGS[name]
        columns[heading] = (frame[name].to_numpy() + random.normal(0, noise, len(frame))).round(
            digits
        )
    return pd.DataFrame(columns, index=frame.index.tz_localize(None).rename("time"))
