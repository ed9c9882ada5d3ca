"""All that other families may use of the collector family."""

from sunproof_plugins.collector.device import COLLECTORS, Collector, collector_of
from sunproof_plugins.collector.efficiency import CollectorEfficiency
from sunproof_plugins.collector.facts import Efficiency, Periods
from sunproof_plugins.collector.inlet_line import InletLine
from sunproof_plugins.collector.inputs import EfficiencyTest
from sunproof_plugins.collector.iso import ranges as coefficient_ranges
from sunproof_plugins.collector.iso.datasheet import Datasheet, DatasheetInputs, on_gross_area
from sunproof_plugins.collector.iso.measured_rating import MeasuredRating
from sunproof_plugins.collector.iso.model import Coefficients, Operation
from sunproof_plugins.collector.iso.quasi_dynamic import QuasiDynamic
from sunproof_plugins.collector.iso.rating import RatingSettings, Skies, Sky
from sunproof_plugins.collector.references import chosen_run

__all__ = [
    "COLLECTORS",
    "Coefficients",
    "Collector",
    "CollectorEfficiency",
    "Datasheet",
    "DatasheetInputs",
    "Efficiency",
    "EfficiencyTest",
    "InletLine",
    "MeasuredRating",
    "Operation",
    "Periods",
    "QuasiDynamic",
    "RatingSettings",
    "Skies",
    "Sky",
    "chosen_run",
    "coefficient_ranges",
    "collector_of",
    "on_gross_area",
]
