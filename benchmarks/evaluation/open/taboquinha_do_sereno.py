"""A live workbook from Pernambuco, 2022: four localities, two pumped mains and two horizons. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf", "scan")
TRAITS = ("several-parts", "scenarios")
STYLE = Style(font="Calibri", size=11, header="SIAA Taboquinha do Sereno - Planilhas de dimensionamento - Rev. 02")

PLACES = ("Taboquinha", "Poço da Cabra", "Lajedo Fino", "Umbuzeiro Torto")
MAINS = ("AT-Norte", "AT-Sul")
YEARS = (2032, 2042)


def write(m: Memorial) -> None:
    dragged = m.fault("Lajedo Fino grows at Taboquinha's rate up to 2042")
    wrong_k = m.fault("the peak day flow of Poço da Cabra takes K2 for K1")
    other_length = m.fault("the 2042 friction loss of AT-Sul uses the length of AT-Norte")
    small_motor = m.fault("the motor adopted for AT-Norte in 2042 is under the power required", valued=False)
    typed_over = m.fault("the storage required of R-Norte is a typed number that follows from nothing")

    m.subject("water")
    m.sheet("Premissas", (50, 13, 14, 26))
    m.heading("SISTEMA INTEGRADO DE TABOQUINHA DO SERENO - AGRESTE DE PERNAMBUCO")
    m.text(
        "Projeto básico de abastecimento de água. Emissão: agosto/2022.",
        "A água tratada sai do reservatório de sucção da estação por dois recalques independentes.",
        "AT-Norte alimenta o R-Norte, que atende Taboquinha e Poço da Cabra.",
        "AT-Sul alimenta o R-Sul, que atende Lajedo Fino e Umbuzeiro Torto.",
        "Tubos e reservatórios são para 2042. As bombas serão trocadas em 2032.",
        "",
    )
    m.heading("Quadro 1 - Premissas comuns")
    occupancy = m.given(3.7, 1, "people per household")
    k1, k2 = m.given(1.2, 2, "peak day factor"), m.given(1.5, 2, "peak hour factor")
    hours = m.given(18, 0, "pumping hours")
    spans = {2032: m.given(10, 0, "years to first stage"), 2042: m.given(20, 0, "years to second stage")}
    bresse = m.given(1.1, 2, "Bresse coefficient")
    roughness = m.given(140, 0, "Hazen-Williams coefficient")
    minor = m.given(5, 0, "minor loss allowance")
    slow, fast = m.given(0.5, 2, "least velocity"), m.given(2, 2, "greatest velocity")
    m.table(
        ["Parâmetro", "Valor", "Unid.", "Origem"],
        ["Moradores por domicílio", occupancy, "hab/dom", "cadastro de 2022"],
        ["Alcance da 1ª etapa (2032)", spans[2032], "anos", "termo de referência"],
        ["Alcance da 2ª etapa (2042)", spans[2042], "anos", "termo de referência"],
        ["Reforço diário K1", k1, "-", "usual"],
        ["Reforço horário K2", k2, "-", "usual"],
        ["Jornada das bombas", hours, "h/dia", "fora da ponta"],
        ["Coeficiente de Bresse", bresse, "-", "adotado"],
        ["C de Hazen-Williams", roughness, "-", "PVC"],
        ["Perdas em peças, sobre a perda contínua", minor, "%", "estimado"],
        ["Velocidade mínima no recalque", slow, "m/s", "critério do projeto"],
        ["Velocidade máxima no recalque", fast, "m/s", "critério do projeto"],
    )

    m.sheet("Demandas", (34, 11, 14, 15, 14, 17, 11))
    m.heading("Quadro 2 - População e demanda por localidade")
    homes = [m.given(n, 0, f"households of {p}") for p, n in zip(PLACES, (486, 173, 238, 121), strict=True)]
    rates = [m.given(r, 2, f"growth rate of {p}") for p, r in zip(PLACES, (1.85, 1.1, 0.9, 0.75), strict=True)]
    uses = [m.given(q, 0, f"per capita of {p}") for p, q in zip(PLACES, (130, 110, 120, 110), strict=True)]
    now, mean, day, hour = [], [], [], []
    people = {year: [] for year in YEARS}
    for i, place in enumerate(PLACES):
        now.append(m.figure(f"present population of {place}", homes[i] * occupancy, 0, f"={homes[i]}*{occupancy}"))
        for year in YEARS:
            fault = dragged if (i, year) == (2, 2042) else None
            rate = rates[0] if fault else rates[i]
            people[year].append(
                m.figure(
                    f"population in {year} of {place}",
                    now[i] * (1 + rate / 100) ** spans[year],
                    0,
                    f"={now[i]}*(1+{rate}/100)^{spans[year]}",
                    fault=fault,
                )
            )
        end = people[2042][i]
        mean.append(m.figure(f"mean flow of {place}", end * uses[i] / 86400, 2, f"={end}*{uses[i]}/86400"))
        fault = wrong_k if i == 1 else None
        factor = k2 if fault else k1
        day.append(m.figure(f"peak day flow of {place}", mean[i] * factor, 2, f"={mean[i]}*{factor}", fault=fault))
        hour.append(m.figure(f"peak hour flow of {place}", day[i] * k2, 2, f"={day[i]}*{k2}"))

    def total(what, row, decimals):
        return m.figure(what, sum(row), decimals, "=" + "+".join(f"{x}" for x in row))

    m.table(
        ["Discriminação", "Unid.", *PLACES, "Sistema"],
        ["Domicílios cadastrados", "un", *homes, ""],
        ["Crescimento geométrico", "% a.a.", *rates, ""],
        ["Per capita, com perdas", "L/hab.d", *uses, ""],
        ["População 2022", "hab", *now, ""],
        ["População 2032", "hab", *people[2032], ""],
        ["População 2042", "hab", *people[2042], total("total population in 2042", people[2042], 0)],
        ["Demanda média 2042", "L/s", *mean, ""],
        ["Demanda máx. diária 2042", "L/s", *day, total("total peak day flow", day, 2)],
        ["Demanda máx. horária 2042", "L/s", *hour, ""],
    )
    m.text(
        "As populações são levadas adiante sem arredondamento.",
        "A demanda máxima horária serve às redes, calculadas em volume próprio.",
    )

    m.sheet("Recalques", (44, 9, 13, 13, 13, 13))
    m.heading("Quadro 3 - Características das linhas")
    length, nominal, bore, outlet, lift = {}, {}, {}, {}, {}
    sump = m.given(612.4, 2, "lowest suction level")
    for name, metres, dn, di, level in (("AT-Norte", 2735, 100, 108.4, 643.15), ("AT-Sul", 4180, 75, 72.8, 633.9)):
        length[name] = m.given(metres, 0, f"length of {name}")
        nominal[name] = m.given(dn, 0, f"nominal diameter of {name}")
        bore[name] = m.given(di, 1, f"bore of {name}")
        outlet[name] = m.given(level, 2, f"outlet level of {name}")
        lift[name] = m.figure(f"static lift of {name}", outlet[name] - sump, 2, f"={outlet[name]}-{sump}")
    served = {"AT-Norte": (0, 1), "AT-Sul": (2, 3)}
    columns = [(name, year) for name in MAINS for year in YEARS]
    flow, speed, slope, friction, head, efficiency, power, margin, need, motor = ([] for _ in range(10))
    for (name, year), eta, slack, size in zip(
        columns, (60, 62, 52, 56), (20, 20, 30, 30), (10, small_motor(12.5, 10), 7.5, 7.5), strict=True
    ):
        tag = f"of {name} in {year}"
        a, b = served[name]
        if year == 2042:
            value, formula = (day[a] + day[b]) * 24 / hours, f"=({day[a]}+{day[b]})*24/{hours}"
        else:
            pa, pb = people[year][a], people[year][b]
            value = (pa * uses[a] + pb * uses[b]) * k1 / 3600 / hours
            formula = f"=({pa}*{uses[a]}+{pb}*{uses[b]})*{k1}/3600/{hours}"
        q = m.figure(f"pumped flow {tag}", value, 2, formula)
        d = bore[name]
        flow.append(q)
        speed.append(m.figure(f"velocity {tag}", 4000 * q / (pi * d**2), 2, f"=4000*{q}/(PI()*{d}^2)"))
        j = m.figure(
            f"unit loss {tag}",
            10643 * (q / 1000 / roughness) ** 1.85 / (d / 1000) ** 4.87,
            2,
            f"=10643*({q}/1000/{roughness})^1.85/({d}/1000)^4.87",
        )
        slope.append(j)
        fault = other_length if (name, year) == ("AT-Sul", 2042) else None
        run = length["AT-Norte"] if fault else length[name]
        loss = m.figure(f"friction loss {tag}", j * run / 1000, 2, f"={j}*{run}/1000", fault=fault)
        friction.append(loss)
        h = m.figure(
            f"total head {tag}", lift[name] + loss * (1 + minor / 100), 2, f"={lift[name]}+{loss}*(1+{minor}/100)"
        )
        head.append(h)
        e, s = m.given(eta, 0, f"efficiency {tag}"), m.given(slack, 0, f"motor margin {tag}")
        efficiency.append(e)
        margin.append(s)
        p = m.figure(f"shaft power {tag}", q * h / (0.75 * e), 2, f"={q}*{h}/(75*{e}/100)")
        power.append(p)
        need.append(m.figure(f"power with margin {tag}", p * (1 + s / 100), 2, f"={p}*(1+{s}/100)"))
        motor.append(
            m.given(size, 1, f"motor {tag}", fault=small_motor if (name, year) == ("AT-Norte", 2042) else None)
        )
    economic = [
        m.figure(f"economic diameter of {name}", 1000 * bresse * sqrt(q / 1000), 1, f"=1000*{bresse}*SQRT({q}/1000)")
        for name, q in zip(MAINS, flow[1::2], strict=True)
    ]
    m.table(
        ["Item", "Unid.", *MAINS],
        ["Extensão", "m", *length.values()],
        ["NA mínimo na sucção", "m", sump, f"{sump}"],
        ["Cota de chegada no reservatório", "m", *outlet.values()],
        ["Desnível a vencer", "m", *lift.values()],
        ["Diâmetro de Bresse, vazão de 2042", "mm", *economic],
        ["DN escolhido", "mm", *nominal.values()],
        ["Diâmetro interno", "mm", *bore.values()],
        ["Tubo de PVC", "", "DEFoFo", "PBA"],
    )
    m.heading("Quadro 4 - Hidráulica, por etapa")
    top = (["", "", *(name for name, _ in columns)], ["Item", "Unid.", *(str(year) for _, year in columns)])
    m.table(
        *top,
        ["Vazão recalcada", "L/s", *flow],
        ["Velocidade", "m/s", *speed],
        ["Perda unitária", "m/km", *slope],
        ["Perda contínua", "m", *friction],
        ["AMT, incluídas as perdas em peças", "mca", *head],
        head=2,
    )
    m.heading("Quadro 5 - Conjuntos de recalque (um em serviço e um de reserva por linha)")
    m.table(
        *top,
        ["Rendimento da bomba", "%", *efficiency],
        ["Potência no eixo", "cv", *power],
        ["Folga", "%", *margin],
        ["Potência com folga", "cv", need[0], small_motor.at(need[1]), *need[2:]],
        ["Motor escolhido", "cv", *motor],
        head=2,
    )
    m.text(
        "Vazão recalcada: demanda máxima diária das localidades da linha, concentrada na jornada das bombas.",
        "J = 10,643 (Q/C)^1,85 / D^4,87, com o diâmetro interno.   P = Q.AMT / (75.rend)",
        "As classes dos tubos e a proteção das linhas saem do estudo de transientes (volume III).",
    )

    m.sheet("Reservação", (52, 9, 14, 14))
    m.heading("Quadro 6 - Reservatórios de distribuição, ano 2042")
    daily, required = [], []
    for tank, (a, b) in (("R-Norte", (0, 1)), ("R-Sul", (2, 3))):
        v = m.figure(f"peak day volume of {tank}", (day[a] + day[b]) * 86.4, 1, f"=({day[a]}+{day[b]})*86.4")
        daily.append(v)
        fault = typed_over if a == 0 else None
        required.append(
            m.figure(
                f"storage required of {tank}", 148.3 if fault else v / 3, 1, "" if fault else f"={v}/3", fault=fault
            )
        )
    m.table(
        ["Item", "Unid.", "R-Norte", "R-Sul"],
        ["Consumo no dia de pico", "m³", *daily],
        ["Reserva necessária (um terço do consumo)", "m³", *required],
        ["Capacidade a construir", "m³", m.given(180, 0, "capacity of R-Norte"), m.given(100, 0, "capacity of R-Sul")],
        ["Tipo", "", "apoiado", "apoiado"],
    )
    m.subject("budget")
    m.heading("Quadro 7 - Urbanização das áreas (para o orçamento)")
    m.table(
        ["Serviço", "Unid.", "R-Norte", "R-Sul"],
        ["Terreno a desapropriar", "m²", m.given(400, 0, "site: north plot"), m.given(225, 0, "site: south plot")],
        [
            "Cerca com mourões de concreto",
            "m",
            m.given(76, 0, "site: north fence"),
            m.given(56, 0, "site: south fence"),
        ],
        ["Corte para a plataforma", "m³", m.given(94.5, 1, "site: north cut"), m.given(41.2, 1, "site: south cut")],
        [
            "Lastro de brita no pátio",
            "m³",
            m.given(12.6, 1, "site: north gravel"),
            m.given(7.4, 1, "site: south gravel"),
        ],
        ["Refletor de LED", "W", m.given(100, 0, "site: north lamp"), m.given(50, 0, "site: south lamp")],
    )
