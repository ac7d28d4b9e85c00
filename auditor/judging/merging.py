"""Keeps one judgement where a figure, a table and a cell speak of the same number."""

from collections.abc import Sequence
from dataclasses import replace

from auditor.decide import writeup
from auditor.derive.memorial import Memorial
from auditor.model.check import Amount, Check, Verdict
from auditor.model.place import Place
from auditor.parse.ledger import Figure


def with_tables(memorial: Memorial, on_figures: Sequence[Check], on_tables: Sequence[Check]) -> list[Check]:
    """A cell of a small table is judged twice: as a figure, and against the other rows of its column."""
    cells = {
        _spot(each.value.at, each.value.amount): each for each in memorial.figures if each.in_table or each.unclaimed
    }
    named = [_about(check, cells.get(_spot(check.at, check.stated))) for check in on_tables]
    own = {check.figure: check for check in reversed(on_figures) if check.kind != "limit"}
    grouped = {place for check in named if check.is_alarm for place in check.also_at}
    overruled = {
        id(check)
        for check in named
        if check.figure in own
        and _weight(own[check.figure]) > _weight(check)
        and check.kind != "limit"
        and not check.also_at
    }
    settled = {check.figure for check in named if check.figure and id(check) not in overruled and check.kind != "limit"}
    kept = [
        check
        for check in on_figures
        if (check.figure not in settled or check.kind == "limit") and not (check.at in grouped and check.at.cell)
    ]
    return [*kept, *(check for check in named if id(check) not in overruled)]


def _weight(check: Check) -> int:
    """Which of two checks on one cell says more."""
    if check.is_alarm:
        return 4
    return {Verdict.UNVERIFIABLE: 0, Verdict.DOUBTFUL: 1}.get(check.verdict, 2)


def _spot(at: Place, amount: Amount | None) -> tuple[Place, str]:
    """In a text file the cells of a row share one place."""
    return at, f"{amount.value:.8g}" if amount else ""


def _about(check: Check, figure: Figure | None) -> Check:
    if figure is None:
        return check
    subject = check.subject if figure.in_table else figure.name
    return replace(check, figure=figure.id, section=check.section or figure.section.title, subject=subject)


def with_cells(memorial: Memorial, checks: Sequence[Check]) -> list[Check]:
    """That a cell recomputes says least, so any other verdict replaces it. A fault of the cell itself says most."""
    if memorial.ledger.document.workbook is None:
        return list(checks)
    from auditor.spreadsheet import check_cells

    figures = {key: memorial.figures[at] for key, at in memorial.by_cell.items()}
    on_cells = [_about(check, figures.get(_cell(check))) for check in check_cells(memorial.ledger.document)]
    faulty = {_cell(check) for check in on_cells if check.is_alarm}
    recomputed = {_cell(check) for check in on_cells if check.rule == writeup.RECOMPUTED}
    kept = [
        each
        for each in checks
        if _cell(each) not in faulty and not (each.verdict is Verdict.UNVERIFIABLE and _cell(each) in recomputed)
    ]
    judged = set(map(_cell, kept))
    return kept + [each for each in on_cells if each.verdict is not Verdict.CONFIRMED or _cell(each) not in judged]


def _cell(check: Check) -> tuple[str | None, str | None]:
    return check.at.sheet, check.at.cell
