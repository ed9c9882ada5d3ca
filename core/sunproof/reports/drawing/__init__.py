"""Plots as SVG. Layers differ in marker, dash or hatching as well as in colour."""
