"""A workbench of our own on the loopback address, and requests to it."""

import contextlib
import http.client
import json
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlencode

import psutil

from sunproof.registry import installed


@dataclass(frozen=True)
class Served:
    folder: Path
    port: int
    token: str
    process: psutil.Process

    @property
    def address(self):
        return f"http://127.0.0.1:{self.port}/{self.token}/"

    def request(self, method, path, body=None, headers=()):
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.port, 300)) as line:
            line.request(method, path, body, dict(headers))
            response = line.getresponse()
            response.content = response.read()
        return response

    def api(self, route, body=None, method=None, headers=(), **query):
        method = method or ("GET" if body is None else "POST")
        body = json.dumps(body) if isinstance(body, dict) else body
        return self.request(method, f"/{self.token}/api/{route}?{urlencode(query)}", body, headers)

    def ask(self, task, path, **question):
        if "manifest" not in question and (self.folder / path / "dossier.yaml").exists():
            question["manifest"] = (self.folder / path / "dossier.yaml").read_text("utf-8")
        return json.loads(self.api(f"desk/{task}", {"path": path, **question}).content)

    def copy(self, specimen, name):
        shutil.copytree(installed().specimens[specimen], self.folder / name)
        return self.folder / name


@contextlib.contextmanager
def serving(folder):
    command = [sys.executable, "-m", "sunproof", "serve", folder, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        server = psutil.Process(process.pid)
        try:
            port, token = re.search(r"127.0.0.1:(\d+)/(.+)/", process.stdout.readline()).groups()
            yield Served(folder, int(port), token, server)
        finally:
            for own in (server, *server.children(recursive=True)):
                with contextlib.suppress(psutil.NoSuchProcess):
                    own.kill()
