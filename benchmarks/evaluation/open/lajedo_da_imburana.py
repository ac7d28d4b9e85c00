"""A Funasa-style rural system: a live workbook with the formula printed beside each result."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf", "scan")
STYLE = Style(font="Calibri", size=10, header="SAA Sítio Lajedo da Imburana - Convênio FUNASA")


def write(m: Memorial) -> None:
    stale = m.fault("the design population grows at the last project's 2.5%, not the stated 1.5%")
    tower = m.fault("the static head leaves out the height of the tank's inlet")
    wall = m.fault("the celerity uses a wall of 5.0 mm for the stated 3.3 mm")
    active = m.fault("the mass of hypochlorite is multiplied by its chlorine content instead of divided")
    small = m.fault("the adopted tank is smaller than the required volume", valued=False)

    def part(title: str) -> None:
        m.heading(title)
        m.table(["Discriminação", "Fórmula", "Valor", "Unid."], *rows)
        rows.clear()

    def put(label, value, decimals=0, unit="", fault=None):
        rows.append([label, "", figure := m.given(value, decimals, fault=fault), unit])
        return figure

    def calc(label, shown, value, formula, unit, decimals=2, fault=None):
        rows.append([label, shown, figure := m.figure(label, value, decimals, formula, fault=fault), unit])
        return figure

    rows: list[list] = []
    m.sheet("Demanda", (44, 42, 12, 12))
    m.heading("MEMÓRIA DE CÁLCULO - SISTEMA SIMPLIFICADO DE ABASTECIMENTO DE ÁGUA")
    m.text("Localidade: Sítio Lajedo da Imburana - Município de Serrota do Jucá/CE", "")
    nf = put("Nº de famílias (Nf)", 138, 0, "fam.")
    oc = put("Taxa de ocupação (To)", 4, 1, "hab/fam.")
    i = put("Taxa de crescimento (i)", 1.5, 1, "% a.a.")
    n = put("Alcance do projeto (n)", 20, 0, "anos")
    q = put("Consumo per capita (q)", 100, 0, "l/hab.dia")
    k1 = put("Coef. do dia de maior consumo (K1)", 1.2, 1)
    k2 = put("Coef. da hora de maior consumo (K2)", 1.5, 1)
    t = put("Funcionamento da bomba (T)", 16, 0, "h/dia")
    put("Vazão de explotação do poço", 8, 2, "m³/h")
    part("1.0 - PARÂMETROS")
    pa = calc("População atual", "Pa = Nf x To", nf * oc, f"={nf}*{oc}", "hab", 0)
    value, live = round(pa * (1 + stale(i, 2.5) / 100) ** n), f"=ROUND({pa}*(1+{stale(i, 2.5)}/100)^{n},0)"
    pp = calc("População de projeto", "Pp = Pa x (1 + i/100)^n", value, live, "hab", 0, stale)
    part("2.0 - POPULAÇÃO")
    qm = calc("Vazão média de consumo", "Q0 = Pp x q / 86400", pp * q / 86400, f"={pp}*{q}/86400", "l/s", 3)
    q1 = calc("Vazão do dia de maior consumo", "Q1 = Q0 x K1", qm * k1, f"={qm}*{k1}", "l/s", 3)
    calc("Vazão da hora de maior consumo", "Q2 = Q1 x K2", q1 * k2, f"={q1}*{k2}", "l/s", 3)
    qa = calc("Vazão de adução", "Qa = Q1 x 24 / T", q1 * 24 / t, f"={q1}*24/{t}", "l/s", 3)
    qh = calc("Vazão de adução horária", "Qa x 3,6", qa * 3.6, f"={qa}*3.6", "m³/h")
    part("3.0 - VAZÕES")

    m.sheet("Adutora", (44, 42, 12, 12))
    value, live = 1200 * sqrt(qa / 1000), f"=1200*SQRT({qa}/1000)"
    calc("Diâmetro econômico (Bresse)", "D = 1,2 x √(Qa/1000) x 1000", value, live, "mm", 1)
    d = put("Diâm. interno, PVC PBA CL-15 DN 50 (Di)", 53.4, 1, "mm")
    e = put("Espessura da parede (e)", 3.3, 1, "mm")
    length = put("Extensão da adutora (L)", 1265, 2, "m")
    c = put("Coef. de Hazen-Williams (C)", 140)
    value, live = 4000 * qa / (pi * d**2), f"=4000*{qa}/(PI()*{d}^2)"
    v = calc("Velocidade", "V = 4 x Qa / (π x Di²)", value, live, "m/s")
    value = 10.643 * (qa / 1000 / c) ** 1.85 / (d / 1000) ** 4.87
    live = f"=10.643*({qa}/1000/{c})^1.85/({d}/1000)^4.87"
    j = calc("Perda de carga unitária", "J = 10,643 x Qa^1,85 x C^-1,85 x Di^-4,87", value, live, "m/m", 5)
    hf = calc("Perda de carga distribuída", "Hf = J x L", j * length, f"={j}*{length}", "m")
    hl = calc("Perdas acidentais", "Hac = 10% x Hf", hf / 10, f"=0.1*{hf}", "m")
    cp = put("Cota do terreno no poço (Cp)", 212.4, 2, "m")
    cr = put("Cota do terreno no reservatório (Cr)", 231.15, 2, "m")
    hr = put("Altura da entrada do reservatório (Hr)", 10.6, 2, "m")
    nd = put("Nível dinâmico (ND)", 34, 2, "m")
    value, live = cr - cp + tower(hr, 0), f"={cr}-{cp}" + tower(f"+{hr}", "")
    hg = calc("Desnível geométrico", "Hg = Cr - Cp + Hr", value, live, "m", 2, tower)
    h = calc("Altura manométrica total", "Hmt = Hg + ND + Hf + Hac", hg + nd + hf + hl, f"={hg}+{nd}+{hf}+{hl}", "mca")
    part("4.0 - ADUTORA DE RECALQUE")
    k = put("Coef. do material, PVC (K)", 18)
    value, live = 9900 / sqrt(48.3 + k * d / wall(e, 5.0)), f"=9900/SQRT(48.3+{k}*{d}/{wall(e, 5.0)})"
    cel = calc("Celeridade (Allievi)", "Ce = 9900 / √(48,3 + K x Di/e)", value, live, "m/s", 2, wall)
    ha = calc("Sobrepressão", "Ha = Ce x V / 9,81", cel * v / 9.81, f"={cel}*{v}/9.81", "mca")
    calc("Pressão máxima na saída do poço", "Pmáx = Hg + Ha", hg + ha, f"={hg}+{ha}", "mca")
    put("Pressão de serviço do tubo CL-15", 75, 0, "mca")
    part("5.0 - GOLPE DE ARÍETE")
    eta = put("Rendimento do conjunto (η)", 55, 0, "%")
    value, live = qa * h / (0.75 * eta), f"={qa}*{h}/(75*{eta}/100)"
    p = calc("Potência calculada", "P = Qa x Hmt / (75 x η)", value, live, "cv")
    calc("Potência com folga de 30%", "Pf = P x 1,30", p * 1.3, f"={p}*1.3", "cv")
    rows.append(["Bomba submersa adotada", "", stale.spoils(m.given(4, 1)), "cv"])
    part("6.0 - CONJUNTO MOTOBOMBA")

    m.sheet("REL e Cloração", (44, 42, 12, 12))
    vd = calc("Volume máximo diário", "Vd = Pp x q x K1 / 1000", pp * q * k1 / 1000, f"={pp}*{q}*{k1}/1000", "m³")
    need = calc("Volume de reservação necessário", "Vr = Vd / 3", vd / 3, f"={vd}/3", "m³")
    rows[-1][2] = small.at(need) if small else need
    size = put("Volume adotado (Va)", small(30, 20), 2, "m³", small)
    ring = put("Diâmetro interno do anel (Da)", 4, 2, "m")
    calc("Altura da lâmina d'água", "h = 4 x Va / (π x Da²)", 4 * size / pi / ring**2, f"=4*{size}/PI()/{ring}^2", "m")
    put("Altura do fuste", 8, 2, "m")
    part("7.0 - RESERVATÓRIO ELEVADO")
    dose = put("Dosagem de cloro (d)", 2, 1, "mg/l")
    share = put("Teor de cloro ativo do hipoclorito (Tc)", 65, 0, "%")
    mix = put("Concentração da solução (Cs)", 1, 1, "%")
    cl = calc("Consumo de cloro ativo", "Cc = Qa (m³/h) x T x d", qh * t * dose, f"={qh}*{t}*{dose}", "g/dia", 1)
    value, live = cl * active(100 / share, share / 100), f"={cl}{active('/', '*')}({share}/100)"
    hyp = calc("Consumo de hipoclorito de cálcio", "Ch = Cc / Tc", value, live, "g/dia", 1, active)
    sol = calc("Volume diário de solução", "Vs = Ch / (10 x Cs)", hyp / 10 / mix, f"={hyp}/(10*{mix})", "l/dia", 1)
    calc("Vazão da dosadora", "Qd = Vs / T", sol / t, f"={sol}/{t}", "l/h")
    put("Tanque de solução adotado", 50, 0, "l")
    part("8.0 - DESINFECÇÃO")
