"""Three hamlets in Paraíba, each with a well and the same pasted block, decimals cut off. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(header="Planalto Seco Projetos - Riachão da Caraubinha/PB", wrap=88, truncate=True, carry_printed=True)
PLACES = (
    ("Sítio Pedra Oca", 106, 640, 32, 16.3, 9.0),
    ("Sítio Jurema Funda", 118, 415, 35, 9.6, 11.5),
    ("Sítio Malhadinha", 104, 870, 27, 19.8, 10.0),
)


def write(m: Memorial) -> None:
    g, c, t, e = m.given, m.figure, m.text, m.equation
    all_day = m.fault("24 h is used for the 16 h of pumping at the second hamlet")
    loss = m.fault("Hf of the third main is worked with the first main's length")
    legend = m.fault("the first legend gives another dynamic level than the well's data")
    unit = m.fault("the third flow in L/s is labelled m³/h")
    old = m.fault("the data sheet has another project's length for the second main")
    short = m.fault("the first total head leaves out the height of the tank")
    m.subject("water")
    m.heading("MEMÓRIA DE CÁLCULO")
    t(
        "I) GENERALIDADES",
        "A literatura (edições de 1998 e 2006) indica per capita de 30 a 50 l/hab/dia para chafarizes e de 100 a "
        "150 l/hab/dia para povoados de até 5.000 habitantes com ligação domiciliar. O coeficiente K1 varia de "
        "1,1 a 1,4. Na fórmula de Bresse, K situa-se entre 0,9 e 1,4.",
        "Nível dinâmico é a profundidade da água com a bomba ligada. Assim, um poço hipotético com nível estático "
        "de 10 m e rebaixamento de 15 m tem nível dinâmico de 25 m.",
    )
    m.table(
        ["Material", "C (novo)", "C (20 anos)"],
        ["Aço galvanizado", "125", "100"],
        ["Ferro fundido revestido", "130", "105"],
        ["PVC", "140", "130"],
        borders=False,
    )
    m.table(
        ["Potência calculada", "até 2 CV", "2 a 5 CV", "5 a 10 CV", "10 a 20 CV"],
        ["Acréscimo", "50%", "30%", "20%", "15%"],
        borders=False,
    )
    size, rate, years = g(4, 0, "people per house"), g(1, 1, "growth"), g(20, 0, "horizon")
    each, k1, hours = g(120, 0, "per capita"), g(1.2, 1, "k1"), g(16, 0, "hours")
    hw, bore, eff = g(130, 0, "C"), g(0.0514, 4, "bore"), g(0.55, 2, "efficiency")
    t(
        "II) PARÂMETROS COMUNS ÀS TRÊS COMUNIDADES",
        f"- {size} hab/casa; crescimento de {rate}% ao ano durante {years} anos",
        f"- per capita q = {each} l/hab/dia; K1 = {k1}",
        f"- tempo de bombeamento h = {hours} horas/dia; rendimento R = {eff}",
        f"- recalque em PVC DN 50 classe 20 (100 mca), diâmetro interno {bore} m, C = {hw}",
        "- o comprimento L já inclui o tubo edutor e o equivalente das conexões",
    )
    sheet = []
    for i, (name, houses, metres, depth, rise, gives) in enumerate(PLACES):
        f_hours, f_old = (all_day, old) if i == 1 else (None, None)
        f_loss, f_unit = (loss, unit) if i == 2 else (None, None)
        f_legend, f_short = (legend, short) if i == 0 else (None, None)
        homes, length = g(houses, 0, f"houses {name}"), g(metres, 0, f"length {name}", fault=f_old)
        nd, dz = g(depth, 2, f"dynamic level {name}", fault=f_legend), g(rise, 2, f"rise {name}")
        tower, well = g(11, 2, f"inlet height {name}"), g(gives, 1, f"yield {name}")
        now = c(f"present population {name}", homes * size, 0)
        pop = c(f"population {name}", now * (1 + rate / 100) ** years, 0)
        day = c(f"daily volume {name}", pop * each * k1, 0)
        q = c(f"flow {name}", day / (3600 * (24 if f_hours else hours)), 3, fault=f_hours)
        qh = c(f"flow in m³/h {name}", q * (1 if f_unit else 3.6), fault=f_unit)
        d = c(f"Bresse {name}", 1200 * sqrt(q / 1000), 1)
        v = c(f"velocity {name}", 4 * q / 1000 / (pi * bore**2))
        j = c(f"unit loss {name}", 10.64 * (q / 1000 / hw) ** 1.85 / bore**4.87, 6)
        hf = c(f"friction {name}", j * (640 if f_loss else length), 2 + i % 2, fault=f_loss)
        head = c(f"head {name}", nd + dz + (0 if f_short else tower) + hf, fault=f_short)
        p = c(f"power {name}", q * head / (75 * eff))
        margin = g(50 if p <= 2 else 30, 0, f"margin {name}")
        need = c(f"power with margin {name}", p * (1 + margin / 100))
        motor = g(next(x for x in (2, 3, 4, 5) if x >= need), 0, f"motor {name}")
        store = c(f"storage {name}", day / 3000, 1)
        tank = g(next(x for x in (25, 30) if x >= store), 0, f"tank {name}")
        m.heading(f"{('III', 'IV', 'V')[i]}) {name.upper()}")
        t(f"Casas: {homes}   Vazão do poço: {well} m³/h   Nível dinâmico: {nd:=} m")
        t(f"Comprimento do recalque: {length:=} m   Desnível do terreno: {dz} m")
        t("a) População", f"Po = {homes} x {size} = {now:=} hab", "P = Po (1 + r)^[n]", f"{pop:=} habitantes")
        t("b) Consumo máximo diário", "Cd = P . q . K1", f"Cd = {day:=} litros", "c) Vazão de recalque")
        e("Q = frac[Cd][3600 . h]")
        t(f"Q = {q:=} l/s = {qh:=} m³/h", "d) Diâmetro e velocidade")
        e("D = 1,2 sqrt[Q]", f"D = {d:=} mm (adota-se DN 50)", f"V = 4Q / (π D²) = {v:=} m/s")
        t("e) Perda de carga")
        e("J = frac[10,64 . Q^[1,85]][C^[1,85] . D^[4,87]]", f"J = {j:=} m/m", "Hf = J . L", f"Hf = {hf:=} m")
        t("f) Altura manométrica", "Hm = ND + DG + HR + Hf", "sendo")
        t(f"ND - nível dinâmico ({g(45 if f_legend else depth, 2, f'level in legend {name}', fault=f_legend):=})")
        t(f"DG - desnível do terreno ({dz})", f"HR - altura de entrada na caixa ({tower} m)", f"Hm = {head:=} m.c.a.")
        t("g) Bomba", "Pot = Q . Hm / (75 . R)", f"Pot = {p:=} CV", f"Com acréscimo de {margin}%: {need:=} CV")
        t(f"Usar bomba submersa de {motor} CV.", "h) Reservação (1/3 de Cd)", f"V = {store:=} m³, adotado {tank} m³")
        again = g(1260 if f_old else metres, 0, f"length in data sheet {name}", fault=f_old)
        sheet.append([name, f"{pop}", f"{q}", again, f"{head}", f"{motor}", f"{tank}"])
    m.heading("VI) FICHA TÉCNICA")
    m.table(["Comunidade", "Pop.", "Q (l/s)", "Recalque (m)", "Hm (m)", "CV", "Caixa (m³)"], *sheet, borders=False)
