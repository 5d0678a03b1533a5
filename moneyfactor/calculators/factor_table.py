"""A printable table of factors by rate and periods."""

from dataclasses import dataclass
from decimal import Decimal
from functools import partial

from moneyfactor import calc
from moneyfactor.numbers.rates import read_rate
from moneyfactor.numbers.reading import Reading, Unreadable
from moneyfactor.numbers.times import MOST_PERIODS, read_count, read_periods
from moneyfactor.numbers.write import data, percent, plain

from .calculator import Calculator, Chart, Formula, Row
from .fields import ChoiceField, NumberField
from .form import CalculatorForm
from .money_factor import KINDS, financial_function, timing_field


def read_step(text: str) -> Reading:
    """A step of 0.1 is ordinary, so it raises no doubt as a rate of 0.1 would."""
    step = read_rate(text).value
    if step <= 0:
        raise Unreadable("Enter a step above 0, like 0.5")
    return Reading(step)


class Form(CalculatorForm):
    kind = ChoiceField("Factor for", KINDS)
    rate_start = NumberField("First rate (%)", read_rate, default=1, signed=True)
    rate_step = NumberField("Rates rise by (%)", read_step, default=1)
    period_start = NumberField("First period", read_periods, default=1)
    period_step = NumberField("Periods rise by", read_periods, default=1)
    columns = NumberField("Columns (1–20)", partial(read_count, least=1, most=20), default=10)
    rows = NumberField("Rows (1–120)", partial(read_count, least=1, most=120), default=30)
    places = NumberField("Decimals (0–10)", partial(read_count, least=0, most=10), default=4)
    timing = timing_field()


@dataclass(frozen=True)
class Table:
    first_factor: Decimal
    last_factor: Decimal
    periods: list[Decimal]
    by_rate: dict[Decimal, list[Decimal]]


def solve(form: Form) -> Table:
    first, step, count = form.period_start.value, form.period_step.value, int(form.rows.value)
    periods = [first + step * row for row in range(count)]
    rates = [
        form.rate_start.value + form.rate_step.value * column
        for column in range(int(form.columns.value))
    ]
    if rates[-1] >= 1000:
        raise calc.NoAnswer(
            "The last rate would be 1,000% or more. Enter a smaller step or fewer columns",
            "rate_step",
        )
    if periods[-1] > MOST_PERIODS:
        raise calc.NoAnswer(
            f"The last row would be past {MOST_PERIODS:,} periods. "
            "Enter a smaller step or fewer rows",
            "period_step",
        )
    by_rate = {
        rate: calc.factor_column(form.kind.data, rate, first, step, count, form.timing.data)
        for rate in rates
    }
    return Table(by_rate[rates[0]][0], by_rate[rates[-1]][-1], periods, by_rate)


def rows(form: Form, table: Table) -> list[Row]:
    places = int(form.places.value)
    columns = {f"{plain(rate)}%": factors for rate, factors in table.by_rate.items()}
    return [
        {"periods": n} | {name: _cell(column[row], places) for name, column in columns.items()}
        for row, n in enumerate(table.periods)
    ]


def _cell(factor: Decimal, places: int) -> str:
    """Keep trailing zeros, as a printed table does, unless the factor needs an exponent."""
    return data(factor) if factor.adjusted() > 20 else f"{calc.rounded(factor, places):f}"


def chart(form: Form, table: Table) -> Chart:
    lines = {
        f"At {percent(rate)}": list(zip(table.periods, table.by_rate[rate], strict=True))
        for rate in (min(table.by_rate), max(table.by_rate))
    }
    return Chart("The first and last columns", "Periods", "Factor", lines)


def formula(form: Form, table: Table) -> Formula:
    rate, periods = form.rate_start.value, form.period_start.value
    text = financial_function(form.kind.data, form.timing.data, rate, periods, Decimal(1))
    return Formula(text, "first_factor")


CALCULATOR = Calculator(
    slug="factor-table",
    name="Factor table",
    title="Factor tables",
    description="Present value, future value and annuity tables to print or download.",
    form=Form,
    example={},
    solve=solve,
    chart=chart,
    formula=formula,
    rows=rows,
)
