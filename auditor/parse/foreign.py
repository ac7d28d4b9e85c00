"""The figures of sections outside water supply. They get no name: only their printed calculations are checked."""

from collections.abc import Iterator, Sequence

from auditor.parse.ledger import Figure, Formula, Section
from auditor.parse.statements import Statement


def foreign_figures(statements: Sequence[Statement], sections: Sequence[Section]) -> Iterator[Figure]:
    """Each result with a printed calculation or a second unit, and the symbols defined in its section."""
    stated = [each for each in statements if each.values and not each.is_bound]
    calculating = {sections[each.row] for each in stated if _calculates(each)}
    for statement in stated:
        if sections[statement.row] in calculating and (statement.symbol or _calculates(statement)):
            values = statement.values if statement.equates else statement.values[:1]
            yield Figure(
                values=tuple(filter(values[0].is_comparable_with, values)),
                row=statement.row,
                section=sections[statement.row],
                label=statement.label,
                symbol=statement.symbol,
                formulas=_sure_formulas(statement),
                aside=statement.is_scrambled or not _calculates(statement),
                scrambled=statement.is_scrambled,
                foreign=True,
            )


def _calculates(statement: Statement) -> bool:
    return not statement.mention and (bool(_sure_formulas(statement)) or statement.equates)


def _sure_formulas(statement: Statement) -> tuple[Formula, ...]:
    """Not the sizes in a description, such as `Gabião 2,00x1,00x0,50`."""
    return tuple(formula for formula in statement.formulas if not formula.rebuilt)
