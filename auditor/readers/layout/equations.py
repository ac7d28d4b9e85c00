"""Fractions and roots, from the inside out, each into one piece."""

import re

from auditor.readers.layout.board import Board
from auditor.readers.layout.brackets import join_bracket_parts
from auditor.readers.layout.fractions import build_fraction
from auditor.readers.layout.piece import AXIS, Piece
from auditor.readers.layout.roots import SIGNS, build_root, sign_of
from auditor.readers.layout.rules import Rule

TYPED_BAR = re.compile(r"[-_—–─⎯]{3,}")
SHORTEST_BAR = 2.0
MOST_BARS = 1500
"""More than any page of equations and tables has: the rest are hatching."""


def build_equations(
    pieces: list[Piece], horizontal: list[Rule], vertical: list[Rule], noisy: bool
) -> tuple[list[Piece], list[Rule]]:
    """The pieces, and the horizontal rules that were no part of an equation."""
    typed = {_typed_bar(piece) for piece in pieces if TYPED_BAR.fullmatch(piece.text)}
    if not horizontal and not typed:
        return pieces, horizontal
    board = Board(join_bracket_parts(pieces), [*horizontal, *typed], vertical, noisy)
    signs = [piece for piece in pieces if piece.text in SIGNS]
    bars = [(rule, sign_of(rule, signs)) for rule in board.horizontal if rule.length > SHORTEST_BAR]
    # Whatever holds another is wider than it, counting the radical sign.
    bars.sort(key=lambda pair: pair[0].end - (pair[1].centre if pair[1] else pair[0].start))
    for bar, sign in bars[-MOST_BARS:]:
        if sign:
            build_root(board, bar, sign)
        else:
            build_fraction(board, bar)
    used = typed.difference(board.horizontal)
    if used:
        board.pieces = [one for one in board.pieces if not (TYPED_BAR.fullmatch(one.text) and _typed_bar(one) in used)]
    return board.pieces, [rule for rule in board.horizontal if rule not in typed]


def _typed_bar(piece: Piece) -> Rule:
    drop = 0.12 if piece.text[0] == "_" else -AXIS
    return Rule(piece.baseline + drop * piece.size, piece.left, piece.right)
