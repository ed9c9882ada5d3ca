import pytest

from sunproof.units.common import COMMON
from sunproof.units.scales import defined, scale_of


@pytest.mark.parametrize("symbol", COMMON)
def test_a_common_symbol_means_what_the_definitions_say(symbol):
    quick, authority = scale_of(symbol), defined(symbol)
    assert quick.dimension.powers == authority.dimension.powers
    assert quick.factor == pytest.approx(authority.factor, rel=1e-14)
