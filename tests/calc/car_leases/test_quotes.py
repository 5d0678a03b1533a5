"""Money due at signing, and reading a deal back from its quote."""

from dataclasses import fields, replace
from decimal import Decimal
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from moneyfactor import calc

from ..references import money
from .deals import CENT, MIXES, TERMS, briefly, deal_of

MONTHLY = [mix for mix in MIXES if mix[0] == "monthly"]
AT_SIGNING = [mix for mix in MONTHLY if mix[2] == "signing"]
dues = st.just(Decimal(0)) | money(0, 6000)
inclusions = st.sampled_from(["included", "extra"])
# C = 45,200 + 895 - (3,000 - 629)/1.0725.
SAMPLE = calc.Quote(
    payment=629,
    months=36,
    due_at_signing=3000,
    price=45200,
    msrp=48500,
    residual=28130,
    tax_rate=Decimal("7.25"),
    fees_capitalized=895,
    buy_rate=Decimal("0.00189"),
)


def by_signing(terms, mix, due, first_payment="included"):
    return deal_of(terms | {"down": 0, "due_at_signing": due, "first_payment": first_payment}, mix)


@pytest.mark.parametrize("mix", MONTHLY, ids="/".join)
@briefly
@given(terms=TERMS, due=dues, first_payment=inclusions)
def test_cash_at_signing_is_what_was_typed_and_every_breakdown_sums(mix, terms, due, first_payment):
    lease = calc.lease(by_signing(terms, mix, due, first_payment))
    on_top = lease.total_payment if first_payment == "extra" else 0
    assert lease.cash_at_signing == due + on_top + lease.deposit_total
    for name, parts in lease.breakdowns.items():
        assert sum(parts.values()) == getattr(lease, name)
        assert parts.get("down", 0) >= 0
    assert lease.gross_cap_cost - lease.cap_reduction == lease.cap_cost
    # A cent of payment is taxed once for every month, where the total of payments is taxed.
    assert abs(lease.breakdowns["cash_at_signing"].get("rounding", 0)) <= 8 * CENT


@pytest.mark.parametrize("mix", MONTHLY, ids="/".join)
@briefly
@given(terms=TERMS, due=dues, more=money(0, 2) | money(0, 3000))
def test_more_money_at_signing_never_raises_the_payment(mix, terms, due, more):
    less, greater = (calc.lease(by_signing(terms, mix, each)) for each in (due, due + more))
    assert greater.total_payment <= less.total_payment


@pytest.mark.parametrize("mix", MONTHLY, ids="/".join)
@briefly
@given(terms=TERMS)
def test_a_down_payment_and_its_cash_at_signing_are_the_same_deal(mix, terms):
    first = calc.lease(deal_of(terms, mix))
    again = calc.lease(by_signing(terms, mix, first.cash_at_signing - first.deposit_total))
    assert abs(again.base_payment - first.base_payment) <= CENT
    assert abs(again.cap_cost - first.cap_cost) <= 10 * CENT


@pytest.mark.parametrize(("mix", "tax"), list(product(AT_SIGNING, ["included", "extra"])), ids=str)
@briefly
@given(terms=TERMS, due=dues, first_payment=inclusions)
def test_a_deal_quoted_back_gives_its_own_factor(mix, tax, terms, due, first_payment):
    deal = by_signing(terms | {"deposits": 0}, mix, due, first_payment)
    lease = calc.lease(deal)
    same = {f.name: getattr(deal, f.name) for f in fields(calc.Quote) if hasattr(deal, f.name)}
    payment = lease.total_payment if tax == "included" else lease.base_payment
    check = calc.check_quote(
        calc.Quote(**same, payment=payment, payment_tax=tax, buy_rate=deal.factor)
    )
    assert calc.rounded(check.factor, 5) == deal.factor
    assert (check.verdict, check.fair_payment) == ("matches", lease.total_payment)
    assert check.total_cost == lease.total_cost - lease.breakdowns["total_cost"].get(
        "last_payment_rounding", 0
    )
    for name, parts in check.breakdowns.items():
        assert sum(parts.values()) == getattr(check, name)


@pytest.mark.parametrize("mix", MONTHLY, ids="/".join)
@settings(max_examples=3)
@given(terms=TERMS, due=dues, target=money(2500, 5000))
def test_a_target_payment_works_with_money_at_signing(mix, terms, due, target):
    deal = by_signing(terms, mix, due)
    price = calc.highest_price(deal, target)
    assert calc.lease(replace(deal, price=price)).total_payment <= target
    assert calc.lease(replace(deal, price=price + CENT)).total_payment > target


def test_a_shortfall_is_paid_by_taxed_rebates_first_and_then_rolled_in():
    terms = {"price": 30000, "residual": 18000, "months": 24, "factor": 0, "first_payment": "extra"}
    credits = {"rebates": 100, "rebates_untaxed": 200, "trade_in": 300}

    def parts(fees):
        return calc.lease(
            calc.Deal(**terms, **credits, due_at_signing=0, fees_upfront=fees)
        ).breakdowns

    assert parts(150)["cap_reduction"] == {"rebates_untaxed": 150, "trade_in": 300}
    assert parts(840)["gross_cap_cost"] == {"price": 30000, "rolled_in": 240}
    assert parts(840)["cash_at_signing"] == {
        "first_payment": 510,
        "fees_upfront": 840,
        "paid_by_rebates": -100,
        "paid_by_rebates_untaxed": -200,
        "paid_by_trade_in": -300,
        "rolled_in": -240,
    }


def test_a_quote_worked_by_hand():
    check = calc.check_quote(SAMPLE)
    assert (check.base_payment, check.cap_cost) == (Decimal("586.48"), Decimal("43884.28"))
    assert (check.total_cost, check.effective_monthly) == (25015, Decimal("694.86"))
    assert (check.markup_cost, check.fair_payment) == (Decimal("459.15"), Decimal("614.91"))
    rates = (check.rate, check.exact_rate, check.share_of_msrp)
    assert [str(calc.rounded(rate, 2)) for rate in rates] == ["4.96", "4.98", "1.43"]


@pytest.mark.parametrize(
    ("payment", "verdict"),
    [
        ("629", "above"),
        ("616", "above"),
        ("615", "matches"),
        ("614", "matches"),
        ("613", "below"),
        ("614.93", "matches"),
        ("615.10", "above"),
        ("614.50", "below"),
    ],
)
def test_a_gap_that_rounding_explains_is_no_markup(payment, verdict):
    assert calc.check_quote(replace(SAMPLE, payment=Decimal(payment))).verdict == verdict


def test_a_payment_rounded_down_at_a_factor_of_zero_is_not_refused():
    # The car loses 277.78 a month.
    quote = calc.Quote(payment=277, months=36, due_at_signing=277, price=30000, residual=20000)
    assert (calc.check_quote(quote).factor, calc.check_quote(quote).exact_rate) == (0, 0)
    with pytest.raises(calc.NoAnswer, match=r"277\.78"):
        calc.check_quote(replace(quote, payment=276, due_at_signing=276))
