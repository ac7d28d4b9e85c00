"""A Paraíba spring that feeds a village by gravity, as spreadsheet rows of formula, numbers and result."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("abbreviations",)
STYLE = Style(carry_printed=True, thousands=False, wrap=120)


def write(m: Memorial) -> None:
    g, r = m.given, m.figure

    def rows(*lines: list[str]) -> None:
        m.table(["Grandeza", "Expressão", "Aplicação", "Resultado"], *lines)

    years = m.fault("the horizon is 20 years and 10 is substituted")
    extra = m.fault("the 8% for losses is computed as (1+0,8)")
    factor = m.fault("the peak day flow in m³/h is ten times too large")
    cota = m.fault("the main's legend gives the spring another level than the data", valued=False)
    stale = m.fault("the velocity substitutes a diameter of 0,075 m beside a right result", valued=False)
    low = m.fault("the adopted water depth is under the depth needed", valued=False)
    misprint = m.fault("the static pressure formula adds the levels beside a right result", valued=False)
    slip = m.fault("the branch flow is not what its substitution gives")
    m.subject("water")
    m.heading("Comunidade Olho d'Água do Velame Miúdo – Brejo paraibano")
    m.text("Abastecimento por gravidade (Funasa) – Cálculos justificativos")
    m.heading("Quadro 1 – Elementos de campo")
    spring, inlet = g(612.5, 2), g(574.2, 2)
    m.text(
        f"Fonte: vazão de estiagem de {g(2.6, 2)} l/s, nível d'água na cota {cota.at(spring)} m.",
        f"Entrada do reservatório na cota {inlet} m. Adutora com 1720 m. Rede com 2950 m.",
    )
    m.heading("Quadro 2 – Consumo")
    homes, q = g(138), g(90)
    now = r("present population", homes * 4.5, 0)
    n = g(years(20, 10))
    growth = r("growth factor", 1.014**n, 4, fault=years)
    pop = r("design population", now * growth, 0)
    base = r("daily demand", pop * q, 0)
    gross = r("daily demand with losses", base * extra(1.08, 1.8), 0, fault=extra)
    mean = r("mean flow", gross / 86400, 3)
    day = r("peak day flow", mean * 1.2, 3)
    peak = r("peak hour flow", day * 1.5, 3)
    m.text(
        f"em que: R = residências = {homes}; d = 4,5 hab/residência; i = 1,4% a.a.; T = alcance = {years.at(g(20))} anos;",
        f"Cpc = consumo por habitante = {q} l/dia; p = acréscimo para perdas = 8%; K1 = 1,2; K2 = 1,5",
    )
    rows(
        ["População atual", "P1 = R x d", f"{homes} x 4,5", f"{now:=} hab"],
        ["Fator de crescimento", "F = (1+i)^T", f"(1+0,014)^{years.at(n)}", f"{growth:=}"],
        ["População futura", "P2 = P1 x F", f"{now} x {growth}", f"{pop:=} hab"],
        ["Consumo diário", "C1 = P2 x Cpc", f"{pop} x {q}", f"{base:=} l/dia"],
        ["Consumo com perdas", "C2 = C1 x (1+p)", f"{base} x (1+{extra.at(extra('0,08', '0,8'))})", f"{gross:=} l/dia"],
        [
            "Descarga média",
            "q0 = C2/86400",
            f"{gross}/86400",
            f"{mean:=} l/s = {r('mean flow in m3/h', mean * 3.6):=} m³/h",
        ],
        [
            "Descarga máx. diária",
            "q1 = q0 x K1",
            f"{mean} x 1,2",
            f"{day:=} l/s = {r('peak day in m3/h', day * factor(3.6, 36), fault=factor):=} m³/h",
        ],
        [
            "Descarga máx. horária",
            "q2 = q1 x K2",
            f"{day} x 1,5",
            f"{peak:=} l/s = {r('peak hour in m3/h', peak * 3.6):=} m³/h",
        ],
    )
    m.heading("Quadro 3 – Adutora por gravidade (24 h/dia)")
    top, si, di = g(cota(612.5, 621.5), 2), g(day / 1000, 6), g(0.0534, 4)
    fall = r("available head", top - inlet, fault=cota)
    slope = r("available gradient", fall / 1720, 5)
    need = r("diameter needed", 1000 * (10.643 * si**1.85 / (140**1.85 * slope)) ** (1 / 4.87), 1)
    v = r("velocity", si / (0.7854 * di**2))
    j = r("unit loss", 10.643 * si**1.85 / (140**1.85 * di**4.87), 5)
    loss = r("friction loss", j * 1720)
    m.text(
        f"em que: Zf = cota da fonte = {cota.at(top)} m; Zr = cota de entrada = {inlet} m; L = 1720 m; C = 140;",
        f"q1 = {si} m³/s; Ø = diâmetro interno adotado = {stale.at(di)} m (PBA DN 50, classe 15)",
    )
    rows(
        ["Carga disponível", "H = Zf - Zr", f"{top} - {inlet}", f"{fall:=} m"],
        ["Declividade disponível", "I = H/L", f"{fall}/1720", f"{slope:=} m/m"],
        ["Diâmetro mínimo", "(10,643 x q1^1,85/(C^1,85 x I))^(1/4,87)", "", f"{need:=} mm"],
        [
            "Velocidade",
            "v = q1/(0,7854 x Ø²)",
            f"{si}/(0,7854 x {stale.at(g(stale(0.0534, 0.075), 4))}²)",
            f"{stale.at(v)} m/s",
        ],
        ["Perda unitária", "J = 10,643 x q1^1,85/(C^1,85 x Ø^4,87)", "", f"{j:=} m/m"],
        ["Perda na linha", "Δh = J x L", f"{j} x 1720", f"{loss:=} m"],
        ["Carga residual", "Hr = H - Δh", f"{fall} - {loss}", f"{r('residual head', fall - loss):=} mca"],
    )
    m.heading("Quadro 4 – Reservatório apoiado circular")
    store = r("storage needed", gross * 1.2 / 3000)
    area = r("tank floor", 0.7854 * 4**2)
    depth = r("depth needed", store / area)
    m.text(f"em que: C2 = {gross} l/dia; K1 = 1,2; Dr = diâmetro interno = 4,00 m")
    rows(
        ["Volume necessário", "W = C2 x K1/3000", f"{gross} x 1,2/3000", f"{store:=} m³"],
        ["Área do fundo", "S = 0,7854 x Dr²", "0,7854 x 4,00²", f"{area:=} m²"],
        ["Lâmina necessária", "y = W/S", f"{store}/{area}", f"{depth:=} m"],
        ["Lâmina adotada", "", "", f"{low.at(g(low(extra(2.8, 4.4), 2), 2))} m"],
    )
    m.heading("Quadro 5 – Distribuição")
    linear = r("flow per metre", peak / 2950, 6)
    branch = r("branch flow", linear * slip(640, 910), 3, fault=slip)
    static = r("static pressure", 574 - 538.6)
    m.text(
        f"em que: q2 = {peak} l/s; Lt = rede total = 2950 m; Lb = ramal da baixa = 640 m;",
        "Zn = nível máximo do reservatório = 574,00 m; Zb = ponto mais baixo da rede = 538,60 m",
    )
    rows(
        ["Vazão em marcha", "qm = q2/Lt", f"{peak}/2950", f"{linear:=} l/s.m"],
        [
            "Vazão do ramal",
            "qb = qm x Lb",
            f"{linear} x 640",
            f"{branch:=} l/s = {r('branch flow in m3/h', branch * 3.6):=} m³/h",
        ],
        [
            "Pressão estática máxima",
            f"Pe = {misprint.at(misprint('Zn - Zb', 'Zn + Zb'))}",
            "",
            f"{misprint.at(static)} mca",
        ],
    )
