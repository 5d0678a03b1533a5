"""The interest rate behind a factor of any kind."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from moneyfactor import calc
from moneyfactor.calc.implied import Meaning
from moneyfactor.numbers.factors import read_any_factor, read_factor, sounds_like_a_dealer
from moneyfactor.numbers.times import read_periods, read_years
from moneyfactor.numbers.write import data, plain

from . import lease_factor
from .calculation import calculate
from .calculator import Calculator, Chart, Formula, Notice, factor_chart, times_up_to
from .fields import ChoiceField, NumberField
from .form import COMPOUNDINGS, CalculatorForm, compounding_of
from .interest import growth_line, rate_formula

KINDS: dict[Meaning | Literal["auto"], str] = {
    "auto": "Tell from its size",
    "discount": "Discount factor",
    "growth": "Growth factor",
    "series": "Series factor",
    "lease": "Car lease factor",
}


class Form(CalculatorForm):
    factor = NumberField(
        "Factor",
        read_any_factor,
        "Like 0.00125, 0.95 or 1.3382",
        need="Enter the factor, like 0.00125 or 0.95",
    )
    kind = ChoiceField("Kind of factor", KINDS, "Choose it if you know it")
    years = NumberField(
        "Time (years)",
        read_years,
        "Over which the factor applies",
        default=1,
        when=("kind", {"auto", "discount", "growth", "series"}),
    )
    compounding = ChoiceField(
        "Compounded",
        COMPOUNDINGS,
        "How often interest is added",
        default="continuous",
        when=("kind", {"auto", "discount", "growth"}),
    )

    def adapt(self) -> None:
        if self.kind.data != "auto":
            self.factor.read = partial(read_factor, meaning=self.kind.data)
        if self.kind.data == "series":
            self.years.read = read_periods
            self.years.title = "Number of payments"


def solve(form: Form) -> calc.ImpliedRate:
    kind = None if form.kind.data == "auto" else form.kind.data
    compounding = compounding_of(form.compounding.data)
    return calc.implied_rate(form.factor.value, kind, form.years.value, compounding)


def first_guess(factor: str) -> dict[str, str]:
    """Return the likeliest question behind a factor that comes with nothing else."""
    if sounds_like_a_dealer(factor):
        return {"factor": factor, "kind": "lease"}
    # Whoever holds a growth factor of 1.05 expects 5%, not the continuous 4.879%.
    result = calculate(CALCULATOR, {"factor": factor}).result
    return {"factor": factor} | ({"compounding": "1"} if result and result.kind == "growth" else {})


def notices(form: Form, result: calc.ImpliedRate) -> Iterator[Notice]:
    if result.kind == "series" and form.years.value == 1:
        yield Notice("years", "This rate is for a single payment. Enter how many there are.")


def chart(form: Form, result: calc.ImpliedRate) -> Chart:
    years = form.years.value
    if result.kind == "lease":
        return lease_factor.rate_chart(result.factor)
    if result.kind == "series":
        line = [(n, calc.cash_flow("series", result.rate, n).factor) for n in times_up_to(years)]
        return factor_chart("The factor, payment by payment", "Payments", line)
    compounding = compounding_of(form.compounding.data)
    if result.kind == "growth":
        line = growth_line(result.factor, years, compounding)
    else:
        line = [(t, 1 / grown) for t, grown in growth_line(1 / result.factor, years, compounding)]
    return factor_chart("The factor over time, at this rate", "Years", line)


def formula(form: Form, result: calc.ImpliedRate) -> Formula:
    factor, years = plain(result.factor), plain(form.years.value)
    if result.kind == "lease":
        return Formula(f"={data(result.factor)}*24", "rate")
    if result.kind == "series":
        # RATE starts from a guess of 10%, and from there can miss or find a rate below -100%.
        guess = plain(calc.rounded(result.rate, 1))
        return Formula(f"=RATE({years},-1,{factor},0,0,{guess}%)", "rate")
    grown = f"1/{factor}" if result.kind == "discount" else factor
    return rate_formula(grown, years, compounding_of(form.compounding.data))


CALCULATOR = Calculator(
    slug="money-factor-to-interest-rate",
    name="Factor to interest rate",
    title="Money factor to interest rate",
    description="The rate behind a lease, discount, growth or series factor.",
    form=Form,
    example={"factor": "0.95"},
    solve=solve,
    chart=chart,
    formula=formula,
    notices=notices,
)
