"""Brackets stretched round a fraction, which have a size and a baseline of their own."""

from bisect import bisect_right
from dataclasses import replace

from auditor.model.place import Box
from auditor.readers.layout.piece import AXIS, BASELINE, Piece

OPENING = frozenset("([{")
BRACKETS = frozenset("([{)]}|")
PARTS = {part: whole for whole, parts in {"(": "⎛⎜⎝", ")": "⎞⎟⎠", "[": "⎡⎢⎣", "]": "⎤⎥⎦"}.items() for part in parts}


def join_bracket_parts(pieces: list[Piece]) -> list[Piece]:
    """A tall bracket drawn as a top, a middle and a bottom becomes one piece."""
    wholes: list[Piece] = []
    for part in sorted((piece for piece in pieces if piece.text in PARTS), key=lambda piece: piece.top):
        whole = next((whole for whole in reversed(wholes) if _continues(whole, part)), None)
        if whole is None:
            whole = replace(part, text=PARTS[part.text])
            wholes.append(whole)
        whole.bottom = max(whole.bottom, part.bottom)
        whole.spans = [(0, 1, Box(whole.left, whole.top, whole.right, whole.bottom))]
    return [piece for piece in pieces if piece.text not in PARTS] + wholes if wholes else pieces


def seat_brackets(pieces: list[Piece]) -> list[Piece]:
    """Each tall bracket takes the baseline and size of what it holds."""
    brackets = [piece for piece in pieces if piece.text in BRACKETS]
    if not brackets:
        return pieces
    others = sorted((piece for piece in pieces if piece.text not in BRACKETS), key=BASELINE)
    return others + [
        _seat(
            one,
            others[bisect_right(others, one.top, key=BASELINE) : bisect_right(others, one.bottom + 1, key=BASELINE)],
        )
        for one in brackets
    ]


def _continues(whole: Piece, part: Piece) -> bool:
    touching = abs(whole.left - part.left) < 0.2 * part.size and part.top - whole.bottom < 0.2 * part.size
    return touching and whole.text == PARTS[part.text]


def _seat(bracket: Piece, level: list[Piece]) -> Piece:
    reach = 2 * (bracket.bottom - bracket.top)
    left, right = (bracket.left, bracket.right + reach)
    if bracket.text not in OPENING:
        left, right = bracket.left - reach, bracket.right
    held = [piece for piece in level if piece.right > left and piece.left < right]
    if not held:
        return bracket
    largest = max(piece.size for piece in held)
    lead = min(
        (piece for piece in held if piece.size > 0.85 * largest),
        key=lambda piece: abs(piece.baseline - AXIS * piece.size - bracket.middle),
    )
    if bracket.bottom - bracket.top < 0.8 * lead.size:
        return bracket
    return replace(bracket, baseline=lead.baseline, size=lead.size)
