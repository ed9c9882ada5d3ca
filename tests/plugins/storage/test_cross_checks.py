"""A store's tests, set against each other and against its parts."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sunproof.testing import Draft
from sunproof_plugins.numerics import turning_points

BEST_FIRST = ["compliant", "incomplete", "non-compliant"]


def doubts(draft):
    return {doubt.rule: doubt for doubt in draft.check(advisories=False).doubts}


@pytest.mark.parametrize(("share", "doubted"), [(0.25, True), (0.6, False)])
def test_the_time_before_the_steps_reveals_a_flattered_heat_loss(
    specimen, edit_log, share, doubted
):
    def flatter(log):
        log["temperature_drop"] *= share
        log["outlet_temperature"] = (log.inlet_temperature - log.temperature_drop).round(2)

    draft = edit_log(specimen("water-tank"), "heat-loss", flatter)
    assert ("steps-bear-out-loss" in doubts(draft)) == doubted


def test_a_small_step_scaled_from_a_large_one_is_doubted(specimen, edit_log):
    draft = specimen("water-tank")
    large = pd.read_csv(draft.folder / "charge-2h-16k.csv")

    def scale(log):
        for name in ("inlet_temperature", "outlet_temperature"):
            log[name] = (40 + (large[f"{name} [degC]"] - 40) / 2).round(2)
        log["temperature_drop"] = large["temperature_drop [K]"] / 2
        log["ambient_temperature"] = large["ambient_temperature [degC]"]

    doubt = doubts(edit_log(draft, "charge-2h-8k", scale))["log-not-derived"]
    assert doubt.test == "charge-2h-8k"
    assert "'charge-2h-16k'" in doubt.detail


def test_water_above_its_boiling_point_is_doubted(specimen, edit_log):
    def heat(log):
        log[["inlet_temperature", "outlet_temperature"]] += 100

    assert "water-stays-liquid" in doubts(edit_log(specimen("water-tank"), "charge-2h-8k", heat))


@pytest.mark.parametrize(
    ("name", "key", "value", "rule"),
    [
        ("water-tank", "device.volume", "0.2 m3", "parts-fit-volume"),
        ("water-tank", "device.mass", "3600 kg", "mass-suits-parts"),
        ("latent-store", "tests.cycling.cycle_time", "2 min", "cycle-takes-time"),
    ],
)
def test_a_figure_that_does_not_suit_the_store_is_doubted(specimen, name, key, value, rule):
    assert set(doubts(specimen(name).set(key, value))) == {rule}


def test_a_record_turns_only_where_it_changes_direction():
    assert turning_points(np.array([1, 2, 2, np.nan, 3, 2, 2, 4])) == 2


@settings(max_examples=8)
@given(
    own_last=st.sampled_from([113.5, 109, 100]),
    added=st.lists(st.integers(60, 107), min_size=1, max_size=3),
    as_new_test=st.booleans(),
)
def test_adding_a_poor_capacity_never_improves_the_verdict(
    tmp_path_factory, own_last, added, as_new_test
):
    draft = Draft("latent-store", tmp_path_factory.mktemp("adverse") / "dossier")
    draft.set("tests.cycling.capacities.2.capacity", f"{own_last} MJ")
    before = draft.check().verdict
    own = draft.manifest["tests"]["cycling"]["capacities"]
    poor = [{"cycle": 150 + 50 * n, "capacity": f"{heat} MJ"} for n, heat in enumerate(added)]
    if as_new_test:
        draft.set("tests.again", {"method": "latent-cycling", "capacities": [own[0], *poor]})
    else:
        draft.set("tests.cycling.capacities", [*own, *poor])
    after = draft.check().verdict
    assert after != "compliant"
    assert BEST_FIRST.index(after) >= BEST_FIRST.index(before)
