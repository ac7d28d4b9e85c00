"""Sound tables as different offices lay them out, worked with plain arithmetic, and the forms that they come in."""

import math
from dataclasses import dataclass, field

from auditor.model.document import Cell, Document, Row
from auditor.model.options import Options
from auditor.model.place import Place
from auditor.readers import read

BORES = {50: 54.6, 75: 77.2, 100: 100.0}


@dataclass
class Sheet:
    """`columns` holds a header, a key of the records and the decimals shown. A header's tiers are split by "|"."""

    columns: list
    records: list
    computed: tuple
    totals: dict = field(default_factory=dict)
    above: tuple = ()
    truncated: bool = False

    def cells(self, record):
        return [shown(record.get(key, ""), decimals, self.truncated) for _, key, decimals in self.columns]

    def body(self):
        return [self.cells(record) for record in (*self.records, *([self.totals] if self.totals else []))]

    def tiers(self):
        split = [header.split("|") for header, _, _ in self.columns]
        return [[[*parts, ""][tier] for parts in split] for tier in range(max(map(len, split)))]


def shown(value, decimals, truncated=False):
    if isinstance(value, str):
        return value
    kept = math.trunc(round(value * 10**decimals, 6)) / 10**decimals if truncated else value
    return f"{kept:.{decimals}f}".replace(".", ",")


def grid(rows, above=()):
    """As a Word table gives it. Equal neighbours in the first row are one merged cell."""
    built = [Row((Cell(text, Place(text, paragraph=at + 1)),)) for at, text in enumerate(above)]
    for at, texts in enumerate(rows):
        place = Place("  ".join(filter(None, texts)), paragraph=len(built) + 1)
        cells = []
        for column, text in enumerate(texts):
            if at == 0 and cells and text and text == texts[column - 1] and len(rows[1][column]) and not rows[1][0]:
                cells[-1] = Cell(text, place, cells[-1].column, cells[-1].span + 1)
            elif text:
                cells.append(Cell(text, place, column))
        if cells:
            built.append(Row(tuple(cells), grid=1))
    return Document("word", tuple(built))


def text(content):
    return read(content.encode(), "memorial.txt", Options())


def as_grid(sheet):
    return grid([*sheet.tiers(), *sheet.body()], sheet.above)


def as_tabs(sheet):
    header = [header.replace("|", " ") for header, _, _ in sheet.columns]
    return text("\n".join([*sheet.above, "", *("\t".join(row) for row in (header, *sheet.body()))]))


def as_lines(sheet):
    """As copied out of a PDF: one header a line, and single spaces between the numbers."""
    header = [header.replace("|", " ") for header, _, _ in sheet.columns]
    return text("\n".join([*sheet.above, "", *header, *(" ".join(filter(None, row)) for row in sheet.body())]))


WATER_SUPPLY = "Dimensionamento hidráulico do sistema de abastecimento de água"


def as_unknown(sheet):
    """In a water-supply design, under headers that no vocabulary has."""
    return grid([[f"X{chr(65 + at)}X" for at in range(len(sheet.columns))], *sheet.body()], [WATER_SUPPLY])


def reaches(rng, count, flow_key="fict", bores=True, exponents=(10.643, 1.85, 4.87), per_metre=0.00083, c=140):
    """A branched network by fictitious sectioning, in L/s, m and mm."""
    records = []
    for at in range(count):
        parent = at - 1 if at == 0 or rng.random() < 0.7 else rng.randrange(at)
        ground_up = records[parent]["zj"] if at else 212.4
        records.append(
            {
                "name": f"T{at + 1}",
                "number": at + 1,
                "parent": parent,
                "up": f"N{parent + 1}",
                "down": f"N{at + 1}",
                "pair": f"{parent + 1}-{at + 1}",
                "length": round(rng.uniform(40, 260), 2),
                "zm": ground_up,
                "zj": round(min(max(ground_up + rng.uniform(-4, 2.5), 192), 206), 2),
                "qj": 0.0,
            }
        )
    for record in reversed(records):
        record["qd"] = per_metre * record["length"]
        record["qm"] = record["qj"] + record["qd"]
        record["fict"] = record["qj"] + record["qd"] / 2
        if record["parent"] >= 0:
            records[record["parent"]]["qj"] += record["qm"]
    k, a, b = exponents
    for record in records:
        flow = record[flow_key] / 1000
        record["dn"] = 50 if record["qm"] < 0.9 else 75 if record["qm"] < 2.5 else 100
        record["di"] = BORES[record["dn"]] if bores else record["dn"]
        record["v"] = flow / (math.pi * (record["di"] / 2000) ** 2)
        record["j"] = k * (flow / c) ** a / (record["di"] / 1000) ** b
        record["jkm"], record["hf"] = record["j"] * 1000, record["j"] * record["length"]
        record["hm"] = records[record["parent"]]["hj"] if record["parent"] >= 0 else 226.4
        record["hj"] = record["hm"] - record["hf"]
        record["pm"], record["pj"] = record["hm"] - record["zm"], record["hj"] - record["zj"]
        record["static"] = 229.1 - record["zj"]
    return records


def network_in_two_tiers(rng, count=18):
    records = reaches(rng, count)
    columns = [
        ("Trecho", "name", 0), ("Nó|Mont.", "up", 0), ("Nó|Jus.", "down", 0), ("Extensão (m)", "length", 2),
        ("Vazão (l/s)|Jusante", "qj", 3), ("Vazão (l/s)|Em marcha", "qd", 3), ("Vazão (l/s)|Montante", "qm", 3),
        ("Vazão (l/s)|Fictícia", "fict", 3), ("DN (mm)", "dn", 0), ("Velocidade (m/s)", "v", 3),
        ("Perda de carga|Unitária (m/km)", "jkm", 3), ("Perda de carga|No trecho (m)", "hf", 3),
        ("Cota do terreno|Montante", "zm", 2), ("Cota do terreno|Jusante", "zj", 2),
        ("Cota piezométrica|Montante", "hm", 2), ("Cota piezométrica|Jusante", "hj", 2),
        ("Pressão disponível|Montante", "pm", 2), ("Pressão disponível|Jusante", "pj", 2),
        ("Pressão estática", "static", 2),
    ]  # fmt: skip
    totals = {"name": "TOTAL", "length": sum(record["length"] for record in records)}
    return Sheet(columns, records, ("qd", "qm", "fict", "v", "jkm", "hf", "hj", "pm", "pj", "static"), totals)


def network_in_symbols(rng, count=14):
    records = reaches(rng, count, "qm", bores=False, exponents=(10.65, 1.852, 4.87), c=150)
    columns = [
        ("TRECHO", "pair", 0), ("L (m)", "length", 2), ("Qj (L/s)", "qj", 4), ("q.L (L/s)", "qd", 4),
        ("Qmont (L/s)", "qm", 4), ("Ø", "dn", 0), ("V", "v", 3), ("J", "j", 6), ("hf", "hf", 4),
        ("CP mont.", "hm", 3), ("CP jus.", "hj", 3), ("CT jus.", "zj", 2), ("P. din.", "pj", 2),
        ("P. est.", "static", 2),
    ]  # fmt: skip
    return Sheet(columns, records, ("qd", "qm", "v", "j", "hf", "hj", "pj", "static"))


def network_by_node(rng, count=12):
    records = reaches(rng, count, "qm")
    columns = [
        ("De", "up", 0), ("Para", "down", 0), ("Comprimento (m)", "length", 2), ("Vazão no trecho (l/s)", "qd", 3),
        ("Vazão acumulada (l/s)", "qm", 3), ("Diâm. interno (mm)", "di", 1), ("Veloc. (m/s)", "v", 3),
        ("Perda (m)", "hf", 3), ("Cota do nó (m)", "zj", 2), ("Nível piezométrico (m)", "hj", 2),
        ("Pressão (mca)", "pj", 2),
    ]  # fmt: skip
    return Sheet(columns, records, ("qd", "v", "hf", "pj"))


def years(rng, step=1):
    first, rate, per_capita = rng.randrange(400, 6000), rng.choice((1.5, 2, 2.5)), rng.choice((100, 120, 150))
    records = []
    for at in range(0, 21, step):
        people = first * (1 + rate / 100) ** at
        mean = people * per_capita / 86400
        flows = {"mean": mean, "day": mean * 1.2, "hour": mean * 1.8, "pumped": mean * 1.2 * 24 / 16 * 3.6}
        volumes = {"volume": mean * 1.2 * 86.4, "storage": mean * 1.2 * 86.4 / 3}
        records.append({"year": 2026 + at, "people": people, "q": per_capita, **flows, **volumes})
    columns = [
        ("Ano", "year", 0), ("População (hab)", "people", 0), ("Per capita (l/hab.dia)", "q", 0),
        ("Qméd (l/s)", "mean", 3), ("Qmáx diária (l/s)", "day", 3), ("Qmáx horária (l/s)", "hour", 3),
        ("Vazão de adução (m³/h)", "pumped", 2), ("Consumo diário (m³)", "volume", 2),
        ("Reservação (m³)", "storage", 2),
    ]  # fmt: skip
    return Sheet(columns, records, ("people", "mean", "day", "hour", "pumped", "volume", "storage"))


def every_five_years(rng):
    return years(rng, 5)


def fittings(rng):
    pieces = {"Curva de 90°": 0.4, "Curva 45°": 0.2, "Tê de passagem": 0.6, "Registro de gaveta": 0.2, "Crivo": 0.75}
    pieces |= {"Válvula de retenção": 2.5, "Saída de canalização": 1.0}
    records = [{"name": name, "n": rng.randint(1, 6), "k": k} for name, k in rng.sample(sorted(pieces.items()), 5)]
    for record in records:
        record["all"] = record["n"] * record["k"]
    columns = [("Peça", "name", 0), ("K", "k", 2), ("Qtde.", "n", 0), ("n × K", "all", 2)]
    return Sheet(columns, records, ("all",), {"name": "Total", "all": sum(record["all"] for record in records)})


def profile(rng):
    records, distance, ground = [], 0, 100.0
    for at in range(16):
        length = rng.choice((100, 120, 200)) if at else 0
        distance, ground = distance + length, round(ground + rng.uniform(-1, 3), 2)
        head = 168.5 - 0.00613 * distance
        records.append({"name": f"E{at}", "l": length, "x": distance, "z": ground, "h": head, "p": head - ground})
    columns = [
        ("Estaca", "name", 0), ("Dist. parcial (m)", "l", 2), ("Dist. acumulada (m)", "x", 2),
        ("Cota do terreno (m)", "z", 2), ("Linha piezométrica (m)", "h", 2), ("Pressão (mca)", "p", 2),
    ]  # fmt: skip
    return Sheet(columns, records, ("h", "p"))


def system_curve(rng):
    lift, length = round(rng.uniform(20, 60), 2), rng.uniform(800, 3000)
    records = []
    for at in range(1, 11):
        loss = 10.643 * (at / 1000 / 140) ** 1.85 / 0.1**4.87 * length
        records.append({"q": at, "qh": at * 3.6, "hf": loss, "hg": lift, "h": lift + loss})
    columns = [
        ("Q (L/s)", "q", 1),
        ("Q (m³/h)", "qh", 2),
        ("hf (m)", "hf", 3),
        ("Hg (m)", "hg", 2),
        ("Hman (m)", "h", 2),
    ]
    return Sheet(columns, records, ("qh", "hf", "h"))


def budget(rng):
    records = []
    for at, name in enumerate(("Escavação", "Tubo PVC", "Reaterro", "Bomba", "Cerca", "Pintura", "Placa da obra")):
        count, price = rng.uniform(2, 900), round(rng.uniform(3, 400), 2)
        records.append({"item": f"1.{at + 1}", "name": name, "unit": "m", "n": count, "u": price, "all": count * price})
    columns = [
        ("Item", "item", 0), ("Discriminação", "name", 0), ("Unid.", "unit", 0), ("Quant.", "n", 2),
        ("Preço unit. (R$)", "u", 2), ("Preço total (R$)", "all", 2),
    ]  # fmt: skip
    return Sheet(columns, records, ("all",), {"name": "TOTAL GERAL", "all": sum(record["all"] for record in records)})


def localities(rng):
    records = []
    for name in ("Sede", "Lagoa Seca", "Barro Alto", "Umari", "Cacimbas"):
        homes = rng.randrange(25, 400)
        later = homes * 3.7 * 1.02**20
        records.append({"name": name, "homes": homes, "now": homes * 3.7, "later": later, "q": later * 180 / 86400})
    columns = [
        ("Localidade", "name", 0), ("Nº de famílias", "homes", 0), ("Pop. atual", "now", 0),
        ("Pop. de projeto", "later", 0), ("Demanda (l/s)", "q", 3),
    ]  # fmt: skip
    totals = {key: sum(record[key] for record in records) for key in ("homes", "now", "later", "q")}
    return Sheet(columns, records, ("now", "later", "q"), {"name": "Total", **totals})


OFFICES = (
    network_in_two_tiers, network_in_symbols, network_by_node, years, every_five_years, fittings, profile,
    system_curve, budget, localities,
)  # fmt: skip
FORMS = (as_grid, as_tabs, as_lines, as_unknown)
