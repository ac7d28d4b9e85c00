"""Everything that a memorial states, figure by figure."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from auditor.catalogue.entries import Quantity
from auditor.model.audit import Role, Subject
from auditor.model.check import Amount
from auditor.model.document import CellFormula, Document, Notice
from auditor.model.place import Place
from auditor.names.naming import Naming
from auditor.notation.numbers import Printed
from auditor.notation.tree import Expression, symbols
from auditor.notation.units import Unit
from auditor.parts.owners import Owner

_LONGEST_NAME = 9
PRINTING = "#"
"""Stands between the id of a figure and the number of one of its further values."""
Facets = Mapping[str, str]
"""Which part of the works something is about: {"water": "raw", "horizon": "end"}."""


@dataclass(frozen=True, slots=True, eq=False)
class Section:
    title: str
    parent: "Section | None"
    facets: Facets
    """Its own and those of the sections above it."""
    summary: bool = False
    """A data sheet or summary, which repeats figures worked out elsewhere."""

    @property
    def path(self) -> tuple["Section", ...]:
        """From the whole document down to this section."""
        return (*self.parent.path, self) if self.parent else (self,)


@dataclass(frozen=True, slots=True)
class Value:
    """One printing of a figure."""

    number: Printed
    unit: Unit | None
    at: Place
    approximate: bool = False
    formula: CellFormula | None = None
    shown: Printed | None = None
    """As a workbook displays it, where it stores more digits."""
    spot: tuple[int, int] | None = None
    """The first row of its line, and where in the line it starts."""

    def is_comparable_with(self, other: "Value") -> bool:
        return self.unit is None or other.unit is None or self.unit.dimension == other.unit.dimension

    @property
    def amount(self) -> Amount:
        printed = self.shown if self.shown and self.shown.digits > 1 else self.number
        return Amount(
            self.number.value, self.unit.name if self.unit else "", printed.decimals if printed.digits <= 8 else None
        )


@dataclass(frozen=True, slots=True)
class Formula:
    """A printed formula or substitution."""

    expression: Expression
    at: Place
    shaky: bool = False
    """It may be misread, or belong to another figure: it can confirm, and never accuse."""
    wordy: bool = False
    """All that makes it shaky is that some of its symbols look like words."""
    rebuilt: bool = False
    """Pieced together from scattered lines: only if it gives the printed result was it read right."""

    @property
    def is_numeric(self) -> bool:
        return set(symbols(self.expression)) <= {"π", "g"}


@dataclass(frozen=True, slots=True)
class Column:
    """Where a figure stands among alternatives, horizons or stations set side by side."""

    index: int
    count: int
    header: str = ""
    is_lane: bool = False
    """It has a label of its own, so its neighbours may be different things and not other cases of the same."""


@dataclass(frozen=True, slots=True)
class Setting:
    """Where one printing of a figure stands among its neighbours, and what is said there."""

    line: int
    """Counts paragraphs and rows."""
    offset: int
    sentence: int
    table: int | None
    cell: int
    fills_its_cell: bool
    header: str
    lead: str
    """The first cell of its row."""
    words: tuple[str, ...]
    """The stems of its own label or clause."""
    text: str
    """Its whole sentence or row."""
    naming: Naming


@dataclass(slots=True, eq=False)
class Figure:
    """Only its name may change once it is read, when a check finds out what it is."""

    values: tuple[Value, ...]
    """The same figure in each unit that it is printed in."""
    row: int
    """The index of its row in the document."""
    section: Section
    label: str = ""
    symbol: str = ""
    quantity: Quantity | None = None
    surely_named: bool = False
    naming: Naming | None = None
    owner: Owner | None = None
    misfit: Quantity | None = None
    """What its label names, where its unit or its size cannot be that."""
    formulas: tuple[Formula, ...] = ()
    comparisons: tuple[tuple[str, Value], ...] = ()
    """What it is said to be under ("<") or over (">")."""
    facets: Facets = field(default_factory=dict)
    qualifiers: frozenset[str] = frozenset()
    """The words of its label that the quantity's name does not account for."""
    column: Column | None = None
    adopted: bool = False
    """Said to be chosen, and so not the result of a formula."""
    in_prose: bool = False
    aside: bool = False
    """Mentioned in passing or inside another figure's label: it can be an input, and is not judged."""
    scrambled: bool = False
    """Its line has lost the order of its characters, so it can be confirmed and never accused."""
    in_table: bool = False
    """Taken from a table, whose own checks judge it."""
    said: str = ""
    """Its whole label, with the sentence that leads up to it."""
    named_in_words: bool = True
    """False where only its symbol, its unit or its heading says what it is."""
    years: int | None = None
    """How far into the plan its label or its column dates it."""
    foreign: bool = False
    """It stands in a section that is not about water supply."""
    settings: tuple[Setting | None, ...] = ()
    """One for each of its values."""
    unclaimed: bool = False
    """No statement took it: it is a cell of a table of records, or a number that only the namer found."""
    by_reviewer: bool = False
    id: str = ""

    @property
    def value(self) -> Value:
        return self.values[0]

    @property
    def is_a_second_printing(self) -> bool:
        """Whether it stands for one of the further values of a figure, as `derive` makes them."""
        return PRINTING in self.id

    @property
    def name(self) -> str:
        """What to call it: its label, or its quantity where all that it has for a label is part of a sentence."""
        label = self.label
        if self.quantity and (self.in_prose or not label or label[0].islower() or len(label.split()) > _LONGEST_NAME):
            title = self.quantity.title.pt
            label = title[0].upper() + title[1:] if self.surely_named or self.in_prose else label
        if label and self.symbol and self.symbol not in label.split():
            return f"{label} ({self.symbol})"
        return label or self.symbol or self.section.title

    @property
    def confidence(self) -> float:
        """The probability that the model gave to its quantity."""
        names = self.naming.names if self.naming else ()
        return next((name.probability for name in names if name.quantity is self.quantity), 0.0)

    @property
    def role(self) -> Role | None:
        return self.naming.role if self.naming else None

    @property
    def kind(self) -> str | None:
        """The broad quantity that it is a case of, such as "flow" or "level"."""
        return (self.quantity.kind_of or self.quantity.id) if self.quantity else None

    def is_confused_with(self, other: "Figure") -> bool:
        return bool(self.quantity and other.quantity and other.quantity.id in self.quantity.confused_with)

    def quotes(self, other: "Figure") -> bool:
        """Whether the other's value stands in the words that lead up to this one."""
        return other.value.amount.render("pt") in self.said.replace(" %", "%")

    def has_trait(self, trait: str) -> bool:
        return self.quantity is not None and trait in self.quantity.traits

    @property
    def is_a_percentage(self) -> bool:
        return self.value.unit is not None and self.value.unit.name == "%"

    @property
    def is_computed(self) -> bool:
        return bool(self.formulas) or self.value.formula is not None


@dataclass(frozen=True, slots=True)
class Legend:
    """The explanation of a symbol, with a unit that what it names cannot have."""

    label: str
    unit: Unit
    quantity: Quantity
    at: Place
    section: Section


@dataclass(frozen=True, slots=True)
class Ledger:
    document: Document
    figures: tuple[Figure, ...]
    """In reading order."""
    sections: tuple[Section, ...]
    """The section of each row of the document."""
    subjects: tuple[Subject, ...]
    """The subject of each row."""
    loose_formulas: tuple[tuple[int, str, Formula], ...] = ()
    """Formulas printed with no result beside them: the row, the left-hand symbol and the formula."""
    mixes_marks: bool = False
    """Whether it uses a decimal point at all, so that 1.438 may be either number."""
    odd_legends: tuple[Legend, ...] = ()
    notices: tuple[Notice, ...] = ()
