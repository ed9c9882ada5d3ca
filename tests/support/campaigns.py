"""Simulated test campaigns that hold a valid series of periods among much that is not."""

import numpy as np
import pandas as pd

from support.collectors import Copy, rig, scenes

NOON = pd.Timedelta("12:07:00")  # solar noon on the rig's clock, in late April
MINUTE = pd.Timedelta("1min")


def campaign(folder, seed):
    """Return a dossier without declared periods, and periods that would be valid in it.

    The set points follow the ambient. Clouds leave little beyond the valid periods, and further
    days have set points in between, or another flow. Even seeds are for ISO 9806, odd for TN 899.
    """
    random = np.random.default_rng(seed)
    iso = seed % 2 == 0
    excesses = np.cumsum([random.uniform(-5.5, -2), *random.choice([8, 9, 12, 20], 3)])
    decoys = random.choice(excesses, random.integers(0, 4)) + random.choice([-4, 4, 4.9])
    ambient = random.uniform(12, 24)
    frames, periods = [], []
    for day, index in enumerate(random.permutation(len(excesses) + len(decoys))):
        date = pd.Timestamp("2026-04-20") + pd.Timedelta(days=day)
        today = ambient + random.uniform(-0.5, 0.5)
        weather = rig.Rig().weather(date + NOON - 80 * MINUTE, 160, step=60, ambient=today)
        clear = np.zeros(len(weather), dtype=bool)
        if index < len(excesses):
            inlet = today + excesses[index] + 0.8
            for first in _mirrored_starts(random):
                clear[80 + first - 15 * iso : 80 + first + 16] = True
                periods.append({"start": str(date + NOON + first * MINUTE), "duration": "15 min"})
        else:
            inlet = today + decoys[index - len(excesses)] + 0.8
            weather["mass_flow"] *= random.choice([1, 1, 1.3])
        for cloud in random.integers(0, len(weather), random.integers(0, 12)):
            shaded = np.arange(cloud, min(cloud + 3, len(weather)))
            weather.iloc[shaded[~clear[shaded]], 0] *= 0.6
        frames.append(rig.Rig().run(weather, inlet))
    copy = Copy(folder).simulate(frames, scenes.LIQUID, seed)
    if iso:
        copy.manifest["rulesets"] = ["iso-9806-2017"]
        del copy.manifest["attestations"]
    return copy, periods


def _mirrored_starts(random):
    """Return the starts of two pairs of periods, in minutes from noon."""
    inner = int(random.integers(1, 10))
    outer = inner + 15 + int(random.integers(0, 15))
    return -outer - 15, -inner - 15, inner + int(random.integers(0, 5)), outer + 5
