"""Solar and thermal optical properties of covers and absorbers, from their spectra."""
