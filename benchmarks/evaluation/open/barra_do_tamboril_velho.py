"""A consultancy in Bahia: a river intake in a live workbook, years 0, 10 and 20 in columns, and a typed data sheet."""

from math import pi

from ..kit import Figure, Memorial, Style

FORMATS = ("xlsx", "pdf")
STYLE = Style(font="Calibri", size=10, header="SIAA Barra do Tamboril Velho – Projeto Básico – Tomo II")
YEARS = (0, 10, 20)
COLUMNS = ["Discriminação", "Unid.", "Início (2025)", "Ano 10 (2035)", "Ano 20 (2045)"]


def write(m: Memorial) -> None:
    people, pumped, storage = _demand(m)
    length = m.fault("the data sheet gives 3.820 m of main, and the calculation 3.280 m")
    run = m.given(3280)
    head = _rising_main(m, pumped, run, length.at(run))
    m.sheet("Ficha Técnica", (44, 26, 10))
    m.heading("FICHA TÉCNICA DO SISTEMA (FIM DE PLANO)")
    m.table(
        ["Manancial", "Rio Tamboril (perene)", ""],
        ["Captação", "Flutuante, 1 + 1 reserva", ""],
        ["População beneficiada", m.given(round(people)), "hab"],
        ["Vazão captada", m.given(round(pumped[2], 2), 2), "L/s"],
        ["Regime de operação", m.given(18), "h/dia"],
        ["Adutora de água bruta – material", "PVC DEFoFo 1 MPa", ""],
        ["Adutora de água bruta – DN", m.given(150), "mm"],
        ["Adutora de água bruta – extensão", m.given(length(3280, 3820), fault=length), "m"],
        ["Altura manométrica", m.given(round(head, 2), 2), "mca"],
        ["Potência instalada por conjunto", m.given(15), "cv"],
        ["Reservação necessária", m.given(round(storage, 1), 1), "m³"],
        ["Reservação projetada", m.given(300), "m³"],
        head=0,
    )


def _demand(m: Memorial) -> tuple[Figure, list[Figure], Figure]:
    twice = m.fault("the peak hour of year 10 multiplies by k1 again, and not by k2")
    quarter = m.fault("the storage of year 20 is a quarter of the peak day, under a label that says a third")
    label = m.fault("the row of flows in m³/h is labelled m³/dia", valued=False)
    start, rate, quota = m.given(3640), m.given(1.45, 2), m.given(130)
    k1, k2, hours, wash = m.given(1.2, 2), m.given(1.5, 2), m.given(18), m.given(5)
    columns = []
    for year in YEARS:
        slip, short = (twice if year == 10 else None), (quarter if year == 20 else None)
        people = start
        if year:
            people = m.figure(f"population, year {year}", start * 1.0145**year, 0, f"={start}*(1+{rate}/100)^{year}")
        mean = m.figure(f"mean flow, year {year}", people * quota / 86400, 2, f"={people}*{quota}/86400")
        day = m.figure(f"peak-day flow, year {year}", mean * k1, 2, f"={mean}*{k1}")
        factor, share = (k1 if slip else k2), (4 if short else 3)
        hour = m.figure(f"peak-hour flow, year {year}", day * factor, 2, f"={day}*{factor}", fault=slip)
        pumped = m.figure(f"intake flow, year {year}", day * 24 / hours * 1.05, 2, f"={day}*24/{hours}*(1+{wash}/100)")
        hourly = m.figure(f"intake flow in m³/h, year {year}", pumped * 3.6, 2, f"={pumped}*3.6", fault=label)
        storage = m.figure(f"storage, year {year}", day * 86.4 / share, 1, f"={day}*86.4/{share}", fault=short)
        columns.append((people, mean, day, hour, pumped, hourly, storage))
    m.sheet("Demandas", (50, 12, 15, 15, 15))
    m.heading("QUADRO 1 – CRITÉRIOS E PARÂMETROS")
    m.table(
        ["População cadastrada em 2025", "hab", start],
        ["Taxa geométrica de crescimento", "% a.a.", rate],
        ["Quota per capita bruta", "L/hab.dia", quota],
        ["Coef. de reforço diário (k1)", "-", k1],
        ["Coef. de reforço horário (k2)", "-", k2],
        ["Jornada de bombeamento", "h/dia", hours],
        ["Consumo interno da ETA", "%", wash],
        head=0,
    )
    m.heading("QUADRO 2 – EVOLUÇÃO DAS DEMANDAS")
    names = [
        ("População atendida", "hab"),
        ("Demanda média", "L/s"),
        ("Demanda máx. diária", "L/s"),
        ("Demanda máx. horária", "L/s"),
        ("Vazão de captação (com consumo da ETA)", "L/s"),
        ("Vazão de captação (com consumo da ETA)", label.at(label("m³/h", "m³/dia"))),
        ("Reservação necessária (1/3 do dia de maior consumo)", "m³"),
    ]
    m.table(COLUMNS, *([*name, *cells] for name, *cells in zip(names, *columns, strict=True)))
    m.text("Fonte: cadastro de campo. Índice de atendimento de 100% em todo o período.")
    return people, [column[4] for column in columns], storage


def _rising_main(m: Memorial, flows: list[Figure], run: Figure, run_shown: str) -> Figure:
    typed = m.fault("the head loss of year 20 is a number typed over the formula, left from another project")
    bore, rough, low, high = m.given(156.4, 1), m.given(140), m.given(402.15, 2), m.given(438.7, 2)
    yield_, margin = m.given(68), m.given(15)
    lift = m.figure("geometric head", high - low, 2, f"={high}-{low}")
    bresse = m.figure("Bresse diameter", 1100 * (flows[2] / 1000) ** 0.5, 0, f"=1.1*SQRT({flows[2]}/1000)*1000")
    columns = []
    for year, flow in zip(YEARS, flows, strict=True):
        stale = typed if year == 20 else None
        area = pi * (bore / 1000) ** 2 / 4
        speed = m.figure(f"velocity, year {year}", flow / 1000 / area, 2, f"={flow}/1000/(PI()*({bore}/1000)^2/4)")
        slope = m.figure(
            f"unit loss, year {year}",
            10643 * (flow / 1000 / rough) ** 1.852 / (bore / 1000) ** 4.87,
            3,
            f"=1000*10.643*({flow}/1000/{rough})^1.852/({bore}/1000)^4.87",
        )
        value, formula = (6.18, "") if stale else (slope * run / 1000, f"={slope}*{run}/1000")
        loss = m.figure(f"friction loss, year {year}", value, 2, formula, fault=stale)
        head = m.figure(f"total head, year {year}", lift + loss, 2, f"={lift}+{loss}")
        power = m.figure(f"power, year {year}", flow * head / (0.75 * yield_), 2, f"={flow}*{head}/(75*{yield_}/100)")
        padded = m.figure(f"power with margin, year {year}", power * 1.15, 2, f"={power}*(1+{margin}/100)")
        shown = m.tolerate(speed, "a low velocity early in the plan") if year < 20 else speed
        columns.append((flow, shown, slope, loss, head, power, padded))
    m.sheet("EEAB-AAB", (50, 12, 15, 15, 15))
    m.heading("QUADRO 3 – CARACTERÍSTICAS DA LINHA DE RECALQUE")
    m.table(
        ["NA mínimo do rio", "m", low],
        ["Cota de chegada na ETA", "m", high],
        ["Desnível geométrico", "m", lift],
        ["Extensão da adutora", "m", run_shown],
        ["Diâmetro econômico (Bresse, K = 1,1; ano 20)", "mm", bresse],
        ["Diâmetro interno adotado (DEFoFo DN 150)", "mm", bore],
        ["Coef. de Hazen-Williams", "-", rough],
        ["Rendimento do conjunto", "%", yield_],
        ["Reserva de potência", "%", margin],
        head=0,
    )
    m.heading("QUADRO 4 – PONTOS DE TRABALHO")
    names = ["Vazão recalcada", "Velocidade", "Perda unitária", "Perda na linha", "AMT", "Pot. consumida"]
    rows = zip([*names, "Pot. com reserva"], ["L/s", "m/s", "m/km", "m", "mca", "cv", "cv"], *columns, strict=True)
    m.table(COLUMNS, *rows)
    m.text("Perdas localizadas desprezadas (L > 4.000 D). Motor adotado para todas as etapas: 15 cv, 3.500 rpm.")
    return head
