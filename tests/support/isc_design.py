"""Designs of integral storage collectors, for tests."""

import numpy as np
import yaml
from hypothesis import strategies as st

from sunproof_plugins import bundled
from sunproof_plugins.isc.design.entry import Design
from sunproof_plugins.isc.design.network import Surroundings

SPECIMEN = bundled("specimens", "isc") / "collector-b-design"
STAND_INS = yaml.load((SPECIMEN / "dossier.yaml").read_bytes(), yaml.BaseLoader)["tests"]["design"][
    "design"
]
B = Design.model_validate(STAND_INS)
GLASS = B.covers[-1]


def profile(*points):
    return [{"across": across, "height": height} for across, height in points]


def design(tank=(), reflector=(), covers=None):
    """Return collector B with some keys changed."""
    return Design.model_validate(
        {
            "tank": STAND_INS["tank"] | dict(tank),
            "reflector": STAND_INS["reflector"] | dict(reflector),
            "covers": covers or STAND_INS["covers"],
        }
    )


def box(clearance):
    """Return B's tank in a plain box, with this room [m] below and above it."""
    depth = 0.3556 + 2 * clearance
    corners = profile((-0.454, depth), (-0.454, 0), (0.454, 0), (0.454, depth))
    return design({"clearance": clearance}, {"profile": corners})


def surroundings(ambient, sky, wind, tilt=45.0):
    return Surroundings(*np.array([[ambient + 273.15], [sky + 273.15], [wind]]), tilt)


@st.composite
def designs(draw):
    """Troughs and arcs, with the tank off centre, under one to five unlike covers."""
    covers = [
        {
            "refractive_index": draw(st.floats(1.2, 1.7)),
            "extinction": draw(st.floats(0, 0.3)),
            "emittance": (emittance := draw(st.floats(0.1, 0.95))),
            "infrared_transmittance": draw(st.floats(0, 1)) * (1 - emittance),
            "gap": draw(st.floats(0.005, 0.1)) if number else None,
        }
        for number in range(draw(st.integers(1, 5)))
    ]
    tank = {
        "diameter": 0.2,
        "clearance": 0.1,
        "across": draw(st.floats(-0.1, 0.1)),
        "absorptance": draw(st.floats(0.5, 1)),
        "emittance": draw(st.floats(0.03, 1)),
    }
    depth = draw(st.floats(0.31, 0.6))
    floor = draw(st.floats(0.2, 0.6))
    shapes = [
        {"profile": None, "arc": {"width": 0.9, "depth": depth}},
        {"profile": profile((-0.45, depth), (-0.3, 0), (floor, 0), (0.45, depth))},
    ]
    reflector = draw(st.sampled_from(shapes)) | {
        "reflectance": draw(st.floats(0.05, 0.98)),
        "emittance": draw(st.floats(0.03, 1)),
        "back_conductance": draw(st.floats(0.1, 30)),
    }
    return design(tank, reflector, covers)
