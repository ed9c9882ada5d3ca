"""How often the power check names a planted fault: twenty simulated fields for each."""

import sys
import tempfile
from collections import Counter
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from support.fields import FAULTS, ONSET, judged, with_fault

FIELDS = 20
FIRST_DAY = 1_777_593_600  # 1 May 2026


def main():
    for fault, (cause, _) in FAULTS.items():
        named, errors = Counter(), []
        for seed in range(100, 100 + FIELDS):
            with tempfile.TemporaryDirectory() as folder:
                results = judged(Path(folder), with_fault(fault, seed=seed)).results
            named[results["shortfall_cause"]] += 1
            if results["shortfall_began"]:
                errors.append(abs((results["shortfall_began"] - FIRST_DAY) // 86_400 - ONSET))
        right = named.pop(cause, 0)
        dated = f"; its beginning at most {max(errors):.0f} days off" if errors else ""
        print(f"{fault}: {right} of {FIELDS}{dated}", dict(named) or "")


if __name__ == "__main__":
    main()
