"""The outgassing test that NBS proposed (NBSIR 84-2845, 5.4.3.4)."""

import numpy as np
import pytest

import sunproof
from sunproof_plugins import bundled
from support.samples import judge, outcomes

CHAMBER = {"kind": "heat", "temperature": "150 degC", "duration": "6 h"}
WEIGHED = {
    "exposure": CHAMBER,
    "before": {"specimen_mass": "5.000 g", "plate_mass": "20.0000 g", "transmittance": 0.900},
    "after": {"specimen_mass": "4.980 g", "plate_mass": "20.0050 g", "transmittance": 0.882},
}


def outgassing(folder, **tests):
    return judge(folder, tests, "nbs-outgassing", {"class": "rubber-seal"})


def test_the_losses_follow_from_the_weighings_and_the_transmittance(tmp_path):
    results = outgassing(tmp_path, chamber=WEIGHED).results["chamber"]
    names = ("volatiles_lost", "volatiles_condensible", "transmittance_loss")
    found = [results[f"measured.{name}"].value[0] for name in names]
    assert found == pytest.approx([0.020 / 5, 0.005 / 5, 0.018 / 0.9])


def test_a_stated_loss_that_the_weighings_contradict_is_doubted(tmp_path):
    outgassing(tmp_path, chamber=WEIGHED | {"measured": {"volatiles_lost": "0.04 %"}})
    assert [doubt.rule for doubt in sunproof.check(tmp_path).doubts] == ["stated-share-agrees"]


def test_the_measured_fogging_does_not_follow_the_mass_condensed():
    # As the report concludes: sample 2 fogs the plate most, and sample 3 deposits most.
    report = sunproof.check(bundled("specimens", "materials") / "rubber-seals-fogging")
    results = report.judgements[0].results["chamber-6h"]
    unmet = {f.rule for f in report.judgements[0].findings if f.outcome != "pass"}
    assert unmet == {"outgassing-chamber", "spectral-range"}
    assert np.argmax(results["measured.transmittance_loss"].value) + 1 == 2
    assert np.argmax(results["measured.volatiles_condensible"].value) + 1 == 3


@pytest.mark.parametrize(("step", "outcome"), [(50, "pass"), (100, "fail")])
def test_scans_in_the_dossier_must_have_steps_of_50_nm(tmp_path, step, outcome):
    rows = "".join(f"{nm},0.9,0.88,1\n" for nm in range(300, 2101, step))
    (tmp_path / "plate.csv").write_text(f"x (nm),before,after,sun [W/(m2 nm)]\n{rows}")

    def table(**channel):
        return {"files": "plate.csv", "channels": {"wavelength": "x (nm)", **channel}}

    optics = {
        "method": "solar-optics",
        "reference": {"name": "Flat", "points": table(irradiance="sun [W/(m2 nm)]")},
        **{when: {"spectra": table(transmittance=when)} for when in ("before", "after")},
    }
    scanned = {"transmittance": {"test": "optics"}}
    chamber = {"exposure": CHAMBER, "before": scanned, "after": scanned}
    found = outgassing(tmp_path, optics=optics, chamber=chamber)
    assert outcomes(found, "spectral-range") == [outcome]
    assert (outcomes(found, "transmittance-measured") == ["pass"]) == (outcome == "pass")
