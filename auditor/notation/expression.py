"""The one expression grammar. Nothing is ever passed to `eval`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from lark import Lark, LarkError, Transformer, v_args
from lark import Token as Terminal
from lark.lexer import Lexer

from auditor.notation.terms import Term, longest_run
from auditor.notation.tokens import tokenize
from auditor.notation.tree import Call, Expression, Negation, Operation, children, symbols

# Juxtaposition binds tighter than a slash: V²/2g is V²/(2g).
_GRAMMAR = """
?sum: product | sum ADD product -> operation
?product: signed | product MULTIPLY signed -> operation
?signed: tight | ADD signed -> sign
?tight: power | tight power -> juxtapose
?power: atom | atom RAISE exponent -> operation | FUNCTION power -> call
?exponent: power | ADD power -> sign
?atom: LEAF -> leaf | OPEN sum CLOSE -> group
%declare ADD MULTIPLY RAISE FUNCTION LEAF OPEN CLOSE
"""
_TALLEST = 200
"""Trees are walked by recursion, which a taller one would exhaust."""


@lru_cache(maxsize=4096)
def parse(text: str) -> Expression | None:
    """The expression that the whole of `text` spells."""
    tokens = tokenize(text)
    run = longest_run(tokens, 0, any_word=True)
    return build(run.terms) if run and run.end == len(tokens) else None


def build(terms: Sequence[Term]) -> Expression | None:
    try:
        tree: Any = _parser().parse(terms)
    except LarkError:
        return None
    built: Expression = tree
    return built if len(terms) <= _TALLEST or _height(built) <= _TALLEST else None


def _height(node: Expression) -> int:
    height, level = 0, [node]
    while level:
        height, level = height + 1, [child for each in level for child in children(each)]
    return height


def _fractions_side_by_side(above: Expression, below: Expression) -> Expression | None:
    """`L/D V²/2g` and `L/D (V²/2g)` multiply two fractions: the V² does not go under the first slash."""
    if isinstance(above, Operation) and above.operator == "/" and not above.bracketed and (pair := _loose(above.right)):
        return Operation("/", Operation("×", Operation("/", above.left, pair.left), pair.right), below)
    if (pair := _loose(below)) and isinstance(pair.right, Operation) and pair.right.operator == "/":
        return Operation("×", Operation("/", above, pair.left), pair.right)
    return None


def _loose(node: Expression) -> Operation | None:
    """Two factors with no sign between them, unless the first is the second's coefficient, as in 2g and πD²."""
    if not isinstance(node, Operation) or not node.juxtaposed or node.bracketed:
        return None
    is_a_coefficient = set(symbols(node.left)) <= {"π"} and bool(symbols(node.right))
    return None if is_a_coefficient else node


class _Terms(Lexer):
    """Hands on terms that are already classified."""

    def __init__(self, configuration: object) -> None:
        pass

    def lex(self, terms: Sequence[Term]) -> Iterator[Terminal]:  # type: ignore[override]
        for term in terms:
            yield Terminal(term.role, term.value)


@v_args(inline=True)
class _Builder(Transformer[Terminal, Expression]):
    def leaf(self, terminal: Terminal) -> Expression:
        node: Expression = terminal.value
        return node

    def group(self, _opening: Terminal, inner: Expression, _closing: Terminal) -> Expression:
        return replace(inner, bracketed=True) if isinstance(inner, Operation) else inner

    def operation(self, left: Expression, operator: Terminal, right: Expression) -> Expression:
        fractions = _fractions_side_by_side(left, right) if operator.value == "/" else None
        return fractions or Operation(operator.value, left, right)

    def juxtapose(self, left: Expression, right: Expression) -> Expression:
        return Operation("×", left, right, juxtaposed=True)

    def sign(self, sign: Terminal, operand: Expression) -> Expression:
        return Negation(operand) if sign.value == "-" else operand

    def call(self, function: Terminal, argument: Expression) -> Expression:
        return Call(function.value, argument)


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, start="sum", parser="lalr", lexer=_Terms, transformer=_Builder())
