"""What was seen on a collector after a test."""

from sunproof.plugin import Model


class Observed(Model):
    """What was looked for after the test. What is left out is unknown, not absent."""

    structural_failure: bool | None = None
    leakage: bool | None = None
    water_penetration: bool | None = None
    damage: bool | None = None
    distortion: bool | None = None
    """Permanent distortion or swelling."""
