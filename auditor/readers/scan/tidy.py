"""The slips that OCR makes again and again in units and signs, mended where only one reading makes sense."""

import re

_PER = r"[/iíIl1|]"
_ANYWHERE = [
    (r"^[“”‘’„«»'`]+(?=[^\W_])", ""),
    (r"(?<=\d,)O(?=[\dO]*$)|(?<=\d,[\dO])O$", "0"),
    (r"-*([—–])[-—–]*", "–"),
    (rf"(?<![^\W\d])(m³){_PER}?(?=(?:h|s|dia|d|min|ano|m²)(?![^\W\d_]))", r"\1/"),
    (r"(?<![^\W\d])(k?g|mg|L)[iíIl](?=(?:dia|hab|m[²³])\b)", r"\1/"),
    (r"(?<![^\W\d])m3/?(?=(?:h|s|dia)\b)", "m³/"),
    (r"(?<![^\W\d])m[?*'º°\"]/(?=(?:h|s|dia)\b)", "m³/"),
    (r"(?<![^\W\d])[I|!\]]/(?=(?:[sS]|h|hab|dia)\b)", "l/"),
    (r"^l/S\b|^I's$", "l/s"),
    (r"(?<=[\w)])[\"”](?=-?\d,\d)", "^"),
    (r"^([hL])í(?=dia\b)", r"\1/"),
    (r"^(m?g)[Il](?=m³?$)", r"\1/"),
    (r"(?<![^\W\d])(m?g)/[I1|!](?=\)?[.,;:]?$)", r"\1/l"),
    (r"(?<![^\W\d])m[.,]?c[.,]a\b|(?<![^\W\d])m[.,]ca\b", "m.c.a"),
    (r"^([nN]|Eng\.?)°", r"\1º"),
    (r"^[lI1|][/íi]l?(?=(?:hab|dia)\b)|^I/?l?(?=(?:hab|dia)\b)", "l/"),
    (r"(?<=hab)[íi](?=dia\b)", "/"),
    (r"^m[iíIl](?=km\b)", "m/"),
    (r"(?<=\()[lI|]$", "1"),
    (r"(?<=\d/\d)['º°]$", '"'),
    (r"^(?:V|[lI]')(?=hab\b)|^U(?=s\.m\b)", "l/"),
    (r"(?<=m²)(?=dia\b)", "."),
]
_AS_A_UNIT = [
    (r"m[iíIl1y](s|m|km|min)", r"m/\1"),
    (r"L[iíIl1]?(s|h)", r"L/\1"),
    (r"(?:[lI1|\]][/iIl]|[UV/lI])(s|h)", r"l/\1"),
    (r"9/(m³|L|l)", r"g/\1"),
]
_UNIT = re.compile(r"(\(?)([^()]+?)(\)?[.,;:]?)")


def tidied(word: str, before: str) -> str:
    """`before` is the word ahead of it on the row: what follows a number, or fills a bracket, may be a unit."""
    if word.isalpha() and len(word) > 7:
        return word
    for pattern, meant in _ANYWHERE:
        word = re.sub(pattern, meant, word)
    parts = _UNIT.fullmatch(word)
    if parts and (before[-1:].isdigit() or (parts[1] and parts[3].startswith(")"))):
        for pattern, meant in _AS_A_UNIT:
            if unit := re.fullmatch(pattern, parts[2]):
                return parts[1] + unit.expand(meant) + parts[3]
    return word
