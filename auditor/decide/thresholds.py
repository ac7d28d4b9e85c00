"""The one table from probabilities to verdicts. docs/accuracy.md says how each line was measured."""

from auditor.model.check import Severity, Verdict

ERROR, WARNING, DOUBTFUL = 0.85, 0.6, 0.12
"""The least probability of a fault for each."""
DOUBTFUL_IF_IT_FITS = 0.25
"""The same where some other derivation gives the figure beyond chance."""
CONFIRMED = 0.9
"""The least probability that a fit is no chance."""
RESULT, REPEAT = 0.12, 0.3
"""From this probability of being a result, or the repeat of one, a figure always has a check."""
WRONG = 0.02
"""The prior of a figure's being wrong in no usual way."""
MISCALCULATED, CONTRADICTED = 0.8, 0.6
"""The least probability of a fault where a printed calculation misses its result, or the text contradicts it."""
MISPRINTED = 0.9
"""That a calculation which was read clearly, and misses a result that is right, is the author's misprint."""
IN_A_TABLE, BY_INFERENCE, MISREAD = 0.97, 0.95, 0.5
"""That a cell is wrong which breaks its column's formula; one inferred from the rows; or one that may be misread."""
NOTE_BELOW = 0.005
"""A figure that is off by a smaller share changes nothing."""


def verdict_of(fault: float, most: Severity = Severity.ERROR) -> tuple[Verdict, Severity | None] | None:
    """For a probability that a figure is wrong. None where that is not worth saying."""
    if fault >= WARNING:
        return Verdict.DISCREPANCY, Severity.WARNING if fault < ERROR and most is Severity.ERROR else most
    return (Verdict.DOUBTFUL, None) if fault >= DOUBTFUL and most is not Severity.NOTE else None
