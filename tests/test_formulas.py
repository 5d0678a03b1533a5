"""Each spreadsheet formula gives the figure that the page says it does."""

import math
import re
from itertools import product

import pytest

from moneyfactor.calculators.form import COMPOUNDINGS
from moneyfactor.calculators.money_factor import KINDS

from .visitor import text


def annuity(rate, n, start):
    return (1 + rate * start) * ((1 + rate) ** n - 1) / rate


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
    "LN": math.log,
    "EXP": math.exp,
    "ROUND": round,
}


def addresses(slug, *choices):
    return [f"/{slug}?{'&'.join(parts)}" for parts in product(*choices)]


kinds = [f"kind={kind}" for kind in KINDS]
compoundings = [f"compounding={choice}" for choice in COMPOUNDINGS]
CONTRACT = ["cap_cost=18800&residual=12350&months=48"]


@pytest.mark.parametrize(
    "address",
    [
        *addresses(
            "money-factor",
            kinds,
            ["timing=start&amount=-70", "growth=6", "growth=-1&timing=start", "amount=500"],
            ["rate=6&periods=10.5"],
        ),
        *addresses("factor-table", kinds, ["period_start=4"]),
        *addresses("interest-from-money-factor", compoundings, ["rate=-3&years=2&amount=9"]),
        *addresses("interest-from-money-factor", compoundings, ["factor=1.4&years=2"]),
        *addresses(
            "money-factor-conversion",
            ["kind=simple", "kind=compound"],
            ["rate=5", "rate=1&from=week&to=quarter", "factor=1.4"],
            ["periods=7&unit=month"],
        ),
        *addresses("money-factor-to-interest-rate", compoundings, ["factor=0.9&years=3"]),
        *addresses(
            "money-factor-to-interest-rate", ["factor=.002", "factor=5&kind=series&years=24"]
        ),
        *addresses(
            "lease-money-factor",
            ["factor=3.5%25", "rate=5", "rent_charge=5000", "payment=264.27&tax_rate=8"],
            CONTRACT,
        ),
        "/lease-payment?",
    ],
)
def test_the_formula_reproduces_its_figure(visitor, address):
    formula = visitor.page(address).find(id="formula")
    name = re.search("gives the ([a-z ]+)", text(formula.parent.find_next("p")))[1]
    python = re.sub(r"([\d.]+)%", r"(\1/100)", formula.text[1:]).replace("^", "**")
    value = eval(python, dict(FUNCTIONS)) * (100 if name.endswith("rate") else 1)
    figure = float(visitor.results(address)[name.replace(" ", "_")])
    assert value == pytest.approx(figure, rel=1e-7, abs=0.005 if name.endswith("value") else 0)
