"""Expressions: a whitelist over Python syntax, checked on loading and evaluated on numpy."""
