"""A gravity main and two pumped mains for a district of Minas Gerais, in lecture-note style. Model-written."""

from math import floor, pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet", "prose")
STYLE = Style(header="Associação de Municípios - Setor de Engenharia", wrap=96, carry_printed=True)


def write(m: Memorial) -> None:
    g, c, t, e = m.given, m.figure, m.text, m.equation
    half = m.fault("the plant's 5% is written (1+0,5)")
    all_day = m.fault("24 h is used for the 16 h of the upper zone's pump")
    legend = m.fault("the legend gives the gravity main another length than the data")
    loss = m.fault("Hf of the lower zone's main is not J x L")
    old = m.fault("the data sheet has another project's per capita")
    unit = m.fault("the data sheet labels the lower zone's L/s as m³/h")
    m.subject("water")
    m.heading("DISTRITO DE CÓRREGO DO PAU-TERRINHA (MG) - MEMORIAL DESCRITIVO E DE CÁLCULO")
    t(
        "1 – Introdução",
        "Os cadernos de orientação de 2004 e de 2012 sugerem quota de 120 a 200 litros por habitante por dia, "
        "consumo interno da ETA de 2% a 5% e período de projeto de 15 a 25 anos. O coeficiente da hora de maior "
        "consumo oscila entre 1,5 e 2,0.",
        "No método aritmético a população ganha o mesmo número de pessoas a cada ano. Se uma cidade qualquer "
        "passou de 8.000 para 9.000 habitantes em 10 anos, a razão é de 100 habitantes por ano.",
        "2 – População",
    )
    p1, p2 = g(2140, 0, "census 2000"), g(2410, 0, "census 2010")
    each, k1, hours = g(150, 0, "per capita", fault=old), g(1.2, 1, "k1"), g(16, 0, "hours")
    step = c("yearly increase", (p2 - p1) / 10, 1)
    pop = c("population", p2 + step * 26, 0)
    t(f"Censo de 2000: {p1} habitantes. Censo de 2010: {p2} habitantes. Plano: 2016 a 2036.")
    e("r = frac[P2010 - P2000][10]", f"r = {step:=} hab/ano", "P = P2010 + r x (2036 - 2010)", f"P = {pop:=} hab")
    t("3 – Vazões", f"A quota adotada é de {each:=} l/hab.dia, com K1 = {k1}.")
    t(f"A captação, a ETA e as duas elevatórias trabalham {hours} horas por dia. A ETA consome 5%.")
    day = c("peak day flow", pop * each * k1 / 86400)
    extra = g(half(0.05, 0.5), half(2, 1), "plant use in the formula", fault=half)
    raw = c("intake flow", day * 24 / hours * (1 + extra), fault=half)
    e("Q1 = frac[P x q x K1][86.400]", f"Q1 = {day:=} l/s", f"Qc = Q1 x (24/t) x (1+{extra:=})")
    t(f"Qc = {raw:=} l/s, ou seja, {c('intake flow in m³/h', raw * 3.6):=} m³/h")
    t("4 – Tubos disponíveis")
    m.table(
        ["Tubo", "DE (mm)", "Parede (mm)", "DI (mm)", "Serviço (MPa)"],
        ["PBA 75 cl. 20", "85", "6,1", "72,8", "1,00"],
        ["PBA 100 cl. 20", "110", "7,8", "94,4", "1,00"],
        ["DEFoFo 100", "118", "4,8", "108,4", "1,00"],
        ["DEFoFo 150", "170", "6,8", "156,4", "1,00"],
        borders=False,
    )
    t("Para todos, C = 140 e J = 10,643 x (Q/C)^[1,852] / D^[4,87], com Q em m³/s e D em m.")
    t("Motores: somar 50% (até 2 cv), 30% (2 a 5 cv), 20% (5 a 10 cv) ou 15% (10 a 20 cv).")
    length = g(1850, 0, "gravity length", fault=legend)
    dam, plant = g(812.4, 2, "dam level"), g(784.9, 2, "plant level")
    fall = c("available head", dam - plant)
    j = c("gravity unit loss", 10.643 * (raw / 140000) ** 1.852 / 0.1084**4.87, 5)
    hf = c("gravity friction", j * length)
    t("5 – Adutora por gravidade (barragem – ETA)")
    t(f"Tem {length:=} m em DEFoFo 100, da cota {dam} à cota {plant}, o que dá carga disponível de {fall:=} m.")
    t(f"V = 4 x Qc / (π x D²) = {c('gravity velocity', raw / 250 / (pi * 0.1084**2)):=} m/s", f"J = {j:=} m/m")
    t("Hf = J x L, em que:")
    t(f"L = extensão da adutora = {g(legend(1.85, 2.7), 2, 'length in legend', fault=legend):=} km")
    t(f"Hf = {hf:=} m", f"Sobra de carga: {c('spare head', fall - hf):=} m")
    t(f"O diâmetro {half.spoils('é suficiente')}; a vazão será regulada no registro de chegada.")
    sheet = []
    for n, name, share, metres, inlet, pipe, inside in (
        (6, "Zona Baixa", 65, 690, 809.3, "PBA 100 cl. 20", 94.4),
        (7, "Zona Alta", 35, 1040, 822.6, "PBA 75 cl. 20", 72.8),
    ):
        f_loss, f_unit, f_hours = (loss, unit, None) if n == 6 else (None, None, all_day)
        part, run = g(share, 0, f"share {name}"), g(metres, 0, f"length {name}")
        z1, z2 = g(780.5, 2, f"suction {name}"), g(inlet, 2, f"inlet {name}")
        bore, eff = g(inside, 1, f"bore {name}"), g(65, 0, f"efficiency {name}")
        people = c(f"population {name}", pop * part / 100, 0)
        volume = c(f"daily volume {name}", people * each * k1 / 1000)
        qh = c(f"flow in m³/h {name}", volume / (24 if f_hours else hours), fault=f_hours)
        q = c(f"flow {name}", floor(qh / 3.6 * 100) / 100)
        v = c(f"velocity {name}", q / 250 / (pi * (bore / 1000) ** 2))
        j = c(f"unit loss {name}", 10.643 * (q / 140000) ** 1.852 / (bore / 1000) ** 4.87, 5)
        hf = c(f"friction {name}", 8.94 if f_loss else j * run, fault=f_loss)
        local = c(f"local losses {name}", hf * 0.1)
        hg = c(f"lift {name}", z2 - z1, 1)
        head = c(f"head {name}", hg + hf + local)
        p = c(f"power {name}", q * head / (0.75 * eff))
        margin = g(50 if p <= 2 else 30 if p <= 5 else 20, 0, f"margin {name}")
        need = c(f"power with margin {name}", p * (1 + margin / 100), 1)
        motor = g(next(x for x in (3, 4, 5, 6, 7.5, 10) if x >= need), 1, f"motor {name}")
        store = c(f"storage {name}", volume / 3)
        tank = g(next(x for x in (75, 125) if x >= store), 0, f"tank {name}")
        t(f"{n} – Recalque para a {name}", f"Ali moram {part}% da população, isto é, {people:=} habitantes.")
        t(f"A linha tem {run} m em {pipe}; sucção na cota {z1} e descarga na cota {z2}.")
        t("Vd = P x q x K1", f"Vd = {volume:=} m³/dia", "Q = Vd / t", f"t = tempo de funcionamento = {hours}")
        t(f"Q = {qh:=} m³/h", f"Q = {q:=} l/s", f"Para D = {bore} mm resulta V = {v:=} m/s e J = {j:=} m/m.")
        t("Hf = J x L", f"Hf = {hf:=} m", f"Perdas acidentais (10% de Hf): {local:=} m")
        t(f"Altura geométrica: {hg:=} m", "Hman = Hg + Hf + perdas acidentais", f"Hman = {head:=} m")
        e("N = frac[Q x Hman][75 x η]")
        t(f"η = rendimento = {eff}%", f"N = {p:=} cv; somando {margin}%, {need:=} cv. Motor de {motor} cv.")
        t(f"O reservatório guarda um terço de Vd, {store:=} m³, e terá {tank} m³.")
        again = c(f"flow in data sheet {name}", q if f_unit else qh, fault=f_unit)
        sheet += [
            name.upper(),
            f"Vazão da bomba {again:=} m³/h",
            f"Altura manométrica {head} m   Motor {motor} cv",
            f"Adutora {run} m   Reservatório {tank} m³",
        ]
    t("8 – Ficha técnica", f"População em 2036 {pop} hab")
    t(f"Quota per capita {g(old(150, 110), 0, 'per capita in data sheet', fault=old):=} l/hab.dia")
    t(f"Vazão captada {raw} l/s", *sheet)
