import pytest

import sunproof
from sunproof.registry import installed
from support.packages import python

NAMES = ("flat-plate-faulty", "latent-store")
ON_DASK = """
import sys, sunproof
from distributed import Client

if __name__ == "__main__":
    with Client(n_workers=2, host="127.0.0.1", dashboard_address=None) as client:
        reports = sunproof.check_many(sys.argv[1:], executor=client.get_executor())
    print(*(getattr(report, "verdict", type(report).__name__) for report in reports))
"""


@pytest.fixture
def paths(tmp_path):
    return [tmp_path / "absent", *(installed().specimens[name] for name in NAMES)]


def test_an_unreadable_dossier_does_not_stop_the_rest(paths):
    unreadable, *reports = sunproof.check_many(paths)
    assert "does not exist" in unreadable.problems[0].message
    assert reports == [sunproof.check(path) for path in paths[1:]]


def test_a_dask_cluster_gives_the_same_verdicts(paths, tmp_path):
    (tmp_path / "registry.py").write_text(ON_DASK)
    assert python(tmp_path / "registry.py", *paths).stdout.split() == [
        "InputError",
        "non-compliant",
        "compliant",
    ]
