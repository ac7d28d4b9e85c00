"""Says which quantity a figure is, from its label, its symbol, its unit, its size and what leads up to it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from auditor.catalogue import Catalogue
from auditor.catalogue.entries import Quantity
from auditor.catalogue.words import symbol_key
from auditor.extract.fitting import Clues, fits, is_a_year, possible_units, readable_as
from auditor.extract.matching import Match, Matcher, Name
from auditor.notation.units import Unit

_NOUNS_OF_UNITS = {"dom": "domicílios", "lig": "ligações", "hab": "habitantes"}
_ASIDE = re.compile(r"\([^()]*\)")
_INITIAL = re.compile(r"([A-Za-zØ])[ .]+(?=\w\w)")
_MEASURES_SOMETHING_ELSE = re.compile(r"Wh|kg/|R\$|km²|ha")
"""A `consumo` in kWh is no flow with the wrong unit."""
_ENDS_IN_A_FIGURE = re.compile(r"\s(?:\d{2,3}|\d+,\d+)(?: ?mm)?$")
_NEXT_TO = 3
_OPENS_A_LABEL = 3
"""How many words into a label its subject may stand: `Maior pressão`, `Nova vazão`."""


class Namer:
    def __init__(self, catalogue: Catalogue) -> None:
        self._matcher, self._words, self._phrases = Matcher(catalogue), catalogue.words, catalogue.phrases
        self.quantities_of = self._matcher.quantities_of

    def name(self, clues: Clues, label: str, intro: str) -> Name:
        """By its own label; failing that, with the words around it; failing that, by its symbol or its unit."""
        label = "" if "+" in label and len(clues.symbol) > 2 else label  # it tells how it is worked out, not what it is
        names = [self._from_label(clues, each) for each in self._spelt_out(label, clues.value.unit)]
        explained = (name for name in names[1:] if not name.qualifiers or _INITIAL.match(label))
        own = max((names[0], *explained), key=lambda name: name.strength)
        if clues.value.unit is None and own.quantity and own.quantity.unit.name and clues.symbol:
            with_symbol = self._from_label(clues, f"{clues.symbol} {label}")  # `k (localizadas)` is no percentage
            own = with_symbol if with_symbol.sure else own
        if own.quantity and own.is_specific:
            is_a_factor = clues.value.unit is None and any(
                not each.unit.name for each in self.quantities_of(clues.symbol)
            )
            is_of_another = len(clues.symbol) > 1 and _ENDS_IN_A_FIGURE.search(label)  # DN 100, DI = 97,8 mm
            by_symbol = (
                own
                if own.sure and not (own.misfit or is_of_another or (is_a_factor and own.quantity.unit.dimension))
                else self._from_symbol(clues, Name())
            )
            return by_symbol if by_symbol.sure else own
        by_symbol = self._from_symbol(clues, own)
        found = self._from_context(clues, self._words.of(label), intro, own, by_symbol)
        if found:
            return replace(found, from_words=not label and found.quantity not in self.quantities_of(clues.symbol))
        found = by_symbol if by_symbol.is_specific or not (own.quantity or own.misfit) else own
        by_unit = self.by_unit(clues, found)
        is_better = not (found.is_specific or found.misfit) or (by_unit.sure and by_unit.quantity is found.quantity)
        return replace(by_unit if is_better else found, from_words=False)

    def name_in_prose(self, clues: Clues, words: str, tail: str = "") -> Name:
        """`tail` may qualify what `words` name, as `por dia` does, and names nothing itself."""
        unit = clues.value.unit.name if clues.value.unit else ""
        is_per_head = "/hab" in unit or (
            unit in ("L", "L/dia") and self._words.mentions(f"{words} {tail}", self._phrases["per_head"])
        )
        implied = "per capita" if is_per_head else _NOUNS_OF_UNITS.get(unit, "")
        said = self._words.of(words)
        heads = (*said, *self._words.of(f"{clues.symbol} {implied}"))
        stems = (*heads, *self._words.of(tail))
        is_its_size = words.endswith((" de", " com", " para")) or bool(self._matcher.having & set(said[-2:]))
        matches = [each for each in self._matcher.matches(stems) if each.position < len(heads)]
        matches = [each for each in matches if not self._is_far_thing(each, said, is_its_size)]
        name = self._matcher.choose(clues, stems, matches)
        mislabelled = (each for each in matches if not name.quantity and _is_mislabelled(each, clues))
        return next((Name(each.quantity, True) for each in mislabelled), name)

    def by_unit(self, clues: Clues, vague: Name) -> Name:
        """A figure in m/km can only be a unit loss; one in L/s is at least a flow."""
        implied = self._matcher.by_unit.get(clues.value.unit.name if clues.value.unit else "", ())
        fitting = (each for each in implied if possible_units(each, clues.value))
        quantity = next((each for each in fitting if not self._matcher.is_ruled_out(each, vague.qualifiers)), None)
        if quantity is None or (vague.quantity and "general" in quantity.traits):
            return vague
        by_symbol = self.quantities_of(clues.symbol)
        sure = (
            "general" not in quantity.traits and len(vague.qualifiers) < 8 and (not by_symbol or quantity in by_symbol)
        )
        return Name(quantity, sure, vague.qualifiers, from_words=False)

    def misfit_in_legend(self, label: str, unit: Unit) -> Quantity | None:
        """What a legend with no value names, where nothing that it may name has its unit."""
        matches = [match for match in self._matcher.matches(self._words.of(label)) if match.position == 0]
        best = max(matches, key=lambda match: match.score, default=None)
        has_it = any(
            match.quantity.factor_from(each) for match in matches for each in readable_as(match.quantity, unit)
        )
        return best.quantity if best and best.score > 1.5 and not has_it else None

    def _spelt_out(self, label: str, unit: Unit | None) -> Iterator[str]:
        """`Q média` as each thing that a Q may be, and `De distribuição` as what its unit measures."""
        yield label
        if label and unit and not self._subject(self._words.of(label)):
            implied = self._matcher.by_unit.get(unit.name, ())
            yield from (f"{each.names[0]} {label}" for each in implied if "general" in each.traits)
        first, _, rest = label.partition(" ")
        if rest and len(first) > 1:
            yield from (f"{each.names[0].split()[0]} {rest}" for each in self.quantities_of(first))
        if initial := _INITIAL.match(label):
            yield from (
                f"{word} {label[initial.end() :]}" for word in self._phrases.get(f"initial_{initial[1].upper()}", ())
            )

    def _from_label(self, clues: Clues, label: str) -> Name:
        """What stands in brackets counts only where the rest of the label is not enough."""
        whole = self._from_words(clues, self._words.of(label))
        main = self._from_words(clues, self._words.of(_ASIDE.sub(" ", label))) if "(" in label else whole
        is_narrower = whole.sure and whole.quantity and main.quantity and whole.quantity.kind_of == main.quantity.id
        return main if main.sure and not main.misfit and not is_narrower else whole

    def _from_words(self, clues: Clues, words: Sequence[str]) -> Name:
        subject = self._subject(words)
        matches = [match for match in self._matcher.matches(words) if subject is None or subject in match.words]
        found = self._matcher.choose(clues, words, matches)
        unit = clues.value.unit
        fullest = max(
            matches, key=lambda each: (each.score, bool(unit and each.quantity.factor_from(unit))), default=None
        )
        if fullest is None or fits(fullest.quantity, clues) or is_a_year(clues.value):
            return found
        if found.is_specific:
            names_another = fullest.words & found.qualifiers and fullest.quantity.is_plausible(clues.value.number.value)
            return replace(found, sure=found.sure and clues.computed) if names_another else found
        is_named = (subject or fullest.position == 0) and fullest.score >= (
            1.5 if found.quantity or not subject else 0.9
        )
        if unit and not fullest.quantity.factor_from(unit) and len(fullest.words) == 1:
            is_named = is_named and not set(words) - fullest.words - self._matcher.things
        return _as_a_misfit(clues, found, fullest, frozenset(words) - fullest.words) if is_named else found

    def _from_context(self, clues: Clues, words: Sequence[str], intro: str, own: Name, by_symbol: Name) -> Name | None:
        for context in (clues.symbol, intro, *clues.titles[:3]):
            found = self._with(clues, words, context, is_intro=context in (intro, clues.symbol))
            agrees = found.quantity in self.quantities_of(clues.symbol)
            if clues.computed and found.quantity and "chosen" in found.quantity.traits and not (agrees or words):
                continue
            is_announced = context == intro and found.sure and clues.computed and not words
            if found.is_specific and (
                agrees or is_announced or not by_symbol.sure or len(symbol_key(clues.symbol)) < 2
            ):
                is_plain = not own.qualifiers - self._matcher.adopting and (bool(clues.value.unit) or clues.computed)
                is_near = context in (clues.symbol, intro) or (context in clues.titles[:1] and " e " not in context)
                return Name(found.quantity, agrees or (found.sure and is_plain and is_near), own.qualifiers)
        return None

    def _with(self, clues: Clues, words: Sequence[str], context: str, is_intro: bool) -> Name:
        matcher, around = self._matcher, self._words.of(context)
        if set(words) - matcher.adopting:
            subject = self._subject(words)
            matches = [match for match in matcher.matches((*words, *around), together=False) if match.head in words]
            return matcher.choose(
                clues, (*words, *around), [each for each in matches if subject is None or subject in each.words]
            )
        matches = list(matcher.matches((*around, *words)))
        if not (clues.computed or (clues.value.unit and (is_intro or not clues.symbol))):
            matches = [match for match in matches if match.quantity in self.quantities_of(clues.symbol)]
        return matcher.choose(clues, (*around, *words), matches)

    def _from_symbol(self, clues: Clues, own: Name) -> Name:
        options = [quantity for quantity in self.quantities_of(clues.symbol) if fits(quantity, clues)]
        if clues.value.unit is None and not clues.computed:
            options = [quantity for quantity in options if not quantity.unit.name] or options
        if own.quantity:
            options = [quantity for quantity in options if quantity.kind_of == own.quantity.id]
        general = [quantity for quantity in options if "general" in quantity.traits]
        specific = [quantity for quantity in options if quantity not in general]
        length = len(symbol_key(clues.symbol))
        if len(specific) == 1 and (not general or length > 1):
            is_a_result = length > 1 and not clues.value.number.looks_chosen and "chosen" not in specific[0].traits
            is_telling = bool(
                clues.value.unit or not specific[0].unit.name or clues.computed or length > 2 or is_a_result
            )
            return Name(specific[0], is_telling and len(own.qualifiers) < (3 if length > 1 else 1), own.qualifiers)
        if len(specific) == 1 and not (clues.value.unit or clues.computed or clues.value.number.looks_chosen):
            return Name(specific[0], False, own.qualifiers)  # a volume would have its unit
        likeliest = (general or specific)[:1] if general or clues.value.unit else []
        return Name(likeliest[0] if likeliest else None, False, own.qualifiers)

    def _subject(self, words: Sequence[str]) -> str | None:
        matcher = self._matcher
        first = next(
            (word for word in words[:_OPENS_A_LABEL] if word in matcher.subjects or word in matcher.by_head), None
        )
        return first if first in matcher.subjects else None

    def _is_far_thing(self, match: Match, said: Sequence[str], is_its_size: bool) -> bool:
        """`Uma adutora de 800 m` gives its length; `o tubo fica ali sob 54 m` does not."""
        since = said[match.position + 1 :]
        is_far = bool(self._matcher.subjects & set(since)) or len(since) >= _NEXT_TO + 2 * is_its_size
        return is_far and match.words <= self._matcher.things


def _is_mislabelled(named: Match, clues: Clues) -> bool:
    """Several words name a result that the number could be, in another unit of the same dimension."""
    quantity, unit = named.quantity, clues.value.unit
    if (
        unit is None
        or len(named.words) < 2
        or "chosen" in quantity.traits
        or unit.dimension != quantity.unit.dimension
        or "/" not in unit.name
    ):
        return False
    return bool(readable_as(quantity, unit) and possible_units(quantity, replace(clues.value, unit=None)))


def _as_a_misfit(clues: Clues, vague: Name, named: Match, qualifiers: frozenset[str]) -> Name:
    """The label names something that the number, in its unit, cannot be."""
    quantity, unit = named.quantity, clues.value.unit
    has_its_dimension = unit is not None and quantity.factor_from(unit) is not None
    if unit and (
        unit.name == "%" or quantity.unit.name in ("un", "dom", "lig") or (vague.quantity and not has_its_dimension)
    ):
        return vague
    if unit is None and len(named.words) == 1 and quantity.unit.name == "%":
        return vague
    if unit and _MEASURES_SOMETHING_ELSE.search(unit.name):
        return vague
    if unit and quantity.plausible and quantity.is_plausible(clues.value.number.value):
        return Name(quantity, True, qualifiers, quantity)
    is_mislabelled = clues.computed and _is_mislabelled(named, clues)
    is_a_result = clues.computed or "chosen" not in quantity.traits
    if has_its_dimension and (is_mislabelled or (is_a_result and not vague.quantity)):
        return Name(quantity, True, qualifiers)  # its calculation will show what is wrong
    return Name(vague.quantity, False, vague.qualifiers, quantity)
