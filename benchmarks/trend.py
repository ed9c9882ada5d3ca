"""The time to judge one trend of 125, 250 and 500 tests of a material. It should be linear."""

import sys
import tempfile
import time
from pathlib import Path

import yaml

import sunproof

SIZES = (125, 250, 500)
TARGET = 5
"""Four times the tests may take this many times as long."""

MATERIALS = {
    "astm-d3667-1978": (
        {"class": "rubber-seal", "seal_class": "PS", "grade": 6, "touches_absorber": False},
        lambda wear: {"tensile_strength": f"{11 - wear:.3f} MPa"},
    ),
    # Its rules for each test also look at all the others, to tell Method A from Method B.
    "astm-e744-1980": (
        {"class": "absorber", "stagnation_temperature": "150 degC"},
        lambda wear: {"absorptance": f"{0.95 - wear / 20:.4f}"},
    ),
}


def seconds(ruleset, size):
    """Return the CPU time to judge so many withdrawals from one oven."""
    device, results = MATERIALS[ruleset]
    tests = {"new": {"method": "material-properties", "measured": results(0)}}
    for stage in range(1, size + 1):
        tests[f"stage-{stage}"] = {
            "method": "material-properties",
            "baseline": "new",
            "exposure": {"kind": "heat", "temperature": "150 degC", "duration": f"{2 * stage} h"},
            "after": results(stage / size),
        }
    manifest = {"format": 1, "rulesets": [ruleset], "device": device, "tests": tests}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "dossier.yaml").write_text(yaml.safe_dump(manifest), encoding="utf-8")
        before = time.process_time()
        report = sunproof.check(folder)
        spent = time.process_time() - before
    assert any(name.startswith("rate.") for name in report.judgements[0].results[f"stage-{size}"])
    return spent


def main():
    ratios = []
    for ruleset in MATERIALS:
        seconds(ruleset, 2)  # imports and compiles the rules
        times = [seconds(ruleset, size) for size in SIZES]
        ratios.append(times[-1] / times[0])
        each = ", ".join(f"{n} tests {spent:.1f} s" for n, spent in zip(SIZES, times, strict=True))
        print(f"{ruleset}: {each}; ratio {ratios[-1]:.1f} (target ≤ {TARGET})", flush=True)
    return 0 if max(ratios) <= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
