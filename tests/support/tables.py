"""Reading made-up data files without a dossier round them."""

import io
import zipfile
from xml.sax.saxutils import escape

from sunproof.clock import Clock
from sunproof.errors import Location
from sunproof.files.folder import Folder
from sunproof.registry import installed
from sunproof.tables.channels import Channels
from sunproof.tables.read import read_source
from sunproof.tables.spec import Log, Points

TAKES = Channels(power="W", heat="degC", rise="K", share="1", name="text", amount="any")
NOON = 1776686400.0  # 2026-04-20 12:00 UTC


def read(folder, files, *, zone="UTC", points=False, readers=None, takes=TAKES, **keys):
    """Write the files, and read them as a log whose one channel is `power`, unless keys differ."""
    files = files if isinstance(files, dict) else {"a.csv": files}
    for name, content in files.items():
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    usual = {"files": list(files), "channels": {"power": "P"}} | ({} if points else {"time": "t"})
    source = takes._bind((Points if points else Log).model_validate(usual | keys))
    return read_source(
        source,
        folder=Folder(folder),
        locate=lambda *key: Location(".".join(("dossier", *key))),
        clock=zone and Clock.named(zone),
        readers=readers or installed().table_readers,
    )


def notes(data):
    """Return all that the report says about the files."""
    return " ".join(note for file in data.files for note in file.notes)


def log(*rows):
    """Return a log of powers, from (stamp, value) pairs or from stamps."""
    pairs = [row if isinstance(row, tuple) else (row, n) for n, row in enumerate(rows)]
    return "t;P [W]\n" + "".join(f"{stamp};{value}\n" for stamp, value in pairs)


def zipped(entries):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def ods(**sheets):
    """Return an OpenDocument workbook."""

    def cell(value):
        if isinstance(value, str):
            text = f"<text:p>{escape(value)}</text:p>"
            return f'<table:table-cell office:value-type="string">{text}</table:table-cell>'
        if isinstance(value, int | float):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        return (
            f'<table:table-cell office:value-type="date" office:date-value="{value.isoformat()}"/>'
        )

    body = "".join(
        f'<table:table table:name="{name}">'
        + "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
        + "</table:table>"
        for name, rows in sheets.items()
    )
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": f"<office:document-content>{body}</office:document-content>",
        }
    )
