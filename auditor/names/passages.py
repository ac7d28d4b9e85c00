"""What the namer reads: passages of text, and the numbers that they state."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from auditor.notation.tokens import Kind, Token
from auditor.notation.units import Unit, read_unit

_SIGNS = frozenset({"×", "/", "^", "+", "√", "x", "X"})
_LONGEST_UNIT = 20


@dataclass(frozen=True, slots=True, eq=False)
class Passage:
    """A paragraph, a line or a row of cells. A tab stands between cells."""

    text: str
    tokens: Sequence[Token]
    titles: tuple[str, ...] = ()
    """Those of the enclosing sections, the nearest first."""
    section: int = 0
    """Shared by the passages of one section."""
    headers: tuple[str, ...] = ()
    """What stands over each cell, if it is a row of a table."""
    table: int | None = None
    """Shared by the rows under one header."""


@dataclass(frozen=True, slots=True, eq=False)
class Number:
    """A number that is stated, as opposed to an operand of a formula."""

    passage: Passage
    line: int
    """The index of its passage."""
    index: int
    """The index of its token."""
    cell: int
    value: float
    unit: Unit | None
    """Its own, or else that of its row or its column."""
    label: str = ""
    """Its label, where that does not stand just before it."""

    @property
    def token(self) -> Token:
        return self.passage.tokens[self.index]

    @property
    def header(self) -> str:
        headers = self.passage.headers
        return headers[self.cell] if self.cell < len(headers) else ""


def numbers_in(passages: Sequence[Passage]) -> Iterator[Number]:
    """In `Hf = 0,01 × 800 = 8 m`, only the 8."""
    for line, passage in enumerate(passages):
        tokens, cell, cells = passage.tokens, 0, passage.text.split("\t")
        calculates = "=" in passage.text or "≅" in passage.text or "≈" in passage.text
        for index, token in enumerate(tokens):
            cell += token.kind is Kind.BREAK
            if token.kind is Kind.NUMBER and token.number and not (calculates and _is_an_operand(tokens, index)):
                header = passage.headers[cell] if cell < len(passage.headers) else ""
                unit = token.unit or _unit_beside(cells, min(cell, len(cells) - 1), header, token)
                yield Number(passage, line, index, cell, token.number.value, unit)


def _is_an_operand(tokens: Sequence[Token], index: int) -> bool:
    before, after = index - 1, index + 1
    while before > 0 and tokens[before].kind is Kind.OPEN:
        before -= 1
    while after < len(tokens) - 1 and tokens[after].kind is Kind.CLOSE:
        after += 1
    left, right = [each.text for each in tokens[max(before - 1, 0) : before + 1]], tokens[after : after + 2]
    if left[-1:] == ["+"] and left[:1] in (["="], [":"], ["\t"]):
        left = []  # a sign, as in `= +2,5 m`
    is_subtracted = left[-1:] == ["-"] and tokens[before - 1].kind in (Kind.NUMBER, Kind.CLOSE)
    is_reduced = len(right) == 2 and right[0].text == "-" and right[1].kind in (Kind.NUMBER, Kind.OPEN)
    is_raised = bool(right) and right[0].text in ("²", "³")
    has_a_sign = not _SIGNS.isdisjoint((*left[-1:], *(each.text for each in right[:1] if len(right) == 2)))
    return has_a_sign or is_subtracted or is_reduced or is_raised


def _unit_beside(cells: Sequence[str], cell: int, header: str, token: Token) -> Unit | None:
    """For a bare number that ends its cell: the unit in the next cell, in its label, in its header or in its row."""
    if not cells[cell].rstrip(" .;").endswith(token.text):
        return None
    following = cells[cell + 1] if cell + 1 < len(cells) else ""
    is_alone = len(cells[cell].strip()) <= len(token.text) + 1
    label = cells[max(cell - 1, 0)] if is_alone else cells[cell].rpartition(token.text)[0].rstrip(" .:=")
    found = _as_a_unit(following) or _in_brackets(label) or _in_brackets(header)
    if found or not is_alone:
        return found
    others = sorted((*cells[cell + 1 : cell + 8], *reversed(cells[max(cell - 8, 0) : cell])), key=_may_be_a_symbol)
    return next(filter(None, map(_as_a_unit, others)), None) or _in_brackets(cells[0]) or _as_a_unit(header)


def _may_be_a_symbol(text: str) -> bool:
    return len(text) == 1 and text not in "m%"


def _as_a_unit(text: str) -> Unit | None:
    return read_unit(text) if 0 < len(text) < _LONGEST_UNIT and not text[0].isdigit() else None


def _in_brackets(label: str) -> Unit | None:
    """`Vazão (L/s)`, `Vazão [L/s]` and `Vazão, em L/s`."""
    if label.endswith((")", "]")):
        return _as_a_unit(label[max(label.rfind("("), label.rfind("[")) + 1 : -1].removeprefix("em "))
    last = label.rpartition(" ")[2]
    return _as_a_unit(last) if " " in label and ("/" in last or not last.isalpha() or last in ("m", "mm")) else None
