from dataclasses import replace

import pytest

from auditor.impact.doubt import weigh_doubts
from auditor.model.check import Amount, Check, Input, Severity, Verdict
from auditor.model.document import Cell, Document, Row, Word
from auditor.model.message import Message
from auditor.model.place import Box, Place


class Memorial:
    """Lines of OCR, as a text file or as a scan. Read again, a word is what `again` says, or else the same."""

    def __init__(self, *lines, scanned, again=None, ocr=True):
        self.lines, self.scanned, self.again, self.asked = lines, scanned, again or {}, []
        self.rows = tuple(Row((self._cell(line),), ocr=ocr) for line in range(len(lines)))

    def _cell(self, line):
        text, words, start = self.lines[line], [], 0
        for word in text.split() if self.scanned else ():
            start = text.index(word, start)
            words.append(Word(start, start + len(word), Box(start, 10 * line, start + len(word), 10 * line + 8)))
            start += len(word)
        return Cell(text, self.at(line, text), words=tuple(words))

    def at(self, line, part):
        text = self.lines[line]
        start = text.rindex(part)
        box = Box(start, 10 * line, start + len(part), 10 * line + 8)
        return Place(text, page=1, box=box) if self.scanned else Place(text, line=line + 1)

    def reread(self, page, box):
        words = self.lines[int(box.top // 10)][int(box.left) : int(box.right)].split()
        self.asked.append(words)
        return tuple(" ".join(self.again.get(word, [word] * 3)[look] for word in words) for look in range(3))

    def given(self, line, number):
        return Input("dado", amount(number), self.at(line, number), f"figure-{line}")

    def check(self, line, number, expected, substitution, *inputs, rule="arithmetic.substitution"):
        return Check(
            rule,
            Verdict.DISCREPANCY,
            self.at(line, number),
            Message("line {number}", number=line),
            Severity.ERROR,
            figure=f"figure-{line}",
            stated=amount(number),
            expected=Amount(expected),
            substitution=substitution,
            inputs=inputs,
        )

    def weigh(self, *checks):
        return weigh_doubts(checks, Document("scan", self.rows, pages=self if self.scanned else None))[0]


def amount(number):
    return Amount(float(number.replace(".", "").replace(",", ".")), decimals=len(number.partition(",")[2]))


def one_line(calculation, result, right, **how):
    memorial = Memorial(f"X = {calculation} = {result} m", **how)
    return memorial.weigh(memorial.check(0, result, right, calculation))


@pytest.mark.parametrize("scanned", [False, True])
@pytest.mark.parametrize(
    ("calculation", "result", "right", "meant"),
    [
        ("0,00177 × 3295", "5832150", 0.00177 * 3295, "5,832150"),
        ("12 × 4,35", "5,22", 12 * 4.35, "1,2"),
        ("1,2 × 1,665", "1.998", 1.2 * 1.665, "1,998"),
        ("3,14 × 1,502 / 4", "1,77", 3.14 * 1.502 / 4, "3,14 × 1,50^2 / 4"),
        ("96,5 + 4,2", "22,98", 96.5 + 4.2, "96,5 / 4,2"),
        ("1,2 × 0,00296", "0,0653", 1.2 * 0.00296, "1,2 × √(0,00296)"),
        ("3,14 × 0,075 × 2 / 4", "0,00442", 3.14 * 0.075 * 2 / 4, "3,14 × 0,075^2 / 4"),
        ("23,4 × 2,5", "158,5", 23.4 * 2.5, "58,5"),
    ],
)
def test_a_known_slip_that_fits_is_doubtful_and_is_not_repaired(calculation, result, right, meant, scanned):
    check = one_line(calculation, result, right, scanned=scanned)
    assert (check.verdict, check.severity, check.stated) == (Verdict.DOUBTFUL, None, amount(result))
    assert check.readings[1:] == (meant,)
    assert meant in check.message.render("pt")


@pytest.mark.parametrize("scanned", [False, True])
def test_a_plain_wrong_digit_stays_a_discrepancy(scanned):
    assert one_line("187,30 - 142,85", "54,45", 44.45, scanned=scanned).verdict is Verdict.DISCREPANCY


def test_typed_text_is_never_doubted():
    assert one_line("12 × 4,35", "5,22", 52.2, scanned=False, ocr=False).verdict is Verdict.DISCREPANCY


@pytest.mark.parametrize(("scanned", "verdict"), [(False, Verdict.DOUBTFUL), (True, Verdict.DISCREPANCY)])
def test_an_operator_is_doubted_unless_it_can_be_read_again(scanned, verdict):
    assert one_line("17,5 + 3,3", "57,75", 20.8, scanned=scanned).verdict is verdict


@pytest.mark.parametrize(
    ("again", "verdict"),
    [
        ({"27,12": ["27,12", "27,72", "27,12"]}, Verdict.DOUBTFUL),
        ({"27,12": ["27,12", "21,12", "27,12"]}, Verdict.DISCREPANCY),
        ({"27,12": ["21,12", "27,12", "2712"]}, Verdict.DOUBTFUL),
        ({"58,47": ["58,47?"] * 3}, Verdict.DOUBTFUL),
        ({"58,47": [""] * 3}, Verdict.DOUBTFUL),
        ({"m": ["mm"] * 3}, Verdict.DOUBTFUL),
        ({"m": ["rn"] * 3}, Verdict.DISCREPANCY),
        ({"+": ["-"] * 3}, Verdict.DOUBTFUL),
    ],
    ids=[
        "one-that-fits",
        "one-that-does-not",
        "most-differ",
        "covered",
        "unreadable",
        "unit",
        "garbled-unit",
        "operator",
    ],
)
def test_second_readings(again, verdict):
    memorial = Memorial("P = 30,75 + 27,12 = 58,47 m", scanned=True, again=again)
    check = memorial.check(0, "58,47", 57.87, "30,75 + 27,12")
    assert memorial.weigh(replace(check, stated=Amount(58.47, "m", 2))).verdict is verdict


@pytest.mark.parametrize("line", ["Vazão máxima horária 2,09", "Vazão de 2,09 m³/h"])
def test_a_word_or_a_unit_is_not_read_again_as_a_calculation(line):
    memorial = Memorial(line, scanned=True)
    memorial.weigh(memorial.check(0, "2,09", 7.52, "2,09 × 3,6"))
    assert memorial.asked == [["2,09"]]


def test_an_input_is_read_again_and_found_through_its_conversion():
    memorial = Memorial("Q = 2,16 l/s", "V = 0,627 m/s", scanned=True, again={"2,16": ["2,16", "2,16", "2,76"]})
    velocity = memorial.check(
        1, "0,627", 0.00216 / 0.0044, "0,00216 / 0,0044", memorial.given(0, "2,16"), rule="velocity"
    )
    assert memorial.weigh(velocity).readings == ("2,16", "2,76")


@pytest.mark.parametrize("scanned", [False, True])
@pytest.mark.parametrize(("total", "verdict"), [("616,50", Verdict.DISCREPANCY), (None, Verdict.DOUBTFUL)])
def test_a_wrong_figure_that_a_later_step_carries_on_is_the_authors(scanned, total, verdict):
    memorial = Memorial("Hf = 0,00177 × 3295 = 583 m", "Hmt = 616,50 m", scanned=scanned)
    checks = [memorial.check(0, "583", 5.832, "0,00177 × 3295")]
    if total:
        later = memorial.check(1, total, 616.5, "33,5 + 583", memorial.given(0, "583"))
        checks.append(replace(later, verdict=Verdict.CONFIRMED, severity=None, accepted=(616.49, 616.51)))
    assert memorial.weigh(*checks).verdict is verdict


def test_a_number_cut_in_two_by_the_side_of_a_stamp():
    memorial = Memorial("Vr = 120,34 / 3 = 4", "0,11", scanned=True)
    head, tail = (row.cells[0] for row in memorial.rows)
    box = Box(19.5, 0, 24, 8)
    tail = Cell(tail.text, replace(tail.place, box=box))
    memorial.rows = (Row((head, tail), ocr=True),)
    check = replace(memorial.check(1, "0,11", 0.04, None), at=tail.place)
    assert memorial.weigh(check).readings == ("0,11", "40,11")


def test_what_is_confirmed_or_typed_by_the_reviewer_is_not_read_again():
    memorial = Memorial("Q = 2,16 l/s", "V = 0,627 m/s", scanned=True)
    source = replace(memorial.given(0, "2,16"), by_reviewer=True)
    check = replace(memorial.check(1, "0,627", 0.491, None, source), by_reviewer=True)
    confirmed = replace(memorial.check(0, "2,16", 2.16, None), verdict=Verdict.CONFIRMED)
    assert memorial.weigh(check, confirmed) == check
    assert memorial.asked == []


def test_a_dot_may_be_what_is_left_of_a_minus():
    def verdict(sign):
        memorial = Memorial(f"X = 157,20 {sign} 118,40 = 38,80 m", scanned=True)
        return memorial.weigh(memorial.check(0, "38,80", 157.2 * 118.4, "157,20 × 118,40")).verdict

    assert (verdict("·"), verdict("×")) == (Verdict.DOUBTFUL, Verdict.DISCREPANCY)


def test_a_v_before_a_bracket_may_be_a_root_sign():
    memorial = Memorial("a = 9900 / V(48,3 + 18 x 16,18) = 537,24 m/s", scanned=True)
    check = memorial.check(0, "537,24", 42.25, "9900 / 0,69 / (48,3 + 18 × 16,18)", rule="arithmetic.misprint")
    assert "root sign" in memorial.weigh(check).message.render("en")


@pytest.mark.parametrize("scanned", [False, True])
def test_a_comma_that_left_only_a_space_is_doubtful(scanned):
    memorial = Memorial("Z = 152 40 m", "H = Z - 120 = 32,40 m", scanned=scanned)
    check = memorial.weigh(memorial.check(1, "32,40", 40 - 120, None, memorial.given(0, "40")))
    assert (check.verdict, check.readings) == (Verdict.DOUBTFUL, ("40", "152,40"))


def test_a_second_reading_that_only_garbles_a_digit_is_no_dissent():
    check = one_line("2 × 3,10", "7,20", 6.2, scanned=True, again={"7,20": ["/,20", "7,2O", "7,20"]})
    assert check.verdict is Verdict.DISCREPANCY


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        ("N = 2 × 2 = 4 un", Verdict.CONFIRMED),
        ("N = 2 × 2 = 4 75 un", Verdict.DOUBTFUL),
        ("N = 2 × 2 = 4? un", Verdict.DOUBTFUL),
        ("«a 2 !t ~~ 2 £9 4 |i", Verdict.DOUBTFUL),
    ],
)
def test_noise_that_happens_to_fit_is_not_confirmed(line, verdict):
    memorial = Memorial(line, scanned=False)
    check = replace(memorial.check(0, "4", 4, "2 × 2"), verdict=Verdict.CONFIRMED, severity=None)
    assert memorial.weigh(check).verdict is verdict
