"""How often the expanded uncertainties of ISO 9806's results cover the truth, by Monte Carlo.

`python benchmarks/uncertainty.py [TRIALS] [rectangular]`. Instruments' errors are normal, with the
standard uncertainty that their accuracy implies, or with `rectangular` even within that accuracy.
"""

import sys
import tempfile
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from support.known_truth import coverage, dynamic, steady

SEED = 9806


def main(trials="1000", distribution="normal"):
    for simulation in (steady, dynamic):
        with tempfile.TemporaryDirectory() as folder:
            rectangular = distribution == "rectangular"
            found = coverage(
                simulation, folder, trials=int(trials), seed=SEED, rectangular=rectangular
            )
        print(f"{simulation.__name__}: {trials} trials, {distribution} errors")
        for name, shares in found.items():
            print(f"  {name:18}", *(f"{share:6.1%}" for share in shares), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
