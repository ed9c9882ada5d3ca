"""A collector's response to the angle of the beam, as the tests share it."""
