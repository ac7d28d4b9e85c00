"""How the verdict on one figure came about."""

from dataclasses import dataclass

from auditor.model.audit import FigureRead
from auditor.model.check import Amount, Check, Input
from auditor.model.message import Text


@dataclass(frozen=True, slots=True)
class Attempt:
    """One derivation that was tried."""

    basis: str
    """The id of its rule, or its kind."""
    substitution: str
    result: Amount
    inputs: tuple[Input, ...]
    prior: float
    odds: float
    """Against its fitting by chance. Zero where it misses."""


@dataclass(frozen=True, slots=True)
class Testimony:
    """What one witness says."""

    witness: str
    attempts: tuple[Attempt, ...]
    unknown: float
    """The prior of the figure's being made in none of the ways that the witness offers."""
    confidence: float
    """That what fits is no chance."""
    fault: float | None = None
    """The probability that the figure is wrong, where the witness has a case against it."""
    expected: Amount | None = None
    cause: Text | None = None


@dataclass(frozen=True, slots=True)
class Trace:
    figure: FigureRead | None
    """None for a cell that is judged only with its table or its formula."""
    testimonies: tuple[Testimony, ...]
    checks: tuple[Check, ...]
