"""Many dossiers at once."""

import importlib
import inspect
import os
import pickle
import sys
from collections.abc import Iterable, Mapping
from concurrent.futures import Executor, ThreadPoolExecutor
from dataclasses import dataclass
from types import ModuleType
from typing import Any

from sunproof.errors import suggest
from sunproof.judge.checking import check
from sunproof.judge.workers import run_in_processes, run_on
from sunproof.registry import modules_of
from sunproof.reports.model import Report


def check_many(
    paths: Iterable[str | os.PathLike[str]] | os.PathLike[str],
    *,
    executor: Executor | None = None,
    **options: Any,
) -> list[Report | Exception]:
    """Judge dossiers, with the options of `check`, and return their reports in the same order.

    In the place of one that cannot be judged stands its exception, usually an InputError.
    Without an `executor`, a process is started for each core, so a script needs the usual
    `if __name__ == "__main__":`. If a plugin exists only in this process, the dossiers are judged
    here, one after another.
    """
    jobs = [paths] if isinstance(paths, str | os.PathLike) else list(paths)
    known = inspect.signature(check).parameters.keys() - {"path"}
    for name in options.keys() - known:
        raise TypeError(f"check_many() has no option '{name}'. {suggest(name, known)}")
    work = _Check.with_options(options)
    if executor is not None:
        done = dict(run_on(executor, work, jobs))
    elif work.can_travel():
        done = dict(run_in_processes(work, jobs))
    else:
        with ThreadPoolExecutor(1) as here:
            done = dict(run_on(here, work, jobs))
    return [done[index] for index in range(len(jobs))]


@dataclass(frozen=True)
class _ModuleName:
    """Stands for a plugin's module, which cannot be pickled, until a worker imports it."""

    name: str


@dataclass(frozen=True)
class _Check:
    """A call of `check` that can be sent to another process."""

    options: Mapping[str, Any]
    plugins: tuple[object, ...]

    @classmethod
    def with_options(cls, options: Mapping[str, Any]) -> "_Check":
        own = dict(options)
        plugins = tuple(map(_by_name, modules_of(own.pop("plugins", ()))))
        if not isinstance(own.get("rulesets", ""), str | os.PathLike):
            own["rulesets"] = tuple(own["rulesets"])  # an iterator would serve only one dossier
        return cls(own, plugins)

    def __call__(self, path: str | os.PathLike[str]) -> Report:
        plugins = [
            importlib.import_module(plugin.name) if isinstance(plugin, _ModuleName) else plugin
            for plugin in self.plugins
        ]
        return check(path, plugins=plugins, **self.options)

    def can_travel(self) -> bool:
        """Return whether a new process could rebuild the plugins."""
        interactive = not hasattr(sys.modules["__main__"], "__file__")
        if interactive and any(getattr(p, "__module__", "") == "__main__" for p in self.plugins):
            return False
        try:
            pickle.dumps(self.plugins)
        except (pickle.PicklingError, TypeError, AttributeError):
            return False
        return True


def _by_name(plugin: object) -> object:
    """Return the name of a module that any process can import; any other plugin as it is."""
    if not isinstance(plugin, ModuleType) or sys.modules.get(plugin.__name__) is not plugin:
        return plugin
    package = plugin.__name__.partition(".")[0]
    importable = any(finder.find_spec(package, None) for finder in sys.meta_path)
    return _ModuleName(plugin.__name__) if importable else plugin
