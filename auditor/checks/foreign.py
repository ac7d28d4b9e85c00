"""Checks the sections outside water supply, where no rule applies: only what they print in full."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from auditor.checks import conversions
from auditor.checks.carried import Carried
from auditor.checks.context import Context
from auditor.checks.figures import CRASHED, Findings, check_figures
from auditor.checks.scope import Scope
from auditor.checks.tables import check_tables
from auditor.extract.ledger import Figure
from auditor.extract.tables import Table
from auditor.model.check import Verdict

_PRINTED = frozenset({
    "arithmetic.substitution", "arithmetic.formula", "arithmetic.declared", "arithmetic.misprint", "arithmetic.units",
    conversions.RULE, "table.total", "table.count-times-each",
})  # fmt: skip


def check_foreign(context: Context, figures: Sequence[Figure], tables: Sequence[Table]) -> Findings:
    """Each section is judged on its own, so that a symbol never takes a value from another."""
    columns = context.catalogue.columns
    relations = {key: relation for key, relation in columns.relations.items() if key in _PRINTED}
    catalogue = replace(context.catalogue, rules={}, columns=replace(columns, relations=relations))
    supplied = [figure for figure in context.ledger.figures if figure.row < 0 and figure.symbol]
    on_tables = check_tables(tables, replace(context.ledger, figures=()), catalogue, context.profile)
    found = Findings(list(on_tables.checks))
    for _, members in groupby(figures, key=lambda figure: figure.section):
        ledger = replace(context.ledger, figures=(*supplied, *members), odd_legends=())
        scope = Scope(ledger.figures)
        own = check_figures(replace(context, ledger=ledger, catalogue=catalogue, scope=scope, carried=Carried(scope)))
        found.checks += own.checks
        found.judgements |= own.judgements
    found.checks = [
        check
        for check in found.checks
        if check.rule == CRASHED or (check.rule in _PRINTED and check.verdict is not Verdict.UNVERIFIABLE)
    ]
    return found
