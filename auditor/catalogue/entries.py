"""What a rule file can hold. docs/adding-a-rule.md describes each key."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from auditor.catalogue.borrowing import Mistake
from auditor.catalogue.columns import Columns
from auditor.catalogue.words import Words
from auditor.model.check import Severity
from auditor.model.message import Bilingual
from auditor.notation.interval import Interval
from auditor.notation.units import Unit


@dataclass(frozen=True, slots=True, eq=False)
class Quantity:
    id: str
    title: Bilingual
    units: tuple[Unit, ...]
    """The first is its own. The others stand for the same number, as m³ does for m³/dia in a daily volume."""
    names: tuple[str, ...]
    symbols: tuple[str, ...]
    unless: tuple[str, ...]
    not_under: tuple[str, ...]
    """Under a heading with one of these, the same words mean something else."""
    implied_by: tuple[str, ...]
    """Units that say what the figure is when its words do not."""
    plausible: tuple[float, float] | None
    usual: tuple[float, ...]
    mistaken_for: tuple[float, ...]
    confused_with: tuple[str, ...]
    traits: frozenset[str]
    kind_of: str | None
    becomes: Mapping[str, str]
    """The quantity that it is at the "start" or the "end" of the plan, once "adopted", or where it is "computed"."""
    stands_for: str | None
    """A table of the values that it may stand for, as a nominal diameter does for a bore."""
    part: str | None
    design: str | None

    @property
    def unit(self) -> Unit:
        return self.units[0]

    def factor_from(self, printed: Unit) -> Interval | None:
        """What turns a number in `printed` into one in the quantity's own unit; None for the wrong dimension."""
        for unit in self.units:
            if unit.dimension == printed.dimension:
                return printed.factor_to(unit)
        return None

    def is_plausible(self, value: float) -> bool:
        return self.plausible is None or self.plausible[0] <= value <= self.plausible[1]


@dataclass(frozen=True, slots=True)
class Taught:
    """What users' rule files add to a quantity, and the models were not trained on."""

    names: tuple[str, ...]
    symbols: tuple[str, ...]
    implied_by: tuple[str, ...]


TRAITS = frozenset(
    {
        "chosen",
        "commercial",
        "constant",
        "count",
        "distance",
        "elapsed",
        "existing",
        "general",
        "intermittent",
        "limit",
        "per-project",
        "per-works",
        "marks-works",
        "marks-project",
    }
)


@dataclass(frozen=True, slots=True, eq=False)
class Slot:
    """What a symbol of a rule stands for: the first of these groups of quantities that the memorial gives."""

    groups: tuple[tuple[Quantity, ...], ...]
    unit: Unit

    @property
    def quantity(self) -> Quantity:
        return self.groups[0][0]


@dataclass(frozen=True, slots=True)
class Table:
    match: Literal["exact", "up-to"]
    rows: tuple[tuple[float, ...], ...]

    def look_up(self, key: float) -> tuple[float, ...]:
        fits = (row for row in self.rows if (key <= row[0] if self.match == "up-to" else abs(key - row[0]) < 1e-6))
        return next(fits, (key,))[1:]


@dataclass(frozen=True, slots=True)
class Sizing:
    title: Bilingual
    table: Table
    unit: str


@dataclass(frozen=True, slots=True)
class Example:
    given: Mapping[str, float]
    passes: float
    fails: float


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    id: str
    title: Bilingual
    source: Bilingual
    relation: Literal["equals", "at_least", "at_most"]
    result: Slot
    formulas: tuple[str, ...]
    inputs: Mapping[str, Slot]
    lookups: Mapping[str, tuple[Table, str]]
    """Symbols read from a table by the value of an input."""
    within: Mapping[str, tuple[float, float]]
    """The range outside which an input does not belong in this rule."""
    optional: frozenset[str]
    omissible: frozenset[str]
    summed: frozenset[str]
    only_under: tuple[str, ...]
    never_under: tuple[str, ...]
    reach: float
    """How many levels of the outline away its inputs may stand."""
    in_total: bool
    """Several figures may meet the bound together, as two tanks do."""
    certainty: Literal["law", "usual", "possible"]
    tolerance: float
    severity: Severity
    mistakes: tuple[Mistake, ...]
    needs_words: Mapping[str, tuple[str, ...]]
    """The formulas that apply only where the figure's section holds one of some phrases."""
    example: Example

    @property
    def takes_the_years(self) -> bool:
        return any("elapsed" in slot.quantity.traits for slot in self.inputs.values())


@dataclass(frozen=True, slots=True)
class Profile:
    id: str
    title: Bilingual
    cited_as: tuple[str, ...]
    limits: Mapping[str, float]
    default: bool


@dataclass(frozen=True, slots=True, eq=False)
class Catalogue:
    words: Words
    quantities: Mapping[str, Quantity]
    rules: Mapping[str, Rule]
    tables: Mapping[str, Table]
    sizings: Mapping[str, Sizing]
    """By the id of the quantity that calls for the size."""
    profiles: Mapping[str, Profile]
    parts: Mapping[str, Bilingual]
    phrases: Mapping[str, tuple[str, ...]]
    """Named lists of words and phrases, such as those that mark a summary."""
    taught: Mapping[str, Taught]
    """By the id of the quantity."""
    taught_headers: tuple[str, ...]
    """The names of the kinds of column that users' rule files add."""
    facets: Mapping[str, Mapping[str, tuple[str, ...]]]
    columns: Columns
    version: str
    _rules_by_result: dict[tuple[Quantity, bool], list[Rule]] = field(default_factory=dict, init=False, repr=False)

    def rules_for(self, quantity: Quantity, narrower: bool) -> list[Rule]:
        """The rules whose result is the quantity or, with `narrower`, a kind of it."""
        if (quantity, narrower) not in self._rules_by_result:
            self._rules_by_result[quantity, narrower] = self._find_rules(quantity, narrower)
        return self._rules_by_result[quantity, narrower].copy()

    def _find_rules(self, quantity: Quantity, narrower: bool) -> list[Rule]:
        kinds = {quantity.id}
        for _ in range(2 * narrower):
            kinds |= {other.id for other in self.quantities.values() if other.kind_of in kinds}
        found = [rule for rule in self.rules.values() if any(member.id in kinds for member in rule.result.groups[0])]
        return sorted(found, key=lambda rule: rule.result.quantity is not quantity)
