"""A lease month by month, by the constant-yield method that lessors use."""

from decimal import Decimal
from typing import NamedTuple

from .arithmetic import ZERO, cents, precise
from .leases import Lease


class Month(NamedTuple):
    month: int
    payment: Decimal
    rent: Decimal
    depreciation: Decimal
    balance: Decimal


@precise
def schedule(lease: Lease) -> list[Month]:
    """Split each base payment into rent and depreciation. Empty if there is no exact rate."""
    if lease.exact_rate is None:
        return []
    if lease.single_payment is None:
        payments = [lease.base_payment] * (lease.months - 1)
        payments.append(lease.total_base_payments - sum(payments))
    else:
        payments = [lease.single_payment] + [cents(ZERO)] * (lease.months - 1)

    monthly_rate, balance = lease.exact_rate / 1200, lease.cap_cost
    months = []
    for month, payment in enumerate(payments, start=1):
        if month < lease.months:
            rent = cents((balance - payment) * monthly_rate)
        else:
            rent = payment - (balance - lease.residual)  # ends on the residual, to the cent
        balance -= payment - rent
        months.append(Month(month, payment, rent, payment - rent, balance))
    return months
