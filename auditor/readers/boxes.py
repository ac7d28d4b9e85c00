"""The geometry of boxes."""

from auditor.model.place import Box


def area(box: Box) -> float:
    return (box.right - box.left) * (box.bottom - box.top)


def holds_middle(outer: Box, inner: Box) -> bool:
    x, y = (inner.left + inner.right) / 2, (inner.top + inner.bottom) / 2
    return outer.left <= x <= outer.right and outer.top <= y <= outer.bottom


def grown(box: Box, across: float, down: float) -> Box:
    return Box(box.left - across, box.top - down, box.right + across, box.bottom + down)


def meet(one: Box, other: Box) -> bool:
    return one.left <= other.right and other.left <= one.right and one.top <= other.bottom and other.top <= one.bottom


def holds(outer: Box, inner: Box) -> bool:
    return outer | inner == outer
