"""Whole? What the dossier cites and lacks, and what it holds that nothing used."""

import re
from collections.abc import Iterator

from sunproof.dossier.opening import MANIFESTS
from sunproof.errors import InputError, Location
from sunproof.evidence.subject import Subject, Suspicion
from sunproof.files.folder import Folder
from sunproof.files.listing import files_below

_DATA_SUFFIXES = "csv tsv txt dat lvm tdms asc xls xlsx xlsm ods parquet epw"
_DOCUMENT_SUFFIXES = "pdf jpg jpeg png tif tiff gif bmp heic webp svg doc docx odt md mp4 mov zip"
_SUFFIXES = "|".join(f"{_DATA_SUFFIXES} {_DOCUMENT_SUFFIXES}".split())
_FILE_NAME = re.compile(rf"[^\s,;()\"']+\.(?:{_SUFFIXES})(?![\w/])", re.IGNORECASE)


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
    return files_below(folder.root, fences=MANIFESTS)


def unjudged_tests(subject: Subject) -> Iterator[Suspicion]:
    """Yield the tests for which no chosen ruleset has rules."""
    for name in subject.unjudged:
        sentence = f"No chosen ruleset has rules for the test '{name}'."
        yield Suspicion(None, name, subject.locate("tests", name), sentence)
