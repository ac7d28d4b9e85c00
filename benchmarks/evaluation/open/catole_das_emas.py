"""A rural system in Ceará: a live workbook for printing, whose numbered items list their inputs again."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf", "scan")
STYLE = Style(size=10, header="S.A.A. DE CATOLÉ DAS EMAS - CE")


def write(m: Memorial) -> None:
    wash = m.fault("15% of wash water is added where 5% is listed")
    stale = m.fault("the head loss lists the 1.640 m of another main, for 2.460 m")
    static = m.fault("the maximum pressure leaves out the static head")
    hours = m.fault("the filter area divides by 24 h, where the plant runs 16 h")
    small = m.fault("a 45 m³ tank is adopted, below the volume required", valued=False)
    g, f, names = m.given, m.figure, {}

    def row(label, x, unit=""):
        names[x.index] = [label, ":", x, unit]
        return x

    def result(label, unit, value, decimals, formula, fault=None):
        return row(label, f(label, value, decimals, formula, fault=fault), unit)

    def item(title, formula, *figures):
        m.heading(title)
        if formula:
            m.text("      " + formula)
        m.table(*(names[x.index] for x in figures), head=0, borders=False)

    m.sheet("Dimensionamento", (54, 3, 13, 14))
    m.heading("MEMÓRIA DE CÁLCULO - COMUNIDADE DE CATOLÉ DAS EMAS")
    nf = row("Nº de famílias ( NF )", g(232), "fam.")
    oc = row("Taxa de ocupação ( To )", g(3.8, 1), "hab/fam.")
    tc = row("Taxa de crescimento ( Tc )", g(2, 1), "% a.a.")
    n = row("Alcance do projeto ( n )", g(20), "anos")
    q = row("Consumo per capita ( q )", g(120), "l/hab.dia")
    k1 = row("Coef. do dia de maior consumo ( K1 )", g(1.2, 1))
    k2 = row("Coef. da hora de maior consumo ( K2 )", g(1.5, 1))
    t = row("Horas de funcionamento ( T )", g(16), "h/dia")
    ln = row("Extensão da adutora de água bruta ( L )", g(2460, 2, fault=stale), "m")
    item("1. DADOS GERAIS", "", nf, oc, tc, n, q, k1, k2, t, ln)
    pa = result("População atual ( Pa )", "hab", round(nf * oc), 0, f"=ROUND({nf}*{oc},0)")
    item("2.1 População atual", "Pa = nº de famílias x taxa de ocupação", nf, oc, pa)
    p = result("População de projeto ( P )", "hab", round(pa * 1.02**n), 0, f"=ROUND({pa}*(1+{tc}/100)^{n},0)")
    item("2.2 População de projeto", "P = Pa x ( 1 + Tc )^n", pa, tc, n, p)
    qm = result("Vazão média ( Qm )", "l/s", p * q / 86400, 3, f"={p}*{q}/86400")
    item("3.1 Vazão média", "Qm = ( P x q ) / 86400", p, q, qm)
    qd = result("Vazão do dia de maior consumo ( Qd )", "l/s", qm * k1, 3, f"={qm}*{k1}")
    qh = result("Vazão de distribuição ( Qh )", "l/s", qd * k2, 3, f"={qd}*{k2}")
    item("3.2 Vazões máximas", "Qd = Qm x K1   ;   Qh = Qd x K2", qm, k1, k2, qd, qh)
    lv, k = row("Água de lavagem do filtro ( Lav )", g(5), "%"), wash(1.05, 1.15)
    qa = result("Vazão de captação ( Qc )", "l/s", qd * 24 / t * k, 3, f"={qd}*24/{t}*{k}", wash)
    q3 = result("Vazão de captação em m³/h", "m³/h", qa * 3.6, 2, f"={qa}*3.6")
    item("3.3 Vazão de captação e adução", "Qc = Qd x ( 24 / T ) x ( 1 + Lav )", qd, t, lv, qa, q3)
    z1 = row("Cota do N.A. mínimo do açude ( Cm )", g(132.4, 2), "m")
    z2 = row("Cota de chegada na câmara de carga ( Cc )", g(156.15, 2), "m")
    hg = result("Desnível geométrico ( Hg )", "m", z2 - z1, 2, f"={z2}-{z1}")
    item("4. CAPTAÇÃO EM FLUTUANTE", "Bomba centrífuga sobre flutuante de fibra.   Hg = Cc - Cm", z1, z2, hg)
    db = result("Diâmetro econômico ( De )", "mm", 1200 * sqrt(qa / 1000), 2, f"=1200*SQRT({qa}/1000)")
    d = row("Diâmetro interno, PVC PBA DN 75 CL 15 ( D )", g(75.6, 1), "mm")
    item("5.1 Diâmetro da adutora (Bresse)", "De = 1,2 x raiz( Qc )", qa, db, d)
    v = result("Velocidade ( V )", "m/s", 4000 * qa / pi / d**2, 3, f"=4000*{qa}/PI()/{d}^2")
    item("5.2 Velocidade", "V = vazão / área da seção", qa, d, v)
    c = row("Coeficiente do material ( C )", g(140))
    loss = 10.643 * (qa / 1000 / c) ** 1.85 / (d / 1000) ** 4.87
    j = result("Perda unitária ( J )", "m/m", loss, 5, f"=10.643*({qa}/1000/{c})^1.85/({d}/1000)^4.87")
    item("5.3 Perda de carga unitária", "J = 10,643 x Qc^1,85 x C^-1,85 x D^-4,87", qa, c, d, j)
    l2 = row("Extensão da adutora ( L )", g(stale(2460, 1640), 2, fault=stale), "m")
    hf = result("Perda por atrito ( Hf )", "m", j * l2, 2, f"={j}*{l2}")
    hl = result("Perdas acidentais ( Ha )", "m", hf * 0.05, 2, f"={hf}*0.05")
    item("5.4 Perdas de carga", "Hf = J x L   ;   Ha = 5% de Hf", j, l2, hf, hl)
    hm = result("Altura manométrica ( Hmt )", "m.c.a.", hg + hf + hl, 2, f"={hg}+{hf}+{hl}")
    item("5.5 Altura manométrica total", "Hmt = Hg + Hf + Ha", hg, hf, hl, hm)
    kk, e = row("Coef. de elasticidade do PVC ( K )", g(18)), row("Espessura do tubo ( E )", g(4.7, 1), "mm")
    a = result("Celeridade ( Cel )", "m/s", 9900 / sqrt(48.3 + kk * d / e), 2, f"=9900/SQRT(48.3+{kk}*{d}/{e})")
    item("6.1 Golpe de aríete - celeridade", "Cel = 9900 / raiz( 48,3 + K x D / E )", kk, d, e, a)
    dh = result("Sobrepressão ( Sp )", "m.c.a.", a * v / 9.81, 2, f"={a}*{v}/9.81")
    item("6.2 Sobrepressão", "Sp = Cel x V / 9,81", a, v, dh)
    formula = static(f"={dh}+{hg}", f"={dh}")
    pm = result("Pressão máxima ( Pmáx )", "m.c.a.", dh + static(hg, 0), 2, formula, static)
    ps = row("Pressão de serviço do tubo", g(75), "m.c.a.")
    item("6.3 Golpe máximo na linha", "Pmáx = sobrepressão + desnível geométrico", dh, hg, pm, ps)
    r, fo = row("Rendimento ( R )", g(55), "%"), row("Folga do motor ( F )", g(30), "%")
    pb = result("Potência da bomba ( Pb )", "cv", qa * hm / (0.75 * r), 2, f"={qa}*{hm}/(75*{r}/100)")
    item("7.1 Potência da bomba", "Pb = ( Qc x Hmt ) / ( 75 x R )", qa, hm, r, pb)
    pc = result("Potência corrigida ( Pc )", "cv", pb * (1 + fo / 100), 2, f"={pb}*(1+{fo}/100)")
    item("7.2 Motor", "Pc = Pb x ( 1 + F )", pb, fo, pc, row("Potência comercial adotada", g(6, 1), "cv"))
    tf, h = row("Taxa de filtração ( Tf )", g(150), "m³/m².dia"), hours(16, 24)
    vd = result("Volume filtrado por dia ( Vf )", "m³", q3 * t, 2, f"={q3}*{t}")
    af = result("Área filtrante ( Af )", "m²", vd / (tf * h / 24), 2, f"={vd}/({tf}*{h}/24)", hours)
    item("8.1 Filtro de fluxo ascendente", "Vf = Qc x T   ;   Af = Vf / ( Tf x T / 24 )", q3, t, tf, vd, af)
    df = result("Diâmetro calculado ( Df )", "m", sqrt(4 * af / pi), 2, f"=SQRT(4*{af}/PI())")
    item("8.2 Diâmetro do filtro", "Df = raiz( 4 x Af / pi )", af, df, row("Diâmetro adotado", g(2, 2), "m"))
    vr = result("Volume necessário ( Vr )", "m³", p * q * k1 / 3000, 2, f"={p}*{q}*{k1}/3000")
    va = row("Volume adotado", g(small(65, 45), 2, fault=small), "m³")
    names[vr.index][2] = small.at(vr)
    item("9. RESERVATÓRIO ELEVADO", "Vr = 1/3 do consumo do dia de maior consumo", p, q, k1, vr, va)
