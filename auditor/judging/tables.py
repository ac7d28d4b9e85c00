"""Judges each table of records, and holds it to the profile's limits."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from auditor.catalogue.entries import Profile
from auditor.decide.tables.verdicts import JudgedTable, judge_table
from auditor.decide.tables.writeup import Writer
from auditor.derive.binder import Binder
from auditor.derive.tables.constants import Declared
from auditor.limits.tables import Limits
from auditor.model.audit import HeadProfile, NetworkPressures
from auditor.model.check import Check, Verdict
from auditor.parse.reading import is_of_water
from auditor.parse.tables import Table

_PRINTED_IN_A_TABLE = ("table.total", "table.count-times-each")
"""All that is checked of a table outside water supply."""
_MOST_PARTS = 40
"""Of a sheet that is printed as several tables."""


@dataclass(frozen=True, slots=True)
class TableFindings:
    checks: list[Check] = field(default_factory=list)
    head_profiles: list[HeadProfile] = field(default_factory=list)
    networks: list[NetworkPressures] = field(default_factory=list)


@np.errstate(all="ignore")
def check_tables(tables: Sequence[Table], binder: Binder) -> TableFindings:
    memorial, found = binder.memorial, TableFindings()
    ledger, catalogue = memorial.ledger, memorial.catalogue
    declared = Declared(ledger, catalogue, binder)
    for judged in _judged([each for each in tables if is_of_water(each, ledger.subjects)], declared):
        found.checks.extend(judged.checks)
        if not judged.is_damaged:
            _hold_to_limits(judged, declared, memorial.profile, found)
    relations = {key: each for key, each in catalogue.columns.relations.items() if key in _PRINTED_IN_A_TABLE}
    bare = Declared(ledger, replace(catalogue, rules={}, columns=replace(catalogue.columns, relations=relations)), None)
    for judged in _judged([each for each in tables if not is_of_water(each, ledger.subjects)], bare):
        found.checks.extend(
            each
            for each in judged.checks
            if each.rule in _PRINTED_IN_A_TABLE and each.verdict is not Verdict.UNVERIFIABLE
        )
    return found


def _judged(tables: Sequence[Table], declared: Declared) -> Iterator[JudgedTable]:
    tables = [table for table in tables if table.records]
    return (judge_table(table, tables[max(at - _MOST_PARTS, 0) : at], declared) for at, table in enumerate(tables))


def _hold_to_limits(judged: JudgedTable, declared: Declared, profile: Profile, found: TableFindings) -> None:
    """A scanned number that no formula vouches for may be past a limit only by a slip of the reading."""
    sheet = judged.sheet
    limits = Limits(sheet, declared, profile, judged.corrections, _loss_factors(judged))
    vouched = {sheet.column_names[trial.fit.result] for trial in judged.obeyed}
    is_unsure = sheet.table.ocr or not sheet.table.surely_headed
    for check in limits.checks():
        is_doubtful = check.verdict is Verdict.DISCREPANCY and is_unsure and check.subject not in vouched
        found.checks.append(Writer(sheet).doubted(check) if is_doubtful else check)
    found.head_profiles.extend(filter(None, [limits.head_profile()]))
    found.networks.extend(filter(None, [limits.network()]))


def _loss_factors(judged: JudgedTable) -> dict[int, float]:
    """The unit of a column of unit losses is the one in which it obeys its formula."""
    table = judged.sheet.table
    factors = {index: np.nan for index in table.of_kind("unit_loss") if table.columns[index].unit is None}
    fits = (trial.fit for trial in judged.obeyed)
    return factors | {fit.result: 1000 / fit.factor.value for fit in fits if fit.result in factors and fit.relation}
