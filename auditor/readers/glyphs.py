"""Characters that fonts and equation editors leave in place of plain ones."""

import unicodedata
from string import ascii_lowercase, ascii_uppercase


def _run(first: int, characters: str) -> dict[int, str]:
    return dict(enumerate(characters, first))


_SYMBOL_FONT = (
    _run(0x20, " !∀#∃%&∋()*+,-./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιφκλμνοπθρστυϖωξψζ{|}~")
    | _run(0xA1, "ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√·¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪")
    | _run(0xF1, "⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭")
)
# Wingdings shares the private-use block with Symbol. At these codes its bullets and arrow are far the likelier.
_WINGDINGS = {0xF0A7: "•", 0xF0A8: "•", 0xF0D8: "•", 0xF0E0: "→"}

# A PDF made by Word gives the variant glyphs of Cambria Math no Unicode value, and their glyph numbers leak instead.
_CAMBRIA_SCRIPT = (
    _run(0x0B34, "0123456789+-=()")
    | _run(0x0B45, ascii_uppercase + ascii_lowercase)
    | _run(0x0BBA, ascii_uppercase + ascii_lowercase)
    | _run(0x0C08, "αβγδεζηθικλμνξοπρ")
)
_CAMBRIA_SCRIPT_OF_SCRIPT = _run(0x0C2C, "0123456789+-=()") | _run(0x0CB2, ascii_uppercase + ascii_lowercase)
_CAMBRIA_SIGNS = (
    _run(0x0DA5, "√√√√√")
    | _run(0x0D45, "+-")
    | _run(0x0D4E, "≈<>≤≥")
    | {0x0D48: "×", 0x0D4C: "=", 0x0D57: "/", 0x0DCD: "∑"}
    | dict.fromkeys((0x0D6B, 0x0D6C, 0x0D6D, 0x123A, 0x1240, 0x1246), "(")
    | dict.fromkeys((0x0D6F, 0x0D70, 0x0D71, 0x123B, 0x1241, 0x1247), ")")
    | dict.fromkeys((0x0D63, 0x0D64, 0x123E, 0x1242, 0x1248), "[")
    | dict.fromkeys((0x0D67, 0x0D68, 0x123F, 0x1243, 0x1249), "]")
)
SCRIPT_GLYPHS = "".join(map(chr, _CAMBRIA_SCRIPT))
SMALLER_SCRIPT_GLYPHS = "".join(map(chr, _CAMBRIA_SCRIPT_OF_SCRIPT))

_STYLED = (*range(0x1D400, 0x1D800), *range(0xFB00, 0xFB07), *range(0xFF01, 0xFF5F), *map(ord, "ℎℓ㎜㎝㎞"))
_LOOKALIKES = {
    "-": "\u2212\u2010\u2011\u2012",
    " ": "\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000",
    "": "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2062\u2063\u2064\ufeff",
    "·": "\u22c5\u2219",
    "*": "\u2217",
    "/": "\u2044\u2215",
    "Δ": "\u2206",
    "η": "\u019e",
    # Calibri's ligatures, which leak as those of Cambria Math do.
    "ti": "\u019f",
    "tí": "\u01a1",
    "fí": "\u0130",
}

_PLAIN = (
    {code: unicodedata.normalize("NFKC", chr(code)) for code in _STYLED}
    | {ord(lookalike): plain for plain, lookalikes in _LOOKALIKES.items() for lookalike in lookalikes}
    | {0xF000 + code: character for code, character in _SYMBOL_FONT.items()}
    | _WINGDINGS
    | _CAMBRIA_SCRIPT
    | _CAMBRIA_SCRIPT_OF_SCRIPT
    | _CAMBRIA_SIGNS
)


def decode(text: str) -> str:
    """The text in plain characters. It may change length; superscripts such as ² are left as they are."""
    return text if text.isascii() else unicodedata.normalize("NFC", text.translate(_PLAIN))


def from_symbol_font(text: str) -> str:
    """What text set in the Symbol font shows: π for "p"."""
    return decode(text.translate(_SYMBOL_FONT))
