"""The title of every kind of check, by its id."""

from auditor.catalogue import Catalogue
from auditor.decide import writeup
from auditor.limits import bounds, comparisons, conflicts, plausibility
from auditor.model.audit import RuleInfo
from auditor.model.message import Message
from auditor.spreadsheet import RULES

_OF_FIGURES = {
    "arithmetic.substitution": RuleInfo(Message("Check of the printed calculation")),
    "arithmetic.formula": RuleInfo(Message("Check of the printed formula")),
    "arithmetic.declared": RuleInfo(Message("Check of the values substituted")),
    "arithmetic.inferred": RuleInfo(Message("A figure with no formula follows from the figures above it")),
    "arithmetic.total": RuleInfo(Message("Check of a total against the figures above it")),
    "arithmetic.announced": RuleInfo(Message("Check of the factor that the text announces")),
    "arithmetic.units": RuleInfo(Message("Check of the unit of a result")),
    bounds.ADOPTED: RuleInfo(Message("A size adopted against the need worked out above it")),
    "arithmetic.misprint": RuleInfo(Message("Wrong formula or substitution with a right result")),
    writeup.CONVERSION: RuleInfo(Message("A figure given in two units")),
    comparisons.RULE: RuleInfo(Message("Check of a printed comparison")),
    conflicts.CONFLICT: RuleInfo(Message("One quantity with two values")),
    writeup.REPEATED: RuleInfo(Message("A figure repeated from elsewhere in the memorial")),
    conflicts.WRONG_CELL: RuleInfo(Message("Reference to the wrong labelled cell")),
    plausibility.UNIT: RuleInfo(Message("Unit that does not fit the quantity")),
    plausibility.SIZE: RuleInfo(Message("Implausible parameter")),
    writeup.CRASHED: RuleInfo(Message("A check that failed inside the program")),
}
_BY_PROFILE = Message("The limits of the profile in use")
_OF_TABLES = {
    "table.inferred": RuleInfo(Message("Rule that the other rows of a table follow")),
    "table.units": RuleInfo(Message("Column repeated in another unit")),
    "table.total": RuleInfo(Message("Total of a table")),
    "table.regression": RuleInfo(Message("Population by the printed regression")),
    "table.not-understood": RuleInfo(Message("Table or column that could not be checked")),
    "table.least-pressure": RuleInfo(Message("Least dynamic pressure in the network"), _BY_PROFILE),
    "table.most-pressure": RuleInfo(Message("Greatest static pressure in the network"), _BY_PROFILE),
    "table.least-velocity": RuleInfo(Message("Least velocity in the network"), _BY_PROFILE),
    "table.most-velocity": RuleInfo(Message("Greatest velocity in the network"), _BY_PROFILE),
    "table.most-loss": RuleInfo(Message("Greatest unit loss in the network"), _BY_PROFILE),
    "table.line-below-ground": RuleInfo(Message("Piezometric line against the ground")),
    "table.pipe-rating": RuleInfo(Message("Pressure along a main against the pipe's class")),
    "table.simulated-pipe": RuleInfo(Message("Pipe of a simulation against the design")),
}


def titles_of(catalogue: Catalogue) -> dict[str, RuleInfo]:
    from_files = {key: RuleInfo(rule.title, rule.source) for key, rule in catalogue.rules.items()}
    of_columns = {key: RuleInfo(each.title, each.source) for key, each in catalogue.columns.relations.items()}
    return {**_OF_FIGURES, **of_columns, **_OF_TABLES, **RULES, **from_files}
