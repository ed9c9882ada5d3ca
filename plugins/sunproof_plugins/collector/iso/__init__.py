"""The collector model of ISO 9806: its fits, conversions and ratings."""
