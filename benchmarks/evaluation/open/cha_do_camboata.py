"""Two pumped mains in series in Alagoas, with run-in legends and the ficha técnica at the back. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("data-sheet", "several-parts")
STYLE = Style(
    font="Times New Roman", size=12, header="Chã do Camboatá/AL - Projeto básico de abastecimento", carry_printed=True
)


def write(m: Memorial) -> None:
    other_bore = m.fault("the unit loss of AAT is computed with the bore of AAB")
    no_local = m.fault("the total head of EE-1 leaves out the local losses")
    slipped = m.fault("two digits of the surge of AAT are swapped")
    misprint = m.fault("the formula of the peak-hour flow divides by K2", valued=False)
    small = m.fault("the elevated tank is 75 m³, under its need", valued=False)
    g, f = m.given, m.figure

    m.subject("water")
    m.heading("MEMÓRIA DE CÁLCULO - DISTRITO DE CHÃ DO CAMBOATÁ")
    m.text(
        "A água da fonte do Camboatá é recalcada pela EE-1, através da adutora de água bruta (AAB), até o reservatório "
        "apoiado, onde é clorada. Dali a EE-2 a recalca pela adutora de água tratada (AAT) ao reservatório elevado. "
        "As bombas trabalham afogadas, e os dois perfis sobem continuamente."
    )
    m.heading("I - População e demandas")
    p0, rate, years = g(1865, 0, "present population"), g(1.4, 2, "growth rate"), g(20, 0, "horizon")
    q, k1, k2 = g(150, 0, "per capita"), g(1.2, 2, "K1"), g(1.5, 2, "K2")
    pop = f("design population", p0 * (1 + rate / 100) ** years, 0)
    m.equation("Pf = Pa · (1 + r)^[t]")
    m.text(
        f"onde: Pa = {p0} hab (população atual); r = {rate}% a.a. (crescimento); t = {years} anos (horizonte).",
        f"Pf = {pop:=} hab",
    )
    qm = f("mean flow", pop * q / 86400)
    qm_d = f("mean flow in m³/day", pop * q / 1000)
    m.equation("Qméd = frac[Pf · q][86.400]")
    m.text(
        f"onde: Pf = {pop} hab; q = {q} L/hab.dia (per capita, perdas incluídas).",
        f"Qméd = {qm:=} L/s (consumo de {qm_d:=} m³/dia)",
    )
    q1 = f("peak-day flow", qm * k1)
    q1_h = f("peak-day flow in m³/h", q1 * 3.6)
    m.equation("Q1 = k1 · Qméd")
    m.text(f"onde: k1 = {k1} (reforço diário); Qméd = {qm} L/s.", f"Q1 = {q1:=} L/s = {q1_h:=} m³/h")
    q2 = f("peak-hour flow", qm * k1 * k2)
    q2_h = f("peak-hour flow in m³/h", q2 * 3.6)
    m.equation(misprint.at(misprint("Q2 = k1 · k2 · Qméd", "Q2 = k1 · Qméd / k2")))
    m.text(
        f"onde: k1 = {k1}; k2 = {k2} (reforço horário); Qméd = {qm} L/s.", f"Q2 = {misprint.at(q2)} L/s = {q2_h:=} m³/h"
    )

    summary = []
    for numeral, name, station, time, metres, size, bore, thick, rating, low, high, sum_k, yield_, cv in (
        ("II", "AAB", "EE-1", 16, 1420, 100, 108.4, 4.8, 100, 62.4, 93.1, 22.5, 66, 10),
        ("III", "AAT", "EE-2", 20, 860, 100, 100.0, 5.0, 60, 90.6, 107.9, 18.0, 70, 5),
    ):
        second = name == "AAT"
        pipe = "PVC PBA classe 12" if second else "PVC DEFoFo 1 MPa"
        m.heading(f"{numeral} - {name} e elevatória {station}")
        hours, length = g(time, 0, f"pumping hours of {name}"), g(metres, 0, f"length of {name}")
        dn, di, e = g(size, 0, f"DN of {name}"), g(bore, 1, f"bore of {name}"), g(thick, 1, f"wall of {name}")
        z1, z2 = g(low, 2, f"suction level of {name}"), g(high, 2, f"delivery level of {name}")
        flow = f(f"flow of {name}", q1 * 24 / hours)
        flow_h = f(f"flow of {name} in m³/h", flow * 3.6)
        m.text("a) Vazão aduzida")
        m.equation("Qa = frac[24 · Q1][n]")
        m.text(
            f"onde: Q1 = {q1} L/s; n = {hours} horas de bombeamento por dia.", f"Qa = {flow:=} L/s = {flow_h:=} m³/h"
        )
        d = f(f"Bresse diameter of {name}", 1.1 * sqrt(flow / 1000) * 1000, 0)
        m.text("b) Diâmetro")
        m.equation("D = K · sqrt[Qa]")
        m.text(
            f"onde: K = 1,10; Qa = {flow} L/s, tomada em m³/s.",
            f"D = {d:=} mm. Adotado: DN {dn}, {pipe}, com Di = {di} mm e parede de {e} mm.",
        )
        v = f(f"velocity of {name}", flow / 1000 / (pi * (di / 1000) ** 2 / 4))
        m.equation("v = frac[4 · Qa][π · Di^[2]]")
        m.text(f"onde: Qa = {flow} L/s; Di = {di} mm (convertidos para o SI).", f"v = {v:=} m/s")
        used = other_bore(bore, 108.4) if second else bore
        j = f(
            f"unit loss of {name}",
            10643 * (flow / 1000) ** 1.852 / (140**1.852 * (used / 1000) ** 4.87),
            3,
            fault=other_bore if second else None,
        )
        hf = f(f"friction loss of {name}", j * length / 1000)
        m.text("c) Perdas de carga")
        m.equation("J = 10,643 · Qa^[1,852] · C^[-1,852] · Di^[-4,87]")
        m.text(
            f"onde: Qa = {flow} L/s; C = 140; Di = {di} mm (convertidos para o SI).",
            f"J = {j:=} m/km, o que dá, nos {length} m da linha, Δh = {hf:=} m.",
        )
        ks = g(sum_k, 1, f"sum of K of {name}")
        hl = f(f"local losses of {name}", ks * v**2 / 19.62)
        m.equation("Δhs = frac[Ks · v^[2]][2g]")
        m.text(f"onde: Ks = {ks} (peças da sucção e do recalque); v = {v} m/s; g = 9,81 m/s².", f"Δhs = {hl:=} m")
        hg = f(f"static lift of {name}", z2 - z1)
        hm = f(
            f"total head of {station}",
            hg + hf + (hl if second else no_local(hl, 0)),
            fault=None if second else no_local,
        )
        m.text(
            "d) Altura manométrica total",
            f"Entre o nível mínimo de sucção (cota {z1}) e a chegada (cota {z2}), o desnível é de {hg:=} m.",
        )
        m.equation("AMT = Hg + Δh + Δhs")
        m.text(f"onde: Hg = {hg} m; Δh = {hf} m; Δhs = {hl} m.", f"AMT = {hm:=} mca")
        eff, motor = g(yield_, 0, f"efficiency of {station}"), g(cv, 1, f"motor of {station}")
        power = f(f"power of {station}", flow * hm / (0.75 * eff))
        kw = f(f"power of {station} in kW", power * 0.736)
        margin = g(30 if second else 20, 0, f"margin of {station}")
        need = f(f"power of {station} with margin", power * (1 + margin / 100))
        m.text("e) Potência")
        m.equation("N = frac[Qa · AMT][75 · η]")
        m.text(
            f"onde: Qa = {flow} L/s; AMT = {hm} mca; η = {eff}%.",
            f"N = {power:=} CV = {kw:=} kW",
            f"Com acréscimo de {margin}%: {need:=} CV. Adotam-se dois conjuntos de {motor} CV, sendo um de reserva.",
        )
        cel = f(f"celerity of {name}", 9900 / sqrt(48.3 + 18 * di / e), 1)
        rise = cel * v / 9.81
        if second and slipped:
            digits = f"{rise:.2f}"
            rise = float(digits[1] + digits[0] + digits[2:])
        surge = f(f"surge of {name}", rise, fault=slipped if second else None)
        top = f(f"greatest pressure of {name}", hg + surge)
        m.text("f) Golpe de aríete")
        m.equation("a = frac[9.900][sqrt[48,3 + Km · Di / e]]")
        m.text(f"onde: Km = 18 (PVC); Di = {di} mm; e = {e} mm.", f"a = {cel:=} m/s")
        m.equation("ΔH = frac[a · v][g]")
        limit = g(rating, 0, f"pressure rating of {name}")
        m.text(
            f"onde: a = {cel} m/s; v = {v} m/s; g = 9,81 m/s².",
            f"ΔH = {surge:=} mca",
            f"Somado o desnível, a pressão máxima é de {top:=} mca, para uma pressão de serviço de "
            f"{slipped.spoils(limit) if second else f'{limit}'} mca. A depressão será controlada por tanque hidropneumático.",
        )
        summary.append([f"{name} / {station}", f"{length}", f"{dn}", pipe, f"{flow}", f"{hours}", f"{hm}", f"{motor}"])

    m.heading("IV - Reservação")
    vd = f("peak-day volume", qm_d * k1)
    total = f("storage needed", vd / 3)
    m.equation("Vr = frac[Vmd][3]")
    m.text(f"onde: Vmd = {vd:=} m³ (consumo médio diário majorado por k1).", f"Vr = {total:=} m³")
    ground = g(60, 0, "ground tank")
    rest = f("storage needed in the elevated tank", total - ground)
    high_tank = g(small(100, 75), 0, "elevated tank", fault=small)
    m.text(
        f"O reservatório apoiado terá {ground} m³, cabendo ao elevado, no mínimo, {small.at(rest)} m³.",
        f"Volume adotado para o elevado: {high_tank:=} m³.",
    )
    m.heading("V - Ficha técnica")
    m.table(
        ["População de projeto", f"{pop} hab"],
        ["Per capita", f"{q} L/hab.dia"],
        ["Demanda máxima diária", f"{q1} L/s"],
        ["Demanda máxima horária", f"{q2} L/s"],
        ["Reservatório apoiado", f"{ground} m³"],
        ["Reservatório elevado", f"{small.at(high_tank)} m³"],
        head=0,
    )
    m.text("Adutoras e elevatórias:")
    m.table(["Trecho", "L (m)", "DN", "Material", "Q (L/s)", "h/dia", "AMT (mca)", "Motor (CV)"], *summary)
