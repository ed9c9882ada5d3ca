"""The first part of a method's `Context`: what the dossier says, and what its files hold."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from sunproof.clock import Clock
from sunproof.documents.fields import Model
from sunproof.documents.loading import Key
from sunproof.documents.validation import validate
from sunproof.dossier.manifest import Test
from sunproof.errors import InputError, Location, PluginError
from sunproof.evidence.subject import SourceRead
from sunproof.judge.sources import SourceReader
from sunproof.methods import mistakes
from sunproof.methods.device import Device, Site
from sunproof.ranges import Range
from sunproof.rules.ruleset import MethodUse, Ruleset
from sunproof.tables.data import Data
from sunproof.tables.spec import Source


class DossierContext:
    """One test's access to its dossier. `Context` documents the public methods."""

    def __init__(self, test: Test, ruleset: Ruleset, reader: SourceReader) -> None:
        self.test = test
        self.sources: list[SourceRead] = []
        """The logs and tables that are this test's evidence."""
        self._ruleset = ruleset
        self._reader = reader
        self._dossier = reader.dossier
        self._registry = reader.registry

    @cached_property
    def use(self) -> MethodUse:
        """The method, under the ruleset's settings or, if it is not listed there, its own."""
        if listed := self._ruleset.methods.get(self.test.method):
            return listed
        if (declaration := self.test.declaration) is None:
            raise PluginError(self.test.fault)
        settings = validate(declaration.settings, self._dossier.document, ("tests", self.name), {})
        return MethodUse.of(declaration, settings)

    @property
    def name(self) -> str:
        return self.test.name

    @property
    def device(self) -> Device:
        return self._dossier.device

    @property
    def instruments(self) -> Model:
        return self._dossier.instruments

    @property
    def site(self) -> Site:
        return self._dossier.manifest.site

    @property
    def clock(self) -> Clock:
        return self.test.clock

    def locate(self, *key: str | int) -> Location:
        return self._dossier.document.locate("tests", self.name, *key)

    def refuse(self, key: tuple[str | int, ...], message: str, cure: str) -> InputError:
        return InputError.at(self.locate(*key), message, cure)

    def fluid(self, name: str, *key: str | int) -> Any:
        return self._registry.fluids.require(name, self.locate(*key))

    def inputs(self) -> Mapping[str, Model]:
        return {name: test.inputs for name, test in self._dossier.tests.items() if test.inputs}

    def read(self, source: Source, within: Mapping[str, Range] | None = None) -> Data:
        mistakes.check_source(source, within or ())
        ranges = {**(source._takes.ranges if source._takes else {}), **(within or {})}
        read = self._reader.read(source, ranges, self.name, strict=self._has_strict_api)
        if self._answers_for(read.key) and read not in self.sources:
            self.sources.append(read)
        return read.data

    @property
    def _has_strict_api(self) -> bool:
        """Whether the method's plugin is written for API 2 or later, whose mistakes are errors."""
        plugins = self._registry.methods.providers.get(self.test.method, ())
        return any(plugin.api > 1 for plugin in plugins)

    def _answers_for(self, key: Key) -> bool:
        """Return whether a source is this test's evidence, and not another's that it consults."""
        of_another_test = key[0] == "tests" and key[1] != self.name
        return not of_another_test or self.use.declaration.method.whole_dossier
