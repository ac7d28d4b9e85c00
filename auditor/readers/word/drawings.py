"""What floats or sits in a paragraph: text boxes, which are read, and objects and pictures, which are reported."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from auditor.model.message import Message
from auditor.readers.flow import PICTURE
from auditor.readers.ooxml import attribute, integer, name_of

OLD_EQUATION = Message(
    "An equation made with Equation 3.0, MathType or an EQ field was not read: check it by hand or audit the file as "
    "a PDF."
)
OBJECT = Message("An embedded object was not read: if it holds calculations, check them by hand.")
_WORKBOOK = Message("An embedded workbook was not read: open it in Word, save it on its own and audit that file too.")

_LINES = ("custGeom", "line", "polyline", "curve", "arc")
_PICTURES = ("blip", "imagedata")
_LINE_PRESET = re.compile(r"^line|Connector|Arrow$|^arc$|^can$")

_EMU_PER_POINT = 12_700
# Nothing narrower or lower than this, in points, can show a calculation: it is a bullet or a rule.
_LEAST_WIDTH, _LEAST_HEIGHT = 20, 6
_VML_SIZE = re.compile(r"(?<![\w-])width:(\d+(?:\.\d+)?)pt;\s*height:(\d+(?:\.\d+)?)pt")


def text_boxes(drawing: Element) -> list[Element]:
    return [element for element in _outside_text_boxes(drawing) if name_of(element) == "txbxContent"]


def is_sketch(drawing: Element) -> bool:
    """Whether it is a group or a canvas of shapes with lines among them, so that its short texts are labels."""
    elements = list(_outside_text_boxes(drawing))
    is_group = any(name_of(element) in ("wgp", "wpc", "group") for element in elements)
    return is_group and any(map(_is_drawn, elements))


def is_lone_shape(drawing: Element) -> bool:
    """Whether it is a floating line, arrow or freeform with no text."""
    return (
        floats(drawing)
        and not text_boxes(drawing)
        and any(_is_drawn(one) for one in _outside_text_boxes(drawing) if name_of(one) not in _PICTURES)
    )


def lies_behind_text(drawing: Element) -> bool:
    return drawing.get("behindDoc") in ("1", "true") or "z-index:-" in drawing.get("style", "")


def _is_drawn(element: Element) -> bool:
    name = name_of(element)
    if name == "prstGeom":
        return bool(_LINE_PRESET.search(element.get("prst", "")))
    return name in _LINES or name in _PICTURES or attribute(element, "connectortype") not in (None, "none")


def floats(drawing: Element) -> bool:
    return any(
        name_of(element) == "anchor" or "position:absolute" in element.get("style", "")
        for element in _outside_text_boxes(drawing)
    )


def unread(drawing: Element) -> Message | None:
    """What to tell the reviewer, where the drawing may hold calculations that cannot be read."""
    elements = {name_of(element): element for element in _outside_text_boxes(drawing)}
    embedded = elements.get("OLEObject", elements.get("objectEmbed"))
    if embedded is not None:
        program = (attribute(embedded, "ProgID") or attribute(embedded, "progId") or "").lower()
        if "equation" in program or "math" in program:
            return OLD_EQUATION
        return _WORKBOOK if "excel" in program or "calc" in program else OBJECT
    is_picture = any(name in elements for name in _PICTURES)
    return PICTURE if is_picture and not _is_tiny(elements) else None


def _outside_text_boxes(element: Element) -> Iterator[Element]:
    for inner in element:
        # A fallback repeats its neighbour for older versions of Word.
        if name_of(inner) != "Fallback":
            yield inner
            if name_of(inner) != "txbxContent":
                yield from _outside_text_boxes(inner)


def _is_tiny(elements: dict[str, Element]) -> bool:
    if (extent := elements.get("extent")) is not None:
        width, height = ((integer(extent, side) or 0) / _EMU_PER_POINT for side in ("cx", "cy"))
    elif size := _VML_SIZE.search(attribute(elements.get("shape"), "style") or ""):
        width, height = float(size[1]), float(size[2])
    else:
        return False
    return width < _LEAST_WIDTH or height < _LEAST_HEIGHT
