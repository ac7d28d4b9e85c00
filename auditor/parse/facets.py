"""Which part of the works a heading or a label is about."""

import re
from collections.abc import Iterable

from auditor.catalogue import Catalogue
from auditor.catalogue.words import fold
from auditor.notation.units import match_unit
from auditor.parse.ledger import Facets

_DURATION = re.compile(r"\b(\d{1,2})o? ?anos?\b|\bano (\d{1,2})\b")
_YEAR = re.compile(r"(?<![\d/.,:-])(19[7-9]\d|20[0-9]\d)(?![\d/]|[.,]\d)")
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4"}
_SHORTEST_PLAN = 15
_USUAL_PLANS = (20, 30, 25, 15, 10, 19, 21)
_ONLY = "only"


class FacetReader:
    def __init__(self, catalogue: Catalogue) -> None:
        self._words = catalogue.words
        self._phrases = [
            (group, value, frozenset(catalogue.words.of(phrase)))
            for group, values in catalogue.facets.items()
            for value, phrases in values.items()
            for phrase in phrases
            if value != _ONLY
        ]
        self._only = {group: values[_ONLY] for group, values in catalogue.facets.items() if _ONLY in values}
        parts = "|".join(re.escape(fold(word)) for word in catalogue.phrases["numbered"])
        self._numbered = re.compile(
            rf"\b(?:{parts})[ -]{{0,3}}(?:n\.?o?\.? ?)?0?(\d{{1,2}}|(?<=[ -])(?:i{{1,3}}|iv))\b(?![.,/+]\d)"
        )
        self._lettered = re.compile(rf"\b(?i:{parts}) ([A-Z](?:[-–]?[A-Z])?)(?= ?[:()–-]|$)")

    def of(self, text: str) -> dict[str, str]:
        words, folded = set(self._words.of(text)), fold(text)
        found = {(group, value) for group, value, phrase in self._phrases if phrase <= words}
        for match in self._numbered.finditer(folded):
            if not match_unit(folded, match.end() + 1):
                found.add(("number", _ROMAN.get(match[1], match[1])))
        letters = self._lettered.findall(text.replace("ç", "c").replace("Ç", "C"))
        found |= {("number", each) for each in letters if each.lower() not in _ROMAN}
        dated = {("horizon", match[1] or match[2]) for match in _DURATION.finditer(folded)}
        dated = dated or {("horizon", year) for year in _YEAR.findall(folded)}
        if not any(group == "horizon" for group, _ in found):
            found |= dated
        groups = [group for group, _ in found]
        return {group: value for group, value in sorted(found) if groups.count(group) == 1}

    def of_title(self, title: str) -> dict[str, str]:
        """`Dados iniciais` does not date all that stands under it."""
        facets = self.of(title)
        if not facets.get("horizon", "0").isdigit() and "plano" not in fold(title):
            del facets["horizon"]
        return facets

    def bearing_on(self, quantity: str | None, facets: Facets) -> dict[str, str]:
        return {group: value for group, value in facets.items() if quantity in self._only.get(group, (quantity,))}


def horizon_names(horizons: Iterable[str], period: int | None) -> dict[str, str]:
    """Which of a memorial's years and durations are the start and the end of its plan."""
    numbers = {int(horizon) for horizon in horizons if horizon.isdigit()}
    durations, years = sorted(n for n in numbers if n < 100), sorted(n for n in numbers if n >= 100)
    names = {"0": "start", "00": "start"}
    if durations and durations[-1] >= _SHORTEST_PLAN:
        names[str(durations[-1])] = "end"
    spans = [span for span in ((period,) if period else ()) + _USUAL_PLANS if years and years[-1] - span in years]
    if period and years and years[-1] - years[0] >= period:
        spans.insert(0, period)
    if spans:
        start, end = years[-1] - spans[0], years[-1]
        names |= {str(year): str(year - start) if year > start else "earlier" for year in years}
        names |= {str(start): "start", str(end): "end"}
    return names
