"""Convert, uncover and check a car lease's money factor."""

from collections.abc import Iterator
from decimal import Decimal

from moneyfactor import calc
from moneyfactor.calc.lease_factors import LEASE_FACTOR_LIMIT
from moneyfactor.numbers import write
from moneyfactor.numbers.amounts import read_cost, read_payment, read_price, read_residual
from moneyfactor.numbers.lease_factors import FACTOR, read_lease_factor, read_lease_rate
from moneyfactor.numbers.rates import read_tax_rate
from moneyfactor.numbers.reading import Reading, Unreadable
from moneyfactor.numbers.times import read_lease_months
from moneyfactor.numbers.write import plain

from .calculator import Calculator, Chart, Formula, Link, Notice
from .fields import ChoiceField, NumberField
from .form import CalculatorForm, currency_field

SLUG = "lease-money-factor"
_SUSPICIOUSLY_LOW = Decimal("0.0004")


def read_residual_amount(text: str) -> Reading:
    reading = read_residual(text)
    if reading.unit:
        raise Unreadable(
            "This looks like a percentage. Enter the residual as an amount: "
            "the contract's residual value, or the MSRP times the percentage"
        )
    return reading


class Form(CalculatorForm):
    given = ChoiceField(
        "I have",
        {"factor": "Factor", "rate": "Rate", "rent_charge": "Rent charge", "payment": "Payment"},
        radios=True,
    )
    factor = NumberField(
        "Money factor",
        read_lease_factor,
        "Like 0.00125, 1.25 or 125",
        need="Enter the money factor, like 0.00125",
        when=("given", {"factor"}),
    )
    rate = NumberField(
        "Interest rate (% a year)",
        read_lease_rate,
        "Like 5.9",
        need="Enter the yearly rate, like 5.9",
        when=("given", {"rate"}),
    )
    rent_charge = NumberField(
        "Total rent charge",
        read_cost,
        "For the whole lease, not a month",
        need="Enter the rent charge for the whole lease, like 5,295.12",
        money=True,
        when=("given", {"rent_charge"}),
    )
    payment = NumberField(
        "Monthly payment",
        read_payment,
        "As quoted, with its cents",
        need="Enter the monthly payment, like 450.25",
        money=True,
        when=("given", {"payment"}),
    )
    tax_rate = NumberField(
        "Tax in that payment (%)",
        read_tax_rate,
        "Empty only if it is before tax",
        default=0,
        when=("given", {"payment"}),
    )
    cap_cost = NumberField(
        "Adjusted capitalized cost", read_price, "After money down and rebates", money=True
    )
    residual = NumberField(
        "Residual value", read_residual_amount, "The value at the end", money=True
    )
    months = NumberField("Term (months)", read_lease_months, "Like 36")
    buy_rate = NumberField("Lender's buy rate", read_lease_factor, "Optional. Shows any markup")
    currency = currency_field()

    def adapt(self) -> None:
        if self.given.data in ("rent_charge", "payment"):
            self.cap_cost.need = "Enter the adjusted capitalized cost, like 18,800"
            self.residual.need = "Enter the residual value, like 12,350"
            self.months.need = "Enter the term as a whole number of months, like 36"

    @property
    def contract(self) -> calc.Contract | None:
        cost, residual, months = self.cap_cost.data, self.residual.data, self.months.data
        if cost is None or residual is None or months is None:
            return None
        return calc.Contract(calc.cents(cost), calc.cents(residual), int(months))


def solve(form: Form) -> calc.FactorCheck:
    contract = form.contract
    if contract and form.rent_charge.in_use:
        factor = calc.factor_from_rent(form.rent_charge.value, contract)
    elif contract and form.payment.in_use:
        factor = calc.factor_from_payment(form.payment.value, contract, form.tax_rate.value)
    else:
        factor = calc.lease_factor(form.rate.value) if form.rate.in_use else form.factor.value
    return calc.check_factor(
        factor, contract, buy_rate=form.buy_rate.data, rent_charge=form.rent_charge.data
    )


def notices(form: Form, result: calc.FactorCheck) -> Iterator[Notice]:
    lines = (form.cap_cost, form.residual, form.months)
    missing = [field for field in lines if field.data is None]
    if 0 < len(missing) < len(lines):
        yield Notice(
            missing[0].name,
            "To see what this costs, give all of the capitalized cost, the residual and the term.",
        )
    if form.rent_charge.in_use and _looks_monthly(result.factor, form.months.value):
        whole = form.rent_charge.value * form.months.value
        query = form.short_query() | {"rent_charge": f"{whole:.2f}"}
        yield Notice(
            "rent_charge",
            "This is very low for a whole lease. It may be one month's rent, not the total.",
            [Link(f"Use {write.money(whole, form.symbol)} for the whole term", SLUG, query)],
        )
    if form.given.data in ("rent_charge", "payment") and result.factor > FACTOR.high:
        yield Notice(
            form.given.data,
            "This factor is unusually high. Check that no tax or insurance is counted as rent, "
            "and that the capitalized cost includes every fee that was rolled in.",
        )


def next_steps(form: Form, result: calc.FactorCheck) -> Iterator[Link]:
    if (contract := form.contract) and result.factor < LEASE_FACTOR_LIMIT:
        deal = {
            "price": str(contract.cap_cost),
            # Up to 100, a bare number would be a percentage there.
            "residual": f"{'$' * (contract.residual <= 100)}{contract.residual}",
            "months": str(contract.months),
            "factor": plain(calc.rounded(result.factor, 10)),
        }
        kept = {k: v for k, v in form.short_query().items() if k in ("tax_rate", "currency")}
        yield Link("Work out the whole lease with this factor", "lease-payment", deal | kept)


def _looks_monthly(factor: Decimal, months: Decimal) -> bool:
    return months > 1 and 0 < factor < _SUSPICIOUSLY_LOW and factor * months < 2 * FACTOR.high


def factors_around(factor: Decimal) -> list[Decimal]:
    """Return the two ends of a chart's line: zero, and somewhat past this factor."""
    return [Decimal(0), max(factor * Decimal("1.25"), Decimal("0.004"))]


def rate_chart(factor: Decimal) -> Chart:
    line = [(f, calc.lease_rate(f)) for f in factors_around(factor)]
    mark = (factor, calc.lease_rate(factor))
    return Chart("The rate at each factor", "Money factor", "Rate (%)", {"Rate": line}, mark)


def chart(form: Form, result: calc.FactorCheck) -> Chart:
    contract = form.contract
    if contract is None or result.base_payment is None:
        return rate_chart(result.factor)
    line = [(f, contract.unrounded_payment(f)) for f in factors_around(result.factor)]
    mark = (result.factor, result.base_payment)
    return Chart("The payment at each factor", "Money factor", "Payment", {"Payment": line}, mark)


def formula(form: Form, result: calc.FactorCheck) -> Formula:
    if form.factor.in_use:
        return Formula(f"={write.data(result.factor)}*24", "rate")
    if form.rate.in_use:
        return Formula(f"={plain(form.rate.value)}/2400", "factor")
    c, r, n = (plain(field.value) for field in (form.cap_cost, form.residual, form.months))
    if form.rent_charge.in_use:
        return Formula(f"={plain(form.rent_charge.value)}/({n}*({c}+{r}))", "factor")
    return Formula(f"=({result.base_payment}-({c}-{r})/{n})/({c}+{r})", "factor")


CALCULATOR = Calculator(
    slug=SLUG,
    name="Lease money factor",
    title="Car lease money factor calculator",
    description="Turn a lease's factor into a rate, or find the one hidden in a contract or quote.",
    form=Form,
    example={"rent_charge": "5295.12", "cap_cost": "18800", "residual": "12350", "months": "48"},
    solve=solve,
    chart=chart,
    formula=formula,
    notices=notices,
    next_steps=next_steps,
)
