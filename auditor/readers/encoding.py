"""From the bytes of a text file to its lines."""

import codecs
import re
from contextlib import suppress

from auditor.model.errors import AuditError
from auditor.readers.kinds import EMPTY, UNKNOWN

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Excel still offers "CSV (MS-DOS)" and "CSV (Macintosh)" beside the Windows code page.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_PORTUGUESE = re.compile(r"(?<=[a-z])[áàâãéêíóôõúç]|[áéíóúç](?=[a-z])|(?<=[A-Z])[ÁÂÃÉÊÍÓÔÕÚÇ](?=[A-Z])|(?<=m)[²³]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1a\x1c-\x1f]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_SAMPLE = 100_000


def text_of(data: bytes) -> str:
    """The text, in whichever encoding it was saved. Raises AuditError for what is not text."""
    text = _decoded(data).lstrip("\ufeff").rstrip("\x1a")
    sample = text[:_SAMPLE].rstrip("\x00") or text[:_SAMPLE]
    if len(_CONTROL.findall(sample)) > len(sample) / 50:
        raise AuditError(UNKNOWN)
    if not text.strip():
        raise AuditError(EMPTY)
    return _CONTROL.sub("", text)


def lines_of(text: str) -> list[str]:
    """Lines as an editor counts them: a form feed ends none, and a lone CR only in a file with no LF."""
    return [line.strip("\r").replace("\r", " ") for line in text.split("\n" if "\n" in text else "\r")]


def _decoded(data: bytes) -> str:
    if wide := _wide_encoding(data):
        return data.decode(wide, "replace")
    text = data.decode("utf-8", "surrogateescape")
    stray = len(_STRAY_BYTE.findall(text[:_SAMPLE]))
    sound = sum(not character.isascii() for character in text[:_SAMPLE]) - stray
    if stray > 10 * sound:
        sample = data[:_SAMPLE]
        best = max(_CODE_PAGES, key=lambda page: len(_PORTUGUESE.findall(sample.decode(page, "replace"))))
        return data.decode(best, "replace")
    # Pieces pasted from a Windows file into a UTF-8 one.
    text = _STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), text)
    with suppress(UnicodeError):
        # UTF-8 that was once opened as Windows-1252 and saved again: "VazÃ£o".
        text = text.encode("cp1252").decode("utf-8")
    return text


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Latin text in UTF-16 has a zero in every other byte.
    sample = data[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 4 and min(even, odd) < len(sample) / 40:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
