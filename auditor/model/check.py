"""One judgement on one figure, formula or column."""

from dataclasses import dataclass, fields
from enum import StrEnum
from operator import attrgetter
from typing import Literal

from auditor.model.message import Language, Text, format_number
from auditor.model.place import Place

_BRAZILIAN_MARKS = str.maketrans(",.", ".,")
_PLURALS = {"ano": "anos", "dia": "dias", "mês": "meses"}

Kind = Literal["result", "repeat", "limit", "cell", "remark"]
"""What a check is of: a result's value, a figure against its other printing, a figure against a limit, a cell's own
formula, or the wording around a figure. Only the first shows that a figure is right."""


class Verdict(StrEnum):
    CONFIRMED = "confirmed"
    DISCREPANCY = "discrepancy"
    INHERITED = "inherited"
    DOUBTFUL = "doubtful"
    UNVERIFIABLE = "unverifiable"


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


@dataclass(frozen=True, slots=True)
class Amount:
    value: float
    unit: str = ""
    decimals: int | None = None
    """How many to show. None shows four significant digits."""

    def render(self, lang: Language) -> str:
        if self.unit.startswith("R$"):
            cents = f"{self.value:,.{2 if abs(self.value) >= 1 else 3}f}"
            return f"R$ {cents.translate(_BRAZILIAN_MARKS) if lang == 'pt' else cents}{self.unit[2:]}"
        number = format_number(self.value, lang, self.decimals)
        if self.unit in _PLURALS and self.value >= 2:
            return f"{number} {_PLURALS[self.unit]}"
        return f"{number}{'' if self.unit in ('%', '°') else ' '}{self.unit}".rstrip()


@dataclass(frozen=True, slots=True)
class Input:
    """A figure that a check rests on, or the other side of a conflict."""

    name: str
    amount: Amount
    at: Place
    figure: str | None = None
    """The figure's id. These links are the graph of which figure feeds which."""
    by_reviewer: bool = False


@dataclass(frozen=True, slots=True)
class Missing:
    """An input that a check needed and did not find."""

    name: str
    title: Text | str
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Check:
    rule: str
    verdict: Verdict
    at: Place
    message: Text
    """A full sentence that stands alone."""
    severity: Severity | None = None
    subject: str = ""
    """What is judged, in the memorial's own words."""
    section: str = ""
    figure: str | None = None
    """The id of the figure judged. Like `id`, it does not depend on pages, rows or values."""
    stated: Amount | None = None
    expected: Amount | None = None
    """In the unit of `stated`."""
    accepted: tuple[float, float] | None = None
    """The range that rounding allows, in the unit of `stated`."""
    formula: str | None = None
    """The right-hand side in linear notation, with decimal commas."""
    substitution: str | None = None
    """`formula` with its numbers put in."""
    inputs: tuple[Input, ...] = ()
    missing: tuple[Missing, ...] = ()
    also_at: tuple[Place, ...] = ()
    """Further places of the same mistake, such as the other rows of a wrong column."""
    cause: Text | None = None
    readings: tuple[str, ...] = ()
    """On a doubtful check: the first reading, then the others."""
    origins: tuple[str, ...] = ()
    """On an inherited check: the ids of the discrepancies that it comes from."""
    changes: tuple[str, ...] = ()
    """On a discrepancy: the keys of the `DesignItem`s that it changes."""
    by_reviewer: bool = False
    id: str = ""
    """Given last, from the rule and the figure or subject, so that it survives a new revision of the file."""
    confidence: float | None = None
    """The probability that the figure is right, if it is confirmed; or else that it is wrong. None if unverifiable."""
    kind: Kind = "result"

    @property
    def is_alarm(self) -> bool:
        return self.verdict is Verdict.DISCREPANCY and self.severity is not Severity.NOTE

    def with_id(self, id: str) -> "Check":
        """As `dataclasses.replace` would, in half the time: a large network has 40,000 checks."""
        return Check(*_BEFORE_THE_ID(self), id=id, confidence=self.confidence, kind=self.kind)  # type: ignore[misc]


_BEFORE_THE_ID = attrgetter(*(each.name for each in fields(Check)[:-3]))
