"""The flat-plate model beyond two covers, against closed forms."""

import numpy as np
import pytest
import yaml

from sunproof_plugins import bundled
from sunproof_plugins.interlab.covers import Glazing
from sunproof_plugins.interlab.flat_plate import OperatingConditions, performance
from sunproof_plugins.interlab.plate_design import FlatPlate

DOSSIER = bundled("specimens", "interlab") / "tn975-collector-2/dossier.yaml"
DESIGN = yaml.safe_load(DOSSIER.read_text())["tests"]["model"]["collector"]
WEATHER = {"irradiance": 1000, "ambient_temperature": 20, "diffuse_fraction": 0, "tilt": 45}


def plate(covers, **changes):
    return FlatPlate.model_validate(DESIGN | {"gaps": ["19 mm"] * covers} | changes)


def hot(collector):
    conditions = OperatingConditions(**WEATHER, wind_speed=3, incidence_angle=0, flow=0.02)
    return performance(collector, conditions, 0.08)


@pytest.mark.parametrize("covers", [1, 2, 3, 6])
def test_clear_covers_transmit_what_stokes_found_for_a_pile_of_plates(covers):
    surface = (0.5 / 2.5) ** 2
    transmittance, reflectance = Glazing(1.5, 0).stack(covers, 0)
    assert transmittance == pytest.approx((1 - surface) / (1 + (2 * covers - 1) * surface))
    assert transmittance + reflectance == pytest.approx(1)


@pytest.mark.parametrize("covers", [1, 2, 4])
def test_evacuated_covers_are_radiation_shields(covers):
    # A gale holds the outer cover at 20 °C, and a torrent the absorber at 120 °C.
    ideal = {"plate_conductivity": "1e9 W/(m K)", "hydraulic_diameter": "1e-9 m"}
    ideal |= {"cover_infrared_transmittance": "0", "evacuated_gaps": list(range(1, covers + 1))}
    conditions = OperatingConditions(**WEATHER, wind_speed=1e7, incidence_angle=0, flow=1e4)
    found = performance(plate(covers, **ideal), conditions, 0.1)
    shields = (1 / 0.12 + 1 / 0.88 - 1) + (covers - 1) * (2 / 0.88 - 1)
    top = 5.670374e-8 * (393.15**4 - 293.15**4) / shields / 100
    assert found.loss_coefficient == pytest.approx(top + 0.045 / 0.0762 + 0.90, rel=1e-4)


def test_each_further_cover_takes_light_and_saves_heat():
    found = [hot(plate(covers)) for covers in range(1, 6)]
    assert (np.diff([one.transmittance_absorptance for one in found]) < 0).all()
    assert (np.diff([one.loss_coefficient for one in found]) < 0).all()


def test_a_vacuum_saves_most_next_to_a_selective_absorber():
    inner, outer = (hot(plate(2, evacuated_gaps=[gap])).efficiency for gap in (1, 2))
    assert inner > outer > hot(plate(2)).efficiency


def test_a_gap_that_is_not_there_cannot_be_evacuated():
    with pytest.raises(ValueError, match="from 1 to 2"):
        plate(2, evacuated_gaps=[3])
