"""A small conventional treatment plant, in Word equations with legends."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
STYLE = Style(font="Cambria", header="ETA Tabocal do Ingaí – Memória de cálculo – Rev. B", carry_printed=True)


def write(m: Memorial) -> None:
    stale = m.fault("the head loss uses 620 m of main for the 380 m described")
    hours = m.fault("the alum dosing flow is spread over 24 h for the 16 h of operation")
    purity = m.fault("the hypochlorite mass leaves out the 65% of active chlorine")
    small = m.fault("the adopted wash tank is smaller than the volume required", valued=False)
    typo = m.fault("two digits of the maximum daily consumption are swapped")
    f = m.figure

    m.heading("1. VAZÃO DE DIMENSIONAMENTO")
    m.text("A ETA de Tabocal do Ingaí, de ciclo completo, funcionará 16 horas por dia, assim como a captação.")
    q = f("plant flow", 4200 * 150 * 1.2 * 1.05 / (3600 * 16))
    m.equation(f"Q_[ETA] = frac[P · q · k_[1] · k_[p]][3600 · T_[f]] = {q:=} L/s")
    m.text(
        "Em que:",
        "P – população de fim de plano (4.200 hab);",
        "q – quota per capita, incluídas as perdas na rede (150 L/hab.dia);",
        "k_[1] – coeficiente do dia de maior consumo (1,20);",
        "k_[p] – acréscimo para consumo da própria estação (1,05);",
        "T_[f] – tempo de funcionamento (16 h/dia).",
    )
    qh = f("adopted flow in m3/h", 14 * 3.6)
    vd = f("daily production", qh * 16)
    m.text(f"Adota-se Q = 14,00 L/s ({qh:=} m³/h), com produção diária V_[d] = {vd:=} m³.")

    m.heading("2. CAPTAÇÃO E RECALQUE DE ÁGUA BRUTA")
    m.text("Do flutuante à ETA serão assentados 380 m de PVC DEFoFo DN 150, vencendo desnível de 21,40 m.")
    v = f("main velocity", 4 * 0.014 / (pi * 0.15**2))
    j = f("unit head loss", 10.643 * 0.014**1.85 / (140**1.85 * 0.15**4.87), 5)
    length = m.given(stale(380, 620))
    hf = f("friction loss", j * length, fault=stale)
    hl = f("local losses", 12.5 * v**2 / 19.62)
    head = f("total head", 21.4 + hf + hl)
    power = f("pump power", 14 * head / (75 * 0.68))
    m.equation(
        f"U = frac[4 · Q][π · D^[2]] = frac[4 · 0,014][π · 0,15^[2]] = {v:=} m/s",
        f"J = frac[10,643 · Q^[1,85]][C^[1,85] · D^[4,87]] = {j:=} m/m",
        f"Δh_[c] = J · L = {j} · {length} = {hf:=} m",
        f"Δh_[s] = ΣK · frac[U^[2]][2 · g] = {hl:=} m",
        f"AMT = H_[g] + Δh_[c] + Δh_[s] = {head:=} m",
        f"N = frac[γ · Q · AMT][75 · η] = {power:=} cv",
    )
    m.table(
        ["C", "coeficiente de Hazen-Williams", "140"],
        ["ΣK", "soma dos coeficientes das singularidades", "12,5"],
        ["γ", "peso específico da água", "1.000 kgf/m³"],
        ["η", "rendimento da bomba", "68%"],
        head=0,
        borders=False,
        widths=(1.5, 9, 4),
    )
    motor = f("power with margin", power * 1.2)
    m.text(f"Com folga de 20% resultam {motor:=} cv. Serão instalados 1+1 conjuntos de 10 cv.")

    m.heading("3. FLOCULAÇÃO, DECANTAÇÃO E FILTRAÇÃO")
    floc = f("flocculator volume", 0.014 * 25 * 60)
    m.text("Floculador de chicanas, com detenção θ = 25 min:")
    m.equation(f"V_[fl] = Q · θ = 0,014 · 25 · 60 = {floc:=} m³")
    m.text("Decantadores convencionais, com taxa de aplicação superficial (TAS) de até 25 m³/m².dia:")
    need = f("settling area required", 0.014 * 86400 / 25)
    m.equation(f"A_[dec] = frac[86400 · Q][TAS] = {need:=} m²")
    area = f("settling area built", 2 * 2.6 * 10)
    rate = f("settling rate", 0.014 * 86400 / area)
    m.text(f"Adotam-se 2 tanques de 2,60 m x 10,00 m, somando {area:=} m², com taxa real de {rate:=} m³/m².dia.")
    m.text("Filtros rápidos descendentes de areia, com taxa de filtração (TF) de até 180 m³/m².dia:")
    filters = f("filter area required", 0.014 * 86400 / 180)
    m.equation(f"A_[fil] = frac[86400 · Q][TF] = {filters:=} m²")
    one = f("area of one filter", 1.3 * 1.4)
    real = f("filtration rate", 0.014 * 86400 / (4 * one))
    m.text(f"Adotam-se 4 filtros de 1,30 m x 1,40 m (A_[u] = {one:=} m²), à taxa real de {real:=} m³/m².dia.")

    m.heading("4. RESERVATÓRIO DE ÁGUA DE LAVAGEM")
    wash = f("wash flow", 0.8 * one / 60 * 1000)
    tank = f("wash tank required", 2 * 0.8 * one * 10)
    m.equation(f"Q_[lav] = v_[a] · A_[u] = {wash:=} L/s", f"V_[RAL] = n · v_[a] · A_[u] · t_[lav] = {tank:=} m³")
    m.text(
        "Em que:",
        "v_[a] – velocidade ascensional (0,80 m/min);",
        "t_[lav] – duração da lavagem (10 min);",
        "n – número de lavagens consecutivas a garantir (2).",
        f"Será construído reservatório elevado de lavagem com {m.given(small(30, 20), fault=small):=} m³ úteis.",
    )

    m.heading("5. PRODUTOS QUÍMICOS")
    m.text("Sulfato de alumínio: dosagem D_[s] = 25 mg/L de produto comercial, em solução a 5% (c = 0,05 kg/L).")
    alum = f("alum per day", vd * 25 / 1000)
    solution = f("alum solution per day", alum / 0.05, 1)
    dosing = f("alum dosing flow", solution / hours(16, 24), fault=hours)
    stock = f("alum stock", alum * 60, 1)
    m.equation(
        f"M_[s] = frac[V_[d] · D_[s]][1000] = {alum:=} kg/dia",
        f"V_[sol] = frac[M_[s]][c] = {solution:=} L/dia",
        f"q_[dos] = frac[V_[sol]][T_[f]] = {dosing:=} L/h",
    )
    m.text(f"Dois tanques de 500 L e dosadoras de até 50 L/h. O estoque para 60 dias é de {stock:=} kg.")
    m.text("Desinfecção: D_[cl] = 2,5 mg/L de cloro, com hipoclorito de cálcio de teor ativo p = 65%.")
    hypo = f("hypochlorite per day", vd * 2.5 / 1000 / purity(0.65, 1), fault=purity)
    m.equation(f"M_[hip] = frac[V_[d] · D_[cl]][1000 · p] = {hypo:=} kg/dia")
    m.text(f"Em 30 dias consomem-se {f('hypochlorite per month', hypo * 30, 1):=} kg de hipoclorito.")

    m.heading("6. RESERVAÇÃO DE ÁGUA TRATADA")
    day = f("maximum daily consumption", typo(756, 576), fault=typo)
    store = f("storage required", day / 3)
    m.equation(
        f"C_[máx] = frac[P · q · k_[1]][1000] = frac[4.200 · 150 · 1,20][1000] = {day:=} m³/dia",
        f"V_[res] = frac[C_[máx]][3] = {store:=} m³",
    )
    lack = f("storage deficit", store - 100)
    m.text(f"Descontados os 100 m³ existentes, faltam {lack:=} m³. Projeta-se um reservatório apoiado de 160 m³.")
