"""What the page sends."""

from typing import Any, Literal

from pydantic import Field

from sunproof.documents.fields import Model

TextFile = Literal["manifest", "certifier"]


class Edit(Model):
    """One change to a file that has not been saved."""

    file: TextFile = "manifest"
    key: tuple[str | int, ...] = Field(min_length=1)
    value: Any = None
    """Text, or lists and sections of text. None removes the key."""
    confirms: bool = False
    """If set, the value stays, and is no longer marked as a guess."""


class Question(Model):
    """A dossier as it stands on the page, and what is asked about it."""

    path: str
    manifest: str = ""
    certifier: str = ""
    edits: tuple[Edit, ...] = ()
    ruleset: str | None = None
    """For a first draft."""
    test: str | None = None
    log: int = 0
    """Which of the dossier's logs, in the order in which they were listed."""
    span: tuple[float, float] | None = None
    """The visible stretch of time, in milliseconds on the dossier's clock."""
    pixels: int = Field(default=1000, ge=10, le=4000)
    finding: tuple[int, int] | None = None
    """The number of a judgement, and of a finding in it."""
    other: str | None = None
    """The dossier to compare with."""


class Saving(Model):
    """A file to write, and the version of it that the page last read."""

    path: str
    file: TextFile
    text: str
    version: str
