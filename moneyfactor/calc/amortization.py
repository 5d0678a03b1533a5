"""A loan or a savings plan period by period, to the cent."""

from decimal import Decimal
from typing import NamedTuple

from .annuity import Flows
from .arithmetic import ZERO, cents

SNOWBALLS = 10_000
"""Once money grows by this much, a cent that was rounded early on has become a real sum."""

_BEYOND_PRECISION = Decimal("1e30")


class Installment(NamedTuple):
    """The payment is its interest plus its principal, and the principal changes the balance."""

    period: int
    payment: Decimal
    interest: Decimal
    principal: Decimal
    balance: Decimal


def amortize(
    flows: Flows, i: Decimal, count: int, last_payment: Decimal | None = None
) -> list[Installment]:
    """Run the balance from the present value to the future one.

    Interest is rounded as a lender does, and the last payment takes up the difference. If that
    `last_payment` is fixed, nothing can, so each row is rounded from exact balances instead.
    """
    growth = (1 + i) ** count
    if growth > _BEYOND_PRECISION:
        return []
    exact = last_payment is not None or growth > SNOWBALLS

    def carried(amount: Decimal) -> Decimal:
        return amount if exact else cents(amount)

    owed, each = carried(flows.present), carried(flows.payment)
    payment, before = cents(each), cents(owed)
    rows = []
    for period in range(1, count + 1):
        if period < count:
            owed += each + carried((owed + each * flows.advance) * i)
        else:
            end = -cents(flows.future)
            settling = end / (1 + i) - before if flows.advance else end - before - cents(before * i)
            owed, payment = end, cents(settling) if last_payment is None else last_payment
        balance = cents(owed)
        principal = balance - before
        rows.append(Installment(period, payment, payment - principal, principal, balance))
        before = balance
    return rows


def by_year(rows: list[Installment], per_year: int) -> list[Installment]:
    """Add up each year's rows. The `period` of a total is the year's number."""
    years = (rows[start : start + per_year] for start in range(0, len(rows), per_year))
    return [
        Installment(
            number,
            sum((row.payment for row in year), ZERO),
            sum((row.interest for row in year), ZERO),
            sum((row.principal for row in year), ZERO),
            year[-1].balance,
        )
        for number, year in enumerate(years, start=1)
    ]
