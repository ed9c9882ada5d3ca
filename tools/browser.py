"""Install Chromium for the tests of the HTML report, unless the machine has one."""

import shutil
import subprocess
import sys

if not any(map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))):
    command = [sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"]
    if subprocess.run(command, check=False).returncode:
        print("Chromium could not be installed, so the browser tests will be skipped.")
