"""What the weights must match."""

import hashlib
from collections.abc import Sequence

from .phrases import LabelledDocument


def digest_of(documents: Sequence[LabelledDocument]) -> str:
    """Changes with any text or label, and not with line endings or blank lines."""
    rows = (
        (
            row.cells,
            row.subject,
            row.heading,
            [(each.cell, each.start, each.quantity, each.role, each.part) for each in row.labels],
        )
        for document in documents
        for row in document.rows
    )
    return hashlib.sha256(ascii(list(rows)).encode()).hexdigest()
