"""Finds how far an expression runs inside a line of text, and says what each of its tokens is."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal, NamedTuple

from auditor.model.limits import EXPRESSION_DEPTH
from auditor.notation.evaluate import FUNCTIONS
from auditor.notation.numbers import Printed
from auditor.notation.tokens import Kind, Token
from auditor.notation.tree import Leaf, Number, Symbol
from auditor.notation.units import read_unit

MOST_TERMS = 400
_NO_TOKEN = Token(Kind.BREAK, "", -1, -1, stop=-1)
_FUNCTION_NAMES = {name: name for name in FUNCTIONS} | {
    "√": "sqrt", "raiz": "sqrt", "∛": "cbrt", "∜": "root4", "sin": "sen", "tan": "tg", "acos": "arccos", "log10": "log",
    "asin": "arcsen", "atan": "arctg",
}  # fmt: skip
SMALL_WORDS = frozenset({
    "a", "à", "ao", "aos", "as", "às", "até", "bem", "com", "da", "das", "de", "dia", "do", "dos", "e", "é", "em",
    "era", "foi", "há", "já", "mas", "na", "nas", "no", "nos", "não", "o", "os", "ou", "ok", "per", "por", "que", "se",
    "sem", "ser", "sob", "sua", "seu", "são", "tem", "um", "uma", "uso", "ver", "vez", "via", "vem", "para", "como",
    "onde", "logo", "cada", "pela", "pelo", "será",
})  # fmt: skip
_LINKS = frozenset({"de", "da", "do", "das", "dos", "per", "por", "na", "no", "em"})
_SYMBOL = re.compile(
    r".*[\d_Δ∆Σ∑Øø∅α-ω'’\"”].*|.{1,3}|[A-Z]{4,5}[a-z]?|.[a-z]*[A-Z][A-Za-z]{0,3}|[A-Za-z]{1,2}m[áaéeíi][xdn]"
    # No Portuguese word starts like Qdia, Hman or Vres.
    r"|(?:[A-Z]\.){2,4}|(?:[Qq][^uU]|[B-DF-HJ-NP-TV-Z][b-dfgjkmnp-tv-z](?<![HPT]r)(?<![BCDFG]r)(?<!Ps)|[HJMNRSVZ][lr]|Hr|Vú)\w{1,6}"
)


class Term(NamedTuple):
    role: Literal["LEAF", "ADD", "MULTIPLY", "RAISE", "FUNCTION", "OPEN", "CLOSE"]
    value: str | Leaf


@dataclass(frozen=True, slots=True)
class Run:
    terms: tuple[Term, ...]
    end: int
    """The index of the first token after it."""
    flattened: bool
    """An exponent had lost its raised position, so others may have too."""


@lru_cache(maxsize=16384)
@lru_cache(maxsize=16384)
def looks_like_symbol(word: str) -> bool:
    return word not in SMALL_WORDS and len(word) <= 16 and _SYMBOL.fullmatch(word) is not None


def longest_run(tokens: Sequence[Token], start: int, any_word: bool = False) -> Run | None:
    """The longest expression that begins at `start`. With `any_word`, words and phrases may stand for values."""
    return _Scanner(tokens, start, any_word).scan()


@dataclass(slots=True)
class _Scanner:
    tokens: Sequence[Token]
    index: int
    any_word: bool
    terms: list[Term] = field(default_factory=list)
    depth: int = 0
    flattened: bool = False
    commented: bool = False

    def scan(self) -> Run | None:
        best = None
        while len(self.terms) < MOST_TERMS and self._operand():
            self._closings()
            if self.depth == 0:
                best = Run(tuple(self.terms), self.index, self.flattened)
            if not self._operator():
                break
        return best

    def _peek(self, ahead: int = 0) -> Token:
        at = self.index + ahead
        return self.tokens[at] if 0 <= at < len(self.tokens) else _NO_TOKEN

    def _take(self, *terms: Term) -> bool:
        self.terms += terms
        self.index += 1
        return True

    def _operand(self) -> bool:
        for _ in range(EXPRESSION_DEPTH.most):
            token = self._peek()
            if token.kind is Kind.OPEN and self.depth < EXPRESSION_DEPTH.most:
                self.depth += 1
                self._take(Term("OPEN", "("))
            elif token.text in ("+", "-") and (not self.terms or self.terms[-1].role != "ADD"):
                self._take(Term("ADD", token.text))
            elif token.text.lower() in _FUNCTION_NAMES:
                self._take(Term("FUNCTION", _FUNCTION_NAMES[token.text.lower()]))
            else:
                return self._number(token) if token.kind is Kind.NUMBER else self._name(token)
        return False

    def _number(self, token: Token) -> bool:
        assert token.number is not None
        if (
            token.text == "1"
            and self._peek(-1).text == "^"
            and self._peek(1).text == "/"
            and (root := self._peek(2)).number
        ):
            self.index += 2  # nobody raises to 1, so x^1/2 is a root
            fraction = (_literal(1), Term("MULTIPLY", "/"), Term("LEAF", Number(root.number, root.text)))
            return self._take(Term("OPEN", "("), *fraction, Term("CLOSE", ")"))
        if token.unit and self._is_a_factor(token):
            letter = token.unit.name[0]
            power = [Term("RAISE", "^"), _literal(2)] if token.unit.name.endswith("²") else []
            return self._take(Term("LEAF", Number(token.number, token.text)), Term("LEAF", Symbol(letter)), *power)
        self._take(Term("LEAF", Number(token.number, token.text, token.unit)))
        self._skip_comment(token)
        return True

    def _skip_comment(self, number: Token) -> None:
        """Passes over the words in `2 células × 3,5` and `52 de tubo + 33 de peças`."""
        words = next(ahead for ahead in range(5) if ahead == 4 or not self._is_prose(self._peek(ahead)))
        following = self._peek(words)
        continues = following.text in ("×", "+") or (
            following.text == "x" and self._peek(words + 1).kind is Kind.NUMBER
        )
        if (
            self.any_word
            and 0 < words < 4
            and not _is_a_share(number)
            and (continues or (self.commented and following.kind is Kind.BREAK))
        ):
            self.index += words
            self.commented = True

    def _is_a_factor(self, token: Token) -> bool:
        """Whether what looked like a unit is a symbol, as in V²/2g and 2 L / a."""
        name = token.unit.name if token.unit else ""
        if name == "g":
            return token.text == "2" and bool(self.terms)
        if name not in ("L", "V", "A", "N", "h", "V²") or token.stop - token.end > len(name) + 1:
            return False
        has_symbols = any(isinstance(term.value, Symbol) for term in self.terms)
        leads_symbols = (
            self._peek(1).text in ("/", "×")
            and (looks_like_symbol(self._peek(2).text) or self._peek(2).text == "a")
            and self._peek(2).kind is Kind.WORD
        )
        return (has_symbols and name != "h") or leads_symbols

    def _name(self, token: Token) -> bool:
        if token.kind is not Kind.WORD:
            return False
        words = self._phrase() if self.any_word else [token.text]
        is_article = len(words) == 1 and token.text.lower() in SMALL_WORDS and self._is_prose(self._peek(1))
        if is_article or not (self.any_word or looks_like_symbol(token.text) or token.text in "aeo"):
            return False
        self.index += len(words) - 1
        self._take(Term("LEAF", Symbol("π" if token.text == "pi" else " ".join(words))))
        self._skip_stated_unit()
        return True

    def _phrase(self) -> list[str]:
        words = [self._peek().text]
        if words[0] in _LINKS or (looks_like_symbol(words[0]) and self._peek(1).text not in _LINKS):
            return words
        while (
            len(words) < 7
            and self._is_prose(self._peek(len(words)))
            and self._peek(len(words)).text not in ("ou", "onde")
        ):
            words.append(self._peek(len(words)).text)
        return words

    def _skip_stated_unit(self) -> None:
        """Passes over the unit in `Q (m³/s)`."""
        if self._peek().kind is not Kind.OPEN:
            return
        close = next((ahead for ahead in range(2, 8) if self._peek(ahead).kind is Kind.CLOSE), 0)
        inside = "".join(self._peek(ahead).text for ahead in range(1, close))
        if inside[:1] in "mlc" and read_unit(inside):
            self.index += close + 1

    def _closings(self) -> None:
        while len(self.terms) <= MOST_TERMS:
            token = self._peek()
            if token.kind is Kind.CLOSE and self.depth:
                self.depth -= 1
                self._take(Term("CLOSE", ")"))
            elif token.text in ("²", "³"):
                self._take(Term("RAISE", "^"), _literal(2 if token.text == "²" else 3))
            else:
                return

    def _operator(self) -> bool:
        token, before, after = self._peek(), self._peek(-1), self._peek(1)
        if (
            token.text == "-"
            and self.flattened
            and (before.kind is Kind.WORD or (before.kind is Kind.NUMBER and before.stop == token.start))
            and "," in after.text
            and token.stop == after.start
        ):
            return self._take(Term("RAISE", "^"), Term("ADD", "-"))
        if token.text in ("+", "-"):
            return self._take(Term("ADD", token.text))
        if token.text in ('"', "”") and before.kind is Kind.CLOSE and after.kind is Kind.NUMBER:
            self.flattened = True  # OCR's reading of ^
            return self._take(Term("RAISE", "^"))
        if (
            token.text in ("de", "da", "do")
            and _is_a_share(before)
            and (after.kind is Kind.NUMBER or looks_like_symbol(after.text))
        ):
            return self._take(Term("MULTIPLY", "×"))
        if token.text == "^":
            return self._take(Term("RAISE", "^"))
        if token.text in ("×", "/", "x", "X") or (token.text == "." and self._dot_multiplies(before, token, after)):
            if after.text == "x":
                self.index += 1
            return self._take(Term("MULTIPLY", "/" if token.text == "/" else "×"))
        if (
            token.kind is Kind.NUMBER
            and before.stop == token.start
            and before.kind in (Kind.WORD, Kind.CLOSE, Kind.NUMBER)
        ):
            self.flattened = True
            self.terms.append(Term("RAISE", "^"))
            return True
        return self._is_juxtaposed(before, token, after)

    def _dot_multiplies(self, before: Token, dot: Token, after: Token) -> bool:
        ends_a_sentence = before.stop == dot.start and dot.stop < after.start
        if not ends_a_sentence or (after.kind is Kind.NUMBER and len(self.terms) > 1 and not before.unit):
            return True
        return before.kind is Kind.WORD and looks_like_symbol(after.text) and not self._is_prose(self._peek(2))

    def _is_juxtaposed(self, before: Token, token: Token, after: Token) -> bool:
        if token.start - before.stop > 2 or (before.unit and not isinstance(self.terms[-1].value, Symbol)):
            return False
        if token.kind is Kind.OPEN:
            return not self._is_remark()
        after_a_power = (
            len(self.terms) > 2 and self.terms[-2].role == "RAISE" and token.kind is Kind.NUMBER and after.text == "^"
        )
        if after_a_power or token.text.lower() in _FUNCTION_NAMES:
            return True
        starts_a_statement = (
            after.kind is Kind.RELATION and token.start > before.stop and self._peek(-2).kind is Kind.RELATION
        )
        return (
            token.kind is Kind.WORD
            and looks_like_symbol(token.text)
            and not self._is_prose(after)
            and not starts_a_statement
        )

    def _is_remark(self) -> bool:
        """Whether the brackets ahead hold a remark or an equation's number and not a factor."""
        inside: list[Token] = []
        while (token := self._peek(len(inside) + 1)).kind not in (Kind.CLOSE, Kind.BREAK) and len(inside) < 40:
            inside.append(token)
        if len(inside) == 1:
            glued = self._peek(-1).stop == self._peek().start
            is_factor = glued or self._peek(3).text in ("^", "²", "³")
            return not is_factor or inside[0].unit is not None or self._is_prose(inside[0])
        return (
            any(self._is_prose(token) and len(token.text) > 1 for token in inside)
            and self._peek(-1).kind is not Kind.CLOSE
        )

    @staticmethod
    def _is_prose(token: Token) -> bool:
        return (
            token.kind is Kind.WORD
            and token.text not in "xX"
            and not looks_like_symbol(token.text)
            and token.text.lower() not in _FUNCTION_NAMES
        )


def _is_a_share(token: Token) -> bool:
    return token.unit is not None and token.unit.name == "%"


def _literal(value: int) -> Term:
    return Term("LEAF", Number(Printed(float(value), 0), str(value)))
