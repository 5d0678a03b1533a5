"""The factor for a single amount or a series of payments."""

from decimal import Decimal

from moneyfactor import calc
from moneyfactor.calc.cash_flows import Kind, Timing
from moneyfactor.numbers.amounts import read_money
from moneyfactor.numbers.rates import read_rate
from moneyfactor.numbers.times import read_periods
from moneyfactor.numbers.write import plain

from .calculator import Calculator, Chart, Formula, times_up_to
from .fields import ChoiceField, NumberField
from .form import CalculatorForm, currency_field

KINDS: dict[Kind, str] = {
    "single": "Present value, one sum (P/F)",
    "series": "Present value, series (P/A)",
    "future": "Future value, one sum (F/P)",
    "future-series": "Future value, series (F/A)",
    "payment": "Loan payment (A/P)",
    "sinking-fund": "Saving for a goal (A/F)",
}


def timing_field() -> ChoiceField[Timing]:
    return ChoiceField(
        "Payments fall at",
        {"end": "End of period", "start": "Start of period"},
        "Rent is usually paid at the start",
        when={"kind": ("series", "future-series", "payment", "sinking-fund")},
    )


class Form(CalculatorForm):
    kind = ChoiceField("Factor for", KINDS)
    rate = NumberField(
        "Rate (% per period)",
        read_rate,
        "Yearly, if a period is a year",
        need="Enter the rate per period, like 8",
        signed=True,
    )
    periods = NumberField(
        "Number of periods",
        read_periods,
        "Years, months or payments",
        need="Enter the number of periods, like 5",
    )
    amount = NumberField(
        "Amount", read_money, "Optional. Series: one payment", money=True, signed=True
    )
    growth = NumberField(
        "Growth (% per period)",
        read_rate,
        "Optional. How payments rise",
        default=0,
        signed=True,
        when={"kind": ("series", "future-series")},
    )
    timing = timing_field()
    currency = currency_field()


def solve(form: Form) -> calc.CashFlow:
    return _cash_flow(form, form.periods.value, form.amount.data)


def _cash_flow(form: Form, periods: Decimal, amount: Decimal | None = None) -> calc.CashFlow:
    kind, timing = form.kind.data, form.timing.data
    return calc.cash_flow(
        kind, form.rate.value, periods, amount, timing=timing, growth=form.growth.value
    )


def chart(form: Form, result: calc.CashFlow) -> Chart:
    points = [(n, _cash_flow(form, n).factor) for n in times_up_to(form.periods.value)]
    return Chart(
        "The factor, period by period", "Periods", "Factor", {"Factor": points}, points[-1]
    )


def formula(form: Form, result: calc.CashFlow) -> Formula:
    amount = Decimal(1) if form.amount.data is None else form.amount.data
    if form.growth.value:
        text = _growing_series(form, amount)
    else:
        rate, periods = form.rate.value, form.periods.value
        text = financial_function(form.kind.data, form.timing.data, rate, periods, amount)
    return Formula(text, "factor" if result.value is None else "value")


def financial_function(
    kind: Kind, timing: Timing, rate: Decimal, periods: Decimal, amount: Decimal
) -> str:
    paid = plain(-amount)
    function, first, second = {
        "single": ("PV", "0", paid),
        "series": ("PV", paid, "0"),
        "future": ("FV", "0", paid),
        "future-series": ("FV", paid, "0"),
        "payment": ("PMT", paid, "0"),
        "sinking-fund": ("PMT", "0", paid),
    }[kind]
    flows = f"{first},{second},1" if timing == "start" else f"{first},{second}".removesuffix(",0")
    return f"={function}({plain(rate)}%,{plain(periods)},{flows})"


def _growing_series(form: Form, amount: Decimal) -> str:
    """Spreadsheets have no function for this, so write it out."""
    r, g, n = (
        f"{plain(form.rate.value)}%",
        f"{plain(form.growth.value)}%",
        plain(form.periods.value),
    )
    series = f"{n}/(1+{r})" if r == g else f"(1-((1+{g})/(1+{r}))^{n})/({r}-{g})"
    in_advance = f"*(1+{r})" if form.timing.data == "start" else ""
    grown = f"*(1+{r})^{n}" if form.kind.data == "future-series" else ""
    return f"={plain(amount)}*{series}{in_advance}{grown}"


CALCULATOR = Calculator(
    slug="money-factor",
    name="Money factor",
    title="Money factor calculator",
    description="The discount, growth or annuity factor for one amount or a series of payments.",
    form=Form,
    example={"rate": "8", "periods": "5", "amount": "1000"},
    solve=solve,
    chart=chart,
    formula=formula,
)
