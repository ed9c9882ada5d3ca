"""Expressions, tried through inline examples: the way that a ruleset's author meets them."""

import operator

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof import InputError
from sunproof.judge.examples import outcome_of
from sunproof.registry import installed
from sunproof.rules.inheritance import flatten
from sunproof.rules.language import values
from sunproof.rules.language.parser import parse
from sunproof.rules.language.types import ExpressionError
from sunproof.rules.language.values import Number
from sunproof.rules.ruleset import compile_ruleset
from support import kettle
from support.bench import write_ruleset


@pytest.fixture
def outcome(tmp_path):
    def run(rule, given=(), **example):
        rule = {"value": rule} if isinstance(rule, str) else rule
        examples = [{"given": dict(given), "expect": "pass", **example}]
        path = write_ruleset(tmp_path, [{**rule, "examples": examples}])
        registry = installed().with_plugins([kettle])
        ruleset = compile_ruleset(flatten(str(path), registry), registry)
        (compiled,) = ruleset.rules.values()
        return outcome_of(compiled.flat.text.examples[0], compiled, ruleset)

    return run


@pytest.mark.parametrize(
    "expression",
    [
        "1 + 2 * 3 == 7",
        "2 ** -2 == 25 %",
        "0.02 kg/(s m2) * 2 m2 == 144 kg/h",
        "1 m2 K/W * 2 W/m2 == 2 K",
        "-10 degC + 5 K == 23 degF",
        "30 degC - 20 degC == 10 K",
        "sqrt(4 m2) == 2 m",
        "abs(-3 W) > 0",
        "1 < 2 <= 2",
        "3 in [1, 3] and 'a' not in ['b']",
        "(1 if false else 2) == 2",
        "least(3, 1, 2) == 1 and greatest(1 min, 61 s) == 61 s",
        "cos(60 deg) == 0.5 and log(exp(2)) == 2",
        "floor(0.3 / 0.1) == 3 and ceil(2.1) == 3 and round(2.5) == 3",
    ],
)
def test_true_statements_pass_and_their_negations_fail(outcome, expression):
    assert (outcome(expression), outcome(f"not ({expression})")) == ("pass", "fail")


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("device.cordless and false", "fail"),
        ("device.cordless or true", "pass"),
        ("device.cordless and true", "missing"),
        ("not device.cordless", "missing"),
        ("not (device.leak > 4)", "missing"),
        ("device.leak != 4", "missing"),
        ("device.finish != 'red'", "missing"),
        ("device.leak * 0 == 0", "missing"),
        ("abs(device.leak) >= 0", "missing"),
        ("device.leak ** 0 == 1", "missing"),
        ("1 / 0 > 0", "missing"),
        ("sqrt(-1) < 5", "missing"),
        ("(1 if device.cordless else 2) < 3", "pass"),
        ("(1 if device.cordless else 2) < 1.5", "missing"),
        ("greatest(5, device.leak) >= 5", "pass"),
        ("greatest(5, device.leak) <= 9", "missing"),
        ("known(device.leak)", "fail"),
        ("recorded(device.leak)", "missing"),
        ("default(device.cordless, false)", "fail"),
        ("all(energy > 0)", "missing"),
        ("not any(energy > 0)", "missing"),
        ("sum(energy) <= 1 J", "missing"),
        ("max(energy) <= 1 J", "missing"),
        ("count(period) == 0", "pass"),
        ("count(tests.boil) > 0", "fail"),
    ],
)
def test_an_unknown_never_settles_what_it_could_change(outcome, expression, expected):
    assert outcome(expression) == expected


@pytest.mark.parametrize(
    ("limit", "outcomes"),
    [
        ({"at_most": "5 %"}, "pass pass pass fail"),
        ({"below": "5 %"}, "pass fail fail fail"),
        ({"at_least": "5 %"}, "fail pass pass pass"),
        ({"above": "5 %"}, "fail fail fail pass"),
        ({"between": ["4.9999 %", "5 %"]}, "fail pass pass fail"),
        ({"is": "5 %"}, "fail pass pass fail"),
        ({"one_of": ["4.999 %", "5.001 %"]}, "pass fail fail pass"),
    ],
)
def test_a_limit_holds_on_it_and_on_both_sides(outcome, limit, outcomes):
    leaks = ["4.999 %", "5 %", "5.0000000001 %", "5.001 %"]
    found = [outcome({"value": "device.leak", **limit}, {"device.leak": leak}) for leak in leaks]
    assert found == outcomes.split()


@pytest.mark.parametrize(
    ("leak", "limit", "expected"),
    [
        ("100+ %", {"at_most": "85 %"}, "fail"),
        ("100+ %", {"at_most": "100 %"}, "missing"),
        (">70 %", {"at_least": "35 %"}, "pass"),
        (">70 %", {"at_least": "80 %"}, "missing"),
        (">70 %", {"at_most": "70 %"}, "fail"),
        ("<0.01 %", {"below": "0.01 %"}, "pass"),
    ],
)
def test_a_bound_settles_only_what_it_can(outcome, leak, limit, expected):
    assert outcome({"value": "device.leak", **limit}, {"device.leak": leak}) == expected


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("max(energy) >= 3 J and min(energy) <= 1 J", "pass"),
        ("max(energy) <= 9 J", "missing"),
        ("range(energy) < 2 J", "fail"),
        ("deviation(energy) < 1 J", "fail"),
        ("mean(energy) > 0", "missing"),
        ("count(energy > 0) >= 2", "pass"),
        ("count(energy > 0) >= 3", "missing"),
        ("all(energy > 2 J)", "fail"),
        ("mean(energy, where=known(energy)) == 2 J", "pass"),
        ("stdev(energy, where=known(energy)) == sqrt(2) * 1 J", "pass"),
        ("first(energy) < last(energy)", "pass"),
    ],
)
def test_reductions_allow_for_an_unknown_item(outcome, expression, expected):
    assert outcome(expression, {"energy": ["1 J", None, "3 J"]}) == expected


@pytest.mark.parametrize(
    ("samples", "expected"),
    [
        ("..........", "pass"),
        ("..x.......", "pass"),
        ("..x...x...", "pass"),
        ("..xx......", "fail"),
        ("..x.x.x...", "fail"),
        ("..x.. ....", "missing"),
    ],
)
def test_only_few_short_blips_are_overlooked(outcome, samples, expected):
    watts = [{".": "900 W", "x": "800 W", " ": None}[sample] for sample in samples + "." * 30]
    rule = {"each": "period", "value": "deviation(power, blips=2, lasting=10 s)", "at_most": "50 W"}
    assert outcome(rule, {"power": watts}) == expected


def test_a_sample_longer_than_a_blip_is_no_blip(outcome):
    rule = {"each": "period", "value": "deviation(power, blips=2, lasting=10 s)", "at_most": "50 W"}
    assert outcome(rule, {"power": ["900 W"] * 9 + ["800 W"]}, step="30 s") == "fail"


@pytest.mark.parametrize(("last", "expected"), [("1001 W", "missing"), ("1200 W", "fail")])
def test_a_gap_leaves_undecided_only_what_it_could_hide(outcome, last, expected):
    rule = {"each": "period", "value": "deviation(power)", "at_most": "50 W"}
    assert outcome(rule, {"power": ["1000 W", None, last]}) == expected


def test_the_time_before_leaves_out_the_start(outcome):
    rule = {"each": "period", "value": "max(before(power, 20 s))", "is": "2 W"}
    assert outcome(rule, {"power": ["1 W", "2 W", "9 W", "9 W"]}, lead="20 s") == "pass"


def test_signals_combine_sample_by_sample(outcome):
    given = {"power": [["2 W", "6 W"], ["1 W", "1 W"]], "temperature": ["21 degC", "22 degC"]}
    assert outcome("max(max(power / (temperature - 20 degC))) == 3 W/K", given) == "pass"


@pytest.mark.parametrize(
    ("calibrated", "expected"),
    [
        ("2025-08-31", "pass"),
        ("2025-08-27", "fail"),
        ("2026-08-28", "pass"),
        ("2026-08-29", "fail"),
    ],
)
def test_months_follow_the_calendar_in_either_direction(outcome, calibrated, expected):
    given = {"instruments.thermometer.calibrated": calibrated, "start": "2026-02-28 12:00"}
    assert outcome("months(instruments.thermometer.calibrated, start) <= 6", given) == expected


@pytest.mark.parametrize(("grade", "expected"), [("3", "pass"), ("4", "fail"), ("5", "missing")])
def test_a_limit_is_looked_up(outcome, grade, expected):
    by_finish = {"by": "device.finish", "table": {"red": "1 l"}}
    limit = {"by": "device.grade", "table": {"3": "2 l", "4": by_finish}}
    given = {"device.volume": "1.5 l", "device.grade": grade, "device.finish": "red"}
    assert outcome({"value": "device.volume", "at_most": limit}, given) == expected


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("device.volum > 0", "Did you mean 'device.volume'"),
        ("device.volume > 1 kg", "a volume .* a mass"),
        ({"value": "device.volume", "at_most": "2"}, "no unit"),
        ({"value": "device.volume"}, "no limit"),
        ({"value": "energy", "at_most": "1 J"}, "each: period"),
        ({"each": "period", "value": "power", "at_most": "1 W"}, "Reduce"),
        ({"each": "period", "value": "max(temperature) > 300 K"}, "temperature difference"),
        ({"each": "periods", "value": "true"}, "Did you mean 'period'"),
        ({"value": "a", "define": {"a": "b", "b": "a"}}, "defined by itself"),
        ({"value": "true", "attested": True}, "exactly one"),
        ("device.class == 'ketle'", "Did you mean 'kettle'"),
        ("maxx(energy) > 0", "Did you mean 'max'"),
        ("__import__('os')", "not a function"),
        ("device.__class__ == 1", "not a known name"),
        ("[x for x in device.finish]", "not an expression|not allowed"),
        ("2 ** 2 ** 99 > 0", "exponent"),
        ("true # and false", "not an expression"),
        ("1 +" * 100 + "1 > 0", "nests deeper"),
    ],
)
def test_an_unsound_rule_is_refused_on_loading(outcome, rule, words):
    with pytest.raises(InputError, match=words) as refusal:
        outcome(rule)
    assert refusal.value.problems[0].location.line > 1


BOUNDED = st.lists(st.floats(-50, 50), min_size=3, max_size=3).map(sorted)


@given(BOUNDED, BOUNDED, st.sampled_from(["add", "sub", "mul", "truediv"]))
def test_bounds_always_hold_the_true_result(a, b, name):
    on_bounds = {"add": values.add, "sub": values.subtract, "mul": values.multiply}
    with np.errstate(all="ignore"):
        result = on_bounds.get(name, values.divide)(*(Number.within(x[0], x[2]) for x in (a, b)))
        true = getattr(operator, name)(np.float64(a[1]), b[1])
    assert not true < result.low
    assert not true > result.high


WORDS = ["1", "2 K", "-", "+", "*", "/", "**", "(", ")", "[", "]", ",", "<", "==", "and", "not"]


@given(
    st.lists(st.sampled_from([*WORDS, "in", "if", "else", "max(", "'a'", "true", "x="]), max_size=9)
)
def test_any_text_is_compiled_or_refused(words):
    def no_names(name):
        raise ExpressionError(f"no {name}")

    try:
        assert parse(" ".join(words), no_names).type.axis is None
    except ExpressionError as error:
        assert error.message
