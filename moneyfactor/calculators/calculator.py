"""What a calculator consists of."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Generic, NamedTuple, TypeVar

from moneyfactor.calc.growth import whole_steps

from .form import CalculatorForm

Form = TypeVar("Form", bound=CalculatorForm)
Result = TypeVar("Result")

Query = Mapping[str, str]
Row = Mapping[str, Decimal | int | str | None]
Point = tuple[Decimal, Decimal]


class Link(NamedTuple):
    label: str
    slug: str
    query: Query


class Notice(NamedTuple):
    """A remark on a field: how it was read, or why it was refused."""

    field: str
    message: str
    links: Sequence[Link] = ()


class Chart(NamedTuple):
    """Named lines through points, with the visitor's own point marked."""

    title: str
    x_label: str
    y_label: str
    lines: Mapping[str, Sequence[Point]]
    mark: Point | None = None


class Formula(NamedTuple):
    """A spreadsheet formula, and the name of the result that it reproduces."""

    text: str
    result: str


def nothing(form: object, result: object) -> tuple[()]:
    return ()


@dataclass(frozen=True, eq=False)
class Calculator(Generic[Form, Result]):
    """Its words are in templates/calculators/SLUG/: answer.html and article.html.

    `solve` returns a dataclass, whose fields are the results in JSON and CSV.
    """

    slug: str
    name: str
    title: str
    description: str
    form: type[Form]
    example: Query
    solve: Callable[[Form], Result]
    chart: Callable[[Form, Result], Chart]
    formula: Callable[[Form, Result], Formula]
    rows: Callable[[Form, Result], Sequence[Row]] = nothing
    notices: Callable[[Form, Result], Iterable[Notice]] = nothing
    next_steps: Callable[[Form, Result], Iterable[Link]] = nothing


def factor_chart(title: str, x_label: str, line: Sequence[Point]) -> Chart:
    """Plot one factor through time, marked where it ends."""
    return Chart(title, x_label, "Factor", {"Factor": line}, line[-1])


def times_up_to(end: Decimal) -> list[Decimal]:
    """Choose up to a dozen times at which to plot. Whole ones are quick to raise a rate to."""
    if end < 3:
        return [end * step / 4 for step in range(1, 5)]
    return whole_steps(end, 12)
