"""A Ceará compact plant: each step lists its inputs first, then the formula, the numbers and the result."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("plant", "abbreviations")
STYLE = Style(carry_printed=True, wrap=120)


def write(m: Memorial) -> None:
    g, r = m.given, m.figure

    def step(title: str, inputs: list[list[str]], *lines: str) -> None:
        m.text(title.upper())
        if inputs:
            m.table(*inputs, head=0, borders=False)
        m.equation(*lines, "")

    extra = m.fault("the 3% for washing is computed as (1 + 0,3)")
    stale = m.fault("the peak day substitutes the last project's population beside a right result", valued=False)
    small = m.fault("the adopted filter is under the diameter needed", valued=False)
    minutes = m.fault("the wash lasts 8 min in the legend and 15 min is substituted")
    unit = m.fault("the wash flow in l/s is labelled m³/h", valued=False)
    tenfold = m.fault("the daily mass of coagulant is ten times too large")
    all_day = m.fault("the hypochlorite dosing pump runs 24 h for the plant's 18 h")
    misprint = m.fault("the storage formula divides by 5 beside a result for one third", valued=False)
    m.subject("water")
    m.heading("SISTEMA DE ABASTECIMENTO DE ÁGUA DE SERROTE DO MANDACARU MANSO (CE)")
    m.text("FUNASA - Planilha de dimensionamento da estação de tratamento e da reservação")
    m.heading("PLANILHA 01 - VAZÕES DO SISTEMA")
    homes, size, q, k1, hours = g(295), g(3.8, 2), g(110), g(1.2, 1), g(18)
    now = r("present population", homes * size, 0)
    pop = r("design population", now * 1.018**20, 0)
    step(
        "População",
        [
            ["Imóveis ( N )", f"{homes}", "und"],
            ["Ocupação ( o )", f"{size}", "hab/imóvel"],
            ["Crescimento ( Tc )", "1,80", "% a.a."],
            ["Período ( a )", "20", "anos"],
        ],
        f"P' = N × o => P' = {now:=} hab",
        f"P = P' × (1 + Tc)^a => P = {now} × 1,018^20 => P = {pop:=} hab",
    )
    mean, day = r("mean flow", pop * q / 86400, 3), r("peak day flow", pop * q * k1 / 86400, 3)
    step(
        "Consumos",
        [
            ["População ( P )", stale.at(pop), "hab"],
            ["Per capita ( q )", f"{q}", "L/hab.dia"],
            ["Coef. do dia de maior consumo ( k1 )", f"{k1}"],
        ],
        "Qméd = P × q / 86.400",
        f"Qméd = {mean:=} L/s => {r('mean flow in m3/h', mean * 3.6):=} m³/h",
        "Qdia = k1 × P × q / 86.400",
        f"Qdia = {k1} × {stale.at(g(stale(pop, 934)))} × {q} / 86.400",
        f"Qdia = {stale.at(day)} L/s => {r('peak day in m3/h', day * 3.6):=} m³/h",
    )
    flow = r("plant flow", day * 24 / hours * extra(1.03, 1.3), 3, fault=extra)
    hourly = r("plant flow in m3/h", flow * 3.6)
    step(
        "Vazão de água bruta",
        [["Operação da ETA ( t )", f"{hours}", "h/dia"], ["Água de lavagem ( Lf )", "3,00", "%"]],
        "Qeta = Qdia × 24 / t × (1 + Lf)",
        f"Qeta = {day} × 24 / {hours} × (1 + {extra.at(extra('0,03', '0,3'))})",
        f"Qeta = {flow:=} L/s => {hourly:=} m³/h",
    )
    m.heading("PLANILHA 02 - FILTRO DE FLUXO ASCENDENTE")
    daily = r("treated volume", hourly * hours)
    limit = g(150)
    chosen = g(small(extra(1.8, 2.0), 1.0), 2)
    step(
        "Produção diária",
        [
            ["Vazão ( Qeta )", f"{hourly}", "m³/h"],
            ["Operação ( t )", f"{hours}", "h/dia"],
            ["Taxa máxima de filtração ( Tf )", f"{limit}", "m³/m².dia"],
            ["Número de filtros", "1"],
        ],
        f"Vt = Qeta × t => Vt = {daily:=} m³/dia",
    )
    full = r("filter area at the running flow", hourly * 24 / limit)
    least = r("filter diameter at the running flow", (4 * full / 3.1416) ** 0.5)
    area = r("filter area adopted", 3.1416 * chosen**2 / 4)
    step(
        "Diâmetro do filtro",
        [],
        f"Área pela vazão instantânea: An = Qeta × 24 / Tf => An = {full:=} m²",
        f"Diâmetro mínimo: Dn = √(4 × An / π) => Dn = {least:=} m",
        f"Diâmetro adotado: Df = {small.at(chosen)} m",
        f"Af = π × Df² / 4 => Af = {area:=} m²",
    )
    speed = g(0.9, 2)
    wash = r("wash flow", area * speed * 60)
    litres = r("wash flow in L/s", wash / 3.6)
    taken = g(minutes(8, 15))
    spent = r("wash volume", area * speed * taken, fault=minutes)
    step(
        "Lavagem",
        [
            ["Área ( Af )", f"{area}", "m²"],
            ["Velocidade ascensional ( Va )", f"{speed}", "m/min"],
            ["Duração ( tl )", minutes.at(g(8)), "min"],
        ],
        f"Ql = Af × Va × 60 => Ql = {wash:=} m³/h",
        f"Ql = {unit.at(litres)} {unit.at(unit('L/s', 'm³/h'))}",
        "Vl = Af × Va × tl",
        f"Vl = {area} × {speed} × {minutes.at(taken)}",
        f"Vl = {spent:=} m³",
    )
    m.heading("PLANILHA 03 - PRODUTOS QUÍMICOS")
    dose = g(25)
    mass = r("coagulant per day", daily * dose / 1000 * tenfold(1, 10), fault=tenfold)
    solution = r("coagulant solution", mass / 0.05, 1)
    step(
        "Sulfato de alumínio",
        [
            ["Volume tratado ( Vt )", f"{daily}", "m³/dia"],
            ["Dosagem ( d )", f"{dose}", "mg/L"],
            ["Concentração da solução ( c )", "5", "%"],
        ],
        "M = Vt × d / 1.000",
        f"M = {daily} × {dose} / 1.000",
        f"M = {mass:=} kg/dia",
        f"M30 = 30 × M => M30 = {r('coagulant per month', mass * 30, 1):=} kg/mês",
        f"Vs = M / c => Vs = {mass} / 0,05 => Vs = {solution:=} L/dia",
        f"qd = Vs / t => qd = {solution} / {hours} => qd = {r('coagulant dosing flow', solution / hours):=} L/h",
    )
    chlorine = r("hypochlorite per day", daily * 3 / 650, 3)
    liquor = r("hypochlorite solution", chlorine / 0.01, 1)
    time = g(all_day(18, 24))
    dosing = r("hypochlorite dosing flow", liquor / time, fault=all_day)
    step(
        "Hipoclorito de cálcio",
        [
            ["Dosagem de cloro ( d )", "3,0", "mg/L"],
            ["Teor de cloro ativo ( p )", "65", "%"],
            ["Concentração da solução ( c )", "1", "%"],
            ["Operação da ETA ( t )", f"{hours}", "h/dia"],
        ],
        f"M = Vt × d / (1.000 × p) => M = {daily} × 3,0 / (1.000 × 0,65) => M = {chlorine:=} kg/dia",
        f"Vs = M / c => Vs = {liquor:=} L/dia",
        "qd = Vs / t",
        f"qd = {liquor} / {all_day.at(time)}",
        f"qd = {dosing:=} L/h",
    )
    m.heading("PLANILHA 04 - RESERVAÇÃO")
    used = r("peak day volume", day * 86.4)
    store = r("storage needed", used / 3)
    step(
        "Um terço do consumo máximo diário",
        [["Vazão ( Qdia )", f"{day}", "L/s"]],
        f"Vmd = Qdia × 86,4 => Vmd = {used:=} m³",
        f"Vres = Vmd / {misprint.at(misprint('3', '5'))}",
        f"Vres = {misprint.at(store)} m³",
        f"Adotado: apoiado de {g(50)} m³ + elevado de {g(25)} m³ = {r('storage adopted', 75, 0):=} m³",
    )
