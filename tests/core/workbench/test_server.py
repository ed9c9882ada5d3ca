"""The guards and the files, against a server of our own."""

import io
import json
import os
import time
import zipfile

import psutil
import pytest

from sunproof.cli import main
from support.workbench import serving


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    outer = tmp_path_factory.mktemp("outer")
    (outer / "secret.csv").write_text("a,b\n1,2\n")
    (outer / "served").mkdir()
    with serving(outer / "served") as served:
        served.copy("labelled-tank", "tank")
        yield served


def message(response):
    return json.loads(response.content)["problems"][0]["message"]


def zipped(**files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def test_it_listens_on_the_loopback_address_alone(served):
    sockets = served.process.net_connections()
    assert {own.laddr.ip for own in sockets if own.status == psutil.CONN_LISTEN} == {"127.0.0.1"}


@pytest.mark.parametrize("path", ["/", "/api/folder", "/wrong/api/folder", "/main.js", "/%C3%A9/"])
def test_nothing_is_served_without_the_token(served, path):
    assert served.request("GET", path).status == 403


@pytest.mark.parametrize(
    "headers",
    [{"Host": "example.org"}, {"Origin": "http://example.org"}, {"Origin": "null"}],
    ids=str,
)
def test_another_host_or_origin_is_refused(served, headers):
    assert served.api("new", {}, headers=headers, name="intruder").status == 403
    assert not (served.folder / "intruder").exists()


def test_the_page_may_run_only_its_own_scripts(served):
    page = served.request("GET", f"/{served.token}/")
    policy = page.getheader("Content-Security-Policy").split("; ")
    assert {"default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy)
    assert (page.status, page.getheader("X-Content-Type-Options")) == (200, "nosniff")


def test_no_name_or_link_leads_out_of_the_folder(served):
    (served.folder / "link").symlink_to(served.folder.parent)
    for path in ("..", "tank/../..", str(served.folder.parent), "link", "..\\.."):
        saving = {"path": path, "file": "manifest", "text": "x", "version": ""}
        responses = (
            served.api("desk/files", {"path": path}),
            served.api("zip", path=path),
            served.api("save", saving),
            served.api("file", b"x", "PUT", path=path, name="x.csv"),
        )
        assert all("leads outside" in message(response) for response in responses)
    (served.folder / "link").unlink()
    assert sorted(path.name for path in served.folder.parent.iterdir()) == ["secret.csv", "served"]
    assert served.request("GET", f"/{served.token}/../server.py").status == 404


def test_a_link_in_a_dossier_is_neither_shown_nor_zipped(served):
    folder = served.copy("labelled-tank", "linked")
    (folder / "log.csv").symlink_to(served.folder.parent / "secret.csv")
    assert [file["name"] for file in served.ask("files", "linked")] == ["dossier.yaml"]
    archive = zipfile.ZipFile(io.BytesIO(served.api("zip", path="linked").content))
    assert archive.namelist() == ["linked/dossier.yaml"]


def test_a_ruleset_for_a_draft_is_never_a_path(served):
    answer = served.ask("draft", "tank", ruleset="../../rules.yaml")
    assert "is not a known ruleset" in answer["problems"][0]["message"]


def test_an_upload_replaces_nothing_and_obeys_the_limits_of_archives(served):
    name = json.loads(served.api("new", {}, name="tank").content)
    assert name == "tank-2"

    def put(file, content):
        return served.api("file", content, "PUT", path=name, name=file)

    assert put("all.zip", zipped(**{"tank/logs/a.csv": "a\n1\n"})).status == 200
    assert "already" in message(put("logs/a.csv", b"other"))
    assert "cannot be put there" in message(
        served.api("file", b"", "PUT", path=".", name="certifier-files/x")
    )
    assert "leads outside" in message(put("bad.zip", zipped(**{"../x.csv": "1"})))
    assert "times its size" in message(put("bomb.zip", zipped(**{"x.csv": "0" * 2**25})))
    files = [path for path in (served.folder / name).rglob("*") if path.is_file()]
    assert [(path.name, path.read_text()) for path in files] == [("a.csv", "a\n1\n")]


def test_a_file_changes_only_on_save_and_its_earlier_version_stays(served):
    manifest = served.copy("labelled-tank", "edited") / "dossier.yaml"
    original = b"# Ours\r\n" + manifest.read_bytes().replace(b"\n", b"\r\n")
    manifest.write_bytes(original)
    disk = served.ask("open", "edited")["manifest"]
    edits = [{"key": ["title"], "value": "New"}]
    checked = served.ask("check", "edited", manifest=disk["text"], edits=edits)
    assert (checked["summary"]["title"], manifest.read_bytes()) == ("New", original)

    saving = {"path": "edited", "file": "manifest", "text": checked["manifest"]}
    assert served.api("save", saving | {"version": disk["version"]}).status == 200
    assert manifest.read_bytes().startswith(b"# Ours\r\n")
    assert manifest.with_name("dossier.yaml.1.bak").read_bytes() == original

    stale = served.api("save", saving | {"text": "lost", "version": disk["version"]})
    assert (stale.status, b"lost" in manifest.read_bytes()) == (409, False)


def test_a_changed_file_is_read_again_even_with_its_size_and_date_kept(served):
    log = served.copy("flat-plate", "changing") / "efficiency.csv"
    time.sleep(2.1)  # only a file that has settled is kept
    assert served.ask("check", "changing")["summary"]["verdict"] == "COMPLIANT"
    stamp, before = served.api("stamp", path="changing").content, log.stat()
    log.write_text(log.read_text().replace(",0.03", ",0.93"))
    os.utime(log, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert served.api("stamp", path="changing").content != stamp
    assert served.ask("check", "changing")["summary"]["verdict"] != "COMPLIANT"


def test_the_page_outlives_its_worker(served):
    served.ask("open", "tank")
    for child in served.process.children():
        if "spawn_main" in " ".join(child.cmdline()):
            child.kill()
    assert "stopped" in served.ask("check", "tank")["problems"][0]["message"]
    assert served.ask("check", "tank")["summary"]["verdict"] == "COMPLIANT"


def test_a_request_that_makes_no_sense_gets_a_message(served):
    assert "cannot be read" in message(served.api("desk/check", "not JSON"))
    assert "is not a task" in message(served.api("desk/eval", {"path": "tank"}))


def test_without_its_extra_the_command_says_what_to_install(monkeypatch, capsys):
    monkeypatch.setattr("sunproof.cli.serve._NEEDED", ("no_such_package",))
    assert main(["serve"]) == 2
    assert '".[web]"' in capsys.readouterr().err


def test_a_port_in_use_is_named(served, capsys):
    assert main(["serve", str(served.folder), "--port", str(served.port), "--no-browser"]) == 2
    assert "--port 0" in capsys.readouterr().err


def test_a_zip_opens_again_after_a_broken_one(served):
    manifest = (served.folder / "tank/dossier.yaml").read_text("utf-8")
    (served.folder / "whole.zip").write_bytes(zipped(**{"dossier.yaml": manifest}))
    (served.folder / "broken.zip").write_bytes(b"no zip")
    assert served.ask("open", "whole.zip")["manifest"]["text"] == manifest
    assert served.ask("open", "broken.zip")["problems"]
    assert served.ask("open", "whole.zip")["manifest"]["text"] == manifest
