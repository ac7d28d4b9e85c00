"""A consultancy's live workbook: a dam intake, years 0, 10 and 20 in columns, and a data sheet linked to the body."""

from math import pi, sqrt

from ..kit import Figure, Memorial, Style

FORMATS = ("xlsx", "pdf")
STYLE = Style(size=10, header="SAA Boqueirão das Marrecas - Projeto Básico - Rev. 02")


def write(m: Memorial) -> None:
    population, daily, flow = _demands(m)
    head, main = _main(m, flow)
    motor, storage = _pump_and_storage(m, flow, head, daily)
    m.sheet("Ficha", (44, 16, 12))
    m.heading("FICHA TÉCNICA DO SISTEMA PROPOSTO")
    m.table(
        ["Localidade", "Boqueirão das Marrecas"],
        ["Manancial", "Açude das Marrecas"],
        ["População beneficiada em 2046", f"{population}", "hab."],
        ["Vazão do conjunto flutuante", f"{flow}", "L/s"],
        ["Altura manométrica", f"{head}", "m.c.a."],
        ["Potência instalada (1 + 1 reserva)", f"{motor}", "cv"],
        ["Adutora de água bruta - extensão", main, "m"],
        ["Adutora de água bruta - material", "PVC PBA CL-20 DN 100"],
        ["Reservação total", f"{storage}", "m³"],
        head=0,
        borders=False,
    )


def _demands(m: Memorial) -> tuple[Figure, Figure, Figure]:
    no_k1 = m.fault("the peak-hour flow of year 10 is taken from the mean flow, without K1")
    all_day = m.fault("the pumped flow of year 20 is spread over 24 h, not the 18 h of pumping")
    homes, occupancy, rate, use = m.given(409), m.given(3.6, 1), m.given(1.8, 2), m.given(120)
    k1, k2, hours, wash = m.given(1.2, 2), m.given(1.5, 2), m.given(18), m.given(5)
    m.sheet("Demandas", (46, 11, 13, 13, 13))
    m.heading("1. EVOLUÇÃO DA POPULAÇÃO E DAS DEMANDAS")
    m.table(
        ["Premissa", "Unid.", "Valor"],
        ["Imóveis cadastrados em campo", "un", homes],
        ["Ocupação média", "hab/imóvel", occupancy],
        ["Crescimento geométrico", "% a.a.", rate],
        ["Quota per capita (perdas incluídas)", "L/hab.dia", use],
        ["Coef. de máxima diária - K1", "-", k1],
        ["Coef. de máxima horária - K2", "-", k2],
        ["Jornada de operação do recalque", "h/dia", hours],
        ["Água de serviço da ETA", "%", wash],
    )
    columns = []
    for elapsed in (0, 10, 20):
        n, year = m.given(elapsed), f"year {elapsed}"
        grown = round(homes * occupancy * (1 + rate / 100) ** n)
        people = m.figure(f"population, {year}", grown, 0, f"=ROUND({homes}*{occupancy}*(1+{rate}/100)^{n},0)")
        mean = m.figure(f"mean flow, {year}", people * use / 86400, 2, f"={people}*{use}/86400")
        day = m.figure(f"peak-day flow, {year}", mean * k1, 2, f"={mean}*{k1}")
        base = no_k1(day, mean) if elapsed == 10 else day
        hour = m.figure(
            f"peak-hour flow, {year}", base * k2, 2, f"={base}*{k2}", fault=no_k1 if elapsed == 10 else None
        )
        time = all_day(hours, 24) if elapsed == 20 else hours
        pumped = m.figure(
            f"pumped flow, {year}",
            day * 24 / time * (1 + wash / 100),
            2,
            f"={day}*24/{time}*(1+{wash}/100)",
            fault=all_day if elapsed == 20 else None,
        )
        daily = m.figure(f"peak-day volume, {year}", day * 86.4, 1, f"={day}*86.4")
        columns.append((n, people, mean, day, hour, pumped, daily))
    names = (
        ("Anos decorridos", "anos"),
        ("População atendida", "hab."),
        ("Demanda média", "L/s"),
        ("Demanda máxima diária", "L/s"),
        ("Demanda máxima horária", "L/s"),
        ("Vazão a recalcar (jornada + água de serviço)", "L/s"),
        ("Volume consumido no dia de pico", "m³/dia"),
    )
    rows = [[*name, *values] for name, *values in zip(names, *columns, strict=True)]
    m.table(["Discriminação", "Unid.", "2026", "2036", "2046"], *rows)
    m.text("Obs.: as unidades do sistema são dimensionadas para o ano de 2046.")
    return people, daily, pumped


def _main(m: Memorial, flow: Figure) -> tuple[Figure, Figure]:
    short_sum = m.fault("the sum of K stops before the last two fittings")
    typed_over = m.fault("the friction loss is a value typed over the formula, left from another project")
    swapped = m.fault("the data sheet gives 4.620 m of main and the calculation 4.260 m", valued=False)
    length, c, bore, wall, k = m.given(4260), m.given(140), m.given(94.4, 1), m.given(7.8, 1), m.given(18)
    low, high, bresse = m.given(214.1, 2), m.given(238.4, 2), m.given(1.2, 2)
    m.sheet("AAB", (46, 11, 13, 13))
    m.heading("2. ADUTORA DE ÁGUA BRUTA (FLUTUANTE - ETA)")
    economic = m.figure("Bresse diameter", bresse * sqrt(flow / 1000) * 1000, 1, f"={bresse}*SQRT({flow}/1000)*1000")
    speed = m.figure("velocity", 4000 * flow / (pi * bore**2), 2, f"=({flow}/1000)/(PI()*({bore}/1000)^2/4)")
    j = m.figure(
        "unit loss",
        10.643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87,
        5,
        f"=10.643*({flow}/1000)^1.85/({c}^1.85*({bore}/1000)^4.87)",
    )
    friction = m.figure(
        "friction loss", typed_over(j * length, 9.37), 2, typed_over(f"={j}*{length}", ""), fault=typed_over
    )
    m.table(
        ["Vazão de fim de plano", "L/s", f"{flow}"],
        ["Desenvolvimento da linha", "m", swapped.at(length)],
        ["Coeficiente de Bresse", "-", bresse],
        ["Diâmetro econômico", "mm", economic],
        ["Diâmetro nominal escolhido (PBA CL-20)", "mm", m.given(100)],
        ["Diâmetro interno", "mm", bore],
        ["Parede do tubo", "mm", wall],
        ["Rugosidade (Hazen-Williams)", "-", c],
        ["Velocidade de escoamento", "m/s", speed],
        ["Gradiente hidráulico", "m/m", j],
        ["Perda por atrito", "m", friction],
        head=0,
    )
    rows = []
    for name, quantity, coefficient in (
        ("Válvula de pé com crivo", 1, 2.5),
        ("Curva 90°", 6, 0.4),
        ("Registro de gaveta", 2, 0.2),
        ("Válvula de retenção", 1, 2.5),
        ("Saída de canalização", 1, 1.0),
    ):
        count, each = m.given(quantity), m.given(coefficient, 2)
        rows.append([name, count, each, m.figure(f"K of {name}", count * each, 2, f"={count}*{each}")])
    terms = [row[3] for row in rows][: short_sum(5, 3)]
    total = m.figure("sum of K", sum(terms), 2, f"=SUM({terms[0]}:{terms[-1]})", fault=short_sum)
    m.table(["Singularidade", "Qtde.", "K unit.", "K total"], *rows, ["Somatório", "", "", total])
    local = m.figure("local loss", total * speed**2 / 19.62, 2, f"={total}*{speed}^2/(2*9.81)")
    lift = m.figure("static lift", high - low, 2, f"={high}-{low}")
    head = m.figure("total head", lift + friction + local, 2, f"={lift}+{friction}+{local}")
    wave = m.figure("celerity", 9900 / sqrt(48.3 + k * bore / wall), 1, f"=9900/SQRT(48.3+{k}*{bore}/{wall})")
    surge = m.figure("surge", wave * speed / 9.81, 2, f"={wave}*{speed}/9.81")
    peak = m.figure("peak pressure", lift + surge, 2, f"={lift}+{surge}")
    m.table(
        ["Perdas acidentais", "m", local],
        ["N.A. mínimo operacional do açude", "m", low],
        ["Cota de chegada na câmara de carga", "m", high],
        ["Desnível a vencer", "m", lift],
        ["Altura manométrica", "m.c.a.", head],
        ["Coeficiente do material (Allievi)", "-", k],
        ["Celeridade da onda", "m/s", wave],
        ["Acréscimo de pressão (parada brusca)", "m.c.a.", surge],
        ["Pressão máxima na linha (desnível + acréscimo)", "m.c.a.", peak],
        ["Pressão admissível do tubo", "m.c.a.", m.given(100)],
        head=0,
    )
    return head, m.given(swapped(4260, 4620), fault=swapped)


def _pump_and_storage(m: Memorial, flow: Figure, head: Figure, daily: Figure) -> tuple[Figure, Figure]:
    small = m.fault("the tanks adopted hold 80 m³, under a third of the peak day", valued=False)
    efficiency, motor = m.given(62), m.given(7.5, 1)
    power = m.figure("pump power", flow * head / (0.75 * efficiency), 2, f"={flow}*{head}/(75*{efficiency}/100)")
    percent = next(margin for limit, margin in ((2, 50), (5, 30), (10, 20)) if power <= limit)
    margin = m.figure("", percent, 0, f"=IF({power}<=2,50,IF({power}<=5,30,20))")
    needed = m.figure("power with margin", power * (1 + margin / 100), 2, f"={power}*(1+{margin}/100)")
    m.sheet("EEAB e Reserv.", (46, 11, 13))
    m.heading("3. CONJUNTO MOTOBOMBA SOBRE FLUTUANTE")
    m.table(
        ["Vazão", "L/s", f"{flow}"],
        ["Altura manométrica", "m.c.a.", f"{head}"],
        ["Eficiência do conjunto", "%", efficiency],
        ["Potência absorvida", "cv", power],
        ["Reserva de potência", "%", margin],
        ["Potência mínima do motor", "cv", needed],
        ["Motor de catálogo", "cv", m.tolerate(motor, "the faults lower the power needed") if m.planted else motor],
        head=0,
    )
    third = m.figure("storage needed", daily / 3, 1, f"={daily}/3")
    ground, tower = m.given(small(80, 50), fault=small), m.given(30)
    storage = m.figure("storage adopted", ground + tower, 0, f"={ground}+{tower}", fault=small)
    m.heading("4. RESERVAÇÃO")
    m.table(
        ["Volume exigido (1/3 do dia de pico de 2046)", "m³", small.at(third)],
        ["Reservatório apoiado projetado", "m³", ground],
        ["Reservatório elevado projetado", "m³", tower],
        ["Volume total projetado", "m³", storage],
        head=0,
    )
    return motor, storage
