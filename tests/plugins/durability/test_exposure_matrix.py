import numpy as np
import pandas as pd
import pytest
import yaml

import sunproof

HOURS = [{"duration": f"{hours} h"} for hours in (500, 1000, 2000)]
# NBSIR 84-2845, Table 6.
COVER = [
    *(("heat", degrees, {}, HOURS) for degrees in (70, 90, 125)),
    *(
        ("humidity", d, {"relative_humidity": f"{h} %"}, HOURS)
        for d, h in ((50, 98), (70, 95), (90, 95))
    ),
    *(("xenon-arc", degrees, {}, HOURS) for degrees in (70, 90)),
    ("solar-simulator", 70, {}, [{"cycles": n} for n in (30, 60, 120)]),
    ("outdoor", 60, {}, [{"qualifying_days": n} for n in (80, 160, 240)]),
    ("concentrated-sunlight", 70, {}, [{"dose": f"{662.5 * n} MJ/m2"} for n in (6, 12, 24)]),
]


def judged(folder, left_out=None):
    exposures = [
        {"kind": kind, "temperature": f"{degrees} degC", **more, **stage}
        for kind, degrees, more, stages in COVER
        for stage in stages
    ]
    results = {"before": {"transmittance": 0.88}, "after": {"transmittance": 0.8}}
    tests = {
        f"cell-{index}": {"method": "material-properties", "exposure": exposure, **results}
        for index, exposure in enumerate(exposures)
        if index != left_out
    }
    head = {"format": 1, "title": "A cover", "rulesets": ["nbs-tn1136"]}
    dossier = {**head, "device": {"class": "cover"}, "tests": tests}
    (folder / "dossier.yaml").write_text(yaml.safe_dump(dossier))
    return sunproof.check(folder).judgements[0]


def test_a_cover_with_every_cell_of_the_matrix_complies(tmp_path):
    assert judged(tmp_path).verdict == "compliant"


@pytest.mark.parametrize(
    ("cell", "rule"), [(4, "matrix-heat"), (17, "matrix-humidity"), (32, "matrix-concentrated")]
)
def test_one_cell_less_leaves_its_row_undecided(tmp_path, cell, rule):
    findings = judged(tmp_path, cell).findings
    assert [finding.rule for finding in findings if finding.outcome == "missing"] == [rule]


@pytest.mark.parametrize(("in_the_sun", "outcome"), [(60, "pass"), (40, "missing")])
def test_the_outdoor_temperature_is_that_in_the_sun(tmp_path, in_the_sun, outcome):
    times = pd.date_range("2025-01-01", periods=241 * 24, freq="h")
    lit = (times.hour >= 9) & (times.hour <= 15)
    log = {"time": times, "G (W/m2)": 800 * lit, "T (degC)": np.where(lit, in_the_sun, 10)}
    pd.DataFrame(log).to_csv(tmp_path / "box.csv", index=False)
    channels = {"irradiance": "G (W/m2)", "temperature": "T (degC)"}
    exposure = {
        "kind": "outdoor",
        "log": {"files": "box.csv", "time": "time", "channels": channels},
    }
    tests = {
        end: {"method": "material-properties", "exposure": {**exposure, "end": end}}
        for end in ("2025-03-22", "2025-06-10", "2025-08-29")
    }
    head = {
        "format": 1,
        "title": "A cover",
        "rulesets": ["nbs-tn1136"],
        "site": {"timezone": "UTC"},
    }
    dossier = {**head, "device": {"class": "cover"}, "tests": tests}
    (tmp_path / "dossier.yaml").write_text(yaml.safe_dump(dossier))
    findings = sunproof.check(tmp_path).judgements[0].findings
    assert [finding.outcome for finding in findings if finding.rule == "matrix-outdoor"] == [
        outcome
    ]
