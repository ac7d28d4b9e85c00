"""A long 2013 tender volume from Minas Gerais: a district keeps its old well and tank beside new ones."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("pdf",)
TRAITS = ("long", "prose", "existing-works")
STYLE = Style(
    font="Times New Roman",
    size=13,
    header="Prefeitura Municipal de Serra do Indaiaçu – Ampliação do SAA de Engenho das Garças",
    carry_printed=True,
)

CHAPTERS = (
    "O distrito",
    "O sistema em operação",
    "Dimensionamento da ampliação",
    "Disposições gerais da execução",
    "Canteiro e serviços preliminares",
    "Valas, escoramento e reaterro",
    "Assentamento e ensaio de tubulações",
    "Montagem do conjunto submerso",
    "Concreto e fundações",
    "Fabricação e revestimento de tanques de aço",
    "Casa de química",
    "Pintura predial",
    "Cercas e urbanização",
    "Instalações elétricas",
    "Recomposição de pavimentos",
    "Ligações domiciliares",
    "Segurança do trabalho e meio ambiente",
    "Medição e pagamento",
    "Minuta do contrato",
    "Quantitativos e cronograma",
    "Extratos de catálogos",
    "Entrega da obra",
    "Conservação das instalações",
    "Mobilização da comunidade",
    "Formação do preço",
    "Modelos de declaração",
)


def chapter(m: Memorial, number: int, subject: str) -> None:
    m.page()
    m.subject(subject)
    m.heading(f"CAPÍTULO {number} – {CHAPTERS[number - 1].upper()}")


def write(m: Memorial) -> None:
    m.subject("other")
    m.text("", "", "", "")
    m.heading("AMPLIAÇÃO DO SISTEMA DE ABASTECIMENTO DE ÁGUA")
    m.heading("DISTRITO DE ENGENHO DAS GARÇAS – SERRA DO INDAIAÇU/MG")
    m.text(
        "",
        "Volume único: memorial descritivo e de cálculo, caderno de encargos, minuta contratual e anexos",
        "",
        "Tomada de Preços nº 007/2013",
        "Secretaria Municipal de Obras",
        "Setembro de 2013",
    )
    m.page()
    m.heading("SUMÁRIO")
    m.text(*(f"Capítulo {number} – {title}" for number, title in enumerate(CHAPTERS, 1)))
    chapter(m, 1, "other")
    m.text(
        f"Engenho das Garças formou-se em torno de uma fábrica de rapadura, à margem do caminho de tropas que descia para o vale, e passou a distrito em 1962. Dista {m.given(23, 0, 'distance to the town')} km da sede, por estrada cascalhada que dá passagem a caminhões o ano todo, salvo nos dias seguintes às chuvas mais fortes. O território distrital abrange {m.given(184, 0, 'district area')} km², mas este projeto limita-se ao núcleo urbano.",
        f"O relevo é de colinas suaves, com solos vermelhos e profundos sobre gnaisse fraturado. Chove em média {m.given(1280, 0, 'yearly rainfall')} mm por ano, quase tudo entre outubro e março. Da vegetação original restam capões nas grotas; o mais é pasto e lavoura de café.",
        "A população vive do leite, do café e das aposentadorias. Há uma escola estadual, uma creche, unidade de saúde da família, cartório e um posto de resfriamento de leite, que tem captação própria. A energia chega por ramal trifásico e a coleta de lixo é feita duas vezes por semana. Os esgotos vão para fossas, estando a rede coletora prevista no plano municipal de saneamento.",
        "As queixas de falta d'água concentram-se nos fins de semana e na festa do padroeiro, quando as ruas altas ficam secas desde o meio da manhã. A unidade de saúde associa a esses períodos o aumento dos casos de diarreia, pois parte das famílias volta a usar cisternas desativadas.",
        "Este volume reúne o que o licitante precisa para formar seu preço. Os desenhos, o laudo de sondagem e os relatórios de perfuração podem ser consultados na Secretaria de Obras.",
    )
    design(m)
    site_works(m)
    buildings(m)
    contract(m)
    annexes(m)
    closing(m)


def design(m: Memorial) -> None:
    all_day = m.fault("the old well's daily output counts 24 h, where it is pumped for 16 h")
    old_line = m.fault("the new main's friction loss is taken over the old main's length")
    weak = m.fault("the new motor is smaller than the power required", valued=False)
    scrapped = m.fault("the storage still to be built also deducts the tank that is to be demolished")
    strength = m.fault("the hypochlorite is taken at 1.2% of chlorine instead of 12%")
    g, f = m.given, m.figure

    chapter(m, 2, "water")
    old_flow, hours = g(9, 1, "old well flow"), g(16, 0, "pumping hours")
    old_length, old_bore = g(285, 0, "old main length"), g(53.4, 1, "old main bore")
    old_tank, ruin = g(50, 0, "old tank volume"), g(15, 0, "demolished tank volume")
    low, high = g(868.2, 2, "lowest water level"), g(871.4, 2, "highest water level")
    old_network = g(5340, 0, "old network length")
    m.text(
        f"O distrito depende do poço C-01, aberto em 1988 atrás da escola, com {g(84, 0, 'old well depth')} m de profundidade. Medido com tambor e cronômetro na vistoria de junho, forneceu {old_flow} m³/h, com o nível dinâmico estabilizado a {g(34, 0, 'old well dynamic level')} m. A bomba, de {g(5, 0, 'old motor')} cv, foi trocada há dois anos e está em bom estado. Hoje ela quase não desliga; concluída a obra, o poço continuará em serviço com a mesma vazão, mas limitado, como o novo, a {hours} horas diárias.",
        f"Dele parte uma adutora de PVC com {old_length} m e diâmetro interno de {old_bore} mm, sem histórico de rompimentos, que também se aproveita.",
        f"No alto do cruzeiro há dois reservatórios. O de concreto, R-1, tem {old_tank} m³, trabalha entre as cotas {low} e {high} e precisa apenas de limpeza e de tampa nova. A caixa de alvenaria vizinha, de {ruin} m³, está trincada de cima a baixo e será demolida, não entrando no cômputo da reservação.",
        f"A rede soma {old_network} m, toda em PVC, e será mantida. Não existe tratamento nem micromedição.",
        f"Em 2012 a Prefeitura perfurou na baixada do campo o poço C-02, ainda lacrado. Tem {g(110, 0, 'new well depth')} m e boca na cota {(mouth := g(848.6, 2, 'new well ground level'))}. O teste acusou {g(19.8, 1, 'new well tested yield')} m³/h, nível estático a {(rest := g(9.5, 2, 'new well static level'))} m e dinâmico a {(working := g(46, 2, 'new well dynamic level'))} m, sem interferência no poço antigo. A água de ambos é potável, bastando desinfetá-la.",
    )

    chapter(m, 3, "water")
    m.heading("3.1 População e demanda")
    first, second = g(1184, 0, "population in 2000"), g(1402, 0, "population in 2010")
    rate = f("growth rate", ((second / first) ** 0.1 - 1) * 100)
    start, end = (
        f("population in 2014", second * (1 + rate / 100) ** 4, 0),
        f("population in 2034", second * (1 + rate / 100) ** 24, 0),
    )
    each, k1, k2 = g(150, 0, "per capita"), g(1.2, 1, "peak-day factor"), g(1.5, 1, "peak-hour factor")
    mean = f("mean flow", end * each / 86400)
    day = f("peak-day flow", mean * k1)
    peak = f("peak-hour flow", day * k2)
    daily = f("peak-day volume", day * 86.4, 1)
    m.text(
        f"O núcleo urbano tinha {first} habitantes no censo de 2000 e {second} no de 2010, o que corresponde a um crescimento geométrico de {rate:=}% ao ano. Conservado esse ritmo, serão {start:=} habitantes em 2014, primeiro ano de operação, e {end:=} em 2034, fim de plano.",
        f"Adotou-se a quota de {each} L/hab.dia, já com as perdas, e os coeficientes {k1} para o dia e {k2} para a hora de maior consumo. A vazão média de fim de plano é",
    )
    m.equation(f"Q_[méd] = frac[{end} × {each}][86400] = {mean:=} L/s")
    m.text(
        f"e sobe a {day:=} L/s no dia mais desfavorável, em cuja hora de pico atinge {peak:=} L/s. Nesse dia o distrito consumirá {daily:=} m³."
    )

    m.heading("3.2 Repartição entre os poços")
    old_daily = f("old well daily output", old_flow * all_day(hours, 24), 1, fault=all_day)
    gap = f("daily shortfall", daily - old_daily, 1)
    needed = f("flow required of the new well", gap / hours)
    taken = g(15, 1, "new well pumped flow")
    flow = f("new main flow", taken / 3.6)
    together = f("joint flow of the wells", old_flow + taken, 1)
    running = f("running time of both wells", daily / together, 1)
    drawdown = f("new well drawdown", working - rest)
    old_speed = f("old main velocity", old_flow / 3600 / (pi * (old_bore / 1000) ** 2 / 4))
    m.text(
        f"No regime previsto o C-01 contribui com {old_daily:=} m³ por dia. Faltam {gap:=} m³, que exigem do C-02 ao menos {needed:=} m³/h. Fixou-se sua exploração em {taken} m³/h ({flow:=} L/s), abaixo da vazão de teste, conservando-se por segurança o nível dinâmico do ensaio, com seus {drawdown:=} m de rebaixamento.",
        f"Juntos, os poços darão {together:=} m³/h e cobrirão o dia de maior consumo em {running:=} horas. Na adutora antiga a velocidade permanece em {old_speed:=} m/s, nada havendo a alterar.",
    )

    m.heading("3.3 Adutora do poço C-02")
    bresse, length, bore, wall, c = (
        g(1.1, 1, "Bresse coefficient"),
        g(620, 0, "new main length"),
        g(72.8, 1, "new main bore"),
        g(6.1, 1, "new main wall"),
        g(140, 0, "new main roughness"),
    )
    economic = f("economic diameter", bresse * sqrt(flow / 1000) * 1000, 1)
    speed = f("new main velocity", flow / 1000 / (pi * (bore / 1000) ** 2 / 4))
    unit = f("new main unit loss", 10.643 * (flow / 1000) ** 1.85 / (c**1.85 * (bore / 1000) ** 4.87), 5)
    friction = f("new main friction loss", unit * old_line(length, old_length), fault=old_line)
    ks, gravity = g(11.4, 1, "sum of loss coefficients"), g(9.81, 2, "gravity")
    local = f("new main local loss", ks * speed**2 / (2 * gravity))
    inlet = g(871.7, 2, "inlet level")
    m.text(
        f"A nova linha sobe pela rua do cemitério e, após {length} m, descarrega na cota {inlet}, numa caixa que reparte a água entre os reservatórios. A fórmula de Bresse, com K = {bresse}, aponta {economic:=} mm. Será usado PVC PBA classe 20, DN {g(75, 0, 'new main nominal diameter')}, que tem {bore} mm de diâmetro interno e {wall} mm de parede; a velocidade fica em {speed:=} m/s. Para C = {c},"
    )
    m.equation(f"J = 10,643 · Q^[1,85] · C^[−1,85] · D^[−4,87] = {unit:=} m/m")
    m.text(
        f"de modo que se perdem por atrito {friction:=} m ao longo da adutora. As peças do barrilete e da linha totalizam ΣK = {ks} e, com g = {gravity} m/s², respondem por mais {local:=} m."
    )

    m.heading("3.4 Conjunto motobomba")
    riser = g(1.9, 2, "riser loss")
    rise = f("rise from the wellhead", inlet - mouth)
    lift = f("static lift", rise + working)
    head = f("total head", lift + friction + local + riser)
    efficiency, margin = g(62, 0, "pump efficiency"), g(20, 0, "power margin")
    power = f("shaft power", flow * head / (0.75 * efficiency))
    ample = f("power with margin", power * (1 + margin / 100))
    motor = g(weak(10, 6), 0, "new motor", fault=weak)
    m.text(
        f"Entre a boca do poço e a descarga há {rise:=} m, e desde o nível dinâmico, {lift:=} m. A bomba ficará a {g(54, 0, 'pump setting depth')} m de profundidade, suspensa por edutor galvanizado cuja perda, lida em ábaco, é de {riser} m. Reunidas todas as parcelas, a altura manométrica alcança {head:=} mca.",
        f"Admitindo rendimento de {efficiency}%, a potência consumida é de {power:=} cv, ou {weak.at(ample)} cv depois de acrescida a reserva de {margin}%. Será instalado conjunto submerso de {motor:=} cv.",
    )
    m.heading("3.5 Transitório")
    elastic = g(18, 0, "pipe material coefficient")
    wave = f("wave speed", 9900 / sqrt(48.3 + elastic * bore / wall), 1)
    surge = f("surge", wave * speed / gravity, 1)
    top = f("greatest pressure", rise + surge, 1)
    m.text(
        f"Pela expressão de Allievi, com o coeficiente {elastic} do PVC, a onda propaga-se a {wave:=} m/s. Supondo parada instantânea,"
    )
    m.equation(f"Δh = frac[{wave} × {speed}][{gravity}] = {surge:=} mca")
    m.text(
        f"Somada a carga estática na boca do poço, o tubo fica sujeito a {top:=} mca, contra os {g(100, 0, 'pipe rating')} mca de sua classe. {m.tolerate('Ventosas', 'the downsurge is left to air valves, with no calculation')} de tríplice função, no barrilete e ao longo da subida, admitirão ar na fase de depressão."
    )

    m.heading("3.6 Reservação")
    need = f("storage required", daily / 3, 1)
    more = f("storage to be built", need - old_tank - scrapped(0, ruin), 1, fault=scrapped)
    new_tank = g(80, 0, "new tank volume")
    depth = f("tank water depth", high - low)
    across = f("new tank diameter", sqrt(4 * new_tank / (pi * depth)))
    stored = f("total storage", old_tank + new_tank, 0)
    m.text(
        f"Um terço do consumo máximo diário representa {need:=} m³. Descontado o que se aproveita, resta construir {more:=} m³. O novo reservatório R-2, de aço, apoiado, terá {new_tank} m³ e os mesmos níveis do R-1, com o qual funcionará em vasos comunicantes; a lâmina é portanto de {depth:=} m e o diâmetro interno, de {across:=} m. O distrito passa a dispor de {stored:=} m³."
    )

    m.heading("3.7 Desinfecção")
    dose, active, dilute = g(2, 1, "chlorine dose"), g(12, 0, "active chlorine"), g(1, 0, "solution strength")
    chlorine = f("daily chlorine", daily * dose / 1000, 3)
    product = f("daily hypochlorite", chlorine / (strength(active, 1.2) / 100), fault=strength)
    monthly = f("monthly hypochlorite", product * 30, 0)
    solution = f("daily solution", chlorine / (dilute / 100), 1)
    dosing = f("dosing pump flow", solution / running, 1)
    m.text(
        f"A água dos dois poços receberá {dose} mg/L de cloro na caixa de chegada, num total de {chlorine:=} kg por dia. Como o hipoclorito de sódio comercial contém {active}% de cloro ativo, gastam-se diariamente {product:=} kg do produto, e {monthly:=} kg em um mês de trinta dias. Diluído a {dilute}% de cloro, ele rende {solution:=} litros de solução, a injetar à razão de {dosing:=} L/h enquanto os poços trabalham. Bastam uma dosadora de {g(10, 0, 'dosing pump capacity')} L/h e um tanque de {g(150, 0, 'solution tank volume')} litros."
    )

    m.heading("3.8 Distribuição")
    added = g(1460, 0, "new network length")
    network = f("total network length", old_network + added, 0)
    linear = f("flow per metre", peak / network, 5)
    valley, hill, lost = (
        g(829.5, 2, "lowest ground"),
        g(852.3, 2, "critical ground"),
        g(3.15, 2, "loss to the critical point"),
    )
    still, least = f("greatest static pressure", high - valley), f("least dynamic pressure", low - lost - hill)
    m.text(
        f"Serão assentados {added} m de DN {g(50, 0, 'new network diameter')} nas ruas abertas depois de 2005, passando a rede a {network:=} m, com vazão em marcha de {linear:=} L/s por metro. Na ponte, ponto mais baixo (cota {valley}), a pressão estática chega a {still:=} mca. No ponto crítico, junto à creche (cota {hill}), a simulação da rede indicou perda acumulada de {lost} m, sobrando {least:=} mca com os reservatórios no mínimo. Respeitam-se assim o teto de {g(50, 0, 'greatest static pressure allowed')} mca e o piso de {g(10, 0, 'least dynamic pressure allowed')} mca da NBR 12218."
    )


def site_works(m: Memorial) -> None:
    g = m.given
    chapter(m, 4, "specification")
    m.text(
        "Os capítulos seguintes fixam a qualidade dos materiais e o modo de executar os serviços. Chama-se Contratada a empresa vencedora da licitação e Fiscalização o corpo técnico designado pela Prefeitura. Onde este caderno for omisso valem as normas da ABNT e, na falta delas, as instruções escritas do fabricante.",
        "Em caso de divergência, as cotas escritas prevalecem sobre as medidas em escala, os desenhos de detalhe sobre os de conjunto e a revisão mais recente sobre as anteriores. A dúvida deve ser levantada antes de iniciado o serviço; não se aceitará a alegação de erro de desenho para justificar trabalho já feito em desacordo com a boa técnica.",
        "A Contratada manterá na obra um encarregado com poderes para receber ordens, um jogo completo de plantas e o diário em três vias. No diário serão lançados o tempo, o efetivo, as frentes abertas, os materiais recebidos e qualquer ocorrência capaz de afetar o prazo.",
        "Todo material será novo e chegará acompanhado de nota fiscal. O lote recusado deixará o canteiro em até três dias úteis. A citação de um modelo nos anexos serve só de referência de qualidade, podendo ser proposto equivalente mediante amostra e ficha técnica.",
        "O abastecimento atual não pode ser suspenso durante as obras. As interligações serão marcadas com uma semana de antecedência, anunciadas pelo alto-falante da igreja e executadas com todas as peças já conferidas ao lado da vala. Se a interrupção entrar pela noite, a Contratada fornecerá caminhão-pipa à escola e à unidade de saúde.",
        "Nenhuma alteração de traçado, de material ou de método será feita por acordo verbal. Aprovada por escrito, a mudança passa ao cadastro na mesma semana.",
        "A presença da Fiscalização não divide a responsabilidade pela solidez das obras. Cabe à Contratada refazer, sem ônus, o que for condenado, ainda que já medido, e responder pelos danos que seus empregados e máquinas causarem a muros, calçadas, plantações e criações.",
        "A visita ao local é recomendada a todos os licitantes. Quem a dispensar declarará que conhece os acessos, as jazidas, a oferta de mão de obra e as condições de hospedagem no distrito.",
    )
    chapter(m, 5, "specification")
    m.text(
        f"O canteiro ocupará o pátio do antigo almoxarifado, cedido sem aluguel. Constará de barracão de chapa compensada com {g(24, 2, 'site hut area')} m², dividido em escritório e depósito, de sanitário ligado a fossa e de área coberta para refeições. O cimento ficará sobre estrado, afastado das paredes, em pilhas de no máximo dez sacos.",
        f"A placa da obra, em chapa galvanizada, terá {g(4.5, 2, 'sign area')} m² e seguirá o modelo do órgão financiador. Será erguida na entrada do distrito antes da primeira medição e conservada legível até o recebimento.",
        "Os tubos serão descarregados à mão, nunca atirados, e empilhados à sombra com as bolsas alternadas, em altura não superior a 1,50 m. Anéis de borracha permanecerão na embalagem, longe de óleo e de calor.",
        "A locação partirá dos marcos de concreto deixados pela topografia. O eixo das tubulações será piqueteado a cada 20 m e nas deflexões, com testemunhos fora da faixa de trabalho. As edificações serão marcadas em gabarito de tábuas niveladas, conferindo-se o esquadro pelas diagonais.",
        "A limpeza compreende capina, destocamento e retirada da camada vegetal, que será guardada para o plantio de grama. É proibido queimar restos. Árvores só serão cortadas com autorização do órgão florestal.",
        "A demolição indicada em planta será manual, de cima para baixo, com a estrutura vazia e isolada. Não se permitirá rompedor pesado nas proximidades das unidades que ficam. Os tijolos inteiros pertencem à Prefeitura; o entulho servirá ao encascalhamento do acesso.",
    )
    chapter(m, 6, "specification")
    m.heading("6.1 Escavação")
    m.text(
        f"As valas correrão no terço da rua oposto ao reservado para o futuro coletor de esgotos. Terão largura de {g(0.5, 2, 'trench width')} m e profundidade que assegure recobrimento de {g(0.8, 2, 'pipe cover')} m sob o leito carroçável. Nos becos e ao lado de tubos em carga a escavação será manual, precedida de sondagem a pá.",
        "A terra retirada ficará de um só lado, afastada da borda, sem tapar bueiros nem entradas de casas. Não se abrirá mais vala do que se possa fechar no mesmo dia. O excesso de profundidade será preenchido com areia, por conta de quem o causou.",
        "Considera-se de primeira categoria o solo que cede ao enxadão; de segunda, o cascalho cimentado e a rocha alterada que pedem picareta ou rompedor; de terceira, a rocha sã. A classificação é feita com a vala aberta, na presença das duas partes. Dentro do núcleo urbano não se usará explosivo, admitindo-se argamassa expansiva.",
    )
    m.heading("6.2 Escoramento e esgotamento")
    m.text(
        "Cavas com mais de 1,25 m serão escoradas, assim como as mais rasas em aterro recente ou junto a alicerces. O pontaleteamento basta em argila rija; em solo arenoso ou encharcado exige-se pranchada contínua. A madeira será retirada à medida que o reaterro subir.",
        f"Na baixada é provável a presença de água. A Contratada terá à mão motobomba de lama de {g(3.5, 1, 'dewatering pump power')} cv, capaz de retirar {g(20, 0, 'dewatering pump flow')} m³/h, e lançará o esgotado na sarjeta a jusante, sem formar lamaçal diante das moradias.",
    )
    m.heading("6.3 Reaterro")
    m.text(
        "O fundo será acertado a enxada, de modo que o tubo se apoie em todo o comprimento, com cachimbos para as bolsas. Sobre pedra vai um colchão de areia de 10 cm. A envoltória, até 30 cm acima da geratriz, será de terra peneirada, socada à mão por igual nos dois lados.",
        "Daí para cima compacta-se com sapo mecânico, em camadas de 20 cm, na umidade ótima, até 95% do Proctor normal. Solo com raízes, lixo ou turfa será substituído. Os abatimentos que aparecerem na primeira estação chuvosa serão corrigidos pela Contratada.",
        "A sobra irá para o bota-fora indicado, em caminhão lonado, e será espalhada com caimento. A rua deve ser varrida ao fim de cada jornada.",
    )
    chapter(m, 7, "specification")
    m.text(
        "Os tubos de PVC com junta elástica obedecerão à NBR 5647 e trarão gravados fabricante, bitola, classe e lote. Serão rejeitados os ovalizados, os riscados em profundidade e os descorados pelo sol. As conexões de ferro virão revestidas e com os respectivos parafusos galvanizados.",
        "Antes de descer à vala cada barra será olhada por dentro. Limpam-se ponta e bolsa com estopa, confere-se a posição do anel e aplica-se a pasta do fabricante, vedado o uso de graxa. A ponta entra até o fundo e recua cerca de um centímetro, para permitir a dilatação. Barras cortadas terão o chanfro refeito a lima.",
        "Não se fará curva nem bolsa a fogo. As mudanças de direção que excedam a deflexão natural da junta serão resolvidas com peças. Sempre que o serviço parar, a extremidade livre receberá tampão, para que não entrem terra e animais.",
        "Curvas, tês, reduções e caps serão ancorados em blocos de concreto lançado contra o terreno firme, deixando as juntas à vista. Os registros terão cunha emborrachada e ficarão em caixas de tijolo com fundo de brita e tampão de ferro no nível da rua.",
        "Nas travessias de córrego e de bueiro o tubo plástico passará dentro de camisa de aço, presa por braçadeiras à face de jusante da estrutura.",
    )
    m.heading("7.1 Estanqueidade")
    m.text(
        "O ensaio será feito por trechos de até 500 m, com as juntas descobertas e as ancoragens curadas. Enche-se a linha devagar pelo ponto baixo, expulsando o ar, e aguarda-se até o dia seguinte. A pressão de prova e sua duração são as da NBR 9650.",
        f"O manômetro terá escala até {g(16, 0, 'test gauge range')} kgf/cm² e certificado de aferição do ano. Junta que gotejar será desmontada e refeita, repetindo-se a prova; não se aceita reparo com cola, borracha amarrada ou massa.",
    )
    m.heading("7.2 Lavagem")
    m.text(
        f"Aprovado o trecho, deixa-se correr água pelas descargas até que saia limpa. Em seguida a tubulação permanece cheia, por um dia, com solução de {g(50, 0, 'pipe disinfection strength')} mg/L de cloro, mantidos fechados os ramais. A solução será neutralizada antes do descarte, e a linha só entra em serviço depois do exame bacteriológico."
    )
    chapter(m, 8, "specification")
    m.text(
        "Rompido o lacre, a Contratada medirá a profundidade livre e descerá um gabarito para verificar se o revestimento está desimpedido. Qualquer diferença em relação ao relatório do perfurador será comunicada antes da compra do equipamento.",
        "O motor será do tipo rebobinável, lubrificado a água, e o bombeador terá eixo e crivo de aço inoxidável, com retenção incorporada. A proposta virá acompanhada das curvas de altura, rendimento e potência, assinalado o ponto de trabalho.",
        "A emenda do cabo será feita com luvas de compressão e resina, ensaiando-se o isolamento depois de algumas horas de imersão. O cabo subirá preso ao edutor por cintas plásticas, uma acima e outra abaixo de cada luva. Em hipótese alguma servirá para sustentar o conjunto.",
        "A descida exige tripé ou guindauto e duas braçadeiras, de forma que a coluna nunca dependa de um só apoio. Ao lado do edutor irá um tubo-guia para o medidor de nível. Os eletrodos de proteção contra funcionamento a seco serão posicionados e identificados.",
        "O cavalete compreende, pela ordem, curva, união, ventosa, manômetro, hidrômetro, retenção, tê de descarga e registro, além de torneira para coleta de amostras. Ficará sobre pilaretes, sem transmitir esforço à tampa do poço.",
        f"Em volta da boca será moldada laje sanitária de {g(4, 2, 'well apron area')} m², com caimento para fora. Na partida conferem-se o sentido de rotação e a corrente das três fases, descartando-se a água até que clareie.",
    )
    chapter(m, 9, "building")
    m.text(
        f"As estruturas serão de concreto com resistência característica de {g(25, 0, 'concrete strength')} MPa, preparado em betoneira, medindo-se o cimento em sacos inteiros e os agregados em padiolas. A areia será de rio, lavada, e a brita, de gnaisse. O traço depende de aprovação prévia.",
        f"A sondagem encontrou argila siltosa rija logo abaixo da camada vegetal, para a qual se admitiu tensão de {g(1.5, 1, 'soil bearing stress')} kgf/cm². As cavas serão inspecionadas antes do lastro; achando-se formigueiro, fossa antiga ou aterro, aprofunda-se até o terreno natural e completa-se com concreto ciclópico.",
        "As formas serão de compensado resinado, travadas para não embarrigar e molhadas antes do lançamento. As barras de aço CA-50 estarão livres de barro e de ferrugem solta, dobradas a frio e mantidas em posição por pastilhas que garantam cobrimento de 3 cm.",
        "O concreto será lançado dentro de uma hora após o amassamento, de pequena altura, e adensado com vibrador de imersão sem encostar a agulha na armadura. Não se admite juntar água à mistura que começou a endurecer. Sob ameaça de chuva a concretagem só começa se houver lona à mão.",
        "A cura úmida durará sete dias. As faces laterais podem ser desformadas aos três dias e os fundos de laje aos vinte e um. Ninhos de pedra serão mostrados à Fiscalização antes de qualquer retoque, escareados e preenchidos com graute.",
        "De cada dia de concretagem moldam-se quatro corpos de prova, rompidos aos pares em laboratório idôneo. Resultado insuficiente obriga à extração de testemunhos e, confirmado, ao reforço ou à demolição da peça.",
        "A base do tanque metálico será um radier com nervura de borda, desempenado e rigorosamente em nível. Os chumbadores serão fixados por gabarito fornecido pela caldeiraria, e as tubulações que atravessam a base ficarão montadas e tamponadas antes da concretagem. Entre a chapa de fundo e o concreto irá uma camada de areia com emulsão asfáltica.",
    )
    chapter(m, 10, "specification")
    m.text(
        "O fabricante apresentará desenho de fabricação e certificado das chapas, que serão de aço patinável. A espessura de cada virola é de sua responsabilidade, consideradas a carga de água, o vento com o tanque vazio e uma sobre-espessura para corrosão.",
        "As soldas serão contínuas, pelos dois lados, executadas por soldadores qualificados, com as juntas verticais desencontradas. Respingos e cantos vivos serão esmerilhados. O fundo passará por ensaio de caixa de vácuo e os bocais, por líquido penetrante.",
        "Fazem parte do fornecimento a boca de visita no costado, a inspeção no teto com rebordo e cadeado, o respiro telado, o indicador de nível, a escada com guarda-corpo e o terminal de aterramento. O extravasor descarregará à vista, em caixa de brita.",
        f"Depois de jateadas ao metal quase branco, as superfícies internas receberão epóxi atóxico próprio para água potável, com película seca de {g(250, 0, 'inner coat thickness')} micrômetros. Por fora aplica-se fundo epóxi e acabamento de poliuretano branco. Não se pinta com chapa orvalhada nem em dia de poeira.",
        "A espessura da película será medida em pontos escolhidos pela Fiscalização. Os arranhões do transporte serão retocados com o mesmo esquema. Concluída a cura, o tanque ficará cheio por três dias, observando-se vazamentos e recalques.",
        "A garantia será de cinco anos para a estrutura e de dois para o revestimento. Uma plaqueta de aço inoxidável indicará fabricante, data e número de série.",
    )


def buildings(m: Memorial) -> None:
    g = m.given
    chapter(m, 11, "building")
    wide, long = g(3.2, 2, "chemical house width"), g(4.5, 2, "chemical house length")
    floor = m.figure("chemical house area", wide * long)
    m.text(
        f"A edificação, térrea, mede {wide} m × {long} m = {floor:=} m² e tem pé-direito de {g(2.8, 2, 'chemical house height')} m. Abriga a sala de dosagem, o depósito de bombonas e um sanitário. Os quadros elétricos ficam em nicho com porta para o exterior, a salvo dos vapores de cloro.",
        "O alicerce será de sapata corrida, arrematado por cinta impermeabilizada com duas demãos de emulsão. As paredes, de tijolo cerâmico furado, serão assentadas com argamassa de cimento, cal e areia no traço 1:2:8, em fiadas niveladas e amarradas nos cantos. Todos os vãos levam verga, e as janelas também contraverga.",
        f"O forro será laje pré-moldada para sobrecarga de {g(100, 0, 'roof slab load')} kgf/m². Sobre ela vai telhado de duas águas, de telha colonial em madeira de lei serrada, com beiral de 50 cm e cumeeira emboçada. A madeira receberá cupinicida antes da montagem.",
        "As paredes serão chapiscadas e rebocadas nas duas faces. Na sala de dosagem e no sanitário haverá azulejo branco até o teto, com rejunte epóxi. O piso, de cerâmica antiderrapante resistente a ácidos, terá caimento para o ralo. Sob as bombonas será feita bacia de contenção revestida do mesmo material.",
        "A ventilação é permanente, por cobogós junto ao piso e junto à laje, em paredes opostas, protegidos por tela plástica. As portas abrem para fora. Ferragens de aço comum não serão aceitas no interior da sala.",
        f"As instalações prediais compreendem caixa de polietileno de {g(310, 0, 'house cistern volume')} litros, lavatório, bacia sanitária, pia de ardósia e chuveiro de emergência com lava-olhos. O esgoto segue para fossa séptica e sumidouro, locados na vertente oposta à dos reservatórios.",
    )
    m.table(
        ["Esquadria", "Material", "Vão (m)", "Quant."],
        ["Porta da dosagem", "Alumínio veneziano", "0,90 × 2,10", "1"],
        ["Porta do depósito", "Alumínio veneziano", "0,80 × 2,10", "1"],
        ["Porta do sanitário", "Madeira pintada", "0,60 × 2,10", "1"],
        ["Basculante", "Alumínio e vidro", "1,00 × 0,60", "2"],
        ["Porta do nicho", "Chapa galvanizada", "0,80 × 1,20", "1"],
    )
    m.text(
        "Em todo o perímetro haverá passeio cimentado, com juntas a cada metro e rampa diante do depósito, para a entrada do carrinho de mão."
    )
    chapter(m, 12, "building")
    m.text(
        "O reboco só será pintado depois de um mês de cura. A superfície deve estar lixada, escovada e seca; manchas de mofo serão lavadas com água sanitária. Pisos, vidros e ferragens ficarão protegidos, e os respingos serão removidos ainda frescos.",
        f"As fachadas, que somam {g(46.2, 2, 'outer paint area')} m², levam selador e duas demãos de tinta acrílica branca, com barrado azul. O teto e as paredes internas não azulejadas levam látex fosco. Cada demão só é dada quando a anterior estiver seca ao toque da lixa.",
        "Portões e demais peças de ferro serão desengraxados, lixados e protegidos com zarcão antes do esmalte. Sobre galvanizado usa-se fundo de aderência. A porta de madeira recebe fundo nivelador e esmalte acetinado, inclusive nos topos.",
        "As tubulações aparentes serão verdes, com setas brancas indicando o sentido do escoamento; os eletrodutos, cinza; escadas e guarda-corpos, amarelos. O brasão do município e o nome de cada unidade serão pintados a molde na face voltada para a rua.",
        "As tintas chegarão em latas fechadas, dentro da validade, e não serão diluídas além do que manda o rótulo. A Fiscalização pode exigir demão adicional enquanto a cor não estiver uniforme. Ao final ficará com o operador um galão de cada cor, para retoques.",
    )
    chapter(m, 13, "building")
    m.text(
        f"Serão fechados o lote do cruzeiro, com {g(600, 0, 'hilltop plot area')} m², e o da baixada. A cerca terá mourões de concreto de ponta virada a cada 2,50 m, chumbados em cavas de 60 cm, com escoras nos cantos e ao lado dos portões. Levará tela galvanizada presa a mureta e três fios de arame farpado no alto.",
        "Os portões, de tubo galvanizado e tela, terão duas folhas, ferrolho de chão e cadeados de mesmo segredo. Em cada um será fixada placa proibindo a entrada de estranhos e informando o telefone de plantão.",
        "O pátio de manobra será regularizado, compactado e coberto de brita, contido por meio-fio. As águas de chuva seguirão por canaleta meia-cana até um dissipador de pedra argamassada, pois a encosta já mostra sulcos de erosão.",
        "Os taludes receberão grama em placas, estaqueadas e regadas até a pega. Do lado da estrada será plantada cerca viva de sansão-do-campo. Não se plantarão árvores de raiz agressiva perto de tubos ou fundações.",
        "O cruzeiro de madeira e o caminho usado nas procissões ficam fora do cercado e devem ser preservados. Qualquer dano será reparado com material igual ao original.",
    )
    chapter(m, 14, "specification")
    m.text(
        "As instalações seguirão a NBR 5410 e o padrão da concessionária, a quem a Contratada pedirá a ligação em tempo hábil. A entrada será aérea, em poste próprio, com a caixa do medidor voltada para a via pública.",
        "O painel será de chapa com pintura eletrostática, vedado contra poeira e jatos de água. Conterá disjuntor geral, chave de partida suave, relés de sobrecarga, de falta de fase e de nível, protetores de surto, horímetro, amperímetro e seletora manual-automático. O diagrama ficará plastificado na face interna da porta.",
        "O comando automático virá de boia no reservatório, transmitido por rádio. Na perda do sinal a bomba deve parar. A dosadora será intertravada de maneira a nunca injetar produto sem fluxo de água.",
        "Os condutores serão de cobre, identificados por cor e por anilhas, sem emendas dentro dos eletrodutos. Os trechos enterrados correrão em duto corrugado, sob fita de advertência, com caixas de passagem drenadas em cada mudança de direção.",
        f"Cada lote terá um refletor de {g(150, 0, 'floodlight power')} W acionado por fotocélula. No interior as luminárias serão blindadas e as tomadas terão tampa e proteção diferencial.",
        "O aterramento constará de hastes cobreadas interligadas por cordoalha nua, à qual se ligam painéis, cerca e tanque. A resistência será medida em tempo seco e registrada em laudo.",
    )
    chapter(m, 15, "specification")
    m.text(
        "O pavimento será devolvido no tipo em que foi encontrado. Antes de abrir cada rua a Contratada a fotografará, com as fachadas, para que se possam distinguir depois os defeitos antigos dos novos.",
        "No calçamento poliédrico as pedras serão retiradas com alavanca e empilhadas junto ao meio-fio. O reassentamento se fará sobre colchão de areia, acompanhando o abaulamento, com as juntas preenchidas por pó de pedra e batidas a maço. As pedras extraviadas serão repostas.",
        "Os blocos sextavados da praça serão numerados onde formarem desenho. Peça quebrada não volta ao lugar. A compactação final será com placa vibratória, das bordas para o centro.",
        f"No trecho asfaltado o corte será feito com disco. Refeita a base de brita graduada, aplica-se pintura de ligação à taxa de {g(0.8, 1, 'tack coat rate')} L/m² e capa de pré-misturado a frio, sem ressalto em relação à pista.",
        "Os passeios serão refeitos em panos inteiros, de junta a junta. Nas ruas de terra espalha-se cascalho sobre a faixa da vala. Entre o reaterro e a recomposição não podem passar mais de dez dias, durante os quais o trecho será molhado para conter a poeira.",
    )
    chapter(m, 16, "specification")
    m.text(
        "Cada imóvel terá um só ramal, perpendicular à testada, de polietileno azul, derivado por colar de tomada com trava. O furo será aberto com broca própria; ferro quente é motivo de recusa do serviço. O tubo ficará ligeiramente ondulado na vala, sem emendas.",
        f"O cavalete será montado junto ao muro, em lugar de leitura fácil, com registro de esfera e hidrômetro multijato de {g(1.5, 1, 'house meter flow')} m³/h, aprovado pelo Inmetro e lacrado. Os aparelhos trabalharão na horizontal, com o mostrador para cima.",
        "Nas ligações antigas troca-se apenas o trecho galvanizado e acrescenta-se o medidor. Derivações clandestinas e bombas ligadas diretamente ao ramal serão anotadas e comunicadas à Prefeitura, sem discussão com o morador.",
        "De cada ligação se preencherá ficha com endereço, categoria, número do hidrômetro, leitura inicial e distância do colar à divisa. Lotes vagos não serão ligados.",
        "A equipe entregará em cada casa o folheto sobre limpeza da caixa domiciliar e pesquisa de vazamentos. Nos três primeiros meses as contas serão apenas demonstrativas, para que as famílias conheçam seu gasto antes de começar a cobrança.",
    )
    chapter(m, 17, "specification")
    m.text(
        "Nenhum empregado começará a trabalhar sem registro, exame admissional e instrução sobre os riscos de sua tarefa. Capacete, botina, luvas e colete são de uso permanente; óculos, protetor auricular e máscara, conforme o serviço. Haverá água fresca e estojo de primeiros socorros em todas as frentes.",
        "A entrada em reservatório é trabalho em espaço confinado e exige permissão escrita, ventilação forçada e vigia do lado de fora. Nos serviços em altura usa-se cinto tipo paraquedista preso a ponto independente do andaime.",
        "As valas serão cercadas com tela e sinalizadas à noite, com passadiços diante das casas e do comércio. Na rua da escola as máquinas param nos horários de entrada e de saída dos alunos. O ônibus e o caminhão do leite terão sempre um desvio indicado.",
        "Abastecimento e troca de óleo serão feitos sobre piso impermeável, longe dos poços e do córrego. Latas de tinta, estopas e embalagens de produtos químicos voltam ao fornecedor ou seguem para destino licenciado.",
        "Areia, brita e madeira terão origem legal comprovada. As áreas de empréstimo serão reconformadas e semeadas. Se a escavação revelar ossadas, cerâmica ou alicerces do antigo engenho, o trecho será paralisado e o fato comunicado ao conselho do patrimônio.",
    )


def contract(m: Memorial) -> None:
    chapter(m, 18, "budget")
    m.text(
        "As medições serão mensais, feitas em conjunto e instruídas com croquis e fotografias. Só se mede serviço acabado e aceito. Os preços unitários cobrem materiais, perdas, transporte, mão de obra, encargos, ferramentas, ensaios e lucro, nada mais sendo devido."
    )
    m.table(
        ["Serviço", "Critério"],
        ["Canteiro", "Setenta por cento na instalação e o restante depois da retirada e da limpeza do pátio."],
        ["Escavação", "Volume no corte, pelas dimensões de projeto; desmoronamentos e alargamentos não são pagos."],
        ["Reaterro", "Volume escavado, descontados o colchão de areia e as caixas."],
        ["Tubulação", "Extensão pelo eixo, somente depois de aprovada no ensaio e cadastrada."],
        ["Concreto", "Volume das peças conforme desenho, com formas e aço em itens próprios."],
        ["Alvenaria e revestimento", "Área executada, sem desconto dos vãos menores que dois metros quadrados."],
        ["Tanque metálico", "Metade na chegada à obra e metade após a prova de estanqueidade."],
        ["Equipamentos", "Unidade instalada e funcionando, mediante entrega do termo de garantia."],
        ["Pavimento", "Extensão da vala pela largura de projeto, acrescida de um palmo de cada lado."],
        ["Ligações", "Unidade completa, com a ficha preenchida."],
        widths=(5, 12),
    )
    m.text(
        "Serviço não previsto depende de preço aprovado antes da execução, composto pela tabela de referência do orçamento e com o mesmo desconto da proposta."
    )
    chapter(m, 19, "other")
    m.text(
        "Contrato de empreitada que celebram o Município de Serra do Indaiaçu e a empresa adjudicatária da Tomada de Preços nº 007/2013, regido pela Lei nº 8.666/1993 e pelas cláusulas seguintes.",
        "CLÁUSULA PRIMEIRA – Do objeto. A Contratada executará, por preços unitários e com fornecimento de todos os materiais, as obras descritas neste volume. O edital, os desenhos e a proposta integram o ajuste, independentemente de transcrição.",
        "CLÁUSULA SEGUNDA – Do prazo. As obras serão concluídas em seis meses, contados do recebimento da ordem de serviço. Chuvas só justificam prorrogação quando registradas no diário e superiores às normais da época. O pedido será apresentado antes de vencido o prazo.",
        "CLÁUSULA TERCEIRA – Do preço. O valor é o da proposta vencedora e correrá à conta do convênio e da contrapartida consignada no orçamento da Secretaria de Obras. Não haverá adiantamento, nem reajuste antes de decorrido um ano da data da proposta.",
        "CLÁUSULA QUARTA – Do pagamento. As faturas serão pagas em até trinta dias do ateste, mediante prova de recolhimento das contribuições previdenciárias e do fundo de garantia. A primeira depende da matrícula da obra e da anotação de responsabilidade técnica; a última, do termo de recebimento provisório.",
        "CLÁUSULA QUINTA – Da garantia. Antes da assinatura será prestada caução de 5% do valor contratado, em qualquer das modalidades legais. A caução será recomposta sempre que dela se descontar multa, e devolvida após o recebimento definitivo.",
        "CLÁUSULA SEXTA – Das obrigações do Município. Compete-lhe entregar os terrenos livres, obter a outorga e as licenças, designar o fiscal, responder às consultas em cinco dias úteis e manobrar os registros do sistema em operação quando solicitado.",
        "CLÁUSULA SÉTIMA – Das obrigações da Contratada. Compete-lhe manter as condições de habilitação, guardar a obra até a entrega, pagar salários, tributos e seguros, afastar o empregado cuja conduta for inconveniente e franquear seus documentos aos órgãos de controle.",
        "CLÁUSULA OITAVA – Da subcontratação. Só poderão ser confiados a terceiros, com anuência escrita, a caldeiraria, a montagem elétrica e os ensaios de laboratório. A Contratada continua respondendo por eles como se próprios fossem.",
        "CLÁUSULA NONA – Das alterações. Acréscimos e supressões serão aceitos nas mesmas condições, até o limite da lei, e formalizados por termo aditivo. O material já posto na obra e tornado inútil por supressão será pago pelo custo comprovado.",
        "CLÁUSULA DÉCIMA – Das sanções. O atraso injustificado sujeita a multa de 0,2% ao dia sobre a parcela em mora, e o abandono, a multa de 10% sobre o saldo, sem prejuízo da suspensão do direito de licitar. Nenhuma pena será aplicada sem prazo para defesa.",
        "CLÁUSULA DÉCIMA PRIMEIRA – Da rescisão. São motivos a paralisação sem causa por mais de quinze dias, a falência, a cessão do contrato e o reiterado descumprimento de ordens. Rescindido o ajuste, o Município assume a obra no estado em que se achar, lavrando-se inventário do executado.",
        "CLÁUSULA DÉCIMA SEGUNDA – Da responsabilidade. O recebimento não exime a Contratada de responder por cinco anos pela solidez e segurança do trabalho. Notificada de um defeito que interrompa o serviço, ela iniciará o reparo em quarenta e oito horas, sob pena de ser feito à sua custa.",
        "CLÁUSULA DÉCIMA TERCEIRA – Da publicidade e do foro. O extrato será publicado no órgão oficial. As questões que não se resolverem administrativamente serão levadas ao foro da comarca a que pertence o Município.",
    )


def annexes(m: Memorial) -> None:
    chapter(m, 20, "budget")
    m.text(
        "As quantidades abaixo referem-se às obras civis e orientam a proposta. Tubos, peças e equipamentos constam das listas dos desenhos."
    )
    for title, rows in (
        (
            "20.1 Serviços de rua",
            (
                ("Locação e cadastro", "m", "2.080,00"),
                ("Escavação em primeira categoria", "m³", "842,40"),
                ("Escavação em segunda categoria", "m³", "93,60"),
                ("Acerto de fundo de vala", "m²", "1.040,00"),
                ("Colchão de areia", "m³", "18,00"),
                ("Reaterro compactado", "m³", "912,00"),
                ("Calçamento poliédrico refeito", "m²", "386,00"),
                ("Remendo asfáltico", "m²", "42,00"),
                ("Caixas de registro", "un", "9"),
            ),
        ),
        (
            "20.2 Edificação",
            (
                ("Sapata corrida", "m³", "2,30"),
                ("Alvenaria de tijolo furado", "m²", "58,50"),
                ("Laje pré-moldada", "m²", "14,40"),
                ("Telhado colonial", "m²", "23,10"),
                ("Chapisco e reboco", "m²", "117,00"),
                ("Azulejo", "m²", "41,00"),
                ("Piso cerâmico", "m²", "11,80"),
                ("Passeio cimentado", "m²", "10,70"),
                ("Fossa e sumidouro", "cj", "1"),
            ),
        ),
        (
            "20.3 Áreas externas",
            (
                ("Limpeza de terreno", "m²", "700,00"),
                ("Demolição de alvenaria", "m³", "7,40"),
                ("Concreto do radier", "m³", "8,60"),
                ("Aço CA-50", "kg", "690,00"),
                ("Cerca de tela", "m", "132,00"),
                ("Portão de duas folhas", "un", "2"),
                ("Grama em placas", "m²", "210,00"),
                ("Canaleta meia-cana", "m", "48,00"),
            ),
        ),
    ):
        m.heading(title)
        m.table(["Discriminação", "Unid.", "Quantidade"], *rows, widths=(10, 3, 4))
    m.heading("20.4 Cronograma físico")
    m.table(
        ["Etapa", "1º bimestre", "2º bimestre", "3º bimestre"],
        ["Canteiro", "70%", "–", "30%"],
        ["Tubulações", "40%", "50%", "10%"],
        ["Obras civis", "30%", "50%", "20%"],
        ["Montagens", "–", "40%", "60%"],
        ["Ligações", "–", "30%", "70%"],
        ["Urbanização", "–", "–", "100%"],
    )
    chapter(m, 21, "other")
    m.text(
        "Transcrevem-se dados de linhas comerciais consultadas para o orçamento. As tabelas cobrem toda a série de cada fabricante e não indicam o modelo a fornecer."
    )
    m.heading("21.1 Bombas submersas para poços de seis polegadas")
    m.text(
        f"Rotores radiais de aço inoxidável, mancais de borracha nitrílica e acoplamento normalizado. A série tolera até {m.given(50, 0, 'catalogue sand content')} g/m³ de areia e atende vazões de até {m.given(42, 0, 'catalogue greatest flow')} m³/h. O uso em água quente ou salobra exige consulta à fábrica."
    )
    m.table(
        ["Modelo", "Estágios", "Motor (cv)", "Vazão (m³/h)", "Altura (m)"],
        ["SB6-10/05", "5", "3", "10", "46"],
        ["SB6-10/08", "8", "5", "10", "74"],
        ["SB6-10/12", "12", "7,5", "10", "111"],
        ["SB6-15/06", "6", "6", "15", "56"],
        ["SB6-15/09", "9", "10", "15", "84"],
        ["SB6-15/13", "13", "12,5", "15", "121"],
        ["SB6-30/05", "5", "10", "30", "52"],
        ["SB6-30/10", "10", "20", "30", "104"],
    )
    m.heading("21.2 Dosadoras de diafragma")
    m.text(
        "Acionamento eletromagnético, cabeçote de polipropileno e ajuste da frequência de pulsos no painel. Acompanham filtro de pé, válvula de injeção e mangueiras. Recomenda-se lavar o cabeçote com água limpa sempre que a bomba for ficar parada por mais de uma semana."
    )
    m.table(
        ["Modelo", "Vazão máxima (L/h)", "Contrapressão (bar)", "Consumo (W)"],
        ["DM-02", "2", "10", "18"],
        ["DM-05", "5", "7", "22"],
        ["DM-10", "10", "4", "30"],
        ["DM-20", "20", "3", "45"],
        ["DM-50", "50", "1", "70"],
    )
    m.page()
    m.heading("21.3 Caixas de polietileno")
    m.text(
        "Rotomoldadas, com tampa de encaixe e superfície interna lisa. Devem repousar por inteiro sobre base plana; não podem ser enterradas nem apoiadas em vigas isoladas. Os furos serão abertos com serra-copo nos painéis indicados."
    )
    m.table(
        ["Capacidade (L)", "Diâmetro da boca (m)", "Altura (m)", "Peso (kg)"],
        ["310", "1,04", "0,54", "7"],
        ["500", "1,22", "0,58", "10"],
        ["1.000", "1,52", "0,76", "17"],
        ["2.000", "1,88", "0,90", "34"],
        ["5.000", "2,37", "1,63", "86"],
    )
    m.heading("21.4 Ventosas de tríplice função")
    m.text(
        "Corpo de ferro dúctil com pintura epóxi e flutuador plástico. Expulsam o ar no enchimento, purgam as bolhas em regime e admitem ar no esvaziamento. Instalam-se na vertical, sobre registro de isolamento, em caixa ventilada e a salvo de inundação."
    )
    m.table(
        ["Referência", "Conexão", "Altura (mm)", "Peso (kg)"],
        ["VT-1", "Rosca", "190", "2,5"],
        ["VT-2", "Rosca", "260", "5,8"],
        ["VT-2F", "Flange", "290", "11,0"],
        ["VT-4F", "Flange", "380", "27,0"],
    )
    chapter(m, 22, "specification")
    m.text(
        "Terminadas as montagens, a Contratada operará as instalações por quinze dias, ao lado dos servidores que ficarão encarregados delas. Nesse período serão anotados diariamente os níveis, as leituras do hidrômetro e do horímetro, a corrente dos motores e o cloro residual na saída e na ponta da rede.",
        "O treinamento abrangerá o preparo da solução, a regulagem da dosadora, o rearme das proteções, as manobras para lavar um reservatório sem parar o outro e o conserto de ramais. Será prático e repetido até que cada operador execute as tarefas sozinho.",
        "O cadastro será entregue em papel e em meio digital, com as peças amarradas a dois pontos fixos. Irão junto os manuais, as notas fiscais dos equipamentos, os laudos de ensaio, as chaves e a relação de sobressalentes.",
        "A vistoria de recebimento provisório percorrerá todas as unidades. As pendências serão listadas com prazo para correção, e o canteiro só poderá ser desmontado depois de sanadas. O recebimento definitivo ocorrerá noventa dias mais tarde, por comissão, se nenhum vício tiver aparecido.",
    )


def closing(m: Memorial) -> None:
    chapter(m, 23, "other")
    m.text(
        "A rotina abaixo será afixada, em quadro, na sala de dosagem. O que for feito deve ser lançado no livro de ocorrências, com data e rubrica."
    )
    m.table(
        ["Frequência", "Tarefa"],
        ["Diária", "Ler os medidores, conferir o cloro residual e ouvir se há ruído estranho nos cavaletes."],
        ["Semanal", "Percorrer as linhas à procura de umidade no solo; lavar o filtro de pé da dosadora."],
        ["Mensal", "Abrir as descargas de ponta, colher amostras para o laboratório e roçar os lotes."],
        ["Trimestral", "Manobrar todos os registros, limpar as ventosas e reapertar os bornes dos painéis."],
        ["Semestral", "Lavar os reservatórios, um de cada vez, e examinar as telas dos respiros."],
        ["Anual", "Medir o isolamento dos motores e o aterramento; retocar a pintura."],
        widths=(4, 13),
    )
    m.text(
        "Queda persistente de produção, areia na água ou desarmes repetidos pedem a visita de empresa especializada. O operador não deve alterar o ajuste dos relés nem retirar a bomba por conta própria."
    )
    chapter(m, 24, "other")
    m.text(
        "A chegada do hidrômetro e da conta mensal muda um costume de décadas, e a obra será mal recebida se isso não for explicado a tempo. A Secretaria de Saúde conduzirá o trabalho, com apoio da associação de moradores e da escola.",
        "A primeira reunião, no salão paroquial, antecederá a abertura das valas e mostrará a ordem das ruas e a quem reclamar. A segunda tratará da tarifa e do desconto para as famílias de baixa renda. Na última, já com o sistema em teste, será escolhida uma comissão de usuários.",
        "Os agentes comunitários visitarão todas as casas, verificando se as caixas têm tampa e boia e se há cisternas ligadas ao encanamento interno. Explicarão também por que a água passa a ter leve cheiro de cloro.",
        "Os alunos farão visita guiada às novas unidades e um levantamento das torneiras que pingam na escola e nos prédios públicos. Atas, listas de presença e fotografias integrarão a prestação de contas do convênio.",
    )
    chapter(m, 25, "budget")
    m.text(
        "O licitante apresentará a composição de cada preço unitário e o detalhamento de suas despesas indiretas. As taxas usadas no orçamento da Prefeitura são dadas como orientação."
    )
    m.table(
        ["Parcela", "Serviços", "Fornecimentos"],
        ["Administração central", "4,90%", "3,40%"],
        ["Seguro e garantia", "0,50%", "0,45%"],
        ["Riscos", "1,35%", "0,85%"],
        ["Despesas financeiras", "1,00%", "0,85%"],
        ["Lucro", "7,80%", "5,10%"],
        ["PIS e Cofins", "3,65%", "3,65%"],
        ["Imposto sobre serviços", "2,00%", "–"],
    )
    m.text(
        "Os tributos sobre a renda não podem figurar nessa composição. Administração local, mobilização e canteiro são custos diretos e têm linha própria na planilha.",
        "Os salários respeitarão a convenção coletiva da construção pesada. Erros de soma serão corrigidos pela comissão, prevalecendo o preço unitário. Será desclassificada a proposta que alterar quantidades ou deixar item sem cotação.",
    )
    chapter(m, 26, "other")
    m.heading("Modelo A – Conhecimento do local")
    m.text(
        "A empresa ____________________, inscrita no CNPJ sob o nº ______________, declara que conhece o distrito e os terrenos das obras, que examinou os desenhos e que não invocará, mais tarde, dificuldade que pudesse ter sido notada nessa ocasião."
    )
    m.heading("Modelo B – Equipe e aparelhamento")
    m.text(
        "Declaramos que, se contratados, manteremos no distrito, desde a ordem de serviço, retroescavadeira, caminhão basculante, betoneira, compactador e bomba de ensaio, sob a direção do profissional cujos atestados instruem nossa habilitação."
    )
    m.heading("Modelo C – Ausência de impedimento")
    m.text(
        "Declaramos, sob as penas da lei, que não estamos suspensos de licitar, que não temos servidor municipal entre os sócios e que cumprimos as restrições constitucionais ao trabalho de menores.",
        "Local, data e assinatura do representante legal.",
    )
