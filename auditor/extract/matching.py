"""Finds the names of rules/ in a run of words, and picks the one that fits best."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from auditor.catalogue import Catalogue
from auditor.catalogue.entries import Quantity
from auditor.catalogue.words import symbol_key
from auditor.extract.fitting import Clues, fits, time_base_merit

_MOST_BETWEEN = 3


@dataclass(frozen=True, slots=True)
class Name:
    quantity: Quantity | None = None
    sure: bool = False
    qualifiers: frozenset[str] = frozenset()
    misfit: Quantity | None = None
    from_words: bool = True
    """It comes from the figure's own words, and not from a symbol, a unit or a heading."""

    @property
    def is_specific(self) -> bool:
        return self.quantity is not None and "general" not in self.quantity.traits

    @property
    def strength(self) -> int:
        return self.sure + self.is_specific + (self.quantity is not None)


@dataclass(frozen=True, slots=True)
class Match:
    quantity: Quantity
    words: frozenset[str]
    head: str
    position: int
    score: float


class Matcher:
    def __init__(self, catalogue: Catalogue) -> None:
        self.words = catalogue.words
        self.things, self.subjects, self.adopting, self.having, self._conveying = (
            {word for phrase in catalogue.phrases[key] for word in self.words.of(phrase)}
            for key in ("things", "subjects", "adopted", "having", "conveying")
        )
        self.by_head: dict[str, list[tuple[Quantity, tuple[str, ...]]]] = defaultdict(list)
        self.by_unit: dict[str, list[Quantity]] = defaultdict(list)
        self._by_symbol: dict[str, list[Quantity]] = defaultdict(list)
        self._in_capitals: dict[str, list[Quantity]] = defaultdict(list)
        self._unless: dict[Quantity, list[frozenset[str]]] = {}
        for quantity in catalogue.quantities.values():
            for words in filter(None, map(self.words.of, quantity.names)):
                self.by_head[words[0]].append((quantity, tuple(dict.fromkeys(words))))
            for unit in quantity.implied_by:
                self.by_unit[unit].append(quantity)
            for symbol in quantity.symbols:
                self._by_symbol[symbol_key(symbol)].append(quantity)
            for key in {symbol_key(symbol).upper() for symbol in quantity.symbols if len(symbol) > 2}:
                self._in_capitals[key].append(quantity)
            self._unless[quantity] = [frozenset(self.words.of(phrase)) for phrase in quantity.unless]

    def quantities_of(self, symbol: str) -> Sequence[Quantity]:
        key = symbol_key(symbol)
        return self._by_symbol.get(key) or self._in_capitals.get(key) or ()

    def is_ruled_out(self, quantity: Quantity, words: Iterable[str]) -> bool:
        present = set(words)
        return any(unless <= present for unless in self._unless[quantity])

    def matches(self, words: Sequence[str], together: bool = True) -> Iterator[Match]:
        """The names whose words all stand in the text. With `together`, they count less apart or out of order."""
        present = set(words)
        for position, head in enumerate(words):
            for quantity, name in self.by_head.get(head, ()):
                if not present.issuperset(name) or self.is_ruled_out(quantity, present):
                    continue
                places = [_nearest(words, wanted, position) for wanted in name] if together else [0]
                between = max(max(places) - min(places) + 1 - len(name), 0)
                score = (
                    len(name)
                    - 0.5 * ("general" in quantity.traits)
                    - 0.25 * between
                    - 0.15 * (places != sorted(places))
                )
                if between <= _MOST_BETWEEN:
                    yield Match(quantity, frozenset(name), head, position, score)

    def choose(self, clues: Clues, words: Sequence[str], matches: Iterable[Match]) -> Name:
        title = clues.titles[0] if clues.titles else ""
        in_place = (
            each for each in matches if self.things & each.words or not self._is_out_of_place(each.quantity, title)
        )
        merits = {match: self._merit(match, clues, len(words)) for match in in_place if fits(match.quantity, clues)}
        if not merits:
            return Name(qualifiers=frozenset(words))
        best = max(merits, key=merits.__getitem__)
        quantity = best.quantity
        is_tied = any(
            merit == merits[best] and each.quantity is not quantity and each.quantity.id != quantity.kind_of
            for each, merit in merits.items()
        )
        used = {word for match in merits if match.quantity is quantity for word in match.words}
        sure = not is_tied and "general" not in quantity.traits and not self._says_too_little(best, clues, len(words))
        return Name(quantity, sure, frozenset(words) - used)

    def _is_out_of_place(self, quantity: Quantity, title: str) -> bool:
        """`Adutora até o reservatório` is about the main: a title is about the first part that it names."""
        words = self.words.of(title) if quantity.not_under else ()
        end = next((at + 1 for at, word in enumerate(words) if word in self._conveying), len(words))
        return any(set(words[:end]).issuperset(self.words.of(phrase)) for phrase in quantity.not_under)

    def _merit(self, match: Match, clues: Clues, length: int) -> float:
        quantity = match.quantity
        merit = match.score + time_base_merit(quantity, clues.value)
        if quantity in self.quantities_of(clues.symbol):
            merit += 1.1 if len(symbol_key(clues.symbol)) > 2 else 0.6
        if len(match.words) == 1 and self.is_ruled_out(quantity, self._around(clues)):
            merit -= 0.7
        if clues.value.unit is None and (quantity.unit.name == "%" or quantity.unit.name.endswith("/dia")):
            merit -= 0.2 if quantity.unit.name == "%" else 1.5
        # In a sentence the words nearest the number say most; in a label, the first.
        return merit + (
            match.position / length if clues.in_prose else -0.6 * (match.position > 0) - 0.01 * match.position
        )

    def _says_too_little(self, match: Match, clues: Clues, length: int) -> bool:
        """One word is not enough for a number with no unit, nor for `uma extensão de` something that is not named."""
        quantity = match.quantity
        if len(match.words) > 1 or quantity in self.quantities_of(clues.symbol):
            return False
        if (
            clues.value.unit is None
            and quantity.unit.dimension
            and not clues.computed
            and (length > 2 or match.head not in self.subjects)
        ):
            return True
        setting = {match.head, *self._around(clues), *self.words.of(clues.sentence)}
        names = (name for each, name in self.by_head[match.head] if each is quantity and len(name) > 1)
        is_of_anything = clues.in_prose and match.head in self.subjects and "chosen" in quantity.traits
        is_of_anything = is_of_anything and not (quantity.unit.name == "%" and len(self.by_head[match.head]) < 12)
        return is_of_anything and not any(map(setting.issuperset, names))

    def _around(self, clues: Clues) -> set[str]:
        return {word for title in clues.titles[:2] for word in self.words.of(title)}


def _nearest(words: Sequence[str], wanted: str, position: int) -> int:
    return min((at for at, word in enumerate(words) if word == wanted), key=lambda at: abs(at - position))
