"""The factor for a single amount or a series of payments."""

from collections.abc import Iterator
from decimal import Decimal

from moneyfactor import calc
from moneyfactor.calc.cash_flows import Kind, Timing
from moneyfactor.calc.conversion import Period
from moneyfactor.numbers.amounts import read_money
from moneyfactor.numbers.rates import read_rate
from moneyfactor.numbers.reading import Alternative
from moneyfactor.numbers.times import read_periods
from moneyfactor.numbers.write import percent, plain

from .calculator import Calculator, Chart, Formula, Link, Notice, factor_chart, times_up_to
from .fields import ChoiceField, NumberField
from .form import CalculatorForm, currency_field

SLUG = "money-factor"
KINDS: dict[Kind, str] = {
    "single": "Present value, one sum (P/F)",
    "series": "Present value, annuity (P/A)",
    "future": "Future value, one sum (F/P)",
    "future-series": "Future value, annuity (F/A)",
    "payment": "Loan payment (A/P)",
    "sinking-fund": "Saving for a goal (A/F)",
}


def timing_field() -> ChoiceField[Timing]:
    return ChoiceField(
        "Payments fall at",
        {"end": "End of period", "start": "Start of period"},
        "Start makes an annuity due",
        when=("kind", {"series", "future-series", "payment", "sinking-fund"}),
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
        "Amount", read_money, "Optional. One sum or payment", money=True, signed=True
    )
    growth = NumberField(
        "Growth (% per period)",
        read_rate,
        "Optional. How payments rise",
        default=0,
        signed=True,
        when=("kind", {"series", "future-series"}),
    )
    timing = timing_field()
    currency = currency_field()

    def validate(self, extra_validators: object = None) -> bool:
        """The rate and the periods have no unit, but if both name one, it has to be the same."""
        valid = super().validate()
        per, unit = _period(self.rate), _period(self.periods)
        if per and unit and per != unit:
            message = f"The rate is per {per}, but the time is in {unit}s. Give both in one unit"
            length = plain(calc.rounded(calc.recount(self.periods.value, unit, per), 12))
            self.rate.refuse(message, _rate_per(self.rate.value, per, unit))
            self.periods.refuse(message, Alternative(f"Count it in {per}s: {length}", length))
            return False
        return valid


def _period(field: NumberField) -> Period | None:
    return field.reading.period if field.reading else None


def _rate_per(rate: Decimal, per: Period, unit: Period) -> Alternative:
    nominal = calc.convert(1, rate=rate, per=per, to=unit).nominal_rate
    label = f"Use {percent(rate)} a {per}, which is a nominal {percent(nominal)} a {unit}"
    return Alternative(label, f"{plain(calc.rounded(nominal, 18))}%")


def notices(form: Form, result: calc.CashFlow) -> Iterator[Notice]:
    per, unit, rate = _period(form.rate), _period(form.periods), form.rate.value
    if per and not unit:
        yield Notice("periods", f"The rate is per {per}, so each period is taken to be a {per}.")
    if (each := _period(form.growth)) and each != (per or unit):
        yield Notice("growth", f"This is applied every period, so a period has to be a {each}.")
    if unit and unit != "year" and not per:
        label, text, _ = _rate_per(rate, "year", unit)
        link = Link(label, SLUG, form.short_query() | {"rate": text})
        yield Notice("rate", f"This was read as {percent(rate)} a {unit}.", [link])


def solve(form: Form) -> calc.CashFlow:
    return _cash_flow(form, form.periods.value, form.amount.data)


def _cash_flow(form: Form, periods: Decimal, amount: Decimal | None = None) -> calc.CashFlow:
    kind, timing = form.kind.data, form.timing.data
    return calc.cash_flow(
        kind, form.rate.value, periods, amount, timing=timing, growth=form.growth.value
    )


def chart(form: Form, result: calc.CashFlow) -> Chart:
    *earlier, last = times_up_to(form.periods.value)
    points = [*((n, _cash_flow(form, n).factor) for n in earlier), (last, result.factor)]
    return factor_chart("The factor, period by period", "Periods", points)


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
    r, g = f"{plain(form.rate.value)}%", f"{plain(form.growth.value)}%"
    n = plain(form.periods.value)
    series = f"{n}/(1+{r})" if r == g else f"(1-((1+{g})/(1+{r}))^{n})/({r}-{g})"
    in_advance = f"*(1+{r})" if form.timing.data == "start" else ""
    grown = f"*(1+{r})^{n}" if form.kind.data == "future-series" else ""
    return f"={plain(amount)}*{series}{in_advance}{grown}"


CALCULATOR = Calculator(
    slug=SLUG,
    name="Money factor",
    title="Money factor calculator",
    description="The discount, growth or annuity factor for one amount or a series of payments.",
    form=Form,
    example={"rate": "8", "periods": "5", "amount": "1000"},
    solve=solve,
    chart=chart,
    formula=formula,
    notices=notices,
)
