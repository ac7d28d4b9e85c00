"""What the checks on tables hand back."""

from collections.abc import Sequence
from dataclasses import dataclass

from auditor.model.audit import HeadProfile, NetworkPressures
from auditor.model.check import Check


@dataclass(frozen=True, slots=True)
class TableFindings:
    checks: Sequence[Check] = ()
    """A discrepancy comes with a provisional `id`, which the `origins` of the checks that inherit it name."""
    head_profiles: Sequence[HeadProfile] = ()
    networks: Sequence[NetworkPressures] = ()
