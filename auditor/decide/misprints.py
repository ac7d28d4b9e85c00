"""A result that is right, beside a formula or a substitution that does not give it."""

from collections.abc import Iterator, Sequence

from auditor.decide import thresholds, writeup
from auditor.decide.claims import Claim
from auditor.derive.derivation import Derivation
from auditor.derive.forms import Witness
from auditor.derive.memorial import Memorial
from auditor.model.check import Check, Severity
from auditor.model.message import Text

_CONVERSIONS = (3.6, 10, 24, 60, 86.4, 100, 1000, 3600, 86400, 1e6)
"""A formula that is off by one of these takes a symbol in a unit that it does not state."""
_MORE_LIKELY_THAN_NOT = 0.5
_IN_THE_FORMULA = ("constant", "literal", "operation", "power", "left out", "twice")


def misprints(memorial: Memorial, claims: Sequence[Claim], backer: Derivation | None) -> Iterator[tuple[Claim, Check]]:
    """The claims that are of this kind. `backer` is the rule or the formula that gives the figure."""
    for claim in claims if backer else ():
        assert backer is not None
        if claim.witness is Witness.WORKED:
            confidence = claim.right.prior * thresholds.MISPRINTED
        elif claim.witness is Witness.FORMULA and _is_of_the_formula(memorial, claim, backer):
            confidence = min(claim.evidence.missed, thresholds.MISPRINTED)
        else:
            continue
        is_slight = claim.right.result.gap(memorial.stated[claim.target].range) < thresholds.NOTE_BELOW
        most = Severity.NOTE if is_slight else Severity.WARNING
        if confidence > _MORE_LIKELY_THAN_NOT and (grade := thresholds.verdict_of(confidence, most)):
            check = writeup.misprinted(memorial, claim.target, claim.right, backer, _in_the_formula(claim), confidence)
            yield claim, writeup.graded(check, *grade)


def _in_the_formula(claim: Claim) -> Text | None:
    """The change to the formula that would give the result."""
    slip = claim.cause.slip if claim.cause else None
    return slip.says() if slip and slip.expression and slip.kind in _IN_THE_FORMULA else None


def _is_of_the_formula(memorial: Memorial, claim: Claim, backer: Derivation) -> bool:
    """It takes the very numbers that give the result, so that no other reading of its symbols would mend it."""
    own, theirs = ({memorial.figures[at].value.number.value for at in each.inputs} for each in (claim.right, backer))
    is_explained = _in_the_formula(claim) is not None
    is_declared = all(each.way.startswith(("symbol", "constant", "π")) for each in claim.right.operands.values())
    ratio = abs(claim.expected / (backer.result.value or 1)) or 1.0
    is_of_units = any(abs(ratio / each - 1) < 0.01 or abs(ratio * each - 1) < 0.01 for each in _CONVERSIONS)
    return claim.evidence.confidence < 0.5 and ((own <= theirs and is_declared) or is_explained) and not is_of_units
