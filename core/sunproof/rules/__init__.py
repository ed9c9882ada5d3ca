"""Rulesets: their files, inheritance, and the language of their expressions."""
