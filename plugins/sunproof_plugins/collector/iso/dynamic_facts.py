"""What a quasi-dynamic test gives to rules."""

from dataclasses import dataclass
from typing import Annotated

from sunproof.physics import Fit, Modifier
from sunproof.plugin import Fact, Facts
from sunproof_plugins.collector.iso.model import Coefficients
from sunproof_plugins.collector.iso.records import Records
from sunproof_plugins.collector.optics.table import MODIFIER_TABLE, ModifierRows
from sunproof_plugins.rig.facts import Figure, coefficient, standard_error


@dataclass(frozen=True, kw_only=True, eq=False)
class DynamicFacts(Facts):
    """The records, and the model that was fitted to them.

    A misfit is the size of the pattern in the residuals, as a share of the light absorbed.
    """

    period: Records | None = None
    angle: Annotated[ModifierRows | None, MODIFIER_TABLE] = None
    record_count: Annotated[Figure, Fact("1", "Records", result=True, needs="test.log")] = None
    day_count: Annotated[Figure, Fact("1", "Days", result=True, needs="test.log")] = None
    level_count: Annotated[Figure, Fact("1", "Inlet levels", needs="test.log")] = None
    shortest_level: Annotated[
        Figure, Fact("s", "Time at the least tested level", show="h", needs="test.log")
    ] = None
    transposed: Annotated[
        bool | None, Fact("truth", "Irradiance is estimated from the horizontal", needs="test.log")
    ] = None
    eta0_beam: Annotated[Figure, coefficient("1", "η0, beam")] = None
    eta0_beam_standard_error: Annotated[Figure, standard_error("1", "η0, beam")] = None
    b0: Annotated[Figure, coefficient("1", "b0")] = None
    b0_standard_error: Annotated[Figure, standard_error("1", "b0")] = None
    diffuse_modifier: Annotated[Figure, coefficient("1", "Diffuse modifier")] = None
    diffuse_modifier_standard_error: Annotated[Figure, standard_error("1", "Diffuse modifier")] = (
        None
    )
    a1: Annotated[Figure, coefficient("W/(m2 K)", "a1")] = None
    a1_standard_error: Annotated[Figure, standard_error("W/(m2 K)", "a1")] = None
    a2: Annotated[Figure, coefficient("W/(m2 K2)", "a2")] = None
    a2_standard_error: Annotated[Figure, standard_error("W/(m2 K2)", "a2")] = None
    a3: Annotated[Figure, coefficient("J/(m3 K)", "a3")] = None
    a3_standard_error: Annotated[Figure, standard_error("J/(m3 K)", "a3")] = None
    a4: Annotated[Figure, coefficient("1", "a4")] = None
    a4_standard_error: Annotated[Figure, standard_error("1", "a4")] = None
    a5: Annotated[Figure, coefficient("J/(m2 K)", "a5")] = None
    a5_standard_error: Annotated[Figure, standard_error("J/(m2 K)", "a5")] = None
    a6: Annotated[Figure, coefficient("s/m", "a6")] = None
    a6_standard_error: Annotated[Figure, standard_error("s/m", "a6")] = None
    a7: Annotated[Figure, coefficient("s/m", "a7")] = None
    a7_standard_error: Annotated[Figure, standard_error("s/m", "a7")] = None
    a8: Annotated[Figure, coefficient("W/(m2 K4)", "a8")] = None
    a8_standard_error: Annotated[Figure, standard_error("W/(m2 K4)", "a8")] = None
    overall_loss: Annotated[Figure, Fact("W/(m2 K)", "Loss as one coefficient", result=True)] = None
    residual: Annotated[Figure, Fact("W/m2", "Scatter about the model", result=True)] = None
    angle_misfit: Annotated[Figure, Fact("1", "Misfit by angle", show="%")] = None
    time_misfit: Annotated[Figure, Fact("1", "Misfit by time of day", show="%")] = None
    temperature_misfit: Annotated[Figure, Fact("1", "Misfit by temperature", show="%")] = None
    worst_misfit: Annotated[str | None, Fact("text", "Where the model fits worst")] = None
    fit: Fit | None = None
    coefficients: Coefficients | None = None
    modifier: Modifier | None = None
