"""Lines of commented YAML, and the blank fields of a model."""

import json
import re
import textwrap
import typing
from collections.abc import Callable, Iterator, Mapping, Sequence

from pydantic import BaseModel

from sunproof.documents.descriptions import descriptions_of
from sunproof.documents.reflection import Leaf, is_model, leaves, unwrap
from sunproof.tables.spec import Files

Key = tuple[str, ...]
_COMMENT_COLUMN = 38
_WIDTH = 120
_SHORTEST_COMMENT = 80
_DEEPEST_SECTION = 3  # a deeper one is hinted at on one line
NEEDED = "NEEDED"
_KINDS = {"instant": "a date or time", "truth": "true or false", "1": "a number"}


def scalar(text: str) -> str:
    """Return text as YAML that reads back the same, also inside [ ] and { }."""
    if re.fullmatch(r"\w[\w ./°²³*()%+-]*(?<! )", text) and text.lower() != "null":
        return text
    return json.dumps(text, ensure_ascii=not text.isprintable())


def line(depth: int, text: str, comment: str = "") -> str:
    """Return an indented line. Nothing in the comment can start another."""
    start = "  " * depth + text
    remark = "".join(c for c in " ".join(comment.split()) if c.isprintable())
    if not remark or not text:
        return start + (f"# {remark}" if remark else "")
    room = max(_WIDTH - max(len(start), _COMMENT_COLUMN) - len(" # "), _SHORTEST_COMMENT)
    return f"{start:<{_COMMENT_COLUMN}} # {textwrap.shorten(remark, room, placeholder=' …')}"


def comment(depth: int, text: str) -> list[str]:
    """Return a comment, on as many lines as it takes."""
    return [line(depth, "", part) for part in textwrap.wrap(text, _WIDTH - 2 * depth - len("# "))]


def blank_fields(
    model: type[BaseModel],
    depth: int,
    wanted: Callable[[Key], bool],
    filled: Mapping[Key, Sequence[str]],
    needs: Callable[[Key], str] = lambda key: "",
    key: Key = (),
    optional: bool = False,
) -> Iterator[str]:
    """Yield a line for each required or wanted field. `filled` has the lines of those known.

    `needs` returns a remark on a field that the calculation cannot do without. In an `optional`
    section, what is required is so only once the section is filled in.
    """
    known = {leaf.attributes: leaf for leaf in leaves(model)}
    for attribute, entry in model.model_fields.items():
        leaf = known[attribute,]
        here = (*key, *leaf.key)
        name = leaf.key[0]
        kinds = unwrap(entry.annotation)[0]
        sections = [kind for kind in kinds if is_model(kind)]
        doc = entry.description or descriptions_of(model).get(attribute, "")
        holds_filled = any(other[: len(here)] == here for other in filled)
        need = needs(here)
        if entry.is_required():
            need = "required in this section" if optional else "REQUIRED"
        is_section = len(sections) == len(kinds) == 1 and len(here) <= _DEEPEST_SECTION
        if here in filled:
            yield from filled[here]
        elif not (entry.is_required() or wanted(here) or holds_filled):
            continue
        elif sections and issubclass(sections[0], Files):
            if entry.is_required() or not any(other[:-1] == key for other in filled):
                yield line(depth, f"{name}:", f"{need} {{files: …, channels: {{…}}}} {doc}")
        elif is_section and (holds_filled or not _has_short_form(sections[0])):
            may_stay_blank = not holds_filled and (optional or not entry.is_required())
            yield line(depth, f"{name}:", doc)
            yield from blank_fields(
                sections[0], depth + 1, wanted, filled, needs, here, may_stay_blank
            )
        else:
            hint = _hint(leaf, known, kinds)
            yield line(depth, f"{name}:", "; ".join(filter(None, (need, hint, doc))))


def _has_short_form(model: type[BaseModel]) -> bool:
    """Return whether a section may also be written as a single value."""
    validators = model.__pydantic_decorators__.model_validators.values()
    return any(validator.info.mode == "before" for validator in validators)


def _hint(leaf: Leaf, known: Mapping[Key, Leaf], kinds: Sequence[typing.Any]) -> str:
    """Return a few words on what a blank field takes."""
    if leaf.choices:
        return " or ".join(sorted(leaf.choices))
    if leaf.unit in ("items", "section"):
        inner = [other.key[1] for other in known.values() if other.key[:-1] == leaf.key]
        keys = f"{{{', '.join(inner)}}}" if inner else ""
        if leaf.unit == "section" and any(is_model(k) and _has_short_form(k) for k in kinds):
            return f"its {inner[0]}, or {keys}"
        listed = any(typing.get_origin(kind) in (tuple, list) for kind in kinds)
        return f"a list of {keys}".removesuffix(" of ") if listed else keys
    if leaf.unit == "text":
        return ""
    return _KINDS.get(leaf.show or leaf.unit) or f"… {leaf.show or leaf.unit}"
