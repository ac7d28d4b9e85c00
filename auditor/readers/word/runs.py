"""The text of one paragraph, as it shows with every tracked change accepted."""

import re
from xml.etree.ElementTree import Element

from auditor.model.message import Message
from auditor.readers import omml, scripts
from auditor.readers.colours import blends, colour_of
from auditor.readers.glyphs import from_symbol_font
from auditor.readers.linear import Part, Role, join, merged
from auditor.readers.ooxml import attribute, child, children, integer, is_on, name_of
from auditor.readers.word import drawings
from auditor.readers.word.fields import NOTE_REFERENCE, Fields, shows_prompt
from auditor.readers.word.shading import Ground, behind_run, shaded
from auditor.readers.word.styles import Properties, Styles, style_of

UNSEEN = ("del", "moveFrom", "Fallback")

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_EQ_FIELD = re.compile(r"\s*EQ\b", re.IGNORECASE)
# Stands where an equation could not be read, so that what is left of the line does not pass for the whole.
_OMISSION = "[…]"
_RAISED_NUMBER = re.compile(r"[-–−]?[\d,.]{1,6}\s*")
_LEAST_RAISE = 6


class Runs:
    def __init__(self, styles: Styles, ground: Ground) -> None:
        self.bold = True
        self.unread: list[Message] = []
        self.drawings: list[Element] = []
        self.left_out = ""
        """What is hidden, struck out or deleted, with a line feed between one stretch and the next."""
        self._outer_ground = self._ground = ground
        self._fields = Fields()
        self._mark_follows = False
        self._styles = styles
        self._parts: list[Part] = []
        self._typed: list[Part] = []

    def add(self, paragraph: Element) -> None:
        self._ground = shaded(self._outer_ground, self._styles.of_paragraph(paragraph).get("shd"))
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
                self._add_run(inner, self._styles.of_run(child(inner, "rPr"), style))
            elif name == "oMath":
                self._add_equation(inner, style)
            elif name == "oMathPara":
                for equation in children(inner, "oMath"):
                    self._add_equation(equation, style, edge="\v")
            elif name == "del":
                self.left_out += text_of(inner)
            elif name == "sdt" and shows_prompt(inner):
                self._typed.append(Part(_OMISSION))
            elif (
                name not in UNSEEN
                and not name.endswith("Pr")
                and not NOTE_REFERENCE.match(attribute(inner, "instr") or "")
            ):
                self._note_field(attribute(inner, "instr"))
                self._add_children(inner, style)

    def _add_equation(self, equation: Element, style: str | None, edge: str = "") -> None:
        left_out = self._empty_unseen_runs(equation, style)
        self.left_out += left_out
        parts = omml.parts(equation)
        if not any(part.text.strip("()/√ ") if left_out else part.text.strip() for part in parts):
            # What a converter leaves of an old equation that it could not parse.
            self._note_unread(None if left_out else drawings.OLD_EQUATION, in_line=True)
            return
        self._end_typed()
        self._parts += [Part(edge), *parts, Part(edge)]
        self.bold = False

    def _empty_unseen_runs(self, equation: Element, style: str | None) -> str:
        """Takes their text out of the equation, and returns it."""
        texts = [text_of(deleted) for deleted in equation.iterfind(".//{*}del")]
        for run in equation.iterfind(".//{*}r"):
            # A run of an equation has properties of its own kind first, and then those of text.
            settings = children(run, "rPr")
            if settings and self._is_unseen(self._styles.of_run(settings[-1], style)):
                texts.append(text_of(run))
                run.clear()
        return "".join(texts)

    def _is_unseen(self, properties: Properties) -> bool:
        if _is_removed(properties):
            return True
        ink = colour_of(attribute(properties.get("color")))
        has_effect = "textOutline" in properties or "outline" in properties or "textFill" in properties
        return ink is not None and not has_effect and blends(ink, behind_run(self._ground, properties))

    def _end_typed(self) -> None:
        self._parts += scripts.decoded(merged(self._typed))
        self._typed = []

    def _add_run(self, run: Element, properties: Properties) -> None:
        if _is_removed(properties):
            self.left_out += text_of(run)
            return
        for inner in run:
            name = name_of(inner)
            if name in ("t", "sym"):
                self._add_text(omml.symbol_of(inner) if name == "sym" else _shown(inner, properties), properties)
            elif name in _CHARACTERS:
                self._typed.append(Part(_CHARACTERS[name]))
            elif name == "instrText":
                self._note_field(inner.text)
                self._fields.instruct(inner.text or "")
            elif name == "fldChar":
                self._typed.append(Part(self._fields.mark(inner)))
            elif name in ("footnoteReference", "endnoteReference"):
                self._mark_follows = attribute(inner, "customMarkFollows") in ("1", "true", "on")
            elif name in ("drawing", "pict", "object", "AlternateContent"):
                self.drawings.append(inner)
                self._note_unread(drawings.unread(inner), in_line=not drawings.floats(inner))

    def _add_text(self, text: str, properties: Properties) -> None:
        is_mark, self._mark_follows = self._mark_follows, False
        if is_mark or not self._fields.admit():
            return
        if text.strip() and self._is_unseen(properties):
            self.left_out += text
            return
        if self.left_out[-1:].strip():
            self.left_out += "\n"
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


def text_of(element: Element) -> str:
    """All the text in the element, deleted or not."""
    return "".join(inner.text or "" for inner in element.iter() if name_of(inner) in ("t", "delText"))


def _is_removed(properties: Properties) -> bool:
    return any(is_on(properties.get(switch)) for switch in ("vanish", "strike", "dstrike"))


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
