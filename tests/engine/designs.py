"""Random sound designs, worked out here with plain arithmetic, and the many ways in which an office prints one."""

import csv
import io
import math
import re
from dataclasses import dataclass, field
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal

import docx
import openpyxl
from reportlab.pdfgen.canvas import Canvas


@dataclass(frozen=True)
class Item:
    """A given has `draw`. A result has `work` and its printed `formula`, in which {Q} stands for another item."""

    key: str
    label: str
    other_label: str
    unit: str
    draw: object = None
    formula: str = ""
    work: object = None


def among(*values):
    return lambda random: random.choice(values)


def between(least, most, decimals=0):
    return lambda random: round(random.uniform(least, most), decimals)


def hazen_williams(v):
    return 10.643 * (v["Qa"] / 1000) ** 1.85 / (v["C"] ** 1.85 * (v["D"] / 1000) ** 4.87)


# fmt: off
SECTIONS = {
    "POPULAÇÃO": (
        Item("P0", "População atual", "Habitantes no início de plano", "hab", between(1100, 2300)),
        Item("i", "Taxa de crescimento", "Crescimento anual da população", "%", among(1, 1.5, 2, 2.5)),
        Item("n", "Horizonte de projeto", "Alcance do plano", "anos", among(20, 25)),
        Item("P", "População de projeto", "População futura", "hab", None,
             "{P0} × (1 + {i}/100)^{n}", lambda v: v["P0"] * (1 + v["i"] / 100) ** v["n"]),
    ),
    "VAZÕES": (
        Item("q", "Consumo per capita", "Quota per capita", "l/hab.dia", among(100, 120, 150)),
        Item("K1", "Coeficiente do dia de maior consumo", "Coef. de máxima vazão diária", "", among(1.2, 1.25)),
        Item("K2", "Coeficiente da hora de maior consumo", "Coef. de máxima vazão horária", "", among(1.5, 1.8)),
        Item("T", "Tempo de bombeamento", "Horas de funcionamento da bomba", "h", among(14, 16, 18, 21)),
        Item("Qm", "Vazão média", "Demanda média", "l/s", None,
             "{P} × {q} / 86400", lambda v: v["P"] * v["q"] / 86400),
        Item("Qd", "Vazão máxima diária", "Vazão do dia de maior consumo", "l/s", None,
             "{K1} × {Qm}", lambda v: v["K1"] * v["Qm"]),
        Item("Qh", "Vazão máxima horária", "Vazão da hora de maior consumo", "l/s", None,
             "{K2} × {Qd}", lambda v: v["K2"] * v["Qd"]),
        Item("Qa", "Vazão de adução", "Vazão de recalque", "l/s", None,
             "{Qd} × 24 / {T}", lambda v: v["Qd"] * 24 / v["T"]),
    ),
    "ADUTORA": (
        Item("L", "Extensão da adutora", "Comprimento da tubulação", "m", between(400, 3500)),
        Item("D", "Diâmetro interno", "Diâm. interno do tubo", "mm", among(97.8, 100, 108.4)),
        Item("C", "Coeficiente de Hazen-Williams", "Coeficiente de rugosidade", "", among(130, 140, 150)),
        Item("V", "Velocidade", "Velocidade de escoamento", "m/s", None,
             "4 × ({Qa}/1000) / (π × ({D}/1000)^2)", lambda v: 4 * v["Qa"] / 1000 / (math.pi * (v["D"] / 1000) ** 2)),
        Item("J", "Perda de carga unitária", "Gradiente hidráulico", "m/m", None,
             "10,643 × ({Qa}/1000)^1,85 / ({C}^1,85 × ({D}/1000)^4,87)", hazen_williams),
        Item("hf", "Perda de carga distribuída", "Perda por atrito ao longo da linha", "m", None,
             "{J} × {L}", lambda v: v["J"] * v["L"]),
        Item("Hg", "Altura geométrica", "Desnível geométrico", "m", between(12, 60, 2)),
        Item("Hm", "Altura manométrica", "Altura manométrica total", "mca", None,
             "{Hg} + {hf}", lambda v: v["Hg"] + v["hf"]),
    ),
    "BOMBA": (
        Item("η", "Rendimento do conjunto", "Eficiência da motobomba", "%", among(55, 60, 65, 72)),
        Item("Pb", "Potência da bomba", "Potência calculada", "cv", None,
             "{Qa} × {Hm} / (75 × {η}/100)", lambda v: v["Qa"] * v["Hm"] / (0.75 * v["η"])),
    ),
    "RESERVAÇÃO": (
        Item("Vd", "Volume máximo diário", "Consumo máximo diário", "m³", None,
             "{K1} × {P} × {q} / 1000", lambda v: v["K1"] * v["P"] * v["q"] / 1000),
        Item("Vr", "Volume de reservação necessário", "Reservação necessária", "m³", None,
             "{Vd} / 3", lambda v: v["Vd"] / 3),
    ),
}
# fmt: on
ITEMS = {item.key: item for items in SECTIONS.values() for item in items}
RESULTS = [key for key, item in ITEMS.items() if item.work]
OTHER_UNITS = {"l/s": ("m³/h", 3.6), "m/m": ("m/km", 1000), "cv": ("kW", 0.7355), "mm": ("m", 0.001)}


@dataclass(frozen=True)
class Style:
    digits: int = 4
    truncates: bool = False
    carries_printed: bool = False
    formulas: bool = False
    substitutions: bool = False
    reworded: bool = False
    converted: bool = False
    symbols: dict = field(default_factory=dict)
    order: tuple = tuple(SECTIONS)


def printed(item, value, style):
    if item.draw:
        return Decimal(f"{value:.10g}")
    exact = Decimal(f"{value:.12g}")
    decimals = 0 if item.unit == "hab" else max(style.digits - 1 - exact.adjusted(), 0)
    return exact.quantize(Decimal(10) ** -decimals, ROUND_DOWN if style.truncates else ROUND_HALF_UP)


def worked_out(random, style, slips):
    """Every value. `slips` multiplies some results, and the author carries on from them."""
    values, carried = {}, {}
    for key, item in ITEMS.items():
        values[key] = item.draw(random) if item.draw else item.work(carried) * slips.get(key, 1)
        carried[key] = float(printed(item, values[key], style)) if style.carries_printed else values[key]
    return values


def rows(values, style):
    """Headings as (title,), and figures as (label, symbol and working, number, unit)."""
    numbers = {key: f"{printed(ITEMS[key], value, style):f}".replace(".", ",") for key, value in values.items()}
    symbols = {key: style.symbols.get(key, key) for key in ITEMS}
    for number, title in enumerate(style.order, 1):
        yield (f"{number}. {title}",)
        for item in SECTIONS[title]:
            steps = [symbols[item.key]]
            steps += [item.formula.format_map(symbols)] if item.work and style.formulas else []
            steps += [item.formula.format_map(numbers)] if item.work and style.substitutions else []
            unit, factor = OTHER_UNITS.get(item.unit, (item.unit, 1)) if style.converted else (item.unit, 1)
            shown = f"{printed(item, values[item.key] * factor, style):f}".replace(".", ",")
            yield item.other_label if style.reworded else item.label, " = ".join(steps), shown, unit


def as_text(rows):
    return "\n".join(f"\n{row[0]}" if len(row) == 1 else "{}: {} = {} {}".format(*row).rstrip() for row in rows)


def as_markdown(rows):
    """Each section is a table."""
    header = "\n\n| Grandeza | Símbolo | Valor | Unidade |\n|---|---|--:|---|"
    return "\n".join(f"\n## {row[0]}{header}" if len(row) == 1 else f"| {' | '.join(row)} |" for row in rows)


def as_csv(rows):
    """As a Brazilian Excel saves it."""
    csv.writer(text := io.StringIO(), delimiter=";").writerows((*row, "", "", "")[:4] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def as_pdf(rows):
    """In columns, with a page for each section."""
    canvas, top = Canvas(data := io.BytesIO()), 780
    height = top
    for row in rows:
        if len(row) == 1 and height < top:
            canvas.showPage()
            height = top
        canvas.setFont("Helvetica-Bold" if len(row) == 1 else "Helvetica", 10)
        for left, text in zip((60, 320, 400, 480), row, strict=False):
            canvas.drawString(left, height, text)
        height -= 18
    canvas.save()
    return data.getvalue()


def as_workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row if len(row) == 1 else (*row[:2], float(row[2].replace(",", ".")), row[3]))
        if len(row) > 1:
            book.active.cell(book.active.max_row, 3).number_format = re.sub(
                r"^\d+", "0", re.sub(r"\d", "0", row[2])
            ).replace(",", ".")
    book.save(data := io.BytesIO())
    return data.getvalue()


def as_word(rows):
    document = docx.Document()
    for row in rows:
        if len(row) == 1:
            document.add_heading(row[0])
        else:
            document.add_paragraph(as_text([row]))
    document.save(data := io.BytesIO())
    return data.getvalue()


def verdicts(result):
    """The verdicts on each result, and any alarm on anything else. A note, such as a low velocity, is left aside."""
    keys = {label: key for key in RESULTS for label in (ITEMS[key].label, ITEMS[key].other_label)}
    labels = {figure.id: figure.label for figure in result.figures}
    found = {}
    for check in result.checks:
        key = keys.get(labels.get(check.figure))
        if check.is_alarm or (key and check.severity != "note"):
            found.setdefault(key or check.at.text, set()).add(str(check.verdict))
    return found
