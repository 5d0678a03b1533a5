"""From a lease form to calc's records, and from their parts to labels."""

from dataclasses import fields
from decimal import Decimal
from typing import Any, TypeVar

from moneyfactor import calc
from moneyfactor.calc.arithmetic import Breakdown
from moneyfactor.calc.car_leases.deals import Terms

from ..form import CalculatorForm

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
    if not residual.is_share:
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
