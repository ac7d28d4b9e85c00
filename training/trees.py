"""Trains the boosted trees of auditor/decide/weighing.py, and lays them out as arrays."""

from collections.abc import Mapping, Sequence
from typing import Any

import lightgbm
import numpy as np

from auditor.names.features import Array

_TREES, _DEPTH = 400, 5
_FOR = (
    "odds",
    "prior missed",
    "prior of the right one",
    "prior of the right value",
    "weight of slips",
    "odds of the slip",
    "another witness agrees",
)
_AGAINST = ("prior that fits", "weight that fits", "prior of the unknown", "met by several", "repeats an earlier one")
"""Signs that can count only for a claim, or only against it, whatever few examples suggest."""


def train(signs: Array, are_true: Array, counts: Array, names: Sequence[str]) -> dict[str, Array]:
    settings = {
        "objective": "binary",
        "learning_rate": 0.04,
        "max_depth": _DEPTH,
        "num_leaves": 20,
        "lambda_l2": 2,
        "feature_fraction": 0.3,
        "use_missing": False,
        "monotone_constraints": [(name in _FOR) - (name in _AGAINST) for name in names],
        "deterministic": True,
        "force_col_wise": True,
        "num_threads": 1,
        "verbosity": -1,
    }
    trees = lightgbm.train(settings, lightgbm.Dataset(signs, are_true, weight=counts), _TREES).dump_model()["tree_info"]
    inner = 2**_DEPTH - 1
    asked, cuts, leaves = (np.zeros((len(trees), width)) for width in (inner, inner, inner + 1))

    def lay_out(tree: int, node: Mapping[str, Any], at: int) -> None:
        """A leaf above the last level stands for all the leaves under it."""
        if at >= inner:
            leaves[tree, at - inner] = node["leaf_value"]
            return
        asked[tree, at], cuts[tree, at] = node.get("split_feature", 0), node.get("threshold", 0.0)
        lay_out(tree, node.get("left_child", node), 2 * at + 1)
        lay_out(tree, node.get("right_child", node), 2 * at + 2)

    for at, tree in enumerate(trees):
        lay_out(at, tree["tree_structure"], 0)
    return {"asked": asked, "cuts": cuts, "leaves": leaves}
