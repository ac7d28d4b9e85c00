"""A staged design in a live workbook: years 0, 10 and 20 in columns, in m³/h, m/km, kPa and kW."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
STYLE = Style(font="Verdana", size=9, landscape=True)
YEARS = (0, 10, 20)


def write(m: Memorial) -> None:
    losses = m.fault("year 10 adds the losses to the consumption instead of dividing by one less the loss index")
    pasted = m.fault("the unit loss of year 20 is a typed value left from another project")
    kpa = m.fault("the discharge pressure of year 0 is the head in metres under the unit kPa")
    cv = m.fault("the shaft power of year 20 is computed in cv and labelled kW")
    tank = m.fault("the storage of year 20 is a quarter of the daily volume, not the stated third")
    rows: list[list] = []

    def put(label, symbol, unit, value, decimals=0):
        rows.append([label, symbol, unit, figure := m.given(value, decimals)])
        return figure

    def row(label, unit, decimals, cell, fault=None, year=None):
        """`cell` gives the value and the formula of a column, and is told whether the fault is in it."""
        figures = []
        for n, y in enumerate(YEARS):
            here = fault if y == year else None
            value, formula = cell(n, bool(here))
            figures.append(m.figure(f"{label}, year {y}", value, decimals, formula, fault=here))
        rows.append([label, unit, *figures])
        return figures

    def staged(title):
        m.heading(title)
        m.table(["Grandeza", "Un.", "Ano 0 (2025)", "Ano 10 (2035)", "Ano 20 (2045)"], *rows)
        rows.clear()

    m.sheet("Premissas", (52, 10, 14, 14))
    m.heading("SAA Coxilha do Tarumã/RS - EBAT e reservação - Dimensionamento por etapas")
    p0 = put("População no ano 0", "P0", "hab", 6480)
    g = put("Crescimento geométrico anual", "g", "%", 1.1, 2)
    q = put("Consumo efetivo per capita, sem perdas", "qe", "L/(hab·d)", 145)
    k1 = put("Fator de pico diário", "K1", "-", 1.2, 2)
    k2 = put("Fator de pico horário", "K2", "-", 1.5, 2)
    t = put("Jornada de bombeamento (fora da ponta)", "tb", "h/d", 21)
    length = put("Comprimento da linha de recalque", "L", "km", 2.35, 3)
    d = put("Diâmetro interno (FoFo K7 DN 200)", "DI", "mm", 204)
    c = put("Coeficiente de Hazen-Williams", "C", "-", 130)
    hg = put("Desnível geométrico (bomba no nível da sucção)", "Δz", "m", 47.3, 2)
    hs = put("Perdas singulares (verba)", "Δhs", "m", 1.5, 2)
    eta = put("Rendimento da bomba", "ηb", "%", 72)
    gamma = put("Peso específico da água", "γ", "kN/m³", 9.81, 2)
    m.table(["Premissa", "Símb.", "Un.", "Valor"], *rows)
    rows.clear()
    m.text("Demanda = consumo / (1 - IP). Reservação: 1/3 do volume do dia de maior consumo.")

    m.sheet("Etapas", (52, 10, 16, 16, 16))
    pop = row(
        "População atendida",
        "hab",
        0,
        lambda n, _: (round(p0 * (1 + g / 100) ** YEARS[n]), f"=ROUND({p0}*(1+{g}/100)^{YEARS[n]},0)"),
    )
    ip = [m.given(value) for value in (35, 30, 25)]
    rows.append(["Índice de perdas (IP)", "%", *ip])

    def demand(n, bad):
        if bad:
            return pop[n] * q / 24000 * (1 + ip[n] / 100), f"={pop[n]}*{q}/24000*(1+{ip[n]}/100)"
        return pop[n] * q / 24000 / (1 - ip[n] / 100), f"={pop[n]}*{q}/24000/(1-{ip[n]}/100)"

    mean = row("Demanda média, com perdas", "m³/h", 2, demand, losses, 10)
    day = row("Demanda máx. diária", "m³/h", 2, lambda n, _: (mean[n] * k1, f"={mean[n]}*{k1}"))
    row("Demanda máx. horária", "m³/h", 2, lambda n, _: (day[n] * k2, f"={day[n]}*{k2}"))
    staged("A. Demandas")
    qb = row("Vazão de bombeamento", "m³/h", 2, lambda n, _: (day[n] * 24 / t, f"={day[n]}*24/{t}"))
    section = pi * (d / 1000) ** 2 / 4
    row("Velocidade na linha", "m/s", 2, lambda n, _: (qb[n] / 3600 / section, f"={qb[n]}/900/PI()/({d}/1000)^2"))

    def gradient(n, bad):
        value = 10643 * (qb[n] / 3600 / c) ** 1.852 / (d / 1000) ** 4.87
        return (4.86, "") if bad else (value, f"=10643*({qb[n]}/3600/{c})^1.852/({d}/1000)^4.87")

    j = row("Gradiente hidráulico", "m/km", 2, gradient, pasted, 20)
    h = row(
        "Altura total de elevação (Δz + j·L + Δhs)",
        "m",
        2,
        lambda n, _: (hg + j[n] * length + hs, f"={hg}+{j[n]}*{length}+{hs}"),
    )

    def pressure(n, bad):
        return (h[n], f"={h[n]}") if bad else (h[n] * gamma, f"={h[n]}*{gamma}")

    def power(n, bad):
        if bad:
            return qb[n] * h[n] / (2.7 * eta), f"={qb[n]}*{h[n]}/(270*{eta}/100)"
        return gamma * qb[n] * h[n] / (36 * eta), f"={gamma}*{qb[n]}/3600*{h[n]}/({eta}/100)"

    row("Pressão na saída da bomba", "kPa", 1, pressure, kpa, 0)
    row("Potência no eixo", "kW", 2, power, cv, 20)
    rows.append(["Motor instalado (1+1, com inversor)", "kW", m.given(22), m.given(22), cv.spoils(m.given(22))])
    staged("B. Estação de bombeamento de água tratada")

    def storage(n, bad):
        return day[n] * 24 / (4 if bad else 3), f"={day[n]}*24/{4 if bad else 3}"

    row("Reservação requerida", "m³", 1, storage, tank, 20)
    rows.append(["Reservação instalada", "m³", *(m.given(650) for _ in YEARS)])
    staged("C. Reservação")
