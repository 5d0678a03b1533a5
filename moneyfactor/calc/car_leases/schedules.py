"""A lease month by month, by the constant-yield method that lessors use."""

from decimal import Decimal
from typing import NamedTuple

from ..amortization import SNOWBALLS
from ..arguments import public
from ..arithmetic import CENT, ZERO, cents
from .leases import Lease


class Month(NamedTuple):
    month: int
    payment: Decimal
    rent: Decimal
    depreciation: Decimal
    balance: Decimal


@public
def schedule(lease: Lease) -> list[Month]:
    """Split each base payment into rent and depreciation.

    Empty if there is no exact rate, or one so high that a rounded cent would snowball.
    """
    if lease.exact_rate is None or (1 + lease.exact_rate / 1200) ** lease.months > SNOWBALLS:
        return []
    if lease.single_payment is None:
        payments = [lease.base_payment] * (lease.months - 1)
        payments.append(lease.total_base_payments - sum(payments))
    else:
        payments = [lease.single_payment] + [cents(ZERO)] * (lease.months - 1)

    monthly_rate, balance = lease.exact_rate / 1200, lease.cap_cost
    months = []
    for month, payment in enumerate(payments[:-1], start=1):
        rent = ((balance - payment) * monthly_rate).quantize(CENT) + 0  # adding 0 unsigns -0.00
        balance -= payment - rent
        months.append(Month(month, payment, rent, payment - rent, balance))
    rest = balance - lease.residual  # the last month ends on the residual, to the cent
    return [*months, Month(lease.months, payments[-1], payments[-1] - rest, rest, lease.residual)]
