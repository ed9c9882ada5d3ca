import pytest

from sunproof_plugins.materials.properties.defects import Remark

DEFECTS = ["blister", "crack", "leak", "split"]


@pytest.mark.parametrize(
    ("name", "text", "adverse"),
    [
        ("appearance", "Blistered at the edges", True),
        ("appearance", "No cracks, but split along the seam", True),
        ("appearance", "cracked, no blisters", True),
        ("appearance", "No cracks, blisters or splits", False),
        ("appearance", "No cracks, blisters and splits", False),
        ("appearance", "No cracks, surface blisters, or splits at the seam", False),
        ("appearance", "No cracks, no blisters", False),
        ("appearance", "No cracks, discolouration, leaks were seen", False),
        ("appearance", "No cracks, heavy blistering", True),
        ("appearance", "No cracks, blistered", True),
        ("appearance", "No change of colour, split along the seam", True),
        ("appearance", "Crack-free and without blisters", False),
        ("appearance", "Leak-tight, and crack resistant", False),
        ("appearance", "Slightly grey", False),
        ("leakage", "true", True),
        ("blister_count", "3", True),
        ("blister_size", "0.5 mm", True),
        ("blister_count", "0", False),
        ("leakage", "None seen", False),
    ],
)
def test_a_remark_reports_a_defect_unless_it_denies_it(name, text, adverse):
    assert Remark("", name, text, known=False).reports(DEFECTS) == adverse
