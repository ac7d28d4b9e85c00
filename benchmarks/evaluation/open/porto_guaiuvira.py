"""A workbook of pasted values: two pumping stations side by side, and an electrical chapter."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
STYLE = Style(font="Tahoma", size=9, landscape=True, thousands=False, pasted=True)


def write(m: Memorial) -> None:
    hours = m.fault("EE-2's flow uses the 21 h of EE-1, where it runs 18 h")
    copied = m.fault("EE-2's velocity is pasted from EE-1")
    motor = m.fault("EE-1's motor is smaller than the power required", valued=False)
    root = m.fault("EE-2's current leaves out the root of 3")
    bill = m.fault("the monthly energy of both stations is added wrongly")
    rows = []

    def given(label, symbol, unit, values, decimals=0):
        pair = [m.given(value, decimals) for value in values]
        rows.append([label, symbol, unit, *pair, ""])
        return pair

    def calc(label, symbol, unit, note, rule, decimals=2, second=None):
        pair = [m.figure(f"{symbol} of EE-{i + 1}", rule(i), decimals, fault=second if i else None) for i in (0, 1)]
        rows.append([label, symbol, unit, *pair, note])
        return pair

    def flush(title):
        m.heading(title)
        m.table(["Discriminação", "Símb.", "Unid.", "EE-1 Centro", "EE-2 Vila Alta", "Critério"], *rows)
        rows.clear()

    widths = (40, 9, 11, 15, 15, 46)
    m.sheet("HIDRÁULICO", widths)
    m.heading("SAA PORTO GUAIUVIRA - ELEVATÓRIAS DE ÁGUA TRATADA")
    m.text("Estações independentes, cada uma com 1 conjunto em operação e 1 de reserva.")
    p = given("População atendida (fim de plano)", "Pop", "hab", (9450, 3640))
    c = given("Per capita c/ perdas", "qpc", "L/hab.d", (175, 150))
    k = given("Coef. máx. diário", "k1", "-", (1.2, 1.2), 2)
    t = given("Regime de operação", "t", "h/d", (21, 18))

    def flow(i):
        return p[i] * c[i] * k[i] / 3600 / hours(t[i], t[0])

    q = calc("Vazão de recalque", "Qr", "L/s", "Pop.qpc.k1/(3600.t)", flow, second=hours)
    calc("Idem", "Qr", "m³/h", "", lambda i: q[i] * 3.6)
    flush("A - VAZÕES")
    ln = given("Comprimento da linha", "Lr", "m", (1720, 940))
    d = given("Diâmetro interno (PVC DEFoFo DN 200 / 100)", "Øi", "mm", (204.2, 108.4), 1)
    hw = given("Coef. de Hazen-Williams", "C", "-", (140, 140))

    def speed(i):
        return 4000 * q[i] / pi / d[i] ** 2

    def loss(i):
        return 10.643 * ln[i] * (q[i] / 1000 / hw[i]) ** 1.852 / (d[i] / 1000) ** 4.87

    v = calc("Veloc. de escoamento", "U", "m/s", "Qr/S", lambda i: speed(copied(i, 0)), second=copied)
    hd = calc("P. de carga distribuída", "ΔHd", "m", "10,643.Lr.(Qr/C)^1,852/Øi^4,87 (SI)", loss)
    sk = given("Soma dos coef. das peças", "Σk", "-", (11.4, 9.8), 1)
    hl = calc("P. de carga localizada", "ΔHl", "m", "Σk.U²/2g", lambda i: sk[i] * v[i] ** 2 / 19.62)
    z1 = given("N.A. mín. de sucção", "Zs", "m", (74.3, 102.15), 2)
    z2 = given("N.A. máx. de chegada", "Zr", "m", (118.9, 139.6), 2)
    hg = calc("Alt. geométrica", "Hgeo", "m", "Zr - Zs", lambda i: z2[i] - z1[i])
    h = calc("Alt. manométrica", "Hman", "mca", "Hgeo + ΔHd + ΔHl", lambda i: hg[i] + hd[i] + hl[i])
    flush("B - LINHAS DE RECALQUE")
    nb = given("Rend. da bomba", "ηb", "%", (73, 64))
    bhp = calc("Pot. no eixo", "BHP", "cv", "Qr.Hman/(75.ηb)", lambda i: q[i] * h[i] / (0.75 * nb[i]))
    fs = given("Acréscimo de segurança", "fs", "%", (10, 20))
    need = calc("Pot. mínima do motor", "Pmín", "cv", "BHP.(1 + fs)", lambda i: bhp[i] * (1 + fs[i] / 100))
    rows[-1][3] = motor.at(need[0])
    pn = [m.given(motor(30, 25), 1, fault=motor), m.given(12.5, 1)]
    rows.append(["Motor adotado", "Pn", "cv", *pn, "comercial"])
    flush("C - CONJUNTOS ELEVATÓRIOS")

    m.sheet("ELÉTRICO", widths)
    m.text("Motores trifásicos de indução, 60 Hz, com partida suave. 1 cv = 0,736 kW.")
    rows.append(["Potência nominal", "Pn", "cv", motor.spoils(pn[0]), pn[1], ""])
    u = given("Tensão entre fases", "V", "V", (380, 380))
    nm = given("Rend. do motor", "ηm", "%", (92, 89))
    fp = given("Fator de potência", "cos φ", "-", (0.86, 0.84), 2)
    kw = calc("Pot. absorvida da rede", "Pel", "kW", "0,736.Pn/ηm", lambda i: 73.6 * pn[i] / nm[i])
    calc("Pot. aparente", "S", "kVA", "Pel/cos φ", lambda i: kw[i] / fp[i])

    def current(i):
        return 1000 * kw[i] / (u[i] * fp[i] * (1 if root and i else sqrt(3)))

    a = calc("Corrente nominal", "In", "A", "Pel/(√3.V.cos φ)", current, second=root)
    flush("D - CARGAS")
    lc = given("Comprimento do alimentador", "Lc", "m", (45, 60))
    s = given("Seção do cabo de cobre", "Sc", "mm²", (16, 6))

    def drop(i):
        return 100 * sqrt(3) * lc[i] * a[i] * fp[i] / (56 * s[i] * u[i])

    calc("Queda de tensão (máx. 4%)", "ΔV", "%", "100.√3.Lc.In.cos φ/(56.Sc.V)", drop)
    e = calc("Consumo mensal a plena carga", "E", "kWh", "Pel.t.30", lambda i: kw[i] * t[i] * 30, 0)
    flush("E - ALIMENTADORES E ENERGIA")
    total = m.figure("monthly energy", sum(e) - bill(0, 1000), 0, fault=bill)
    m.table(
        ["Consumo mensal das duas estações", "", "kWh", total],
        ["Tarifa média", "", "R$/kWh", m.given(0.68, 2)],
        ["Despesa mensal com energia", "", "R$", m.figure("monthly cost", total * 0.68)],
        head=0,
    )
