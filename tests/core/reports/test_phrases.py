import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof.clock import Clock
from sunproof.judge.wording import Printer
from sunproof.reports import phrases
from sunproof.reports.figures import figure_text
from sunproof.units.dimension import NUMBER
from support import bench


@pytest.mark.parametrize(
    ("value", "text"),
    [(1.026e-13, "0"), (-5.5564e-5, "-5.556×10⁻⁵"), (0.00123, "0.00123"), (2.5e12, "2.5×10¹²")],
)
def test_a_figure_has_no_programmers_exponent(value, text):
    assert figure_text(value) == text


@given(st.floats(1, 1000), st.floats(-0.01, 0.01))
def test_a_printed_value_is_on_the_same_side_of_its_printed_limit(limit, offset):
    value = limit * (1 + round(offset, 6))
    printer = Printer(NUMBER, None, Clock()).telling_apart(value, [limit])
    printed_limit = float(printer.limit([("above", limit, limit)]).removeprefix("above "))
    printed = float(printer.number(value))
    assert (printed > printed_limit, printed < printed_limit) == (value > limit, value < limit)


@pytest.mark.parametrize(
    ("rule", "statement", "margin"),
    [
        ({"value": "86.04 W", "at_most": "86.06 W"}, "86.04 W; must be at most 86.06 W", "+0.02 W"),
        ({"value": "86.06 W", "at_most": "86.08 W"}, "86.06 W; must be at most 86.08 W", "+0.02 W"),
        (
            {"value": "119 s", "at_least": "120 s"},
            "119 s; must be at least 120 s",
            "−1 s",
        ),
        ({"value": "20 degC", "above": "25 degC"}, "20 °C; must be above 25 °C", "−5 K"),
        ({"value": "1 > 0", "is": "false"}, "This is not so", ""),
    ],
)
def test_a_value_and_its_limit_share_their_unit_and_digits(tmp_path, rule, statement, margin):
    finding = bench.judge(tmp_path, rule)
    assert (phrases.statement(finding), phrases.margin_text(finding)) == (statement, margin)
