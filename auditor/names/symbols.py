"""The symbol that a number stands under, and what the document says that symbol means."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence

from auditor.catalogue.words import symbol_key
from auditor.names.passages import Passage
from auditor.notation.terms import looks_like_symbol
from auditor.notation.tokens import Kind, Token


class Legends:
    def __init__(self, passages: Sequence[Passage]) -> None:
        self._found: dict[str, list[tuple[int, str]]] = defaultdict(list)
        for line, passage in enumerate(passages):
            for symbol, meaning in _legends_in(passage):
                self._found[symbol_key(symbol)].append((line, meaning))

    def of(self, symbol: str, line: int) -> str:
        """The words that explain the symbol in the nearest other passage."""
        legends = self._found.get(symbol_key(symbol), ()) if symbol else ()
        at = bisect_left(legends, (line, ""))
        near = [each for each in legends[max(at - 1, 0) : at + 2] if each[0] != line]
        return min(near, key=lambda each: abs(each[0] - line))[1] if near else ""


def _is_a_symbol(token: Token) -> bool:
    return token.kind is Kind.WORD and looks_like_symbol(token.text)


def symbol_among(nearest_first: Sequence[Token]) -> str:
    """The last word before a number, units aside, if it looks like a symbol."""
    words = [token for token in nearest_first if token.kind is Kind.WORD]
    symbols = [token.text for token in words[:3] if _is_a_symbol(token) or (len(token.text) == 1 and len(words) == 1)]
    return next((each for each in symbols if each not in ("m", "s", "mm", "h", "mca")), symbols[0] if symbols else "")


def symbol_in_header(header: str) -> str:
    first = header.partition(" ")[0]
    return first if first and looks_like_symbol(first) else ""


def _legends_in(passage: Passage) -> list[tuple[str, str]]:
    """`Qa – vazão de adução`, `Qa é a vazão` and `vazão de adução (Qa)`."""
    tokens, found = passage.tokens, list[tuple[str, str]]()
    for at, token in enumerate(tokens[:-1]):
        if not _is_a_symbol(token):
            continue
        link = tokens[at + 1].text
        if link in ("=", ":", "-", "é", "\t", "→") and _is_in_words(said := _run(tokens[at + 2 : at + 9])):
            found.append((token.text, " ".join(said)))
        elif at and ((link == ")" and tokens[at - 1].text == "(") or link in ("=", "\t")):
            end = at - (tokens[at - 1].kind is not Kind.WORD)
            if _is_in_words(said := _run(tokens[max(end - 6, 0) : end][::-1])[::-1]):
                found.append((token.text, " ".join(said)))
    return found


def _run(tokens: Sequence[Token]) -> list[str]:
    end = next((at for at, token in enumerate(tokens) if token.kind is not Kind.WORD), len(tokens))
    return [token.text for token in tokens[:end]]


def _is_in_words(words: Sequence[str]) -> bool:
    return any(len(word) > 4 and not looks_like_symbol(word) for word in words)
