"""Precision, rounding and root finding, shared by every calculation."""

import decimal
from collections.abc import Callable
from decimal import Decimal
from functools import wraps
from typing import ParamSpec, TypeVar

Number = Decimal | int

ZERO = Decimal(0)
CENT = Decimal("0.01")
AMOUNT_LIMIT = Decimal(10) ** 15


def context(digits: int) -> decimal.Context:
    """Round half up, allow any exponent, and raise instead of returning NaN or using a float."""
    faults = (
        decimal.InvalidOperation,
        decimal.DivisionByZero,
        decimal.Overflow,
        decimal.FloatOperation,
    )
    return decimal.Context(
        digits, decimal.ROUND_HALF_UP, decimal.MIN_EMIN, decimal.MAX_EMAX, traps=list(faults)
    )


# The smallest rate over the shortest time cancels 42 digits in 1 - (1+r)^-n. This leaves 22.
WORKING = context(64)
_SETTLED = context(40)
_ROUNDS_TO_LIMIT = Decimal("999999999999999.995")
_NO_CENTS = Decimal("0.00")
_LAST_PLACES = [Decimal(f"1e-{places}") for places in range(21)]
_ROOT_TOLERANCE = Decimal("1e-24")

P = ParamSpec("P")
T = TypeVar("T")


class NoAnswer(ValueError):
    """Figures that have no answer together. `fields` names the arguments to look at."""

    def __init__(self, message: str, *fields: str) -> None:
        super().__init__(message)
        self.fields = fields


def precise(function: Callable[P, T]) -> Callable[P, T]:
    """Run a function at working precision, whatever the caller's decimal context is."""

    @wraps(function)
    def at_working_precision(*args: P.args, **kwargs: P.kwargs) -> T:
        callers = decimal.getcontext()
        if callers is not WORKING:
            decimal.setcontext(WORKING)
        try:
            return function(*args, **kwargs)
        except decimal.Overflow:
            raise NoAnswer(
                "The rate is too large to work out. Enter a longer time", "years", "periods"
            ) from None
        finally:
            if callers is not WORKING:
                decimal.setcontext(callers)

    return at_working_precision


def settled(value: Decimal) -> Decimal:
    """Drop the guard digits, so that 0.03 × (1/1.2) is the tie 0.025 and not 0.02499…"""
    return _SETTLED.plus(value)


def rounded(value: Decimal, places: int) -> Decimal:
    """Round half up to at most 20 places, never to -0. A huge number is left as it is."""
    if value.adjusted() > 20:
        return value
    result = _SETTLED.plus(value).quantize(_LAST_PLACES[places], None, WORKING)
    return result or result.copy_abs()


def cents(amount: Number) -> Decimal:
    """Round money half up to the cent, never to -0.00."""
    amount = _SETTLED.plus(amount)
    if amount.copy_abs() >= _ROUNDS_TO_LIMIT:
        raise NoAnswer(
            "These figures come to a quadrillion or more. Enter smaller ones",
            "amount",
        )
    return amount.quantize(CENT, None, WORKING) or _NO_CENTS


def fraction(percent: Number, field: str = "rate") -> Decimal:
    """Turn a rate in percent into a fraction."""
    if percent <= -100:
        raise NoAnswer("Enter a rate above -100%", field)
    return Decimal(percent) / 100


def positive(value: Number, field: str) -> Decimal:
    if value <= 0:
        raise NoAnswer(f"Enter a number above 0 for the {field}", field)
    return Decimal(value)


def root(function: Callable[[Decimal], Decimal], a: Decimal, b: Decimal) -> Decimal:
    """Find where a function is zero, given two points at which its signs differ.

    This is false position with the Anderson-Björck correction. The root stays between two
    known points, so it needs no guess and cannot wander off as Newton's method does.
    """
    at_a, at_b = function(a), function(b)
    while at_b and abs(b - a) > abs(b) * _ROOT_TOLERANCE:
        c = (a * at_b - b * at_a) / (at_b - at_a)
        at_c = function(c)
        if (at_c < 0) != (at_b < 0):
            a, at_a = b, at_b
        else:
            progress = 1 - at_c / at_b
            at_a *= progress if progress > 0 else Decimal("0.5")
        b, at_b = c, at_c
    return b
