"""A booster and tank for a new high zone in São Paulo, in a live workbook with formulas in words. Model-written."""

from math import pi

from ..kit import Memorial, Style
from ..kit.memorial import Figure

FORMATS = ("xlsx",)
TRAITS = ("existing-works", "formula-in-words")
STYLE = Style(font="Calibri", size=10, landscape=True)


def write(m: Memorial) -> None:
    other = m.fault("the new zone's peak hour flow starts from the existing zone's peak day flow")
    no_k1 = m.fault("the existing zone's storage is a third of the mean day, without K1")
    nominal = m.fault("the main's section uses 100 mm where the bore is 77.2 mm")
    divided = m.fault("cv are divided by 0.736 to give kW")
    summary = m.fault("the summary gives a total head from another project")
    rows: list[list[Figure | str]] = []

    def given(name: str, value: float, decimals: int, unit: str, source: str) -> Figure:
        x = m.given(value, decimals, name)
        rows.append([name, source, x, unit])
        return x

    def calc(name, words, value, formula, unit, decimals=2, fault=None, side=None) -> Figure:
        x = m.figure(name, value, decimals, formula, fault=fault)
        rows.append([name, words, side.at(x) if side else x, unit])
        return x

    def close(title: str) -> None:
        m.heading(title)
        m.table(["Grandeza", "Como se obtém", "Valor", "Unid."], *rows)
        rows.clear()

    widths = (48, 76, 13, 11)
    m.subject("water")
    m.sheet("Demandas", widths)
    m.heading("BAIRRO DAS CABREUVINHAS (SP) - EXTENSÃO DO ABASTECIMENTO À ZONA ALTA")
    m.text(
        "Japi Consultoria Hidráulica - planilha de dimensionamento",
        "O poço e o reservatório R-1 existem e servem a zona baixa. O booster, a linha e o R-2 são novos.",
    )
    lots1 = given("Lotes da zona baixa (existente)", 520, 0, "lotes", "cadastro, na saturação")
    lots2 = given("Lotes da zona alta (nova)", 340, 0, "lotes", "planta do loteamento, na saturação")
    size = given("Ocupação", 3.2, 1, "hab/lote", "adotada")
    each = given("Consumo per capita", 200, 0, "L/hab.dia", "adotado, com perdas")
    k1 = given("K1", 1.2, 2, "-", "dia de maior consumo")
    k2 = given("K2", 1.5, 2, "-", "hora de maior consumo")
    close("A. Premissas")
    p1 = calc("População da zona baixa", "lotes vezes ocupação", lots1 * size, f"={lots1}*{size}", "hab", 0)
    m1 = calc(
        "Vazão média da zona baixa",
        "população vezes per capita, sobre 86.400",
        p1 * each / 86400,
        f"={p1}*{each}/86400",
        "L/s",
        3,
    )
    d1 = calc("Vazão máxima diária da zona baixa", "vazão média vezes K1", m1 * k1, f"={m1}*{k1}", "L/s", 3)
    calc("Vazão máxima horária da zona baixa", "máxima diária vezes K2", d1 * k2, f"={d1}*{k2}", "L/s")
    v1 = calc("Volume máximo diário da zona baixa", "máxima diária vezes 86,4", d1 * 86.4, f"={d1}*86.4", "m³", 1)
    close("B. Zona baixa (existente)")
    p2 = calc("População da zona alta", "lotes vezes ocupação", lots2 * size, f"={lots2}*{size}", "hab", 0)
    m2 = calc(
        "Vazão média da zona alta",
        "população vezes per capita, sobre 86.400",
        p2 * each / 86400,
        f"={p2}*{each}/86400",
        "L/s",
        3,
    )
    d2 = calc("Vazão máxima diária da zona alta", "vazão média vezes K1", m2 * k1, f"={m2}*{k1}", "L/s", 3)
    calc(
        "Vazão máxima horária da zona alta",
        "máxima diária vezes K2",
        other(d2, d1) * k2,
        f"={other(d2, d1)}*{k2}",
        "L/s",
        fault=other,
    )
    v2 = calc("Volume máximo diário da zona alta", "máxima diária vezes 86,4", d2 * 86.4, f"={d2}*86.4", "m³", 1)
    close("C. Zona alta (nova)")
    well = given("Vazão do poço existente", 38, 1, "m³/h", "medida na saída")
    allowed = given("Funcionamento outorgado", 20, 0, "h/dia", "outorga vigente")
    v = calc("Volume máximo diário total", "zona baixa mais zona alta", v1 + v2, f"={v1}+{v2}", "m³", 1)
    made = calc(
        "Produção outorgada", "vazão do poço vezes horas outorgadas", well * allowed, f"={well}*{allowed}", "m³/dia", 1
    )
    calc("Saldo de produção", "produção outorgada menos volume total", made - v, f"={made}-{v}", "m³/dia", 1)
    calc(
        "Funcionamento do poço após a ampliação",
        "volume total sobre vazão do poço",
        v / well,
        f"={v}/{well}",
        "h/dia",
        1,
    )
    calc("Participação da zona alta", "volume da zona alta sobre volume total", 100 * v2 / v, f"=100*{v2}/{v}", "%", 1)
    calc("População total", "zona baixa mais zona alta", p1 + p2, f"={p1}+{p2}", "hab", 0)
    calc("Vazão do poço em litros", "vazão do poço sobre 3,6", well / 3.6, f"={well}/3.6", "L/s")
    close("D. Verificação do poço existente")

    m.sheet("Booster", widths)
    hours = given("Funcionamento do booster", 18, 0, "h/dia", "fora do horário de ponta")
    length = given("Extensão da linha", 915, 0, "m", "topografia")
    bore = given("Diâmetro interno", 77.2, 1, "mm", "PVC PBA DN 75, classe 12")
    c = given("Coeficiente C", 140, 0, "-", "Hazen-Williams")
    sum_k = given("Soma dos K das peças", 14.6, 1, "-", "sucção, barrilete e linha")
    z1 = given("NA mínimo do R-1", 768.4, 2, "m", "cadastro")
    z2 = given("Cota de entrada do R-2", 797.9, 2, "m", "projeto")
    close("E. Dados da linha nova, do R-1 ao R-2")
    qh = calc(
        "Vazão de recalque",
        "volume máximo diário da zona alta sobre horas do booster",
        v2 / hours,
        f"={v2}/{hours}",
        "m³/h",
    )
    q = calc("Vazão de recalque em litros", "vazão de recalque sobre 3,6", qh / 3.6, f"={qh}/3.6", "L/s", 3)
    area = calc(
        "Seção do tubo",
        "pi vezes o quadrado do diâmetro interno, sobre 4",
        pi * (nominal(bore, 100) / 1000) ** 2 / 4,
        f"=PI()*({nominal(bore, 100)}/1000)^2/4",
        "m²",
        6,
        nominal,
    )
    speed = calc("Velocidade", "vazão sobre seção", q / 1000 / area, f"={q}/1000/{area}", "m/s", 3)
    j = calc(
        "Perda unitária",
        "10,643 vezes (vazão sobre C) elevado a 1,85, sobre diâmetro elevado a 4,87",
        10.643 * (q / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87,
        f"=10.643*({q}/1000/{c})^1.85/({bore}/1000)^4.87",
        "m/m",
        6,
    )
    hf = calc("Perda distribuída", "perda unitária vezes extensão", j * length, f"={j}*{length}", "m")
    hl = calc(
        "Perda localizada",
        "soma dos K vezes o quadrado da velocidade, sobre 19,62",
        sum_k * speed**2 / 19.62,
        f"={sum_k}*{speed}^2/19.62",
        "m",
    )
    hg = calc("Desnível geométrico", "entrada do R-2 menos NA mínimo do R-1", z2 - z1, f"={z2}-{z1}", "m")
    hm = calc(
        "Altura manométrica", "desnível mais as duas perdas", hg + hf + hl, f"={hg}+{hf}+{hl}", "mca", side=summary
    )
    close("F. Hidráulica")
    eff = given("Rendimento da bomba", 60, 0, "%", "curva do fabricante")
    margin = given("Folga do motor", 30, 0, "%", "adotada")
    power = calc(
        "Potência no eixo",
        "vazão em litros vezes altura, sobre 75 vezes o rendimento",
        q * hm / (0.75 * eff),
        f"={q}*{hm}/(75*{eff}/100)",
        "cv",
    )
    calc(
        "Potência no eixo em kW",
        "conversão, a 0,736 kW por cv",
        divided(power * 0.736, power / 0.736),
        f"={power}{divided('*', '/')}0.736",
        "kW",
        fault=divided,
    )
    need = calc(
        "Potência com folga",
        "potência no eixo acrescida da folga",
        power * (1 + margin / 100),
        f"={power}*(1+{margin}/100)",
        "cv",
    )
    motor = given("Motor adotado", 5, 1, "cv", "comercial; um conjunto em serviço e um de reserva")
    calc("Sobra do motor", "motor adotado menos potência com folga", motor - need, f"={motor}-{need}", "cv")
    close("G. Conjunto motobomba")

    m.sheet("Reservação", widths)
    r1 = given("Volume do R-1", 150, 0, "m³", "existente, mantido")
    n1 = calc(
        "Reservação necessária na zona baixa",
        "um terço do volume máximo diário da zona",
        no_k1(v1, m1 * 86.4) / 3,
        f"={m1}*86.4/3" if no_k1 else f"={v1}/3",
        "m³",
        1,
        no_k1,
    )
    calc("Sobra do R-1", "volume do R-1 menos o necessário", r1 - n1, f"={r1}-{n1}", "m³", 1)
    calc(
        "Autonomia do R-1 para a zona baixa",
        "volume do R-1 sobre volume máximo diário, vezes 24",
        r1 / v1 * 24,
        f"={r1}/{v1}*24",
        "h",
        1,
    )
    close("H. Reservatório existente")
    n2 = calc(
        "Reservação necessária na zona alta", "um terço do volume máximo diário da zona", v2 / 3, f"={v2}/3", "m³", 1
    )
    r2 = given("Volume do R-2", 100, 0, "m³", "adotado, metálico")
    diameter = given("Diâmetro do R-2", 4.77, 2, "m", "padrão do fabricante")
    base = calc(
        "Área do fundo do R-2",
        "pi vezes o quadrado do diâmetro, sobre 4",
        pi * diameter**2 / 4,
        f"=PI()*{diameter}^2/4",
        "m²",
    )
    calc("Altura útil do R-2", "volume sobre área do fundo", r2 / base, f"={r2}/{base}", "m")
    calc("Sobra do R-2", "volume do R-2 menos o necessário", r2 - n2, f"={r2}-{n2}", "m³", 1)
    calc("Tempo de enchimento do R-2", "volume sobre vazão de recalque", r2 / qh, f"={r2}/{qh}", "h", 1)
    stored = calc("Reservação total", "R-1 mais R-2", r1 + r2, f"={r1}+{r2}", "m³", 0)
    calc(
        "Reservação sobre o consumo",
        "reservação total sobre volume máximo diário total",
        100 * stored / v,
        f"=100*{stored}/{v}",
        "%",
        1,
    )
    close("I. Reservatório novo")

    m.sheet("Resumo", (44, 14, 12, 16))
    m.heading("Resumo para compra e obra")
    again = m.figure("total head in the summary", summary(hm, 52.7), fault=summary)
    m.table(
        ["Item", "Valor", "Unid.", "Situação"],
        ["Poço", f"{well}", "m³/h", "existente"],
        ["Reservatório R-1", f"{r1}", "m³", "existente"],
        ["Booster - vazão", f"{qh}", "m³/h", "a implantar"],
        ["Booster - altura manométrica", again, "mca", "a implantar"],
        ["Booster - motor", f"{motor}", "cv", "a implantar"],
        ["Linha DN 75", f"{length}", "m", "a implantar"],
        ["Reservatório R-2", f"{r2}", "m³", "a implantar"],
    )
