"""Short ways, shared by the thermal families, to declare facts and budgets and to find a step."""
