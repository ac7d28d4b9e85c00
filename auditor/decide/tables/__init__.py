"""The verdicts on the cells, columns and totals of a table of records."""
