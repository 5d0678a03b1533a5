"""A whole car lease, line by line as the federal disclosure form shows it."""

from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, Decimal

from .arithmetic import ZERO, NoAnswer, cents, precise
from .deals import Breakdown, Deal, Financing, breakdown, finance, total
from .lease_factors import exact_rate, lease_rate, one_pay_rate, require_payment


@dataclass(frozen=True)
class Lease:
    """The first eleven figures are in the order of Regulation M, 12 CFR 1013.4(f).

    Under the one-pay plan the monthly figures are equivalents: nothing is paid monthly.
    """

    gross_cap_cost: Decimal
    cap_reduction: Decimal
    cap_cost: Decimal
    residual: Decimal
    depreciation: Decimal
    rent_charge: Decimal
    total_base_payments: Decimal
    months: int
    base_payment: Decimal
    monthly_tax: Decimal
    total_payment: Decimal
    price: Decimal
    factor: Decimal
    rate: Decimal
    exact_rate: Decimal | None
    upfront_tax: Decimal
    deposit_total: Decimal
    cash_at_signing: Decimal
    total_cost: Decimal
    effective_monthly: Decimal
    single_payment: Decimal | None
    deposit_saving: Decimal | None
    deposit_return: Decimal | None
    breakdowns: dict[str, Breakdown]
    """The parts of each figure that is a sum, under that figure's name."""


@precise
def lease(deal: Deal) -> Lease:
    """Work out every figure of a deal, or raise NoAnswer if the deal cannot exist."""
    _require_possible(deal)
    financing = finance(deal)
    contract, payment = financing.contract, financing.base_payment
    require_payment(payment)

    factor, one_pay = deal.factor_after_cuts, deal.plan == "one-pay"
    rent_charge = contract.rent_charge(factor, payment)
    base_payments = contract.depreciation + rent_charge
    true_rate = one_pay_rate(contract, base_payments) if one_pay else exact_rate(contract, payment)
    deposit_total = _deposit_total(deal, financing.total_payment)
    saving = _deposit_saving(deal, financing.total_payment) if deal.deposits else None
    signing = _cash_at_signing(deal, financing, base_payments, deposit_total)
    cost = breakdown(
        paid_at_signing=total(signing) - deposit_total,
        later_payments=ZERO if one_pay else (deal.months - 1) * financing.total_payment,
        last_payment_rounding=ZERO if one_pay else _last_rounding(deal, payment, base_payments),
        trade_in=max(deal.trade_in, ZERO),
        disposition_fee=deal.disposition_fee,
    )
    breakdowns = {
        "gross_cap_cost": financing.gross_cost,
        "cap_reduction": deal.reductions,
        "upfront_tax": financing.upfront_tax,
        "cash_at_signing": signing,
        "total_cost": cost,
    }
    totals = {name: total(parts) for name, parts in breakdowns.items()}
    return Lease(
        **totals,
        cap_cost=contract.cap_cost,
        residual=contract.residual,
        depreciation=cents(contract.depreciation),
        rent_charge=rent_charge,
        total_base_payments=cents(base_payments),
        months=deal.months,
        base_payment=payment,
        monthly_tax=financing.total_payment - payment,
        total_payment=cents(financing.total_payment),
        price=cents(deal.price),
        factor=factor,
        rate=lease_rate(factor),
        exact_rate=true_rate if rent_charge else ZERO,
        deposit_total=deposit_total,
        effective_monthly=cents(totals["total_cost"] / deal.months),
        single_payment=base_payments if one_pay else None,
        deposit_saving=saving,
        deposit_return=_deposit_return(deposit_total, saving),
        breakdowns=breakdowns,
    )


def _require_possible(deal: Deal) -> None:
    if deal.plan == "one-pay" and deal.deposits:
        raise NoAnswer(
            "A one-pay lease cannot be combined with security deposits. Choose one or the other",
            "deposits",
            "plan",
        )
    reductions = deal.reductions
    if total(reductions) > deal.price:
        raise NoAnswer(
            f"The down payment, rebates and trade-in come to {total(reductions):,}, which is "
            "more than the price. Lower them, or check the price",
            max(reductions, key=reductions.__getitem__),
        )


def _cash_at_signing(
    deal: Deal, financing: Financing, base_payments: Decimal, deposit_total: Decimal
) -> Breakdown:
    if deal.plan == "zero-drive-off":
        return breakdown(down=deal.down, deposit_total=deposit_total)
    if deal.plan == "one-pay":
        first = breakdown(single_payment=base_payments, payment_tax=deal.tax_on(base_payments))
    else:
        first = breakdown(first_payment=financing.total_payment)
    return first | breakdown(
        down=deal.down,
        **deal.upfront_fees,
        upfront_tax=ZERO if deal.capitalizes_tax else total(financing.upfront_tax),
        deposit_total=deposit_total,
    )


def _last_rounding(deal: Deal, payment: Decimal, base_payments: Decimal) -> Decimal:
    """Return the cents by which the last payment differs, when there is no rent to absorb them."""
    last = base_payments - (deal.months - 1) * payment
    return last + deal.tax_on(last) - payment - deal.tax_on(payment)


def _deposit_total(deal: Deal, total_payment: Decimal) -> Decimal:
    step = deal.deposit_rounding
    each = (total_payment / step).to_integral(ROUND_CEILING) * step if step else total_payment
    return cents(deal.deposits * each)


def _deposit_saving(deal: Deal, total_payment: Decimal) -> Decimal:
    return finance(replace(deal, deposits=0)).total_payment - total_payment


def _deposit_return(deposit: Decimal, saving: Decimal | None) -> Decimal | None:
    """The saving comes at the start of each month, so it is earned on the deposit less itself."""
    if saving is None or saving >= deposit:
        return None
    return 1200 * saving / (deposit - saving)
