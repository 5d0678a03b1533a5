"""Long lists of figures, written here because a template loop is several times slower."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal

from markupsafe import Markup

from moneyfactor.calc import Lease, Month
from moneyfactor.numbers.write import fixed, money, number


def ledger(
    lease: Lease, symbol: str, labels: Mapping[str, str], parts: Mapping[str, str]
) -> Markup:
    """List the labelled figures, each followed by its parts. Labels are a template's own HTML."""
    lines = []
    for name, label in labels.items():
        value = getattr(lease, name)
        if value is not None:
            text = money(value, symbol) if isinstance(value, Decimal) else value
            lines.append(f'<div><dt>{label}</dt><dd data-result="{name}">{text}</dd></div>')
        if name in lease.breakdowns:
            lines += [
                f'<div class="part"><dt>{parts[part]}</dt><dd>{money(amount, symbol)}</dd></div>'
                for part, amount in lease.breakdowns[name].items()
            ]
    return Markup(f'<dl class="ledger">{"".join(lines)}</dl>')


def factor_rows(
    periods: Sequence[Decimal], columns: Iterable[Sequence[Decimal]], places: int
) -> Markup:
    rows = [
        f'<tr><th scope="row">{number(n)}</th>'
        f"<td>{'</td><td>'.join([fixed(cell, places) for cell in cells])}</td></tr>"
        for n, *cells in zip(periods, *columns, strict=True)
    ]
    return Markup("".join(rows))


def schedule_rows(months: Iterable[Month]) -> Markup:
    rows = [
        f'<tr><th scope="row">{month}</th><td>{payment:,}</td><td>{rent:,}</td>'
        f"<td>{depreciation:,}</td><td>{balance:,}</td></tr>"
        for month, payment, rent, depreciation, balance in months
    ]
    return Markup("".join(rows))
