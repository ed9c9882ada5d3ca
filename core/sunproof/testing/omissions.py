"""Whether a report asks for just the key that was left out of a dossier."""

import copy
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from sunproof.documents.loading import Document, Key
from sunproof.dossier.manifest import dossier_of, load_dossier
from sunproof.errors import InputError
from sunproof.files.folder import Folder
from sunproof.files.memory import Memory
from sunproof.judge.judgement import compiled, judge
from sunproof.judge.runs import DossierRun
from sunproof.registry import Registry, installed
from sunproof.reports.model import Finding
from sunproof.rules.inheritance import flatten

_SECTIONS = ("device", "site", "laboratory", "instruments", "attestations", "tests")
_DOTTED = re.compile(r"(?<![\w.])(?:tests?|device|site|instruments|channels)(?:\.[\w-]+)+")


@dataclass(frozen=True)
class Omission:
    """What the report said once one key was left out."""

    key: str
    needs: tuple[str, ...]
    """What it asks for that it did not ask for before."""
    faults: tuple[str, ...]
    """What is wrong with that list; nothing if the dossier was refused, or lacks nothing."""


class Omissions:
    """A dossier, given as a specimen's name or a folder, from which keys are left out in turn."""

    def __init__(self, specimen: str | os.PathLike[str], plugins: Iterable[object] = ()) -> None:
        self._registry: Registry = installed().with_plugins(tuple(plugins))
        if isinstance(specimen, str) and "/" not in specimen:
            specimen = self._registry.specimens.require(specimen, None)
        self._memory = Memory()
        self._folder = Folder(Path(specimen))
        dossier = load_dossier(self._folder, "dossier.yaml", self._registry)
        self._document = dossier.document
        self._rulesets = [flatten(name, self._registry) for name in dossier.manifest.rulesets]
        self._before = {(f.rule, f.test): f for f in self._undecided(self._document)}
        self._facts = {
            fact
            for flat in self._rulesets
            for use in compiled(flat, self._registry).methods.values()
            for fact in (*use.declared, *use.declaration.items)
        }

    def keys(self) -> list[Key]:
        """Return each key of the manifest. Of a list, only the first entry's are taken."""
        content = self._document.content
        return [key for name in _SECTIONS for key in _keys_below((name,), content.get(name))]

    def without(self, key: Key, stand_ins: Iterable[str] = ()) -> Omission:
        """Judge the dossier without one key. The report may ask for one of `stand_ins` instead."""
        content = copy.deepcopy(self._document.content)
        del _at(content, key[:-1])[key[-1]]
        dotted = ".".join(map(str, key))
        try:
            findings = self._undecided(replace(self._document, content=content))
        except InputError:
            return Omission(dotted, (), ())
        new = [(finding, need) for finding in findings for need in self._new_needs(finding)]
        needs = tuple(dict.fromkeys(need for _, need in new))
        faults = [f"a crash: {f.summary}" for f in findings if f.outcome == "error"]
        removed = _at(self._document.content, key)
        names = [key[-1], *(removed if isinstance(removed, dict) else ()), *stand_ins]
        if needs and not any(_is_named(str(name), findings) for name in names):
            faults.append("the key is not named")
        for finding, need in new:
            if need in self._facts:
                faults.append(f"'{need}' is computed")
            elif _is_given(need, content, finding.test):
                faults.append(f"'{need}' is given")
        return Omission(dotted, needs, tuple(dict.fromkeys(faults)))

    def _new_needs(self, finding: Finding) -> list[str]:
        earlier = self._before.get((finding.rule, finding.test))
        return [need for need in finding.needs if not (earlier and need in earlier.needs)]

    def _undecided(self, document: Document) -> list[Finding]:
        run = DossierRun(dossier_of(self._folder, document, self._registry), self._registry)
        with self._memory.in_use():
            judgements = [judge(run, flat, plots=False) for flat in self._rulesets]
        findings = (finding for judgement in judgements for finding in judgement.findings)
        return [finding for finding in findings if finding.outcome in ("missing", "error")]


def _keys_below(key: Key, section: object) -> Iterator[Key]:
    if isinstance(section, list) and section:
        yield from _keys_below((*key, 0), section[0])
    if not isinstance(section, dict):
        return
    for name, value in section.items():
        is_test = key == ("tests",)
        # The other keys of a source say how to read it: without them it is refused.
        reads_files = "files" in section and name != "channels"
        if reads_files or name == "claims":
            continue
        if not is_test and name != "channels":
            yield (*key, name)
        if key[-1] != "channels":
            yield from _keys_below((*key, name), value)


def _at(content: Any, key: Sequence[str | int]) -> Any:
    for part in key:
        if isinstance(content, list):
            content = content[int(part)] if str(part).isdigit() else None
        else:
            content = content.get(part) if isinstance(content, dict) else None
    return content


def _is_named(key: str, findings: Sequence[Finding]) -> bool:
    """Return whether some need has the key's name, as it is written or in words."""
    name = re.escape(key.removesuffix("s")).replace("_", "[_ ]")
    return any(
        re.search(rf"\b{name}", need, re.IGNORECASE)
        for finding in findings
        for need in finding.needs
    )


def _is_given(need: str, content: Any, test: str | None) -> bool:
    """Return whether a need is a key that the manifest has."""
    if not _DOTTED.fullmatch(need):
        return False
    head, *rest = need.split(".")
    own = _at(content, ("tests", test or "")) or {}
    if head == "channels":
        return any(_at(source, ("channels", *rest)) for source in own.values())
    return bool(_at(own, rest) if head == "test" else _at(content, (head, *rest)))
