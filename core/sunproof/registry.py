"""The installed plugins and what they provide. One that is broken does not stop the others."""

import functools
import importlib
import inspect
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from importlib import metadata
from pathlib import Path
from typing import Any, cast

import pluggy

from sunproof import hooks
from sunproof.errors import InputError, Location, PluginError, suggest
from sunproof.faults import describe
from sunproof.stray_output import printing_to_stderr

DISABLE_VARIABLE = "SUNPROOF_DISABLE"

# What each hook provides, by the words that messages use for it.
KINDS = {
    "device class": "sunproof_device_classes",
    "method": "sunproof_methods",
    "addition": "sunproof_additions",
    "ruleset": "sunproof_rulesets",
    "specimen": "sunproof_specimens",
    "table reader": "sunproof_table_readers",
    "fluid": "sunproof_fluids",
    "report format": "sunproof_report_formats",
}
_FILES = {"ruleset": "*.yaml", "specimen": "*/dossier.yaml"}


@dataclass(frozen=True)
class Plugin:
    """One plugin, loaded or not."""

    name: str
    version: str = ""
    provides: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    fault: str | None = None
    disabled: bool = False
    distribution: str = ""
    """The package that pip knows it by."""
    api: int = 1
    """Its `SUNPROOF_API`. What was allowed under that version draws only a warning."""
    oversights: tuple[str, ...] = ()
    """Mistakes in its hooks that leave the rest of it usable."""


class Catalogue(Mapping[str, Any]):
    """The things of one kind, by name. Each is imported when it is first asked for."""

    def __init__(self, kind: str, plugins: Iterable[Plugin]) -> None:
        self._kind = kind
        self._plugins = tuple(plugins)
        self.providers: dict[str, list[Plugin]] = {}
        for plugin in self._plugins:
            for name in plugin.provides.get(kind, ()):
                self.providers.setdefault(name, []).append(plugin)

    def __iter__(self) -> Iterator[str]:
        return iter(self.providers)

    def __len__(self) -> int:
        return len(self.providers)

    def __contains__(self, name: object) -> bool:
        return name in self.providers

    def __getitem__(self, name: str) -> Any:
        plugin, *rivals = self.providers[name]
        if rivals:
            raise PluginError(
                f"the plugins '{plugin.name}' and '{rivals[0].name}' both provide the "
                f"{self._kind} '{name}'; name one of them in {DISABLE_VARIABLE}"
            )
        return self.load(plugin, name)

    def load(self, plugin: Plugin, name: str) -> Any:
        """Return what one plugin provides under a name, whether or not it has rivals."""
        thing = plugin.provides[self._kind][name]
        if not isinstance(thing, str):
            return thing
        module, _, attribute = thing.partition(":")
        try:
            with printing_to_stderr():
                return getattr(importlib.import_module(module), attribute)
        except (Exception, SystemExit) as error:
            raise PluginError(
                f"the plugin '{plugin.name}' failed to load its {self._kind} '{name}': "
                f"{describe(error)}"
            ) from error

    def require(self, name: str, at: Location | None) -> Any:
        """Return what a user asked for by name, or say why it is not there."""
        if name in self:
            return self[name]
        cure = suggest(name, self)
        # A plugin that failed to load may be the one that provides this name.
        if broken := [plugin for plugin in self._plugins if plugin.fault]:
            faults = "; ".join(f"'{plugin.name}' ({plugin.fault})" for plugin in broken)
            raise PluginError(
                f"no working plugin provides the {self._kind} '{name}', and these failed to "
                f"load: {faults}. {cure}"
            )
        if disabled := [plugin.name for plugin in self._plugins if plugin.disabled]:
            cure += f" {DISABLE_VARIABLE} switches off: {', '.join(disabled)}."
        raise InputError.at(at, f"'{name}' is not a known {self._kind}", cure)


class Registry:
    """A set of plugins."""

    def __init__(self, plugins: Iterable[Plugin]) -> None:
        self.plugins = tuple(plugins)
        self.catalogues = {kind: Catalogue(kind, self.plugins) for kind in KINDS}
        self.device_classes = self.catalogues["device class"]
        self.methods = self.catalogues["method"]
        self.additions = self.catalogues["addition"]
        self.rulesets = self.catalogues["ruleset"]
        self.specimens = self.catalogues["specimen"]
        self.table_readers = self.catalogues["table reader"]
        self.fluids = self.catalogues["fluid"]
        self.report_formats = self.catalogues["report format"]

    def with_plugins(self, modules: Iterable[object]) -> "Registry":
        """Return this registry and further plugins, which need not be installed."""
        added = [
            load_plugin(getattr(module, "__name__", type(module).__name__), "", module)
            for module in modules_of(modules)
        ]
        return Registry([*self.plugins, *added]) if added else self


def modules_of(plugins: object) -> list[object]:
    """Return the argument `plugins` as a list, also if it is a single module."""
    single = isinstance(plugins, str) or not isinstance(plugins, Iterable)
    modules = [plugins] if single else list(cast(Iterable[object], plugins))
    for module in modules:
        if isinstance(module, str | os.PathLike):
            message = f"'plugins' takes modules, not the name '{module}'"
            raise InputError.at(None, message, "Import it, and give the module.")
    return modules


def installed() -> Registry:
    """Return the installed plugins, less those that `SUNPROOF_DISABLE` names."""
    return _installed(disabled_names())


def disabled_names() -> frozenset[str]:
    """Return the names in `SUNPROOF_DISABLE`."""
    return frozenset(os.environ.get(DISABLE_VARIABLE, "").replace(",", " ").split())


@functools.cache
def _installed(disabled: frozenset[str]) -> Registry:
    plugins = []
    # Reading a distribution's metadata is slow, and the built-in plugins share one.
    origins: dict[object, tuple[str, str]] = {None: ("", "")}
    for entry in sorted(metadata.entry_points(group="sunproof"), key=lambda entry: entry.name):
        if entry.dist and entry.dist not in origins:
            about = entry.dist.metadata
            origins[entry.dist] = about["Name"], about["Version"]
        distribution, version = origins[entry.dist]
        plugin = Plugin(entry.name, version, disabled=True)
        if entry.name not in disabled:
            try:
                with printing_to_stderr():
                    plugin = load_plugin(entry.name, version, entry.load())
            except (Exception, SystemExit) as error:
                plugin = Plugin(entry.name, version, fault=describe(error))
        plugins.append(replace(plugin, distribution=distribution))
    return Registry(plugins)


def load_plugin(name: str, version: str, module: object) -> Plugin:
    """Ask one plugin what it provides. It gets a manager of its own, so a fault stays its own."""
    try:
        needs = getattr(module, "SUNPROOF_API", 1)
        if needs > hooks.API_VERSION:
            raise PluginError(
                f"it needs plugin API {needs}, but this Sunproof has {hooks.API_VERSION}; "
                "upgrade Sunproof"
            )
        manager = pluggy.PluginManager("sunproof")
        manager.add_hookspecs(hooks)
        manager.register(module, name)
        for caller in manager.get_hookcallers(module) or ():
            if not caller.has_spec() and not all(i.optionalhook for i in caller.get_hookimpls()):
                raise PluginError(
                    f"'{caller.name}' is not a hook. {suggest(caller.name, KINDS.values())}"
                )
        _check_marks(module, manager)
        oversights = list(_unmarked_hooks(module, manager))
        provides = {
            kind: _by_name(kind, answer, oversights)
            for kind, hook in KINDS.items()
            for answer in getattr(manager.hook, hook)()
        }
    except (Exception, SystemExit) as error:
        return Plugin(name, version, fault=describe(error))
    return Plugin(name, version, provides, api=needs, oversights=tuple(oversights))


def _check_marks(module: object, manager: pluggy.PluginManager) -> None:
    """Refuse a hook without its decorator, which pluggy would pass over in silence."""
    for name in KINDS.values():
        if inspect.isroutine(getattr(module, name, None)) and not (
            getattr(manager.hook, name).get_hookimpls()
        ):
            raise PluginError(f"'{name}' lacks the decorator @hookimpl")


def _unmarked_hooks(module: object, manager: pluggy.PluginManager) -> Iterator[str]:
    """Yield the functions that are named like hooks, but are both misspelt and undecorated."""
    for name in dir(module):
        is_function = name.startswith("sunproof_") and inspect.isroutine(getattr(module, name))
        if is_function and manager.parse_hookimpl_opts(module, name) is None:
            yield f"'{name}' is not a hook. {suggest(name, KINDS.values())}"


def _by_name(kind: str, answer: Any, oversights: list[str]) -> dict[str, object]:
    if kind not in _FILES:
        try:
            return dict(answer)
        except (TypeError, ValueError):
            raise PluginError(f"'{KINDS[kind]}' must return a mapping by name") from None
    found: dict[str, object] = {}
    for folder in [answer] if isinstance(answer, str | Path) else answer:
        paths = sorted(Path(folder).glob(_FILES[kind]))
        if not paths:
            oversights.append(f"'{KINDS[kind]}' names {folder}, which holds no {_FILES[kind]}")
        if kind == "ruleset":
            oversights += (f"{path} must end in .yaml" for path in Path(folder).glob("*.yml"))
            found |= {path.stem: path for path in paths}
        else:
            found |= {path.parent.name: path.parent for path in paths}
    return found
