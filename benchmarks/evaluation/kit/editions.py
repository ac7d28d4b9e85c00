"""Write a memorial's sound and faulty editions, and label each by comparing them."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import asdict
from typing import Any

from .meanings import Meanings
from .memorial import BuildError, Fault, Figure, Mark, Memorial, Style
from .places import Place, Placed

Labels = dict[str, list[dict[str, Any]]]


class Editions:
    def __init__(self, write: Callable[[Memorial], None], style: Style, meanings: Meanings | None = None) -> None:
        self._write, self._style, self._meanings = write, style, meanings
        self.sound = Memorial(style)
        write(self.sound)
        self._faults = {fault.what for fault in self.sound.faults}
        if len(self._faults) < len(self.sound.faults):
            raise BuildError("two faults have the same description")

    def all(self) -> dict[str, Memorial]:
        return {"sound": self.sound} | ({"faulty": self._with(self._faults)} if self._faults else {})

    def labels(self, edition: Memorial, placed: Placed) -> Labels:
        stated = {mark.figure.index for mark, _ in placed if mark.figure is not None and mark.role != "quote"}
        if unstated := [figure.what for figure in edition.figures if figure.computed and figure.index not in stated]:
            raise BuildError(f"computed but never stated with {{x:=}}: {', '.join(unstated)}")
        sound: dict[int, dict[str, Any]] = {}
        tolerated: dict[str, dict[str, Any]] = {}
        for mark, place in placed:
            figure = mark.figure
            if why := self._excuse(mark):
                _add(tolerated.setdefault(why, {"what": why, "at": []}), place)
            elif mark.role == "result" and figure is not None and figure.computed:
                _add(sound.setdefault(figure.index, {"what": figure.what, "printed": mark.text, "at": []}), place)
        faults = [self._fault_label(edition, fault, placed) for fault in edition.faults if fault]
        labels = {"faults": faults, "sound": list(sound.values()), "tolerated": list(tolerated.values())}
        return labels | {"figures": list(self._figure_labels(placed))}

    def is_carried(self, fault: Fault) -> bool:
        """Whether later results go on from the wrong figure."""
        figures = self._with({fault.what}).figures
        return any(each.computed and not each.fault and _differs(each, self.sound) for each in figures)

    def _figure_labels(self, placed: Placed) -> Iterator[dict[str, Any]]:
        """The meaning of each printing of a figure. A result is repeated wherever it is only quoted."""
        seen = set()
        for mark, place in placed:
            figure = mark.figure
            if figure is not None and self._meanings and (meaning := self._meanings.of(figure.what)):
                is_repeat = mark.role == "quote" if figure.computed else figure.index in seen
                seen.add(figure.index)
                label = {"what": figure.what, "printed": mark.text, "at": [place]} | asdict(meaning)
                yield label | ({"role": "repeated"} if is_repeat else {})

    def _with(self, faults: Collection[str]) -> Memorial:
        edition = Memorial(self._style, faults)
        self._write(edition)
        if [figure.what for figure in edition.figures] != [figure.what for figure in self.sound.figures]:
            raise BuildError("every edition must make the same figures in the same order")
        return edition

    def _excuse(self, mark: Mark) -> str:
        if mark.role == "tolerated":
            return mark.why
        if mark.role != "fault" and mark.figure is not None and _differs(mark.figure, self.sound):
            return f"{mark.figure.what or mark.text} is changed by a fault"
        return ""

    def _fault_label(self, edition: Memorial, fault: Fault, placed: Placed) -> dict[str, Any]:
        label: dict[str, Any] = {"what": fault.what, "at": []}
        for mark, place in placed:
            if mark.role == "fault" and mark.why == fault.what:
                _add(label, place)
        label["printed"] = " ".join(dict.fromkeys(_printed_at(edition, fault)))
        if not label["at"]:
            raise BuildError(f"the fault has no place: {fault.what}")
        # The right value is what this edition would print with its other faults left in.
        mended = self._with(self._faults - {fault.what})
        wrong = [figure for figure in edition.figures if figure.fault is fault and _differs(figure, mended)]
        if fault.valued and wrong:
            label["right"] = float(f"{float(mended.figures[wrong[0].index]):.6g}")
        return label | ({"minor": True} if fault.minor else {})


def _printed_at(edition: Memorial, fault: Fault) -> Iterator[str]:
    """What a check on this fault may state: the figure marked or, for marked words, the figures in their row."""
    for block in edition.blocks:
        for row in block.rows:
            marks = edition.marks_in(" ".join(row))
            for mark in marks:
                if mark.role == "fault" and mark.why == fault.what:
                    yield mark.text
                    if mark.figure is None:
                        yield from (other.text for other in marks if other.role != "quote")


def _differs(figure: Figure, other: Memorial) -> bool:
    return figure.printed != other.figures[figure.index].printed


def _add(label: dict[str, Any], place: Place) -> None:
    if place not in label["at"]:
        label["at"].append(place)
