"""Lays a memorial out as a workbook with live formulas."""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, Side
from openpyxl.utils import get_column_letter

from samples.source import memorial
from samples.source.memorial import FAULTS, Line, Section, Village

BODY = Font(name="Arial", size=10)
BOLD = Font(name="Arial", size=10, bold=True)
RULED = Border(*[Side(style="thin")] * 4)
SYMBOL = re.compile(r"[A-Za-zη][A-Za-z0-9]*")

# Heading, decimals and formula; {n} is the row.
NETWORK_COLUMNS = (
    ("Trecho", None, None),
    ("Nó montante", None, None),
    ("Nó jusante", None, None),
    ("Extensão (m)", 2, None),
    ("Vazão jusante (l/s)", 3, "={fed}"),
    ("Vazão em marcha (l/s)", 3, "=D{n}*{qu}"),
    ("Vazão montante (l/s)", 3, "=E{n}+F{n}"),
    ("Vazão fictícia (l/s)", 3, "=(E{n}+G{n})/2"),
    ("Diâmetro (mm)", 0, None),
    ("Velocidade (m/s)", 2, "=H{n}/1000/(PI()*(I{n}/1000)^2/4)"),
    ("Perda de carga (m)", 3, "=10.643*(H{n}/1000)^1.85/({Cr}^1.85*(I{n}/1000)^4.87)*D{n}"),
    ("Cota do terreno jusante (m)", 2, None),
    ("Cota piezométrica jusante (m)", 2, "={head}-K{n}"),
    ("Pressão dinâmica (mca)", 2, "=M{n}-L{n}"),
    ("Pressão estática (mca)", 2, "={Nmax}-L{n}"),
)


@dataclass(frozen=True)
class Placed:
    line: Line
    sheet: str
    cell: str


@dataclass
class Layout:
    """Writes one village's sheets, and remembers where each figure went."""

    book: Workbook
    village: Village
    suffix: str = ""
    """Tells apart the sheets of several villages in one workbook."""
    placed: dict[str, Placed] = field(default_factory=dict)
    first_reach_row: int = 0
    _sections: int = 0

    def write(self) -> "Layout":
        for title, sections in memorial.sheets(self.village).items():
            sheet = self._new_sheet(title, widths=(32, 38, 8, 10))
            for section in sections:
                self._write_section(sheet, section, columns="ABCD")
        sheet = self._new_sheet("Rede", widths=(7, 9, 8, 9, 8, 8, 9, 8, 9, 10, 8, 9, 12, 9, 9), orientation="landscape")
        self._write_section(sheet, memorial.network(self.village), columns="AEHI")
        self._write_reaches(sheet)
        return self

    def formula(self, printed: str, sheet: str) -> str:
        """The printed formula as a spreadsheet computes it."""
        formula = SYMBOL.sub(lambda symbol: self._reference(symbol[0], sheet), printed.replace(" ", ""))
        return "=" + formula.translate(str.maketrans({",": ".", "×": "*", "π": "PI()", "√": "SQRT"}))

    def _reference(self, symbol: str, sheet: str) -> str:
        placed = self.placed[symbol]
        return placed.cell if placed.sheet == sheet else f"'{placed.sheet}'!{placed.cell}"

    def _new_sheet(self, title, widths, orientation="portrait"):
        sheet = self.book.create_sheet(title + self.suffix)
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
        sheet.page_setup.orientation = orientation
        sheet.page_setup.fitToHeight = 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.page_margins.left = sheet.page_margins.right = 0.4
        _put(sheet, "A1", f"MEMORIAL DE CÁLCULO - ABASTECIMENTO DE ÁGUA DE {self.village.name.upper()}", BOLD)
        return sheet

    def _write_section(self, sheet, section: Section, columns: str) -> None:
        title, lines = section
        self._sections += 1
        _put(sheet, f"A{sheet.max_row + 2}", f"{self._sections}. {title}", BOLD)
        for line in lines:
            row = sheet.max_row + 1
            if isinstance(line, str):
                _put(sheet, f"A{row}", line)
            else:
                self._write_line(sheet, line, [f"{column}{row}" for column in columns])

    def _write_line(self, sheet, line: Line, cells: list[str]) -> None:
        if self.village.faulty and line.symbol in FAULTS:
            line = replace(line, **FAULTS[line.symbol].changes)
        label, statement, value, unit = cells
        _put(sheet, label, line.label)
        _put(sheet, statement, self._statement(line, sheet.title))
        content = line.source if line.cell is None else line.cell
        _put(sheet, value, self.formula(content, sheet.title) if isinstance(content, str) else content)
        sheet[value].number_format = _number_format(line.decimals)
        if line.unit:
            _put(sheet, unit, line.unit).alignment = Alignment(horizontal="left", indent=1)
        self.placed[line.symbol] = Placed(line, sheet.title, value)

    def _statement(self, line: Line, sheet: str) -> str:
        if not isinstance(line.source, str):
            return line.symbol
        statement = f"{line.symbol} = {line.source}"
        if not line.substituted:
            return statement
        numbers = SYMBOL.sub(lambda symbol: f'"&{self._as_text(symbol[0], sheet)}&"', line.source)
        return f'="{statement} = {numbers}"'.removesuffix('&""')

    def _as_text(self, symbol: str, sheet: str) -> str:
        return f"FIXED({self._reference(symbol, sheet)},{self.placed[symbol].line.decimals},1)"

    def _write_reaches(self, sheet) -> None:
        header = sheet.max_row + 2
        self.first_reach_row = header + 1
        sheet.row_dimensions[header].height = 54
        sheet.print_title_rows = f"{header}:{header}"
        for column, (heading, _, _) in enumerate(NETWORK_COLUMNS, 1):
            cell = _put(sheet, f"{get_column_letter(column)}{header}", heading, BOLD)
            cell.border, cell.alignment = RULED, Alignment(horizontal="center", vertical="center", wrap_text=True)
        fixed = {name: re.sub(r"(\D+)", r"$\1$", self.placed[name].cell) for name in ("qu", "Cr", "Nmin", "Nmax")}
        rows = list(enumerate(self.village.reaches, self.first_reach_row))
        heads = {reach.downstream: f"M{row}" for row, reach in rows} | {0: fixed["Nmin"]}
        fed = defaultdict(list)
        for row, reach in rows:
            fed[reach.upstream].append(f"G{row}")
        for row, reach in rows:
            nodes = (f"N{reach.upstream}", f"N{reach.downstream}")
            given = iter((f"T{row - header}", *nodes, reach.length, reach.diameter, reach.ground))
            names = fixed | {"n": row, "fed": "+".join(fed[reach.downstream]) or "0", "head": heads[reach.upstream]}
            for column, (_, decimals, formula) in enumerate(NETWORK_COLUMNS, 1):
                content = formula.format_map(names) if formula else next(given)
                cell = _put(sheet, f"{get_column_letter(column)}{row}", content)
                cell.border = RULED
                cell.number_format = "General" if decimals is None else _number_format(decimals)


def new_book() -> Workbook:
    book = Workbook()
    book.remove(book.active)
    book.properties.creator = "memorial-auditor"
    return book


def _put(sheet, address, content, font=BODY):
    """A formula that is only a number goes in as that number, as if typed."""
    typed = isinstance(content, str) and re.fullmatch(r"=[\d.]+", content)
    cell = sheet[address]
    cell.value, cell.font = float(content[1:]) if typed else content, font
    return cell


def _number_format(decimals: int) -> str:
    return "0." + "0" * decimals if decimals else "0"
