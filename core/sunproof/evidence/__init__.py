"""The checks of evidence that hold for every device, driven by what its methods declare."""
