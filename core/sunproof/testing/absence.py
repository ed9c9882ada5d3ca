"""Whether a dossier stops passing, without a crash, once its evidence is taken away."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any
from unittest import mock

import numpy as np

from sunproof.documents.reflection import leaves
from sunproof.dossier.manifest import Dossier
from sunproof.errors import InputError
from sunproof.reports.model import Judgement, Report
from sunproof.tables import read as reading
from sunproof.tables.data import Column, Data
from sunproof.testing.drafts import Draft

_TEXT_FILES = (".csv", ".tsv", ".txt", ".dat", ".lvm")


def crashes(report: Report) -> Iterator[str]:
    """Yield what each fault in a report says."""
    findings = (finding for judgement in report.judgements for finding in judgement.findings)
    yield from dict.fromkeys(f.summary for f in findings if f.outcome == "error")


def absence_breaches(copy: Callable[[], Draft], dossier: Dossier, whole: Report) -> Iterator[str]:
    """Yield what goes wrong with every reading NaN, with no rows, and with bare tests."""
    read, first_lines = reading.read_source, dict[str, int]()

    def read_as_gaps(*arguments: Any, **options: Any) -> Data:
        data = read(*arguments, **options)
        if data.rows and (first := data.locate(0)).line:
            first_lines[first.file] = first.line
        return replace(data, columns={name: blanked(c) for name, c in data.columns.items()})

    def reads_numbers(judgement: Judgement) -> bool:
        return any(test.files for test in judgement.tests)

    with mock.patch.object(reading, "read_source", read_as_gaps):
        yield from [*_trial("with every reading NaN", copy(), whole, reads_numbers, strict=True)]
    draft = copy()
    texts = [name for name in first_lines if name.lower().endswith(_TEXT_FILES)]
    for name in texts:
        lines = (draft.folder / name).read_bytes().splitlines(keepends=True)
        (draft.folder / name).write_bytes(b"".join(lines[: first_lines[name] - 1]))
    if texts:
        yield from _trial("with no rows of data", draft, whole, reads_numbers, strict=True)
    draft = copy()
    emptied = _strip_tests(draft, dossier)
    yield from _trial(
        "with empty tests", draft, whole, lambda j: any(t.name in emptied for t in j.tests)
    )


def blanked(column: Column) -> Column:
    """Return a channel with a gap for each reading."""
    if column.stated:
        return column

    def blank(values: Any) -> Any:
        return None if values is None else np.full_like(values, np.nan)

    return replace(
        column,
        sensors=tuple(map(blank, column.sensors)),
        minimum=blank(column.minimum),
        maximum=blank(column.maximum),
        logged=column.logged and replace(column.logged, values=blank(column.logged.values)),
    )


def _strip_tests(draft: Draft, dossier: Dossier) -> set[str]:
    """Leave each test only its required keys, and return those in which only words remain."""
    emptied = set()
    for name, test in dossier.tests.items():
        if test.declaration is None:
            continue
        model, written = test.declaration.inputs, dossier.manifest.tests[name]
        required = {f.alias or key for key, f in model.model_fields.items() if f.is_required()}
        kept = {key: written[key] for key in ("method", *required) if key in written}
        draft.set("tests", {**draft.manifest["tests"], name: kept})
        if required <= {".".join(leaf.key) for leaf in leaves(model) if leaf.unit == "text"}:
            emptied.add(name)
    return emptied


def _trial(
    condition: str,
    draft: Draft,
    whole: Report,
    affected: Callable[[Judgement], bool],
    *,
    strict: bool = False,
) -> Iterator[str]:
    """Judge a stripped copy. With `strict`, no rule may pass on a figure that is new."""
    try:
        report = draft.check(plots=True)
    except InputError:
        return  # a refusal is no pass
    yield from (f"{condition}, {crash}" for crash in crashes(report))
    for before, after in zip(whole.judgements, report.judgements, strict=False):
        if before.kind == "evidence" or not affected(before):
            continue
        if after.verdict == "compliant":
            yield f"{condition}, it complies with {after.ruleset}"
        earlier = {(finding.rule, finding.test): finding for finding in before.findings}
        for finding in after.findings if strict else ():
            old = earlier.get((finding.rule, finding.test))
            if old is None or finding.level != "shall" or finding.outcome != "pass":
                continue
            if _other_items(before, after, finding.test):
                continue
            if old.outcome != "pass" or _moved(old.value, finding.value):
                yield f"{condition}, '{finding.rule}' passes: {finding.summary}"


def _other_items(before: Judgement, after: Judgement, test: str | None) -> bool:
    """Return whether a search chose other periods, whose times alone give other figures."""
    old, new = (
        [table.labels for t in judgement.tests if test in (None, t.name) for table in t.tables]
        for judgement in (before, after)
    )
    return bool(new) and new != old


def _moved(old: object, new: object) -> bool:
    return isinstance(old, float) and isinstance(new, float) and not math.isclose(old, new)
