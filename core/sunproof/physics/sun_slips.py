"""The search for the one slip that would explain light which the sun cannot give."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from sunproof.clock import HOUR
from sunproof.physics.mounts import Mount
from sunproof.physics.sun import Sun
from sunproof.physics.sun_limits import Intervals

_HALF_DAY = 12  # hours


@dataclass(frozen=True, eq=False)
class Setup:
    """What a dossier says of where the sun stood: its site, its plane and its clock."""

    sun: Sun
    mount: Mount
    intervals: Intervals


def likely_slip(setup: Setup, agrees: Callable[[Setup], bool]) -> str:
    """Return a sentence with the usual slips whose correction `agrees` with the readings."""
    found = [words for words, trial in _corrections(setup) if agrees(trial)]
    found += next(([words] for words, trial in _clocks(setup) if agrees(trial)), [])
    if not found:
        return "Is the sensor's unit or factor wrong, or else the site, the plane or a date?"
    return f"The readings would fit {', or '.join(found)}."


def _corrections(setup: Setup) -> Iterator[tuple[str, Setup]]:
    sun = setup.sun
    mount = setup.mount
    if mount.tracking == "one-axis" and setup.intervals.rotation is not None:
        mirrored = replace(setup.intervals, rotation=-setup.intervals.rotation)
        yield "the tracker's angle with the other sign", replace(setup, intervals=mirrored)
    if mount.tilt and mount.azimuth is not None:
        opposite = (mount.azimuth + 180) % 360
        turned = replace(setup, mount=replace(mount, azimuth=opposite))
        yield f"an azimuth of {opposite:g}° (north is 0°, south 180°)", turned
    if abs(sun.latitude) > 0:
        mirrored_site = replace(setup, sun=replace(sun, latitude=-sun.latitude))
        yield f"a latitude of {-sun.latitude:g}° (north is positive)", mirrored_site
    if abs(sun.longitude) > 0 and not sun.solar:
        mirrored_site = replace(setup, sun=replace(sun, longitude=-sun.longitude))
        yield f"a longitude of {-sun.longitude:g}° (east is positive)", mirrored_site


def _clocks(setup: Setup) -> Iterator[tuple[str, Setup]]:
    """Yield the setup under clocks that are wrong by whole hours, the smallest error first."""
    intervals = setup.intervals
    for hours in range(1, _HALF_DAY + 1):
        for word, shift in (("ahead of", -hours * HOUR), ("behind", hours * HOUR)):
            moved = replace(intervals, start=intervals.start + shift, end=intervals.end + shift)
            words = f"a clock {hours} h or more {word} the stated time zone"
            yield words, replace(setup, intervals=moved)
