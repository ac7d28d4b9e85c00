"""The result of auditing one file."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, get_args

from auditor.model.check import Amount, Check, Verdict
from auditor.model.document import Format, Notice
from auditor.model.message import Text
from auditor.model.place import Place

Subject = Literal["water", "specification", "budget", "building", "other"]
"""What a section is about. "water" is the design of a water supply, the only subject to which the rules apply."""
SUBJECTS: tuple[Subject, ...] = get_args(Subject)
Role = Literal["given", "computed", "adopted", "limit", "existing", "repeated"]
ROLES: tuple[Role, ...] = get_args(Role)
PartKind = Literal["system", "locality", "source", "main", "station", "tank", "network", "plant", "board"]
PART_KINDS: tuple[PartKind, ...] = get_args(PartKind)


@dataclass(frozen=True, slots=True)
class Works:
    """One part of the works: the second main, the tank, or the system as a whole."""

    kind: PartKind
    number: int
    """From 1 within its kind, in reading order."""
    title: str = ""
    """What the memorial calls it, where there are several."""


@dataclass(frozen=True, slots=True)
class Case:
    """One of several horizons, stages or alternatives."""

    number: int
    title: str = ""


@dataclass(frozen=True, slots=True)
class Stretch:
    """A run of the file that is about one subject, from its first row to its last."""

    subject: Subject
    first: Place
    last: Place
    section: str = ""
    """The title under which it starts."""


@dataclass(frozen=True, slots=True)
class LikelyName:
    quantity: str | None
    probability: float


@dataclass(frozen=True, slots=True)
class FigureRead:
    """A figure as it was read: what it was taken for, and where it stands."""

    id: str
    amount: Amount
    at: Place
    label: str = ""
    symbol: str = ""
    quantity: str | None = None
    title: Text | None = None
    """The name of `quantity`."""
    section: str = ""
    computed: bool = False
    by_reviewer: bool = False
    confidence: float | None = None
    """The probability that the model gave to `quantity`, or to its being none. Arithmetic may have overruled it."""
    names: tuple[LikelyName, ...] = ()
    """What the model made of it, the likeliest first."""
    role: Role | None = None
    part: Works | None = None
    case: Case | None = None


@dataclass(frozen=True, slots=True)
class DesignItem:
    """One size of the works, as printed and as it comes out when the chain runs again from corrected values."""

    key: str
    title: Text
    section: str
    printed: Amount
    corrected: Amount
    at: Place
    changed: bool
    remark: Text | None = None
    """What had to be assumed, such as which of two conflicting values was taken."""


@dataclass(frozen=True, slots=True)
class RuleInfo:
    title: Text
    source: Text | None = None


@dataclass(frozen=True, slots=True)
class Part:
    """A chapter that a complete memorial has."""

    key: str
    title: Text
    found: bool


@dataclass(frozen=True, slots=True)
class HeadProfile:
    """A main's piezometric line against the ground, in metres."""

    section: str
    distance: tuple[float, ...]
    ground: tuple[float, ...]
    head: tuple[float, ...]
    pipe_rating: float | None = None


@dataclass(frozen=True, slots=True)
class NetworkPressures:
    """The pressure at each node against the profile's limits, in metres of water."""

    section: str
    nodes: tuple[str, ...]
    dynamic: tuple[float | None, ...]
    static: tuple[float | None, ...]
    least: float
    most: float


@dataclass(frozen=True, slots=True)
class Coverage:
    results: int
    """That the memorial has."""
    recomputed: int
    """Of those, the ones found right or wrong."""
    repeats: int
    limits: int
    cells: int
    """The figures compared with another printing, those held to a limit, and the cells that merely recompute."""


@dataclass(frozen=True, slots=True)
class Audit:
    file: str
    sha256: str
    format: Format
    checks: tuple[Check, ...]
    """Discrepancies first, ranked by their effect on the works; the rest in reading order."""
    figures: tuple[FigureRead, ...]
    notices: tuple[Notice, ...]
    profile: str
    profile_title: Text
    """Which limits were used, and why."""
    program_version: str
    rules_version: str
    rules: Mapping[str, RuleInfo] = field(default_factory=dict)
    design: tuple[DesignItem, ...] = ()
    parts: tuple[Part, ...] = ()
    head_profiles: tuple[HeadProfile, ...] = ()
    networks: tuple[NetworkPressures, ...] = ()
    stretches: tuple[Stretch, ...] = ()
    """What the file was taken for, in reading order."""

    @property
    def findings(self) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if check.verdict is Verdict.DISCREPANCY)

    @property
    def coverage(self) -> Coverage:
        present, settled = Counter[str](), Counter[str]()
        for check in self.checks:
            # One check on a table may stand for several of its cells.
            count = 1 + len(check.also_at) * (check.kind == "result")
            present[check.kind] += count
            settled[check.kind] += count * (check.verdict not in (Verdict.DOUBTFUL, Verdict.UNVERIFIABLE))
        return Coverage(present["result"], settled["result"], settled["repeat"], settled["limit"], settled["cell"])

    @property
    def outcome(self) -> Literal["findings", "clear", "unchecked"]:
        """Whether there are errors or warnings, none, or nothing could be checked at all."""
        if any(check.is_alarm for check in self.checks):
            return "findings"
        checked = any(check.verdict in (Verdict.CONFIRMED, Verdict.INHERITED) for check in self.checks)
        return "clear" if checked else "unchecked"
