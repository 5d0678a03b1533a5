"""The solver: published answers, mpmath, and each key found again from the other four."""

from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from mpmath import exp, mpf

from moneyfactor import calc

from .references import annuity, assert_15_digits, decimal, money, periods, rates, real

timings = st.sampled_from(["end", "start"])
frequencies = st.sampled_from([1, 2, 4, 12, 24, 26, 52, 365])
SETTINGS = st.fixed_dictionaries(
    {
        "per_year": frequencies,
        "compounding": st.none() | frequencies | st.just("continuous"),
        "timing": timings,
    }
)


def periodic(rate, per_year, compounding, timing):
    r, m = real(rate) / 100, compounding or per_year
    return exp(r / per_year) - 1 if m == "continuous" else (1 + r / m) ** (mpf(m) / per_year) - 1


def payments_worth(i, n, timing):
    return annuity(i, real(n)) * (1 + i if timing == "start" else 1)


@pytest.mark.parametrize(
    ("find", "given", "expected"),
    # From the HP 12C and TI BA II Plus handbooks.
    [
        ("rate", {"periods": 360, "present": 75000, "payment": Decimal("-425.84")}, "5.50"),
        (
            "present",
            {"rate": 10, "periods": 10, "payment": -20000, "per_year": 1, "timing": "start"},
            "135180.48",
        ),
        (
            "payment",
            {
                "rate": Decimal("0.5"),
                "periods": 120,
                "future": 25000,
                "compounding": 4,
                "timing": "start",
            },
            "-203.13",
        ),
        ("payment", {"rate": Decimal("14.25"), "periods": 348, "present": 43400}, "-523.99"),
    ],
)
def test_handbook_answers(find, given, expected):
    assert str(calc.rounded(getattr(calc.time_value(find, **given), find), 2)) == expected


def test_a_term_is_rounded_up_and_its_last_payment_is_smaller():
    # HP 12C: 58 deposits, of which the last is 22.73.
    plan = calc.time_value(
        "periods", rate=Decimal("6.25"), present=-775, payment=-50, future=4000, per_year=24
    )
    assert (plan.whole_periods, plan.last_payment) == (58, Decimal("-22.73"))
    assert plan.total_interest == 4000 - 775 - 57 * 50 - Decimal("22.73")


@settings(max_examples=150)
@given(rates, periods, SETTINGS)
def test_rate_and_periods_agree_with_mpmath_across_the_range(rate, n, options):
    i = periodic(rate, **options)
    factor = payments_worth(i, n, options["timing"])
    assume(-0.9999 < i < 1e6 and 1e-9 < factor < 1e12 and n > Decimal("1e-9"))
    loan = {"present": decimal(factor), "payment": -1, **options}
    if options["timing"] == "end" or n != 1:
        found = calc.time_value("rate", periods=n, **loan)
        assert_15_digits(found.rate, real(rate))
        assert_15_digits(found.periodic_rate, 100 * i)
    if (1 + i) ** real(n) < 1e30:  # beyond that, 62 digits of the factor no longer tell the time
        assert_15_digits(calc.time_value("periods", rate=rate, **loan).periods, real(n))


@given(money(-10, 30), st.integers(2, 400), money(1000, 900_000), money(0, 900), SETTINGS)
def test_each_key_is_found_again_from_the_other_four(rate, n, present, balloon, options):
    i = periodic(rate, **options)
    assume(1e-4 < (1 + i) ** n < 1e9)
    owed = real(present) - real(balloon) * (1 + i) ** -n
    assume(owed > 1)
    payment = decimal(-owed / payments_worth(i, n, options["timing"]))
    deal = {"rate": rate, "periods": n, "payment": payment, "present": present, "future": -balloon}
    for key in deal:
        found = calc.time_value(key, **{k: v for k, v in deal.items() if k != key}, **options)
        assert abs(getattr(found, key) - deal[key]) <= Decimal(
            "0.005" if key == "payment" else "1e-12"
        )


@given(money(-60, 300), money(-60, 300))
def test_both_rates_are_found(one, other):
    """Flows of 1, -(u + w) and uw are worth nothing at growth of u and of w."""
    u, w = 1 + one / 100, 1 + other / 100
    found = calc.time_value(
        "rate", periods=2, present=1, payment=-u - w, future=u * w + u + w, per_year=1
    )
    low, high = sorted([one, other])
    first, second = (low, high) if low >= 0 else (high, low)
    assert calc.rounded(found.rate, 15) == first
    assert (found.other_rate is None) == (one == other)
    assert one == other or calc.rounded(found.other_rate, 15) == second


@pytest.mark.parametrize("rate", [0, 10])
def test_two_rates_that_coincide_are_one(rate):
    u = 1 + Decimal(rate) / 100
    found = calc.time_value(
        "rate", periods=2, present=-1, payment=2 * u, future=-u * u - 2 * u, per_year=1
    )
    assert (calc.rounded(found.rate, 15), found.other_rate) == (rate, None)


@pytest.mark.parametrize(
    ("timing", "rows"),
    # 1,000 over two years at 10%, worked by hand.
    [
        ("end", ["-576.19 -100.00 -476.19 523.81", "-576.19 -52.38 -523.81 0.00"]),
        ("start", ["-523.81 -47.62 -476.19 523.81", "-523.81 0.00 -523.81 0.00"]),
    ],
)
def test_a_schedule_worked_by_hand(timing, rows):
    loan = calc.time_value("payment", rate=10, periods=2, present=1000, per_year=1, timing=timing)
    assert [" ".join(map(str, row[1:])) for row in loan.schedule] == rows


@given(
    st.sampled_from(["payment", "future", "present"]), money(-5, 25), st.integers(1, 1200), timings
)
def test_a_schedule_sums_to_the_cent(find, rate, n, timing):
    amounts = {"present": 250_000, "payment": -900, "future": -5000}
    del amounts[find]
    assume(n * rate < 15_000)
    plan = calc.time_value(find, rate=rate, periods=n, timing=timing, **amounts)
    assert [row.period for row in plan.schedule] == list(range(1, n + 1))
    assert all(row.payment == row.interest + row.principal for row in plan.schedule + plan.years)
    assert {row.payment for row in plan.schedule[:-1]} <= {plan.payment}
    assert plan.present + sum(row.principal for row in plan.years) == -plan.future
    assert plan.years[-1].balance == -plan.future
    assert sum(row.interest for row in plan.years) == plan.total_interest
    assert len(plan.years) == -(-n // 12)


def test_a_fixed_last_payment_leaves_no_drift_for_the_last_interest():
    loan = calc.time_value(
        "periods", rate=Decimal("6.5"), present=250000, payment=Decimal("-1580.17")
    )
    assert loan.whole_periods == 361
    for before, row in pairwise(loan.schedule):
        assert abs(row.interest + before.balance * Decimal("6.5") / 1200) < Decimal("0.011")


def test_a_rounded_cent_does_not_snowball():
    loan = calc.time_value("payment", rate=24, periods=1200, present=Decimal("1234.56"))
    assert abs(loan.schedule[-1].payment - loan.payment) <= Decimal("0.01")


@pytest.mark.parametrize("n", [1201, Decimal("10.5")])
def test_without_a_schedule_the_interest_is_still_known(n):
    plan = calc.time_value("future", rate=0, periods=n, present=-100, payment=-2)
    assert (plan.schedule, plan.future, plan.total_interest) == ([], 100 + 2 * n, 0)
