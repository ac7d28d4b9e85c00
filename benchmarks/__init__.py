"""Measurements of the auditor. Each is run with `python -m benchmarks.NAME`."""
