"""What the columns of a table of records can be, and how they follow from each other. See docs/tables.md."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from auditor.catalogue.borrowing import Lender, Mistake
from auditor.catalogue.fields import Fields
from auditor.model.message import Bilingual
from auditor.notation.units import Unit

Rows = Literal["same", "above", "first", "parent", "children"]
_ROWS: Mapping[str, Rows] = {"": "same", "above": "above", "first": "first", "parent": "parent", "children": "children"}
_TRAITS = ("additive", "catalogued", "exact", "given", "identifier", "implied", "signed")


@dataclass(frozen=True, slots=True, eq=False)
class ColumnKind:
    id: str
    names: tuple[str, ...]
    unless: tuple[str, ...]
    units: tuple[Unit, ...]
    """Those that it may be in when the header gives none; the likeliest first."""
    plausible: tuple[float, ...]
    traits: frozenset[str]


@dataclass(frozen=True, slots=True)
class Operand:
    """What a symbol of a relation stands for: a column of one of these kinds, or else a figure of the memorial."""

    kinds: tuple[str, ...]
    rows: Rows
    to_the_left: bool
    """The column counts only where it stands before the result; after it, it is worked from the result."""
    quantities: tuple[str, ...]
    unit: Unit | None
    """None takes the numbers as they are printed."""
    within: tuple[float, ...]
    """The least and the most that it can be. A figure that has them may be inferred from the rows."""
    binding: bool
    """The table must use the value that the memorial gives."""


@dataclass(frozen=True, slots=True, eq=False)
class Relation:
    id: str
    title: Bilingual
    source: Bilingual
    result: Operand
    formulas: tuple[str, ...]
    exceptions: tuple[str, ...]
    """Formulas that any one row may follow instead, as a dead end or a single-phase circuit does."""
    inputs: Mapping[str, Operand]
    law: bool
    """No other way of working the column is in use, so that it may be wrong in every row."""
    tolerance: float
    leeway: float
    """The share by which a whole column may stray, through a method that the formulas lack."""
    mistakes: tuple[Mistake, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Columns:
    kinds: Mapping[str, ColumnKind]
    relations: Mapping[str, Relation]
    spellings: Mapping[str, tuple[str, ...]]
    """The other ways in which headers write each word of the names."""


def build_columns(
    kinds: Mapping[str, Fields],
    relations: Mapping[str, Fields],
    spellings: Mapping[str, tuple[str, ...]],
    lender: Lender,
) -> Columns:
    built = {key: _kind(key, fields) for key, fields in kinds.items()}
    wanted = {key: fields for key, fields in relations.items() if not fields.flag("off")}
    return Columns(built, {key: _relation(key, fields, built, lender) for key, fields in wanted.items()}, spellings)


def _kind(key: str, fields: Fields) -> ColumnKind:
    traits = {trait: trait for trait in _TRAITS}
    kind = ColumnKind(
        id=key,
        names=fields.texts("names", None),
        unless=fields.texts("unless"),
        units=tuple(fields.unit("unit", spelling) for spelling in fields.texts("unit")),
        plausible=_bounds(fields, "plausible"),
        traits=frozenset(fields.choice("traits", traits, given=trait) for trait in fields.texts("traits")),
    )
    fields.finish()
    return kind


def _relation(key: str, fields: Fields, kinds: Mapping[str, ColumnKind], lender: Lender) -> Relation:
    given = fields.table("inputs", required=True)
    inputs = {symbol: _operand(given.table(symbol), kinds) for symbol in given.names()}
    units = {symbol: operand.unit for symbol, operand in inputs.items()}
    relation = Relation(
        id=key,
        title=fields.bilingual("title"),
        source=fields.bilingual("source"),
        result=_operand(fields.table("result", required=True), kinds),
        formulas=lender.formulas(fields, "equals", units),
        exceptions=lender.formulas(fields, "exceptions", units) if fields.has("exceptions") else (),
        inputs=inputs,
        law=fields.flag("law"),
        tolerance=fields.non_negative("tolerance", 0.0) / 100,
        leeway=fields.non_negative("leeway", 0.0) / 100,
        mistakes=lender.mistakes(fields, "equals", units),
    )
    fields.finish()
    fields.check_formulas("equals", relation.formulas, relation.inputs)
    fields.check_formulas("exceptions", relation.exceptions, relation.inputs)
    fields.check_formulas("mistakes", (each.formula for each in relation.mistakes), relation.inputs)
    return relation


def _bounds(fields: Fields, key: str) -> tuple[float, ...]:
    return fields.least_and_most(key) if fields.has(key) else ()


def _operand(fields: Fields, kinds: Mapping[str, ColumnKind]) -> Operand:
    operand = Operand(
        kinds=tuple(fields.choice("column", kinds, given=name).id for name in fields.texts("column")),
        rows=fields.choice("rows", _ROWS, ""),
        to_the_left=fields.flag("to_the_left"),
        quantities=fields.texts("figure"),
        unit=fields.unit("unit", fields.text("unit")) if fields.has("unit") else None,
        within=_bounds(fields, "within"),
        binding=fields.flag("binding"),
    )
    fields.finish()
    return operand
