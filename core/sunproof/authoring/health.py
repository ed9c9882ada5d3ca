"""What is wrong with each plugin, found by loading everything that it provides."""

from collections.abc import Iterator
from typing import Any

from sunproof.documents.fields import Model
from sunproof.errors import InputError, PluginError, suggest
from sunproof.faults import describe
from sunproof.methods.additions import Addition, AdditionUse
from sunproof.methods.declaration import Declaration, declaration_of
from sunproof.methods.device import DeviceClass
from sunproof.registry import Plugin, Registry
from sunproof.reports.formats import ReportFormat
from sunproof.rules.inheritance import flatten
from sunproof.rules.ruleset import MethodUse, compile_ruleset
from sunproof.tables.table import TableReader

_TYPES: dict[str, type] = {
    "addition": Addition,
    "device class": DeviceClass,
    "table reader": TableReader,
    "report format": ReportFormat,
}
_REFERENCES = (("method", "devices", "device class"), ("device class", "evidence", "ruleset"))


def faults_of(plugin: Plugin, registry: Registry) -> tuple[str, ...]:
    """Return a plugin's faults, including those that a run would meet only on first use."""
    return tuple(dict.fromkeys(_faults(plugin, registry)))


def oversights_of(plugin: Plugin, registry: Registry) -> Iterator[str]:
    """Yield what a plugin names that is not there. These are faults from plugin API 2 on."""
    yield from plugin.oversights
    for kind, attribute, among in _REFERENCES:
        known = registry.catalogues[among]
        for name in plugin.provides.get(kind, ()):
            try:
                thing = registry.catalogues[kind].load(plugin, name)
            except PluginError:
                continue  # a fault of its own
            for word in getattr(thing, attribute, ()):
                if word not in known:
                    nearest = suggest(word, known)
                    yield f"the {kind} '{name}' names an unknown {among} '{word}'. {nearest}"


def default_use(name: str, registry: Registry) -> MethodUse:
    """Return a method under its own default settings."""
    return _with_defaults(declaration_of(name, registry.methods.require(name, None)))


def _with_defaults(declaration: Declaration) -> MethodUse:
    settings: type[Model] = declaration.settings
    if required := [name for name, field in settings.model_fields.items() if field.is_required()]:
        raise PluginError(
            f"the method '{declaration.name}' has settings without a default: {', '.join(required)}"
        )
    return MethodUse.of(declaration, settings())


def _faults(plugin: Plugin, registry: Registry) -> Iterator[str]:
    if plugin.fault:
        yield plugin.fault
    if plugin.api > 1:
        yield from oversights_of(plugin, registry)
    for other in registry.plugins:
        if other is not plugin and other.name == plugin.name and not plugin.disabled:
            yield f"the package {other.distribution} also has a plugin named '{plugin.name}'"
    for kind, things in plugin.provides.items():
        catalogue = registry.catalogues[kind]
        for name in things:
            rivals = [other.name for other in catalogue.providers[name] if other is not plugin]
            if rivals:
                yield f"the {kind} '{name}' is also provided by '{rivals[0]}'; disable one of them"
            try:
                thing = catalogue.load(plugin, name)
                if not rivals:
                    _try_out(kind, name, thing, registry)
            except PluginError as error:
                yield str(error)
            except InputError as error:
                yield f"the {kind} '{name}' is unsound: {error.problems[0]}"
            except (Exception, SystemExit) as error:
                yield f"the {kind} '{name}' cannot be used: {describe(error)}"


def _try_out(kind: str, name: str, thing: Any, registry: Registry) -> None:
    if kind in _TYPES and not isinstance(thing, _TYPES[kind]):
        raise PluginError(f"the {kind} '{name}' is not a {_TYPES[kind].__name__}")
    if kind == "fluid" and not callable(thing):
        raise PluginError(f"the fluid '{name}' is not a function that makes one")
    if kind == "device class":
        thing.device.model_rebuild()
        thing.instruments.model_rebuild()
    elif kind == "method":
        _with_defaults(declaration_of(name, thing)).declaration.inputs.model_rebuild()
        if not isinstance(getattr(thing(), "title", None), str):
            raise PluginError(f"the method '{name}' has no title")
    elif kind == "addition":
        AdditionUse.of(name, thing, default_use(thing.method, registry).declaration)
    elif kind == "ruleset":
        compile_ruleset(flatten(name, registry), registry)
