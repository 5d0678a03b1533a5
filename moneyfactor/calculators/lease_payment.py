"""The whole lease, as the contract will show it."""

from collections.abc import Iterator
from dataclasses import fields, replace
from decimal import Decimal

from moneyfactor import calc
from moneyfactor.numbers import write
from moneyfactor.numbers.write import plain

from .calculator import Calculator, Chart, Formula, Link, Notice, Row
from .lease_factor import factors_around
from .lease_form import Form

SLUG = "lease-payment"
_TERMS = [term.name for term in fields(calc.Deal)]


def solve(form: Form) -> calc.Lease:
    terms = {name: form.entries[name].data for name in _TERMS}
    terms |= {
        "price": form.price.data or Decimal(0),  # with a target payment, it is found below
        "residual": _residual(form),
        "months": int(form.months.value),
        "deposits": int(form.deposits.value),
    }
    deal = calc.Deal(**terms)
    if form.payment.in_use:
        deal = replace(deal, price=calc.highest_price(deal, form.payment.value))
    return calc.lease(deal)


def _residual(form: Form) -> Decimal:
    if not form.residual_is_share:
        return form.residual.value
    if form.msrp.data is None:
        raise calc.NoAnswer(
            "A percentage residual is a share of the MSRP. "
            "Enter the MSRP, or give the residual as an amount",
            "msrp",
            "residual",
        )
    return calc.residual_value(form.msrp.data, form.residual.value)


def notices(form: Form, lease: calc.Lease) -> Iterator[Notice]:
    if lease.factor != form.factor.value:
        cut = "one_pay_cut" if form.plan.data == "one-pay" else "deposit_cut"
        uncut = {name: text for name, text in form.short_query().items() if name != cut}
        yield Notice(
            cut,
            f"The cut takes the factor from {write.lease_factor(form.factor.value)} to "
            f"{write.lease_factor(lease.factor)}. A quoted factor may have it already.",
            [Link("My factor already has the cut", SLUG, uncut)],
        )
    if form.residual_is_share and lease.price > form.msrp.value * Decimal("1.1"):
        yield Notice(
            "msrp", "The price is well above this. Check both: the MSRP sets the residual."
        )
    if form.payment.in_use and form.plan.data == "one-pay":
        monthly = str(calc.cents(form.payment.value / lease.months))
        link = Link("It is the single payment", SLUG, form.short_query() | {"payment": monthly})
        yield Notice("payment", "This was read as an amount for each month.", [link])
    if form.plan.data == "zero-drive-off" and lease.cash_at_signing:
        yield Notice("plan", "A down payment and deposits are still paid at signing.")
    if form.tax_amount.in_use and not form.tax_amount.filled:
        yield Notice("tax_amount", "No tax is counted until you enter the dealer's figure.")


def next_steps(form: Form, lease: calc.Lease) -> Iterator[Link]:
    if form.plan.data != "one-pay" and lease.cap_cost and lease.residual > 100:
        quote = {
            "payment": str(lease.total_payment),
            "cap_cost": str(lease.cap_cost),
            "residual": str(lease.residual),
            "months": str(lease.months),
        }
        if lease.monthly_tax:
            quote["tax_rate"] = f"{plain(form.tax_rate.value)}%"
        if form.currency.data != form.currency.default:
            quote["currency"] = form.currency.data
        yield Link("Quoted a different payment? Find the factor in it", "lease-money-factor", quote)


def rows(form: Form, lease: calc.Lease) -> list[Row]:
    return [month._asdict() for month in calc.schedule(lease)]


def chart(form: Form, lease: calc.Lease) -> Chart:
    contract = calc.Contract(lease.cap_cost, lease.residual, lease.months)
    ends = factors_around(lease.factor)
    lines = {
        "Base payment": [(f, contract.unrounded_payment(f)) for f in ends],
        "Depreciation": [(f, contract.unrounded_payment(ends[0])) for f in ends],
    }
    mark = (lease.factor, lease.base_payment)
    return Chart("What the factor adds to the payment", "Money factor", "A month", lines, mark)


def formula(form: Form, lease: calc.Lease) -> Formula:
    c, r, f = plain(lease.cap_cost), plain(lease.residual), write.data(lease.factor)
    return Formula(f"=ROUND(({c}-{r})/{lease.months}+({c}+{r})*{f},2)", "base_payment")


CALCULATOR = Calculator(
    slug=SLUG,
    name="Lease payment",
    title="Car lease payment calculator",
    description="The whole lease to the cent: payment, tax, cash at signing and total cost.",
    form=Form,
    example={
        "price": "35000",
        "msrp": "38000",
        "residual": "57%",
        "months": "36",
        "factor": "0.00125",
        "tax_rate": "7",
    },
    solve=solve,
    chart=chart,
    formula=formula,
    rows=rows,
    notices=notices,
    next_steps=next_steps,
)
