"""Facts that one plugin adds to the tests of another's method."""

import copy
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from sunproof.documents.fields import Model
from sunproof.errors import PluginError
from sunproof.methods.declaration import Declaration, Declared
from sunproof.methods.facts import Facts
from sunproof.methods.method import Context, FactsT, Run

T = TypeVar("T")

ADDITIONS_KEY = "with"
"""Among a method's settings in a ruleset. Being a keyword, it is no setting's name."""


@dataclass(frozen=True)
class Addition(Generic[FactsT]):
    """Further facts for each test of a method, such as a built-in one.

    A ruleset asks for it among the method's settings, as `with: [acme-power]`, and its rules then
    read `acme_power.FACT`. A field of items that is named as one of the method's, such as `period`,
    adds columns to those items. They come after the method's own search, and so do not guide it.
    """

    method: str
    """The method's name."""
    facts: type[FactsT]
    calculate: Callable[[Run[Any, Any], Context], FactsT]
    """Takes the test with what its method found. Absent evidence gives unknown facts."""


@dataclass(frozen=True)
class AdditionUse:
    """An addition, fitted to its method."""

    name: str
    addition: Addition[Any]
    own: Mapping[str, Declared]
    """Its facts, by the names that its own classes give them."""

    @classmethod
    def of(cls, name: str, addition: Addition[Any], method: Declaration) -> "AdditionUse":
        declaration = replace(method, name=name, facts=addition.facts)
        use = cls(name, addition, declaration.declared(Model()))
        if foreign := sorted(declaration.items.keys() - method.items.keys()):
            raise PluginError(
                f"the addition '{name}' has items named '{foreign[0]}', but '{method.name}' has "
                f"only these: {', '.join(method.items) or 'none'}"
            )
        if use.prefix in (*method.field_names, "test", "tests", "device", "site", "instruments"):
            raise PluginError(f"the addition '{name}' needs a name that rules do not use already")
        return use

    @property
    def prefix(self) -> str:
        """What rules write before each of its facts."""
        return self.name.replace("-", "_")

    @property
    def declared(self) -> dict[str, Declared]:
        """Its facts, by the names that rules use."""
        found = {}
        for own in self.own.values():
            spread = own.fact.uncertainty and f"{self.prefix}.{own.fact.uncertainty}"
            name = f"{self.prefix}.{own.name}"
            found[name] = Declared(
                name, replace(own.fact, uncertainty=spread), own.each, own.signal
            )
        return found

    def joined(self, facts: Facts, added: object) -> Facts:
        """Return a copy of the method's facts that holds the added ones too."""
        if not isinstance(added, self.addition.facts):
            raise TypeError(f"it returned {type(added).__name__}, not its declared facts")
        grounds = {f"{self.prefix}.{name}": word for name, word in added.grounds.items()}
        changes = {
            self.prefix: self._values(None, added),
            "notes": (*facts.notes, *added.notes),
            "grounds": {**facts.grounds, **grounds},
        }
        for each in {own.each for own in self.own.values() if own.each}:
            if (items := getattr(facts, each)) is not None:
                columns = self._values(each, getattr(added, each))
                changes[each] = _holding(items, {self.prefix: columns})
        return _holding(facts, changes)

    def _values(self, each: str | None, holder: Any) -> dict[str, Any]:
        return {name: own.of(holder) for name, own in self.own.items() if own.each == each}


def _holding(frozen: T, attributes: Mapping[str, object]) -> T:
    """Return a copy of a frozen dataclass with attributes that its class need not declare."""
    copied = copy.copy(frozen)
    for name, value in attributes.items():
        object.__setattr__(copied, name, value)
    return copied
