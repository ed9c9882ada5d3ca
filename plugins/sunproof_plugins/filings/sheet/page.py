"""A collector's data sheet on one page, as a report format."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Axis, Leaflet, Panel, Plot, Report, ReportFormat, Series, quantity_text
from sunproof_plugins.filings.units import KILOWATT_HOUR, PERCENT, rounded

_TITLE = "Solar collector data sheet"
_FIGURES = "collector-sheet-figures"
_ANNUAL = "collector-annual-output"
_WITHHELD = "Withheld while the evidence is in doubt."
_SKIES = {"blue_sky_power": "Blue sky", "hazy_sky_power": "Hazy sky", "grey_sky_power": "Grey sky"}
_PARTICULARS = {
    "gross_area": "Gross area",
    "aperture_area": "Aperture area",
    "absorber_area": "Absorber area",
    "construction.dimensions": "Dimensions",
    "mass": "Mass",
    "fluid_volume": "Fluid volume",
    "maximum_temperature": "Highest working temperature",
    "maximum_pressure": "Highest working pressure",
    "climate_class": "Climate class",
}
_COEFFICIENTS = {  # each one's name, unit and format
    "eta0_beam": ("η0,b, for beam light", "", ".3f"),
    "eta0": ("η0, hemispherical", "", ".3f"),
    "diffuse_modifier": ("Kd, for diffuse light", "", ".2f"),
    "a1": ("a1, heat loss", "W/(m² K)", ".3f"),
    "a2": ("a2, its rise with temperature", "W/(m² K²)", ".3f"),
    "a3": ("a3, its rise with wind", "J/(m³ K)", ".3f"),
    "a4": ("a4, long-wave exchange", "", ".3f"),
    "a5": ("a5, thermal capacity", "J/(m² K)", ".0f"),
    "a6": ("a6, η0 in wind", "s/m", ".4f"),
    "a7": ("a7, long-wave exchange in wind", "s/m", ".4f"),
    "a8": ("a8, radiation loss", "W/(m² K⁴)", ".2e"),
}
_PLANES = {
    "beam_modifier": "Beam",
    "transverse_modifier": "Transverse",
    "longitudinal_modifier": "Longitudinal",
}


@dataclass(frozen=True)
class _Test:
    """What a report keeps of one test."""

    values: Mapping[str, object]
    assumed: frozenset[str]
    labels: Mapping[str, Sequence[str]]
    """Of the rows of each table."""
    notes: Sequence[str]
    withheld: bool
    measured: bool

    def number(self, name: str) -> float | None:
        value = self.values.get(name)
        return float(value) if isinstance(value, int | float) else None

    def column(self, name: str) -> list[float]:
        """Return a result's value for each item; nothing unless all are known."""
        cells = self.values.get(name)
        if not isinstance(cells, tuple) or None in cells:
            return []
        return [float(cell) for cell in cells]


def data_sheet(report: Report) -> Leaflet:
    """Return the sheet of a report that the ruleset collector-data-sheet has judged."""
    figures = next(iter(_tests(report, _FIGURES)), None)
    if figures is None or not figures.values.get("source"):
        return Leaflet(_TITLE, [[_no_sheet()]])
    particulars = _particulars(report, figures)
    if figures.withheld:
        return Leaflet(_TITLE, [[particulars, Panel("Coefficients and power", note=_WITHHELD)]])
    years = _tests(report, _ANNUAL)
    return Leaflet(
        _TITLE,
        [
            [particulars, _coefficients(report, figures)],
            list(_power(figures)),
            list(_modifier(figures)),
            *(
                list(map(_annual_output, years[first : first + 2]))
                for first in range(0, len(years), 2)
            ),
        ],
        notes=[
            *dict.fromkeys(note for year in years for note in year.notes if "ScenoCalc" in note),
            "This is not a Solar Keymark data sheet.",
        ],
    )


def _tests(report: Report, method: str) -> list[_Test]:
    """Return each test of a method once, as the first ruleset that lists it has it."""
    found: dict[str, _Test] = {}
    for judgement in report.judgements:
        for record in judgement.tests:
            if record.method != method or record.name in found:
                continue
            results = judgement.results.get(record.name, {})
            found[record.name] = _Test(
                {name: result.value for name, result in results.items()},
                frozenset(name for name, result in results.items() if result.grounds == "assumed"),
                {table.name: table.labels for table in record.tables},
                record.notes,
                any(result.doubted and result.rating for result in results.values()),
                any(result.grounds == "measured" for result in results.values()),
            )
    return list(found.values())


def _no_sheet() -> Panel:
    return Panel(
        "There are no figures for a data sheet",
        note="Judge a collector's dossier with --ruleset collector-data-sheet. "
        "It needs a thermal test, or a collector-datasheet test with the coefficients.",
    )


def _particulars(report: Report, figures: _Test) -> Panel:
    device = report.dossier.device
    rows = [
        (title, device[key].replace("m2", "m²").replace("degC", "°C"))
        for key, title in _PARTICULARS.items()
        if key in device
    ]
    for stagnation in _tests(report, "collector-stagnation")[-1:]:
        if (temperature := stagnation.number("stagnation_temperature")) is not None:
            rows.append(("Stagnation temperature", f"{temperature:.0f} °C"))
    if (peak := figures.number("peak_power")) is not None:
        rows.append(("Peak power", f"{peak:.0f} W"))
    if (efficiency := figures.number("collector_efficiency")) is not None:
        percent = rounded(efficiency, PERCENT) / PERCENT
        rows.append(("η_col on aperture area, at 40 K", f"{percent:.0f} %"))
    return Panel("The collector", rows)


def _coefficients(report: Report, figures: _Test) -> Panel:
    rows = [
        (
            f"{title} (assumed)" if name in figures.assumed else title,
            f"{value:{form}} {unit}".strip(),
        )
        for name, (title, unit, form) in _COEFFICIENTS.items()
        if (value := figures.number(name)) is not None
    ]
    note = f"In the model of ISO 9806:2017, from {figures.values['source']}."
    if figures.measured and not _tests(report, "collector-rating"):
        note += " No ruleset has judged how those tests were run."
    return Panel("Coefficients, on gross area", rows, note=note)


def _power(figures: _Test) -> Iterator[Panel]:
    excess = figures.column("excess")
    skies = {title: column for name, title in _SKIES.items() if (column := figures.column(name))}
    if not skies:
        return
    rows = [
        (quantity_text(difference, "K"), *(f"{power:.0f} W" for power in powers))
        for difference, *powers in zip(excess, *skies.values(), strict=True)
    ]
    header = ("Tm − Ta", *skies)
    yield Panel("Power of one collector", rows, header=header, note=" ".join(figures.notes))
    curves = [Series(title, np.array(excess), np.array(power)) for title, power in skies.items()]
    axis = Axis("Mean fluid above ambient", "K")
    yield Panel("Power curves", plot=Plot("Power curves", axis, Axis("Power", "W"), curves))


def _modifier(figures: _Test) -> Iterator[Panel]:
    rows = [
        (title, *(f"{value:.2f}" for value in column))
        for name, title in _PLANES.items()
        if (column := figures.column(name))
    ]
    if rows:
        yield Panel("Incidence angle modifier", rows, header=("Angle", *figures.labels["angle"]))


def _annual_output(year: _Test) -> Panel:
    title = f"Annual output: {year.values.get('weather')}"
    irradiation = year.number("annual_irradiation")
    columns = [
        year.column(name) for name in ("collector_output", "annual_output", "annual_efficiency")
    ]
    if irradiation is None or not all(columns):
        return Panel(title, note=_WITHHELD if year.withheld else "It cannot be calculated.")
    rows = [
        (
            temperature,
            f"{whole / KILOWATT_HOUR:.0f} kWh",
            f"{per_area / KILOWATT_HOUR:.0f} kWh/m²",
            f"{efficiency / PERCENT:.0f} %",
        )
        for temperature, whole, per_area, efficiency in zip(
            year.labels["level"], *columns, strict=True
        )
    ]
    mounting = str(year.values.get("mounting")).capitalize()
    note = (
        f"{mounting}; {year.values.get('sky_model')} sky; "
        f"{irradiation / KILOWATT_HOUR:.0f} kWh/m² in the plane."
    )
    return Panel(
        title, rows, header=("Tm", "One collector", "Per gross area", "Efficiency"), note=note
    )


HTML = ReportFormat(lambda report: data_sheet(report).to_html(report), ".sheet.html")
PDF = ReportFormat(lambda report: data_sheet(report).to_pdf(report), ".sheet.pdf")
