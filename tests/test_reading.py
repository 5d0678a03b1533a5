"""Typed text to numbers."""

from decimal import Decimal
from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from moneyfactor.numbers.amounts import read_cost, read_money, read_payment, read_residual
from moneyfactor.numbers.factors import read_any_factor, read_factor
from moneyfactor.numbers.lease_factors import read_lease_factor
from moneyfactor.numbers.rates import read_decimal_rate, read_rate, read_tax_rate, read_yearly_rate
from moneyfactor.numbers.reading import Unreadable
from moneyfactor.numbers.times import read_lease_months, read_periods, read_years

read_growth = partial(read_factor, meaning="growth")
read_discount = partial(read_factor, meaning="discount")
READERS = [
    read_money,
    read_residual,
    read_rate,
    read_decimal_rate,
    read_periods,
    read_lease_months,
    read_lease_factor,
    read_growth,
    read_any_factor,
]


def cases(*rows):
    return [(read, text, *rest) for read, texts, *rest in rows for text in texts.split("|")]


@pytest.mark.parametrize(
    ("read", "text", "value"),
    cases(
        (read_rate, " 5 |\xa05\u2009|5.|+5|５|٥|5.0|5,0|5e0|0.5E+01|\u200e5\ufeff|5\t", "5"),
        (read_rate, "5%|5 %|５％|5% APR|APR 5%|5 percent|5% p.a.|5% a year|500 bps", "5"),
        (read_rate, "-.5|−0.5|–0,5|(0.5)|(0.5%)|0.5-|- 0.5", "-0.5"),
        (read_rate, "6,125|6.125", "6.125"),
        (read_rate, "0.05%", "0.05"),
        (read_rate, "-0|0.00|(0)", "0"),
        (read_decimal_rate, "0.05|5%|,05", "0.05"),
        (read_money, "$1,000.50|1000.50 USD|€1.000,50|1 000,50|1'000.50|1’000.50", "1000.5"),
        (read_money, "US$ 1,000.50|1\u202f000,50 €|£1000.5|EUR 1.000,50|1.0005k", "1000.5"),
        (read_money, "1,000|1 000|1k|$1K|1,000.|1.000,-|1.000,00|1E3|¥1,000", "1000"),
        (read_money, "1,00,000|100,000|0.1 million", "100000"),
        (read_money, "1.000.000|1,000k|1m", "1000000"),
        (read_money, "14,99", "14.99"),
        (read_money, "0.125|0,125", "0.125"),
        (read_money, "(500)|-$500|$-500|($500)|$(500.00)|USD -500|(500) EUR|500-|500 €-", "-500"),
        (read_payment, "$450/mo|450 a month|450 per month|450 monthly", "450"),
        (read_residual, "$57|57 USD", "57"),
        (read_periods, "1,200|1 200|1200 periods", "1200"),
        (read_years, "18 months|1,5|1.5 yrs|78 weeks|6 quarters", "1.5"),
        (read_lease_months, "36|36.0|36 months|36mo.|36-month|3 years|3y", "36"),
        (read_lease_factor, ".00125|0,00125|. 00125|1.25E-03|MF .00125|0.001250", "0.00125"),
        (read_lease_factor, "0|0.0", "0"),
        (read_lease_factor, "0.00001", "0.00001"),
        (read_growth, "1.25|1,250|1.25x", "1.25"),
    ),
)
def test_ordinary_ways_to_type_a_number(read, text, value):
    reading = read(text)
    assert (reading.value, reading.doubt) == (Decimal(value), None)
    assert reading.value or not reading.value.is_signed()


@pytest.mark.parametrize(
    ("read", "text", "value", "offered"),
    cases(
        (read_rate, "0.05", "0.05", "5%"),
        (read_rate, "0.00125", "0.00125", "0.00125"),
        (read_tax_rate, ".07", "0.07", "7%"),
        (read_decimal_rate, "5", "5", "5%"),
        (read_periods, "1.200", "1.2", "1200"),
        (read_periods, "36 months", "36", None),
        (read_lease_months, "3", "3", "36"),
        (read_residual, "57|57,0", "57", "$57.00"),
        (read_lease_factor, "00125|3%|3% APR|125|1,25", "0.00125", None),
        (read_lease_factor, "5.9", "0.0059", "5.9%"),
        (read_lease_factor, "0.0125", "0.0125", "0.00125"),
        (read_lease_factor, "0.000125", "0.000125", "0.00125"),
        (read_growth, "0.00125", "0.00125", "0.00125"),
        (read_growth, "125", "125", "0.00125"),
        (read_discount, "95%", "0.95", None),
        (read_discount, "1.16", "1.16", "1.16"),
        (read_any_factor, "1.25", "1.25", "0.00125"),
        (read_any_factor, "00125|3%|MF 1.25", "0.00125", None),
    ),
)
def test_a_guess_is_never_silent(read, text, value, offered):
    reading = read(text)
    assert reading.value == Decimal(value)
    assert offered in [None, *(other.text for other in reading.doubt.alternatives)]


@pytest.mark.parametrize(
    ("read", "text", "values"),
    [
        (read_money, "35.000", ["35000", "35"]),
        (read_money, "-$1.234", ["-1234", "-1.234"]),
        (read_money, "35,0000", ["350000", "35"]),
        (read_residual, "0.57", ["57", "0.57"]),
        (read_lease_factor, "3", ["0.00125", "0.003", "0.0003"]),
        (read_lease_factor, "0.12", ["0.00005", "0.0012", "0.00012"]),
    ],
)
def test_an_ambiguous_number_is_refused_with_each_reading(read, text, values):
    with pytest.raises(Unreadable) as refusal:
        read(text)
    here = [other.text for other in refusal.value.alternatives if other.meaning is None]
    assert [read(other).value for other in here] == list(map(Decimal, values))


@pytest.mark.parametrize("read", READERS)
@pytest.mark.parametrize(
    "text",
    [
        *"NaN sNaN Infinity -inf n/a #DIV/0! five 1e999999 1e-999999 5² 5½ 1/2 0x10 1_0".split(),
        *"--5 (5 (-5) 5-6 1,2,3 12,34,5 1.2.3 1,000.5.0 %35 5%2 . - e5 5e =5".split(),
        *["APR - 5%", "5% - APR", "APR-5", "(5% APR)", "USD - 500", "500 - USD", "5.-6"],
        *["5 6", "about 5", "5 apples", "5\0", "9" * 309, "0." + "1" * 21, "1e" + "9" * 60],
    ],
    ids=ascii,
)
def test_what_no_field_accepts(read, text):
    with pytest.raises(Unreadable):
        read(text)


@pytest.mark.parametrize(
    ("read", "text", "cause"),
    cases(
        (read_rate, "-100|-250%", "above -100%"),
        (read_rate, "1000", "below 1,000%"),
        (read_rate, "$5|5k", "not a rate"),
        (read_yearly_rate, "0.5% a month|0.5%/mo", "rate per month"),
        (read_tax_rate, "-1|100", "tax rate"),
        (read_money, "5%|5 years", "not an amount"),
        (read_money, "1e15|1000000bn", "too large"),
        (read_cost, "110/mo", "not a monthly figure"),
        (read_cost, "(500)", "negative"),
        (read_periods, "0|-1|100001", "above 0"),
        (read_years, "36 payments", "how long"),
        (read_years, "1001|12001 months", "1,000"),
        (read_lease_months, "36.5|0|121|11 years", "whole number of months"),
        (read_lease_factor, "-0.001", "negative"),
        (read_lease_factor, "48%", "too high"),
        (read_lease_factor, "0.02|10.5|0125|1250", "more than one thing"),
        (read_any_factor, "0|-0.5", "above 0"),
    ),
)
def test_a_refusal_names_its_cause(read, text, cause):
    with pytest.raises(Unreadable, match=cause):
        read(text)


@given(
    st.decimals(-(10**14), 10**14, places=2),
    st.sampled_from([",.", ".,", " ,", "'.", "\xa0,", " ."]),
    st.sampled_from(["{}", "${}", "{} €", "USD {}"]),
)
def test_money_reads_back_in_any_countrys_notation(amount, marks, pattern):
    digits = f"{amount:,}".translate(str.maketrans(",.", marks))
    assert read_money(pattern.format(digits)).value == amount
