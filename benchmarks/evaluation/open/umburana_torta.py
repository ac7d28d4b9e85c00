"""A live workbook: a well, its rising main, a tower and a branched network."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
STYLE = Style(font="Calibri", size=10, header="SAA do Povoado Umburana Torta - Memória de cálculo")
REACHES = [("RES-1", 180, 1520, 75.6, 419.4), ("1-2", 420, 1340, 75.6, 416.1), ("2-3", 365, 920, 53.4, 417.8)]
REACHES += [("3-4", 310, 555, 53.4, 413.2), ("4-5", 245, 245, 53.4, 410.5)]


def write(m: Memorial) -> None:
    no_peak = m.fault("the peak-hour flow leaves out K1")
    all_day = m.fault("the pumped flow uses 24 h where the data give 14 h")
    old_length = m.fault("the friction loss uses 680 m for a main of 860 m")
    quarter = m.fault("the storage is a quarter of the day where a third is stated")
    short_sum = m.fault("the network's length leaves out the last reach")
    rows = []

    def given(label, value, decimals, unit=""):
        rows.append([label, figure := m.given(value, decimals), unit])
        return figure

    def calc(label, value, formula, unit, rule="", decimals=2, fault=None):
        rows.append([label, figure := m.figure(label, value, decimals, "=" + formula, fault=fault), unit, rule])
        return figure

    def section(title):
        m.heading(title)
        m.table(*rows, head=0, borders=False)
        rows.clear()

    m.sheet("Demanda", [44, 12, 11, 44])
    m.heading("SISTEMA SIMPLIFICADO DE ABASTECIMENTO DE ÁGUA - POVOADO UMBURANA TORTA")
    homes, size = given("Domicílios cadastrados", 142, 0, "un"), given("Taxa de ocupação", 3.8, 1, "hab/dom")
    rate, years = given("Crescimento anual (i)", 1.5, 1, "%"), given("Alcance do projeto (n)", 20, 0, "anos")
    use, hours = given("Consumo per capita (q)", 110, 0, "L/hab.dia"), given("Horas de bombeamento (T)", 14, 0, "h")
    k1, k2 = given("Coef. do dia de maior consumo (K1)", 1.2, 1), given("Coef. da hora de maior consumo (K2)", 1.5, 1)
    section("1 - PARÂMETROS")
    now = calc("População atual (Po)", round(homes * size), f"ROUND({homes}*{size},0)", "hab", "", 0)
    value, live = round(now * (1 + rate / 100) ** years), f"ROUND({now}*(1+{rate}/100)^{years},0)"
    end = calc("População de projeto (Pf)", value, live, "hab", "Pf = Po x (1 + i)^n", 0)
    mean = calc("Vazão média (Qm)", end * use / 86400, f"{end}*{use}/86400", "L/s", "Qm = Pf x q / 86400", 3)
    day = calc("Vazão máx. diária (Qmd)", mean * k1, f"{mean}*{k1}", "L/s", "Qmd = K1 x Qm", 3)
    value, live = no_peak(day, mean) * k2, f"{no_peak(day, mean)}*{k2}"
    peak = calc("Vazão máx. horária (Qmh)", value, live, "L/s", "Qmh = K1 x K2 x Qm", 3, no_peak)
    value, live = day * 24 / all_day(hours, 24), f"{day}*24/{all_day(hours, 24)}"
    flow = calc("Vazão de recalque (Qr)", value, live, "L/s", "Qr = Qmd x 24 / T", 3, all_day)
    calc("Vazão de recalque", flow * 3.6, f"{flow}*3.6", "m³/h")
    given("Vazão de teste do poço", 9.5, 2, "m³/h")
    section("2 - POPULAÇÃO E VAZÕES")
    daily = calc("Consumo máximo diário (Vd)", day * 86.4, f"{day}*86.4", "m³", "Vd = Qmd x 86,4")
    calc("Volume a reservar (Vr)", daily / quarter(3, 4), f"{daily}/{quarter(3, 4)}", "m³", "Vr = Vd / 3", 2, quarter)
    given("Volume adotado (elevado, em concreto)", 35, 0, "m³")
    section("3 - RESERVAÇÃO")

    m.sheet("Recalque", [44, 12, 11, 44])
    length, c = given("Extensão da adutora (L)", 860, 2, "m"), given("Coeficiente de rugosidade (C)", 140, 0)
    ground, inlet = given("Cota do terreno no poço", 412.6, 2, "m"), given("Cota de entrada no REL", 437.3, 2, "m")
    level, minor = given("Nível dinâmico (ND)", 38, 2, "m"), given("Perdas no edutor e barrilete (he)", 1.9, 2, "m")
    calc("Diâmetro econômico", 1200 * sqrt(flow / 1000), f"1200*SQRT({flow}/1000)", "mm", "Bresse, K = 1,2", 1)
    bore = given("Diâmetro interno (PVC PBA cl. 15, DN 50)", 53.4, 1, "mm")
    calc("Velocidade (V)", 4000 * flow / (pi * bore**2), f"4000*{flow}/(PI()*{bore}^2)", "m/s", "V = Q / A")
    value = 10.643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87
    live, rule = f"10.643*({flow}/1000/{c})^1.85/({bore}/1000)^4.87", "J = 10,643 x Q^1,85 / (C^1,85 x D^4,87)"
    slope = calc("Perda de carga unitária (J)", value, live, "m/m", rule, 5)
    run = old_length(length, 680)
    loss = calc("Perda de carga na adutora (hf)", slope * run, f"{slope}*{run}", "m", "hf = J x L", 2, old_length)
    lift = calc("Desnível geométrico (Hg)", inlet - ground + level, f"{inlet}-{ground}+{level}", "m")
    head = calc("Altura manométrica (AMT)", lift + loss + minor, f"{lift}+{loss}+{minor}", "mca", "AMT = Hg + hf + he")
    section("4 - ADUTORA DO POÇO AO RESERVATÓRIO")
    eta, spare = given("Rendimento do conjunto (η)", 58, 0, "%"), given("Folga", 30, 0, "%")
    value, live = flow * head / (0.75 * eta), f"{flow}*{head}/(75*{eta}/100)"
    power = calc("Potência calculada (P)", value, live, "cv", "P = Qr x AMT / (75 x η)")
    calc("Potência com folga", power * (1 + spare / 100), f"{power}*(1+{spare}/100)", "cv")
    given("Motor comercial adotado", 5, 1, "cv")
    section("5 - BOMBA SUBMERSA")

    m.sheet("Rede", [44, 11, 15, 15, 11, 11, 15, 15, 14])
    laid = given("Extensão total da rede", 1520, 0, "m")
    unit = calc("Vazão por metro de rede", peak / laid, f"{peak}/{laid}", "L/s.m", "", 6)
    line = given("Cota do fundo do REL", 433.8, 2, "m")
    section("6 - REDE DE DISTRIBUIÇÃO (Hazen-Williams, C = 140)")
    titles = ["Trecho", "Ext. (m)", "Q mont. (L/s)", "Q fict. (L/s)", "DI (mm)", "hf (m)", "Piez. jus. (m)"]
    rows.append([*titles, "Terreno jus. (m)", "Pressão (mca)"])
    for name, metres, served, diameter, height in REACHES:
        span, d, z = m.given(metres), m.given(diameter, 1), m.given(height, 2)
        top = m.figure(f"upstream flow {name}", unit * served, 3, f"={unit}*{served}")
        q = m.figure(f"notional flow {name}", top - unit * span / 2, 3, f"={top}-{unit}*{span}/2")
        value = 10.643 * span * (q / 1000 / c) ** 1.85 / (d / 1000) ** 4.87
        drop = m.figure(f"loss {name}", value, 3, f"=10.643*{span}*({q}/1000/{c})^1.85/({d}/1000)^4.87")
        line = m.figure(f"grade line {name}", line - drop, 2, f"={line}-{drop}")
        rows.append([name, span, top, q, d, drop, line, z, m.figure(f"pressure {name}", line - z, 2, f"={line}-{z}")])
    spans = [row[1] for row in rows[1 : short_sum(6, 5)]]
    m.table(*rows, ["TOTAL", m.figure("length", sum(spans), 0, f"=SUM({spans[0]}:{spans[-1]})", fault=short_sum)])
