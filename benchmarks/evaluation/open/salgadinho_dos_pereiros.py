"""A village system in Rio Grande do Norte, 2002, typed as running prose. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text", "scan")
TRAITS = ("prose",)
STYLE = Style(font="Courier New", size=11, wrap=78, carry_printed=True)


def write(m: Memorial) -> None:
    simple = m.fault("the population grows by simple interest although the text says geometric")
    no_friction = m.fault("the total head omits the friction loss of the main")
    small_motor = m.fault("the adopted motor is under the power needed", valued=False)
    swapped = m.fault("two digits of the highest static pressure are swapped")
    strength = m.fault("the solution volume is that of a 10% solution, not 1%")

    m.subject("water")
    m.heading("ABASTECIMENTO D'ÁGUA DA VILA SALGADINHO DOS PEREIROS - RN")
    m.text("Memória justificativa e de cálculo. Agosto de 2002.", "")

    homes, density = m.given(173, 0, "households"), m.given(4.6, 1, "people per household")
    rate, years = m.given(2.5, 1, "growth rate"), m.given(20, 0, "design period")
    each, hours = m.given(100, 0, "per capita"), m.given(12, 0, "pumping hours")
    k1, k2 = m.given(1.2, 1, "k1"), m.given(1.5, 1, "k2")
    well_yield = m.given(18, 0, "well yield")
    low, axis = m.given(183.4, 2, "lowest water level in the well"), m.given(186.9, 2, "pump axis level")
    hill, length = m.given(204.3, 2, "ground level at the tank"), m.given(1340, 0, "main length")
    m.heading("I - A vila e o que nela se encontrou")
    m.text(
        f"A vila fica no Seridó, à margem esquerda do riacho dos Pereiros, e vive de vazantes e de pequena criação. No inverno serve-se de cisternas e barreiros; de setembro em diante depende do carro-pipa. Percorridas as ruas com a associação de moradores, contaram-se {homes} casas habitadas, dando a média de {density} pessoas em cada uma.",
        "",
        f"No aluvião do riacho há um poço amazonas que não secou em 1998 e que, ensaiado no fim da última estiagem, sustentou {well_yield} m³/h com a água estabilizada na cota {low}. Dali se fará a captação, com bomba centrífuga de eixo na cota {axis}, acima das cheias conhecidas. O único alto aproveitável para a caixa é o do cruzeiro, na cota {hill}, aonde se chega por {length} metros de estrada carroçável.",
    )
    now = m.figure("present population", homes * density, 0)
    end = m.figure(
        "design population", now * simple((1 + rate / 100) ** years, 1 + rate / 100 * years), 0, fault=simple
    )
    daily = m.figure("mean daily volume", end * each, 0)
    peak = m.figure("peak day volume", daily * k1 / 1000)
    mean = m.figure("mean flow", daily / 86400)
    hourly = m.figure("pumped flow in m3/h", peak / hours)
    flow = m.figure("pumped flow in L/s", hourly / 3.6)
    spread = m.figure("peak hour flow", mean * k1 * k2)
    m.heading("II - Quanta gente e quanta água")
    m.text(
        f"Moram hoje no lugar, portanto, {now:=} pessoas. Admitindo que cresçam em progressão geométrica à razão de {rate}% ao ano, ao cabo dos {years} anos de alcance da obra serão {end:=} habitantes, número com que se trabalha daqui por diante.",
        "",
        f"Reservou-se a cada um a quota de {each} litros diários, perdas incluídas, e tomaram-se os reforços de praxe, {k1} para o dia e {k2} para a hora de maior gasto. O consumo de um dia comum vem a ser de {daily:=} litros, o mesmo que uma vazão contínua de {mean:=} l/s, e sobe a {peak:=} m³ no dia mais desfavorável. Como o operador só atenderá à bomba durante {hours} horas, cumpre recalcar {hourly:=} m³/h, ou sejam {flow:=} l/s, o que o poço fornece com sobra. Já a rede, na hora de ponta, terá de dar passagem a {spread:=} l/s.",
    )
    k = m.given(1.2, 1, "Bresse coefficient")
    size, bore, wall = m.given(75, 0, "nominal diameter"), m.given(72.8, 1, "bore"), m.given(6.1, 1, "wall")
    c, extra = m.given(140, 0, "Hazen-Williams C"), m.given(24, 0, "sum of fitting coefficients")
    bresse = m.figure("economic diameter", k * sqrt(flow / 1000) * 1000, 0)
    speed = m.figure("velocity", flow / 1000 / (pi * (bore / 1000) ** 2 / 4))
    unit = m.figure("unit loss", 10.643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 5)
    friction = m.figure("friction loss", unit * length)
    local = m.figure("local loss", extra * speed**2 / 19.62)
    suction_loss = m.given(0.9, 2, "suction loss")
    mouth = m.given(14.2, 2, "inlet height above ground")
    inlet = m.figure("inlet level", hill + mouth)
    lift = m.figure("static lift", inlet - low)
    head = m.figure("total head", lift + no_friction(friction, 0) + suction_loss + local, fault=no_friction)
    eta, margin = m.given(55, 0, "efficiency"), m.given(30, 0, "power margin")
    power = m.figure("power", flow * head / (75 * eta / 100))
    needed = m.figure("power with margin", power * (1 + margin / 100))
    motor = m.given(small_motor(7.5, 3), 1, "motor", fault=small_motor)
    suction = m.figure("suction lift", axis - low)
    air, vapour = m.given(10.1, 2, "atmospheric head"), m.given(0.43, 2, "vapour head")
    npsh = m.figure("NPSH available", air - vapour - suction - suction_loss)
    m.heading("III - Do poço à caixa")
    m.text(
        f"A fórmula de Bresse, com coeficiente {k}, pede para o recalque {bresse:=} mm. Fica-se com o tubo de PVC de ponta e bolsa de {size} mm, classe 20, que tem {bore} mm de vão livre e {wall} mm de parede, e no qual a água correrá a {speed:=} m/s. Por Hazen-Williams, sendo C igual a {c}, perdem-se {unit:=} m em cada metro de tubo, e na linha inteira {friction:=} m. As curvas, registros e retenções do recalque, cujos coeficientes K somam {extra}, consomem mais {local:=} m. Para a sucção, com crivo e válvula de pé, estimou-se à parte a perda de {suction_loss} m.",
        "",
        f"O tubo despeja na caixa a {mouth} m do chão, isto é, na cota {inlet:=}, de modo que o desnível a vencer desde a água do poço é de {lift:=} m. Juntando-lhe as três perdas acima, tem-se a altura manométrica de {head:=} m.",
        "",
        f"De bombas deste porte não se espera rendimento melhor que {eta}%. A potência absorvida será então {flow} x {head} / (75 x {m.given(0.55, 2, 'efficiency as a fraction')}) = {power:=} CV, que a folga de {margin}% eleva a {needed:=} CV. Serão comprados dois conjuntos trifásicos de {motor:=} CV, um para o serviço e outro de sobressalente.",
        "",
        f"A bomba aspira de uma altura de {suction:=} m. Valendo a pressão atmosférica no local {air} m e a tensão do vapor {vapour} m, resta um NPSH disponível de {npsh:=} m; recuse-se a bomba que exigir mais de {m.given(3.5, 1, 'NPSH required')} m.",
    )
    material = m.given(18, 0, "celerity coefficient")
    celerity = m.figure("celerity", 9900 / sqrt(48.3 + material * bore / wall), 0)
    surge = m.figure("surge", celerity * speed / 9.81, 1)
    worst = m.figure("peak pressure", inlet - axis + surge, 1)
    m.text(
        "",
        f"Faltando energia de repente, a onda de pressão percorre a linha a {celerity:=} m/s (Allievi, com k = {material} para o plástico) e provoca um golpe de {surge:=} m. Somado este à coluna que vai do eixo da bomba à boca de despejo, o tubo suportará no pior ponto {worst:=} m, aquém dos {m.given(100, 0, 'pipe rating')} m da sua classe.",
    )
    storage = m.figure("storage needed", peak / 3, 1)
    tank, diameter = m.given(55, 0, "tank volume"), m.given(4.5, 2, "tank diameter")
    stem = m.given(10.5, 2, "tank floor height")
    depth = m.figure("water depth", tank / (pi * diameter**2 / 4))
    floor = m.figure("tank floor level", hill + stem)
    top = m.figure("top water level", floor + depth)
    streets, valley = m.given(3260, 0, "network length"), m.given(189.1, 2, "lowest ground")
    per_metre = m.figure("flow per metre", spread / streets, 5)
    static = m.figure("highest static pressure", swapped(top - valley, 92.16), fault=swapped)
    school, on_way = m.given(201.6, 2, "ground at the critical point"), m.given(1.35, 2, "loss to the critical point")
    dynamic = m.figure("lowest dynamic pressure", floor - school - on_way)
    m.heading("IV - A caixa e as ruas")
    m.text(
        f"Guardar a terça parte do gasto do dia máximo significa dispor de {storage:=} m³. Projetou-se uma caixa cilíndrica de concreto para {tank} m³, com {diameter} m de diâmetro por dentro, onde a água alcança {depth:=} m de altura. Assente o fundo sobre pilares de {stem} m, ficará ele na cota {floor:=}, e o nível de caixa cheia na cota {top:=}.",
        "",
        f"A rede é ramificada e mede {streets} m, tocando a cada metro {per_metre:=} l/s. Na casa mais baixa, junto à passagem molhada, de cota {valley}, a pressão com a caixa cheia e as torneiras fechadas é de {static:=} m. O ponto pior servido é o grupo escolar, na cota {school}; até lá perdem-se {on_way} m na hora de ponta, e ainda com a caixa no fundo sobram-lhe {dynamic:=} m. A norma manda ficar entre {m.given(10, 0, 'least pressure allowed')} e {m.given(50, 0, 'greatest pressure allowed')} m.",
    )
    dose, content = m.given(2.5, 1, "chlorine dose"), m.given(65, 0, "chlorine content")
    solution, drum = m.given(1, 0, "solution strength"), m.given(150, 0, "solution tank")
    chlorine = m.figure("chlorine per day", peak * dose, 0)
    product = m.figure("hypochlorite per day", chlorine / (content / 100), 0)
    month = m.figure("hypochlorite per month", product * 30 / 1000, 1)
    litres = m.figure("solution per day", product / (solution * strength(10, 100)), 1, fault=strength)
    dosing = m.figure("dosing flow", litres / hours)
    m.heading("V - O cloro")
    m.text(
        f"A água sai límpida do aluvião, e as análises só lhe reprovam a presença de coliformes. Basta desinfetá-la, na saída da bomba, com {dose} mg/l de cloro, o que representa {chlorine:=} gramas no dia de maior consumo. O hipoclorito de cálcio do comércio tem {content}% de cloro ativo; gastam-se dele, pois, {chlorine} / {m.given(0.65, 2, 'chlorine content as a fraction')} = {product:=} gramas por dia, devendo a associação contar com {month:=} quilos por mês.",
        "",
        f"Desmanchado o pó em solução a {solution}%, obtêm-se {litres:=} litros diários, que a dosadora de diafragma injetará à razão de {dosing:=} litros por hora enquanto a bomba trabalhar. A solução será preparada de dois em dois dias numa bombona de {drum} litros, tampada e à sombra. O operador medirá o residual toda manhã na torneira do grupo escolar, onde não se admitirá menos de {m.given(0.2, 1, 'least residual')} mg/l.",
    )
