"""The materials of a collector, as a dossier describes them."""

from typing import Annotated, Literal

from pydantic import Field

from sunproof.plugin import Device, DeviceClass, Unit

Temperature = Annotated[float, Unit("degC")]
Thickness = Annotated[float, Unit("m", above=0, show="mm")]
Density = Annotated[float, Unit("kg/m3", above=0)]


class Material(Device):
    """What every material has."""

    material: str | None = None
    """What it is made of: EPDM, low-iron glass, black chrome on copper."""


class Rubber(Material):
    """What seals and hoses share."""

    climate_type: Literal["C", "W"] | None = None
    """C for any climate, W for warm ones."""
    maximum_service_temperature: Temperature | None = None
    """Usually reached in stagnation."""
    fluid: str | None = None
    """The liquid that it meets in service."""


class RubberSeal(Rubber):
    """A preformed seal or a sealing compound."""

    seal_class: Literal["PS", "SC", "A", "AT", "N"] | None = None
    """In a collector: PS (preformed) or SC (compound). In a liquid: A, AT or N."""
    grade: Annotated[int, Field(ge=0)] | None = None
    """The grade of hardness."""
    deflection: Annotated[float, Unit("1", at_least=0, show="%")] | None = None
    """The most that thermal movement deforms it, in any direction."""
    touches_absorber: bool | None = None
    exposed_to_atmosphere: bool | None = None
    volatiles_reach_cover: bool | None = None
    """False if the collector's design keeps the seal's vapours off the cover."""


class RubberHose(Rubber):
    """A hose of inner tube, reinforcement and outer cover."""

    hose_class: Literal["A", "AT", "N"] | None = None
    """A for aqueous liquids, AT for hotter aqueous liquids, N for others."""
    working_pressure: Annotated[float, Unit("Pa", above=0, show="kPa")] | None = None
    fluid_boiling_point: Temperature | None = None
    """At atmospheric pressure."""
    agreed_vapour_transmission: (
        Annotated[float, Unit("kg/(m s)", above=0, show="ug/(m s)")] | None
    ) = None
    """The most that maker and buyer have agreed on, where the standard leaves it to them."""


class Cover(Material):
    """A glazing."""

    position: Literal["outer", "inner"] | None = None
    rigidity: Literal["rigid", "semi-rigid", "flexible"] | None = None
    thickness: Thickness | None = None


class Absorber(Material):
    """An absorbing surface on its substrate."""

    selective: bool | None = None
    stagnation_temperature: Temperature | None = None
    concentration_ratio: Annotated[float, Unit("1", above=0)] | None = None
    covered: bool | None = None
    """Whether its collector has a cover."""
    evacuated: bool | None = None
    touches_fluid: bool | None = None
    """Whether the absorbing surface itself is wetted."""


class Insulation(Material):
    """A thermal insulation."""

    maximum_service_temperature: Temperature | None = None
    """Stagnation included."""
    density: Density | None = None
    thickness: Thickness | None = None


class Containment(Material):
    """A material that holds the heat-transfer fluid."""

    fluid: str | None = None
    density: Density | None = None
    service_temperature: Temperature | None = None
    """In continuous service."""
    stagnation_temperature: Temperature | None = None


class ContainmentPolymer(Containment):
    """A plastic that holds the heat-transfer fluid."""

    reaches_stagnation: bool | None = None
    """False for a part that the heat of a stagnating collector cannot reach."""
    fluid_diluted: bool | None = None
    """False for a fluid that is used neat, such as an oil."""


RUBBER_SEAL = DeviceClass("Rubber seal", RubberSeal)
RUBBER_HOSE = DeviceClass("Rubber hose", RubberHose)
COVER = DeviceClass("Cover material", Cover)
ABSORBER = DeviceClass("Absorber material", Absorber)
INSULATION = DeviceClass("Thermal insulation", Insulation)
CONTAINMENT_METAL = DeviceClass("Metallic containment material", Containment)
CONTAINMENT_POLYMER = DeviceClass("Polymeric containment material", ContainmentPolymer)
