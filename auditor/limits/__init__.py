"""Bounds, adopted sizes and conflicts."""
