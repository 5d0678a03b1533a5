"""The interest that a growth factor stands for."""

from decimal import Decimal
from functools import partial

from moneyfactor import calc
from moneyfactor.calc.growth import Compounding
from moneyfactor.numbers.amounts import read_money
from moneyfactor.numbers.factors import read_factor
from moneyfactor.numbers.rates import read_yearly_rate
from moneyfactor.numbers.times import read_years
from moneyfactor.numbers.write import plain

from .calculator import Calculator, Chart, Formula, Point, Row, factor_chart, times_up_to
from .fields import ChoiceField, NumberField
from .form import COMPOUNDINGS, CalculatorForm, compounding_of, currency_field


def growth_factor_field() -> NumberField:
    return NumberField(
        "Growth factor",
        partial(read_factor, meaning="growth"),
        "Over the whole time, like 1.16",
        need="Enter the growth factor, like 1.16",
        when=("given", {"factor"}),
    )


class Form(CalculatorForm):
    given = ChoiceField("I have", {"rate": "A rate", "factor": "A factor"}, radios=True)
    rate = NumberField(
        "Rate (% a year)",
        read_yearly_rate,
        "As quoted, before compounding",
        need="Enter the yearly rate, like 5",
        signed=True,
        when=("given", {"rate"}),
    )
    factor = growth_factor_field()
    years = NumberField("Time (years)", read_years, "Like 3 or 1.5", need="Enter the years, like 3")
    compounding = ChoiceField("Compounded", COMPOUNDINGS, "How often interest is added")
    amount = NumberField("Amount", read_money, "Optional", money=True, signed=True)
    currency = currency_field()


def solve(form: Form) -> calc.Interest:
    return calc.interest(
        form.years.value,
        rate=form.rate.data,
        factor=form.factor.data,
        compounding=compounding_of(form.compounding.data),
        amount=form.amount.data,
    )


def rows(form: Form, result: calc.Interest) -> list[Row]:
    compounding = compounding_of(form.compounding.data)
    years = calc.year_ends(result.factor, form.years.value, compounding, form.amount.data)
    return [year._asdict() for year in years]


def growth_line(factor: Decimal, time: Decimal, compounding: Compounding = 1) -> list[Point]:
    """Plot 1 on its way to a factor."""
    times = [Decimal(0), *times_up_to(time)]
    return list(zip(times, calc.factors_on_the_way(factor, times, compounding), strict=True))


def chart(form: Form, result: calc.Interest) -> Chart:
    line = growth_line(result.factor, form.years.value, compounding_of(form.compounding.data))
    return factor_chart("How the factor builds up", "Years", line)


def rate_formula(factor: str, years: str, compounding: Compounding) -> Formula:
    """Write the nominal rate at which 1 grows to a factor."""
    if compounding == "continuous":
        return Formula(f"=LN({factor})/{years}", "rate")
    if compounding == "simple":
        return Formula(f"=({factor}-1)/{years}", "rate")
    if compounding == 1:
        return Formula(f"=RRI({years},1,{factor})", "rate")
    return Formula(f"={compounding}*RRI({compounding}*{years},1,{factor})", "rate")


def formula(form: Form, result: calc.Interest) -> Formula:
    t, m = plain(form.years.value), compounding_of(form.compounding.data)
    if form.factor.in_use:
        return rate_formula(plain(result.factor), t, m)
    r, amount = (
        f"{plain(result.rate)}%",
        Decimal(1) if form.amount.data is None else form.amount.data,
    )
    texts: dict[Compounding, str] = {
        "continuous": f"={plain(amount)}*EXP({r}*{t})",
        "simple": f"={plain(amount)}*(1+{r}*{t})",
        1: f"=FV({r},{t},0,{plain(-amount)})",
    }
    text = texts.get(m, f"=FV({r}/{m},{m}*{t},0,{plain(-amount)})")
    return Formula(text, "factor" if result.future_value is None else "future_value")


CALCULATOR = Calculator(
    slug="interest-from-money-factor",
    name="Interest from a factor",
    title="Interest from a money factor",
    description="The interest that a growth factor stands for, under any compounding.",
    form=Form,
    example={"rate": "5", "years": "3", "compounding": "4", "amount": "100"},
    solve=solve,
    chart=chart,
    formula=formula,
    rows=rows,
)
