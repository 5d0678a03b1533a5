"""Rounding as the site does it, for callers from outside."""

from decimal import Decimal

from . import arithmetic
from .arguments import Places, public
from .arithmetic import Number


@public
def cents(amount: Number) -> Decimal:
    """Round money half up to the cent, never to -0.00."""
    return arithmetic.cents(amount)


@public
def rounded(value: Number, places: Places) -> Decimal:
    """Round half up, never to -0. A number above 10^21 is left as it is."""
    return arithmetic.rounded(Decimal(value), places)
