"""What the style of a web page does to the showing of its text."""

import re
from collections.abc import Collection
from typing import NamedTuple

from auditor.readers.colours import WHITE, Colour, blends, colour_of

Declarations = dict[str, str]

_UNSEEN_TAGS = {"del", "s", "strike", "template"}
_EMPTY_TAGS = {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"}
_ENDS_UNCLOSED = {
    **dict.fromkeys(("p", "div", "table", "ul", "ol", "pre", "h1", "h2", "h3", "h4", "h5", "h6"), ("p",)),
    **dict.fromkeys(("td", "th"), ("td", "th")),
    **dict.fromkeys(("dt", "dd"), ("dt", "dd")),
    "tr": ("td", "th", "tr"),
    "li": ("li",),
}
_CONTAINERS = ("table", "ul", "ol", "dl")
_DEEPEST = 128
_COMMENT = re.compile(r"/\*.*?(?:\*/|$)|<!--|-->", re.DOTALL)
_SIMPLE_SELECTOR = re.compile(r"[\w-]*(?:[.#][\w-]+)?")
_ZERO = re.compile(r"0*\.?0+%?")
_COLOURING = {"color", "background", "background-color", "background-image"}


class Look(NamedTuple):
    """What an element inherits and passes on. A colour is None where it is not known."""

    removed: bool = False
    """Struck out or not displayed, with all that it holds."""
    invisible: bool = False
    ink: Colour | None = (0, 0, 0)
    ground: Colour | None = WHITE


class StyleSheet:
    """The rules whose selector is a tag, a class, an id, or a tag with either."""

    def __init__(self) -> None:
        self._rules: dict[str, Declarations] = {}
        self.knows_colours = True
        """False once the page has a rule on colours that is not followed here, or a sheet in another file."""

    def add(self, source: str) -> None:
        depth, selectors = 0, ""
        pieces = re.split(r"([{}])", _COMMENT.sub("", source))
        for text, brace in zip(pieces[::2], pieces[1::2], strict=False):
            if brace == "{":
                depth, selectors = depth + 1, text.rpartition(";")[2]
                continue
            declarations = _declarations(text)
            for selector in map(str.strip, selectors.lower().split(",")):
                # A rule within @media may not apply.
                if depth == 1 and _SIMPLE_SELECTOR.fullmatch(selector):
                    self._rules.setdefault(selector, {}).update(declarations)
                elif declarations.keys() & _COLOURING and not selector.startswith("a:"):
                    self.knows_colours = False
            depth = max(depth - 1, 0)

    def look(self, tag: str, attributes: dict[str, str], outer: Look) -> Look:
        style = self._style(tag, attributes)
        removed = (
            tag in _UNSEEN_TAGS
            or "hidden" in attributes
            or style.get("display") == "none"
            or "line-through" in style.get("text-decoration", "") + style.get("text-decoration-line", "")
            or bool(_ZERO.fullmatch(style.get("opacity", "")))
        )
        invisible = style["visibility"] in ("hidden", "collapse") if "visibility" in style else outer.invisible
        ink = colour_of(style["color"]) if "color" in style else outer.ink
        ground = outer.ground
        for name in ("background-color", "background", "background-image"):
            if style.get(name, "none") not in ("none", "transparent", "inherit"):
                ground = colour_of(style[name])
        return Look(outer.removed or removed, invisible or style.get("color") == "transparent", ink, ground)

    def _style(self, tag: str, attributes: dict[str, str]) -> Declarations:
        old = {"color": "color", "text": "color", "bgcolor": "background-color", "background": "background-image"}
        style = {name: attributes[key].lower() for key, name in old.items() if key in attributes}
        names = [f".{name}" for name in attributes.get("class", "").lower().split()]
        names += [f"#{attributes['id'].lower()}"] if "id" in attributes else []
        for selector in (tag, *names, *(tag + name for name in names)):
            style |= self._rules.get(selector, {})
        return style | _declarations(attributes.get("style", ""))


class Elements:
    """The elements that are open at one point of a page, each with its look."""

    def __init__(self) -> None:
        self.sheet = StyleSheet()
        self._open: list[tuple[str, Look]] = [("", Look())]

    def open(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "link" and "stylesheet" in attributes.get("rel", "").lower():
            self.sheet.knows_colours = False
        for ended in _ENDS_UNCLOSED.get(tag, ()):
            self.close(ended, _CONTAINERS)
        if tag not in _EMPTY_TAGS and len(self._open) < _DEEPEST:
            self._open.append((tag, self.sheet.look(tag, attributes, self._open[-1][1])))

    def close(self, tag: str, within: Collection[str] = ()) -> None:
        """Closes the innermost such element, unless one of `within` was opened after it."""
        for index in range(len(self._open) - 1, 0, -1):
            if self._open[index][0] == tag:
                del self._open[index:]
                return
            if self._open[index][0] in within:
                return

    def hides_text(self) -> bool:
        look = self._open[-1][1]
        return look.removed or look.invisible or (self.sheet.knows_colours and blends(look.ink, look.ground))


def _declarations(text: str) -> Declarations:
    pairs = (declaration.partition(":") for declaration in text.lower().split(";"))
    return {name.strip(): value.replace("!important", "").strip() for name, colon, value in pairs if colon}
