"""A Word memorial for two wells under the same symbols, with legends and a data sheet that repeats the body."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
STYLE = Style(font="Times New Roman", size=12, header="Distrito de Vila Três Perobas - SAA", carry_printed=True)


def write(m: Memorial) -> None:
    peak = m.fault("the peak-hour flow leaves out k1")
    copied = m.fault("the second main's head loss uses the first main's length")
    slip = m.fault("the first well's total head is added up 10 m short")
    sheet = m.fault("the data sheet gives a tank of 200 m³ and the body one of 250 m³", valued=False)
    motor = m.fault("the second well's motor is smaller than the power required", valued=False)

    pop = m.figure("design population", 2640 * 1.014**20, 0)
    mean = m.figure("mean flow", pop * 160 / 86400)
    day = m.figure("peak-day flow", mean * 1.2)
    hour = m.figure("peak-hour flow", mean * peak(1.2, 1) * 1.5, fault=peak)
    made = m.figure("production flow", day * 24 / 18)
    daily = m.figure("peak-day volume", day * 86.4)
    store = m.figure("required storage", daily / 3)

    def well(name, share, dn, di, length, ground, level, eta, cv):
        first = name == "PT-01"
        q = m.figure(f"{name} flow", made * share / 100)
        qh = m.figure(f"{name} flow in m³/h", q * 3.6)
        si = m.given(q / 1000, 5)
        d = m.figure(f"{name} economic diameter", 1.3 * 0.75**0.25 * sqrt(si), 3)
        bore = m.given(di, 4)
        v = m.figure(f"{name} velocity", 4 * si / pi / bore**2)
        j = m.figure(f"{name} unit loss", 10.65 * si**1.85 / (140**1.85 * bore**4.87), 5)
        used = length if first else copied(length, 640)
        hf = m.figure(f"{name} friction loss", j * used, fault=None if first else copied)
        hs = m.given(2.4 if first else 2.1, 2)
        hg = m.figure(f"{name} static head", 668.5 - (ground - level))
        h = m.figure(f"{name} total head", hg + hf + hs - (slip(0, 10) if first else 0), fault=slip if first else None)
        p = m.figure(f"{name} power", q * h / (75 * eta))
        need = m.figure(f"{name} power with margin", p * 1.15)
        size = m.given(cv, 1, fault=None if first else motor)
        run = m.given(length)

        def legend(text):
            if first:
                m.text("onde:", *text.split("|"))
            else:
                m.text("onde: " + text.replace("|", " "))

        def body():
            m.heading(f"{4 if first else 5}. POÇO {name}: ADUTORA E CONJUNTO ELEVATÓRIO")
            m.text(
                f"O poço responderá por {share}% da produção, ou seja, Q = {q:=} L/s ({qh:=} m^[3]/h). A boca está na "
                f"cota {m.given(ground, 2)} m e o nível dinâmico a {m.given(level, 2)} m de profundidade. "
                f"A adutora tem {run} m até o reservatório."
            )
            m.equation(f"D = 1,3 · X^[0,25] · sqrt[Q] = 1,3 · 0,75^[0,25] · sqrt[{si}] = {d:=} m")
            legend("X = fração do dia em bombeamento (18/24);|Q = vazão de recalque, em m³/s.")
            m.text(f"Adota-se tubo de {dn}, com diâmetro interno de {m.given(di * 1000, 1)} mm.")
            m.equation(
                f"v = frac[4 · Q][π · D_[i]^[2]] = {v:=} m/s",
                f"J = frac[10,65 · Q^[1,85]][C^[1,85] · D_[i]^[4,87]] = {j:=} m/m",
                f"h_[f] = J · L = {hf:=} m",
            )
            legend("C = coeficiente de rugosidade, igual a 140;|L = extensão da adutora, em m.")
            m.equation(
                f"H_[g] = 668,50 - ({m.given(ground, 2)} - {m.given(level, 2)}) = {hg:=} m",
                f"AMT = H_[g] + h_[f] + h_[e] = {hg} + {hf} + {hs} = {h:=} m.c.a.",
            )
            legend("H_[g] = altura geométrica;|h_[e] = perdas no edutor e no barrilete, em m.")
            m.equation(f"N = frac[Q · AMT][75 · η] = frac[{q} · {h}][75 · {m.given(eta, 2)}] = {p:=} cv")
            legend("Q = vazão, em L/s;|η = rendimento da bomba.")
            shown = f"{need:=}" if first else motor.at(need)
            m.text(f"Com acréscimo de 15%, são necessários {shown} cv. Será instalado motor de {size:=} cv.")

        return body, [f"{qh}", dn, f"{run}", f"{h}", f"{size:=}"]

    one, a = well("PT-01", 60, "PVC DEFoFo DN 100", 0.1084, 640, 631.2, 52, 0.66, 15)
    two, b = well("PT-02", 40, "PVC PBA cl. 20 DN 75", 0.0728, 1180, 640.7, 61, 0.62, motor(12.5, 7.5))

    m.heading("MEMORIAL DE CÁLCULO - ABASTECIMENTO DE ÁGUA DE VILA TRÊS PEROBAS")
    m.text("Município de Campo Alto do Indaiçu - MG")
    m.heading("1. FICHA TÉCNICA")
    m.table(
        ["População de fim de plano", f"{pop} habitantes"],
        ["Quota per capita", "160 L/hab.dia"],
        ["Vazão máxima diária", f"{day} L/s"],
        ["Vazão de distribuição", f"{hour} L/s"],
        ["Regime de operação dos poços", "18 h/dia"],
        ["Capacidade do reservatório", sheet.at(sheet("250 m³", "200 m³")) + ", apoiado"],
        head=0,
    )
    labels = ("Vazão (m³/h)", "Tubulação", "Extensão da adutora (m)", "Altura manométrica (m.c.a.)", "Motor (cv)")
    m.table(["Característica", "Poço PT-01", "Poço PT-02"], *zip(labels, a, b, strict=True))
    m.page()
    m.heading("2. ESTUDO POPULACIONAL")
    m.text("O cadastro de 2024 contou 2.640 moradores. Adotou-se o método geométrico, com horizonte em 2044.")
    m.equation(f"P_[f] = P_[0] · (1 + r)^[t] = {pop:=} hab")
    m.text("onde: P_[0] = população inicial; r = taxa de crescimento, de 1,4% ao ano; t = período, de 20 anos.")
    m.heading("3. DEMANDAS")
    m.equation(
        f"Q_[méd] = frac[P_[f] · q][86.400] = {mean:=} L/s",
        f"Q_[md] = k_[1] · Q_[méd] = {day:=} L/s",
        f"Q_[mh] = k_[1] · k_[2] · Q_[méd] = {hour:=} L/s",
        f"Q_[p] = frac[24 · Q_[md]][T] = {made:=} L/s",
    )
    m.text(
        "onde:",
        "q = quota per capita, incluídas as perdas (160 L/hab.dia);",
        "k_[1] = coeficiente de máxima vazão diária (1,20);",
        "k_[2] = coeficiente de máxima vazão horária (1,50);",
        "T = período de operação dos poços (18 horas por dia).",
        "Cada poço recalca por linha própria até a entrada do reservatório, na cota 668,50 m.",
    )
    one()
    two()
    m.heading("6. RESERVAÇÃO")
    m.text(
        f"No dia de maior consumo o distrito demanda {daily:=} m^[3]. Reservando-se a terça parte, "
        f"chega-se a {store:=} m^[3].",
        f"Será construído um reservatório apoiado, em concreto armado, de {sheet.at('250 m³')} de capacidade.",
    )
