"""A Paraíba floating intake, with dotted legends and a water hammer check."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("abbreviations",)
STYLE = Style(carry_printed=True, thousands=False, wrap=120)


def write(m: Memorial) -> None:
    g, r = m.given, m.figure

    def step(title: str, formula: str, *legend: tuple[str, str]) -> None:
        m.text("", title)
        m.equation(formula)
        m.text(*(f"{name} ".ljust(58, ".") + f" {value}" for name, value in legend))

    capita = m.fault("the tank's legend gives 150 L per head for the 120 of the data", valued=False)
    all_day = m.fault("the intake flow is computed with 24 h for the 12 h of pumping")
    misprint = m.fault("the peak hour formula divides by 8640 beside a right result", valued=False)
    length = m.fault("the friction loss uses 1260 m for a main of 2160 m")
    total = m.fault("the total head is not the sum of its terms")
    motor = m.fault("the adopted motor is under the power needed", valued=False)
    surge = m.fault("the surge is ten times too small")
    unit = m.fault("the mean flow in m³/h repeats the figure in l/s")
    m.subject("water")
    m.heading("ESTADO DA PARAÍBA - ABASTECIMENTO D'ÁGUA DA COMUNIDADE LAGOA DO MARMELEIRO TORTO")
    m.text("Memória de cálculo. Captação flutuante em açude, recalque até a caixa de chegada e reservatório.")
    m.heading("I - ESTUDO DA DEMANDA")
    p0, rate, n, q, k1, k2, hours = g(860), g(1.5, 2), g(20), g(120), g(1.2, 2), g(1.5, 2), g(12)
    pop = r("design population", p0 * (1 + rate / 100) ** n, 0)
    step(
        "a) População de projeto",
        "P = Po . (1 + g/100)^t",
        ("Po = população atual", f"{p0} hab"),
        ("g = crescimento anual", f"{rate} %"),
        ("t = horizonte", f"{n} anos"),
        ("P = população de projeto", f"{pop:=} hab"),
    )
    mean = r("mean flow", pop * q / 86400, 3)
    hourly = r("mean flow in m3/h", mean * unit(3.6, 1), 3, fault=unit)
    step(
        "b) Demanda média",
        "Q0 = P . q / 86400",
        ("P = população de projeto", f"{pop} hab"),
        ("q = quota per capita", f"{capita.at(q)} l/hab/dia"),
        ("Q0 = demanda média", f"{mean:=} l/s = {hourly:=} m³/h"),
    )
    day = r("peak day flow", mean * k1, 3)
    step(
        "c) Demanda do dia de maior consumo",
        "Q1 = k1 . Q0",
        ("k1 = reforço diário", f"{k1}"),
        ("Q1 = demanda máxima diária", f"{day:=} l/s = {r('peak day in m3/h', day * 3.6):=} m³/h"),
    )
    peak = r("peak hour flow", pop * q * k1 * k2 / 86400, 3)
    step(
        "d) Demanda da hora de maior consumo",
        f"Q2 = P . q . k1 . k2 / {misprint.at(misprint('86400', '8640'))}",
        ("k2 = reforço horário", f"{k2}"),
        ("Q2 = demanda máxima horária", f"{misprint.at(peak)} l/s = {r('peak hour in m3/h', peak * 3.6):=} m³/h"),
    )
    flow = r("intake flow", day * 24 / all_day(hours, 24), 3, fault=all_day)
    step("e) Vazão de captação", "Qc = Q1 . 24 / h", ("h = jornada de bombeamento", f"{hours} horas"))
    m.equation(f"Qc = {day} . 24 / {all_day.at(g(all_day(12, 24)))} = {flow:=} l/s")
    m.equation(f"Qc = {r('intake flow in m3/h', flow * 3.6):=} m³/h")
    m.heading("II - RESERVAÇÃO")
    again = g(capita(120, 150))
    volume = r("storage needed", pop * again * k1 / 3000, fault=capita)
    step(
        "a) Capacidade (um terço do dia de maior consumo)",
        "C = P . q . k1 / 3000",
        ("P = população", f"{pop} hab"),
        ("q = quota per capita", f"{capita.at(again)} l/hab/dia"),
        ("k1 = reforço diário", f"{k1}"),
        ("C = capacidade necessária", f"{volume:=} m³ = {r('storage in litres', volume * 1000, 0):=} litros"),
        ("Capacidade adotada", f"{g(capita(60, 70))} m³"),
    )
    m.heading("III - LINHA DE RECALQUE")
    run, di, wall, c, si = g(2160), g(77.2, 1), g(3.9, 1), g(140), g(flow / 1000, 6)
    m.text(f"Linha com {length.at(run)} m em PVC PBA DN 75 classe 12 (pressão de serviço de 60 mca).")
    step(
        "a) Diâmetro de Bresse",
        "D = K . √Q",
        ("K = coeficiente", "1,20"),
        ("Q = vazão", f"{si} m³/s"),
        ("D = diâmetro calculado", f"{r('Bresse diameter', 1200 * si**0.5, 1):=} mm"),
        ("Di = diâmetro interno adotado", f"{di} mm"),
    )
    v = r("velocity", 4 * si / (3.1416 * (di / 1000) ** 2))
    step("b) Velocidade", "U = 4 . Q / (π . Di²)", ("U = velocidade", f"{v:=} m/s"))
    j = r("unit loss", 10.643 * (si / c) ** 1.852 / (di / 1000) ** 4.87, 6)
    step(
        "c) Perda unitária",
        "j = 10,643 . (Q/C)^1,852 / Di^4,87",
        ("C = coeficiente do tubo", f"{c}"),
        ("j = perda unitária", f"{j:=} m/m = {r('unit loss per km', j * 1000):=} m/km"),
    )
    taken = g(length(2160, 1260))
    hf = r("friction loss", j * taken, fault=length)
    step("d) Perda por atrito", f"hp = j . L = {j} . {length.at(taken)}", ("hp = perda por atrito", f"{hf:=} m"))
    hl = r("local loss", 12.4 * v**2 / 19.62)
    step(
        "e) Perdas acidentais",
        "ha = ΣK . U² / 19,62",
        ("ΣK = soma dos coeficientes", "12,4"),
        ("ha = perdas acidentais", f"{hl:=} m"),
    )
    low, high = g(412.3, 2), g(430.1, 2)
    hg = r("static lift", high - low)
    step(
        "f) Desnível",
        "Hg = Zc - Za",
        ("Zc = cota de chegada", f"{high} m"),
        ("Za = nível mínimo do açude", f"{low} m"),
        ("Hg = desnível geométrico", f"{hg:=} m"),
    )
    m.heading("IV - ELETROBOMBA")
    head = r("total head", hg + hf + hl + total(0, 14.37), fault=total)
    step(
        "a) Altura manométrica",
        f"AMT = Hg + hp + ha = {hg} + {hf} + {hl}",
        ("AMT = altura manométrica", f"{head:=} mca"),
    )
    power = r("power", flow * head / (75 * 0.58))
    step(
        "b) Potência",
        "N = Q . AMT / (75 . R)",
        ("Q = vazão", f"{flow} l/s"),
        ("AMT = altura manométrica", f"{head} mca"),
        ("R = rendimento", "0,58"),
        ("N = potência", f"{power:=} cv = {r('power in kW', power * 0.736):=} kW"),
    )
    margin = 1.3 if power > 2 else 1.5
    ample = r("power with margin", power * margin)
    step(
        "c) Motor",
        "Nm = f . N",
        ("f = fator de folga", f"{g(margin, 2)}"),
        ("Nm = potência com folga", f"{ample:=} cv"),
        ("Motor comercial adotado", f"{motor.at(g(motor(5, 1.5), 1))} cv"),
    )
    m.heading("V - GOLPE DE ARÍETE")
    wave = r("celerity", 9900 / (48.3 + 18 * di / wall) ** 0.5)
    step(
        "a) Celeridade",
        "a = 9900 / √(48,3 + k . Di / e)",
        ("k = constante do PVC", "18"),
        ("Di = diâmetro interno", f"{di} mm"),
        ("e = espessura", f"{wall} mm"),
        ("a = celeridade", f"{wave:=} m/s"),
    )
    rise = r("surge", wave * v / 9.81 / surge(1, 10), fault=surge)
    step("b) Sobrepressão", f"ΔH = a . U / g = {wave} . {v} / 9,81", ("ΔH = sobrepressão", f"{rise:=} mca"))
    step("c) Pressão máxima", "Pmáx = Hg + ΔH", ("Pmáx = pressão máxima", f"{r('maximum pressure', hg + rise):=} mca"))
    m.text("", "A classe adotada resiste à pressão máxima.")
