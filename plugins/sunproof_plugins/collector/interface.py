"""All that other families may use of the collector family."""

from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.efficiency import CollectorEfficiency
from sunproof_plugins.collector.facts import Efficiency, Periods
from sunproof_plugins.collector.inlet_line import InletLine
from sunproof_plugins.collector.inputs import EfficiencyTest
from sunproof_plugins.collector.references import chosen_run

__all__ = [
    "COLLECTORS",
    "CollectorEfficiency",
    "Efficiency",
    "EfficiencyTest",
    "InletLine",
    "Periods",
    "chosen_run",
]
