"""The calculators. Navigation, sitemap, widgets, JSON and CSV all follow from this list."""

from typing import Any

from . import (
    conversion,
    factor_table,
    implied_rate,
    interest,
    lease_factor,
    lease_payment,
    money_factor,
)
from .calculator import Calculator

_LIST: list[Calculator[Any, Any]] = [
    lease_factor.CALCULATOR,
    lease_payment.CALCULATOR,
    money_factor.CALCULATOR,
    implied_rate.CALCULATOR,
    interest.CALCULATOR,
    conversion.CALCULATOR,
    factor_table.CALCULATOR,
]

CALCULATORS = {calculator.slug: calculator for calculator in _LIST}
