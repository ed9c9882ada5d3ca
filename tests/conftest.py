import shutil

import pytest
from hypothesis import HealthCheck, settings

from sunproof.testing import specimen

__all__ = ["specimen"]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        own = playwright.chromium.executable_path
        found = next(
            filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", own))),
            None,
        )
        if found is None:
            pytest.skip("Chromium is not installed; run 'make browser'")
        yield playwright.chromium.launch(executable_path=found)
