"""Quantities are converted once, at the edge. Inside all is SI, with °C and degrees of angle."""
