"""Delimited text as particular loggers and spectrophotometers write it."""

import re
from dataclasses import replace

from sunproof.tables.cells.kinds import is_unit
from sunproof.tables.formats.delimited import read_delimited
from sunproof.tables.headings import split_heading
from sunproof.tables.table import ColumnDetails, Table, TableFile, TableReader

_HOBO_HEADER = r'"?#"?[,;\t]"?Date'
_BENCHLINK_HEADER = r'"?(Scan"?[,;\t]"?(Time|\d{3})|Scan Sweep Time)'
_SPECTRUM_HEADER = r'(?i)"?(wavelength[ (]+nm[).]*|nm)"?\s*[,;\t]\s*"?(%[TR]|[TR]%|abs\b)'
# Campbell's loggers store the end of a two-byte number's range when they have no reading.
_CAMPBELL_CODES = (7999.0, 6999.0)
_OF_A_STEP = ("avg", "wvc", "tot", "min", "max", "std")  # as against a sample
_ORDINATES = {"T": "transmittance", "R": "reflectance", "A": "absorbance"}


def _line_of(file: TableFile, pattern: str) -> int | None:
    starts = re.compile(pattern).match
    return next((line for line, text in enumerate(file.first_lines, 1) if starts(text)), None)


def _read_toa5(file: TableFile) -> Table:
    """Four lines stand above the data: the station, names, units, and how each was processed."""
    table = read_delimited(replace(file, header=2), preamble=4)
    above = table.parser.header.above
    units = above[2] if len(above) > 2 else ()
    processing = above[3] if len(above) > 3 else ()
    details = {
        index: ColumnDetails(is_mean=word.lower() in _OF_A_STEP, no_reading=_CAMPBELL_CODES)
        for index, word in enumerate(processing)
    }
    units = ["" if unit in ("TS", "RN") else unit for unit in units]
    return replace(table, units=units, details=details)


def _read_hobo(file: TableFile) -> Table:
    """A heading is `Temp, °F (LGR S/N: 1, SEN S/N: 2, LBL: inlet)`; it becomes `inlet [°F]`."""
    table = read_delimited(replace(file, header=_line_of(file, _HOBO_HEADER)))
    names, units = [], []
    for name in table.names:
        found = re.fullmatch(r"([^,(]+), ([^(]+?)(?: \((.*)\))?", name)
        label = re.search(r"LBL: ([^,]+)", found[3] or "") if found else None
        short = label[1] if label else found[1] if found else name
        if found and found[2].startswith("GMT"):
            short = f"{found[1]} ({found[2]})"
        # A dossier may also copy the heading as it stands.
        names.append(name if name in file.wanted else short)
        units.append(found[2] if found and not found[2].startswith("GMT") else "")
    return replace(table, names=names, units=units)


def _read_benchlink(file: TableFile) -> Table:
    """A heading is `101 (C)`, `101 <inlet> (C)` or `101 (°C)- inlet`."""
    table = read_delimited(replace(file, header=_line_of(file, _BENCHLINK_HEADER)))
    names, units = [], []
    for name in table.names:
        found = re.fullmatch(r"(\d{3,4}) ?(?:<(.*)>)? ?\((.*?)\)(?:- ?(.*))?", name)
        spellings = [name, found[1], found[2] or found[4] or found[1]] if found else [name]
        names.append(next((s for s in spellings if s in file.wanted), spellings[-1]))
        units.append(found[3] if found else "")
    return replace(table, names=names, units=units)


def _is_spectrum(file: TableFile) -> bool:
    known = file.first_lines[0].startswith(("PE UV", "{ Units, Wavelength"))
    return known or _line_of(file, _SPECTRUM_HEADER) in (1, 2, 3)


def _read_scans(file: TableFile, header: int) -> Table:
    """Read columns such as `Wavelength (nm)` and `%T`. After a blank line come the settings."""
    with file.path.open(encoding=file.codec, errors="replace") as text:
        blanks = (n for n, line in enumerate(text, 1) if n > header + 1 and not line.strip())
        table = read_delimited(
            replace(file, header=header, footer=file.footer or next(blanks, None))
        )
    names, units = [], []
    for name in table.names:
        ordinate = _ORDINATES.get(name.strip("%").upper()) if "%" in name else None
        abscissa = "wavelength" if "nm" in name.lower() else None
        names.append(name if name in file.wanted else ordinate or abscissa or name)
        units.append("%" if ordinate else "nm" if abscissa else "")
    unread = [part for part in table.unread if part.rows or file.footer]
    return replace(table, names=names, units=units, unread=unread)


def _read_spectrum(file: TableFile) -> Table:
    """Read a CSV of scans, PerkinElmer's ASCII export, or the glazing databases' format."""
    lines = file.first_lines
    if header := _line_of(file, _SPECTRUM_HEADER):
        return _read_scans(file, header)
    if lines[0].startswith("{"):
        preamble = (_line_of(file, r"\s*[0-9.]") or len(lines) + 1) - 1
        microns = "micron" in lines[0].lower()
        names = ["wavelength", "transmittance", "front reflectance", "back reflectance"]
        units = ["um" if microns else "nm" if "nano" in lines[0].lower() else "", "1", "1", "1"]
    else:
        graph, preamble = _line_of(file, "#GR") or 0, _line_of(file, "#DATA") or 0
        if not 0 < graph < preamble - 2:
            raise file.refuse(None, "lacks its #GR or #DATA line", "Export the spectrum again.")
        abscissa, ordinate = lines[graph].strip(), lines[graph + 1].strip()
        names = ["wavelength", _ORDINATES.get(ordinate.strip("%"), split_heading(ordinate)[0])]
        units = [abscissa, "%" if "%" in ordinate else ordinate if is_unit(ordinate) else ""]
    table = read_delimited(replace(file, header="none"), preamble=preamble)
    names = [*names, *table.names[len(names) :]][: len(table.names)]
    return replace(table, names=names, units=units)


TOA5 = TableReader(
    "Campbell TOA5", lambda file: file.first_lines[0].lstrip('"').startswith("TOA5"), _read_toa5
)
HOBO = TableReader("Onset HOBO", lambda file: _line_of(file, _HOBO_HEADER) in (1, 2, 3), _read_hobo)
BENCHLINK = TableReader(
    "Keysight BenchLink", lambda file: bool(_line_of(file, _BENCHLINK_HEADER)), _read_benchlink
)
SPECTRUM = TableReader("Spectrophotometer export", _is_spectrum, _read_spectrum)
