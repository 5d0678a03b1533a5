"""Lay out a chart. Positions are percentages, so that text keeps its size at any width."""

from collections.abc import Sequence
from decimal import Decimal
from math import ceil, floor
from typing import NamedTuple

from moneyfactor.calculators.calculator import Chart, Point
from moneyfactor.numbers.write import number, plain

_LONGEST_LABEL = 7


class Axis(NamedTuple):
    low: Decimal
    step: Decimal
    steps: int

    def position(self, value: Decimal) -> float:
        return float((value - self.low) / self.step) * 100 / self.steps

    def ticks(self) -> list[tuple[float, str]]:
        return [
            (100 * tick / self.steps, _label(self.low + tick * self.step))
            for tick in range(self.steps + 1)
        ]


class Plot(NamedTuple):
    """Positions are written out, and count from the top left as SVG does."""

    x_ticks: list[tuple[str, str]]
    y_ticks: list[tuple[str, str]]
    lines: list[str]
    mark: list[str]
    description: str


def plot(chart: Chart) -> Plot:
    points = [point for line in chart.lines.values() for point in line]
    x_axis, y_axis = axis([x for x, _ in points]), axis([y for _, y in points])

    def place(point: Point) -> str:
        return f"{x_axis.position(point[0]):.1f},{100 - y_axis.position(point[1]):.1f}"

    return Plot(
        x_ticks=[(f"{x:.1f}", label) for x, label in x_axis.ticks()],
        y_ticks=[(f"{100 - y:.1f}", label) for y, label in y_axis.ticks()],
        lines=[" ".join(map(place, line)) for line in chart.lines.values()],
        mark=place(chart.mark).split(",") if chart.mark else [],
        description=_describe(chart),
    )


def axis(values: Sequence[Decimal]) -> Axis:
    """Cover the values in about four round steps."""
    low, high = min(values), max(values)
    if (high - low) * 100 <= abs(high):  # nearly level: labels would differ only in far digits
        low, high = min(low, Decimal(0)), max(high, Decimal(0))
    rough = (high - low) / 5 or Decimal(1)
    unit = Decimal(1).scaleb(rough.adjusted())
    step = next(unit * size for size in (1, 2, 5, 10) if unit * size >= rough)
    first = floor(low / step)
    return Axis(first * step, step, max(ceil(high / step) - first, 1))


def _label(value: Decimal) -> str:
    text = plain(value)
    return text if len(text) <= _LONGEST_LABEL else f"{value.normalize():E}"


def _describe(chart: Chart) -> str:
    """Say in words where each line starts and ends."""
    return " ".join(
        f"{name} goes from {number(line[0][1])} to {number(line[-1][1])} as the "
        f"{chart.x_label.lower()} axis goes from {number(line[0][0])} to {number(line[-1][0])}."
        for name, line in chart.lines.items()
    )
