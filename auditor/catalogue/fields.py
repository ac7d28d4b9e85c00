"""Typed access to one entry of a rule file. A bad value names its file, its key and the cause."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from math import isnan
from typing import Any, TypeVar

from auditor.model.errors import AuditError
from auditor.model.message import Bilingual, Message, Text
from auditor.notation.expression import parse
from auditor.notation.tree import symbols
from auditor.notation.units import Unit, unit

T = TypeVar("T")


@dataclass(slots=True)
class Fields:
    file: str
    key: str
    values: Mapping[str, Any]
    built_in: bool = False
    _asked: set[str] = field(default_factory=set)

    def error(self, name: str, cause: Text) -> AuditError:
        key = ".".join(part for part in (self.key, name) if part)
        return AuditError(Message("Rule file {file}, key {key}: {cause}.", file=self.file, key=key, cause=cause))

    def has(self, name: str) -> bool:
        return name in self.values

    def text(self, name: str, default: str | None = None) -> str:
        value = self._get(name, default)
        if not isinstance(value, str):
            raise self.error(name, Message("text in quotes is expected"))
        return value

    def texts(self, name: str, default: tuple[str, ...] | None = ()) -> tuple[str, ...]:
        value = self._get(name, default)
        items = [value] if isinstance(value, str) else value
        if not isinstance(items, list | tuple) or not all(isinstance(item, str) for item in items):
            raise self.error(name, Message("a list of texts in quotes is expected"))
        if default is None and not items:
            raise self.error(name, Message("the list is empty"))
        return tuple(items)

    def number(self, name: str, default: float | None = None) -> float:
        return self._numbers(name, [self._get(name, default)])[0]

    def non_negative(self, name: str, default: float) -> float:
        if (value := self.number(name, default)) < 0:
            raise self.error(name, Message("a number of zero or more is expected"))
        return value

    def numbers(self, name: str) -> tuple[float, ...]:
        return self._numbers(name, self._get(name, []))

    def least_and_most(self, name: str) -> tuple[float, float]:
        numbers = self.numbers(name)
        if len(numbers) != 2 or not numbers[0] <= numbers[1]:
            raise self.error(name, Message("the least and the most are expected"))
        return numbers[0], numbers[1]

    def rows(self, name: str) -> tuple[tuple[float, ...], ...]:
        rows = self._get(name, None)
        if not isinstance(rows, list) or not all(isinstance(row, list) and len(row) > 1 for row in rows):
            raise self.error(name, Message("rows of at least two numbers are expected"))
        return tuple(self._numbers(name, row) for row in rows)

    def flag(self, name: str) -> bool:
        value = self._get(name, False)
        if not isinstance(value, bool):
            raise self.error(name, Message("true or false, with no quotes, is expected"))
        return value

    def choice(self, name: str, options: Mapping[str, T], default: str | None = None, given: str | None = None) -> T:
        chosen = self.text(name, default) if given is None else given
        if chosen not in options:
            raise self.error(
                name, Message("“{value}” is not one of: {options}", value=chosen, options=", ".join(options))
            )
        return options[chosen]

    def bilingual(self, name: str) -> Bilingual:
        texts = self.table(name, required=True)
        return Bilingual(texts.text("pt"), texts.text("en"))

    def check_formulas(self, name: str, formulas: Iterable[str], known: Iterable[str]) -> None:
        # Parsing every built-in formula would slow each start; the tests cover them.
        for formula in () if self.built_in else formulas:
            expression = parse(formula)
            if expression is None:
                raise self.error(name, Message("“{formula}” is not a valid expression", formula=formula))
            if unknown := set(symbols(expression)) - {"π", *known}:
                raise self.error(name, Message("“{symbol}” is not among the inputs", symbol=min(unknown)))

    def unit(self, name: str, spelling: str) -> Unit:
        try:
            return unit(spelling)
        except ValueError:
            raise self.error(name, Message("the unit “{unit}” is unknown", unit=spelling)) from None

    def table(self, name: str, required: bool = False) -> "Fields":
        return self._nested(name, self._get(name, None if required else {}))

    def tables(self, name: str) -> list["Fields"]:
        items = self._get(name, [])
        return [self._nested(name, item) for item in (items if isinstance(items, list) else [items])]

    def names(self) -> Iterable[str]:
        return self.values.keys()

    def finish(self) -> None:
        """A key that nothing asked for is most likely misspelt."""
        if unknown := self.values.keys() - self._asked:
            raise self.error(min(unknown), Message("this key is unknown"))

    def _nested(self, name: str, value: object) -> "Fields":
        if not isinstance(value, dict):
            raise self.error(name, Message("a table of keys is expected"))
        return Fields(self.file, f"{self.key}.{name}".lstrip("."), value, self.built_in)

    def _numbers(self, name: str, items: object) -> tuple[float, ...]:
        if not isinstance(items, list) or not all(type(item) in (int, float) and not isnan(item) for item in items):
            raise self.error(name, Message("a number with a decimal point and no quotes is expected"))
        return tuple(map(float, items))

    def _get(self, name: str, default: object) -> Any:
        self._asked.add(name)
        if name not in self.values and default is None:
            raise self.error(name, Message("this key is missing"))
        return self.values.get(name, default)
