"""What rules may know of an optical test."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from sunproof.plugin import Fact, Items, Listed, Range
from sunproof_plugins.materials.exposure import ExposureFacts
from sunproof_plugins.materials.optics.ageing import OpticalReading
from sunproof_plugins.materials.optics.weighting import Weighting

Values = Sequence[float | None]
Value = float | None

_SHARE = Range(-0.02, 1.02, "a share of the light, give or take an instrument's noise")
_CHANGE = Range(-1.04, 1.04, "a difference of two shares")
_COLUMNS = (
    "exposed",
    "transmittance",
    "reflectance",
    "absorptance",
    "emittance",
    "criterion",
    "from_spectrum",
    "spectra_complete",
)
_SPECIMEN_COLUMNS = (
    "specimen_exposure",
    "transmittance_change",
    "reflectance_change",
    "absorptance_change",
    "emittance_change",
    "largest_criterion",
    "adhesion",
)

_SOLAR = "a spectrum over the solar range and test.reference, or the stated {}"
_THERMAL = "a reflectance spectrum over the thermal range, or the stated emittance"
_BOTH = "the {} before and after the exposure"
_CRITERION = _BOTH.format("absorptance (by spectra and test.reference, or stated) and emittance")


@dataclass(frozen=True, kw_only=True, eq=False)
class OpticalReadings(Items):
    """Every measurement of every specimen."""

    exposed: Annotated[Values, Fact("s", "Exposed", show="h", needs="exposure.duration")]
    transmittance: Annotated[
        Values, Fact("1", "Transmittance", needs=_SOLAR.format("transmittance"))
    ]
    reflectance: Annotated[Values, Fact("1", "Reflectance", needs=_SOLAR.format("reflectance"))]
    absorptance: Annotated[Values, Fact("1", "Absorptance", needs=_SOLAR.format("absorptance"))]
    emittance: Annotated[Values, Fact("1", "Emittance", needs=_THERMAL)]
    criterion: Annotated[Values, Fact("1", "Performance criterion", needs=_CRITERION)]
    from_spectrum: Annotated[Sequence[bool], Fact("truth", "Solar value from a spectrum")]
    spectra_complete: Annotated[
        Sequence[bool | None], Fact("truth", "Spectra cover the solar range", needs="spectra")
    ]
    before_exposure: Annotated[Sequence[bool], Fact("truth", "Taken of an unexposed specimen")]
    stated_time: Annotated[Values, Fact("s", "Its own stated duration", show="h")]
    stated_departure: Annotated[Values, Fact("1", "Stated figure against the calculated one")]
    light_accounted_for: Annotated[Values, Fact("1", "Sum of the solar shares that are given")]
    scan_flat: Annotated[Sequence[bool], Fact("truth", "A scan holds one value above zero")]
    scan_copied_from: Annotated[
        Sequence[str | None], Fact("text", "The earlier reading that has the same scan")
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class SpecimenChanges(Items):
    """Each specimen at its last reading. A change is that value less the one before exposure."""

    specimen_exposure: Annotated[Values, Fact("s", "Exposed", show="h", needs="exposure.duration")]
    transmittance_change: Annotated[
        Values, Fact("1", "Change in transmittance", needs=_BOTH.format("transmittance"))
    ]
    reflectance_change: Annotated[
        Values, Fact("1", "Change in reflectance", needs=_BOTH.format("reflectance"))
    ]
    absorptance_change: Annotated[
        Values, Fact("1", "Change in absorptance", needs=_BOTH.format("absorptance"))
    ]
    emittance_change: Annotated[
        Values, Fact("1", "Change in emittance", needs=_BOTH.format("emittance"))
    ]
    largest_criterion: Annotated[
        Values, Fact("1", "Largest performance criterion", needs=_CRITERION)
    ]
    adhesion: Annotated[
        Values, Fact("Pa", "Adhesion", show="MPa", needs="adhesion at the last reading")
    ]
    weakest_adhesion: Annotated[
        Values, Fact("Pa", "Lowest adhesion at any reading", show="MPa", needs="adhesion")
    ]
    figures_like: Annotated[
        Sequence[str | None], Fact("text", "The earlier specimen that has the same typed figures")
    ]
    distinct_figures: Annotated[Values, Fact("1", "Different figures typed for it")]


@dataclass(frozen=True, kw_only=True, eq=False)
class OpticsFacts(ExposureFacts):
    """A figure of the whole test is the mean over its specimens, at their last readings."""

    solar_transmittance: Annotated[
        Value,
        Fact(
            "1",
            "Solar transmittance",
            result=True,
            headline=True,
            possible=_SHARE,
            needs=_SOLAR.format("transmittance"),
        ),
    ] = None
    solar_reflectance: Annotated[
        Value,
        Fact(
            "1",
            "Solar reflectance",
            result=True,
            headline=True,
            possible=_SHARE,
            needs=_SOLAR.format("reflectance"),
        ),
    ] = None
    solar_absorptance: Annotated[
        Value,
        Fact(
            "1",
            "Solar absorptance",
            result=True,
            headline=True,
            possible=_SHARE,
            needs=_SOLAR.format("absorptance"),
        ),
    ] = None
    thermal_emittance: Annotated[
        Value,
        Fact("1", "Thermal emittance", result=True, headline=True, possible=_SHARE, needs=_THERMAL),
    ] = None
    solar_transmittance_change: Annotated[
        Value,
        Fact(
            "1",
            "Change in transmittance",
            result=True,
            possible=_CHANGE,
            needs=_BOTH.format("transmittance"),
        ),
    ] = None
    solar_reflectance_change: Annotated[
        Value,
        Fact(
            "1",
            "Change in reflectance",
            result=True,
            possible=_CHANGE,
            needs=_BOTH.format("reflectance"),
        ),
    ] = None
    solar_absorptance_change: Annotated[
        Value,
        Fact(
            "1",
            "Change in absorptance",
            result=True,
            possible=_CHANGE,
            needs=_BOTH.format("absorptance"),
        ),
    ] = None
    thermal_emittance_change: Annotated[
        Value,
        Fact(
            "1",
            "Change in emittance",
            result=True,
            possible=_CHANGE,
            needs=_BOTH.format("emittance"),
        ),
    ] = None
    performance_criterion: Annotated[
        Value,
        Fact(
            "1",
            "Performance criterion",
            result=True,
            headline=True,
            possible=Range(-2, 2, "a weighted sum of two changes of shares"),
            needs=_CRITERION,
        ),
    ] = None
    integration: Annotated[str | None, Fact("text", "Integration", result=True)] = None
    reference_spectrum: Annotated[
        str | None, Fact("text", "Reference spectrum", result=True, needs="test.reference")
    ] = None
    air_mass: Annotated[
        Value,
        Fact(
            "1",
            "Air mass",
            result=True,
            possible=Range(0, 10, "no reference sunlight"),
            needs="test.reference, with its air_mass",
        ),
    ] = None
    emitter_temperature: Annotated[
        Value,
        Fact(
            "degC",
            "Temperature of the emittance",
            result=True,
            possible=Range(-100, 2000, "no real absorber"),
        ),
    ] = None
    unexposed_transmittance: Annotated[Value, Fact("1", "Transmittance before the exposure")] = None
    unexposed_absorptance: Annotated[Value, Fact("1", "Absorptance before the exposure")] = None
    unexposed_emittance: Annotated[Value, Fact("1", "Emittance before the exposure")] = None
    reading: Annotated[OpticalReadings | None, Listed("Optical readings", columns=_COLUMNS)] = None
    specimen: Annotated[
        SpecimenChanges | None, Listed("Change of each specimen", columns=_SPECIMEN_COLUMNS)
    ] = None
    all_readings: Sequence[OpticalReading] = ()
    weighting: Weighting | None = None
