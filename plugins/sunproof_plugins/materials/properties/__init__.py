"""Properties of a material, as measured or before and after an exposure."""
