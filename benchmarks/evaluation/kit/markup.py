"""The writer's notation: `x^[2]` and `Q_[m]` anywhere; `sqrt[x]` and `frac[a][b]` in equations."""

from __future__ import annotations

import re
from dataclasses import dataclass

from .memorial import BuildError

BRACKET = re.compile(r"(\^\[|_\[|sqrt\[|frac\[|\]\[|\[|\])")
_SIMPLE = re.compile(r"[\w,.\ue000\ue001]+")


@dataclass(frozen=True)
class Group:
    kind: str  # "^", "_", "sqrt" or "frac"
    parts: list[list[Node]]


Node = str | Group


def parse(text: str) -> list[Node]:
    """Brackets that open no group are ordinary characters."""
    root = Group("", [[]])
    stack = [root]
    for piece in filter(None, BRACKET.split(text)):
        top = stack[-1]
        if piece in ("^[", "_[", "sqrt[", "frac["):
            stack.append(Group(piece[:-1], [[]]))
            top.parts[-1].append(stack[-1])
        elif piece == "][" and top.kind == "frac":
            top.parts.append([])
        elif piece == "]" and top is not root:
            stack.pop()
        else:
            top.parts[-1].append(piece)
    if len(stack) > 1:
        raise BuildError(f"a bracket is left open in {text!r}")
    return root.parts[0]


def linear(text: str) -> str:
    """The notation as it is typed in a text file or a cell."""
    return _join(parse(text))


def _join(nodes: list[Node]) -> str:
    return "".join(node if isinstance(node, str) else _typed(node) for node in nodes)


def _typed(group: Group) -> str:
    parts = [_join(part) for part in group.parts]
    if group.kind == "_":
        return parts[0]
    parts = [part if _SIMPLE.fullmatch(part) else f"({part})" for part in parts]
    return " / ".join(parts) if group.kind == "frac" else {"^": "^", "sqrt": "√"}[group.kind] + parts[0]
