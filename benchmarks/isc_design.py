"""What the design model adds to judging collector B's nine days. It should be under a second."""

import sys
import time

import sunproof
from sunproof_plugins import bundled
from sunproof_plugins.isc.design.method import IscDesignModel

SPECIMEN = bundled("specimens", "isc") / "collector-b-design"
REPEATS = 5
TARGET = 1.0
"""Seconds of calculation, for the rays, the radiosities and the network of all 74 hours."""


def main():
    calculate, in_model, in_all = IscDesignModel.calculate, [], []

    def timed(*arguments):
        before = time.process_time()
        facts = calculate(*arguments)
        in_model.append(time.process_time() - before)
        return facts

    IscDesignModel.calculate = timed
    sunproof.check(SPECIMEN)  # imports and compiles the rules
    for _ in range(REPEATS):
        before = time.process_time()
        report = sunproof.check(SPECIMEN)
        in_all.append(time.process_time() - before)
    model, whole = min(in_model), min(in_all)
    miss = report.judgements[0].results["design"]["prediction_error"].value
    print(
        f"Nine days: {model:.2f} s (target ≤ {TARGET:g} s), with reading them and the fit; "
        f"{model / whole:.0%} of the whole check. The miss is {miss:.2f} K RMS."
    )
    return 0 if model <= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
