"""A live workbook: yearly demand, a rising main with its pump, and a branched network."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf")
STYLE = Style(font="Calibri", size=10, header="SAA Carnaubal da Tapuiara - Planilhas", landscape=True)

# Upstream node, downstream node, length, internal diameter, ground level downstream.
REACHES = (
    (0, 1, 140, 100.0, 211.6),
    (1, 2, 320, 77.2, 209.8),
    (2, 3, 410, 77.2, 207.1),
    (3, 4, 530, 54.6, 204.9),
    (4, 5, 380, 54.6, 202.3),
    (3, 6, 460, 54.6, 208.4),
    (2, 7, 350, 54.6, 210.5),
    (1, 8, 490, 54.6, 206.7),
    (8, 9, 270, 54.6, 203.2),
    (8, 10, 310, 54.6, 205.6),
)


def write(m: Memorial) -> None:
    pasted = m.fault("the 2038 population is a typed value left from another project")
    hours = m.fault("the pumped flow divides by 20 h for the 18 h stated")
    factor = m.fault("the power in kW divides by 0.736 instead of multiplying")
    branch = m.fault("the flow of reach 2-3 leaves out the branch 3-6")
    small = m.fault("the adopted motor is below the power required", valued=False)
    f = m.figure

    def given(label, value, decimals, unit):
        cell = m.given(value, decimals)
        rows.append([label, cell, unit])
        return cell

    def found(label, unit, *figure, **options):
        cell = f(*figure, **options)
        rows.append([label, cell, unit])
        return cell

    m.sheet("Demanda", (30, 13, 13, 13))
    m.heading("QUADRO 1 - EVOLUÇÃO DA POPULAÇÃO E DAS VAZÕES")
    rows = []
    p0 = given("Pop. inicial (2030)", 1640, 0, "hab")
    rate = given("Tx. geométrica", 2.1, 1, "% a.a.")
    pc = given("Per capita", 125, 0, "l/hab/dia")
    k1 = given("K1", 1.2, 1, "")
    k2 = given("K2", 1.5, 1, "")
    m.table(*rows, head=0)
    rows = [["Ano", "Pop. (hab)", "Qmd (l/s)"]]
    for n in range(11):
        wrong = n == 8 and pasted
        pop = f(
            f"population in {2030 + n}",
            1482 if wrong else round(p0 * (1 + rate / 100) ** n),
            0,
            "" if wrong else f"=ROUND({p0}*(1+{rate}/100)^{n},0)",
            fault=pasted if n == 8 else None,
        )
        qd = f(f"peak-day flow in {2030 + n}", pop * pc * k1 / 86400, 2, f"={pop}*{pc}*{k1}/86400")
        rows.append([str(2030 + n), pop, qd])
    m.table(*rows)
    m.text("Qmd = máxima diária; Qmh = máxima horária. Alcance da 1ª etapa: 2040.")

    m.sheet("Recalque", (44, 13, 10))
    m.heading("QUADRO 2 - ADUTORA E CONJ. MOTOBOMBA (POÇO AO REL)")
    rows = [["Discriminação", "Valor", "Unid."], ["Qmd de 2040", f"{qd}", "l/s"]]
    t = given("Regime de bombeamento", 18, 0, "h/dia")
    q = found(
        "Vazão de recalque (Qr)",
        "l/s",
        "pumped flow",
        qd * 24 / hours(t, 20),
        2,
        f"={qd}*24/{hours(t, 20)}",
        fault=hours,
    )
    found("Diâm. econômico (Bresse, K = 1,2)", "mm", "Bresse", 1200 * (q / 1000) ** 0.5, 1, f"=1200*SQRT({q}/1000)")
    d = given("Diâm. interno (PBA cl. 15 DN 75)", 75.6, 1, "mm")
    length = given("Extensão", 1180, 0, "m")
    c = given("Coef. C (adutora e rede)", 140, 0, "")
    found("Velocidade", "m/s", "main velocity", 4000 * q / pi / d**2, 2, f"=4000*{q}/(PI()*{d}^2)")
    hf = found("Perda distribuída (H-W)", "m", "friction loss", *_loss(length, q, c, d))
    hl = found("Perdas localizadas (10% da distribuída)", "m", "local losses", hf / 10, 2, f"=0.1*{hf}")
    low = given("Cota do N.D. do poço", 181.5, 2, "m")
    top = given("Cota de chegada no REL", 229.4, 2, "m")
    hg = found("Desnível geométrico", "m", "static lift", top - low, 2, f"={top}-{low}")
    hm = found("HMT", "mca", "total head", hg + hf + hl, 2, f"={hg}+{hf}+{hl}")
    eff = given("Rendimento", 62, 0, "%")
    cv = found("Pot. absorvida", "CV", "pump power", q * hm / 0.75 / eff, 2, f"={q}*{hm}/(75*{eff}/100)")
    kw = factor(cv * 0.736, cv / 0.736)
    found("Pot. absorvida", "kW", "power in kW", kw, 2, f"={cv}{factor('*', '/')}0.736", fault=factor)
    found("Pot. c/ folga de 20%", "CV", "power with margin", cv * 1.2, 2, f"={cv}*1.2")
    rows.append(["Motor adotado", m.given(small(10, 5), 1, fault=small), "CV"])
    m.table(*rows)

    m.sheet("Rede", (24, *[11] * 6))
    m.heading("QUADRO 3 - REDE RAMIFICADA (PVC PBA CL. 12)")
    lengths = [m.given(reach[2]) for reach in REACHES]
    rows = []
    qh = found("Qmh de 2040", "l/s", "peak-hour flow", qd * k2, 2, f"={qd}*{k2}")
    total = found("Extensão total", "m", "network length", sum(lengths), 0, f"=SUM({lengths[0]}:{lengths[-1]})")
    qu = found("Vazão unitária", "l/s.m", "flow per metre", qh / total, 6, f"={qh}/{total}")
    nodes = {0: (given("CT do REL (nó 0)", 214, 2, "m"), given("Pressão no nó 0", 12, 2, "mca"))}
    m.table(*rows, head=0)
    flows = {}
    for (a, b, *_), size in reversed(list(zip(REACHES, lengths, strict=True))):
        fed = [flows[y] for x, y, *_ in REACHES if x == b and not (branch and y == 6)]
        formula = f"={qu}*{size}" + "".join(f"+{x}" for x in fed)
        flows[b] = f(f"flow entering {a}-{b}", qu * size + sum(fed), 3, formula, fault=branch if b == 3 else None)
    rows = [
        ["Trecho", "L", "Q mont", "DI", "hf", "CT jus", "P jus"],
        ["", "(m)", "(l/s)", "(mm)", "(m)", "(m)", "(mca)"],
    ]
    for (a, b, _, bore, level), size in zip(REACHES, lengths, strict=True):
        di, ground = m.given(bore, 1), m.given(level, 2)
        hf = f(f"head loss of {a}-{b}", *_loss(size, flows[b], c, di))
        z, p = nodes[a]
        pressure = f(f"pressure at node {b}", p + z - ground - hf, 2, f"={p}+{z}-{ground}-{hf}")
        nodes[b] = ground, pressure
        rows.append([f"{a}-{b}", size, flows[b], di, hf, ground, pressure])
    m.table(*rows, head=2)
    m.text(
        "Q mont = vazão em marcha do trecho mais a dos trechos que ele alimenta.",
        "hf por Hazen-Williams, com Q mont (a favor da segurança).",
        "CT = cota do terreno. Pressão dinâmica mínima: 10 mca.",
    )


def _loss(length, q, c, d):
    """Hazen-Williams, as the value, decimals and formula of a figure."""
    value = 10.643 * length * (q / 1000 / c) ** 1.852 / (d / 1000) ** 4.87
    return value, 2, f"=10.643*{length}*({q}/1000/{c})^1.852/({d}/1000)^4.87"
