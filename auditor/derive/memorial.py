"""A memorial's figures as derivations use them: numbered in reading order, each with its likely names and its range."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

from auditor.catalogue import Catalogue
from auditor.catalogue.entries import Profile, Quantity, Rule
from auditor.catalogue.words import fold, symbol_key
from auditor.derive.chance import Stated, stated_range
from auditor.derive.derivation import Derivation
from auditor.model.audit import ROLES, Role
from auditor.notation.interval import Interval
from auditor.notation.units import Unit
from auditor.parse.fitting import possible_units, readable_as
from auditor.parse.ledger import PRINTING, Figure, Ledger, Setting

Names = Mapping[Quantity, float]

_TOLD = 0.7
"""The probability given to a name that a table's layout, a date or the arithmetic tells."""
_LEAST = 0.005
_MOST_PRINTINGS, _MOST_IN_A_ROW = 8, 200
_NO_ROLE = (0.4, 0.4, 0.05, 0.05, 0.0, 0.1)
_FRACTION = re.compile(r"(?<![\d/,])1/([2-9]|10)(?![\d/\"”])")
_FRACTIONS = {"half": 2, "third": 3, "quarter": 4, "fifth": 5, "sixth": 6, "tenth": 10}


@dataclass(frozen=True, slots=True)
class Learnt:
    """What a first pass over the memorial showed."""

    derivations: Mapping[int, Derivation] = field(default_factory=dict)
    """Of the figures that surely follow from others."""
    sources: Mapping[int, int] = field(default_factory=dict)
    """The figure that each copy repeats."""
    ranges: Mapping[int, Interval] = field(default_factory=dict)
    """From what is printed to the unrounded value behind it."""
    users: Mapping[int, frozenset[int]] = field(default_factory=dict)
    """The figures worked out from each, or from a copy of it."""

    def root(self, at: int) -> int:
        return self.sources.get(at, at)


class Memorial:
    """A figure printed in two units counts as two, of which the second has no formulas."""

    def __init__(self, ledger: Ledger, catalogue: Catalogue, profile: Profile) -> None:
        self.ledger, self.catalogue, self.profile = ledger, catalogue, profile
        self.figures: list[Figure] = []
        self.first: list[int] = []
        """The index of the first printing of each."""
        for figure in ledger.figures:
            printings = list(islice(_printings(figure), _MOST_PRINTINGS))
            self.first += [len(self.figures)] * len(printings)
            self.figures += printings
        self.settings = [figure.settings[0] if figure.settings else None for figure in self.figures]
        self.names = [_names(figure) for figure in self.figures]
        self.stated = [Stated.of(figure) for figure in self.figures]
        self.units = [_unit(figure) for figure in self.figures]
        """The printed one, or else the likeliest."""
        self.ranges = [self._range(at) for at in range(len(self.figures))]
        """What an author may have taken for each."""
        self._possible: dict[tuple[int, Quantity], list[Unit]] = {}
        self._cases = list(map(_in_a_grid, self.settings))
        in_a_row = Counter(figure.row for figure in self.figures)
        self.is_crowded = [in_a_row[figure.row] > _MOST_IN_A_ROW for figure in self.figures]
        """Whether it is one of a list of numbers too long to be a calculation."""
        self.by_cell = {(each.value.at.sheet, each.value.at.cell): at for at, each in enumerate(self.figures)}
        self.by_symbol = _indexed([symbol_key(figure.symbol).lower() for figure in self.figures])
        self.by_label = _indexed(["" if each.in_prose else fold(each.label) for each in self.figures])
        self.by_dimension = _indexed([str(unit.dimension if unit else ()) for unit in self.units])

    def role(self, at: int, *roles: Role) -> float:
        """The probability that it has one of these."""
        shares = self.roles(at)
        return sum(shares[ROLES.index(role)] for role in roles)

    def roles(self, at: int) -> Sequence[float]:
        naming = self.figures[at].naming
        return naming.roles if naming else _NO_ROLE

    def may_be_a_result(self, at: int) -> bool:
        """The namer often takes a result for a datum, and seldom is a round number one."""
        figure, computed = self.figures[at], self.role(at, "computed")
        digits = figure.value.number.digits
        return figure.is_computed or computed > (0.2 if digits < 2 or self.role(at, "repeated") > 0.7 else 0.01)

    def trait(self, at: int, trait: str) -> float:
        return sum(chance for quantity, chance in self.names[at].items() if trait in quantity.traits)

    def possible_units(self, at: int, quantity: Quantity) -> list[Unit]:
        if (at, quantity) not in self._possible:
            self._possible[at, quantity] = possible_units(quantity, self.figures[at].value)
        return self._possible[at, quantity]

    def alike(self, at: int) -> Sequence[int]:
        """The figures of its dimension."""
        unit = self.units[at]
        return self.by_dimension[str(unit.dimension if unit else ())]

    def may_feed(self, target: int, at: int) -> bool:
        """A foreign section keeps to itself, and a cell takes nothing from another row of another column."""
        one, other = self.figures[target], self.figures[at]
        if at == target or one.foreign != other.foreign or (one.foreign and one.section is not other.section):
            return other.row < 0
        first, second = self._cases[target], self._cases[at]
        return not (first and second and first[0] == second[0] and first[1] != second[1] and first[2] != second[2])

    def levels(self, target: int, at: int) -> int:
        """How far up the outline one must go from the target to reach the other. A supplied figure is everywhere."""
        one, other = self.figures[target].section, self.figures[at].section
        shared = sum(first is second for first, second in zip(one.path, other.path, strict=False))
        return 0 if self.figures[at].row < 0 else max(len(one.path) - shared, one is not other)

    def fractions_said(self, at: int) -> set[int]:
        """The denominators of the fractions in its line and the two above: 3 for `a terça parte`."""
        figure, rows, sections = self.figures[at], self.ledger.document.rows, self.ledger.sections
        near = (row for row in range(max(figure.row - 2, 0), figure.row + 1) if sections[row] is figure.section)
        text = " ".join(rows[row].text[:1500] for row in near)
        said = {parts for key, parts in _FRACTIONS.items() if self.says(text, key)}
        return said | set(map(int, _FRACTION.findall(text)))

    def says(self, text: str, phrases: str) -> bool:
        """Whether the text holds one of a named list of phrases of rules/words.toml."""
        return self.catalogue.words.mentions(text, self.catalogue.phrases[phrases])

    def allows(self, at: int, rule: Rule, formula: str) -> bool:
        """Whether the words that a variant needs stand in the figure's section, up to some lines after it."""
        figure, rows, sections = self.figures[at], self.ledger.document.rows, self.ledger.sections
        if (phrases := rule.needs_words.get(formula)) is None:
            return True
        near = range(max(figure.row - 25, 0), min(figure.row + 8, len(rows)))
        return self.catalogue.words.mentions(
            " ".join(rows[row].text for row in near if sections[row] is figure.section), phrases
        )

    def _range(self, at: int) -> Interval:
        figure = self.figures[at]
        number, chosen = figure.value.number, self.trait(at, "chosen")
        is_given = self.role(at, "computed") < 0.3 and (self.role(at, "repeated") < 0.5 or chosen > 0.5)
        rules = self.catalogue.rules_for(figure.quantity, narrower=False) if figure.quantity else ()
        is_never_worked_out = all(rule.relation != "equals" for rule in rules) and self.role(at, "repeated") < 0.5
        is_exact = (
            is_given or (chosen > 0.7 and (number.looks_chosen or is_never_worked_out))
        ) and not figure.is_computed
        is_a_size = number.digits == 1 and any(quantity.stands_for for quantity in self.names[at])
        if is_exact or self.trait(at, "constant") > 0.5 or (is_a_size and not figure.is_computed):
            return Interval.exact(number.value)
        return stated_range(figure.value)


def around(indexes: Sequence[int], target: int, before: int, after: int = 0) -> Sequence[int]:
    """Of sorted indexes, some on each side of the target. The target itself may be among them."""
    middle = bisect_left(indexes, target)
    return indexes[max(middle - before, 0) : middle + after + bool(after)]


def with_name(names: Names, quantity: Quantity) -> Names:
    """Once something other than its words has told what a figure is."""
    return {**{each: chance * (1 - _TOLD) for each, chance in names.items()}, quantity: _raised(names, quantity)}


def _raised(names: Names, quantity: Quantity) -> float:
    return _TOLD + (1 - _TOLD) * names.get(quantity, 0.0)


def _printings(figure: Figure) -> Iterator[Figure]:
    yield figure
    for index, value in enumerate(figure.values[1:], 1):
        settings = figure.settings[index : index + 1]
        own = settings[0].naming if settings and settings[0] else figure.naming
        naming = own if own and own.quantity else figure.naming
        yield replace(
            figure,
            values=(value,),
            settings=settings,
            naming=naming,
            formulas=(),
            comparisons=(),
            id=f"{figure.id}{PRINTING}{index}",
        )


def _names(figure: Figure) -> Names:
    if figure.row < 0:
        return {figure.quantity: 1.0} if figure.quantity else {}
    listed = figure.naming.names if figure.naming else ()
    names = {name.quantity: name.probability for name in listed if name.quantity and name.probability >= _LEAST}
    is_told = figure.surely_named and names.get(figure.quantity, 0.0) < 0.5 if figure.quantity else False
    return with_name(names, figure.quantity) if figure.quantity and is_told else names


def _unit(figure: Figure) -> Unit | None:
    printed, quantity = figure.value.unit, figure.quantity
    if quantity is None or (printed and quantity.factor_from(printed) is None):
        return next(iter(readable_as(quantity, printed)), printed) if quantity else printed
    return printed or next(iter(possible_units(quantity, figure.value)), None)


def _in_a_grid(setting: Setting | None) -> tuple[int, int, int] | None:
    """The table, row and column of a number that fills its cell among others, unlike one in a column of remarks."""
    if setting is None or setting.table is None or not setting.header:
        return None
    are_numbers = [cell[:1].isdigit() and len(cell) < 16 for cell in setting.text.split("\t")]
    return (setting.table, setting.line, setting.cell) if sum(are_numbers[1:]) > 1 and setting.fills_its_cell else None


def _indexed(keys: Sequence[str]) -> Mapping[str, list[int]]:
    found: dict[str, list[int]] = defaultdict(list)
    for at, key in enumerate(keys):
        if key:
            found[key].append(at)
    return dict(found)
