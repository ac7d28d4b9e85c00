"""Reads which nodes each reach of a network joins: from two columns, or from a name such as "N3-N4"."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from auditor.parse.tables.headers import Header
from auditor.parse.tables.lines import Line
from auditor.parse.tables.vocabulary import Vocabulary

Ends = tuple[str, str] | None
_NODE = r"[A-Za-z]+-\d+|\w[\w.']*"
_REACH = re.compile(rf"(?:(?i:trecho) )?({_NODE}) ?(?:[-–—→/>]+| a | ao ) ?({_NODE})")
_LEADING_COLUMNS = 4


def reach_ends(items: Sequence[Line], header: Header, vocabulary: Vocabulary) -> Sequence[Ends]:
    kinds = {kind.id: key for key, text in reversed(list(header.texts.items())) if (kind := vocabulary.name(text).kind)}
    named = [(kinds["node_up"], kinds["node_down"])] if kinds.keys() >= {"node_up", "node_down"} else []
    return next(filter(_are_linked, _readings(items, named)), [None] * len(items))


def _readings(items: Sequence[Line], named: Sequence[tuple[int, int]]) -> Iterator[list[Ends]]:
    last = items[-1]
    leading = sorted({*last.texts, *last.numbers})[:_LEADING_COLUMNS]
    for up, down in (*named, *pairwise(leading)):
        if not re.search(r"\d,\d", last.text_at(up) + " " + last.text_at(down)):
            yield [(line.text_at(up), line.text_at(down)) for line in items]
    for key in leading:
        if _REACH.fullmatch(last.text_at(key)):
            matches = (_REACH.fullmatch(line.text_at(key)) for line in items)
            yield [(match[1], match[2]) if match else None for match in matches]
    if not last.gridded and _REACH.fullmatch(last.label):
        yield [(match[1], match[2]) if (match := _REACH.fullmatch(line.label)) else None for line in items]


def _are_linked(pairs: Sequence[Ends]) -> bool:
    """Whether most reaches begin where another ends."""
    ends = {pair[1] for pair in pairs if pair}
    linked = sum(1 for pair in pairs if pair and pair[0] in ends and pair[0] != pair[1])
    return 2 * linked >= len(pairs) and 2 * len(ends) > len(pairs)
