"""Draw a chart as SVG. Positions are percentages, so that text keeps its size at any width."""

from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from html import escape
from math import ceil, floor
from typing import NamedTuple

from markupsafe import Markup

from moneyfactor.calculators.calculator import Chart, Point
from moneyfactor.numbers.write import number, plain

_LONGEST_LABEL = 7
_FITS_ON_A_PHONE = 22  # characters along the bottom
_ROUND_SIZES = (1, 1, 2, 5, 5, 5, 10, 10, 10, 10, 10)  # the next one up from 0, 1, 2…


class Axis(NamedTuple):
    low: Decimal
    step: Decimal
    steps: int

    def ticks(self) -> list[tuple[float, str]]:
        return [
            (100 * tick / self.steps, _label(self.low + tick * self.step))
            for tick in range(self.steps + 1)
        ]


def axis(values: Sequence[Decimal]) -> Axis:
    """Cover the values in about five round steps."""
    low, high = min(values), max(values)
    if (high - low) * 100 <= abs(high):  # nearly level: labels would differ only in far digits
        low, high = min(low, Decimal(0)), max(high, Decimal(0))
    rough = (high - low) / 5 or Decimal(1)
    unit = Decimal(1).scaleb(rough.adjusted())
    step = unit * _ROUND_SIZES[ceil(rough / unit)]
    first = floor(low / step)
    return Axis(first * step, step, max(ceil(high / step) - first, 1))


def chart(spec: Chart) -> Markup:
    xs, ys = zip(*[point for line in spec.lines.values() for point in line], strict=True)
    across, up = axis(xs), axis(ys)
    x_scale, y_scale = 1000 / (across.step * across.steps), 1000 / (up.step * up.steps)

    def thousandths(point: Point) -> tuple[int, int]:
        return int((point[0] - across.low) * x_scale), 1000 - int((point[1] - up.low) * y_scale)

    paths = [[f"{x},{y}" for x, y in map(thousandths, line)] for line in spec.lines.values()]
    lines = "".join(f'<polyline points="{" ".join(path)}"/>' for path in paths)
    mark = ""
    if spec.mark:
        x, y = thousandths(spec.mark)
        mark = f'<circle cx="{x / 10}%" cy="{y / 10}%" r="5"/>'
    return Markup(
        f'<figure class="chart"><figcaption>{escape(spec.title)}</figcaption>'
        f'<svg role="img" aria-label="{escape(_in_words(spec))}">'
        f"{_x_axis(across, spec.x_label)}{_y_axis(up, spec.y_label)}"
        f'<svg viewBox="0 0 1000 1000" preserveAspectRatio="none">{lines}</svg>{mark}</svg>'
        f"{_key(*spec.lines)}</figure>"
    )


# Axes have round ends, so the same few come up again and again.
@lru_cache(maxsize=256)
def _x_axis(across: Axis, label: str) -> str:
    ticks = across.ticks()
    if sum(len(text) for _, text in ticks) > _FITS_ON_A_PHONE:
        ticks = ticks[::2]
    texts = [(x, 18, text) for x, text in ticks] + [(50, 38, escape(label))]
    return "".join(
        f'<text x="{x:.1f}%" y="100%" dy="{below}" text-anchor="middle">{text}</text>'
        for x, below, text in texts
    )


@lru_cache(maxsize=256)
def _y_axis(up: Axis, label: str) -> str:
    return f'<text x="-52" y="-16">{escape(label)}</text>' + "".join(
        f'<line x2="100%" y1="{100 - y:.1f}%" y2="{100 - y:.1f}%"/>'
        f'<text x="-8" y="{100 - y:.1f}%" dy="4" text-anchor="end">{text}</text>'
        for y, text in up.ticks()
    )


@lru_cache(maxsize=64)
def _key(*names: str) -> str:
    spans = " ".join(f"<span>{escape(name)}</span>" for name in names)
    return f'<p class="key">{spans}</p>' if len(names) > 1 else ""


def _label(value: Decimal) -> str:
    text = plain(value)
    return text if len(text) <= _LONGEST_LABEL else f"{value.normalize():E}"


def _in_words(spec: Chart) -> str:
    """Say where each line starts and ends, for those who cannot see it."""
    first = next(iter(spec.lines.values()))
    ends = [f"{k} goes from {number(v[0][1])} to {number(v[-1][1])}" for k, v in spec.lines.items()]
    return f"{spec.x_label} from {number(first[0][0])} to {number(first[-1][0])}: {', '.join(ends)}"
