"""Make every gross slip in every compliant specimen, and count those that still comply.

Give words to try only the specimens whose names hold one: `python benchmarks/slips.py tank`.
"""

import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatchcase
from multiprocessing import get_context
from pathlib import Path

from sunproof.registry import installed
from sunproof.testing import try_slips

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.slips import EXCUSED
from support.specimens import NOT_COMPLIANT


def main(words):
    names = sorted(installed().specimens.keys() - NOT_COMPLIANT)
    names = [name for name in names if not words or any(word in name for word in words)]
    total, mattering, unexcused = Counter(), 0, 0
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        for name, trials in zip(names, pool.map(try_slips, names), strict=True):
            counts = Counter(trial.outcome for trial in trials)
            total += counts
            mattering += sum(1 for trial in trials if trial.effect)
            print(f"{name}: {dict(sorted(counts.items()))}", flush=True)
            for trial in (trial for trial in trials if trial.outcome == "missed"):
                excused = any(fnmatchcase(trial.name, glob) for glob in EXCUSED.get(name, ()))
                unexcused += 0 if excused else 1
                print(f"    {'excused' if excused else 'MISSED'} {trial.name}: {trial.effect}")
    print(
        f"{total.total()} slips in {len(names)} specimens; {total['noticed']} no longer comply. "
        f"{mattering} move a headline result by over 20 %, and {total['missed']} of those still "
        f"comply ({total['missed'] / max(mattering, 1):.1%}), {unexcused} without an excuse."
    )
    return 1 if unexcused else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
