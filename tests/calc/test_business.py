"""Business advances and equipment leases."""

from decimal import Decimal

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from moneyfactor import calc

from .references import annuity, assert_15_digits, decimal, money, rates, real

PER_YEAR = {"business-day": 260, "day": 365, "week": 52, "two-weeks": 26, "month": 12}


def test_ondecks_sample_disclosure():
    offer = calc.advance(52, "week", factor=Decimal("1.31"), amount=75000, fee=1875)
    assert (offer.payback, offer.received, offer.cost) == (98250, 73125, 25125)
    assert (offer.payment, offer.monthly_payment) == (Decimal("1889.42"), Decimal("8187.50"))
    assert (str(calc.rounded(offer.apr, 2)), offer.simple_rate) == ("61.34", 31)


def test_every_way_to_give_an_offer_is_the_same_offer():
    offers = [
        calc.advance(36, "month", factor=Decimal("1.36"), amount=1000, fee=20),
        calc.advance(36, "month", payback=1360, amount=1000, fee_percent=2),
        calc.advance(36, "month", flat_rate=12, amount=1000, fee=10, fee_percent=1),
    ]
    assert offers[0] == offers[1] == offers[2]
    without_amount = calc.advance(36, "month", flat_rate=12, fee_percent=2)
    assert_15_digits(without_amount.apr, real(offers[0].apr))
    assert (without_amount.payback, without_amount.payment) == (None, None)


@pytest.mark.parametrize(
    ("months", "every", "payments"),
    [
        (9, "business-day", 195),
        (6, "day", 183),
        (4, "week", 17),
        (5, "two-weeks", 11),
        (7, "month", 7),
    ],
)
def test_months_become_the_nearest_number_of_payments(months, every, payments):
    assert calc.payments_in(months, every) == payments


@given(rates, st.integers(1, 100_000), st.sampled_from(list(PER_YEAR)))
def test_the_apr_agrees_with_mpmath(apr, n, every):
    factor = n / annuity(real(apr) / 100 / PER_YEAR[every], n)
    assert_15_digits(calc.advance(n, every, factor=decimal(factor)).apr, real(apr), 1e-50)


def test_hps_lease_with_advance_payments_and_a_buyout():
    lease = calc.equipment_lease(48, rate=15, cost=22000, advance_payments=4, residual_percent=30)
    assert (lease.payment, lease.per_thousand) == (Decimal("487.29"), Decimal("22.15"))
    assert lease.total_payments == 48 * lease.payment
    assert lease.finance_cost == 48 * lease.payment + 6600 - 22000
    back = calc.equipment_lease(
        48, payment=lease.payment, cost=22000, advance_payments=4, residual=6600
    )
    assert calc.rounded(back.rate, 2) == 15


def test_without_a_cost_an_equipment_lease_is_worked_per_thousand():
    lease = calc.equipment_lease(36, factor=Decimal("0.0321"))
    assert (lease.working["cost"], lease.working["financing"]) == (1000, Decimal("155.60"))


@given(rates, st.integers(2, 600), st.integers(0, 6), money(0, 50))
def test_an_equipment_lease_agrees_with_mpmath_both_ways(rate, n, k, buyout):
    i = real(rate) / 1200
    factor = (1 - real(buyout) / 100 * (1 + i) ** -n) / (k + annuity(i, n - k)) if k < n else 0
    assume(factor > 0)
    terms = {"advance_payments": k, "residual_percent": buyout}
    assert_15_digits(calc.equipment_lease(n, rate=rate, **terms).factor, factor)
    assume(1 - k * factor > 1e-30)
    assert_15_digits(
        calc.equipment_lease(n, factor=decimal(factor), **terms).rate, real(rate), 1e-50
    )
