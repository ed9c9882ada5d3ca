"""A flat plate's dimensions and materials, as NBS TN 975 lists them in Table C1."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from sunproof.plugin import Model, OneOrMore, Range, Unit
from sunproof_plugins.interlab.covers import Glazing

_MOST_COVERS = 20
_LENGTH = Unit("m", above=0, show="mm")
_SHARE = Unit("1", above=0, at_most=1)
_CONDUCTIVITY = Unit("W/(m K)", above=0)
_Gap = Annotated[float, _LENGTH, Range(0.002, 0.2, "no real flat plate")]
_Passage = Annotated[float, _LENGTH, Range(0.001, 0.5, "no real passage")]


class FlatPlate(Model):
    """A liquid collector with parallel tubes, under any number of like covers."""

    area: Annotated[float, Unit("m2", above=0), Range(0.05, 100, "no real flat plate")]
    """Of the aperture."""
    width: Annotated[float, _LENGTH, Range(0.1, 15, "no real flat plate")]
    """Across the tubes."""
    gaps: Annotated[tuple[_Gap, ...], Field(min_length=1, max_length=_MOST_COVERS)]
    """The space below each cover, from the absorber outwards."""
    evacuated_gaps: OneOrMore[Annotated[int, Range(1, _MOST_COVERS, "a gap's number")]] = ()
    """The gaps that hold no air, by number: 1 is next to the absorber."""
    refractive_index: Annotated[float, Unit("1", above=1), Range(1.1, 2.2, "no real cover")]
    extinction: Annotated[
        float, Unit("1", at_least=0), Range(0, 0.3, "no cover absorbs a quarter of the sunlight")
    ]
    """A cover's extinction coefficient times its thickness."""
    cover_emittance: Annotated[float, _SHARE, Range(0.1, 1, "no real cover")]
    cover_infrared_transmittance: Annotated[float, Unit("1", at_least=0, at_most=1)]
    absorptance: Annotated[float, _SHARE, Range(0.4, 1, "no real absorber")]
    emittance: Annotated[
        float, _SHARE, Range(0.015, 1, "no coating emits less than polished metal")
    ]
    plate_thickness: Annotated[float, _LENGTH, Range(1e-4, 0.008, "no real absorber")]
    plate_conductivity: Annotated[float, _CONDUCTIVITY, Range(0.1, 430, "from plastic to silver")]
    tubes: Annotated[int, Field(gt=0), Range(1, 2000, "no real absorber")]
    tube_diameter: _Passage
    hydraulic_diameter: _Passage
    wetted_perimeter: Annotated[float, _LENGTH, Range(0.003, 1, "no real passage")]
    insulation_thickness: Annotated[float, _LENGTH, Range(0.008, 0.4, "no real insulation")]
    insulation_conductivity: Annotated[
        float, _CONDUCTIVITY, Range(0.002, 0.2, "from a vacuum panel to wood")
    ]
    edge_loss: Annotated[float, Unit("W/(m2 K)", at_least=0), Range(0, 5, "no real casing")]
    """For each square metre of aperture."""

    @model_validator(mode="after")
    def _gaps_exist(self) -> Self:
        if any(not 1 <= number <= len(self.gaps) for number in self.evacuated_gaps):
            raise ValueError(f"'evacuated_gaps' takes numbers from 1 to {len(self.gaps)}")
        return self

    @property
    def glazing(self) -> Glazing:
        """What each cover is made of."""
        return Glazing(self.refractive_index, self.extinction)
