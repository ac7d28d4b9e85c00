"""Fields and content controls: what each shows in the text."""

import re
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from auditor.readers.ooxml import attribute, child, children, integer, is_on

NOTE_REFERENCE = re.compile(r"\s*NOTEREF\b", re.IGNORECASE)


@dataclass(slots=True)
class _Field:
    instruction: str = ""
    in_result: bool = False
    has_result: bool = False
    stored: str = ""


class Fields:
    """The fields that are open at one point of a paragraph."""

    def __init__(self) -> None:
        self._open: list[_Field] = []

    def mark(self, character: Element) -> str:
        """Takes a `w:fldChar`. Returns the text of a form field that ends here and has shown none."""
        kind = attribute(character, "fldCharType")
        if kind == "begin":
            self._open.append(_Field(stored=_stored(child(character, "ffData"))))
        elif self._open and kind == "separate":
            self._open[-1].in_result = True
        elif self._open and kind == "end":
            field = self._open.pop()
            return "" if field.has_result else field.stored
        return ""

    def instruct(self, text: str) -> None:
        if self._open:
            self._open[-1].instruction += text

    def admit(self) -> bool:
        """Called for each text. False for one that only repeats the number of a footnote."""
        for field in self._open:
            field.has_result |= field.in_result
        return not any(NOTE_REFERENCE.match(field.instruction) for field in self._open)


def shows_prompt(control: Element) -> bool:
    """Whether a content control was left unfilled, and shows its prompt, such as "0,00".

    Programs that fill a control often leave it marked as unfilled, so a figure in it is a value.
    """
    is_marked = is_on(child(control, "sdtPr", "showingPlcHdr"))
    return is_marked and not any(re.search("[1-9]", text.text or "") for text in control.iterfind(".//{*}t"))


def _stored(form: Element | None) -> str:
    """The chosen entry of a drop-down list, which is never in the text, or the default of a text field."""
    if (choices := child(form, "ddList")) is None:
        return attribute(child(form, "textInput", "default")) or ""
    entries = children(choices, "listEntry")
    chosen = integer(child(choices, "result"))
    chosen = integer(child(choices, "default")) or 0 if chosen is None else chosen
    return attribute(entries[chosen]) or "" if 0 <= chosen < len(entries) else ""
