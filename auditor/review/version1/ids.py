"""How the ids of version 1 were made. This is history: it must not follow the way that ids are made today."""

import hashlib
import re
import tomllib
from pathlib import Path

from auditor.catalogue.words import fold, symbol_key
from auditor.model.check import Check
from auditor.parse.ledger import Figure, Section

_NAMES = tomllib.loads(Path(__file__).with_name("names.toml").read_text(encoding="utf-8"))
_NUMBERING = re.compile(r"^[\d.\s)–-]+")


def letters(text: str) -> str:
    """The text without digits, signs, spaces, accents or capitals."""
    return re.sub(r"[\d\W]", "", fold(text))


QUANTITIES: tuple[str, ...] = tuple(dict.fromkeys(map(letters, _NAMES["quantities"])))
RECOMPUTING_RULES: frozenset[str] = frozenset(_NAMES["recomputing_rules"])
"""Their findings all say the same thing: that the printed value does not follow from its inputs."""
RULES: tuple[str, ...] = (*_NAMES["recomputing_rules"], *_NAMES["other_rules"])


def titles_of(section: Section) -> str:
    """What an id held of the titles over a figure. `Adutora 1` and `Adutora 2` give the same."""
    return letters("".join(each.title for each in section.path))


def marks_of(figure: Figure) -> str:
    """What an id held of the figure's symbol and column."""
    return symbol_key(figure.symbol) + (figure.column.header if figure.column else "")


def topic_of(check: Check) -> str:
    """What stood for the figure in the id of a check that had none."""
    return fold(f"{_NUMBERING.sub('', check.section)}/{check.subject or check.at.render('en')}")


def is_same_title(one: str, other: str) -> bool:
    """Whether two sections' titles give the same topic."""
    return fold(_NUMBERING.sub("", one)) == fold(_NUMBERING.sub("", other))


def figure_id(titles: str, name: str, marks: str, ordinal: int) -> str:
    """The id of the nth figure with those titles and marks whose quantity, or else label, had the letters `name`."""
    return hashlib.sha256(f"{titles}{name}{marks}#{ordinal}".encode()).hexdigest()[:12]


def check_id(rule: str, about: str, ordinal: int = 1) -> str:
    """The id of the nth check by `rule` on a figure's id or a topic."""
    return hashlib.sha256(f"{rule}|{about}|{ordinal}".encode()).hexdigest()[:12]
