"""A formula bound to a table's columns, and how well the rows obey it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from auditor.catalogue.columns import Relation, Rows
from auditor.derive.derivation import ONE, Derivation, Operand, Source
from auditor.derive.tables.sheet import Sheet, Spot
from auditor.notation.interval import Interval
from auditor.notation.ranges import Floats, Indexes, Mask, Ranges, evaluate_columns
from auditor.notation.tree import Expression, Leaf, Operation, Symbol, map_leaves
from auditor.parse.ledger import Figure

INFERRED_RULE = "table.inferred"
_BEYOND_CHANCE = 15
_RIGHT_ROWS = 3
"""So many rows that hold are weighed against chance. More would change nothing."""
_NAMED, _INFERRED = 0.5, 1e-3
"""The prior of a formula that the headers suggest, and of one among the many that are tried on the rows."""


@dataclass(frozen=True, slots=True)
class FromColumn:
    column: int
    rows: Rows = "same"
    factor: Interval = ONE
    bores: tuple[tuple[float, float], ...] = ()
    """The bore that stands in for each nominal diameter."""

    def values(self, sheet: Sheet, rows: Indexes) -> Ranges:
        given = sheet.given[self.column]
        if self.rows == "same":
            found = given.at(rows)
        else:
            links = self.links(sheet)[rows]
            # A row with nothing to take from is not judged: a dead end may still feed a school or a farm.
            none = np.where(links[:, 0] < 0, np.nan, 0.0)
            found = Ranges(*(np.where(links < 0, 0.0, part[links]).sum(axis=1) + none for part in given))
        for nominal, bore in self.bores:
            found = Ranges(*(np.where(given.value[rows] == nominal, bore, part) for part in found))
        return found.all_times(self.factor)

    def in_row(self, sheet: Sheet, row: int) -> list[Interval]:
        given, bores = (
            (sheet.given[self.column].interval(spot.row) for spot in self.spots(sheet, row)),
            dict(self.bores),
        )
        return [
            (Interval.exact(bores[each.value]) if each.value in bores else each).times(self.factor) for each in given
        ]

    def links(self, sheet: Sheet) -> Indexes:
        links = sheet.links(self.rows)
        assert links is not None
        return links

    def spots(self, sheet: Sheet, row: int) -> list[Spot]:
        return [Spot(other, self.column) for other in self.links(sheet)[row].tolist() if other >= 0]


@dataclass(frozen=True, slots=True)
class Constant:
    interval: Interval
    figure: Figure | None = None
    inferred: bool = False

    def values(self, sheet: Sheet, rows: Indexes) -> Ranges:
        return Ranges.of(self.interval)

    def in_row(self, sheet: Sheet, row: int) -> list[Interval]:
        return [self.interval]


@dataclass(frozen=True, slots=True)
class PerRow:
    """A number for each of the rows at hand, worked out elsewhere."""

    numbers: Floats

    def values(self, sheet: Sheet, rows: Indexes) -> Ranges:
        return Ranges(self.numbers, self.numbers, self.numbers)

    def in_row(self, sheet: Sheet, row: int) -> list[Interval]:
        return [Interval.exact(float(self.numbers[row]))]


Term = FromColumn | Constant | PerRow


@dataclass(frozen=True, eq=False)
class ColumnFormula:
    rule: str
    result: int
    formula: Expression
    terms: Mapping[str, Term]
    factor: Interval = ONE
    """From the formula's unit to the column's."""
    relation: Relation | None = None
    tolerance: float = 0.0
    exceptions: tuple["ColumnFormula", ...] = ()

    @property
    def columns(self) -> list[FromColumn]:
        return [term for term in self.terms.values() if isinstance(term, FromColumn)]

    @property
    def unknowns(self) -> int:
        """How many of its constants were inferred from the rows."""
        return sum(1 for term in self.terms.values() if isinstance(term, Constant) and term.inferred)

    def with_term(self, symbol: str, term: Term) -> "ColumnFormula":
        return replace(self, terms={**self.terms, symbol: term})

    def predict(self, sheet: Sheet, rows: Indexes) -> Ranges:
        values = {symbol: term.values(sheet, rows) for symbol, term in self.terms.items()}
        found = evaluate_columns(self.formula, values).all_times(self.factor.widened(self.tolerance))
        for other in (fit.on(sheet, rows) for fit in self.exceptions):
            instead = other.holds & (found.gap(other.stated) != 0)
            found = Ranges(*(np.where(instead, new, old) for new, old in zip(other.predicted, found, strict=True)))
        return found

    def derivation(self, sheet: Sheet, row: int) -> Derivation:
        """As it stands in one row. A term summed over several rows becomes a sum of `Q`, `Q′` and so on."""
        operands = {"ε": Operand(Interval.exact(0.0))} if "ε" in self.terms else {}

        def spelt_out(leaf: Leaf) -> Expression:
            term = self.terms.get(leaf.name) if isinstance(leaf, Symbol) else None
            if term is None or not isinstance(leaf, Symbol):
                return leaf
            own = {leaf.name + "′" * at: Operand(each) for at, each in enumerate(term.in_row(sheet, row))}
            operands.update(own)
            terms: list[Expression] = [Symbol(name) for name in own]
            return reduce(lambda left, right: Operation("+", left, right), terms)

        expression, result = map_leaves(self.formula, spelt_out), self.predict(sheet, np.array([row])).interval(0)
        source = Source.RELATION if self.rule == INFERRED_RULE else Source.RULE
        return Derivation(source, expression, operands, self.factor.widened(self.tolerance), result, key=self.rule)

    def followed_by(self, sheet: Sheet, row: int) -> "ColumnFormula":
        """This formula, or the exception to it that a row follows."""
        if not self.exceptions:
            return self
        fits = (replace(self, exceptions=()), *self.exceptions)
        return next((fit for fit in fits if fit.holds_at(sheet, row)), self)

    def on(self, sheet: Sheet, rows: Indexes) -> "Trial":
        return Trial(self, rows, sheet.stated[self.result].at(rows), self.predict(sheet, rows))

    def holds_at(self, sheet: Sheet, row: int) -> bool:
        return bool(self.on(sheet, np.array([row])).holds[0])

    def spots(self, sheet: Sheet, row: int) -> Iterator[Spot]:
        """The cells that the result of a row is worked from."""
        for term in self.columns:
            yield from term.spots(sheet, row)


@dataclass(frozen=True, eq=False)
class Trial:
    """A fit tried on some rows."""

    fit: ColumnFormula
    rows: Indexes
    stated: Ranges
    predicted: Ranges

    @cached_property
    def gap(self) -> Floats:
        """NaN where a row cannot be judged."""
        gap = self.predicted.gap(self.stated)
        return np.where(np.isfinite(gap), gap, np.nan)

    @cached_property
    def width(self) -> Floats:
        return (self.predicted.high - self.predicted.low) + (self.stated.high - self.stated.low)

    @cached_property
    def holds(self) -> Mask:
        return np.asarray(self.gap == 0)

    @cached_property
    def misses(self) -> Mask:
        return self.gap > 0

    @cached_property
    def breaks(self) -> Mask:
        """What is guessed from the rows must be missed by a clear margin."""
        if self.fit.unknowns:
            return self.gap > self.width
        if self.fit.rule != INFERRED_RULE:
            return self.misses
        return self.gap > self.width / (2 if self.missed == 1 and self.telling >= _BEYOND_CHANCE else 1)

    @cached_property
    def telling(self) -> int:
        """The rows that hold and might well have not: a printed 0,00 fits nearly any formula."""
        return int((self.holds & (self.width < np.abs(self.stated.value))).sum())

    @cached_property
    def is_proven(self) -> bool:
        """Whether some row holds so closely that it can hardly be by chance."""
        return bool((self.holds & (self.width < 0.05 * np.abs(self.stated.value))).any())

    def confidence(self, sheet: Sheet) -> float:
        """The probability that the rows which hold do not do so by chance. Each free constant takes up one row."""
        rows = np.flatnonzero(self.holds)
        _, distinct = np.unique(self.stated.value[rows], return_index=True)
        sharpest = sorted(
            rows[distinct].tolist(), key=lambda at: self.width[at] / (abs(self.stated.value[at]) or 1e-300)
        )
        odds = _INFERRED if self.fit.rule == INFERRED_RULE else _NAMED
        for at in sharpest[self.fit.unknowns :][:_RIGHT_ROWS]:
            odds *= max(sheet.as_stated(Spot(int(self.rows[at]), self.fit.result)).odds(self.predicted.interval(at)), 1)
        return odds / (1 + odds)

    @cached_property
    def stray(self) -> float:
        """The usual ratio, less one, between the two sides of the rows that miss."""
        ratios = np.abs(np.log(self.stated.value / self.predicted.value))[self.misses]
        return float(np.expm1(np.median(np.nan_to_num(ratios, nan=10.0, posinf=10.0)))) if len(ratios) else 0.0

    @cached_property
    def missed(self) -> int:
        return int(self.misses.sum())

    @cached_property
    def merit(self) -> float:
        return int(self.holds.sum()) - self.missed - 1.1 * self.fit.unknowns
