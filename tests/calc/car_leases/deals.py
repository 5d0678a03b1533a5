"""Deals of every kind, for properties."""

from decimal import Decimal
from itertools import product

import pytest
from hypothesis import settings
from hypothesis import strategies as st

from moneyfactor import calc

from ..references import money

CENT = Decimal("0.01")
MIXES = list(
    product(
        ["monthly", "zero-drive-off", "one-pay"],
        ["monthly", "payments", "price", "amount", "depreciation"],
        ["signing", "capitalized", "grossed-up"],
    )
)
every_mix = pytest.mark.parametrize("mix", MIXES, ids="/".join)
briefly = settings(max_examples=15)


def factors(high):
    return st.integers(0, high).map(lambda n: Decimal(n) / 100_000)


TERMS = st.fixed_dictionaries(
    {
        "price": money(40_000, 150_000),
        "residual": money(1000, 25_000),
        "months": st.integers(6, 72),
        "factor": factors(500),
        "trade_in": money(-5000, 3000),
        "tax_rate": money(0, 12),
        "deposits": st.integers(0, 9),
        "deposit_cut": factors(10),
        "one_pay_cut": factors(100),
    }
    | dict.fromkeys(["down", "rebates", "rebates_untaxed", "tax_amount"], money(0, 3000))
    | dict.fromkeys(["fees_capitalized", "fees_upfront", "fees_upfront_taxed"], money(0, 1500))
    | {"disposition_fee": money(0, 500), "monthly_tax_rate": money(0, 3)}
    | {"extra_miles": st.integers(0, 3000), "mile_price": st.sampled_from([0, Decimal("0.13")])}
)


def deal_of(terms, mix):
    plan, tax_method, tax_paid = mix
    deposits = 0 if plan == "one-pay" else terms["deposits"]
    choices = {"plan": plan, "tax_method": tax_method, "tax_paid": tax_paid}
    return calc.Deal(**terms | choices | {"deposits": deposits})
