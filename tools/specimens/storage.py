"""Write the simulated stores: `python tools/specimens/storage.py`.

Each is a row of mixed nodes, stepped in time, that shares no code with Sunproof.
"""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import yaml
from CoolProp.CoolProp import HAPropsSI, PropsSI
from scipy.linalg import expm

SPECIMENS = Path(__file__).parents[2] / "specimens" / "storage"
ROOM, STEP, LEAD = 21.0, 60, 66  # degC, s, rows before the test

INSTRUMENTS = {
    "temperature": {"accuracy": "0.1 K", "precision": "0.05 K", "scale_division": "0.01 K"},
    "temperature_difference": {
        "type": "thermopile",
        "junctions": 6,
        "wire_diameter": "0.25 mm",
        "accuracy": "0.02 K",
        "precision": "0.01 K",
        "scale_division": "0.001 K",
    },
    "flow_meter": {"accuracy": "0.5 %"},
    "pressure_drop": {"accuracy": "2 Pa"},
    "clock": {"accuracy": "0.01 %"},
    "balance": {"accuracy": "0.1 %"},
}
PLATE = {
    "kind": "sensible",
    "manufacturer": "Simulated",
    "serial_number": "S-1",
    "minimum_temperature": "5 degC",
    "maximum_temperature": "95 degC",
    "minimum_flow": "0.01 kg/s",
    "maximum_flow": "1 kg/s",
    "flow_configuration": "Top to bottom",
}


@dataclass
class Store:
    fluid: str
    heat_capacity: float  # J/K
    loss: float  # W/K
    nodes: int
    active_volume: float = 1.0  # the rest is dead space
    active_flow: float = 1.0  # the rest goes straight to the outlet
    hold: int = 1  # fill times for which a step is held and logged

    def specific_heat(self, temperature):
        if self.fluid == "water":
            return PropsSI("C", "T", temperature + 273.15, "P", 2e5, "Water")
        return HAPropsSI("cp_ha", "T", temperature + 273.15, "P", 101_325, "D", 278.15)

    def outlet(self, inlet, rate):
        """Return the outlet for an inlet that holds each row's value, from a steady start."""
        rate = rate * self.active_flow
        each = self.heat_capacity * self.active_volume / self.nodes
        loss = self.loss / self.nodes
        system = (rate * np.eye(self.nodes, k=-1) - (rate + loss) * np.eye(self.nodes)) / each
        advance = expm(system * STEP)
        shape = (rate / (rate + loss)) ** np.arange(1, self.nodes + 1)
        state = (inlet[0] - ROOM) * shape
        through = []
        for temperature in inlet:
            through.append(ROOM + state[-1])
            steady = (temperature - ROOM) * shape
            state = steady + advance @ (state - steady)
        return self.active_flow * np.array(through) + (1 - self.active_flow) * inlet

    def log(self, start, before, after, fill_time, seed=0):
        """Return the log of a step in inlet temperature from `before` to `after`."""
        rate = self.heat_capacity / fill_time
        hold = 1 if before == after else self.hold
        rows = np.arange(-LEAD, hold * fill_time // STEP + 2)
        inlet = np.where(rows < 0, before, after)
        outlet = self.outlet(inlet, rate)
        noise = np.random.default_rng(seed).normal(size=(5, len(rows)))
        flow = rate / self.specific_heat(min(before, after))
        columns = {
            "time": pd.Timestamp(start) + pd.to_timedelta(rows * STEP, "s"),
            "inlet_temperature [degC]": (inlet + 0.01 * noise[0]).round(2),
            "outlet_temperature [degC]": (outlet + 0.01 * noise[1]).round(2),
            "temperature_drop [K]": (inlet - outlet + 0.002 * noise[2]).round(3),
            "ambient_temperature [degC]": (ROOM + 0.05 * noise[3]).round(2),
            "mass_flow [kg/s]": (flow * (1 + 0.001 * noise[4])).round(6),
            "pressure_drop [Pa]": round(6000 * flow**2 + 20),
            "barometric_pressure [kPa]": 101.3,
        }
        if self.fluid == "water":
            return pd.DataFrame(columns | {"inlet_pressure [kPa]": 100})
        air = ("T", ROOM + 273.15, "P", 101_300, "D", 278.15)
        density = 1 / HAPropsSI("Vha", *air)
        speed = columns["mass_flow [kg/s]"] / density / (np.pi * self.throat(fill_time) ** 2 / 4)
        columns |= {
            "inlet_dew_point [degC]": 5,
            "outlet_dew_point [degC]": 5,
            "nozzle_pressure_difference [Pa]": (density / 2 * (speed / 0.985) ** 2).round(1),
            "nozzle_absolute_pressure [kPa]": 101.3,
            "nozzle_temperature [degC]": ROOM,
            "nozzle_wet_bulb_temperature [degC]": round(HAPropsSI("B", *air) - 273.15, 1),
        }
        return pd.DataFrame(columns)

    def throat(self, fill_time):
        """Return the diameter [m] of a nozzle that this flow of air passes at about 25 m/s."""
        return round(float(np.sqrt(self.heat_capacity / fill_time / 1200 / 25 * 4 / np.pi)), 3)

    def test(self, folder, name, day, before, after, hours, **keys):
        """Write one test's log, and return its section of the manifest."""
        start = f"2026-03-{day:02} 09:00"
        log = self.log(start, before, after, hours * 3600, seed=day)
        log.to_csv(folder / f"{name}.csv", index=False)
        section = {"method": "storage-heat-loss", "duration": f"{hours} h"}
        if before != after:
            direction = "charge" if after > before else "discharge"
            section = {
                "method": "storage-step",
                "direction": direction,
                "step": f"{abs(after - before)} K",
                "fill_time": f"{hours} h",
            }
        section |= {
            "start": start,
            "fluid": self.fluid,
            "observer": "Test engineer",
            "ambient_sensors": 4,
            "connection_heat_loss": "0.02 K",
        }
        if self.fluid == "air":
            diameter = f"{self.throat(hours * 3600)} m"
            section["nozzle"] = {"diameter": diameter, "diameter_accuracy": "0.1 %"}
        channels = {heading.split()[0]: heading for heading in log.columns[1:]}
        return (
            section | keys | {"log": {"files": f"{name}.csv", "time": "time", "channels": channels}}
        )


def write(name, title, rulesets, device, tests, **sections):
    folder = SPECIMENS / name
    folder.mkdir(parents=True, exist_ok=True)
    manifest = {
        "format": 1,
        "title": title,
        "data": "simulated",
        "rulesets": rulesets,
        "device": device,
        **sections,
        "tests": tests(folder),
    }
    (folder / "dossier.yaml").write_text(yaml.safe_dump(manifest, sort_keys=False))


def history(store, folder):
    """Write four hours of an inlet that rises and falls, and return the log's section."""
    rate = store.heat_capacity / 7200
    minutes = np.arange(241)
    inlet = 40 + 12 * np.sin(np.pi * minutes / 240) ** 2
    noise = np.random.default_rng(1).normal(size=(3, len(minutes)))
    log = pd.DataFrame(
        {
            "time": pd.Timestamp("2026-03-10 09:00") + pd.to_timedelta(minutes, "min"),
            "inlet_temperature [degC]": inlet.round(2),
            "outlet_temperature [degC]": (store.outlet(inlet, rate) + 0.01 * noise[0]).round(2),
            "ambient_temperature [degC]": (ROOM + 0.05 * noise[1]).round(2),
            "mass_flow [kg/s]": (rate / store.specific_heat(40) * (1 + 0.001 * noise[2])).round(6),
        }
    )
    log.to_csv(folder / "history.csv", index=False)
    channels = {heading.split()[0]: heading for heading in log.columns[1:]}
    return {"files": "history.csv", "time": "time", "channels": channels}


def held_steps(store, folder, empty, full):
    """Return a heat-loss test, and two charges and discharges between these temperatures."""
    found = {"heat-loss": store.test(folder, "heat-loss", 2, ROOM + 25, ROOM + 25, 1)}
    for hours in (2, 3):
        for word, ends in (("charge", (empty, full)), ("discharge", (full, empty))):
            name = f"{word}-{hours}h"
            found[name] = store.test(folder, name, 2 + len(found), *ends, hours, direction=word)
    return found


def held_tanks(tank):
    """Write a tank with dead space and a short circuit, and one for chilled water."""
    sections = {
        "site": {"timezone": "UTC"},
        "instruments": INSTRUMENTS,
        "attestations": {"single-inlet-outlet": {"holds": True}},
    }
    capacity = 300 * 4180 + 60 * 460
    bypassed = Store("water", capacity, 3.0, 12, active_volume=0.85, active_flow=0.9, hold=3)

    def bypassed_tests(folder):
        model = {"method": "storage-flow-model", "step_test": "charge-2h"}
        steps = held_steps(bypassed, folder, 40, 55)
        return steps | {"flow-model": model | {"log": history(bypassed, folder)}}

    write(
        "bypassed-tank",
        "A tank with 15 % of dead space and 10 % of short-circuit flow",
        ["ashrae-94-1977", "nbs-tn899-storage-model"],
        tank | PLATE | {"model": "WT-300B"},
        bypassed_tests,
        **sections,
    )
    chilled = Store("water", capacity, 3.0, 12, hold=3)
    write(
        "chilled-tank",
        "A store for chilled water, charged by a fall in temperature",
        ["ashrae-94-1977"],
        tank | PLATE | {"model": "CW-300", "purpose": "cooling", "minimum_temperature": "4 degC"},
        lambda folder: held_steps(chilled, folder, 21, 6),
        **sections,
    )


def matrix(name, title, store, device, low, steps, **keys):
    def tests(folder):
        found = {"heat-loss": store.test(folder, "heat-loss", 2, ROOM + 25, ROOM + 25, 1, **keys)}
        for hours in (2, 4):
            for step in steps:
                for word, ends in (("charge", (low, low + step)), ("discharge", (low + step, low))):
                    test = f"{word}-{hours}h-{step}k"
                    found[test] = store.test(folder, test, 2 + len(found), *ends, hours, **keys)
        return found

    nozzle = {
        "nozzle_pressure": {"accuracy": "0.5 %", "scale_division": "0.1 %"},
        "nozzle_manometer": {"accuracy": "0.8 %"},
    }
    write(
        name,
        title,
        ["nbs-tn899-storage"],
        device | PLATE,
        tests,
        site={"timezone": "UTC"},
        instruments=INSTRUMENTS | (nozzle if store.fluid == "air" else {}),
        attestations={"single-inlet-outlet": {"holds": True}},
    )


def part(name, mass, specific_heat):
    return {"name": name, "mass": f"{mass} kg", "specific_heat": f"{specific_heat} J/(kg K)"}


def main():
    tank = {
        "class": "liquid-storage",
        "model": "WT-300",
        "medium": "Water",
        "mass": "360 kg",
        "volume": "0.303 m3",
        "maximum_pressure": "600 kPa",
        "parts": [part("water", 300, 4180), part("shell", 60, 460)],
    }
    matrix(
        "water-tank",
        "A stratified water tank through the test matrix",
        Store("water", 300 * 4180 + 60 * 460, 3.0, 6),
        tank,
        40,
        (16, 8),
    )
    held_tanks(tank)
    bed = {
        "class": "air-storage",
        "model": "PB-1",
        "medium": "Pebbles",
        "mass": "1500 kg",
        "volume": "1 m3",
        "maximum_pressure": "1 kPa",
        "parts": [part("pebbles", 1500, 880)],
    }
    matrix(
        "pebble-bed",
        "A pebble bed through the test matrix",
        Store("air", 1500 * 880, 8.0, 25),
        bed,
        25,
        (50, 28),
        duct_uniformity="0.3 K",
        air_leakage="0.4 %",
    )
    capacities = [
        {"cycle": n, "capacity": f"{q} MJ"} for n, q in ((0, 120), (50, 115), (100, 113.5))
    ]
    cycling = {
        "method": "latent-cycling",
        "cycle_time": "2 h",
        "theoretical_capacity": "140 MJ",
        "capacities": capacities,
    }
    write(
        "latent-store",
        "A salt hydrate store over 100 cycles",
        ["latent-storage-cycling"],
        {"class": "air-storage", "kind": "latent", "volume": "0.8 m3"},
        lambda _: {"cycling": cycling},
    )
    label = {
        "method": "storage-standing-loss",
        "daily_loss": "1.32 kWh",
        "declared_loss": "55 W",
        "declared_volume": "200 l",
        "declared_class": "B",
    }
    write(
        "labelled-tank",
        "The energy label of a 200 l tank",
        ["eu-812-2013"],
        {"class": "liquid-storage", "volume": "199 l"},
        lambda _: {"label": label},
    )


if __name__ == "__main__":
    main()
