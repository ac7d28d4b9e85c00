"""A tender volume for a village's well, main, tank and chlorination in Piauí, 2015. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("long", "data-sheet")
STYLE = Style(
    font="Arial",
    size=13,
    header="Prefeitura de Chapada do Faveiro (PI) | Água para o povoado Alto dos Mocós | Volume único",
    carry_printed=True,
)

CHAPTERS = (
    "Apresentação",
    "O povoado",
    "Ficha técnica",
    "Memória de cálculo",
    "Condições gerais de execução",
    "Canteiro e serviços iniciais",
    "Limpeza e equipagem do poço",
    "Valas",
    "Montagem e ensaio das tubulações",
    "Concreto, formas e armaduras",
    "Execução do reservatório",
    "Casa de química e comando",
    "Cercas, portões e calçadas",
    "Pintura",
    "Instalações elétricas",
    "Ligações prediais",
    "Segurança e meio ambiente",
    "Medição e pagamento",
    "Minuta do contrato",
    "Relação de quantidades",
    "Cronograma",
    "Extratos de catálogos",
    "Entrega à comunidade",
    "Relação das pranchas",
    "Modelos de declaração",
)


def chapter(m: Memorial, number: int, subject: str) -> None:
    m.page()
    m.subject(subject)
    m.heading(f"{number}. {CHAPTERS[number - 1].upper()}")


def write(m: Memorial) -> None:
    opening(m)
    design(m)
    specifications(m)
    buildings(m)
    contract(m)
    annexes(m)


def opening(m: Memorial) -> None:
    m.subject("other")
    m.text(
        "ESTADO DO PIAUÍ",
        "PREFEITURA MUNICIPAL DE CHAPADA DO FAVEIRO",
        "Departamento de Obras e Serviços Rurais",
        "",
        "",
        "",
    )
    m.heading("SISTEMA SIMPLIFICADO DE ABASTECIMENTO DE ÁGUA DO POVOADO ALTO DOS MOCÓS")
    m.text(
        "",
        "Projeto básico para licitação",
        "Memória de cálculo, caderno de encargos, minuta de contrato e anexos",
        "",
        "",
        "Março de 2015",
    )
    m.page()
    m.heading("SUMÁRIO")
    m.text(*(f"{number}. {title}" for number, title in enumerate(CHAPTERS, 1)))
    chapter(m, 1, "other")
    m.text(
        "Reúne-se neste volume tudo o que o licitante precisa conhecer para propor preço e executar o abastecimento de Alto dos Mocós. Os recursos vêm de convênio federal, com contrapartida do Município, e a operação ficará com a associação de moradores, que já administra a casa de farinha e o trator comunitário.",
        "A obra aproveita um poço perfurado em 2013 e nunca equipado. Dele a água seguirá para um reservatório elevado, ao lado do campo de futebol, recebendo cloro no caminho, e descerá por gravidade até as casas. Não se prevê chafariz: cada família terá ligação própria, com hidrômetro.",
        "Os desenhos formam caderno à parte, com nove pranchas. O laudo de análise da água, o perfil do poço e os termos de doação dos terrenos estão no processo do convênio e podem ser consultados no Departamento de Obras, pela manhã.",
        "Recomenda-se a visita ao local antes da proposta. Não serão aceitas, depois, alegações de desconhecimento do acesso, da natureza do solo ou da distância das jazidas.",
    )
    chapter(m, 2, "other")
    m.text(
        "Alto dos Mocós fica a 27 km da sede, por estrada de piçarra que dá passagem o ano inteiro, salvo por algumas horas após as chuvas mais fortes. As casas, quase todas de adobe ou tijolo, alinham-se ao longo da estrada e de três travessas. Há energia trifásica, uma escola de ensino fundamental e atendimento de saúde quinzenal.",
        "O clima é quente e semiárido, com precipitação da ordem de 780 mm concentrada de dezembro a abril. A vegetação é de transição entre caatinga e cerrado. O terreno é uma chapada arenosa, suavemente inclinada para o norte, com afloramentos de canga nas bordas.",
        "As famílias vivem do caju, da mandioca, do mel e da criação de cabras. Na estiagem, esgotadas as cisternas, dependem do carro-pipa, que nem sempre chega na semana marcada. A equipe de saúde da família registra todo ano aumento das diarreias infantis entre setembro e novembro, quando se recorre à água dos barreiros.",
        "Em assembleia de novembro passado os moradores aprovaram a localização das unidades e aceitaram pagar tarifa que cubra a energia, o cloro e a gratificação do operador.",
    )


def design(m: Memorial) -> None:
    no_k1 = m.fault("the maximum-hour flow leaves out the day factor")
    static = m.fault("the static lift starts from the static level of the well, not the dynamic one")
    swapped = m.fault("two digits of the celerity are swapped")
    times = m.fault("the hypochlorite is multiplied by its active share, not divided")
    stale = m.fault("the data sheet gives the main a length left from another project")

    given, figure = m.given, m.figure
    houses, occupancy = given(148, 0, "houses"), given(4.1, 1, "people per house")
    rate, years = given(1.5, 1, "growth rate"), given(20, 0, "design period")
    each, hours = given(120, 0, "per capita"), given(12, 0, "pumping hours")
    k1, k2 = given(1.2, 1, "day factor"), given(1.5, 1, "hour factor")
    depth, casing, tested = given(152, 0, "well depth"), given(6, 0, "well casing"), given(14, 1, "well yield")
    rest, drawn = given(38.4, 2, "static level"), given(56.6, 2, "dynamic level")
    mouth, hill = given(312.4, 2, "well ground level"), given(331.85, 2, "tank ground level")
    setting, riser, riser_c = given(66, 0, "pump setting depth"), given(53, 0, "riser bore"), given(120, 0, "riser C")
    length, rough, bresse = given(1284, 0, "main length"), given(140, 0, "main C"), given(1.2, 1, "Bresse coefficient")
    nominal, bore, wall = given(75, 0, "main nominal diameter"), given(75.6, 1, "main bore"), given(4.7, 1, "main wall")
    grade, rating, material = (
        given(15, 0, "main class"),
        given(75, 0, "main pressure rating"),
        given(18, 0, "celerity constant"),
    )
    sum_k = given(8.4, 1, "wellhead sum of K")
    stem, entry = given(10, 2, "tower height"), given(4.5, 2, "inlet height above the tank floor")
    tank, across = given(40, 0, "tank volume"), given(3.5, 2, "tank diameter")
    efficiency, margin, motor = given(58, 0, "pump efficiency"), given(20, 0, "power margin"), given(10, 0, "motor")
    dose, active, strength = (
        given(2, 1, "chlorine dose"),
        given(65, 0, "active chlorine"),
        given(0.5, 1, "solution strength"),
    )
    vat = given(250, 0, "solution tank volume")
    network, network_size = given(3915, 0, "network length"), given(50, 0, "network smallest diameter")
    high, low = given(329.1, 2, "highest house level"), given(304.7, 2, "lowest house level")

    now = figure("present population", houses * occupancy, 0)
    people = figure("design population", now * (1 + rate / 100) ** years, 0)
    mean = figure("mean flow", people * each / 86400, 3)
    day = figure("maximum-day flow", mean * k1, 3)
    peak = figure("maximum-hour flow", no_k1(day, mean) * k2, 3, fault=no_k1)
    volume = figure("maximum-day volume", people * each * k1 / 1000)
    flow = figure("pumped flow", day * 24 / hours)
    hourly = figure("pumped flow in m3/h", flow * 3.6)
    drawdown = figure("drawdown", drawn - rest)
    specific = figure("specific capacity", tested / drawdown)
    cover = figure("pump submergence", setting - drawn)
    economic = figure("economic diameter", 1000 * bresse * sqrt(flow / 1000), 1)
    speed = figure("main velocity", 4000 * flow / (pi * bore**2))
    slope = figure("main unit loss", 10.643 * (flow / 1000 / rough) ** 1.85 / (bore / 1000) ** 4.87, 5)
    friction = figure("main friction loss", slope * length)
    riser_speed = figure("riser velocity", 4000 * flow / (pi * riser**2))
    riser_loss = figure(
        "riser friction loss", setting * 10.643 * (flow / 1000 / riser_c) ** 1.85 / (riser / 1000) ** 4.87
    )
    local = figure("wellhead local loss", sum_k * riser_speed**2 / 19.62)
    losses = figure("total loss", friction + riser_loss + local)
    inlet = figure("tank inlet level", hill + stem + entry)
    lift = figure("static lift", inlet - mouth + static(drawn, rest), fault=static)
    head = figure("total head", lift + losses)
    power = figure("pump power", flow * head / (0.75 * efficiency))
    required = figure("power with margin", power * (1 + margin / 100))
    celerity = figure("celerity", 9900 / sqrt(48.3 + material * bore / wall) - swapped(0, 180), 1, fault=swapped)
    surge = figure("surge", celerity * speed / 9.81)
    column = figure("static pressure at the wellhead", inlet - mouth)
    highest = figure("maximum pressure", column + surge)
    storage = figure("storage needed", volume / 3)
    water = figure("tank water depth", tank / (pi * across**2 / 4))
    floor = figure("tank floor level", hill + stem)
    top = figure("tank top water level", floor + water)
    chlorine = figure("daily chlorine", volume * dose, 1)
    powder = figure("daily hypochlorite", chlorine * times(100 / active, active / 100), 1, fault=times)
    brew = figure("daily solution", powder / (10 * strength), 1)
    feed = figure("dosing flow", brew / hours)
    spread = figure("flow per metre of network", peak / network, 6)
    greatest = figure("greatest static pressure in the network", top - low)
    least = figure("least static pressure in the network", floor - high)
    listed = given(stale(length, 1860), 0, "main length in the data sheet", fault=stale)

    chapter(m, 3, "water")
    m.table(
        ["Atendimento", ""],
        ["Domicílios", f"{houses}"],
        ["População em 2015 e em 2035", f"{now} e {people} habitantes"],
        ["Quota individual", f"{each} L/hab.dia"],
        ["Vazão de distribuição", f"{peak} L/s"],
        widths=(8, 9),
    )
    m.table(
        ["Produção", ""],
        ["Manancial", f"poço tubular existente, {depth} m"],
        ["Vazão de teste", f"{tested} m³/h"],
        ["Ponto de trabalho da bomba", f"{hourly} m³/h contra {head} mca"],
        ["Motor submerso", f"{motor} cv"],
        ["Regime", f"{hours} horas por dia"],
        ["Adutora, material", f"PVC PBA classe {grade}, DN {nominal}"],
        ["Adutora, extensão", f"{listed:=} m"],
        widths=(8, 9),
    )
    m.table(
        ["Reservação, tratamento e rede", ""],
        ["Reservatório elevado", f"{tank} m³, fuste de {stem} m"],
        ["Desinfecção", f"hipoclorito de cálcio, {powder} g/dia"],
        ["Rede", f"{network} m"],
        widths=(8, 9),
    )

    chapter(m, 4, "water")
    m.heading("4.1 Elementos de partida")
    m.text(
        f"Contaram-se {houses} casas habitadas, com média de {occupancy} pessoas. O projeto olha {years} anos à frente, à taxa geométrica de {rate}% a.a., e concede {each} L/hab.dia. Os coeficientes de variação são K_[1] = {k1} e K_[2] = {k2}. A bomba ficará ligada {hours} horas por dia, de preferência à noite."
    )
    m.table(
        ["Levantamento de campo", "Valor"],
        ["Cota da boca do poço", f"{mouth} m"],
        ["Cota do terreno no reservatório", f"{hill} m"],
        ["Cota da casa mais alta", f"{high} m"],
        ["Cota da casa mais baixa", f"{low} m"],
        ["Caminhamento do poço ao reservatório", f"{stale.at(length)} m"],
        ["Ruas a atender", f"{network} m"],
        widths=(11, 6),
    )
    m.heading("4.2 População e consumo")
    m.text(f"Moram hoje no povoado {now:=} pessoas. Para o fim do plano:")
    m.equation(f"P_[f] = {now} × (1 + 0,015)^[{years}] = {people:=} hab")
    m.text(
        f"Vazão média: {mean:=} L/s",
        f"Vazão máxima diária: {day:=} L/s",
        f"Vazão máxima horária: {peak:=} L/s",
        f"Consumo do dia de pico: V_[d] = {volume:=} m³",
        "A vazão a recalcar resulta do regime escolhido:",
    )
    m.equation(f"Q_[r] = frac[24 × Q_[máx.dia]][T] = {flow:=} L/s = {hourly:=} m³/h")
    m.heading("4.3 Poço")
    m.text(
        f"O poço tem {depth} m, é revestido em {casing} polegadas e capta o arenito. No teste forneceu {tested} m³/h, mais do que se vai retirar, com nível estático a {rest} m e dinâmico a {drawn} m da boca. O rebaixamento foi de {drawdown:=} m e a capacidade específica, de {specific:=} m³/h por metro. Por prudência, usa-se no cálculo o nível dinâmico do teste.",
        f"O crivo ficará a {setting} m de profundidade, coberto por {cover:=} m de água, na ponta de um edutor de aço galvanizado de {riser} mm internos (C = {riser_c}).",
    )
    m.heading("4.4 Adutora")
    m.equation(f"D = {bresse} × sqrt[Q_[r]] = {economic:=} mm")
    m.text(
        f"Fica o tubo de PVC PBA DN {nominal}, classe {grade}, com {bore} mm de diâmetro interno, {wall} mm de parede e C = {rough}. A velocidade nele é de {speed:=} m/s."
    )
    m.equation(f"J = frac[10,643 × Q^[1,85]][C^[1,85] × D^[4,87]] = {slope:=} m/m", f"h_[1] = J × L = {friction:=} m")
    m.text(
        f"No edutor, onde a água sobe a {riser_speed:=} m/s, perdem-se h_[2] = {riser_loss:=} m. As peças do cavalete, do mesmo diâmetro do edutor, somam ΣK = {sum_k}:"
    )
    m.equation(f"h_[3] = frac[{sum_k} × {riser_speed}^[2]][2 × 9,81] = {local:=} m")
    m.text(f"Perdas reunidas: {losses:=} m.")
    m.heading("4.5 Conjunto submerso")
    m.text(
        f"A cuba assenta sobre fuste de {stem} m e o tubo de chegada despeja {entry} m acima do fundo, portanto na cota {inlet:=} m."
    )
    m.table(
        ["Altura geométrica de recalque", f"{lift:=} m"],
        ["Altura manométrica", f"{head:=} mca"],
        ["Rendimento da bomba", f"{efficiency}%"],
        head=0,
        borders=False,
    )
    m.equation(f"P = frac[{flow} × {head}][75 × 0,58] = {power:=} cv")
    m.text(f"Com {margin}% de acréscimo vai-se a {required:=} cv. Será instalado motor de {motor} cv.")
    m.heading("4.6 Golpe de aríete")
    m.text(f"Supõe-se parada instantânea. Para o PVC, k = {material}.")
    m.equation(f"a = frac[9900][sqrt[48,3 + k × D/e]] = {celerity:=} m/s", f"Δh = frac[a × v][g] = {surge:=} mca")
    m.text(
        f"O ponto mais baixo da linha é a saída do poço, onde a coluna parada vale {column:=} mca. Com o golpe, a pressão ali chega a {highest:=} mca; o tubo admite {rating} mca."
    )
    m.heading("4.7 Reservatório")
    m.equation(f"V_[res] = frac[V_[d]][3] = {storage:=} m³")
    m.text(
        f"Adota-se cuba cilíndrica de {tank} m³, com {across} m de diâmetro interno, o que pede {water:=} m de lâmina. O fundo fica na cota {floor:=} m e o nível máximo, na cota {top:=} m."
    )
    m.heading("4.8 Cloração")
    m.text(
        f"A análise mostrou água potável sem outro tratamento. Aplicam-se {dose} mg/L de cloro, por meio de hipoclorito de cálcio com {active}% de princípio ativo, dissolvido a {strength}% em bombona de {vat} L.",
        f"Cloro ativo: {volume} × {dose} = {chlorine:=} g/dia",
        f"Produto comercial: {powder:=} g/dia",
        f"Solução: {brew:=} L/dia",
        f"Vazão da dosadora, que liga junto com a bomba: {feed:=} L/h",
    )
    m.heading("4.9 Distribuição")
    m.text(
        f"A rede é ramificada, com diâmetro mínimo de {network_size} mm, e reparte {spread:=} L/s por metro de rua. A planilha dos trechos acompanha a prancha 06. Com a caixa cheia, a casa mais baixa recebe {greatest:=} mca de pressão estática, dentro do máximo de {given(50, 0, 'highest pressure allowed')} mca da NBR 12218; com a caixa no fundo, a mais alta, vizinha do reservatório, ainda dispõe de {least:=} mca."
    )


def specifications(m: Memorial) -> None:
    chapter(m, 5, "specification")
    m.text(
        "Chama-se Contratada a empresa vencedora da licitação, e Fiscalização o técnico ou a equipe que a Prefeitura designar por portaria. As ordens da Fiscalização só obrigam quando lançadas no diário de obra, que ficará no canteiro, em três vias, e será preenchido todos os dias, inclusive nos de chuva.",
        "Havendo desacordo entre os documentos, as cotas escritas prevalecem sobre as medidas em escala, os desenhos de detalhe sobre os de conjunto e este caderno sobre a descrição da planilha. O que estiver em um deles e faltar nos outros considera-se incluído. Os casos omissos resolvem-se pelas normas da ABNT.",
        "Todo material será novo e chegará acompanhado de nota fiscal. A citação de um tipo ou modelo serve apenas para fixar o padrão de qualidade; o similar poderá ser aceito mediante amostra e pedido escrito. Lotes recusados deixam o canteiro em até três dias, à custa de quem os trouxe.",
        "A Contratada manterá no local um encarregado com poderes para receber instruções, e seu responsável técnico comparecerá ao menos uma vez por semana e em todas as concretagens. A mão de obra não especializada será, sempre que possível, recrutada no próprio povoado.",
        "Serviço coberto antes da vistoria poderá ser mandado descobrir, sem indenização, ainda que se revele bem feito. A presença da Fiscalização não diminui em nada a responsabilidade do construtor pela solidez da obra.",
        "Nenhuma mudança de traçado, de diâmetro ou de equipamento será feita por conveniência de execução sem consulta ao autor do projeto. As que forem autorizadas constarão do cadastro final, entregue em papel e em arquivo digital.",
        "Correm por conta da Contratada as taxas, as anotações de responsabilidade técnica, a matrícula da obra, a vigilância e o consumo de água e de energia até o recebimento provisório. Cabe à Prefeitura entregar os terrenos desimpedidos e obter a licença ambiental e a outorga.",
    )
    chapter(m, 6, "specification")
    m.text(
        f"O barracão terá pelo menos {m.given(24, 2, 'site hut area')} m², divididos em depósito e escritório, com piso cimentado e coberta de fibrocimento. Admite-se o aluguel de casa no povoado, desde que tenha sanitário e cômodo seco para o cimento. Os sacos serão empilhados sobre estrado, longe das paredes, e usados na ordem de chegada.",
        f"A água para amassamento e cura virá de carro-pipa e será guardada em caixa de {m.given(5, 0, 'site water tank volume')} m³, tampada. Fica proibido usar água de barreiro no concreto. Para beber, os operários receberão água filtrada em garrafões térmicos, um por frente de serviço.",
        "A placa do convênio, em chapa galvanizada de 3,00 m por 2,00 m, será fincada na entrada do povoado antes da primeira medição e conservada legível até a inauguração. Não trará nomes nem símbolos que caracterizem promoção pessoal.",
        "A limpeza dos terrenos compreende roçado, destocamento e raspagem da camada vegetal. Cajueiros, pequizeiros e faveiras só serão cortados quando não houver como desviar. A lenha pertence ao dono da terra, e a garrancheira será amontoada fora da faixa, sem queima.",
        "As edificações serão locadas com gabarito de tábuas corridas, nivelado e afastado um metro das paredes. As linhas serão piqueteadas de vinte em vinte metros a partir da referência de nível cravada na calçada da escola. Diferenças em relação ao perfil do projeto devem ser comunicadas antes de se abrir a vala.",
    )
    chapter(m, 7, "specification")
    m.text(
        f"Como o poço ficou fechado por muito tempo, será primeiro sondado, para conferir se está livre até o fundo, e em seguida limpo por ar comprimido. O compressor deverá fornecer ao menos {m.given(150, 0, 'compressor pressure')} psi. A limpeza prossegue até que a água saia clara e sem areia perceptível no fundo de um balde.",
        "A água da limpeza será afastada por valeta ou mangueira, de modo a não empoçar junto à boca nem invadir roças. Terminada a operação, o poço receberá solução clorada, que ali ficará em repouso de um dia para o outro, e será bombeado até desaparecer o cheiro.",
        "Só então se colherão as amostras para os exames físico-químico e bacteriológico, em frascos fornecidos pelo laboratório e transportados em gelo. Resultado insatisfatório obriga a repetir a desinfecção.",
        "O conjunto será descido com tripé e talha, nunca pelo cabo elétrico. Antes da descida mede-se o isolamento do motor e confere-se a placa com o pedido de compra. A emenda do cabo será feita com resina ou fita de autofusão, e o cabo irá preso ao edutor por abraçadeiras plásticas a cada barra.",
        "As roscas serão limpas, vedadas com fita e apertadas com chave de corrente. Ao lado do edutor descerá um tubo-guia de PVC de 3/4 de polegada, para a medição dos níveis. Os eletrodos de proteção contra funcionamento a seco ficarão nas posições marcadas na prancha 03.",
        "O cavalete terá, nesta ordem, curva, união, ventosa, manômetro, válvula de retenção, hidrômetro, tê de descarga e registro de gaveta, tudo apoiado em pilaretes. Haverá uma torneira para coleta de água bruta antes do ponto de injeção do cloro.",
        "Em volta da boca será fundida uma laje sanitária de 2,25 m², com caimento para fora. O revestimento sobressairá meio metro e será fechado com tampa de aço aparafusada, sem frestas por onde entrem insetos ou lagartixas.",
    )
    chapter(m, 8, "specification")
    m.text(
        f"As valas terão 0,40 m de largura e {m.given(0.8, 2, 'trench depth')} m de profundidade, aprofundando-se nas travessias da estrada. Podem ser abertas à mão ou com retroescavadeira; neste caso os últimos centímetros serão acertados com enxada, para que o tubo se apoie em toda a extensão.",
        "A terra retirada ficará de um só lado, afastada da borda, deixando-se o outro livre para os tubos. Não se abrirá mais vala do que a que possa ser fechada no dia seguinte. Diante das casas e dos currais serão deixadas passagens de pranchões.",
        "Para fins de pagamento, o material escavado classifica-se conforme o quadro. A classificação é feita pela Fiscalização com a vala aberta, na presença do encarregado.",
    )
    m.table(
        ["Categoria", "Material", "Ferramenta"],
        ["Primeira", "areia, barro, piçarra solta", "pá e enxada"],
        ["Segunda", "canga, arenito alterado", "picareta e alavanca"],
        ["Terceira", "rocha sã, matacões", "rompedor"],
    )
    m.text(
        "Não se permite explosivo dentro do povoado. Onde o fundo for pedregoso, a vala será rebaixada em dez centímetros e regularizada com areia. Formigueiros e tocas encontrados no caminho serão escavados e preenchidos com solo socado.",
        "O reaterro começa pelos lados do tubo, com terra escolhida, sem pedras nem raízes, apiloada com soquete de madeira. Acima da geratriz superior prossegue em camadas de vinte centímetros, umedecidas. As juntas ficam descobertas até o ensaio.",
        "A sobra será espalhada em abaulado sobre a vala. Abatimentos que apareçam no primeiro inverno serão corrigidos pela Contratada. Nas ladeiras, para que a enxurrada não descubra a linha, serão feitos pequenos barramentos de pedra arrumada e saídas laterais de água.",
        "Cercas cortadas para a passagem das máquinas serão refeitas no mesmo dia. Responde o construtor pelos animais que fugirem ou caírem em vala sem proteção.",
    )
    chapter(m, 9, "specification")
    m.text(
        "Os tubos obedecerão à NBR 5647 e trarão gravados o fabricante, a classe e o lote. Serão descarregados à mão, um a um, e empilhados à sombra, com pontas e bolsas alternadas. Tubo esbranquiçado pelo sol, ovalizado ou com risco profundo será rejeitado.",
        "Antes do encaixe limpam-se a ponta e a bolsa com estopa, verifica-se a posição do anel e aplica-se a pasta lubrificante. Óleo, graxa e sabão atacam a borracha e não serão tolerados. A ponta entra até o fundo e recua cerca de um centímetro, para a dilatação.",
        "Os cortes serão feitos em esquadro e chanfrados com lima. É vedado aquecer o tubo para curvá-lo ou abrir bolsa. Ao fim de cada jornada a extremidade livre será tamponada.",
        "Curvas, tês, reduções e caps serão escorados por blocos de concreto simples, fundidos contra o terreno firme e sem cobrir as juntas. Registros, ventosas e descargas ficarão em caixas de tijolo com fundo de brita e tampa de concreto provida de alça.",
        f"O ensaio de estanqueidade será feito por trechos de até {m.given(500, 0, 'test stretch length')} m, depois de curados os blocos. Enche-se a linha devagar, pelo ponto baixo, expulsando o ar, e aplica-se com bomba manual a pressão prescrita na NBR 9650. O manômetro terá escala até {m.given(16, 0, 'test gauge range')} kgf/cm² e certificado de aferição recente.",
        "Junta que goteje será desmontada e refeita, e o trecho voltará a ser ensaiado. Não se aceitam reparos com cola, massa ou tira de câmara de ar. De cada ensaio se lavra um boletim, com as estacas, a hora e as leituras.",
        f"Aprovada a linha, procede-se à lavagem e à desinfecção com água contendo {m.given(50, 0, 'pipe disinfection dose')} mg/L de cloro, mantida em contato por 24 horas. Os moradores serão avisados de porta em porta para que não a utilizem, e o descarte se fará longe de barreiros e plantações.",
    )
    chapter(m, 10, "specification")
    m.text(
        f"O concreto estrutural terá resistência característica de {m.given(25, 0, 'concrete strength')} MPa e será preparado em betoneira de 400 L, com motor de {m.given(2, 0, 'mixer power')} cv. A mistura manual só é admitida em lastros e blocos de ancoragem. A areia será de rio, lavada, e a brita, isenta de pó e de pedaços de canga.",
        "Os traços abaixo, em volume, são indicativos e serão ajustados com os agregados que efetivamente chegarem à obra. As padiolas serão marcadas a tinta, para que não se confundam.",
    )
    m.table(
        ["Emprego", "Traço", "Cimento (kg/m³)"],
        ["Lastro", "1:4:8", "160"],
        ["Blocos e calçadas", "1:3:5", "230"],
        ["Cintas, vergas e lajes", "1:2:3", "340"],
        ["Peças em contato com água", "1:1,5:2,5", "400"],
    )
    m.text(
        "As formas, de tábua ou compensado resinado, serão estanques e bem travadas, e estarão molhadas na hora do lançamento. As escoras apoiam-se em cunhas sobre pranchas, nunca diretamente na areia. As faces laterais podem ser retiradas aos três dias; os fundos de vigas e lajes, aos vinte e um.",
        "O aço será dobrado a frio e estará livre de ferrugem solta. O cobrimento será garantido por pastilhas de argamassa amarradas às barras. Nenhuma peça se concreta sem que a Fiscalização tenha conferido a ferragem e os tubos que a atravessam.",
        "Em razão do calor, as concretagens começarão ao amanhecer ou depois das quatro da tarde. O adensamento será feito com vibrador de imersão, havendo outro de reserva. Concreto que tenha começado a pegar será jogado fora, sendo proibido reamassá-lo com água.",
        "A cura durará sete dias, com sacos de aniagem permanentemente molhados. De cada concretagem serão moldados quatro corpos de prova. Ninhos e falhas só serão reparados depois de vistos pela Fiscalização, que poderá exigir a demolição da peça.",
    )


def buildings(m: Memorial) -> None:
    chapter(m, 11, "building")
    m.text(
        f"A fundação será uma sapata circular assente em terreno natural, para a qual o cálculo estrutural admitiu tensão de {m.given(1.8, 1, 'soil bearing pressure')} kgf/cm². Aberta a cava, o fundo será examinado; encontrando-se areia fofa ou aterro, a escavação continua e a diferença se completa com solo-cimento.",
        "O fuste e a cuba serão montados com anéis pré-moldados de concreto armado, com idade mínima de vinte e oito dias. Cada anel será aprumado antes de receber o seguinte, e as juntas serão tomadas com argamassa forte, por dentro e por fora. Durante o içamento ninguém permanecerá sob a carga.",
        "Por dentro, a cuba será escovada, terá os cantos arredondados e receberá três demãos cruzadas de argamassa polimérica própria para água potável. Depois da cura ficará cheia por três dias, não se admitindo mancha de umidade na face externa.",
        "A laje de cobertura terá caimento, um respiro com tela e uma abertura de inspeção de 0,60 m de lado, com rebordo e tampa de cadeado. O extravasor descarregará em lugar visível, sobre pedra argamassada, longe da sapata.",
        "A escada de marinheiro, em aço galvanizado, começará fora do alcance das crianças e terá guarda-corpo em toda a subida. No topo haverá gradil e captor de para-raios. As prumadas serão fixadas por abraçadeiras, sem que seu peso recaia sobre as passagens da laje.",
    )
    chapter(m, 12, "building")
    long, wide = m.given(4.2, 2, "chemical house length"), m.given(3, 2, "chemical house width")
    area = m.figure("chemical house area", long * wide)
    m.text(
        f"A casa fica no terreno do poço e mede {long} m × {wide} m = {area:=} m², com altura livre de {m.given(2.7, 2, 'ceiling height')} m. Tem dois cômodos sem comunicação entre si, para que os vapores do cloro não alcancem o quadro elétrico.",
        "O alicerce será de pedra argamassada, encimado por baldrame de tijolo e cinta de concreto pintada com emulsão asfáltica. O aterro interno será de areia molhada e socada. As paredes, de tijolo cerâmico furado, subirão com juntas desencontradas e levarão vergas sobre todos os vãos.",
        "A laje de forro será pré-moldada, para sobrecarga de 100 kgf/m², e sobre ela se armará telhado de uma água, em telha colonial, com beiral de meio metro. A madeira será serrada, seca e tratada contra cupim.",
        "Todas as paredes receberão chapisco e reboco desempenado. No cômodo do cloro haverá barra de cerâmica até a altura da porta, bancada com pia, torneira baixa e ralo ligado a sumidouro próprio. A ventilação será permanente, por cobogós em paredes opostas, junto ao piso e junto ao teto.",
    )
    m.table(
        ["Cômodo", "Piso", "Porta", "Área (m²)"],
        ["Dosagem e depósito", "cerâmica", "madeira, 0,80 x 2,10", "6,21"],
        ["Comando", "cimentado liso", "chapa, 0,80 x 2,10", "3,92"],
    )
    m.text(
        "As portas abrem para fora e terão fechadura de cilindro, com três chaves cada. Na do depósito será pintado aviso de produto corrosivo. Os baldes de hipoclorito ficarão sobre estrado plástico, fechados, e nada mais se guardará ali, sobretudo combustível.",
        "Ao redor da casa correrá calçada de proteção, com caimento para o terreno e juntas a cada metro. A soleira ficará um degrau acima dela. Concluído o serviço, pisos e louças serão lavados e ficarão livres de respingos de tinta e de argamassa.",
    )
    chapter(m, 13, "building")
    m.text(
        "Serão cercados o lote do poço, de 150 m², e o do reservatório, de 100 m². Os mourões serão de concreto, com ponta virada, espaçados de 2,50 m e enterrados 0,60 m. Os de canto e os vizinhos ao portão levarão escoras.",
        "Por causa das cabras, a cerca terá onze fios de arame farpado, mais juntos embaixo, sobre mureta de duas fiadas rebocada. O arame será esticado com catraca e amarrado a cada mourão com fio galvanizado; não se aceitam emendas no meio do vão.",
        "O portão do poço terá duas folhas e vão de 3,00 m, para a entrada do caminhão de manutenção. O do reservatório terá uma só folha. Ambos serão de tubo galvanizado e tela, com ferrolho e cadeado, pendurados em pilares de concreto.",
        "O terreno interno será regularizado e coberto com brita sobre lona, para conter o mato. Do portão até a porta da casa haverá passeio cimentado. Não se plantarão árvores dentro dos lotes, cujas raízes prejudicariam as tubulações.",
    )
    chapter(m, 14, "building")
    m.text(
        "Só se pinta reboco curado, seco e escovado. Cada demão espera a secagem da anterior, e o serviço externo será suspenso em dia de chuva ou de muita poeira. As tintas chegarão em latas lacradas e serão diluídas apenas na proporção que o fabricante indicar.",
        "As peças de ferro serão lixadas e receberão fundo anticorrosivo no mesmo dia. As galvanizadas levarão fundo de aderência. Hastes de registros, placas de identificação e mostradores serão protegidos com fita.",
    )
    m.table(
        ["Superfície", "Acabamento", "Cor", "Área (m²)"],
        ["Fuste e cuba", "látex acrílico", "branca", f"{m.given(178, 2, 'tower painting area')}"],
        ["Casa, por fora", "látex acrílico", "areia", "43,20"],
        ["Casa, por dentro", "látex PVA", "branca", "38,50"],
        ["Mourões e muretas", "cal com fixador", "branca", "84,00"],
        ["Portões e escada", "esmalte", "azul", "31,00"],
    )
    m.text(
        "Na face da cuba voltada para a estrada serão pintados o brasão do Município e o nome do povoado, conforme modelo fornecido. Escorrimentos e diferenças de tom obrigam a repintar o pano inteiro."
    )
    chapter(m, 15, "specification")
    m.text(
        "A entrada de energia seguirá o padrão rural da concessionária, em poste de concreto, com a caixa de medição voltada para a estrada. O pedido de ligação será feito pela Contratada no primeiro mês, em nome da associação, para que a demora não atrase os testes.",
        "O quadro de comando virá montado de fábrica, em caixa metálica com pintura eletrostática, e conterá disjuntor, contatores, relé térmico, relé de falta de fase, relé de nível, programador horário, voltímetro, amperímetro e horímetro. Uma chave de três posições permitirá a operação manual ou automática. O diagrama ficará colado na porta.",
        "Os condutores serão de cobre, em eletrodutos rígidos, sem emendas fora das caixas. Nos trechos enterrados os dutos serão envolvidos em concreto magro e sinalizados com fita. O neutro será sempre azul e o de proteção, verde.",
        "Cada cômodo terá um ponto de luz e uma tomada, e o pátio, um refletor de 70 W comandado por fotocélula. A tomada da dosadora só receberá tensão com a bomba do poço em funcionamento.",
        "O aterramento será formado por três hastes cobreadas, interligadas por cordoalha e acessíveis por caixa de inspeção. Por ser o solo arenoso e seco, a resistência será medida na estiagem, acrescentando-se hastes se necessário. Todas as massas metálicas serão ligadas a ele, conforme a NBR 5410.",
    )
    chapter(m, 16, "specification")
    m.text(
        "Cada ligação compreende colar de tomada, ramal de polietileno de 20 mm, cavalete com registro, hidrômetro e uma torneira. O ramal sairá perpendicular à rede e será assentado com folga, sem dobras, a meio metro de profundidade.",
        f"Os hidrômetros serão de jato único, com vazão nominal de {m.given(1.5, 1, 'house meter rated flow')} m³/h, aprovados pelo Inmetro e lacrados. Ficarão na frente do lote, em posição horizontal, protegidos do sol e dos animais por caixa pré-moldada.",
        "O furo na rede será aberto com broca própria, através do colar já apertado, jamais com ferro quente. Antes de instalar o medidor deixa-se correr água, para expulsar aparas e areia.",
        "A Contratada anotará, casa por casa, o número do aparelho, a leitura inicial e as coordenadas. Não serão ligados lotes vazios, roças nem currais. A canalização interna é encargo do morador, que será orientado a não misturar a água da rede com a da cisterna.",
    )
    chapter(m, 17, "specification")
    m.text(
        "Todos os trabalhadores terão carteira assinada e receberão botas, luvas, capacete, camisa de manga comprida e protetor solar. Na montagem do reservatório é obrigatório o cinto tipo paraquedista, preso a cabo independente do andaime, e o serviço para quando ventar forte.",
        "O trabalho no interior da cuba será feito em dupla, ficando um operário do lado de fora, com ventilação forçada. No canteiro haverá estojo de primeiros socorros e veículo disponível, tendo em vista a distância do hospital e a frequência de cobras e abelhas na chapada.",
        "As valas junto à escola serão isoladas com tela e, se possível, abertas nas férias. À noite, os cortes na estrada terão sinalização luminosa. Máquinas não ficarão estacionadas com a chave no contato.",
        "Areia e piçarra virão de jazidas licenciadas. A troca de óleo será feita na sede, e sacos, latas e sobras de tubo voltarão para lá. Achando-se pinturas em rocha, cerâmica antiga ou ossadas, o trecho será paralisado e o fato comunicado à Prefeitura, que avisará o órgão de patrimônio.",
    )


def contract(m: Memorial) -> None:
    chapter(m, 18, "budget")
    m.text(
        "As medições serão mensais, acompanhadas de croquis e fotografias. Paga-se o que estiver executado e aceito; material apenas depositado no canteiro não se mede. Os preços unitários incluem perdas, transporte, ferramentas, encargos e lucro."
    )
    m.table(
        ["Serviço", "Unidade", "Critério"],
        ["Limpeza de terreno", "m²", "área dentro da cerca"],
        ["Escavação", "m³", "seção de projeto, sem empolamento"],
        ["Reaterro", "m³", "escavação menos o colchão de areia"],
        ["Assentamento", "m", "pelo eixo, depois do ensaio"],
        ["Concreto", "m³", "dimensões dos desenhos"],
        ["Alvenaria e reboco", "m²", "descontados os vãos maiores"],
        ["Equipamentos", "un", "instalados e funcionando"],
        ["Ligações", "un", "com água na torneira"],
        widths=(5.5, 2.5, 9),
    )
    m.text(
        "Excesso de largura ou de profundidade a que a Contratada tenha dado causa não será pago, nem o reaterro correspondente. A última medição fica condicionada à entrega do cadastro e à baixa da matrícula da obra."
    )
    chapter(m, 19, "other")
    m.text(
        "CLÁUSULA PRIMEIRA. O objeto é a execução, por empreitada a preço unitário, do sistema descrito neste volume, que integra o contrato juntamente com o edital e a proposta vencedora, sob a regência da Lei nº 8.666/93.",
        "CLÁUSULA SEGUNDA. O prazo de execução é de 150 dias corridos, contados da ordem de serviço. Só haverá prorrogação por motivo registrado no diário de obra à época dos fatos e pedida antes do vencimento.",
        "CLÁUSULA TERCEIRA. O valor é o da proposta e correrá à conta do convênio e da dotação municipal de saneamento rural. Os preços ficam fixos por doze meses; depois disso, o saldo será corrigido pelo índice nacional da construção, salvo atraso imputável à Contratada.",
        "CLÁUSULA QUARTA. O pagamento será feito em até trinta dias do atesto, por transferência bancária, mediante prova de regularidade fiscal e trabalhista e cópia da folha do mês. Não haverá adiantamento a qualquer título.",
        "CLÁUSULA QUINTA. Na assinatura será prestada garantia de 5% do valor ajustado, em dinheiro, seguro ou fiança bancária, restituível após o recebimento definitivo. Se dela for descontada multa, a Contratada a recomporá em dez dias.",
        "CLÁUSULA SEXTA. Obriga-se a Contratada a manter as condições de habilitação, a refazer o que for recusado, a reparar os danos que causar a terceiros e a franquear seus registros aos servidores do órgão concedente e dos tribunais de contas.",
        "CLÁUSULA SÉTIMA. Obriga-se o Município a liberar as áreas, a responder às consultas em cinco dias úteis, a medir os serviços com pontualidade e a providenciar os entendimentos com os proprietários por cujas terras passe a tubulação.",
        "CLÁUSULA OITAVA. A Contratada aceitará, nas mesmas condições, acréscimos ou supressões de até 25% do valor inicial. Serviço sem preço na planilha será orçado pela tabela oficial do mês da proposta, com o mesmo desconto oferecido na licitação.",
        "CLÁUSULA NONA. É vedado ceder o contrato. Poderão ser subcontratadas, com anuência escrita, a limpeza do poço e a montagem dos pré-moldados, permanecendo a Contratada como única responsável perante o Município.",
        "CLÁUSULA DÉCIMA. O atraso injustificado sujeita a multa diária de 0,2% sobre a parcela em mora, até o limite de 10%. A inexecução poderá acarretar ainda suspensão do direito de licitar e declaração de inidoneidade, assegurada sempre a defesa prévia.",
        "CLÁUSULA DÉCIMA PRIMEIRA. São motivos de rescisão a paralisação por mais de quinze dias sem causa aceita, a falência, o desatendimento reiterado das ordens da Fiscalização e os demais previstos em lei. Rescindido o ajuste, o Município assume a obra no estado em que se achar.",
        "CLÁUSULA DÉCIMA SEGUNDA. O recebimento provisório se dará com o sistema em funcionamento, e o definitivo, noventa dias depois, por comissão de três servidores. Nenhum deles exclui a garantia de cinco anos pela solidez das construções.",
        "CLÁUSULA DÉCIMA TERCEIRA. O extrato deste instrumento será publicado no diário dos municípios. Para as questões que não se resolvam administrativamente, as partes elegem o foro da comarca de Chapada do Faveiro.",
    )


def annexes(m: Memorial) -> None:
    head, widths = ["Item", "Discriminação", "Un.", "Quant."], (1.8, 10.4, 1.8, 3)
    chapter(m, 20, "budget")
    m.text(
        "Os preços devem ser lançados na planilha eletrônica distribuída com o edital. Tubos, conexões e equipamentos constam das listas de material das pranchas."
    )
    m.heading("20.1 Serviços iniciais e movimento de terra")
    m.table(
        head,
        ["1.01", "Barracão de obra", "m²", "24,00"],
        ["1.02", "Placa em chapa galvanizada", "m²", "6,00"],
        ["1.03", "Limpeza manual dos lotes", "m²", "250,00"],
        ["1.04", "Locação e nivelamento de linhas", "m", "5.199,00"],
        ["1.05", "Escavação em primeira categoria", "m³", "1.414,13"],
        ["1.06", "Escavação em segunda categoria", "m³", "216,28"],
        ["1.07", "Escavação em terceira categoria", "m³", "33,27"],
        ["1.08", "Colchão de areia", "m³", "31,20"],
        ["1.09", "Reaterro apiloado", "m³", "1.632,48"],
        ["1.10", "Passadiços de madeira", "m²", "18,00"],
        widths=widths,
    )
    m.heading("20.2 Casa de química e comando")
    m.table(
        head,
        ["2.01", "Alicerce de pedra argamassada", "m³", "2,74"],
        ["2.02", "Cintas e vergas de concreto armado", "m³", "0,82"],
        ["2.03", "Alvenaria de tijolo furado", "m²", "46,20"],
        ["2.04", "Laje pré-moldada de forro", "m²", "12,60"],
        ["2.05", "Telhado com madeiramento", "m²", "20,80"],
        ["2.06", "Chapisco e reboco", "m²", "102,50"],
        ["2.07", "Cerâmica de piso e parede", "m²", "25,50"],
        ["2.08", "Piso cimentado liso", "m²", "3,92"],
        ["2.09", "Cobogó de cimento", "m²", "1,60"],
        ["2.10", "Portas completas", "un", "2"],
        ["2.11", "Bancada com pia e torneira", "un", "1"],
        widths=widths,
    )
    m.heading("20.3 Obras externas")
    m.table(
        head,
        ["3.01", "Cerca de onze fios com mureta", "m", "86,00"],
        ["3.02", "Portões de tubo e tela", "m²", "7,20"],
        ["3.03", "Calçadas e passeios", "m²", "19,40"],
        ["3.04", "Brita espalhada no pátio", "m³", "9,80"],
        ["3.05", "Caixas de registro", "un", "9"],
        ["3.06", "Blocos de ancoragem", "m³", "1,15"],
        ["3.07", "Impermeabilização com argamassa polimérica", "m²", "59,10"],
        ["3.08", "Para-raios com descida", "un", "1"],
        ["3.09", "Limpeza final", "m²", "250,00"],
        widths=widths,
    )
    chapter(m, 21, "budget")
    m.text(
        "O quadro indica a parcela de cada etapa a concluir em cada mês. O licitante pode propor outra distribuição, contanto que não ultrapasse o prazo e que a limpeza e a análise do poço antecedam a compra da bomba."
    )
    m.table(
        ["Etapa", "Mês 1", "Mês 2", "Mês 3", "Mês 4", "Mês 5"],
        ["Canteiro", "100%", "", "", "", ""],
        ["Poço", "40%", "", "", "60%", ""],
        ["Adutora", "", "70%", "30%", "", ""],
        ["Reservatório", "10%", "40%", "40%", "10%", ""],
        ["Casa e cercas", "", "30%", "50%", "20%", ""],
        ["Rede", "", "20%", "40%", "40%", ""],
        ["Ligações", "", "", "", "40%", "60%"],
        ["Testes", "", "", "", "", "100%"],
        widths=(4.5, 2.5, 2.5, 2.5, 2.5, 2.5),
    )
    m.text(
        "Convém que as valas sejam abertas logo depois do inverno, com o chão ainda úmido, e que a obra não avance pela safra do caju, quando falta mão de obra no povoado."
    )
    chapter(m, 22, "specification")
    m.text(
        "Os quadros a seguir foram resumidos de folhetos comerciais e servem só de orientação ao licitante, que apresentará a curva do equipamento efetivamente ofertado."
    )
    m.heading("22.1 Motobombas submersas, série SB")
    m.table(
        ["Modelo", "Potência (cv)", "Vazão (m³/h)", "Altura (mca)", "Peso (kg)"],
        ["SB-05", "3", "10", "43", "31"],
        ["SB-08", f"{m.given(5, 0, 'catalogue pump power')}", "10", f"{m.given(68, 0, 'catalogue pump head')}", "38"],
        ["SB-11", "7,5", "10", "93", "47"],
        ["SB-13", "10", "10", "110", "55"],
        ["SB-18", "12,5", "10", "152", "66"],
        ["SB-22", "15", "10", "186", "74"],
    )
    m.text(
        "Motor rebobinável, refrigerado a água, de dois polos. Eixo e crivo de aço inoxidável, rotores de bronze e válvula de retenção incorporada. O fabricante limita o teor de areia a 50 g/m³ e a frequência de partidas a seis por hora.",
        "A garantia é de doze meses e fica sem efeito se o conjunto trabalhar a seco, sem relé de falta de fase ou com cabo de seção inferior à recomendada. Equipamento guardado por longo tempo deve ter o eixo girado à mão antes da instalação.",
    )
    m.page()
    m.heading("22.2 Dosadoras de diafragma")
    m.table(
        ["Modelo", "Vazão máxima (L/h)", "Contrapressão (bar)", "Consumo (W)"],
        ["DM-2", "2,0", "12", "18"],
        ["DM-5", "5,0", "10", "24"],
        ["DM-10", "10,0", "8", "37"],
        ["DM-20", f"{m.given(20, 1, 'catalogue dosing pump flow')}", "4", "45"],
    )
    m.text(
        "Cabeçote de polipropileno, diafragma de PTFE e regulagem por botão frontal. Acompanham filtro de pé, válvula de injeção e mangueiras. A solução de hipoclorito de cálcio deve decantar antes do uso, pois a borra entope as válvulas; recomenda-se lavá-las todo mês."
    )
    m.heading("22.3 Tubos de PVC PBA, barras de seis metros")
    m.table(
        ["DN", "DE (mm)", "Parede cl. 12", "Parede cl. 15", "Parede cl. 20"],
        ["50", "60", "2,7", "3,3", "4,3"],
        ["75", "85", "3,9", "4,7", "6,1"],
        ["100", "110", "5,0", "6,1", "7,8"],
    )
    m.text(
        "Cor marrom, com junta elástica integrada. As classes correspondem a pressões de serviço de 0,60 MPa, 0,75 MPa e 1,00 MPa. O produto destina-se a instalação enterrada e não deve ficar exposto ao sol."
    )
    chapter(m, 23, "other")
    m.text(
        "Durante os primeiros quinze dias a Contratada operará o sistema ao lado de dois moradores indicados pela associação, ensinando-os a ligar e desligar a bomba, preparar a solução, medir o cloro, ler os hidrômetros e consertar um ramal. Deixará com eles os manuais, um jogo de ferramentas e um comparador de cloro com reagentes.",
        "A rotina abaixo será afixada na casa de comando, em quadro plastificado.",
    )
    m.table(
        ["Quando", "O que fazer"],
        ["Todo dia", "anotar horímetro e hidrômetro do poço; medir o cloro na escola"],
        ["Toda semana", "percorrer as linhas à procura de vazamentos"],
        ["Todo mês", "ler os medidores das casas; abrir as descargas"],
        ["Todo semestre", "lavar a caixa; medir os níveis do poço"],
        ["Todo ano", "revisar o quadro; retocar a pintura; prestar contas em assembleia"],
        widths=(4, 13),
    )
    m.text(
        "Os bens continuam pertencendo ao Município e são cedidos à associação por termo próprio. A vigilância sanitária municipal colherá amostras periódicas e afixará os resultados na escola."
    )
    chapter(m, 24, "other")
    m.table(
        ["Prancha", "Conteúdo", "Escala"],
        ["01", "Situação e arranjo geral", "1:5000"],
        ["02", "Locação dos lotes e cercas", "1:100"],
        ["03", "Poço, edutor e cavalete", "1:25"],
        ["04", "Adutora, planta e perfil", "1:2000"],
        ["05", "Reservatório, formas e ferragem", "1:50"],
        ["06", "Rede e planilha dos trechos", "1:2000"],
        ["07", "Casa de química e comando", "1:50"],
        ["08", "Entrada de energia e diagramas", "sem escala"],
        ["09", "Caixas, blocos e ligação predial", "1:20"],
        widths=(3, 10.5, 3.5),
    )
    m.text(
        "Só valem para a execução as cópias carimbadas pelo Departamento de Obras. Emitida uma revisão, a anterior será recolhida do canteiro."
    )
    chapter(m, 25, "other")
    m.heading("25.1 Conhecimento do local")
    m.text(
        "A empresa abaixo identificada declara que percorreu o povoado Alto dos Mocós, viu os terrenos e o caminho das tubulações e obteve as informações de que precisava para formar seus preços, nada tendo a reclamar no futuro a esse respeito.",
        "Razão social: ______________________   Data: ____/____/______",
    )
    m.heading("25.2 Disponibilidade de equipamentos")
    m.text(
        "A empresa abaixo identificada compromete-se, caso vença a licitação, a pôr na obra, em bom estado e no prazo de dez dias, retroescavadeira, betoneira, vibradores, caminhão com guindaste e bomba de ensaio, próprios ou alugados, e a não retirá-los sem licença da Fiscalização.",
        "Razão social: ______________________   Data: ____/____/______",
    )
