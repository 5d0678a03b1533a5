"""Every calculation on the site, as plain functions of Decimals. Rates are in percent.

>>> from decimal import Decimal
>>> cash_flow("series", rate=6, periods=10, amount=500).value
Decimal('3680.04')
>>> lease_rate(Decimal("0.00125"))
Decimal('3.00000')

Money comes back rounded half up to the cent, and factors and rates unrounded. Floats are
refused. Figures that have no answer together raise NoAnswer.
"""

from .arithmetic import NoAnswer, cents, rounded
from .cash_flows import CashFlow, cash_flow, factor_column, series_rate
from .conversion import Conversion, convert, recount
from .deals import Deal, highest_price, residual_value
from .growth import (
    Interest,
    YearEnd,
    factors_on_the_way,
    growth_factor,
    growth_rate,
    interest,
    year_ends,
)
from .implied import ImpliedRate, implied_rate, likely_meaning
from .lease_factors import (
    Contract,
    FactorCheck,
    check_factor,
    factor_from_payment,
    factor_from_rent,
    factor_uncertainty,
    lease_factor,
    lease_rate,
)
from .leases import Lease, lease
from .schedules import Month, schedule

__all__ = [
    "CashFlow",
    "Contract",
    "Conversion",
    "Deal",
    "FactorCheck",
    "ImpliedRate",
    "Interest",
    "Lease",
    "Month",
    "NoAnswer",
    "YearEnd",
    "cash_flow",
    "cents",
    "check_factor",
    "convert",
    "factor_column",
    "factor_from_payment",
    "factor_from_rent",
    "factor_uncertainty",
    "factors_on_the_way",
    "growth_factor",
    "growth_rate",
    "highest_price",
    "implied_rate",
    "interest",
    "lease",
    "lease_factor",
    "lease_rate",
    "likely_meaning",
    "recount",
    "residual_value",
    "rounded",
    "schedule",
    "series_rate",
    "year_ends",
]
