"""How many planted faults the integrity advice catches, and how often sound data alarm it.

Each trial is a fresh simulated rig.
"""

import sys
import tempfile
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from support.collectors import Copy, advice, failed, rig

TRIALS = 40
SITES = (
    (39.13, -77.22, "Etc/GMT+5", "2026-04", 28, 180),
    (-33.9, 151.2, "Etc/GMT-10", "2026-10", 25, 0),
    (48.8, 9.2, "Etc/GMT-1", "2026-07", 30, 180),
    (13.0, 77.6, "Asia/Kolkata", "2026-01", 33, 180),
)
WATCHED = ("G [W/m2]", "Ta [degC]", "Tin [degC]", "Tout [degC]", "flow [kg/s]")


def sound_dossier(folder, seed):
    """Return four days at some site and rate, with haze, clouds and perhaps coarse sensors."""
    random = np.random.default_rng(seed)
    latitude, longitude, zone, month, tilt, azimuth = SITES[seed % len(SITES)]
    own = replace(
        rig.Rig(), latitude=latitude, longitude=longitude, zone=zone, tilt=tilt, azimuth=azimuth
    )
    step, days = int(random.choice([10, 20, 60])), []
    for day in range(4):
        weather = own.weather(f"{month}-{10 + day} 09:30", 300, step=step)
        sky = random.uniform(0.88, 1.06) + np.linspace(0, random.normal(0, 0.015), len(weather))
        for start in random.integers(0, len(weather), random.integers(0, 3)):
            sky[start : start + 300 // step] *= random.uniform(0.3, 0.7)
            sky[start + 300 // step : start + 400 // step] *= 1.2  # a cloud's bright edge
        days.append(own.run(weather.assign(irradiance=weather.irradiance * sky), 25 + 20 * day))
    copy = Copy(folder).simulate(days, seed=seed)
    if seed % 3 == 0:
        copy.log = copy.log.round({"Ta [degC]": 1, "Tout [degC]": 1, "G [W/m2]": 0})
    copy.manifest["site"] |= {
        "latitude": f"{latitude} deg",
        "longitude": f"{longitude} deg",
        "timezone": zone,
    }
    copy.test |= {"tilt": f"{tilt} deg", "azimuth": f"{azimuth} deg"}
    return copy, step


def plant(rule, copy, step, random):
    """Put one fault of a random size and place into a dossier."""
    log, day = copy.log, len(copy.log) // 4
    rows = int(random.uniform(15, 60) * 60 / step)
    start, column = int(random.integers(0, day - rows)), random.choice(WATCHED)
    here = log.index[start : start + rows]
    if rule == "stuck-sensor":
        log.loc[here, column] = log.loc[start, column]
    elif rule == "repeated-stretch":
        log.loc[here + 2 * day, column] = log.loc[here, column].to_numpy()
    elif rule == "clear-sky-limit":
        log["G [W/m2]"] *= random.uniform(1.25, 2)
    elif rule == "diffuse-above-total":
        log.loc[here, "Gd [W/m2]"] = log.loc[here, "G [W/m2]"] * random.uniform(1.15, 1.5)
    elif rule == "clock-against-sun":
        log["time"] += pd.Timedelta(hours=random.choice([-5, -2, -1, 1, 2, 5]))
    elif rule == "swapped-temperatures":
        copy.log = log.rename(columns={"Tin [degC]": "Tout [degC]", "Tout [degC]": "Tin [degC]"})
    elif rule == "efficiency-above-one":
        log["flow [kg/s]"] *= random.uniform(1.35, 2)
    else:
        labels = copy.judge().tests[0].tables[0].labels
        first = pd.Timestamp(random.choice(labels).partition("–")[0])
        during = log.time.between(first, first + pd.Timedelta("15min"))
        if rule == "outlying-point":
            log.loc[during, ["dT [K]", "Tout [degC]"]] -= random.uniform(0.5, 1.5)
        else:
            log.loc[during, "dT [K]"] += random.uniform(1.2, 3)


def main():
    rules = (
        *("stuck-sensor", "repeated-stretch", "clear-sky-limit", "diffuse-above-total"),
        *("clock-against-sun", "swapped-temperatures", "efficiency-above-one"),
        *("outlying-point", "columns-disagree"),
    )
    caught, alarms = Counter(), Counter()
    for seed in range(TRIALS):
        with tempfile.TemporaryDirectory() as folder:
            copy, step = sound_dossier(folder, seed)
            sound = copy.log
            alarms.update(failed(advice(copy.report()), "should"))
            for rule in rules:
                copy.log = sound.copy()
                plant(rule, copy, step, np.random.default_rng([seed, len(rule)]))
                caught[rule] += rule in failed(advice(copy.report()), "should")
    print(
        f"| Observation | Caught, of {TRIALS} planted | False alarms, in {TRIALS} sound dossiers |"
    )
    print("|---|---|---|")
    for rule in rules:
        print(f"| `{rule}` | {caught[rule]} | {alarms[rule]} |")


if __name__ == "__main__":
    main()
