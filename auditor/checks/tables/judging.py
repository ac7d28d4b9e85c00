"""Judges one table from end to end."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from auditor.catalogue.entries import Profile
from auditor.checks.tables.binding import Binder
from auditor.checks.tables.blame import Blame, assign_blame, heirs
from auditor.checks.tables.constants import Declared
from auditor.checks.tables.findings import TableFindings
from auditor.checks.tables.fits import Trial
from auditor.checks.tables.limits import Limits
from auditor.checks.tables.reading import Reading, accusable, read_columns
from auditor.checks.tables.regression import by_printed_regression
from auditor.checks.tables.sheet import Sheet, Spot
from auditor.checks.tables.totals import Totals
from auditor.checks.tables.wording import Wording
from auditor.extract.table_figures import MOST_PARTS
from auditor.extract.tables.table import Table
from auditor.extract.tables.vocabulary import vocabulary_of
from auditor.model.check import Check, Verdict

_MOST_ROWS_IN_FULL = 200
_LEAST_FOR_A_GROUP = 4
_MOST_BLAMED = 300

Finding = tuple[Check, Sequence[Spot]]


@np.errstate(all="ignore")
def judge(table: Table, before: Sequence[Table], declared: Declared, profile: Profile) -> TableFindings:
    ledger = declared.ledger
    section = ledger.sections[table.records[0].row]
    sheet = Sheet(table, section.title)
    wording = Wording(sheet)
    reading = read_columns(Binder(sheet, declared), by_printed_regression(sheet, ledger))
    damaged = reading.strained > 1 and ledger.document.workbook is None
    breaks = [(t.fit, row) for t in reading.obeyed for row in np.flatnonzero(accusable(t, sheet)).tolist()]
    breaks = [(fit, row) for fit, row in breaks if not _is_at_a_device(table, fit.result, row, declared)]
    if _starts_from_nothing(table):
        breaks = [(fit, row) for fit, row in breaks if row or fit.relation]
    blame = assign_blame(sheet, breaks, searching=len(breaks) <= _MOST_BLAMED)
    findings = [
        (replace(check, id=f"{check.rule}|{table.records[0].row}|{check.subject}"), spots)
        for check, spots in (*_wrong_columns(wording, reading, damaged), *_wrong_cells(wording, blame, damaged))
    ]
    origins = {spot: check.id for check, spots in findings if check.is_alarm for spot in spots}
    inherited = heirs(sheet, reading.obeyed, origins)
    checks = [check for check, _ in findings]
    checks += _sound(wording, reading.obeyed, blame, inherited)
    fits = {trial.fit.result: trial.fit for trial in reading.obeyed}
    checks += Totals(sheet, fits, blame, {**inherited, **origins}, before).checks()
    checks += [wording.exception(spots) for spots in _exceptions(reading.obeyed, blame) if spots and not damaged]
    # The cells of a summary, or of a lone row, are judged as figures of the memorial.
    as_figures = sheet.size == 1 or (section.summary and sheet.size <= MOST_PARTS)
    if table.rows and not as_figures and (reading.unexplained or not checks):
        checks.append(wording.unverifiable(reading.unexplained if checks else ()))
    if damaged:
        return TableFindings(checks)
    limits = Limits(sheet, declared, profile, _corrections(reading, blame), _loss_factors(sheet, reading))
    held = [_weighed(wording, check, reading) for check in limits.checks()]
    line, network = limits.head_profile(), limits.network()
    return TableFindings([*checks, *held], [line] if line else [], [network] if network else [])


def _starts_from_nothing(table: Table) -> bool:
    """Station zero is a boundary, and need not obey a relation inferred from the rest."""
    return sum(entry is not None and entry.value == 0 for entry in (column.entries[0] for column in table.columns)) > 1


def _is_at_a_device(table: Table, column: int, row: int, declared: Declared) -> bool:
    """A pressure-reducing valve, a booster or a second tank sets the head anew."""
    if not table.columns[column].is_a("head", "head_up", "head_down", "static", "static_up") or not row:
        return False
    text = declared.ledger.document.rows[table.records[row].row].text
    return vocabulary_of(declared.catalogue).mentions("devices", text)


def _wrong_columns(wording: Wording, reading: Reading, damaged: bool) -> Iterator[Finding]:
    for wrong in reading.wrong:
        check = wording.wrong_column(wrong)
        spots = [Spot(row, wrong.trial.fit.result) for row in np.flatnonzero(wrong.trial.misses).tolist()]
        unsure = wrong.cause is None and (damaged or wording.sheet.table.ocr)
        yield wording.doubted(check) if unsure else check, spots


def _wrong_cells(wording: Wording, blame: Blame, damaged: bool) -> Iterator[Finding]:
    by_column: dict[int, list[Spot]] = defaultdict(list)
    for spot in sorted(blame.culprits):
        by_column[spot.column].append(spot)
    for spots in by_column.values():
        if damaged or len(spots) >= _LEAST_FOR_A_GROUP:
            check = wording.grouped(wording.wrong_cell(spots[0], blame.culprits[spots[0]]), spots)
            yield wording.doubted(check) if damaged or wording.sheet.table.ocr else check, spots
            continue
        for spot in spots:
            culprit = blame.culprits[spot]
            check = wording.wrong_cell(spot, culprit)
            unsure = wording.looks_misread([spot, *culprit.fit.spots(wording.sheet, culprit.row)])
            yield wording.doubted(check) if unsure else check, [spot]


def _sound(wording: Wording, trials: Sequence[Trial], blame: Blame, inherited: Mapping[Spot, str]) -> Iterator[Check]:
    """A check for every computed cell; in a long table, for the last of each row."""
    in_full = wording.sheet.size <= _MOST_ROWS_IN_FULL
    done: set[int] = set()
    for trial in sorted(trials, key=lambda trial: -trial.fit.result):
        column = trial.fit.result
        rows = {*np.flatnonzero(trial.holds).tolist(), *(spot.row for spot in blame.cleared if spot.column == column)}
        for row in sorted(rows - done):
            if (spot := Spot(row, column)) not in blame.culprits:
                yield wording.sound(trial, row, inherited.get(spot), in_full)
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


def _loss_factors(sheet: Sheet, reading: Reading) -> dict[int, float]:
    """The unit of a column of unit losses is the one in which it obeys its formula."""
    losses = sheet.table.of_kind("unit_loss")
    factors = {index: np.nan for index in losses if sheet.table.columns[index].unit is None}
    fits = (trial.fit for trial in reading.obeyed)
    return factors | {fit.result: 1000 / fit.factor.value for fit in fits if fit.result in factors and fit.relation}


def _weighed(wording: Wording, check: Check, reading: Reading) -> Check:
    """A scanned number that no formula vouches for may be past a limit only by a slip of the reading."""
    sheet = wording.sheet
    vouched = {sheet.column_names[trial.fit.result] for trial in reading.obeyed}
    unsure = sheet.table.ocr or not sheet.table.surely_headed
    if check.verdict is Verdict.DISCREPANCY and unsure and check.subject not in vouched:
        return wording.doubted(check)
    return check
