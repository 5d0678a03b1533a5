"""The rate behind a factor, for each thing that "money factor" can mean."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from .arithmetic import Number, positive, precise
from .cash_flows import series_rate
from .growth import Compounding, growth_rate
from .lease_factors import LEASE_FACTOR_LIMIT, lease_rate

Meaning = Literal["discount", "growth", "series", "lease"]


@dataclass(frozen=True)
class ImpliedRate:
    kind: Meaning
    factor: Decimal
    rate: Decimal
    effective_rate: Decimal | None = None


def likely_meaning(factor: Number) -> Meaning:
    """Tell by its size what a factor probably is. A series factor cannot be told this way."""
    if factor < LEASE_FACTOR_LIMIT:
        return "lease"
    return "discount" if factor <= 1 else "growth"


@precise
def implied_rate(
    factor: Number,
    kind: Meaning | None = None,
    years: Number = 1,
    compounding: Compounding = "continuous",
) -> ImpliedRate:
    """Return the rate in percent. For a series, `years` is the number of payments."""
    kind = kind or likely_meaning(factor)
    if kind == "lease":
        return ImpliedRate(kind, Decimal(factor), lease_rate(factor))
    f = positive(factor, "factor")
    if kind == "series":
        return ImpliedRate(kind, f, series_rate(f, years))
    grown = 1 / f if kind == "discount" else f
    return ImpliedRate(kind, f, growth_rate(grown, years, compounding), growth_rate(grown, years))
