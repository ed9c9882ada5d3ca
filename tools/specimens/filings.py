"""Write the simulated weather year of the data sheet: `python tools/specimens/filings.py`.

The sun and the clear sky are pvlib's. Nothing here shares code with Sunproof.
"""

from pathlib import Path

import numpy as np
import pandas as pd
import pvlib

FILE = Path(__file__).parents[2] / "specimens/filings/printed-sheet/weather.csv"
LATITUDE = 48.0
LONGITUDE = 9.0
DAYS = 365


def weather() -> pd.DataFrame:
    """Return hourly means of a mild inland climate, in which cloud lasts for days."""
    random = np.random.default_rng(811)
    middles = pd.date_range("2001-01-01 00:30+01:00", periods=24 * DAYS, freq="h")
    zenith = pvlib.solarposition.get_solarposition(middles, LATITUDE, LONGITUDE).zenith
    summer = -np.cos(2 * np.pi * (np.arange(len(middles)) / 24 - 18) / DAYS)
    spells = np.repeat(np.convolve(random.normal(size=DAYS + 2), [0.58] * 3, "valid"), 24)
    cloudless = 0.62 + 0.1 * summer + 0.3 * spells + random.normal(0, 0.08, len(middles))
    horizontal = pvlib.clearsky.haurwitz(zenith).ghi * np.clip(cloudless, 0.15, 1)
    diffuse = pvlib.irradiance.erbs(horizontal, zenith, middles).dhi
    afternoon = -np.cos(2 * np.pi * (middles.hour - 3) / 24)
    air = 9.5 + 9 * summer + (3.5 + 1.5 * summer) * afternoon + 2.5 * spells * summer
    return pd.DataFrame(
        {
            "hour": np.arange(1, len(middles) + 1),
            "G [W/m2]": horizontal.round().astype(int).to_numpy(),
            "Gd [W/m2]": diffuse.round().astype(int).to_numpy(),
            "Ta [degC]": np.round(air).astype(int),
        }
    )


if __name__ == "__main__":
    weather().to_csv(FILE, index=False)
