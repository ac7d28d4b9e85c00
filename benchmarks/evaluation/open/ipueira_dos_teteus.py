"""Three localities of Ceará on one dam, in label, value and unit tables with a closing data sheet. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("data-sheet", "several-parts")
STYLE = Style(font="Verdana", size=9, header="SAA Ipueira dos Tetéus | Volume I | Dimensionamento", carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    copied = m.fault("Pau Mocó's mean flow uses Vazante Grande's population")
    nominal = m.fault("the surge uses 0.45 m/s from another project, not the main's velocity")
    no_eff = m.fault("the efficiency is left out of the pump's power")
    label = m.fault("the monthly coagulant in kg is labelled per day", valued=False)
    sheet = m.fault("the data sheet gives another total head than the body")

    def block(title: str, *rows: tuple) -> None:
        m.heading(title)
        m.table(*rows, head=0, borders=False, widths=(10, 3, 3))

    m.subject("water")
    m.heading("Complexo Ipueira dos Tetéus, Sertão dos Inhamuns – CE")
    m.text(
        "Captação flutuante em açude, adutora única, filtros de pressão e reservatório elevado comum, do qual as "
        "três localidades são abastecidas por gravidade."
    )
    rate, years, each = g(1, 2, "growth rate"), g(20, 0, "horizon"), g(120, 0, "per capita")
    size, k1, k2 = g(3.6, 2, "people per household"), g(1.2, 1, "K1"), g(1.5, 1, "K2")
    hours, wash = g(16, 0, "pumping hours"), g(5, 0, "wash water share")
    block(
        "A. Parâmetros comuns",
        ("Taxa de ocupação", size, "hab./imóvel"),
        ("Taxa geométrica de crescimento", rate, "% ao ano"),
        ("Horizonte (n)", years, "anos"),
        ("Consumo per capita (q)", each, "L/hab.d"),
        ("Coeficiente de máxima diária (k_[1])", k1, ""),
        ("Coeficiente de máxima horária (k_[2])", k2, ""),
        ("Operação diária (T)", hours, "h"),
        ("Acréscimo para lavagem dos filtros", wash, "%"),
    )
    ends, days = [], []
    for i, (name, count) in enumerate((("Ipueira dos Tetéus", 287), ("Vazante Grande", 132), ("Pau Mocó", 74)), 1):
        homes = g(count, 0, f"households of {name}")
        now = f(f"present population of {name}", homes * size, 0)
        end = f(f"design population of {name}", now * (1 + rate / 100) ** years, 0)
        used = copied(end, ends[1]) if i == 3 else end
        mean = f(f"mean flow of {name}", used * each / 86400, 3, fault=copied if i == 3 else None)
        day = f(f"peak-day flow of {name}", mean * k1, 3)
        block(
            f"B.{i}. {name}",
            ("Imóveis", homes, "un."),
            ("População inicial (P_[0])", now, "hab."),
            ("População final (P_[n])", end, "hab."),
            ("Demanda média (Q_[0])", mean, "L/s"),
            ("Demanda máxima diária (Q_[1])", day, "L/s"),
            ("Demanda máxima horária (Q_[2])", f(f"peak-hour flow of {name}", day * k2, 3), "L/s"),
        )
        ends.append(end)
        days.append(day)
    people, day = f("total design population", sum(ends), 0), f("total peak-day flow", sum(days), 3)
    volume = f("peak-day volume", day * 86.4, 1)
    q = f("pumped flow", day * 24 / hours * (1 + wash / 100))
    qb = f("pumped flow in m³/h", q * 3.6)
    raw = f("raw water per day", qb * hours, 1)
    block(
        "C. Conjunto das localidades",
        ("População final", people, "hab."),
        ("Demanda máxima diária", day, "L/s"),
        ("Volume máximo diário", volume, "m³"),
        ("Vazão de adução, com lavagem (Q_[a])", q, "L/s"),
        ("", qb, "m³/h"),
        ("Volume bruto captado", raw, "m³/d"),
    )
    length, bore, wall = g(3420, 0, "main length"), g(108.4, 1, "bore"), g(4.8, 1, "wall")
    c, equivalent = g(140, 0, "C"), g(68, 0, "equivalent length")
    z0, z1, filt = g(352.4, 2, "lowest dam level"), g(389.7, 2, "inlet level"), g(5, 2, "filter loss")
    v = f("velocity", 4000 * q / (pi * bore**2))
    j = f("unit loss", 10.643 * (q / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 6)
    virtual = f("virtual length", length + equivalent, 0)
    loss = f("total loss", j * virtual)
    lift = f("static lift", z1 - z0)
    head = f("total head", lift + loss + filt)
    block(
        "D. Adutora – PVC DEFoFo 1 MPa, DN 100",
        ("Diâmetro de Bresse (K = 1,2)", f("economic diameter", 1200 * sqrt(q / 1000), 1), "mm"),
        ("Diâmetro interno", bore, "mm"),
        ("Espessura da parede", wall, "mm"),
        ("Velocidade", v, "m/s"),
        ("Coeficiente de Hazen-Williams", c, ""),
        ("Gradiente hidráulico (J)", j, "m/m"),
        ("Extensão", length, "m"),
        ("Comprimento equivalente das peças", equivalent, "m"),
        ("Comprimento virtual", virtual, "m"),
        ("Perda de carga na linha", loss, "m"),
        ("Nível mínimo do açude", z0, "m"),
        ("Cota de chegada ao reservatório", z1, "m"),
        ("Desnível geométrico (H_[g])", lift, "m"),
        ("Perda de carga nos filtros", filt, "m"),
        ("Altura manométrica (AMT)", sheet.at(head), "m"),
    )
    m.equation("J = 10,643 · Q^[1,85] · C^[−1,85] · D^[−4,87]")
    k = g(18, 0, "pipe material coefficient")
    wave = f("celerity", 9900 / sqrt(48.3 + k * bore / wall))
    surge = f("surge", wave * nominal(v, 0.45) / 9.81, fault=nominal)
    top = f("maximum pressure", lift + surge)
    block(
        "E. Transiente (manobra rápida)",
        ("Coeficiente do material (Allievi)", k, ""),
        ("Celeridade", wave, "m/s"),
        ("Sobrepressão", surge, "mca"),
        ("Pressão máxima (desnível mais sobrepressão)", top, "mca"),
        ("Pressão máxima, em MPa", f("maximum pressure in MPa", top * 0.00981), "MPa"),
        ("Pressão de serviço do tubo", g(1, 2, "class pressure"), "MPa"),
    )
    eff, margin, motor = g(66, 0, "efficiency"), g(20, 0, "motor margin"), g(10, 0, "motor")
    power = f("power", q * head / 75 / no_eff(eff / 100, 1), fault=no_eff)
    block(
        "F. Bombas do flutuante (uma ativa, uma de reserva)",
        ("Rendimento", eff, "%"),
        ("Potência absorvida", power, "cv"),
        ("Reserva de potência", margin, "%"),
        ("Potência requerida", f("power with margin", power * (1 + margin / 100)), "cv"),
        ("Motor adotado", no_eff.spoils(motor), "cv"),
    )
    count, across, most = g(2, 0, "filters"), g(1.5, 2, "filter diameter"), g(8, 1, "highest filtration rate")
    area = f("area of one filter", pi * across**2 / 4, 3)
    alum, dose, strength = g(15, 0, "coagulant dose"), g(2.5, 1, "chlorine dose"), g(65, 0, "product strength")
    kg = f("coagulant per day", raw * alum / 1000)
    block(
        "G. Filtração e dosagem",
        ("Taxa máxima de filtração", most, "m³/m².h"),
        ("Área total necessária", f("filter area needed", qb / most), "m²"),
        ("Filtros em paralelo", count, "un."),
        ("Diâmetro de cada filtro", across, "m"),
        ("Área de cada filtro", area, "m²"),
        ("Taxa efetiva", f("filtration rate", qb / (count * area)), "m³/m².h"),
        ("Dose de sulfato de alumínio, sobre o volume bruto", alum, "mg/L"),
        ("Consumo de sulfato", kg, "kg/d"),
        ("Consumo de sulfato em 30 dias", f("coagulant per month", kg * 30, 1, fault=label), label("kg", "kg/d")),
        ("Dose de cloro, sobre o volume bruto", dose, "mg/L"),
        ("Cloro ativo no hipoclorito de cálcio", strength, "%"),
        ("Consumo de hipoclorito", f("hypochlorite per day", raw * dose / strength / 10), "kg/d"),
    )
    tank = g(125, 0, "tank volume")
    block(
        "H. Reservatório elevado",
        ("Volume requerido (um terço do máximo diário)", f("storage needed", volume / 3, 1), "m³"),
        ("Volume adotado", tank, "m³"),
        ("Autonomia no dia de maior consumo", f("hours of storage", tank / volume * 24, 1), "h"),
    )
    again = f("total head on the data sheet", sheet(head, 47.85), fault=sheet)
    m.page()
    m.heading("Ficha técnica do sistema")
    m.table(
        ("Característica", "Valor", "Unidade"),
        ("População atendida no horizonte", f"{people}", "hab."),
        ("Captação: vazão", f"{qb}", "m³/h"),
        ("Captação: altura manométrica", again, "m"),
        ("Captação: motor", f"{motor}", "cv"),
        ("Adutora DN 100: extensão", f"{length}", "m"),
        ("Filtros de pressão", f"{count}", "un."),
        ("Reservatório elevado", f"{tank}", "m³"),
        widths=(10, 3, 3),
    )
