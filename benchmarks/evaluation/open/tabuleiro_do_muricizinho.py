"""Two wells that share one tank in Piauí, with K tables and the data sheet in front. Model-written."""

from math import floor, pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(header="CHAPADÃO ENGENHARIA | Tabuleiro do Muricizinho - PI", thousands=False, carry_printed=True)


def write(m: Memorial) -> None:
    g, c, t, e = m.given, m.figure, m.text, m.equation
    half = m.fault("the 5% for flushing is written (1+0,5)")
    legend = m.fault("the legend of the second main gives C = 100 where the data give 140")
    loss = m.fault("Hf of the first main is not J x L")
    old = m.fault("the data sheet has another project's tank")
    total = m.fault("the sum of K of the second main leaves out the check valve")
    peak_k = m.fault("the peak hour flow leaves out K1")
    now, rate, years = g(1640, 0, "present population"), g(1.6, 2, "growth"), g(20, 0, "horizon")
    each, k1, k2, hours = g(130, 0, "per capita"), g(1.2, 2, "k1"), g(1.5, 2, "k2"), g(18, 0, "hours")
    hw, tank = g(140, 0, "C", fault=legend), g(120, 0, "tank", fault=old)
    pop = c("population", now * (1 + rate / 100) ** years, 0)
    m.subject("water")
    m.heading("FICHA TÉCNICA DO SISTEMA")
    m.table(
        ["Localidade", "Povoado Tabuleiro do Muricizinho"],
        ["População de projeto", f"{pop} hab."],
        ["Manancial", "2 poços tubulares (PT-01 e PT-02)"],
        ["Adutora do PT-01", "760 m - PVC PBA classe 20 DN 75"],
        ["Adutora do PT-02", "1130 m - PVC PBA classe 20 DN 75"],
        ["Reservatório elevado", f"{g(old(120, 45), 0, 'tank in data sheet', fault=old):=} m3"],
        ["Regime de operação", f"{hours} h/dia"],
        head=0,
        borders=False,
    )
    m.heading("1. CRITÉRIOS")
    t(
        "Seguem-se a NBR 12211 (1992), a NBR 12215 (1991) e a NBR 12217 (1994). Os manuais admitem consumo de 100 "
        "a 150 L/hab.dia até 5000 hab. e de 150 a 200 L/hab.dia de 5000 a 25000 hab. Em linhas de recalque são "
        "usuais velocidades de 0,6 a 2,4 m/s.",
        "Toda peça provoca perda proporcional ao quadrado da velocidade. A título de ilustração, uma válvula de "
        "K = 10 atravessada a 2 m/s consome cerca de 2 m de carga.",
    )
    m.table(
        ["Peça", "K", "Peça", "K"],
        ["Ampliação gradual", "0,30", "Registro de gaveta aberto", "0,20"],
        ["Curva de 90°", "0,40", "Saída de canalização", "1,00"],
        ["Curva de 45°", "0,20", "Válvula de retenção", "2,50"],
        ["Tê passagem direta", "0,60", "Válvula globo aberta", "10,00"],
        borders=False,
    )
    t("Reserva de potência: até 2 cv, 50%; de 2 a 5 cv, 30%; de 5 a 10 cv, 20%; acima de 10 cv, 15%.")
    m.heading("2. DEMANDA")
    t(f"População atual (P0): {now} hab.   Taxa (i): {rate}% a.a.   Horizonte (n): {years} anos")
    t(f"Per capita (q): {each} L/hab.dia   K1: {k1}   K2: {k2}   Operação (N): {hours} h/dia")
    t(f"Coeficiente de Hazen-Williams de todas as tubulações: {hw:=}")
    mean = c("mean flow", pop * each / 86400)
    day = c("peak day flow", mean * k1, 3)
    peak = c("peak hour flow", mean * peak_k(k1, 1) * k2, fault=peak_k)
    extra = g(half(0.05, 0.5), half(2, 1), "allowance in the formula", fault=half)
    flow = c("production", day * 24 / hours * (1 + extra), fault=half)
    e("P = P0 * (1+i)^[n]", f"P = {pop:=} hab.", "Qmed = P * q / 86400", f"{mean:=} L/s")
    e("Qdia = Qmed * K1", f"{day:=} L/s", "Qhora = Qmed * K1 * K2", f"{peak:=} L/s")
    t("À produção somam-se 5% para descargas e limpeza das linhas:", f"Qp = Qdia * (24/N) * (1+{extra:=})")
    t(f"Qp = {flow:=} L/s ({c('production in m³/h', flow * 3.6):=} m3/h)")
    for n, share, metres, level, bends, gives in ((1, 55, 760, 148.5, 4, 26), (2, 45, 1130, 153.2, 6, 22)):
        name = f"PT-0{n}"
        f_loss, f_legend, f_sum = (loss, None, None) if n == 1 else (None, legend, total)
        part, length = g(share, 0, f"share {name}"), g(metres, 0, f"length {name}")
        z1, z2 = g(level, 2, f"dynamic level {name}"), g(196.8, 2, f"inlet {name}")
        bore, eff = g(72.8, 1, f"bore {name}"), g(0.62, 2, f"efficiency {name}")
        q = c(f"flow {name}", flow * part / 100)
        area = c(f"area {name}", pi * (bore / 1000) ** 2 / 4, 5)
        v = c(f"velocity {name}", q / 1000 / area)
        j = c(f"unit loss {name}", 10.65 * (q / 1000 / hw) ** 1.85 / (bore / 1000) ** 4.87, 5)
        hf = c(f"friction {name}", j * length / (10 if f_loss else 1), fault=f_loss)
        curves = c(f"K of bends {name}", bends * 0.4)
        k = c(f"sum of K {name}", curves + 1.2 + (0 if f_sum else 2.5), fault=f_sum)
        local = c(f"local losses {name}", k * v**2 / 19.62, 3)
        hg = c(f"lift {name}", z2 - z1)
        head = c(f"head {name}", floor((hg + hf + local) * 10) / 10, 1)
        p = c(f"power {name}", q * head / (75 * eff))
        margin = g(30 if p <= 5 else 20 if p <= 10 else 15, 0, f"margin {name}")
        need = c(f"power with margin {name}", p * (1 + margin / 100))
        motor = g(next(x for x in (4, 5, 6, 7.5, 10, 12.5, 15) if x >= need), 1, f"motor {name}")
        m.heading(f"{n + 2}. RECALQUE DO POÇO {name}")
        t(f"O poço, testado com {g(gives, 0, f'yield {name}')} m3/h, fornecerá {part}% de Qp.")
        t(f"Q = {q:=} L/s", f"Q = {c(f'flow in m³/h {name}', q * 3.6):=} m3/h")
        e(f"Bresse: D = 1,1 * sqrt[Q] = {c(f'Bresse {name}', 1.1 * sqrt(q / 1000), 4):=} m")
        t(f"Tubo escolhido: DN 75, com {bore} mm internos", f"S = π * D²/4 = {area:=} m2", f"v = Q/S = {v:=} m/s")
        e("J = 10,65 * (Q/C)^[1,85] / D^[4,87]")
        t(f"Q → vazão = {q} L/s (na fórmula, em m3/s)", "D → diâmetro interno = 0,0728 m")
        t(f"C → coeficiente = {g(100 if f_legend else 140, 0, f'C in legend {name}', fault=f_legend):=}")
        t(f"L → extensão, com o edutor = {length}", f"J = {j:=} m/m", "hf = J * L", f"hf = {hf:=} m")
        m.table(
            ["Peça", "Quant.", "K", "Total"],
            ["Curva de 90°", str(bends), "0,40", curves],
            ["Válvula de retenção", "1", "2,50", "2,50"],
            ["Registro de gaveta", "1", "0,20", "0,20"],
            ["Saída de canalização", "1", "1,00", "1,00"],
            ["Soma dos K", "", "", k],
            borders=False,
        )
        t("hl = ΣK * v²/2g, g = 9,81", f"hl = {local:=} m")
        t(f"Cota do nível dinâmico = {z1}", f"Cota de entrada no reservatório = {z2}", f"Hg = {hg:=} m")
        t("AMT = Hg + hf + hl", f"{head:=} mca", f"Pb = Q * AMT / (75 * {eff})", f"{p:=} cv")
        t(f"Pm = Pb + {margin}% = {need:=} cv → motor comercial de {motor} cv")
    volume = c("peak day volume", pop * each * k1 / 1000, 1)
    m.heading("5. RESERVAÇÃO")
    t("Vdia = P * q * K1 / 1000", f"{volume:=} m3", "Vres = Vdia / 3", f"{c('storage', volume / 3):=} m3")
    t(f"Será construído um reservatório elevado de {tank:=} m3.")
