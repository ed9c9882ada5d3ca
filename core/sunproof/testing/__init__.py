"""Fixtures and contract checks for any plugin. They need pytest.

For the fixture `specimen`, write `pytest_plugins = ["sunproof.testing"]`. PYTEST_DONT_REWRITE
"""

from sunproof.testing.contracts import (
    assert_method,
    assert_plugin,
    assert_result,
    assert_ruleset,
    assert_specimen,
)
from sunproof.testing.drafts import Draft, specimen
from sunproof.testing.slips import SlipTrial, assert_slips_noticed, try_slips

__all__ = [
    "Draft",
    "SlipTrial",
    "assert_method",
    "assert_plugin",
    "assert_result",
    "assert_ruleset",
    "assert_slips_noticed",
    "assert_specimen",
    "specimen",
    "try_slips",
]
