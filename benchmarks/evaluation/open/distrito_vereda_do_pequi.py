"""A consultant's workbook of 2021 in northern Minas Gerais: three horizons and three diameters. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
TRAITS = ("scenarios",)
STYLE = Style(
    font="Calibri", size=10, header="SAA Vereda do Pequi – Estudo de alternativas – Rev. B – 11/2021", landscape=True
)

YEARS = (2022, 2032, 2042)


def write(m: Memorial) -> None:
    exponent = m.fault("the 2032 population grows for 15 years instead of 11")
    no_k1 = m.fault("the 2042 peak hour flow applies K2 to the mean flow and leaves K1 out")
    short = m.fault("the friction loss of alternative B uses 2460 m for the 3460 m of the main")
    wrong_column = m.fault("the surge takes the velocity of alternative C, not that of the chosen B")
    all_tank = m.fault("the storage deficit adds the existing tank instead of subtracting it")

    m.subject("water")
    m.sheet("Premissas", (50, 14, 14, 44))
    m.heading("DISTRITO DE VEREDA DO PEQUI – MUNICÍPIO DE CHAPADA DO GORUTUBA/MG")
    m.heading("Nova adutora de água bruta: evolução da demanda e escolha do diâmetro")
    m.text(
        "Captação em balsa no rio, com recalque direto à caixa de chegada da ETA.",
        "Alterar somente esta aba e os dados dos tubos; o restante é vinculado.",
        "",
    )
    base, rate = m.given(3180, 0, "base population"), m.given(1.4, 2, "growth rate")
    q, k1, k2 = m.given(150, 0, "per capita"), m.given(1.2, 1, "peak day factor"), m.given(1.5, 1, "peak hour factor")
    use, hours = m.given(3, 1, "plant's own use"), m.given(18, 0, "design pumping hours")
    existing, permit = m.given(150, 0, "existing storage"), m.given(15, 1, "permitted abstraction")
    m.table(
        ["Consumo", "Valor", "Unidade", "Origem"],
        ["Moradores em 2021", base, "hab", "cadastro comercial"],
        ["Crescimento geométrico", rate, "% a.a.", "censos de 2000 e 2010"],
        ["Quota per capita, perdas incluídas", q, "L/hab/dia", "plano municipal de saneamento"],
        ["Reforço diário (k1)", k1, "-", "usual"],
        ["Reforço horário (k2)", k2, "-", "usual"],
        ["Água de serviço da ETA", use, "%", "acrescida à vazão captada"],
        ["Jornada de recalque", hours, "h/dia", "fora do horário de ponta"],
        ["Reservação em uso", existing, "m³", "apoiado de concreto, será mantido"],
        ["Vazão outorgada", permit, "L/s", "portaria de outorga vigente"],
    )
    river, top = m.given(512.3, 2, "lowest river level"), m.given(543.75, 2, "plant inlet level")
    length, c, sum_k = (
        m.given(3460, 0, "main length"),
        m.given(140, 0, "roughness"),
        m.given(14.5, 1, "sum of loss coefficients"),
    )
    pump, motor = m.given(68, 0, "pump efficiency"), m.given(89, 0, "motor efficiency")
    bresse = m.given(1.2, 2, "Bresse coefficient")
    m.table(
        ["Linha de recalque", "Valor", "Unidade", "Origem"],
        ["NA mínimo do rio", river, "m", "marca da estiagem de 2017"],
        ["NA na chegada da ETA", top, "m", "topografia"],
        ["Desenvolvimento da linha", length, "m", "topografia; perfil sempre ascendente"],
        ["Coeficiente de Hazen-Williams", c, "-", "PVC DEFoFo"],
        ["Somatório dos K das singularidades", sum_k, "-", "sucção, barrilete e linha"],
        ["Coeficiente de Bresse", bresse, "-", ""],
        ["Rendimento da bomba", pump, "%", "consulta a fabricantes"],
        ["Rendimento do motor", motor, "%", "idem"],
    )
    tariff, interest, term = (
        m.given(0.62, 2, "energy tariff"),
        m.given(10, 1, "discount rate"),
        m.given(20, 0, "years of the cost analysis"),
    )
    m.table(
        ["Economia", "Valor", "Unidade", "Origem"],
        ["Tarifa média de energia", tariff, "R$/kWh", "faturas de 2021"],
        ["Taxa de desconto", interest, "% a.a.", ""],
        ["Período de análise", term, "anos", ""],
    )

    m.sheet("Horizontes", (50, 12, 16, 16, 16))
    m.heading("Demanda ao longo do plano")
    people, mean, day, peak, taken, storage = [], [], [], [], [], []
    for year in YEARS:
        span = exponent(11, 15) if year == 2032 else year - 2021
        p = m.figure(
            f"population in {year}",
            round(base * (1 + rate / 100) ** span),
            0,
            f"=ROUND({base}*(1+{rate}/100)^{span},0)",
            fault=exponent if year == 2032 else None,
        )
        qm = m.figure(f"mean flow in {year}", p * q / 86400, 2, f"={p}*{q}/86400")
        qd = m.figure(f"peak day flow in {year}", qm * k1, 2, f"={qm}*{k1}")
        start = no_k1(qd, qm) if year == 2042 else qd
        peak.append(
            m.figure(
                f"peak hour flow in {year}", start * k2, 2, f"={start}*{k2}", fault=no_k1 if year == 2042 else None
            )
        )
        taken.append(
            m.figure(f"pumped flow in {year}", qd * 24 / hours * (1 + use / 100), 2, f"={qd}*24/{hours}*(1+{use}/100)")
        )
        storage.append(m.figure(f"storage needed in {year}", qd * 86.4 / 3, 1, f"={qd}*86.4/3"))
        people.append(p)
        mean.append(qm)
        day.append(qd)
    m.table(
        ["", "", "Início de plano", "Meio de plano", "Fim de plano"],
        ["Ano", "", *map(str, YEARS)],
        ["População atendida", "hab", *people],
        ["Demanda média", "L/s", *mean],
        ["Demanda máxima diária", "L/s", *day],
        ["Demanda máxima horária", "L/s", *peak],
        ["Vazão a captar, na jornada de recalque", "L/s", *taken],
        ["Reservação (um terço do dia de maior consumo)", "m³", *storage],
        head=2,
    )
    deficit = m.figure(
        "storage deficit",
        storage[2] + all_tank(-existing, existing),
        1,
        f"={storage[2]}{all_tank('-', '+')}{existing}",
        fault=all_tank,
    )
    m.table(
        ["Reservação que falta em 2042", "m³", deficit],
        ["Reservatório novo, ao lado do atual", "m³", all_tank.spoils(m.given(120, 0, "new tank volume"))],
        head=0,
    )
    m.text("A outorga cobre a captação de fim de plano. A linha é dimensionada para 2042, em etapa única.")

    m.sheet("Diâmetros", (50, 12, 16, 16, 16))
    m.heading("Comparação de diâmetros para a vazão de fim de plano")
    flow = taken[2]
    lift = m.figure("static lift", top - river, 2, f"={top}-{river}")
    m.table(
        ["Vazão de cálculo", "L/s", f"{flow}"],
        ["Desnível a vencer", "m", lift],
        [
            "Primeira aproximação do diâmetro (Bresse)",
            "mm",
            m.figure("economic diameter", bresse * sqrt(flow / 1000) * 1000, 0, f"={bresse}*SQRT({flow}/1000)*1000"),
        ],
        head=0,
    )
    nominal, inner, speed, unit, friction, local, head, drawn = ([] for _ in range(8))
    for name, dn, di in (("A", 100, 108.4), ("B", 150, 156.4), ("C", 200, 204.2)):
        nominal.append(m.given(dn, 0, f"nominal diameter of {name}"))
        d = m.given(di, 1, f"inner diameter of {name}")
        v = m.figure(
            f"velocity of {name}", 4 * flow / 1000 / (pi * (d / 1000) ** 2), 2, f"=4*{flow}/1000/(PI()*({d}/1000)^2)"
        )
        j = m.figure(
            f"unit loss of {name}",
            10643 * (flow / 1000 / c) ** 1.852 / (d / 1000) ** 4.87,
            3,
            f"=10.643*({flow}/1000/{c})^1.852/({d}/1000)^4.87*1000",
        )
        run = short(length, 2460) if name == "B" else length
        hf = m.figure(
            f"friction loss of {name}", j * run / 1000, 2, f"={j}*{run}/1000", fault=short if name == "B" else None
        )
        hl = m.figure(f"local loss of {name}", sum_k * v**2 / 19.62, 2, f"={sum_k}*{v}^2/(2*9.81)")
        h = m.figure(f"total head of {name}", lift + hf + hl, 2, f"={lift}+{hf}+{hl}")
        kw = m.figure(
            f"electric power of {name}",
            9.81 * flow / 1000 * h / (pump * motor / 10000),
            2,
            f"=9.81*{flow}/1000*{h}/({pump}*{motor}/10000)",
        )
        for row, cell in zip((inner, speed, unit, friction, local, head, drawn), (d, v, j, hf, hl, h, kw), strict=True):
            row.append(cell)
    m.table(
        ["Hidráulica", "", "Alt. A", "Alt. B", "Alt. C"],
        ["DN", "mm", *nominal],
        ["Diâmetro interno", "mm", *inner],
        [
            "Velocidade",
            "m/s",
            speed[0],
            speed[1],
            m.tolerate(speed[2], "a low velocity in an alternative that is rejected"),
        ],
        ["Gradiente hidráulico", "m/km", *unit],
        ["Perda contínua", "m", *friction],
        ["Perdas singulares", "m", *local],
        ["Altura total de elevação", "mca", *head],
        ["Potência tomada da rede (bomba e motor)", "kW", *drawn],
    )
    m.text("Gradiente: J = 10,643 (Q/C)^1,852 / D^4,87, com Q em m³/s e D em m.", "")
    factor = m.figure(
        "present worth factor",
        (1 - (1 + interest / 100) ** -term) / (interest / 100),
        4,
        f"=(1-(1+{interest}/100)^(-{term}))/({interest}/100)",
    )
    prices, works, bills, totals = [], [], [], []
    for name, price, kw in zip("ABC", (128, 196, 292), drawn, strict=True):
        each = m.given(price, 2, f"laid price of {name}")
        built = m.figure(f"pipe cost of {name}", each * length, 0, f"={each}*{length}")
        bill = m.figure(f"yearly energy cost of {name}", kw * hours * 365 * tariff, 0, f"={kw}*{hours}*365*{tariff}")
        totals.append(m.figure(f"present cost of {name}", built + bill * factor, 0, f"={built}+{bill}*{factor}"))
        prices.append(each)
        works.append(built)
        bills.append(bill)
    m.table(["Fator de valor presente da série anual", "-", factor], head=0)
    m.table(
        ["Custos", "", "Alt. A", "Alt. B", "Alt. C"],
        ["Tubo assentado", "R$/m", *prices],
        ["Implantação da linha", "R$", *works],
        ["Energia de um ano, na jornada plena", "R$", *bills],
        ["Implantação mais energia a valor presente", "R$", *totals],
    )
    m.text(
        "Fica a alternativa B, de menor custo total. Na A a energia consome a economia feita no tubo;",
        "na C a água corre devagar demais e deposita sedimento.",
    )

    m.sheet("Solução", (50, 12, 16, 16, 16))
    m.heading("Alternativa B – conjunto elevatório (um em serviço e um de reserva)")
    margin = m.given(20, 0, "power margin")
    shaft = m.figure("shaft power", flow * head[1] / (75 * pump / 100), 2, f"={flow}*{head[1]}/(75*{pump}/100)")
    m.table(
        ["Ponto de trabalho: vazão", "m³/h", m.figure("duty flow in m3/h", flow * 3.6, 1, f"={flow}*3.6")],
        ["Ponto de trabalho: altura", "mca", f"{head[1]}"],
        ["Potência no eixo", "cv", shaft],
        ["Reserva de potência", "%", margin],
        [
            "Potência mínima do motor",
            "cv",
            m.figure("power with margin", shaft * (1 + margin / 100), 2, f"={shaft}*(1+{margin}/100)"),
        ],
        ["Motor de linha", "cv", m.given(12.5, 1, "motor power")],
        head=0,
    )
    m.text("A bomba de fim de plano é instalada desde já; nos primeiros anos trabalha menos horas.")
    running = [
        m.figure(f"running hours in {year}", hours * each / flow, 1, f"={hours}*{each}/{flow}")
        for year, each in zip(YEARS, taken, strict=True)
    ]
    m.table(["Dia de maior consumo", "", *map(str, YEARS)], ["Tempo de bomba ligada", "h/dia", *running])
    m.heading("Alternativa B – desligamento súbito (Allievi e Joukowsky)")
    wall, material = m.given(6.8, 1, "wall thickness"), m.given(18, 0, "pipe material coefficient")
    wave = m.figure(
        "wave speed",
        9900 / sqrt(48.3 + material * inner[1] / wall),
        1,
        f"=9900/SQRT(48.3+{material}*{inner[1]}/{wall})",
    )
    stopped = wrong_column(speed[1], speed[2])
    surge = m.figure("surge", wave * stopped / 9.81, 2, f"={wave}*{stopped}/9.81", fault=wrong_column)
    m.table(
        ["Parede do tubo", "mm", wall],
        ["Coeficiente k do material", "-", material],
        ["Velocidade da onda", "m/s", wave],
        ["Acréscimo de pressão", "mca", surge],
        [
            "Pressão de pico (desnível mais acréscimo)",
            "mca",
            m.figure("maximum pressure", lift + surge, 2, f"={lift}+{surge}"),
        ],
        ["Pressão admissível do tubo", "mca", m.given(100, 0, "pipe pressure rating")],
        head=0,
    )
    m.text("O tubo resiste. As ventosas contra a depressão serão locadas no projeto executivo.")
