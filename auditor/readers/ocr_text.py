"""Tells whether a digital text came out of OCR, by the slips that OCR makes in Portuguese and typists do not."""

import re
from collections.abc import Sequence
from dataclasses import replace

from auditor.model.document import Document, Notice
from auditor.model.message import Message

_SLIPS = tuple(
    re.compile(pattern)
    for pattern in (
        # A cedilla read as g, and ã as d, é or a sign: "tubulagdo", "presséo".
        r"[a-z](?:[çcg][d@éG&]o|ss[d@éG&]o|[cgç]des)\b|(?:[Vv]az[d@éG&](?:o|es)|[aeiu]g[ãa]o|gões)\b(?<!regao)",
        r"[A-Z](?:[AEIUC]G[ÃA]O|[CÇ]AQ|GOES|(?:[ÇCG]|SS)[D@]O)\b(?<!PREGÃO)(?<!PREGAO)(?<!ARAGÃO)(?<!ARAGAO)",
        # An accented letter read as a sign or a capital: "Di@metro".
        r"\b[A-Za-z][a-z]{1,12}[@&G€][a-z]{1,12}\b(?![.@]\w)",
        # The exponent of a unit read as a sign: "m?/h".
        r"(?i)(?<![A-Za-z])m3?[?*°º®’”\"]+(?:/[hsd]|\s*$)",
        # The l of litres read as a stroke.
        r"\d ?[I|!\]]/[shSH]\b|\d 1/[sS]\b",
        # A letter inside a number.
        r"(?<![\w.,])(?:\d+[,.]?[OolI]\d|[OlI],\d|\d+,\d*O\b)",
    )
)
_LEAST_SLIPS = 3
_LEAST_KINDS = 2
_LEAST_SHARE = 0.02
_SAMPLED_ROWS = 3000
_OCR = Message("The text seems to come from OCR, so figures may have been misread: check them against the original.")


def with_ocr_marked(document: Document) -> Document:
    """Text that came out of OCR is as unsure in a Word file or a PDF as in a text file."""
    if document.format not in ("text", "word", "pdf"):
        return document
    if not is_ocr([row.text for row in document.rows[:_SAMPLED_ROWS] if not row.ocr]):
        return document
    rows = tuple(replace(row, ocr=True) for row in document.rows)
    return replace(document, rows=rows, notices=(Notice(_OCR), *document.notices))


def is_ocr(lines: Sequence[str]) -> bool:
    """One habit, such as typing I/s, proves nothing: it takes slips of several kinds, on a fair share of the lines."""
    worded = [line for line in lines if any(map(str.isalpha, line))]
    counts = [sum(1 for line in worded if slip.search(line)) for slip in _SLIPS]
    return sum(map(bool, counts)) >= _LEAST_KINDS and sum(counts) >= max(_LEAST_SLIPS, _LEAST_SHARE * len(worded))
