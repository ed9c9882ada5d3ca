"""The dossier's manifest, checked against the models that its plugins declare."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from pydantic import Field, model_validator

from sunproof.clock import Clock
from sunproof.documents.fields import AnyQuantity, Model, OneOrMore
from sunproof.documents.loading import Document, Key, load_document, parse_document
from sunproof.documents.validation import check_format, validate
from sunproof.errors import InputError, PluginError, Problem, suggest
from sunproof.files.folder import Folder
from sunproof.methods.declaration import Declaration, declaration_of
from sunproof.methods.device import Device, DeviceClass, Site
from sunproof.registry import Registry

T = TypeVar("T")

_COLUMN_KEYS = ("column", "columns", "sum", "difference", "minimum", "maximum", "cold_junction")


class Laboratory(Model):
    """Who ran the tests."""

    name: str | None = None
    report: str | None = None
    """The number of its test report."""
    observers: OneOrMore[str] = ()


class Attestation(Model):
    """The laboratory's word on a rule for which nothing can be measured."""

    holds: bool | None = None
    evidence: str | None = None
    """A file in the dossier, or a sentence."""
    by: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_word(cls, written: object) -> object:
        return written if isinstance(written, dict) else {"holds": written}


class Claim(Model):
    """A figure that the laboratory reports, or one for each item."""

    value: OneOrMore[AnyQuantity | None]
    tolerance: AnyQuantity | None = None
    """A percentage is relative to the recomputed value; anything else is absolute."""

    @model_validator(mode="before")
    @classmethod
    def _from_value(cls, written: object) -> object:
        return written if isinstance(written, dict) else {"value": written}


class TestHead(Model):
    """The keys that every test has, whatever its method."""

    method: str
    claims: Mapping[str, Mapping[str, Claim]] = Field(default_factory=dict)
    """By ruleset, the laboratory's own results."""


class Manifest(Model):
    """The top level of `dossier.yaml`."""

    title: str | None = None
    data: Literal["measured", "simulated"] | None = None
    credit: str | None = None
    """Where the data come from."""
    notes: OneOrMore[str] = ()
    rulesets: OneOrMore[str] = ()
    device: Mapping[str, Any]
    site: Site = Field(default_factory=Site)
    laboratory: Laboratory = Field(default_factory=Laboratory)
    instruments: Mapping[str, Any] = Field(default_factory=dict)
    attestations: Mapping[str, Attestation] = Field(default_factory=dict)
    tests: Mapping[str, Mapping[str, Any]] = Field(default_factory=dict)


@dataclass(frozen=True)
class Test:
    """One test. If its method failed to load, `fault` says why and it has no inputs."""

    name: str
    method: str
    claims: Mapping[str, Mapping[str, Claim]]
    clock: Clock
    declaration: Declaration | None = None
    inputs: Model | None = None
    fault: str | None = None


@dataclass(frozen=True)
class Dossier:
    """A dossier whose manifest is sound. Its data files are read when a method asks."""

    folder: Folder
    document: Document
    manifest: Manifest
    device_class: DeviceClass
    device: Device
    instruments: Model
    tests: Mapping[str, Test]

    @property
    def clock(self) -> Clock:
        """The clock on which times are shown."""
        clocks = (test.clock for test in self.tests.values())
        return self.manifest.site.timezone or next(clocks, Clock())


def load_dossier(folder: Folder, manifest_name: str, registry: Registry) -> Dossier:
    """Read a manifest, and report all that is wrong with it at once."""
    name, path = next(iter(folder.find(manifest_name, None).items()))
    return dossier_of(folder, load_document(path, name, _names_a_column), registry)


def parse_manifest(text: str, name: str) -> Document:
    """Read the text of a manifest that has not been saved."""
    return parse_document(text, name, _names_a_column)


def dossier_of(folder: Folder, document: Document, registry: Registry) -> Dossier:
    """Check a manifest against the models of its device class and methods."""
    manifest = validate(Manifest, document, (), check_format(document, "dossier"))
    class_name = manifest.device.get("class")
    if not isinstance(class_name, str):
        raise InputError.at(
            document.locate("device"), "device needs 'class'", suggest("", registry.device_classes)
        )
    kind = registry.device_classes.require(class_name, document.locate("device", "class"))
    if not isinstance(kind, DeviceClass):
        raise PluginError(f"what is registered as the device class '{class_name}' is not one")
    problems: list[Problem] = []

    def attempt(load: Callable[..., T], *arguments: Any) -> T | None:
        try:
            return load(*arguments)
        except InputError as error:
            problems.extend(error.problems)
            return None

    clock = manifest.site.timezone
    device = attempt(validate, kind.device, document, ("device",), manifest.device, clock)
    instruments = attempt(
        validate, kind.instruments, document, ("instruments",), manifest.instruments, clock
    )
    tests = [attempt(_test, name, manifest, document, registry) for name in manifest.tests]
    if problems or device is None or instruments is None:
        raise InputError(*problems)
    by_name = {test.name: test for test in tests if test}
    return Dossier(folder, document, manifest, kind, device, instruments, by_name)


def _names_a_column(key: Key) -> bool:
    """Return whether the value at a key is the name of a column or a sheet."""
    words = [part for part in key if isinstance(part, str)]
    if words[:1] != ["tests"] or len(words) < 4:
        return False
    if words[-2] == "channels" or words[-1] == "sheet":
        return True
    if words[-1] == "time":
        return words[-2] in ("log", "points") or words[-3] == "loggers"
    of_a_source = "channels" in words or "time" in words
    return of_a_source and words[-1] in _COLUMN_KEYS


def _test(name: str, manifest: Manifest, document: Document, registry: Registry) -> Test:
    key: Key = ("tests", name)
    written = manifest.tests[name]
    shared = {k: v for k, v in written.items() if k in TestHead.model_fields}
    head = validate(TestHead, document, key, shared)
    clock = manifest.site.timezone or _clock_of_a_log(written)
    at = document.locate(*key, "method")
    try:
        declaration = declaration_of(head.method, registry.methods.require(head.method, at))
    except PluginError as error:
        return Test(name, head.method, head.claims, clock or Clock(), fault=str(error))
    method, device = declaration.method, manifest.device["class"]
    if method.whole_dossier:
        raise InputError.at(
            at, f"'{head.method}' runs by itself on the other tests", "Remove this test."
        )
    if method.devices and device not in method.devices:
        raise InputError.at(
            at,
            f"the method '{head.method}' cannot test a device of class {device}",
            f"It is for: {', '.join(method.devices)}.",
        )
    own = {k: v for k, v in written.items() if k not in shared}
    inputs = validate(declaration.inputs, document, key, own, clock)
    return Test(name, head.method, head.claims, clock or Clock(), declaration, inputs)


def _clock_of_a_log(test: Mapping[str, Any]) -> Clock | None:
    """Return the zone that a test's own data are in, for a site that names none."""
    for section in test.values():
        time = section.get("time") if isinstance(section, dict) else None
        if isinstance(time, dict) and isinstance(time.get("timezone"), str):
            try:
                return Clock.named(time["timezone"])
            except ValueError:
                return Clock()  # the log's own model reports it
    return None
