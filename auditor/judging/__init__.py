"""Runs the stages on lone figures, tables and cells, and joins what they find."""
