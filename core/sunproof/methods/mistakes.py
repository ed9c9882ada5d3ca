"""An author's mistakes that would otherwise read as absent evidence.

Each is raised inside the method's own call, so that the report can name the method's line.
"""

import difflib
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import numpy as np

from sunproof.errors import InputError, PluginError, suggest
from sunproof.faults import describe
from sunproof.methods.declaration import Declaration
from sunproof.methods.facts import Facts, Items
from sunproof.methods.method import Method
from sunproof.registry import Catalogue
from sunproof.tables.spec import Source

_SLIP_OF_THE_PEN = 0.9  # by difflib's ratio; "inlet" and "outlet" temperature come to 0.86
_METHODS_OWN_LINE = 3  # frames above the warning


@contextmanager
def blaming(culprit: str, test: str) -> Iterator[None]:
    """Run a plugin's code. Whatever goes wrong, other than bad input, is that plugin's fault."""
    try:
        with np.errstate(all="ignore"):
            yield
    except (InputError, PluginError):
        raise
    except (Exception, SystemExit) as error:
        raise PluginError(f"{culprit} crashed on '{test}': {describe(error)}") from error


def check_facts(facts: Facts, declaration: Declaration) -> None:
    """Refuse facts that would garble a note, or whose items cannot be counted."""
    if isinstance(facts.notes, str):
        raise TypeError("`notes` is a list of sentences, even if there is only one")
    for each in declaration.items:
        items = getattr(facts, each)
        if items is not None and not isinstance(items, Items):
            raise TypeError(f"'{each}' holds {type(items).__name__}, not its declared items")


def check_source(source: object, within: Collection[str]) -> None:
    """Refuse to read what is no log or table, or to give a range to a channel that it lacks."""
    if source is None:
        raise TypeError("there is nothing to read: return unknown facts if the test has no data")
    if not isinstance(source, Source):
        raise TypeError(f"read() takes the test's Log or Points, not {type(source).__name__}")
    for name in within if source._takes else ():
        channel_check(source, strict=True)(name)


def channel_check(source: Source, *, strict: bool) -> Callable[[str], None]:
    """Return a function that objects to a channel which the method does not declare.

    Under plugin API 1 such a channel was merely unknown. Without `strict` it still is, with a
    warning, unless it is plainly misspelt.
    """
    declared = source._takes.units if source._takes else None

    def check(name: str) -> None:
        if declared is None or declared.get(name, "text") != "text":
            return
        if name in declared:
            message = f"the channel '{name}' is text, so it stands in `Data.texts`"
        else:
            message = f"'{name}' is not among the method's Channels. {suggest(name, declared)}"
        if strict or difflib.get_close_matches(name, declared, cutoff=_SLIP_OF_THE_PEN):
            raise LookupError(message)
        warnings.warn(message, stacklevel=_METHODS_OWN_LINE)

    return check


def check_items(each: str, candidates: object, declaration: Declaration) -> None:
    """Refuse candidates that no rule could judge."""
    if each not in declaration.items:
        known = suggest(str(each), declaration.items)
        raise LookupError(f"its facts have no items named '{each}'. {known}")
    kind, _ = declaration.items[each]
    if not isinstance(candidates, Items):
        raise TypeError(f"candidates are {kind.__name__}, not {type(candidates).__name__}")


def method_named(method: Any, methods: Catalogue, tests: Mapping[str, Mapping[str, Any]]) -> Any:
    """Return a method's class, given that or its name. `tests` are the dossier's, as written."""
    if isinstance(method, type) and issubclass(method, Method):
        return method
    if not isinstance(method, str):
        raise TypeError(f"runs() takes a Method subclass or a method's name, not {method!r}")
    if method in methods:
        return methods[method]
    if method in tests:
        its_own = tests[method]["method"]
        raise LookupError(f"'{method}' names a test; runs() takes its method, '{its_own}'")
    raise LookupError(f"'{method}' is not a known method. {suggest(method, methods)}")
