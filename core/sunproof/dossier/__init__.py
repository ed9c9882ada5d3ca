"""A dossier: where it is found, and its manifest."""
