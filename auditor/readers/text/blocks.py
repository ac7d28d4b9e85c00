"""What spans several lines of Markdown: displayed formulas and tables."""

import re
from collections.abc import Sequence

_CLOSERS = {"$$": "$$", "\\[": "\\]", "\\begin{": "\\end{", "```math": "```"}
_LONGEST_FORMULA = 60
_PIPE = re.compile(r"(?<!\\)[|│║]")
_RULING = re.compile(r"[-=:+|\s\u2500-\u257f]+")


def formula_lines(lines: Sequence[str]) -> dict[int, str]:
    """The LaTeX on each line of a displayed formula, by index. A group broken over lines goes to the first of them."""
    found: dict[int, str] = {}
    for start in range(len(lines)):
        if start not in found and (sources := _formula_at(lines, start)):
            found |= dict(enumerate(_whole_groups(sources), start))
    return found


def is_ruling(line: str) -> bool:
    """A line that only draws a table or underlines a title. One run of dashes is not: it may be a fraction's bar."""
    line = line.strip()
    if line.startswith("```") and "`" not in line.lstrip("`"):
        return True
    return len(line) > 2 and bool(_RULING.fullmatch(line)) and bool(re.search(r"==|--[-:]*\s*[|+\t]|[┼┬┴═]", line))


def table_lines(lines: Sequence[str]) -> dict[int, int]:
    """The number of the table that each line belongs to, by index."""
    found: dict[int, int] = {}
    table = 0
    for index, line in enumerate(lines):
        if not _PIPE.search(line) and not (is_ruling(line) and index - 1 in found):
            continue
        above_ruling = any(is_ruling(below) and _PIPE.search(below) for below in lines[index + 1 : index + 2])
        if index - 1 in found:
            found[index] = table
        elif above_ruling or _is_framed(line) or _are_parted_alike(lines[index : index + 3]):
            found[index] = table = table + 1
    return found


def columns(line: str) -> list[str]:
    """The cells of a table's line, with the empty ones."""
    cells = _PIPE.split(line.strip())
    return cells[(not cells[0]) : len(cells) - (not cells[-1])]


def _is_framed(line: str) -> bool:
    return bool(_PIPE.match(line.lstrip()) and _PIPE.match(line.rstrip()[-1])) and len(columns(line)) > 1


def _are_parted_alike(lines: Sequence[str]) -> bool:
    """Three lines with as many spaced bars. The stray bars of OCR are never so regular."""
    counts = {line.count(" | ") for line in lines}
    return len(lines) == 3 and len(counts) == 1 and min(counts) > 1


def _formula_at(lines: Sequence[str], start: int) -> list[str]:
    first = lines[start].strip()
    opener = next((opener for opener in _CLOSERS if first.startswith(opener)), None)
    if opener is None or (opener == "$$" and first.count("$$") > 1):
        return []
    closer = _CLOSERS[opener]
    sources = [first, *lines[start + 1 : start + _LONGEST_FORMULA]]
    if opener != "\\begin{":
        sources[0] = first.removeprefix(opener)
    for last, source in enumerate(sources):
        if opener == "\\begin{" and closer in source:
            return sources[: last + 1]
        if closer in source:
            return [*sources[:last], source.rstrip().removesuffix(closer)] if source.rstrip().endswith(closer) else []
    return []


def _whole_groups(sources: Sequence[str]) -> list[str]:
    whole = [""] * len(sources)
    first = 0
    for index, source in enumerate(sources):
        pending = whole[first]
        if pending.count("{") <= pending.count("}") and not (pending.endswith("}") and source.lstrip().startswith("{")):
            first = index
        whole[first] = f"{whole[first]} {source}".strip()
    return whole
