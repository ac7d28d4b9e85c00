"""Numbers as Brazilian documents print them, with either decimal mark."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

from auditor.notation.interval import Interval

DIGITS = (
    r"(?:[1-9]\d{0,2}(?:\.\d{3}){1,5}(?:,\d{1,18})?(?!\d)"
    r"|[1-9]\d{0,2}(?:(?:,\d{3}){1,5}\.\d{1,18}|(?:,\d{3}){2,5}(?!\d|,\d))"
    r"|\d{1,18}(?:[.,]\d{1,18})?)"
)
POWER_OF_TEN = (
    r"(?:[eE](?P<e>[-+]\d{1,2})(?!\d)|\s?[x×*·.]\s?10\s?(?:\^\s?\(?(?P<ten>[-+]?\d{1,2})\)?|(?P<flat>-\d))(?!\d|,\d))"
)
NUMBER = re.compile(rf"(?P<sign>[-+]?)(?P<digits>{DIGITS}){POWER_OF_TEN}?")
_ONE_MARK = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")


@dataclass(frozen=True, slots=True)
class Printed:
    """A number and how finely it was printed."""

    value: float
    decimals: int
    """Negative for 1,5 × 10³."""
    other: "Printed | None" = None
    """The less likely reading of a number such as 1.438."""

    @property
    def step(self) -> float:
        return 10.0**-self.decimals

    @property
    def digits(self) -> int:
        """Significant digits, trailing zeros left out."""
        return _significant_digits(self.value, self.decimals)

    @property
    def fineness(self) -> float:
        """How many steps of its last digit it holds: 59 for 0,59. A coarse number agrees with many things by chance."""
        return abs(self.value) / self.step

    @property
    def range(self) -> Interval:
        """What it may stand for, rounded or truncated. A whole number may also have been rounded up."""
        inward = self.step if self.decimals == 0 else self.step / 2
        if self.value < 0:
            return Interval(self.value, self.value - self.step, self.value + inward)
        return Interval(self.value, self.value - inward, self.value + self.step)

    @property
    def looks_chosen(self) -> bool:
        """Whether it reads as a chosen value (140; 1,2; 0,50; 1,05) and not as a rounded result."""
        hundredths = round(self.value * 100, 9)
        return round(self.value, 1) == self.value or (
            hundredths.is_integer() and (1 < self.value < 1.2 or hundredths % 5 == 0)
        )

    @property
    def is_distinctive(self) -> bool:
        """Whether agreeing with a calculation says something. 100, 72 and 0,50 agree with too many."""
        return self.digits > 2 or (self.digits == 2 and self.decimals > 1 and not self.looks_chosen)

    def negated(self) -> "Printed":
        return replace(self, value=-self.value, other=self.other and self.other.negated())


@lru_cache(maxsize=16384)
def _significant_digits(value: float, decimals: int) -> int:
    return len(str(round(abs(value) / 10.0**-decimals)).strip("0"))


def read_number(text: str, decimal_point: bool = False) -> Printed | None:
    """The number that the whole of `text` spells. `decimal_point` makes 1.438 less than two, and 9,810 thousands."""
    match = NUMBER.fullmatch(text.strip())
    if match is None:
        return None
    digits = match["digits"]
    exponent = int(match["e"] or match["ten"] or match["flat"] or 0)
    number = _with_mark(digits, _decimal_mark(digits), exponent)
    if (mark := _ONE_MARK.fullmatch(digits)) and (decimal_point or mark[1] == "."):
        by_comma, by_point = (_with_mark(digits, each, exponent) for each in ",.")
        has_a_point = mark[1] == "." if exponent else decimal_point
        number = replace(by_point, other=by_comma) if has_a_point else replace(by_comma, other=by_point)
    return number.negated() if match["sign"] == "-" else number


def stored_number(value: float, shown: Printed | None = None) -> Printed:
    """A workbook's number. It is as fine as its stored digits or as what the cell shows, whichever is finer."""
    exponent = Decimal(f"{value:.10g}").normalize().as_tuple().exponent
    decimals = max(-exponent, 0) if isinstance(exponent, int) else 0
    return Printed(float(value), max(decimals, shown.decimals if shown else 0))


def certain_mark(digits: str) -> str | None:
    """The decimal mark of a number that can be read in only one way: "." for 42.5 and 1,234.5, None for 1.438."""
    if not re.fullmatch(DIGITS, digits) or _ONE_MARK.fullmatch(digits) or digits.isdigit():
        return None
    return _decimal_mark(digits)


def _decimal_mark(digits: str) -> str:
    if "," in digits:
        return "," if digits.rfind(",") > digits.rfind(".") and digits.count(",") == 1 else "."
    return "," if digits.count(".") > 1 else "."


def _with_mark(digits: str, mark: str, exponent: int) -> Printed:
    whole, _, fraction = digits.replace("." if mark == "," else ",", "").partition(mark)
    return Printed(float(f"{whole}.{fraction}e{exponent}"), len(fraction) - exponent)
