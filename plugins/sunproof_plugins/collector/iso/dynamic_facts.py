"""What a quasi-dynamic test gives to rules."""

from dataclasses import dataclass
from typing import Annotated

from sunproof.physics import Fit, Modifier
from sunproof.plugin import Fact, Range
from sunproof_plugins.collector.facts import CheckedFacts
from sunproof_plugins.collector.iso import ranges
from sunproof_plugins.collector.iso.model import Coefficients
from sunproof_plugins.collector.iso.records import Records
from sunproof_plugins.collector.optics.table import MODIFIER_TABLE, ModifierRows
from sunproof_plugins.rig.facts import Figure, coefficient, standard_error

_SCATTER = Range(0, 150, "a model that misses by more describes nothing")


@dataclass(frozen=True, kw_only=True, eq=False)
class DynamicFacts(CheckedFacts):
    """The records, and the model that was fitted to them.

    A misfit is the size of the pattern in the residuals, as a share of the light absorbed.
    """

    period: Records | None = None
    angle: Annotated[ModifierRows | None, MODIFIER_TABLE] = None
    record_count: Annotated[
        Figure, Fact("1", "Records", result=True, possible=ranges.COUNT, needs="test.log")
    ] = None
    day_count: Annotated[
        Figure, Fact("1", "Days", result=True, possible=ranges.COUNT, needs="test.log")
    ] = None
    level_count: Annotated[Figure, Fact("1", "Inlet levels", needs="test.log")] = None
    shortest_level: Annotated[
        Figure, Fact("s", "Time at the least tested level", show="h", needs="test.log")
    ] = None
    transposed: Annotated[
        bool | None, Fact("truth", "Irradiance is estimated from the horizontal", needs="test.log")
    ] = None
    eta0_beam: Annotated[Figure, coefficient("1", "η0, beam", ranges.ETA0, headline=True)] = None
    eta0_beam_standard_error: Annotated[Figure, standard_error("1", "η0, beam")] = None
    b0: Annotated[Figure, coefficient("1", "b0", ranges.FITTED_B0, headline=True)] = None
    b0_standard_error: Annotated[Figure, standard_error("1", "b0")] = None
    diffuse_modifier: Annotated[
        Figure, coefficient("1", "Diffuse modifier", ranges.DIFFUSE_MODIFIER, headline=True)
    ] = None
    diffuse_modifier_standard_error: Annotated[Figure, standard_error("1", "Diffuse modifier")] = (
        None
    )
    a1: Annotated[Figure, coefficient("W/(m2 K)", "a1", ranges.A1, headline=True)] = None
    a1_standard_error: Annotated[Figure, standard_error("W/(m2 K)", "a1")] = None
    a2: Annotated[Figure, coefficient("W/(m2 K2)", "a2", ranges.A2, headline=True)] = None
    a2_standard_error: Annotated[Figure, standard_error("W/(m2 K2)", "a2")] = None
    a3: Annotated[Figure, coefficient("J/(m3 K)", "a3", ranges.A3)] = None
    a3_standard_error: Annotated[Figure, standard_error("J/(m3 K)", "a3")] = None
    a4: Annotated[Figure, coefficient("1", "a4", ranges.A4)] = None
    a4_standard_error: Annotated[Figure, standard_error("1", "a4")] = None
    a5: Annotated[Figure, coefficient("J/(m2 K)", "a5", ranges.A5, headline=True)] = None
    a5_standard_error: Annotated[Figure, standard_error("J/(m2 K)", "a5")] = None
    a6: Annotated[Figure, coefficient("s/m", "a6", ranges.A6)] = None
    a6_standard_error: Annotated[Figure, standard_error("s/m", "a6")] = None
    a7: Annotated[Figure, coefficient("s/m", "a7", ranges.A7)] = None
    a7_standard_error: Annotated[Figure, standard_error("s/m", "a7")] = None
    a8: Annotated[Figure, coefficient("W/(m2 K4)", "a8", ranges.A8)] = None
    a8_standard_error: Annotated[Figure, standard_error("W/(m2 K4)", "a8")] = None
    overall_loss: Annotated[
        Figure, Fact("W/(m2 K)", "Loss as one coefficient", result=True, possible=ranges.A1)
    ] = None
    residual: Annotated[
        Figure, Fact("W/m2", "Scatter about the model", result=True, possible=_SCATTER)
    ] = None
    tabulated: Annotated[bool | None, Fact("truth", "The modifier is a table")] = None
    eta0_spread: Annotated[
        Figure, Fact("1", "How far the records leave η0 open, at 95 %", show="%")
    ] = None
    angle_misfit: Annotated[Figure, Fact("1", "Misfit by angle", show="%")] = None
    time_misfit: Annotated[Figure, Fact("1", "Misfit by time of day", show="%")] = None
    temperature_misfit: Annotated[Figure, Fact("1", "Misfit by temperature", show="%")] = None
    worst_misfit: Annotated[str | None, Fact("text", "Where the model fits worst")] = None
    fit: Fit | None = None
    coefficients: Coefficients | None = None
    modifier: Modifier | None = None
