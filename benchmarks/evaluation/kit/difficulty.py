"""How hard a memorial is: the results that print no substitution, and the faults that are carried downstream."""

import re
from collections import Counter

from .editions import Editions
from .markup import linear
from .memorial import TOKEN, Memorial

_ARITHMETIC = re.compile(r"\d[\s)²³]*(?:[×x*·/÷+−–^]|\s[-.]\s)[\s(√]*\d|√\(?\d")


def difficulty(editions: Editions) -> Counter[str]:
    substituted = _substituted(editions.sound)
    return Counter(
        results=len(substituted),
        bare=sum(not is_substituted for is_substituted in substituted.values()),
        faults=len(editions.sound.faults),
        carried=sum(map(editions.is_carried, editions.sound.faults)),
    )


def _substituted(memorial: Memorial) -> dict[int, bool]:
    """For each result, whether arithmetic on numbers is printed between it and the result before."""
    found: dict[int, bool] = {}
    since_last = ""
    for block in memorial.blocks:
        for row in block.rows:
            text, start = linear("\t".join(row)), 0
            since_last = since_last if block.kind == "equation" else ""
            for token in TOKEN.finditer(text):
                mark = memorial.mark_of(token)
                if mark.role == "result" and mark.figure is not None and mark.figure.computed:
                    since_last += memorial.resolve(text[start : token.start()])
                    is_substituted = _ARITHMETIC.search(since_last) is not None
                    found[mark.figure.index] = found.get(mark.figure.index, False) or is_substituted
                    since_last, start = "", token.end()
            since_last += memorial.resolve(text[start:])
    return found
