"""YAML documents that remember their lines, and the typed models that they fill."""
