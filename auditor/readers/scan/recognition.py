"""What is asked of an OCR engine."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PIL import Image

from auditor.model.message import Text

TIME_LIMIT = 180
"""Seconds for one reading of a page, which usually takes one or two."""
SURE = 0.75
"""The confidence from which a word is taken as read."""


class Word(NamedTuple):
    text: str
    confidence: float
    """From 0 to 1."""


Engine = Callable[[Sequence[Image.Image]], list[list[Word]]]
"""Reads grey pictures of one line each, or raises EngineFailure."""


class EngineFailure(Exception):
    """One reading failed or ran out of time. The other pages may still be read."""

    def __init__(self, cause: Text) -> None:
        super().__init__(cause)
        self.cause = cause
