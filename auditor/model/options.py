"""How one audit is to be run."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True, slots=True)
class Correction:
    """The reviewer's reading of a figure, in the unit printed with it."""

    figure: str
    value: float


@dataclass(frozen=True, slots=True)
class Supplied:
    """An input that the memorial lacks. `name` is the `name` of a check's `Missing`."""

    name: str
    value: float
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Options:
    profile: str | None = None
    """The set of limits. None takes the edition that the memorial cites."""
    rules: tuple[Path, ...] = ()
    pages: frozenset[int] | None = None
    password: str | None = field(default=None, repr=False)
    corrections: tuple[Correction, ...] = ()
    supplied: tuple[Supplied, ...] = ()
    workers: int | None = None
    """Pages read at once by OCR. None uses every core."""
    progress: Callable[[int, int], None] | None = field(default=None, compare=False)
    """Called with the pages done and the pages in all."""
