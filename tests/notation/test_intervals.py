import math
import operator

import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.notation.interval import Interval


def ranges_with_a_point(least, most):
    """An interval, and any point of it."""
    points = st.lists(st.integers(least * 100, most * 100), min_size=4, max_size=4).map(sorted)
    return st.builds(
        lambda ends, swap: (Interval(ends[1 + swap] / 100, ends[0] / 100, ends[3] / 100), ends[2 - swap] / 100),
        points,
        st.booleans(),
    )


def holds(interval, point):
    slack = 1e-9 * max(1, abs(point))
    return interval.low - slack <= point <= interval.high + slack


@pytest.mark.parametrize(
    ("method", "operation"), [("plus", operator.add), ("minus", operator.sub), ("times", operator.mul)]
)
@given(ranges_with_a_point(-50, 50), ranges_with_a_point(-50, 50))
def test_an_operation_holds_every_result_that_its_operands_allow(method, operation, first, second):
    result = getattr(first[0], method)(second[0])
    assert result.value == pytest.approx(operation(first[0].value, second[0].value))
    assert holds(result, operation(first[1], second[1]))


@given(ranges_with_a_point(-50, 50), ranges_with_a_point(1, 50) | ranges_with_a_point(-50, -1))
def test_a_quotient_holds_every_result_that_its_operands_allow(dividend, divisor):
    assert holds(dividend[0].over(divisor[0]), dividend[1] / divisor[1])


@given(ranges_with_a_point(1, 50), ranges_with_a_point(-5, 5))
def test_a_power_holds_every_result_that_its_operands_allow(base, exponent):
    assert holds(base[0].power(exponent[0]), math.pow(base[1], exponent[1]))


def test_a_divisor_that_may_be_zero_is_refused():
    with pytest.raises(ArithmeticError):
        Interval.exact(1).over(Interval(0.1, -0.05, 0.2))


def test_a_falling_function_turns_the_ends_round():
    assert Interval(4, 2, 5).through(lambda value: 20 / value) == (5, 4, 10)


def test_ranges_that_touch_meet_whatever_the_binary_noise():
    assert Interval.exact(0.1 + 0.2).meets(Interval(0.25, 0.2, 0.3))
    assert not Interval.exact(0.3001).meets(Interval(0.25, 0.2, 0.3))


def test_the_gap_is_a_share_of_the_larger_value():
    assert Interval(100, 99, 101).gap(Interval(80, 79, 81)) == pytest.approx(0.18)
    assert Interval(100, 99, 101).gap(Interval(102, 101, 103)) == 0


def test_a_finer_printing_narrows_a_range():
    assert Interval(3.5, 3.45, 3.6).within(Interval(3.52, 3.515, 3.53)) == (3.515, 3.515, 3.53)
