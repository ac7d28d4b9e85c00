"""Reads the pieces of one line as statements: a label, a symbol, formulas and values, in any usual order."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from auditor.catalogue import Catalogue
from auditor.catalogue.words import fold
from auditor.model.place import Place
from auditor.notation.numbers import Printed
from auditor.notation.tokens import Kind
from auditor.notation.units import Unit
from auditor.parse import shapes
from auditor.parse.fitting import is_a_year
from auditor.parse.labels import read_label
from auditor.parse.ledger import Column, Formula, Value
from auditor.parse.lines import Line
from auditor.parse.pieces import RELATIONS, Piece, Role, arithmetic_in, pieces_of, value_of
from auditor.parse.prose import Mention, is_prose, last_clause, mentions
from auditor.parse.ranges import without_ranges

_SCRAMBLED = re.compile(r"=\s*×|×\s*[=×]|^(?:kA|kVA|%) ?\d*,\d")
"""Signs with nothing between them, or a unit before its number: an equation copied out in drawing order."""
_SIDES_AND_A_COUNT = re.compile(r"\d,\d\d ?[x×] ?\d,\d\d\t(?:[^\t\d=]+\t)?\d{1,2}(?:\t|$)")
"""A row of a schedule of doors and windows: `1,50 × 1,10 | Alumínio | 3`."""


@dataclass(slots=True)
class Statement:
    row: int
    label: str = ""
    symbol: str = ""
    unit: Unit | None = None
    """The unit given apart from the number: in the label, the legend or a cell of its own."""
    formulas: list[Formula] = field(default_factory=list)
    values: list[Value] = field(default_factory=list)
    """One figure, in each of its units."""
    across: list[Value] = field(default_factory=list)
    """Further figures under the same label, one for each further column."""
    at: Place | None = None
    """Where its label stands."""
    below: list[list[Value]] = field(default_factory=list)
    """The same columns again, in other units."""
    comparisons: list[tuple[str, Value]] = field(default_factory=list)
    topic: str = ""
    """A second cell of words before the value, as in `Adutora | Diâmetro | 150 mm`."""
    remark: str = ""
    intro: str = ""
    """The sentence or the caption that leads up to it."""
    mention: Mention | None = None
    lane: Column | None = None
    is_bound: bool = False
    is_heading: bool = False
    is_enclosed: bool = False
    """It stands in brackets inside another statement's label."""
    continues: bool = False
    """Its label is `ou seja` or the like."""
    said_in_words: bool = False
    """Its number ends a phrase, with no equals sign, colon or cell of its own."""
    unreadable: bool = False
    """What follows its equals sign could not be read."""
    is_scrambled: bool = False
    equates: bool = False
    """Its values are printed as equal, and do not merely stand side by side."""
    dangles: bool = False
    """It ends in an equals sign with nothing after it."""
    restates: "Statement | None" = None
    """The statement above, which this one converts to another unit."""

    @property
    def is_computed(self) -> bool:
        return bool(self.formulas) or self.values[0].formula is not None

    @property
    def is_worked_out(self) -> bool:
        """Computed, and not merely fetched from another cell."""
        formula = self.values[0].formula
        return bool(self.formulas) or (formula is not None and formula.linear != "ref_0")

    @property
    def is_bare(self) -> bool:
        return not (self.label or self.symbol or self.formulas)


def statements_of(line: Line, catalogue: Catalogue) -> list[Statement]:
    return _Reader(line, catalogue, pieces_of(line, without_ranges(line.tokens())), Statement(line.row)).read()


@dataclass(slots=True)
class _Reader:
    line: Line
    catalogue: Catalogue
    pieces: Sequence[Piece]
    current: Statement
    done: list[Statement] = field(default_factory=list)
    index: int = 0

    def read(self) -> list[Statement]:
        for self.index, piece in enumerate(self.pieces):  # noqa: B020
            if piece.joint == ";":
                self._close()
            {Role.TEXT: self._text, Role.TAG: self._tag, Role.FORMULA: self._formula, Role.VALUE: self._value}[
                piece.role
            ](piece)
        self.current.dangles = self.line.text.rstrip().endswith("=") and not self.current.formulas
        self._close()
        blocks = [
            statement
            for statement in self.done
            if statement.values and not (statement.mention or statement.is_enclosed)
        ]
        if len(blocks) > 1 and "\t" in self.line.text:
            for index, statement in enumerate(blocks):
                statement.lane = Column(index, len(blocks))
        for statement in self.done if _SCRAMBLED.search(self.line.text) else ():
            statement.is_scrambled = True
        return self.done

    def _close(self) -> None:
        statement = self.current
        if statement.is_bare and len(statement.values) == 2 and statement.values[0].number == Printed(1, 0):
            statement.label = statement.values[0].amount.render("pt")  # `1 cv = 0,736 kW` restates nothing above it
        if statement.values and not statement.symbol:
            result = _with_unit(statement.values[0], statement.unit)
            statement.formulas = [
                replace(each, rebuilt=True) if shapes.is_a_size_beside(each, result) else each
                for each in statement.formulas
            ]
        if statement.values or not statement.is_bare or statement.intro:
            statement.values = [_with_unit(value, statement.unit) for value in statement.values]
            statement.across = [_with_unit(value, statement.unit) for value in statement.across]
            self.done.append(statement)
        self.current = Statement(self.line.row)

    def _next(self, ahead: int = 1) -> Piece | None:
        return self.pieces[self.index + ahead] if self.index + ahead < len(self.pieces) else None

    def _leads_to_a_figure(self) -> bool:
        """Whether a value or a formula follows in the same clause."""
        for piece in self.pieces[self.index + 1 : self.index + 6]:
            if piece.joint == ";":
                break
            if piece.role in (Role.VALUE, Role.FORMULA):
                return True
        return False

    def _text(self, piece: Piece) -> None:
        current = self.current
        leads = self._leads_to_a_figure()
        if current.values and not current.label and piece.joint == " " and piece.tokens[0].text in ("-", "("):
            piece = self._after_its_label(piece)
            if not piece.tokens:
                return
        if piece.joint == "=" and current.formulas and not (current.symbol or current.label or current.values):
            current.formulas = [replace(each, rebuilt=True) for each in current.formulas]  # `√Q = raiz da vazão`
        if current.values and piece.joint == "\t" and not leads:
            current.remark += " " + piece.text
        elif current.values or (current.formulas and piece.joint == " "):
            self._close()
        following = self._next()
        is_a_cell = leads and following is not None and following.joint == "\t"
        runs_on = (
            following is not None
            and following.joint == " "
            and any(token.kind is Kind.NUMBER for token in piece.tokens)
        )
        if (
            self.current.label
            and len(piece.tokens) == 1
            and following
            and following.joint == "="
            and not self.current.symbol
        ):
            self.current.symbol = piece.text
        elif (is_prose(piece.tokens) or runs_on) and not is_a_cell and not self._is_legend(piece):
            self._prose(piece, leads)
        elif self.current.label and piece.joint == "\t":
            self.current.remark += " " + piece.text
            self.current.topic = self.current.topic or ("" if self.current.values else piece.text)
            self._mentions(
                piece, aside=leads or bool(self.current.values), intro="" if self.current.values else self.current.label
            )
        else:
            self._label(piece, leads)

    def _after_its_label(self, piece: Piece) -> Piece:
        """`K1 = 1,2 – dia de maior consumo` and `C = 140 (PVC). O tubo...` put the label after the value."""
        closing = ")" if piece.tokens[0].text == "(" else "."
        end = next(
            (
                index
                for index, token in enumerate(piece.tokens)
                if token.text == closing and index > 2 - (closing == ")")
            ),
            len(piece.tokens),
        )
        words, rest = piece.tokens[1:end], piece.tokens[end + 1 :]
        if words and not any(token.unit for token in words):
            self.current.label = read_label(self.line, words, self.catalogue).text
            return replace(piece, tokens=rest, text=self.line.text[rest[0].start : rest[-1].stop] if rest else "")
        return piece

    def _is_legend(self, piece: Piece) -> bool:
        short = len(piece.tokens) < 30 and "." not in [token.text for token in piece.tokens[:-1]][6:]
        if self.current.symbol and not self.current.label and piece.joint in ("=", ":"):
            return short
        return (
            short
            and len(piece.tokens) > 2
            and piece.tokens[1].text == "-"
            and read_label(self.line, piece.tokens, self.catalogue).symbol != ""
        )

    def _prose(self, piece: Piece, leads: bool) -> None:
        intro = self.current.label
        self._close()
        self._mentions(piece, aside=False, intro=intro)
        clause = last_clause(piece.tokens)
        if (self._next() or piece).joint == " " and piece.tokens[-1].text == "," and len(clause) < len(piece.tokens):
            clause = ()  # the comma ends what was said of the figure before it
        if leads and clause:
            label = read_label(self.line, clause, self.catalogue)
            self.current.label, self.current.symbol, self.current.unit = label.text, label.symbol, label.unit
        inline = (self._next() or piece).joint == " " and len(clause) < len(piece.tokens)
        self.current.intro = "" if inline else piece.text.rsplit(". ", 1)[-1]
        self.current.remark = intro

    def _label(self, piece: Piece, leads: bool) -> None:
        current, piece = self.current, self._without_enclosed(piece)
        label = read_label(
            self.line, piece.tokens, self.catalogue, with_value=not leads, after_symbol=bool(current.symbol)
        )
        if label.value and (current.label or piece.joint == " "):
            self._mentions(piece, aside=False, intro=current.label)
            return
        if current.symbol and not any(token.kind is Kind.WORD for token in piece.tokens):
            current.unreadable = True
            return
        current.continues = fold(piece.text).split(",")[0].strip(" .") in self.catalogue.phrases["restating"]
        current.intro = current.label or current.intro
        current.label = label.text or current.label
        current.symbol, current.unit = current.symbol or label.symbol, label.unit or current.unit
        self._mentions(
            replace(piece, tokens=label.tokens),
            aside=leads or bool(label.value) or bool(current.symbol),
            intro=current.intro,
        )
        current.at = self.line.place(piece.tokens[0].start, piece.tokens[-1].stop)
        if (leads or label.value) and (product := arithmetic_in(self.line, label.tokens)):
            current.formulas.append(product)
        if label.value:
            current.row = self.line.span_at(label.value.start).row
            current.values.append(value_of(self.line, label.value))
            current.said_in_words = is_a_year(current.values[0]) or not (
                current.symbol or label.unit or label.value.unit or "," in label.value.text
            )

    def _without_enclosed(self, piece: Piece) -> Piece:
        """Reads what a label states in brackets: its own formula, or a parameter such as `K = 1,2`."""
        tokens = piece.tokens
        start = next((index for index, token in enumerate(tokens) if token.kind is Kind.OPEN), len(tokens))
        if tokens[-1].kind is not Kind.CLOSE or not any(token.kind is Kind.RELATION for token in tokens[start:]):
            return piece
        inner = _Reader(
            self.line, self.catalogue, pieces_of(self.line, list(tokens[start + 1 : -1])), Statement(self.line.row)
        ).read()
        self.done += [
            replace(statement, lane=None, is_enclosed=True)
            for statement in inner
            if statement.values and not statement.is_bare
        ]
        for statement in inner:
            if not statement.values:
                self.current.symbol = self.current.symbol or statement.symbol
                self.current.formulas += statement.formulas
            self.current.remark += f" {statement.label}"
        return replace(piece, tokens=tokens[:start] or tokens)

    def _mentions(self, piece: Piece, aside: bool, intro: str = "") -> None:
        for mention in mentions(self.line, piece.tokens, self.catalogue, aside):
            self.done.append(
                Statement(mention.row, values=list(mention.values), mention=mention, intro=intro, symbol=mention.symbol)
            )

    def _tag(self, piece: Piece) -> None:
        current, following = self.current, self._next()
        defines = following is not None and following.joint in RELATIONS and piece.joint not in ("=", "≈")
        is_word = len(piece.tokens) == 1 and piece.tokens[0].kind is Kind.WORD
        if current.values and piece.unit and not defines and piece.joint != "=":
            self._unit_after_value(piece.unit)
        elif (current.values and piece.joint == "\t" and not self._leads_to_a_figure()) or (
            piece.joint in ("=", "≈") and not piece.unit
        ):
            current.symbol = current.symbol or piece.text
        elif (
            piece.unit
            and not (is_word and defines)
            and (not is_word or current.symbol or self._is_the_only_unit(piece))
        ):
            current.unit = piece.unit
        elif is_word:
            if current.values or (current.symbol and current.formulas and piece.joint != "\t"):
                self._close()
            if (
                not self.current.symbol
                or defines
                or (piece.joint == "\t" and not self.current.formulas and not piece.unit)
            ):
                self.current.symbol = piece.text

    def _is_the_only_unit(self, piece: Piece) -> bool:
        later = self.pieces[self.index + 1 : self.index + 5]
        another = any(other.unit or (other.value and other.value.unit) or other.role is Role.FORMULA for other in later)
        carries_on = len(self.pieces) == 2 and len(piece.text) > 1  # `MPa | 0,48` under the same figure in mca
        return (
            (bool(self.current.label) or carries_on) and not another and (len(piece.text) > 1 or piece.text in "mhsAVW")
        )

    def _unit_after_value(self, unit: Unit) -> None:
        current = self.current
        if not current.across:
            current.values[-1] = _with_unit(current.values[-1], unit)
            return
        first = current.values[0].unit
        if len(current.across) == 1 and first and first.dimension == unit.dimension and first.scale != unit.scale:
            current.values.append(_with_unit(current.across.pop(), unit))
        else:
            current.unit = unit

    def _formula(self, piece: Piece) -> None:
        assert piece.formula is not None
        steps = self.pieces[self.index + 1 :]
        following = next((each for each in steps if each.role is not Role.FORMULA or each.joint != "="), None)
        has_its_own_result = following is not None and following.role is Role.VALUE and following.joint != ";"
        if self.current.values and (has_its_own_result or piece.joint == " "):
            label, symbol = self.current.label, self.current.symbol
            self._close()
            if piece.joint == "=":
                self.current.label, self.current.symbol = label, symbol
        is_a_size = piece.joint == "\t" and bool(self.current.values) and any(token.unit for token in piece.tokens)
        is_a_size |= piece.joint == "\t" and bool(_SIDES_AND_A_COUNT.match(self.line.text, piece.tokens[0].start))
        self.current.formulas.append(replace(piece.formula, rebuilt=self.line.rebuilt or is_a_size))

    def _value(self, piece: Piece) -> None:
        assert piece.value is not None
        current, value, following = self.current, piece.value, self._next()
        if (
            current.is_bare
            and not current.values
            and following
            and following.role is Role.TEXT
            and following.joint == "\t"
        ):
            return  # the number of the item
        if piece.joint in ("<", ">"):
            if not (current.values or current.formulas):
                current.is_bound = True
                current.values.append(value)
            elif self.pieces[self.index - 1].role is Role.VALUE and not (current.comparisons or current.across):
                current.comparisons.append((piece.joint, value))
            return
        if not current.values:
            current.row = self.line.span_at(piece.tokens[0].start).row
            current.values.append(value)
            return
        first = current.values[0].unit or current.unit
        converts = first and value.unit and first.dimension == value.unit.dimension and first.scale != value.unit.scale
        in_a_later_row = self.line.span_at(piece.tokens[0].start).row != current.row
        if piece.joint in ("=", "≈") or converts or in_a_later_row:
            current.values.append(value)
            current.equates = piece.joint in ("=", "≈")
        elif _was_a_formula(current, value) and not following:
            current.values = [value]
        else:
            current.across.append(value)


def _was_a_formula(statement: Statement, result: Value) -> bool:
    """`Comprimento mínimo | 1,5 Lt | 5,13 m` holds no litres."""
    first = statement.values[0].unit
    return bool(first and first.name == "L" and result.unit and result.unit.dimension != first.dimension)


def _with_unit(value: Value, unit: Unit | None) -> Value:
    return replace(value, unit=unit) if unit and value.unit is None else value
