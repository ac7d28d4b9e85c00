"""The formulas that the columns of a table of records may follow."""
