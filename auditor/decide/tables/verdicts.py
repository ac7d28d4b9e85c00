"""Judges one table from end to end."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from auditor.decide.tables.blame import Blame, assign_blame, heirs
from auditor.decide.tables.reading import Reading, accusable, read_columns
from auditor.decide.tables.regression import by_printed_regression
from auditor.decide.tables.totals import Totals
from auditor.decide.tables.writeup import Writer
from auditor.derive.tables.binding import ColumnBinding
from auditor.derive.tables.constants import Declared
from auditor.derive.tables.formulas import Trial
from auditor.derive.tables.sheet import Sheet, Spot
from auditor.model.check import Check
from auditor.parse.table_figures import MOST_PARTS
from auditor.parse.tables.table import Table
from auditor.parse.tables.vocabulary import vocabulary_of

_MOST_ROWS_IN_FULL = 200
_LEAST_FOR_A_GROUP = 4
_MOST_BLAMED = 300

Finding = tuple[Check, Sequence[Spot]]


@dataclass(frozen=True, slots=True)
class JudgedTable:
    sheet: Sheet
    checks: Sequence[Check]
    """A discrepancy comes with a provisional `id`, which the `origins` of the checks that inherit it name."""
    is_damaged: bool
    """Too many of its rows break their formulas for it to have been read right."""
    obeyed: Sequence[Trial]
    corrections: Mapping[Spot, float]


def judge_table(table: Table, before: Sequence[Table], declared: Declared) -> JudgedTable:
    ledger = declared.ledger
    section = ledger.sections[table.records[0].row]
    sheet = Sheet(table, section.title)
    writer = Writer(sheet)
    reading = read_columns(ColumnBinding(sheet, declared), by_printed_regression(sheet, ledger))
    damaged = reading.strained > 1 and ledger.document.workbook is None
    breaks = [(t.fit, row) for t in reading.obeyed for row in np.flatnonzero(accusable(t, sheet)).tolist()]
    breaks = [(fit, row) for fit, row in breaks if not _is_at_a_device(table, fit.result, row, declared)]
    if _starts_from_nothing(table):
        breaks = [(fit, row) for fit, row in breaks if row or fit.relation]
    blame = assign_blame(sheet, breaks, searching=len(breaks) <= _MOST_BLAMED)
    findings = [
        (replace(check, id=f"{check.rule}|{table.records[0].row}|{check.subject}"), spots)
        for check, spots in (*_wrong_columns(writer, reading, damaged), *_wrong_cells(writer, blame, damaged))
    ]
    origins = {spot: check.id for check, spots in findings if check.is_alarm for spot in spots}
    inherited = heirs(sheet, reading.obeyed, origins)
    checks = [check for check, _ in findings]
    checks += _sound(writer, reading.obeyed, blame, inherited)
    fits = {trial.fit.result: trial.fit for trial in reading.obeyed}
    checks += Totals(sheet, fits, blame, {**inherited, **origins}, before).checks()
    checks += [writer.exception(spots) for spots in _exceptions(reading.obeyed, blame) if spots and not damaged]
    # The cells of a summary, or of a lone row, are judged as figures of the memorial.
    as_figures = sheet.size == 1 or (section.summary and sheet.size <= MOST_PARTS)
    if table.rows and not as_figures and (reading.unexplained or not checks):
        checks.append(writer.unverifiable(reading.unexplained if checks else ()))
    return JudgedTable(sheet, checks, damaged, reading.obeyed, _corrections(reading, blame))


def _starts_from_nothing(table: Table) -> bool:
    """Station zero is a boundary, and need not obey a relation inferred from the rest."""
    return sum(entry is not None and entry.value == 0 for entry in (column.entries[0] for column in table.columns)) > 1


def _is_at_a_device(table: Table, column: int, row: int, declared: Declared) -> bool:
    """A pressure-reducing valve, a booster or a second tank sets the head anew."""
    if not table.columns[column].is_a("head", "head_up", "head_down", "static", "static_up") or not row:
        return False
    text = declared.ledger.document.rows[table.records[row].row].text
    return vocabulary_of(declared.catalogue).mentions("devices", text)


def _wrong_columns(writer: Writer, reading: Reading, damaged: bool) -> Iterator[Finding]:
    for wrong in reading.wrong:
        check = writer.wrong_column(wrong)
        spots = [Spot(row, wrong.trial.fit.result) for row in np.flatnonzero(wrong.trial.misses).tolist()]
        unsure = wrong.cause is None and (damaged or writer.sheet.table.ocr)
        yield writer.doubted(check) if unsure else check, spots


def _wrong_cells(writer: Writer, blame: Blame, damaged: bool) -> Iterator[Finding]:
    by_column: dict[int, list[Spot]] = defaultdict(list)
    for spot in sorted(blame.culprits):
        by_column[spot.column].append(spot)
    for spots in by_column.values():
        if damaged or len(spots) >= _LEAST_FOR_A_GROUP:
            check = writer.grouped(writer.wrong_cell(spots[0], blame.culprits[spots[0]]), spots)
            yield writer.doubted(check) if damaged or writer.sheet.table.ocr else check, spots
            continue
        for spot in spots:
            culprit = blame.culprits[spot]
            check = writer.wrong_cell(spot, culprit)
            unsure = writer.looks_misread([spot, *culprit.fit.spots(writer.sheet, culprit.row)])
            yield writer.doubted(check) if unsure else check, [spot]


def _sound(writer: Writer, trials: Sequence[Trial], blame: Blame, inherited: Mapping[Spot, str]) -> Iterator[Check]:
    """A check for every computed cell; in a long table, for the last of each row."""
    sheet, in_full = writer.sheet, writer.sheet.size <= _MOST_ROWS_IN_FULL
    done: set[int] = set()
    for trial in sorted(trials, key=lambda trial: -trial.fit.result):
        column = trial.fit.result
        rows = {*np.flatnonzero(trial.holds).tolist(), *(spot.row for spot in blame.cleared if spot.column == column)}
        spots = [spot for row in sorted(rows - done) if (spot := Spot(row, column)) not in blame.culprits]
        wide = (trial.width > 0.1 * np.abs(trial.stated.value)).tolist()
        vague = {
            spot
            for spot in spots
            if wide[spot.row] and sheet.as_stated(spot).is_too_wide(trial.predicted.interval(spot.row))
        }
        confidence = round(trial.confidence(sheet), 3)
        yield from (
            writer.sound(trial, spot.row, inherited.get(spot), in_full, confidence)
            for spot in spots
            if spot not in vague
        )
        if vague and in_full:
            yield writer.too_coarse(sorted(vague))
        rows -= {spot.row for spot in vague}
        if not in_full:
            done |= rows


def _exceptions(trials: Sequence[Trial], blame: Blame) -> Iterator[list[Spot]]:
    """For each column, the cells that miss its formula and are not accused."""
    for trial in trials:
        spots = (Spot(row, trial.fit.result) for row in np.flatnonzero(trial.misses).tolist())
        yield [spot for spot in spots if spot not in blame.culprits and spot not in blame.cleared]


def _corrections(reading: Reading, blame: Blame) -> dict[Spot, float]:
    corrections = {spot: culprit.value.value for spot, culprit in blame.culprits.items()}
    for trial in (wrong.trial for wrong in reading.wrong):
        for row in np.flatnonzero(trial.misses).tolist():
            corrections[Spot(row, trial.fit.result)] = float(trial.predicted.value[row])
    return corrections
