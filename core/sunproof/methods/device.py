"""Device classes, and the site at which a device was tested."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Annotated

from pydantic import Field

from sunproof.documents.fields import Model, Timezone, Unit


class Device(Model):
    """The `device` section. A device class adds its own fields in a subclass."""

    device_class: str = Field(alias="class")
    manufacturer: str | None = None
    model: str | None = None
    serial_number: str | None = None


class Site(Model):
    """The `site` section."""

    name: str | None = None
    latitude: Annotated[float, Unit("deg", at_least=-90, at_most=90)] | None = None
    """North is positive."""
    longitude: Annotated[float, Unit("deg", at_least=-180, at_most=180)] | None = None
    """East is positive."""
    elevation: Annotated[float, Unit("m", at_least=-500, at_most=9000)] | None = None
    timezone: Timezone | None = None
    """An offset (UTC-05:00), an IANA name (Europe/Berlin), or solar."""


@dataclass(frozen=True, kw_only=True)
class Signs:
    """What tells one class of device's data from another's, for `sunproof init`."""

    words: str = ""
    """Words in the names of its files and folder, or in its units: `"air cfm"`."""
    channels: tuple[str, ...] = ()
    """Channels that the tests of other classes seldom have."""
    keys: str = ""
    """Words of keys and channels that the drafts for other classes leave out: `"nozzle"`."""
    peaks: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """By channel, or by `channel - channel`, between what the highest readings usually lie."""
    shortest_log: float | None = None
    """The time [s] that its logs cover at least, if others' are shorter."""


@dataclass(frozen=True)
class DeviceClass:
    """A kind of device, with the models of its dossier's `device` and `instruments` sections."""

    title: str
    device: type[Device]
    _: KW_ONLY
    instruments: type[Model] = Model
    advisories: tuple[str, ...] = ()
    """Rulesets of advice that run on every such dossier, if they are installed."""
    refusals: Mapping[str, str] = field(default_factory=dict)
    """By another device class, why its rulesets cannot judge this one."""
    evidence: tuple[str, ...] = ()
    """Rulesets of `kind: evidence`. They run on every such dossier, whatever else is chosen."""
    signs: Signs = field(default_factory=Signs)

    def __post_init__(self) -> None:
        # `("advice")` lacks its comma, and would be taken letter by letter.
        for name in ("advisories", "evidence"):
            if isinstance(word := getattr(self, name), str):
                object.__setattr__(self, name, (word,))
