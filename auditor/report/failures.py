"""One sentence for whatever stopped an audit."""

import os
import traceback

from auditor.model.errors import AuditError
from auditor.model.message import Message, Text


def explain_failure(error: Exception) -> Text:
    """With AUDITOR_DEBUG set, a defect also prints its traceback."""
    if isinstance(error, AuditError):
        return error.message
    if isinstance(error, MemoryError):
        return Message("The audit ran out of memory.")
    if os.environ.get("AUDITOR_DEBUG"):
        traceback.print_exception(error)
    return Message(
        "A defect in the program stopped the work ({defect}). Set AUDITOR_DEBUG=1 to see the details, and report them.",
        defect=" ".join(f"{type(error).__name__}: {error}".split())[:200],
    )
