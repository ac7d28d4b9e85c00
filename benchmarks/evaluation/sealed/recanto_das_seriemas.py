"""A housing estate in Mato Grosso do Sul with an elevated tank and a network of two loops, 2025.

Model-written and model-labelled.
"""

from math import copysign, pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("looped",)
STYLE = Style(
    font="Calibri",
    size=10.5,
    header="Loteamento Recanto das Seriemas | Água potável | R02",
    thousands=False,
    carry_printed=True,
)

# name: lots served, ground level
NODES = {
    "A": (96, 431.20),
    "B": (148, 428.65),
    "C": (117, 423.90),
    "D": (129, 427.40),
    "E": (161, 424.15),
    "F": (91, 418.70),
}
# name: length, nominal diameter
PIPES = {
    "R-A": (165, 150),
    "A-B": (310, 100),
    "B-C": (285, 75),
    "A-D": (240, 100),
    "B-E": (245, 50),
    "D-E": (320, 75),
    "C-F": (230, 50),
    "E-F": (295, 50),
}
BORES = {50: 54.6, 75: 77.2, 100: 100.0, 150: 156.4}
LOOPS = {"I": {"A-B": 1, "B-E": 1, "D-E": -1, "A-D": -1}, "II": {"B-C": 1, "C-F": 1, "E-F": -1, "B-E": -1}}


def _loss(flow: float, length: float, bore: float, c: float) -> float:
    return copysign(10.65 * length * (abs(flow) / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, flow)


def _by_continuity(draw: dict[str, float], be: float, cf: float) -> dict[str, float]:
    ef = draw["F"] - cf
    bc, de = draw["C"] + cf, draw["E"] + ef - be
    ab, ad = draw["B"] + bc + be, draw["D"] + de
    return {"R-A": draw["A"] + ab + ad, "A-B": ab, "B-C": bc, "A-D": ad, "B-E": be, "D-E": de, "C-F": cf, "E-F": ef}


def _balance(draw: dict[str, float], c: float) -> dict[str, float]:
    """Hardy Cross, rounded so that continuity holds in the printed flows."""
    flows = _by_continuity(draw, 0.5, 0.5)
    for _ in range(50):
        for loop in LOOPS.values():
            losses = {p: _loss(flows[p], PIPES[p][0], BORES[PIPES[p][1]], c) for p in loop}
            step = -sum(way * losses[p] for p, way in loop.items()) / (1.85 * sum(losses[p] / flows[p] for p in loop))
            for p, way in loop.items():
                flows[p] += way * step
    return _by_continuity(draw, round(flows["B-E"], 2), round(flows["C-F"], 2))


def write(m: Memorial) -> None:
    no_k1 = m.fault("the volume of the peak day leaves out K1")
    wrong_bore = m.fault("the loss in the feeder R-A is worked with the DN 100 bore")
    wrong_level = m.fault("the static pressure at node F is taken from the lowest water level")
    left_out = m.fault("the DN 50 total leaves out stretch E-F")
    stale = m.fault("the velocity in the inlet pipe is left from another project")
    g, f = m.given, m.figure

    m.subject("other")
    m.heading("MEMORIAL DESCRITIVO E DE CÁLCULO – RESERVAÇÃO E REDE DE ÁGUA")
    site, lot = g(31.46, 2, "area of the estate"), g(250, 0, "area of a standard lot")
    m.table(
        ["Empreendimento:", "Loteamento Recanto das Seriemas"],
        ["Local:", "Prolongamento da Av. dos Buritis, Campo do Guavirá – MS"],
        ["Gleba:", f"{site} ha, lote padrão de {lot} m², uso residencial unifamiliar"],
        ["Finalidade:", "Aprovação na concessionária (reapresentação, março de 2025)"],
        head=0,
        borders=False,
        widths=(4, 13),
    )

    m.subject("water")
    m.heading("1) Diretrizes recebidas")
    lots, occupancy, each = g(742, 0, "lots"), g(3.3, 1, "people per lot"), g(180, 0, "per capita")
    k1, k2, c = g(1.2, 2, "peak day factor"), g(1.5, 2, "peak hour factor"), g(140, 0, "Hazen-Williams coefficient")
    least, most, steepest = (
        g(10, 0, "least dynamic pressure"),
        g(40, 0, "greatest static pressure"),
        g(10, 0, "greatest unit loss"),
    )
    granted = g(7.0, 1, "flow granted at the connection")
    m.text(
        f"A carta de viabilidade garante até {granted} L/s, de forma contínua, no ponto de interligação da avenida, com carga suficiente para encher o reservatório, e condiciona a aprovação à reservação própria. O cálculo é feito para a saturação dos {lots} lotes, sem etapas. Valem a NBR 12217, a NBR 12218 e o seguinte:",
        f"a) ocupação de {occupancy} hab/lote e quota de {each} L/hab.dia, perdas inclusas;",
        f"b) K1 = {k1} e K2 = {k2};",
        f"c) pressão dinâmica não inferior a {least} mca e estática não superior a {most} mca;",
        f"d) perda unitária de até {steepest} m/km, por Hazen-Williams, com C = {c};",
        "e) reserva de um terço do volume do dia de maior consumo.",
    )

    m.heading("2) Demanda")
    people = f("population", lots * occupancy, 0)
    mean = f("mean flow", people * each / 86400)
    day = f("peak day flow", mean * k1)
    hour = f("peak hour flow", day * k2)
    m.equation(
        f"Pop = {lots} × {occupancy} = {people:=} hab",
        f"Q_[méd] = frac[Pop · q][86400] = {mean:=} L/s",
        f"Q_[1] = K1 · Q_[méd] = {day:=} L/s",
        f"Q_[2] = K2 · Q_[1] = {hour:=} L/s",
    )
    inlet_dn, inlet_bore = g(100, 0, "nominal diameter of the inlet pipe"), g(100.0, 1, "bore of the inlet pipe")
    inlet = f("velocity in the inlet pipe", stale(4000 * day / (pi * inlet_bore**2), 1.34), fault=stale)
    m.text(
        f"O ramal que liga a avenida ao reservatório conduz Q_[1], inferior à vazão concedida. Será em PVC DN {inlet_dn} (interno de {inlet_bore} mm), com macromedidor e válvula de altitude. Velocidade no ramal: {inlet:=} m/s."
    )

    m.heading("3) Reservatório elevado (R)")
    daily = f("volume of the peak day", people * each * no_k1(k1, 1) / 1000, 1, fault=no_k1)
    needed = f("required storage", daily / 3, 1)
    nominal, across, depth = (
        g(180, 0, "nominal tank volume"),
        g(6.20, 2, "tank diameter"),
        g(6.00, 2, "water depth of the tank"),
    )
    ground, stem = g(432.50, 2, "ground level at the tank"), g(14.00, 2, "height of the tank stem")
    useful = f("useful tank volume", pi * across**2 / 4 * depth, 1)
    bottom = f("lowest water level", ground + stem)
    full = f("highest water level", bottom + depth)
    m.text(
        f"Reservatório metálico sobre fuste seco, de {nominal} m³ nominais, na área institucional da quadra 01. A célula é cilíndrica, com Ø {across} m e lâmina útil de {depth} m; o nível mínimo fica {stem} m acima do platô, cuja cota é {ground} m."
    )
    m.table(
        ["Volume do dia de maior consumo", f"{daily:=} m³"],
        ["Reserva exigida", f"{needed:=} m³"],
        ["Volume útil da célula", f"{useful:=} m³"],
        ["N.A. mínimo", f"{bottom:=} m"],
        ["N.A. máximo", f"{full:=} m"],
        head=0,
        borders=False,
        widths=(7, 4),
    )

    m.heading("4) Anéis principais")
    per_lot = f("flow per lot", hour / lots, 5)
    m.text(
        f"Do reservatório sai um único tronco, R-A. A partir dele fecham-se dois anéis, o I (A-B-E-D) e o II (B-C-F-E), que têm em comum o trecho B-E. A vazão Q_[2] foi repartida entre os nós conforme os lotes de cada área de influência, à razão de {per_lot:=} L/s por lote."
    )
    served = {n: g(count, 0, f"lots at node {n}") for n, (count, _) in NODES.items()}
    level = {n: g(z, 2, f"ground level at node {n}") for n, (_, z) in NODES.items()}
    draw = {n: f(f"demand at node {n}", served[n] * per_lot) for n in NODES}
    m.table(
        ["Nó", *NODES], ["Lotes", *served.values()], ["Consumo (L/s)", *draw.values()], ["Terreno (m)", *level.values()]
    )
    flow_gap, head_gap = g(0.1, 1, "flow residual allowed"), g(0.05, 2, "head residual allowed")
    m.text(
        f"O equilíbrio foi obtido por Hardy Cross, tolerando-se resíduos de {flow_gap} L/s e {head_gap} mca. Transcreve-se só a última iteração; a água corre do primeiro para o segundo nó de cada trecho, e as perdas singulares foram desprezadas."
    )
    m.equation("Δh = frac[10,65 · L · Q^[1,85]][C^[1,85] · DI^[4,87]]")
    balanced, rows, length, loss = _balance(draw, c), [], {}, {}
    for p, (metres, size) in PIPES.items():
        length[p], dn, bore = (
            g(metres, 0, f"length of stretch {p}"),
            g(size, 0, f"nominal diameter of stretch {p}"),
            g(BORES[size], 1, f"bore of stretch {p}"),
        )
        q = f(f"flow in stretch {p}", balanced[p])
        v = f(f"velocity in stretch {p}", 4000 * q / (pi * bore**2))
        fault = wrong_bore if p == "R-A" else None
        loss[p] = f(f"loss in stretch {p}", _loss(q, metres, 100 if fault else bore, c), fault=fault)
        rows.append(
            [
                p,
                length[p],
                dn,
                bore,
                q,
                m.tolerate(v, "a low velocity in a small pipe of a loop") if v < 0.4 else v,
                loss[p],
            ]
        )
    m.table(["Trecho", "L (m)", "DN", "DI (mm)", "Q (L/s)", "V (m/s)", "Δh (m)"], *rows)
    one, two = (
        f(f"closure of loop {name}", abs(sum(way * loss[p] for p, way in loop.items()))) for name, loop in LOOPS.items()
    )
    m.text(
        f"Fechamento do anel I: |{loss['A-B']} + {loss['B-E']} − {loss['D-E']} − {loss['A-D']}| = {one:=} m. No anel II o resíduo é de {two:=} m.",
        "As velocidades baixas de alguns trechos decorrem do diâmetro mínimo e do próprio fechamento das malhas; para limpeza há registro de descarga no nó F, o mais baixo.",
    )

    m.heading("5) Pressões")
    m.text("A linha piezométrica parte do N.A. mínimo. A pressão estática refere-se ao reservatório cheio.")
    grade, dynamic, static = {"R": bottom}, {}, {}
    for p in ("R-A", "A-B", "B-C", "A-D", "D-E", "C-F"):
        before, n = p.split("-")
        grade[n] = f(f"piezometric level at node {n}", grade[before] - loss[p])
        dynamic[n] = f(f"dynamic pressure at node {n}", grade[n] - level[n])
        fault = wrong_level if n == "F" else None
        static[n] = f(f"static pressure at node {n}", (bottom if fault else full) - level[n], fault=fault)
    m.table(
        ["Nó", "C.T. (m)", "C.P. (m)", "P. din. (mca)", "P. est. (mca)"],
        *([n, f"{level[n]}", grade[n], dynamic[n], static[n]] for n in NODES),
    )
    m.text(
        f"O ponto crítico é o nó A, o mais alto, com {dynamic['A']} mca. Todos os nós atendem à alínea c, e não há necessidade de válvula redutora."
    )

    m.heading("6) Extensões")
    inner, inner_dn = g(5120, 0, "length of the secondary pipes"), g(50, 0, "nominal diameter of the secondary pipes")
    by_size, sizes = {}, {size: g(size, 0, f"loop diameter DN {size}") for size in (100, 75, 50)}
    for size in sizes:
        fault = left_out if size == 50 else None
        by_size[size] = f(
            f"length of the loops in DN {size}",
            sum(length[p] for p in PIPES if PIPES[p][1] == size and not (fault and p == "E-F")),
            0,
            fault=fault,
        )
    total = f("length of the network", length["R-A"] + sum(by_size.values()) + inner, 0)
    m.text(
        f"O tronco, em PVC DEFoFo, tem {length['R-A']} m. Nos anéis, em PVC PBA, são {by_size[100]:=} m de DN {sizes[100]}, {by_size[75]:=} m de DN {sizes[75]} e {by_size[50]:=} m de DN {sizes[50]}. As ruas internas às malhas recebem mais {inner} m de condutos secundários DN {inner_dn}, não calculados. Extensão total da rede: {total:=} m."
    )

    m.subject("specification")
    m.heading("7) Notas de execução")
    cover, width, test = (
        g(0.80, 2, "cover in the specification"),
        g(0.40, 2, "trench width in the specification"),
        g(0.6, 1, "test pressure in the specification"),
    )
    m.text(
        f"A rede vai no passeio, com recobrimento de {cover} m, em vala de {width} m de largura, e deve estar concluída antes do meio-fio. Nos cruzamentos com a galeria pluvial passa por cima. Cada lote recebe ramal de polietileno tamponado junto à divisa. O ensaio de estanqueidade, a {test} MPa, será acompanhado pelo fiscal da concessionária, à qual as obras serão doadas com o cadastro georreferenciado. A prevenção contra incêndio tramita em processo separado."
    )
