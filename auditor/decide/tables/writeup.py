"""Puts what was found in a table into checks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from auditor.causes.tables import cause_of_cell
from auditor.decide import thresholds
from auditor.decide.tables.blame import Culprit
from auditor.decide.tables.reading import WrongColumn
from auditor.decide.writeup import accepted_range
from auditor.derive.tables.formulas import INFERRED_RULE, ColumnFormula, Constant, FromColumn, Trial
from auditor.derive.tables.sheet import Sheet, Spot
from auditor.derive.texts import as_number, substitution_text
from auditor.model.check import Amount, Check, Input, Severity, Verdict
from auditor.model.message import Listing, Message
from auditor.notation.tree import Expression, Operation, Symbol, linear

UNREAD_RULE = "table.not-understood"
_SLIGHT = 0.005
_SLIGHT_STEPS = 3
_LEAST_FOR_A_FORMAT = 4


@dataclass(frozen=True, slots=True)
class Writer:
    sheet: Sheet

    def sound(self, trial: Trial, row: int, origin: str | None, in_full: bool, confidence: float) -> Check:
        sheet, spot = self.sheet, Spot(row, trial.fit.result)
        subject, fit = sheet.subject(spot), trial.fit.followed_by(sheet, row) if in_full else trial.fit
        message = (
            Message("{subject} follows from a figure that is wrong.", subject=subject)
            if origin
            else Message("{subject} agrees with the rest of the table.", subject=subject)
        )
        return Check(
            trial.fit.rule,
            Verdict.INHERITED if origin else Verdict.CONFIRMED,
            sheet.entry(spot).at,
            message,
            subject=subject,
            section=sheet.section,
            stated=sheet.amount(spot),
            expected=sheet.amount(spot, float(trial.predicted.value[row])) if in_full and trial.holds[row] else None,
            formula=_formula(fit),
            substitution=self._substitution(fit, row) if in_full and trial.holds[row] else None,
            inputs=self._inputs(fit, row) if in_full else (),
            origins=(origin,) if origin else (),
            confidence=confidence,
        )

    def wrong_cell(self, spot: Spot, culprit: Culprit) -> Check:
        sheet, fit = self.sheet, culprit.fit
        if spot == (culprit.row, fit.result):
            check = self._worked(fit, spot.row)
            cause = cause_of_cell(sheet, fit, spot.row)
            is_slight = cause is None and self._is_slight(fit, spot)
            return replace(check, cause=cause, severity=Severity.NOTE if is_slight else check.severity)
        subject, stated, expected = sheet.subject(spot), sheet.amount(spot), sheet.amount(spot, culprit.value.value)
        witness = Spot(culprit.row, fit.result)
        message = Message(
            "{subject} is {stated}, but the cells worked from it take it as {expected}.",
            subject=subject,
            stated=stated,
            expected=expected,
        )
        inputs = (Input(sheet.subject(witness), sheet.amount(witness), sheet.entry(witness).at),)
        return replace(self._discrepancy(fit, spot, message), expected=expected, inputs=inputs)

    def wrong_column(self, wrong: WrongColumn) -> Check:
        trial = wrong.trial
        rows = np.flatnonzero(trial.misses).tolist()
        check = self.grouped(self._worked(trial.fit, rows[0]), [Spot(row, trial.fit.result) for row in rows])
        return replace(check, cause=wrong.cause, severity=wrong.severity)

    def grouped(self, first: Check, spots: Sequence[Spot]) -> Check:
        """One finding for many cells of a column."""
        sheet = self.sheet
        if len(spots) == 1 or first.stated is None or first.expected is None:
            return first
        column = sheet.column_names[spots[0].column]
        message = Message(
            "The column “{column}” is wrong in {count} rows. In “{row}” it has {stated}, and should have {expected}.",
            column=column,
            count=len(spots),
            row=sheet.row_names[spots[0].row],
            stated=first.stated,
            expected=first.expected,
        )
        return replace(first, message=message, subject=column, also_at=tuple(sheet.entry(s).at for s in spots[1:]))

    def doubted(self, check: Check) -> Check:
        message = Message(
            "{subject} does not agree with the rest of the table, which may have been misread: look at the original.",
            subject=check.subject,
        )
        return replace(check, verdict=Verdict.DOUBTFUL, severity=None, message=message, confidence=thresholds.MISREAD)

    def looks_misread(self, spots: Sequence[Spot]) -> bool:
        """Whether one of these cells was guessed into its column, or was scanned and is unlike its column."""
        table = self.sheet.table
        if any(table.records[spot.row].shaky for spot in spots):
            return True
        for spot in spots if table.ocr and self.sheet.size >= _LEAST_FOR_A_FORMAT else ():
            decimals = [entry.printed.decimals for entry in table.columns[spot.column].entries if entry]
            own = self.sheet.entry(spot).printed.decimals
            if any(decimals.count(other) >= 0.7 * len(decimals) for other in set(decimals) - {own}):
                return True
        return False

    def unverifiable(self, columns: Sequence[int]) -> Check:
        """For some columns, or for the whole table if none is named."""
        sheet = self.sheet
        spot = next(
            Spot(row, column)
            for row in range(sheet.size)
            for column in columns or range(len(sheet.stated))
            if sheet.table.columns[column].entries[row]
        )
        names = Listing(tuple(f"“{sheet.column_names[column]}”" for column in columns))
        message = (
            Message("In this table, it was not found how these columns were worked: {columns}.", columns=names)
            if columns
            else Message("No calculation was recognised in this table of {count} rows.", count=sheet.size)
        )
        subject = ", ".join(sheet.column_names[column] for column in columns or range(min(len(sheet.stated), 3)))
        return Check(UNREAD_RULE, Verdict.UNVERIFIABLE, sheet.entry(spot).at, message, None, subject, sheet.section)

    def exception(self, spots: Sequence[Spot]) -> Check:
        """For the cells of a column that may follow a rule of their own."""
        sheet = self.sheet
        column, places = sheet.column_names[spots[0].column], [sheet.entry(spot).at for spot in spots]
        message = Message(
            "In the column “{column}”, {count} row(s) follow another rule than the rest, starting with “{row}”.",
            column=column,
            count=len(spots),
            row=sheet.row_names[spots[0].row],
        )
        check = Check(UNREAD_RULE, Verdict.UNVERIFIABLE, places[0], message, None, column, sheet.section)
        return replace(check, stated=sheet.amount(spots[0]), also_at=tuple(places[1:]))

    def too_coarse(self, spots: Sequence[Spot]) -> Check:
        """For the cells of a column that nearly any number would fit."""
        message = Message(
            "In the column “{column}”, {count} row(s) are worked from numbers too rounded to check them, "
            "starting with “{row}”.",
            column=self.sheet.column_names[spots[0].column],
            count=len(spots),
            row=self.sheet.row_names[spots[0].row],
        )
        return replace(self.exception(spots), message=message)

    def _worked(self, fit: ColumnFormula, row: int) -> Check:
        sheet, spot = self.sheet, Spot(row, fit.result)
        predicted = fit.predict(sheet, np.array([row])).interval(0)
        subject, stated, expected = sheet.subject(spot), sheet.amount(spot), sheet.amount(spot, predicted.value)
        if fit.rule == INFERRED_RULE:
            message = Message(
                "{subject} is {stated}; the rule that the other rows follow gives {expected}.",
                subject=subject,
                stated=stated,
                expected=expected,
            )
        else:
            message = should_be(subject, stated, expected)
        return replace(
            self._discrepancy(fit, spot, message),
            expected=expected,
            accepted=accepted_range(sheet.stated[fit.result].interval(row), predicted),
            formula=_formula(fit),
            substitution=self._substitution(fit, row),
            inputs=self._inputs(fit, row),
        )

    def _discrepancy(self, fit: ColumnFormula, spot: Spot, message: Message) -> Check:
        sheet = self.sheet
        at, subject = sheet.entry(spot).at, sheet.subject(spot)
        return Check(
            fit.rule,
            Verdict.DISCREPANCY,
            at,
            message,
            Severity.ERROR,
            subject,
            sheet.section,
            stated=sheet.amount(spot),
            confidence=thresholds.BY_INFERENCE if fit.rule == INFERRED_RULE or fit.unknowns else thresholds.IN_A_TABLE,
        )

    def _is_slight(self, fit: ColumnFormula, spot: Spot) -> bool:
        """A level is large for its datum's sake, so a share of it says nothing."""
        trial = fit.on(self.sheet, np.array([spot.row]))
        gap = float(trial.gap[0])
        is_product = isinstance(fit.formula, Operation) and fit.formula.operator in "×/^"
        few_steps = gap <= _SLIGHT_STEPS * self.sheet.steps[spot.column][spot.row]
        return math.isclose(trial.stated.value[0], trial.predicted.value[0], rel_tol=_SLIGHT) and (
            is_product or bool(few_steps)
        )

    def _substitution(self, fit: ColumnFormula, row: int) -> str:
        return substitution_text(
            replace(right := fit.derivation(self.sheet, row), expression=_without_slack(right.expression))
        )

    def _inputs(self, fit: ColumnFormula, row: int) -> tuple[Input, ...]:
        sheet, inputs = self.sheet, []
        for symbol, term in fit.terms.items():
            if isinstance(term, FromColumn):
                spots = term.spots(sheet, row)
                inputs += [Input(f"{symbol} ({sheet.subject(s)})", sheet.amount(s), sheet.entry(s).at) for s in spots]
            elif isinstance(term, Constant) and (figure := term.figure):
                inputs.append(Input(figure.name, figure.value.amount, figure.value.at, figure.id, figure.by_reviewer))
        return tuple(inputs)


def should_be(subject: str, stated: Amount, expected: Amount) -> Message:
    return Message(
        "{subject} is {stated}, and should be {expected}.", subject=subject, stated=stated, expected=expected
    )


def _without_slack(formula: Expression) -> Expression:
    """A fitted curve ends in `+ ε`."""
    return formula.left if isinstance(formula, Operation) and formula.right == Symbol("ε") else formula


@lru_cache(maxsize=32)
def _formula(fit: ColumnFormula) -> str:
    """With the change to the column's unit."""
    formula, factor = _without_slack(fit.formula), fit.factor.value
    if abs(factor - 1) < 1e-9:
        return linear(formula)
    return linear(
        Operation("×", formula, as_number(factor)) if factor > 1 else Operation("/", formula, as_number(1 / factor))
    )
