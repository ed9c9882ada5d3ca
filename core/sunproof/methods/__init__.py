"""What a plugin declares: device classes, methods, and the facts that methods give to rules."""
