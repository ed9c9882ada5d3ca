"""What the thermal families share: facts, budgets, the search for a step, and correlations."""
