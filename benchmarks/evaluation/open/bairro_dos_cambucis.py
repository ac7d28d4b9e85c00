"""A well, main and standpipe for a rural quarter in São Paulo, told in running prose. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("prose",)
STYLE = Style(font="Georgia", size=11, header="Bairro dos Cambucis – memorial justificativo", carry_printed=True)


def write(m: Memorial) -> None:
    houses = m.fault("the demand of the visitors counts the weekend houses and not their guests")
    static = m.fault("the static lift is taken from the static level and not the dynamic level")
    halved = m.fault("the surge is divided by 2g and not by g")
    added = m.fault("the pressure at the critical point adds the head loss instead of subtracting it")
    unit = m.fault("the monthly hypochlorite in kg is labelled in grams", valued=False)
    g, f = m.given, m.figure

    m.subject("water")
    m.heading("Abastecimento de água do Bairro dos Cambucis, Estado de São Paulo")
    m.text(
        "O bairro, hoje servido por cacimbas, receberá um poço tubular, uma linha de recalque e um reservatório metálico, do qual parte a rede ramificada. Justificam-se a seguir as dimensões adotadas."
    )
    m.heading("Quem será atendido")
    homes, size, more = g(268, 0, "homes"), g(3.25, 2, "occupancy"), g(12, 0, "yearly increase")
    now = f("present population", homes * size, 0)
    gain = f("population gain", more * 20, 0)
    pop = f("design population", now + gain, 0)
    farms, guests = g(45, 0, "weekend houses"), g(6, 0, "guests per house")
    visitors = f("visitors", farms * guests, 0)
    m.text(
        f"Contaram-se {homes} moradias permanentes, com média de {size} pessoas, o que dá {now:=} moradores. O crescimento tem sido linear, de {more} habitantes por ano; em vinte anos serão mais {gain:=}, e a população fixa de projeto chega a {pop:=} habitantes. Há ainda {farms} chácaras de recreio que, lotadas com {guests} pessoas cada uma, trazem {visitors:=} visitantes."
    )
    each, each_v = g(160, 0, "per capita"), g(110, 0, "per visitor")
    fixed = f("residents' demand", pop * each / 1000, 1)
    floating = f("visitors' demand", houses(visitors, farms) * each_v / 1000, 1, fault=houses)
    mean = f("mean daily demand", fixed + floating, 1)
    mean_q = f("mean flow", mean / 86.4)
    k1, k2 = g(1.25, 2, "K1"), g(1.5, 2, "K2")
    daily = f("peak-day volume", mean * k1, 1)
    day = f("peak-day flow", daily / 86.4)
    hour = f("peak-hour flow", day * k2)
    m.text(
        f"Com quotas diárias de {each} litros por morador e {each_v} litros por visitante, perdas incluídas, os primeiros consomem {fixed:=} m³ e os segundos, {floating:=} m³. A demanda média do conjunto é, pois, de {mean:=} m³ por dia, ou {mean_q:=} L/s.",
        f"No dia de maior consumo, cujo coeficiente é {k1}, serão precisos {daily:=} m³, equivalentes a {day:=} L/s contínuos. Na hora de ponta, com coeficiente {k2}, a rede conduzirá {hour:=} L/s.",
    )
    m.heading("O poço e a linha de recalque")
    hours, well = g(18, 0, "pumping hours"), g(21, 0, "well yield")
    q_h = f("pumped flow", daily / hours)
    q = f("pumped flow in L/s", q_h / 3.6)
    share = f("share of the yield", q_h / well * 100, 0)
    rest, dynamic, pump = g(27.4, 1, "static level"), g(58.9, 1, "dynamic level"), g(72, 0, "pump depth")
    drop = f("drawdown", dynamic - rest, 1)
    specific = f("specific capacity", well / drop, 3)
    cover = f("submergence", pump - dynamic, 1)
    m.text(
        f"O ensaio do poço estabilizou em {well} m³/h, com o nível estático a {rest} m e o dinâmico a {dynamic} m de profundidade; o rebaixamento foi de {drop:=} m e a capacidade específica, de {specific:=} m³/h por metro. Trabalhando {hours} horas por dia, a bomba deverá fornecer {q_h:=} m³/h, isto é, {q:=} L/s, ou {share:=}% da vazão ensaiada. Instalada a {pump} m, terá sobre si {cover:=} m de água."
    )
    economic = f("economic diameter", 1200 * sqrt(q / 1000), 0)
    bore, length, c = g(79.2, 1, "bore"), g(915, 0, "length"), g(140, 0, "C")
    v = f("velocity", 4000 * q / pi / bore**2)
    total = f("pipe length with riser", length + pump, 0)
    j = f("unit loss", 10643 * (q / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87)
    loss = f("friction loss", j * total / 1000)
    local = f("local loss", loss * 0.1)
    m.text(
        f"A fórmula de Bresse, com coeficiente 1,2, sugere {economic:=} mm. Escolheu-se o tubo de PEAD DE 90, PN 10, com {bore} mm internos, no qual a velocidade é de {v:=} m/s. Aos {length} m de linha soma-se o edutor, em tubo reforçado para poços, de igual seção e rugosidade, perfazendo {total:=} m. Por Hazen-Williams, com C igual a {c}, perdem-se {j:=} m por quilômetro, ou {loss:=} m em todo o percurso; as peças, estimadas em um décimo disso, respondem por mais {local:=} m."
    )
    mouth, inlet = g(742.6, 2, "wellhead level"), g(786.35, 2, "inlet level")
    rise = f("rise above the wellhead", inlet - mouth)
    lift = f("static lift", rise + static(dynamic, rest), fault=static)
    head = f("total head", lift + loss + local)
    eta = g(67, 0, "pump efficiency")
    power = f("power", q * head / (0.75 * eta))
    margin = f("power with margin", power * 1.15)
    motor = g(12.5, 1, "motor")
    m.text(
        f"A boca do poço está na cota {mouth} m e a entrada do reservatório na cota {inlet} m, ou seja, {rise:=} m acima. Com o poço em bombeamento, a altura geométrica vale {lift:=} m e a manométrica, {head:=} mca. Para um rendimento de {eta}%, a bomba absorve {power:=} cv, que a folga de 15% eleva a {margin:=} cv; especifica-se motor de {motor} cv."
    )
    wave = g(310, 0, "celerity")
    period = f("pipe period", 2 * length / wave, 1)
    surge = f("surge", wave * v / halved(9.81, 19.62), 1, fault=halved)
    peak = f("peak pressure", rise + surge, 1)
    m.text(
        f"Sendo de {wave} m/s a celeridade no tubo, a onda vai e volta pela linha enterrada em {period:=} s. Na parada brusca, a sobrepressão de Joukowsky atinge {surge:=} mca, que, somada à coluna estática na boca do poço, produz {peak:=} mca, abaixo dos 100 mca admitidos."
    )
    m.heading("Reservação e pressões")
    need = f("required storage", daily / 3, 1)
    across, depth = g(3.82, 2, "tank diameter"), g(8, 1, "water depth")
    tank = f("useful volume", pi * across**2 / 4 * depth, 1)
    lasts = f("hours of storage", tank / daily * 24, 1)
    bottom = g(778.1, 2, "lowest water level")
    full = f("highest water level", bottom + depth)
    m.text(
        f"Um terço do dia de maior consumo corresponde a {need:=} m³. O cilindro adotado, com {across} m de diâmetro e {depth} m de lâmina, guarda {tank:=} m³ e sustenta o bairro por {lasts:=} horas naquele dia. Com o nível mínimo na cota {bottom} m, o máximo fica na cota {full:=} m."
    )
    trunk, wide = g(640, 0, "trunk length"), g(97.8, 1, "trunk bore")
    crest, valley = g(761.4, 2, "critical ground level"), g(741.9, 2, "lowest ground level")
    trunk_v = f("trunk velocity", 4000 * hour / pi / wide**2)
    trunk_loss = f("trunk loss", 10.643 * trunk * (hour / 1000 / c) ** 1.85 / (wide / 1000) ** 4.87)
    least = f("least pressure", bottom - crest + added(-trunk_loss, trunk_loss), fault=added)
    most = f("greatest static pressure", full - valley)
    m.text(
        f"O tronco de distribuição, de PVC com {wide} mm internos, {trunk} m de extensão e o mesmo C, leva toda a vazão de ponta a {trunk_v:=} m/s e dissipa {trunk_loss:=} m. No seu extremo, ponto crítico do bairro, na cota {crest} m, restam {least:=} mca com o reservatório no mínimo. No ponto mais baixo, na cota {valley} m, a pressão estática máxima é de {most:=} mca. Respeita-se assim a faixa de 10 a 50 mca."
    )
    m.heading("Cloração")
    dose, active = g(1.2, 1, "dose"), g(12, 0, "active share")
    chlorine = f("chlorine", daily * dose, 0)
    product = f("hypochlorite", chlorine / active / 10)
    month = f("monthly hypochlorite", product * 30, 1, fault=unit)
    m.text(
        f"A dose de {dose} mg/L consome, no dia de maior demanda, {chlorine:=} g de cloro, contidos em {product:=} kg de hipoclorito de sódio a {active}% em massa. O estoque para trinta dias como esse é de {month:=} {unit.at(unit('kg de produto', 'g de produto'))}. O flúor natural do poço dispensa correção."
    )
