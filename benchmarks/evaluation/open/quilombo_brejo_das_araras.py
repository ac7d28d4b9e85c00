"""A charity in Maranhão: a solar well on a printed form, two blocks abreast, pasted and with decimals cut off."""

from itertools import zip_longest

from ..kit import Figure, Memorial, Style

FORMATS = ("xlsx",)
STYLE = Style(font="Arial Narrow", size=10, landscape=True, pasted=True, truncate=True, carry_printed=True)
Line = tuple[str, Figure | str, str]


def write(m: Memorial) -> None:
    m.sheet("Plan1", (40, 11, 10, 3, 40, 11, 10))
    m.heading("FORMULÁRIO DE DIMENSIONAMENTO – POÇO COM BOMBEAMENTO SOLAR")
    m.text("Comunidade: Quilombo Brejo das Araras     Município: Santana do Itapecuruzinho – MA", "")
    volume, flow, wanted = _demand(m)
    level, well = _well(m, flow)
    _abreast(m, ("A. DEMANDA", wanted), ("B. POÇO TUBULAR", well))
    head, line = _line(m, flow, level)
    _abreast(m, ("C. RECALQUE", line), ("D. GERADOR FOTOVOLTAICO", _generator(m, flow, head)))
    sheet = m.fault("the summary gives a tank of 20 m³, and the form adopts 30 m³")
    need = m.figure("storage", volume * 1.0, 1)
    m.heading("E. RESERVAÇÃO")
    m.table(
        ["Autonomia sem sol", m.given(1), "dia"],
        ["Volume a reservar", need, "m3"],
        ["Reservatório adotado", sheet.at(m.given(30)), "m3"],
        head=0,
    )
    m.sheet("Resumo p. compra", (100,))
    m.heading("RESUMO PARA COTAÇÃO")
    m.text(
        f"01 bomba submersa solar p/ {flow} m3/h contra {head} mca, com inversor",
        "620 m de tubo PVC PBA classe 15, DN 50",
        f"01 reservatório em fibra de vidro de {m.given(sheet(30, 20), fault=sheet):=} m3, sobre base de concreto",
        "01 clorador de pastilhas em linha",
    )


def _abreast(m: Memorial, left: tuple[str, list[Line]], right: tuple[str, list[Line]]) -> None:
    pairs = zip_longest(left[1], right[1], fillvalue=("", "", ""))
    m.table([left[0], "", "", "", right[0], "", ""], *([*one, "", *other] for one, other in pairs), borders=False)


def _demand(m: Memorial) -> tuple[Figure, Figure, list[Line]]:
    simple = m.fault("the population grows for 10 years, and the horizon is 20")
    today = m.figure("present population", 52 * 4.2, 0)
    people = m.figure("design population", today * 1.015 ** simple(20, 10), 0, fault=simple)
    mean = m.figure("mean daily volume", people * 0.080)
    volume = m.figure("peak-day volume", mean * 1.2)
    flow = m.figure("pumped flow", volume / 5.5)
    litres = m.figure("pumped flow in L/s", flow / 3.6)
    lines: list[Line] = [
        ("Nº de famílias", m.given(52), ""),
        ("Pessoas / família", m.given(4.2, 1), ""),
        ("Habitantes hoje", today, "hab."),
        ("Cresc. anual (geométrico)", m.given(1.5, 1), "%"),
        ("Horizonte", simple.at(m.given(20)), "anos"),
        ("Habitantes no horizonte", people, "hab."),
        ("Dotação", m.given(80), "lts/hab/dia"),
        ("Gasto médio diário", mean, "m3"),
        ("Majoração p/ dia mais quente", m.given(1.2, 1), ""),
        ("Gasto máximo diário", volume, "m3"),
        ("Horas de sol pleno (bombeamento)", m.given(5.5, 1), "h"),
        ("Vazão da bomba", flow, "m3/h"),
        ("Vazão da bomba", litres, "lts/seg"),
    ]
    return volume, flow, lines


def _well(m: Memorial, flow: Figure) -> tuple[Figure, list[Line]]:
    upside = m.fault("the specific capacity divides by the dynamic level and not by the drawdown")
    drawdown = m.figure("drawdown in the test", 39.5 - 24.7)
    specific = m.figure("specific capacity", 9 / upside(drawdown, 39.5), 3, fault=upside)
    working = m.figure("working drawdown", flow / specific)
    level = m.figure("working level", 24.7 + working)
    lines: list[Line] = [
        ("Profundidade", m.given(110), "m"),
        ("Vazão do teste", m.given(9, 2), "m3/h"),
        ("N.E.", m.given(24.7, 2), "m"),
        ("N.D. no teste", m.given(39.5, 2), "m"),
        ("Rebaixamento no teste", drawdown, "m"),
        ("Capacidade específica", specific, "m3/h/m"),
        ("Rebaixamento na vazão da bomba", working, "m"),
        ("N.D. de trabalho", level, "m"),
        ("Profundidade do crivo", m.given(54), "m"),
    ]
    return level, lines


def _line(m: Memorial, flow: Figure, level: Figure) -> tuple[Figure, list[Line]]:
    tower = m.fault("the geometric head leaves out the height of the tank")
    speed = m.figure("velocity", flow / 3600 / (3.1416 * 0.0534**2 / 4))
    slope = m.figure("unit loss", 1064.3 * (flow / 3600 / 140) ** 1.85 / 0.0534**4.87, 3)
    friction = m.figure("friction loss", slope * 6.2)
    local = m.figure("local loss", friction * 0.15)
    lift = m.figure("geometric head", level + 6.4 + tower(9, 0), fault=tower)
    head = m.figure("total head", lift + friction + local)
    lines: list[Line] = [
        ("Compr. da tubulação, com o edutor", m.given(620), "m"),
        ("Diâm. interno", m.given(53.4, 1), "mm"),
        ("Coef. H-W", m.given(140), ""),
        ("Velocidade da água", speed, "m/s"),
        ("Atrito a cada 100 m", slope, "m/100m"),
        ("Atrito no tubo", friction, "m"),
        ("Atrito nas conexões (15% do tubo)", local, "m"),
        ("Aclive do terreno, do poço à caixa", m.given(6.4, 2), "m"),
        ("Altura da entrada da caixa", m.given(9, 2), "m"),
        ("Altura geométrica (N.D. + aclive + caixa)", lift, "m"),
        ("Altura manométrica", head, "mca"),
    ]
    return head, lines


def _generator(m: Memorial, flow: Figure, head: Figure) -> list[Line]:
    few = m.fault("three panels give less power than is needed", valued=False)
    water = m.figure("hydraulic power", 9.81 * flow * head / 3.6, 0)
    drawn = m.figure("electric power", water / 0.45, 0)
    need = m.figure("array power needed", drawn * 1.25, 0, fault=few)
    count = m.given(few(5, 3), fault=few)
    installed = m.figure("array power installed", count * 550, 0, fault=few)
    volts = m.figure("string voltage", count * 41.9, 1)
    energy = m.figure("daily energy", drawn * 5.5 / 1000)
    return [
        ("Potência hidráulica", water, "W"),
        ("Eficiência da motobomba", m.given(45), "%"),
        ("Potência elétrica", drawn, "W"),
        ("Energia gasta por dia", energy, "kWh"),
        ("Acréscimo p/ calor e poeira", m.given(25), "%"),
        ("Potência mínima do arranjo", need, "Wp"),
        ("Potência de cada placa", m.given(550), "Wp"),
        ("Tensão de cada placa", m.given(41.9, 1), "V"),
        ("Placas adotadas (em série)", count, "unid."),
        ("Potência instalada", installed, "Wp"),
        ("Tensão do arranjo", volts, "V"),
    ]
