"""A consultant's report in running prose on a spring-fed rural system in Rio Grande do Sul, 2002.

Model-written and model-labelled.
"""

from math import pi, radians, sin, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "scan")
TRAITS = ("prose",)
STYLE = Style(
    font="Times New Roman", size=12, header="Linha Quatro Butiás - Relatório técnico nº 14/02", carry_printed=True
)


def write(m: Memorial) -> None:
    no_herd = m.fault("the total daily consumption leaves out the dairy herd")
    swapped = m.fault("the first two digits of the friction loss are swapped")
    thin_wall = m.fault("the wave speed is that of a class 12 wall, and not of the class 20 pipe described")
    half_thrust = m.fault("the factor 2 is forgotten in the thrust on the 45 degree bend")
    tenfold = m.fault("the daily volume of hypochlorite is ten times too large")
    g, f = m.given, m.figure

    m.subject("other")
    m.heading("ABASTECIMENTO DE ÁGUA DA LINHA QUATRO BUTIÁS")
    m.text(
        "Município de Coxilha do Umbu, Rio Grande do Sul. Relatório de concepção e justificativa dos cálculos, entregue à associação de moradores em setembro de 2002.",
        "Fomos procurados pela associação depois da estiagem do último verão, quando secou a maior parte dos poços de balde e o caminhão da Prefeitura teve de subir a linha dia sim, dia não. Estivemos três vezes no local. O que segue é o resultado dessas visitas e do nivelamento feito ao longo da estrada geral; procuramos escrevê-lo de modo que a diretoria possa acompanhar o raciocínio sem recorrer a planilhas.",
    )

    m.subject("water")
    m.heading("I. Quantos são e quantos serão")
    p91, p00 = g(612, 0, "population in the 1991 census"), g(688, 0, "population in the 2000 census")
    rate = f("yearly growth rate", ((p00 / p91) ** (1 / 9) - 1) * 100)
    span = g(20, 0, "design period")
    start = f("population in 2003", p00 * (1 + rate / 100) ** 3, 0)
    end = f("population in 2023", start * (1 + rate / 100) ** span, 0)
    m.text(
        f"O setor censitário coincide, por sorte, com a área a servir. Nele o IBGE contou {p91} moradores em 1991 e {p00} em 2000. Ao contrário do que se vê no resto da colônia, aqui a população cresce, retida pela bacia leiteira, e o fez entre os dois censos à taxa geométrica de {rate:=}% ao ano. Não temos motivo para supor que o ritmo mude. Mantida a taxa, a obra encontrará {start:=} habitantes ao ser inaugurada, em 2003, e chegará ao fim dos seus {span} anos de alcance com {end:=} habitantes, número com que trabalharemos daqui em diante."
    )

    m.heading("II. A água de que precisam")
    each, cows, per_cow = g(130, 0, "per capita"), g(420, 0, "dairy cows"), g(45, 0, "water per cow")
    pupils, per_pupil = g(110, 0, "pupils"), g(30, 0, "water per pupil")
    k1, k2, hours = g(1.2, 1, "peak day factor"), g(1.5, 1, "peak hour factor"), g(16, 0, "pumping hours")
    homes = f("daily household consumption", end * each / 1000, 1)
    herd = f("daily consumption of the herd", cows * per_cow / 1000, 1)
    school = f("daily consumption of the school", pupils * per_pupil / 1000, 1)
    total = f("mean daily consumption", homes + no_herd(herd, 0) + school, 1, fault=no_herd)
    mean = f("mean flow", total / 86.4)
    top_day = f("consumption on the peak day", total * k1, 1)
    peak = f("peak hour flow", mean * k1 * k2)
    hourly = f("pumped flow in m3/h", top_day / hours)
    flow = f("pumped flow in L/s", hourly / 3.6)
    m.text(
        f"Atribuímos a cada pessoa {each} litros diários, já aí compreendidas as fugas da rede, de sorte que as moradias pedirão {homes:=} m³ por dia. Seria ilusório proibir o uso da água nos tambos, pois o laticínio a exige clorada. Preferimos contá-la: são {cows} vacas em ordenha, a {per_cow} litros por cabeça para a higiene da sala e dos tarros, ou {herd:=} m³ diários. Há ainda a escola-polo, cujos {pupils} alunos vêm quase todos de outras linhas e, gastando {per_pupil} litros cada um, acrescentam {school:=} m³. Reunidas as três parcelas, o consumo médio da comunidade é de {total:=} m³ por dia, o equivalente a uma vazão contínua de {mean:=} l/s.",
        f"Na falta de medições, ficamos com os coeficientes da praxe, {k1} para o dia e {k2} para a hora de maior consumo. O dia mais carregado do ano exigirá então {total} x {k1} = {top_day:=} m³, e a rede, na pior hora desse dia, terá de conduzir {peak:=} l/s. A cooperativa de eletrificação pede que o motor fique desligado nos horários de ordenha; sobram {hours} horas de recalque, nas quais a bomba deve entregar {hourly:=} m³/h, isto é, {flow:=} l/s.",
    )

    m.heading("III. A vertente")
    spring = g(4.4, 1, "dry season yield of the spring")
    offered = f("daily yield of the spring", spring * 86.4, 1)
    used = f("share of the spring that is used", top_day / offered * 100, 0)
    z_box, z_axis, z_in = (
        g(412.30, 2, "lowest level in the spring box"),
        g(414.10, 2, "level of the pump axis"),
        g(462.70, 2, "level of the tank inlet"),
    )
    m.text(
        f"A fonte nasce no contato entre dois derrames de basalto, dentro de um capão de mato. Medida com vertedor em fevereiro, no auge da seca, dava {spring} l/s, vale dizer {offered:=} m³ em um dia inteiro. No dia de maior consumo tiraremos {used:=}% disso, e o restante continuará correndo para a sanga. Como a vertente rende mais do que a bomba puxa, basta uma caixa de tomada, coberta, com o nível mínimo na cota {z_box} m. O eixo da bomba ficará ao lado, a salvo das enxurradas, na cota {z_axis} m; a água será despejada no reservatório, atrás da capela, na cota {z_in} m."
    )

    m.heading("IV. O recalque")
    length, dn = g(1480, 0, "length of the main"), g(75, 0, "nominal diameter of the main")
    outer, wall, bore = (
        g(85, 0, "outer diameter of the main"),
        g(6.1, 1, "wall of the main"),
        g(72.8, 1, "bore of the main"),
    )
    c, rating = g(140, 0, "Hazen-Williams coefficient"), g(100, 0, "service pressure of the pipe")
    pipe_class = g(20, 0, "pipe class")
    economic = f("economic diameter", 1300 * (hours / 24) ** 0.25 * sqrt(flow / 1000), 0)
    speed = f("velocity in the main", flow / 1000 / (pi * (bore / 1000) ** 2 / 4))
    unit = f("unit head loss", 10643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87)
    right = round(unit * length / 1000, 2)
    digits = f"{right:.2f}".replace(".", "")
    friction = f("friction loss", swapped(right, int(digits[1] + digits[0] + digits[2:]) / 100), fault=swapped)
    sum_k = g(16, 0, "sum of the fitting coefficients")
    local = f("local loss in the main", sum_k * speed**2 / 19.62)
    suction_loss = g(0.35, 2, "suction loss")
    suction = f("suction lift", z_axis - z_box)
    lift = f("delivery lift", z_in - z_axis)
    head = f("total head", suction + lift + friction + local + suction_loss, 1)
    m.text(
        f"Da casa de bomba à capela a trena acusou {length} metros, sempre em subida, íngreme no último terço. Para funcionamento descontínuo costuma-se estimar o diâmetro pela expressão abaixo, em que X é a fração do dia em que se bombeia e Q vai em m³/s:"
    )
    m.equation("D = 1,3 X^[0,25] sqrt[Q]")
    m.text(
        f"Ela nos indica {economic:=} mm. Escolhemos o tubo de PVC de ponta e bolsa DN {dn}, classe {pipe_class}, que tem {outer} mm por fora, parede de {wall} mm e {bore} mm de luz. Nessa seção a água andará a {speed:=} m/s. A fórmula de Hazen-Williams, com C = {c}, dá uma perda de {unit:=} metros por quilômetro, e o atrito consome, na linha toda, {friction:=} m. Curvas, registros e válvula de retenção, cujos coeficientes somam {sum_k}, respondem por mais {local:=} m; para o curto tubo de sucção, com seu crivo, reservamos {suction_loss} m.",
        f"Das cotas já citadas vê-se que a bomba aspira a {suction:=} m de altura e recalca contra um desnível de {z_in} - {z_axis} = {lift:=} m. Juntando a essas duas alturas todas as perdas, chega-se à altura manométrica de {head:=} m.",
    )
    efficiency, margin = g(52, 0, "pump efficiency"), g(30, 0, "power margin")
    fraction = g(0.52, 2, "pump efficiency as a fraction")
    power = f("shaft power", flow * head / (75 * efficiency / 100))
    padded = f("power with margin", power * (1 + margin / 100))
    motor = g(7.5, 1, "motor power")
    air, vapour, required = g(9.83, 2, "atmospheric head"), g(0.24, 2, "vapour head"), g(2.5, 1, "required NPSH")
    npsh = f("available NPSH", air - vapour - suction - suction_loss)
    m.text(
        f"Centrífugas de vários estágios desse porte não rendem mais que {efficiency}%. A potência no eixo será, pois, de ({flow} x {head}) / (75 x {fraction}) = {power:=} cv, que a folga de {margin}% eleva a {padded:=} cv. Recomendamos motor trifásico de {motor} cv e um segundo conjunto, igual, já montado, porque a oficina mais próxima fica a meio dia de viagem. Cavitação não é de temer: naquela altitude a atmosfera vale {air} m de coluna d'água e a tensão de vapor {vapour} m, restando um NPSH disponível de {npsh:=} m, quando os catálogos pedem {required} m."
    )

    m.heading("V. Quando falta luz")
    k = g(18, 0, "material coefficient of PVC")
    wave = f("wave speed", 9900 / sqrt(48.3 + k * bore / thin_wall(wall, 3.9)), 0, fault=thin_wall)
    period = f("pipe period", 2 * length / wave, 1)
    k_stop = g(1.5, 1, "Mendiluce coefficient")
    stop = f("stopping time", 1 + k_stop * length * speed / (9.81 * head), 1)
    surge = f("surge", wave * speed / 9.81, 1)
    highest, lowest = f("highest pressure", lift + surge, 1), f("lowest pressure", lift - surge, 1)
    m.text(
        f"As quedas de energia são corriqueiras no interior, e cada uma delas é um golpe de aríete. A onda percorre o tubo com a celeridade dada por Allievi, sendo k = {k} para o PVC, D o diâmetro interno e e a espessura:"
    )
    m.equation("a = frac[9900][sqrt[48,3 + k D/e]]")
    m.text(
        f"Para o tubo que escolhemos ela é de {wave:=} m/s, e a ida e volta até o reservatório leva {period:=} segundos. Ora, pela regra de Mendiluce, t = 1 + KLv/(gH), com K = {k_stop}, a coluna de água pára em {stop:=} segundos, antes que a onda retorne. A manobra é rápida e o golpe se manifesta por inteiro, valendo av/g, ou seja, {surge:=} m. Somado ao desnível de recalque, leva a pressão junto à válvula de retenção a {highest:=} m.c.a., abaixo dos {rating} m.c.a. que a classe suporta em serviço. Na fase de depressão sobram, no mesmo ponto, {lowest:=} m.c.a. Para o trecho alto, onde essa sobra desaparece, previmos duas ventosas de admissão de ar. Fica explicado por que não aceitamos o tubo mais leve oferecido à associação."
    )

    m.heading("VI. Ancoragens")
    design, soil = g(10, 0, "design pressure of the blocks"), g(0.4, 1, "lateral bearing stress of the soil")
    section = f("outer section of the pipe", pi * (outer / 10) ** 2 / 4, 1)
    cap = f("thrust on a cap", design * section, 0)
    bend90 = f("thrust on the 90 degree bend", 2 * cap * sin(radians(45)), 0)
    bend45 = f("thrust on the 45 degree bend", half_thrust(2, 1) * cap * sin(radians(22.5)), 0, fault=half_thrust)
    area90, area45 = (
        f("bearing area of the 90 degree block", bend90 / soil, 0),
        f("bearing area of the 45 degree block", bend45 / soil, 0),
    )
    wide90, high90 = g(55, 0, "width of the 90 degree block"), g(45, 0, "height of the 90 degree block")
    wide45, high45 = g(40, 0, "width of the 45 degree block"), g(35, 0, "height of the 45 degree block")
    m.text(
        f"A junta de anel de borracha veda, mas não segura. Calculamos os blocos para a pressão da própria classe, {design} kgf/cm², agindo sobre a seção externa do tubo, que mede {section:=} cm². Um tampão ou um tê recebe assim {design} x {section} = {cap:=} kgf. Nas curvas o esforço é o dobro desse valor multiplicado pelo seno da metade do ângulo, o que dá {bend90:=} kgf nas de 90° e {bend45:=} kgf nas de 45°.",
        f"A argila vermelha das paredes da vala aceita, de lado, uns {soil} kgf/cm². A curva de 90° precisa, portanto, de {area90:=} cm² de encosto, e terá bloco com face de {wide90} cm por {high90} cm, que servirá também aos tês; à de 45° bastam {area45:=} cm², cobertos por uma face de {wide45} cm por {high45} cm. O concreto deve ser lançado contra o terreno firme, nunca contra o reaterro, deixando as bolsas à vista.",
    )

    m.heading("VII. Reservatório e cloro")
    third = f("required storage", top_day / 3, 1)
    count, size = g(3, 0, "number of tanks"), g(20, 0, "volume of each tank")
    stored = f("installed storage", count * size, 0)
    autonomy = f("hours of storage", stored / total * 24, 1)
    dose, strength = g(1.5, 1, "chlorine dose"), g(100, 0, "active chlorine per litre of hypochlorite")
    chlorine = f("daily chlorine", top_day * dose, 0)
    product = f("daily hypochlorite", chlorine / strength * tenfold(1, 10), 1, fault=tenfold)
    m.text(
        f"Guardar a terça parte do consumo do dia máximo significa dispor de {third:=} m³. Em vez de uma obra de concreto, sugerimos {count} caixas de fibra de {size} m³, interligadas pelo fundo, que podem ser lavadas uma de cada vez. Os {stored:=} m³ assim obtidos, estando cheios, sustentam o consumo médio por {autonomy:=} horas com a bomba parada.",
        f"A água é límpida, mas duas das três amostras acusaram coliformes. Uma dosadora ligada junto com o motor aplicará {dose} mg/l de cloro, ou {chlorine:=} gramas no dia de maior consumo. Como o hipoclorito do comércio traz {strength} gramas de cloro ativo por litro, o gasto será de {product:=} litros do produto nesse dia. A rede de distribuição, toda por gravidade, será objeto de outro relatório, assim que se saiba quais famílias aderem.",
    )

    m.subject("other")
    m.heading("VIII. Providências que cabem à comunidade")
    fence, plot = g(30, 0, "radius of the fenced wood"), g(150, 0, "area of the donated plot")
    m.text(
        f"Antes de comprar qualquer material convém passar em cartório a cessão do terreno de {plot} m² junto à capela e as servidões de passagem. O capão deve ser cercado num raio de {fence} m, e o potreiro que hoje lhe fica acima, mudado de lugar. Aconselhamos, por fim, hidrômetro em todas as ligações desde o primeiro dia: nas sociedades de água que conhecemos, a taxa fixa sempre acabou em desperdício e em desavença entre vizinhos."
    )
