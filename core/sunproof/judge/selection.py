"""Which rulesets judge a dossier, and whether the dossier's references to them are sound."""

from collections.abc import Iterator, Sequence

from sunproof.dossier.manifest import Dossier
from sunproof.errors import InputError, Location, PluginError, suggest
from sunproof.registry import Registry
from sunproof.rules.inheritance import FlatRuleset, flatten


def chosen_rulesets(
    dossier: Dossier, asked: Sequence[str], registry: Registry, *, advisories: bool
) -> Iterator[tuple[str, FlatRuleset | PluginError]]:
    """Yield each ruleset to use: the caller's or else the dossier's, then the device's advice."""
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
    advice = dossier.device_class.advisories if advisories else ()
    references += [(name, None) for name in advice if name in registry.rulesets]
    seen: dict[str, FlatRuleset] = {}
    for reference, at in references:
        try:
            # A file that the dossier names must lie in it; one that the caller names need not.
            flat = flatten(reference, registry, at, dossier.folder if at else None)
        except PluginError as error:
            yield reference, error
            continue
        if flat.text.kind == "evidence":
            raise InputError.at(
                at,
                f"'{reference}' holds evidence rules, which the device's class names",
                "Leave it out: evidence rules run whichever standard is chosen.",
            )
        if (earlier := seen.setdefault(flat.text.id, flat)) is flat:
            _check_scope(flat, dossier, at)
            yield reference, flat
        elif earlier.text != flat.text:
            raise InputError.at(
                flat.place.below("id").location,
                f"two rulesets have the id '{flat.text.id}'",
                "Give each its own.",
            )


def check_references(dossier: Dossier, rulesets: Sequence[FlatRuleset], registry: Registry) -> None:
    """Refuse an attestation or a claim for a rule or ruleset that does not exist."""
    document, manifest = dossier.document, dossier.manifest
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


def _check_scope(flat: FlatRuleset, dossier: Dossier, at: Location | None) -> None:
    own, devices = dossier.device.device_class, flat.text.devices
    if devices and own not in devices:
        reasons = (dossier.device_class.refusals.get(other) for other in devices)
        raise InputError.at(
            at or dossier.document.locate("device", "class"),
            f"{flat.text.id} cannot judge a device of class {own}; it is for {', '.join(devices)}",
            next(filter(None, reasons), "Choose another ruleset; 'sunproof rules' lists them."),
        )
