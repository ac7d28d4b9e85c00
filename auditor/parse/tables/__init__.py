"""Tables of records, in which each row is an item and each column a quantity."""

from auditor.parse.tables.finding import find_tables
from auditor.parse.tables.table import Table

__all__ = ["Table", "find_tables"]
