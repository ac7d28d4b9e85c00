"""A typed memorial of 1994 in Sergipe: a boosted branch for two hamlets. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text", "scan")
TRAITS = ("several-parts", "data-sheet", "existing-works")
STYLE = Style(
    font="Courier New", size=11, header="DIVISÃO DE SANEAMENTO RURAL - PROC. 318/94", wrap=78, carry_printed=True
)


def _gradient(flow: float, c: float, millimetres: float) -> float:
    """Hazen-Williams loss in m/km, for a flow in L/s."""
    return 10643 * (flow / 1000 / c) ** 1.85 / (millimetres / 1000) ** 4.87


def _speed(flow: float, millimetres: float) -> float:
    return flow / 1000 / (pi * (millimetres / 1000) ** 2 / 4)


def write(m: Memorial) -> None:
    swapped = m.fault("two digits of the future population of Saco do Ouricuri are swapped")
    omitted = m.fault("the new flow of the existing main leaves out the branch")
    other_length = m.fault("the loss of the gravity line uses the length of the pumped line")
    sheet = m.fault("the data sheet gives another motor than the body")
    half = m.fault("the storage of Mangabinha is a fifth of the peak day, not the stated third")

    per_house, rate, years = (
        m.given(5, 0, "people per household"),
        m.given(2, 0, "growth rate"),
        m.given(20, 0, "design period"),
    )
    q, k1, k2 = m.given(120, 0, "per capita"), m.given(1.2, 1, "peak day factor"), m.given(1.5, 1, "peak hour factor")
    hours = m.given(20, 0, "booster hours")
    houses_a, houses_b = m.given(148, 0, "households of Mangabinha"), m.given(62, 0, "households of Ouricuri")
    factor = m.figure("growth factor", (1 + rate / 100) ** years, 3)
    now_a, now_b = (
        m.figure("present population of Mangabinha", houses_a * per_house, 0),
        m.figure("present population of Ouricuri", houses_b * per_house, 0),
    )
    pop_a = m.figure("design population of Mangabinha", now_a * factor, 0)
    pop_b = m.figure("design population of Ouricuri", swapped(now_b * factor, 416), 0, fault=swapped)
    pop = m.figure("total design population", pop_a + pop_b, 0)
    mean_a, mean_b = (
        m.figure("mean flow of Mangabinha", pop_a * q / 86400),
        m.figure("mean flow of Ouricuri", pop_b * q / 86400),
    )
    day_a, day_b = (
        m.figure("peak day flow of Mangabinha", mean_a * k1),
        m.figure("peak day flow of Ouricuri", mean_b * k1),
    )
    hour_a, hour_b = (
        m.figure("peak hour flow of Mangabinha", day_a * k2),
        m.figure("peak hour flow of Ouricuri", day_b * k2),
    )
    day = m.figure("total peak day flow", day_a + day_b)
    flow = m.figure("booster flow", day * 24 / hours)
    hourly = m.figure("booster flow in m3/h", flow * 3.6, 1)

    old_d, old_c = m.given(150, 0, "diameter of the existing main"), m.given(110, 0, "roughness of the existing main")
    old_flow = m.given(9.4, 2, "committed flow of the existing main")
    upstream, downstream = (
        m.given(2600, 0, "existing length up to the tap"),
        m.given(1500, 0, "existing length past the tap"),
    )
    source, old_end = (
        m.given(131, 2, "lowest level of the source tank"),
        m.given(108.6, 2, "inlet level at the end of the existing main"),
    )
    ground = m.given(103.2, 2, "booster axis level")
    new_flow = m.figure("new flow of the existing main", omitted(old_flow + flow, old_flow), fault=omitted)
    old_j = m.figure("unit loss up to the tap", _gradient(new_flow, old_c, old_d))
    old_loss = m.figure("loss up to the tap", old_j * upstream / 1000)
    tap = m.figure("piezometric level at the tap", source - old_loss)
    suction = m.figure("pressure at the booster inlet", tap - ground)
    tail_loss = m.figure("loss past the tap", _gradient(old_flow, old_c, old_d) * downstream / 1000)
    tail = m.figure("residual head of the existing main", tap - tail_loss - old_end)

    length, c = m.given(1850, 0, "length of the pumped line"), m.given(140, 0, "roughness of PVC")
    dn, di, wall = (
        m.given(75, 0, "nominal diameter of the pumped line"),
        m.given(72.8, 1, "inner diameter of the pumped line"),
        m.given(6.1, 1, "wall of the pumped line"),
    )
    pipe_class = m.given(20, 0, "class of the pumped line")
    inlet, floor = m.given(136.4, 2, "inlet level of the new tank"), m.given(133.1, 2, "lowest level of the new tank")
    speed, j = (
        m.figure("velocity of the pumped line", _speed(flow, di)),
        m.figure("unit loss of the pumped line", _gradient(flow, c, di)),
    )
    friction = m.figure("friction loss of the pumped line", j * length / 1000)
    share = m.given(5, 0, "local loss allowance")
    local = m.figure("local loss of the pumped line", friction * share / 100)
    outlet = m.figure("piezometric level at the booster outlet", inlet + friction + local)
    head = m.figure("booster head", outlet - tap)
    efficiency, margin = m.given(55, 0, "booster efficiency"), m.given(30, 0, "power margin")
    power = m.figure("booster power", flow * head / (75 * efficiency / 100))
    motor = m.given(4, 0, "motor power")

    length_b = m.given(1320, 0, "length of the gravity line")
    dn_b, di_b = (
        m.given(50, 0, "nominal diameter of the gravity line"),
        m.given(54.6, 1, "inner diameter of the gravity line"),
    )
    class_b = m.given(12, 0, "class of the gravity line")
    inlet_b, tank_b = (
        m.given(123.7, 2, "inlet level of the existing tank"),
        m.given(25, 0, "volume of the existing tank"),
    )
    tank_a = m.given(60, 0, "volume of the new tank")

    m.subject("water")
    m.heading("ABASTECIMENTO D'ÁGUA DOS POVOADOS MANGABINHA DO NORTE E SACO DO OURICURI")
    m.text("Município de Santa Rosa do Vaza-Barris - Sergipe", "Memória justificativa - outubro de 1994")
    m.heading("I - CARACTERÍSTICAS PRINCIPAIS")
    m.table(
        ["Manancial ...............", f"adutora do Tabuleiro (existente), {old_d} mm"],
        ["População em 2014 .......", f"{pop} habitantes"],
        ["  Mangabinha ............", f"{pop_a} habitantes"],
        ["  Saco do Ouricuri ......", f"{pop_b} habitantes"],
        ["Vazão derivada ..........", f"{flow} l/s em {hours} horas"],
        ["Booster .................", f"{hourly} m3/h contra {head} m"],
        ["Motor ...................", f"{m.given(sheet(4, 2), 0, 'motor power in the data sheet', fault=sheet):=} CV"],
        ["Linha de recalque .......", f"{length} m, PVC classe {pipe_class}, DN {dn}"],
        ["Linha por gravidade .....", f"{length_b} m, PVC classe {class_b}, DN {dn_b}"],
        ["Caixa de Mangabinha .....", f"{tank_a} m3, a construir"],
        ["Caixa do Saco ...........", f"{tank_b} m3, existente"],
        head=0,
        borders=False,
        widths=(7, 10),
    )
    m.heading("II - O QUE EXISTE")
    m.text(
        f"A adutora do Tabuleiro, de ferro fundido, foi assentada em 1976 e conduz água já tratada, por gravidade, do reservatório da serra (nível mínimo {source}) à caixa da sede, onde entra na cota {old_end}. Tem {old_d} mm de diâmetro, e a pitometria de março acusou C = {old_c}. A vazão reservada à sede, já com o seu crescimento, é de {old_flow} l/s, regulada na chegada.",
        "",
        f"A estrada dos povoados cruza a adutora a {upstream} m da origem e a {downstream} m do fim. Mangabinha não tem serviço algum e se vale de um tanque de barro. No Saco do Ouricuri há uma caixa elevada de {tank_b} m3, em bom estado, com entrada na cota {inlet_b}; o poço que a enchia salgou e será lacrado.",
        "",
        "Propõe-se sangrar a adutora no cruzamento, instalar ali mesmo um booster e recalcar toda a água para uma caixa nova em Mangabinha, de onde descerá a parte do Saco. Dispensa-se novo tratamento.",
    )
    m.heading("III - GENTE A SERVIR E CONSUMOS")
    m.text(
        f"Os guardas de endemias contaram {houses_a} casas em Mangabinha e {houses_b} no Saco. A {per_house} pessoas por casa, são hoje {now_a:=} e {now_b:=} moradores, respectivamente. Crescendo {rate}% ao ano, a juros compostos, em {years} anos a população fica multiplicada por {factor:=}. Quota de {q} litros por habitante e por dia; K1 = {k1}; K2 = {k2}.",
        "",
    )
    m.table(
        ["Povoado", "Hab. 2014", "Média l/s", "Dia máx. l/s", "Hora máx. l/s"],
        ["Mangabinha", pop_a, mean_a, day_a, hour_a],
        ["Saco do Ouricuri", pop_b, mean_b, day_b, hour_b],
        ["Soma", pop, "", day, ""],
        borders=False,
        widths=(4.6, 2.8, 2.8, 3.4, 3.6),
    )
    m.text(
        "Como o booster descansa nas horas de carga da rede elétrica, deriva-se:",
        f"    Q = {day} x 24 / {hours} = {flow:=} l/s, ou sejam {hourly:=} m3/h",
    )
    m.heading("IV - EFEITO DA SANGRIA NA ADUTORA DO TABULEIRO")
    m.text(
        "Todas as perdas são tiradas pela fórmula de Hazen-Williams.",
        "",
        f"Com o booster ligado, o trecho de montante levará a vazão da sede mais a dos povoados, isto é, {new_flow:=} l/s. Daí:",
        "",
    )
    m.table(
        ["velocidade ......................", f"{m.figure('velocity up to the tap', _speed(new_flow, old_d)):=} m/s"],
        ["perda por quilômetro ............", f"{old_j:=} m"],
        ["perda até a sangria .............", f"{old_loss:=} m"],
        ["piezométrica na sangria .........", f"{tap:=} m"],
        head=0,
        borders=False,
        widths=(9.5, 5),
    )
    m.text(
        f"Estando o eixo das bombas na cota {ground}, a água lhes chega com {suction:=} m de pressão, acima dos {m.given(10, 0, 'least pressure at the booster inlet')} m que a operação exige. No trecho de jusante, só com a vazão da sede, perdem-se mais {tail_loss:=} m, e ainda sobra na entrada da caixa da cidade uma carga de {tail:=} m. A sede não é prejudicada.",
    )
    m.heading("V - RECALQUE PARA MANGABINHA")
    bresse = m.given(1.2, 1, "Bresse coefficient")
    m.text(
        f"Extensão de {length} m, subindo sempre, até a cota {inlet}. Bresse, com K = {bresse}, indica {m.figure('economic diameter', bresse * sqrt(flow / 1000) * 1000, 0):=} mm. Toma-se PVC de junta elástica DN {dn}, classe {pipe_class}, com {di} mm internos e parede de {wall} mm (C = {c}).",
        "",
        f"    v = {speed:=} m/s          J = {j:=} m/km",
        f"    hf = J . L = {friction:=} m",
        f"    perdas acidentais, {share}% de hf = {local:=} m",
        f"    piezométrica de saída = {inlet} + {friction} + {local} = {outlet:=} m",
        "",
        f"O booster só tem de dar a diferença entre as piezométricas de saída e de entrada, ou seja, altura manométrica de {head:=} m. Com rendimento de {efficiency}%:",
        "",
        f"    N = Q . Hm / (75 . r) = {power:=} CV",
        "",
        f"Acrescida a folga de {margin}%, vêm {m.figure('power with margin', power * (1 + margin / 100)):=} CV. Serão instaladas duas centrífugas monobloco, uma de sobressalente, com motor de {sheet.at(motor)} CV cada, e pressostato que as desligue se faltar pressão na sucção.",
        "",
    )
    material = m.given(18, 0, "pipe material coefficient")
    wave = m.figure("wave speed", 9900 / sqrt(48.3 + material * di / wall), 0)
    surge = m.figure("surge", wave * speed / 9.81, 1)
    static = m.figure("static pressure at the booster outlet", inlet - ground, 1)
    m.text(
        f"Golpe de aríete. Para k = {material} a celeridade vale {wave:=} m/s, e a sobrepressão:",
        f"    h = {wave} x {speed} / 9,81 = {surge:=} m",
        f"Somada à coluna estática de {static:=} m sobre a retenção, leva o tubo a {m.figure('maximum pressure', static + surge, 1):=} m, quando ele suporta {m.given(100, 0, 'rating of the pumped line')} m.",
    )
    m.heading("VI - DESCIDA PARA O SACO DO OURICURI")
    j_b = m.figure("unit loss of the gravity line", _gradient(day_b, c, di_b))
    loss_b = m.figure("loss of the gravity line", j_b * other_length(length_b, length) / 1000, fault=other_length)
    available = m.figure("available head of the gravity line", floor - inlet_b)
    slow = m.tolerate(
        m.figure("velocity of the gravity line", _speed(day_b, di_b)),
        "a low velocity in the smallest pipe that the office lays",
    )
    m.text(
        f"Corre dia e noite, com a vazão do dia máximo desse povoado, partindo do nível mínimo da caixa nova, cota {floor}. São {length_b} m do mesmo PVC, mas de classe {class_b} e DN {dn_b} ({di_b} mm internos), o menor que a Divisão emprega.",
        "",
    )
    m.table(
        ["carga disponível ................", f"{available:=} m"],
        ["velocidade ......................", f"{slow} m/s"],
        ["perda por quilômetro ............", f"{j_b:=} m"],
        ["perda na linha ..................", f"{loss_b:=} m"],
        [
            "sobra na chegada ................",
            f"{m.figure('residual head of the gravity line', available - loss_b):=} m",
        ],
        head=0,
        borders=False,
        widths=(9.5, 5),
    )
    m.text("A sobra será queimada num registro, antes da torneira de bóia. Desprezam-se as perdas acidentais.")
    m.heading("VII - CAIXAS")
    volume_a, volume_b = (
        m.figure("peak day volume of Mangabinha", pop_a * q * k1 / 1000, 1),
        m.figure("peak day volume of Ouricuri", pop_b * q * k1 / 1000, 1),
    )
    need_a = m.figure("storage needed at Mangabinha", volume_a / half(3, 5), 1, fault=half)
    m.text(
        f"Cada povoado deve guardar um terço do que gasta no dia de maior consumo. Mangabinha gastará {volume_a:=} m3 e precisa, pois, de {need_a:=} m3; constrói-se a caixa elevada padrão de {tank_a} m3.",
        "",
        f"Para o Saco, {pop_b} x {q} x {k1} / 1000 = {volume_b:=} m3 por dia, o que pede reserva de {m.figure('storage needed at Ouricuri', volume_b / 3, 1):=} m3. A caixa que lá está basta. As redes das ruas serão objeto de processo à parte.",
    )
    m.subject("building")
    m.heading("VIII - OBRAS CIVIS")
    m.text(
        f"O abrigo do booster será de alvenaria, com {m.given(7.5, 2, 'shelter area')} m2, laje de forro e portão de ferro. Na caixa do Saco troca-se a escada e caiam-se {m.given(85, 0, 'area to whitewash')} m2 de parede. O corte da adutora para a colocação do tê será feito num domingo, com aviso pelo serviço de alto-falantes, tendo-se à mão bomba de esgotamento de {m.given(3.5, 1, 'trench pump power')} HP para a vala.",
    )
