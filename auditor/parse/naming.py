"""Puts the names and owners that the models give on the figures, in the form that the checks use."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from auditor.catalogue import Catalogue
from auditor.catalogue.entries import Quantity
from auditor.model.audit import Role
from auditor.names.naming import Name
from auditor.names.vocabulary import vocabulary_of
from auditor.notation.units import Unit
from auditor.parse.fitting import possible_units, readable_as
from auditor.parse.ledger import Figure, Value
from auditor.parse.meanings import Meaning

_SURE = 0.5
"""From this probability up, a name may be the ground of an accusation."""
_LEAST = 0.15
"""Under this one, the figure goes unnamed."""
_BEYOND_DOUBT = 0.9
_COUNTS = ("un", "dom", "lig")


class Namer:
    def __init__(self, meanings: Sequence[Meaning], catalogue: Catalogue) -> None:
        self._catalogue, self._words, self._vocabulary = catalogue, catalogue.words, vocabulary_of(catalogue)
        self._by_spot: dict[tuple[int, int] | None, Meaning] = {}
        self._by_row: dict[int, list[Meaning]] = defaultdict(list)
        for meaning in meanings:
            self._by_spot.setdefault((meaning.line.row, meaning.number.token.start), meaning)
            self._by_row[meaning.line.row].append(meaning)

    def meaning_of(self, value: Value, row: int, header: str = "") -> Meaning | None:
        """By its spot in its line; in a table, by its row, its number and its header."""
        if value.spot:
            return self._by_spot.get(value.spot)
        printed = abs((value.shown or value.number).value)
        alike = [each for each in self._by_row.get(row, ()) if each.number.value == printed]
        return max(alike, key=lambda each: each.number.header.startswith(header), default=None)

    def named(self, figure: Figure, header: str = "") -> Figure:
        """The figure with the likeliest name that its unit allows."""
        meanings = filter(None, (self.meaning_of(value, figure.row, header) for value in figure.values))
        meaning = max(meanings, key=lambda each: (bool(each.naming.quantity), each.naming.confidence), default=None)
        return self.with_meaning(figure, meaning) if meaning else figure

    def with_meaning(self, figure: Figure, meaning: Meaning) -> Figure:
        naming, value = meaning.naming, figure.value
        possible = (name for name in naming.names if _may_be(name, figure))
        quantity, chance = next((name for name in possible if name.probability >= _LEAST), (None, 0.0))
        quantity = quantity and self._as_it_becomes(quantity, figure, naming.role)
        misfit = None if figure.in_prose else self._misfit(figure, quantity, chance)
        if misfit and value.unit and misfit.plausible and misfit.is_plausible(value.number.value):
            quantity, chance = misfit, 1.0
        # The norm's least pressure may be an input, but it is not the network's.
        is_a_bound = naming.role == "limit" and quantity is not None and not quantity.traits & {"limit", "chosen"}
        words = frozenset(self._words.of(figure.label))
        name = self._vocabulary.named_in(figure.label).get(quantity) if quantity else None
        return replace(
            figure,
            quantity=quantity,
            surely_named=quantity is not None and chance >= _SURE and "general" not in quantity.traits,
            naming=naming,
            owner=meaning.owner,
            misfit=misfit,
            aside=is_a_bound and not figure.is_computed,
            named_in_words=name is not None,
            qualifiers=words - (name or frozenset()),
        )

    def misfit_in_legend(self, label: str, unit: Unit) -> Quantity | None:
        """What a legend with no value names, where nothing that it may name has its unit."""
        named = self._opening(label)
        has_it = any(quantity.factor_from(each) for quantity in named for each in readable_as(quantity, unit))
        best = max(named, key=lambda quantity: len(named[quantity]), default=None)
        return best if best and len(named[best]) > 1 and not has_it else None

    def _as_it_becomes(self, quantity: Quantity, figure: Figure, role: Role) -> Quantity:
        """The model knows what a built-in quantity becomes once adopted or computed. A user's rule file says it."""
        occasion = "computed" if figure.formulas else "adopted" if role == "adopted" and not figure.is_computed else ""
        key = quantity.becomes.get(occasion) if quantity.id in self._catalogue.taught else None
        return self._catalogue.quantities.get(key or "", quantity)

    def _opening(self, label: str) -> dict[Quantity, frozenset[str]]:
        first = self._words.of(label)[:1]
        return {each: name for each, name in self._vocabulary.named_in(label).items() if name.issuperset(first)}

    def _misfit(self, figure: Figure, likeliest: Quantity | None, chance: float) -> Quantity | None:
        """What the label names in so many words, where the number in its unit cannot be that."""
        value, named = figure.value, self._opening(figure.label)
        if likeliest and not possible_units(likeliest, value) and value.number.value and likeliest in named:
            return likeliest if "chosen" in likeliest.traits else None
        is_settled = likeliest is not None and chance > _BEYOND_DOUBT and "general" not in likeliest.traits
        if is_settled or figure.is_a_percentage or any(possible_units(each, value) for each in named):
            return None
        longest = max(map(len, named.values()), default=0)
        is_all_it_says = longest == len(set(self._words.of(figure.label))) or (longest > 1 and likeliest is None)
        whole = (each for each, name in named.items() if len(name) == longest and is_all_it_says)
        return next((each for each in whole if each is not likeliest and each.unit.name not in _COUNTS), None)


def _may_be(name: Name, figure: Figure) -> bool:
    """A name needs its unit. In a sentence, one that is not beyond doubt needs a plausible value too."""
    quantity, value = name.quantity, figure.value
    if quantity is None or (figure.in_prose and name.probability < _BEYOND_DOUBT):
        return quantity is None or bool(possible_units(quantity, value))
    return value.unit is None or any(quantity.factor_from(unit) for unit in readable_as(quantity, value.unit))
