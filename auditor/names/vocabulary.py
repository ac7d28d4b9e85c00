"""How a number agrees with what the rule files say of each quantity: its names, symbols, unit and range."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from auditor.catalogue import Catalogue
from auditor.catalogue.entries import Quantity
from auditor.catalogue.words import symbol_key
from auditor.names.context import Context
from auditor.names.passages import Number
from auditor.notation.units import Unit

AGREEMENTS = (
    "name of one word", "name of two words", "longer name", "longest name", "name with the title",
    "name in the label", "name is the label", "unless",
    "symbol", "symbol in another case", "own unit", "own dimension", "other dimension", "implied by the unit",
    "plausible", "implausible", "usual",
)  # fmt: skip
_LONGEST, _WITH_TITLE, _IN_LABEL, _IS_LABEL, _UNLESS, _SYMBOL, _ANY_CASE = range(3, 10)
_UNIT, _DIMENSION, _OTHER, _IMPLIED, _PLAUSIBLE, _IMPLAUSIBLE, _USUAL = range(10, 17)
Phrases = dict[str, list[tuple[int, frozenset[str]]]]
"""Each phrase with the index of its quantity, under the rarest of its words."""


class Vocabulary:
    def __init__(self, catalogue: Catalogue) -> None:
        self.quantities = tuple(catalogue.quantities.values())
        self._words = catalogue.words
        self._names = self._indexed([each.names for each in self.quantities])
        self._unless = self._indexed([each.unless for each in self.quantities])
        self._taught = {catalogue.quantities[key]: each for key, each in catalogue.taught.items()}
        self._symbols: dict[str, list[int]] = defaultdict(list)
        self._any_case: dict[str, list[int]] = defaultdict(list)
        self._usual: dict[float, list[int]] = defaultdict(list)
        for index, quantity in enumerate(self.quantities):
            for symbol in map(symbol_key, quantity.symbols):
                self._symbols[symbol].append(index)
                self._any_case[symbol.lower()].append(index)
            for value in quantity.usual:
                self._usual[value].append(index)
        self._ranges = np.array([each.plausible or (np.nan, np.nan) for each in self.quantities]).T
        self._of_unit = lru_cache(maxsize=512)(self._by_unit)
        self._of_words = lru_cache(maxsize=2048)(self._by_words)

    def agreements(self, number: Number, context: Context, found: NDArray[np.bool_]) -> None:
        """Fills `found`, which has a row for each of AGREEMENTS and a column for each quantity."""
        titles, symbol, value, unit = number.passage.titles, context.symbol, number.value, number.unit
        found[: _UNLESS + 1] = self._of_words(context.own, context.label, titles[0] if titles else "")
        found[_UNIT : _IMPLIED + 1], least, most = self._of_unit(unit)
        found[_PLAUSIBLE] = (least <= value) & (value <= most)
        found[_IMPLAUSIBLE] = (value < least) | (most < value)
        if symbol and (key := symbol_key(symbol)).lower() in self._any_case:
            found[_SYMBOL, self._symbols.get(key, [])] = True
            found[_ANY_CASE, self._any_case[key.lower()]] = True
        if value in self._usual:
            found[_USUAL, self._usual[value]] = True

    def named_in(self, text: str) -> dict[Quantity, frozenset[str]]:
        """The quantities that have a whole name in the text, and the words of the longest."""
        words = frozenset(self._words.of(text))
        ruled_out = {index for index, _ in _within(self._unless, words)}
        found = sorted(_within(self._names, words), key=lambda each: (len(each[1]), each[0], sorted(each[1])))
        return {self.quantities[index]: name for index, name in found if index not in ruled_out}

    def taught(self, number: Number, context: Context) -> Quantity | None:
        """The quantity that a user's rule file makes of the number, unless its words hold a longer name of another."""
        words, unit, titles = frozenset(self._words.of(context.own)), number.unit, number.passage.titles
        named = {each: name for each, name in self.named_in(context.own).items() if not unit or each.factor_from(unit)}
        longest, found = max(map(len, named.values()), default=0), {}
        for quantity, taught in self._taught.items():
            is_ruled_out = self._words.mentions(context.own, quantity.unless) or self._words.mentions(
                "".join(titles[:1]), quantity.not_under
            )
            if is_ruled_out or (unit and not quantity.factor_from(unit)):
                continue
            names = (frozenset(self._words.of(name)) for name in taught.names)
            size = max((len(name) for name in names if name <= words), default=0)
            is_its_symbol = bool(context.symbol) and symbol_key(context.symbol) in map(symbol_key, taught.symbols)
            is_marked = is_its_symbol or (unit is not None and unit.name in taught.implied_by)
            if (size and size >= longest) or (is_marked and longest < 2):
                found[quantity] = size + is_marked / 2
        return max(found, key=found.__getitem__, default=None)

    def quantities_of(self, symbol: str) -> list[Quantity]:
        """Those that the symbol may stand for. A long one may be printed in capitals."""
        key = symbol_key(symbol)
        in_capitals = self._any_case.get(key.lower(), []) if len(key) > 2 and key.isupper() else []
        return [self.quantities[index] for index in dict.fromkeys(self._symbols.get(key) or in_capitals)]

    def _indexed(self, phrases: Sequence[Sequence[str]]) -> Phrases:
        stemmed = [(index, frozenset(self._words.of(each))) for index, own in enumerate(phrases) for each in own]
        counts = Counter(word for _, words in stemmed for word in words)
        indexed: Phrases = defaultdict(list)
        for index, words in stemmed:
            if words:
                indexed[min(words, key=lambda word: (counts[word], word))].append((index, words))
        return indexed

    def _by_words(self, own: str, label: str, title: str) -> NDArray[np.bool_]:
        found = np.zeros((_UNLESS + 1, len(self.quantities)), bool)
        words, first = frozenset(self._words.of(own)), frozenset(self._words.of(label))
        names = _within(self._names, words.union(self._words.of(title)))
        longest = max((len(name) for _, name in names if name <= words), default=0)
        for index, name in names:
            if name <= words:
                found[min(len(name), 3) - 1, index] = True
                found[_LONGEST, index] |= len(name) == longest
                found[_IN_LABEL, index] |= name <= first
                found[_IS_LABEL, index] |= name == first
            else:
                found[_WITH_TITLE, index] = True
        found[_UNLESS, [index for index, _ in _within(self._unless, words)]] = True
        return found

    def _by_unit(self, unit: Unit | None) -> tuple[NDArray[np.bool_], NDArray[np.float64], NDArray[np.float64]]:
        """The agreements of a unit, and each quantity's plausible range in it."""
        found = np.zeros((4, len(self.quantities)), bool)
        factors = np.ones(len(self.quantities))
        for index, quantity in enumerate(self.quantities):
            if unit is None:
                found[0, index] = not quantity.unit.name
                continue
            factor = quantity.factor_from(unit)
            factors[index] = factor.value if factor else 1.0
            is_own = any(each.name == unit.name for each in quantity.units)
            found[:, index] = is_own, factor is not None, factor is None, unit.name in quantity.implied_by
        return found, self._ranges[0] / factors, self._ranges[1] / factors


@lru_cache(maxsize=8)
def vocabulary_of(catalogue: Catalogue) -> Vocabulary:
    return Vocabulary(catalogue)


def named_by_label(agreements: NDArray[np.bool_]) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """For each number and quantity, whether a name of several words is the longest in the label, and is all of it."""
    may_be = (agreements[:, 1] | agreements[:, 2]) & ~agreements[:, [_UNLESS, _OTHER, _IMPLAUSIBLE]].any(1)
    return may_be & agreements[:, _IN_LABEL] & agreements[:, _LONGEST], may_be & agreements[:, _IS_LABEL]


def _within(phrases: Phrases, words: frozenset[str]) -> list[tuple[int, frozenset[str]]]:
    return [(index, phrase) for word in words for index, phrase in phrases.get(word, ()) if phrase <= words]
