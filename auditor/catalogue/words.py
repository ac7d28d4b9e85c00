"""Reduces a label to stems, so that `Vazão máx. diária` and `VAZAO DO DIA DE MAIOR CONSUMO` can be compared."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

_WORD = re.compile(r"[a-z]+\d*|\d+|[α-ωø]")
_DOTTED_INITIALS = re.compile(r"\b([a-z])\. ?([a-z])\b\.?(?:([a-z])\b\.?)?")
_THIRD = re.compile(r"(?<![\d/])1/3(?= d[aeo]s? )")
_WATER_LEVEL = re.compile(r"\b(?:N\. ?A\b\.?|(?:NA|Na)(?=[ _(]{0,2}[Mm][áaíiÁAÍI][xnXN]))")
_ACCENTS = re.compile("[\u0300-\u036f]")
_SHORTEST_MISSPELT = 5
_SHORTEST_ABBREVIATED = 5
_NOT_INFLECTED = frozenset({"caso", "medida", "medidas", "casa", "onde", "sobre"})
"""Their stems would be those of casas, média, onda and sobra."""
_STEMMING = (
    (re.compile("z|^c(?=[ei])"), "s"),  # vasão, seleridade
    (re.compile("(?<=..)ais$"), "al"),
    (re.compile("oes$"), "ao"),
    (re.compile("(?<=...)[aeo]?s?$"), ""),
)


@lru_cache(maxsize=65536)
def fold(text: str) -> str:
    """Lower case with no accents."""
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).lower()


@lru_cache(maxsize=16384)
def symbol_key(symbol: str) -> str:
    """A symbol without what varies between two printings of it: accents, subscript marks and spaces."""
    bare = re.sub(r"[_{}\s.,-]", "", _ACCENTS.sub("", unicodedata.normalize("NFKD", symbol.replace("″", '"'))))
    return (
        bare.replace("’", "'")
        .replace("′", "'")
        .replace("”", '"')
        .replace("''", '"')
        .replace("∆", "Δ")
        .replace("∑", "Σ")
    )


@lru_cache(maxsize=16384)
def stem_of(word: str) -> str:
    """A folded word without its gender and number."""
    if word in _NOT_INFLECTED:
        return word
    for pattern, replacement in _STEMMING:
        word = pattern.sub(replacement, word)
    return word


def _ocr_mendings(word: str) -> tuple[str, ...]:
    """OCR with no Portuguese reads ç as g, and ã or á as d: `sucgdo`, `vazdes`, `mdxima`."""
    if len(word) < 5:
        return ()
    ending = re.sub(r"(?<=[gczs])des$", "oes", re.sub(r"(?<=[gczs])do$", "ao", word))
    return ending, re.sub(r"g(?=ao$|oes$)", "c", ending), re.sub(r"(?<=[mtcl])d(?=[lxr])", "a", word)


class Words:
    def __init__(self, synonyms: Mapping[str, Iterable[str]], ignored: Iterable[str], known: Iterable[str]) -> None:
        self._ignored = frozenset(map(fold, ignored))
        self._same = {stem_of(fold(word)): stem_of(fold(head)) for head, words in synonyms.items() for word in words}
        self._known = {*map(stem_of, _WORD.findall(fold(" ".join(known)))), *self._same}
        self._long = sorted(word for word in self._known if len(word) >= _SHORTEST_MISSPELT)
        self._meanings: dict[str, str] = {}
        self.of = lru_cache(maxsize=16384)(self._of)

    def _of(self, text: str) -> tuple[str, ...]:
        folded = _DOTTED_INITIALS.sub(
            lambda match: "".join(match.groups("")) + " ",
            fold(_THIRD.sub("terço", _WATER_LEVEL.sub("nível ", text))).replace("especifica-se", "especificado"),
        )
        words: list[str] = []
        for word in _WORD.findall(folded):
            if words and len(words[-1]) > 3 and len(word) > 3 and stem_of(words[-1] + word) in self._known:
                words[-1] += word  # sobre pressão, moto-bomba
            else:
                words.append(word)
        return tuple(self._meaning(word) for word in words if word not in self._ignored)

    def mentions(self, text: str, phrases: Iterable[str]) -> bool:
        """Whether the text holds all the words of one of the phrases."""
        words = set(self.of(text))
        return any(words.issuperset(self.of(phrase)) for phrase in phrases)

    def is_known(self, stem: str) -> bool:
        """Whether the rule files use the word. One that they do not may be the name of a place or a part."""
        return stem in self._known

    def _meaning(self, word: str) -> str:
        if word not in self._meanings:
            stem = stem_of(word)
            if stem not in self._known:
                stem = next((mended for mended in map(stem_of, _ocr_mendings(word)) if mended in self._known), stem)
            if stem not in self._known and len(word) >= _SHORTEST_ABBREVIATED and word[-1] not in "aeos":
                stem = next((known for known in self._long if known.startswith(word.replace("z", "s"))), stem)
            if stem not in self._known and len(stem) >= _SHORTEST_MISSPELT:
                near = process.extractOne(stem, self._long, scorer=OSA.distance, score_cutoff=1 + (len(stem) > 10))
                stem = (
                    near[0] if near and near[0][:2] == stem[:2] and (len(stem) > 5 or near[0][:4] == stem[:4]) else stem
                )
            self._meanings[word] = self._same.get(stem, stem)
        return self._meanings[word]
