"""The certifier's file: assessor, report number, comments, decisions on attestations, waivers."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import yaml
from pydantic import (
    AfterValidator,
    Field,
    PlainSerializer,
    StringConstraints,
    model_validator,
)

from sunproof.documents.fields import AnyQuantity, Day, Model, OneOrMore
from sunproof.documents.loading import load_document
from sunproof.documents.validation import FORMAT, check_format, validate


def _digest(written: str) -> str:
    if not re.fullmatch("[0-9a-f]{64}", written.lower()):
        raise ValueError(f"'{written}' is no digest; copy all 64 digits from the dossier's report")
    return written.lower()


Words = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Digest = Annotated[Words, AfterValidator(_digest)]
Bound = Annotated[AnyQuantity, PlainSerializer(lambda quantity: quantity.text)]


class WaiverEntry(Model):
    """The waiver of one rule. Each optional key narrows it."""

    rule: Words
    reason: Words
    granted_by: Words
    expires: Annotated[Day, PlainSerializer(str)] | None = None
    """The last day on which it holds."""
    dossier: Words | None = None
    """The dossier's title. The applicant chooses that, so `digest` is safer."""
    ruleset: Words | None = None
    test: Words | None = None
    digest: Digest | None = None
    """The dossier's digest, as its report prints it. Any change to its files ends the waiver."""
    at_most: Bound | None = None
    """The largest value that it covers."""
    at_least: Bound | None = None
    """The smallest value that it covers."""


class CommentEntry(Model):
    """A comment for the report, on the whole dossier or on one rule. It may be just its text."""

    text: Words
    rule: Words | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, written: object) -> object:
        return {"text": written} if isinstance(written, str) else written


class AttestationEntry(Model):
    """The decision on one attestation. It may be just the word `accepted` or `rejected`."""

    decision: Literal["accepted", "rejected"]
    reason: Words | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_word(cls, written: object) -> object:
        return {"decision": written} if isinstance(written, str) else written


class CertifierFile(Model):
    """What the certifier adds to an assessment. It never comes from a dossier.

    Give one to `sunproof.check` as `waivers`, in place of the path of its YAML.
    """

    assessor: Words | None = None
    organisation: Words | None = None
    report_number: Words | None = None
    comments: OneOrMore[CommentEntry] = ()
    attestations: Mapping[str, AttestationEntry] = Field(default_factory=dict)
    """By the id of the attested rule. A rejected attestation counts as absent."""
    waivers: tuple[WaiverEntry, ...] = ()

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Self:
        """Read the file. Raises InputError, with the line of each mistake."""
        document = load_document(Path(path), os.fspath(path))
        return validate(cls, document, (), check_format(document, "certifier's file"))

    def to_yaml(self) -> str:
        """Return the text of a file that `load` reads back as the same."""
        content: dict[str, Any] = self.model_dump(mode="json", exclude_none=True)
        given = {key: entry for key, entry in content.items() if entry}
        return yaml.safe_dump({"format": FORMAT, **given}, sort_keys=False, allow_unicode=True)


def certifier_file(given: str | os.PathLike[str] | CertifierFile | None) -> CertifierFile:
    """Return the certifier's file from its path, or itself; an empty one for None."""
    if given is None:
        return CertifierFile.model_construct()  # spares every run the building of its schema
    return given if isinstance(given, CertifierFile) else CertifierFile.load(given)
