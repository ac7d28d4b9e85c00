"""Text taken from an old PDF: dot leaders, results well below their formulas, and misspellings."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
STYLE = Style(header="SISTEMA SIMPLIFICADO - POV. BREJO DO TINGUIZAL", wrap=88, truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    growth = m.fault("the population grows for 10 years, where the horizon is 20")
    unit = m.fault("the pumped flow in m³/h is labelled l/s", valued=False)
    level = m.fault("the manometric head takes the static level of the well for the dynamic one")
    third = m.fault("the tank holds a fifth of the daily volume, where a third is written")
    strength = m.fault("the hypochlorite is multiplied by its 65% of chlorine instead of divided")
    f = m.figure

    def dots(label, value):
        m.text(f"{label} {'.' * (52 - len(label))} {value}")

    def step(title, formula, legend, *results):
        m.text("", title, "")
        m.equation(formula)
        m.text("", "Onde:", *legend, "", "Logo teremos:", "")
        m.equation(*results)

    m.heading("MEMORIA DE CALCULO - POVOADO BREJO DO TINGUIZAL")
    m.heading("I - ELEMENTOS PARA O DIMENCIONAMENTO")
    dots("Numero de domicilios", "118 unid.")
    dots("Habitantes por domicilio", "5 hab.")
    dots("Cresimento anual", "1,8 %")
    dots("Periodo de projeto", "20 anos")
    dots("Consumo per-capta", "110 l/hab/dia")
    dots("Coef. de variação diaria (K1)", "1,2")
    dots("Coef. de variação horaria (K2)", "1,5")
    dots("Tempo de bombeamento", "12 hs")
    m.heading("II - POPULAÇÃO E CONSUMO")
    p0 = f("present population", 118 * 5, 0)
    dots("População atual (Po)", f"{p0:=} hab.")
    p = f("design population", p0 * 1.018 ** growth(20, 10), 0, fault=growth)
    legend = ["i = taxa de cresimento", "t = periodo de projeto"]
    step("a) População futura", "Pf = Po ( 1 + i )^t", legend, f"Pf = {p:=} habitantes")
    cd = f("mean daily use", p * 110, 0)
    cm = f("peak daily use", cd * 1.2 / 1000)
    qh = f("peak-hour flow", cd * 1.8 / 86400)
    m.text("", "b) Consumos", "")
    dots("Consumo medio diario", f"{cd:=} litros")
    dots("Consumo maximo diario (Cmd)", f"{cm:=} m3")
    dots("Vasão maxima horaria (rede)", f"{qh:=} l/s")
    q3 = f("pumped flow", cm / 12)
    q = f("pumped flow in L/s", q3 / 3.6)
    legend = ["T = horas de funcionamento da bomba"]
    results = f"Qb = {unit.at(q3)} {unit('m3/h', 'l/s')}", f"ou seja, {unit.at(q)} l/s"
    step("c) Vasão de bombeamento", "Qb = Cmd / T", legend, *results)
    m.page()
    m.heading("III - POÇO TUBULAR")
    dots("Profundidade", "120,00 m")
    dots("Nivel estatico (NE)", "19,00 m")
    dots("Nivel dinamico (ND)", "43,00 m")
    dots("Rebaixamento", f"{f('drawdown', 24):=} m")
    dots("Vasão de teste", "13,20 m3/h")
    dots("Vasão especifica", f"{f('specific capacity', 13.2 / 24):=} m3/h/m")
    dots("Colocação do crivo", "54,00 m")
    dots("Cota da boca do poço", "311,40 m")
    m.heading("IV - ADUTÔRA")
    dots("Extenção, inclusive o edutor (L)", "734,00 m")
    dots("Cota do terreno no reservatorio", "319,85 m")
    dots("Altura da entrada d'agua sobre o terreno", "11,50 m")
    d = f("Bresse diameter", 1.0 * sqrt(q / 1000), 3)
    step("a) Diametro (formula de Bress)", "D = K x Q^0,5", ["K = 1,0", "Q = vasão em m3/s"], f"D = {d:=} m")
    m.text("", "Adotaremos tubo de PVC PBA classe 15, DN 50, com 53,4 mm internos.", "")
    v = f("velocity", 4 * q / 1000 / pi / 0.0534**2)
    dots("Velocidade na tubulaçao", f"{v:=} m/s")
    j = f("unit loss", 10.643 * (q / 1000 / 140) ** 1.85 / 0.0534**4.87, 5)
    hf = f("friction loss", j * 734)
    formula = "J = 10,643 x Q^1,85 / ( C^1,85 x D^4,87 )"
    step("b) Perda de carga (Hazem-Willians)", formula, ["C = 140"], f"J = {j:=} m/m", f"hf = J x L = {hf:=} m")
    hl = f("local loss", hf * 0.1)
    dg = f("rise above the well", 319.85 + 11.5 - 311.4)
    m.text("")
    dots("Perdas localisadas, 10% de hf (hl)", f"{hl:=} m")
    dots("Desnivel da boca do poço à entrada d'agua (Dg)", f"{dg:=} m")
    h = f("manometric head", level(43, 19) + dg + hf + hl, fault=level)
    legend = ["ND = nivel dinamico do poço"]
    step("c) Altura manometrica", "H.M.T. = ND + Dg + hf + hl", legend, f"H.M.T. = {h:=} m.c.a")
    m.page()
    m.heading("V - CONJUNTO MOTO-BOMBA SUBMERSO")
    pw = f("pump power", q * h / (75 * 0.58))
    legend = ["Q = vasão em l/s", "n = rendimento do conjunto = 58%"]
    step("a) Potencia", "P = Q x H.M.T. / ( 75 x n )", legend, f"P = {pw:=} CV")
    m.text("")
    dots("Potencia com acrescimo de 30%", f"{f('power with margin', pw * 1.3):=} CV")
    dots("Potencia adotada", "7,5 CV")
    m.heading("VI - RESERVAÇÃO")
    vr = f("tank volume", cm / third(3, 5), fault=third)
    legend = ["Cmd = consumo maximo diario"]
    step("a) Capacidade", "Vr = 1/3 x Cmd", legend, f"Vr = {vr:=} m3")
    m.text("", "Sera construido um reservatorio elevado em concreto com 40 m3 de capacidade.")
    m.heading("VII - DESINFEÇÃO")
    dots("Dosagem de cloro", "2,0 mg/l")
    dots("Teor de cloro ativo no hipoclorito de calcio", "65 %")
    dots("Concentração da solução (produto comercial)", "1 %")
    cl = f("chlorine", cm * 2)
    dots("Cloro necessario por dia (Cl)", f"{cl:=} g")
    hp = f("hypochlorite", strength(cl / 0.65, cl * 0.65), fault=strength)
    step("a) Consumo de hipoclorito", "M = Cl / teor", ["M = massa diaria do produto"], f"M = {hp:=} g/dia")
    so = f("solution", hp / 10)
    m.text("")
    dots("Consumo mensal (30 dias)", f"{f('monthly hypochlorite', hp * 0.03):=} kg")
    dots("Volume diario de solução", f"{so:=} litros")
    dots("Vasão da bomba dosadôra", f"{f('dosing flow', so / 12):=} l/h")
