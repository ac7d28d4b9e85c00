"""A river intake in Tocantins with three localities and three pumped mains, set out in tables. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("several-parts",)
STYLE = Style(
    font="Calibri", size=10.5, header="Capim Dourado Engenharia | SAA Barreira do Landizal (TO)", carry_printed=True
)

PLACES = ("Barreira do Landizal", "Canto do Puçá", "Retiro da Fava")
MAINS = ("AAB", "AAT-1", "AAT-2")


def write(m: Memorial) -> None:
    odd_people = m.fault("the end population of Canto do Puçá does not follow from its growth")
    no_k1 = m.fault("K1 is left out of the peak hour flow of Retiro da Fava")
    flood = m.fault("the static lift of AAB starts from the flood level and not the lowest level")
    other_length = m.fault("the friction loss of AAT-2 uses the length of AAT-1")
    small_motor = m.fault("the motor of AAB is under the power required", valued=False)
    g, f = m.given, m.figure

    rate, years = g(1.5, 1, "growth rate"), g(20, 0, "design period")
    k1, k2, hours = g(1.2, 1, "K1"), g(1.5, 1, "K2"), g(18, 0, "pumping hours")
    start = [g(v, 0, f"present population of {p}") for v, p in zip((1460, 420, 310), PLACES, strict=True)]
    each = [g(v, 0, f"per capita of {p}") for v, p in zip((150, 120, 120), PLACES, strict=True)]
    tanks = [g(v, 0, f"adopted tank of {p}") for v, p in zip((125, 30, 25), PLACES, strict=True)]
    people, mean, day, hour, store = [], [], [], [], []
    for i, p in enumerate(PLACES):
        grown = start[i] * (1 + rate / 100) ** years
        people.append(
            f(
                f"end population of {p}",
                odd_people(grown, 512) if i == 1 else grown,
                0,
                fault=odd_people if i == 1 else None,
            )
        )
        mean.append(f(f"mean flow of {p}", people[i] * each[i] / 86400))
        day.append(f(f"peak day flow of {p}", mean[i] * k1))
        hour.append(
            f(
                f"peak hour flow of {p}",
                k2 * (no_k1(day[i], mean[i]) if i == 2 else day[i]),
                fault=no_k1 if i == 2 else None,
            )
        )
        store.append(f(f"storage needed by {p}", day[i] * 86.4 / 3, 1))
    all_people, all_day = f("total end population", sum(people), 0), f("total peak day flow", sum(day))

    m.subject("water")
    m.heading("MEMORIAL DE CÁLCULO – SISTEMA INTEGRADO DE BARREIRA DO LANDIZAL")
    m.heading("1 CONCEPÇÃO")
    m.text(
        "A água é captada em flutuante no rio Landizal e recalcada pela adutora de água bruta (AAB) até os filtros, junto ao reservatório apoiado que domina a sede do distrito. De um poço de sucção à saída dos filtros partem a AAT-1, para Canto do Puçá, e a AAT-2, para Retiro da Fava. Cada elevatória tem um conjunto em serviço e outro de reserva. O tratamento e as redes constam de volumes próprios."
    )
    m.heading("2 DEMANDAS POR LOCALIDADE")
    m.text(
        f"Adotou-se crescimento geométrico de {rate}% ao ano durante {years} anos, com K1 = {k1} e K2 = {k2}. Cada localidade reserva um terço do consumo do dia de maior demanda."
    )
    m.table(
        ["Discriminação", *PLACES, "Sistema"],
        ["População atual (hab)", *start, "–"],
        ["População de projeto (hab)", *people, all_people],
        ["Per capita, com perdas (L/hab.dia)", *each, "–"],
        ["Vazão média (L/s)", *mean, "–"],
        ["Vazão máxima diária (L/s)", *day, all_day],
        ["Vazão máxima horária (L/s)", *hour, "–"],
        ["Reservação necessária (m³)", *store, "–"],
        ["Reservatório adotado (m³)", *tanks, "–"],
        widths=(6, 2.7, 2.5, 2.5, 2.2),
    )

    wash, river = g(5, 0, "filter wash allowance"), g(310, 0, "river Q90")
    low, high = g(187.40, 2, "lowest river level"), g(192.10, 2, "flood level")
    sump = g(218.20, 2, "lowest level of the treated water sump")

    def row(what, values, decimals=0):
        return [g(v, decimals, f"{what} of {n}") for v, n in zip(values, MAINS, strict=True)]

    length, bore = row("length", (1340, 2150, 3080)), row("bore", (108.4, 53.4, 53.4), 1)
    wall, top = row("wall", (4.8, 3.3, 3.3), 1), row("delivery level", (223.10, 246.70, 237.50), 2)
    local, eta = row("local losses", (1.60, 0.90, 0.70), 2), row("pump efficiency", (65, 50, 48))
    margin, rating = row("motor margin", (20, 50, 50)), row("pipe rating", (100, 75, 75))
    c, k = g(140, 0, "Hazen-Williams C"), g(18, 0, "Allievi K")
    flow, speed, loss, lift, head, power, need, wave, surge, peak = ([] for _ in range(10))
    for i, n in enumerate(MAINS):
        flow.append(f(f"flow of {n}", (day[i] if i else all_day * (1 + wash / 100)) * 24 / hours))
        q, d = flow[i] / 1000, bore[i] / 1000
        speed.append(f(f"velocity of {n}", 4 * q / (pi * d * d)))
        run = other_length(length[2], length[1]) if i == 2 else length[i]
        loss.append(
            f(f"friction loss of {n}", 10.643 * run * (q / c) ** 1.85 / d**4.87, fault=other_length if i == 2 else None)
        )
        lift.append(f(f"static lift of {n}", top[i] - (sump if i else flood(low, high)), fault=None if i else flood))
        head.append(f(f"total head of {n}", lift[i] + loss[i] + local[i]))
        power.append(f(f"pump power of {n}", flow[i] * head[i] / (0.75 * eta[i])))
        need.append(f(f"power with margin of {n}", power[i] * (1 + margin[i] / 100)))
        wave.append(f(f"celerity of {n}", 9900 / sqrt(48.3 + k * bore[i] / wall[i]), 0))
        surge.append(f(f"surge of {n}", wave[i] * speed[i] / 9.81, 1))
        peak.append(f(f"highest pressure of {n}", lift[i] + surge[i], 1))
    share = f("share of the river's Q90", flow[0] / river * 100, 1)
    motors = [
        g(small_motor(10, 7.5), 1, "motor of AAB", fault=small_motor),
        g(3, 1, "motor of AAT-1"),
        g(1.5, 1, "motor of AAT-2"),
    ]

    m.heading("3 ADUTORAS")
    m.text(
        f"Os três recalques funcionam {hours} horas por dia. A AAB conduz a demanda máxima diária do sistema acrescida de {wash}% para lavagem dos filtros; as demais, a da localidade que atendem. O rio oscila entre as cotas {low} m (estiagem) e {high} m (cheia), e o nível mínimo do poço de sucção de água tratada está na cota {sump} m. Os desníveis são tomados na condição mais desfavorável. As perdas distribuídas seguem Hazen-Williams, com C = {c}."
    )
    m.equation("h_[f] = frac[10,643 · L · Q^[1,85]][C^[1,85] · D^[4,87]]")
    m.table(
        ["Discriminação", *MAINS],
        ["Tubo", "DEFoFo DN 100", "PBA cl. 15 DN 50", "PBA cl. 15 DN 50"],
        ["Extensão (m)", *length],
        ["Diâmetro interno (mm)", *bore],
        ["Cota de chegada (m)", *top],
        ["Vazão de recalque (L/s)", *flow],
        ["Velocidade (m/s)", *speed],
        ["Perda distribuída (m)", *loss],
        ["Perdas localizadas, estimadas (m)", *local],
        ["Desnível geométrico (m)", *lift],
        ["Altura manométrica (mca)", *head],
    )
    m.text(f"A retirada corresponde a {share:=}% da Q90 do rio, que é de {river} L/s.")
    m.heading("4 CONJUNTOS ELEVATÓRIOS")
    m.table(
        ["Discriminação", *MAINS],
        ["Rendimento da bomba (%)", *eta],
        ["Potência no eixo (cv)", *power],
        ["Folga (%)", *margin],
        ["Potência requerida (cv)", small_motor.at(need[0]), *need[1:]],
        ["Motor adotado (cv)", *motors],
    )
    m.heading("5 GOLPE DE ARÍETE")
    m.text(
        f"A celeridade é a de Allievi, com K = {k} para o PVC. Admite-se parada brusca (Joukowsky), somando-se a sobrepressão ao desnível geométrico."
    )
    m.table(
        ["Discriminação", *MAINS],
        ["Espessura da parede (mm)", *wall],
        ["Celeridade (m/s)", *wave],
        ["Sobrepressão (mca)", *surge],
        ["Pressão máxima (mca)", *peak],
        ["Pressão admissível (mca)", *rating],
    )
    m.text(
        "As classes escolhidas atendem. Contra a depressão, cada linha recebe ventosas de tríplice função na saída da elevatória e nos pontos altos."
    )
