"""Rows to figures and formulas. Nothing here knows a file format."""
