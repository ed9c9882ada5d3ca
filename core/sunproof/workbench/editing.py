"""Changing one key of a YAML file, and leaving its comments and its other values as they are."""

import copy
import io
import re
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver

from sunproof.documents.loading import Document, Key
from sunproof.dossier.manifest import parse_manifest
from sunproof.errors import InputError, Location

_GUESS = re.compile(r"\s+# .*\bGUESS\b.*$")
_KEPT_TAGS = ("tag:yaml.org,2002:null", "tag:yaml.org,2002:merge")


class _AllText(VersionedResolver):
    """Reads every scalar as text, as Sunproof does, so that `5.10` and `NO` stay as written."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        tag = super().resolve(kind, value, implicit)
        if str(tag) in _KEPT_TAGS or not isinstance(value, str):
            return tag
        return self.DEFAULT_SCALAR_TAG


def with_value(text: str, name: str, key: Key, value: Any) -> str:
    """Return the text with a key set, or for None removed. `name` is what messages call it."""
    before = parse_manifest(text, name).content or {}
    expected = _changed(before, key, value, name)
    yaml = YAML()
    yaml.Resolver = _AllText
    yaml.preserve_quotes = True
    yaml.width = 2**16
    yaml.indent(mapping=2, sequence=4, offset=2)
    written = io.StringIO()
    try:
        tree = _changed(yaml.load(text) or CommentedMap(), key, _styled(value), name)
        yaml.dump(tree, written)
    except (YAMLError, RecursionError):
        written.truncate(0)
    # Sunproof accepts some things that are not quite YAML, and none may change unasked.
    if _given(parse_manifest(written.getvalue(), name).content) != _given(expected):
        raise InputError.at(
            Location(name),
            "is written in a way that the form cannot change safely",
            "Make this change under 'Text'.",
        )
    return without_guess(written.getvalue(), name, key)


def _given(content: Any) -> Any:
    """Return content without its blank keys."""
    if isinstance(content, dict):
        return {name: _given(entry) for name, entry in content.items() if entry is not None}
    return [_given(entry) for entry in content] if isinstance(content, list) else content


def _changed(section: Any, key: Key, value: Any, name: str) -> Any:
    """Return a changed copy. A section that an alias repeats must change in one place alone."""
    first, rest = key[0], key[1:]
    if section is None:
        section = CommentedSeq() if isinstance(first, int) else CommentedMap()
    if isinstance(section, list) and isinstance(first, int) and 0 <= first <= len(section):
        present = first < len(section)
    elif isinstance(section, dict) and isinstance(first, str):
        present = first in section
    else:
        raise InputError.at(Location(name), f"has no place for '{first}'", "Look under 'Text'.")
    changed: Any = copy.copy(section)
    if hasattr(section, "copy_attributes"):
        section.copy_attributes(changed)
        changed.yaml_set_anchor(None)
    if rest:
        value = _changed(changed[first] if present else None, rest, value, name)
    if isinstance(changed, list) and not present:
        changed += [] if value is None else [value]
    elif value is not None:
        changed[first] = value
    elif present and _has_comment(changed, first):
        changed[first] = None  # a blank key is absent, and keeps its comment
    elif present:
        del changed[first]
    return changed


def _has_comment(section: Any, key: str | int) -> bool:
    return isinstance(section, CommentedMap) and key in section.ca.items


def _styled(value: Any) -> Any:
    """Return a value for writing: on one line if it holds only text."""
    styled: Any
    if isinstance(value, dict):
        styled = CommentedMap({name: _styled(entry) for name, entry in value.items()})
        entries = list(value.values())
    elif isinstance(value, list):
        styled = CommentedSeq(_styled(entry) for entry in value)
        entries = value
    else:
        return value
    if entries and all(isinstance(entry, str) for entry in entries) and "method" not in value:
        styled.fa.set_flow_style()
    return styled


def guessed_keys(text: str, document: Document) -> list[Key]:
    """Return the keys that a first draft marked as guesses."""
    lines = text.split("\n")
    marked = {number for number, line in enumerate(lines, 1) if _GUESS.search(line)}
    outermost: dict[int, Key] = {}
    for key, number in document.lines.items():
        if key and number in marked and len(key) < len(outermost.get(number, (*key, ""))):
            outermost[number] = key
    return list(outermost.values())


def without_guess(text: str, name: str, key: Key) -> str:
    """Return the text without the mark of a guess on a key's line."""
    document = parse_manifest(text, name)
    if key not in document.lines:
        return text
    lines = text.split("\n")
    index = document.lines[key] - 1
    lines[index] = _GUESS.sub("", lines[index])
    confirmed = "\n".join(lines)
    # The words may have stood inside a quoted value.
    return confirmed if parse_manifest(confirmed, name).content == document.content else text
