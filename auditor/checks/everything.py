"""Runs every kind of check on a ledger, and keeps one judgement where several speak of the same figure."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from auditor.checks import figures
from auditor.checks.context import Context
from auditor.checks.foreign import check_foreign
from auditor.checks.hearing import Judgement
from auditor.checks.tables import check_tables, rule_info
from auditor.extract.ledger import Figure
from auditor.extract.reading import is_of_water
from auditor.extract.tables import Table
from auditor.model.audit import HeadProfile, NetworkPressures, RuleInfo
from auditor.model.check import Amount, Check, Verdict
from auditor.model.document import Document
from auditor.model.place import Place


@dataclass(frozen=True, slots=True)
class Checked:
    checks: list[Check]
    judgements: Mapping[Figure, Judgement]
    rules: Mapping[str, RuleInfo]
    head_profiles: tuple[HeadProfile, ...]
    networks: tuple[NetworkPressures, ...]


def check_everything(context: Context, tables: Sequence[Table], foreign: Sequence[Figure]) -> Checked:
    """`context` holds the figures of the water supply, and `foreign` the others."""
    catalogue, ledger = context.catalogue, context.ledger
    on_figures = figures.check_figures(context)
    of_water = {table: is_of_water(table, ledger.subjects) for table in tables}
    on_tables = check_tables([table for table in tables if of_water[table]], ledger, catalogue, context.profile)
    on_foreign = check_foreign(context, foreign, [table for table in tables if not of_water[table]])
    on_cells, cell_rules = _check_cells(ledger.document)
    in_tables = {_spot(figure.value.at, figure.value.amount): figure for figure in ledger.figures if figure.in_table}
    table_checks = [_about(check, in_tables.get(_spot(check.at, check.stated))) for check in on_tables.checks]
    cell_checks = [_about(check, context.scope.by_cell.get((check.at.sheet, check.at.cell))) for check in on_cells]
    checks = _without_repeats([*on_figures.checks, *table_checks, *on_foreign.checks], cell_checks)
    known = {key: RuleInfo(rule.title, rule.source) for key, rule in catalogue.rules.items()}
    known |= {**figures.RULES, **rule_info(catalogue), **cell_rules}
    used = {rule: known[rule] for rule in dict.fromkeys(check.rule for check in checks) if rule in known}
    judgements = on_figures.judgements | on_foreign.judgements
    return Checked(checks, judgements, used, tuple(on_tables.head_profiles), tuple(on_tables.networks))


def _spot(at: Place, amount: Amount | None) -> tuple[Place, str]:
    """In a text file the cells of a row share one place."""
    return at, f"{amount.value:.8g}" if amount else ""


def _check_cells(document: Document) -> tuple[list[Check], Mapping[str, RuleInfo]]:
    if document.workbook is None:
        return [], {}
    from auditor.checks import cells

    return cells.check_cells(document), cells.RULES


def _about(check: Check, figure: Figure | None) -> Check:
    if figure is None:
        return check
    return replace(
        check,
        figure=figure.id,
        section=check.section or figure.section.title,
        subject=check.subject if figure.in_table else figure.name,
    )


def _without_repeats(checks: Sequence[Check], on_cells: Sequence[Check]) -> list[Check]:
    """That a cell recomputes says least, so any other check replaces it. A fault of the cell itself says most."""
    if not on_cells:
        return list(checks)
    faulty = {(check.at.sheet, check.at.cell) for check in on_cells if check.is_alarm}
    recomputed = {(check.at.sheet, check.at.cell) for check in on_cells if check.verdict is Verdict.CONFIRMED}
    kept = [
        check
        for check in checks
        if (cell := (check.at.sheet, check.at.cell)) not in faulty
        and not (check.verdict is Verdict.UNVERIFIABLE and cell in recomputed)
    ]
    judged = {(check.at.sheet, check.at.cell) for check in kept}
    return kept + [
        check
        for check in on_cells
        if check.verdict is not Verdict.CONFIRMED or (check.at.sheet, check.at.cell) not in judged
    ]
