"""Formatting, which a paragraph or a run may state itself or inherit through a chain of styles."""

import re
from xml.etree.ElementTree import Element

from auditor.readers.ooxml import attribute, child, children, integer, is_on, name_of

Properties = dict[str, Element]

_HEADING_NAME = re.compile(r"(?:heading|t[ií]tulo) ?([1-9])")
_CONTENTS_NAME = re.compile(r"(?:toc|sum[aá]rio|contents) ?[1-9]|table of figures")
_BODY_TEXT_LEVEL = 9


class Styles:
    def __init__(self, part: Element | None) -> None:
        self._styles = {attribute(style, "styleId"): style for style in children(part, "style")}
        self._inherited: dict[tuple[str | None, str], Properties] = {}

    def of_paragraph(self, paragraph: Element) -> Properties:
        return self._of_style(style_of(paragraph), "pPr") | _by_name(child(paragraph, "pPr"))

    def of_run(self, settings: Element | None, paragraph_style: str | None) -> Properties:
        """`settings` is the run's own `w:rPr`."""
        own = _by_name(settings)
        of_paragraph = self._of_style(paragraph_style, "rPr")
        of_character = self._of_style(attribute(own.get("rStyle")), "rPr")
        inherited = of_paragraph | of_character
        # Set by both styles, such a switch is off again.
        for switch in ("vanish", "strike") if of_paragraph and of_character else ():
            if is_on(of_paragraph.get(switch)) and is_on(of_character.get(switch)):
                del inherited[switch]
        return inherited | own

    def shades_cells(self, table: Element) -> bool:
        """Whether the table's style fills some of its cells, such as those of the first row."""
        style, seen = attribute(child(table, "tblPr", "tblStyle")), set()
        while style not in seen and (element := self._styles.get(style)) is not None:
            if element.find(".//{*}shd") is not None:
                return True
            seen.add(style)
            style = attribute(child(element, "basedOn"))
        return False

    def heading(self, paragraph: Element) -> int | None:
        level = integer(self.of_paragraph(paragraph).get("outlineLvl"))
        if level is not None:
            return level + 1 if 0 <= level < _BODY_TEXT_LEVEL else None
        named = _HEADING_NAME.fullmatch(self._name(paragraph))
        return int(named[1]) if named else None

    def is_contents_entry(self, paragraph: Element) -> bool:
        return bool(_CONTENTS_NAME.fullmatch(self._name(paragraph)))

    def _name(self, paragraph: Element) -> str:
        style = style_of(paragraph)
        return (attribute(child(self._styles.get(style), "name")) or style or "").lower()

    def _of_style(self, style: str | None, kind: str) -> Properties:
        if (style, kind) not in self._inherited:
            # Entered first, so that a style based on itself ends the chain.
            self._inherited[style, kind] = {}
            if style is not None and (element := self._styles.get(style)) is not None:
                base = self._of_style(attribute(child(element, "basedOn")), kind)
                self._inherited[style, kind] = base | _by_name(child(element, kind))
        return self._inherited[style, kind]


def style_of(paragraph: Element) -> str | None:
    return attribute(child(paragraph, "pPr", "pStyle"))


def _by_name(properties: Element | None) -> Properties:
    return {} if properties is None else {name_of(setting): setting for setting in properties}
