"""Stacked fractions, told from underlined words, table rules, sums and signature lines."""

import re
from dataclasses import dataclass

from auditor.readers import linear
from auditor.readers.layout.board import Board
from auditor.readers.layout.brackets import BRACKETS
from auditor.readers.layout.cells import LEADER, NUMBER, OPERATORS
from auditor.readers.layout.lines import lines_of
from auditor.readers.layout.piece import AXIS, Piece, phrase, rewritten
from auditor.readers.layout.roots import SIGNS, sign_of
from auditor.readers.layout.rules import Rule

REACH = 45.0
"""In points: how far from its bar the middle of a numerator or denominator is looked for."""
HEADINGS = re.compile(r"[^\W\d_]{3,}[^\n=+×*]*\n[^\W\d_]{2,}\.?(?: [^\W\d_]{2,}\.?)+")
"""A heading over the headings of its columns."""
WORDY = re.compile(r"[^\W\d_]{5}")


@dataclass(frozen=True, slots=True)
class Term:
    """A numerator or a denominator."""

    whole: Piece
    parts: list[Piece]


def build_fraction(board: Board, bar: Rule) -> None:
    boxed = board.is_walled(bar.start - 1.5, bar.end + 1.5, bar.at)
    if boxed and not any(piece.text.endswith("=") for piece in board.between(bar.at - 4, bar.at + 4)):
        return
    above = _term(board, bar, upwards=True)
    below = above and _term(board, bar, upwards=False)
    if not above or not below:
        return
    numerator, denominator = above.whole, below.whole
    headings = HEADINGS.fullmatch(f"{numerator.text}\n{denominator.text}")
    ruled = boxed or bool(headings) or _is_one_of_several(board, bar, numerator, denominator)
    anchor = _anchor_on_axis(board, bar, numerator, denominator, ruled)
    if anchor is None and not ruled:
        anchor = _anchor_level_with(board, bar, numerator, denominator)
    if anchor is None and (ruled or not _stands_alone(board, bar, numerator, denominator)):
        return
    fraction = rewritten(linear.fraction(numerator.text, denominator.text).text, [numerator, denominator], "stack")
    fraction.left, fraction.right = min(fraction.left, bar.start), max(fraction.right, bar.end)
    fraction.baseline = bar.at + AXIS * fraction.size
    if anchor is not None:
        fraction.baseline, fraction.size = anchor.baseline, anchor.size
    board.substitute(above.parts + below.parts, fraction, bar)


def _term(board: Board, bar: Rule, upwards: bool) -> Term | None:
    """The line next to the bar, if it is close and keeps within the bar's ends."""
    top, bottom = (bar.at - REACH, bar.at) if upwards else (bar.at, bar.at + REACH)
    centre = (bar.start + bar.end) / 2
    fences = [
        rule.at
        for rule in board.rules_between(top, bottom)
        if rule.start < centre < rule.end and abs(rule.at - bar.at) > 3
    ]
    if fences:
        top, bottom = (fences[-1], bottom) if upwards else (top, fences[0])
    near = [
        one for one in board.between(top, bottom) if bar.start < one.centre < bar.end and not LEADER.fullmatch(one.text)
    ]
    if not near:
        return None
    line = lines_of(near)[-1 if upwards else 0]
    whole = phrase(line)
    gap = bar.at - whole.bottom if upwards else whole.top - bar.at
    slack = (1.0 if board.noisy else 0.6) * whole.size
    if gap > whole.size or whole.left < bar.start - slack or whole.right > bar.end + slack or "=" in whole.text:
        return None
    boxes = {id(box) for _, _, box in whole.spans}
    return Term(whole, [one for one in near if id(one.spans[0][2]) in boxes])


def _is_one_of_several(board: Board, bar: Rule, numerator: Piece, denominator: Piece) -> bool:
    """The cells of a column may each have a line under them, all of one length."""
    top, bottom = numerator.top - 0.7 * numerator.size, denominator.bottom + 0.7 * denominator.size
    slack = 1.5 if board.noisy else 0.5
    radicals = [piece for piece in board.between(top, bottom) if piece.text in SIGNS]
    return any(
        rule != bar and abs(rule.start - bar.start) < slack > abs(rule.end - bar.end) and not sign_of(rule, radicals)
        for rule in board.rules_between(top, bottom)
    )


def _beside(pieces: list[Piece], bar: Rule) -> list[tuple[float, Piece]]:
    """The nearest piece at each end of the bar, the left one first, each with its distance."""
    left = [(bar.start - piece.right, piece) for piece in pieces if piece.centre <= bar.start]
    right = [(piece.left - bar.end, piece) for piece in pieces if piece.centre >= bar.end]
    return [min(side, key=lambda pair: pair[0]) for side in (left, right) if side]


def _facing_sign(piece: Piece, bar: Rule) -> str:
    """The operator that the piece turns to the bar, or ""."""
    sign = piece.text[-1] if piece.left < bar.start else piece.text[0]
    return sign if sign in OPERATORS - {"x"} or piece.text in ("x", "X", ".") else ""


def _anchor_on_axis(board: Board, bar: Rule, numerator: Piece, denominator: Piece, ruled: bool) -> Piece | None:
    """The rest of the equation, on the line through the bar. Only an equals sign will do beside a table's rule."""
    size = max(numerator.size, denominator.size)
    slack = 0.4 if board.noisy else 0.25
    on_axis = [
        piece
        for piece in board.between(bar.at - size, bar.at + size)
        if abs(piece.baseline - AXIS * piece.size - bar.at) < slack * piece.size
        and numerator.baseline + 0.2 * size < piece.baseline < denominator.baseline - 0.2 * size
        and piece.size > 0.8 * size
        and piece.text != "√"
        and not (piece.text in BRACKETS and piece.bottom - piece.top > 1.3 * size)
    ]
    for gap, piece in _beside(on_axis, bar):
        sign = _facing_sign(piece, bar)
        if sign == "=" and gap < (2 if ruled else 6) * size:
            return piece
        # A fraction that is an exponent is smaller than whatever happens to be level with it.
        juxtaposed = gap < size and piece.size < 1.25 * size and _fits(bar, numerator, denominator, 1.5)
        if not ruled and (juxtaposed or (sign and gap < 2 * size)):
            return piece
    return None


def _anchor_level_with(board: Board, bar: Rule, numerator: Piece, denominator: Piece) -> Piece | None:
    """A fraction typed as an underlined numerator, or in two spreadsheet cells, has "Q =" level with one of them."""
    size = denominator.size
    for level, other in ((numerator, denominator), (denominator, numerator)):
        if WORDY.search(other.text) or _has_company(board, bar, other):
            continue
        for gap, piece in _beside(_level_with(board, level), bar)[:1]:
            if piece.left < bar.start and _facing_sign(piece, bar) and gap < 4 * size:
                return piece
    return None


def _level_with(board: Board, term: Piece) -> list[Piece]:
    near = board.between(term.baseline - 2 * term.size, term.baseline + term.size)
    return [piece for piece in near if abs(piece.baseline - term.baseline) < 0.25 * term.size]


def _has_company(board: Board, bar: Rule, term: Piece) -> bool:
    """Whether the term is part of a longer line, not counting the terms of other fractions."""
    bars = board.rules_between(bar.at - 2, bar.at + 2)
    return any(
        piece.left < bar.end + 2 * term.size
        and not any(one.start < piece.centre < one.end for one in bars)
        and not board.is_walled(min(piece.centre, term.centre), max(piece.centre, term.centre), term.middle)
        for piece in _level_with(board, term)
    )


def _fits(bar: Rule, numerator: Piece, denominator: Piece, ems: float) -> bool:
    """An equation editor centres both terms on a bar as long as the longer."""
    size, centre = max(numerator.size, denominator.size), (bar.start + bar.end) / 2
    longer = max(numerator.right - numerator.left, denominator.right - denominator.left)
    return bar.length - longer < ems * size and all(
        abs(term.centre - centre) < 0.4 * ems * size for term in (numerator, denominator)
    )


def _stands_alone(board: Board, bar: Rule, numerator: Piece, denominator: Piece) -> bool:
    """With nothing beside it: inside a radical, brackets, an exponent, another fraction or a table cell."""
    underline = bar.at - numerator.baseline < 0.19 * numerator.size
    wordy = WORDY.search(numerator.text) and WORDY.search(denominator.text)
    return _fits(bar, numerator, denominator, 1) and not (underline or wordy or _ends_a_sum(board, bar, numerator))


def _ends_a_sum(board: Board, bar: Rule, last: Piece) -> bool:
    top = last.top - 1.2 * last.size
    if not NUMBER.fullmatch(last.text) or any(
        rule.start < last.centre < rule.end for rule in board.rules_between(top, last.middle)
    ):
        return False
    return any(NUMBER.fullmatch(one.text) and abs(one.right - last.right) < 1 for one in board.between(top, last.top))
