"""Discount, growth and series factors, against published figures and against mpmath."""

import decimal
from decimal import Decimal

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st
from mpmath import exp, mp, mpf

from moneyfactor import calc
from moneyfactor.calc.conversion import PER_YEAR

from .references import TINY, annuity, assert_15_digits, periods, rates, real, up_to, years
from .references import decimal as exactly

KINDS = ["single", "series", "future", "future-series", "payment", "sinking-fund"]
COMPOUNDINGS = [1, 2, 4, 12, 26, 52, 365, "continuous", "simple"]


def reference_factor(kind, rate, n, timing="end", growth=0):
    r, g, n = real(rate) / 100, real(growth) / 100, real(n)
    series = n / (1 + r) if r == g else (1 - ((1 + g) / (1 + r)) ** n) / (r - g)
    series *= 1 + r if timing == "start" else 1
    grown = (1 + r) ** n
    factors = [1 / grown, series, grown, series * grown, 1 / series, 1 / (series * grown)]
    return factors[KINDS.index(kind)]


def reference_growth(rate, t, compounding):
    r, t = real(rate) / 100, real(t)
    if compounding == "continuous":
        return exp(r * t)
    return 1 + r * t if compounding == "simple" else (1 + r / compounding) ** (compounding * t)


@pytest.mark.parametrize(
    ("kind", "printed"),
    # Any engineering economy textbook's 10% table, at 10 periods.
    list(zip(KINDS, ["0.3855", "6.1446", "2.5937", "15.9374", "0.1627", "0.0627"], strict=True)),
)
def test_textbook_factors(kind, printed):
    assert str(calc.rounded(calc.cash_flow(kind, 10, 10).factor, 4)) == printed


@pytest.mark.parametrize(
    ("kind", "rate", "amount", "value"),
    [
        ("future", "1.5", "1001", "1016.02"),  # 1016.015, which a float rounds down
        ("single", "20", "0.03", "0.03"),  # 0.025, by way of a recurring decimal
        ("single", "20", "-0.03", "-0.03"),
        ("single", "20", "-0.001", "0.00"),
    ],
)
def test_ties_round_up_and_zero_has_no_sign(kind, rate, amount, value):
    assert str(calc.cash_flow(kind, Decimal(rate), 1, Decimal(amount)).value) == value


@settings(max_examples=400)
@given(st.sampled_from(KINDS), rates, periods, st.sampled_from(["end", "start"]))
@example("series", TINY, TINY, "end")
@example("sinking-fund", Decimal("-99.99999999999999999999"), Decimal(100_000), "start")
def test_factors_agree_with_mpmath(kind, rate, n, timing):
    ours = calc.cash_flow(kind, rate, n, timing=timing).factor
    assert_15_digits(ours, reference_factor(kind, rate, n, timing))


@given(st.sampled_from(["series", "future-series"]), rates, rates, periods)
@example("series", Decimal(5), Decimal(5), Decimal(10))
@example("series", Decimal(999), Decimal("999.00000000000000000001"), TINY)
def test_growing_series_agree_with_mpmath(kind, rate, growth, n):
    ours = calc.cash_flow(kind, rate, n, growth=growth).factor
    assert_15_digits(ours, reference_factor(kind, rate, n, growth=growth))


@given(st.sampled_from(KINDS), rates, up_to(1000), up_to(1000))
def test_a_table_column_agrees_with_mpmath(kind, rate, first, step):
    last = calc.factor_column(kind, rate, first, step, 30)[-1]
    assert_15_digits(last, reference_factor(kind, rate, real(first) + 29 * real(step)))


@settings(max_examples=300)
@given(rates, years, st.sampled_from(COMPOUNDINGS))
@example(TINY, TINY, 365)
def test_rate_to_factor_and_back(rate, t, compounding):
    reference = reference_growth(rate, t, compounding)
    assume(reference > 0)
    result = calc.interest(t, rate=rate, compounding=compounding)
    assert_15_digits(result.factor, reference)
    assert_15_digits(result.effective_rate, 100 * (reference ** (1 / real(t)) - 1))
    assert_15_digits(calc.growth_rate(result.factor, t, compounding), real(rate))


@given(rates, periods)
@example(Decimal(20), Decimal(24))  # Newton's method from 10% answers -190.7%
@example(TINY, Decimal(100_000))
def test_series_factor_to_rate_and_back(rate, n):
    assume(rate > Decimal("-99.9999"))
    factor = Decimal(mp.nstr(reference_factor("series", rate, n), 60))
    assume(factor.adjusted() < 64)
    assert_15_digits(calc.series_rate(factor, n), real(rate))


def how_many(unit, in_one):
    days = {"week": 7, "day": 1}
    if unit in days and in_one in days:
        return mpf(days[in_one]) / days[unit]
    return mpf(PER_YEAR[unit]) / PER_YEAR[in_one]


@given(rates, periods, *[st.sampled_from(list(PER_YEAR))] * 3)
def test_conversions_agree_with_mpmath(rate, n, per, to, unit):
    result = calc.convert(n, rate=rate, per=per, to=to, unit=unit)
    r, k, t = real(rate) / 100, how_many(to, per), real(n) * how_many(per, unit)
    assert_15_digits(result.factor, (1 + r) ** t)
    assert_15_digits(result.equivalent_rate, 100 * ((1 + r) ** (1 / k) - 1))
    assert_15_digits(result.yearly_rate, 100 * PER_YEAR[to] * ((1 + r) ** (1 / k) - 1))
    assert_15_digits(result.effective_rate, 100 * ((1 + r) ** PER_YEAR[per] - 1))
    if r / k > -1 + mpf(10) ** -100:
        assert_15_digits(result.nominal_factor, (1 + r / k) ** (t * k))
    else:
        assert result.nominal_factor is None


@pytest.mark.parametrize("t", ["0.5", "3", "7.25", "100", "999.5"])
def test_yearly_rows_are_bounded_and_sum_to_the_interest(t):
    result = calc.interest(Decimal(t), rate=1, compounding=12, amount=100)
    rows = calc.year_ends(result.factor, Decimal(t), 12, 100)
    assert len(rows) <= 100
    assert (rows[-1].year, rows[-1].balance) == (Decimal(t), result.future_value)
    assert sum(row.interest for row in rows) == result.interest


@pytest.mark.parametrize(
    ("factor", "compounding", "balances"),
    [("1.331", 1, "110.00 121.00 133.10"), ("1.3", "simple", "110.00 120.00 130.00")],
)
def test_yearly_balances_at_10_percent(factor, compounding, balances):
    rows = calc.year_ends(Decimal(factor), 3, compounding, 100)
    assert [str(row.balance) for row in rows] == balances.split()


def test_simple_interest_that_takes_exactly_everything_has_no_answer():
    with pytest.raises(calc.NoAnswer):
        calc.convert(16, rate=-75, unit="month", simple=True)


def test_the_callers_decimal_context_is_neither_used_nor_changed():
    with decimal.localcontext(prec=3) as context:
        assert str(calc.cash_flow("series", 6, 10, 500).value) == "3680.04"
        assert decimal.getcontext() is context


def test_floats_are_refused():
    with pytest.raises(TypeError):
        calc.cash_flow("single", 0.1, 5)


@pytest.mark.parametrize(
    ("kind", "printed"),
    # The same 10% table, at 10 periods. F/G is (15.9374 - 10)/0.1.
    [("gradient", "22.891"), ("gradient-series", "3.725"), ("future-gradient", "59.374")],
)
def test_textbook_gradients(kind, printed):
    assert str(calc.rounded(calc.cash_flow(kind, 10, 10).factor, 3)) == printed
    assert calc.cash_flow(kind, 7, 1).factor == 0


@given(rates, periods)
@example(TINY, TINY)
@example(Decimal(0), Decimal(10))
def test_gradients_agree_with_mpmath(rate, n):
    assume(n != 1)
    r, count = real(rate) / 100, real(n)
    series = annuity(r, count)
    present = (series - count * (1 + r) ** -count) / r if r else count * (count - 1) / 2
    assert_15_digits(calc.cash_flow("gradient", rate, n).factor, present)
    assert_15_digits(calc.cash_flow("gradient-series", rate, n).factor, present / series)
    assert_15_digits(
        calc.factor_column("future-gradient", rate, n, 1, 1)[0], present * (1 + r) ** count
    )


@pytest.mark.parametrize(
    ("options", "value"),
    [({}, "1250.00"), ({"growth": 3}, "2000.00"), ({"growth": -2, "timing": "start"}, "1080.00")],
)
def test_a_perpetuity_of_100_at_8_percent(options, value):
    assert str(calc.perpetuity(8, 100, **options).value) == value


@pytest.mark.parametrize(("rate", "growth"), [(0, 0), (3, 3), (-1, 0)])
def test_a_perpetuity_needs_a_rate_above_its_growth(rate, growth):
    with pytest.raises(calc.NoAnswer, match=f"above {growth}%"):
        calc.perpetuity(rate, growth=growth)


@given(rates, st.integers(2, 1200))
def test_future_series_factor_to_rate_and_back(rate, n):
    assume(rate > Decimal("-99.9999"))
    factor = exactly(reference_factor("future-series", rate, n))
    assert_15_digits(calc.future_series_rate(factor, n), real(rate))


@pytest.mark.parametrize(
    ("compounding", "quoted"), [(12, "6.0755"), (2, "6.0000"), ("continuous", "6.0909")]
)
def test_six_percent_as_a_rate_compounded_twice_a_year(compounding, quoted):
    # 2(1.005^6 - 1), and 2(e^0.03 - 1).
    result = calc.convert(1, rate=6, compounding=compounding, to="half-year")
    assert str(calc.rounded(result.yearly_rate, 4)) == quoted


def test_a_factor_is_for_one_year_unless_told_otherwise():
    assert calc.rounded(calc.implied_rate(Decimal("0.8")).effective_rate, 15) == 25
