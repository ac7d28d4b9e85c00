"""Names the figures of a sentence one after the other, so that each takes the words that are its own."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from auditor.catalogue import Catalogue
from auditor.extract.fitting import Clues, fits, is_a_year
from auditor.extract.ledger import Value
from auditor.extract.matching import Name
from auditor.extract.naming import Namer
from auditor.extract.prose import Mention

_LONGEST_CAPTION = 80
_ASIDE = re.compile(r" (?:desde|a partir|entre|até|igual [aà]o?|após) (?=\w+ \w)")
"""What follows one of these qualifies the subject of the clause, and is not it."""
_INTERRUPTED = re.compile(
    r"(?:^|[,;] )((?:e )?[AaOo] [^,;\d]{5,60}), (?:[^,;]|,(?=\d)){8,90}, (?:é|será|fica|vale)? ?(?:de|em)?$"
)
"""`A reservação, um terço do dia de maior consumo, é de`: the figure is the subject's, and not the remark's."""
_ELLIPTIC = re.compile(r" ?(?:e )?[ao] (?:de |da |do )?\w+(?: \w+)?(?:,? (?:é )?de)?$")


@dataclass(frozen=True, slots=True)
class Reading:
    words: str
    tail: str = ""
    precedes: bool = True


@dataclass(slots=True)
class SentenceNamer:
    namer: Namer
    catalogue: Catalogue
    _sentence: int | None = None
    _unclaimed: str = ""
    """The words that no figure has taken as its name."""
    _subject: str = ""
    """The last words that said what the sentence is about."""
    _complement: str = ""
    """The words after the last figure, where they belong to it."""
    _named: list[Name] = field(default_factory=list)
    _last: tuple[int, Value] | None = None

    def name(self, mention: Mention, caption: str, titles: Sequence[str]) -> tuple[Mention, Name, str]:
        """The mention with any unit that it borrows, its name, and the words that gave it."""
        if mention.sentence != self._sentence:
            self._sentence, self._subject, self._named = mention.sentence, mention.opening, []
            self._unclaimed = caption if len(caption) < _LONGEST_CAPTION else ""
        mention = self._with_its_neighbours_unit(replace(mention, before=mention.before.removeprefix(self._complement)))
        clues = Clues(mention.values[0], mention.symbol, titles, in_prose=True, sentence=mention.opening)
        options = [(self.namer.name_in_prose(clues, each.words, each.tail), each) for each in self._readings(mention)]
        name, reading = max(options, key=lambda option: option[0].strength, default=(Name(), Reading("")))
        if not name.sure:
            name = self._from_the_share(mention, clues) or self._from_the_subject(mention, clues) or name
        self._move_past(mention, name, reading if name.quantity else Reading("", precedes=False))
        return mention, name, reading.words if name.quantity else mention.before

    def _readings(self, mention: Mention) -> Iterator[Reading]:
        """The words that may name the figure, the likeliest first."""
        has_a_unit, after = mention.values[0].unit is not None, mention.after
        if after and (after.lower().startswith(("de ", "d'", "é ")) or not has_a_unit or mention.in_passing):
            owner = mention.before.split()[-2:-1] if mention.before.endswith(" de") else []  # motores de 90% de ...
            things = [word for word in owner if self.catalogue.words.mentions(word, self.catalogue.phrases["things"])]
            yield Reading(" ".join([after, *things]), precedes=False)
        if mention.in_passing:
            return
        head = self._head(mention)
        if not has_a_unit:
            said = mention.before.split()
            is_a_factor = self.catalogue.words.mentions(" ".join(said[-2:]), self.catalogue.phrases["factor"])
            yield Reading(" ".join(said if is_a_factor else said[-9:]))
            yield from [Reading(f"{head} {after}", precedes=False)] if head and after.startswith("para ") else []
            return
        clause = mention.before.rsplit(",", 1)[-1]
        if subject := _INTERRUPTED.search(mention.opening):
            yield Reading(f"{head} {subject[1]}".strip(), after)
        for words in dict.fromkeys(
            (_ASIDE.split(clause)[0], clause, mention.before, f"{self._unclaimed} {mention.before}")
        ):
            yield Reading(words.strip(), after)
        if head and _ELLIPTIC.match(clause):
            yield Reading(f"{head} {clause}", after)
        if len(after.split()) == 1:
            yield Reading(after, precedes=False)

    def _head(self, mention: Mention) -> str:
        """The noun that `e a máxima horária de` leaves understood."""
        words, subjects = self.catalogue.words, self.catalogue.phrases["subjects"]
        if not (_ELLIPTIC.match(mention.before.rsplit(",", 1)[-1]) or mention.after.startswith("para ")):
            return ""
        return next((word for word in reversed(mention.opening.split()) if words.mentions(word, subjects)), "")

    def _from_the_share(self, mention: Mention, clues: Clues) -> Name | None:
        """`Para as conexões, 10% da perda por atrito, ou seja, 0,72 m`."""
        share = self._named[-1] if self._named else Name()
        applied = self.catalogue.quantities.get(share.quantity.becomes.get("applied", "")) if share.quantity else None
        is_plain = len(self.catalogue.words.of(mention.before)) < 4 and not mention.in_passing
        is_a_result = clues.value.unit is not None and not clues.value.number.looks_chosen
        return Name(applied, share.sure) if applied and is_plain and is_a_result and fits(applied, clues) else None

    def _from_the_subject(self, mention: Mention, clues: Clues) -> Name | None:
        """`O atrito consome 10 m/km, ou seja, 29 m`: words that named one figure may name the next in another unit."""
        words = self.catalogue.words
        own = words.of(mention.before)
        if mention.in_passing or len(own) > 3 or words.mentions(mention.before, self.catalogue.phrases["subjects"]):
            return None
        found = self.namer.name_in_prose(replace(clues, symbol=""), self._subject, f"{mention.before} {mention.after}")
        is_new = found.is_specific and all(found.quantity is not name.quantity for name in self._named)
        return replace(found, sure=found.sure and len(words.of(self._subject)) < 7) if is_new else None

    def _move_past(self, mention: Mention, name: Name, reading: Reading) -> None:
        value = mention.values[0]
        takes_after = (name.is_specific and not reading.precedes) or mention.after.startswith(("de ", "da ", "do "))
        self._complement = mention.after if takes_after else ""
        if not reading.precedes and not is_a_year(value):
            self._unclaimed += f" {mention.before}"
        elif self._unclaimed.strip() in reading.words and not is_a_year(value):
            self._unclaimed = ""
        if value.unit and value.unit.name != "%" and len(self.catalogue.words.of(mention.before)) > 1:
            self._subject = mention.before
        self._named.append(name)
        self._last = mention.row, value

    def _with_its_neighbours_unit(self, mention: Mention) -> Mention:
        """`700 moradores hoje e 854 em 20 anos`."""
        value = mention.values[0]
        is_parallel = len(mention.before.split()) < 3 and mention.after.split(" ")[0] in ("em", "no", "na", "ao")
        if value.unit or is_a_year(value) or not is_parallel or self._last is None or mention.row - self._last[0] > 1:
            return mention
        last = self._last[1]
        is_alike = 0.3 * last.number.value < value.number.value < 3 * last.number.value
        return replace(mention, values=(replace(value, unit=last.unit),)) if is_alike else mention

    def follow(self, row: int, value: Value) -> None:
        """Notes a figure that was stated outside a sentence."""
        self._last = row, value
