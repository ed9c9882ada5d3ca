"""Devices that are filed as a whole. Their figures stand in their tests."""

from sunproof.plugin import Device, DeviceClass

_EVIDENCE = ("filings-evidence",)

SOLAR_DEVICE = DeviceClass("Collectors, tank and pump", Device, evidence=_EVIDENCE)
HEATER_PACKAGE = DeviceClass("Package of a heater and a solar device", Device, evidence=_EVIDENCE)
