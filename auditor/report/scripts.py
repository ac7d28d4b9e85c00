"""Subscripts and exponents of the linear notation, where it stands in running text."""

import re
from collections.abc import Iterator
from typing import Literal

Script = Literal["", "sub", "sup"]

# A symbol has at most three letters, and a name that ends in "!" is a sheet's.
_SCRIPTED = re.compile(
    r"(?<![\w'])(?P<base>[^\W\d_]{1,3})_(?:\{(?P<braced>[^{}]{1,20})\}|(?P<index>[^\W_]{1,10})(?![\w!]))"
    r"|(?<=[\w)])\^(?:(?P<power>\d+(?:[.,]\d+)?)|\((?P<bracketed>[-\d.,/ ]{1,12})\))"
)


def scripts_in(text: str) -> Iterator[tuple[str, Script]]:
    """The text in pieces, each with its level: "H_man" is "H" on the line and "man" below it."""
    end = 0
    for found in _SCRIPTED.finditer(text):
        yield text[end : found.start()] + (found["base"] or ""), ""
        if found["base"]:
            yield found["braced"] or found["index"], "sub"
        else:
            yield found["power"] or found["bracketed"], "sup"
        end = found.end()
    yield text[end:], ""
