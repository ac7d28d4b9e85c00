"""A riverside micro-system in Pará, inside a long tender volume. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("long",)
STYLE = Style(
    font="Arial",
    size=13,
    header="Prefeitura de Porto do Anauerá - PA | Microssistema da Vila Jutairana | Volume único",
    carry_printed=True,
)

CHAPTERS = (
    "Apresentação",
    "A comunidade",
    "Disposições gerais",
    "Transporte fluvial e canteiro",
    "Perfuração do poço",
    "Completação, teste e entrega do poço",
    "Dimensionamento do microssistema",
    "Fundações e concreto do elevado",
    "Casa de comando e cloração",
    "Revestimentos e pintura",
    "Cerca, portão e passarela",
    "Valas e assentamento de tubos",
    "Ligações domiciliares e ensaios",
    "Instalações elétricas",
    "Segurança e meio ambiente",
    "Relação de quantidades",
    "Medição e cronograma",
    "Minuta de contrato",
    "Dados de fabricantes",
    "Entrega à comunidade",
    "Educação em saúde",
    "Inspeção de materiais",
    "Documentos da licitante",
)


def write(m: Memorial) -> None:
    m.subject("other")
    m.heading("PREFEITURA MUNICIPAL DE PORTO DO ANAUERÁ")
    m.text("Secretaria de Obras, Terras e Saneamento", "", "", "")
    m.heading("MICROSSISTEMA DE ABASTECIMENTO DE ÁGUA DA VILA JUTAIRANA")
    m.text("Projeto básico, especificações e peças para a tomada de preços", "", "", "Estado do Pará, setembro de 2014")
    m.page()
    m.heading("SUMÁRIO")
    m.text(*(f"{number}. {title}" for number, title in enumerate(CHAPTERS, 1)))
    _opening(m)
    _well_works(m)
    _design(m)
    _buildings(m)
    _field_works(m)
    _tender(m)
    _annexes(m)


def _chapter(m: Memorial, number: int, subject: str) -> None:
    m.page()
    m.subject(subject)
    m.heading(f"{number}. {CHAPTERS[number - 1].upper()}")


def _design(m: Memorial) -> None:
    no_k1 = m.fault("the peak-hour flow applies K2 to the mean flow and forgets K1")
    static = m.fault("the static lift is measured from the static level of the well, not the dynamic one")
    storage_slip = m.fault("the storage needed has two digits swapped")
    node = m.fault("the pressure at node 5 is taken from the ground level of node 4")
    tenfold = m.fault("the chlorine solution is ten times too small for its 1 % strength")

    _chapter(m, 7, "water")
    homes, occupancy = m.given(84, 0, "households"), m.given(4.8, 1, "people per household")
    rate, years, each = m.given(2.1, 1, "growth rate"), m.given(20, 0, "design period"), m.given(120, 0, "per capita")
    k1, k2 = m.given(1.2, 2, "k1"), m.given(1.5, 2, "k2")
    hours, c = m.given(12, 0, "pumping hours"), m.given(140, 0, "roughness coefficient")
    well_ground, tank_ground = (
        m.given(11.2, 2, "ground level at the well"),
        m.given(13.6, 2, "ground level at the tank"),
    )
    m.heading("7.1 Elementos de partida")
    m.table(
        ["Casas cadastradas (2014)", f"{homes}"],
        ["Moradores por casa", f"{occupancy}"],
        ["Crescimento geométrico", f"{rate} % ao ano"],
        ["Período de projeto", f"{years} anos"],
        ["Consumo individual (c)", f"{each} l/hab/dia"],
        ["Variação diária (K1) e horária (K2)", f"{k1} e {k2}"],
        ["Regime da bomba (n)", f"{hours} horas por dia"],
        ["Hazen-Williams, tubos de PVC", f"C = {c}"],
        ["Terreno no poço", f"cota {well_ground} m"],
        ["Terreno no elevado", f"cota {tank_ground} m"],
        head=0,
    )
    now = m.figure("present population", homes * occupancy, 0)
    people = m.figure("design population", now * (1 + rate / 100) ** years, 0)
    mean = m.figure("mean flow", people * each / 86400, 3)
    day = m.figure("peak-day flow", mean * k1, 3)
    peak = m.figure("peak-hour flow", no_k1(day, mean) * k2, 3, fault=no_k1)
    q = m.figure("pumped flow", day * 24 / hours)
    hourly = m.figure("pumped flow in m3/h", q * 3.6)
    daily = m.figure("peak-day volume", people * each * k1 / 1000)
    m.heading("7.2 População e descargas")
    m.text(f"Vivem hoje na vila {now:=} pessoas. Para 2034 esperam-se {people:=}.", "Descarga média:")
    m.equation(f"Q_[1] = frac[{people} × {each}][86400] = {mean:=} l/s")
    m.text(
        f"Descarga máxima diária: Q_[2] = {day:=} l/s",
        f"Descarga máxima horária: Q_[3] = {peak:=} l/s",
        f"Volume consumido no dia de pico: {daily:=} m³",
        "Descarga exigida da bomba:",
    )
    m.equation(f"Q_[r] = Q_[2] frac[24][n] = {q:=} l/s = {hourly:=} m³/h")

    rest, specific = m.given(6.5, 2, "static level"), m.given(0.8, 2, "specific capacity")
    drawdown = m.figure("drawdown", hourly / specific)
    dynamic = m.figure("dynamic level", rest + drawdown)
    setting = m.given(24, 0, "pump depth")
    cover = m.figure("submergence", setting - dynamic)
    m.heading("7.3 Poço")
    m.text(
        f"Prevê-se poço de {m.given(80, 0, 'well depth')} m, revestido em {m.given(150, 0, 'casing diameter')} mm. Os poços da mesma terra firme fornecem com segurança {m.given(14, 0, 'well yield')} m³/h, com nível estático a {rest} m e capacidade específica de {specific} m³/h por metro. Na descarga de projeto o rebaixamento será de {drawdown:=} m, ficando o nível dinâmico a {dynamic:=} m. Pendurada a {setting} m, a bomba conserva {cover:=} m de água por cima."
    )

    tower, inlet_height = m.given(10, 2, "tower height"), m.given(2.7, 2, "inlet height above the tank floor")
    economic = m.figure("economic diameter", 1300 * (hours / 24) ** 0.25 * sqrt(q / 1000), 1)
    bore = m.given(53.4, 1, "bore of the main")
    speed = m.figure("velocity in the main", q / 1000 / (pi * (bore / 1000) ** 2 / 4))
    length, fittings = m.given(118, 0, "length of the main"), m.given(27, 0, "equivalent length of fittings")
    j = m.figure("unit loss in the main", 10.643 * (q / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 4)
    loss = m.figure("total loss in the main", j * (length + fittings))
    inlet = m.figure("inlet level", tank_ground + tower + inlet_height)
    lift = m.figure("static lift", inlet - well_ground + static(dynamic, rest), fault=static)
    head = m.figure("total head", lift + loss)
    efficiency, slack = m.given(0.52, 2, "pump efficiency"), m.given(50, 0, "power margin")
    power = m.figure("pump power", q * head / 75 / efficiency)
    m.heading("7.4 Recalque e bomba")
    m.equation(f"D_[r] = 1,3 (n/24)^[0,25] sqrt[Q_[r]] = {economic:=} mm")
    m.text(
        f"Fica o tubo DN {m.given(50, 0, 'nominal diameter of the main')}, classe {m.given(15, 0, 'pipe class')}, de {bore} mm internos, com velocidade de {speed:=} m/s e perda de {j:=} m/m. Da bomba até a entrada das caixas há {length} m de tubo, incluídos o edutor e a subida, e as conexões equivalem a outros {fittings} m."
    )
    m.equation(f"Δh = {j} × ({length} + {fittings}) = {loss:=} m")
    m.text(
        f"A laje de apoio está a {tower} m do chão e a água entra {inlet_height} m acima dela, portanto na cota {inlet:=} m.",
        f"Desnível a vencer com a bomba em marcha: {lift:=} m",
        f"Altura manométrica: H_[m] = {head:=} mca",
    )
    m.equation(f"P = frac[{q} × {head}][75 × {efficiency}] = {power:=} cv")
    m.text(
        f"Dada a folga de {slack} %, tem-se {m.figure('power with margin', power * (1 + slack / 100)):=} cv. Indica-se bomba submersa de {m.given(3, 0, 'motor')} cv."
    )

    storage = m.figure("storage needed", storage_slip(daily / 3, 23.93), fault=storage_slip)
    m.heading("7.5 Reservação e cloração")
    m.text(
        f"O elevado deve conter um terço do volume do dia de pico, que vem a ser {storage:=} m³. Serão {m.given(2, 0, 'number of tanks')} caixas de {m.given(15, 0, 'volume of each tank')} m³ lado a lado, totalizando {m.given(30, 0, 'storage adopted')} m³."
    )
    dose, active, strength = (
        m.given(2, 1, "chlorine dose"),
        m.given(65, 0, "active chlorine"),
        m.given(1, 0, "solution strength"),
    )
    product = m.figure("hypochlorite a day", daily * dose / (active / 100), 0)
    solution = m.figure("solution a day", product / (strength * tenfold(10, 100)), 1, fault=tenfold)
    feed = m.figure("dosing flow", solution / hours)
    m.text(
        f"Aplicando {dose} mg/l de cloro com hipoclorito de cálcio a {active} %, gastam-se {product:=} g do produto por dia. Em solução a {strength} % de produto, são {solution:=} litros diários, dosados a {feed:=} l/h enquanto a bomba trabalha."
    )

    # Each reach is named after its downstream node: upstream node, length, ground level, nominal diameter.
    reaches = {
        1: (0, 95, 11.9, 75),
        2: (1, 240, 10.4, 50),
        3: (2, 310, 7.8, 50),
        4: (1, 185, 10.9, 50),
        5: (4, 270, 8.1, 50),
        6: (4, 160, 11.5, 50),
    }
    lengths = {n: m.given(reach[1], 0, f"length of reach {n}") for n, reach in reaches.items()}
    bores = {
        75: m.given(77.2, 1, "bore of the DN 75 network pipe"),
        50: m.given(54.6, 1, "bore of the DN 50 network pipe"),
    }
    total = m.figure("network length", sum(lengths.values()), 0)
    unit = m.figure("flow per metre", peak / total, 6)
    floor = m.figure("lowest water level", tank_ground + tower)

    def served(n: int) -> float:
        return lengths[n] + sum(served(child) for child, reach in reaches.items() if reach[0] == n)

    levels, flow_rows, head_rows, grounds = {0: floor}, [], [], {}
    for n, (above, _, ground, dn) in reaches.items():
        name = f"{above or 'R'}-{n}"
        upstream = m.figure(f"upstream flow of reach {n}", unit * served(n), 3)
        fictitious = m.figure(f"design flow of reach {n}", upstream - unit * lengths[n] / 2, 3)
        drop = m.figure(
            f"loss of reach {n}", 10.643 * (fictitious / 1000 / c) ** 1.85 / (bores[dn] / 1000) ** 4.87 * lengths[n], 3
        )
        levels[n] = m.figure(f"piezometric level of node {n}", levels[above] - drop)
        grounds[n] = m.given(ground, 2, f"ground level of node {n}")
        slip = node if n == 5 else None
        pressure = m.figure(f"pressure of node {n}", levels[n] - grounds[4 if slip else n], fault=slip)
        flow_rows.append([name, lengths[n], m.given(dn, 0, f"diameter of reach {n}"), upstream, fictitious, drop])
        head_rows.append([str(n), levels[n], grounds[n], pressure])
    m.heading("7.6 Rede")
    m.text(
        f"A rede é ramificada e soma {total:=} m. Repartida a descarga máxima horária por toda a extensão, cabem {unit:=} l/s a cada metro. O cálculo parte das caixas vazias (nó R), na cota {floor:=} m, e toma como vazão fictícia a média entre montante e jusante. Os diâmetros internos são {bores[75]} mm no tronco e {bores[50]} mm nos ramais."
    )
    m.table(["Trecho", "L (m)", "DN", "Q mont. (l/s)", "Q fict. (l/s)", "Perda (m)"], *flow_rows)
    m.table(["Nó", "Piezométrica (m)", "Terreno (m)", "Pressão (mca)"], *head_rows)
    highest = m.figure("highest static pressure", inlet - grounds[3])
    m.text(
        f"Nenhum nó fica abaixo de {m.given(10, 0, 'lowest pressure allowed')} mca. Com a água na cota de entrada das caixas, a pressão estática no ponto mais baixo é de {highest:=} mca, longe do teto de {m.given(50, 0, 'highest pressure allowed')} mca. As {m.tolerate('velocidades são pequenas', 'low velocities follow from the smallest diameter allowed')} por força do diâmetro mínimo, e por isso cada ponta terá registro de descarga."
    )


def _opening(m: Memorial) -> None:
    _chapter(m, 1, "other")
    m.text(
        "Este volume reúne tudo o que a empresa interessada precisa conhecer para orçar e executar o microssistema da Vila Jutairana. A Secretaria preferiu encadernar num só corpo as especificações, os cálculos, as quantidades e a minuta do contrato, porque nas obras do interior os cadernos avulsos raramente chegam juntos ao encarregado.",
        "A obra compreende um poço tubular com bomba submersa, uma estrutura elevada de concreto com caixas de fibra, uma pequena casa para o quadro e o clorador, a rede de distribuição e uma torneira em cada moradia. Completam o conjunto a cerca do terreno e a passarela de acesso.",
        "Os recursos provêm de convênio federal, com contrapartida do Município. O terreno foi cedido pela associação dos moradores, em assembleia cuja ata está no processo, e a dispensa de licenciamento foi requerida ao órgão ambiental.",
        "Os desenhos formam um jogo à parte, com planta geral, perfil do poço, formas e armação do elevado, arquitetura da casa e diagrama elétrico. Podem ser copiados na sala da comissão de licitação, no horário de expediente.",
        "Recomenda-se com insistência a visita ao local antes da proposta. Quem conhece apenas obras servidas por estrada costuma errar no frete, no tempo de espera da maré e no número de dias perdidos com chuva, e nenhum desses enganos dará direito a aditivo.",
    )
    _chapter(m, 2, "other")
    m.text(
        "A vila ocupa uma ponta de terra firme na margem esquerda do rio Anauerá, logo acima da boca do furo que lhe dá o nome. Só se chega por água. O barco de linha sai da sede às terças e sextas e gasta perto de cinco horas; de lancha a viagem cai para menos de duas.",
        "As casas são quase todas de madeira, cobertas de telha de fibrocimento ou de palha, e alinham-se em duas ruas que descem do campo de futebol para a beira. Há escola de ensino fundamental, posto de saúde, duas igrejas, um barracão de festas e um trapiche público em estado regular. A energia da concessionária chegou há três anos e sofre interrupções frequentes no inverno.",
        "As famílias vivem do açaí, da farinha e da pesca do camarão. A renda concentra-se na safra, de agosto a dezembro, circunstância que a associação terá de considerar quando fixar a contribuição mensal para a energia e o cloro.",
        "O clima é quente e úmido o ano inteiro. As chuvas mais pesadas vão de janeiro a maio e coincidem com as marés lançantes, quando a parte baixa do caminho do porto fica alagada por algumas horas. O solo da parte alta é areno-argiloso, amarelo, fácil de cavar à mão; junto à margem aparece argila mole, cinzenta, com restos de raízes.",
        "Bebe-se atualmente a água do rio, deixada a sentar em potes, ou a de poços de boca aberta cavados perto das sentinas. O posto distribui hipoclorito em frascos, mas o fornecimento falha. As diarreias e as verminoses lideram os atendimentos de crianças, e foi esse o motivo de a vila ter sido posta em primeiro lugar na lista do conselho municipal de saúde.",
        "Não existe coleta de esgoto nem de lixo. As melhorias sanitárias domiciliares serão objeto de outro pleito, que depende de haver água encanada.",
    )
    _chapter(m, 3, "specification")
    m.text(
        "3.1 Chama-se Construtora a empresa vencedora da licitação, e Fiscalização o técnico ou a comissão que a Prefeitura designar por portaria. As ordens da Fiscalização só obrigam quando escritas no livro de ocorrências ou enviadas por ofício.",
        "3.2 Havendo desacordo entre as peças, as cotas escritas prevalecem sobre as medidas em escala, os desenhos de detalhe sobre os de conjunto, e estas especificações sobre a descrição resumida da planilha. A dúvida deve ser levantada antes de se executar o serviço.",
        "3.3 Todo material será novo e de primeira escolha. A menção de um tipo ou modelo serve apenas para indicar o padrão, aceitando-se outro de desempenho igual, desde que a amostra seja aprovada ainda na sede, antes do embarque.",
        "3.4 O material recusado será marcado a tinta e devolvido na primeira viagem. Não se admite que permaneça no canteiro, nem que seja vendido ou doado aos moradores como se fosse sobra da obra.",
        "3.5 A Construtora manterá na vila um mestre com poderes para receber ordens. O responsável técnico comparecerá ao menos a cada quinzena e estará presente, obrigatoriamente, na descida do revestimento do poço, nas concretagens e no ensaio da rede.",
        "3.6 O livro de ocorrências terá folhas numeradas em três vias. Nele se lançarão diariamente o tempo, o efetivo, os serviços em andamento, as chegadas de material e as visitas. Dia de chuva não anotado não será considerado em pedido de prorrogação.",
        "3.7 Correm por conta da Construtora as anotações de responsabilidade técnica, a matrícula da obra, os tributos, os seguros e os ensaios aqui exigidos, ainda que não figurem em item próprio do orçamento.",
        "3.8 Serviço malfeito será demolido e refeito sem pagamento. O fato de a Fiscalização ter assistido à execução, ou mesmo de ter medido o serviço, não transfere a ela a responsabilidade pelo defeito.",
        "3.9 Qualquer mudança de traçado ou de posição das unidades depende de autorização prévia e será registrada em cópia dos desenhos mantida no barracão, da qual sairá o cadastro final.",
        "3.10 Dar-se-á preferência aos moradores nas vagas de servente, vigia e cozinheiro, com carteira assinada. É proibido o trabalho de menores, inclusive no carreto de material do porto para o canteiro.",
        "3.11 Os danos a cercas, canteiros, pontes de açaizeiro e criações serão reparados ou indenizados antes da medição seguinte. As reclamações serão recebidas pelo mestre e copiadas no livro.",
        "3.12 Nos casos omissos valem as normas da ABNT, as instruções dos fabricantes e os manuais do órgão concedente, nesta ordem.",
    )
    _chapter(m, 4, "specification")
    m.text(
        "4.1 O material seguirá em balsa ou barco regularizado perante a Capitania, com tripulação habilitada e coletes para todos. O trapiche da vila não suporta mais de 300 kg/m², de sorte que a sonda, o seixo e a areia serão desembarcados por rampa, na preamar, no barranco ao lado da serraria velha.",
        "4.2 O cimento viajará sobre estrado e debaixo de lona, nunca no fundo do porão. Saco empedrado ou com mancha de umidade será recusado. Em vista do clima, não se comprará de uma vez mais do que o consumo de um mês.",
        "4.3 Os tubos irão apoiados em todo o comprimento, com as bolsas alternadas. É vedado rebocá-los em jangada, atirá-los na água para descarregar ou arrastá-los pela praia. Os anéis de borracha ficarão ensacados, à sombra, longe de óleo e gasolina.",
        "4.4 As caixas de fibra serão transportadas de boca para baixo, amarradas com cintas de tecido. Nada poderá ser posto dentro delas ou sobre elas durante a viagem.",
        f"4.5 O barracão terá {m.given(24, 2, 'area of the site hut')} m², em tábuas brutas, com assoalho levantado do chão, depósito fechado e uma mesa para os desenhos. Admite-se alugar casa na vila, se oferecer as mesmas condições. O alojamento terá armadores de rede, mosquiteiros, sanitário com fossa e água potável em garrafões.",
        "4.6 A placa da obra, com 6,00 m², será pintada em chapa galvanizada no modelo do concedente e fixada de frente para o rio, em altura que a maré não alcance. Deverá estar legível até o recebimento definitivo.",
        "4.7 A limpeza do terreno será feita a terçado e enxada, com destocamento apenas onde houver construção. Castanheiras, seringueiras e fruteiras serão poupadas. Não se permite queimar a galhada.",
        "4.8 A locação usará gabarito de ripas niveladas, amarrado ao marco de concreto deixado pela topografia na calçada da escola. Conferidos os esquadros pelas diagonais, a Fiscalização liberará a escavação.",
        "4.9 A Construtora levará gerador próprio para a betoneira e o vibrador. Não poderá puxar energia da escola, do posto ou de residência, nem contar com a rede pública nos dias de concretagem.",
        "4.10 Terminada a obra, o barracão será desmanchado, a fossa aterrada e o barranco recomposto. A madeira aproveitável poderá ficar com a associação, mediante recibo.",
    )


def _well_works(m: Memorial) -> None:
    _chapter(m, 5, "specification")
    m.text(
        "5.1 O poço obedecerá às NBR 12212 e NBR 12244 e será executado por firma registrada para essa atividade, com geólogo acompanhando a sondagem. A licença de perfuração deve estar no canteiro antes de se armar a torre.",
        "5.2 Esperam-se sedimentos pouco consolidados, alternando argilas variegadas e areias finas a grossas, com possíveis níveis de concreção ferruginosa perto da superfície. O método será o rotativo, com circulação direta.",
        f"5.3 A sonda terá capacidade folgada para a profundidade contratada e bomba de lama de pelo menos {m.given(40, 0, 'flow of the mud pump')} m³/h. Hastes, brocas e peças de desgaste virão em duplicata, pois não se abonará parada à espera de reposição.",
        f"5.4 Os tanques de lama, com {m.given(8, 0, 'volume of the mud pits')} m³ no conjunto, serão forrados de lona e ligados por canaleta comprida o bastante para a areia assentar. Ficarão cercados dia e noite, por causa das crianças e dos animais.",
        "5.5 O fluido será preparado com polímero biodegradável. A bentonita só será tolerada na travessia das camadas superiores, que ficarão isoladas. Viscosidade, densidade e teor de areia serão medidos a cada turno e anotados no boletim.",
        "5.6 Faz-se primeiro o furo piloto, colhendo amostras de calha a cada dois metros e sempre que mudar a cor ou o avanço. As amostras, secas à sombra, serão guardadas em caixa compartimentada, com a profundidade escrita em cada divisão.",
        "5.7 De posse das amostras e dos tempos de penetração, o geólogo proporá a posição dos filtros. Devem ser evitadas as areias escuras, com matéria orgânica, e as manchadas de ferrugem, que na região dão água de mau gosto e amarelam a roupa.",
        "5.8 O alargamento só começa depois de aprovada a proposta e de estarem no local todos os tubos, filtros e o cascalho. Uma vez iniciado, o trabalho prossegue sem interrupção até o fim do encascalhamento.",
        "5.9 A verticalidade será verificada com gabarito rígido, que deve descer livremente até o fundo da câmara de bombeamento. Poço torto, que prenda o gabarito, não será recebido.",
        "5.10 Furo perdido por desmoronamento, queda de ferramenta ou imperícia será preenchido com calda de cimento e refeito ao lado, às custas da Construtora. Se o abandono decorrer da geologia, pagam-se os metros perfurados e a selagem.",
    )
    _chapter(m, 6, "specification")
    m.text(
        "6.1 O revestimento será de PVC nervurado próprio para poços, com roscas limpas e vedadas, descido suspenso e sem golpes. Levará centralizadores acima e abaixo de cada seção filtrante e terminará em ponteira fechada. Não se aceita tubo de esgoto, nem filtro ranhurado a serra na obra.",
        "6.2 O pré-filtro será de grãos de quartzo arredondados, lavados e ensacados, na granulometria que a formação pedir. Será lançado devagar, em contrafluxo, sondando-se o topo com frequência para descobrir pontes. Seixo de construção peneirado não serve.",
        "6.3 Acima do pré-filtro virá um tampão de argila expansiva e, dele até a superfície, calda de cimento injetada de baixo para cima. Nenhum serviço será feito no poço durante os três dias de pega.",
        f"6.4 O desenvolvimento será por ar comprimido, com compressor capaz de {m.given(120, 0, 'pressure of the compressor')} psi, trabalhando filtro por filtro. Dá-se por concluído quando a água sair clara logo após a partida, sem depósito visível no fundo de um balde branco.",
        "6.5 O teste de produção durará um dia e uma noite, com bomba da Construtora e descarga conduzida para longe. As leituras de nível serão feitas com medidor elétrico, minuto a minuto no começo e depois em intervalos crescentes. A recuperação será acompanhada em seguida.",
        "6.6 Como a maré pode influir no nível do aquífero, uma régua no trapiche será lida de hora em hora durante o teste. Se a bomba parar, por qualquer razão, espera-se a recuperação e recomeça-se do zero.",
        f"6.7 Para desinfetar, introduz-se solução clorada até obter {m.given(50, 0, 'chlorine for disinfecting the well')} mg/l em toda a coluna, deixando-a repousar de um dia para o outro. Bombeia-se depois até sumir o cheiro.",
        "6.8 As amostras para análise serão colhidas em frascos do laboratório e seguirão no gelo, de lancha, no mesmo dia. Além dos exames bacteriológicos, pedem-se cor, turbidez, pH, ferro, manganês, nitrato, cloretos e dureza.",
        f"6.9 Em volta da boca será moldada laje de {m.given(2.25, 2, 'area of the sanitary slab')} m², com caimento para fora. O tubo ficará saliente e fechado por tampa aparafusada, com passagem vedada para o cabo e um orifício com bujão para medir o nível.",
        "6.10 O relatório final trará coordenadas, perfis geológico e construtivo, planilhas do teste, laudos e a vazão recomendada. A bomba definitiva só será comprada depois que a Fiscalização comparar esses resultados com as hipóteses do capítulo seguinte.",
    )


def _buildings(m: Memorial) -> None:
    _chapter(m, 8, "building")
    m.text(
        "8.1 A estrutura tem quatro pilares, travados por cintas em três níveis, e uma laje maciça no topo. As sapatas foram desenhadas para tensão admissível de 1,5 kgf/cm², a confirmar por sondagem antes de se cortar o aço. Encontrando-se argila mole ou água na cava, o serviço para e o calculista é consultado.",
        "8.2 O fundo das cavas será apiloado e coberto no mesmo dia com concreto magro. Cava que tenha passado a noite aberta sob chuva será raspada até reaparecer o solo firme.",
        "8.3 O concreto estrutural terá resistência característica de 25 MPa e será misturado em betoneira, com o cimento contado em sacos inteiros e os agregados em padiolas aferidas. O seixo será lavado. A água do rio só poderá ser usada depois de decantada e se o ensaio comparativo não acusar prejuízo.",
        "8.4 As formas serão de compensado resinado ou de tábua aparelhada, estanques e bem gravatadas. O escoramento da laje descerá até o chão, sobre pranchões, contraventado nas duas direções. Varas roliças só serão aceitas se retas, descascadas e sem emenda.",
        "8.5 O aço será estocado fora do contato com a terra e escovado antes da montagem. O cobrimento indicado nos desenhos será garantido por pastilhas de argamassa, proibidos os calços de madeira ou de pedra.",
        "8.6 Nenhuma peça será concretada sem conferência da armação e dos tubos que a atravessam. O lançamento se fará de pequena altura, em camadas vibradas, de preferência pela manhã, antes da chuva da tarde. Haverá lona à mão para cobrir o concreto fresco.",
        "8.7 De cada etapa serão moldados corpos de prova, curados em tambor com água e remetidos ao laboratório em caixote com serragem. Resultado abaixo do especificado obriga à extração de testemunhos.",
        "8.8 As superfícies ficarão molhadas por uma semana. As laterais podem ser retiradas no terceiro dia; os fundos de viga e de laje, não antes de três semanas. Brocas e ninhos não serão tapados sem que a Fiscalização os veja.",
        "8.9 A face superior da laje será desempenada e perfeitamente plana, pois qualquer ressalto trinca o fundo das caixas. Deixam-se chumbados os olhais para os tirantes contra o vento.",
        "8.10 A escada de marinheiro, de aço galvanizado, terá gaiola de proteção e portinhola com cadeado. Um guarda-corpo contornará toda a laje. O içamento das caixas será feito com talha e cordas-guia, em hora sem vento, com a área isolada.",
    )
    m.table(
        ["Peça", "Concreto (m³)", "Forma (m²)", "Aço (kg)"],
        ["Sapatas", "5,12", "12,80", "286"],
        ["Pilares", "4,05", "54,00", "492"],
        ["Cintas e vigas", "5,76", "67,20", "538"],
        ["Laje", "4,20", "31,30", "371"],
    )
    _chapter(m, 9, "building")
    wide, long = m.given(2.5, 2, "width of the house"), m.given(3.6, 2, "length of the house")
    m.text(
        f"9.1 A casa tem dois compartimentos sem comunicação entre si, para que o vapor de cloro não ataque o quadro elétrico. A área construída é de {wide} x {long} = {m.figure('floor area of the house', wide * long):=} m², com pé-direito de {m.given(2.7, 2, 'ceiling height')} m.",
        "9.2 O alicerce será corrido, de pedra preta argamassada, encimado por baldrame de concreto que receberá duas demãos de emulsão asfáltica. O aterro interno, de material arenoso, será molhado e socado em camadas finas.",
        "9.3 As paredes serão de tijolo cerâmico furado, a cutelo, com juntas desencontradas e argamassa de cimento e areia com aditivo plastificante. Os tijolos devem soar limpo à pancada; os mal queimados, comuns nas olarias da beira, serão separados na descarga.",
        "9.4 Sobre os vãos haverá vergas armadas e, no respaldo, uma percinta contínua. O compartimento do cloro terá elementos vazados em duas paredes opostas, uns rentes ao piso e outros junto ao teto, todos com tela de náilon contra morcegos e cabas.",
        f"9.5 O telhado, com {m.given(17.8, 2, 'roof area')} m², será de telha de barro sobre peças serradas de maçaranduba ou angelim, secas, sem brancal e imunizadas. Os beirais serão largos e terão a última fiada amarrada com arame de cobre. A madeira virá com documento de origem florestal.",
        "9.6 O piso será cimentado liso no lado do quadro e de cerâmica antiderrapante no lado do cloro, este com caimento para um ralo sifonado. Uma calçada de proteção contornará o prédio, com juntas a cada metro.",
        "9.7 As portas serão de madeira maciça, abrindo para fora, com três dobradiças de latão e fechadura de cilindro. Entregam-se três jogos de chaves, identificados.",
        "9.8 No lado do cloro haverá bancada de concreto polido, pia com torneira de plástico, prateleira para o estojo de análises e estrado para os baldes do produto. Nenhuma peça de ferro sem proteção poderá ficar nesse ambiente.",
        "9.9 As águas da pia e do ralo irão a um sumidouro cheio de seixo, aberto no canto do terreno mais afastado do poço e em nível inferior ao dele.",
    )
    _chapter(m, 10, "building")
    m.text(
        "10.1 Todas as alvenarias serão chapiscadas e, passados três dias, rebocadas em massa única, sarrafeada e acabada a esponja. Os eletrodutos e canos devem estar embutidos e testados antes disso. Reboco que soe oco será arrancado.",
        "10.2 O compartimento do cloro receberá azulejo branco até 1,80 m, com rejunte resistente a produtos químicos. Os cortes em volta das torneiras serão feitos a máquina.",
        "10.3 A pintura só começa com o reboco curado e seco. Não se pinta em dia de chuva, nem de manhã cedo, enquanto houver sereno nas paredes. Manchas de limo serão lavadas com água sanitária e enxaguadas.",
        "10.4 As tintas chegarão em latas lacradas, dentro da validade, e serão diluídas apenas na proporção do rótulo. O número de demãos do quadro é mínimo: dão-se tantas quantas forem precisas para cobrir por igual.",
    )
    m.table(
        ["Superfície", "Preparo", "Acabamento", "Área (m²)"],
        [
            "Paredes externas",
            "selador",
            "acrílica antimofo, duas demãos",
            m.given(31.4, 2, "painted area of the outer walls"),
        ],
        ["Paredes internas", "selador", "acrílica branca, duas demãos", "26,10"],
        ["Concreto do elevado", "lixamento e estuque", "acrílica, duas demãos", "148,50"],
        ["Portas", "fundo nivelador", "esmalte azul, duas demãos", "8,40"],
        ["Escada e guarda-corpo", "fundo para galvanizado", "esmalte amarelo, duas demãos", "22,70"],
    )
    m.text(
        "10.5 Na face das caixas voltada para o rio serão pintados o brasão do Município e o nome da vila, em letras que se leiam do meio do canal. Não se admitem nomes, cores ou frases que lembrem pessoa ou partido.",
        "10.6 Os respingos serão removidos enquanto frescos. Sobras de tinta e de solvente voltarão para a sede em lata fechada, sendo proibido lavar pincéis no rio.",
    )
    _chapter(m, 11, "building")
    front, side = m.given(15, 2, "front of the plot"), m.given(20, 2, "side of the plot")
    m.text(
        f"11.1 O lote do elevado mede {front} m de frente por {side} m de fundo e será todo fechado, num perímetro de 2 x ({front} + {side}) = {m.figure('perimeter of the plot', 2 * (front + side)):=} m. O poço, que fica fora dele, terá cercado próprio, do mesmo tipo.",
        "11.2 Os mourões serão de concreto, de ponta virada, chumbados em covas e escorados nos cantos. Entre eles se esticará tela galvanizada revestida, presa embaixo a uma mureta, para que porcos e galinhas não passem por baixo.",
        "11.3 O portão será de tubo galvanizado e tela, em duas folhas, com ferrolho e cadeado de latão. As soldas serão escovadas e protegidas com tinta rica em zinco.",
        "11.4 No trecho alagadiço do caminho do porto será refeita a estiva, com 46 m de comprimento, para sobrecarga de 250 kg/m². Os esteios serão de acapu, cravados a maço até a nega, e o tabuado ficará dois palmos acima da marca da maior maré conhecida.",
        "11.5 As tábuas serão pregadas com pregos galvanizados, deixando fresta para a água escorrer. Haverá corrimão de um dos lados. Durante a reforma a Construtora manterá passagem provisória, pois é por ali que os alunos chegam à escola.",
        "11.6 O pátio será regularizado com caimento para a rua e coberto de seixo miúdo na faixa entre o portão e a casa. No restante se plantará grama. Não ficarão árvores cujos galhos possam alcançar as caixas ou a fiação.",
    )


def _field_works(m: Memorial) -> None:
    _chapter(m, 12, "specification")
    m.text(
        f"12.1 As valas serão abertas à mão, com 0,40 m de largura e {m.given(0.7, 2, 'trench depth')} m de profundidade, pela lateral das ruas. Não há tráfego de veículos na vila além de motocicletas e carroças.",
        "12.2 A terra será posta de um só lado, afastada da borda. Abre-se apenas o que se puder assentar e cobrir no mesmo dia, deixando pranchas diante das portas. A vala que por exceção pernoitar aberta será cercada e iluminada.",
        "12.3 O fundo ficará uniforme, sem tocos, raízes ou pedras. Onde o terreno for mole, troca-se um palmo de solo por areia. Aparecendo cacos de cerâmica antiga ou ossos na terra preta, suspende-se a escavação e avisa-se a Fiscalização.",
        "12.4 Nos pontos em que minar água, o esgotamento será feito com motobomba, despejando onde não cause erosão nem invada quintais. Não se assenta tubo dentro de lama.",
        "12.5 Cada barra será examinada antes de descer. Limpam-se a ponta e a bolsa com pano, confere-se a posição do anel e aplica-se a pasta do fabricante. Sabão, graxa e óleo de cozinha são proibidos, porque estragam a borracha.",
        "12.6 A ponta será empurrada até o fundo e recuada até a marca, para permitir a dilatação. Tubo cortado terá a ponta chanfrada a lima. Em hipótese alguma se fará bolsa ou curva a fogo.",
        "12.7 Curvas, tês, reduções e tampões serão ancorados em blocos de concreto apoiados no terreno natural, com as juntas livres. Os registros ficarão em caixas de alvenaria com fundo de seixo e tampa de concreto.",
        "12.8 A cada parada do serviço a boca do último tubo será tamponada. É comum entrarem sapos e pequenos roedores durante a noite, e a sua retirada depois de fechada a linha é quase impossível.",
        "12.9 O reaterro começa com terra escolhida, socada dos dois lados do tubo com soquete leve, e continua em camadas até formar pequeno abaulamento. As juntas ficam descobertas até o ensaio.",
        "12.10 Ao cruzar valetas de drenagem o tubo passará dentro de camisa de aço. Nenhum trecho de PVC poderá ficar exposto ao sol. De fossas e sentinas se guardará a maior distância que a rua permitir, passando sempre em nível superior.",
        "12.11 Antes de fechar a vala, o apontador amarrará cada conexão a dois pontos fixos e anotará a profundidade. Trecho sem cadastro não entra em medição.",
    )
    _chapter(m, 13, "specification")
    m.text(
        "13.1 Cada moradia receberá ramal próprio, saindo de colar de tomada com travas. O furo será feito com broca adequada, nunca com ferro quente, e os cavacos serão retirados.",
        "13.2 O ramal seguirá perpendicular à rua até um cavalete com registro, junto à frente da casa, e terminará em torneira presa a um esteio. Nas casas de assoalho alto a subida será protegida por calha de madeira. A instalação interna cabe ao morador.",
        "13.3 Não serão instalados hidrômetros nesta etapa, mas o cavalete terá o espaço para recebê-los. A escola e o posto de saúde serão ligados em primeiro lugar.",
        f"13.4 O ensaio de estanqueidade será feito por trechos, com as ancoragens curadas e o ar expulso, a {m.given(6, 1, 'test pressure')} kgf/cm² durante uma hora. O manômetro, com aferição recente, ficará no ponto mais baixo. Junta que vazar será desmontada, não se aceitando remendo com cola ou tira de câmara.",
        "13.5 Aprovado o ensaio, lava-se a tubulação pelas descargas e enche-se com água a 25 mg/l de cloro, que ali permanecerá por um dia. Os moradores serão avisados de casa em casa para não usarem as torneiras.",
        "13.6 A água da desinfecção será neutralizada antes do descarte, para não matar o camarão dos matapis. A rede só entra em serviço depois de exame bacteriológico satisfatório, colhido nas pontas.",
        "13.7 A Construtora entregará a lista das ligações, com o número da casa e o visto de quem a recebeu. Casa fechada na época do serviço ficará com o ramal pronto e tamponado.",
    )
    _chapter(m, 14, "specification")
    m.text(
        "14.1 As instalações seguirão a NBR 5410 e o padrão de entrada da concessionária. O pedido de ligação será feito logo no início da obra, em nome da Prefeitura, porque a turma de campo só visita o rio uma vez por mês.",
        "14.2 O medidor ficará em poste próprio, no alinhamento da cerca, com visor voltado para fora. Dali até a casa os condutores irão enterrados, em eletroduto, com fita de advertência por cima e caixas de passagem drenadas.",
        "14.3 O quadro será de chapa com pintura eletrostática ou de material plástico, vedado contra insetos. Conterá disjuntor, contator, relé de sobrecarga, proteção contra subtensão e surtos, amperímetro, voltímetro, horímetro e chave para comando manual ou automático.",
        "14.4 No automático, a bomba obedecerá à boia das caixas e será bloqueada pelos eletrodos de nível do poço. Um temporizador impedirá a repartida imediata quando a energia piscar. A dosadora só receberá corrente com a bomba ligada.",
        "14.5 O cabo submerso será inteiriço, preso ao edutor por abraçadeiras plásticas. A única emenda, junto ao motor, será feita com resina ou fita de autofusão e terá o isolamento medido antes e depois da descida. A bomba jamais será suspensa pelo cabo.",
        f"14.6 A iluminação constará de uma lâmpada de 20 W em cada compartimento e de um refletor de {m.given(150, 0, 'power of the floodlight')} W no pátio, comandado por fotocélula. Haverá uma tomada de serviço, com dispositivo diferencial.",
        "14.7 O elevado, por ser o ponto mais alto da vila, terá captor de descargas atmosféricas, com descidas ligadas a um anel de cobre nu e hastes. Escada, guarda-corpo, quadro e tampa do poço serão unidos ao mesmo aterramento.",
        "14.8 Os fios serão identificados por cor e anilha. Na face interna da porta do quadro se colará o diagrama plastificado, com a corrente normal do motor anotada no dia da partida.",
        "14.9 Ficarão de sobressalente um contator, um relé, uma boia e um jogo de protetores de surto, em caixa fechada, entregues contra recibo ao operador.",
    )
    _chapter(m, 15, "specification")
    m.text(
        "15.1 Todos os empregados receberão botas, luvas, capacete, óculos e capa, e serão obrigados a usá-los. No elevado é indispensável o cinto tipo paraquedista, preso a cabo independente do andaime. O trabalho em altura cessa ao primeiro trovão.",
        "15.2 O canteiro terá caixa de primeiros socorros e uma lancha abastecida, de prontidão, para remover acidentados. O mestre deve saber de antemão em qual unidade de saúde há soro antiofídico.",
        "15.3 O pessoal vindo de fora apresentará carteira de vacinação em dia. Todo caso de febre será levado ao posto para exame de malária. Tambores, masseiras e pneus serão mantidos emborcados.",
        "15.4 As embarcações a serviço da obra terão o eixo do motor coberto. Não se navegará à noite com carga, nem se dará passagem a moradores sobre o material.",
        "15.5 O combustível ficará em local ventilado, sobre bandeja de contenção, acima do alcance da maré. O óleo usado e as embalagens retornarão à sede.",
        "15.6 É proibido caçar, comprar animais silvestres, tirar madeira da mata ou areia das praias. A lama de perfuração secará nos próprios tanques, que depois serão aterrados.",
        "15.7 A Construtora responde pela conduta de seus homens na vila. Bebida alcoólica no alojamento e desrespeito aos moradores são motivos para afastamento imediato, a pedido da Fiscalização.",
    )


def _tender(m: Memorial) -> None:
    _chapter(m, 16, "budget")
    m.text(
        "As quantidades abaixo foram tiradas dos desenhos e não incluem perdas, que o licitante considerará em seus preços. O frete fluvial tem item próprio e não deve ser repetido nas composições."
    )
    top, widths = ["Item", "Serviço", "Un.", "Quant."], (1.8, 10.7, 1.8, 2.6)
    m.heading("Serviços iniciais e poço")
    m.table(
        top,
        ["1.1", "Mobilização de pessoal, sonda e equipamentos por via fluvial", "vb", "1"],
        ["1.2", "Frete de materiais da sede até a vila, com carga e descarga", "t", "118"],
        ["1.3", "Barracão de madeira com depósito", "m²", "24,00"],
        ["1.4", "Placa de obra em chapa pintada", "m²", "6,00"],
        ["1.5", "Roçagem e limpeza manual do lote", "m²", "300,00"],
        ["2.1", "Furo piloto e alargamento em sedimento", "m", "80"],
        ["2.2", "Revestimento liso de PVC nervurado", "m", "64"],
        ["2.3", "Filtro de PVC nervurado", "m", "16"],
        ["2.4", "Pré-filtro de quartzo selecionado", "m³", "3,40"],
        ["2.5", "Cimentação do espaço anular", "m³", "0,90"],
        ["2.6", "Desenvolvimento, teste, desinfecção e análises", "vb", "1"],
        widths=widths,
    )
    m.heading("Obras civis")
    m.table(
        top,
        ["3.1", "Escavação manual de cavas de fundação", "m³", m.given(28.6, 2, "excavation for the footings")],
        ["3.2", "Concreto estrutural lançado e adensado", "m³", "19,13"],
        ["3.3", "Forma, escoramento e desforma", "m²", "165,30"],
        ["3.4", "Aço cortado, dobrado e montado", "kg", "1.687"],
        ["3.5", "Escada com gaiola e guarda-corpo", "cj", "1"],
        ["4.1", "Alvenaria de tijolo furado a cutelo", "m²", "35,20"],
        ["4.2", "Chapisco e reboco", "m²", "70,40"],
        ["4.3", "Cobertura de telha de barro com madeiramento", "m²", "17,80"],
        ["4.4", "Porta de madeira com ferragens", "un", "2"],
        ["4.5", "Cerca de tela do lote, incluído o portão", "m", "70"],
        ["4.6", "Estiva de madeira de lei com corrimão", "m", "46"],
        widths=widths,
    )
    m.heading("Tubulações e equipamentos")
    m.table(
        top,
        ["5.1", "Abertura e reaterro de valas da rede", "m³", "352,80"],
        ["5.2", "Assentamento de tubos da rede, com conexões", "m", "1.260"],
        ["5.3", "Registro de manobra ou descarga, com caixa", "un", "6"],
        ["5.4", "Bloco de ancoragem", "un", "11"],
        ["5.5", "Ligação domiciliar com torneira", "un", "84"],
        ["5.6", "Ligação de prédio público", "un", "2"],
        ["6.1", "Bomba submersa com cabo, edutor e linha de recalque", "cj", "1"],
        ["6.2", "Caixa de fibra com tampa, flanges e tirantes", "un", "2"],
        ["6.3", "Dosadora com tanque e injetor", "cj", "1"],
        ["6.4", "Entrada de energia, quadro e para-raios", "cj", "1"],
        widths=widths,
    )
    _chapter(m, 17, "budget")
    m.text(
        "As medições serão mensais, feitas no local, na presença do mestre. Paga-se o serviço concluído; material apenas depositado no canteiro não é medido. Cada boletim irá acompanhado de fotografias datadas e das folhas do livro de ocorrências.",
        "O poço é medido pelo metro revestido e só depois do teste. O concreto é medido pelas dimensões do desenho, a alvenaria e a pintura pela área real, descontados os vãos, e a tubulação pelo eixo, após o ensaio. Escavação além da seção prescrita não é paga.",
        "O cronograma supõe ordem de serviço no começo do verão. Se ela sair no inverno, a Construtora poderá propor outra sequência, sem aumento de preço.",
    )
    m.table(
        ["Etapa", "Mês 1", "Mês 2", "Mês 3", "Mês 4", "Mês 5"],
        ["Canteiro", "80%", "", "", "", "20%"],
        ["Poço", "40%", "60%", "", "", ""],
        ["Elevado", "", "30%", "50%", "20%", ""],
        ["Casa e cerca", "", "", "40%", "60%", ""],
        ["Rede", "", "", "30%", "50%", "20%"],
        ["Elétrica", "", "", "", "30%", "70%"],
    )
    _chapter(m, 18, "other")
    m.text(
        "CLÁUSULA PRIMEIRA - Do objeto. A Contratada obriga-se a construir o microssistema descrito neste volume, em regime de empreitada por preço unitário, fornecendo material, mão de obra e transporte. O edital e a proposta integram o contrato como se nele estivessem transcritos.",
        "CLÁUSULA SEGUNDA - Do prazo. A obra será concluída em cento e cinquenta dias corridos, contados da ordem de serviço. A prorrogação deve ser pedida antes do vencimento, com prova do motivo, na forma da Lei nº 8.666/93.",
        "CLÁUSULA TERCEIRA - Do preço. O valor é o da proposta vencedora e não será reajustado no primeiro ano. Nele se consideram incluídos encargos sociais, impostos, estadias de embarcação e lucro.",
        "CLÁUSULA QUARTA - Do pagamento. As faturas serão pagas em até trinta dias do atesto, por transferência da conta do convênio, à vista das certidões de regularidade e da folha de salários quitada. Não haverá adiantamento.",
        "CLÁUSULA QUINTA - Da garantia. Antes da assinatura será prestada caução de cinco por cento do valor contratado, em qualquer das modalidades legais, a ser devolvida após o recebimento definitivo.",
        "CLÁUSULA SEXTA - Das obrigações da Prefeitura. Cabe à Contratante entregar o terreno desimpedido, obter a anuência dos moradores para a passagem dos tubos, responder às consultas em dez dias e levar a Fiscalização à vila com meios próprios.",
        "CLÁUSULA SÉTIMA - Das obrigações da Contratada. Cabe a ela guardar a obra até a entrega, manter as condições de habilitação, reparar os danos que causar e franquear seus registros ao concedente e aos tribunais de contas.",
        "CLÁUSULA OITAVA - Da subcontratação. Somente a perfuração e o transporte fluvial podem ser confiados a terceiros, com anuência escrita, continuando a Contratada como única responsável perante o Município.",
        "CLÁUSULA NONA - Das alterações. Os acréscimos e supressões, dentro do limite legal, serão formalizados por termo aditivo, aos preços da proposta. Para serviço novo vale a tabela oficial de referência, com o mesmo desconto oferecido na licitação.",
        "CLÁUSULA DÉCIMA - Das sanções. O atraso sem justificativa sujeita a Contratada a multa diária de dois décimos por cento sobre o saldo. O abandono acarreta multa de dez por cento e suspensão do direito de licitar, assegurada a defesa prévia.",
        "CLÁUSULA DÉCIMA PRIMEIRA - Da rescisão. Além dos casos previstos em lei, autoriza a rescisão a retirada da equipe por mais de vinte dias seguidos. Nessa hipótese o poço será deixado lacrado e as valas fechadas.",
        "CLÁUSULA DÉCIMA SEGUNDA - Do recebimento. O provisório se dará com água correndo em todas as torneiras; o definitivo, noventa dias depois, sanadas as falhas apontadas. Permanece por cinco anos a responsabilidade pela solidez da construção.",
        "CLÁUSULA DÉCIMA TERCEIRA - Do foro. As questões que não se resolverem por acordo serão levadas ao juízo da comarca a que pertence o Município. O extrato deste instrumento será publicado na imprensa oficial.",
    )


def _annexes(m: Memorial) -> None:
    _chapter(m, 19, "other")
    m.text(
        "Os quadros seguintes resumem folhetos comerciais e servem só de orientação ao licitante. Não constituem indicação de marca nem substituem a curva certificada que acompanhará o equipamento."
    )
    m.heading("Bombas submersas de quatro polegadas, série JS")
    m.text(
        "Corpo e eixo de aço inoxidável, rotores de termoplástico, válvula de retenção incorporada e motor rebobinável, lubrificado a água. O fabricante admite até 50 g/m³ de areia e dez partidas por hora. A garantia não cobre trabalho a seco nem queima por raio."
    )
    m.table(
        ["Modelo", "Motor (cv)", "Estágios", "Vazão (m³/h)", "Altura (mca)"],
        [
            "JS 3-07",
            m.given(0.75, 2, "power of a catalogue pump"),
            "7",
            m.given(3, 1, "flow of a catalogue pump"),
            m.given(31, 0, "head of a catalogue pump"),
        ],
        ["JS 3-10", "1,00", "10", "3,0", "44"],
        ["JS 5-08", "1,50", "8", "5,0", "40"],
        ["JS 5-11", "2,00", "11", "5,0", "55"],
        ["JS 8-06", "2,00", "6", "8,0", "29"],
        ["JS 8-08", "3,00", "8", "8,0", "39"],
        ["JS 8-14", "5,00", "14", "8,0", "68"],
        ["JS 12-10", "5,00", "10", "12,0", "49"],
    )
    m.heading("Caixas de poliéster reforçado com fibra de vidro")
    m.text(
        "Têm forma de tronco de cone, face interna lisa e atóxica e tampa aparafusada. Devem assentar com o fundo inteiro sobre base rígida. Os furos são abertos com serra-copo nos painéis planos, e o peso da tubulação não pode ficar pendurado nos flanges."
    )
    m.table(
        ["Capacidade (l)", "Boca (m)", "Fundo (m)", "Altura (m)", "Peso (kg)"],
        ["2.000", "1,70", "1,35", "1,15", "42"],
        ["5.000", "2,15", "1,75", "1,75", "88"],
        ["10.000", "2,60", "2,10", "2,40", "165"],
        ["15.000", "2,95", "2,45", "2,85", "248"],
        ["20.000", "3,15", "2,60", "3,25", "335"],
    )
    m.heading("Dosadoras eletromagnéticas de diafragma")
    m.text(
        "São fornecidas com filtro de pé, válvula de injeção e mangueiras. A regulagem é feita pela frequência dos pulsos, em botão frontal. Convém instalá-las acima do tanque, fora da direção da tampa, e lavar as válvulas todo mês com água limpa, pois o cálcio do produto forma crosta."
    )
    m.table(
        ["Modelo", "Vazão máxima (l/h)", "Contrapressão (bar)", "Consumo (W)"],
        ["DM-1", "1,5", "10", "18"],
        ["DM-5", "5,0", "7", "24"],
        ["DM-10", "10,0", "4", "32"],
        ["DM-20", "20,0", "2", "40"],
    )
    _chapter(m, 20, "other")
    m.text(
        "O microssistema será operado pela associação de moradores, com apoio da Secretaria. Dois voluntários, escolhidos em assembleia, acompanharão a montagem e serão treinados pela Construtora durante a primeira semana de funcionamento.",
        "O treinamento será prático. Ao final, cada um deve saber ligar e desligar o sistema, preparar a solução, medir o cloro, isolar uma rua e trocar um pedaço de tubo. A retirada da bomba do poço não é tarefa deles e será sempre pedida à Prefeitura.",
        "A rotina abaixo ficará afixada na casa de comando, em letras grandes, ao lado do caderno de anotações.",
    )
    m.table(
        ["Quando", "O que fazer"],
        ["Todo dia", "Ver se há solução no tanque, medir o cloro na escola e anotar o horímetro."],
        ["Toda semana", "Andar pelas ruas à procura de chão molhado e de torneira pingando."],
        ["Todo mês", "Abrir as descargas, roçar o terreno e entregar a amostra ao agente de saúde."],
        ["A cada semestre", "Lavar uma caixa de cada vez e conferir tampas, telas e tirantes."],
        ["Todo ano", "Chamar o eletricista, medir os níveis do poço e retocar a pintura."],
        widths=(4, 13),
    )
    m.text(
        "Se a água sair com areia, se o relé desarmar repetidas vezes ou se as caixas demorarem mais que o costume para encher, o operador desliga a bomba e avisa a Secretaria pelo rádio do posto. Insistir na partida costuma queimar o motor.",
        "No ato da entrega a associação receberá as chaves, o cadastro da rede, o relatório do poço, os manuais e os termos de garantia, além de uma caixa de ferramentas e de luvas de correr para os primeiros consertos.",
    )
    _chapter(m, 21, "other")
    m.text(
        "A água encanada só reduz as doenças se as famílias deixarem de beber a do rio. Por isso a Secretaria de Saúde conduzirá, junto com a obra, um trabalho de orientação, cujas despesas não entram no preço da empreitada.",
        "A primeira reunião ocorrerá antes da chegada da sonda, num domingo, para explicar por onde passarão os tubos e ouvir quem se julgue prejudicado. Nela será eleita uma comissão de acompanhamento, com pelo menos metade de mulheres.",
        "Os agentes comunitários visitarão todas as casas, observando como a água é guardada. Ensinarão a lavar e tampar os potes, a usar concha de cabo comprido e a bater o açaí somente com água da torneira.",
        "Na escola haverá atividades sobre o caminho da água, com visita dos alunos ao elevado e demonstração do teste de cloro. A experiência de outras vilas mostra que o gosto do cloro é a principal causa de rejeição, e que as crianças se acostumam antes dos adultos.",
        "O regulamento de uso será votado em assembleia. Deve tratar da contribuição mensal, das isenções, das novas ligações e da proibição de encher viveiros de peixe ou de pôr mandioca de molho com água do sistema.",
        "Passado um ano, o posto comparará os atendimentos por diarreia com os do período anterior e apresentará o resultado à comunidade e ao conselho de saúde.",
    )
    _chapter(m, 22, "specification")
    m.text(
        "Como a devolução de um lote custa uma viagem inteira, a conferência será feita no porto da sede, antes do embarque, e repetida na vila apenas quanto às avarias. A Construtora avisará a Fiscalização com dois dias de antecedência e porá um ajudante à disposição."
    )
    m.table(
        ["Material", "O que se confere", "Motivo de recusa"],
        [
            "Tubos da rede",
            "marcação de fábrica, classe, bolsas e anéis",
            "trinca, ovalização ou cor desbotada pelo sol",
        ],
        ["Revestimento do poço", "roscas, nervuras e abertura das ranhuras", "rosca amassada ou ranhura com rebarba"],
        ["Registros", "abertura e fechamento completos", "haste empenada ou corpo poroso"],
        ["Cimento", "data de ensacamento e peso", "saco rasgado, úmido ou vencido"],
        ["Areia e seixo", "limpeza e licença da jazida", "torrões de barro, folhas ou gravetos"],
        ["Aço", "bitola e etiqueta da usina", "ferrugem que se solta em escamas"],
        ["Madeira", "espécie, seção e guia florestal", "empeno, rachadura ou furo de broca"],
        ["Caixas de fibra", "laudo de atoxicidade e tampa", "bolha, fibra exposta ou remendo"],
        ["Bomba e quadro", "placa, tensão e termo de garantia", "embalagem violada ou sinal de uso"],
        ["Hipoclorito", "lacre, validade e registro sanitário", "balde estufado ou produto empedrado"],
    )
    m.text(
        "De cada inspeção se lavrará termo, com o número das notas fiscais. A liberação para embarque não impede a recusa posterior, se o defeito só aparecer na montagem."
    )
    _chapter(m, 23, "other")
    m.text(
        "Os documentos serão entregues em envelope distinto do da proposta, em original ou cópia autenticada, na ordem abaixo:",
        "a) contrato social em vigor, com objeto compatível, e certificado de registro cadastral na Prefeitura;",
        "b) certidões de regularidade com as fazendas federal, estadual e municipal, com o fundo de garantia e com a Justiça do Trabalho;",
        "c) balanço do último exercício e certidão negativa de falência;",
        "d) registro da empresa no conselho profissional e prova de vínculo do responsável técnico;",
        "e) atestados de execução de poço tubular em terreno sedimentar, de estrutura elevada de concreto e de rede de água, admitida a soma de contratos;",
        "f) relação dos equipamentos e da embarcação disponíveis, próprios ou com promessa de aluguel;",
        "g) atestado de visita à vila, ou declaração de que conhece as condições de acesso e assume os riscos de não a ter visitado;",
        "h) declaração de que não emprega menores e de que não há fato impeditivo de sua participação.",
        "A proposta trará a planilha preenchida, as composições de todos os preços, o detalhamento das despesas indiretas e o cronograma, impressos e em meio digital. Erros de soma serão corrigidos pela comissão, prevalecendo os preços unitários.",
        "Vencerá a licitante habilitada que oferecer o menor valor global. As microempresas gozarão do tratamento que a lei lhes assegura, desde que declarem essa condição na abertura da sessão.",
    )
