"""Trains the linear model of auditor/names/subjects.py."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import optimize, sparse, special

from auditor.model.audit import SUBJECTS
from auditor.names.features import Array
from auditor.names.subjects import FEATURES, features_of
from auditor.parse.subjects import blocks_of

from .examples import Example

_PENALTY = 0.05
_SHORT = 60
_WORD = re.compile(r"[^\W\d]+")


def train(examples: Sequence[Example]) -> dict[str, Array]:
    """Each block is seen in its document, as a document of its own, and in unknown words, as another subject."""
    rows, wanted = list[dict[int, float]](), list[int]()
    for example in examples:
        blocks = list(blocks_of(example.layout))
        own, whole = features_of([block for _, block in blocks])
        for (span, block), features in zip(blocks, own, strict=True):
            [(subject, _)] = Counter(example.subjects[at] for at in span).most_common(1)
            if subject:
                [alone], its_words = features_of([replace(block, titles=())])
                rows += [features | whole, alone | its_words]
                wanted += [SUBJECTS.index(subject)] * 2
                if len(block.text) > _SHORT:
                    [unknown], _ = features_of([replace(block, text=_WORD.sub("zzz", block.text), titles=())])
                    rows.append(unknown)
                    wanted.append(SUBJECTS.index("other"))
    cuts = np.cumsum([0, *map(len, rows)])
    values = [value for row in rows for value in row.values()]
    matrix = sparse.csr_matrix((values, [key for row in rows for key in row], cuts), (len(rows), FEATURES))
    targets = np.eye(len(SUBJECTS))[wanted]

    def loss(flat: Array) -> tuple[float, Array]:
        logs = special.log_softmax(matrix @ flat.reshape(FEATURES, -1), 1)
        slopes = (matrix.T @ (np.exp(logs) - targets)).ravel() + 2 * _PENALTY * flat
        return -(logs * targets).sum() + _PENALTY * flat @ flat, slopes

    found = optimize.minimize(
        loss, np.zeros(FEATURES * len(SUBJECTS)), jac=True, method="L-BFGS-B", options={"maxiter": 80}
    )
    return {"words": found.x.reshape(FEATURES, -1).astype(np.float32)}
