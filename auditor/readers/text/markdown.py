"""The marks within one line of Markdown. Plain text passes through, so a mark counts only where it is unmistakable."""

import html
import re
from collections.abc import Sequence
from dataclasses import replace

from auditor.model.document import Document
from auditor.model.place import Place
from auditor.readers import scripts
from auditor.readers.footnotes import without_marks
from auditor.readers.linear import Part, join
from auditor.readers.text import latex
from auditor.readers.unseen import unseen_notices

PICTURE = re.compile(r"!\[[^\[\]]*\]\([^()]*\)|<img\b[^<>]*>")

_STRUCK = re.compile(
    r"(?<![~\\])~~(?=[^\s~])(?P<text>(?:(?!~~).){1,1000}+)(?<=\S)~~(?!~)"
    r"|<(?P<tag>del|s|strike)(?: [^<>]{0,200})?>(?P<tagged>.{0,1000}?)</(?P=tag)>"
    r"|<span [^<>]{0,200}?(?:display: ?none|line-through)[^<>]{0,200}>(?P<styled>.{0,1000}?)</span>",
    re.IGNORECASE,
)
_NOTE_MARK = re.compile(r"^ {0,3}\[\^[\w-]{1,30}\]: *|\[\^[\w-]{1,30}\]|<sup>\[\[?\d{1,3}\]?\]\(#[^()]*\)</sup>")
_HEADING = re.compile(r" {0,3}(#{1,6})[ \t]+(?=\S)")
_BULLET = re.compile(r"^\s*(?:> )?\*(?= +(?:\*\*|\$|[^\W\d]))|^>(?= +(?:\*\*|\$|[^\W\d]))")
_BOLD = re.compile(
    r"(?<![\w)\]*])(\*\*\*?|__)(?=[^\s*_])((?:(?!\1).){1,1000}+)(?<=\S)\1(?!\d)|<(b|strong)>(.{0,1000}?)</\3>",
    re.IGNORECASE,
)
# Bold that runs on to the next line, or comes from the last.
_LONE_BOLD_MARK = re.compile(r"^\s*\*\*(?=[^\W\d]|\d+\.)|(?<=[^\s*])\*\*\s*$")
_ITALIC = re.compile(r"(?<![^\s(])([*_])(?=[^\W\d_])([^*]{1,300}?)(?<=[^\s_])\1(?![^\s.,;:)])")
_LINK = re.compile(r"\[([^\[\]]*)\]\((?:https?:|mailto:|#)[^()]*\)")
_SPECIAL = re.compile(
    r"\$\$(?P<display>[^$]+)\$\$"
    # The sign of R$ and US$ opens no formula.
    r"|(?:(?<!\b[Rr])(?<!US)(?<!\\)\$|\$(?=[_^]))(?P<inline>(?:\\\$|[^$\t]){1,2000}+)\$(?!\d)"
    r"|\\\((?P<bracketed>(?:(?!\\[()]).){1,2000}+)\\\)"
    r"|(?i:<sup>(?P<sup>.{0,200}?)</sup>|<sub>(?P<sub>.{0,200}?)</sub>)"
    r"|(?<=[\w)])(?:\^(?P<raised>[\w,.\-]{1,20})\^(?![\w(])|~(?P<lowered>[\w,.\-]{1,20})~)"
)
_BARE_LATEX = re.compile(r"\\(?:d?frac|sqrt|times|cdot)(?![A-Za-z])|\^\{")
_TAG = re.compile(
    r"</?(a|b|i|u|p|em|strong|span|div|font|center|small|code|br|table|thead|tbody|tr|td|th|h[1-6]|ul|ol|li)"
    r"(?:\s+[\w-]+=[^<>]{0,500}|\s*/)?>|<!--.{0,500}?-->",
    re.IGNORECASE,
)
_TAG_BREAKS = {"td": "\t", "th": "\t", "tr": "\n", "br": "\n", "p": "\n", "li": "\n"}
_ESCAPE = re.compile(r"\\([*_#$|.()\[\]<>+\-~^])|`|&#?\w{1,8};")
_ANY_MARK = re.compile(r"[$\\<^~`&\[]")


def heading(line: str) -> tuple[int | None, str]:
    """The level of a heading, if the line is one, and the line without its marks."""
    match = _HEADING.match(line)
    return (len(match[1]), line[match.end() :].rstrip("# ")) if match else (None, line)


def without_emphasis(line: str) -> tuple[bool, str]:
    """Whether the line is all bold, and the line without the marks. An asterisk that multiplies stays."""
    line = _BULLET.sub("•", line)
    plain, lone_marks = _LONE_BOLD_MARK.subn("", _BOLD.sub(lambda bold: bold[2] or bold[4] or "", line))
    all_bold = lone_marks > 0 or (plain != line and not any(map(str.isalnum, _BOLD.sub("", line))))
    return all_bold, _ITALIC.sub(_without_italics, plain)


def linear(text: str, indexed: frozenset[str]) -> str:
    """The text in linear notation, with a tab where it calls for a new cell and a line feed for a new row."""
    if not _ANY_MARK.search(text):
        return join(scripts.parts(text, indexed))
    text = _LINK.sub(r"\1", PICTURE.sub(" ", _NOTE_MARK.sub("", _without_struck(text))))
    found: list[Part] = []
    position = 0
    for match in _SPECIAL.finditer(text):
        found += _prose(text[position : match.start()], indexed) + _special(match)
        position = match.end()
    return join(found + _prose(text[position:], indexed))


def as_shown(document: Document, lines: Sequence[str]) -> Document:
    """The document read from these lines, without typed footnote marks, and with a notice of what is struck out."""
    struck = (
        Place(match[match.lastgroup or 0].replace("{,}", ","), line=number)
        for number, line in enumerate(lines, 1)
        if _ANY_MARK.search(line)
        for match in (*_STRUCK.finditer(line), *latex.STRUCK.finditer(line))
    )
    return replace(document, rows=without_marks(document.rows), notices=(*document.notices, *unseen_notices(struck)))


def _without_struck(text: str) -> str:
    """Leaves one space where the struck text had one on each side: two would part the line into cells."""
    pieces = _STRUCK.sub("\0", latex.STRUCK.sub("\0", text))
    return re.sub(r"(?<= )\0+ |\0", "", pieces)


def _without_italics(match: re.Match[str]) -> str:
    line = match.string
    before, after = (
        line[max(match.start() - 3, 0) : match.start()].rstrip(),
        line[match.end() : match.end() + 3].lstrip(),
    )
    between_operands = re.search(r"[\w)]$", before) and re.match(r"[\w(]", after)
    return match[0] if match[1] == "*" and between_operands and "=" in line else match[2]


def _special(match: re.Match[str]) -> list[Part]:
    kind = match.lastgroup or ""
    if kind in ("display", "inline", "bracketed"):
        return latex.parts(match[kind].strip())
    return [Part(scripts.plain(_unescaped(match[kind])), "sup" if kind in ("sup", "raised") else "sub")]


def _prose(text: str, indexed: frozenset[str]) -> list[Part]:
    if _BARE_LATEX.search(text):
        return latex.parts(text.replace("\t", "\\quad "))
    return scripts.parts(_unescaped(text), indexed)


def _unescaped(text: str) -> str:
    text = _TAG.sub(lambda tag: _TAG_BREAKS.get((tag[1] or "").lower(), ""), text)
    return _ESCAPE.sub(lambda escape: escape[1] or html.unescape(escape[0].strip("`")), text)
