"""Runs the whole audit and keeps what it says of tables."""

from auditor.catalogue import load
from auditor.model.options import Options
from auditor.parse.tables import find_tables
from auditor.pipeline import audit_document
from tests.tables.offices import grid, text

LIMITS = ("table.least-", "table.most-")


def audit(document, profile=None):
    return audit_document(document, "memorial", "", Options(profile=profile)).audit


def checks(document, profile=None):
    return [check for check in audit(document, profile).checks if check.rule.startswith("table.")]


def alarms(document):
    """Errors and warnings on the arithmetic."""
    return [check for check in checks(document) if check.is_alarm and not check.rule.startswith(LIMITS)]


def tables(document):
    return find_tables(document, load())


def ruled(content, *above):
    """A Word table, written with bars."""
    return grid([[cell.strip() for cell in line.split("|")] for line in content.strip().splitlines()], above)


def lines(content):
    return text("\n".join(line.strip() for line in content.strip().splitlines()))
