"""A reader who follows a page of the manual in a terminal, from top to bottom and offline.

Block            What the reader does
sh               Runs each line. It must exit with 0, or as its comment says: "# exits with 1"
text             Finds this in the output of the last `sh` block; "…" stands for what is left out
any, with title  Saves it as that file; with `continued`, adds it to the file
diff, with title Replaces the file's `-` lines with the `+` lines that follow them
"""

import contextlib
import http.client
import os
import re
import shutil
import signal
import subprocess
import sysconfig
import threading
import venv
from pathlib import Path

LIBRARIES = Path(sysconfig.get_path("purelib"))
PATIENCE = 600  # s, for one command on a busy machine
OFFLINE = {
    "PIP_CONFIG_FILE": os.devnull,
    "PIP_NO_INDEX": "1",
    "PIP_NO_BUILD_ISOLATION": "0",  # pip takes the value for "build isolation"
    "PIP_DISABLE_PIP_VERSION_CHECK": "1",
    "PIP_ROOT_USER_ACTION": "ignore",
}


def environment(home, *, with_sunproof):
    """Return the variables of a shell with a Python of its own, which pip may install into.

    It has the libraries of the Python that runs the tests, so pip finds each dependency satisfied.
    """
    venv.create(home / "python", symlinks=True)
    programs = home / "python/bin"
    inherited = {k: v for k, v in os.environ.items() if not k.startswith(("PIP_", "PYTEST_"))}
    others = [path for path in os.get_exec_path() if not Path(path, "sunproof").exists()]
    variables = inherited | OFFLINE
    variables["PATH"] = os.pathsep.join([str(programs), *others])
    variables["COLUMNS"] = "80"
    variables["BROWSER"] = "true"
    variables["MAKEFLAGS"] = "--dry-run"  # "make test" would run this test again
    if with_sunproof:
        (own,) = home.glob("python/lib/*/site-packages")
        (own / "tests.pth").write_text(f"import site; site.addsitedir({str(LIBRARIES)!r})")
        (programs / "sunproof").write_text('#!/bin/sh\nexec python -m sunproof "$@"\n')
        (programs / "sunproof").chmod(0o755)
    else:
        (home / "libraries").mkdir()
        for library in LIBRARIES.iterdir():
            if "sunproof" not in library.name:
                (home / "libraries" / library.name).symlink_to(library)
        variables["PYTHONPATH"] = str(home / "libraries")
    return variables


class Terminal:
    """Keeps the folder and the variables from one command to the next."""

    def __init__(self, folder, variables, state):
        self.variables = variables | {"PWD": str(folder)}
        self.state = state
        self.output = ""

    @property
    def folder(self):
        return Path(self.variables["PWD"])

    def follow(self, example):
        if example.language == "sh":
            lines = example.text.replace("\\\n", " ").splitlines()
            self.output = "".join(self.run(line, example.place) for line in lines if line)
        elif example.language == "text":
            assert_quoted(example.text, self.output, example.place)
        elif example.language == "diff":
            self.edit(self.folder / example.file, example.text)
        elif example.file:
            path = self.folder / example.file
            path.parent.mkdir(parents=True, exist_ok=True)
            before = path.read_text("utf-8") + "\n\n" if example.continued else ""
            path.write_text(before + example.text, encoding="utf-8")

    def edit(self, path, diff):
        lines = path.read_text("utf-8").splitlines()
        place = len(lines)
        for change in diff.splitlines():
            if change.startswith("+"):
                lines.insert(place, change[1:])
                place += 1
                continue
            bare = [line.split(" #")[0].rstrip() for line in lines]
            assert bare.count(change[1:]) == 1, f"{path.name} should have once: {change[1:]}"
            place = bare.index(change[1:])
            if change.startswith("-"):
                del lines[place]
            else:
                place += 1
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")

    def run(self, line, place):
        command, _, comment = line.partition(" #")
        if command.startswith("sunproof serve"):
            return self.serve(command)
        if "--watch" in command:
            return self.watch(command)
        script = f'{command}\nstatus=$?; env -0 > "{self.state}"; exit $status'
        with self.started(script) as process:
            output = process.stdout.read()
            status = process.wait()
        stated = re.search(r"exits with (\d)", comment)
        assert status == (int(stated[1]) if stated else 0), f"{place}: {line}\n{output}"
        assert "does not provide the extra" not in output, f"{place}: {line}\n{output}"
        entries = self.state.read_text("utf-8").split("\0")
        self.variables = dict(entry.split("=", 1) for entry in entries if entry)
        return output

    def serve(self, command):
        """Start the workbench, fetch its page with all that this loads, and stop it."""
        free_port = "" if "--port" in command else " --port 0"
        with self.started(f"exec {command}{free_port}") as process:
            output = read_until(process, "127.0.0.1")
            port, token = re.search(r"127.0.0.1:(\d+)/(\S+)/", output).groups()
            wanted = ["", *re.findall(r'(?:src|href)="([\w./-]+)"', fetch(port, f"/{token}/"))]
            assert any(name.endswith(".js") for name in wanted)
            for name in wanted:
                text = fetch(port, f"/{token}/{name}")
                modules = re.findall(r'from "\./([\w.-]+)"', text)
                beside = {str(Path(name).with_name(module)) for module in modules}
                wanted.extend(beside - set(wanted))
            return output + interrupt(process)

    def watch(self, command):
        """Wait for a verdict, change the dossier, wait for the next, and stop."""
        manifest = self.folder / command.split()[2] / "dossier.yaml"
        with self.started(f"exec {command}") as process:
            output = read_until(process, "Ctrl-C")
            original = manifest.read_text("utf-8")
            manifest.write_text(original.replace("title: ", "title: Changed ", 1), "utf-8")
            output += read_until(process, "Changed") + interrupt(process)
        manifest.write_text(original, "utf-8")
        return output

    @contextlib.contextmanager
    def started(self, script):
        def stop():
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)

        with subprocess.Popen(
            [shutil.which("bash"), "-c", script],
            cwd=self.folder,
            env=self.variables,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            start_new_session=True,
            # A job in the background inherits a deaf ear for Ctrl-C; a reader's terminal has none.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as process:
            deadline = threading.Timer(PATIENCE, stop)
            deadline.start()
            try:
                yield process
            finally:
                deadline.cancel()
                stop()


def read_until(process, words):
    output = ""
    while words not in output:
        line = process.stdout.readline()
        assert line, f"It ended before it printed '{words}':\n{output}"
        output += line
    return output


def interrupt(process):
    process.send_signal(signal.SIGINT)
    output = process.stdout.read()
    assert process.wait() in (0, 130) and "Traceback" not in output, output
    return output


def fetch(port, path):
    with contextlib.closing(http.client.HTTPConnection("127.0.0.1", port, PATIENCE)) as line:
        line.request("GET", path)
        response = line.getresponse()
        assert response.status == 200, path
        return response.read().decode()


def assert_quoted(quote, output, place):
    """Assert that the output has each piece of the quote, in order, however its lines break."""
    rest = " ".join(output.split())
    for piece in quote.split("…"):
        words = " ".join(piece.split())
        assert words in rest, f"{place} quotes:\n{piece}\nbut the output is:\n{output}"
        rest = rest[rest.index(words) + len(words) :]
