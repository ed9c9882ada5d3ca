"""Whether a value was measured, or only stated or assumed."""

from collections.abc import Iterable

from sunproof.judge.view import View
from sunproof.methods.facts import Grounds
from sunproof.rules.language.traces import is_stated

SECTIONS = ("device", "instruments", "site", "laboratory", "test")
"""The sections of the manifest, as rules name them."""

_MANIFEST = tuple(f"{section}." for section in SECTIONS)


def grounds_of(name: str, view: View) -> Grounds:
    """Return where the value of a fact or of a key of the manifest comes from."""
    if name.startswith(_MANIFEST):
        return "stated"
    if name.startswith("tests."):
        method = name.split(".")[1].replace("_", "-")
        return "measured" if any(test.measured for test in view.tests(method)) else "stated"
    # A released plugin may have a fact of its own that is called `grounds`.
    declared = getattr(view.facts, "grounds", None)
    if isinstance(declared, dict) and name in declared:
        own: Grounds = declared[name]
        return own
    entry = view.ruleset.names(view.method).get(name)
    if entry and entry.type.signal and is_stated(view.scope.value(name)):
        return "stated"
    return "measured" if view.measured else "stated"


def grounds_of_value(names: Iterable[str], view: View) -> Grounds | None:
    """Return the grounds of a value that is worked out from these names.

    A measured flow over a stated area is measured. A value that reads a typed constant in place of
    a channel, or an assumed fact, is no better than that.
    """
    known = view.ruleset.names(view.method)
    read = [name for name in names if name in known]
    if any(name.startswith(_MANIFEST) for name in read):
        # A typed date does not become a measurement by being compared with the test's.
        read = [name for name in read if name.rpartition(".")[2] not in ("start", "end")] or read
    facts = {grounds_of(name, view) for name in read if not name.startswith(_MANIFEST)}
    weakest_first: tuple[Grounds, ...] = ("assumed", "stated", "measured")
    return next((word for word in weakest_first if word in facts), "stated" if read else None)
