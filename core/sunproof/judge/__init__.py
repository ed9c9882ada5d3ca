"""From facts and rules to findings and a verdict."""
