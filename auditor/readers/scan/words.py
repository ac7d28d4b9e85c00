"""From lines of ink to words, each with its place and its level."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from auditor.readers.scan import shapes
from auditor.readers.scan.alignment import Glyph
from auditor.readers.scan.likeness import by_likeness
from auditor.readers.scan.lines import Line
from auditor.readers.scan.pieces import Level, Piece, pieces_of
from auditor.readers.scan.raster import Blot, Grey
from auditor.readers.scan.recognition import SURE, Engine
from auditor.readers.scan.spelling import UNREAD, respelt
from auditor.readers.scan.strips import Batch, read_pieces
from auditor.readers.scan.tidy import tidied

SPACE = 0.3
"""In cap heights: a wider gap between two characters is a space."""
SPLIT_AT_MARK = re.compile(r"^\d(?:, [\dO]|\. \d{3}(?!\d))")
LENGTH_UNIT = re.compile(r"(?:^|[\d/.(\[]|[³g].)[cdkm]?m$")


@dataclass(frozen=True, slots=True)
class Token:
    text: str
    blots: list[Blot]
    piece: Piece
    confidence: float
    spaced: bool = True
    """A space stands before it."""

    @property
    def left(self) -> int:
        return min(blot.left for blot in self.blots)

    @property
    def right(self) -> int:
        return max(blot.right for blot in self.blots)


def read_lines(lines: Sequence[Line], grey: Grey, engine: Engine, sizes: Sequence[int]) -> list[list[Token]]:
    """The words of each line, read at the first size. What is unsure there is tried at the next, and the best kept."""
    cut = [pieces_of(line) for line in lines]
    best: dict[Piece, list[Glyph]] = {}
    pending = _for_the_engine(cut)
    for size in sizes:
        fresh = {piece: respelt(glyphs) for piece, glyphs in read_pieces([Batch(pending, grey, size)], engine).items()}
        best |= {piece: max(best.get(piece, glyphs), glyphs, key=_merit) for piece, glyphs in fresh.items()}
        best = _likened(best)
        unsure = [piece for piece in pending if _merit(best[piece]) < SURE and len(piece.blots) < 25]
        if not unsure or len(unsure) > max(0.7 * len(pending), 20):
            break
        pending = unsure
    return _words(cut, best)


def read_together(views: Sequence[tuple[Sequence[Line], Grey, int]], engine: Engine) -> list[list[list[Token]]]:
    """The words of each view's lines, at its size and with no help from the other views, in one call of the engine."""
    cuts = [[pieces_of(line) for line in lines] for lines, _, _ in views]
    batches = [Batch(_for_the_engine(cut), grey, size) for cut, (_, grey, size) in zip(cuts, views, strict=True)]
    read = read_pieces(batches, engine)
    return [_words(cut, _likened({piece: respelt(read[piece]) for piece in _for_the_engine(cut)})) for cut in cuts]


def _for_the_engine(cut: list[list[Piece]]) -> list[Piece]:
    return [piece for pieces in cut for piece in pieces if not piece.sign]


def _likened(read: Mapping[Piece, list[Glyph]]) -> dict[Piece, list[Glyph]]:
    return dict(zip(read, by_likeness(list(read.values())), strict=True))


def _words(cut: list[list[Piece]], read: Mapping[Piece, list[Glyph]]) -> list[list[Token]]:
    lines = [[token for piece in pieces for token in _tokens(read.get(piece, []), piece)] for pieces in cut]
    typewritten = sum(_has_wide_comma(token) for tokens in lines for token in tokens) >= 3
    return _tidied([_joined(tokens, typewritten) for tokens in lines])


def _has_wide_comma(token: Token) -> bool:
    """Whether a decimal comma takes as much room as a digit, as in a typewriter face."""
    found = re.search(r"\d,\d", token.text)
    if not found or len(token.blots) != len(token.text):
        return False
    return token.blots[found.start() + 2].x - token.blots[found.start()].x > 1.55 * token.piece.cap


def _merit(glyphs: list[Glyph]) -> float:
    return min((glyph.confidence - (glyph.text == UNREAD) for glyph in glyphs), default=SURE)


def _tokens(glyphs: list[Glyph], piece: Piece) -> list[Token]:
    if piece.sign:
        return [Token(piece.sign, piece.blots, piece, 1.0)]
    tokens: list[Token] = []
    usual = _usual_gap(piece.line)
    for glyph in glyphs:
        if tokens and not _is_space(tokens[-1], glyph, usual):
            last = tokens.pop()
            confidence = min(last.confidence, glyph.confidence)
            tokens.append(Token(last.text + glyph.text, last.blots + glyph.blots, glyph.piece, confidence))
        else:
            tokens.append(Token(glyph.text, glyph.blots, glyph.piece, glyph.confidence))
    return tokens


def _is_space(last: Token, glyph: Glyph, usual: float) -> bool:
    """The ink has the last word on spaces. A narrow 1 leaves room beside it, and so does all typewriting."""
    pair, cap = last.text[-1] + glyph.text[0], glyph.piece.cap
    ends = zip(pair, (last.blots[-1], glyph.blots[0]), strict=True)
    beside_ones = sum(min(max(0.64 - blot.width / cap, 0) / 2, 0.15) for character, blot in ends if character == "1")
    gap = (glyph.blots[0].left - last.right) / cap
    if re.fullmatch(r"\d\.|\.\d", pair):
        return gap - beside_ones > max(0.26, 2.8 * usual)
    within_number = re.fullmatch(r"\d[\d,]|,\d", pair)
    if glyph.starts_word and not within_number:
        return gap > 0.12
    room = 0.08 * sum(one in ".,:;" for one in pair) + (0 if glyph.starts_word else 0.12 if within_number else 0.06)
    return gap - beside_ones > max(SPACE, 2.3 * usual) + room


def _usual_gap(line: Line) -> float:
    gaps = sorted(blot.left - before.right for before, blot in pairwise(line.blots))
    return min(gaps[len(gaps) // 3] / line.cap, 0.25) if len(gaps) > 2 else 0.1


def _joined(tokens: list[Token], typewritten: bool) -> list[Token]:
    """Marks the spaces between pieces, and makes one word of m³/h."""
    words: list[Token] = []
    for token in _with_commas(tokens):
        if not words:
            words.append(token)
            continue
        last = words[-1]
        gap = (token.left - last.right) / token.piece.line.cap
        spaced = last.piece is token.piece or gap > max(SPACE, 2.3 * _usual_gap(token.piece.line))
        spaced = spaced and not _goes_on_after_mark(last, token, typewritten)
        text = _as_unit_power(token, last) or token.text
        in_line = last.piece.level is token.piece.level or text != token.text
        is_sign = (last.piece.sign or token.piece.sign or "°") != "°"
        if in_line and not is_sign and (not spaced or text != token.text):
            confidence = last.confidence if text != token.text else min(last.confidence, token.confidence)
            words[-1] = replace(last, text=last.text + text, blots=last.blots + token.blots, confidence=confidence)
        else:
            words.append(replace(token, spaced=spaced))
    return words


def _goes_on_after_mark(last: Token, token: Token, typewritten: bool) -> bool:
    """A typewriter's comma or stop stands midway between two digits. Before a space it is nearer the first."""
    if len(last.blots) < 2 or not SPLIT_AT_MARK.search(f"{last.text[-2:]} {token.text}"):
        return False
    cap, (digit, mark), following = token.piece.line.cap, last.blots[-2:], token.blots[0]
    # Digits may have run together.
    start, end = max(digit.x, digit.right - 0.36 * cap), min(following.x, following.left + 0.36 * cap)
    return 1.55 * cap < end - start < 2.1 * cap and mark.x - start > (0.385 if typewritten else 0.44) * (end - start)


def _with_commas(tokens: list[Token]) -> Iterator[Token]:
    """A typewriter's comma is as large as an index, but a number has no index."""
    before = ""
    for token in tokens:
        lone = token.piece.level is Level.LOWERED and len(token.piece.blots) == 1
        if lone and (token.text in ",;" or re.fullmatch(r"[\d.,]*\d", before)):
            token = replace(token, text=",", piece=replace(token.piece, level=Level.MAIN))
        before = token.text
        yield token


def _as_unit_power(token: Token, base: Token) -> str | None:
    lone = token.piece.level is Level.RAISED and len(token.piece.blots) == 1 and base.piece.level is Level.MAIN
    return shapes.square_or_cube(token.blots[0]) if lone and LENGTH_UNIT.search(base.text) else None


def _tidied(lines: list[list[Token]]) -> list[list[Token]]:
    # What an equation defines is no number: "4H =" is ΔH, there and on the rest of the page.
    defined = {tokens[0].text for tokens in lines if [token.text for token in tokens[1:2]] == ["="]}
    deltas = {word: f"Δ{word[1:]}" for word in defined if re.fullmatch(r"4[^\W\d]\w{0,3}", word)}
    before = ""
    for tokens in lines:
        for index, token in enumerate(tokens):
            before = deltas.get(token.text) or tidied(token.text, before) or token.text
            tokens[index] = replace(token, text=before)
    return lines
