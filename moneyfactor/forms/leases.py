"""What the car lease calculators share: a form's terms, notices on them, and handing them on."""

from collections.abc import Callable, Iterator
from dataclasses import fields
from decimal import Decimal
from typing import Any, TypeVar

from moneyfactor import calc
from moneyfactor.calc.arithmetic import Breakdown, rounded
from moneyfactor.calc.car_leases.deals import Terms
from moneyfactor.numbers.write import count, money, plain

from .calculator import Formula
from .examples import EXAMPLE
from .form import CalculatorForm
from .notices import Link, Notice, Query
from .unused import not_used

Record = TypeVar("Record", calc.Deal, calc.Quote, calc.Offer, calc.Purchase)

TERMS = tuple(term.name for term in fields(Terms))

_PARTS = {
    "payments": "Payments",
    "due_at_signing": "Due at signing",
    "other_costs": "Other costs",
    "mileage": "Miles over the limit",
}


def filled_in(record: type[Record], form: CalculatorForm, prefix: str = "", **known: Any) -> Record:
    """Make one of calc's records from the form's fields of the same names, and what is `known`."""
    names = [term.name for term in fields(record) if prefix + term.name in form]
    return record(**{name: form[prefix + name].data for name in names} | known)


def residual_of(form: CalculatorForm) -> Decimal | None:
    residual = form.number("residual")
    if not residual.unit:
        return residual.data
    if form["msrp"].data is None:
        raise calc.NoAnswer(
            "A percentage residual is a share of the MSRP. "
            "Enter the MSRP, or give the residual as an amount",
            "msrp",
            "residual",
        )
    return calc.residual_value(form["msrp"].data, residual.value)


def named_parts(parts: Breakdown) -> dict[str, Decimal]:
    """Label the parts of an offer's cost, for a chart."""
    return {_PARTS[name]: amount for name, amount in parts.items()}


def shortest_factor(factor: Decimal, payment_at: Callable[[Decimal], Decimal]) -> str:
    """Round a factor for a link, as far as leaves the payment unchanged."""
    payment = payment_at(factor)
    roundings = (rounded(factor, places) for places in range(5, 20))
    return plain(next((f for f in roundings if payment_at(f) == payment), rounded(factor, 20)))


def first_payment_notices(
    form: CalculatorForm, slug: str, payment: Decimal, prefix: str = ""
) -> Iterator[Notice]:
    """“Nothing down” often leaves out the first payment."""
    due, choice = form[f"{prefix}due_at_signing"], form[f"{prefix}first_payment"]
    if due.data is not None and due.data < payment and choice.data == "included":
        later = count(form[f"{prefix}months"].data - 1, "payment")
        query = form.short_query() | {choice.name: "extra"}
        yield Notice(
            due.name,
            f"{money(due.data, form.symbol)} is less than one payment, so the first is taken to be "
            f"waived or rolled in, and the cost counts only {later}.",
            [Link("I also pay the first month", slug, query)],
        )


def terms_notices(form: CalculatorForm, slug: str) -> Iterator[Notice]:
    """Notice the tax and mileage lines that do nothing as they stand."""
    tax_rate, tax_amount = form.number("tax_rate"), form.number("tax_amount")
    grossed_up = "tax_paid" in form and form["tax_paid"].data == "grossed-up"
    if tax_amount.in_use and not tax_amount.filled:
        yield Notice("tax_amount", "No upfront tax is counted until you enter the dealer's figure.")
    if tax_amount.in_use and tax_rate.is_set and not (grossed_up and tax_amount.is_set):
        query = form.short_query()
        query["monthly_tax_rate"] = query.pop("tax_rate")
        link = Link("Charge it on each payment as well", slug, query)
        yield Notice("tax_rate", "Not used. The dealer's figure takes its place.", [link])
    miles, price = form.number("extra_miles"), form.number("mile_price")
    if not (miles.data and price.data):
        yield from not_used("Extra miles need both a number and a price.", miles, price)


def msrp_notices(form: CalculatorForm, price: Decimal | None) -> Iterator[Notice]:
    msrp = form["msrp"].data
    if form.number("residual").unit and price and price > msrp * Decimal("1.1"):
        yield Notice(
            "msrp", "The price is well above this. Check both: the MSRP sets the residual."
        )


def offer_links(offer: Query, other_costs: Decimal, car: Query, currency: Query) -> Iterator[Link]:
    """Hand a lease on, to be weighed against another or against buying.

    A `resale` among the car's figures is its residual, and is marked as only a first guess.
    """
    extra = plain(other_costs)
    first = {f"a_{name}": text for name, text in offer.items()}
    first |= {"a_other_costs": extra} if other_costs else {}
    yield Link("Compare it with another offer", "lease-compare", {**first, **currency})
    at_the_end = {"disposition_fee": extra} if other_costs > 0 else {}
    guess = {EXAMPLE: "resale"} if "resale" in car else {}
    query = {**offer, **at_the_end, **car, **currency, **guess}
    yield Link("Compare it with buying", "lease-or-buy", query)


def monthly_cost_formula(
    payment: Decimal, payments: Decimal | int, parts: Breakdown, months: str, result: str
) -> Formula:
    others = "".join(f"+{plain(amount)}" for name, amount in parts.items() if name != "payments")
    text = f"=ROUND(({plain(payments)}*{plain(payment)}{others})/{months},2)"
    return Formula(text.replace("+-", "-"), result)
