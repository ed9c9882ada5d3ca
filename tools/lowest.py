"""Test Sunproof with the lowest version of each dependency that `pyproject.toml` allows.

    python tools/lowest.py [PYTEST ARGUMENTS]

It builds its own environment in `build/lowest`. Use Python 3.11, for which all have wheels.
"""

import re
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / "build" / "lowest"
PYTHON = ENVIRONMENT / ("Scripts" if sys.platform == "win32" else "bin") / "python"


def lowest_versions() -> list[str]:
    """Return each requirement of the product and its extras, pinned to its lower bound."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = [needs for extra, needs in project["optional-dependencies"].items() if extra != "dev"]
    requirements = [*project["dependencies"], *(need for needs in extras for need in needs)]
    return [re.sub(r">=([\d.]+).*", r"==\1", need) for need in requirements if ">=" in need]


def main() -> int:
    venv.create(ENVIRONMENT, with_pip=True)
    install = [PYTHON, "-m", "pip", "install", "--quiet", "--editable", f"{ROOT}[dev]"]
    subprocess.run([*install, *lowest_versions()], check=True)
    return subprocess.run([PYTHON, "-m", "pytest", *sys.argv[1:]], cwd=ROOT).returncode


if __name__ == "__main__":
    sys.exit(main())
