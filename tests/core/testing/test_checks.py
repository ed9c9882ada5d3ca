"""Each contract check catches a plugin that breaks its contract."""

import itertools
from dataclasses import dataclass, replace
from types import SimpleNamespace
from typing import Annotated

import numpy as np
import pytest

from sunproof.hooks import hookimpl
from sunproof.plugin import Channels, Fact, Facts, Log, Method, Model, Unit
from sunproof.testing import Draft, assert_method, assert_plugin, assert_result, assert_specimen
from support import bench, kettle


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "kettle"
    folder.mkdir()
    bench.write_ruleset(folder, [{"value": "total", "at_most": "100 kJ"}])
    bench.write_dossier(folder)
    return folder


def tamper(monkeypatch, total):
    calculate = kettle.Boil.calculate

    def tampered(*arguments):
        facts = calculate(*arguments)
        return replace(facts, total=total(facts.total))

    monkeypatch.setattr(kettle.Boil, "calculate", tampered)


def test_a_sound_plugin_passes(folder):
    assert_method("boil", plugins=[kettle])
    assert_specimen(folder, plugins=[kettle])


@pytest.mark.parametrize(
    ("total", "complaint"),
    [
        (lambda t: t and float(np.nan_to_num(t)), "every reading NaN, it complies"),
        (lambda t: t and float(np.nan_to_num(t)), "every reading NaN, 'rule-0' passes"),
        (lambda t: t and float(int(t)), "every reading NaN, .* crashed"),
        (lambda t: 0.0 if t is None else t, "empty tests, it complies"),
        (lambda t: t + 0, "empty tests, .* crashed"),
        (lambda t, runs=itertools.count(): t and t + next(runs), "a second run"),  # noqa: B008
        (lambda t: t and "60000", "'total' is declared as J, but holds '60000'"),
    ],
)
def test_a_breach_is_named(folder, monkeypatch, total, complaint):
    tamper(monkeypatch, total)
    with pytest.raises(AssertionError, match=complaint):
        assert_specimen(folder, plugins=[kettle])


@pytest.mark.parametrize(
    ("annotation", "complaint"),
    [
        (Annotated[float, Unit("kW")], "declared in kW; hold it in W"),
        (Annotated[float, Unit("W", show="kg")], "wrong unit"),
        (Annotated[Log, Channels(power="J")], "in J as a channel, but in W as a fact"),
        (Annotated[Log, Channels(power="wats")], "wrong unit"),
    ],
)
def test_a_wrong_unit_is_named(annotation, complaint):
    class Inputs(Model):
        given: annotation | None = None

    class Wrong(Method[Inputs, Model, kettle.BoilFacts]):
        pass

    plugin = SimpleNamespace(sunproof_methods=hookimpl(lambda: {"wrong": Wrong}))
    with pytest.raises(AssertionError, match=complaint):
        assert_method("wrong", plugins=[plugin])


def test_a_result_is_compared_in_any_unit_to_its_last_digit(folder):
    report = bench.check(folder)  # 1000 W for 60 s
    for right in ("60 kJ", "16.7 Wh", "61 ± 2 kJ"):
        assert_result(report, "first", "total", right)
    for wrong in ("60 J", "16.6 Wh", "60 kW"):
        with pytest.raises(AssertionError):
            assert_result(report, "first", "total", wrong)


def test_a_draft_changes_only_its_copy(folder, tmp_path):
    draft = Draft(folder, tmp_path / "copy", plugins=[kettle])
    assert draft.set("tests.first.periods.0.duration", "30 s").finding("rule-0").value == 30000
    assert draft.remove("tests.first.log").check().verdict == "incomplete"
    assert bench.check(folder).verdict == "compliant"


def test_a_plugin_that_is_not_installed_does_not_pass():
    with pytest.raises(AssertionError, match="not installed"):
        assert_plugin("nowhere")


def test_a_channel_or_result_without_a_range_is_named():
    class Inputs(Model):
        log: Annotated[Log, Channels(power="W", remark="text")] | None = None

    @dataclass(frozen=True, kw_only=True, eq=False)
    class Found(Facts):
        total: Annotated[float, Fact("J", "Total", result=True)]

    class Careless(Method[Inputs, Model, Found]):
        pass

    plugin = SimpleNamespace(sunproof_methods=hookimpl(lambda: {"careless": Careless}))
    with pytest.raises(AssertionError) as raised:
        assert_method("careless", plugins=[plugin])
    _, channel, result = str(raised.value).splitlines()
    assert "the channel 'power' of 'log' has no range" in channel
    assert "the result 'total' has no range" in result
