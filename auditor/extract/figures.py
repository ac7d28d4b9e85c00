"""Turns statements into named figures."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from auditor.catalogue import Catalogue
from auditor.extract.facets import FacetReader
from auditor.extract.fitting import Clues, fits
from auditor.extract.ledger import Column, Figure, Section, Value
from auditor.extract.matching import Name
from auditor.extract.merging import same_symbol
from auditor.extract.naming import Namer
from auditor.extract.prose import Mention
from auditor.extract.scenarios import columns_of, is_priced
from auditor.extract.sentences import SentenceNamer
from auditor.extract.statements import Statement
from auditor.model.document import Document
from auditor.notation.units import unit

_RESTATES = re.compile(r"\b(?:[Ee]s[st][ae] \w+|[Ii]s[st]o) (?:equivale|corresponde) a$")
_RECENT = 12
_LONGEST_LABEL = 12
_SHORT_CAPTION = 20
_LONGEST_NAMED = 300


class FigureMaker:
    def __init__(
        self, document: Document, sections: Sequence[Section], catalogue: Catalogue, facets: FacetReader, namer: Namer
    ) -> None:
        self._document, self._sections, self._catalogue = document, sections, catalogue
        self._facets, self._namer, self._sentences = facets, namer, SentenceNamer(namer, catalogue)
        self.figures: list[Figure] = []

    def add(self, statement: Statement) -> None:
        first = len(self.figures)
        self._add(statement)
        for figure in self.figures[first:] if statement.is_scrambled else ():
            figure.aside = figure.scrambled = True

    def _add(self, statement: Statement) -> None:
        is_a_stray = statement.is_bare and not statement.intro and not statement.values[0].unit
        unit = statement.values[0].unit
        is_a_stray |= bool(statement.across and statement.unit and unit and unit.dimension != statement.unit.dimension)
        if statement.mention:
            self.figures += self._mentioned(statement, statement.mention)
        elif not (statement.is_bound or is_a_stray or is_priced(statement, self._document, self._catalogue)):
            for values, column in columns_of(statement, self._document):
                self.figures.append(self._stated(statement, values, column))
            self._sentences.follow(statement.row, statement.values[0])

    def _says(self, text: str, phrases: str) -> bool:
        return self._catalogue.words.mentions(text, self._catalogue.phrases[phrases])

    def _titles(self, row: int) -> list[str]:
        return [section.title for section in reversed(self._sections[row].path)]

    def _stated(self, statement: Statement, values: Sequence[Value], column: Column | None) -> Figure:
        if statement.symbol == "J" or self._says(statement.label, "per_length"):
            values = [_per_hundred_metres(value) for value in values]
        value, titles, intro = values[0], self._titles(statement.row), statement.intro
        label = statement.label or (statement.restates.label if statement.restates else "")
        if self._says(statement.topic.partition(" ")[0], "subjects") and not self._says(label, "subjects"):
            label = f"{statement.topic} – {label}"
        if column and column.is_lane and column.header:
            titles[0] = column.header
        clues = Clues(value, statement.symbol, titles, statement.is_worked_out, in_prose=statement.said_in_words)
        name = self._namer.name(clues, label[-_LONGEST_NAMED:], intro[-_LONGEST_NAMED:])
        for words in self._other_labels(statement) if not name.sure else ():
            name = max(name, self._namer.name(clues, words, ""), key=lambda each: each.sure and not each.misfit)
        caption = intro if not label or len(intro) < _SHORT_CAPTION else ""
        remark = "" if statement.is_worked_out else statement.remark
        adopted = self._says(f"{label} {remark} {caption}", "adopted") and not statement.formulas
        adopted = adopted and (value.number.looks_chosen or not self._says(label, "rated"))
        if not name.is_specific or statement.restates:
            name = self._like_an_earlier(statement, name, adopted) or name
        figure = Figure(
            values=tuple(other for other in values if value.is_comparable_with(other)),
            row=statement.row,
            section=self._sections[statement.row],
            label=label or _shortened(intro),
            symbol=statement.symbol,
            said=f"{intro} {label} {statement.remark}".strip(),
            formulas=tuple(statement.formulas),
            comparisons=tuple(statement.comparisons),
            column=column,
            adopted=adopted,
        )
        return self._named(figure, name, (label or intro, column.header if column else ""))

    def _other_labels(self, statement: Statement) -> Iterator[str]:
        """A remark after the value, or the heading of a section that opens with this figure and no label."""
        section = self._sections[statement.row]
        if statement.remark.strip() and not statement.label:
            yield statement.remark.strip()[:_LONGEST_NAMED]
        opens_it = not self.figures or self.figures[-1].section is not section
        if opens_it and not statement.label and statement.values[0].unit:
            yield section.title.lstrip("0123456789.-–) ").partition(" e ")[0]  # of two things, the first

    def _mentioned(self, statement: Statement, mention: Mention) -> Iterator[Figure]:
        if _RESTATES.search(mention.before) and self._restated(mention):
            return
        if self._says(mention.before, "per_length"):
            mention = replace(mention, values=tuple(map(_per_hundred_metres, mention.values)))
        titles = self._titles(mention.row)
        mention, name, label = self._sentences.name(mention, statement.intro, titles)
        value, adopted = mention.values[0], self._is_adopted(f"{statement.intro} {mention.opening}")
        if not name.is_specific and value.unit:
            name = (
                self._like_an_earlier(statement, name, adopted)
                or self._under_its_heading(mention, name, titles)
                or name
            )
        if not name.is_specific:
            name = self._namer.by_unit(Clues(value, "", titles, in_prose=True), name)
        name = Name() if mention.is_a_side else name
        if not _is_worth_keeping(mention, name):
            return
        is_a_premise = mention.is_a_condition and not (name.quantity and "chosen" in name.quantity.traits)
        is_supposed = is_a_premise or self._says(mention.opening.rpartition(", ")[2], "supposed")
        figure = Figure(
            values=mention.values,
            row=mention.row,
            section=self._sections[mention.row],
            label=_shortened(label),
            symbol=mention.symbol,
            said=f"{mention.opening} {mention.after}",
            adopted=adopted and value.number.looks_chosen,
            in_prose=True,
            aside=mention.aside or mention.in_passing or is_supposed or mention.is_a_side,
        )
        yield self._named(figure, name, (f"{label} {mention.after}",), mention.opening)

    def _is_adopted(self, opening: str) -> bool:
        """What follows from a choice, later in its sentence, is a result."""
        for hence in self._catalogue.phrases["hence"]:
            opening = opening.rpartition(f" {hence} ")[2]
        return self._says(opening, "adopted")

    def _restated(self, mention: Mention) -> bool:
        """Adds `Essa vazão equivale a 34,4 m³/h` to the figure that it puts into another unit."""
        unit = mention.values[0].unit
        alike = (
            each
            for each in reversed(self.figures[-_RECENT:])
            if unit and each.value.unit and each.value.unit.dimension == unit.dimension
        )
        last = next(alike, None)
        if last is None or unit is None or unit.name.endswith("/dia") or any(each.unit == unit for each in last.values):
            return False
        last.values += mention.values
        return True

    def _like_an_earlier(self, statement: Statement, vague: Name, adopted: bool) -> Name | None:
        """`Adotado: 350 m³` is whatever was last worked out in m³, and a bare symbol whatever it was before."""
        clues = Clues(statement.values[0], statement.symbol, ())
        own_kind = vague.quantity.id if vague.quantity and vague.quantity.id in ("height", "width", "level") else None
        for earlier in reversed(self.figures[-_RECENT:]):
            quantity = earlier.quantity
            if (
                not quantity
                or ("general" in quantity.traits and not (adopted and "adopted" in quantity.becomes))
                or own_kind not in (None, earlier.kind)
                or not fits(quantity, clues)
            ):
                continue
            is_its_symbol = same_symbol(statement.symbol, earlier.symbol) and (adopted or not statement.label)
            is_its_size = adopted and "adopted" in quantity.becomes and earlier.section is self._sections[statement.row]
            if is_its_symbol or statement.restates or (is_its_size and clues.value.unit and not statement.symbol):
                return Name(quantity, earlier.surely_named, earlier.qualifiers)
        return None

    def _under_its_heading(self, mention: Mention, vague: Name, titles: Sequence[str]) -> Name | None:
        """`uma altura de 3 m` may be narrowed by its sentence or its section, though never surely."""
        if vague.quantity is None:
            return None
        found = self._namer.name(Clues(mention.values[0], "", titles), vague.quantity.names[0], mention.opening)
        return Name(found.quantity, False, vague.qualifiers) if found.is_specific else None

    def _named(self, figure: Figure, name: Name, labels: Sequence[str], sentence: str = "") -> Figure:
        quantity = name.quantity
        if quantity and figure.adopted and not figure.is_computed and "adopted" in quantity.becomes:
            chosen = self._catalogue.quantities.get(quantity.becomes["adopted"], quantity)
            quantity = chosen if fits(chosen, Clues(figure.value, "", ())) else quantity
        if quantity and figure.formulas and "computed" in quantity.becomes:
            quantity = self._catalogue.quantities.get(quantity.becomes["computed"], quantity)
        around = self._facets.of(sentence)
        if re.search(r"\d", sentence):
            around.pop("horizon", None)  # it dates an earlier figure of the sentence
        facets = {**figure.section.facets, **around}
        for label in labels:
            facets |= self._facets.of(label)
        return replace(
            figure,
            quantity=quantity,
            surely_named=name.sure,
            named_in_words=name.from_words,
            misfit=name.misfit,
            qualifiers=name.qualifiers,
            facets=self._facets.bearing_on(quantity.id if quantity else None, facets),
        )


def _is_worth_keeping(mention: Mention, name: Name) -> bool:
    """A bound is kept only if it is a rating, and a bare number only if it is named or counts something."""
    value, quantity = mention.values[0], name.quantity
    if mention.is_bound and not mention.is_a_side:
        return quantity is not None and ("limit" in quantity.traits or (name.sure and "existing" in quantity.traits))
    is_a_count = (
        value.number.decimals == 0 and 1 < value.number.value < 50 and mention.after.split(" ")[0].endswith("s")
    )
    return bool(value.unit) or name.is_specific or is_a_count or (quantity is not None and quantity.id == "level")


def _per_hundred_metres(value: Value) -> Value:
    """A loss of 0,375% is one of 0,375 m in 100 m."""
    return replace(value, unit=unit("m/100m")) if value.unit == unit("%") else value


def _shortened(words: str) -> str:
    parts = words.strip(" :").split()
    return " ".join(parts) if len(parts) <= _LONGEST_LABEL else "… " + " ".join(parts[-_LONGEST_LABEL:])
