"""The two kinds of form field: a typed number and a choice."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any, Generic, Self, TypeVar, cast

from wtforms import Field

from moneyfactor.numbers.reading import Alternative, Reading, Unreadable
from moneyfactor.numbers.write import plain

Reader = Callable[[str], Reading]
When = tuple[str, set[str]]
"""A choice, and the options under which a field is used: ("given", {"rate"})."""

Option = TypeVar("Option", bound=str)


class Entry(Field):
    """What both kinds share. They need none of WTForms' filters or validator chains."""

    typed: str | None = None
    """The text in the query, or None if the query leaves the field out."""
    filled = False
    in_use = True
    alternatives: tuple[Alternative, ...] = ()

    def __init__(
        self, label: str, hint: str = "", *, when: When | None = None, group: str = "", **bound: Any
    ) -> None:
        super().__init__(label, **bound)
        self.title, self.hint, self.when, self.group = label, hint, when, group
        self.data = self.default

    def copy(self) -> Self:
        twin = object.__new__(type(self))
        twin.__dict__ = self.__dict__.copy()
        return twin

    def take(self, typed: str) -> None:
        self.typed, self.filled = typed, bool(typed.strip())

    def refuse(self, message: str, *alternatives: Alternative) -> None:
        self.errors, self.alternatives = [message], alternatives

    def as_read(self) -> str | None:
        """Return the value in use, for JSON and CSV."""
        raise NotImplementedError

    def for_link(self) -> str | None:
        """Return the shortest text that means what was typed, or None if a link needs none."""
        raise NotImplementedError


class NumberField(Entry):
    """A text box. WTForms' DecimalField takes Infinity, and a number input turns 1,5 into 15.

    `need` is the message for leaving it empty; without one the field is optional.
    """

    data: Decimal | None
    reading: Reading | None = None

    def __init__(
        self,
        label: str,
        read: Reader,
        hint: str = "",
        *,
        need: str = "",
        default: int | None = None,
        money: bool = False,
        signed: bool = False,
        **entry: Any,
    ) -> None:
        neutral = None if default is None else Decimal(default)
        super().__init__(label, hint, default=neutral, **entry)
        self.read, self.need, self.money, self.signed = read, need, money, signed

    def validate(self, form: object, extra_validators: object = ()) -> bool:
        if self.in_use and self.filled:
            try:
                self.reading = self.read(self.typed or "")
                self.data = self.reading.value
            except Unreadable as refusal:
                self.refuse(str(refusal), *refusal.alternatives)
        elif self.in_use and self.need:
            self.refuse(self.need)
        return not self.errors

    @property
    def shown(self) -> str:
        """The text for the box."""
        return str(self.default or "") if self.typed is None else self.typed

    @property
    def value(self) -> Decimal:
        """The number in a field that is required or has a default."""
        assert self.data is not None
        return self.data

    def as_read(self) -> str | None:
        if self.reading:
            return plain(self.reading.value) + self.reading.unit
        return None if self.data is None else str(self.data)

    def for_link(self) -> str | None:
        if self.reading and self.data == self.default:
            return None
        typed, short = (self.typed or "").strip(), self.as_read()
        return short if short and (short == typed or self._reads_the_same(short)) else typed

    def _reads_the_same(self, text: str) -> bool:
        """1.2340 cannot become 1.234, nor 0.1% become 0.1, nor 7 months a rounded decimal."""
        try:
            again = self.read(text)
        except Unreadable:
            return False
        first = self.reading
        return (
            first is not None
            and (again.value, again.unit) == (first.value, first.unit)
            and (first.doubt is not None or again.doubt is None)
        )


class ChoiceField(Entry, Generic[Option]):
    """A select, or radios. The first option is the default, unless another is named."""

    data: Option
    """The option in effect. It is the default while the field is not in use."""
    shown: Option
    implied = False
    """Whether the other fields show which option is meant, so that a link need not."""

    def __init__(
        self,
        label: str,
        options: Mapping[Option, str],
        hint: str = "",
        *,
        default: Option | None = None,
        radios: bool = False,
        **entry: Any,
    ) -> None:
        super().__init__(label, hint, default=default or next(iter(options)), **entry)
        self.options, self.radios, self.shown = options, radios, self.data
        self._spellings = {option.lower(): option for option in options}

    def take(self, typed: str) -> None:
        super().take(typed)
        self.data = self.shown = self._spellings.get(typed.strip().lower(), self.data)

    def validate(self, form: object, extra_validators: object = ()) -> bool:
        if not self.in_use:
            self.data = cast(Option, self.default)
        elif self.filled and (self.typed or "").strip().lower() not in self._spellings:
            names = ", ".join(filter(None, self.options))
            self.refuse(f"The link names a choice that does not exist. Use one of: {names}")
        return not self.errors

    def as_read(self) -> str | None:
        return self.data or None

    def for_link(self) -> str | None:
        if self.errors:
            return self.typed
        return None if self.implied or self.data == self.default else self.data
