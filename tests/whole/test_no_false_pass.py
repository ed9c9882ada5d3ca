"""Every compliant specimen, with evidence taken away or written in another way."""

import re
from dataclasses import replace
from datetime import datetime, timedelta

import pandas as pd
import pytest

import sunproof
from sunproof.clock import Clock
from sunproof.registry import installed
from sunproof.tables import reading
from sunproof.testing.absence import _gaps

# Evidence that no `shall` rule of these specimens needs, or for which another channel stands in.
SPARE = {
    "flat-plate": {"cover-cleaned"},
    "flat-plate-ashrae": {"cover-cleaned", "time-constant.ambient_temperature"},
    "flat-plate-bse": {"outlet_temperature", "temperature_rise", "diffuse_irradiance"},
    "air-heater": {"cover-cleaned"},
    "pool-panel": {"cover-cleaned"},
    "flat-plate-dynamic": {"outlet_temperature", "temperature_rise"},
    "flat-plate-iso": {
        "outlet_temperature",
        "temperature_rise",
        "time-constant.ambient_temperature",
    },
    "precision-study": {"uncertainty", "laboratory"},  # a column of names has no NaN
}
NOT_COMPLIANT = {
    "bare-plate-1980",
    "collector-b-1983",
    "flat-plate-faulty",
    "round-robin",
    "rubber-hoses-1981",
    "rubber-seals-outgassing",
}
compliant = pytest.mark.parametrize("name", sorted(installed().specimens.keys() - NOT_COMPLIANT))


def complies(draft):
    try:
        verdict = draft.check(advisories=False).verdict
    except sunproof.InputError:
        return False
    assert verdict != "error"
    return verdict == "compliant"


def sources(manifest):
    """Yield the data of each method's first test."""
    for test in {
        entry["method"]: name for name, entry in reversed(manifest["tests"].items())
    }.values():
        for kind in {"log", "points"} & manifest["tests"][test].keys():
            yield test, kind, manifest["tests"][test][kind]


def results(draft):
    report = draft.check(advisories=False)
    found = {"verdict": report.exit_code}
    for judgement in report.judgements:
        for test, named in judgement.results.items():
            found |= {
                (judgement.ruleset, test, key): r.value
                for key, r in named.items()
                if isinstance(r.value, float | int)
            }
    return found


@compliant
def test_without_an_attestation_or_a_channel_nothing_complies(specimen, name, monkeypatch):
    whole, read, survivors = specimen(name), reading.read_source, set()
    assert complies(whole)
    for rule in whole.manifest.get("attestations", ()):
        survivors |= {rule} if complies(specimen(name).remove(f"attestations.{rule}")) else set()
    for test, kind, source in sources(whole.manifest):
        for channel in source.get("channels", ()):

            def blanked(*arguments, channel=channel, **options):
                data = read(*arguments, **options)
                return replace(
                    data,
                    columns={n: _gaps(c) if n == channel else c for n, c in data.columns.items()},
                )

            if {channel, f"{test}.{channel}"} & SPARE.get(name, set()):
                continue
            removed = complies(specimen(name).remove(f"tests.{test}.{kind}.channels.{channel}"))
            with monkeypatch.context() as patch:
                patch.setattr(reading, "read_source", blanked)
                entry = source["channels"][channel]
                stated = isinstance(entry, dict) and "value" in entry
                survivors |= (
                    {f"{test}.{channel}"} if removed or (not stated and complies(whole)) else set()
                )
    assert survivors <= SPARE.get(name, set())


@compliant
def test_without_an_instrument_that_a_rule_judged_nothing_complies(specimen, name):
    whole = specimen(name)

    def passes(report):
        return {
            (f.rule, f.test)
            for j in report.judgements
            for f in j.findings
            if f.level == "shall" and f.outcome == "pass"
        }

    before = passes(whole.check(advisories=False))
    assert before
    for instrument in whole.manifest.get("instruments", ()):
        report = specimen(name).remove(f"instruments.{instrument}").check(advisories=False)
        assert report.verdict != "compliant" or passes(report) == before, instrument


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
    if re.search(r"(?m)end: \d{4}-\d\d-\d\d$", manifest.read_text()):
        return  # a bare date is another instant in another zone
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


@pytest.mark.parametrize(
    ("name", "test", "result"),
    [
        ("flat-plate", "efficiency", "slope"),
        ("pool-panel", "efficiency", "intercept"),
        ("flat-plate-dynamic", "dynamic", "a1"),
        ("district-field", "power", "measured_power"),
    ],
)
def test_area_and_flow_scaled_together_change_nothing(specimen, name, test, result):
    draft = specimen(name)
    expected, manifest = results(draft), draft.manifest
    for key, area in manifest["device"].items():
        if key.endswith("_area"):
            draft.set(f"device.{key}", f"{2 * float(area.split()[0])} m2")
    log = manifest["tests"][test]["log"]
    table = pd.read_csv(draft.folder / log["files"])
    table[log["channels"]["mass_flow"]] *= 2
    table.to_csv(draft.folder / log["files"], index=False)
    keys = ["verdict", (manifest["rulesets"][0], test, result)]
    found = results(draft)
    assert [found[key] for key in keys] == pytest.approx([expected[key] for key in keys])
