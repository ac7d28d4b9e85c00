"""Two Ceará villages on one booster, with the result printed before its formula and legend."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "existing-works")
STYLE = Style(carry_printed=True, wrap=120)


def write(m: Memorial) -> None:
    g, r = m.given, m.figure

    def step(title: str, result: str, formula: str, legend: str = "", numbers: str = "") -> None:
        m.text(f"» {title}: {result}")
        m.equation(f"Fórmula: {formula}")
        if legend:
            m.equation(f"Legenda: {legend}")
        if numbers:
            m.equation(f"Cálculo: {numbers}")
        m.text("")

    copied = m.fault("the second village's flow is computed with the first village's population")
    all_day = m.fault("24 h is substituted for the 16 h of pumping")
    unit = m.fault("the Bresse legend labels the flow in l/s as m³/h", valued=False)
    extra = m.fault("the 10% for local losses is computed as (1+1,0)")
    stale = m.fault("the static lift substitutes an old level beside a right result", valued=False)
    two = m.fault("the booster has 65% efficiency in the data and 45% in the legend", valued=False)
    thin = m.fault("the adopted pipe class is under the maximum pressure", valued=False)
    tenfold = m.fault("the pipe period is ten times too long")
    m.subject("water")
    m.heading("AMPLIAÇÃO DO SAA - BAIXIO DO SABIAZAL VELHO E ALTO DO MOFUMBINHO (CE) - MEMORIAL DE CÁLCULO / FUNASA")
    m.text(
        "Um booster novo sucionará do reservatório apoiado existente na sede e recalcará para um elevado comum.",
        f"Premissas: 100 L/hab.d; K1 = 1,2; K2 = 1,5; crescimento de 2% a.a. em 20 anos; bombeamento de {all_day.at(g(16))} h/d.",
        f"Booster: centrífuga horizontal com rendimento de {two.at(g(65))}%.",
    )
    pops, days = [], []
    for n, name, homes in ((1, "BAIXIO DO SABIAZAL VELHO", 174), (2, "ALTO DO MOFUMBINHO", 68)):
        m.heading(f"CAPÍTULO {n} - {name}")
        now = r(f"present population {n}", homes * 3.5, 0)
        pop = r(f"design population {n}", now * 1.02**20, 0)
        pops.append(pop)
        step("População inicial", f"{now:=} hab", "Pi = Lig x Tx", f"Lig = {homes} ligações; Tx = 3,5 hab/ligação")
        step("População final", f"{pop:=} hab", "Pf = Pi x (1+a)^n", numbers=f"{now} x (1+0,02)^20")
        taken = g(copied(pop, pops[0]))
        day = r(f"peak day flow {n}", taken * 120 / 86400, 3, fault=copied if n == 2 else None)
        days.append(day)
        peak = r(f"peak hour flow {n}", day * 1.5, 3)
        step(
            "Vazão do dia de maior consumo",
            f"{day:=} L/s | {r(f'peak day {n} in m3/h', day * 3.6):=} m³/h",
            f"QD{n} = Pf x Pc x K1 ÷ 86.400",
            "Pc = per capita, 100 L/hab.d; K1 = 1,2",
            f"{copied.at(taken) if n == 2 else taken} x 100 x 1,2 ÷ 86.400",
        )
        step(
            "Vazão da hora de maior consumo",
            f"{peak:=} L/s | {r(f'peak hour {n} in m3/h', peak * 3.6):=} m³/h",
            f"QH{n} = QD{n} x K2",
            numbers=f"{day} x 1,5",
        )
    m.heading("CAPÍTULO 3 - RESERVATÓRIO COMUM")
    both = r("joint peak day flow", sum(days), 3)
    store = r("storage needed", both * 86.4 / 3)
    step("Vazão conjunta", f"{both:=} L/s", "QD = QD1 + QD2", numbers=f"{days[0]} + {days[1]}")
    step("Volume requerido", f"{store:=} m³", "VR = QD x 86,4 ÷ 3")
    m.text(f"Volume adotado: {g(copied(55, 75))} m³")
    m.heading("CAPÍTULO 4 - ADUTORA E BOOSTER")
    time = g(all_day(16, 24))
    flow = r("pumped flow", both * 24 / time, 3, fault=all_day)
    step(
        "Vazão aduzida",
        f"{flow:=} L/s | {r('pumped flow in m3/h', flow * 3.6):=} m³/h",
        "QA = QD x 24 ÷ Hb",
        "Hb = horas de bombeamento",
        f"{both} x 24 ÷ {all_day.at(time)}",
    )
    step(
        "Diâmetro econômico",
        f"{r('Bresse diameter', 1200 * (flow / 1000) ** 0.5, 1):=} mm",
        "DE = 1.200 x √(QA ÷ 1.000)",
        f"QA = {unit.at(flow)} {unit.at(unit('L/s', 'm³/h'))}",
    )
    di, wall, length = g(thin(72.8, 77.2), 1), g(thin(6.1, 3.9), 1), g(3240)
    m.text(f"Tubo: PVC PBA DN 75, DI = {di} mm, espessura = {wall} mm, C = 140, extensão = {length} m.", "")
    v = r("velocity", flow * 1000 / (0.7854 * di**2))
    j = r("unit loss", 10.643 * (flow / 140000) ** 1.85 / (di / 1000) ** 4.87, 5)
    hf = r("friction loss", j * length)
    loss = r("total loss", hf * extra(1.1, 2), fault=extra)
    step("Velocidade", f"{v:=} m/s", "V = 1.000 x QA ÷ (0,7854 x DI²)", numbers=f"1.000 x {flow} ÷ (0,7854 x {di}²)")
    step("Perda unitária", f"{j:=} m/m", "J = 10,643 x (QA ÷ C)^1,85 ÷ DI^4,87", "QA em m³/s e DI em m")
    step("Perda distribuída", f"{hf:=} m", "PD = J x L", numbers=f"{j} x {length}")
    step(
        "Perda total",
        f"{loss:=} m",
        "PT = PD x (1+x)",
        "x = acréscimo de 10% para as peças",
        f"{hf} x (1+{extra.at(extra('0,1', '1,0'))})",
    )
    lift = r("static lift", 261.7 - 209.3)
    step(
        "Desnível",
        stale.at(lift) + " m",
        "DG = CC - CS",
        f"CC = cota de chegada, {stale.at(g(261.7, 2))} m; CS = nível de sucção, 209,30 m",
        f"{stale.at(g(stale(261.7, 238.45), 2))} - 209,30",
    )
    head, eta = r("total head", lift + loss), g(two(65, 45))
    power = r("power", flow * head / (0.75 * eta), fault=two)
    ample = r("power with margin", power * 1.3)
    step("Altura manométrica", f"{head:=} mca", "HM = DG + PT", numbers=f"{lift} + {loss}")
    step(
        "Potência absorvida",
        f"{power:=} cv",
        "PA = QA x HM ÷ (75 x Rd)",
        f"QA = {flow} L/s; HM = {head} mca; Rd = rendimento do booster, {two.at(eta)}%",
    )
    step("Potência com folga de 30%", f"{ample:=} cv", "PI = 1,3 x PA")
    m.text(f"Motor adotado: {g(next(s for s in (5, 6, 7.5, 10, 12.5, 15, 20, 25) if s >= ample), 1)} cv")
    m.heading("CAPÍTULO 5 - TRANSIENTES")
    wave = r("celerity", 9900 / (48.3 + 18 * di / wall) ** 0.5, 1)
    period = r("pipe period", 2 * length / wave * tenfold(1, 10), fault=tenfold)
    surge = r("surge", wave * v / 9.81)
    step("Celeridade", f"{wave:=} m/s", "Cel = 9.900 ÷ √(48,3 + 18 x DI ÷ E)", f"DI = {di} mm; E = {wall} mm")
    step("Período da tubulação", f"{period:=} s", "Tp = 2 x L ÷ Cel", numbers=f"2 x {length} ÷ {wave}")
    step("Sobrepressão", f"{surge:=} mca", "SP = Cel x V ÷ 9,81", numbers=f"{wave} x {v} ÷ 9,81")
    step("Pressão máxima", f"{r('maximum pressure', lift + surge):=} mca", "PM = DG + SP", numbers=f"{lift} + {surge}")
    m.text(
        f"Classe adotada em toda a linha: {thin.at(thin('classe 20', 'classe 12'))}, para até {thin.at(g(thin(100, 60)))} mca."
    )
