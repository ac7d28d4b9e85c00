"""Describe a memorial once; render it, sound and faulty, with its labels. Nothing here imports the auditor."""

from .memorial import Fault, Figure, Memorial, Style

__all__ = ["Fault", "Figure", "Memorial", "Style"]
