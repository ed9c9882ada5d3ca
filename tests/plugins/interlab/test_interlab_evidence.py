"""Laboratories that copy, slip or drop out are doubted, and honest ones are not."""

import shutil

import numpy as np
import pandas as pd
import pytest

from sunproof_plugins import bundled
from sunproof_plugins.interlab.result_checks import coincidences, stray_results
from sunproof_plugins.interlab.statistics import precision


def doubts(draft, file=None, change=None):
    if file:
        change(pd.read_csv(draft.folder / file)).to_csv(draft.folder / file, index=False)
    return {doubt.rule: doubt for doubt in draft.check().doubts}


@pytest.mark.parametrize("touch_up", [0, 0.002])
def test_a_laboratory_that_copies_another_is_named_even_with_other_efficiencies(specimen, touch_up):
    def with_copy(points):
        own = points[points.laboratory == "L"]
        return pd.concat([points, own.assign(laboratory="Z", efficiency=own.efficiency + touch_up)])

    doubt = doubts(specimen("round-robin-agreed"), "points.csv", with_copy)[
        "laboratories-independent"
    ]
    assert (doubt.item, doubt.detail) == ("Z", "L has them too.")


def test_a_laboratory_without_a_readable_result_does_not_vanish(specimen):
    def blanked(points):
        return points.assign(efficiency=points.efficiency.mask(points.laboratory == "M"))

    found = doubts(specimen("round-robin-agreed"), "points.csv", blanked)
    assert "M" in found["every-laboratory-counts"].detail


def test_a_doubt_in_a_laboratorys_own_dossier_counts(specimen):
    draft = specimen("round-robin-agreed").set("tests.round-robin.dossiers", {"Z": "own"})
    own = shutil.copytree(bundled("specimens", "collector") / "flat-plate", draft.folder / "own")
    assert not doubts(draft)
    manifest = own / "dossier.yaml"
    manifest.write_text(manifest.read_text().replace("calibrated: 2026", "calibrated: 2126"))
    assert doubts(draft)["dates-past"].test == "round-robin"


def test_a_model_of_another_collector_is_doubted(specimen):
    draft = specimen("round-robin-agreed").set("tests.model.collector.emittance", 0.95)
    assert "model-of-the-round-robin" in doubts(draft)


@pytest.mark.parametrize("factor", [10, 0.1, -1])
def test_one_result_with_a_gross_slip_is_doubted(specimen, factor):
    def slipped(results):
        results.loc[4, "absorptance"] *= factor
        return results

    assert (
        doubts(specimen("precision-study"), "results.csv", slipped)["no-stray-result"].item == "B"
    )


def test_laboratories_that_all_give_one_figure_are_doubted(specimen):
    found = doubts(specimen("precision-study"), "results.csv", lambda r: r.assign(absorptance=0.95))
    assert "results-vary" in found


def test_finely_rounded_results_that_another_laboratory_has_too_are_doubted(specimen):
    def with_copy(results):
        results["absorptance"] += np.random.default_rng(1).normal(0, 1e-3, len(results)).round(5)
        return pd.concat([results, results[:3].assign(laboratory="Z")])

    assert (
        doubts(specimen("precision-study"), "results.csv", with_copy)["results-independent"].item
        == "Z"
    )


@pytest.mark.parametrize("digits", [2, 3, 4])
def test_honest_studies_are_not_doubted_however_they_round(digits):
    random = np.random.default_rng(691)
    for _ in range(100):
        cells = (0.9 + random.normal(0, 0.004, (8, 1)) + random.normal(0, 0.003, (8, 3))).round(
            digits
        )
        chances, _ = coincidences(dict(enumerate(cells)), precision(cells).repeatability)
        distances, shares = stray_results(cells)
        assert not (chances < 0.002).any()
        assert not ((distances > 20) & (shares > 0.5)).any()
