"""Cuts a line into what it is made of: text, symbols, formulas, values and units."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Literal

from auditor.notation.expression import build
from auditor.notation.numbers import Printed, stored_number
from auditor.notation.terms import Run, longest_run, looks_like_symbol
from auditor.notation.tokens import Kind, Token
from auditor.notation.tree import symbols
from auditor.notation.units import Unit, read_unit
from auditor.parse import shapes
from auditor.parse.ledger import Formula, Value
from auditor.parse.lines import Line

Joint = Literal["", "=", "≈", "<", ">", ":", "\t", ";", " "]
"""What stands before a piece: the start of the line, a relation, a colon, a new cell, a new clause, or nothing."""

_JOINTS: dict[str, Joint] = {"=": "=", "≅": "≈", "≈": "≈", "≃": "≈", ":": ":", "\t": "\t", ";": ";"}
_JOINTS |= {"<": "<", "≤": "<", "<=": "<", ">": ">", "≥": ">", ">=": ">"}
_JOINTS |= {"→": ";", "⇒": ";", "∴": ";", "=>": ";", "==>": ";", "->": ";"}
RELATIONS = ("=", "≈", "<", ">")
_STRENGTH = (*RELATIONS, ";", "\t", ":")
_EQUATION_NUMBER = re.compile(r"\(\s*(?:\d{1,2}(?:\.\d{1,2})?|[IVX]{1,4})\s*\)")
_MINUS = re.compile(r"(?:[^\W\d] |\()[-−]$")
_LONGEST_LEFT_SIDE = 60


class Role(Enum):
    TEXT = auto()
    TAG = auto()
    """A lone symbol or unit; `m` and `L` can be either."""
    FORMULA = auto()
    VALUE = auto()


@dataclass(frozen=True, slots=True)
class Piece:
    role: Role
    joint: Joint
    tokens: tuple[Token, ...]
    text: str
    value: Value | None = None
    formula: Formula | None = None
    unit: Unit | None = None


def pieces_of(line: Line, tokens: list[Token]) -> list[Piece]:
    segments = list(_segments(_with_columns_apart(tokens)))
    joints: list[Joint] = [*(joint for joint, _ in segments[1:]), ""]
    valued = [
        index
        for index, (joint, part) in enumerate(segments)
        if joint == "\t" and len(part) == 1 and part[0].kind is Kind.NUMBER
    ]
    cutter = _Cutter(line, segments[valued[-1]][1][0].start if valued else 0)
    return [
        piece
        for (joint, tokens), after in zip(segments, joints, strict=False)
        for piece in cutter.cut(tokens, joint, after)
    ]


def arithmetic_in(line: Line, tokens: Sequence[Token]) -> Formula | None:
    """What a label spells out, as in `Motor 20 cv x 736 W` or `Altura (desnível + perdas)`."""
    opening = next((index for index, token in enumerate(tokens) if token.kind is Kind.OPEN), 0)
    inside = [token for token in tokens[opening:] if token.text != "."]
    if (
        opening
        and any(token.text in ("+", "×", "x") for token in inside)
        and (run := longest_run(inside, 0, any_word=True))
        and (whole := build(run.terms))
    ):
        return Formula(whole, line.place(inside[0].start, inside[-1].stop), shaky=True)
    for start, token in enumerate(tokens):
        run = longest_run(tokens, start) if token.kind is Kind.NUMBER else None
        expression = build(run.terms) if run and any(term.value == "×" for term in run.terms) else None
        if run and expression and not symbols(expression):
            return Formula(expression, line.place(token.start, tokens[run.end - 1].stop), rebuilt=True)
    return None


def value_of(line: Line, token: Token, negative: bool = False, approximate: bool = False) -> Value:
    assert token.number is not None
    number: Printed = token.number.negated() if negative or _has_a_minus(line, token) else token.number
    cell, shown = line.span_at(token.start).cell, number
    if cell.value is not None:
        percent = (
            token.unit is not None and token.unit.name == "%" and abs(cell.value * 100 - number.value) <= number.step
        )
        number = stored_number(cell.value * 100 if percent else cell.value, number)
    formula = cell.formula if cell.value is not None else None
    return Value(
        number, token.unit, line.place(token.start, token.end), approximate, formula, shown, (line.row, token.start)
    )


def _has_a_minus(line: Line, token: Token) -> bool:
    """`na cota -4,50 m`. Levels, pressures and bare numbers may be negative; before others it is a dash."""
    may_be_negative = token.unit is None or token.unit.name in ("m", "mca", "kPa")
    return may_be_negative and _MINUS.search(line.text, max(token.start - 3, 0), token.start) is not None


def _with_columns_apart(tokens: list[Token]) -> list[Token]:
    """`Velocidade 1,83 1,03 0,66` has lost the gaps between its cells."""
    start = len(tokens)
    while start and (
        tokens[start - 1].kind is Kind.BREAK or (tokens[start - 1].kind is Kind.NUMBER and not tokens[start - 1].unit)
    ):
        start -= 1
    numbers = [token for token in tokens[start:] if token.kind is Kind.NUMBER]
    if (
        len(numbers) < 2
        or not start
        or tokens[start - 1].kind in (Kind.OPERATOR, Kind.RELATION)
        or tokens[start - 1].text in ("x", ".")
    ):
        return tokens
    if tokens[start].kind is Kind.BREAK or (tokens[start + 1].kind is Kind.BREAK and "," not in tokens[start].text):
        return tokens
    return [*tokens[:start], replace(tokens[start], kind=Kind.BREAK, text="\t"), *tokens[start:]]


def _enclosed_in_a_label(tokens: Sequence[Token]) -> set[int]:
    """The brackets of `Vazão (Q = Qd × 24/T) ... 3,5` do not end the label."""
    enclosed: set[int] = set()
    opened: list[int] = []
    for index, token in enumerate(tokens):
        if token.kind is Kind.OPEN:
            opened.append(index)
        elif token.kind is Kind.BREAK:
            opened.clear()
        elif token.kind is Kind.CLOSE and opened:
            start = opened.pop()
            ends_a_label = [each.text for each in tokens[index + 1 : index + 2]] in (["\t"], [":"], ["="])
            if ends_a_label and start and not any(each.kind is Kind.RELATION for each in tokens[:start]):
                enclosed.update(range(start, index))
    return enclosed


def _segments(tokens: Sequence[Token]) -> Iterator[tuple[Joint, list[Token]]]:
    joint: Joint = ""
    segment: list[Token] = []
    enclosed = _enclosed_in_a_label(tokens)
    for index, token in enumerate((*tokens, None)):
        found = ";" if token is None else None if index in enclosed else _JOINTS.get(token.text)
        if token and token.kind is Kind.MARK and token.text.startswith("..."):
            found = "\t"
        elif token and token.text == "→" and tokens[min(index, 1)].text == "→":
            found = "\t"  # B → pressão barométrica → 10,30 m
        if token and found is None:
            segment.append(token)
        elif segment:
            yield joint, segment
            joint, segment = found or "", []
        elif found:
            joint = min(joint or found, found, key=_STRENGTH.index)


@dataclass(frozen=True, slots=True)
class _Cutter:
    line: Line
    last_value: int
    """Where the last cell that holds just a number starts. Before it, `2 dias de consumo` is a remark."""

    def cut(self, tokens: list[Token], joint: Joint, after: Joint) -> Iterator[Piece]:
        tokens = self._trimmed(tokens, joint)
        if not tokens:
            return
        text = self._text(tokens)
        stated_unit = read_unit(text) if text not in ("–", "-") else None
        if stated_unit or (len(tokens) == 1 and self._is_symbol(tokens[0], joint, after)):
            yield Piece(Role.TAG, joint, tuple(tokens), text, unit=stated_unit)
            return
        opening, used = self._opening(tokens, joint, after)
        yield from opening
        rest, joint = tokens[used:], " " if used else joint
        closing = self._closing(rest, joint) if rest and after in RELATIONS else None
        words = rest[: len(rest) - len(closing.tokens)] if closing else rest
        if any(token.kind in (Kind.WORD, Kind.NUMBER) for token in words):
            yield Piece(Role.TEXT, joint, tuple(words), self._text(words))
            closing = closing and replace(closing, joint=" ")
        if closing:
            yield closing

    def _text(self, tokens: Sequence[Token]) -> str:
        return self.line.text[tokens[0].start : tokens[-1].stop]

    def _trimmed(self, tokens: list[Token], joint: Joint) -> list[Token]:
        is_a_sentence = (
            sum(token.kind is Kind.WORD and len(token.text) > 3 and token.text.islower() for token in tokens) > 2
        )
        while tokens and tokens[-1].text in (".", ",") and not is_a_sentence:
            tokens = tokens[:-1]
        while tokens and joint == "" and (tokens[0].kind is Kind.MARK or tokens[0].text in ("-", "×")):
            tokens = tokens[1:]
        number = tokens and _EQUATION_NUMBER.match(self.line.text, tokens[0].start)
        if number and (len(tokens) == 3 or tokens[1].kind is Kind.WORD) and joint not in ("=", "≈"):
            tokens = tokens[3:]
        return tokens

    @staticmethod
    def _is_symbol(token: Token, joint: Joint, after: Joint) -> bool:
        if token.kind is not Kind.WORD:
            return False
        return (
            looks_like_symbol(token.text)
            or (len(token.text) == 1 and "=" in (joint, after))
            or token.text in ("a", "e")
        )

    def _opening(self, tokens: list[Token], joint: Joint, after: Joint) -> tuple[list[Piece], int]:
        """The formula or the values that the segment starts with, and how many tokens they take."""
        related = joint in RELATIONS
        run = longest_run(tokens, 0, any_word=True)
        piece = self._formula(tokens, run, joint) if run and run.end == len(tokens) else None
        if piece is None and related:
            run = longest_run(tokens, 0)
            piece = self._formula(tokens, run, joint) if run else None
        is_a_share_of = run and [each.text for each in tokens[run.end : run.end + 1]] in (["do"], ["da"], ["de"])
        if piece and (shapes.is_a_value_and_more(tokens) or (is_a_share_of and "/" in piece.text)):  # 1/3 do consumo
            piece = None
        is_a_label = (
            piece is not None
            and not related
            and shapes.reads_as_words(piece.tokens, joint == "" and after not in ("=", "≈"))
        )
        if piece and run and not is_a_label and (related or after in ("=", "≈") or _stands_alone(piece)):
            return [piece], run.end
        values, used = self._values(tokens, joint)
        if (
            joint == "\t"
            and used < len(tokens)
            and tokens[0].start < self.last_value
            and tokens[used].kind is Kind.WORD
        ):
            return [], 0
        ends_well = used == len(tokens) or tokens[used].kind is Kind.OPEN or tokens[used].text in (",", ".")
        if values and shapes.breaks_off(tokens, used) and not tokens[used - 1].unit:
            return [], 0
        if values and (
            related or used == len(tokens) or (joint in (":", "\t") and (ends_well or tokens[used - 1].unit))
        ):
            return values, used
        return [], 0

    def _values(self, tokens: list[Token], joint: Joint) -> tuple[list[Piece], int]:
        negative = tokens[0].text == "-" and len(tokens) > 1
        index = int(negative or (tokens[0].text in ("+", "~", "±") and len(tokens) > 1))
        if tokens[index].kind is not Kind.NUMBER:
            return [], 0
        first, used = (
            shapes.simple_fraction(tokens, index)
            or shapes.with_lost_litres(tokens, index)
            or (tokens[index], index + 1)
        )
        value = value_of(self.line, first, negative, joint == "≈")
        pieces = [Piece(Role.VALUE, joint, (first,), first.text, value)]
        while used < len(tokens):
            lead = tokens[used].text.lower() in ("ou", "(")
            token = tokens[used + 1] if lead and used + 1 < len(tokens) else tokens[used]
            in_a_row = not lead and all(other.kind is Kind.NUMBER for other in tokens[used:])
            converts = token.unit is not None and (first.unit is None or first.unit.dimension == token.unit.dimension)
            if token.kind is not Kind.NUMBER or not (in_a_row or (lead and converts)):
                break
            pieces.append(Piece(Role.VALUE, "=" if lead else "\t", (token,), token.text, value_of(self.line, token)))
            used += 1 + lead
            used += tokens[used - 2].text == "(" and used < len(tokens) and tokens[used].kind is Kind.CLOSE
        return pieces, used

    def _closing(self, tokens: list[Token], joint: Joint) -> Piece | None:
        """The symbol or the formula that stands just before an equals sign."""
        for start in range(max(len(tokens) - _LONGEST_LEFT_SIDE, 0), len(tokens) - 2):
            run = (
                longest_run(tokens, start)
                if tokens[start].kind is not Kind.OPERATOR or tokens[start].text == "√"
                else None
            )
            piece = self._formula(tokens[start:], run, joint, start) if run and run.end == len(tokens) else None
            if (
                piece
                and any(token.kind is Kind.NUMBER for token in piece.tokens)
                and not shapes.is_abbreviated(piece.tokens)
                and _stands_alone(piece, spaced=False)
            ):
                return piece
        last = tokens[-1]
        ends_a_phrase = (
            len(tokens) > 1
            and last.text.isupper()
            and len(last.text) > 2
            and last.text.isalpha()
            and tokens[0].text.isupper()
        )
        if self._is_symbol(last, joint, "=") and not ends_a_phrase and not (len(tokens) > 1 and tokens[-2].text == "/"):
            return Piece(Role.TAG, joint, (last,), last.text)
        return None

    def _formula(self, tokens: list[Token], run: Run, joint: Joint, offset: int = 0) -> Piece | None:
        expression = build(run.terms) if len(run.terms) > 1 else None
        used = tokens[: run.end - offset]
        is_a_product = joint == "=" and 1 < len(tokens) < 5 and all(looks_like_symbol(each.text) for each in tokens)
        is_a_product = is_a_product and any(each.kind is Kind.WORD for each in tokens)
        if (
            expression is None
            or not (is_a_product or shapes.is_formula(expression, used))
            or (shapes.simple_fraction(used, 0) and len(used) == 3 and used[2].unit)
        ):
            return None
        wordy = any(not looks_like_symbol(name) and len(name) > 1 for name in symbols(expression))
        lists_ratings = (
            all(token.unit for token in used[::2])
            and all(
                token.text == "/" and token.stop == after.start
                for token, after in zip(used[1::2], used[2::2], strict=False)
            )
            and len(used) > 2
        )  # 32 A/500 V
        is_a_guess = (is_a_product and not shapes.is_formula(expression, used)) or lists_ratings or run.flattened
        is_cut = "…" in self.line.text or shapes.breaks_off(tokens, len(used))
        at = self.line.place(used[0].start, used[-1].stop)
        formula = Formula(
            expression, at, shaky=wordy or is_a_guess or is_cut, wordy=wordy and not (is_a_guess or is_cut)
        )
        return Piece(Role.FORMULA, joint, tuple(used), self._text(used), formula=formula)


def _stands_alone(piece: Piece, spaced: bool = True) -> bool:
    return piece.formula is not None and shapes.stands_alone(piece.formula, piece.tokens, piece.text, spaced)
