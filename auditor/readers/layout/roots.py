"""A radical sign, its bar and what lies under it, as √(x) or (x)^(1/n)."""

from auditor.readers import linear
from auditor.readers.layout.board import Board
from auditor.readers.layout.lines import lines_of
from auditor.readers.layout.piece import Piece, phrase, rewritten, stack
from auditor.readers.layout.rules import Rule

SIGNS = {"√": "", "∛": "3", "∜": "4"}


def sign_of(bar: Rule, signs: list[Piece]) -> Piece | None:
    """The radical sign whose top the bar starts from."""
    for sign in signs:
        slack = max(2.5, 0.15 * (sign.bottom - sign.top))
        if abs(bar.at - sign.top) < slack and sign.centre < bar.start < sign.right + slack:
            return sign
    return None


def build_root(board: Board, bar: Rule, sign: Piece) -> None:
    beside = board.between(bar.at - 6, sign.bottom)
    under = [one for one in beside if one is not sign and bar.start < one.centre < bar.end and one.middle > bar.at]
    if not under or sign not in beside:
        return
    radicand = stack([phrase(line) for line in lines_of(under)])
    index = sorted((one for one in beside if _is_index(one, sign, radicand)), key=lambda one: one.left)
    written = linear.root(radicand.text, phrase(index).text if index else SIGNS[sign.text])
    root = rewritten(written.text, [radicand, *index], "stack" if written.role == "stack" else "root")
    root.left, root.right, root.top = min(root.left, sign.left), max(root.right, bar.end), min(root.top, bar.at)
    board.substitute([sign, *under, *index], root, bar)


def _is_index(piece: Piece, sign: Piece, radicand: Piece) -> bool:
    in_the_crook = sign.left + 0.5 < piece.right and piece.centre < sign.right and piece.baseline < radicand.baseline
    return piece is not sign and in_the_crook and piece.size < 0.85 * radicand.size and len(piece.text) <= 5
