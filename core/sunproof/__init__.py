"""Sunproof."""
