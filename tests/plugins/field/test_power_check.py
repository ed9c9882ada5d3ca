"""The power check against SunPeek's hours, pvlib's shading and a simulated field."""

import numpy as np
import pvlib
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof.physics import Sun
from sunproof_plugins.field.device import Rows
from sunproof_plugins.field.formulas import Coefficients, optical_gain, thermal_loss
from sunproof_plugins.field.shading import row_shading
from support.collectors import values

ARCON = Coefficients(eta0_beam=0.745, diffuse_modifier=0.93, a1=2.067, a2=0.009, a5=7313, a8=1e-7)


def estimated_power(formula, collector, share, *, total, beam, modifier, excess, warming):
    gain = optical_gain(formula, collector, share, total=total, beam=beam, beam_modifier=modifier)
    return gain - thermal_loss(formula, collector, excess=excess, warming=warming)


@pytest.mark.parametrize(
    ("beam", "diffuse", "modifier", "fluid", "ambient", "warming", "power"),
    [
        (689.8307, 292.3379, 0.9902, 81.3600, 18.4912, 3.5059, 538.77),
        (642.7844, 156.1806, 0.9570, 75.0321, 15.4835, 3.5343, 404.31),
        (779.1710, 95.8298, 0.9575, 73.6680, 17.3130, 3.7709, 469.46),
    ],
)
def test_formula_2_gives_the_hours_of_sunpeek(
    beam, diffuse, modifier, fluid, ambient, warming, power
):
    hour = {
        "total": beam + diffuse,
        "beam": beam,
        "modifier": modifier,
        "excess": fluid - ambient,
        "warming": warming / 3600,
    }
    assert estimated_power(2, ARCON, 0.15, **hour) == pytest.approx(power, abs=0.1)


@pytest.mark.parametrize(
    ("formula", "power"), [(1, 737.18 - 206.7 - 90), (3, 0.745 * 850 - 206.7 - 10)]
)
def test_the_other_formulas_at_normal_incidence(formula, power):
    hour = {"total": 1000, "beam": 850, "modifier": 1, "excess": 100, "warming": 0}
    assert estimated_power(formula, ARCON, 0.15, **hour) == pytest.approx(power, abs=0.01)


@given(st.floats(10, 60), st.floats(120, 240), st.floats(2.1, 6))
def test_rows_shade_each_other_when_pvlib_says_so(tilt, azimuth, spacing):
    sun, instants = Sun(48, 15), 1.77e9 + 3607 * np.arange(3000)
    zenith, bearing = sun.position(instants)
    theirs = pvlib.shading.shaded_fraction1d(
        zenith, bearing, azimuth - 90, tilt, collector_width=2, pitch=spacing
    )
    lit = (zenith < 89) & (sun.incidence(instants, tilt, azimuth) < 89)
    ours = row_shading(
        sun, instants, tilt, azimuth, Rows.model_construct(spacing=spacing, slope_length=2)
    )
    assert np.array_equal(ours[lit] > 0, theirs[lit] > 0)


@pytest.mark.parametrize(("factor", "verdict"), [(0.94, "compliant"), (0.96, "non-compliant")])
def test_a_field_at_95_percent_passes_only_below_that_factor(specimen, factor, verdict):
    report = specimen("district-field").set("tests.power.safety_factor", factor).check()
    assert report.verdict == verdict
    assert values(report.judgements[0], "power")["power_ratio"] == pytest.approx(0.95, abs=0.005)


def test_too_few_hours_decide_nothing(specimen):
    draft = specimen("district-field")
    log = draft.folder / "field.csv"
    log.write_text("".join(log.read_text().splitlines(keepends=True)[: 3 * 144]))
    assert draft.check().verdict == "incomplete"


def test_without_knowledge_of_shading_nothing_is_decided(specimen):
    assert specimen("district-field").remove("device.rows").check().verdict == "incomplete"
