"""Tells which part of the works each number belongs to. docs/names.md has the method."""
