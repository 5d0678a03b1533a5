"""The lease payment form: six figures in view, and the rest folded into groups."""

from functools import partial

from moneyfactor.calc.deals import Plan, TaxMethod, TaxPaid
from moneyfactor.numbers.amounts import (
    read_cost,
    read_money,
    read_payment,
    read_price,
    read_residual,
)
from moneyfactor.numbers.lease_factors import DEPOSIT_CUT, ONE_PAY_CUT, read_lease_factor
from moneyfactor.numbers.rates import read_tax_rate
from moneyfactor.numbers.times import read_count, read_lease_months

from .fields import ChoiceField, NumberField
from .form import CalculatorForm, currency_field

REDUCTIONS = "Money down, rebates, trade-in"
FEES = "Fees"
TAX = "How tax is charged"
DEPOSITS = "Security deposits"
PLAN = "Zero drive-off or one-pay"
TARGET = "Target payment, currency"

TAX_METHODS: dict[TaxMethod, str] = {
    "monthly": "Each payment",
    "payments": "Total of payments",
    "price": "The car's price",
    "amount": "Dealer's figure",
}
TAX_PAID: dict[TaxPaid, str] = {
    "signing": "Paid at signing",
    "capitalized": "Rolled in",
    "grossed-up": "Rolled in and taxed",
}
PLANS: dict[Plan, str] = {
    "monthly": "Monthly",
    "zero-drive-off": "Zero drive-off",
    "one-pay": "One-pay",
}


def cost_field(label: str, hint: str, group: str) -> NumberField:
    return NumberField(label, read_cost, hint, default=0, money=True, group=group)


class Form(CalculatorForm):
    price = NumberField(
        "Agreed price",
        read_price,
        "Before rebates come off",
        need="Enter the agreed price, like 35,000",
        money=True,
        when=("given", {"price"}),
    )
    msrp = NumberField("MSRP", read_price, "Only for a residual in %", money=True)
    residual = NumberField(
        "Residual (% or amount)",
        read_residual,
        "Like 57% or 21,000",
        need="Enter the residual, like 57% or 21,000",
    )
    months = NumberField(
        "Term (months)",
        read_lease_months,
        "Like 36",
        need="Enter the term as a whole number of months, like 36",
    )
    factor = NumberField(
        "Money factor",
        read_lease_factor,
        "Like 0.00125, before any cut",
        need="Enter the money factor, like 0.00125",
    )
    tax_rate = NumberField("Tax rate (%)", read_tax_rate, "Optional", default=0)

    down = cost_field("Down payment", "Not the total due at signing", REDUCTIONS)
    trade_in = NumberField(
        "Trade-in equity",
        read_money,
        "Negative if you owe more",
        default=0,
        money=True,
        signed=True,
        group=REDUCTIONS,
    )
    rebates = cost_field("Taxed rebates", "If not already off the price", REDUCTIONS)
    rebates_untaxed = cost_field("Untaxed rebates", "If not already off the price", REDUCTIONS)

    fees_capitalized = cost_field("Fees rolled in", "Often the acquisition fee", FEES)
    fees_upfront = cost_field("Untaxed upfront fees", "Often title and plates", FEES)
    fees_upfront_taxed = cost_field("Taxed upfront fees", "Often the dealer's fee", FEES)
    disposition_fee = cost_field("Disposition fee", "Paid when the car goes back", FEES)

    tax_method = ChoiceField("Tax is charged on", TAX_METHODS, "Depends on the state", group=TAX)
    tax_amount = NumberField(
        "Upfront tax",
        read_cost,
        "From the dealer's worksheet",
        default=0,
        money=True,
        group=TAX,
        when=("tax_method", {"amount"}),
    )
    tax_paid = ChoiceField("Upfront tax is", TAX_PAID, "New York taxes it if rolled in", group=TAX)

    deposits = NumberField(
        "Number of deposits",
        partial(read_count, least=0, most=99),
        "Refunded at the end",
        default=0,
        group=DEPOSITS,
    )
    deposit_cut = NumberField(
        "Factor cut for each",
        partial(read_lease_factor, usual=DEPOSIT_CUT),
        "Like 0.00007, if not yet taken off",
        default=0,
        group=DEPOSITS,
    )
    deposit_rounding = NumberField(
        "Each rounds up to",
        read_cost,
        "A deposit is a payment, rounded up",
        default=50,
        money=True,
        group=DEPOSITS,
    )

    plan = ChoiceField("Payment plan", PLANS, "What is paid at signing", group=PLAN)
    one_pay_cut = NumberField(
        "Factor cut for one-pay",
        partial(read_lease_factor, usual=ONE_PAY_CUT),
        "Like 0.0008, if not yet taken off",
        default=0,
        group=PLAN,
        when=("plan", {"one-pay"}),
    )

    given = ChoiceField(
        "I have",
        {"price": "A price", "payment": "A target payment"},
        "A target replaces the price",
        group=TARGET,
    )
    payment = NumberField(
        "Target payment",
        read_payment,
        "The most a month, with tax",
        need="Enter the most you want to pay a month, like 450",
        money=True,
        group=TARGET,
        when=("given", {"payment"}),
    )
    currency = currency_field(group=TARGET)

    @property
    def residual_is_share(self) -> bool:
        return bool(self.residual.reading and self.residual.reading.unit)
