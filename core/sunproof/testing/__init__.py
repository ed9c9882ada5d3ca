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

__all__ = [
    "Draft",
    "assert_method",
    "assert_plugin",
    "assert_result",
    "assert_ruleset",
    "assert_specimen",
    "specimen",
]
