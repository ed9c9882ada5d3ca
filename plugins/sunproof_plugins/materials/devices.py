"""The materials of a collector, as a dossier describes them."""

from typing import Annotated, Literal

from pydantic import Field

from sunproof.plugin import Device, DeviceClass, Range, Signs, Unit

ServiceTemperature = Annotated[float, Unit("degC"), Range(30, 700, "no real solar collector")]
Concentration = Annotated[float, Unit("1", above=0), Range(0.5, 10_000, "no real collector")]
_THICKNESS = Unit("m", above=0, show="mm")
_DENSITY = Unit("kg/m3", above=0)
_EVIDENCE = ("materials-evidence",)


class Material(Device):
    """What every material has."""

    material: str | None = None
    """What it is made of: EPDM, low-iron glass, black chrome on copper."""


class Rubber(Material):
    """What seals and hoses share."""

    climate_type: Literal["C", "W"] | None = None
    """C for any climate, W for warm ones."""
    maximum_service_temperature: ServiceTemperature | None = None
    """Usually reached in stagnation."""
    fluid: str | None = None
    """The liquid that it meets in service."""


class RubberSeal(Rubber):
    """A preformed seal or a sealing compound."""

    seal_class: Literal["PS", "SC", "A", "AT", "N"] | None = None
    """In a collector: PS (preformed) or SC (compound). In a liquid: A, AT or N."""
    grade: (
        Annotated[int, Field(ge=0), Range(1, 10, "a grade is a tenth of the hardness")] | None
    ) = None
    """The grade of hardness."""
    deflection: (
        Annotated[float, Unit("1", at_least=0, show="%"), Range(0, 5, "no real joint")] | None
    ) = None
    """The most that thermal movement deforms it, in any direction."""
    touches_absorber: bool | None = None
    exposed_to_atmosphere: bool | None = None
    volatiles_reach_cover: bool | None = None
    """False if the collector's design keeps the seal's vapours off the cover."""


class RubberHose(Rubber):
    """A hose of inner tube, reinforcement and outer cover."""

    hose_class: Literal["A", "AT", "N"] | None = None
    """A for aqueous liquids, AT for hotter aqueous liquids, N for others."""
    working_pressure: (
        Annotated[float, Unit("Pa", above=0, show="kPa"), Range(1e4, 1e7, "no real solar loop")]
        | None
    ) = None
    fluid_boiling_point: Annotated[float, Unit("degC"), Range(-60, 500, "no real fluid")] | None = (
        None
    )
    """At atmospheric pressure."""
    agreed_vapour_transmission: (
        Annotated[float, Unit("kg/(m s)", above=0, show="ug/(m s)"), Range(0, 1e-6, "no real hose")]
        | None
    ) = None
    """The most that maker and buyer have agreed on, where the standard leaves it to them."""


class Cover(Material):
    """A glazing."""

    position: Literal["outer", "inner"] | None = None
    rigidity: Literal["rigid", "semi-rigid", "flexible"] | None = None
    thickness: Annotated[float, _THICKNESS, Range(5e-6, 0.1, "no real cover")] | None = None


class Absorber(Material):
    """An absorbing surface on its substrate."""

    selective: bool | None = None
    stagnation_temperature: ServiceTemperature | None = None
    concentration_ratio: Concentration | None = None
    covered: bool | None = None
    """Whether its collector has a cover."""
    evacuated: bool | None = None
    touches_fluid: bool | None = None
    """Whether the absorbing surface itself is wetted."""


class Insulation(Material):
    """A thermal insulation."""

    maximum_service_temperature: ServiceTemperature | None = None
    """Stagnation included."""
    density: Annotated[float, _DENSITY, Range(2, 1000, "no real insulation")] | None = None
    thickness: Annotated[float, _THICKNESS, Range(1e-3, 1, "no real insulation")] | None = None


class Containment(Material):
    """A material that holds the heat-transfer fluid."""

    fluid: str | None = None
    service_temperature: ServiceTemperature | None = None
    """In continuous service."""
    stagnation_temperature: ServiceTemperature | None = None


class ContainmentMetal(Containment):
    """A metal that holds the heat-transfer fluid."""

    density: Annotated[float, _DENSITY, Range(1500, 23_000, "from magnesium to osmium")] | None = (
        None
    )


class ContainmentPolymer(Containment):
    """A plastic that holds the heat-transfer fluid."""

    density: Annotated[float, _DENSITY, Range(500, 3500, "no real plastic")] | None = None
    reaches_stagnation: bool | None = None
    """False for a part that the heat of a stagnating collector cannot reach."""
    fluid_diluted: bool | None = None
    """False for a fluid that is used neat, such as an oil."""


RUBBER_SEAL = DeviceClass("Rubber seal", RubberSeal, evidence=_EVIDENCE)
RUBBER_HOSE = DeviceClass("Rubber hose", RubberHose, evidence=_EVIDENCE)
COVER = DeviceClass(
    "Cover material",
    Cover,
    evidence=_EVIDENCE,
    signs=Signs(
        words="cover glass glazing",
        channels=("transmittance",),
        peaks={"transmittance": (0.1, 1.1)},
    ),
)
ABSORBER = DeviceClass(
    "Absorber material",
    Absorber,
    evidence=_EVIDENCE,
    signs=Signs(words="absorber coating paint", channels=("reflectance",)),
)
INSULATION = DeviceClass("Thermal insulation", Insulation, evidence=_EVIDENCE)
CONTAINMENT_METAL = DeviceClass(
    "Metallic containment material", ContainmentMetal, evidence=_EVIDENCE
)
CONTAINMENT_POLYMER = DeviceClass(
    "Polymeric containment material", ContainmentPolymer, evidence=_EVIDENCE
)
