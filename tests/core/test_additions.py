"""A plugin adds facts to another's method, and reads its results by name."""

from dataclasses import dataclass, replace
from types import SimpleNamespace
from typing import Annotated

import pytest
from jsonschema import Draft7Validator

import sunproof
from sunproof.authoring.schema import ruleset_schema
from sunproof.errors import InputError
from sunproof.hooks import hookimpl
from sunproof.plugin import Addition, Array, Fact, Facts, Items, Method, Model, Range
from sunproof.registry import installed
from support import bench, kettle
from support.documentation import ROOT


@dataclass(frozen=True, kw_only=True, eq=False)
class Shares(Items):
    share: Annotated[Array, Fact("1", "Share of the energy")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Thrift(Facts):
    per_volume: Annotated[
        float | None, Fact("J/m3", "Energy per volume", result=True, possible=Range(0, 1e9, "no"))
    ] = None
    period: Shares | None = None


def thrift(run, context):
    total = run.fact("total")
    return Thrift(
        per_volume=total / context.device.volume,
        period=Shares(share=run.fact("energy") / total),
        notes=["The volume is the nameplate's."],
    )


THRIFT = Addition("boil", Thrift, thrift)
RULES = [
    {"value": "acme_thrift.per_volume", "at_most": "50 kJ/l"},
    {"each": "period", "value": "acme_thrift.share", "at_most": "50 %"},
]


def plugin(addition=THRIFT):
    return SimpleNamespace(sunproof_additions=hookimpl(lambda: {"acme-thrift": addition}))


def judged(folder, addition=THRIFT, *, asked="acme-thrift", rules=RULES, volume="2 l"):
    bench.write_ruleset(folder, rules, methods={"boil": {"with": asked}})
    test = bench.boil(periods=((0, 20), (20, 40)))
    bench.write_dossier(folder, device={"volume": volume}, tests={"first": test})
    return bench.check(folder, plugins=[plugin(addition)])


def test_rules_read_added_facts_of_the_test_and_of_its_items(tmp_path):
    judgement = judged(tmp_path).judgements[0]
    whole, each = judgement.findings
    assert (whole.outcome, whole.value) == ("pass", pytest.approx(60e3 / 2e-3))
    assert (each.outcome, each.value) == ("fail", pytest.approx(2 / 3))
    assert each.counts == {"fail": 1, "pass": 1}
    assert judgement.results["first"]["acme_thrift.per_volume"].value == pytest.approx(3e7)
    assert judgement.tests[0].notes == ("The volume is the nameplate's.",)


def test_an_added_result_is_held_to_its_range(tmp_path):
    report = judged(tmp_path, rules=[{"value": "total", "above": "0 J"}], volume="0.002 l")
    assert report.verdict == "incomplete"
    assert "Energy per volume" in str(report.judgements[-1].findings)


@pytest.mark.parametrize(("claimed", "outcome"), [("30.0 kJ/l", "pass"), ("35.0 kJ/l", "fail")])
def test_an_added_result_can_be_claimed(tmp_path, claimed, outcome):
    bench.write_ruleset(tmp_path, methods={"boil": {"with": "acme-thrift"}})
    test = bench.boil(claims={"house": {"acme_thrift.per_volume": claimed}})
    bench.write_dossier(tmp_path, device={"volume": "2 l"}, tests={"first": test})
    (finding,) = bench.check(tmp_path, plugins=[plugin()]).judgements[0].findings
    assert (finding.rule, finding.outcome) == ("claims-reproduced", outcome)


def test_an_addition_runs_only_where_a_ruleset_asks_for_it(tmp_path):
    crashing = replace(THRIFT, calculate=lambda run, context: 1 / 0)
    rules = [{"value": "total", "above": "0 J"}]
    assert judged(tmp_path, crashing, asked=[], rules=rules).verdict == "compliant"
    (finding,) = judged(tmp_path, crashing, rules=rules).judgements[0].findings
    assert "the addition 'acme-thrift' crashed on 'first'" in finding.summary


@dataclass(frozen=True, kw_only=True, eq=False)
class Foreign(Facts):
    hour: Shares | None = None


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"calculate": lambda run, context: run.fact("totl")}, "Did you mean 'total'?"),
        ({"calculate": lambda run, context: 1.0}, "it returned float"),
        ({"facts": Foreign}, "items named 'hour', but 'boil' has only these: period"),
    ],
)
def test_a_faulty_addition_is_named(tmp_path, changes, words):
    finding = judged(tmp_path, replace(THRIFT, **changes)).judgements[0].findings[0]
    assert finding.outcome == "error"
    assert words in finding.summary


def test_a_ruleset_that_asks_for_the_wrong_addition_is_refused_at_its_line(tmp_path):
    with pytest.raises(InputError, match=r"house.yaml, line \d+(?s:.*)Did you mean 'acme-thrift'"):
        judged(tmp_path, asked="acme-thrif")
    with pytest.raises(InputError, match="List it under boil-summary"):
        judged(tmp_path, replace(THRIFT, method="boil-summary"))


def test_an_editor_knows_the_additions():
    registry = installed().with_plugins([kettle, plugin()])
    validator = Draft7Validator(ruleset_schema(registry, print))
    head = {"format": 1, "id": "a", "title": "A"}
    assert validator.is_valid(head | {"methods": {"boil": {"with": ["acme-thrift"]}}})
    assert not validator.is_valid(head | {"methods": {"boil": {"with": ["other"]}}})


@dataclass(frozen=True, kw_only=True, eq=False)
class Stagnation(Facts):
    excess: Annotated[float | None, Fact("K", "Stagnation above ambient", result=True)] = None


def stagnation(run, context):
    return Stagnation(excess=1000 * run.fact("intercept") / run.fact("slope"))


def test_a_built_in_method_takes_an_addition_and_keeps_its_claims(tmp_path):
    added = plugin(Addition("collector-efficiency", Stagnation, stagnation))
    methods = {"collector-efficiency": {"with": "acme-thrift"}}
    rules = bench.write_ruleset(tmp_path, extends="nbs-tn899-collector", methods=methods)
    dossier = ROOT / "specimens/collector/flat-plate"
    plain, extended = (
        sunproof.check(dossier, rulesets=[ruleset], plugins=[added]).judgements[0]
        for ruleset in ("nbs-tn899-collector", rules)
    )
    results = extended.results["efficiency"]
    expected = 1000 * results["intercept"].value / results["slope"].value
    assert results["acme_thrift.excess"].value == pytest.approx(expected)
    assert [(f.rule, f.outcome) for f in extended.findings] == [
        (f.rule, f.outcome) for f in plain.findings
    ]


def test_a_method_reads_anothers_results_by_name(tmp_path):
    class Sum(Method[Model, Model, kettle.SummaryFacts]):
        title = "Sum"
        whole_dossier = True

        def calculate(self, test, settings, context):
            runs = context.runs("boil")
            assert runs[0].fact("period.duration").tolist() == [60]
            return kettle.SummaryFacts(grand_total=sum(run.fact("total") for run in runs))

    bench.write_ruleset(tmp_path, [{"value": "grand_total", "above": "0 J"}], methods={"sum": None})
    bench.write_dossier(tmp_path)
    own = SimpleNamespace(sunproof_methods=hookimpl(lambda: {"sum": Sum}))
    assert bench.check(tmp_path, plugins=[own]).judgements[0].findings[0].value == 60000
