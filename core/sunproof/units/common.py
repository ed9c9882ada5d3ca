"""The symbols that nearly every dossier uses. Loading pint takes a fifth of a small run.

Each has its factor and its powers of kg, m, s, K, deg and any. definitions.txt is the authority,
and a test holds this table to it.
"""

COMMON: dict[str, tuple[float, ...]] = {
    "percent": (0.01,),
    "kg": (1.0, 1),
    "g": (1e-3, 1),
    "m": (1.0, 0, 1),
    "cm": (1e-2, 0, 1),
    "mm": (1e-3, 0, 1),
    "l": (1e-3, 0, 3),
    "s": (1.0, 0, 0, 1),
    "min": (60.0, 0, 0, 1),
    "h": (3600.0, 0, 0, 1),
    "d": (86400.0, 0, 0, 1),
    "K": (1.0, 0, 0, 0, 1),
    "degC": (1.0, 0, 0, 0, 1),
    "deg": (1.0, 0, 0, 0, 0, 1),
    "any": (1.0, 0, 0, 0, 0, 0, 1),
    "Pa": (1.0, 1, -1, -2),
    "kPa": (1e3, 1, -1, -2),
    "MPa": (1e6, 1, -1, -2),
    "J": (1.0, 1, 2, -2),
    "kJ": (1e3, 1, 2, -2),
    "MJ": (1e6, 1, 2, -2),
    "Wh": (3600.0, 1, 2, -2),
    "kWh": (3.6e6, 1, 2, -2),
    "W": (1.0, 1, 2, -3),
    "kW": (1e3, 1, 2, -3),
}
