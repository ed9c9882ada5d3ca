"""Gross slips, made one at a time in a compliant dossier: none that matters may still comply."""

import copy
import itertools
import os
import random
import re
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, Literal

import numpy as np
import yaml

from sunproof.documents.loading import Key
from sunproof.documents.reflection import children
from sunproof.dossier.manifest import Dossier, load_dossier
from sunproof.errors import InputError
from sunproof.files.folder import Folder
from sunproof.registry import installed
from sunproof.reports.model import Report
from sunproof.tables.spec import Source
from sunproof.testing.drafts import Draft
from sunproof.units.reading import Quantity

MATTERS = 0.2
"""A slip matters if it moves a headline result by more than this share."""

_FACTORS = {"times 10": 10.0, "over 10": 0.1, "sign": -1.0}
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
_ALIKE = 2
"""Of a list's entries, and of the tests of one method, so many are tried."""


@dataclass(frozen=True)
class SlipTrial:
    """One slip, and what came of it."""

    name: str
    """The key and the slip: `device.area: times 10`, `tests.a.log.inlet: swapped with outlet`."""
    outcome: Literal["noticed", "harmless", "missed"]
    """`noticed` if the dossier no longer complies; `missed` if it does, with a result far off."""
    effect: str = ""
    """The headline result that moved most, if by enough to matter."""


@dataclass(frozen=True)
class _Edit:
    name: str
    changes: Mapping[Key, object]


def try_slips(
    specimen: str | os.PathLike[str],
    *,
    sample: int | None = None,
    seed: int = 0,
    only: str = "*",
    plugins: Iterable[object] = (),
) -> list[SlipTrial]:
    """Judge a compliant specimen with each gross slip in turn, or with a seeded `sample` of them.

    Each number under `device`, `site` and `tests`, and each channel, is multiplied by 10, divided
    by 10 and given the wrong sign; channels of one unit are swapped in pairs. Of a list, and of
    the tests of one method, two entries are drawn. `only` is a glob on the slips' names.
    """
    modules, draw = tuple(plugins), random.Random(seed)
    with tempfile.TemporaryDirectory(prefix="sunproof-") as scratch:
        draft = Draft(specimen, Path(scratch, "dossier"), plugins=modules)
        honest = draft.check(advisories=False)
        if honest.verdict != "compliant":
            raise AssertionError(f"{specimen} is {honest.verdict} without any slip")
        dossier = load_dossier(
            Folder(draft.folder), "dossier.yaml", installed().with_plugins(modules)
        )
        manifest = draft.manifest
        edits = [edit for edit in _edits(manifest, dossier, draw) if fnmatchcase(edit.name, only)]
        if sample is not None and sample < len(edits):
            edits = draw.sample(edits, sample)
        return [_trial(edit, manifest, draft, honest) for edit in edits]


def assert_slips_noticed(
    specimen: str | os.PathLike[str],
    *,
    excused: Mapping[str, str] | None = None,
    sample: int | None = None,
    seed: int = 0,
    plugins: Iterable[object] = (),
) -> None:
    """Check that no slip of `try_slips` complies with a headline result over 20 % off.

    `excused` maps globs on the names of slips that no evidence could reveal to the reason why.
    """
    trials = try_slips(specimen, sample=sample, seed=seed, plugins=plugins)
    missed = [
        f"{trial.name} ({trial.effect})"
        for trial in trials
        if trial.outcome == "missed"
        and not any(fnmatchcase(trial.name, pattern) for pattern in excused or ())
    ]
    if missed:
        raise AssertionError(
            "\n- ".join([f"{specimen} still complies after these slips:", *missed])
        )


def _edits(manifest: Any, dossier: Dossier, draw: random.Random) -> Iterator[_Edit]:
    by_method = defaultdict(list)
    for name, test in dossier.tests.items():
        by_method[test.method].append(name)
    yield from _in_section(manifest["device"], dossier.device, ("device",), draw)
    yield from _in_section(manifest.get("site"), dossier.manifest.site, ("site",), draw)
    for names in by_method.values():
        for name in draw.sample(names, min(len(names), _ALIKE)):
            inputs = dossier.tests[name].inputs
            yield from _in_section(manifest["tests"][name], inputs, ("tests", name), draw)


def _in_section(written: Any, read: object, key: Key, draw: random.Random) -> Iterator[_Edit]:
    """Yield the slips below a key. `read` is what its model made of what is `written`."""
    if isinstance(read, Source):
        yield from _in_channels(written, read, key)
    elif isinstance(written, str):
        if not isinstance(read, bool) and (not isinstance(read, str) or _is_quantity(written)):
            yield from _in_number(written, key)
    else:
        entries, models = children(written), dict(children(read))
        if isinstance(written, list) and len(entries) > _ALIKE:
            entries = draw.sample(entries, _ALIKE)
        for name, entry in entries:
            if name != "claims":
                yield from _in_section(entry, models.get(name), (*key, name), draw)


def _is_quantity(written: str) -> bool:
    try:
        return bool(Quantity.parse(written).unit)
    except ValueError:
        return False


def _in_number(written: str, key: Key) -> Iterator[_Edit]:
    try:
        number = Quantity.parse(written).number
    except ValueError:
        return
    for slip, factor in _FACTORS.items() if number else ():
        slipped = _NUMBER.sub(f"{number * factor:.10g}", written, count=1)
        yield _Edit(f"{_dotted(key)}: {slip}", {key: slipped})


def _in_channels(written: Any, source: Source, key: Key) -> Iterator[_Edit]:
    units = source._takes.units if source._takes else {}
    logged = {}
    for name, channel in written.get("channels", {}).items():
        at = (*key, "channels", name)
        if channel is None or units.get(name, "text") == "text":
            continue
        if isinstance(channel, dict) and "value" in channel:
            yield from _in_number(channel["value"], (*at, "value"))
            continue
        logged[name] = channel
        entry = channel if isinstance(channel, dict) else {"column": channel}
        for slip, factor in _FACTORS.items():
            scaled = {**entry, "scale": float(entry.get("scale", 1)) * factor}
            yield _Edit(f"{_dotted((*key, name))}: {slip}", {at: scaled})
    for first, second in itertools.combinations(logged, 2):
        if units[first] == units[second]:
            swapped: dict[Key, object] = {
                (*key, "channels", first): logged[second],
                (*key, "channels", second): logged[first],
            }
            yield _Edit(f"{_dotted((*key, first))}: swapped with {second}", swapped)


def _dotted(key: Key) -> str:
    return ".".join(map(str, key))


def _trial(edit: _Edit, manifest: Any, draft: Draft, honest: Report) -> SlipTrial:
    slipped = copy.deepcopy(manifest)
    for key, value in edit.changes.items():
        section = slipped
        for part in key[:-1]:
            # A section that YAML repeats by an alias must change in this place alone.
            section[part] = copy.copy(section[part])
            section = section[part]
        section[key[-1]] = value
    text = yaml.safe_dump(slipped, sort_keys=False, allow_unicode=True)
    (draft.folder / "dossier.yaml").write_text(text, encoding="utf-8")
    try:
        report = draft.check(advisories=False)
    except InputError:
        return SlipTrial(edit.name, "noticed")
    if report.verdict == "error":
        faults = [f.summary for j in report.judgements for f in j.findings if f.outcome == "error"]
        raise AssertionError(f"after the slip '{edit.name}', {faults[0]}")
    shift, result = max(_shifts(honest, report), default=(0.0, ""))
    effect = f"{result} moves by {shift:.0%}" if shift > MATTERS else ""
    if report.verdict != "compliant":
        return SlipTrial(edit.name, "noticed", effect)
    return SlipTrial(edit.name, "missed" if effect else "harmless", effect)


def _shifts(honest: Report, slipped: Report) -> Iterator[tuple[float, str]]:
    """Yield how far each headline result moved. If a test marks none, all its results count."""
    for before, after in zip(honest.judgements, slipped.judgements, strict=False):
        for test, results in before.results.items() if before.verdict else ():
            headlines = [name for name, result in results.items() if result.headline]
            for name in headlines or results:
                result = after.results.get(test, {}).get(name)
                old, new = _numbers(results[name].value), _numbers(result and result.value)
                if len(old) and len(old) == len(new) and np.abs(old).max():
                    yield float(np.abs(new - old).max() / np.abs(old).max()), f"{test}.{name}"


def _numbers(value: object) -> Any:
    cells = value if isinstance(value, tuple) else (value,)
    return np.array([cell for cell in cells if isinstance(cell, float)])
