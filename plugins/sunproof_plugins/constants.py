"""Physical constants and units that several families use."""

STEFAN_BOLTZMANN = 5.670374e-8
"""W/(m² K⁴), CODATA 2018."""

ZERO_CELSIUS = 273.15
"""K."""

STANDARD_PRESSURE = 101_325.0
"""Pa: one atmosphere."""

LITRE = 1e-3
"""m³."""

MINUTE = 60.0
"""s."""

HOUR = 3600.0
"""s."""

DAY = 86_400.0
"""s."""
