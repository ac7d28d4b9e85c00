"""A consultant's prose report on enlarging a dam-fed system in Ceará, 2006. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text", "scan")
TRAITS = ("prose", "existing-works")
STYLE = Style(
    font="Times New Roman",
    size=12,
    header="Ampliação do SAA de Barra do Pereiro - Memória Justificativa",
    wrap=92,
    carry_printed=True,
)


def write(m: Memorial) -> None:
    mistyped = m.fault("the plant's own use is taken as 15% where the text sets 5%")
    doubled = m.fault("the total head counts the friction of both parallel mains")
    sign = m.fault("the suction lift is added to the available NPSH, not subtracted")
    counted = m.fault("the storage kept includes the tank that is to be demolished")
    slipped = m.fault("the monthly alum is ten times too small")

    first, second = m.given(4212, 0, "population in the 1991 census"), m.given(5126, 0, "population in the 2000 census")
    each, hours = m.given(150, 0, "per capita"), m.given(20, 0, "pumping hours")
    k1, k2 = m.given(1.2, 1, "day factor"), m.given(1.5, 1, "hour factor")
    own_use = m.given(5, 0, "plant's own use")
    dam, firm = m.given(8.4, 1, "dam capacity"), m.given(62, 0, "dam firm yield")
    spill, lowest = m.given(196, 2, "dam spillway level"), m.given(187.5, 2, "dam lowest level")
    inlet = m.given(214.6, 2, "plant inlet level")
    old_flow, old_motor = m.given(12.5, 1, "existing pump flow"), m.given(20, 0, "existing motor")
    length, old_bore, old_c = (
        m.given(3860, 0, "existing main length"),
        m.given(150, 0, "existing main diameter"),
        m.given(100, 0, "existing main C"),
    )
    old_filters, filter_size = m.given(2, 0, "existing filter count"), m.given(2, 2, "existing filter diameter")
    ground, tower, ruin = (
        m.given(150, 0, "existing ground tank volume"),
        m.given(100, 0, "existing tower volume"),
        m.given(60, 0, "condemned tank volume"),
    )
    old_network, connections = m.given(11240, 0, "existing network length"), m.given(1186, 0, "existing connections")

    m.subject("other")
    m.heading("AMPLIAÇÃO DO SISTEMA DE ABASTECIMENTO DE ÁGUA DE BARRA DO PEREIRO - CE")
    m.text(
        "Projeto básico. Tomo I: memória justificativa e de cálculo. Fortaleza, maio de 2006.",
        "Este tomo atende à terceira ordem de serviço do contrato de consultoria mantido com a companhia estadual de saneamento e incorpora as observações da gerência de projetos à minuta de fevereiro. "
        f"A cidade fica no Sertão Central, a {m.given(238, 0, 'distance to the capital')} km da capital, num município de {m.given(614, 0, 'municipal area')} km² onde chovem em média {m.given(742, 0, 'yearly rainfall')} mm por ano, quase tudo entre fevereiro e maio.",
    )
    m.subject("water")
    m.heading("I - O que existe hoje")
    m.text(
        f"O sistema data de 1981 e serve-se do açude Poço das Antas, que acumula {dam} milhões de metros cúbicos e regulariza, com a garantia usual para consumo humano, {firm} l/s. O sangradouro está na cota {spill} m; a operação admite rebaixar o lago até a cota {lowest} m.",
        f"Sobre um flutuante já muito corroído trabalha uma única bomba, com motor de {old_motor} cv, que na pitometria de janeiro recalcava {old_flow} l/s. A adutora de água bruta é de ferro fundido, com {old_bore} mm de diâmetro interno e {length} m de extensão. Está estanque, embora incrustada: a mesma campanha apurou para ela um coeficiente de Hazen-Williams igual a {old_c}.",
        f"A água chega à câmara de carga da ETA na cota {inlet} m e passa por {old_filters} filtros de fluxo ascendente, de {filter_size} m de diâmetro, ambos recuperáveis. A reservação compõe-se de um apoiado de {ground} m³ junto à ETA, de um elevado de {tower} m³ no Alto da Matriz e da velha caixa do Mercado, de {ruin} m³, que tem as ferragens expostas e será demolida. A rede soma {old_network} m e atende {connections} ligações, em rodízio durante todo o segundo semestre.",
    )

    rate = m.figure("growth rate", 100 * ((second / first) ** (1 / 9) - 1))
    now = m.figure("population in 2006", second * (1 + rate / 100) ** 6, 0)
    people = m.figure("population in 2026", second * (1 + rate / 100) ** 26, 0)
    mean = m.figure("mean flow", people * each / 86400)
    day = m.figure("maximum-day flow", mean * k1)
    peak = m.figure("maximum-hour flow", day * k2)
    flow = m.figure("raw water flow", day * 24 / hours * (1 + mistyped(own_use, 15) / 100), fault=mistyped)
    hourly = m.figure("raw water flow in m3/h", flow * 3.6)
    shortfall = m.figure("shortfall of the existing intake", flow - old_flow)
    daily = m.figure("daily raw volume", hourly * hours, 0)
    m.heading("II - População a atender e vazões")
    m.text(
        f"Os censos encontraram na sede {first} moradores em 1991 e {second} em 2000, o que traduz um crescimento geométrico de {rate:=}% ao ano. Não se vendo razão para que o ritmo mude, a cidade deve contar hoje, em 2006, {now:=} habitantes, e chegará a 2026, fim do plano, com {people:=}, todos a serem abastecidos.",
        f"Seguindo as normas internas da companhia, tomou-se a quota de {each} litros por habitante e por dia, já com as perdas na distribuição, e os reforços de {k1} para o dia e de {k2} para a hora de maior consumo. A produção funcionará {hours} horas por dia, fugindo do horário de ponta, e a ETA gastará consigo mesma um acréscimo de {own_use}%.",
        f"A demanda média de fim de plano é, assim, de {people} x {each} / 86.400 = {mean:=} l/s. No dia mais desfavorável ela sobe para {day:=} l/s, e na hora de pico a rede terá de conduzir {peak:=} l/s. Levados em conta a jornada e o gasto da estação, será preciso tirar do açude {flow:=} l/s, ou sejam {hourly:=} m³/h, perfazendo {daily:=} m³ em um dia de operação. O manancial comporta a retirada com sobra; à captação atual, porém, faltam {shortfall:=} l/s.",
    )

    def unit_loss(litres, rough, millimetres):
        return 10643 * (litres / 1000 / rough) ** 1.85 / (millimetres / 1000) ** 4.87

    alone_speed = m.figure("velocity in the existing main alone", 4000 * flow / (pi * old_bore**2))
    alone_loss = m.figure("loss in the existing main alone", unit_loss(flow, old_c, old_bore) * length / 1000, 1)
    nominal, bore, wall = (
        m.given(150, 0, "new main nominal diameter"),
        m.given(156.4, 1, "new main bore"),
        m.given(6.8, 1, "new main wall"),
    )
    new_c, rating = m.given(140, 0, "new main C"), m.given(100, 0, "new main pressure rating")
    ratio = new_c / old_c * (bore / old_bore) ** (4.87 / 1.85)
    new_flow = m.figure("flow in the new main", flow * ratio / (1 + ratio))
    kept_flow = m.figure("flow in the existing main", flow - new_flow)
    speed = m.figure("velocity in the new main", 4000 * new_flow / (pi * bore**2))
    kept_speed = m.figure("velocity in the existing main", 4000 * kept_flow / (pi * old_bore**2))
    slope = m.figure("unit loss in the new main", unit_loss(new_flow, new_c, bore))
    friction = m.figure("friction loss in the new main", slope * length / 1000)
    m.heading("III - Reforço da adução")
    m.text(
        f"Examinou-se primeiro a simples troca das bombas. Passando toda a vazão pelo tubo antigo, a velocidade seria de {alone_speed:=} m/s e o atrito consumiria {alone_loss:=} m, carga que as juntas de chumbo não suportariam. A hipótese foi abandonada.",
        f"Propõe-se então assentar, na mesma faixa e com a mesma extensão, uma segunda linha em PVC DEFoFo DN {nominal}, de {bore} mm internos e parede de {wall} mm, para a qual se admite C = {new_c}. Ligadas nas duas pontas, as linhas repartem a água de modo a perderem a mesma carga: cabem {new_flow:=} l/s à nova, ficando a antiga com {flow} - {new_flow} = {kept_flow:=} l/s. Na tubulação nova a água corre a {speed:=} m/s; na de ferro, a {m.tolerate(kept_speed, 'a low velocity in a main that is kept')} m/s, valor modesto, que se aceita por se tratar de aproveitamento.",
        f"A fórmula de Hazen-Williams dá para a linha nova a perda de {slope:=} m por quilômetro, donde {friction:=} m no percurso inteiro.",
    )

    fittings, suction_loss = m.given(1.35, 2, "discharge fittings loss"), m.given(0.42, 2, "suction loss")
    lift = m.figure("static lift", inlet - lowest)
    least_lift = m.figure("static lift with the dam full", inlet - spill)
    head = m.figure("total head", lift + friction * doubled(1, 2) + fittings + suction_loss, fault=doubled)
    efficiency, margin = m.given(70, 0, "pump efficiency"), m.given(15, 0, "power margin")
    power = m.figure("pump power", flow * head / (75 * efficiency / 100))
    required = m.figure("power with margin", power * (1 + margin / 100))
    motor = m.given(25, 0, "new motor")
    air, vapour = m.given(10.1, 2, "atmospheric head"), m.given(0.43, 2, "vapour head")
    axis, wanted = m.given(0.9, 2, "suction lift"), m.given(3.8, 1, "required NPSH")
    npsh = m.figure("available NPSH", air - vapour - suction_loss - sign(axis, -axis), fault=sign)
    material = m.given(18, 0, "celerity constant")
    celerity = m.figure("celerity", 9900 / sqrt(48.3 + material * bore / wall), 0)
    surge = m.figure("surge", celerity * speed / 9.81, 1)
    highest = m.figure("maximum pressure", lift + surge, 1)
    m.heading("IV - Nova captação")
    m.text(
        f"O flutuante será substituído por outro, de fibra de vidro, com {m.given(2, 0, 'pumps installed')} conjuntos centrífugos iguais, um deles de reserva. O desnível a vencer, que com o açude sangrando é de apenas {least_lift:=} m, atinge {lift:=} m no nível mínimo, e é para este que se calcula. Juntando-lhe o atrito na adução, {fittings} m perdidos no mangote e nas peças do recalque e {suction_loss} m na sucção, chega-se à altura manométrica de {head:=} m.c.a.",
        f"Os catálogos consultados prometem, nesse ponto, rendimento de {efficiency}%. A potência no eixo fica sendo",
    )
    m.equation(f"N = frac[{flow} x {head}][75 x 0,70] = {power:=} cv")
    m.text(
        f"e, com a folga de {margin}% que se costuma dar, passa a {required:=} cv. Especificam-se motores de {doubled.spoils(motor)} cv, de quatro polos.",
        f"O eixo das bombas ficará {axis} m acima do espelho d'água. Valendo a pressão atmosférica local {air} m e a tensão de vapor {vapour} m, e descontada a perda na sucção, resta um NPSH disponível de {npsh:=} m, contra os {wanted} m que o fabricante requer. Não há que temer cavitação.",
        f"Faltando energia, a onda percorre o tubo de PVC com a celeridade de {celerity:=} m/s (Allievi, com k = {material}) e provoca, em manobra rápida, sobrepressão de {surge:=} m. Somada esta ao desnível máximo, o pé da linha nova fica sujeito a {highest:=} m.c.a., abaixo dos {rating} m.c.a. de serviço do material. A linha antiga conserva a válvula de alívio que possui.",
    )

    top_rate = m.given(180, 0, "highest filtration rate")
    area = m.figure("filter area needed", hourly * 24 / top_rate)
    old_area = m.figure("existing filter area", old_filters * pi * filter_size**2 / 4)
    missing = m.figure("filter area lacking", area - old_area)
    new_filters = m.given(2, 0, "new filter count")
    all_area = m.figure("filter area after the works", (old_filters + new_filters) * pi * filter_size**2 / 4)
    actual = m.figure("filtration rate after the works", hourly * 24 / all_area, 0)
    dose, chlorine_dose = m.given(18, 0, "alum dose"), m.given(2.5, 1, "chlorine dose")
    alum = m.figure("daily alum", daily * dose / 1000, 1)
    monthly = m.figure("monthly alum", alum * slipped(30, 3), 0, fault=slipped)
    chlorine = m.figure("daily chlorine", daily * chlorine_dose / 1000)
    m.heading("V - Tratamento")
    m.text(
        f"A água do açude tem pouca cor e pouca turbidez na maior parte do ano, e a filtração direta será mantida. Para não exceder a taxa de {top_rate} m³/m².dia com a vazão instantânea de projeto, são necessários {area:=} m² de leito. Os filtros de hoje oferecem {old_area:=} m², faltando portanto {missing:=} m². Instalam-se mais {new_filters} unidades idênticas às atuais, com o que a bateria passa a ter {all_area:=} m² e a trabalhar a {actual:=} m³/m².dia.",
        f"Os ensaios de jarro recomendaram {dose} mg/l de sulfato de alumínio. Sobre o volume captado, isso representa {alum:=} kg por dia, e o depósito deverá guardar, para um mês de {m.given(30, 0, 'days of stock')} dias, {monthly:=} kg do produto. De cloro gasoso, dosado a {chlorine_dose} mg/l, serão gastos {daily} x {chlorine_dose} / 1.000 = {chlorine:=} kg diários.",
    )

    volume = m.figure("maximum-day volume", day * 86.4, 0)
    storage = m.figure("storage needed", volume / 3, 0)
    kept = m.figure("storage kept", ground + tower + counted(0, ruin), 0, fault=counted)
    lacking = m.figure("storage lacking", storage - kept, 0)
    tank, across = m.given(300, 0, "new tank volume"), m.given(10, 2, "new tank diameter")
    depth = m.figure("new tank water depth", tank / (pi * across**2 / 4))
    extension = m.given(4730, 0, "new network length")
    network = m.figure("network length after the works", old_network + extension, 0)
    spread = m.figure("flow per metre of network", peak / network, 5)
    m.heading("VI - Reservação e rede")
    m.text(
        f"No dia de maior consumo a cidade gastará {volume:=} m³, dos quais convém ter armazenada a terça parte, isto é, {storage:=} m³. Os reservatórios que permanecem em serviço totalizam {kept:=} m³, de sorte que há {lacking:=} m³ por construir. Projetou-se ao lado da ETA, que domina toda a área urbana, um apoiado circular de {tank} m³, com {across} m de diâmetro e lâmina útil de {depth:=} m.",
        f"Os bairros da Estação e do Campo de Pouso receberão {extension} m de tubos, levando a rede a {network:=} m. A vazão em marcha usada no seccionamento, cujas planilhas estão no Tomo II, é de {peak} / {network} = {spread:=} l/s por metro.",
    )
    m.subject("building")
    m.heading("VII - Obras complementares")
    m.text(
        f"A casa de química, de {m.given(46, 0, 'chemical house area')} m², terá a coberta refeita e ganhará um anexo de {m.given(14, 0, 'annex area')} m² para o laboratório, com pé-direito de {m.given(2.8, 2, 'annex ceiling height')} m. As sondagens no local do novo reservatório autorizam fundação direta, à tensão de {m.given(2.5, 1, 'soil bearing pressure')} kgf/cm². Da demolição no Mercado sairão cerca de {m.given(38, 0, 'rubble volume')} m³ de entulho, que a Prefeitura aproveitará no acesso ao açude. O pátio receberá {m.given(320, 0, 'yard paving area')} m² de pedra tosca e quatro refletores de {m.given(250, 0, 'floodlight power')} W.",
        "As interligações serão feitas à noite, com os reservatórios cheios e aviso prévio à população pela rádio local.",
    )
