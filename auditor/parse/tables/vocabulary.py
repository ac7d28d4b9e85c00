"""Reads what a header says that its column is, and what a label says that its row is."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from auditor.catalogue.columns import ColumnKind
from auditor.catalogue.entries import Catalogue
from auditor.catalogue.words import fold, symbol_key
from auditor.notation.units import Unit, read_unit

_WORD = re.compile(r"[qk][12](?![\d,])|δh|[a-z]+|[α-ωøϕ]")
_DOTTED_INITIALS = re.compile(r"\b([a-z])\. ?([a-z])\b")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]{1,24})[)\]]")
_ASIDE = re.compile(r"(?i)\b(?:[cs]/ ?|com |sem )\w+|\bnos? (?=\w)(?!de |mont|jus|ini|fin)")
_NUMBER_SIGN = re.compile(r"(?i)\bn\.?[º°]|\bno\.? (?=de )")
_FORMULA = re.compile(r"[/^²]")
_SUBSCRIPT_MARKS = str.maketrans("_{}∆∑", "   ΔΣ")
_CONNECTIVES = frozenset(("de", "da", "do", "dos", "das", "em", "a", "e", "por", "per", "x", "na", "ao", "com"))
_SHORTEST_ABBREVIATION = 3
_SHORTEST_MISSPELT = 4


class Naming(NamedTuple):
    kind: ColumnKind | None
    unit: Unit | None
    score: float = 0.0
    """How many of the header's words the name accounts for, less a little for each of the others."""
    leads: bool = False
    """The header begins with a word of the name."""
    strays: int = 0
    """How many of its words belong to other names."""


class Vocabulary:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        kinds = catalogue.columns.kinds.values()
        self._names = [(kind, _stems(name)) for kind in kinds for name in kind.names]
        self._unless = {kind: _stems(" ".join(kind.unless)) for kind in kinds}
        self._implied = {
            unit.name: _stem(fold(kind.names[0].split()[0]))
            for kind in reversed(list(kinds))
            for unit in kind.units
            if "implied" in kind.traits and (unit is kind.units[0] or "/" in unit.name or unit.name == "kW")
        }
        self._meanings: dict[str, set[str]] = defaultdict(set)
        for word in frozenset().union(*(words for _, words in self._names), *self._unless.values()):
            self._meanings[word].add(word)
        for word, spellings in catalogue.columns.spellings.items():
            for spelling in spellings:
                self._meanings[_stem(fold(spelling))].add(_stem(fold(word)))
        for word in catalogue.phrases["table_plain"]:
            self._meanings.setdefault(_stem(fold(word)), set())
        self._long = sorted(word for word in self._meanings if len(word) >= _SHORTEST_MISSPELT)
        self._firsts = {
            key: {word for phrase in catalogue.phrases[f"table_{key}"] for word in catalogue.words.of(phrase)[:1]}
            for key in ("total", "measures", "fittings", "sources")
        }
        self._symbols = {symbol_key(symbol) for each in catalogue.quantities.values() for symbol in each.symbols}
        self.name = lru_cache(maxsize=8192)(self._name)
        self._senses = lru_cache(maxsize=8192)(self._find_senses)

    def begins_with(self, key: str, label: str) -> bool:
        """Whether the label's first word is in the list of phrases `table_<key>`."""
        words = self._catalogue.words.of(label[:40].replace("∑", "Σ").lstrip("0123456789.-–) "))
        return bool(words) and words[0] in self._firsts[key]

    def is_total(self, texts: Iterable[str]) -> bool:
        """Whether one of a row's texts begins as a total's label does, and none is a formula."""
        candidates = [text for text in texts if text[:1] in "Σ∑" or text[:3].isalpha()]
        return any(self.begins_with("total", text) for text in candidates) and not any(map(_FORMULA.search, candidates))

    def is_symbol(self, label: str) -> bool:
        return len(label) < 8 and symbol_key(label) in self._symbols

    def mentions(self, key: str, text: str) -> bool:
        return self._catalogue.words.mentions(text.replace("∑", "Σ"), self._catalogue.phrases[f"table_{key}"])

    def _name(self, header: str, typical: float | None = None) -> Naming:
        """`typical` is one of the column's numbers, which rules out the kinds that cannot be of that size."""
        text, unit = split_unit(header)
        words = [self._senses(word) for word in _words(text)]
        said = frozenset().union(*words)
        if unit and unit.name in self._implied:
            said |= {self._implied[unit.name]}
        best = Naming(None, unit)
        for kind, name in self._names:
            if name <= said and not self._unless[kind] & said and _suits(kind, unit, typical):
                covered = sum(1 for senses in words if senses & name)
                strays = sum(1 for senses in words if senses and not senses & name)
                leads = bool(words and words[0] & name)
                score = covered + 0.3 * len(name) + 0.25 * leads - 0.1 * (len(words) - covered + strays)
                if best.kind is None or score > best.score:
                    best = Naming(kind, unit, score, leads, strays)
        return best

    def _find_senses(self, word: str) -> frozenset[str]:
        """The words of the names that a word of a header may stand for."""
        if found := self._spelt(word):
            return found
        if word[0] in "qphvldczk" and (rest := self._spelt(word[1:])) and len(word) > _SHORTEST_ABBREVIATION:
            return rest | self._spelt(word[0])
        if len(word) >= _SHORTEST_MISSPELT:
            stem = _stem(word)
            near = process.extractOne(stem, self._long, scorer=OSA.distance, score_cutoff=1 + (len(stem) > 6))
            if near and near[0][0] == stem[0]:
                return frozenset(self._meanings[near[0]])
        return frozenset()

    def _spelt(self, word: str) -> frozenset[str]:
        stem = _stem(word)
        if stem in self._meanings:
            return frozenset(self._meanings[stem])
        if len(word) < _SHORTEST_ABBREVIATION:
            return frozenset()
        return frozenset().union(*(senses for full, senses in self._meanings.items() if full.startswith(word)))


@lru_cache(maxsize=8)
def vocabulary_of(catalogue: Catalogue) -> Vocabulary:
    return Vocabulary(catalogue)


def split_unit(header: str) -> tuple[str, Unit | None]:
    """A header without its unit, which stands in brackets or at its end."""
    for match in reversed(list(_BRACKETED.finditer(header))):
        if unit := read_unit(match[1].replace("m/100m", "%").replace("m/100 m", "%")):
            return f"{header[: match.start()]} {header[match.end() :]}", unit
    text, _, last = header.rpartition(" ")
    # A lone letter is more often a symbol than a unit.
    if (len(last) > 1 or last == "%" or (text and last == "m")) and (unit := read_unit(last)):
        named = unit.name in ("ano", "dia", "h", "hab", "dom", "lig", "un", "HP", "mês", "min", "ha", "tf", "Pa")
        return (header, None) if named else (text, unit)
    return header, None


def _words(header: str) -> list[str]:
    """Those that name the column: a formula after an equals sign does not, nor does "com perdas"."""
    name = _NUMBER_SIGN.sub("quantidade ", _ASIDE.sub(" ", header.partition("=")[0] or header))
    folded = _DOTTED_INITIALS.sub(r"\1\2", fold(name.translate(_SUBSCRIPT_MARKS)))
    return [word for word in _WORD.findall(folded) if word not in _CONNECTIVES]


def _suits(kind: ColumnKind, unit: Unit | None, typical: float | None) -> bool:
    if kind.plausible and typical is not None and not kind.plausible[0] <= typical <= kind.plausible[1]:
        return False
    return unit is None or not kind.units or any(own.dimension == unit.dimension for own in kind.units)


def _stem(word: str) -> str:
    return re.sub(r"(?<=....)[aeo]?s?$", "", re.sub(r"oes$", "ao", re.sub(r"(?<=..)ais$", "al", word)), count=1)


def _stems(name: str) -> frozenset[str]:
    return frozenset(map(_stem, fold(name).split()))
