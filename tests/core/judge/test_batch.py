import types
from concurrent.futures import ThreadPoolExecutor

import pytest

import sunproof
from sunproof.judge import workers
from sunproof.registry import installed
from support import bench, fatal, kettle
from support.packages import python

NAMES = ("flat-plate-faulty", "latent-store")
FATAL = {"fatal": {"fatal": None}, "exit": {"fatal": {"politely": True}}}
ON_DASK = """
import shutil, sys, sunproof
from distributed import Client

if __name__ == "__main__":
    absent, failing, passing, copy = sys.argv[1:]
    shutil.copytree(passing, copy)
    with Client(n_workers=2, host="127.0.0.1", dashboard_address=None) as client:
        # The client remembers a result for as long as anything refers to its future.
        futures, submit = [], client.submit
        client.submit = lambda *a, **k: futures.append(submit(*a, **k)) or futures[-1]
        executor = client.get_executor()
        reports = sunproof.check_many([absent, failing, copy], executor=executor)
        shutil.rmtree(copy)
        shutil.copytree(failing, copy)
        reports += sunproof.check_many([copy], executor=executor)
    print(*(getattr(report, "verdict", type(report).__name__) for report in reports))
"""


@pytest.fixture
def paths(tmp_path):
    return [tmp_path / "absent", *(installed().specimens[name] for name in NAMES)]


def test_an_unreadable_dossier_does_not_stop_the_rest(paths):
    unreadable, *reports = sunproof.check_many(paths)
    assert "does not exist" in unreadable.problems[0].message
    assert reports == [sunproof.check(path) for path in paths[1:]]


def test_a_dask_cluster_gives_the_same_verdicts_and_notices_a_replaced_dossier(paths, tmp_path):
    (tmp_path / "registry.py").write_text(ON_DASK)
    assert python(tmp_path / "registry.py", *paths, tmp_path / "copy").stdout.split() == [
        "InputError",
        "non-compliant",
        "compliant",
        "non-compliant",
    ]


def test_plugins_that_are_not_installed_reach_the_workers_and_a_crash_stops_no_other(tmp_path):
    paths = [kettle_dossier(tmp_path / name, name) for name in ("first", "fatal", "exit", "last")]
    outcomes = sunproof.check_many(paths, plugins=iter([kettle, fatal]))
    assert [getattr(outcome, "verdict", None) for outcome in outcomes] == [
        *("compliant", None, "error", "compliant")
    ]
    assert "ended abruptly" in str(outcomes[1])


def test_a_plugin_that_exists_only_here_is_used_here(tmp_path):
    made_up = types.ModuleType("made_up")
    vars(made_up).update(
        {name: getattr(kettle, name) for name in dir(kettle) if "sunproof_" in name}
    )
    (report,) = sunproof.check_many([kettle_dossier(tmp_path / "one", "one")], plugins=[made_up])
    assert report.verdict == "compliant"


def test_no_pool_has_more_workers_than_windows_allows(monkeypatch):
    sizes = []

    def pool(size, *_):
        sizes.append(size)
        return ThreadPoolExecutor(1)

    monkeypatch.setattr(workers, "ProcessPoolExecutor", pool)
    assert dict(workers.run_in_processes(abs, range(-100, 0), 100)) == {
        i: 100 - i for i in range(100)
    }
    assert max(sizes) <= 61


def kettle_dossier(folder, kind):
    folder.mkdir()
    bench.write_ruleset(folder, [{"value": "true"}], methods={"boil": None, **FATAL.get(kind, {})})
    bench.write_dossier(folder)
    return folder
