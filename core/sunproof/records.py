"""Frozen dataclasses that cost little to define.

`@dataclass(frozen=True)` writes and compiles six methods for each class. For the engine's hundred
classes that took a seventh of a small dossier's run. Here they share five of them. A
record is still a dataclass to `fields`, `replace`, `asdict`, pydantic and type checkers.
"""

import dataclasses
from collections.abc import Callable
from dataclasses import MISSING
from operator import attrgetter
from typing import TYPE_CHECKING, Any, TypeVar, dataclass_transform

__all__ = ["record", "replace"]

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(dataclasses.field,))
def record(*, eq: bool = True, kw_only: bool = False) -> Callable[[type[T]], type[T]]:
    """Make a class a frozen dataclass. Without `eq`, as arrays need, it equals only itself."""

    def made(cls: type[Any]) -> type[Any]:
        dataclasses.dataclass(cls, init=False, repr=False, eq=False, kw_only=kw_only)
        cls.__init__ = _initialiser(cls)
        cls.__setattr__ = cls.__delattr__ = _refuse  # type: ignore[assignment]
        cls.__repr__ = _shown  # type: ignore[assignment]
        cls._field_names = frozenset(field.name for field in dataclasses.fields(cls))
        if eq:
            cls._key = attrgetter(*(f.name for f in dataclasses.fields(cls) if f.compare))
            cls.__eq__, cls.__hash__ = _equal, _hash  # type: ignore[assignment]
        return cls

    return made


if TYPE_CHECKING:
    from dataclasses import replace
else:

    def replace(original: Any, /, **changes: Any) -> Any:
        """Return a changed copy, as `dataclasses.replace` does, in a third of the time."""
        names = type(original).__dict__.get("_field_names")
        values = {**original.__dict__, **changes}
        if values.keys() != names:  # a cached property, a wrong name, or no record
            return dataclasses.replace(original, **changes)
        copy = object.__new__(type(original))
        copy.__dict__.update(values)
        return copy


def _initialiser(cls: type[Any]) -> Any:
    """Return the one method that is written for each class, since it must be quick."""
    parameters: dict[bool, list[str]] = {False: [], True: []}
    scope: dict[str, Any] = {"MISSING": MISSING}
    body = ["_values = self.__dict__"]
    for field in dataclasses.fields(cls):
        name = parameter = value = field.name
        if field.default_factory is not MISSING:
            scope[f"_{name}_"] = field.default_factory
            parameter, value = f"{name}=MISSING", f"_{name}_() if {name} is MISSING else {name}"
        elif field.default is not MISSING:
            scope[f"_{name}_"], parameter = field.default, f"{name}=_{name}_"
        parameters[field.kw_only is True].append(parameter)
        body.append(f"_values['{name}'] = {value}")
    positional, named = parameters.values()
    head = ", ".join(["self", *positional, *["*"] * bool(named), *named])
    exec(f"def __init__({head}): {'; '.join(body)}", scope)
    scope["__init__"].__qualname__ = f"{cls.__qualname__}.__init__"
    return scope["__init__"]


def _refuse(self: object, name: str, value: object = None) -> None:
    raise dataclasses.FrozenInstanceError(f"cannot change the field '{name}'")


def _shown(self: Any) -> str:
    fields = (field.name for field in dataclasses.fields(self) if field.repr)
    return f"{type(self).__name__}({', '.join(f'{n}={getattr(self, n)!r}' for n in fields)})"


def _equal(self: Any, other: Any) -> bool:
    return self is other or (type(other) is type(self) and self._key(self) == self._key(other))


def _hash(self: Any) -> int:
    return hash(self._key(self))
