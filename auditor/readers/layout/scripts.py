"""Exponents and subscripts: smaller pieces that follow a base, off its baseline."""

from bisect import bisect_left

from auditor.readers import linear
from auditor.readers.layout.piece import LEFT, RIGHT, SIZE, Built, Piece, phrase, rewritten

SMALLER = 0.9


def attach_scripts(levels: list[list[Piece]]) -> list[list[Piece]]:
    """`levels` are the pieces on each baseline, top to bottom. Scripts leave theirs and join their bases."""
    attached = _attached(levels, "")
    # In running text an exponent starts only where the subscript ends.
    return attached if attached is levels else _attached(attached, "script")


def _attached(levels: list[list[Piece]], only: Built) -> list[list[Piece]]:
    """With `only`, no other kind of piece is a base."""
    if len(levels) < 2:
        return levels
    baselines = [level[0].baseline for level in levels]
    scripts: dict[Piece, list[Piece]] = {}
    for index, level in enumerate(levels):
        reach = 3 * max(map(SIZE, level))
        near = range(
            bisect_left(baselines, baselines[index] - reach / 3), bisect_left(baselines, baselines[index] + reach)
        )
        _find_bases(level, [levels[other] for other in near if other != index], only, scripts)
    if not scripts:
        return levels
    taken = {piece for group in scripts.values() for piece in group}
    kept = ([_written(piece, scripts) for piece in level if piece not in taken] for level in levels)
    return [level for level in kept if level]


def _find_bases(
    level: list[Piece], neighbours: list[list[Piece]], only: Built, scripts: dict[Piece, list[Piece]]
) -> None:
    smallest = min(map(SIZE, level))
    larger = [
        piece
        for other in neighbours
        for piece in other
        if piece.size * SMALLER > smallest and (not only or piece.built == only)
    ]
    if not larger:
        return
    larger.sort(key=RIGHT)
    rights = [piece.right for piece in larger]
    base = before = None
    for piece in level:
        close = larger[bisect_left(rights, piece.left - piece.size) : bisect_left(rights, piece.left + piece.size)]
        bases = [candidate for candidate in close if _is_script(piece, candidate)]
        if bases:
            base = min(
                bases, key=lambda candidate: (candidate.size > 2 * piece.size, abs(piece.left - candidate.right))
            )
        elif before is None or not _carries_on(before, piece, neighbours):
            base = None
        if base is not None:
            scripts.setdefault(base, []).append(piece)
        before = piece


def _is_script(piece: Piece, base: Piece) -> bool:
    if piece.size > SMALLER * base.size or piece.size < 0.35 * base.size or piece.left < base.centre:
        return False
    if piece.left - base.right > 0.45 * base.size:
        return False
    drop = piece.baseline - base.baseline
    if drop > 0:
        return drop < 0.5 * base.size and piece.left - base.right < 0.25 * base.size
    return (
        drop < -0.17 * base.size and piece.baseline > min(base.top, base.baseline - 0.7 * base.size) - 0.05 * base.size
    )


def _carries_on(before: Piece, piece: Piece, neighbours: list[list[Piece]]) -> bool:
    """Whether the piece is more of the same script, perhaps past a script of that script."""
    if abs(piece.size - before.size) > 0.15 * before.size:
        return False
    end = before.right
    for other in sorted((one for level in neighbours for one in level if one.size < SMALLER * before.size), key=LEFT):
        if before.centre < other.left < min(end + 0.3 * before.size, piece.left):
            end = max(end, other.right)
    return piece.left - end < 0.5 * piece.size


def _written(base: Piece, scripts: dict[Piece, list[Piece]]) -> Piece:
    own = sorted(scripts.get(base, ()), key=LEFT)
    if not own:
        return base
    pieces, parts = [base], [linear.Part(base.text, "stack" if base.built == "stack" else "text")]
    roles: tuple[linear.Role, ...] = ("sub", "sup")
    for role in roles:
        if side := [_written(one, scripts) for one in own if (one.baseline > base.baseline) == (role == "sub")]:
            pieces.append(phrase(side))
            text = pieces[-1].text
            parts.append(linear.Part(text, role if any(map(str.isalnum, text)) else "text"))
    whole = rewritten(linear.join(parts), pieces, "script")
    whole.bold = base.bold
    return whole
