"""A rural well system, as a workbook with live formulas and the unit ahead of the value."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
STYLE = Style(font="Calibri", size=10, header="SAA Cacimba do Teiú - Memória de Cálculo")


def write(m: Memorial) -> None:
    hours = m.fault("the pumped flow uses 20 h where the data give 16 h")
    stale = m.fault("the friction loss uses 615 m, from another project, for the 840 m main")
    omitted = m.fault("the static head leaves out the height of the tank inlet")
    wall = m.fault("the celerity uses the 2.7 mm wall of class 12 for the 4.3 mm of class 20")
    small = m.fault("a 25 m³ tank is adopted for the 34.9 m³ required", valued=False)

    def given(label, unit, value, decimals=0, fault=None):
        x = m.given(value, decimals, fault=fault)
        rows.append([label, "", unit, x])
        return x

    def calc(label, shown, unit, value, formula, decimals=2, fault=None):
        x = m.figure(label, value, decimals, "=" + formula, fault=fault)
        rows.append([label, shown, unit, x])
        return x

    def section(title):
        m.heading(title)
        m.table(["Discriminação", "Expressão", "Unid.", "Valor"], *rows)
        rows.clear()

    rows = []
    m.sheet("Demanda", (46, 44, 11, 12))
    m.heading("SISTEMA SIMPLIFICADO DE ABASTECIMENTO - COMUNIDADE DE CACIMBA DO TEIÚ")
    m.text("Poço tubular com bomba submersa, recalque ao reservatório elevado e distribuição por gravidade.")
    nf = given("Famílias cadastradas (Nf)", "fam.", 142)
    oc = given("Ocupação média (Oc)", "hab/fam.", 3.8, 1)
    tx = given("Crescimento anual (Tc)", "%", 1.5, 1)
    n = given("Alcance (n)", "anos", 20)
    q = given("Cota per capita (q)", "L/hab.dia", 120)
    k1 = given("Coef. do dia de maior consumo (K1)", "-", 1.2, 1)
    k2 = given("Coef. da hora de maior consumo (K2)", "-", 1.5, 1)
    tb = given("Funcionamento da bomba (Tb)", "h/dia", 16)
    given("Vazão de explotação do poço (teste)", "m³/h", 8.5, 1)
    section("1.0 - ELEMENTOS DE PROJETO")
    pa = calc("População atual (Pa)", "Nf x Oc", "hab", round(nf * oc), f"ROUND({nf}*{oc},0)", 0)
    grown = round(pa * (1 + tx / 100) ** n)
    pp = calc("População de projeto (Pp)", "Pa x (1 + Tc)^n", "hab", grown, f"ROUND({pa}*(1+{tx}/100)^{n},0)", 0)
    qm = calc("Vazão média (Q0)", "Pp x q / 86400", "L/s", pp * q / 86400, f"{pp}*{q}/86400", 3)
    q1 = calc("Vazão máx. diária (Q1)", "Q0 x K1", "L/s", qm * k1, f"{qm}*{k1}", 3)
    calc("Vazão máx. horária (Q2)", "Q0 x K1 x K2", "L/s", q1 * k2, f"{qm}*{k1}*{k2}", 3)
    day = q1 * 24 / hours(tb, 20)
    qa = calc("Vazão de adução (Qa)", "Q1 x 24 / Tb", "L/s", day, f"{q1}*24/{hours(tb, 20)}", 3, hours)
    qh = calc("Vazão de adução, em m³/h", "Qa x 3,6", "m³/h", qa * 3.6, f"{qa}*3.6")
    section("2.0 - POPULAÇÃO E VAZÕES")

    m.sheet("Recalque", (46, 44, 11, 12))
    le = given("Extensão, incluído o edutor (L)", "m", 840)
    calc("Diâmetro econômico (Bresse)", "1,2 x raiz(Qa)", "mm", 1200 * sqrt(qa / 1000), f"1200*SQRT({qa}/1000)", 1)
    given("Diâmetro adotado - PVC classe 20 (DN)", "mm", 50)
    di = given("Diâmetro interno (Di)", "mm", 51.4, 1)
    e = given("Espessura da parede (e)", "mm", 4.3, 1)
    c = given("Coef. de Hazen-Williams (C)", "-", 140)
    a = calc("Seção do tubo (S)", "pi x Di² / 4", "m²", pi * (di / 1000) ** 2 / 4, f"PI()*({di}/1000)^2/4", 5)
    v = calc("Velocidade (V)", "Qa / S", "m/s", qa / 1000 / a, f"{qa}/1000/{a}")
    slope = 10.643 * (qa / 1000 / c) ** 1.85 / (di / 1000) ** 4.87
    live = f"10.643*({qa}/1000/{c})^1.85/({di}/1000)^4.87"
    j = calc("Perda unitária (J)", "10,643 x Qa^1,85 x C^-1,85 x Di^-4,87", "m/m", slope, live, 5)
    hf = calc("Perda ao longo da linha (Hf)", "J x L", "m", j * stale(le, 615), f"{j}*{stale(le, 615)}", 2, stale)
    k = given("Soma dos coef. das peças (Kp)", "-", 9.6, 1)
    hl = calc("Perdas acidentais (Hac)", "Kp x V² / 2g", "m", k * v**2 / 19.62, f"{k}*{v}^2/(2*9.81)")
    section("3.0 - ADUTORA POÇO / RESERVATÓRIO")
    cp = given("Cota do terreno no poço (Cp)", "m", 212.4, 2)
    cr = given("Cota do terreno no reservatório (Cr)", "m", 225.15, 2)
    hr = given("Altura da entrada do reservatório (Hr)", "m", 10.5, 2)
    nd = given("Nível dinâmico (ND)", "m", 18, 2)
    lift, live = cr - cp + nd + omitted(hr, 0), f"{cr}-{cp}+{nd}" + omitted(f"+{hr}", "")
    hg = calc("Altura geométrica (Hg)", "(Cr - Cp) + Hr + ND", "m", lift, live, 2, omitted)
    ht = calc("Altura manométrica total (AMT)", "Hg + Hf + Hac", "m.c.a.", hg + hf + hl, f"{hg}+{hf}+{hl}")
    r = given("Rendimento do conjunto (Rd)", "%", 55)
    p = calc("Potência (P)", "Qa x AMT / (75 x Rd)", "CV", qa * ht / (0.75 * r), f"{qa}*{ht}/(75*{r}/100)")
    f = given("Folga do motor", "%", 30)
    calc("Potência com folga (Pf)", "P x (1 + folga)", "CV", p * (1 + f / 100), f"{p}*(1+{f}/100)")
    motor = given("Motor comercial adotado", "CV", 3.5, 1)
    section("4.0 - CONJUNTO MOTOBOMBA SUBMERSO")
    km = given("Coef. do material (Km)", "-", 18)
    wave, live = 9900 / sqrt(48.3 + km * di / wall(e, 2.7)), f"9900/SQRT(48.3+{km}*{di}/{wall(e, 2.7)})"
    ce = calc("Celeridade (Cel)", "9900 / raiz(48,3 + Km x Di / e)", "m/s", wave, live, 2, wall)
    ha = calc("Sobrepressão (Ha)", "Cel x V / g", "m.c.a.", ce * v / 9.81, f"{ce}*{v}/9.81")
    calc("Pressão máxima na linha", "Hg + Ha", "m.c.a.", hg + ha, f"{hg}+{ha}")
    given("Pressão de serviço do tubo", "m.c.a.", 100)
    section("5.0 - GOLPE DE ARÍETE")

    m.sheet("Reservação", (46, 44, 11, 12))
    vd = calc("Consumo máx. diário (Vd)", "Pp x q x K1 / 1000", "m³", pp * q * k1 / 1000, f"{pp}*{q}*{k1}/1000")
    need = m.figure("storage required", vd / 3, 2, f"={vd}/3")
    rows.append(["Volume necessário (Vr)", "Vd / 3", "m³", small.at(need)])
    tank = given("Volume adotado", "m³", small(35, 25), 0, small)
    d = given("Diâmetro interno do anel (Dr)", "m", 3, 2)
    calc("Altura da lâmina", "4 x Vol. adotado / (pi x Dr²)", "m", 4 * tank / pi / d**2, f"4*{tank}/(PI()*{d}^2)")
    section("6.0 - RESERVATÓRIO ELEVADO (ÚNICO DO SISTEMA)")
    m.heading("7.0 - DADOS PARA COMPRA DA BOMBA")
    m.table(["Vazão (m³/h)", "AMT (m.c.a.)", "Motor (CV)"], [qh, ht, motor])
