"""Installing a plugin offline, into a folder of its own."""

import os
import subprocess
import sys


def python(*arguments, path=None, cwd=None, **variables):
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "1", **variables}
    if path:
        environment["PYTHONPATH"] = os.pathsep.join(
            filter(None, [str(path), os.getenv("PYTHONPATH")])
        )
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, cwd=cwd, env=environment)


def install(project, target):
    offline = ("--no-index", "--no-build-isolation", "--no-deps", "--disable-pip-version-check")
    done = python("-m", "pip", "install", *offline, "--target", target, project)
    assert done.returncode == 0, done.stderr
    return target
