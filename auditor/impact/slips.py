"""The slips that OCR is known to make, and whether undoing one makes a failed calculation come out."""

import math
import re
from collections.abc import Iterator
from functools import partial

from auditor.model.check import Check
from auditor.notation.evaluate import evaluate_with
from auditor.notation.expression import parse
from auditor.notation.numbers import DIGITS, read_number
from auditor.notation.tree import Call, Expression, Operation, linear, rewrites, symbols

LITERAL = re.compile(DIGITS)
CONVERSIONS = (1, 100, 1000, 3.6, 60, 3600, 86.4, 86400, 24, 1e6)
"""An input may stand in a calculation multiplied or divided by one of these."""
CONSTANTS = frozenset({"100", "1000", "1.000", "3600", "3.600", "86400", "86.400", "9900", "9.900"})
EXPONENTS = ("2", "3", "0,5", "1,85", "1,852", "4,87")
LOOKALIKES = str.maketrans("OoDQlI|!SBZ", "00001111582")
MISREAD_OPERATORS = (("+", "/"), ("×", "^"), ("+", "×"), ("×", "+"), ("-", "+"), ("+", "-"), ("-", "×"))
"""As read and as meant. The first two, ÷ as + and ^ as *, read the same way at every scale."""
UNIT_FACTOR = re.compile(r"(?<=\)) [×/] 10+$")
SLACK = 0.0015


def fits(check: Check, value: float, decimals: int) -> bool:
    """Whether the check would hold with this for its figure."""
    if check.expected is None:
        return False
    step, expected = 10.0**-decimals, check.expected.value
    low, high = check.accepted or (expected, expected)
    stated_step = 10.0 ** -(check.stated.decimals or 0) if check.stated and check.accepted else 0
    # The accepted range allows for the rounding of the figure as first read, which a lost comma makes far too wide.
    low, high = min(low + stated_step, expected), max(high - stated_step, expected)
    return low - step - SLACK * abs(low) <= value <= high + step + SLACK * abs(high)


def fits_with_input(check: Check, old: float, new: float) -> bool:
    """Whether the check would hold with `new` for the input that was read as `old`."""
    if not old or check.stated is None:
        return False
    if check.substitution is None:
        return check.expected is not None and _gives(check, check.expected.value * new / old)

    def changed(literal: re.Match[str]) -> str:
        number = read_number(literal[0])
        ratio = number.value / abs(old) if number else 0
        converted = any(math.isclose(ratio, way, rel_tol=1e-3) for each in CONVERSIONS for way in (each, 1 / each))
        return f"{abs(ratio * new):.12f}".replace(".", ",") if converted else literal[0]

    text = check.substitution
    one_by_one = (text[: found.start()] + changed(found) + text[found.end() :] for found in LITERAL.finditer(text))
    return any(_comes_out(check, parse(other)) for other in {LITERAL.sub(changed, text), *one_by_one} - {text})


def respellings(number: str, line: str) -> Iterator[str]:
    """What a number of that line may have been before OCR read it. One digit for another is not among these."""
    if number in CONSTANTS:
        return
    digits = number.replace(".", "")
    if "," not in number:
        yield from (f"{digits[:cut]},{digits[cut:]}" for cut in range(1, len(digits)))
    elif re.fullmatch(r"[1-9]\d{0,2},\d{3}", number):
        yield number.replace(",", "")
    # The rule of a table, a bracket or the l of l/s, taken for a 1.
    if re.match(r"1[1-9]|10,", number):
        yield number[1:]
    if re.search(r"\d1$", number):
        yield number[:-1]
    whole = rf"(?<![\d,]){re.escape(number)}(?![\d]|,\d)"
    for found in re.finditer(rf"(?:[\dOoDQlI|!SBZ,]{{1,12}} ?)?{whole}(?:[ ,]{{0,2}}[\dOolI|SB]+(?:,\d+)?)?", line):
        head, _, tail = found[0].partition(number)
        for joined in {head + number, number + tail, found[0]} - {number}:
            mended = joined.translate(LOOKALIKES)
            yield from (mended.replace(" ", ""), mended.replace(" ", ","))


def with_digits_of(first: str, reading: str) -> str:
    """The second reading, with the digits of the first where it has only letters that look like them: "8,/0" says
    nothing against "8,70". Only in numbers with a mark, since "Z1" says much against "21"."""
    numbers = set(LITERAL.findall(first))

    def mended(word: re.Match[str]) -> str:
        digits = word[0].translate(LOOKALIKES).replace("/", "7")
        return digits if digits in numbers and any(map(str.isdigit, word[0])) else word[0]

    return re.sub(r"[\dOoDQlI|!SBZ/]+(?:[.,][\dOoDQlI|!SBZ/]+)+", mended, reading)


def recalculation(check: Check, unseen: bool, dotted: bool) -> str | None:
    """The printed calculation as it may have been, where one slip keeps it from giving its result.

    `unseen` says that there is no picture to read again, so that any operator or exponent may have been misread.
    `dotted` says that a product was read from a dot, which is all that blur leaves of a minus.
    """
    text = check.substitution or ""
    tree = parse(text)
    if tree is None or not _is_precise(check):
        return None
    candidates = [*map(parse, _unglued(text)), *rewrites(tree, lambda node: Call("sqrt", node))]
    for spelt in EXPONENTS if unseen else EXPONENTS[:1]:
        if exponent := parse(spelt):
            candidates += rewrites(tree, partial(_raised, exponent))
    for read, meant in MISREAD_OPERATORS if unseen else MISREAD_OPERATORS[:2]:
        candidates += _with_one_sign_changed(text, read, meant)
    for bare in dict.fromkeys((text, UNIT_FACTOR.sub("", text))) if dotted else ():
        candidates += _with_one_sign_changed(bare, "×", "-")
    return next((linear(other) for other in candidates if other and _comes_out(check, other)), None)


def _with_one_sign_changed(text: str, read: str, meant: str) -> Iterator[Expression | None]:
    return (parse(text[:at] + meant + text[at + 1 :]) for at, sign in enumerate(text) if sign == read)


def _unglued(text: str) -> Iterator[str]:
    """An exponent set down on the line joins the number before it, where a 2 or a 3 may become any digit."""
    for found in LITERAL.finditer(text):
        for exponent in EXPONENTS:
            for tail in (
                exponent,
                exponent.replace(",", ""),
                found[0][-1] if len(exponent) == 1 and "," in found[0] else exponent,
            ):
                if found[0].endswith(tail) and len(found[0]) > len(tail):
                    yield f"{text[: found.end() - len(tail)]}^{exponent}{text[found.end() :]}"


def _raised(exponent: Expression, node: Expression) -> Expression | None:
    is_a_base = not isinstance(node, Operation) or node.bracketed
    return Operation("^", node, exponent) if is_a_base else None


def _is_precise(check: Check) -> bool:
    """A figure of one digit fits almost any story."""
    return check.stated is not None and abs(check.stated.value) * 10 ** (check.stated.decimals or 0) >= 20


def _comes_out(check: Check, tree: Expression | None) -> bool:
    result = evaluate_with(tree, {}) if tree and set(symbols(tree)) <= {"π"} else None
    return result is not None and _gives(check, result.value)


def _gives(check: Check, result: float) -> bool:
    if check.stated is None:
        return False
    step = 0.0 if check.stated.decimals is None else 10.0**-check.stated.decimals
    # Rounded or truncated.
    return (
        abs(abs(result) - abs(check.stated.value) - step / 4) <= 0.75 * step + SLACK * abs(result)
        and result * check.stated.value >= 0
    )
