"""Ranges of validity, such as `0,6 a 3,0 m/s` and `50 mm ≤ D ≤ 3500 mm`: neither figures nor subtractions."""

from collections.abc import Sequence

from auditor.notation.tokens import Kind, Token

_UNDER = ("<", "≤", "<=")
_LINKS = ("a", "à", "até", "~", "-", "e")
_OPENINGS = (":", "=", "\t")


def without_ranges(tokens: Sequence[Token]) -> list[Token]:
    """The tokens, with each range that stands for a value made into one code. Sentences mark their own ranges."""
    kept: list[Token] = []
    index = 0
    while index < len(tokens):
        length = _range_at(tokens, index) if tokens[index].kind is Kind.NUMBER else 0
        if length:
            first, last = tokens[index], tokens[index + length - 1]
            kept.append(Token(Kind.CODE, "range", first.start, last.stop, stop=last.stop))
        else:
            kept.append(tokens[index])
        index += length or 1
    return kept


def _range_at(tokens: Sequence[Token], index: int) -> int:
    """How many tokens the range that starts with this number takes, or 0."""
    low, *rest = tokens[index : index + 6]
    kinds, texts = [token.kind for token in rest], [token.text.lower() for token in rest]
    if kinds[1:4] == [Kind.WORD, Kind.RELATION, Kind.NUMBER] and texts[0] in _UNDER and texts[2] in _UNDER:
        return 5 if _ascends(low, rest[3]) else 0
    before = [token.text.lower() for token in tokens[max(index - 2, 0) : index]]
    if before[-1:] in (["de"], ["entre"]):
        before.pop()
    if kinds[1:2] != [Kind.NUMBER] or texts[0] not in _LINKS or not before or not _ascends(low, rest[1]):
        return 0
    opens = before[-1] in _OPENINGS or before[-1].startswith("...")
    closes = texts[2:3] in ([], [";"], ["."], ["("]) or (texts[2] == "\t" and texts[0] != "-")
    is_two_values = texts[0] == "e" and tokens[index - 1].text.lower() != "entre"
    is_a_step = texts[0] == "-" and before[-1] == "=" and not (low.number and low.number.looks_chosen)
    return 3 if opens and closes and not (is_two_values or is_a_step) else 0


def _ascends(low: Token, high: Token) -> bool:
    return bool(low.number and high.number and low.number.value < high.number.value and low.unit in (None, high.unit))
