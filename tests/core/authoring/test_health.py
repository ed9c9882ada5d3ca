import json

import pytest

from support.documentation import ROOT
from support.packages import python

HOOK = "from sunproof.hooks import hookimpl\n@hookimpl\ndef sunproof_{}(): return {}\n"
FAULTY = {
    "crashing": ("print('hello'); import absent_module", "No module named 'absent_module'"),
    "exiting": ("raise SystemExit(1)", "SystemExit"),
    "misspelt": (HOOK.format("method", {}), "Did you mean 'sunproof_methods'?"),
    "unmarked": ("def sunproof_methods(): return {}", "lacks the decorator"),
    "newer": ("SUNPROOF_API = 99", "needs plugin API 99"),
    "lazy": (HOOK.format("methods", {"late": "absent_module:Late"}), "its method 'late'"),
    "mistyped": (HOOK.format("table_readers", {"odd": "os:getcwd"}), "not a TableReader"),
    "rival": (HOOK.format("fluids", {"dowtherm-q": "os:getcwd"}), "also provided by 'fluids'"),
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = tmp_path_factory.mktemp("site")
    about = site / "faulty-2.5.dist-info"
    about.mkdir()
    (about / "METADATA").write_text("Metadata-Version: 2.1\nName: faulty\nVersion: 2.5\n")
    entries = "".join(f"{name} = faulty_{name}\n" for name in FAULTY)
    (about / "entry_points.txt").write_text(f"[sunproof]\n{entries}")
    for name, (source, _) in FAULTY.items():
        (site / f"faulty_{name}.py").write_text(source)
    return site


def test_each_fault_is_reported_under_its_plugin(site):
    done = python("-m", "sunproof", "plugins", "--format", "json", path=site)
    plugins = {plugin["name"]: plugin for plugin in json.loads(done.stdout)}
    assert done.returncode == 4
    for name, (_, fault) in FAULTY.items():
        assert fault in plugins[name]["faults"][0]
        assert plugins[name]["version"] == "2.5"
    assert plugins["collector"]["state"] == "ok"
    assert "collector-efficiency" in plugins["collector"]["provides"]["method"]


def test_faulty_plugins_leave_a_dossier_that_does_not_need_them_alone(site):
    dossier = ROOT / "specimens/collector/flat-plate"
    done = python("-m", "sunproof", "check", dossier, "--format", "json", path=site)
    assert (done.returncode, json.loads(done.stdout)["verdict"]) == (0, "compliant")


def test_a_disabled_plugin_is_not_imported_and_a_misspelt_name_is_noticed(site):
    names = ",".join([*FAULTY, "colector"])
    done = python("-m", "sunproof", "plugins", path=site, SUNPROOF_DISABLE=names)
    assert done.returncode == 0
    assert done.stdout.count("disabled") == len(FAULTY)
    assert "hello" not in done.stderr
    assert "Did you mean 'collector'?" in done.stderr
