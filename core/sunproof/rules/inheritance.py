"""Flattening a ruleset: `extends`, `borrow`, `amend` and `drop`. Each key remembers its file."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from sunproof import limits
from sunproof.documents.loading import Document, Key, load_document
from sunproof.documents.validation import check_format, validate
from sunproof.errors import InputError, Location, suggest
from sunproof.files.folder import Folder
from sunproof.methods.additions import ADDITIONS_KEY
from sunproof.registry import Registry
from sunproof.rules.model import LIMIT_KEYS, SUBJECT_KEYS, ClaimSettings, RulesetText, RuleText

CLAIMS_RULE = "claims-reproduced"
FAULT_RULE = "plugin-fault"


@dataclass(frozen=True)
class Place:
    """Where something is written."""

    ruleset: str
    document: Document
    key: Key

    def below(self, *key: str | int) -> "Place":
        return Place(self.ruleset, self.document, (*self.key, *key))

    @property
    def location(self) -> Location:
        return self.document.locate(*self.key)


@dataclass(frozen=True)
class Written:
    """A setting or a named value, with its place."""

    content: Any
    place: Place


@dataclass(frozen=True)
class FlatRule:
    """A rule with all its amendments applied."""

    id: str
    text: RuleText
    place: Place
    amendments: Mapping[str, Place] = field(default_factory=dict)
    """By field, the amendment that last set it."""

    def place_of(self, name: str) -> Place:
        """Return where a field was last set."""
        return self.amendments.get(name, self.place).below("is" if name == "equals" else name)


@dataclass(frozen=True)
class FlatRuleset:
    """A ruleset with all that it inherits, not yet checked against its methods."""

    text: RulesetText
    """Its own file, with the inherited top-level keys filled in."""
    place: Place
    ancestors: tuple[str, ...] = ()
    methods: Mapping[str, Place] = field(default_factory=dict)
    settings: Mapping[str, Mapping[str, Written]] = field(default_factory=dict)
    definitions: Mapping[str, Written] = field(default_factory=dict)
    rules: Mapping[str, FlatRule] = field(default_factory=dict)
    dropped: frozenset[str] = frozenset()

    def calculating_alike(self, method: str) -> tuple[str, ...]:
        """Return its id, and those of the ancestors under which a method has the same settings."""
        settings = self.settings.get(method, {})
        setters = {settings[key].place.ruleset for key in settings.keys() - {ADDITIONS_KEY}}
        line = (self.text.id, *self.ancestors)
        return line[: next((i + 1 for i, id_ in enumerate(line) if id_ in setters), len(line))]


def is_file(reference: str) -> bool:
    """Return whether a reference names a file and not an installed ruleset."""
    return reference.lower().endswith((".yaml", ".yml")) or "/" in reference or "\\" in reference


def flatten(
    reference: str,
    registry: Registry,
    at: Location | None = None,
    folder: Folder | None = None,
    within: tuple[Path, ...] = (),
) -> FlatRuleset:
    """Return an installed ruleset, or one in a file. With a `folder`, files must lie inside it."""
    if not is_file(reference):
        path = registry.rulesets.require(reference, at)
        name, folder = path.name, Folder(path.parent)
    elif folder is None:
        name, path, folder = reference, Path(reference), Folder(Path(reference).parent)
    else:
        name, path = next(iter(folder.find(reference, at).items()))
    path = path.resolve()
    if path in within or len(within) > limits.INHERITANCE_DEPTH:
        raise InputError.at(
            at,
            f"'{reference}' inherits from itself, or through more than "
            f"{limits.INHERITANCE_DEPTH} rulesets",
            "Break the chain of 'extends' and 'borrow'.",
        )
    document, text = _read(path, name) if is_file(reference) else _read_installed(path, name)
    place = Place(text.id, document, ())
    _check_id(text.id, reference, path, place, registry)

    def other(name: str, *key: str) -> FlatRuleset:
        return flatten(name, registry, place.below(*key).location, folder, (*within, path))

    flat = FlatRuleset(text, place)
    if text.extends:
        flat = _extending(other(text.extends, "extends"), text, place)
    lenders = {name: other(name, "borrow", name) for name in text.borrow}
    for name, lender in lenders.items():
        flat = _borrowing(flat, lender, text.borrow[name], place.below("borrow", name))
    flat = _with_own_rules(_with_own_settings(flat))
    return functools.reduce(_with_lent_methods, lenders.values(), flat)


def _read(path: Path, name: str) -> tuple[Document, RulesetText]:
    document = load_document(path, name)
    return document, validate(RulesetText, document, (), check_format(document, "ruleset"))


def _read_installed(path: Path, name: str) -> tuple[Document, RulesetText]:
    return _read_once(path, name, path.stat().st_mtime_ns)


@functools.lru_cache(maxsize=256)
def _read_once(path: Path, name: str, changed: int) -> tuple[Document, RulesetText]:
    return _read(path, name)


def _check_id(id_: str, reference: str, path: Path, place: Place, registry: Registry) -> None:
    at = place.below("id").location
    if not is_file(reference) and id_ != reference:
        raise InputError.at(at, f"the id '{id_}' differs from the file's name", "Make them agree.")
    if id_ in registry.rulesets and registry.rulesets[id_].resolve() != path:
        # Else a file could pass itself off as the standard.
        raise InputError.at(
            at,
            f"'{id_}' is the id of an installed ruleset",
            f"Choose an id of your own, and write 'extends: {id_}' to build on it.",
        )


def _extending(parent: FlatRuleset, text: RulesetText, place: Place) -> FlatRuleset:
    inherited = {
        name: getattr(text, name) or getattr(parent.text, name)
        for name in ("kind", "devices", "report_title", "claims", "sources")
    }
    if text.basis == "own":
        # An overlay is still the parent's standard, so the parent's cautions stand.
        inherited["notes"] = parent.text.notes + text.notes
    inherited["not_covered"] = tuple(dict.fromkeys(parent.text.not_covered + text.not_covered))
    inherited["without"] = parent.text.without + text.without
    return replace(
        parent,
        text=text.model_copy(update=inherited),
        place=place,
        ancestors=(parent.text.id, *parent.ancestors),
    )


def _borrowing(
    flat: FlatRuleset, lender: FlatRuleset, ids: tuple[str, ...], place: Place
) -> FlatRuleset:
    rules = dict(flat.rules)
    for index, id_ in enumerate(ids):
        rules[id_] = _existing(id_, lender.rules, place.below(index), "borrow")
    return replace(flat, rules=rules, definitions={**lender.definitions, **flat.definitions})


def _with_lent_methods(flat: FlatRuleset, lender: FlatRuleset) -> FlatRuleset:
    """Add the lender's methods that rules name and the borrower does not list."""
    named = {method for rule in flat.rules.values() for method in rule.text.method or ()}
    lent = [method for method in lender.methods if method in named - flat.methods.keys()]
    return replace(
        flat,
        methods={**flat.methods, **{method: lender.methods[method] for method in lent}},
        settings={**flat.settings, **{method: lender.settings[method] for method in lent}},
    )


def _with_own_settings(flat: FlatRuleset) -> FlatRuleset:
    text, place = flat.text, flat.place
    methods, settings = dict(flat.methods), dict(flat.settings)
    for method, own in text.methods.items():
        methods[method] = here = place.below("methods", method)
        written = {name: Written(value, here.below(name)) for name, value in (own or {}).items()}
        settings[method] = {**settings.get(method, {}), **written}
    defined = {
        name: Written(term, place.below("define", name)) for name, term in text.define.items()
    }
    return replace(
        flat,
        text=text.model_copy(update={"claims": text.claims or ClaimSettings()}),
        methods=methods,
        settings=settings,
        definitions={**flat.definitions, **defined},
    )


def _with_own_rules(flat: FlatRuleset) -> FlatRuleset:
    text, place = flat.text, flat.place
    rules = dict(flat.rules)
    default_basis = "unverified" if text.basis == "unverified" else "source"
    for id_, lent in rules.items():
        # Another document's limit is no evidence of what this unseen one says.
        if text.basis == "unverified" and lent.text.basis in ("source", "confirmed"):
            rules[id_] = replace(lent, text=lent.text.model_copy(update={"basis": "unverified"}))
    for id_, amendment in text.amend.items():
        here = place.below("amend", id_)
        rules[id_] = _amended(_existing(id_, rules, here, "amend"), amendment, here, default_basis)
    for index, id_ in enumerate(text.drop):
        del rules[_existing(id_, rules, place.below("drop", index), "drop").id]
    for index, rule in enumerate(text.rules):
        here = place.below("rules", index)
        if rule.id is None or not rule.title:
            raise InputError.at(here.location, "a rule needs 'id' and 'title'", "Add them.")
        if rule.id in rules or rule.id in (CLAIMS_RULE, FAULT_RULE):
            raise InputError.at(
                here.below("id").location,
                f"there is already a rule '{rule.id}'",
                "Change an inherited rule under 'amend', or choose another id.",
            )
        based = rule.model_copy(update={"basis": rule.basis or default_basis})
        rules[rule.id] = FlatRule(rule.id, based, here)
    return replace(flat, rules=rules, dropped=flat.dropped | set(text.drop))


def _existing(id_: str, rules: Mapping[str, FlatRule], place: Place, verb: str) -> FlatRule:
    if id_ not in rules:
        raise InputError.at(
            place.location, f"there is no rule '{id_}' to {verb}", suggest(id_, rules)
        )
    return rules[id_]


def _amended(rule: FlatRule, amendment: RuleText, place: Place, default_basis: str) -> FlatRule:
    changed = amendment.model_fields_set
    if "id" in changed or ("title" in changed and not amendment.title):
        raise InputError.at(place.location, "an amendment cannot change the id or remove the title")
    cleared: set[str] = set()
    if changed & {*LIMIT_KEYS, "all_of", "any_of", "attested"}:
        cleared |= {*LIMIT_KEYS}
    if changed & {*SUBJECT_KEYS}:
        cleared |= {*SUBJECT_KEYS}
    update: dict[str, Any] = dict.fromkeys(cleared)
    if changed & {*LIMIT_KEYS, "all_of", "any_of"}:
        update |= {"basis": default_basis, "note": None}
    conditions = {"when", "requires", "select", "counts_against"}
    if cleared or changed & {*conditions, "define", "each", "method", "otherwise"}:
        update["examples"] = None
        update["example_base"] = None
    update |= {name: getattr(amendment, name) for name in changed}
    update["basis"] = update.get("basis", rule.text.basis) or default_basis
    if amendment.define:
        update["define"] = {**(rule.text.define or {}), **amendment.define}
    places = {**rule.amendments, **dict.fromkeys(changed, place)}
    return replace(rule, text=rule.text.model_copy(update=update), amendments=places)
