"""Drafting a dossier for a folder of data files, from what the plugins declare."""
