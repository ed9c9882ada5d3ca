"""Write the simulated specimens of tubes and a tracking trough. Run it from the project's root."""

from dataclasses import dataclass

import numpy as np
import pvlib
from collector import CORE, INSTRUMENTS, Specimen
from collector_rig import GROSS, Rig

ANGLES = np.arange(0, 91, 10)
ACROSS = (1, 1.01, 1.05, 1.13, 1.27, 1.4, 1.43, 1.2, 0.7, 0)
ALONG = (1, 1, 0.99, 0.98, 0.97, 0.94, 0.88, 0.75, 0.45, 0)
# The ends of a short trough lose light even near the normal, which no b0 describes.
TROUGH = (1, 0.98, 0.95, 0.91, 0.85, 0.76, 0.62, 0.42, 0.18, 0)
CHANNELS = (*CORE, "mass_flow")


@dataclass(frozen=True)
class OpticsRig(Rig):
    """A collector of any area whose modifier is given by tables, on a fixed or tracking mount."""

    b0: float = 0
    area: float = GROSS
    across: tuple | None = None
    along: tuple = ALONG
    """Without `across`, this is the modifier in every direction."""
    tracking: str = "fixed"

    def sky(self, start, minutes, step=60, ambient=14.0):
        """Return clear weather, with the modifier of its beam."""
        weather = self.weather(start, minutes, step, ambient)
        sun = pvlib.solarposition.spa_python(weather.index, self.latitude, self.longitude)
        tilt, azimuth = self.tilt, self.azimuth
        if self.tracking == "one-axis":
            turned = pvlib.tracking.singleaxis(
                sun.zenith, sun.azimuth, tilt, azimuth, backtrack=False
            )
            tilt, azimuth = turned.surface_tilt, turned.surface_azimuth
        elif self.tracking == "two-axis":
            tilt, azimuth = sun.zenith, sun.azimuth
        light = pvlib.clearsky.simplified_solis(sun.apparent_elevation)
        plane = pvlib.irradiance.get_total_irradiance(
            tilt, azimuth, sun.zenith, sun.azimuth, light.dni, light.ghi, light.dhi, albedo=0.15
        )
        angle = pvlib.irradiance.aoi(tilt, azimuth, sun.zenith, sun.azimuth)
        modifier = np.interp(angle, ANGLES, self.along)
        if self.across is not None:
            project = pvlib.shading.projected_solar_zenith_angle
            transverse = project(sun.zenith, sun.azimuth, tilt, azimuth)
            longitudinal = project(sun.zenith, sun.azimuth, 0, azimuth - 90) - tilt
            modifier = np.interp(abs(transverse), ANGLES, self.across)
            modifier *= np.interp(abs(longitudinal), ANGLES, self.along)
        return weather.assign(
            irradiance=plane.poa_global,
            diffuse_irradiance=plane.poa_diffuse,
            incidence_angle=angle,
            modifier=modifier,
        )

    def respond(self, weather, inlet):
        """Return the weather with the collector's response."""
        diffuse = weather.diffuse_irradiance
        effective = weather.modifier * (weather.irradiance - diffuse) + diffuse
        flow = weather.mass_flow * GROSS / self.area
        frame = self.run(weather.assign(irradiance=effective, mass_flow=flow), inlet)
        return frame.assign(irradiance=weather.irradiance, mass_flow=weather.mass_flow)


TUBES = OpticsRig(
    eta0=0.46, kd=1.15, a1=1.05, a2=0.005, a5=11_000, flow=0.06, area=3, across=ACROSS, tilt=30
)
TRACKER = OpticsRig(
    eta0=0.7,
    kd=0.04,
    a1=0.4,
    a2=0.0015,
    a5=2500,
    flow=0.45,
    area=12,
    fluid="INCOMP::T66",
    along=TROUGH,
    tilt=0,
    tracking="one-axis",
)


def cloudy_days(rig, inlets, dates=None, seed=9806):
    """Return a day at each inlet temperature, every other one with passing cloud."""
    random, frames = np.random.default_rng(seed), []
    dates = dates or [f"2026-04-{20 + day}" for day in range(len(inlets))]
    for day, (date, inlet) in enumerate(zip(dates, inlets, strict=True)):
        weather = rig.sky(f"{date} 07:20", 570, ambient=11 + day)
        weather["wind_speed"] = 2.5 + np.sin(np.arange(len(weather)) / 23 + day)
        if day % 2 == 0:
            smooth = np.convolve(random.normal(size=len(weather) + 24), np.hanning(25), "valid")
            cloud = np.clip(smooth / 3, 0, 0.95)
            beam = (weather.irradiance - weather.diffuse_irradiance) * (1 - cloud)
            weather["diffuse_irradiance"] *= 1 + 1.5 * cloud
            weather["irradiance"] = beam + weather.diffuse_irradiance
        frames.append(rig.respond(weather, inlet))
    return frames


TUBES_DEVICE = """\
device:
  class: liquid-collector
  manufacturer: Simulated
  model: ET-20
  optics: two-plane
  gross_area: 3 m2
  aperture_area: 1.9 m2
  mass: 62 kg
  fluid_volume: 1.6 l
  maximum_temperature: 120 degC
"""
TROUGH_DEVICE = """\
device:
  class: liquid-collector
  manufacturer: Simulated
  model: PT-12
  concentrating: true
  optics: one-plane
  gross_area: 12 m2
  aperture_area: 11.5 m2
  design_flow: 0.45 kg/s
  maximum_temperature: 250 degC
"""


def tubes():
    title = "Evacuated tubes under sun and cloud"
    specimen = Specimen("tubes-dynamic", title, "iso-9806-2017", TUBES_DEVICE, INSTRUMENTS, ())
    keys = "fluid: water\ntilt: 30 deg\nazimuth: 180 deg\n"
    frames = cloudy_days(TUBES, (12, 38, 64, 90))
    specimen.log("dynamic", "collector-quasi-dynamic", keys, frames, CHANNELS)


def trough():
    title = "A parabolic trough that tracks about a level north-south axis"
    specimen = Specimen("trough-dynamic", title, "iso-9806-2017", TROUGH_DEVICE, INSTRUMENTS, ())
    keys = "fluid: therminol-66\ntracking: one-axis\ntilt: 0 deg\nazimuth: 180 deg\n"
    # On this axis the angle follows the season more than the hour.
    dates = ("2026-03-02", "2026-03-25", "2026-04-21", "2026-05-28")
    frames = cloudy_days(TRACKER, (10, 80, 150, 220), dates)
    specimen.log("dynamic", "collector-quasi-dynamic", keys, frames, CHANNELS)


if __name__ == "__main__":
    tubes()
    trough()
