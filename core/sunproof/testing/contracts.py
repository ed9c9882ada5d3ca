"""The contracts that every plugin keeps. Each check raises AssertionError with all it found."""

import itertools
import math
import os
import tempfile
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from sunproof.authoring.health import default_use, faults_of, oversights_of
from sunproof.authoring.linting import problems_of
from sunproof.dossier.manifest import Dossier, load_dossier
from sunproof.errors import PluginError, suggest
from sunproof.files.folder import Folder
from sunproof.judge.runs import DossierRun, RulesetRun
from sunproof.judge.selection import UnloadedRuleset, chosen_rulesets
from sunproof.registry import Registry, installed
from sunproof.reports.model import Report
from sunproof.rules.ruleset import compile_ruleset
from sunproof.testing.absence import absence_breaches, crashes
from sunproof.testing.declarations import range_breaches, unit_breaches, value_breaches
from sunproof.testing.drafts import Draft
from sunproof.units.reading import Quantity


def assert_plugin(name: str) -> None:
    """Check that an installed plugin loads, and each of its methods, rulesets and specimens.

    For a plugin of API 1, what only API 2 asks for, such as ranges, draws a warning.
    """
    registry = installed()
    plugins = {plugin.name: plugin for plugin in registry.plugins if not plugin.disabled}
    if name not in plugins:
        raise AssertionError(
            f"the plugin '{name}' is not installed, or is disabled. {suggest(name, plugins)}"
        )
    plugin = plugins[name]
    _assert_none(name, faults_of(plugin, registry))
    provides = plugin.provides
    for method in provides.get("method", ()):
        if plugin.api > 1:
            assert_method(method)
        else:
            use = default_use(method, registry)
            _assert_none(method, unit_breaches(use))
            _warn(method, range_breaches(use))
    _warn(name, oversights_of(plugin, registry))
    for ruleset in provides.get("ruleset", ()):
        assert_ruleset(ruleset)
    for specimen in provides.get("specimen", ()):
        assert_specimen(specimen)


def assert_method(name: str, *, plugins: Iterable[object] = ()) -> None:
    """Check that a method uses the engine's units, and that channels and results have ranges."""
    try:
        use = default_use(name, installed().with_plugins(plugins))
        _assert_none(name, [*unit_breaches(use), *range_breaches(use)])
    except PluginError as error:
        raise AssertionError(str(error)) from error


def assert_ruleset(ruleset: str | os.PathLike[str], *, plugins: Iterable[object] = ()) -> None:
    """Check a ruleset as `sunproof lint --strict` does."""
    reference, registry = os.fspath(ruleset), installed().with_plugins(plugins)
    _assert_none(reference, map(str, problems_of(reference, registry, strict=True)))


def assert_specimen(specimen: str | os.PathLike[str], *, plugins: Iterable[object] = ()) -> None:
    """Check the methods on a dossier, given as a specimen's name or a folder.

    Nothing crashes, facts are what they are declared to be, and a second run gives the same.
    With every reading NaN, no rows, or empty tests, nothing crashes and nothing complies.
    """
    modules, numbers = tuple(plugins), itertools.count()
    registry = installed().with_plugins(modules)
    with tempfile.TemporaryDirectory(prefix="sunproof-") as scratch:

        def copy() -> Draft:
            return Draft(specimen, Path(scratch, str(next(numbers))), plugins=modules)

        draft = copy()
        report = draft.check(plots=True)
        _assert_none(specimen, crashes(report))
        dossier = load_dossier(Folder(draft.folder), "dossier.yaml", registry)
        breaches = [*_fact_breaches(dossier, registry), *absence_breaches(copy, dossier, report)]
        # Last, so that state left behind by the other runs shows too.
        if draft.check().judgements != report.judgements:
            breaches.append("a second run gives other results")
        _assert_none(specimen, breaches)


def assert_result(report: Report, test: str, name: str, expected: str) -> None:
    """Check a result against a quantity in any unit, to within half its last digit or its ±.

    An answer from elsewhere is the only proof that a number is in its declared unit.
    """
    results = [j.results[test][name] for j in report.judgements if name in j.results.get(test, ())]
    if not results:
        raise AssertionError(f"the test '{test}' has no result '{name}'")
    result, quantity = results[0], Quantity.parse(expected)
    try:
        wanted = quantity.to(result.unit)
    except ValueError as error:
        raise AssertionError(f"'{name}' is declared in {result.unit}: {error}") from None
    step = replace(quantity, number=quantity.number + quantity.resolution).to(result.unit) - wanted
    tolerance = wanted.uncertainty or abs(step) / 2
    if not isinstance(result.value, float | int) or not math.isclose(
        result.value, wanted, abs_tol=tolerance
    ):
        raise AssertionError(
            f"'{name}' is {result.value} {result.unit}, not {wanted:g} {result.unit} ({expected})"
        )


def _fact_breaches(dossier: Dossier, registry: Registry) -> Iterator[str]:
    dossier_run = DossierRun(dossier, registry)
    for chosen in chosen_rulesets(dossier, (), registry, advisories=True):
        if isinstance(chosen, UnloadedRuleset):
            raise chosen.error
        ruleset = compile_ruleset(chosen.flat, registry)
        for test in RulesetRun(dossier_run, ruleset).tests:
            try:
                yield from value_breaches(test) if test.test.method in ruleset.methods else ()
            except PluginError as error:
                yield str(error)


def _assert_none(subject: object, breaches: Iterable[str]) -> None:
    if found := list(dict.fromkeys(breaches)):
        raise AssertionError("\n- ".join([f"{subject} breaks its contract:", *found]))


def _warn(subject: str, breaches: Iterable[str]) -> None:
    if found := list(breaches):
        heading = f"{subject} would break its contract under SUNPROOF_API = 2:"
        warnings.warn("\n- ".join([heading, *found]), DeprecationWarning, stacklevel=3)
