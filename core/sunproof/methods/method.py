"""A test method: it turns a test's evidence into facts, and holds no limits."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar, Generic, Protocol, TypeVar

from sunproof.clock import Clock
from sunproof.documents.fields import Model
from sunproof.errors import InputError, Location
from sunproof.methods.demands import Demands, Misses
from sunproof.methods.device import Device, Site
from sunproof.methods.facts import Facts, Items
from sunproof.methods.plots import Plot
from sunproof.ranges import Range
from sunproof.signals import Mask
from sunproof.tables.data import Data
from sunproof.tables.spec import Source

T = TypeVar("T")
InputsT = TypeVar("InputsT", bound=Model)
SettingsT = TypeVar("SettingsT", bound=Model)
FactsT = TypeVar("FactsT", bound=Facts)


@dataclass(frozen=True, eq=False)
class Screening:
    """Which candidate items the ruleset's own rules admit."""

    accepted: Mask
    """Those that no `shall` rule excludes."""
    preferred: Mask
    """Those that no `should` rule excludes either."""
    failed: Mapping[str, Mask] = field(default_factory=dict)
    """By `shall` rule, the candidates that fail it."""
    unknown: Mapping[str, Mask] = field(default_factory=dict)
    """By `shall` rule, the candidates for which a gap or an absent channel leaves it open."""

    @property
    def lost_to_gaps(self) -> Mask:
        """The candidates that fail no rule, and are left out only because of a gap."""
        lost = ~self.accepted
        for failing in self.failed.values():
            lost &= ~failing
        return lost


@dataclass(frozen=True)
class Limits:
    """The lower and upper limit of a rule; None where it has none."""

    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class Run(Generic[InputsT, FactsT]):
    """Another test of the dossier, with what its method found under the same ruleset."""

    name: str
    inputs: InputsT
    facts: FactsT
    _fact: Callable[[str], Any] | None = field(default=None, repr=False, compare=False)

    def fact(self, name: str) -> Any:
        """Return a fact by the name that rules use and `sunproof facts` lists, in its unit.

        A fact of items has an entry for each, and `period.start` gives their starts.
        None and NaN mean unknown.
        """
        return self._fact(name) if self._fact else getattr(self.facts, name)


@dataclass(frozen=True)
class Slip(Generic[FactsT]):
    """The facts as a laboratory would get them by a common mistake."""

    description: str
    """The mistake, to follow "agrees with": `gross area in place of aperture area`."""
    facts: FactsT


class Context(Protocol):
    """What a method may ask of the engine while it works on one test."""

    @property
    def name(self) -> str:
        """The test's name."""

    @property
    def device(self) -> Device:
        """The dossier's device, as its class's model."""

    @property
    def instruments(self) -> Model:
        """The dossier's instruments, as the device class's model."""

    @property
    def site(self) -> Site:
        """The dossier's site."""

    @property
    def clock(self) -> Clock:
        """The clock on which the test's times are shown."""

    def read(self, source: Source, within: Mapping[str, Range] | None = None) -> Data:
        """Return the data of a log or table. Each is read once, however often it is asked for.

        Readings outside their channel's range are gaps. `within` replaces the declared range of
        channels whose possible values depend on the device, as a power does on the area.
        """

    def locate(self, *key: str | int) -> Location:
        """Return the manifest's line for a key below this test."""

    def refuse(self, key: tuple[str | int, ...], message: str, cure: str) -> InputError:
        """Return an input error, to be raised, that points at a key below this test."""

    def fluid(self, name: str, *key: str | int) -> Any:
        """Return what a plugin registered for a fluid, which the test names at `key`."""

    def runs(
        self, method: "type[Method[InputsT, Any, FactsT]] | str", *, under: str | None = None
    ) -> tuple[Run[InputsT, FactsT], ...]:
        """Return the dossier's other tests of a method, calculating them first if need be.

        `method` is its class, or the name that a test gives as `method`.
        `under` is the id of an installed ruleset whose settings and search for periods apply to
        them, in place of this one's. It gives no verdict unless it is chosen too.
        """

    def inputs(self) -> "Mapping[str, Model]":
        """Return every test of the dossier as it was written, by name, without calculating it."""

    def once(self, key: Hashable, compute: Callable[[], T]) -> T:
        """Return what `compute` gives, calling it only for the first test that asks by this key.

        The method's tests under one ruleset share the value. Use it for work on all of them.
        """

    def subdossier(self, path: str, ruleset: str, *key: str | int) -> "Context":
        """Return the context of the dossier in a subfolder, which the test names at `key`.

        Its `runs` are calculated under the installed ruleset with the id `ruleset`.
        """

    def limits(self, rule: str) -> Limits:
        """Return a rule's limits, to plan a search or word advice; empty if there is no rule."""

    def screen(self, each: str, candidates: Items) -> Screening:
        """Judge candidate items by the rules for `each`, and report what each rule excluded.

        A rule excludes the candidates that fail it. It also excludes those that it cannot decide,
        unless it passes none: then evidence is absent, and the finding will say so.
        """

    def demands(self, each: str, candidates: Items) -> Demands:
        """Return what the `shall` rules on the whole test ask of a choice among candidates."""

    def misses(self, each: str, candidates: Items) -> Misses:
        """Return how far each candidate is from meeting the `shall` rules for `each`."""

    def failures(self, facts: Facts) -> frozenset[str]:
        """Return the `shall` rules that these facts would fail, to try out a choice of items."""


class Method(ABC, Generic[InputsT, SettingsT, FactsT]):
    """Subclass as `Method[Inputs, Settings, Facts]`.

    `Inputs` models the test's section of the dossier, and `Settings` the ruleset's section under
    `methods` (`Model` itself if there is none). Every setting needs a default, or None.
    """

    title: ClassVar[str]
    devices: ClassVar[tuple[str, ...]] = ()
    """The device classes that it can test; any, if empty."""
    whole_dossier: ClassVar[bool] = False
    """If set, no test names it: it runs once, on other tests' results, when a ruleset lists it."""
    occupies: ClassVar[str | None] = None
    """The time for which one test has the device to itself: `test` for all from `start` to `end`,
    or a kind of item such as `period`. Two such tests cannot share their readings."""
    needs_keys: ClassVar[tuple[str, ...] | None] = None
    """The optional keys without which its main results stay unknown: `test.fluid`, `device.area`,
    `channels.mass_flow or channels.volume_flow`, or `*.mass` for that key in any section or source.
    A report asks for those that `calculate` read and found blank; if this is None, for any."""
    needs_rules: ClassVar[tuple[str, ...]] = ()
    """The rules whose `Context.limits` it cannot work without. `sunproof lint` asks for them."""
    reads_rules: ClassVar[tuple[str, ...]] = ()
    """The rules whose `Context.limits` it uses if the ruleset has them."""

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        # `("kettle")` lacks its comma, and would be taken letter by letter.
        for name in ("devices", "needs_keys", "needs_rules", "reads_rules"):
            if isinstance(word := getattr(cls, name), str):
                setattr(cls, name, (word,))

    @abstractmethod
    def calculate(self, test: InputsT, settings: SettingsT, context: Context) -> FactsT:
        """Return the facts. Absent evidence gives unknown facts, not an exception."""

    def plots(
        self, test: InputsT, settings: SettingsT, context: Context, facts: FactsT
    ) -> Iterable[Plot]:
        """Describe the test's plots. Called only for reports that draw them."""
        return ()

    def slips(
        self, test: InputsT, settings: SettingsT, context: Context, facts: FactsT
    ) -> Iterable[Slip[FactsT]]:
        """Recalculate with the usual mistakes. Called only when a claim is not reproduced."""
        return ()
