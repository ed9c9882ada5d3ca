"""Whole? What the dossier cites and lacks, and what it holds that nothing used."""

import itertools
import os
import re
from collections.abc import Iterator
from pathlib import Path

from sunproof.errors import InputError, Location
from sunproof.evidence.subject import Subject, Suspicion
from sunproof.files.folder import Folder

_DATA_SUFFIXES = "csv tsv txt dat lvm tdms asc xls xlsx xlsm ods parquet epw"
_DOCUMENT_SUFFIXES = "pdf jpg jpeg png tif tiff gif bmp heic webp svg doc docx odt md mp4 mov zip"
_SUFFIXES = "|".join(f"{_DATA_SUFFIXES} {_DOCUMENT_SUFFIXES}".split())
_FILE_NAME = re.compile(rf"[^\s,;()\"']+\.(?:{_SUFFIXES})(?![\w/])", re.IGNORECASE)

_MOST_ENTRIES = 20_000
"""A manifest may lie in a folder that holds a whole disk. No more of it is looked through."""


def absent_files(subject: Subject) -> Iterator[Suspicion]:
    """Yield the files that attestations cite, and that are not in the dossier or are empty."""
    folder = subject.dossier.folder
    for rule, attestation in subject.dossier.manifest.attestations.items():
        at = subject.locate("attestations", rule, "evidence")
        for name in _cited(attestation.evidence or "", folder):
            if not _holds(folder, name):
                fault = "is not in the dossier"
            elif not next(iter(folder.find(name, at).values())).stat().st_size:
                fault = "is empty"
            else:
                continue
            yield Suspicion(None, rule, at, f"The attestation cites {name}, which {fault}.")


def _cited(evidence: str, folder: Folder) -> list[str]:
    """Return the files that a name or a sentence refers to."""
    if _holds(folder, evidence):
        return [evidence]
    names = [name for name in _FILE_NAME.findall(evidence) if "://" not in name]
    # A name with spaces in it is found by its last word.
    whole_names = (path for path in _files(folder) if " " in path and path in evidence)
    spaced = list(whole_names) if names and " " in evidence else []
    return spaced + [name for name in names if not any(path.endswith(name) for path in spaced)]


def _holds(folder: Folder, name: str) -> bool:
    try:
        return folder.holds(name, None)
    except InputError:  # it leads outside
        return False


def unused_files(subject: Subject) -> Iterator[Suspicion]:
    """Yield the data files in the dossier's folder that no test read."""
    folder = subject.dossier.folder
    opened = folder.opened()
    suffixes = tuple(f".{suffix}" for suffix in _DATA_SUFFIXES.split())
    for name in _files(folder):
        if name.lower().endswith(suffixes) and (folder.root / name).resolve() not in opened:
            yield Suspicion(None, name, Location(name), f"No test that was judged reads {name}.")


def _files(folder: Folder) -> list[str]:
    return sorted(itertools.islice(_walk(folder.root), _MOST_ENTRIES))


def _walk(root: Path) -> Iterator[str]:
    """Yield the names of the files below a folder, without hidden ones and other dossiers'."""
    for parent, folders, files in itertools.islice(os.walk(root), _MOST_ENTRIES):
        if "dossier.yaml" in files and Path(parent) != root:
            folders.clear()
            continue
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__")))
        for name in files:
            if not name.startswith((".", "~$")):
                yield Path(parent, name).relative_to(root).as_posix()


def unjudged_tests(subject: Subject) -> Iterator[Suspicion]:
    """Yield the tests for which no chosen ruleset has rules."""
    for name in subject.unjudged:
        sentence = f"No chosen ruleset has rules for the test '{name}'."
        yield Suspicion(None, name, subject.locate("tests", name), sentence)
