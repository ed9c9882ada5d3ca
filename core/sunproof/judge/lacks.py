"""What one test's calculation lacked: the keys that it read, found blank, and cannot do without."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from pydantic import BaseModel

from sunproof.documents.absences import Absences
from sunproof.documents.fields import is_blank
from sunproof.documents.reflection import children
from sunproof.evidence.subject import SourceRead
from sunproof.tables.spec import Source

_CHANNELS = "channels."
_ONLY_GAPS = ", whose column has only gaps"


@dataclass(frozen=True, eq=False)
class Lacks:
    """One test's evidence, with the record of what its method looked for in vain.

    Keys are dotted, and begin with `test`, `device`, `site`, `instruments` or `channels`.
    """

    test: str
    sections: Mapping[str, object]
    sources: Sequence[SourceRead]
    absences: Absences
    needs_keys: Sequence[str] | None
    """As the method declares them."""
    rests_on: "Sequence[Lacks]" = ()

    @cached_property
    def essential(self) -> tuple[str, ...]:
        """What the calculation lacked for certain, or what a test that it rests on did."""
        own = [key for entry in self.needs_keys or () for key in self._lacking(entry)]
        inherited = [other.from_outside(key) for other in self.rests_on for key in other.essential]
        noted = [lack for lack in self.absences.others if not self.gives(lack)]
        return tuple(dict.fromkeys([*own, *noted, *inherited]))

    @cached_property
    def looked_for(self) -> tuple[str, ...]:
        """Every blank key and absent channel that the calculation read, needed or not."""
        channels = (_CHANNELS + name for name in sorted(self.absences.channels))
        keys = (key for key, (_, was_read) in self._keys.items() if was_read)
        return (*keys, *(key for key in channels if self._takes(key) and not self.gives(key)))

    def gives(self, key: str) -> bool:
        """Return whether the dossier has something at a key."""
        if key in self._keys:
            return self._keys[key][0]
        if key.startswith(_CHANNELS):
            return any(key.removeprefix(_CHANNELS) in read.source.channels for read in self.sources)
        # What a test may give once, it may also give for each of its named specimens.
        for section, entries in children(self.sections["test"]):
            if isinstance(entries, Mapping) and entries and key.startswith("test."):
                own = (f"test.{section}.{entry}.{key.removeprefix('test.')}" for entry in entries)
                if all(self._keys.get(each, (False, False))[0] for each in own):
                    return True
        return False

    def has_stand_in(self, key: str) -> bool:
        """Return whether the dossier gives another key that serves in this one's place."""
        groups = (alternatives(entry) for entry in self.needs_keys or ())
        return any(self.gives(other) for group in groups if key in group for other in group)

    def from_outside(self, key: str) -> str:
        """Return a key as it is called outside this test."""
        if key.startswith("test."):
            return f"tests.{self.test}.{key.removeprefix('test.')}"
        if key.endswith(_ONLY_GAPS):
            return f"{key} in {self.test}"
        for read in self.sources:
            if _takes(read, key.partition(" ")[0]):
                return ".".join(map(str, (*read.key, key)))
        return key

    def _lacking(self, entry: str) -> Iterator[str]:
        """Yield what is lacking of one entry of `needs_keys`, wherever in the dossier it stands."""
        group = alternatives(entry)
        if group[0].startswith("*.channels."):
            yield from self._lacking_in_each_source([key.removeprefix("*.") for key in group])
        elif group[0].startswith("*."):
            tails = [key[1:] for key in group]
            read = (key for key in self.looked_for if key.endswith(tuple(tails)))
            heads = (key.removesuffix(t) for key in read for t in tails if key.endswith(t))
            for head in dict.fromkeys(heads):
                yield from self._lacking(" or ".join(head + tail for tail in tails))
        elif given := [key for key in group if self.gives(key)]:
            if all(map(self._is_empty_channel, given)):
                yield f"readings of {given[0].removeprefix(_CHANNELS)}{_ONLY_GAPS}"
        elif any(key in self.looked_for or self._takes(key) for key in group):
            yield one_of([key for key in group if self._takes(key) or _CHANNELS not in key])

    def _lacking_in_each_source(self, group: Sequence[str]) -> Iterator[str]:
        for read in self.sources:
            names = [key.removeprefix(_CHANNELS) for key in group if _takes(read, key)]
            if names and read.source.channels.keys().isdisjoint(names):
                place = ".".join(map(str, read.key)).replace(f"tests.{self.test}.", "test.", 1)
                yield one_of([f"{place}.{_CHANNELS}{name}" for name in names])

    def _takes(self, key: str) -> bool:
        """Return whether a key is a channel of a source that the calculation read."""
        return any(_takes(read, key) for read in self.sources)

    def _is_empty_channel(self, key: str) -> bool:
        name = key.removeprefix(_CHANNELS)
        columns = [read.data.columns[name] for read in self.sources if name in read.data.columns]
        return bool(columns) and not any(np.isfinite(column.values).any() for column in columns)

    @cached_property
    def _keys(self) -> dict[str, tuple[bool, bool]]:
        """By key, whether it is given, and whether it was read and found blank."""
        return dict(
            entry for name, section in self.sections.items() for entry in self._walk(name, section)
        )

    def _walk(self, key: str, section: object) -> Iterator[tuple[str, tuple[bool, bool]]]:
        if isinstance(section, Source):
            # Read or not: a calculation that lacks something else may stop before its files.
            yield from ((_CHANNELS + name, (True, False)) for name in section.channels)
            return
        entries = children(section)
        names = list(type(section).model_fields) if isinstance(section, BaseModel) else []
        for place, (name, value) in enumerate(entries):
            was_read = bool(names) and (id(section), names[place]) in self.absences.fields
            yield f"{key}.{name}", (not is_blank(value), was_read)
            yield from self._walk(f"{key}.{name}", value)


def _takes(read: SourceRead, key: str) -> bool:
    channels = read.source._takes
    return channels is not None and any(key == _CHANNELS + name for name in channels.units)


def alternatives(entry: str) -> list[str]:
    """Return the keys in `test.log or test.points`."""
    return entry.split(" or ")


def one_of(keys: Sequence[str]) -> str:
    """Return keys of which one suffices, as a report asks for them: `test.log (or points)`."""
    first, *others = keys
    section = first.rpartition(".")[0]
    siblings = [key.rpartition(".")[2] for key in others if key.rpartition(".")[0] == section]
    return f"{first} (or {' or '.join(siblings)})" if siblings else first
