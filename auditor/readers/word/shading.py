"""The colour behind a run of text: that of the page, of a table's cell, of a paragraph or of the run itself."""

from xml.etree.ElementTree import Element

from auditor.readers.colours import Colour, colour_of
from auditor.readers.ooxml import attribute
from auditor.readers.word.styles import Properties

Ground = Colour | None
"""None where it is not known, as on a picture or under a pattern. Text of any colour is then taken to show."""


def shaded(ground: Ground, shading: Element | None) -> Ground:
    """The ground once a `w:shd` is laid on it."""
    pattern = attribute(shading)
    if shading is None or pattern == "nil":
        return ground
    if pattern == "solid":
        return colour_of(attribute(shading, "color"))
    if pattern not in (None, "clear"):
        return None
    return colour_of(attribute(shading, "fill")) or (None if attribute(shading, "themeFill") else ground)


def behind_run(ground: Ground, properties: Properties) -> Ground:
    highlight = attribute(properties.get("highlight"))
    return shaded(ground, properties.get("shd")) if highlight in (None, "none") else colour_of(highlight)
