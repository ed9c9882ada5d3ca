"""Install Chromium for the tests of the HTML report, unless the machine has one."""

import os
import shutil
import subprocess
import sys


def succeeds(*command: str) -> bool:
    quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    return not subprocess.run(command, check=False, env=quiet, stdout=subprocess.DEVNULL).returncode


def found() -> bool:
    return any(map(shutil.which, ("chromium", "chromium-browser", "google-chrome")))


def from_debian() -> bool:
    """Take the system's package, as a container's root may: it brings the libraries too."""
    return (
        shutil.which("apt-get") is not None
        and os.geteuid() == 0
        and succeeds("apt-get", "update")
        and succeeds("apt-get", "install", "--yes", "--no-install-recommends", "chromium")
        and found()
    )


def from_playwright() -> bool:
    return succeeds(sys.executable, "-m", "playwright", "install", "--no-shell", "chromium")


if not (found() or from_debian() or from_playwright()):
    print("Chromium could not be installed, so the browser tests will be skipped.")
