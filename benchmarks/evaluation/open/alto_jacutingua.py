"""A consultancy's Word memorial: a gravity main and a pumped main, with fittings, NPSH and a data sheet."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
STYLE = Style(font="Calibri", header="Alto Jacutinguá | Projeto Básico do SAA | Rev. B", carry_printed=True)


def write(m: Memorial) -> None:
    swap = m.fault("two digits of the available head are swapped")
    count = m.fault("the four 90° bends are counted once in the fittings table")
    lift = m.fault("the suction lift is added to the available NPSH instead of subtracted")
    power = m.fault("the power is computed with an efficiency of 0,78 where 68% is written")
    sheet = m.fault("the data sheet keeps the manometric head of an earlier revision")
    f = m.figure

    m.heading("4 MEMORIAL DE CÁLCULO DAS ADUTORAS")
    m.text(
        "A água da barragem de nível segue por gravidade até a ETA (adutora AAB-01). Do tanque de contato, a "
        "elevatória EEAT-01 recalca ao reservatório da sede (adutora AAT-01)."
    )
    m.heading("4.1 Demandas")
    m.text(
        "Consideram-se 6.840 habitantes em final de plano, quota per capita de 160 L/hab.dia, já com perdas, e "
        "k_[1] = 1,20. A ETA opera continuamente e consome 3% a mais; a elevatória trabalha 20 horas por dia."
    )
    qm = f("mean flow", 6840 * 160 / 86400)
    qd = f("peak-day flow", qm * 1.2)
    qg = f("raw-water flow", qd * 1.03)
    qr = f("pumped flow", qd * 24 / 20)
    q3 = f("pumped flow in m³/h", qr * 3.6)
    m.equation(
        f"Q_[méd] = frac[P · q][86400] = frac[6840 · 160][86400] = {qm:=} L/s",
        f"Q_[1] = k_[1] · Q_[méd] = 1,20 · {qm} = {qd:=} L/s",
        f"Q_[AAB] = 1,03 · Q_[1] = {qg:=} L/s",
        f"Q_[AAT] = Q_[1] · frac[24][20] = {qr:=} L/s",
    )
    m.heading("4.2 Adutora por gravidade AAB-01")
    m.text(
        "A linha tem 3.270 m em PVC DEFoFo (C = 140). O nível mínimo na barragem está na cota 868,45 m e a "
        "chegada à ETA na cota 841,20 m. A carga disponível e o diâmetro teórico valem:"
    )
    dz = f("available head", swap(27.25, 72.25), fault=swap)
    jd = f("available gradient", dz / 3270, 5)
    sg, sr = m.given(qg / 1000, 5), m.given(qr / 1000, 5)
    dt = f("theoretical diameter", 1.625 * (sg / 140) ** 0.38 / jd**0.205, 3)
    m.equation(
        f"ΔH = 868,45 - 841,20 = {dz:=} m",
        f"J_[disp] = frac[ΔH][L] = frac[{dz}][3270] = {jd:=} m/m",
        f"D = frac[1,625 · {sg}^[0,38]][140^[0,38] · {jd}^[0,205]] = {dt:=} m",
    )
    vg = f("gravity velocity", 4 * sg / pi / 0.1564**2)
    hg = f("gravity loss", 10.65 * (sg / 140) ** 1.85 / 0.1564**4.87 * 3270)
    left = f("residual head", dz - hg)
    m.text(
        f"Adota-se DN 150 (diâmetro interno de 156,4 mm), em que a velocidade é de {vg:=} m/s e a perda de carga "
        f"soma {hg:=} m. Resta na chegada uma carga de {left:=} m, a dissipar em válvula de controle."
    )
    m.heading("4.3 Adutora por recalque AAT-01")
    m.text("São 1.185 m de ferro dúctil K7 (C = 130). Pela fórmula de Bresse, com K = 1,1:")
    db = f("Bresse diameter", 1.1 * sqrt(sr), 3)
    m.equation(f"D = K · sqrt[Q] = 1,1 · sqrt[{sr}] = {db:=} m")
    m.text("Adota-se DN 150, tomado como diâmetro interno, também no barrilete.")
    v = f("pumped velocity", 4 * sr / pi / 0.15**2)
    hf = f("pumped loss", 10.65 * (sr / 130) ** 1.85 / 0.15**4.87 * 1185)
    m.equation(
        f"v = frac[4Q][π · D^[2]] = frac[4 · {sr}][π · 0,150^[2]] = {v:=} m/s",
        f"h_[f] = frac[10,65 · {sr}^[1,85] · 1185][130^[1,85] · 0,150^[4,87]] = {hf:=} m",
    )
    m.text("Quadro 4.1 - Singularidades do recalque")
    rows, total = [], 0.0
    for name, n, k in (
        ("Ampliação gradual", 1, 0.3),
        ("Válvula de retenção", 1, 2.5),
        ("Registro de gaveta", 2, 0.2),
        ("Curva 90°", 4, 0.4),
        ("Curva 45°", 6, 0.2),
        ("Saída de canalização", 1, 1.0),
    ):
        slip = count if name == "Curva 90°" else None
        part = f(name, k if slip else n * k, fault=slip)
        rows.append([name, str(n), m.given(k, 2), part])
        total += part
    sk = f("sum of K", total)
    m.table(["Peça", "Qtde.", "K unit.", "K total"], *rows, ["Somatório", "", "", sk], widths=(7, 2, 3, 3))
    hs = f("local loss", sk * v**2 / 19.62)
    m.equation(f"h_[s] = ΣK · frac[v^[2]][2g] = {sk} · frac[{v}^[2]][2 · 9,81] = {hs:=} m")
    geo = f("static head", 896.3 - 837.6)
    m.text(
        f"Entre o NA mínimo de sucção (837,60 m) e a entrada do reservatório (896,30 m) há {geo:=} m de desnível. "
        "A perda na sucção, com crivo e válvula de pé, foi fixada em 0,45 m."
    )
    amt = f("manometric head", geo + hf + hs + 0.45)
    m.equation(f"AMT = H_[g] + h_[f] + h_[s] + h_[suc] = {geo} + {hf} + {hs} + 0,45 = {sheet.at(amt)} mca")
    m.heading("4.4 Conjunto motobomba")
    m.text(f"Para {q3:=} m^[3]/h, a bomba de referência tem rendimento de 68% e requer NPSH de 3,10 m.")
    pw = f("shaft power", 1000 * sr * amt / 75 / power(0.68, 0.78), fault=power)
    pf = f("power with margin", pw * 1.1)
    m.equation(f"N = frac[γ · Q · AMT][75 · η] = frac[1000 · {sr} · {amt}][75 · 0,68] = {pw:=} cv")
    m.text(f"Com reserva de 10% chega-se a {pf:=} cv, o que conduz ao motor comercial de 30 cv.")
    m.heading("4.5 Verificação à cavitação")
    m.text(
        "O eixo da bomba fica 1,80 m acima do NA mínimo de sucção. Tomam-se a altitude de 840 m e a pressão de "
        "vapor de 0,24 mca (20 °C)."
    )
    atm = f("atmospheric head", 10.33 - 840 / 900)
    npsh = f("available NPSH", atm - 0.24 - lift(1.8, -1.8) - 0.45, fault=lift)
    spare = f("NPSH margin", npsh - 3.1)
    m.equation(
        f"H_[atm] = 10,33 - frac[840][900] = {atm:=} mca",
        f"NPSH_[d] = H_[atm] - H_[v] - Z_[s] - h_[suc] = {npsh:=} m",
    )
    m.text(f"A folga sobre o NPSH requerido é de {spare:=} m; não se espera cavitação.")
    m.page()
    m.heading("5 FICHA TÉCNICA")
    again = m.given(sheet(amt, 61.85), 2, fault=sheet)
    m.table(
        ["Característica", "AAB-01", "AAT-01 / EEAT-01"],
        ["Vazão (L/s)", f"{qg}", f"{qr}"],
        ["Extensão (m)", "3.270", "1.185"],
        ["Material e diâmetro", "PVC DEFoFo DN 150", "FoFo K7 DN 150"],
        ["Velocidade (m/s)", f"{vg}", f"{v}"],
        ["Altura manométrica (mca)", "-", again],
        ["Potência do motor (cv)", "-", "30"],
        ["Conjuntos", "-", "1 + 1 reserva"],
    )
