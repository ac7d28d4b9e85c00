"""A workbook of pasted values: three horizons side by side, then three pumping stations side by side."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
STYLE = Style(size=9, pasted=True, landscape=True, thousands=False)


def write(m: Memorial) -> None:
    losses = m.fault("the last horizon multiplies by 1.25 for losses of 25% of production")
    deficit = m.fault("the storage deficit of the middle horizon subtracts 60 m³ for the existing 100 m³")
    copied = m.fault("the second station's unit loss is the first station's")
    no_minor = m.fault("the third station's head leaves out its friction loss")
    small = m.fault("the first station's motor is under the power needed", valued=False)
    rows = []

    def given(label, unit, values, decimals=0):
        rows.append([label, unit, *(figures := [m.given(value, decimals) for value in values])])
        return figures

    def calc(label, unit, rule, *inputs, decimals=2, slip=(None, None, None)):
        column, fault, wrong = slip
        figures = []
        for at, values in enumerate(zip(*inputs, strict=True)):
            here = fault if at == column else None
            value = wrong if here else rule(*values)
            figures.append(m.figure(f"{label}, column {at + 1}", value, decimals, fault=here))
        rows.append([label, unit, *figures])
        return figures

    m.sheet("QUADRO 1", [54, 12, 14, 14, 14])
    m.heading("AMPLIAÇÃO DO S.A.A. DA SEDE DE SERRA DO CATOLÉ")
    m.heading("QUADRO 1 - EVOLUÇÃO DAS DEMANDAS")
    m.text("Projeção geométrica a 1,30% a.a. a partir de 4180 hab. em 2027. K1 = 1,20; K2 = 1,50.")
    people = calc("POP. ATENDIDA", "hab", lambda t: round(4180 * 1.013**t), [0, 10, 20], decimals=0)
    use = given("PER CAPITA LÍQUIDO", "l/hab/dia", [120] * 3)
    lost = given("ÍNDICE DE PERDAS (SOBRE O PRODUZIDO)", "%", [30, 27, 25])
    net = calc("CONSUMO MÉDIO", "l/s", lambda p, q: p * q / 86400, people, use)
    mean = calc("DEMANDA MÉDIA C/ PERDAS", "l/s", lambda q, i: q / (1 - i / 100), net, lost, slip=(2, losses, 9.396))
    day = calc("DEMANDA MÁX. DIÁRIA", "l/s", lambda q: q * 1.2, mean)
    calc("DEMANDA MÁX. HORÁRIA", "l/s", lambda q: q * 1.5, day)
    hours = given("FUNCIONAMENTO DA PRODUÇÃO", "h/dia", [20] * 3)
    calc("VAZÃO DE PRODUÇÃO", "m³/h", lambda q, t: q * 86.4 / t, day, hours)
    daily = calc("VOL. MÁX. DIÁRIO", "m³", lambda q: q * 86.4, day, decimals=1)
    need = calc("RESERVAÇÃO NECESSÁRIA (1/3)", "m³", lambda v: v / 3, daily, decimals=1)
    have = given("RESERVAÇÃO EXISTENTE", "m³", [100] * 3)
    calc("DÉFICIT DE RESERVAÇÃO", "m³", lambda a, b: a - b, need, have, decimals=1, slip=(1, deficit, need[1] - 60))
    m.table(["DISCRIMINAÇÃO", "UNID.", "2027", "2037", "2047"], *rows)
    m.text("Será construído um reservatório apoiado de 250 m³, mantendo-se o existente.")
    rows.clear()

    m.sheet("QUADRO 2", [54, 12, 14, 14, 14])
    m.heading("QUADRO 2 - ELEVATÓRIAS E LINHAS DE RECALQUE (FIM DE PLANO)")
    m.text("A EEAT-1 recalca toda a produção ao reservatório central; a EEAT-2 e a EEAT-3 atendem às zonas altas.")
    hourly = given("VAZÃO RECALCADA", "m³/h", [52, 18, 8.5], 2)
    flow = calc("VAZÃO RECALCADA", "l/s", lambda q: q / 3.6, hourly)
    length = given("EXTENSÃO DA LINHA", "m", [2340, 1115, 640])
    calc("DIÂM. ECONÔMICO (BRESSE, K = 1,1)", "mm", lambda q: 1100 * sqrt(q / 1000), flow, decimals=0)
    rows.append(["TUBO", "-", "DEFoFo DN 150", "DEFoFo DN 100", "PBA-20 DN 75"])
    bore = given("DIÂM. INTERNO", "mm", [156.4, 108.4, 72.8], 1)
    c = given("COEF. HAZEN-WILLIAMS", "-", [140] * 3)
    speed = calc("VELOC.", "m/s", lambda q, d: 4000 * q / (pi * d**2), flow, bore)
    stale = (1, copied, _slope(flow[0], c[0], bore[0]))
    slope = calc("PERDA UNITÁRIA", "m/km", _slope, flow, c, bore, decimals=3, slip=stale)
    friction = calc("PERDA DISTRIBUÍDA", "m", lambda j, metres: j * metres / 1000, slope, length)
    k = given("SOMATÓRIO DE K DAS PEÇAS", "-", [14.2, 12.6, 11.8], 1)
    minor = calc("PERDA LOCALIZADA", "m", lambda n, v: n * v**2 / 19.62, k, speed)
    low = given("N.A. MÍN. NA SUCÇÃO", "m", [588.2, 631.5, 631.5], 2)
    high = given("COTA DE CHEGADA", "m", [635.4, 668.9, 659.3], 2)
    lift = calc("ALT. GEOMÉTRICA", "m", lambda a, b: b - a, low, high)
    short = (2, no_minor, lift[2] + minor[2])
    head = calc("ALT. MANOMÉTRICA TOTAL", "m.c.a.", lambda *parts: sum(parts), lift, friction, minor, slip=short)
    eta = given("REND. DA BOMBA", "%", [70, 62, 52])
    power = calc("POT. NO EIXO", "cv", lambda q, h, n: q * h / (0.75 * n), flow, head, eta)
    calc("POT. NO EIXO", "kW", lambda p: p * 0.7355, power)
    spare = given("ACRÉSCIMO RECOMENDADO", "%", [15, 30, 30])
    calc("POT. REQUERIDA", "cv", lambda p, s: p * (1 + s / 100), power, spare)
    rows[-1][2] = small.at(rows[-1][2])
    rows.append(["MOTOR ADOTADO", "cv", m.given(small(20, 15), 1, fault=small), m.given(7.5, 1), m.given(3, 1)])
    rows.append(["Nº DE CONJUNTOS", "-", "1 + 1 res.", "1 + 1 res.", "1 + 1 res."])
    m.table(["DISCRIMINAÇÃO", "UNID.", "EEAT-1", "EEAT-2", "EEAT-3"], *rows)


def _slope(flow: float, c: float, bore: float) -> float:
    """Hazen-Williams loss in m/km, from L/s and mm."""
    return 10643 * (flow / 1000 / c) ** 1.852 / (bore / 1000) ** 4.87
