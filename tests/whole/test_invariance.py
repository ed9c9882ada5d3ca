"""Every compliant specimen, written in another way that means the same."""

import re
from datetime import datetime, timedelta

import pandas as pd
import pytest

from sunproof.clock import Clock
from sunproof.registry import installed
from support.specimens import NOT_COMPLIANT, compliant, sources


def results(draft, units=None):
    report = draft.check(advisories=False)
    found = {"verdict": report.exit_code}
    for judgement in report.judgements:
        for test, named in judgement.results.items():
            found |= {
                (judgement.ruleset, test, key): r.value
                for key, r in named.items()
                if isinstance(r.value, float | int) and (units is None or r.unit in units)
            }
    return found


OTHER_UNITS = {
    "degC": ("degF", 1.8, 32),
    "m2": ("cm2", 1e4, 0),
    "kg": ("g", 1e3, 0),
    "h": ("min", 60, 0),
    "kPa": ("bar", 0.01, 0),
    "MJ": ("kWh", 1 / 3.6, 0),
    "W/m2": ("kW/m2", 1e-3, 0),
    "kg/s": ("kg/h", 3600, 0),
}


def in_other_units(draft):
    def convert(found):
        unit, factor, offset = OTHER_UNITS[found[2]]
        return f"{float(found[1]) * factor + offset:.14g} {unit}"

    path, units = draft.folder / "dossier.yaml", "|".join(OTHER_UNITS)
    text = re.sub(rf"(?m)(?<=: )(-?[\d.]+) ({units})(?=$|[,}}])", convert, path.read_text())
    for log in draft.folder.glob("*.csv"):
        table = pd.read_csv(log, dtype=str)
        for heading in table:
            if found := re.fullmatch(rf"(.*)\[({units})\]", heading):
                unit, factor, offset = OTHER_UNITS[found[2]]
                table[heading] = table[heading].astype(float) * factor + offset
                table = table.rename(columns={heading: f"{found[1]}[{unit}]"})
                text = text.replace(heading, f"{found[1]}[{unit}]")
        table.to_csv(log, index=False)
    path.write_text(text)


def in_another_zone(draft):
    clock = Clock.named(draft.manifest.get("site", {}).get("timezone", "solar"))
    if clock.solar or (offset := clock.zone.utcoffset(None)) is None:
        return

    def later(found):
        return f"{datetime.fromisoformat(found[0]) + timedelta(hours=1):%Y-%m-%d %H:%M}"

    manifest = draft.folder / "dossier.yaml"
    # A bare date stands for its midnight, which must move with the rest.
    bare = r"(?m)((?:start: |end: |\[|, )\d{4}-\d\d-\d\d)(?=$|[},\]])"
    manifest.write_text(re.sub(bare, r"\1 00:00", manifest.read_text()))
    for path in [manifest, *draft.folder.glob("*.csv")]:
        path.write_text(re.sub(r"\d{4}-\d\d-\d\d[ T]\d\d:\d\d", later, path.read_text()))
    draft.set("site.timezone", f"UTC{offset // timedelta(hours=1) + 1:+03}:00")


def in_reversed_files(draft):
    for test, kind, source in sources(draft.manifest):
        if kind == "log":
            header, *rows = (draft.folder / source["files"]).read_text().splitlines(keepends=True)
            halves = {
                f"{test}-a.csv": rows[len(rows) // 2 :],
                f"{test}-b.csv": rows[: len(rows) // 2],
            }
            for file, half in halves.items():
                (draft.folder / file).write_text("".join([header, *half]))
            draft.set(f"tests.{test}.log.files", list(halves))


@compliant
def test_units_time_zone_and_order_of_files_change_no_result(specimen, name):
    draft = specimen(name)
    expected = results(draft)
    for rewrite in (in_other_units, in_another_zone, in_reversed_files):
        rewrite(draft)
        assert results(draft) == pytest.approx(expected, rel=1e-5), rewrite.__name__


WITH_A_FLOW = [
    name
    for name, folder in sorted(installed().specimens.items())
    if "mass_flow" in (folder / "dossier.yaml").read_text()
    # The pebble bed's nozzle would rightly contradict a flow meter that read double.
    and name not in {*NOT_COMPLIANT, "pumped-water-heater", "pebble-bed"}
]
EXTENSIVE = r"(^|_)area$|^(mass|volume|fluid_volume|(design|minimum|maximum)_flow)$"
INTENSIVE = ("1", "W/m2", "W/(m2 K)", "W/(m2 K2)", "J/(m2 K)", "degC", "K", "s")


def doubled(section):
    if isinstance(section, list):
        return list(map(doubled, section))
    if not isinstance(section, dict):
        return section
    return {
        key: re.sub(r"^[\d.]+", lambda number: str(2 * float(number[0])), value)
        if re.search(EXTENSIVE, key)
        else doubled(value)
        for key, value in section.items()
    }


@pytest.mark.parametrize("name", WITH_A_FLOW)
def test_a_device_of_twice_the_size_at_twice_the_flow_gives_the_same(specimen, name):
    draft = specimen(name)
    expected = results(draft, INTENSIVE)
    assert len(expected) > 2
    for section in ("device", "tests"):
        draft.set(section, doubled(draft.manifest[section]))
    for path in draft.folder.rglob("*.csv"):
        table = pd.read_csv(path, dtype=str)
        for heading in table.filter(regex=r"kg/s|\[k?W]"):
            table[heading] = 2 * table[heading].astype(float)
        table.to_csv(path, index=False)
    assert results(draft, INTENSIVE) == pytest.approx(expected, rel=1e-6)
