"""Three lifts in series in Bahia, each with its water hammer and pipe class. Model-written."""

from math import floor, pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(header="Hidrossertão Consultoria - SIAA Baixão do Icozeiro (BA) - Rev. 02", wrap=92, carry_printed=True)
REACHES = (
    (1, 2350, 402.0, 428.6),
    (2, 1720, 425.4, 459.1),
    (3, 2910, 456.0, 477.8),
)


def write(m: Memorial) -> None:
    g, c, t, e = m.given, m.figure, m.text, m.equation
    all_day = m.fault("24 h is used for the 20 h of pumping")
    half = m.fault("the 5% for local losses of reach 2 is written (1+0,5)")
    legend = m.fault("the legend of reach 1 gives another wall than the chosen pipe has")
    loss = m.fault("Hf of reach 3 is worked with the length of reach 2")
    old = m.fault("the data sheet has another project's total length")
    unit = m.fault("the data sheet labels the flow in L/s as m³/h")
    m.subject("water")
    m.heading("CAPÍTULO 1 - BASES DO ESTUDO")
    t(
        "A água tratada vem do sistema integrado e vence a serra em três recalques em série, sem derivações. "
        "A NBR 12214:1992 e a NBR 12215:1991 orientam o cálculo. O termo de referência de 2013 admite velocidades "
        "de 0,5 a 2,0 m/s, de 16 a 21 horas de operação e rendimentos de 50 a 80%.",
        "Golpe de aríete é o choque causado pela parada brusca da água. Num tubo de ferro com celeridade de "
        "1.100 m/s e velocidade de 1 m/s, exemplo clássico dos livros, a sobrepressão chega a uns 112 m.",
        "Quadro 1.1 - Coeficiente k de Allievi",
    )
    m.table(["Aço", "Ferro fundido", "Cimento-amianto", "PVC"], ["0,5", "1,0", "4,4", "18,0"], borders=False)
    t("Quadro 1.2 - Tubos PBA DN 100 (diâmetro externo de 110 mm)")
    m.table(
        ["Classe", "e (mm)", "Di (mm)", "kgf/cm²", "m.c.a."],
        ["12", "5,0", "100,0", "6,0", "60"],
        ["15", "6,1", "97,8", "7,5", "75"],
        ["20", "7,8", "94,4", "10,0", "100"],
        borders=False,
    )
    t("Quadro 1.3 - Margem dos motores", "2 a 5 cv 30%   5 a 10 cv 20%   10 a 20 cv 15%   acima de 20 cv 10%")
    now, rate, years = g(1985, 0, "present population"), g(1.3, 2, "growth"), g(20, 0, "horizon")
    each, k1, hours = g(120, 0, "per capita"), g(1.2, 1, "k1"), g(20, 0, "hours")
    bore, wall = g(94.4, 1, "bore"), g(7.8, 1, "wall", fault=legend)
    pop = c("population", now * (1 + rate / 100) ** years, 0)
    q = c("flow", pop * each * k1 / (3600 * all_day(hours, 24)), fault=all_day)
    qh = c("flow in m³/h", floor(q * 36) / 10, 1)
    v = c("velocity", q / 250 / (pi * (bore / 1000) ** 2), 3)
    j = c("unit loss", 10.643 * (q / 140000) ** 1.85 / (bore / 1000) ** 4.87, 6)
    m.heading("CAPÍTULO 2 - VAZÃO E DIÂMETRO")
    t(f"População inicial de {now} hab., crescendo {rate}% a.a. por {years} anos:", f"Pf = {pop:=} hab.")
    e("Q = frac[Pf · c · k1][3.600 · n]")
    t(f"c: consumo per capita, {each} L/hab/dia", f"k1: reforço diário, {k1}", f"n: horas de operação, {hours}")
    t(f"Q = {q:=} L/s ≈ {qh:=} m³/h")
    e(f"D = 1,2 · sqrt[Q] = {c('Bresse', 1200 * sqrt(q / 1000), 0):=} mm")
    t(f"Usa-se em toda a linha PBA DN 100 classe 20, com Di = {bore} mm e espessura de {wall:=} mm.")
    e(f"U = 4Q / (π · Di²) = {v:=} m/s", "J = 10,643 · Q^[1,85] · 140^[-1,85] · Di^[-4,87]")
    t(f"J = {j:=} m/m ({c('unit loss per km', j * 1000):=} m/km)")
    t("As perdas singulares são tomadas como 5% das distribuídas em todos os trechos.")
    sheet = []
    for n, metres, low, high in REACHES:
        f_legend, f_half, f_loss = (legend if n == 1 else None), (half if n == 2 else None), (loss if n == 3 else None)
        length, z1, z2 = g(metres, 0, f"length {n}"), g(low, 2, f"suction {n}"), g(high, 2, f"outlet {n}")
        eff, extra = (
            g(68, 0, f"efficiency {n}"),
            g(0.5 if f_half else 0.05, 1 if f_half else 2, f"5% {n}", fault=f_half),
        )
        hg = c(f"lift {n}", z2 - z1)
        hf = c(f"friction {n}", j * (1720 if f_loss else length), fault=f_loss)
        ht = c(f"total loss {n}", hf * (1 + extra), fault=f_half)
        head = c(f"head {n}", hg + ht, 1 if n == 2 else 2)
        p = c(f"power {n}", q * head / (0.75 * eff))
        margin = g(30 if p <= 5 else 20, 0, f"margin {n}")
        need = c(f"power with margin {n}", p * (1 + margin / 100))
        motor = g(next(x for x in (4, 5, 6, 7.5, 10) if x >= need), 1, f"motor {n}")
        wave = c(f"celerity {n}", floor(9900 / sqrt(48.3 + 18 * bore / wall)), 0)
        period = c(f"period {n}", 2 * length / wave, 1)
        surge = c(f"surge {n}", wave * v / 9.81)
        top = c(f"greatest pressure {n}", hg + surge)
        m.heading(f"CAPÍTULO {n + 2} - TRECHO {n} (EEAT-{n})")
        t(f"Extensão L = {length} m", f"NA de sucção = {z1} m", f"NA de chegada = {z2} m", f"Hg = {hg:=} m")
        t("Perda distribuída: Hf = J · L", f"{hf:=} m", f"Perda total: Ht = Hf · (1+{extra:=})", f"{ht:=} m")
        t("Altura manométrica: AMT = Hg + Ht", f"{head:=} m.c.a.", "Potência: P = Q · AMT / (75 · η)")
        t(f"Q: vazão, {q} L/s", f"η: rendimento, {eff}%", f"P = {p:=} cv", f"P + {margin}% = {need:=} cv")
        t(f"Conjuntos: 1 + 1 de reserva, de {motor} cv cada.")
        e("a = frac[9.900][sqrt[48,3 + k · Di/e]]")
        t("k: material, 18", f"Di: diâmetro interno, {bore}")
        t(f"e: espessura, {g(5 if f_legend else 7.8, 1, f'wall in legend {n}', fault=f_legend):=}", f"a = {wave:=} m/s")
        t(f"Período: T = 2L/a = {period:=} s; supõe-se manobra rápida.", "ΔH = a · U / g", f"{surge:=} m.c.a.")
        t(f"Pmáx = Hg + ΔH = {top:=} m.c.a. = {c(f'greatest pressure in kgf/cm² {n}', top / 10, 1):=} kgf/cm²")
        t("A classe 20 resiste.")
        sheet.append([f"EEAT-{n}", f"{length}", f"{head}", f"{motor}"])
    total = c("total length", sum(reach[1] for reach in REACHES), 0, fault=old)
    t(f"Somados, os três trechos medem {total:=} m.")
    m.heading("ANEXO - FICHA TÉCNICA")
    t(f"População atendida: {pop} hab.")
    t(f"Vazão de recalque: {c('flow in data sheet', unit(qh, q), unit(1, 2), fault=unit):=} m³/h")
    t(f"Extensão total da adutora: {c('length in data sheet', old(total, 11435), 0, fault=old):=} m")
    m.table(["Elevatória", "Linha (m)", "AMT (m.c.a.)", "Motor (cv)"], *sheet, borders=False)
