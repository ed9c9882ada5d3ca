"""The dossier's clock. Inside the engine an instant is a float: seconds since 1970, in UTC."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta, timezone, tzinfo

from sunproof.errors import suggest

MINUTE = 60.0
HOUR = 3600.0
DAY = 86400.0

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_OFFSET = re.compile(r"(?:UTC|GMT)?\s*([-+])\s*(\d{1,2})(?::?(\d\d))?", re.IGNORECASE)
# As zones these have summer time, though as abbreviations they mean the time of winter.
_ALSO_WINTER_TIMES = ("CET", "EET", "MET", "WET")
_REVERSED_SIGN = re.compile(r"Etc/GMT[-+][1-9]\d?")


@dataclass(frozen=True)
class Clock:
    """A time zone. Apparent solar time is held as if it were UTC, and `solar` says so."""

    name: str = "UTC"
    zone: tzinfo = UTC
    solar: bool = False

    @classmethod
    def named(cls, name: str) -> "Clock":
        """Return the clock for an offset, an IANA name or `solar`; raise ValueError otherwise."""
        if name.lower() == "solar":
            return cls("solar", UTC, solar=True)
        if name.upper() in ("UTC", "GMT", "Z"):
            return cls()
        if offset := _OFFSET.fullmatch(name.replace("−", "-")):
            hours, minutes = int(offset[2]), int(offset[3] or 0)
            if hours > 14 or minutes > 59:
                raise ValueError(f"no time zone has the offset '{name}'")
            shift = timedelta(hours=hours, minutes=minutes)
            return cls(name, timezone(shift if offset[1] == "+" else -shift))
        import zoneinfo

        try:
            return cls(name, zoneinfo.ZoneInfo(name))
        except (KeyError, ValueError, OSError):
            nearest = suggest(name, zoneinfo.available_timezones())
            hint = nearest if nearest.startswith("Did") else ""
            raise ValueError(
                f"'{name}' is not a time zone; write an offset (UTC-05:00), "
                f"a name (Europe/Berlin) or solar. {hint}".strip()
            ) from None

    def in_winter(self, year: int) -> "Clock":
        """Return the fixed offset that this clock has when it is not on summer time."""
        seasons = (datetime(year, month, 1, tzinfo=self.zone) for month in (1, 7))
        offset = f"{min(seasons, key=lambda day: day.utcoffset() or timedelta()):%z}"
        return Clock.named(f"UTC{offset[:3]}:{offset[3:5]}")

    def offset_at(self, instant: float) -> float:
        """Return how far this clock is ahead of UTC at an instant [s]."""
        return (self.moment(instant).utcoffset() or timedelta()).total_seconds()

    def offsets_when_showing(self, shown: float) -> tuple[float, float]:
        """Return the offset [s] before and after any change at a time that this clock shows."""
        moment = Clock().moment(shown).replace(tzinfo=self.zone)
        before, after = (moment.replace(fold=fold).utcoffset() or timedelta() for fold in (0, 1))
        return before.total_seconds(), after.total_seconds()

    def caveat(self, instants: Iterable[float]) -> str:
        """Return a sentence if the zone's name is often taken to mean another offset; else ''."""
        if _REVERSED_SIGN.fullmatch(self.name):
            meant = self.name.replace("Etc/GMT", "UTC")
            actual = self.in_winter(2000).name
            return f"The zone {self.name} is {actual}; for {meant}, write 'timezone: {meant}'."
        if self.name in _ALSO_WINTER_TIMES:
            for moment in map(self.moment, instants):
                if moment.dst():
                    return (
                        f"The zone {self.name} was taken to include summer time; for a clock "
                        f"without it, write 'timezone: {self.in_winter(moment.year).name}'."
                    )
        return ""

    def instant(self, moment: datetime) -> float:
        """Return the instant of a time on this clock; raise ValueError if there is not just one."""
        if moment.tzinfo is not None:
            if self.solar:
                raise ValueError(f"{moment} has an offset, but the timezone is solar")
            return moment.timestamp()
        first, second = (moment.replace(tzinfo=self.zone, fold=f).timestamp() for f in (0, 1))
        if first != second:
            change = "repeated" if first < second else "skipped"
            raise ValueError(
                f"{moment} is {change} when the clocks change in {self.name}; "
                "add the offset, as in 02:30+01:00"
            )
        return first

    def midnight(self, day: date) -> float:
        """Return the instant at which a day begins."""
        return datetime(day.year, day.month, day.day, tzinfo=self.zone).timestamp()

    def moment(self, instant: float) -> datetime:
        """Return what this clock shows at an instant."""
        return (_EPOCH + timedelta(seconds=instant)).astimezone(self.zone)

    def text(self, instant: float) -> str:
        """Return an instant as `2026-04-21 12:28:10`, without the seconds if they are zero."""
        return self.moment(round(instant)).isoformat(" ")[:19].removesuffix(":00")

    def span_text(self, start: float, end: float) -> str:
        """Return a stretch of time as `2026-04-21 12:23–12:38`."""
        first, last = self.text(start), self.text(end)
        return f"{first}–{last[11:]}" if first[:10] == last[:10] else f"{first} – {last}"
