"""What the five car lease calculators share."""
