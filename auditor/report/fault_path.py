"""The path of a fault through the calculation, as a tree of the figures that inherit it."""

from collections import defaultdict
from dataclasses import dataclass

from auditor.model.check import Check

MOST_STEPS = 14
MOST_TRACED = 200


@dataclass(frozen=True, slots=True)
class Step:
    check: Check
    depth: int
    parent: int | None
    """The index of the step that feeds this one."""


def heirs_by_origin(checks: tuple[Check, ...]) -> dict[str, list[Check]]:
    heirs = defaultdict(list)
    for check in checks:
        for origin in check.origins:
            heirs[origin].append(check)
    return dict(heirs)


def one_for_each_figure(heirs: list[Check]) -> list[Check]:
    """A figure may be judged by several rules, but it inherits a fault once."""
    first: dict[object, Check] = {}
    for heir in heirs:
        first.setdefault(heir.figure or id(heir), heir)
    return list(first.values())


def fault_path(fault: Check, heirs: list[Check]) -> list[Step]:
    """The fault, then its first heirs, depth first. A figure that only repeats the one before it is passed over."""
    nodes = [fault, *heirs[:MOST_TRACED]]
    feeders = _feeders(nodes)
    worked_out = [index for index, feeder in feeders.items() if not _repeats(nodes[index], nodes[feeder])]
    parents = dict.fromkeys(worked_out[: MOST_STEPS - 1], 0)
    for index in parents:
        parent = feeders[index]
        while parent and parent not in parents:
            parent = feeders[parent]
        parents[index] = parent

    steps: list[Step] = []

    def visit(index: int, depth: int, parent: int | None) -> None:
        position = len(steps)
        steps.append(Step(nodes[index], depth, parent))
        for child, its_parent in parents.items():
            if its_parent == index:
                visit(child, depth + 1, position)

    visit(0, 0, None)
    return steps


def _feeders(nodes: list[Check]) -> dict[int, int]:
    """For each heir, the latest of its inputs that is among the nodes, or else the fault. It never forms a loop."""
    index_of = {node.figure: index for index, node in reversed(list(enumerate(nodes))) if node.figure}
    feeders = dict.fromkeys(range(1, len(nodes)), 0)
    for index in feeders:
        inputs = [index_of[given.figure] for given in nodes[index].inputs if given.figure in index_of]
        feeders[index] = max((each for each in inputs if not _descends(each, index, feeders)), default=0)
    return feeders


def _repeats(check: Check, feeder: Check) -> bool:
    return bool(check.stated and feeder.stated and check.stated.value == feeder.stated.value)


def _descends(node: int, ancestor: int, parents: dict[int, int]) -> bool:
    while node not in (0, ancestor):
        node = parents[node]
    return node == ancestor
