"""Figures inside sentences, each with the words that say what it is."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import dropwhile

from auditor.catalogue import Catalogue
from auditor.catalogue.words import fold
from auditor.notation.numbers import Printed
from auditor.notation.terms import looks_like_symbol
from auditor.notation.tokens import Kind, Token
from auditor.notation.units import match_unit
from auditor.parse.ledger import Value
from auditor.parse.lines import Line
from auditor.parse.pieces import value_of

_LONGEST_LABEL = 16
_LONGEST_OPENING = 80
_SPELT = {
    "dois": 2, "duas": 2, "tres": 3, "quatro": 4, "cinco": 5, "seis": 6, "sete": 7, "oito": 8, "nove": 9, "dez": 10,
    "onze": 11, "doze": 12, "treze": 13, "catorze": 14, "quatorze": 14, "quinze": 15, "dezesseis": 16, "dezessete": 17,
    "dezoito": 18, "dezenove": 19, "vinte": 20, "trinta": 30,
}  # fmt: skip
_SAME_FIGURE = frozenset({
    "ou", "seja", "isto", "e", "equivalente", "equivalentes", "equivale", "equivalem", "corresponde", "correspondem",
    "correspondente", "correspondentes", "a", "ao", "aos", "que", "o", "os", "da", "dao", "vale", "valem", "sao",
    "cerca", "de", "(", ",", "-", "mesmo",
})  # fmt: skip
_ENDS_A_PHRASE = frozenset({
    ",", ".", "(", ")", "e", "com", "que", "ou", "sendo", "resulta", "tem", "é", "são", "será", "serão", "dá", "dão",
    "até", "durante", "pois", "mas",
})  # fmt: skip
_OPENS_A_LEGEND = frozenset({"em", "que", "onde", "sendo", "e", "na", "qual", ":"})
_YEARLY = re.compile(r"%.*a")
_RANGE = frozenset({"a", "e", "-", "até", "x", "×", "/", "+"})


@dataclass(frozen=True, slots=True)
class Mention:
    row: int
    values: tuple[Value, ...]
    before: str
    """The words since the last figure, or since the start of the sentence."""
    after: str
    """Its complement: `de diâmetro interno`, `por dia`, `filtros`."""
    opening: str
    """The sentence up to the figure."""
    symbol: str
    in_passing: bool
    is_a_condition: bool
    """`para uma velocidade de 1 m/s`: what a result depends on, and not a result."""
    is_bound: bool
    is_a_side: bool
    """One of the measures of `2,0 m × 3,0 m`."""
    aside: bool
    """It stands inside the label of another figure."""


def is_prose(tokens: Sequence[Token]) -> bool:
    words = sum(token.kind is Kind.WORD for token in tokens)
    numbers = sum(token.kind is Kind.NUMBER and token.unit is not None for token in tokens)
    ends_a_sentence = any(_ends_sentence(tokens, index) for index in range(len(tokens) - 1))
    is_a_sentence = words > 4 and tokens[-1].text == "." and (numbers > 0 or words > 8)
    return (
        is_a_sentence
        or words > _LONGEST_LABEL
        or numbers > 2
        or (words > 6 and ends_a_sentence)
        or tokens[0].text in (",", ".")
    )


def last_clause(tokens: Sequence[Token]) -> Sequence[Token]:
    """The words after the last figure or full stop: the label of whatever comes next."""
    start = len(tokens)
    while start and not _ends_sentence(tokens, start - 1) and not _is_figure(tokens[start - 1]):
        start -= 1
    commas = [index + 1 for index in range(start, len(tokens) - 1) if tokens[index].text == ","]
    if start and commas:
        start = commas[-1]
    return tokens[max(start, len(tokens) - _LONGEST_LABEL) :]


def with_spelt_numbers(line: Line, tokens: Sequence[Token]) -> list[Token]:
    """The tokens, with `vinte anos` as a number and its unit."""
    return [_as_number(line, tokens, at) if fold(token.text) in _SPELT else token for at, token in enumerate(tokens)]


def mentions(line: Line, tokens: Sequence[Token], catalogue: Catalogue, aside: bool) -> Iterator[Mention]:
    tokens = with_spelt_numbers(line, tokens)
    sentence = since = index = 0
    while index < len(tokens):
        if _ends_sentence(tokens, index):
            sentence = since = index + 1
        if tokens[index].kind is not Kind.NUMBER:
            index += 1
            continue
        same, end = _same_figure(tokens, index)
        is_defined = index == sentence and [token.text for token in tokens[end : end + 1]] == ["é"]  # 0,2 mm é a ...
        complement = _complement(tokens, end + is_defined, tokens[index])
        before = _words(line, tokens[since:index])
        if before in ("de", "com") and since and (counted := tokens[since - 1]).unit and counted.unit.name == "dom":
            before = f"{line.text[counted.end : counted.stop].strip()} {before}"  # 140 famílias de 5 pessoas
        lead = fold(tokens[index - 1].text) if index else ""
        near = _words(line, tokens[max(since, index - 4) : index])
        approximate = catalogue.words.mentions(near, catalogue.phrases["approximately"])
        yield Mention(
            row=line.span_at(tokens[index].start).row,
            values=tuple(value_of(line, token, approximate=approximate) for token in same),
            before=before,
            after=_words(line, tokens[end:complement])
            or ("anual" if _YEARLY.search(line.text, same[0].end, same[0].stop) else ""),
            opening=_words(line, tokens[max(sentence, index - _LONGEST_OPENING) : index]),
            symbol=_symbol_before(tokens, index)
            or (_symbol_explained(tokens, since, index) if since == sentence else ""),
            in_passing=lead in catalogue.phrases["in_passing"],
            is_a_condition=fold(before).startswith(("para um", "considerando", "admitindo")),
            is_bound=_is_in_a_range(tokens, index)
            or near.endswith(catalogue.phrases["bound_verbatim"])
            or (not aside and catalogue.words.mentions(near, catalogue.phrases["bound"])),
            is_a_side=_is_a_side(tokens, index),
            aside=aside
            or catalogue.words.mentions(_whole_sentence(line, tokens, sentence, index), catalogue.phrases["elsewhere"]),
        )
        index = end
        if _is_figure(same[0]) or (lead in ("de", "em", "e", "a") and len(same[0].text) != 4):
            since = end


def _whole_sentence(line: Line, tokens: Sequence[Token], start: int, index: int) -> str:
    ahead = range(index, min(index + _LONGEST_OPENING, len(tokens)))
    end = next((at for at in ahead if tokens[at].text == "." and _ends_sentence(tokens, at)), ahead[-1] + 1)
    return _words(line, tokens[max(start, index - _LONGEST_OPENING) : end])


def _is_figure(token: Token) -> bool:
    return token.kind is Kind.NUMBER and (token.unit is not None or "," in token.text)


def _words(line: Line, tokens: Sequence[Token]) -> str:
    return line.text[tokens[0].start : tokens[-1].stop].strip(" ,.()-–") if tokens else ""


def _ends_sentence(tokens: Sequence[Token], index: int) -> bool:
    if tokens[index].text not in (".", "!", "?") or index + 1 == len(tokens):
        return tokens[index].text == "."
    before, after = tokens[index - 1], tokens[index + 1]
    abbreviates = (
        before.kind is Kind.WORD and len(before.text) <= 4 and (before.text[0].isupper() or len(before.text) == 1)
    )
    return after.start > tokens[index].stop and after.text[0].isupper() and not abbreviates


def _as_number(line: Line, tokens: Sequence[Token], index: int) -> Token:
    token = tokens[index]
    value = _SPELT.get(fold(token.text)) if token.kind is Kind.WORD else None
    compound = "e" in [other.text for other in tokens[max(index - 1, 0) : index + 2]] and value in (20, 30, 4)
    if value is None or compound or (index and tokens[index - 1].kind is Kind.OPEN):
        return token
    found = match_unit(line.text, token.stop + 1)
    return replace(token, kind=Kind.NUMBER, number=Printed(float(value), 0), unit=found[0] if found else None)


def _same_figure(tokens: Sequence[Token], index: int) -> tuple[list[Token], int]:
    """The number at `index` and those that repeat it in other units, and where they end."""
    same, end = [tokens[index]], index + 1
    first = same[0].unit
    while first:
        ahead = end
        while ahead < len(tokens) and ahead < end + 5 and fold(tokens[ahead].text) in _SAME_FIGURE:
            ahead += 1
        other = tokens[ahead].unit if end < ahead < len(tokens) else None
        links = {fold(token.text) for token in tokens[end:ahead]}
        if (
            not other
            or other.dimension != first.dimension
            or other.scale == first.scale
            or links <= {"e", "de", "a", "os", "o", ","}
        ):
            break
        same.append(tokens[ahead])
        end = ahead + 1
    return same, end


def _complement(tokens: Sequence[Token], start: int, number: Token) -> int:
    """Where the phrase that qualifies a number ends."""
    end, is_a_share = start, number.unit is not None and number.unit.name == "%"
    while (
        end < len(tokens)
        and end < start + 6 + 2 * is_a_share
        and tokens[end].kind is Kind.WORD
        and tokens[end].text.lower() not in _ENDS_A_PHRASE
    ):
        end += 1
    purpose = next(
        (
            at
            for at in range(start, end)
            if tokens[at].text == "para" and (at + 1 == end or tokens[at + 1].text != "cada")
        ),
        None,
    )
    end = purpose if purpose is not None and purpose + 1 < end and number.unit and not is_a_share else end
    dated = tokens[end] if end < len(tokens) and end > start and tokens[end].kind is Kind.NUMBER else None
    if (
        dated
        and tokens[end - 1].text in ("em", "ano", "para")
        and (len(dated.text) == 4 or (dated.unit and dated.unit.name == "ano"))
    ):
        return end + 1
    return end if number.unit else min(end, start + 3)


def _symbol_before(tokens: Sequence[Token], index: int) -> str:
    """`DN 75`, `k2 (1,5)`, `(k1), terá o valor 1,20`."""
    before = index - 1 - (index > 1 and tokens[index - 1].text in ("(", "de"))
    token = tokens[before] if before >= 0 else None
    is_symbol = token and token.kind is Kind.WORD and looks_like_symbol(token.text) and not token.text.isalpha()
    return token.text if token and (is_symbol or token.text in ("DN", "DE", "DI", "PN", "Ø")) else ""


def _symbol_explained(tokens: Sequence[Token], start: int, index: int) -> str:
    """`em que t_op é o tempo de operação (21 h/d); e q, o consumo, 150 L/hab.dia`."""
    clause = list(dropwhile(lambda token: token.text.lower() in _OPENS_A_LEGEND, tokens[start:index]))
    if len(clause) < 5 or clause[1].text not in (",", "é") or clause[2].text not in ("o", "a"):
        return ""
    is_its_value = clause[-1].text in ("(", ",") and not any(token.kind is Kind.NUMBER for token in clause)
    return clause[0].text if is_its_value and (looks_like_symbol(clause[0].text) or len(clause[0].text) == 1) else ""


def _is_a_side(tokens: Sequence[Token], index: int) -> bool:
    unit = tokens[index].unit
    links = (token.text for token in tokens[max(index - 1, 0) : index + 2])
    return unit is not None and unit.name == "m" and not {"x", "×"}.isdisjoint(links) and _is_in_a_range(tokens, index)


def _is_in_a_range(tokens: Sequence[Token], index: int) -> bool:
    """`de 90 a 140`, `entre 10 e 50 mca`, `2,0 x 3,0 m`."""
    for other, link in ((index - 2, index - 1), (index + 2, index + 1)):
        if 0 <= other < len(tokens) and tokens[other].kind is Kind.NUMBER and tokens[link].text in _RANGE:
            first, second = tokens[min(index, other)], tokens[max(index, other)]
            if first.unit is None or (first.unit == second.unit and tokens[link].text != "e"):
                return True
    return False
