"""What the packages for water heating and for space heating have in common."""

import typing
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import Context, Fact, Facts, Listed, Model, Range, note_lack
from sunproof_plugins.filings.label import equations, quantities
from sunproof_plugins.filings.label.declarations import LINES, Declarations, DeclaredFigure
from sunproof_plugins.filings.label.fiche import SolarDeviceFiche
from sunproof_plugins.filings.label.fiche_facts import FicheFacts, Filed
from sunproof_plugins.filings.label.quantities import LoadProfile
from sunproof_plugins.filings.units import PERCENT
from sunproof_plugins.rig.facts import Figure

_CLASSES = typing.get_args(quantities.HeaterClass)
_NEEDS = "the heater's and the solar device's figures"
_GAIN = Range(-3.5, 30, "no real package")
_CLIMATES = Range(-5, 40, "no real package")


class PackageTest(Model):
    """The heater's own efficiency, and what the package's label and fiche declare."""

    heater_efficiency: quantities.HeaterEfficiency | None = None
    """From the heater's fiche."""
    declared_class: quantities.HeaterClass | None = None
    declared_efficiency: quantities.PackageEfficiency | None = None
    declared_colder_efficiency: quantities.PackageEfficiency | None = None
    declared_warmer_efficiency: quantities.PackageEfficiency | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class PackageFacts(Facts):
    """A package's efficiency and class."""

    package_efficiency: Annotated[
        Figure,
        Fact(
            "1",
            "Package efficiency",
            show="%",
            result=True,
            headline=True,
            possible=quantities.PACKAGE_EFFICIENCY,
            needs=_NEEDS,
        ),
    ] = None
    package_class: Annotated[
        str | None, Fact("text", "Class", result=True, headline=True, rating=True, needs=_NEEDS)
    ] = None
    solar_contribution: Annotated[
        Figure, Fact("1", "Solar contribution", show="%", result=True, possible=_GAIN)
    ] = None
    colder_efficiency: Annotated[
        Figure, Fact("1", "In the colder climate", show="%", result=True, possible=_CLIMATES)
    ] = None
    warmer_efficiency: Annotated[
        Figure, Fact("1", "In the warmer climate", show="%", result=True, possible=_CLIMATES)
    ] = None
    classes_gained: Annotated[
        Figure,
        Fact("1", "Classes by which the label beats the calculation", needs="test.declared_class"),
    ] = None
    rating_in_words: Annotated[str | None, Fact("text", "The class, or why there is none")] = None
    declared_figure: Annotated[Declarations | None, Listed("Declared figures")] = None


class SolarFigures:
    """The solar device's figures in a package: as typed, or from the dossier's fiche."""

    def __init__(self, context: Context) -> None:
        fiches = context.runs(SolarDeviceFiche)
        if len(fiches) > 1:
            message = "a package has one solar device, but the dossier has several fiches"
            raise context.refuse((), message, "Give each package its own dossier.")
        self.fiche: FicheFacts | None = fiches[0].facts if fiches else None
        self.declared: list[DeclaredFigure] = []
        """The typed figures that the fiche must bear out."""
        self.lacking: list[str] = []
        self._context = context

    def take(self, key: str, typed: float | None, profile: LoadProfile | None = None) -> float:
        """Return one figure. `profile` is that of a figure which depends on the load."""
        filed = Filed()
        if fiche := self.fiche:
            filed = fiche.filed_non_solar_heat.get(profile, filed) if profile else fiche.filed[key]
        if fiche and typed is not None:
            at = self._context.locate(key)
            self.declared.append(
                DeclaredFigure(LINES[key], typed, filed.best, at, "the device's fiche")
            )
        value = float(filed.value if typed is None else typed)
        if np.isnan(value):
            self.lacking.append(key)
            if self.fiche is None:
                note_lack(f"test.{key}")
        return value


@dataclass(frozen=True)
class Efficiencies:
    """A package's efficiency in the three climates, and the solar device's part in the average."""

    solar: float
    average: float
    colder: float
    warmer: float


def package_facts(
    test: PackageTest,
    found: Efficiencies,
    classes: Mapping[str, float],
    solar: SolarFigures,
    context: Context,
) -> PackageFacts:
    """Return the class of the unrounded efficiency, and the declared figures beside the found."""
    package_class = equations.class_of(found.average, classes, _CLASSES[-1])
    gained = None
    if package_class in _CLASSES and test.declared_class:
        gained = _CLASSES.index(package_class) - _CLASSES.index(test.declared_class)
    return PackageFacts(
        rating_in_words=(
            f"An efficiency of {found.average / PERCENT:.2f} % is class {package_class}."
            if package_class
            else _why_unrated(test, solar)
        ),
        package_efficiency=found.average,
        package_class=package_class,
        solar_contribution=found.solar,
        colder_efficiency=found.colder,
        warmer_efficiency=found.warmer,
        classes_gained=gained,
        declared_figure=Declarations.of([*solar.declared, *_declared(test, found, context)]),
    )


def _why_unrated(test: PackageTest, solar: SolarFigures) -> str:
    own = [key for key in ("heater_efficiency", "rated_output") if getattr(test, key, 0) is None]
    text = f"The package cannot be rated without {', '.join([*own, *solar.lacking])}."
    if solar.fiche and solar.lacking:
        return f"{text} The solar device's fiche lacks a figure, or withholds SOLCAL's."
    return text


def _declared(test: PackageTest, found: Efficiencies, context: Context) -> Iterator[DeclaredFigure]:
    for key, line, supported in (
        ("declared_efficiency", "package_efficiency", found.average),
        ("declared_colder_efficiency", "colder_efficiency", found.colder),
        ("declared_warmer_efficiency", "warmer_efficiency", found.warmer),
    ):
        if (declared := getattr(test, key)) is not None:
            yield DeclaredFigure(
                LINES[line], declared, supported, context.locate(key), "the calculation"
            )
