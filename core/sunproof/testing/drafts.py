"""Copies of dossiers that a test may change."""

import os
import shutil
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, Self

import pytest
import yaml

import sunproof
from sunproof.documents.loading import load_document
from sunproof.registry import installed
from sunproof.reports.model import Finding, Report


class Draft:
    """A copy of a specimen, named by its name or its folder, in the new folder `folder`."""

    def __init__(
        self, source: str | os.PathLike[str], folder: Path, *, plugins: Iterable[object] = ()
    ) -> None:
        self.folder, self._plugins = folder, tuple(plugins)
        if isinstance(source, str) and "/" not in source:
            source = installed().with_plugins(self._plugins).specimens.require(source, None)
        shutil.copytree(source, folder, copy_function=shutil.copyfile)

    @property
    def manifest(self) -> Any:
        """The content of `dossier.yaml`, with every scalar as text."""
        return load_document(self.folder / "dossier.yaml", "dossier.yaml").content

    def set(self, key: str, value: object) -> Self:
        """Set a dotted key of the manifest: `device.area`, `tests.first.periods.0.duration`."""
        return self._edit(key, lambda section, last: section.__setitem__(last, value))

    def remove(self, key: str) -> Self:
        """Remove a dotted key of the manifest. It must be there."""
        return self._edit(key, lambda section, last: section.pop(last))

    def check(self, **options: Any) -> Report:
        """Judge the copy. The options are those of `sunproof.check`."""
        return sunproof.check(self.folder, plugins=self._plugins, **options)

    def finding(self, rule: str, test: str | None = None) -> Finding:
        """Judge the copy, and return the one finding of a rule."""
        found = [
            finding
            for judgement in self.check().judgements
            for finding in judgement.findings
            if finding.rule == rule and test in (None, finding.test)
        ]
        if len(found) != 1:
            raise AssertionError(f"'{rule}' has {len(found)} findings, not one")
        return found[0]

    def _edit(self, key: str, change: Callable[[Any, str | int], object]) -> Self:
        section = content = self.manifest
        *parents, last = key.split(".")
        for part in parents:
            if isinstance(section, dict) and section.get(part) is None:
                section[part] = {}
            section = section[int(part) if isinstance(section, list) else part]
        change(section, int(last) if isinstance(section, list) else last)
        text = yaml.safe_dump(content, sort_keys=False, allow_unicode=True)
        (self.folder / "dossier.yaml").write_text(text, encoding="utf-8")
        return self


@pytest.fixture
def specimen(tmp_path: Path) -> Callable[..., Draft]:
    """Return a function that copies a specimen: `specimen(NAME).set(KEY, VALUE).check()`."""

    def copy(source: str | os.PathLike[str], *, plugins: Iterable[object] = ()) -> Draft:
        return Draft(source, Path(tempfile.mkdtemp(dir=tmp_path)) / "dossier", plugins=plugins)

    return copy
