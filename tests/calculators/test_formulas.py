"""Each spreadsheet formula gives the figure that the page says it does."""

import math
import re

import pytest

from .modes import ADDRESSES


def annuity(rate, n, start):
    return (1 + rate * start) * ((1 + rate) ** n - 1) / rate if rate else n


def nper(rate, payment, present, future, start):
    level = payment * (1 + rate * start) / rate
    return math.log((level - future) / (level + present)) / math.log(1 + rate)


def rate(n, payment, present, future, start, guess):
    for _ in range(50):
        gap = [fv(r, n, payment, present, start) - future for r in (guess, guess + 1e-9)]
        guess -= gap[0] * 1e-9 / (gap[1] - gap[0])
    return guess


def fv(rate, n, payment, present=0, start=0):
    return -present * (1 + rate) ** n - payment * annuity(rate, n, start)


# All of these solve pv(1+r)^n + pmt × annuity + fv = 0.
FUNCTIONS = {
    "FV": fv,
    "PV": lambda r, n, pmt, end=0, start=0: (fv(r, n, pmt, 0, start) - end) / (1 + r) ** n,
    "PMT": lambda r, n, pv, end=0, start=0: (fv(r, n, 0, pv) - end) / annuity(r, n, start),
    "RATE": rate,
    "RRI": lambda n, present, future: (future / present) ** (1 / n) - 1,
    "NPER": nper,
    "MAX": max,
    "LN": math.log,
    "EXP": math.exp,
    "ROUND": round,
}


@pytest.mark.parametrize("address", ADDRESSES)
def test_the_formula_reproduces_its_figure(visitor, address):
    formula = visitor.page(address).find(id="formula")
    name = formula["data-gives"]
    python = re.sub(r"([\d.]+)%", r"(\1/100)", formula.text[1:]).replace("^", "**")
    value = eval(python, dict(FUNCTIONS)) * (100 if name.endswith(("rate", "apr")) else 1)
    figure = visitor.results(address)[name]
    to_the_cent = re.fullmatch(r"-?\d+\.\d\d", figure) and not name.endswith("rate")
    assert value == pytest.approx(float(figure), rel=1e-7, abs=0.005 if to_the_cent else 0)
