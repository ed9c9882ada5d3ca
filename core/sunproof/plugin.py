"""The public API for plugins. With `sunproof.hooks` and `sunproof.physics`, it is all they need."""

from sunproof.clock import Clock
from sunproof.documents.absences import note_lack
from sunproof.documents.fields import AnyQuantity, Day, Instant, Model, OneOrMore, Unit
from sunproof.errors import InputError, Location, suggest
from sunproof.methods.additions import Addition
from sunproof.methods.demands import Demands, Misses
from sunproof.methods.device import Device, DeviceClass, Signs, Site
from sunproof.methods.facts import Fact, Facts, Family, Items, Listed
from sunproof.methods.method import Context, Limits, Method, Run, Screening, Slip
from sunproof.methods.periods import DeclaredPeriod, Spans, find_periods
from sunproof.methods.plots import Axis, Band, Level, Plot, Series, Stretches
from sunproof.ranges import Range
from sunproof.reports.formats import ReportFormat
from sunproof.reports.leaflet import Leaflet, Panel
from sunproof.reports.model import Report
from sunproof.signals import Array, Bias, Indices, Mask, Means, Signal, Timeline
from sunproof.tables.channels import Appearance, Channels
from sunproof.tables.data import Column, Data
from sunproof.tables.spec import Log, Points
from sunproof.tables.table import ColumnDetails, Table, TableFile, TableReader
from sunproof.units.printing import quantity_text
from sunproof.units.reading import Quantity, Reading
from sunproof.windows import Windows

__all__ = [
    "Addition",
    "AnyQuantity",
    "Appearance",
    "Array",
    "Axis",
    "Band",
    "Bias",
    "Channels",
    "Clock",
    "Column",
    "ColumnDetails",
    "Context",
    "Data",
    "Day",
    "DeclaredPeriod",
    "Demands",
    "Device",
    "DeviceClass",
    "Fact",
    "Facts",
    "Family",
    "Indices",
    "InputError",
    "Instant",
    "Items",
    "Leaflet",
    "Level",
    "Limits",
    "Listed",
    "Location",
    "Log",
    "Mask",
    "Means",
    "Method",
    "Misses",
    "Model",
    "OneOrMore",
    "Panel",
    "Plot",
    "Points",
    "Quantity",
    "Range",
    "Reading",
    "Report",
    "ReportFormat",
    "Run",
    "Screening",
    "Series",
    "Signal",
    "Signs",
    "Site",
    "Slip",
    "Spans",
    "Stretches",
    "Table",
    "TableFile",
    "TableReader",
    "Timeline",
    "Unit",
    "Windows",
    "find_periods",
    "note_lack",
    "quantity_text",
    "suggest",
]
