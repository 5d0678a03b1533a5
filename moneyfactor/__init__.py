"""Money factor calculators. `moneyfactor.calc` works without the web site."""
