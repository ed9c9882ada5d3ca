"""Each laboratory's points, from the round robin's table or from its own dossier."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Context, Data, Location
from sunproof_plugins.collector.interface import CollectorEfficiency
from sunproof_plugins.interlab.points import MeasuredPoints
from sunproof_plugins.interlab.round_robin_inputs import RoundRobinInputs
from sunproof_plugins.interlab.study import rows_by_laboratory


@dataclass(frozen=True, eq=False)
class Submission:
    """What one laboratory handed in, and where it stands in the dossier."""

    name: str
    points: MeasuredPoints
    location: Location
    point_locations: Sequence[Location]


def submissions(test: RoundRobinInputs, ruleset: str | None, context: Context) -> list[Submission]:
    """Return the laboratories of the table, then those with a dossier, reduced under `ruleset`."""
    found = [] if test.points is None else _from_table(context.read(test.points), context)
    cure = "Give its points once, in the table."
    for name, path in test.dossiers.items():
        key = ("dossiers", name)
        if any(other.name == name for other in found):
            raise context.refuse(key, f"'{name}' is in the table too", cure)
        if ruleset is None:
            raise context.refuse(key, f"'{name}' cannot be reduced by this ruleset", cure)
        own = context.subdossier(path, ruleset, *key)
        points = _points_of(own)
        place = context.locate(*key)
        found.append(Submission(name, points, place, [place] * len(points)))
    return found


def _from_table(data: Data, context: Context) -> list[Submission]:
    usable = np.isfinite(data.values("efficiency"))
    return [
        Submission(
            name,
            MeasuredPoints.of_rows(data, rows),
            data.locate(rows[0]),
            [data.locate(row) for row in rows],
        )
        for name, rows in rows_by_laboratory(data, usable, context).items()
    ]


def _points_of(dossier: Context) -> MeasuredPoints:
    """Return the points of all efficiency tests in a laboratory's dossier."""
    aperture = getattr(dossier.device, "aperture_area", None) or np.nan
    tests = dossier.runs(CollectorEfficiency)
    return MeasuredPoints.joined([MeasuredPoints.of_test(run, aperture) for run in tests])
