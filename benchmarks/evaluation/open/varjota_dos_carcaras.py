"""Raw and treated water mains from a dam in Ceará, with a legend under every formula. Model-written."""

from math import floor, pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(header="PREFEITURA MUNICIPAL - SAA DE VARJOTA DOS CARCARÁS - CE", wrap=110, carry_printed=True)


def write(m: Memorial) -> None:
    g, c, t, e = m.given, m.figure, m.text, m.equation
    half = m.fault("the 5% for filter washing is written (1 + 0,5)")
    legend = m.fault("the legend gives 150 L per head where the data give 120")
    loss = m.fault("Hf of the treated main is not J x L")
    unit = m.fault("the treated flow in L/s is labelled m³/h")
    old = m.fault("the data sheet has another project's population")
    third = m.fault("the storage is a fifth of the day where the formula says a third")
    m.subject("water")
    m.heading("1.0 - CONSIDERAÇÕES INICIAIS")
    t(
        "Conforme o roteiro de projetos rurais deste escritório (2009, revisto em 2014), recomenda-se alcance de "
        "10 a 20 anos, per capita de 100 a 150 l/hab.dia e bombeamento de 12 a 20 horas. A NBR 12218/1994 fixa "
        "pressões na rede entre 10 e 50 mca. O sistema capta no açude, recalca à ETA e desta ao reservatório.",
        "Entende-se por crescimento geométrico o que incide sobre o total do ano anterior: por exemplo, uma "
        "vila de 1.000 habitantes que cresça 3% ao ano terá 1.030 habitantes no ano seguinte.",
    )
    homes, size = g(212, 0, "families"), g(4, 1, "people per family")
    rate, years, hours = g(2, 1, "growth rate"), g(20, 0, "horizon"), g(16, 0, "pumping hours")
    each, k1, k2 = g(120, 0, "per capita", fault=legend), g(1.2, 1, "k1"), g(1.5, 1, "k2")
    m.heading("2.0 - DADOS DO PROJETO")
    t(
        f"Nº de famílias ........................ {homes}",
        f"Pessoas por família ................... {size}",
        f"Taxa de crescimento ................... {rate} % a.a.",
        f"Alcance ............................... {years} anos",
        f"Consumo per capita .................... {each:=} l/hab.dia",
        f"Coeficientes .......................... K1 = {k1} e K2 = {k2}",
        f"Funcionamento das bombas .............. {hours} h",
        f"Acréscimo para lavagem dos filtros .... {g(5, 0, 'wash allowance')} %",
    )
    now = c("present population", homes * size, 0)
    pop = c("design population", now * (1 + rate / 100) ** years, 0, fault=old)
    mean = c("mean flow", pop * each / 86400, 3)
    day = c("peak day flow", mean * k1)
    peak = c("peak hour flow", floor(mean * k1 * k2 * 100) / 100)
    treated = c("treated flow", day * 24 / hours)
    wash = g(half(0.05, 0.5), half(2, 1), "wash allowance in the formula", fault=half)
    raw = c("raw flow", treated * (1 + wash), fault=half)
    m.heading("3.0 - POPULAÇÃO E VAZÕES")
    e(f"Pa = {homes} x {size} = {now:=} hab", "Pp = Pa x (1 + i)^[n]", f"Pp = {pop:=} hab")
    t("3.1 - Vazão média", "Qm = (Pp x q) / 86.400", "Onde:", f"Pp = população de projeto ...... {pop}")
    t(f"q = consumo per capita ...... {g(legend(120, 150), 0, 'per capita in legend', fault=legend):=}")
    t(f"Qm = {mean:=} l/s ou {c('mean flow in m³/h', mean * 3.6):=} m³/h")
    t("3.2 - Vazão máxima diária", "Qmd = Qm x K1", f"Qmd = {day:=} l/s")
    t(
        "3.3 - Vazão máxima horária",
        "Qmh = Qm x K1 x K2",
        f"Qmh = {peak:=} l/s ou {c('peak hour flow in m³/h', peak * 3.6, 1):=} m³/h",
    )
    t("3.4 - Vazão de adução de água tratada", "Qat = Qmd x 24 / T", f"T = horas de bombeamento ...... {hours}")
    t(f"Qat = {treated:=} l/s", f"Qat = {c('treated flow in m³/h', treated * unit(3.6, 1), fault=unit):=} m³/h")
    t("3.5 - Vazão de adução de água bruta", f"Qab = Qat x (1 + {wash:=})")
    t(f"Qab = {raw:=} l/s ou {c('raw flow in m³/h', raw * 3.6, 1):=} m³/h")
    m.heading("4.0 - TABELAS DE CONSULTA")
    m.table(
        ["PVC PBA", "Pressão (mca)", "Esp. DN 50 (mm)", "Esp. DN 75 (mm)", "Esp. DN 100 (mm)"],
        ["Classe 12", "60", "2,7", "3,9", "5,0"],
        ["Classe 15", "75", "3,3", "4,7", "6,1"],
        ["Classe 20", "100", "4,3", "6,1", "7,8"],
        borders=False,
    )
    t("Folga dos motores: 50% até 2 cv; 30% de 2 a 5 cv; 20% de 5 a 10 cv; 15% de 10 a 20 cv.")
    sheet = []
    for n, name, q, metres, low, high in (
        (5, "bruta", raw, 1480, 96.4, 114.1),
        (6, "tratada", treated, 920, 110.2, 131.7),
    ):
        bad = loss if n == 6 else None
        length, z1, z2 = g(metres, 2, f"length {name}"), g(low, 2, f"start {name}"), g(high, 2, f"end {name}")
        bore, wall, hw = g(75.6, 1, f"bore {name}"), g(4.7, 1, f"wall {name}"), g(140, 0, f"C {name}")
        local, eff = g(0.8, 2, f"local losses {name}"), g(60, 0, f"efficiency {name}")
        d = c(f"Bresse {name}", 1.2 * sqrt(q / 1000), 3)
        v = c(f"velocity {name}", q / 1000 / (pi * (bore / 1000) ** 2 / 4))
        j = c(f"unit loss {name}", 10.643 * (q / 1000 / hw) ** 1.85 / (bore / 1000) ** 4.87, 5)
        hf = c(f"friction {name}", j * (610 if bad else length), fault=bad)
        hg = c(f"lift {name}", z2 - z1)
        head = c(f"head {name}", hg + hf + local)
        p = c(f"power {name}", q * head / (75 * eff / 100))
        margin = 1.5 if p <= 2 else 1.3
        need = c(f"power with margin {name}", p * margin)
        motor = g(next(x for x in (2, 3, 4, 5, 7.5) if x >= need), 1, f"motor {name}")
        wave = c(f"celerity {name}", 9900 / sqrt(48.3 + 18 * bore / wall))
        surge = c(f"surge {name}", wave * v / 9.81)
        top = c(f"greatest pressure {name}", hg + surge)
        m.heading(f"{n}.0 - ADUTORA DE ÁGUA {name.upper()}")
        t(f"Extensão: {length} m", f"Cota do nível mínimo de sucção: {z1}", f"Cota de chegada: {z2}")
        e("D = 1,2 x sqrt[Q]", f"D = {d:=} m")
        dn = g(75, 0, f"DN {name}")
        t(
            f"Adotado DN {half.spoils(dn) if n == 5 else dn} mm, diâmetro interno de {bore} mm.",
            "V = Q / A",
            f"V = {v:=} m/s",
        )
        e("J = 10,643 x Q^[1,85] x C^[-1,85] x D^[-4,87]")
        t("Onde:", f"Q = vazão (m³/s) ...... {g(q / 1000, 5, f'flow in legend {name}')}")
        t(f"C = coeficiente do material ...... {hw}", "D = diâmetro interno ...... 0,0756", f"J = {j:=} m/m")
        t("Hf = J x L", f"L = comprimento ...... {length}", f"Hf = {hf:=} m")
        t(f"Hg = {z2} - {z1} = {hg:=} m", f"Perdas localizadas adotadas: hl = {local} m")
        t("Hmt = Hg + Hf + hl", f"Hmt = {head:=} mca")
        t("P = Q x Hmt / (75 x n), com Q em l/s", f"n = rendimento ...... {eff} %", f"P = {p:=} cv")
        t(f"Pf = P x {g(margin, 2, f'margin {name}')} = {need:=} cv", f"Motor adotado: {motor} cv")
        e("c = frac[9900][sqrt[48,3 + K x D / E]]")
        t(f"K = 18 (PVC); D = {bore}; E = {wall}", f"c = {wave:=} m/s", "Ha = c x V / 9,81", f"Ha = {surge:=} mca")
        pipe = half.spoils("classe 15") if n == 5 else "classe 15"
        t(f"Pmáx = Hg + Ha = {top:=} mca", f"Será usado tubo PVC PBA {pipe}.")
        sheet += [
            f"Adutora de água {name}: {length} m, PVC PBA DN 75, vazão de {q} l/s",
            f"Bomba de água {name}: Hmt {head} mca, motor de {motor} cv",
        ]
    volume = c("peak day volume", pop * each * k1 / 1000)
    tank = g(65, 0, "tank")
    m.heading("7.0 - RESERVATÓRIO")
    t("Vd = Pp x q x K1 / 1000", f"Vd = {volume:=} m³", "Vr = Vd / 3")
    t(f"Vr = {c('storage', volume / third(3, 5), fault=third):=} m³", f"Volume adotado: {tank} m³")
    m.heading("8.0 - FICHA TÉCNICA")
    t(f"População atual: {now} hab")
    t(f"População de projeto: {c('population in data sheet', old(pop, 1738), 0, fault=old):=} hab")
    t(*sheet, f"Reservatório elevado: {tank} m³", f"Ligações prediais: {homes}")
