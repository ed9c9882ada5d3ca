"""Corrosion of metals in heat-transfer fluids."""
