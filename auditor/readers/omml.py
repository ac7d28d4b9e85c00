"""The equations of Word and Excel (Office Math Markup Language) in linear notation."""

from collections.abc import Callable
from xml.etree.ElementTree import Element

from auditor.model.limits import EXPRESSION_DEPTH
from auditor.readers import scripts
from auditor.readers.glyphs import from_symbol_font
from auditor.readers.linear import Part, bracketed, fraction, join, root
from auditor.readers.ooxml import attribute, child, children, is_on, name_of


def to_linear(element: Element) -> str:
    """An `m:oMath` element as text. The lines of an equation array or a matrix are separated by line feeds."""
    return join(parts(element)).strip()


def parts(element: Element | None, depth: int = 0) -> list[Part]:
    EXPRESSION_DEPTH.enforce(depth)
    found: list[Part] = []
    for inner in () if element is None else element:
        name = name_of(inner)
        if name.endswith("Pr") or name in ("del", "moveFrom"):
            continue
        if name in _STRUCTURES:
            found += _STRUCTURES[name](inner, depth + 1)
        else:
            found += parts(inner, depth)
    return found


def symbol_of(element: Element) -> str:
    """The character that a `w:sym` element inserts."""
    code = int(attribute(element, "char") or "20", 16)
    font = (attribute(element, "font") or "").lower()
    if font == "symbol":
        return from_symbol_font(chr(code & 0xFF))
    if font.startswith(("wingdings", "webdings")):
        return "→" if code & 0xFF in (0xE0, 0xE8, 0xF0) else "•"
    return chr(code)


def _text(element: Element, name: str, depth: int) -> str:
    return join(parts(child(element, name), depth))


def _setting(element: Element, name: str) -> Element | None:
    return child(element, f"{name_of(element)}Pr", name)


def _character(element: Element, name: str, default: str) -> str:
    value = attribute(_setting(element, name))
    return default if value is None else scripts.plain(value)


def _fraction(element: Element, depth: int) -> list[Part]:
    above, below = _text(element, "num", depth), _text(element, "den", depth)
    if attribute(_setting(element, "type")) == "noBar":
        return [Part(f"{above}\n{below}")]
    return [fraction(above, below)]


def _radical(element: Element, depth: int) -> list[Part]:
    degree = "" if is_on(_setting(element, "degHide")) else _text(element, "deg", depth)
    return [root(_text(element, "e", depth), degree)]


def _scripted(element: Element, depth: int) -> list[Part]:
    return parts(child(element, "e"), depth) + _scripts(element, depth)


def _scripts(element: Element, depth: int) -> list[Part]:
    return [Part(_text(element, "sub", depth), "sub"), Part(_text(element, "sup", depth), "sup")]


def _limit(element: Element, depth: int) -> list[Part]:
    limit = Part(_text(element, "lim", depth), "sub" if name_of(element) == "limLow" else "sup")
    return [*parts(child(element, "e"), depth), limit]


def _delimited(element: Element, depth: int) -> list[Part]:
    inside = _character(element, "sepChr", "|").join(join(parts(item, depth)) for item in children(element, "e"))
    opener, closer = _character(element, "begChr", "("), _character(element, "endChr", ")")
    if not closer and opener == "{":
        return [Part(inside)]
    return [Part(opener.replace("{", "(") + inside + closer.replace("}", ")"))]


def _function(element: Element, depth: int) -> list[Part]:
    return [Part(" "), *parts(child(element, "fName"), depth), Part(bracketed(_text(element, "e", depth)))]


def _n_ary(element: Element, depth: int) -> list[Part]:
    return [Part(_character(element, "chr", "∫")), *_scripts(element, depth), *parts(child(element, "e"), depth)]


def _array(element: Element, depth: int) -> list[Part]:
    # & aligns the lines, and # sets the equation's number apart.
    lines = (join(parts(line, depth)).replace("&", "").replace("#", "\t") for line in children(element, "e"))
    return [Part("\n".join(lines))]


def _matrix(element: Element, depth: int) -> list[Part]:
    rows = ("\t".join(join(parts(item, depth)) for item in children(row, "e")) for row in children(element, "mr"))
    return [Part("\n".join(rows))]


def _phantom(element: Element, depth: int) -> list[Part]:
    show = _setting(element, "show")
    return parts(element, depth) if show is None or is_on(show) else []


_STRUCTURES: dict[str, Callable[[Element, int], list[Part]]] = {
    "t": lambda element, _: scripts.parts(element.text or ""),
    "sym": lambda element, _: [Part(symbol_of(element))],
    "br": lambda _element, _: [Part("\n")],
    "f": _fraction,
    "rad": _radical,
    "sSub": _scripted,
    "sSup": _scripted,
    "sSubSup": _scripted,
    "limLow": _limit,
    "limUpp": _limit,
    "d": _delimited,
    "func": _function,
    "nary": _n_ary,
    "eqArr": _array,
    "m": _matrix,
    "phant": _phantom,
}
