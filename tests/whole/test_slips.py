"""A sample of gross slips in every compliant specimen. `benchmarks/slips.py` makes them all."""

from sunproof.registry import installed
from sunproof.testing import assert_slips_noticed
from support.slips import EXCUSED
from support.specimens import compliant


@compliant
def test_no_gross_slip_complies_with_a_headline_result_far_off(name):
    assert_slips_noticed(name, excused=EXCUSED.get(name), sample=10)


def test_each_excuse_is_for_a_specimen_and_gives_a_reason():
    assert EXCUSED.keys() <= installed().specimens.keys()
    assert all(len(reason) > 15 for reasons in EXCUSED.values() for reason in reasons.values())
