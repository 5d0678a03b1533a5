"""HTML that is rendered once, with gaps for the few things that a query changes."""

from collections.abc import Mapping

from markupsafe import Markup, escape

_MARK = "\0"  # in no template, and read_query takes it out of typed text


def gap(name: str) -> str:
    """Return what to render in place of a value that comes later."""
    return f"{_MARK}{name}{_MARK}"


class Stencil:
    def __init__(self, html: str) -> None:
        self._pieces = str(html).split(_MARK)

    def fill(self, values: Mapping[str, str]) -> str:
        """Escape the values as a template would, and put them in the gaps."""
        pieces = self._pieces.copy()
        pieces[1::2] = [
            text if not text or isinstance(text, Markup) else escape(text)
            for text in map(values.__getitem__, pieces[1::2])
        ]
        return "".join(pieces)
