"""Holds what was read against its ink. Engines drop commas and slashes that are plainly there, and mistake case."""

import re
from dataclasses import replace

from auditor.readers.scan import shapes
from auditor.readers.scan.alignment import Glyph
from auditor.readers.scan.pieces import Level
from auditor.readers.scan.raster import Blot

UNREAD = "?"
PER_TIME_OR_HEAD = re.compile(r"/(?:s|h|hab|dia)\b")
LIKE_A_SLASH = frozenset("iíIl|!")
SLASH_TOUCHED = re.compile(r"([LlhH])[iíIl]|['’UV]")
"""What engines make of a letter and a slash that have run together."""
LIKE_A_BRACKET = frozenset("|1lI!«[]")
LIKE_A_J = re.compile(r"[J)\]}|]{1,2}")
SMALL = dict(zip("CMNOSUVWXZT5€", "cmnosuvwxzτse", strict=True))
WITH_A_TAIL = dict(zip("P9YnN", "pgyηη", strict=True))


def respelt(glyphs: list[Glyph]) -> list[Glyph]:
    """The glyphs of one piece. No digit of a number is added, dropped or changed: one that misfits loses its trust."""
    spelt: list[Glyph] = []
    # Under their accents, the capitals of a heading pass for small letters.
    read = "".join(glyph.text for glyph in glyphs)
    in_capitals = read.isupper() and any(letter.isalpha() and letter not in SMALL for letter in read) and len(read) > 3
    for index, glyph in enumerate(glyphs):
        before = spelt[-1].text[-1] if spelt and not glyph.starts_word else " "
        following = glyphs[index + 1 : index + 2]
        after = following[0].text[:1] if following and not following[0].starts_word else " "
        if not glyph.blots:
            if spelt and glyph.text.isdigit() and spelt[-1].text[-1] in "0123456789,.":
                spelt[-1] = replace(spelt[-1], text=spelt[-1].text + glyph.text, confidence=0.0)
            elif following and glyph.text.isdigit():
                glyphs[index + 1] = replace(following[0], text=glyph.text + following[0].text, confidence=0.0)
            continue
        if glyph.text:
            trusted = glyph.confidence if _has_room(glyph) else 0.0
            text = glyph.text if in_capitals and glyph.text in SMALL else _by_shape(glyph, before, after)
            spelt.append(replace(glyph, text=text, confidence=trusted))
        elif text := _unread(glyph, before, after):
            spelt.append(replace(glyph, text=text, confidence=float(text != UNREAD)))
    return _with_litres(spelt)


def _with_litres(glyphs: list[Glyph]) -> list[Glyph]:
    """The 1 of "2,96 1/s" is an l, and would otherwise be taken into the number."""
    for index, glyph in enumerate(glyphs):
        rest = "".join(" " * other.starts_word + other.text for other in glyphs[index + 1 : index + 6])
        if index and glyph.text == "1" and glyphs[index - 1].text[-1].isdigit() and PER_TIME_OR_HEAD.match(rest):
            glyphs[index] = replace(glyph, text="l", starts_word=True)
    return glyphs


def _has_room(glyph: Glyph) -> bool:
    """Whether the ink is about as wide as the digits that were read in it."""
    if not glyph.text.isdigit():
        return True
    width = (glyph.blots[-1].right - glyph.blots[0].left) / glyph.piece.cap
    return 0.42 * len(glyph.text) - 0.3 < width < 0.8 * len(glyph.text) + 0.25 and not (
        len(glyph.text) > 1 and width < 0.8
    )


def _unread(glyph: Glyph, before: str, after: str) -> str:
    """A character that was skipped leaves a mark, so that the formula round it is not taken for whole."""
    blot, cap = glyph.blots[0], glyph.piece.cap
    low, high = glyph.piece.reach_of(blot)
    if high < 0.35 and low < 0.1 and blot.width < 0.36 * cap:
        if low < -0.1 and blot.height > 1.2 * blot.width:
            return "," if before.isalnum() else ""
        return "." if before.isalnum() and after.isalnum() and blot.height > 0.1 * cap else ""
    if blot.width > max(2 * blot.height, 0.25 * cap):
        return "-" if 0.15 < low < 0.6 else "_" if high < 0 and before.isalpha() and after else ""
    if high > 0.85 and shapes.is_slash(blot):
        return "/"
    if high > 0.9 and (capital := shapes.capital_of(blot)):
        return capital
    return UNREAD if high - low > 0.5 and not (before.isalpha() and after.isalpha()) else ""


def _by_shape(glyph: Glyph, before: str, after: str) -> str:
    text = glyph.text
    in_word = before.isalpha() and after.islower() and text.islower()
    in_number = text.isdigit() and bool({before, after} & set("0123456789,."))
    if len(glyph.blots) != 1 or (in_word and text not in "il"):
        return text
    blot = glyph.blots[0]
    low, high = glyph.piece.reach_of(blot)
    if LIKE_A_J.fullmatch(text) and ("J" in text or before in " (") and high > 0.85 and shapes.is_capital_j(blot):
        return "J"
    if text in LIKE_A_BRACKET and low < -0.12 and high - low > 1.2:
        return shapes.bracket_of(blot) or text
    if text in ("1", "]") and blot.width < 0.12 * glyph.piece.cap and before.isalnum() and after == " ":
        return ")"
    if in_number:
        return text
    if text == "." and low < -0.09 and (blot.height > 1.3 * blot.width or (high - low > 0.28 and after.isdigit())):
        return ","
    if text in LIKE_A_SLASH and (after.isalnum() or before.isdigit()) and high > 0.85 and shapes.is_slash(blot):
        return "/"
    if after.isalpha() and (touching := SLASH_TOUCHED.fullmatch(text)) and shapes.is_stem_and_slash(blot):
        return f"{touching[1] or ('L' if blot.width > 0.9 * blot.height else 'l')}/"
    if high > 0.9 and abs(low) < 0.13:
        text = _tall(text, blot, before, after)
    if glyph.piece.level is Level.LOWERED and text in ("9", "P") and _hangs_low(glyph):
        return WITH_A_TAIL[text]
    may_rise = not before.isalpha() and len(glyph.piece.line.blots) > len(glyph.piece.blots)
    return _by_height(text, low, high, may_rise) if len(text) == 1 else text


def _tall(text: str, blot: Blot, before: str, after: str) -> str:
    """What stands on the line and is as tall as a capital."""
    if text in ("1", "|") and not blot.mask.any(axis=1).all():
        return "i"
    if (text == "]" and before in "0123456789,") or (text in ("l", "I") and before.isdigit() and after.isdigit()):
        return "1"
    if text in ("I", "|", "!") and before.isupper() and after == " " and before not in "CDEIPVX":
        return "l"
    if text == "O" and before == after == " " and blot.width < 0.7 * blot.height:
        return "0"
    if text == "I" and after.isupper():
        return text
    if text == "k" and shapes.is_capital_k(blot):
        return "K"
    return (text not in "8abdhlt" and len(text) < 3 and shapes.capital_of(blot)) or text


def _hangs_low(glyph: Glyph) -> bool:
    """An index whose top is where a small letter's would be has a tail."""
    low, high = glyph.piece.line.reach_of(glyph.blots[0])
    return high < 0.15 and low < -0.4


def _by_height(character: str, low: float, high: float, may_rise: bool) -> str:
    """What has the shape of a capital or a digit and the height of a small letter, or the other way round."""
    if low > 0.15:
        return character
    if high < 0.83:
        return (WITH_A_TAIL if low < -0.14 else SMALL).get(character, character)
    return character.upper() if may_rise and high > 0.93 and character in "csuvwxz" else character
