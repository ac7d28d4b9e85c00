"""What a formula's skeleton does: its functions, how it uses each reference, and whether it can be recomputed."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import formualizer

from auditor.model.limits import EXPRESSION_DEPTH
from auditor.model.message import Message
from auditor.model.workbook import Skeleton, Use
from auditor.readers.workbook.calculator import is_supported
from auditor.readers.workbook.names import QUOTED

Node = dict[str, Any]
SLOT = "slot_"

_MOST_TERMS = 600
_CHOOSERS = frozenset(("IF", "IFS", "IFERROR", "IFNA", "CHOOSE", "SWITCH"))
_SCALAR = _CHOOSERS | frozenset(
    [
        "ABS",
        "ACOS",
        "ASIN",
        "ATAN",
        "CEILING",
        "COS",
        "DEGREES",
        "EXP",
        "FLOOR",
        "INT",
        "LN",
        "LOG",
        "LOG10",
        "MOD",
        "POWER",
        "RADIANS",
        "ROUND",
        "ROUNDDOWN",
        "ROUNDUP",
        "SIN",
        "SQRT",
        "TAN",
        "TRUNC",
    ]
)
_EAGER = _SCALAR | frozenset(
    ["AND", "AVERAGE", "MAX", "MEDIAN", "MIN", "NOT", "OR", "PRODUCT", "SUM", "SUMPRODUCT", "SUMSQ"]
)
_VOLATILE = frozenset(["CELL", "INDIRECT", "INFO", "NOW", "RAND", "RANDARRAY", "RANDBETWEEN", "TODAY"])


@dataclass(frozen=True, slots=True)
class Syntax:
    tree: Node | None
    """References appear in it as slot_0, slot_1 and so on."""
    scalar_slots: frozenset[int] = frozenset()
    """Where one value is wanted. Given a range there, a spreadsheet takes its cell in the formula's row or column."""


def function_name(node: Node) -> str:
    return str(node["name"]).upper().removeprefix("_XLFN.").removeprefix("_XLWS.")


def slot_of(node: Node) -> int | None:
    number = node.get("reference", "").removeprefix(SLOT)
    return int(number) if number.isdigit() else None


def analyse(pieces: tuple[str, ...], files: Sequence[str]) -> tuple[Skeleton, Syntax]:
    text = "=" + "".join(f"{piece}{SLOT}{slot}" for slot, piece in enumerate(pieces[:-1])) + pieces[-1]
    bare = re.sub(QUOTED, "", text)
    links = _links(bare, files)
    too_large = _too_large(bare)
    tree = None if too_large else _parse(text)
    uses = [Use(always=False)] * (len(pieces) - 1)
    functions, names, scalar_slots = set(), [], set()
    for node, use, scalar in _walk(tree):
        if node["node_type"] == "Function":
            functions.add(function_name(node))
        elif (slot := slot_of(node)) is not None and slot < len(uses):
            uses[slot] = use
            scalar_slots |= {slot} if scalar else set()
        elif node["node_type"] == "Reference":
            names.append(node["reference"])
    if links:
        obstacle: Message | None = Message("it reads another file")
    elif tree is None:
        obstacle = too_large or Message("its notation is not understood")
    else:
        obstacle = _obstacle(functions, names)
    return Skeleton(pieces, tuple(uses), frozenset(functions), obstacle, links), Syntax(tree, frozenset(scalar_slots))


def _parse(text: str) -> Node | None:
    with suppress(formualizer.ParserError, formualizer.TokenizerError):
        tree: Node = formualizer.parse(text).to_dict()
        return tree
    return None


def _links(text: str, files: Sequence[str]) -> tuple[str, ...]:
    numbered = {str(number): file for number, file in enumerate(files, 1)}
    found = re.findall(r"'[^'\[]*\[([^\]]+)\](?:[^']|'')*'!|(?<![\w\[\]])\[([^\[\]]+)\][\w.]*!", text)
    return tuple(dict.fromkeys(numbered.get(quoted or bare) or quoted or bare for quoted, bare in found))


def _too_large(text: str) -> Message | None:
    depth = 0
    for bracket in re.findall("[()]", text):
        depth += 1 if bracket == "(" else -1
        if depth > EXPRESSION_DEPTH.most:
            return Message("it nests more than {most} levels deep", most=EXPRESSION_DEPTH.most)
    if len(re.findall(r"[-+*/^&%<>=:]", text)) > _MOST_TERMS:
        return Message("it has more than {most} terms", most=_MOST_TERMS)
    return None


def _obstacle(functions: set[str], names: list[str]) -> Message | None:
    if volatile := functions & _VOLATILE:
        return Message("the result of {function} depends on more than its cells", function=min(volatile))
    if unknown := [function for function in functions if not is_supported(function)]:
        return Message("the function {function} is not supported", function=min(unknown))
    if names and not functions & {"LET", "LAMBDA"}:
        return Message("the reference {name} could not be followed", name=names[0])
    return None


def _walk(tree: Node | None) -> Iterator[tuple[Node, Use, bool]]:
    """Every node, how its value is used, and whether one value is wanted there."""
    pending = [(tree, Use(), True)] if tree else []
    while pending:
        node, use, scalar = pending.pop()
        yield node, use, scalar
        if node["node_type"] == "Function":
            name = function_name(node)
            for index, argument in enumerate(node["args"]):
                always = use.always and name in _EAGER and not (name in _CHOOSERS and index)
                pending.append((argument, Use(name, always), scalar and name in _SCALAR))
        else:
            arithmetic = node.get("operator") not in (":", ",", " ")
            operands = [node[side] for side in ("left", "right", "operand") if side in node]
            pending += [(operand, Use("", use.always and arithmetic), scalar and arithmetic) for operand in operands]
