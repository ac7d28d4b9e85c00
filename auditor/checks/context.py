"""What every check on figures works with."""

from collections.abc import Iterator
from dataclasses import dataclass

from auditor.catalogue import Catalogue
from auditor.catalogue.entries import Profile, Quantity
from auditor.checks.carried import Carried
from auditor.checks.scope import Scope
from auditor.checks.trials import Operand
from auditor.extract.ledger import Figure, Ledger
from auditor.model.message import Message
from auditor.names.vocabulary import vocabulary_of
from auditor.notation.interval import Interval


@dataclass(frozen=True, slots=True)
class Context:
    ledger: Ledger
    catalogue: Catalogue
    profile: Profile
    scope: Scope
    carried: Carried

    def operands(self, figure: Figure, factor: Interval, sure: bool = True) -> Iterator[Operand]:
        """Each value that an author may have taken for the figure."""
        carried, number = self.carried, figure.value.number
        yield Operand(carried.range(figure).times(factor), figure, sure)
        if figure in carried.corrected:
            yield Operand(carried.corrected[figure].times(factor), figure, sure, mended=True)
        if number.other and self.ledger.mixes_marks:
            remark = Message("reading {printed} as {value}", printed=figure.value.amount, value=number.other.value)
            yield Operand(number.other.range.times(factor), figure, sure, remark)
        quantity = figure.quantity
        table = self.catalogue.tables.get(quantity.stands_for or "") if quantity else None
        own = next(carried.factors(figure, quantity.unit), None) if quantity and table else None
        for meant in table.look_up(number.value * own.value) if table and own else ():
            remark = Message("taking {value} for the nominal {printed}", value=meant, printed=figure.value.amount)
            yield Operand(factor.scaled(meant / own.value if own else meant), figure, sure, remark)

    def quantities_of(self, symbol: str) -> list[Quantity]:
        return vocabulary_of(self.catalogue).quantities_of(symbol)

    def says(self, text: str, phrases: str) -> bool:
        """Whether the text holds one of a named list of phrases of rules/words.toml."""
        return self.catalogue.words.mentions(text, self.catalogue.phrases[phrases])

    def is_of_each(self, figure: Figure) -> bool:
        """Whether its label is that of one of several pumps, tanks or filters."""
        label = figure.label.lower()
        return self.says(label, "several") or any(phrase in label for phrase in self.catalogue.phrases["per_unit"])
