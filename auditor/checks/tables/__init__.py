"""Checks tables of records, row by row and by column."""

from collections.abc import Mapping, Sequence

from auditor.catalogue.entries import Catalogue, Profile
from auditor.checks.tables.findings import TableFindings
from auditor.extract.ledger import Ledger
from auditor.extract.tables import Table
from auditor.model.audit import RuleInfo
from auditor.model.message import Message
from auditor.model.workbook import collection_paused

__all__ = ["TableFindings", "check_tables", "rule_info"]

_BY_PROFILE = Message("The limits of the profile in use")
_RULES: Mapping[str, RuleInfo] = {
    "table.inferred": RuleInfo(Message("Rule that the other rows of a table follow")),
    "table.units": RuleInfo(Message("Column repeated in another unit")),
    "table.total": RuleInfo(Message("Total of a table")),
    "table.regression": RuleInfo(Message("Population by the printed regression")),
    "table.not-understood": RuleInfo(Message("Table or column that could not be checked")),
    "table.least-pressure": RuleInfo(Message("Least dynamic pressure in the network"), _BY_PROFILE),
    "table.most-pressure": RuleInfo(Message("Greatest static pressure in the network"), _BY_PROFILE),
    "table.least-velocity": RuleInfo(Message("Least velocity in the network"), _BY_PROFILE),
    "table.most-velocity": RuleInfo(Message("Greatest velocity in the network"), _BY_PROFILE),
    "table.most-loss": RuleInfo(Message("Greatest unit loss in the network"), _BY_PROFILE),
    "table.line-below-ground": RuleInfo(Message("Piezometric line against the ground")),
    "table.pipe-rating": RuleInfo(Message("Pressure along a main against the pipe's class")),
    "table.simulated-pipe": RuleInfo(Message("Pipe of a simulation against the design")),
}


def rule_info(catalogue: Catalogue) -> Mapping[str, RuleInfo]:
    relations = catalogue.columns.relations
    return {**{key: RuleInfo(relation.title, relation.source) for key, relation in relations.items()}, **_RULES}


@collection_paused()
def check_tables(tables: Sequence[Table], ledger: Ledger, catalogue: Catalogue, profile: Profile) -> TableFindings:
    of_records = [table for table in tables if table.records]
    if not of_records:
        return TableFindings()
    # These load numpy, which a memorial with no table does without.
    from auditor.checks.tables.constants import Declared
    from auditor.checks.tables.judging import judge

    declared = Declared(ledger, catalogue)
    found = [judge(table, of_records[max(at - 40, 0) : at], declared, profile) for at, table in enumerate(of_records)]
    return TableFindings(
        [check for each in found for check in each.checks],
        [drawn for each in found for drawn in each.head_profiles],
        [drawn for each in found for drawn in each.networks],
    )
