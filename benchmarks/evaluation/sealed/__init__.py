"""Memorials for measuring alone. Only their totals are read: never their text, their sources or their failures."""
