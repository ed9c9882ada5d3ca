"""Stage 3, from `RawColumns` to `ValueColumns`: numbers in the engine's units, NaN for a gap."""
