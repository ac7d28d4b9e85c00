"""Where a line of typed text breaks into cells."""

import re

# Dashes beside an operator, or alone on their line, are the bar of a typed fraction and not a leader.
_BREAK = re.compile(
    r"\t| {3,}| \|(?= )"
    r"|[.…·](?: ?[.…·]){3,}>?|…[.…]+|[-=]{4,}>|(?<=[^\W\d]|[:)]) ?(?:\.{3}|…)(?= ?\d)"
    r"|(?<=[^\W_]|[:).])(?<! x) ?[-_]{4,}+(?! ?=)>?"
)


def split_cells(line: str) -> list[str]:
    """The runs of text between tabs, leaders and wide gaps."""
    return [text for part in _BREAK.split(line) if (text := part.strip())]
