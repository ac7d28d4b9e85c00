"""A compact treatment plant in pasted values: a data sheet, the units, then the dosing."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("plant", "data-sheet", "formula-in-words")
STYLE = Style(font="Tahoma", size=10, pasted=True, header="ETA Remanso do Acapurana")


def write(m: Memorial) -> None:
    half = m.fault("the 5% of process water is applied as 1+0.5")
    old_time = m.fault("the flocculator uses 15 min, where 25 are declared")
    three = m.fault("the area of each filter is for 4 filters, where 3 are declared")
    all_day = m.fault("the coagulant is dosed for 24 h, where the plant runs 16")
    purity = m.fault("the hypochlorite leaves out its 65% of active chlorine")
    typed = m.fault("the wash volume is typed over")
    small = m.fault("the contact tank is under the required volume", valued=False)
    old = m.fault("the data sheet gives another settling area than the body")
    g, f = m.given, m.figure
    people, each, k1, extra, hours = g(2870), g(150), g(1.2, 1), g(5), g(16)
    mean = f("mean volume", people * each / 1000, 1)
    day = f("peak-day volume", mean * k1, 1)
    made = f("treated volume", day * half(1 + extra / 100, 1.5), 1, fault=half)
    flow = f("plant flow", made / hours)
    litres = f("plant flow in L/s", flow / 3.6)
    minutes, depth = g(25), g(2.4, 2)
    floc = f("flocculator volume", flow * old_time(minutes, 15) / 60, fault=old_time)
    floor = f("flocculator area", floc / depth)
    load = g(110)
    settle = f("settling area", flow * 24 / load)
    rate, count = g(180), g(3)
    area = f("filter area", flow * 24 / rate)
    one = f("area of each filter", area / three(count, 4), fault=three)
    across = f("filter diameter", (4 * one / pi) ** 0.5)
    chosen = g(1.5, 2)
    real = f("adopted filter area", pi * chosen**2 / 4, 3)
    real_rate = f("actual filtration rate", flow * 24 / (count * real), 1)
    rise, washing = g(0.8, 2), g(8)
    wash_flow = f("wash flow", real * rise * 60, 1)
    wash = f("wash volume", typed(wash_flow * washing / 60, 7.54), fault=typed)
    contact_time = g(30)
    contact = f("contact volume", flow * contact_time / 60)
    tank = g(small(20, 12), 0, "contact tank", fault=small)
    dose, strength, days = g(28), g(10), g(30)
    alum = f("coagulant a day", dose * flow * all_day(hours, 24) / 1000, fault=all_day)
    solution = f("coagulant solution", alum / strength * 100, 1)
    pump = f("coagulant pump", solution / hours)
    stock = f("coagulant stock", alum * days, 0)
    chlorine_dose, active, dilution = g(2.5, 1), g(65), g(1)
    chlorine = f("chlorine a day", chlorine_dose * made / 1000, 3)
    product = f("hypochlorite a day", chlorine / purity(active / 100, 1), 3, fault=purity)
    bleach = f("hypochlorite solution", product / dilution * 100, 1)
    feeder = f("hypochlorite pump", bleach / hours)
    again = f("settling area in the data sheet", old(settle, 5.2), fault=old)

    m.subject("water")
    m.sheet("Ficha técnica", (38, 14, 10))
    m.heading("ETA compacta de Remanso do Acapurana")
    m.table(
        ["População atendida", f"{people}", "hab"],
        ["Capacidade nominal", f"{litres}", "L/s"],
        ["Regime de operação", f"{hours}", "h/dia"],
        ["Área de decantação necessária", again, "m²"],
        ["Número de filtros", f"{count}", "un"],
        ["Diâmetro dos filtros", f"{chosen}", "m"],
        ["Tanque de contato", f"{tank}", "m³"],
        head=0,
    )
    m.sheet("Unidades", (40, 44, 12, 12))
    m.heading("Memorial de cálculo das unidades de tratamento")
    m.table(
        ["Capacidade", "Critério", "Resultado", "Un."],
        ["População atendida", "", people, "hab"],
        ["Consumo por habitante", "", each, "L/dia"],
        ["Reforço do dia de maior consumo", "", k1, ""],
        ["Água de processo", "", extra, "%"],
        ["Operação", "", hours, "h/dia"],
        ["Volume médio diário", "população × consumo", mean, "m³"],
        ["Volume máximo diário", "médio × reforço", day, "m³"],
        ["Volume a tratar", "máximo diário mais a água de processo", made, "m³/dia"],
        ["Vazão da estação", "volume a tratar / operação", flow, "m³/h"],
        ["Vazão da estação", "", litres, "L/s"],
    )
    m.table(
        ["Floculação e decantação", "Critério", "Resultado", "Un."],
        ["Tempo de detenção no floculador", "", minutes, "min"],
        ["Volume do floculador", "vazão × detenção", floc, "m³"],
        ["Lâmina de água", "", depth, "m"],
        ["Área em planta", "volume / lâmina", floor, "m²"],
        ["Taxa de aplicação do decantador", "módulos tubulares", load, "m³/m².dia"],
        ["Área de decantação necessária", "vazão horária × 24 / taxa", old.at(settle), "m²"],
    )
    m.table(
        ["Filtração", "Critério", "Resultado", "Un."],
        ["Taxa máxima de filtração", "", rate, "m³/m².dia"],
        ["Área filtrante total", "vazão horária × 24 / taxa", area, "m²"],
        ["Filtros", "", count, "un"],
        ["Área por filtro", "área total / filtros", one, "m²"],
        ["Diâmetro mínimo", "seção circular", across, "m"],
        ["Diâmetro adotado", "", half.spoils(chosen), "m"],
        ["Área do filtro adotado", "seção circular", real, "m²"],
        ["Taxa efetiva", "vazão horária × 24 / área dos filtros adotados", real_rate, "m³/m².dia"],
        ["Velocidade ascensional de lavagem", "", rise, "m/min"],
        ["Vazão de lavagem", "área do filtro adotado × velocidade", wash_flow, "m³/h"],
        ["Duração da lavagem", "um filtro por dia", washing, "min"],
        ["Volume por lavagem", "vazão de lavagem × duração", wash, "m³"],
    )
    m.table(
        ["Desinfecção", "Critério", "Resultado", "Un."],
        ["Tempo de contato", "", contact_time, "min"],
        ["Volume de contato necessário", "vazão × tempo", small.at(contact), "m³"],
        ["Tanque de contato adotado", "", tank, "m³"],
    )
    m.sheet("Químicos", (44, 22, 22))
    m.table(
        ["Dosagem sobre o volume a tratar", "Sulfato de alumínio", "Hipoclorito de cálcio"],
        ["Dose (mg/L)", dose, chlorine_dose],
        ["Cloro ativo necessário (kg/dia)", "", chlorine],
        ["Teor de cloro ativo (%)", "", active],
        ["Produto comercial (kg/dia)", alum, product],
        ["Concentração do produto na solução (%)", strength, dilution],
        ["Solução preparada (L/dia)", solution, bleach],
        ["Vazão da dosadora (L/h)", pump, feeder],
        ["Autonomia do estoque (dias)", days, ""],
        ["Estoque (kg)", stock, ""],
    )
