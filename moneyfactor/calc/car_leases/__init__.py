"""Car leases. `deals` has the terms, `financing` turns them into a payment, and the rest ask
questions of those two."""
