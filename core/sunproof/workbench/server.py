"""The web server: its routes, and running it."""

import importlib.util
import secrets
import socket
import tempfile
import webbrowser
from collections.abc import Awaitable, Callable, Iterator
from pathlib import Path
from typing import IO, Any
from urllib.parse import quote

import uvicorn
from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import FileResponse, JSONResponse, Response, StreamingResponse
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp

from sunproof import limits
from sunproof.errors import InputError, PluginError
from sunproof.faults import describe
from sunproof.registry import installed
from sunproof.workbench import desk
from sunproof.workbench.guard import Guard
from sunproof.workbench.inbox import Inbox
from sunproof.workbench.problems import problems_of
from sunproof.workbench.requests import Question, Saving
from sunproof.workbench.worker import Worker
from sunproof.workbench.workspace import ChangedOutside, Workspace, save_text

_STATIC = Path(__file__).with_name("static")
_LARGEST_QUESTION = 4 * limits.YAML_BYTES


def run_server(folder: Path, port: int, *, open_browser: bool) -> None:
    """Serve a folder on 127.0.0.1 until Ctrl-C."""
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except (OSError, OverflowError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError.at(
            None, f"port {port} cannot be used: {reason}", "Give --port 0 to pick a free one."
        ) from None
    port = listener.getsockname()[1]
    token = secrets.token_urlsafe(24)
    address = f"http://127.0.0.1:{port}/{token}/"
    routes = Routes(Workspace(folder.resolve()))
    print(f"The workbench is at {address}\nStop it with Ctrl-C.", flush=True)
    if open_browser:
        webbrowser.open(address)
    # A log of requests would hold the token.
    settings = uvicorn.Config(
        routes.application(token, port),
        log_level="error",
        access_log=False,
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
    )
    try:
        uvicorn.Server(settings).run([listener])
    finally:
        routes.stop()


class Routes:
    """What the page can ask for."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._worker = Worker()
        self._inbox = Inbox(workspace)

    def application(self, token: str, port: int) -> ASGIApp:
        """Return the guarded application. Every address begins with the token."""
        routes = [
            Route("/api/folder", _answering(self._folder)),
            Route("/api/entries", _answering(self._entries)),
            Route("/api/stamp", _answering(self._stamp)),
            Route("/api/progress", _answering(self._progress)),
            Route("/api/report", _answering(self._report)),
            Route("/api/zip", _answering(self._zip)),
            Route("/api/new", _answering(self._new), methods=["POST"]),
            Route("/api/file", _answering(self._file), methods=["PUT"]),
            Route("/api/save", _answering(self._save), methods=["POST"]),
            Route("/api/desk/{task}", _answering(self._desk), methods=["POST"]),
            Route("/plotly.js", _plotly),
            Mount("/", StaticFiles(directory=_STATIC, html=True)),
        ]
        return Guard(Starlette(routes=[Mount(f"/{token}", routes=routes)]), token, port)

    def stop(self) -> None:
        """End the other processes."""
        self._inbox.stop()
        self._worker.stop()

    async def _folder(self, request: Request) -> Any:
        return {
            "name": self._workspace.root.name,
            "rows": await run_in_threadpool(self._inbox.rows),
            "specimens": sorted(installed().specimens),
        }

    async def _entries(self, request: Request) -> Any:
        return await run_in_threadpool(self._workspace.entries)

    async def _stamp(self, request: Request) -> Any:
        return await run_in_threadpool(self._workspace.stamp, _given(request, "path"))

    async def _progress(self, request: Request) -> Any:
        return self._worker.progress()

    async def _new(self, request: Request) -> Any:
        if specimen := request.query_params.get("specimen"):
            return self._workspace.copy_in(installed().specimens.require(specimen, None))
        return self._workspace.new_folder(_given(request, "name"))

    async def _file(self, request: Request) -> Any:
        dossier, name = _given(request, "path"), _given(request, "name")
        await self._workspace.receive(dossier, name, request.stream())
        return name

    async def _save(self, request: Request) -> Any:
        saving = Saving.model_validate_json(await _body(request))
        if saving.file == "manifest":
            target: Path | None = self._workspace.manifest_of(saving.path)
        else:
            target = self._workspace.certifier_file_of(saving.path)
        if target is None:
            raise InputError.at(
                None, "the certifier's file would lie in a dossier", "Serve the folder above it."
            )
        return vars(save_text(target, saving.text, saving.version))

    async def _desk(self, request: Request) -> Any:
        question = Question.model_validate_json(await _body(request))
        task = request.path_params["task"]
        return await self._worker.call(desk.answer, self._workspace, task, question)

    async def _report(self, request: Request) -> Response:
        name, format_ = _given(request, "path"), _given(request, "format")
        suffix, content = await self._worker.call(desk.report, self._workspace, name, format_)
        return Response(content, headers=self._download(name, suffix))

    async def _zip(self, request: Request) -> Response:
        name = _given(request, "path")
        self._workspace.manifest_of(name)  # it must be a folder
        file = tempfile.TemporaryFile()  # noqa: SIM115 (`_pieces` closes it)
        await run_in_threadpool(self._workspace.write_zip, name, file)
        return StreamingResponse(_pieces(file), headers=self._download(name, ".zip"))

    def _download(self, name: str, suffix: str) -> dict[str, str]:
        """Return the headers that make a browser save a file, and never show it."""
        file_name = quote(self._workspace.path_of(name).name.removesuffix(".zip") + suffix)
        return {
            "Content-Type": "application/octet-stream",
            "Content-Disposition": f"attachment; filename*=UTF-8''{file_name}",
        }


def _answering(
    route: Callable[[Request], Awaitable[Any]],
) -> Callable[[Request], Awaitable[Response]]:
    """Return a route that answers in JSON, and with a message whatever goes wrong."""

    async def answer(request: Request) -> Response:
        try:
            found = await route(request)
        except InputError as error:
            status = 409 if isinstance(error, ChangedOutside) else 400
            return JSONResponse({"problems": problems_of(error)}, status)
        except ValidationError:
            return _refusal("the page sent a request that cannot be read", 400)
        except OSError as error:
            return _refusal(f"the folder cannot be used: {error.strerror}", 400)
        except PluginError as error:
            return _refusal(str(error), 500)
        except Exception as error:
            return _refusal(f"Sunproof itself faulted: {describe(error)}", 500)
        return found if isinstance(found, Response) else JSONResponse(found)

    return answer


def _refusal(message: str, status: int) -> Response:
    return JSONResponse({"problems": problems_of(InputError.at(None, message))}, status)


def _given(request: Request, name: str) -> str:
    if name not in request.query_params:
        raise InputError.at(None, f"the request lacks '{name}'")
    return request.query_params[name]


async def _body(request: Request) -> bytes:
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > _LARGEST_QUESTION:
            raise InputError.at(
                None, "the request is too large", "Keep measurements in data files."
            )
    return bytes(body)


def _pieces(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        file.seek(0)
        while piece := file.read(2**20):
            yield piece


async def _plotly(request: Request) -> Response:
    """Serve the plotting script from the Python package that ships it, without importing that."""
    package = importlib.util.find_spec("plotly")
    assert package and package.origin
    script = Path(package.origin).with_name("package_data") / "plotly.min.js"
    return FileResponse(script, media_type="text/javascript")
