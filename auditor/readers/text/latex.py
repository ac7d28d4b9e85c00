"""LaTeX mathematics, as people and PDF converters write it in Markdown."""

import re
import unicodedata
from collections import deque
from itertools import islice

from auditor.model.limits import EXPRESSION_DEPTH
from auditor.readers import scripts
from auditor.readers.linear import Part, fraction, join, merged, root

_TOKEN = re.compile(r"\\(?:begin|end)\{\w+\*?\}(?:\{[lcr| ]+\})?|\\[A-Za-z]+|\\\\(?:\[\w+\])?|\\.|\s+|.", re.DOTALL)
# Thin spaces group the digits of one number: 0{,}001\,851.
_DIGIT_GROUPING = re.compile(r"(?<=\d)\\[,!](?=\d)|(?<=\d,)\\!")
# Whoever types Q^1,85 or H_man means all of it, though TeX takes only the first character.
_UNBRACED = {"^": re.compile(r"-?\d+(?:[.,]\d+)?"), "_": re.compile(r"\d+|[a-zà-ú]+")}

_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau"
_LETTERS = dict(zip(f"{_GREEK} upsilon phi chi psi omega".split(), "αβγδεζηθικλμνξοπρςστυφχψω", strict=True))
_SIGNS = {
    "×": "times",
    "·": "cdot cdotp bullet",
    "÷": "div",
    "*": "ast",
    "±": "pm",
    "≈": "approx simeq sim",
    "≅": "cong",
    "≠": "ne neq",
    "≤": "le leq leqslant",
    "≥": "ge geq geqslant",
    "<": "lt",
    ">": "gt",
    "→": "to rightarrow longrightarrow",
    "⇒": "Rightarrow Longrightarrow implies",
    "∴": "therefore",
    "∑": "sum",
    "∞": "infty",
    "°": "circ degree",
    "′": "prime",
    "…": "dots ldots cdots",
    "Ø": "O emptyset varnothing diameter",
    "ε": "varepsilon",
    "φ": "varphi",
    "l": "ell",
    "[": "lbrack",
    "]": "rbrack",
    "(": "{",
    ")": "}",
    "|": "vert lvert rvert mid",
    " ": ", ; : > space thinspace enspace",
    "\t": "quad qquad hfill",
    "": "! displaystyle textstyle scriptstyle limits nolimits nonumber hline rm bf it big Big bigg Bigg bigl bigr Bigl "
    "Bigr biggl biggr boxed fbox mathrm mathbf mathit mathsf mathtt mathcal mathbb boldsymbol bm operatorname text "
    "textrm textbf textit textnormal mbox emph overline underline bar hat vec dot",
}
_COMMANDS = (
    _LETTERS
    | {name.title(): letter.upper() for name, letter in _LETTERS.items()}
    | {name: sign for sign, names in _SIGNS.items() for name in names.split()}
)
_ACCENTS = {"'": "\u0301", "acute": "\u0301", "~": "\u0303", "tilde": "\u0303", "^": "\u0302", "c": "\u0327"}
_BRACED = r"\{(?P<text>(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,200}\}){0,200}\}){0,400})\}"
STRUCK = re.compile(rf"\\(?:[sx]out|st|[bx]?cancel|(?:textcolor|color)\{{white\}}) *{_BRACED}")
"""What is struck out or white."""
_INVISIBLE_ARGUMENT = ("label", "phantom", "color", "textcolor", "vspace", "hspace")


def parts(source: str) -> list[Part]:
    """The formula, with a line feed for each `\\\\` and a tab for each `\\quad`."""
    return _Parser(source).sequence("", 0)


class _Parser:
    def __init__(self, source: str) -> None:
        self._tokens = deque(_TOKEN.findall(_DIGIT_GROUPING.sub("", STRUCK.sub("", source))))

    def sequence(self, closer: str, depth: int) -> list[Part]:
        found: list[Part] = []
        while self._tokens and (token := self._tokens.popleft()) != closer:
            if token == "\\over":
                return [fraction(join(found), join(self.sequence(closer, self._deeper(depth))))]
            found += self._item(token, depth)
        return scripts.decoded(Part(re.sub(" {2,}", " ", text), role) for text, role in merged(found))

    @staticmethod
    def _deeper(depth: int) -> int:
        EXPRESSION_DEPTH.enforce(depth + 1)
        return depth + 1

    def _item(self, token: str, depth: int) -> list[Part]:
        if token == "{":
            return self.sequence("}", self._deeper(depth))
        if token in _UNBRACED:
            return [Part(self._unbraced(token) or self._argument(depth), "sup" if token == "^" else "sub")]
        if token.startswith("\\\\"):
            return [Part("\n")]
        if token.startswith("\\"):
            return [self._command(token[1:], depth)]
        return [Part(" " if token.isspace() or token in "~&" else token.strip("}$"))]

    def _command(self, name: str, depth: int) -> Part:
        if name in ("frac", "dfrac", "tfrac", "cfrac", "nicefrac"):
            return fraction(self._argument(depth), self._argument(depth))
        if name == "sqrt":
            degree = join(self.sequence("]", self._deeper(depth))) if self._skip("[") else ""
            return root(self._argument(depth), degree)
        if name in _ACCENTS:
            return Part(unicodedata.normalize("NFC", self._argument(depth) + _ACCENTS[name]))
        if name == "cancelto":
            value, _ = self._argument(depth), self._argument(depth)
            return Part(value)
        if name == "tag":
            return Part(f"\t({self._argument(depth)})")
        if name in _INVISIBLE_ARGUMENT:
            self._argument(depth)
            return Part(" ")
        if name in ("left", "right") or name.startswith(("begin{", "end{")):
            self._skip(".")
            return Part("")
        return Part(self._sign(name))

    def _sign(self, name: str) -> str:
        if name not in _COMMANDS:
            # A function such as \log keeps its name, and so does an unknown command: dropping it would change the sum.
            return f" {name}" if name.isalpha() else name
        if name in ("Delta", "Sigma", "sum"):
            self._skip_space()
        return _COMMANDS[name]

    def _argument(self, depth: int) -> str:
        self._skip_space()
        if not self._tokens:
            return ""
        token = self._tokens.popleft()
        if _COMMANDS.get(token[1:]) == "":
            return self._argument(self._deeper(depth))
        return join(self._item(token, depth if token == "{" else self._deeper(depth))).strip()

    def _unbraced(self, mark: str) -> str:
        match = _UNBRACED[mark].match("".join(islice(self._tokens, 16)))
        return "".join(self._tokens.popleft() for _ in match[0]) if match else ""

    def _skip(self, token: str) -> bool:
        found = bool(self._tokens) and self._tokens[0] == token
        if found:
            self._tokens.popleft()
        return found

    def _skip_space(self) -> None:
        if self._tokens and self._tokens[0].isspace():
            self._tokens.popleft()
