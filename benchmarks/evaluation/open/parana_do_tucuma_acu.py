"""A university group in Amazonas: a treatment works, written in Markdown with LaTeX formulas."""

from math import sqrt

from ..kit import Figure, Memorial, Style

FORMATS = ("text",)
STYLE = Style(wrap=200, thousands=False)


def write(m: Memorial) -> None:
    daily = m.figure("daily demand", 5200 * 0.150 * 1.25, 1)
    produced = m.figure("daily production", daily * 1.06, 1)
    hourly = m.figure("flow of the works", produced / 20)
    litres = m.figure("flow of the works in L/s", hourly / 3.6)
    m.heading("# ETA da Vila Paraná do Tucumã-Açu (AM): dimensionamento das unidades")
    m.text(
        "Água captada em balsa, no paraná. Tratamento de ciclo completo, operando **20 h/d**. Os cálculos foram feitos "
        "sem arredondamento intermediário."
    )
    m.heading("## 1. Capacidade")
    m.text(
        "Fim de plano: 5200 hab; 150 L/hab/d; K1 = 1,25; 6% de perdas no processo.",
        "",
        f"- Demanda do dia de maior consumo: **{daily:=} m3/d**",
        f"- Produção, incluídas as perdas no processo: **{produced:=} m3/d**",
        f"- Vazão nominal: **Q = {hourly:=} m3/h** ({litres:=} L/s)",
    )
    _clarification(m, hourly)
    _filters(m, hourly)
    _chemicals(m, produced, hourly)


def _clarification(m: Memorial, flow: Figure) -> None:
    minutes = m.fault("the flocculator is sized for 20 min, and 30 min are declared")
    volume = m.figure("flocculator volume", flow * minutes(30, 20) / 60, fault=minutes)
    plan = m.figure("flocculator area", volume / 2.5)
    gradient = m.figure("velocity gradient", sqrt(9780 * 0.18 / (0.00085 * 1800)), 1)
    need = m.figure("settling area needed", flow * 24 / 25)
    built = m.figure("settling area adopted", 2 * 2.6 * 10)
    rate = m.figure("overflow rate", flow * 24 / built, 1)
    stay = m.figure("time in the settling tanks", built * 3.2 / flow)
    m.heading("## 2. Floculador de chicanas")
    m.text(
        f"Tempo de detenção de {minutes.at('30 min')}, lâmina de 2,50 m e perda de carga total de 0,18 m.",
        "",
        rf"$$V_f = \frac{{Q \cdot t}}{{60}} = {volume:=}\ \text{{m}}^3$$",
        rf"$$A_f = \frac{{{volume}}}{{2,50}} = {plan:=}\ \text{{m}}^2$$",
        rf"$$G = \sqrt{{\frac{{9780 \times 0,18}}{{0,00085 \times 1800}}}} = {gradient:=}\ \text{{s}}^{{-1}}$$",
    )
    m.heading("## 3. Decantadores")
    m.text(
        f"Para a taxa limite de 25 m3/m2.d são precisos {need:=} m2 de superfície.",
        "",
        f"- Adotados 2 tanques de 2,60 m x 10,00 m, somando {built:=} m2, com 3,20 m de profundidade",
        rf"- Taxa efetiva: $TAS = 24 \cdot Q / {built} = {rate:=}$ m3/m2.d",
        f"- Detenção resultante: {stay:=} h",
    )


def _filters(m: Memorial, flow: Figure) -> None:
    unit = m.fault("the wash flow in m³/min is labelled L/s", valued=False)
    small = m.fault("the wash tank of 12 m³ is smaller than one wash", valued=False)
    each = m.figure("area of one filter", 1.4 * 1.4)
    total = m.figure("area of the filters", each * 4)
    rate = m.figure("filtration rate", flow * 24 / total, 1)
    wash = m.figure("wash flow", 0.8 * each, 3, fault=unit)
    spent = m.figure("water for one wash", wash * 10, fault=small)
    m.heading("## 4. Filtros rápidos de dupla camada")
    _table(
        m,
        ["Item", "Valor", "Unidade"],
        ["Número de filtros", "4", "-"],
        ["Lado de cada filtro (quadrado)", "1,40", "m"],
        ["Área unitária", f"{each:=}", "m2"],
        ["Área filtrante total", f"{total:=}", "m2"],
        ["Taxa de filtração", f"{rate:=}", "m3/m2.d"],
        ["Velocidade ascensional de lavagem", "0,80", "m/min"],
        ["Vazão de lavagem de um filtro", f"{wash:=}", unit("m3/min", "L/s")],
        ["Duração da lavagem", "10", "min"],
        ["Volume gasto por lavagem", f"{spent:=}", "m3"],
        ["Reservatório de lavagem adotado", f"{m.given(small(25, 12), fault=small):=}", "m3"],
    )


def _chemicals(m: Memorial, produced: Figure, flow: Figure) -> None:
    row = m.fault("the lime row has the daily use of the alum row")
    comma = m.fault("the dosing flow has its comma one place to the left")
    rows, uses = [], []
    for product, dose in (("Sulfato de alumínio", 28), ("Cal hidratada", 12), ("Hipoclorito de cálcio", 4)):
        copied = row if dose == 12 else None
        uses.append(m.figure(f"{product} a day", produced * (28 if copied else dose) / 1000, fault=copied))
        month = m.figure(f"{product} a month", uses[-1] * 30, 0)
        rows.append([product, str(dose), f"{uses[-1]:=}", f"{month:=}"])
    solution = m.figure("alum solution a day", uses[0] / 0.04, 0)
    dosing = m.figure("dosing flow", solution / 20 / comma(1, 10), fault=comma)
    contact = m.figure("contact tank", flow * 30 / 60, 1)
    m.heading("## 5. Produtos químicos")
    m.text("Dosagens em produto comercial, aplicadas sobre a produção diária.", "")
    _table(m, ["Produto", "Dose (mg/L)", "Consumo (kg/d)", "Estoque de 30 d (kg)"], *rows)
    m.text(
        f"O sulfato é preparado a 4% (0,04 kg/L), o que dá {solution:=} L de solução por dia.",
        "",
        rf"$$q_{{dos}} = \frac{{{solution}}}{{20}} = {dosing:=}\ \text{{L/h}}$$",
    )
    m.heading("## 6. Tanque de contato")
    m.text(f"Para 30 min de contato na vazão nominal bastam {contact:=} m3; será construído um tanque de **30 m3**.")


def _table(m: Memorial, head: list[str], *rows: list[str]) -> None:
    m.text(*("| " + " | ".join(row) + " |" for row in (head, ["---"] * len(head), *rows)), "")
