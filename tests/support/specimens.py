"""The specimens that comply, for tests that go through them all."""

import pytest

from sunproof.registry import installed

NOT_COMPLIANT = {
    "bare-plate-1980",
    "collector-b-1983",
    "flat-plate-faulty",
    "round-robin",
    "rubber-hoses-1981",
    "rubber-seals-fogging",
    "rubber-seals-outgassing",
}
compliant = pytest.mark.parametrize("name", sorted(installed().specimens.keys() - NOT_COMPLIANT))


def sources(manifest):
    """Yield each test that has a log or points, the key that holds them, and its content."""
    for test, entry in manifest["tests"].items():
        for kind in {"log", "points"} & entry.keys():
            yield test, kind, entry[kind]
