"""A typed memorial from Rio Grande do Norte, 1996: a gravity branch off an existing main, for three hamlets."""

import math

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "existing-works", "data-sheet", "prose")
STYLE = Style(header="RAMAL DE OITICICA RACHADA - MEMÓRIA JUSTIFICATIVA", wrap=78, truncate=True, carry_printed=True)


def gradient(flow: float, bore: float, c: float) -> float:
    """Hazen-Williams loss in m/km, for L/s and mm."""
    return 10643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87


def write(m: Memorial) -> None:
    old_gradient = m.fault("the loss down to the tap uses the unit loss from before the branch")
    omitted = m.fault("the flow of the second stretch omits the last hamlet")
    swapped = m.fault("two digits of the loss below the tap are swapped")
    small = m.fault("the tank adopted for Mata-Pasto is under the need")
    sheet = m.fault("the data sheet's flow for the branch contradicts the body")

    occupancy, rate, years = (
        m.given(4.6, 1, "people per house"),
        m.given(1.5, 1, "growth rate"),
        m.given(20, 0, "design period"),
    )
    each, k1, k2 = (
        m.given(120, 0, "per capita"),
        m.given(1.2, 1, "peak-day factor"),
        m.given(1.5, 1, "peak-hour factor"),
    )
    hours = m.given(24, 0, "hours of supply")
    names = ("Oiticica Rachada", "Ninho da Ema", "Mata-Pasto")
    houses = [m.given(count, 0, f"houses of {name}") for name, count in zip(names, (118, 74, 66), strict=True)]
    streets = [
        m.given(metres, 0, f"network length of {name}") for name, metres in zip(names, (2310, 1465, 1180), strict=True)
    ]
    factor = m.figure("growth factor", (1 + rate / 100) ** years, 4)
    today = [
        m.figure(f"present population of {name}", count * occupancy, 0)
        for name, count in zip(names, houses, strict=True)
    ]
    people = [m.figure(f"design population of {name}", now * factor, 0) for name, now in zip(names, today, strict=True)]
    volumes = [
        m.figure(f"peak-day volume of {name}", count * each * k1 / 1000)
        for name, count in zip(names, people, strict=True)
    ]
    flows = [m.figure(f"peak-day flow of {name}", volume / 86.4) for name, volume in zip(names, volumes, strict=True)]
    everyone = m.figure("total design population", sum(people), 0)
    branch = m.figure("flow of the branch", sum(flows))

    old_bore, old_length, old_c = (
        m.given(200, 0, "diameter of the old main"),
        m.given(14200, 0, "length of the old main"),
        m.given(120, 0, "coefficient of the old main"),
    )
    old_flow = m.given(21.5, 2, "town's flow in the old main")
    low, high = m.given(268.4, 2, "lowest level of the head tank"), m.given(271.4, 2, "highest level of the head tank")
    town = m.given(209.5, 2, "arrival level at the town")
    to_tap, tap_ground = m.given(8640, 0, "length down to the tap"), m.given(204.8, 2, "ground level at the tap")
    plant = m.given(28, 0, "capacity of the existing plant")
    old_tank = m.given(20, 0, "existing tank of Oiticica Rachada")
    joint = m.figure("flow above the tap", old_flow + branch)
    joint_speed = m.figure("velocity above the tap", joint / 1000 / (math.pi * (old_bore / 1000) ** 2 / 4))
    before = m.figure("unit loss with the town's flow", gradient(old_flow, old_bore, old_c), 3)
    after = m.figure("unit loss above the tap", gradient(joint, old_bore, old_c), 3)
    upper_loss = m.figure("loss above the tap", old_gradient(after, before) * to_tap / 1000, fault=old_gradient)
    tap_level = m.figure("piezometric level at the tap", low - upper_loss)
    tap_pressure = m.figure("pressure at the tap", tap_level - tap_ground)
    rest = m.figure("length below the tap", old_length - to_tap, 0)
    lower_loss = m.figure("loss below the tap", swapped(before * rest / 1000, 15.76), fault=swapped)
    town_spare = m.figure("spare head at the town", tap_level - lower_loss - town)

    c = m.given(140, 0, "coefficient of the branch")
    large, large_bore = (
        m.given(75, 0, "nominal diameter of the first stretch"),
        m.given(72.8, 1, "bore of the first stretch"),
    )
    thin, thin_bore = (
        m.given(50, 0, "nominal diameter of the later stretches"),
        m.given(51.4, 1, "bore of the later stretches"),
    )
    lengths = [m.given(metres, 0, f"length of stretch {number}") for number, metres in enumerate((1840, 760, 1320), 1)]
    inlets = [
        m.given(level, 2, f"inlet level of {name}") for name, level in zip(names, (215.9, 208.6, 204.7), strict=True)
    ]
    whole = m.figure("length of the branch", sum(lengths), 0)
    second = m.figure("flow of stretch 2", flows[1] + omitted(flows[2], 0), fault=omitted)
    speeds, units, losses, levels, spares = [], [], [], [], []
    for number, (flow, bore) in enumerate(((branch, large_bore), (second, thin_bore), (flows[2], thin_bore))):
        speeds.append(m.figure(f"velocity in stretch {number + 1}", flow / 1000 / (math.pi * (bore / 1000) ** 2 / 4)))
        units.append(m.figure(f"unit loss in stretch {number + 1}", gradient(flow, bore, c), 3))
        losses.append(m.figure(f"friction loss in stretch {number + 1}", units[-1] * lengths[number] / 1000))
        levels.append(
            m.figure(
                f"piezometric level after stretch {number + 1}", (levels[-1] if levels else tap_level) - losses[-1]
            )
        )
        spares.append(m.figure(f"spare head after stretch {number + 1}", levels[-1] - inlets[number]))
    least = m.given(3, 0, "least spare head")
    dip, rating = m.given(190.15, 2, "lowest level of the branch"), m.given(100, 0, "rating of the branch")
    static = m.figure("highest static pressure", high - dip)

    needs = [m.figure(f"required storage of {name}", volume / 3) for name, volume in zip(names, volumes, strict=True)]
    lack = m.figure("storage lacking at Oiticica Rachada", needs[0] - old_tank)
    first_tank, second_tank = m.given(20, 0, "new tank of Oiticica Rachada"), m.given(25, 0, "new tank of Ninho da Ema")
    third_tank = m.given(small(20, 15), 0, "new tank of Mata-Pasto", fault=small)
    shaft = m.given(10, 0, "tank shaft height")
    peaks = [m.figure(f"peak-hour flow of {name}", flow * k2) for name, flow in zip(names, flows, strict=True)]
    per_metre = [
        m.figure(f"flow per metre of {name}", peak / metres, 6)
        for name, peak, metres in zip(names, peaks, streets, strict=True)
    ]
    listed = m.given(sheet(branch, 3.45), 2, "flow of the branch on the data sheet", fault=sheet)

    m.subject("water")
    m.text(
        "ESTADO DO RIO GRANDE DO NORTE",
        "PROGRAMA DE ÁGUA PARA PEQUENAS COMUNIDADES",
        "",
        "RAMAL DE OITICICA RACHADA, NINHO DA EMA E MATA-PASTO",
        "Memória justificativa e de cálculo - março de 1996",
    )
    m.heading("I - FICHA TÉCNICA")
    m.table(
        ["Origem da água ...............", f"adutora do Serrote Pelado (existente), {old_bore} mm"],
        ["Ano de alcance ...............", "2016"],
        ["População beneficiada ........", f"{everyone} hab. no fim do plano"],
        ["Per capita ...................", f"{each} l/hab.dia"],
        ["Vazão derivada ...............", f"{listed:=} l/s"],
        ["Pressão na tomada ............", f"{tap_pressure} m.c.a."],
        ["Extensão do ramal ............", f"{whole} m, PVC PBA classe 20"],
        ["Diâmetros ....................", f"{large} mm e {thin} mm"],
        ["Caixa de Oiticica Rachada ....", f"{old_tank} m3 (existente) e {first_tank} m3 (nova)"],
        ["Caixa de Ninho da Ema ........", f"{second_tank} m3"],
        ["Caixa de Mata-Pasto ..........", f"{third_tank:=} m3"],
        head=0,
        borders=False,
    )
    m.heading("II - O QUE EXISTE")
    m.text(
        "Os três povoados alinham-se na mesma estrada carroçável e vivem, de agosto em diante, do carro-pipa. Os dois poços perfurados na seca de 1993 deram água salgada. "
        f"Do que se fez naquela ocasião só se aproveita a caixa elevada de Oiticica Rachada, de {old_tank} m3, que está estanque e precisa apenas de limpeza e pintura.",
        "",
        f"Passa ao norte a adutora do Serrote Pelado, de 1984, que leva água já tratada à sede do município, por gravidade. São {old_length} m de ferro fundido cimentado de {old_bore} mm, "
        f"para o qual a pitometria do ano passado indicou C = {old_c}. Parte de um reservatório cujo nível oscila entre as cotas {low} e {high} e descarrega na cidade na cota {town}. "
        f"Estão reservados à sede, até o fim do plano, {old_flow} l/s, regulados no registro de chegada. A estação de tratamento pode produzir {plant} l/s.",
        "",
        f"A tomada será feita na estaca 432, a {to_tap} m do reservatório de partida, com o tubo na cota {tap_ground}.",
    )
    m.heading("III - POPULAÇÃO E CONSUMO")
    m.text(
        f"Contaram-se as casas uma a uma, tomando-se {occupancy} pessoas por casa. Admitido crescimento geométrico de {rate}% ao ano durante {years} anos, a população fica multiplicada por {factor:=}. "
        f"A quota é de {each} l/hab.dia, com K1 = {k1} e K2 = {k2}, e o ramal corre as {hours} horas. Em toda esta memória as frações excedentes foram desprezadas.",
        "",
    )
    m.table(
        ["Povoado", "Casas", "Hab. 1996", "Hab. 2016", "Dia máx. (m3)", "Q máx. dia (l/s)"],
        *([name, *cells] for name, *cells in zip(names, houses, today, people, volumes, flows, strict=True)),
    )
    m.text(f"Serão ao todo {everyone:=} habitantes, para os quais se tiram da adutora {sheet.at(branch)} l/s.")
    m.heading("IV - REPERCUSSÃO NA ADUTORA EXISTENTE")
    m.text(
        "As perdas são as de Hazen-Williams, partindo-se sempre do nível mínimo do reservatório. Em linhas deste comprimento as localizadas não pesam.",
        "",
    )
    m.equation("J = 10,643 . (Q/C)^[1,85] / D^[4,87]")
    m.text(
        "",
        f"Só com a vazão da sede a linha perde {before:=} m/km. Aberto o ramal, o trecho acima da tomada passa a conduzir {joint:=} l/s, o que a estação de tratamento ainda fornece; "
        f"a velocidade vai a {joint_speed:=} m/s e a perda unitária a {after:=} m/km. Nessa nova condição consomem-se {upper_loss:=} m de carga até a estaca da derivação. Na tomada, portanto:",
        "",
    )
    m.equation(
        f"cota piezométrica = {low} - {upper_loss} = {tap_level:=} m", f"pressão disponível = {tap_pressure:=} m.c.a."
    )
    m.text(
        "",
        f"Daí para a cidade restam {rest:=} m, onde a vazão não muda e a perda é de {lower_loss:=} m. A água chega à sede ainda com {town_spare:=} m de sobra, de modo que a derivação não a prejudica.",
    )
    m.page()
    m.heading("V - O RAMAL")
    m.text(
        f"Tubos de PVC PBA classe 20, C = {c}, calculados pelo diâmetro interno: {large_bore} mm no de {large} mm e {thin_bore} mm no de {thin} mm. "
        f"Cada caixa fica à beira da linha e recebe, por registro regulado, apenas a máxima diária do seu povoado. Exige-se sobra de {least} m na entrada, para a bóia. "
        f"As entradas estão nas cotas {inlets[0]} (Oiticica Rachada), {inlets[1]} (Ninho da Ema) e {inlets[2]} (Mata-Pasto).",
        "",
        f"a) Da tomada a Oiticica Rachada - {lengths[0]} m em {large} mm",
        "",
        f"Leva toda a vazão derivada, a {speeds[0]:=} m/s.",
    )
    m.equation(
        f"J = {units[0]:=} m/km",
        f"hf = {units[0]} x {lengths[0]} / 1000 = {losses[0]:=} m",
        f"piezométrica = {tap_level} - {losses[0]} = {levels[0]:=} m",
    )
    m.text(
        f"Sobram {spares[0]:=} m sobre a entrada das caixas.",
        "",
        f"b) De Oiticica Rachada a Ninho da Ema - {lengths[1]} m em {thin} mm",
        "",
        f"Segue a água dos dois povoados de jusante, ou sejam {second:=} l/s. Resultam velocidade de {speeds[1]:=} m/s e perda de {units[1]:=} m/km, que no trecho inteiro dá {losses[1]:=} m. "
        f"A piezométrica desce à cota {levels[1]:=}, ficando {spares[1]:=} m acima da entrada.",
        "",
        f"c) De Ninho da Ema a Mata-Pasto - {lengths[2]} m em {thin} mm",
        "",
    )
    m.table(
        ["Q", f"{flows[2]} l/s"],
        ["V", f"{m.tolerate(speeds[2], 'a low velocity in the least diameter allowed')} m/s"],
        ["J", f"{units[2]:=} m/km"],
        ["hf", f"{losses[2]:=} m"],
        ["Piez. final", f"{levels[2]:=} m"],
        ["Sobra", f"{spares[2]:=} m"],
        head=0,
        borders=False,
    )
    m.text(
        "A velocidade é baixa, mas a água é filtrada e não convém bitola menor.",
        "",
        f"Os três trechos somam {whole:=} m. O ponto mais baixo é a passagem do riacho, na cota {dip}. Com tudo fechado, inclusive a chegada da sede, e o reservatório de partida cheio, "
        f"a pressão estática ali atinge {static:=} m.c.a., contra os {rating} m.c.a. que o tubo suporta. As bóias serão de fechamento lento. Haverá descarga no riacho e ventosa em cada lombada.",
    )
    m.heading("VI - CAIXAS")
    m.text(
        f"Guarda-se um terço do dia de maior consumo. Oiticica Rachada pede {needs[0]:=} m3; descontada a caixa que já tem, faltam {lack:=} m3, e se fará ao lado outra de {first_tank} m3, no mesmo nível. "
        f"Para Ninho da Ema acham-se {needs[1]:=} m3, adotando-se o tipo de {second_tank} m3. Mata-Pasto necessita de {small.at(needs[2])} m3 e terá caixa de {third_tank:=} m3. "
        f"Todas de anéis pré-moldados, sobre torre de {shaft} m.",
    )
    m.heading("VII - DISTRIBUIÇÃO")
    m.text("Redes em espinha de peixe, para a hora de maior consumo. O seccionamento consta das plantas.", "")
    m.table(
        ["Povoado", "Rede (m)", "Q máx. hor. (l/s)", "Em marcha (l/s.m)"],
        *([name, *cells] for name, *cells in zip(names, streets, peaks, per_metre, strict=True)),
    )
    m.text(
        "Não se prevê tratamento, pois a água vem clorada. O operador medirá o residual em Mata-Pasto uma vez por semana."
    )
    m.subject("specification")
    m.heading("VIII - NOTAS PARA A EXECUÇÃO")
    m.text(
        f"Valas de {m.given(0.4, 2, 'trench width')} m de largura, com {m.given(0.8, 2, 'trench cover')} m de recobrimento; onde aflorar rocha, colchão de areia. "
        f"O corte da adutora para inserir o tê será feito de madrugada, com a cidade avisada, e não poderá durar mais de {m.given(6, 0, 'longest shutdown')} horas. "
        "Logo depois do tê vão registro de gaveta e hidrômetro, em caixa de alvenaria com cadeado."
    )
