"""A formula may name a rule in square brackets, and so stand for each of that rule's formulas: `[pipe.area] × h`."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from auditor.catalogue.fields import Fields
from auditor.model.message import Bilingual, Message, format_number
from auditor.notation.units import Unit

_NAMED = re.compile(r"\[([a-z][\w-]*(?:\.[\w-]+)+)\]")
_SYMBOL = re.compile(r"[^\W\d]\w*(?!\w*\()")
_DEEPEST = 5

Units = Mapping[str, Unit | None]
"""The borrower's inputs. None takes numbers as they come."""


@dataclass(frozen=True, slots=True)
class Mistake:
    formula: str
    says: Bilingual


@dataclass(frozen=True, slots=True)
class Lender:
    rules: Mapping[str, Fields]
    """As first defined, so that a rule which a user changes or switches off leaves the others as they were."""
    constants: Mapping[str, float]
    """The usual value of each constant quantity."""

    def formulas(self, borrower: Fields, key: str, units: Units) -> tuple[str, ...]:
        """Those under `key`, spelt out. A formula that needs an input which the borrower lacks is left out."""
        return tuple(
            dict.fromkeys(
                found for each in borrower.texts(key, None) for found in self._spelt(borrower, each, units, 0)
            )
        )

    def mistakes(self, borrower: Fields, key: str, units: Units) -> tuple[Mistake, ...]:
        """Its own, and those of each rule that it takes whole."""
        own = [Mistake(item.text("formula"), item.bilingual("says")) for item in borrower.tables("mistakes")]
        for rule in (self.rules[found[1]] for each in borrower.texts(key, None) if (found := _NAMED.fullmatch(each))):
            for item in rule.tables("mistakes"):
                own += [
                    Mistake(each, item.bilingual("says"))
                    for each in self._lent(borrower, rule, item.text("formula"), units)
                ]
        return tuple(own)

    def _spelt(self, borrower: Fields, formula: str, units: Units, depth: int) -> Iterator[str]:
        named = _NAMED.search(formula)
        if named is None:
            yield formula
            return
        rule = self.rules.get(named[1])
        if rule is None or not rule.has("equals") or depth > _DEEPEST:
            raise borrower.error(
                "equals", Message("there is no rule “{name}” whose formulas can be used here", name=named[1])
            )
        for variant in (
            each for text in rule.texts("equals") for each in self._spelt(borrower, text, units, depth + 1)
        ):
            for lent in self._lent(borrower, rule, variant, units):
                whole = lent if named[0] == formula else f"{formula[: named.start()]}({lent}){formula[named.end() :]}"
                yield from self._spelt(borrower, whole, units, depth + 1)

    def _lent(self, borrower: Fields, rule: Fields, formula: str, units: Units) -> Sequence[str]:
        """The formula, less the optional terms that the borrower lacks and with the usual constants; or nothing."""
        inputs = rule.table("inputs")
        for symbol in dict.fromkeys(each for each in _SYMBOL.findall(formula) if each != "π"):
            name, _, spelling = inputs.text(symbol).partition(" ") if inputs.has(symbol) else ("", "", "")
            unit = units.get(symbol)
            if symbol not in units and name in self.constants:
                formula = re.sub(rf"\b{re.escape(symbol)}\b", format_number(float(self.constants[name]), "pt"), formula)
            elif symbol not in units and symbol in rule.texts("optional"):
                formula = re.sub(rf" [-+] {re.escape(symbol)}\b", "", formula)
            elif symbol not in units:
                return []
            elif (
                name
                and unit
                and (unit.scale, unit.dimension) != ((theirs := rule.unit(symbol, spelling)).scale, theirs.dimension)
            ):
                raise borrower.error(
                    f"inputs.{symbol}", Message("the rule that it borrows from takes it in “{unit}”", unit=spelling)
                )
        return [formula] if len(_SYMBOL.findall(formula)) > 1 or not rule.texts("optional") else []
