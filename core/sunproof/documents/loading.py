"""Strict YAML with line numbers.

Every scalar stays text until a model says what it is. That leaves none of YAML 1.1's surprises
(`5.10`, `10:30`, `NO`), and keeps the printed digits of a claim.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

import yaml

from sunproof import limits
from sunproof.errors import InputError, Location
from sunproof.files.encodings import decode, encoding_of

Key: TypeAlias = tuple[str | int, ...]
KeyTest: TypeAlias = Callable[[Key], bool]
_HASH_IN_A_NAME = re.compile(r" #[^\s#].*?(?=\s+#|\s*$)")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null", "Null", "NULL")


@dataclass(frozen=True)
class Document:
    """The content of a YAML file, and the line of each key."""

    name: str
    content: Any
    lines: Mapping[Key, int]

    def locate(self, *key: str | int) -> Location:
        """Return the line of a key, or else of the nearest key above it that exists."""
        while key and key not in self.lines:
            key = key[:-1]
        return Location(self.name, self.lines.get(key, 1))


def load_document(path: Path, name: str, is_name: KeyTest | None = None) -> Document:
    """Read a YAML file; `name` is what messages call it.

    `is_name` tells the keys whose values name something in another file. For these, `Wind #2` is
    kept whole, although YAML takes `#2` for a comment; only that file can show which is meant.
    """
    try:
        with path.open("rb") as file:
            data = file.read(limits.YAML_BYTES + 1)
    except OSError as error:
        raise InputError.at(
            Location(name), f"cannot be read: {error.strerror}", "Check the path and its rights."
        ) from None
    if len(data) > limits.YAML_BYTES:
        raise InputError.at(
            Location(name),
            f"is larger than {limits.YAML_BYTES // 2**20} MiB",
            "Keep measurements in data files.",
        )
    return parse_document(decode(data, encoding_of(data)), name, is_name)


def parse_document(text: str, name: str, is_name: KeyTest | None = None) -> Document:
    """Read YAML text."""
    text = re.sub(r"\r\n?", "\n", text).replace(":\u00a0", ": ")
    try:
        return _parse(text, name, is_name, tab=4)
    except InputError:
        if "\t" not in text:
            raise
        # The keys of a list's entry line up only if a tab is as wide as the dash and its space.
        return _parse(text, name, is_name, tab=2)


def _parse(text: str, name: str, is_name: KeyTest | None, tab: int) -> Document:
    # YAML forbids tabs and no-break spaces as indentation, but editors put them there.
    text = re.sub(r"(?m)^[ \t\u00a0]+", lambda m: m[0].replace("\u00a0", " ").expandtabs(tab), text)
    builder = _Builder(name, text, is_name)
    try:
        content = builder.document(yaml.parse(text, Loader=_LOADER))
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        raise InputError.at(
            Location(name, mark.line + 1 if mark else None),
            f"is not valid YAML: {' '.join(filter(None, (error.problem, error.context)))}",
            "Check the indentation, and quote text that starts with > or * or holds ': ', "
            "or [ ] or # inside { }.",
        ) from None
    except yaml.YAMLError:
        raise InputError.at(
            Location(name), "holds control characters", "Save it as plain UTF-8 text."
        ) from None
    return Document(name, content, builder.lines)


class _Builder:
    """Builds plain lists, dicts and strings from the parser's events, within the limits."""

    def __init__(self, name: str, text: str, is_name: KeyTest | None) -> None:
        self.name = name
        self._text_lines = text.split("\n") if is_name else []
        self._is_name = is_name
        self.lines: dict[Key, int] = {}
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._nodes = 0

    def document(self, events: Iterator[Any]) -> Any:
        content = None
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                if content is not None:
                    raise self._refuse(event, "a second document starts here", "Remove the '---'.")
                content = self._node(event, events, ())
        return content

    def _node(self, event: Any, events: Iterator[Any], key: Key) -> Any:
        self.lines.setdefault(key, _line(event))
        if len(key) > limits.YAML_DEPTH:
            raise self._refuse(event, f"nests deeper than {limits.YAML_DEPTH}", "Flatten it.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._refuse(
                    event,
                    f"*{event.anchor} has no anchor above it",
                    "Quote text that starts with *.",
                )
            value, size = self._anchors[event.anchor]
            self._count(event, size)
            return value
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self._refuse(event, f"the tag {event.tag} is not allowed", "Remove it.")
        before = self._nodes
        self._count(event, 1)
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
            if value and not event.style and self._is_name and self._is_name(key):
                value += self._attached_comment(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(events), yaml.SequenceEndEvent):
                value.append(self._node(item, events, (*key, len(value))))
        else:
            value = self._mapping(events, key, bool(event.flow_style))
        if event.anchor:
            self._anchors[event.anchor] = value, self._nodes - before
        return value

    def _mapping(self, events: Iterator[Any], key: Key, flow: bool) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := next(events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._refuse(event, "a key must be plain text", "Quote it.")
            name = event.value
            if name in mapping:
                raise self._refuse(
                    event,
                    f"'{name}' stands twice; it is also on line {self.lines[(*key, name)]}",
                    "Keep one of them.",
                )
            self.lines[(*key, name)] = _line(event)
            value = self._node(next(events), events, (*key, name))
            if name == "<<":
                for source in value if isinstance(value, list) else [value]:
                    if not isinstance(source, dict):
                        raise self._refuse(event, "<< needs a mapping", "Write <<: *anchor.")
                    merged = source | merged
            elif flow and value is None and name[:1].isdigit() and _ends_in_digit(mapping):
                # In { }, YAML ends a value at a decimal comma: `{area: 1,79 m2}`.
                mapping[next(reversed(mapping))] += f",{name}"
            else:
                mapping[name] = value
        return merged | mapping

    def _attached_comment(self, event: Any) -> str:
        end = event.end_mark
        line = self._text_lines[end.line] if end.line < len(self._text_lines) else ""
        found = _HASH_IN_A_NAME.match(line, end.column)
        return found[0] if found else ""

    def _count(self, event: Any, nodes: int) -> None:
        self._nodes += nodes
        if self._nodes > limits.YAML_NODES:
            raise self._refuse(
                event,
                f"holds more than {limits.YAML_NODES} entries, counting aliases",
                "Keep measurements in data files.",
            )

    def _refuse(self, event: Any, message: str, cure: str) -> InputError:
        return InputError.at(Location(self.name, _line(event)), message, cure)


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _ends_in_digit(mapping: dict[str, Any]) -> bool:
    last = next(reversed(mapping.values()), None)
    return isinstance(last, str) and last[-1:].isdigit()
