"""The styles of an OpenDocument spreadsheet, with its number styles turned into Excel's format codes."""

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from auditor.readers.linear import Role
from auditor.readers.ooxml import name_of
from auditor.readers.workbook.package import text_of
from auditor.readers.workbook.stored import Style

_DEEPEST = 10
_MOST_PLACES = 30
_MOMENTS = {"day": "dd", "month": "mm", "year": "yyyy", "hours": "h:", "minutes": "mm", "seconds": "ss"}


class Styles:
    def __init__(self, roots: Iterable[Element]) -> None:
        groups = [group for root in roots for group in root if name_of(group) in ("styles", "automatic-styles")]
        self._named = {text_of(style, "name"): style for group in groups for style in group}
        self._cells: dict[str, Style] = {}

    def of_cell(self, name: str) -> Style:
        if name not in self._cells:
            size = re.match(r"\d+(\.\d+)?", self._property(name, "font-size"))
            bold = self._property(name, "font-weight") in ("bold", "600", "700", "800", "900")
            code = self._format_code(self._property(name, "data-style-name"))
            self._cells[name] = Style(code, bold, float(size[0]) if size else 10.0)
        return self._cells[name]

    def of_run(self, name: str) -> tuple[Role, str]:
        position = self._property(name, "text-position")
        role: Role = "sub" if position.startswith(("sub", "-")) else "sup"
        return "text" if position[:1] in ("", "0") else role, self._property(name, "font-name")

    def is_hidden(self, name: str) -> bool:
        return self._property(name, "display") == "false"

    def _property(self, name: str, key: str) -> str:
        for _ in range(_DEEPEST):
            if name not in self._named:
                break
            style = self._named[name]
            if value := next(filter(None, (text_of(element, key) for element in style.iter())), ""):
                return value
            name = text_of(style, "parent-style-name") or "Default"
        return ""

    def _format_code(self, name: str) -> str:
        if name not in self._named:
            return "General"
        sections = []
        for rule in self._named[name].iterfind("{*}map"):
            target = self._named.get(text_of(rule, "apply-style-name"))
            condition = text_of(rule, "condition").removeprefix("value()")
            if target is not None:
                sections.append(f"[{condition}]{_section(target)}")
        return ";".join([*sections, _section(self._named[name])])


def _section(style: Element) -> str:
    code = "".join(map(_piece, style)) or "General"
    if name_of(style) == "percentage-style":
        return re.sub(r'"([^"%]*)%([^"]*)"', r'"\1"%"\2"', code)
    return code.replace("h:", "[h]:") if text_of(style, "truncate-on-overflow") == "false" else code


def _piece(element: Element) -> str:
    kind, places = name_of(element), text_of(element, "decimal-places")
    if kind in ("text", "currency-symbol"):
        return '"' + (element.text or "").replace('"', "″") + '"'
    if kind in ("number", "scientific-number") and places:
        most = min(int(places), _MOST_PLACES)
        least = min(int(text_of(element, "min-decimal-places") or most), most)
        whole = "0" * min(int(text_of(element, "min-integer-digits") or 1), _MOST_PLACES) or "?"
        scale = "," * text_of(element, "display-factor").count("000")
        return whole + "." * bool(most) + ("0" * least).ljust(most, "#") + ("E+00" if kind != "number" else scale)
    return "General" if kind in ("number", "scientific-number", "fraction", "text-content") else _MOMENTS.get(kind, "")
