"""A pasted workbook from Pará: filters, chlorine and storage at four horizons, formulas in words. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("scenarios", "formula-in-words")
STYLE = Style(font="Verdana", size=9, landscape=True, pasted=True, header="Tapajoara Consultoria Ambiental")


def write(m: Memorial) -> None:
    old_step = m.fault("the year-20 population adds 15 years of growth, not 20")
    added_loss = m.fault("the year-10 production adds 25% to consumption instead of dividing by 1 - 25%")
    one_filter = m.fault("the filter area counts one filter, not the two stated")
    old_strength = m.fault("the year-5 hypochlorite is for 70% active chlorine, not 65%")
    repeated = m.fault("the year-10 storage repeats the year-5 cell")

    first, last = m.given(1624, 0, "2010 population"), m.given(2032, 0, "2022 population")
    each, losses = m.given(110, 0, "per capita"), m.given(25, 0, "losses")
    k1, hours = m.given(1.2, 2, "K1"), m.given(18, 0, "running hours")
    count, diameter = m.given(2, 0, "filters"), m.given(1.5, 2, "filter diameter")
    limit, dose = m.given(240, 0, "greatest filter rate"), m.given(2.5, 1, "chlorine dose")
    active, strength = m.given(65, 0, "active chlorine"), m.given(10, 0, "solution strength")
    contact = m.given(16, 1, "contact tank volume")
    step = m.figure("yearly growth", (last - first) / 12, 1)
    area = m.figure("filter area", one_filter(count, 1) * pi * diameter**2 / 4, 3, fault=one_filter)
    start = m.figure("2027 population", last + 5 * step, 0)

    columns = []
    for year in (0, 5, 10, 20):

        def fig(what, value, decimals=2, fault=None, year=year):
            return m.figure(f"{what}, year {year}", value, decimals, fault=fault)

        f = old_step if year == 20 else None
        people = fig("population", start + step * (15 if f else year), 0, f)
        used = fig("consumption", people * each / 1000)
        f = added_loss if year == 10 else None
        made = fig("mean production", used * (1 + losses / 100) if f else used / (1 - losses / 100), 2, f)
        peak = fig("peak-day production", made * k1)
        flow = fig("running flow", peak / hours)
        litres = fig("running flow in L/s", flow / 3.6)
        rate = fig("filter rate", flow * 24 / area, 1)
        time = fig("contact time", contact / flow * 60, 1)
        chlorine = fig("chlorine", peak * dose / 1000, 3)
        f = old_strength if year == 5 else None
        product = fig("hypochlorite", chlorine / (70 if f else active) * 100, 3, f)
        pump = fig("dosing flow", product * 1000 / strength / hours)
        f = repeated if year == 10 else None
        storage = fig("storage", columns[1][-1] if f else peak / 3, 1, f)
        columns.append((people, used, made, peak, flow, litres, rate, time, chlorine, product, pump, storage))

    m.subject("water")
    m.sheet("Entrada", (50, 12, 14, 52))
    m.heading("Vila Igarapé do Cupiubal (PA) – memorial de cálculo de filtração, cloração e reserva")
    m.text("Água de poço com traços de ferro, filtrada sob pressão e clorada antes da reservação.")
    m.table(
        ["Dado", "Valor", "Un.", "Origem"],
        ["Habitantes em 2010", first, "hab", "censo"],
        ["Habitantes em 2022", last, "hab", "censo"],
        ["Incremento anual", step, "hab/ano", "diferença dos censos dividida pelo intervalo"],
        ["Habitantes em 2027 (ano 0)", start, "hab", "último censo mais cinco incrementos"],
        ["Consumo efetivo por pessoa", each, "L/hab.d", "micromedição"],
        ["Perdas, sobre o volume produzido", losses, "%", "meta da operadora"],
        ["Coeficiente do dia de maior consumo", k1, "", "usual"],
        ["Operação diária", hours, "h", "adotada"],
        ["Filtros em paralelo, todos em serviço", count, "un", "adotado"],
        ["Diâmetro de cada filtro", diameter, "m", "catálogo"],
        ["Área filtrante total", area, "m²", "área do círculo vezes o número de filtros"],
        ["Taxa máxima de filtração", limit, "m³/m².d", "catálogo"],
        ["Dosagem de cloro", dose, "mg/L", "ensaio de demanda"],
        ["Cloro ativo no hipoclorito de cálcio", active, "%", "rótulo"],
        ["Produto comercial na solução", strength, "g/L", "adotado"],
        ["Volume útil do tanque de contato", contact, "m³", "adotado"],
        ["Tempo mínimo de contato", m.given(30, 0, "least contact time"), "min", "critério do projeto"],
    )
    m.sheet("Evolução", (28, 11, 11, 11, 11, 11, 62))
    m.heading("Evolução ao longo do plano")
    labels = (
        ("Habitantes", "hab", "habitantes do ano 0 mais um incremento por ano decorrido"),
        ("Consumo", "m³/d", "habitantes vezes consumo por pessoa"),
        ("Produção média", "m³/d", "consumo dividido por (um menos as perdas)"),
        ("Produção no dia de pico", "m³/d", "produção média vezes o coeficiente do dia"),
        ("Vazão de operação", "m³/h", "produção de pico dividida pelas horas de operação"),
        ("Vazão de operação", "L/s", "a mesma, convertida"),
        ("Taxa de filtração", "m³/m².d", "vazão de operação, levada a 24 h, dividida pela área total"),
        ("Tempo de contato", "min", "volume do tanque dividido pela vazão de operação"),
        ("Cloro ativo", "kg/d", "produção de pico vezes a dosagem"),
        ("Hipoclorito de cálcio", "kg/d", "cloro ativo dividido pelo teor do produto"),
        ("Vazão da dosadora", "L/h", "hipoclorito dividido pela concentração e pelas horas"),
        ("Reserva", "m³", "um terço da produção de pico"),
    )
    m.table(
        ["Variável", "Un.", "Ano 0", "Ano 5", "Ano 10", "Ano 20", "Regra de cálculo"],
        *([name, unit, *row, words] for (name, unit, words), *row in zip(labels, *columns, strict=True)),
    )
    m.text(one_filter.spoils("A taxa de filtração fica abaixo da máxima em todo o plano."))
    m.table(
        ["Dosadora adotada", "L/h", m.given(15, 0, "dosing pump")],
        ["Reservatório adotado", "m³", m.given(180, 0, "tank volume")],
        head=0,
    )
