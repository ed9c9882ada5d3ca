"""Simulated tests with known truth, to count how often an expanded uncertainty covers it.

Each trial draws every instrument's error afresh, adds scatter, writes a dossier, and has its
methods calculated under iso-9806-2017. The rules' findings play no part, so none are made.
"""

import itertools
from pathlib import Path

import numpy as np
import pandas as pd
import yaml

from sunproof.dossier.manifest import load_dossier
from sunproof.files.folder import Folder
from sunproof.judge.runs import DossierRun, RulesetRun
from sunproof.registry import installed
from sunproof.rules.inheritance import flatten
from sunproof.rules.ruleset import compile_ruleset

AREA, FLOW, HEAT = 2.0, 0.04, 4180.0
TRUE = {"eta0_beam": 0.75, "b0": 0.12, "diffuse_modifier": 0.9, "a1": 3.5, "a2": 0.015, "a5": 7000}
ETA0 = TRUE["eta0_beam"] * (0.85 + 0.15 * TRUE["diffuse_modifier"])
EXCESSES = np.array([0, 10, 30, 50, 70])
SKIES = {"blue": (850, 150), "hazy": (440, 260), "grey": (0, 400)}
ACCURACIES = {"sun": 0.02, "diffuse": 0.02, "flow": 0.005, "rise": 0.05, "inlet": 0.1, "air": 0.3}
INSTRUMENTS = {
    "pyranometer": {"accuracy": "2 %"},
    "flow_meter": {"accuracy": "0.5 %"},
    "temperature_difference": {"accuracy": "0.05 K"},
    "temperature": {"accuracy": "0.1 K"},
    "ambient_temperature": {"accuracy": "0.3 K"},
}
HEADINGS = {
    "irradiance": "G (W/m2)",
    "diffuse_irradiance": "Gd (W/m2)",
    "ambient_temperature": "Ta (degC)",
    "inlet_temperature": "Ti (degC)",
    "temperature_rise": "dT (K)",
    "mass_flow": "m (kg/s)",
    "incidence_angle": "angle (deg)",
}


def loss(excess):
    return TRUE["a1"] * excess + TRUE["a2"] * excess**2


def true_power(sky):
    beam, diffuse = SKIES[sky]
    gain = TRUE["eta0_beam"] * (beam + TRUE["diffuse_modifier"] * diffuse)
    return AREA * (gain - loss(EXCESSES))


def steady(random):
    """Return 16 points that scatter by 0.007 in efficiency, and the true results."""
    sun = random.uniform(850, 1000, 16)
    excess = np.repeat([0, 22, 44, 66], 4) + random.normal(0, 1, 16)
    output = ETA0 * sun - loss(excess) + random.normal(0, 0.007, 16) * sun
    true = {("test", name): TRUE[name] for name in ("a1", "a2")} | {("test", "eta0"): ETA0}
    true["collector-rating", "blue_sky_power"] = true_power("blue")
    return _frame(sun, 0.15 * sun, excess, output, angle=0), true


def dynamic(random):
    """Return four days of rows, with a drifting scatter of 8 W/m², and the true results."""
    days = []
    seconds = np.arange(0, 8 * 3600, 150)
    angle = np.abs(np.linspace(-65, 65, len(seconds)))
    for day, level in enumerate((0, 22, 44, 66)):
        cloud = np.clip(_drifting(random, len(seconds), 0.9), 0, 0.9) * (day % 2 == 0)
        beam = 880 * np.cos(np.radians(angle)) * (1 - cloud)
        diffuse = 110 + 200 * cloud
        modifier = 1 - TRUE["b0"] * (1 / np.cos(np.radians(angle)) - 1)
        gain = TRUE["eta0_beam"] * (modifier * beam + TRUE["diffuse_modifier"] * diffuse)
        gain += 8 * _drifting(random, len(seconds), 0.8)
        excess, output = _respond(gain, level - 4, 150)
        frame = _frame(beam + diffuse, diffuse, excess, output, angle)
        days.append(frame.assign(t=seconds + day * 86_400))
    true = {("test", name): value for name, value in TRUE.items()}
    true |= {("collector-rating", f"{sky}_sky_power"): true_power(sky) for sky in SKIES}
    return pd.concat(days), true


def _drifting(random, count, memory):
    """Return noise of deviation 1, in which each value keeps a share of the last."""
    values = random.normal(size=count)
    for row in range(1, count):
        values[row] = memory * values[row - 1] + np.sqrt(1 - memory**2) * values[row]
    return values


def _respond(gain, inlet_excess, step):
    """Return the mean fluid's excess and the output, by the trapezoid rule on the heat balance."""
    carried, inertia = 2 * FLOW * HEAT / AREA, 2 * TRUE["a5"] / step

    def balanced(driving, conductance):
        """Return the excess at which conductance × excess + loss(excess) = driving."""
        linear = conductance + TRUE["a1"]
        return 2 * driving / (linear + np.sqrt(linear**2 + 4 * TRUE["a2"] * driving))

    driving = gain + carried * inlet_excess
    excess = [balanced(driving[0], carried)]
    for before, now in itertools.pairwise(driving):
        stored = before - carried * excess[-1] - loss(excess[-1])
        excess.append(balanced(now + stored + inertia * excess[-1], carried + inertia))
    return np.array(excess), carried * (np.array(excess) - inlet_excess)


def _frame(sun, diffuse, excess, output, angle):
    rise = output * AREA / (FLOW * HEAT)
    values = (sun, diffuse, 15.0, 15 + excess - rise / 2, rise, FLOW, angle)
    return pd.DataFrame(dict(zip(HEADINGS, values, strict=True)))


def _misread(frame, random, rectangular):
    """Return the readings of instruments whose errors have the declared standard uncertainty."""
    error = {
        name: random.uniform(-limit, limit) if rectangular else random.normal(0, limit / 3**0.5)
        for name, limit in ACCURACIES.items()
    }
    return frame.assign(
        irradiance=frame.irradiance * (1 + error["sun"]),
        diffuse_irradiance=frame.diffuse_irradiance * (1 + error["diffuse"]),
        mass_flow=frame.mass_flow * (1 + error["flow"]),
        temperature_rise=frame.temperature_rise + error["rise"],
        inlet_temperature=frame.inlet_temperature + error["inlet"],
        ambient_temperature=frame.ambient_temperature + error["air"],
    )


def _manifest(simulation):
    source = {"files": "test.csv", "channels": HEADINGS}
    test = {"method": "collector-efficiency", "points": source}
    if simulation is dynamic:
        time = {"column": "t", "start": "2026-04-20 08:00"}
        test = {"method": "collector-quasi-dynamic", "log": source | {"time": time}}
    test["fluid"] = {"name": "test fluid", "specific_heat": f"{HEAT} J/(kg K)"}
    return {
        "format": 1,
        "rulesets": ["iso-9806-2017"],
        "device": {"class": "liquid-collector", "gross_area": f"{AREA} m2", "b0": TRUE["b0"]},
        "site": {"timezone": "UTC"},
        "instruments": INSTRUMENTS,
        "tests": {"test": test},
    }


def _result(facts, name):
    """Return a result's value and expanded uncertainty."""
    if name.endswith("_power"):
        uncertainty = name.replace("_power", "_uncertainty")
        return getattr(facts.power, name), getattr(facts.power, uncertainty)
    return getattr(facts, name), getattr(facts, name).uncertainty


def coverage(simulation, folder, *, trials, seed, rectangular=False):
    """Return, by result, the share of trials in which its uncertainty covers the truth."""
    random, folder = np.random.default_rng(seed), Path(folder)
    (folder / "dossier.yaml").write_text(yaml.safe_dump(_manifest(simulation)))
    registry = installed()
    dossier = load_dossier(Folder(folder), "dossier.yaml", registry)
    ruleset = compile_ruleset(flatten("iso-9806-2017", registry, None), registry)
    hits = {}
    for _ in range(trials):
        frame, true = simulation(random)
        readings = _misread(frame, random, rectangular).rename(columns=HEADINGS)
        readings.to_csv(folder / "test.csv", index=False)
        run = RulesetRun(DossierRun(dossier, registry), ruleset)
        facts = {test.name: test.view().facts for test in run.tests}
        for (test, name), truth in true.items():
            value, uncertainty = _result(facts[test], name)
            hits.setdefault(name, []).append(np.abs(value - truth) <= uncertainty)
    # A power that is truly nil has no uncertainty to judge.
    shares = {name: np.mean(found, axis=0) for name, found in hits.items()}
    return {name: shares[name][np.asarray(truth) > 0] for (_, name), truth in true.items()}
