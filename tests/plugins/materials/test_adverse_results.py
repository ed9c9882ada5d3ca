"""Bad news counts, wherever in a dossier it stands."""

import copy

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import sunproof
from sunproof_plugins import bundled
from support.bench import write_yaml

BEST_FIRST = ["compliant", "incomplete", "non-compliant"]


def manifest_of(name):
    path = bundled("specimens", "materials") / name / "dossier.yaml"
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def judged(folder, manifest):
    write_yaml(folder / "dossier.yaml", manifest)
    return sunproof.check(folder, advisories=False)


def unmet(report):
    findings = report.judgements[0].findings
    settled = ("pass", "not-applicable")
    return {f.rule: f.outcome for f in findings if f.level == "shall" and f.outcome not in settled}


def with_test(manifest, **test):
    added = copy.deepcopy(manifest)
    added["tests"]["added"] = {"method": "material-properties", **test}
    return added


def with_changes(name, test, **changes):
    manifest = manifest_of(name)
    for section, entries in changes.items():
        manifest["tests"][test].setdefault(section, {}).update(entries)
    return manifest


CRACKED = {"observed": {"cracking": "cracked"}}
STIFFENED = {"relative_change": {"ultimate_elongation": "-70 %"}}
SWOLLEN = {"relative_change": {"volume": "90 %"}}
ADVERSE = {
    "sealant-silicone": [
        ("heat", {"measured": {"volatiles_lost": "4 %"}}),
        ("heat", {"change": {"hardness": "+25"}}),
        ("heat", STIFFENED),
        ("heat", CRACKED),
        ("ozone", CRACKED),
        ("adhesion", {"measured": {"adhesion_loss": ["8 cm2"] * 3}}),
    ],
    "seal-fluorocarbon": [
        ("set-hot", {"measured": {"compression_set": "70 %"}}),
        ("set-cold", {"measured": {"compression_set": "95 %"}}),
        ("heat", STIFFENED),
        ("oil", SWOLLEN),
        ("oil", CRACKED),
    ],
    "hose-epdm": [
        ("heat", STIFFENED),
        ("immersion", SWOLLEN),
        ("cold", CRACKED),
        ("set", {"measured": {"compression_set": "100+ %"}}),
        ("vapour", {"observed": {"steel_plug": "corroded"}}),
        ("vapour", {"measured": {"vapour_transmission": "9 ug/(m s)"}}),
        ("half-year", {"relative_change": {"bursting_pressure": "-80 %"}}),
        ("half-year", {"observed": {"fluid_condition": "sediment"}}),
    ],
}
CASES = [(name, like, results) for name, cases in ADVERSE.items() for like, results in cases]


def repeated(manifest, like, results, time=1.0, hotter=0):
    """Add the results under the exposure of the test `like`, changed in time and temperature."""
    model = manifest["tests"][like]
    exposure = dict(model["exposure"])
    for key, change in (("duration", lambda x: x * time), ("temperature", lambda x: x + hotter)):
        if key in exposure:
            number, unit = exposure[key].split()
            exposure[key] = f"{change(float(number)):g} {unit}"
    kept = {key: model[key] for key in ("conditions", "conditioning") if key in model}
    return with_test(manifest, exposure=exposure, **kept, **results)


@settings(max_examples=12)
@given(
    case=st.sampled_from(CASES),
    time=st.sampled_from([0.01, 0.4, 1, 3]),
    hotter=st.sampled_from([-25, 0, 25]),
    flaw=st.sampled_from(["none", "the test is lacking", "another result fails"]),
)
def test_adding_an_adverse_result_never_improves_a_verdict(tmp_path, case, time, hotter, flaw):
    name, like, results = case
    before = manifest_of(name)
    after = repeated(before, like, results, time, hotter)
    for manifest in (before, after):
        if flaw == "the test is lacking":
            del manifest["tests"][like]
        elif flaw == "another result fails":
            manifest["tests"]["ozone"]["observed"]["cracking"] = "cracked"
    verdicts = [judged(tmp_path, manifest).verdict for manifest in (before, after)]
    assert verdicts == sorted(verdicts, key=BEST_FIRST.index)


@pytest.mark.parametrize(("name", "like", "results"), CASES)
def test_a_failure_after_a_shorter_exposure_is_a_failure(tmp_path, name, like, results):
    manifest = repeated(manifest_of(name), like, results, time=0.4)
    assert judged(tmp_path, manifest).verdict == "non-compliant"


def test_a_retest_that_enters_no_comparison_leaves_the_rule_undecided(tmp_path):
    retest = {"after": {"tensile_strength": "2 MPa"}}
    report = judged(tmp_path, repeated(manifest_of("hose-epdm"), "heat", retest))
    assert unmet(report) == {"heat-tensile-change": "missing"}


@pytest.mark.parametrize(
    ("temperature", "to_failure", "verdict"),
    [(250, True, "compliant"), (250, False, "non-compliant"), (200, True, "non-compliant")],
)
def test_only_a_harsher_test_may_run_to_failure(tmp_path, temperature, to_failure, verdict):
    exposure = {"kind": "heat", "temperature": f"{temperature} degC", "duration": "166 h"}
    manifest = manifest_of("seal-fluorocarbon")
    manifest = with_test(manifest, exposure=exposure, to_failure=to_failure, **CRACKED)
    assert judged(tmp_path, manifest).verdict == verdict


def test_a_defect_under_a_name_of_the_laboratorys_own_is_printed_and_weighed(tmp_path):
    report = judged(tmp_path, with_changes("hose-epdm", "half-year", observed={"leakage": True}))
    assert unmet(report) == {"no-defects": "missing"}
    assert "Also observed: leakage: true." in report.judgements[0].tests[-1].notes


@pytest.mark.parametrize(
    ("fluid", "complies"),
    [("Water and Ethylene-Glycol, 50%", True), ("propylene glycol", False), ("dry air", False)],
)
def test_a_hose_is_immersed_in_ethylene_glycol(tmp_path, fluid, complies):
    report = judged(tmp_path, with_changes("hose-epdm", "immersion", exposure={"fluid": fluid}))
    assert ("liquid-volume-change" not in unmet(report)) == complies


@pytest.mark.parametrize(("fluid", "verdict"), [("Oil, mineral", 0), ("silicone oil", 1)])
def test_a_seal_is_immersed_in_its_service_fluid_however_that_is_typed(tmp_path, fluid, verdict):
    manifest = with_changes("seal-fluorocarbon", "oil", exposure={"fluid": fluid})
    assert judged(tmp_path, manifest).verdict == BEST_FIRST[verdict]


def test_hardness_on_two_scales_gives_no_change(tmp_path):
    manifest = with_changes("hose-epdm", "immersion", after={"hardness": "64 Shore A"})
    report = judged(tmp_path, manifest)
    assert unmet(report) == {"liquid-hardness-change": "missing"}
    assert "different scales" in " ".join(report.judgements[0].tests[2].notes)


def test_results_of_the_tube_alone_outweigh_the_word_that_they_hold_for_the_cover(tmp_path):
    manifest = with_changes("hose-epdm", "heat", conditions={"part": "tube"})
    assert unmet(judged(tmp_path, manifest)) == {"tube-and-cover": "missing"}


def test_the_cover_is_no_baseline_for_the_tube(tmp_path):
    manifest = with_changes("hose-epdm", "immersion", conditions={"part": "tube"})
    manifest["tests"]["as-received"]["conditions"] = {"part": "cover"}
    assert unmet(judged(tmp_path, manifest))["liquid-tensile-change"] == "missing"


@pytest.mark.parametrize(
    ("interim", "outcome"),
    [
        ({"absorptance": 0.5}, "fail"),
        ({"emittance": 0.4}, "fail"),
        ({"absorptance": "<0.8", "emittance": 0.05}, "fail"),
        ({"absorptance": 0.949}, "missing"),
        ({"adhesion": "0.7 MPa"}, "pass"),
    ],
)
def test_an_interim_reading_counts_though_it_lacks_a_figure(specimen, interim, outcome):
    draft = specimen("absorber-ageing")
    draft.set("tests.condensation.specimens.C1.after.1", {"duration": "150 h", **interim})
    assert draft.finding("condensation-performance").outcome == outcome


def test_a_coupons_own_time_in_the_bath_counts(specimen):
    draft = specimen("copper-screening")
    for number in (1, 2, 3):
        draft.set(f"tests.immersion.specimens.coupon-{number}.duration", "1 d")
    assert unmet(draft.check()) == {"specimen-duration": "missing"}
