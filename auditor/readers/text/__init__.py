"""Files made of text: plain text and Markdown, and the tables and web pages that hide under any name."""

import re

from auditor.model.document import Document
from auditor.model.options import Options
from auditor.readers import csv
from auditor.readers.encoding import lines_of, text_of
from auditor.readers.text import markdown
from auditor.readers.text.lines import read_lines

_WEB_PAGE = re.compile(
    r"\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)?<(?:!doctype html|html|head|body|meta|style)\b", re.I | re.S
)
_WEB_FRAGMENT = re.compile(r"\s*<(?:table|div|p|h\d)\b", re.I)
_WEB_ARCHIVE = re.compile(r"MIME-Version:.*?Content-Type: *multipart/related", re.I | re.S)


def read(data: bytes, name: str, options: Options) -> Document:
    text = text_of(data)
    start = text[:4096]
    is_markdown = name.lower().endswith(".md")
    if _WEB_ARCHIVE.match(start):
        from auditor.readers.webpage import read_archive

        return read_archive(data, name)
    if _WEB_PAGE.match(start) or (_WEB_FRAGMENT.match(start) and not is_markdown):
        from auditor.readers.webpage import read_page

        return read_page(text, name)
    lines = lines_of(text)
    if name.lower().endswith((".csv", ".tsv")) or (not is_markdown and csv.is_table(lines)):
        return csv.read(data, name, options)
    return markdown.as_shown(read_lines(lines), lines)
