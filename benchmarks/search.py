"""How often the search misses a valid series of periods that a campaign holds.

A campaign counts if the periods that were planted in it, when declared, fail no rule. The plain
choice is the one nearest noon, which the search tries first.
"""

import statistics
import sys
import tempfile
import time
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from support.campaigns import campaign
from support.collectors import failed

CAMPAIGNS = 120


def main():
    seconds = {True: [], False: []}
    missed, seed = [], 0
    while sum(map(len, seconds.values())) < CAMPAIGNS:
        seed += 1
        with tempfile.TemporaryDirectory() as folder:
            copy, periods = campaign(folder, seed)
            copy.test["periods"] = periods
            if failed(copy.judge()):
                continue
            del copy.test["periods"]
            before = time.process_time()
            judgement = copy.judge()
            optimised = any("nearest noon" in note for note in judgement.tests[0].notes)
            seconds[optimised].append(time.process_time() - before)
            if failed(judgement):
                missed.append(seed)
    print(f"{CAMPAIGNS} campaigns with a valid series, of {seed} simulated")
    print(f"The plain choice missed it in {len(seconds[True]) + len(missed)}")
    print(f"The search missed it in {len(missed)} {missed or ''}")
    usual = statistics.median(seconds[False])
    ratios = [spent / usual for spent in seconds[True]]
    print(
        f"An optimised check takes {statistics.median(ratios):.1f} times the CPU time of a plain "
        f"one, and at most {max(ratios):.1f} times (a plain one: {usual:.2f} s)"
    )


if __name__ == "__main__":
    main()
