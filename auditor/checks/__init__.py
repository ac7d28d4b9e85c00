"""The checks: each judges figures, formulas or cells and gives a verdict."""
