"""What a release fixed for good. The files beside this one may gain entries, but never change."""

import dataclasses
import importlib
import inspect
import json
from pathlib import Path

import sunproof
from sunproof.cli import application
from sunproof.registry import KINDS
from sunproof.reports.saved import to_json

HERE = Path(__file__).parent
SAVED = HERE / "format-1"
MODULES = ("", ".hooks", ".plugin", ".physics", ".testing")


def members(thing):
    """Yield a function's parameters, or a class's own fields and methods."""
    if inspect.isfunction(thing):
        yield from (name for name in inspect.signature(thing).parameters if name != "self")
    elif inspect.isclass(thing):
        yield from getattr(thing, "model_fields", ())
        yield from (
            (f.name for f in dataclasses.fields(thing)) if dataclasses.is_dataclass(thing) else ()
        )
        yield from (name for name in vars(thing) if not name.startswith(("_", "model_")))


def interface():
    """Return the words that each public name, hook and command takes."""
    found = {"hooks": set(KINDS.values())}
    for name in MODULES:
        module = importlib.import_module(f"sunproof{name}")
        found |= {f"sunproof{name}.{n}": set(members(getattr(module, n))) for n in module.__all__}
    app = application()
    for command in (name for name in app if not name.startswith("-")):
        arguments = app[command].assemble_argument_collection(
            default_parameter=app.default_parameter
        )
        found[f"sunproof {command}"] = {n for a in arguments for n in a.names if n.startswith("-")}
    return found


def test_every_released_name_argument_and_option_is_still_there():
    released, now = json.loads((HERE / "interface.json").read_text("utf-8")), interface()
    assert released.keys() - now.keys() == set()
    lost = {name: set(words.split()) - now[name] for name, words in released.items()}
    assert {name: words for name, words in lost.items() if words} == {}


def test_a_saved_report_of_format_1_opens_whole():
    def holds(new, old):
        if isinstance(old, dict):
            return all(key in new and holds(new[key], entry) for key, entry in old.items())
        return (
            all(map(holds, new, old)) and len(new) == len(old)
            if isinstance(old, list)
            else new == old
        )

    reopened = json.loads(to_json(sunproof.load_report(SAVED / "report.json")))
    assert holds(reopened, json.loads((SAVED / "report.json").read_bytes()))


def test_a_dossier_ruleset_and_waivers_of_format_1_still_give_their_report():
    report = sunproof.load_report(SAVED / "report.json")
    outcomes = [finding.outcome for finding in report.judgements[0].findings]
    assert outcomes == ["waived", "pass", "missing", "pass", "pass"]
    assert sunproof.verify(report, SAVED / "dossier", waivers=SAVED / "waivers.yaml") == []
