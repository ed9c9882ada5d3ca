"""A dossier: its folder and its manifest."""
