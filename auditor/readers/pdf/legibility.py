"""Whether a text layer says what the page shows."""

import re
from collections.abc import Sequence

from auditor.model.page import Run
from auditor.readers.pdf.runs import UNKNOWN

LONG_WORD = re.compile(r"\S*[^\W\d_]{4}\S*")
LATIN = re.compile("[A-Za-z]")
SPELT_WORD = re.compile(
    r"(?=.*?[aeiouyáéíóúâêôãõAEIOUYÁÉÍÓÚÂÊÔÃÕ])[^\w\\\]$%&]*(?:[A-ZÀ-Ü]?[a-zà-ü]+|[A-ZÀ-Ü]+)(?:[^\w\\\]$%&].*|\d.*)?"
)
STRAY = re.compile(f"[{UNKNOWN}\u0100-\u02af\u0400-\u1fff]")
FIGURE = re.compile(r"\d[.,]\d")


def is_garbage(runs: Sequence[Run]) -> bool:
    """Fonts with no table of characters give control codes, stray alphabets, or letters shuffled as by a cipher."""
    # An unknown glyph standing alone is most often a bullet.
    text = " ".join([run.text for run in runs if len(run.text) > 1])
    if len(STRAY.findall(text)) > max(8, 0.02 * len(text)):
        return True
    alone = sum(1 for run in runs if run.text == UNKNOWN)
    if alone > max(20, 0.3 * len(runs)):
        return True
    words = [word for word in LONG_WORD.findall(text[:1500]) if LATIN.search(word)]
    unspelt = {word for word in words if not SPELT_WORD.fullmatch(word)}
    return len(unspelt) >= 12 and len(unspelt) > 0.6 * len(set(words))


def count_figures(runs: Sequence[Run]) -> int:
    """The numbers with a decimal or thousands mark, of which calculations have many and prose few."""
    return sum(1 for run in runs if FIGURE.search(run.text))
