"""A town's raw and treated water lifts, in Word: the same symbols twice, then a data sheet."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
STYLE = Style(font="Times New Roman", size=12, header="São Brás do Itaquerê – Projeto Básico", carry_printed=True)


def write(m: Memorial) -> None:
    wash = m.fault("the raw water flow adds 10% where the text gives 5% for the plant")
    copied = m.fault("the second main's friction loss uses the first main's length")
    slip = m.fault("the first station's total head is added up 10 m short")
    weak = m.fault("the second station's motor is below the power required", valued=False)
    sheet = m.fault("the data sheet gives the first main as 1.530 m and the body as 1.350 m")

    m.heading("MEMORIAL DE CÁLCULO – AMPLIAÇÃO DO SISTEMA PRODUTOR")
    m.text(
        "A sede de São Brás do Itaquerê será abastecida pelo ribeirão das Taiúvas. A EEAB recalca da tomada d'água "
        "até a ETA, e a EEAT, do tanque de contato até o reservatório do Cruzeiro. Ambas operam 20 horas por dia, "
        "com um conjunto em serviço e outro de reserva."
    )
    m.heading("1. Demandas")
    pop = m.figure("design population", 6840 * 1.012**20, 0)
    mean = m.figure("mean flow", pop * 150 / 86400)
    peak = m.figure("peak day flow", mean * 1.2)
    treated = m.figure("treated water flow", peak * 24 / 20)
    raw = m.figure("raw water flow", treated * wash(1.05, 1.1), fault=wash)
    m.text(
        f"Os 6.840 habitantes de 2025, crescendo geometricamente a 1,2% a.a., chegam a {pop:=} habitantes em 2045. "
        "Adotaram-se consumo per capita de 150 l/hab.dia, já incluídas as perdas, e k_[1] = 1,20."
    )
    m.equation(f"Q_[méd] = frac[P · q][86400] = frac[{pop} · 150][86400] = {mean:=} l/s")
    m.text(
        f"No dia de maior consumo a demanda sobe para {peak:=} l/s, o que, em 20 horas de operação, exige "
        f"produzir {treated:=} l/s de água tratada.",
        f"Acrescentando-se 5% para a lavagem dos filtros da ETA, a vazão a captar resulta em {raw:=} l/s.",
    )

    def line(name, flow, inner):
        bresse = m.figure(f"{name} economic diameter", 1200 * sqrt(flow / 1000), 0)
        speed = m.figure(f"{name} velocity", 4 * flow / 1000 / pi / inner**2)
        slope = m.figure(f"{name} unit loss", 10.65 * (flow / 1000 / 140) ** 1.85 / inner**4.87, 5)
        return bresse, speed, slope

    m.heading("2. Elevatória e adutora de água bruta (EEAB / AAB)")
    d1, v1, j1 = line("raw", raw, 0.2042)
    length = m.given(1350)
    hf1 = m.figure("raw friction loss", j1 * length)
    hl1 = m.figure("raw local loss", 12.5 * v1**2 / 19.62)
    hg1 = m.figure("raw static head", 641.3 - 603.85)
    h1 = m.figure("raw total head", hg1 + hf1 + hl1 - slip(0, 10), fault=slip)
    n1 = m.figure("raw power", raw * h1 / 75 / 0.74)
    s1 = m.figure("raw power with margin", n1 * 1.15)
    m.text(
        f"Para Q = {raw} l/s, a fórmula de Bresse, com K = 1,2, indica {d1:=} mm. Escolheu-se PVC DEFoFo DN 200 "
        f"(diâmetro interno de 204,2 mm; C = 140), com extensão L = {sheet.at(length)} m."
    )
    m.equation(
        f"v = frac[4 · Q][π · D^[2]] = {v1:=} m/s",
        f"J = frac[10,65 · Q^[1,85]][C^[1,85] · D^[4,87]] = {j1:=} m/m",
        f"Δh_[d] = J · L = {hf1:=} m",
    )
    m.text(
        f"As peças especiais somam ΣK = 12,5 e respondem por uma perda localizada de {hl1:=} m.",
        f"Entre o NA mínimo do ribeirão (603,85 m) e a chegada na ETA (641,30 m) há um desnível de {hg1:=} m.",
    )
    m.equation(
        f"H_[man] = H_[g] + Δh_[d] + Δh_[s] = {hg1} + {hf1} + {hl1} = {h1:=} mca",
        f"N = frac[Q · H_[man]][75 · η] = frac[{raw} · {h1}][75 · 0,74] = {n1:=} cv",
    )
    m.text(f"Com folga de 15% chega-se a {s1:=} cv, adotando-se motor de 20 cv.")

    m.heading("3. Elevatória e adutora de água tratada (EEAT / AAT)")
    d2, v2, j2 = line("treated", treated, 0.1564)
    hf2 = m.figure("treated friction loss", j2 * copied(2180, length), fault=copied)
    hl2 = m.figure("treated local loss", 14 * v2**2 / 19.62)
    hg2 = m.figure("treated static head", 684.9 - 637.2)
    h2 = m.figure("treated total head", hg2 + hf2 + hl2)
    n2 = m.figure("treated power", treated * h2 / 75 / 0.68)
    s2 = m.figure("treated power with margin", n2 * 1.1)
    motor = m.given(weak(40, 25), fault=weak)
    m.text(
        f"Com Q = {treated} l/s e o mesmo K, obtém-se por Bresse {d2:=} mm. A linha terá L = 2.180 m em PVC DEFoFo "
        f"DN 150 (diâmetro interno de 156,4 mm; C = 140), na qual a água escoa a {v2:=} m/s."
    )
    m.equation(
        f"J = frac[10,65 · Q^[1,85]][C^[1,85] · D^[4,87]] = {j2:=} m/m",
        f"Δh_[d] = J · L = {hf2:=} m",
        f"Δh_[s] = ΣK · frac[v^[2]][2g] = 14,0 · frac[{v2}^[2]][19,62] = {hl2:=} m",
        f"H_[g] = 684,90 − 637,20 = {hg2:=} m",
    )
    m.text(
        f"Somadas as perdas ao desnível, a altura manométrica é de {h2:=} mca. Para η = 68%, a bomba absorve "
        f"{n2:=} cv.",
        f"A folga de 10% eleva a potência a {weak.at(s2)} cv; será instalado motor de {motor:=} cv.",
    )
    m.heading("4. Reservação")
    store = m.figure("storage required", peak * 86.4 / 3, 0)
    lack = m.figure("storage to build", store - 250, 0)
    m.text(
        f"Um terço do consumo do dia máximo corresponde a {store:=} m^[3]. Descontados os 250 m^[3] existentes, "
        f"faltam {lack:=} m^[3], supridos por uma nova câmara de 300 m^[3]."
    )
    m.page()
    m.heading("5. Ficha técnica")
    m.table(
        ["Característica", "EEAB / AAB", "EEAT / AAT"],
        ["Vazão de recalque (l/s)", raw, treated],
        ["Regime (h/dia)", "20", "20"],
        ["Tubulação", "DEFoFo DN 200", "DEFoFo DN 150"],
        ["Extensão (m)", m.given(sheet(1350, 1530), fault=sheet), "2.180"],
        ["Velocidade (m/s)", v1, v2],
        ["Desnível geométrico (m)", hg1, hg2],
        ["Altura manométrica (mca)", h1, h2],
        ["Motor", "20 cv", f"{motor:=} cv"],
    )
    m.text(f"População de fim de plano: {pop:=} hab. Reservação total: 550 m^[3].")
