"""The text of one paragraph, as it shows with every tracked change accepted."""

import re
from xml.etree.ElementTree import Element

from auditor.model.message import Message
from auditor.readers import omml, scripts
from auditor.readers.glyphs import from_symbol_font
from auditor.readers.linear import Part, Role, join, merged
from auditor.readers.ooxml import attribute, children, integer, is_on, name_of
from auditor.readers.word import drawings
from auditor.readers.word.styles import Properties, Styles, style_of

UNSEEN = ("del", "moveFrom", "Fallback")

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_EQ_FIELD = re.compile(r"\s*EQ\b", re.IGNORECASE)
# Stands where an equation could not be read, so that what is left of the line does not pass for the whole.
_OMISSION = "[…]"
_RAISED_NUMBER = re.compile(r"[-–−]?[\d,.]{1,6}\s*")
_LEAST_RAISE = 6


class Runs:
    def __init__(self, styles: Styles) -> None:
        self.bold = True
        self.unread: list[Message] = []
        self.text_boxes: list[Element] = []
        self._styles = styles
        self._parts: list[Part] = []
        self._typed: list[Part] = []

    def add(self, paragraph: Element) -> None:
        self._add_children(paragraph, style_of(paragraph))

    def text(self) -> str:
        self._end_typed()
        # The breaks around a displayed equation leave no blank line.
        text = join(self._parts)
        if "\v" in text:
            text = "\n".join(filter(None, map(str.strip, text.split("\v"))))
        return text if text.replace(_OMISSION, "").strip() else ""

    def _add_children(self, element: Element, style: str | None) -> None:
        for inner in element:
            name = name_of(inner)
            if name == "r":
                self._add_run(inner, self._styles.of_run(inner, style))
            elif name == "oMath":
                self._add_equation(inner)
            elif name == "oMathPara":
                for equation in children(inner, "oMath"):
                    self._add_equation(equation, edge="\v")
            elif name not in UNSEEN and not name.endswith("Pr"):
                self._note_field(attribute(inner, "instr"))
                self._add_children(inner, style)

    def _add_equation(self, equation: Element, edge: str = "") -> None:
        parts = omml.parts(equation)
        if not any(part.text.strip() for part in parts):
            # What a converter leaves of an old equation that it could not parse.
            self._note_unread(drawings.OLD_EQUATION, in_line=True)
            return
        self._end_typed()
        self._parts += [Part(edge), *parts, Part(edge)]
        self.bold = False

    def _end_typed(self) -> None:
        self._parts += scripts.decoded(merged(self._typed))
        self._typed = []

    def _add_run(self, run: Element, properties: Properties) -> None:
        if any(is_on(properties.get(switch)) for switch in ("vanish", "strike", "dstrike")):
            return
        for inner in run:
            name = name_of(inner)
            if name in ("t", "sym"):
                self._add_text(omml.symbol_of(inner) if name == "sym" else _shown(inner, properties), properties)
            elif name in _CHARACTERS:
                self._typed.append(Part(_CHARACTERS[name]))
            elif name == "instrText":
                self._note_field(inner.text)
            elif name in ("drawing", "pict", "object", "AlternateContent"):
                self.text_boxes += drawings.text_boxes(inner)
                self._note_unread(drawings.unread(inner), in_line=not drawings.floats(inner))

    def _add_text(self, text: str, properties: Properties) -> None:
        self._typed.append(Part(text, _role(text, properties)))
        if text.strip() and not is_on(properties.get("b")):
            self.bold = False

    def _note_field(self, instruction: str | None) -> None:
        if _EQ_FIELD.match(instruction or ""):
            self._note_unread(drawings.OLD_EQUATION, in_line=True)

    def _note_unread(self, message: Message | None, in_line: bool) -> None:
        if message is not None:
            self.unread.append(message)
            if in_line:
                self._typed.append(Part(_OMISSION))


def _shown(element: Element, properties: Properties) -> str:
    text = (element.text or "").replace("\n", " ")
    return from_symbol_font(text) if attribute(properties.get("rFonts"), "ascii") == "Symbol" else text


def _role(text: str, properties: Properties) -> Role:
    alignment = attribute(properties.get("vertAlign"))
    if alignment == "subscript":
        return "sub"
    # Converters from PDF raise an exponent by so many half-points instead of marking it.
    is_raised = (integer(properties.get("position")) or 0) >= _LEAST_RAISE and _RAISED_NUMBER.fullmatch(text)
    return "sup" if alignment == "superscript" or is_raised else "text"
