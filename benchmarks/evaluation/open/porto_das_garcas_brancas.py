"""A consultant's PDF: years 0, 10 and 20 in columns, in m³/h, m/km, kPa and kW, after a data sheet."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("pdf",)
STYLE = Style(font="Arial", size=9.5, header="RT-0417-HID-003 | Ampliação do SAA de Porto das Garças Brancas/PR")


def write(m: Memorial) -> None:
    copied = m.fault("the peak-day flow of year 10 uses 1,5 for K1")
    slip = m.fault("the year-20 total head is added up 9 m short")
    sheet = m.fault("the data sheet gives 3.480 m for the 3.840 m main")
    rating = m.fault("the pipe's rated pressure is below the highest pressure", valued=False)
    label = m.fault("the surge in metres is labelled kPa", valued=False)

    years = (0, 10, 20)
    people = [m.given(8200)] + [m.figure(f"population, year {y}", round(8200 * 1.014**y), 0) for y in years[1:]]
    rows: list[list] = [[] for _ in range(9)]
    for year, count in zip(years, people, strict=True):
        mean = m.figure(f"mean flow, year {year}", count * 0.16 / 24)
        k1 = copied(1.2, 1.5) if year == 10 else 1.2
        day = m.figure(f"peak-day flow, year {year}", mean * k1, fault=copied if year == 10 else None)
        pumped = m.figure(f"pumped flow, year {year}", day * 24 / 21)
        store = m.figure(f"storage, year {year}", day * 8, 0)
        speed = m.figure(f"velocity, year {year}", pumped / 3600 / (pi * 0.2**2 / 4))
        slope = m.figure(f"unit loss, year {year}", 10643 * (pumped / 3600 / 130) ** 1.852 / 0.2**4.87)
        loss = m.figure(f"head loss, year {year}", slope * 3.84 * 1.05)
        wrong = slip(0, -9) if year == 20 else 0
        head = m.figure(f"total head, year {year}", 590.4 - 521.5 + loss + wrong, fault=slip if year == 20 else None)
        power = m.figure(f"power, year {year}", 9.81 * pumped / 3600 * head / 0.74, 1)
        for row, figure in zip(rows, (mean, day, pumped, store, speed, slope, loss, head, power), strict=True):
            row.append(figure)
    lift = m.figure("lift", 590.4 - 521.5)
    period = m.figure("pipe period", 2 * 3840 / 1100)
    surge = m.figure("surge", 1100 * speed / 9.81, 1)
    top = m.figure("highest pressure", (head + surge) * 9.81, 0)
    need = m.figure("power with margin", power * 1.1, 1)
    rated = rating("PN 25 (2.500 kPa)", "PN 16 (1.600 kPa)")

    m.heading("1. SÍNTESE DO EMPREENDIMENTO")
    m.table(
        ["Unidade", "Características"],
        ["Manancial", "Rio das Garças Brancas, captação existente"],
        ["População de final de plano", f"{people[2]} hab"],
        ["Elevatória EET-02", f"1 + 1 conjuntos de 37 kW, {pumped} m³/h"],
        ["Linha de recalque", f"FD DN 200, extensão de {m.given(sheet(3840, 3480), fault=sheet):=} m"],
        ["Reservação", f"RAP-01 (existente) de 300 m³ e RAP-02 (a construir) de {copied.spoils('400')} m³"],
        widths=(5.5, 11.5),
    )
    m.heading("2. PREMISSAS")
    m.text(
        "A população de 2026 cresce geometricamente a 1,4% ao ano. O consumo efetivo, somado às perdas, é de "
        "160 L/(hab·d), com K1 = 1,20. Por força da tarifa horossazonal a elevatória opera 21 h/d.",
        "A reservação corresponde a um terço do volume do dia de maior demanda.",
    )
    m.heading("3. PROJEÇÃO DAS DEMANDAS")
    columns = ["Grandeza", "Unid.", "2026 (ano 0)", "2036 (ano 10)", "2046 (ano 20)"]
    widths = (6.4, 1.8, 2.9, 2.9, 2.9)
    m.text("Tabela 1 – Demandas ao longo do horizonte")
    m.table(
        columns,
        ["População atendida", "hab", *people],
        ["Q média", "m³/h", *rows[0]],
        ["Q máx. dia", "m³/h", *rows[1]],
        ["Q de bombeamento", "m³/h", *rows[2]],
        ["Reservação requerida", "m³", *rows[3]],
        widths=widths,
    )
    m.page()
    m.heading("4. SISTEMA DE RECALQUE")
    m.text(
        f"A linha tem {sheet.at('3.840')} m em ferro dúctil, com diâmetro hidráulico de 200 mm e C = 130 "
        "(Hazen-Williams). As singularidades acrescem 5% à perda contínua. O rendimento da bomba é de 74%.",
        f"Entre o nível mínimo do poço de sucção (El. 521,50) e a entrada do RAP-02 (El. 590,40) há {lift:=} m de "
        "altura estática.",
        "Tabela 2 – Condições de operação",
    )
    m.table(
        columns,
        ["Velocidade de escoamento", "m/s", *rows[4]],
        ["Gradiente hidráulico", "m/km", *rows[5]],
        ["Perda total, com singularidades", "m", *rows[6]],
        ["Altura total de elevação", "m", *rows[7]],
        ["Potência no eixo (BHP)", "kW", *rows[8]],
        widths=widths,
    )
    m.text(f"Com reserva de 10% sobre o ano 20, requerem-se {need:=} kW; o motor selecionado é de 37 kW.")
    m.heading("5. TRANSITÓRIOS (ANÁLISE EXPEDITA, ANO 20)")
    m.text(
        f"Para celeridade de 1.100 m/s, o período da tubulação é 2L/a = {period:=} s, superior ao tempo de parada.",
        f"Sobrepressão de Joukowsky: ΔH = a·v/g = {label.at(surge)} {label('m', 'kPa')}.",
        f"Somada à altura total de elevação, conduz à pressão máxima de {rating.at(top)} kPa na saída da elevatória.",
        f"Tubos, flanges e válvulas serão {rating.at(rated)}. Um tanque alimentador combaterá a depressão.",
    )
