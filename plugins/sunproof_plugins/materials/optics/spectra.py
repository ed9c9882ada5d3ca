"""Spectra, and their means under a source of light. Wavelengths are in metres."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.constants import ZERO_CELSIUS

_SECOND_RADIATION_CONSTANT = 1.438776877e-2  # m K (CODATA 2018)
SAME_WAVELENGTH = 1e-6  # relative; 2500 nm, 2.5 µm and 4000 1/cm are not the same float
_BLACKBODY_POINTS = 2001


@dataclass(frozen=True, eq=False)
class Spectrum:
    """Values at rising wavelengths, without gaps."""

    wavelength: Array
    values: Array

    @classmethod
    def of(cls, wavelength: Array, values: Array) -> Self:
        """Return rows of any order as a spectrum: gaps left out, repeated wavelengths averaged."""
        sound = np.isfinite(wavelength) & (wavelength > 0) & np.isfinite(values)
        distinct, row = np.unique(wavelength[sound], return_inverse=True)
        return cls(distinct, np.bincount(row, values[sound]) / np.bincount(row))

    @classmethod
    def joined(cls, parts: Sequence["Spectrum"]) -> Self:
        """Return the spectrum that several scans make together."""
        return cls.of(
            np.concatenate([part.wavelength for part in parts]),
            np.concatenate([part.values for part in parts]),
        )

    def at(self, wavelength: Array) -> Array:
        """Return the values at other wavelengths, by linear interpolation."""
        return np.interp(wavelength, self.wavelength, self.values)

    def reaches(self, shortest: float, longest: float) -> bool:
        """Return whether there are values at or beyond both ends of a range."""
        return bool(
            len(self.wavelength)
            and self.wavelength[0] <= shortest * (1 + SAME_WAVELENGTH)
            and self.wavelength[-1] >= longest * (1 - SAME_WAVELENGTH)
        )

    def hole(self, shortest: float, longest: float, step: float) -> tuple[float, float] | None:
        """Return the first stretch of a range in which values lie more than `step` apart."""
        left = self.wavelength[:-1]
        right = self.wavelength[1:]
        inside = (right > shortest * (1 + SAME_WAVELENGTH)) & (
            left < longest * (1 - SAME_WAVELENGTH)
        )
        wide = np.flatnonzero(inside & (right - left > step * (1 + SAME_WAVELENGTH)))
        return (float(left[wide[0]]), float(right[wide[0]])) if len(wide) else None

    def within(self, shortest: float, longest: float) -> "Spectrum":
        """Return the part in a range, with a value at each end."""
        inner = self.wavelength[(self.wavelength > shortest) & (self.wavelength < longest)]
        wavelength = np.concatenate([[shortest], inner, [longest]])
        return Spectrum(wavelength, self.at(wavelength))


def weighted_ordinates(spectrum: Spectrum, source: Spectrum) -> float:
    """Return ∫ value·source dλ / ∫ source dλ over the source's range, by the trapezoid rule.

    The ordinates are those of both tables, so that neither's narrow bands are stepped over.
    """
    own = spectrum.within(source.wavelength[0], source.wavelength[-1]).wavelength
    wavelength = np.union1d(source.wavelength, own)
    weight = source.at(wavelength)
    total = np.trapezoid(weight, wavelength)
    return float(np.trapezoid(spectrum.at(wavelength) * weight, wavelength) / total)


def selected_ordinates(spectrum: Spectrum, source: Spectrum, count: int) -> float:
    """Return the plain mean of the values at the middles of `count` bands of equal energy."""
    strips = np.diff(source.wavelength) * (source.values[:-1] + source.values[1:]) / 2
    energy = np.concatenate([[0], np.cumsum(strips)])
    middles = (np.arange(count) + 0.5) / count * energy[-1]
    return float(spectrum.at(np.interp(middles, energy, source.wavelength)).mean())


def blackbody(temperature: float, shortest: float, longest: float) -> Spectrum:
    """Return Planck's law at a temperature [°C], as the share of all emission per metre.

    With x = c₂/(λ·T), that share is (15/π⁴)·x⁴/((eˣ − 1)·λ).
    """
    wavelength = np.geomspace(shortest, longest, _BLACKBODY_POINTS)
    x = _SECOND_RADIATION_CONSTANT / (wavelength * (temperature + ZERO_CELSIUS))
    return Spectrum(wavelength, 15 / np.pi**4 * x**4 * np.exp(-x) / -np.expm1(-x) / wavelength)
