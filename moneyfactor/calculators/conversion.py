"""A rate and its factor between periods, simple or compound."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from typing import Literal

from moneyfactor import calc
from moneyfactor.calc.conversion import PER_YEAR, Period
from moneyfactor.numbers.amounts import read_money
from moneyfactor.numbers.rates import read_decimal_rate, read_rate
from moneyfactor.numbers.times import read_periods
from moneyfactor.numbers.write import percent, plain

from .calculator import Calculator, Chart, Formula, Notice, times_up_to
from .fields import ChoiceField, NumberField
from .form import CalculatorForm, currency_field
from .interest import growth_factor_field

PERIODS: dict[Period, str] = {period: period.capitalize() for period in PER_YEAR}
UNITS: dict[Period | Literal[""], str] = {"": "The rate's period"}
UNITS.update((period, f"{label}s") for period, label in PERIODS.items())


class Form(CalculatorForm):
    given = ChoiceField("I have", {"rate": "A rate", "factor": "A factor"}, radios=True)
    rate = NumberField(
        "Rate",
        read_rate,
        "For one period",
        need="Enter the rate, like 5",
        signed=True,
        when=("given", {"rate"}),
    )
    rate_unit = ChoiceField(
        "Written as",
        {"percent": "Percent (5)", "decimal": "Decimal (0.05)"},
        "A % sign always means percent",
        when=("given", {"rate"}),
    )
    factor = growth_factor_field()
    per = ChoiceField("Rate is per", PERIODS, name="from")
    to = ChoiceField("Convert to", PERIODS, default="month")
    periods = NumberField("Length of time", read_periods, need="Enter the length of time, like 3")
    unit = ChoiceField("Counted in", UNITS)
    kind = ChoiceField(
        "Interest is",
        {"compound": "Compound", "simple": "Simple"},
        "Compound: interest on interest",
    )
    amount = NumberField("Amount", read_money, "Optional", money=True, signed=True)
    currency = currency_field()

    def adapt(self) -> None:
        read = read_decimal_rate if self.rate_unit.data == "decimal" else read_rate
        self.rate.read = partial(read, per=self.per.data)
        self.periods.read = partial(read_periods, unit=self.counted_in)

    def carried_over(self) -> dict[str, str]:
        figures = {"compounding": "simple" if self.kind.data == "simple" else "1"}
        if self.periods.data:
            years = calc.recount(self.periods.data, self.counted_in, "year")
            figures["years"] = plain(calc.rounded(years, 20))
        return super().carried_over() | figures

    @property
    def counted_in(self) -> Period:
        return self.unit.data or self.per.data


def solve(form: Form) -> calc.Conversion:
    rate = form.rate.data
    return calc.convert(
        form.periods.value,
        rate=rate * 100 if rate and form.rate_unit.data == "decimal" else rate,
        factor=form.factor.data,
        per=form.per.data,
        to=form.to.data,
        unit=form.counted_in,
        simple=form.kind.data == "simple",
        amount=form.amount.data,
    )


def notices(form: Form, result: calc.Conversion) -> Iterator[Notice]:
    if result.nominal_factor is None or result.period_factor is None:
        yield Notice(
            "to",
            f"The nominal rate is {percent(result.nominal_rate)} a {form.to.data}, which would "
            "take away more than everything, so it has no factor.",
        )


def chart(form: Form, result: calc.Conversion) -> Chart:
    r = result.rate / 100
    times = [(t, calc.recount(t, form.counted_in, form.per.data)) for t in _times(form)]
    lines = {"Simple": [(t, 1 + r * span) for t, span in times]}
    if r > -1:
        lines = {"Compound": [(t, (1 + r) ** span) for t, span in times]} | lines
    mark = (form.periods.value, result.factor)
    return Chart("Simple and compound growth", UNITS[form.counted_in], "Factor", lines, mark)


def _times(form: Form) -> list[Decimal]:
    return [Decimal(0), *times_up_to(form.periods.value)]


def formula(form: Form, result: calc.Conversion) -> Formula:
    if form.factor.in_use:
        whole, count = plain(result.factor), plain(result.to_periods)
    else:
        per, to = PER_YEAR[form.per.data], PER_YEAR[form.to.data]
        whole, count = f"(1+{plain(result.rate)}%)", str(to) if per == 1 else f"({to}/{per})"
    text = f"=({whole}-1)/{count}" if form.kind.data == "simple" else f"={whole}^(1/{count})-1"
    return Formula(text, "equivalent_rate")


CALCULATOR = Calculator(
    slug="money-factor-conversion",
    name="Convert between periods",
    title="Money factor conversion",
    description="A yearly rate or factor by the month, week or day, simple or compound.",
    form=Form,
    example={"rate": "5", "periods": "3", "amount": "100"},
    solve=solve,
    chart=chart,
    formula=formula,
    notices=notices,
)
