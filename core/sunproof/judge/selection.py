"""Which rulesets judge a dossier, and whether the dossier's references to them are sound."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from sunproof.dossier.manifest import Dossier
from sunproof.errors import InputError, Location, PluginError, suggest
from sunproof.files.folder import Folder
from sunproof.judge.authorship import ChosenRuleset, chosen_file
from sunproof.registry import Registry
from sunproof.rules.inheritance import FlatRuleset, flatten, is_file


@dataclass(frozen=True)
class UnloadedRuleset:
    """A ruleset that a plugin's fault kept from loading."""

    reference: str
    error: PluginError


def chosen_rulesets(
    dossier: Dossier, asked: Sequence[str], registry: Registry, *, advisories: bool
) -> list[ChosenRuleset | UnloadedRuleset]:
    """Return the rulesets to use, in the order of the report.

    First come the caller's, or else the dossier's; then, as published, those that a file in the
    dossier changes; then the device's advice.
    """
    document = dossier.document
    references: list[tuple[str, Location | None]] = [(name, None) for name in asked] or [
        (name, document.locate("rulesets", index))
        for index, name in enumerate(dossier.manifest.rulesets)
    ]
    if not references:
        raise InputError.at(
            document.locate("rulesets"),
            "no ruleset is named",
            "Add 'rulesets: [ID]', or give --ruleset; 'sunproof rules' lists them.",
        )
    named = [_loaded(reference, at, dossier, registry) for reference, at in references]
    advice = dossier.device_class.advisories if advisories else ()
    advised = [
        _loaded(name, None, dossier, registry) for name in advice if name in registry.rulesets
    ]
    return list(_each_once([*named, *_as_published(named, dossier, advisories), *advised]))


def _loaded(
    reference: str, at: Location | None, dossier: Dossier, registry: Registry
) -> ChosenRuleset | UnloadedRuleset:
    """Return a ruleset that the dossier names `at` a place; without one, that the caller names."""
    try:
        # A file that the dossier names must lie in it; one that the caller names need not.
        flat = flatten(reference, registry, at, dossier.folder if at else None)
    except PluginError as error:
        return UnloadedRuleset(reference, error)
    if flat.text.kind == "evidence":
        raise InputError.at(
            at,
            f"'{reference}' holds evidence rules, which the device's class names",
            "Leave it out: evidence rules run whichever standard is chosen.",
        )
    check_scope(flat, dossier, at)
    if not is_file(reference):
        return ChosenRuleset(flat=flat)
    folder = dossier.folder if at else Folder(Path(reference).parent)
    return chosen_file(flat, registry, folder, in_dossier=at is not None)


def _as_published(
    named: Sequence[ChosenRuleset | UnloadedRuleset], dossier: Dossier, advisories: bool
) -> Iterator[ChosenRuleset]:
    for own in (ruleset for ruleset in named if isinstance(ruleset, ChosenRuleset)):
        for flat in own.to_judge_as_published:
            # Evidence rules run as published in any case. Rules that are borrowed from a standard
            # for other devices make no claim to that standard.
            runs = flat.text.kind != "evidence" and (advisories or flat.text.kind != "advisory")
            in_scope = dossier.device.device_class in flat.text.devices
            if runs and (in_scope or flat.text.id in own.flat.ancestors):
                yield ChosenRuleset(flat=flat, judged_beside=own.flat.text.id)


def _each_once(
    rulesets: Sequence[ChosenRuleset | UnloadedRuleset],
) -> Iterator[ChosenRuleset | UnloadedRuleset]:
    seen: dict[str, FlatRuleset] = {}
    for ruleset in rulesets:
        if isinstance(ruleset, UnloadedRuleset):
            yield ruleset
        elif (id_ := ruleset.flat.text.id) not in seen:
            seen[id_] = ruleset.flat
            yield ruleset
        elif seen[id_].text != ruleset.flat.text:
            raise InputError.at(
                ruleset.flat.place.below("id").location,
                f"two rulesets have the id '{id_}'",
                "Give each its own.",
            )


def check_references(dossier: Dossier, rulesets: Sequence[FlatRuleset], registry: Registry) -> None:
    """Refuse an attestation or a claim for a rule or ruleset that does not exist."""
    document = dossier.document
    manifest = dossier.manifest
    in_use = {id_ for flat in rulesets for id_ in (*flat.rules, *flat.dropped)}
    ids = {flat.text.id for flat in rulesets} | set(registry.rulesets)
    unknown = [id_ for id_ in manifest.attestations if id_ not in in_use]
    claimed = [(test, id_) for test in dossier.tests.values() for id_ in test.claims]
    if unknown or any(id_ not in ids for _, id_ in claimed):
        # The dossier may also serve rulesets that are not in this run.
        for flat in _others(dossier, registry):
            ids.add(flat.text.id)
            unknown = [id_ for id_ in unknown if id_ not in flat.rules]
            if not unknown and all(id_ in ids for _, id_ in claimed):
                break
    for id_ in unknown:
        at = document.locate("attestations", id_)
        raise InputError.at(at, f"there is no rule '{id_}' to attest", suggest(id_, in_use))
    for test, id_ in claimed:
        if id_ not in ids:
            at = document.locate("tests", test.name, "claims", id_)
            raise InputError.at(at, f"'{id_}' is not a known ruleset", suggest(id_, ids))
    for id_, word in manifest.attestations.items():
        at = document.locate("attestations", id_, "evidence")
        if word.evidence and dossier.folder.holds(word.evidence, at):
            dossier.folder.find(word.evidence, at)


def _others(dossier: Dossier, registry: Registry) -> Iterator[FlatRuleset]:
    for reference in (*dossier.manifest.rulesets, *registry.rulesets):
        try:
            yield flatten(reference, registry, None, dossier.folder)
        except (InputError, PluginError):
            continue  # it is not in this run, so its faults are not this run's


def check_scope(flat: FlatRuleset, dossier: Dossier, at: Location | None) -> None:
    """Refuse a ruleset that is not for this class of device."""
    own = dossier.device.device_class
    devices = flat.text.devices
    if devices and own not in devices:
        reasons = (dossier.device_class.refusals.get(other) for other in devices)
        raise InputError.at(
            at or dossier.document.locate("device", "class"),
            f"{flat.text.id} cannot judge a device of class {own}; it is for {', '.join(devices)}",
            next(filter(None, reasons), "Choose another ruleset; 'sunproof rules' lists them."),
        )
