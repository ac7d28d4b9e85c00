"""Binds the relations of rules/columns to a table by its headers, in every way that they allow."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, product

import numpy as np

from auditor.catalogue.columns import Operand, Relation
from auditor.derive.derivation import ONE
from auditor.derive.tables.constants import Declared, conversion, infer
from auditor.derive.tables.formulas import ColumnFormula, Constant, FromColumn, Term, Trial
from auditor.derive.tables.sheet import Sheet
from auditor.notation.expression import parse
from auditor.notation.interval import Interval
from auditor.notation.tree import Symbol, symbols
from auditor.notation.units import unit

UNITS_RULE = "table.units"
_UNKNOWN = Constant(ONE, inferred=True)
_MOST_DECLARED = 3
_MOST_VARIANTS = 400
_MOST_INFERRED = 40
_FINALISTS = 6
_MOST_SIZES = 20
_BORE_SPREAD = 0.15


@dataclass(frozen=True, slots=True)
class ColumnBinding:
    sheet: Sheet
    declared: Declared

    def trials(self, result: int) -> list[Trial]:
        """The best binding of each relation that can give a column, on all rows, the best obeyed first."""
        column = self.sheet.table.columns[result]
        relations = self.declared.catalogue.columns.relations.values()
        found = [fit.on(self.sheet, self.sheet.all_rows) for fit in self._conversions(result)]
        for relation in relations:
            if any(self._settles(trial) and not trial.fit.unknowns for trial in found):
                break
            if column.is_a(*relation.result.kinds) and (best := self.best(relation, result, relation.formulas)):
                found.append(self._with_exceptions(relation, best))
        return sorted(found, key=lambda trial: -trial.merit)

    def best(
        self, relation: Relation, result: int, formulas: Sequence[str], inferring: bool = True, any_unit: bool = False
    ) -> Trial | None:
        """`any_unit` sets aside the unit in the result's header."""
        fits = [fit for formula in formulas for fit in self._fits(relation, result, formula, any_unit)]
        rows = self.sheet.sample
        tried = self._until_settled(fit for fit in fits if not fit.unknowns)
        few = max(1, len(rows) // 10)
        if inferring and not any(trial.missed <= few < trial.telling or self._settles(trial) for trial in tried):
            tried += self._until_settled(self._inferred(relation, fits))
        judged = (trial for trial in tried if trial.missed or trial.holds.any())
        ranked = sorted(judged, key=lambda trial: (-trial.merit, 0.0 if trial.telling else trial.stray))
        if len(rows) < self.sheet.size:
            ranked = self._on_all_rows(ranked[:_FINALISTS])
        return ranked[0] if ranked else None

    def _settles(self, trial: Trial) -> bool:
        """Whether no other binding could do better."""
        rows = len(trial.rows)
        return int(trial.holds.sum()) == rows == self.sheet.size and 2 * trial.telling > rows

    def _until_settled(self, fits: Iterable[ColumnFormula]) -> list[Trial]:
        trials = []
        for fit in fits:
            trials.append(fit.on(self.sheet, self.sheet.sample))
            if self._settles(trials[-1]):
                break
        return trials

    def _with_exceptions(self, relation: Relation, trial: Trial) -> Trial:
        if not trial.missed:
            return trial
        result, missed = trial.fit.result, np.flatnonzero(trial.misses)
        fits = (fit for formula in relation.exceptions for fit in self._fits(relation, result, formula, False))
        followed = [fit for fit in fits if not fit.unknowns and fit.on(self.sheet, missed).telling]
        followed += self._other_classes(trial)
        if not followed:
            return trial
        return replace(trial.fit, exceptions=tuple(followed)).on(self.sheet, self.sheet.all_rows)

    def _other_classes(self, trial: Trial) -> Iterator[ColumnFormula]:
        """The formula with another bore for one nominal size, if all the pipes of that size then obey it."""
        for symbol, term in trial.fit.terms.items():
            if not isinstance(term, FromColumn) or len(choices := self._bores(term.column, term.factor)) < 2:
                continue
            sizes = self.sheet.stated[term.column].value
            for size in np.unique(sizes[trial.misses]).tolist()[:_MOST_SIZES]:
                for bore in dict.fromkeys(dict(bores).get(size, size) for bores in choices):
                    bores = tuple({**dict(term.bores), size: bore}.items())
                    fit = trial.fit.with_term(symbol, replace(term, bores=bores))
                    if not fit.on(self.sheet, np.flatnonzero(sizes == size)).missed:
                        yield fit
                        break

    def _on_all_rows(self, finalists: Sequence[Trial]) -> list[Trial]:
        trials = []
        for finalist in finalists:
            trials.append(finalist.fit.on(self.sheet, self.sheet.all_rows))
            if not trials[-1].missed:
                break
        return sorted(trials, key=lambda trial: -trial.merit)

    def _inferred(self, relation: Relation, fits: Sequence[ColumnFormula]) -> Iterator[ColumnFormula]:
        """Each binding again, with one of its constants left to the rows."""
        loosened: dict[object, tuple[ColumnFormula, str]] = {}
        for fit in fits:
            for symbol, term in fit.terms.items():
                free = isinstance(term, Constant) and relation.inputs[symbol].within
                if free and fit.unknowns == (term is _UNKNOWN):
                    others = tuple(other for name, other in fit.terms.items() if name != symbol)
                    loosened.setdefault((id(fit.formula), fit.factor, symbol, others), (fit, symbol))
        for fit, symbol in islice(loosened.values(), _MOST_INFERRED):
            if inferred := infer(fit, symbol, relation.inputs[symbol], self.sheet):
                yield inferred

    def _fits(self, relation: Relation, result: int, formula: str, any_unit: bool) -> Iterator[ColumnFormula]:
        expression = parse(formula)
        assert expression is not None
        names = [name for name in symbols(expression) if name != "π"]
        choices = []
        for name in names:
            choices.append(self._terms(relation.inputs[name], result))
            if not choices[-1]:
                return
        factors = [ONE.over(factor) for factor in self._factors(result, relation.result, any_unit)]
        for terms, factor in islice(product(product(*choices), factors), _MOST_VARIANTS):
            bound = dict(zip(names, terms, strict=True))
            fit = ColumnFormula(relation.id, result, expression, bound, factor, relation, relation.tolerance)
            if fit.unknowns < 2 and self._is_sensible(fit, relation):
                yield fit

    def _is_sensible(self, fit: ColumnFormula, relation: Relation) -> bool:
        places = [(term.column, term.rows) for term in fit.columns]
        if not places or len(set(places)) < len(places):
            return False
        own = self.sheet.table.columns[fit.result].kind
        # Of two columns of one kind, the later follows from the earlier.
        if any(self.sheet.table.columns[at].kind is own and at > fit.result for at, _ in places):
            return False
        # Symbols that differ only in their row stand for one column.
        chosen: dict[tuple[str, ...], set[int]] = {}
        for name, term in fit.terms.items():
            if isinstance(term, FromColumn):
                chosen.setdefault(relation.inputs[name].kinds, set()).add(term.column)
        recurs = any(term.rows in ("above", "first") for term in fit.columns)
        return not recurs or all(len(columns) == 1 for columns in chosen.values())

    def _terms(self, operand: Operand, result: int) -> list[Term]:
        table = self.sheet.table
        columns = table.of_kind(*operand.kinds)
        if operand.rows == "same":
            columns = [column for column in columns if column < result or (column > result and not operand.to_the_left)]
        elif self.sheet.links(operand.rows) is None:
            return []
        elif result in columns and operand.rows != "children":
            columns = [result]
        terms: list[Term] = [
            FromColumn(column, operand.rows, factor, bores)
            for column in columns
            for factor in self._factors(column, operand)
            for bores in self._bores(column, factor)
        ]
        if terms:
            return terms
        terms += self.declared.near(table, operand.quantities, operand.unit)[:_MOST_DECLARED]
        return terms or ([_UNKNOWN] if operand.within and (operand.quantities or not operand.kinds) else [])

    def _factors(self, index: int, operand: Operand, any_unit: bool = False) -> list[Interval]:
        """What may turn a column's numbers into the operand's unit."""
        column = self.sheet.table.columns[index]
        if operand.unit is None or column.kind is None:
            return [ONE]
        units = (column.unit,) if column.unit and not any_unit else column.kind.units or (operand.unit,)
        factors = dict.fromkeys(factor for each in units if (factor := conversion(each, operand.unit)))
        if len(factors) < 2 or not operand.within:
            return list(factors)
        typical = float(np.nanmedian(self.sheet.stated[index].value))
        return [factor for factor in factors if operand.within[0] <= typical * factor.value <= operand.within[1]]

    def _bores(self, index: int, factor: Interval) -> list[tuple[tuple[float, float], ...]]:
        """A nominal diameter may stand for the bore of any class of pipe, or for one that the memorial gives."""
        table = self.sheet.table
        if not table.columns[index].is_a("diameter") or table.of_kind("bore") or factor.value != 0.001:
            return [()]
        values = self.sheet.stated[index].value
        sizes = np.unique(values[~np.isnan(values)]).tolist()[:_MOST_SIZES]
        known = self.declared.catalogue.tables.get("bores")
        listed = {size: found for size in sizes if known and (found := known.look_up(size))}
        by_class = [tuple((size, found[min(at, len(found) - 1)]) for size, found in listed.items()) for at in range(4)]
        stated = [bore.interval.value for bore in self.declared.near(table, ("diameter_inner",), unit("mm"))]
        own = {size: bore for bore in reversed(stated) for size in sizes if abs(bore - size) <= _BORE_SPREAD * size}
        return list(dict.fromkeys([(), tuple(own.items()), *by_class]))

    def _conversions(self, result: int) -> Iterator[ColumnFormula]:
        """A column that repeats an earlier one in another unit."""
        columns = self.sheet.table.columns
        own = columns[result]
        for at, earlier in enumerate(columns[:result]):
            alike = earlier.kind is own.kind or (at == result - 1 and own.is_a("flow"))
            differ = earlier.unit and own.unit and earlier.unit.scale != own.unit.scale
            if alike and differ and earlier.unit and (factor := conversion(earlier.unit, own.unit)):
                yield ColumnFormula(UNITS_RULE, result, Symbol("X"), {"X": FromColumn(at)}, factor)
