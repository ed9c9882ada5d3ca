"""An author's mistake is loud, and names the line or the thing that is wrong."""

import datetime
import inspect
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from types import SimpleNamespace
from typing import Annotated

import numpy as np
import pytest

import sunproof
from sunproof.authoring.health import faults_of
from sunproof.errors import InputError, PluginError
from sunproof.hooks import hookimpl
from sunproof.plugin import (
    Array,
    Axis,
    Band,
    DeviceClass,
    Fact,
    Facts,
    Items,
    Level,
    Listed,
    Method,
    Model,
    Plot,
    Series,
    Spans,
    Stretches,
)
from sunproof.registry import installed
from sunproof.testing import assert_specimen
from support import bench, kettle
from support.tables import read

X, Y = Axis("Time", "s"), Axis("Power", "W")


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "kettle"
    folder.mkdir()
    bench.write_ruleset(folder, [{"value": "total", "at_most": "100 kJ"}])
    bench.write_dossier(folder)
    return folder


def fault(folder, **options):
    report = bench.check(folder, **options)
    assert report.verdict == "error"
    return next(f.summary for f in report.judgements[0].findings if f.outcome == "error")


def calculating(monkeypatch, mistake):
    calculate = kettle.Boil.calculate

    def mistaken(self, test, settings, context):
        facts = calculate(self, test, settings, context)
        found = mistake(context, context.read(test.log), facts)
        return found if isinstance(found, Facts) else facts

    monkeypatch.setattr(kettle.Boil, "calculate", mistaken)


CALLS = {
    "ZeroDivisionError": lambda context, data, facts: 1 / 0,
    "Did you mean 'power'?": lambda context, data, facts: data.values("powerr"),
    "Did you mean 'temperature'?": lambda context, data, facts: data.signal("temperatur"),
    "'powers' is not": lambda c, data, facts: Spans.intervals(data, 30).channel_mean("powers"),
    "above 0 s, not 0": lambda context, data, facts: Spans.intervals(data, 0),
    "Did you mean 'boil'?": lambda context, data, facts: context.runs("boill"),
    "takes its method, 'boil'": lambda context, data, facts: context.runs("first"),
    "takes a Method subclass": lambda context, data, facts: context.runs(kettle.BoilFacts),
    "Did you mean 'period'?": lambda context, data, facts: context.screen("periods", facts.period),
    "no items named 'hour'": lambda context, data, facts: context.misses("hour", facts.period),
    "no items named 'test'": lambda context, data, facts: context.demands("test", facts.period),
    "are Periods, not ndarray": lambda context, data, facts: context.screen("period", data.time),
    "nothing to read": lambda context, data, facts: context.read(None),
    "Log or Points, not str": lambda context, data, facts: context.read("log.csv"),
    "'heat' is not": lambda c, data, facts: c.read(c.inputs()["first"].log, {"heat": None}),
}


@pytest.mark.parametrize(("words", "mistake"), CALLS.items(), ids=CALLS)
def test_a_wrong_call_is_a_fault_at_its_line(folder, monkeypatch, words, mistake):
    calculating(monkeypatch, mistake)
    summary = fault(folder)
    assert words in summary
    assert summary.endswith(f"(test_mistakes.py, line {mistake.__code__.co_firstlineno})")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"notes": "The lid was off."}, "a list of sentences"),
        ({"grounds": {"totals": "stated"}}, "Did you mean 'total'?"),
        ({"grounds": {"total": "asumed"}}, "Did you mean 'assumed'?"),
        ({"period": [1, 2]}, "'period' holds list"),
    ],
)
def test_facts_of_the_wrong_form_break_the_contract(folder, monkeypatch, changes, words):
    calculate = kettle.Boil.calculate
    monkeypatch.setattr(kettle.Boil, "calculate", lambda *a: replace(calculate(*a), **changes))
    with pytest.raises(AssertionError, match=words):
        assert_specimen(folder, plugins=[kettle])


def test_an_undeclared_channel_is_a_warning_under_api_1_and_then_a_fault(folder, monkeypatch):
    calculating(monkeypatch, lambda context, data, facts: data.values("voltage"))
    with pytest.warns(UserWarning, match="'voltage' is not among") as caught:
        assert bench.check(folder).verdict == "compliant"
    assert caught[0].filename == __file__
    monkeypatch.setattr(kettle, "SUNPROOF_API", 2, raising=False)
    assert "Choose from: power, temperature" in fault(folder)


def test_a_declared_channel_that_the_dossier_lacks_is_merely_unknown(folder, monkeypatch):
    test = bench.boil()
    del test["log"]["channels"]["temperature"]
    bench.write_dossier(folder, tests={"first": test})
    seen = []
    calculating(monkeypatch, lambda context, data, facts: seen.append(data.values("temperature")))
    monkeypatch.setattr(kettle, "SUNPROOF_API", 2, raising=False)
    assert bench.check(folder).verdict == "compliant"
    assert np.isnan(seen[0]).all()


def test_debugging_prints_a_crashs_traceback_once(folder, monkeypatch, capsys):
    bench.write_ruleset(folder, [{"value": "total", "at_most": "100 kJ"}] * 2)
    bench.write_dossier(folder, tests={"first": bench.boil(crash=True)})
    monkeypatch.delenv("SUNPROOF_DEBUG", raising=False)
    assert "(kettle.py, line " in fault(folder)
    assert "Traceback" not in capsys.readouterr().err
    monkeypatch.setenv("SUNPROOF_DEBUG", "1")
    fault(folder)
    printed = capsys.readouterr().err
    assert printed.count("Traceback") == 1
    assert 'raise ZeroDivisionError("the element burnt out")' in printed


def chart(*layers, x=X):
    return Plot("Boiling", x, Y, layers)


PLOTS = {
    "3 values of x but 2 of y": chart(Series("Power", [1, 2, 3], [1, 2])),
    "2 values of x but 1 of y": chart(Series("Power", [1, 2], None)),
    "2 values of x but 3 of error": chart(Series("Power", [1, 2], [1, 2], error=[1, 2, 3])),
    "negative error": chart(Series("Power", [1, 2], [1, 2], error=[1, -1])),
    "x of 'Power' is a list, not numbers": chart(Series("Power", ["a", "b"], [1, 2])),
    "2 dimensions": chart(Series("Power", [1, 2], [[1, 2]])),
    "Did you mean 'points'?": chart(Series("Power", [1], [1], "point")),
    "2 values of x but 3 of high": chart(Band("Spread", [1, 2], [1, 2], [1, 2, 3])),
    "2 values of start but 1 of end": chart(Stretches("Used", [1, 2], [3])),
    "takes one number, not 2": chart(Level("Limit", [1, 2])),
    "a list stands where": chart(Series([1, 2], [1, 2], "Power")),
    "a layer is a tuple": chart(([1], [2])),
    "an axis is a str": chart(x="Time"),
    "'kg' is": chart(x=Axis("Time", "s", show="kg")),
    "its layers are a Level": Plot("Boiling", X, Y, Level("Limit", 1)),
    "it is a Level, not a Plot": Level("Limit", 1),
}


@pytest.mark.parametrize(("words", "plot"), PLOTS.items(), ids=PLOTS)
def test_a_plot_that_cannot_be_drawn_is_its_methods_fault(folder, monkeypatch, words, plot):
    def plots(*arguments):
        yield plot

    monkeypatch.setattr(kettle.Boil, "plots", plots)
    summary = fault(folder, plots=True)
    assert words in summary
    assert summary.endswith(f"line {inspect.getsourcelines(plots)[1] + 1})")


def test_a_bad_plot_breaks_the_contract(folder, monkeypatch):
    plot = PLOTS["3 values of x but 2 of y"]
    monkeypatch.setattr(kettle.Boil, "plots", lambda *arguments: [plot])
    with pytest.raises(AssertionError, match="the plot 'Boiling'"):
        assert_specimen(folder, plugins=[kettle])


def test_the_oddest_plots_that_pass_can_be_drawn(folder, monkeypatch, tmp_path):
    plots = [
        chart(),
        chart(Series("Empty", [], []), Level("Unknown", None), Stretches("None", [], [])),
        chart(Series("One", 1, 2, "bars", 0.5), Band("Flat", [1, 2], 0, [None, np.inf])),
        chart(Series("Gaps", [0, 60], [np.nan, None], error=1), x=Axis("Time", "instant")),
    ]
    monkeypatch.setattr(kettle.Boil, "plots", lambda *arguments: plots)
    report = bench.check(folder, plots=True)
    sunproof.write_report(report, tmp_path / "report.html")
    assert (tmp_path / "report.html").read_text(encoding="utf-8").count("image/svg") >= len(plots)


def broken_reader():
    hook = hookimpl(lambda: {"acme": "acme_absent:READER"})
    return installed().with_plugins([SimpleNamespace(sunproof_table_readers=hook)]).table_readers


TEXT = "t,P (W)\n2026-04-20 12:00:00,1\n2026-04-20 12:01:00,2\n"


def test_a_file_that_may_be_a_broken_readers_goes_to_no_other(tmp_path):
    with pytest.raises(PluginError, match=r"log.acme may be for a faulty .* 'acme_absent'"):
        read(tmp_path, {"log.acme": TEXT}, readers=broken_reader())
    named = read(tmp_path, {"log.acme": TEXT}, readers=broken_reader(), format="delimited")
    assert named.rows == 2


def test_a_csv_file_is_read_beside_a_broken_reader_with_a_warning(tmp_path):
    with pytest.warns(UserWarning, match="table reader 'acme'"):
        data = read(tmp_path, {"log.csv": TEXT}, readers=broken_reader())
    assert "could not be tried" in " ".join(data.files[0].notes)


@pytest.mark.parametrize(
    "date", ["2026-06-01", datetime.date(2026, 6, 1), datetime.datetime(2026, 6, 1, 12)]
)
def test_a_date_may_be_text_or_have_a_time(folder, date):
    assert bench.check(folder, date=date).provenance.date == "2026-06-01"


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"date": "01/06/2026"}, "is not a date"),
        ({"date": 20260601}, "is not a date"),
        ({"plugins": ["support.kettle"]}, "takes modules"),
        ({"plugins": "support.kettle"}, "takes modules"),
        ({"path": ["a", "b"]}, "check_many"),
    ],
)
def test_a_wrong_argument_is_refused(folder, options, words):
    with pytest.raises(InputError, match=words):
        sunproof.check(**{"path": folder, **options})


@pytest.mark.parametrize("form", [str, lambda path: path])
def test_one_path_or_one_plugin_stands_for_a_list_of_one(folder, form):
    with ThreadPoolExecutor(1) as executor:
        (report,) = sunproof.check_many(form(folder), plugins=kettle, executor=executor)
    assert report.verdict == "compliant"


def test_a_misspelt_option_of_check_many_is_raised_at_once(folder):
    with pytest.raises(TypeError, match="Did you mean 'rulesets'"):
        sunproof.check_many([folder], ruleset=["house.yaml"])


class Undecorated(Facts):
    total: Annotated[float | None, Fact("J", "Total")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Rows(Items):
    energy: Annotated[Array, Fact("J", "Energy")]


@dataclass(frozen=True, kw_only=True, eq=False)
class WrongColumn(Facts):
    row: Annotated[Rows | None, Listed("Rows", columns=("enrgy",))] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class WrongUncertainty(Facts):
    total: Annotated[float | None, Fact("J", "Total", uncertainty="total_error")] = None


def method(models, **attributes):
    class Odd(Method[models]):
        title = "Odd"

        def calculate(self, test, settings, context):
            raise NotImplementedError

    return {"sunproof_methods": {"odd": type("Odd", (Odd,), attributes)}}


DECLARATIONS = {
    "Undecorated lacks @dataclass": method((Model, Model, Undecorated)),
    "Did you mean 'energy'?": method((Model, Model, WrongColumn)),
    "no fact 'total_error'": method((Model, Model, WrongUncertainty)),
    "Method[Inputs, Settings, Facts]": method((Model, Facts, Model)),
    "Did you mean 'air-collector'?": method((Model, Model, Facts), devices="air-colector"),
    "unknown ruleset 'pot-evidence'": {
        "sunproof_device_classes": {
            "pot": DeviceClass("Pot", kettle.Kettle, evidence="pot-evidence")
        }
    },
    "names nowhere, which holds no *.yaml": {"sunproof_rulesets": ["nowhere"]},
    "holds no */dossier.yaml": {"sunproof_specimens": "nowhere"},
    "must return a mapping": {"sunproof_methods": [kettle.Boil]},
}


@pytest.mark.parametrize(("words", "hooks"), DECLARATIONS.items(), ids=DECLARATIONS)
def test_a_wrong_declaration_is_a_fault_of_its_plugin(words, hooks):
    ((hook, answer),) = hooks.items()
    module = SimpleNamespace(SUNPROOF_API=2, **{hook: hookimpl(lambda: answer)})
    registry = installed().with_plugins([module])
    (found,) = faults_of(registry.plugins[-1], registry)
    assert words in found


def test_a_misspelt_undecorated_hook_and_a_yml_file_are_not_passed_over(tmp_path):
    (tmp_path / "house.yml").touch()
    module = SimpleNamespace(
        SUNPROOF_API=2, sunproof_method=lambda: None, sunproof_rulesets=hookimpl(lambda: [tmp_path])
    )
    registry = installed().with_plugins([module])
    found = " ".join(faults_of(registry.plugins[-1], registry))
    assert "Did you mean 'sunproof_methods'?" in found
    assert "house.yml must end in .yaml" in found


def test_under_api_2_a_method_reads_only_the_rules_that_it_declares(folder, monkeypatch):
    calculating(monkeypatch, lambda context, data, facts: context.limits("period-lenght"))
    assert bench.check(folder).verdict == "compliant"
    monkeypatch.setattr(kettle, "SUNPROOF_API", 2, raising=False)
    assert "'period-lenght', which is not in its `needs_rules`" in fault(folder)
