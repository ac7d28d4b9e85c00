"""A typed listing for a housing estate: values under abbreviations, a feed, an elevated tank and two loops."""

from math import copysign, pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("looped", "abbreviations")
STYLE = Style(header="LOT. NOVO RECANTO DAS PAINEIRAS - AGUA POTAVEL", wrap=84, thousands=False, carry_printed=True)

# node: lots, ground level
NODES = {1: (52, 604.8), 2: (96, 601.3), 3: (78, 594.6), 4: (84, 599.5), 5: (110, 593.2), 6: (66, 585.7)}
# pipe: length, nominal diameter, bore
PIPES = {
    "1-2": (265, 100, 100.0),
    "2-3": (310, 75, 77.2),
    "1-4": (240, 75, 77.2),
    "2-5": (228, 50, 54.6),
    "3-6": (236, 50, 54.6),
    "4-5": (282, 75, 77.2),
    "5-6": (295, 50, 54.6),
}
# pipe: 1 where it runs clockwise
LOOPS = ({"1-2": 1, "2-5": 1, "4-5": -1, "1-4": -1}, {"2-3": 1, "3-6": 1, "5-6": -1, "2-5": -1})


def _loss(flow: float, length: float, bore: float) -> float:
    return copysign(10.643 * (abs(flow) / 1000 / 140) ** 1.85 / (bore / 1000) ** 4.87 * length, flow)


def _velocity(flow: float, bore: float) -> float:
    return 4000 * flow / (pi * bore**2)


def _flows(drawn: dict[int, float], q25: float, q36: float) -> dict[str, float]:
    """Every pipe's flow, by continuity from those of one pipe in each loop."""
    q23, q56 = drawn[3] + q36, drawn[6] - q36
    q45 = drawn[5] + q56 - q25
    return {
        "1-2": drawn[2] + q23 + q25,
        "2-3": q23,
        "1-4": drawn[4] + q45,
        "2-5": q25,
        "3-6": q36,
        "4-5": q45,
        "5-6": q56,
    }


def _balance(drawn: dict[int, float]) -> dict[str, float]:
    """Hardy Cross, rounded so that the printed flows keep continuity."""
    free = [0.8, 0.6]
    for _ in range(60):
        for index, loop in enumerate(LOOPS):
            flows = _flows(drawn, *free)
            losses = {name: _loss(flows[name], PIPES[name][0], PIPES[name][2]) for name in loop}
            step = sum(sign * losses[name] for name, sign in loop.items()) / (
                1.85 * sum(losses[name] / flows[name] for name in loop)
            )
            free[index] -= step
            free[0] += step * index  # pipe 2-5 runs against the second loop
    return _flows(drawn, round(free[0], 2), round(free[1], 2))


def write(m: Memorial) -> None:
    tenth = m.fault("the feed's loss is computed for 86 m instead of 860 m")
    small = m.fault("the adopted tank of 120 m3 is under the required volume", valued=False)
    sign = m.fault("the outlet pipe's loss is added to the lowest water level instead of subtracted")
    other_bore = m.fault("the velocity in pipe 1-4 is computed with the bore of the DN 50 pipe")
    wrong_level = m.fault("the highest static pressure is taken from the lowest water level")

    lots, per_lot = m.given(486, 0, "lots"), m.given(4, 0, "people per lot")
    each = m.given(200, 0, "per capita")
    k1, k2 = m.given(1.2, 2, "peak day factor"), m.given(1.5, 2, "peak hour factor")
    c = m.given(140, 0, "roughness")
    least, most = m.given(10, 0, "least dynamic pressure allowed"), m.given(50, 0, "greatest static pressure allowed")
    fastest = m.given(3.5, 1, "greatest velocity allowed")
    m.subject("water")
    m.heading("LOTEAMENTO RESIDENCIAL NOVO RECANTO DAS PAINEIRAS - SP")
    m.text(
        "REDE INTERNA DE AGUA POTAVEL - MEMORIA DE CALCULO - EMISSAO 03/2006",
        "2a. via, atendendo ao comunique-se do servico autonomo. Ref.: NBR 12217 e NBR 12218.",
    )
    m.heading("01) ENTRADA")
    m.table(["N.LOTES", "HAB/LT", "QPC(l/h.d)", "K1", "K2", "C(HW)"], [lots, per_lot, each, k1, k2, c], borders=False)
    m.text(
        f"Lotes unifamiliares, ocupacao plena. Tubos de PVC PBA cl.12, junta elastica. Limites: PD >= {least} mca; PE <= {most} mca; V <= {fastest} m/s. A diretriz nao pede hidrante."
    )

    people = m.figure("population", lots * per_lot, 0)
    mean = m.figure("mean flow", people * each / 86400)
    day = m.figure("peak day flow", mean * k1)
    peak = m.figure("peak hour flow", day * k2)
    per = m.figure("flow per lot", peak / lots, 5)
    volume = m.figure("peak day volume", day * 86.4, 1)
    m.heading("02) DEMANDA")
    m.table(
        ["POP", "QMED", "QMD", "QMH", "Q/LT", "VMD"],
        ["hab", "l/s", "l/s", "l/s", "l/s", "m3"],
        [people, mean, day, peak, per, volume],
        head=2,
        borders=False,
    )

    required = m.figure("required storage", volume / 3, 1)
    adopted = m.given(small(160, 120), 0, "adopted tank", fault=small)
    across, ground, stem = (
        m.given(6, 2, "tank diameter"),
        m.given(607.5, 2, "ground level at the tank"),
        m.given(11, 2, "height to the lowest water level"),
    )
    depth = m.figure("tank water depth", adopted / (pi * across**2 / 4))
    low = m.figure("lowest water level", ground + stem)
    top = m.figure("top water level", low + depth)
    m.heading("03) RESERV. ELEVADO METALICO (area institucional, quadra A)")
    m.table(
        ["V.NEC (1/3 VMD)", "=", small.at(required), "m3"],
        ["V.ADOT", "=", adopted, "m3"],
        ["DIAM.INT", "=", across, "m"],
        ["H.LAM", "=", depth, "m"],
        ["CT", "=", ground, "m"],
        ["H.FUSTE", "=", stem, "m"],
        ["NA.MIN", "=", low, "m"],
        ["NA.MAX", "=", top, "m"],
        head=0,
        borders=False,
    )

    tap_ground, tap_pressure = (
        m.given(596.4, 2, "ground level at the tapping"),
        m.given(38, 1, "pressure at the tapping"),
    )
    feed_length, feed_dn, feed_bore = (
        m.given(860, 0, "feed length"),
        m.given(100, 0, "feed nominal diameter"),
        m.given(100, 1, "feed bore"),
    )
    tap_head = m.figure("piezometric level at the tapping", tap_ground + tap_pressure)
    feed_speed = m.figure("feed velocity", _velocity(day, feed_bore))
    feed_slope = m.figure("feed unit loss", _loss(day, 1, feed_bore), 5)
    feed_loss = m.figure("feed friction loss", feed_slope * tenth(feed_length, 86), fault=tenth)
    spare = m.figure("head left at the tank", tap_head - feed_loss - top)
    m.heading("04) ALIMENTACAO (PTO. DE INTERLIGACAO -> RESERV.)")
    m.text(
        f"Derivada da subadutora publica na estrada municipal, cota {tap_ground}, onde a diretriz garante {tap_pressure} mca. Conduz QMD durante o dia todo, sem bombeamento, ate a valvula de boia.",
        "",
    )
    m.table(
        ["L(m)", "DN", "DI(mm)", "CP.INT(m)", "V(m/s)", "J(m/m)", "HF(m)"],
        [feed_length, feed_dn, feed_bore, tap_head, feed_speed, feed_slope, feed_loss],
        borders=False,
    )
    m.text(f"SOBRA S/ NA.MAX = {tap_head} - {feed_loss} - {top} = {spare:=} m  -> OK")

    out_length, out_dn, out_bore = (
        m.given(95, 0, "outlet length"),
        m.given(100, 0, "outlet nominal diameter"),
        m.given(100, 1, "outlet bore"),
    )
    out_speed = m.figure("outlet velocity", _velocity(peak, out_bore))
    out_loss = m.figure("outlet friction loss", _loss(peak, out_length, out_bore))
    first = m.figure("piezometric level at node 1", low - sign(1, -1) * out_loss, fault=sign)
    m.heading("05) SAIDA DO RESERV. ATE O NO 1 (c/ QMH, reserv. no NA.MIN)")
    m.text(
        f"L={out_length} m  DN={out_dn}  DI={out_bore} mm  V={out_speed:=} m/s  HF={out_loss:=} m",
        f"CP.NO1={first:=} m",
    )

    served = {node: m.given(count, 0, f"lots at node {node}") for node, (count, _) in NODES.items()}
    levels = {node: m.given(level, 2, f"ground level at node {node}") for node, (_, level) in NODES.items()}
    drawn = {node: m.figure(f"demand at node {node}", served[node] * per) for node in NODES}
    balanced = _balance(drawn)
    rows, losses, lengths = [], {}, []
    for name, (metres, dn, inside) in PIPES.items():
        length, nominal, bore = (
            m.given(metres, 0, f"length of pipe {name}"),
            m.given(dn, 0, f"nominal diameter of pipe {name}"),
            m.given(inside, 1, f"bore of pipe {name}"),
        )
        flow = m.figure(f"flow in pipe {name}", balanced[name])
        fault = other_bore if name == "1-4" else None
        speed = m.figure(f"velocity in pipe {name}", _velocity(flow, 54.6 if fault else bore), fault=fault)
        losses[name] = m.figure(f"loss in pipe {name}", _loss(flow, length, bore))
        lengths.append(length)
        shown = (
            m.tolerate(speed, "a low velocity in a small pipe of a loop") if speed < 0.6 and name != "1-4" else speed
        )
        rows.append([name, length, nominal, bore, flow, shown, losses[name]])
    closures = [
        m.figure(f"closure of loop {number}", abs(sum(way * losses[name] for name, way in loop.items())))
        for number, loop in enumerate(LOOPS, 1)
    ]
    allowed = m.given(0.05, 2, "closure allowed")
    total = m.figure("length of the loops", sum(lengths), 0)
    m.page()
    m.heading("06) ANEIS - HARDY CROSS, ULTIMA ITERACAO")
    m.text(
        "ANEL I: nos 1-2-5-4.  ANEL II: nos 2-3-6-5.  Escoamento do primeiro para o segundo no de cada trecho. Consumos concentrados nos nos, pelo numero de lotes.",
        "",
    )
    m.table(["TR", "L(m)", "DN", "DI(mm)", "Q(l/s)", "V(m/s)", "HF(m)"], *rows)
    m.text(
        f"|SOMA HF| I = {closures[0]:=} m    |SOMA HF| II = {closures[1]:=} m    (tol. {allowed} m)",
        f"EXT.ANEIS = {total:=} m",
    )

    heads = {1: first}
    for upstream, node in ((1, 2), (2, 3), (1, 4), (4, 5), (3, 6)):
        heads[node] = m.figure(f"piezometric level at node {node}", heads[upstream] - losses[f"{upstream}-{node}"])
    pressures = {node: m.figure(f"dynamic pressure at node {node}", heads[node] - levels[node]) for node in NODES}
    still = m.figure("highest static pressure", wrong_level(top, low) - levels[6], fault=wrong_level)
    m.heading("07) NOS")
    m.table(
        ["NO", "LT", "QN(l/s)", "CT(m)", "CP(m)", "PD(mca)"],
        *(
            [
                str(node),
                served[node],
                drawn[node],
                levels[node],
                f"{first}" if node == 1 else heads[node],
                pressures[node],
            ]
            for node in NODES
        ),
    )
    m.text(f"PD.MIN (no 1) = {pressures[1]} mca  -> OK", f"PE.MAX (no 6, reserv. cheio) = {still:=} mca  -> OK")
    m.heading("08) OBS.")
    m.text(
        "a) Ha trechos lentos nos aneis; nao se reduziu a bitola para nao perder o abastecimento pelos dois lados em caso de manobra. Prever descarga no no 6.",
        "b) As travessas internas as quadras saem dos aneis, no diametro minimo, e seus lotes ja estao contados nos nos.",
        "c) Rede no passeio, dos dois lados nas vias com canteiro central. Cadastro a entregar antes da pavimentacao.",
    )
    m.heading("SIGLAS")
    m.text(
        "QPC quota per capita; QMD/QMH vazao max. diaria/horaria; VMD volume do dia de maior consumo; CT cota do terreno; CP cota piezometrica; HF perda de carga; QN consumo no no; PD/PE pressao dinamica/estatica; LT lotes."
    )
