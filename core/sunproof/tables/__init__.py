"""From a dossier's data files to arrays in the engine's units. Start reading at `read.py`."""
