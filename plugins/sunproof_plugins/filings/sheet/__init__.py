"""The data sheet: the audit of a printed one, and one of our own."""
