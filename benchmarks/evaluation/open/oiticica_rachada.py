"""Two wells in Ceará, a chapter each in label/value/unit lists, with the data sheet in front. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(font="Arial", size=10, header="Carnaúba Projetos Hídricos | SAA de Oiticica Rachada", carry_printed=True)

# name, families, tested yield, ground, dynamic level, pump depth, inlet, length, DN, bore, wall, efficiency, tank
SYSTEMS = (
    ("Oiticica de Cima", 142, 8.5, 212.4, 31, 42, 228.1, 1164, 50, 54.6, 2.7, 55, 35),
    ("Barro Vermelho", 265, 15.2, 187.65, 38, 48, 206.9, 1872, 75, 77.2, 3.9, 62, 65),
)


def write(m: Memorial) -> None:
    g, fig = m.given, m.figure
    slips = (
        {
            "lift": m.fault("the lift of Oiticica de Cima leaves out the depth of the dynamic level"),
            "peak": m.fault("the peak-hour flow of Oiticica de Cima leaves out K1"),
        },
        {
            "people": m.fault("Barro Vermelho is projected over 10 years, not 20"),
            "loss": m.fault("the loss of Barro Vermelho uses the length of the first main"),
        },
    )
    stale = m.fault("the data sheet gives another project's length for the first main")
    rate, years, size = g(2, 1, "growth"), g(20, 0, "horizon"), g(4, 1, "household")
    each, k1, k2 = g(100, 0, "per capita"), g(1.2, 1, "K1"), g(1.5, 1, "K2")
    hours, rough = g(16, 0, "pumping hours"), g(140, 0, "C")
    chapters, cards = [], []
    for i, (name, *data) in enumerate(SYSTEMS):
        slip = slips[i].get
        labels = [
            "families",
            "yield",
            "ground",
            "level",
            "depth",
            "inlet",
            "length",
            "DN",
            "bore",
            "wall",
            "efficiency",
            "tank",
        ]
        places = (0, 1, 2, 2, 2, 2, 2, 0, 1, 1, 0, 0)
        homes, tested, ground, level, depth, inlet, length, dn, bore, wall, eta, tank = (
            g(v, d, f"{w} of {name}") for v, d, w in zip(data, places, labels, strict=True)
        )

        def f(what, value, decimals=2, fault=None, name=name):
            return fig(f"{what} of {name}", value, decimals, fault=fault)

        now = f("present population", homes * size, 0)
        people = f("design population", now * (1 + rate / 100) ** (10 if slip("people") else years), 0, slip("people"))
        mean = f("mean flow", people * each / 86400, 3)
        day = f("peak-day flow", mean * k1, 3)
        hour = f("peak-hour flow", (mean if slip("peak") else day) * k2, 3, slip("peak"))
        flow = f("pumped flow", day * 24 / hours, 3)
        hourly = f("pumped flow in m3/h", flow * 3.6)
        bresse = f("Bresse diameter", 1200 * sqrt(flow / 1000), 1)
        speed = f("velocity", flow / 1000 / (pi * (bore / 1000) ** 2 / 4))
        unit = f("unit loss", 10.643 * (flow / 1000 / rough) ** 1.85 / (bore / 1000) ** 4.87, 5)
        total = f("pipe length with the riser", length + depth)
        loss = f("friction loss", unit * (1206 if slip("loss") else total), 2, slip("loss"))
        local = f("local losses", loss * 0.1)
        lift = f("static lift", inlet - ground + (0 if slip("lift") else level), 2, slip("lift"))
        head = f("total head", lift + loss + local)
        power = f("pump power", flow * head / (0.75 * eta))
        margin = g(50 if power <= 2 else 30 if power <= 5 else 20, 0, f"motor margin of {name}")
        needed = f("power with margin", power * (1 + margin / 100))
        motor = g(next(p for p in (1.5, 2, 3, 4, 5, 6, 7.5, 10) if p >= needed), 1, f"motor of {name}")
        wave = f("celerity", 9900 / sqrt(48.3 + 18 * bore / wall))
        surge = f("surge", wave * speed / 9.81)
        top = f("greatest pressure", inlet - ground + surge)
        store = f("storage needed", day * 86.4 / 3)
        shown = stale.at(length) if i == 0 else length
        chapters.append(
            {
                "População e vazões": [
                    ["Famílias cadastradas", homes, "un"],
                    ["População atual", now, "hab"],
                    ["População de projeto", people, "hab"],
                    ["Vazão média", mean, "L/s"],
                    ["Vazão máxima diária", day, "L/s"],
                    ["Vazão máxima horária", hour, "L/s"],
                    ["Vazão de adução", flow, "L/s"],
                    ["Vazão de adução", hourly, "m³/h"],
                ],
                "Poço e adutora": [
                    ["Vazão de exploração do poço", tested, "m³/h"],
                    ["Cota do terreno no poço (ponto mais baixo da linha)", ground, "m"],
                    ["Nível dinâmico", level, "m"],
                    ["Profundidade da bomba", depth, "m"],
                    ["Cota de chegada no reservatório", inlet, "m"],
                    ["Extensão da adutora", shown, "m"],
                    ["Comprimento com o edutor", total, "m"],
                    ["Diâmetro econômico (Bresse)", bresse, "mm"],
                    ["Diâmetro nominal adotado", dn, "mm"],
                    ["Diâmetro interno", bore, "mm"],
                    ["Velocidade", speed, "m/s"],
                    ["Perda de carga unitária", unit, "m/m"],
                    ["Perda de carga distribuída", loss, "m"],
                    ["Perdas localizadas", local, "m"],
                ],
                "Conjunto submerso": [
                    ["Desnível geométrico", lift, "m"],
                    ["Altura manométrica total", head, "m.c.a."],
                    ["Rendimento", eta, "%"],
                    ["Potência calculada", power, "cv"],
                    ["Folga", margin, "%"],
                    ["Potência com folga", needed, "cv"],
                    ["Motor adotado", motor, "cv"],
                ],
                "Golpe de aríete e reservação": [
                    ["Espessura da parede", wall, "mm"],
                    ["Celeridade", wave, "m/s"],
                    ["Sobrepressão", surge, "m.c.a."],
                    ["Pressão máxima na boca do poço", top, "m.c.a."],
                    ["Volume de reservação necessário", store, "m³"],
                    ["Volume adotado", tank, "m³"],
                ],
            }
        )
        quoted = stale.at(g(stale(length, 1490), 2, "length on the data sheet")) if i == 0 else f"{length}"
        cards.append([name, f"{people}", f"{hourly}", quoted, f"{dn}", f"{head}", f"{motor}", f"{tank}"])

    m.subject("water")
    m.heading("SISTEMA DE ABASTECIMENTO DE ÁGUA DE OITICICA RACHADA - CE")
    m.heading("1. Ficha técnica")
    items = (
        "Localidade",
        "População de projeto (hab)",
        "Vazão da bomba (m³/h)",
        "Extensão da adutora (m)",
        "DN da adutora, PVC PBA classe 12 (mm)",
        "Altura manométrica (m.c.a.)",
        "Motor (cv)",
        "Reservatório elevado (m³)",
    )
    m.table(*zip(items, *cards, strict=True), widths=(8, 4, 4))
    m.heading("2. Parâmetros de projeto")
    m.text("O distrito terá dois sistemas independentes, cada qual com poço, adutora e reservatório elevado.")
    m.table(
        ["Alcance", years, "anos"],
        ["Taxa de crescimento geométrico", rate, "% a.a."],
        ["Ocupação", size, "hab/família"],
        ["Consumo per capita, perdas incluídas", each, "L/hab.dia"],
        ["Coeficiente do dia de maior consumo (K1)", k1, ""],
        ["Coeficiente da hora de maior consumo (K2)", k2, ""],
        ["Funcionamento das bombas", hours, "h/dia"],
        ["Coeficiente de Hazen-Williams", rough, ""],
        head=0,
        borders=False,
        widths=(10, 3, 3),
    )
    m.equation("D = 1,2 sqrt[Q]", "J = 10,643 Q^[1,85] C^[-1,85] D^[-4,87]", "c = frac[9900][sqrt[48,3 + 18 D/e]]")
    m.text(
        "O edutor tem o diâmetro interno e a rugosidade da adutora. As perdas localizadas valem 10% das distribuídas. "
        "A sobrepressão é a de Joukowsky, somada à pressão estática; o tubo classe 12 admite 60 m.c.a. "
        "Reserva-se um terço do consumo do dia de maior demanda."
    )
    for i, chapter in enumerate(chapters):
        m.page()
        m.heading(f"{i + 3}. Sistema {SYSTEMS[i][0]}")
        for j, (title, rows) in enumerate(chapter.items(), 1):
            m.heading(f"{i + 3}.{j} {title}")
            m.table(*rows, head=0, borders=False, widths=(10, 3, 3))
