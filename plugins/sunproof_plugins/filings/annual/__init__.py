"""A collector's output over a year of weather."""
