"""A long volume from Bahia, 2011: a station, main and tank in prose, among building and road works. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("long", "prose")
STYLE = Style(
    font="Times New Roman",
    size=13,
    header="Tingui da Várzea (BA) – Projeto executivo – Volume único",
    carry_printed=True,
)

CHAPTERS = (
    "Apresentação",
    "A localidade e a solução proposta",
    "Obrigações das partes",
    "Canteiro e serviços iniciais",
    "Memória de cálculo do abastecimento",
    "Abertura de valas",
    "Desmonte de rocha",
    "Assentamento e reaterro",
    "Ensaio e limpeza da linha",
    "Concreto e armaduras",
    "Execução da torre e impermeabilização",
    "Fornecimento das motobombas",
    "Casa de química: arquitetura",
    "Casa de química: fundações e laje",
    "Casa de química: paredes, pisos e esquadrias",
    "Casa de química: instalações prediais",
    "Pintura",
    "Cercas e urbanização",
    "Estrada de acesso: traçado",
    "Estrada de acesso: terraplenagem e revestimento",
    "Estrada de acesso: drenagem",
    "Segurança do trabalho",
    "Cuidados ambientais",
    "Medição, pagamento e sanções",
    "Relação de quantidades",
    "Extratos de catálogos",
    "Entrega da obra",
)


def chapter(m: Memorial, number: int, subject) -> None:
    m.page()
    m.subject(subject)
    m.heading(f"{number}. {CHAPTERS[number - 1].upper()}")


def write(m: Memorial) -> None:
    m.subject("other")
    m.heading("PROGRAMA DE ÁGUA PARA OS DISTRITOS DO PIEMONTE")
    m.text(
        "",
        "",
        "ABASTECIMENTO DO DISTRITO DE TINGUI DA VÁRZEA",
        "Elevatória, adutora, reservatório elevado, casa de química e estrada de acesso",
        "",
        "Projeto executivo: memórias, especificações e quantidades",
        "",
        "Bahia, outubro de 2011",
    )
    m.page()
    m.heading("SUMÁRIO")
    m.text(*(f"{number}. {title}" for number, title in enumerate(CHAPTERS, 1)))
    opening(m)
    other_motor = m.fault("the purchase specification asks for 7,5 cv motors, against the 12,5 cv of the calculation")
    motor = calculation(m, other_motor)
    pipework(m, motor, other_motor)
    buildings(m)
    road(m)
    closing(m)


def opening(m: Memorial) -> None:
    chapter(m, 1, "other")
    m.text(
        "Reúne-se neste volume tudo o que a empreiteira precisa conhecer, além dos desenhos, para orçar e executar as obras que levarão água tratada a Tingui da Várzea. A pedido do órgão financiador, as memórias e os cadernos de encargos, antes encadernados em separado, passaram a formar um só tomo, razão pela qual o leitor encontrará assuntos de hidráulica, de edificação e de terraplenagem em capítulos vizinhos.",
        "Os trabalhos de campo ocuparam os meses de maio e junho. Compreenderam a contagem das casas, o nivelamento do caminhamento, sondagens a trado ao longo da faixa e dois furos a percussão no outeiro escolhido para a torre. Houve também duas reuniões com os moradores, na escola do distrito, em que se discutiram a futura tarifa e a passagem dos tubos por terrenos particulares.",
        "A rede de distribuição e as ligações das casas foram contratadas à parte e não constam daqui. O cálculo estrutural da torre, com suas pranchas de fôrma e de armação, segue em pasta anexa.",
        "Os preços do orçamento têm por base o mês de agosto de 2011. Marcas eventualmente citadas indicam apenas o padrão desejado, podendo ser oferecido produto equivalente, desde que a equivalência seja demonstrada por laudo.",
    )
    chapter(m, 2, "other")
    m.text(
        "O distrito nasceu de um pouso de tropeiros e cresceu ao longo de duas ruas compridas, entre a várzea e o pé do outeiro. Vive do sisal, da criação de cabras e da feira de sábado. Tem posto de saúde, duas escolas, energia trifásica e telefone público. As chuvas, em torno de 620 mm por ano, concentram-se entre novembro e março, e não é raro faltarem por inteiro.",
        "Hoje a população se serve de cisternas e de um barreiro, que seca em setembro. Daí até as trovoadas depende do carro-pipa. Os três poços perfurados nas redondezas deram água salobra, aproveitada somente pelos animais.",
        "A solução é derivar água já tratada do sistema regional, cuja linha passa junto à rodovia e tem folga declarada pela concessionária. A derivação descarregará num poço de sucção; dali uma elevatória recalcará para um reservatório elevado no outeiro. Como a água chega ao ponto de entrega depois de longa viagem, quase sem residual, haverá recloração numa pequena casa de química, erguida no mesmo lote das bombas.",
        "Ao outeiro só se chega por uma vereda. Incluiu-se por isso uma estrada encascalhada, necessária primeiro aos caminhões da obra e depois à equipe de manutenção.",
    )
    chapter(m, 3, "specification")
    m.text(
        "3.1 A Contratada declara, ao apresentar sua proposta, ter visitado os locais e conhecer as dificuldades de acesso, de água para a obra e de alojamento. Não serão aceitos pedidos de acréscimo fundados no desconhecimento dessas condições.",
        "3.2 Cabe-lhe fornecer materiais, mão de obra, ferramentas e transporte, recolher os encargos devidos e registrar a responsabilidade técnica antes do primeiro serviço. Manterá no local um encarregado com poderes para receber ordens.",
        "3.3 Cabe à Contratante liberar as áreas, obter as servidões de passagem e responder por escrito às consultas no prazo de dez dias úteis. O atraso nessas providências devolve à Contratada os dias perdidos, sem indenização.",
        "3.4 A Fiscalização terá entrada franca no canteiro, nos depósitos e nas oficinas de terceiros. Poderá recusar material, mandar refazer serviço e exigir o afastamento de empregado cuja conduta prejudique os trabalhos.",
        "3.5 Havendo desacordo entre desenhos, vale o de maior escala; entre cota escrita e medida tomada na prancha, vale a escrita. Qualquer outra dúvida será levada ao diário de obra antes de se executar o serviço.",
        "3.6 A subempreitada depende de licença prévia e não excederá 30% do valor contratado. Em nenhum caso transfere a responsabilidade.",
    )
    chapter(m, 4, "specification")
    m.text(
        f"O canteiro ficará no lote da elevatória. Terá barracão de madeira compensada com 48 m², dividido em escritório, almoxarifado e refeitório, além de sanitários ligados a fossa provisória. A água de beber será guardada em depósito tampado de {m.given(1000, 0, 'works: site cistern')} litros, distinto do que serve ao amassamento.",
        "O cimento ficará sobre estrado, longe das paredes, em pilhas de até dez sacos, consumindo-se primeiro o mais antigo. Os anéis de borracha permanecerão na embalagem, à sombra, afastados de óleos e de motores.",
        "A placa da obra, em chapa galvanizada de 3,00 m por 2,00 m, será fincada à vista da rodovia na primeira semana, com os dizeres fornecidos pela Contratante, e repintada se desbotar.",
        "A locação partirá dos marcos de concreto deixados pela topografia. O eixo da linha receberá piquetes a cada 20 m e em todas as deflexões, com testemunhas fora da faixa de trabalho. As edificações serão marcadas em gabarito de tábuas corridas, nivelado e conferido pelas diagonais.",
        "A limpeza se limitará ao indispensável. Cercas cortadas para a passagem das máquinas serão fechadas no mesmo dia, respondendo a Contratada pela fuga de animais.",
    )


def calculation(m: Memorial, other_motor) -> float:
    old_length = m.fault("the friction loss uses 2.460 m, the length of an earlier route")
    sign = m.fault("the suction lift is added to the available NPSH instead of subtracted")
    no_k1 = m.fault("the peak day volume leaves out K1")
    all_day = m.fault("the daily chlorine is worked for 24 h of pumping instead of 18 h")

    chapter(m, 5, "water")
    homes, occupancy = m.given(612, 0, "households"), m.given(3.9, 1, "people per household")
    rate, years = m.given(1.6, 1, "growth rate"), m.given(20, 0, "design period")
    each, k1, k2 = (
        m.given(130, 0, "per capita"),
        m.given(1.2, 1, "peak day factor"),
        m.given(1.5, 1, "peak hour factor"),
    )
    hours, length = m.given(18, 0, "pumping hours"), m.given(3460, 0, "main length")
    sump, axis, ground = (
        m.given(412.3, 2, "lowest suction level"),
        m.given(413.9, 2, "pump axis level"),
        m.given(425.6, 2, "tank ground level"),
    )
    m.heading("5.1 Elementos de partida")
    m.text(
        f"Contaram-se {homes} casas habitadas, com média de {occupancy} pessoas em cada uma. Entre os dois últimos censos o distrito cresceu à razão geométrica de {rate}% ao ano, ritmo que se supõe mantido pelos {years} anos de alcance. Atribuem-se a cada morador {each} litros diários, já contadas as perdas, e tomam-se os coeficientes de {k1} para o dia e de {k2} para a hora de maior consumo. As bombas funcionarão {hours} horas por dia.",
        f"Pelo levantamento, o caminhamento entre a elevatória e a torre mede {length} m, em subida suave e contínua. No poço de sucção a água não desce abaixo da cota {sump} m; o eixo das bombas ficará na cota {axis} m e o terreno da torre está na cota {ground} m.",
    )
    now = m.figure("present population", homes * occupancy, 0)
    end = m.figure("design population", now * (1 + rate / 100) ** years, 0)
    mean = m.figure("mean flow", end * each / 86400)
    day = m.figure("peak day flow", mean * k1)
    hour = m.figure("peak hour flow", day * k2)
    q = m.figure("pumped flow", day * 24 / hours)
    qh = m.figure("pumped flow in m3/h", q * 3.6)
    m.heading("5.2 Quanta água é precisa")
    m.text(
        f"Moram hoje no distrito, portanto, {now:=} pessoas, que serão {end:=} em 2031. O consumo médio dessa população equivale a uma vazão contínua de {end} × {each} / 86.400 = {mean:=} L/s. No dia mais exigente do ano ela sobe a {day:=} L/s, e na pior hora desse dia a {hour:=} L/s, valor que se comunicou ao projetista da rede.",
        f"Como o recalque não é permanente, a elevatória terá de dar {q:=} L/s para repor o gasto do dia de maior consumo, ou, na unidade preferida pelos fabricantes, {qh:=} m³/h.",
    )
    daily = m.figure("peak day volume", end * each * no_k1(k1, 1) / 1000, 1, fault=no_k1)
    storage = m.figure("storage required", daily / 3, 1)
    tank, across, shaft = m.given(180, 0, "tank volume"), m.given(7, 2, "tank diameter"), m.given(12, 2, "tower height")
    floor = m.figure("tank floor area", pi * across**2 / 4)
    depth = m.figure("tank water depth", tank / floor)
    bottom = m.figure("tank bottom level", ground + shaft)
    top = m.figure("tank top water level", bottom + depth)
    above = m.given(0.3, 2, "inlet above the water")
    inlet = m.figure("tank inlet level", top + above)
    m.heading("5.3 O reservatório")
    m.text(
        f"No dia de maior consumo do fim de plano o distrito gastará {daily:=} m³. Na falta de curva de consumo medida, guarda-se a terça parte, isto é, {storage:=} m³, e escolhe-se a cuba padronizada de {tank} m³. Sendo ela cilíndrica, com {across} m de diâmetro interno, seu fundo tem {floor:=} m² e a água alcança {depth:=} m de altura.",
        f"A rede pede um fuste de {shaft} m. O fundo da cuba fica assim na cota {bottom:=} m e o nível máximo na cota {top:=} m. O tubo de chegada despeja livremente {above} m acima desse nível, na cota {inlet:=} m.",
    )
    bresse, dn = m.given(1.2, 1, "Bresse coefficient"), m.given(100, 0, "main nominal diameter")
    bore, wall, c = m.given(108.4, 1, "main bore"), m.given(4.8, 1, "main wall"), m.given(140, 0, "main roughness")
    sum_k, g = m.given(14.2, 1, "main sum of K"), m.given(9.81, 2, "gravity")
    economic = m.figure("economic diameter", 1000 * bresse * sqrt(q / 1000), 0)
    v = m.figure("main velocity", 4000 * q / (pi * bore**2), 3)
    j = m.figure("main unit loss", 10.643 * (q / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 5)
    friction = m.figure("main friction loss", j * old_length(length, 2460), fault=old_length)
    minor = m.figure("main minor loss", sum_k * v**2 / (2 * g))
    m.heading("5.4 A adutora")
    m.text(
        f"O critério de Bresse, com coeficiente {bresse}, aponta um diâmetro de {economic:=} mm. Atende-o o tubo de PVC DEFoFo DN {dn}, que tem {bore} mm de vão e {wall} mm de parede, e no qual a água correrá a {v:=} m/s. Para o atrito emprega-se a expressão de Hazen-Williams, com C igual a {c}:"
    )
    m.equation("J = 10,643 frac[Q^[1,85]][C^[1,85] D^[4,87]]")
    m.text(
        f"Dela resulta a perda unitária de {j:=} m/m, de modo que em toda a extensão da linha se dissipam {friction:=} m. As curvas, registros e demais peças do recalque, cujos coeficientes somam {sum_k}, consomem outros {minor:=} m, tomada a gravidade como {g} m/s²."
    )
    suction_d, suction_l, suction_c = (
        m.given(150, 0, "suction diameter"),
        m.given(58, 0, "suction equivalent length"),
        m.given(120, 0, "suction roughness"),
    )
    suction_v = m.figure("suction velocity", 4000 * q / (pi * suction_d**2))
    suction = m.figure("suction loss", suction_l * 10.643 * (q / 1000 / suction_c) ** 1.85 / (suction_d / 1000) ** 4.87)
    lift = m.figure("static lift", inlet - sump)
    head = m.figure("total head", lift + friction + minor + suction)
    eta, margin, motor = m.given(58, 0, "pump efficiency"), m.given(20, 0, "motor margin"), m.given(12.5, 1, "motor")
    power = m.figure("shaft power", q * head / (0.75 * eta))
    need = m.figure("power with margin", power * (1 + margin / 100))
    m.heading("5.5 A elevatória")
    m.text(
        f"Cada bomba aspira por um tubo de ferro de {suction_d} mm, de coeficiente {suction_c}, que com o crivo, a válvula de pé e a curva equivale a {suction_l} m de tubo reto. A velocidade aí é de apenas {suction_v:=} m/s, e a perda, de {suction:=} m.",
        f"Do nível mínimo do poço à boca de chegada na torre há {inlet} − {sump} = {lift:=} m de desnível. Juntando-lhe todas as perdas, obtém-se a altura manométrica de {head:=} m. As bombas consultadas rendem {eta}% nesse ponto, donde a potência no eixo:",
    )
    m.equation(f"N = frac[{q} × {head}][75 × 0,58] = {power:=} cv")
    air, vapour, required = (
        m.given(9.82, 2, "atmospheric head"),
        m.given(0.43, 2, "vapour head"),
        m.given(3.2, 2, "NPSH required"),
    )
    rise = m.figure("suction lift", axis - sump)
    npsh = m.figure("NPSH available", air - vapour - sign(rise, -rise) - suction, fault=sign)
    m.text(
        f"Por prudência, dadas as quedas de tensão na zona rural, acrescentam-se {margin}%, o que leva a {need:=} cv. Serão instalados dois conjuntos de {other_motor.at(motor)} cv, revezando-se, um sempre de reserva.",
        f"Resta afastar o risco de cavitação. O eixo fica {rise:=} m acima da água mais baixa; a pressão atmosférica local vale {air} m e a de vapor {vapour} m. Considerada ainda a perda na sucção, o NPSH disponível é de {npsh:=} m, contra {required} m requeridos pela bomba.",
    )
    plastic, rating = m.given(18, 0, "pipe material coefficient"), m.given(100, 0, "main rating")
    celerity = m.figure("celerity", 9900 / sqrt(48.3 + plastic * bore / wall), 0)
    period = m.figure("pipe period", 2 * length / celerity, 1)
    surge = m.figure("surge", celerity * v / g, 1)
    highest = m.figure("highest pressure", lift + surge, 1)
    m.heading("5.6 Parada brusca das bombas")
    m.text(
        f"Com o coeficiente {plastic}, próprio do PVC, a fórmula de Allievi dá à onda a celeridade de {celerity:=} m/s; ela vai à torre e volta em {period:=} s, muito mais do que leva o conjunto para parar. A sobrepressão é então a máxima, de {surge:=} m, e somada ao desnível geométrico submete o início da linha a {highest:=} m, quando o tubo suporta {rating} m. Da onda de depressão cuidará um vaso hidropneumático no barrilete, fornecido com as bombas e verificado pelo fabricante."
    )
    dose, active, strength = (
        m.given(1.5, 1, "chlorine dose"),
        m.given(65, 0, "hypochlorite active content"),
        m.given(1, 0, "solution strength"),
    )
    chlorine = m.figure("daily active chlorine", qh * all_day(hours, 24) * dose, 0, fault=all_day)
    product = m.figure("daily hypochlorite", chlorine * 100 / active, 0)
    solution = m.figure("daily solution", product / (10 * strength), 1)
    dosing = m.figure("dosing flow", solution / hours)
    m.heading("5.7 Recloração")
    m.text(
        f"A dosadora parte e para junto com a bomba, aplicando {dose} mg/L à água recalcada. Gastam-se desse modo {chlorine:=} g de cloro por dia, contidos em {product:=} g de hipoclorito de cálcio de {active}% de teor. Dissolvido o produto a {strength}%, o operador preparará diariamente {solution:=} litros de solução, injetados à razão de {dosing:=} L/h. Bastam uma tina de {m.given(250, 0, 'solution tank volume')} litros e uma dosadora de {m.given(12, 0, 'dosing pump capacity')} L/h."
    )
    return motor


def pipework(m: Memorial, motor: float, other_motor) -> None:
    chapter(m, 6, "specification")
    m.text(
        "Nenhuma vala será aberta sem que os tubos do trecho estejam no canteiro. A frente de escavação não se adiantará mais de 200 m à de assentamento, e nas ruas do distrito nada ficará aberto de sexta para sábado, por causa da feira.",
        "Em campo livre usa-se retroescavadeira. Perto de postes, alicerces e cisternas o serviço será manual. A terra retirada vai para um só lado, afastada da borda pelo menos meio metro, deixando-se o outro para a distribuição dos tubos.",
        "O fundo será acertado a enxada. Onde a máquina tiver cavado demais, completa-se com areia socada, por conta da Contratada. Encontrando-se barro mole, formigueiro ou entulho, a Fiscalização dirá até onde trocar o solo.",
        "Para fins de pagamento o material é classificado como se segue, valendo o que a Fiscalização anotar com a vala ainda aberta.",
    )
    m.table(
        ["Categoria", "Como se reconhece", "Parcela prevista"],
        ["Primeira", "cede à pá e à enxada", "70%"],
        ["Segunda", "exige picareta ou rompedor", "22%"],
        ["Terceira", "rocha sã, só cede a explosivo", "8%"],
    )
    m.text(
        "Paredes com mais de 1,25 m de altura serão escoradas ou rampadas. A água de chuva que invadir a vala será esgotada para onde não cause erosão."
    )
    chapter(m, 7, "specification")
    m.text(
        "As sondagens encontraram lajedo de gnaisse em três passagens, todas afastadas das casas. Nelas se permite o uso de explosivos, sob a direção de profissional habilitado e com as licenças em dia. O plano de fogo será entregue com uma semana de antecedência.",
        f"A perfuração se fará com marteletes servidos por compressor de {m.given(7.1, 1, 'works: compressor flow')} m³/min, à pressão de {m.given(7, 0, 'works: compressor pressure')} kgf/cm². Os furos serão curtos e as cargas leves, cobrindo-se a bancada com terra e esteira de pneus amarrados.",
        "Os vizinhos serão avisados na véspera. Antes de cada detonação soará a sirene por três vezes, e sinaleiros fecharão os caminhos num raio de 300 m. Ninguém voltará à frente antes da vistoria do encarregado do fogo.",
        "Explosivos e espoletas viajam separados e não pernoitam na obra. A sobra do dia retorna ao paiol do fornecedor, com baixa em livro.",
        "A menos de 50 m de construção ou de linha elétrica, o desmonte será a frio, com cunhas ou argamassa expansiva. Os blocos aproveitáveis serão separados para as alvenarias de pedra da estrada; nenhum fragmento voltará para dentro da vala.",
    )
    chapter(m, 8, "specification")
    m.text(
        "Os tubos serão descarregados à mão, um a um, e nunca arrastados. Aquele que mostrar trinca, bolsa ovalizada ou descoloração pelo sol será marcado a tinta e retirado da obra.",
        "Para fazer a junta, limpam-se ponta e bolsa com estopa, confere-se a posição do anel, passa-se a pasta lubrificante do fabricante e empurra-se a ponta até a marca. É proibido usar graxa ou óleo, que atacam a borracha, e também aquecer o tubo para curvá-lo. Ao fim da jornada a extremidade livre será tamponada.",
        "Em fundo de rocha o tubo repousa sobre berço de areia de 10 cm. Curvas, tês e registros serão escorados por blocos de concreto apoiados em terreno firme, deixando-se as juntas descobertas.",
        "O reaterro começa pelos lados, com terra peneirada e soquete de madeira, até um palmo acima do tubo. Daí para cima admite-se o compactador mecânico, em camadas de 20 cm, com o solo úmido sem estar encharcado. Nas travessias de estrada exige-se 95% do Proctor normal.",
        "Ventosas e descargas ficarão em caixas de tijolo maciço, com fundo de brita e tampa de concreto. Fora do povoado o traçado será assinalado por marcos pintados de azul, visíveis um do outro.",
    )
    chapter(m, 9, "specification")
    m.text(
        "A linha será ensaiada por trechos de até 500 m, com as juntas à vista e os blocos de ancoragem já curados. Enche-se o trecho devagar, pelo ponto mais baixo, deixando o ar sair pelos altos, e espera-se um dia antes de pressurizar.",
        "A pressão e a duração do ensaio são as da NBR 9650. O manômetro terá certificado de aferição recente e ficará na seção mais baixa. Durante a prova um servente percorrerá a vala examinando junta por junta; qualquer gotejamento obriga a desmontar, corrigir e recomeçar.",
        "De cada ensaio se lavra um boletim com as estacas, a data, as leituras e a água reposta. Sem o boletim visado, o assentamento do trecho não entra em medição.",
        "Aprovada a linha inteira, faz-se a lavagem, abrindo as descargas uma após outra até a água sair clara. Segue-se a desinfecção, com solução clorada mantida em repouso de um dia para o outro. Essa água não pode ser lançada em barreiro nem em bebedouro de criação.",
        "A entrega ao consumo aguardará o resultado do exame bacteriológico de amostra colhida na extremidade da linha. Toda a água de ensaio e de lavagem corre por conta da Contratada.",
    )
    chapter(m, 10, "specification")
    m.text(
        "O concreto será dosado em laboratório com os agregados que de fato se usarão. A areia do rio será lavada e peneirada; a água dos poços salobros não serve para amassar nem para curar."
    )
    m.table(
        ["Emprego", "fck (MPa)", "Cimento (kg/m³)", "Cobrimento (cm)"],
        ["Lastros", "10", "200", "–"],
        ["Blocos e calçadas", "15", "260", "–"],
        ["Casa de química", "25", "340", "3,0"],
        ["Torre e cuba", "30", "380", "4,0"],
    )
    m.text(
        "A mistura se fará em betoneira de pelo menos 400 litros, medindo-se o cimento em sacos inteiros. Entre o amassamento e o lançamento não passará mais de uma hora. O adensamento será por vibrador de imersão, havendo sempre um segundo aparelho à mão.",
        "As barras serão dobradas a frio, escovadas e mantidas na posição por pastilhas de argamassa. As fôrmas, estanques e travadas, serão molhadas pouco antes da concretagem, que só começa depois de liberada no diário.",
        "Dado o calor da região, concreta-se de manhã cedo ou ao entardecer, e as superfícies ficam cobertas com sacos úmidos por sete dias. De cada etapa moldam-se seis corpos de prova. Ninhos de brita não serão disfarçados antes de vistos pela Fiscalização.",
    )
    chapter(m, 11, "building")
    m.text(
        f"A torre assenta em sapata única, sobre alteração de rocha para a qual o parecer de fundações admite {m.given(3.5, 1, 'works: tower soil pressure')} kgf/cm². A cava será examinada antes do lastro; aparecendo material diferente do sondado, o calculista deve ser ouvido.",
        "O fuste subirá com fôrmas trepantes, conferindo-se o prumo a cada lance. O cimbramento da laje de fundo terá projeto próprio e só será retirado aos vinte e oito dias. Fundo e arranque das paredes serão concretados de uma vez, com as peças de passagem já no lugar.",
        "Antes de qualquer revestimento a cuba será enchida e observada por três dias. Manchas de umidade serão abertas e tratadas pelo lado de dentro. Aplicam-se depois três demãos cruzadas de argamassa polimérica própria para água potável, com tela de poliéster nos cantos e em volta dos tubos.",
        "A cobertura terá caimento para fora, tampa de inspeção com cadeado e respiros telados. A escada, de aço galvanizado, leva guarda-corpo e patamar de descanso, e seu primeiro lance será removível, para que as crianças não subam.",
        "Completam a obra o para-raios, com duas descidas, a lâmpada de sinalização e uma régua externa de nível, legível do portão.",
    )
    chapter(m, 12, "specification")
    ordered = m.given(other_motor(float(motor), 7.5), 1, "motor in the purchase specification", fault=other_motor)
    m.subject("water")
    m.text(
        f"Serão fornecidos para a elevatória dois conjuntos iguais, de eixo horizontal, para o ponto de trabalho definido no capítulo 5, acionados por motores trifásicos de {ordered:=} cv."
    )
    m.subject("specification")
    m.text(
        "A carcaça será de ferro fundido, o rotor de bronze e o eixo de aço inoxidável, com vedação por selo mecânico. Bomba e motor virão alinhados sobre base comum, com luva elástica e protetor. Não se aceita rotor no diâmetro máximo nem no mínimo da carcaça.",
        "A proposta trará as curvas de altura, rendimento e potência, o desenho de instalação e o endereço da oficina autorizada mais próxima. O ensaio de bancada poderá ser presenciado pela Contratante.",
        "O quadro de comando terá chave de partida suave, proteção contra falta de fase e sobrecarga, horímetro e seletora de rodízio. Eletrodos no poço impedirão o funcionamento a seco.",
        "Na montagem, as tubulações terão apoios próprios, sem pesar sobre os flanges. O alinhamento será refeito depois do aperto final. Acompanham o fornecimento dois selos, um jogo de rolamentos e os manuais em português.",
    )


def buildings(m: Memorial) -> None:
    chapter(m, 13, "building")
    a, b = m.given(7.2, 2, "works: house length"), m.given(4.5, 2, "works: house width")
    m.text(
        f"A casa de química é térrea, de planta retangular, e ocupa {a} × {b} = {m.figure('works: house area', a * b):=} m², com pé-direito de 3,00 m. Foi orientada de maneira que o vento dominante, de sudeste, atravesse o depósito e saia pelo lado oposto ao da sala do operador."
    )
    m.table(
        ["Compartimento", "Área útil (m²)", "Piso"],
        ["Sala de preparo", "10,50", "cerâmica antiácida"],
        ["Depósito", "6,30", "cimentado liso"],
        ["Sala do operador", "7,80", "cerâmica comum"],
        ["Sanitário", "2,70", "cerâmica comum"],
    )
    m.text(
        "O depósito abre para o pátio, com soleira na altura conveniente à descarga de uma caminhonete. Os baldes ficam sobre estrados de plástico, nunca de madeira, e nenhum outro produto será guardado ali.",
        "Na sala de preparo a tina fica dentro de uma mureta de contenção. Há bancada com pia para o comparador de cloro e, junto à porta, chuveiro de emergência com lava-olhos.",
        "Contorna o prédio uma calçada de 0,80 m. A cobertura é de telha cerâmica sobre a laje, em duas águas, com beiral largo para sombrear as paredes.",
    )
    chapter(m, 14, "building")
    own, finish, live = (
        m.given(1.6, 2, "works: slab weight"),
        m.given(0.9, 2, "works: roof weight"),
        m.given(0.5, 2, "works: live load"),
    )
    m.text(
        "As paredes descarregam em alicerce corrido de pedra argamassada, com 0,40 m de largura, aprofundado até o terreno firme e nunca menos de 0,60 m. Sobre ele corre uma cinta armada, pintada com duas demãos de emulsão asfáltica para barrar a umidade.",
        "O caixão será aterrado com material arenoso, molhado e apiloado em camadas finas. As canalizações que passam sob o piso serão colocadas antes do contrapiso, não se admitindo rasgá-lo depois.",
        f"A laje de forro é de vigotas pré-moldadas e lajotas, com capa de 4 cm. Somando peso próprio, telhado e sobrecarga, ela recebe {own} + {finish} + {live} = {m.figure('works: slab load', own + finish + live):=} kN/m², carga a informar ao fabricante das vigotas.",
        "O escoramento terá uma linha no meio do vão, com contraflecha de 1 cm, e permanecerá por três semanas. Durante a concretagem os operários andarão sobre tábuas.",
        "Nos quatro cantos e nos encontros de paredes haverá pilaretes amarrados à cinta superior. Como o ambiente é agressivo ao aço, nenhuma ponta de ferro ou de arame ficará aparente.",
    )
    chapter(m, 15, "building")
    m.text(
        "As paredes serão de blocos cerâmicos de seis furos, molhados antes do uso e assentados com argamassa de cimento, cal e areia no traço 1:2:8, em juntas desencontradas. Todos os vãos levam verga, e as janelas também contraverga.",
        "No depósito e na sala de preparo, duas fiadas junto ao piso e duas junto ao teto serão de cobogó, com tela de náilon pelo lado de dentro, para ventilação permanente.",
        "Depois do chapisco aplica-se massa única, desempenada. A sala de preparo e o sanitário recebem azulejo branco até 1,80 m, com rejunte epóxi na primeira. Peças que soarem ocas serão trocadas.",
        "Os pisos caem 1% para os ralos. A prova se faz despejando um balde de água: não pode ficar poça.",
        "Não se usarão esquadrias de ferro, que o cloro destrói em poucos anos. As portas serão de madeira de lei, abrindo para fora, com dobradiças de latão.",
    )
    m.table(
        ["Marca", "Tipo", "Medidas (m)", "Peças"],
        ["P1", "porta com veneziana", "1,00 × 2,10", "2"],
        ["P2", "porta lisa", "0,80 × 2,10", "1"],
        ["P3", "porta lisa", "0,60 × 2,10", "1"],
        ["J1", "janela de PVC", "1,20 × 1,00", "2"],
    )
    chapter(m, 16, "building")
    m.text(
        f"A pia, o sanitário e o chuveiro de emergência são servidos por caixa de polietileno de {m.given(500, 0, 'works: house cistern')} litros, posta sobre a laje. Os ramais serão de PVC soldável, embutidos, com registro em cada compartimento, e serão provados antes do reboco.",
        f"O esgoto do sanitário segue para fossa séptica de {m.given(1.25, 2, 'works: septic tank volume')} m³ e sumidouro, no canto mais baixo do lote e o mais longe possível do poço de sucção. O ralo da sala de preparo não se liga à fossa: vai a uma caixa de neutralização própria.",
        f"Na parede de sotavento instala-se exaustor de plástico para {m.given(650, 0, 'works: fan flow')} m³/h, com motor de {m.given(0.25, 2, 'works: fan power')} cv, cujo interruptor fica do lado de fora, para ser ligado antes de se entrar.",
        "A instalação elétrica obedecerá à NBR 5410, em eletroduto rígido de PVC, com luminárias vedadas e tomadas com tampa. Todos os circuitos terão condutor de proteção.",
    )
    m.table(
        ["Circuito", "Carga (W)", "Fio (mm²)", "Disjuntor (A)"],
        ["Luz interna", "320", "1,5", "10"],
        ["Luz do pátio", "450", "2,5", "10"],
        ["Tomadas", "1.800", "2,5", "16"],
        ["Exaustor e dosadora", "400", "2,5", "10"],
    )
    chapter(m, 17, "building")
    m.text(
        "Só se pinta reboco com trinta dias de feito, seco, lixado e sem pó. Cada demão espera a secagem da anterior, e o serviço externo será suspenso em dia de vento forte. As latas chegarão lacradas.",
        f"As paredes da casa de química, num total de {m.given(148, 0, 'works: painted area')} m², levam selador e duas demãos de tinta acrílica branca, com barra azul do lado de fora. A torre recebe o mesmo tratamento e, na face voltada para o distrito, o emblema do programa, conforme molde.",
        "As madeiras serão imunizadas contra cupim e acabadas a esmalte. Os ferros do barrilete, depois de escovados até o metal, recebem fundo epóxi e duas demãos de acabamento; os galvanizados pedem antes um promotor de aderência.",
        "As tubulações aparentes seguem o código de cores da concessionária, com setas indicando o sentido do escoamento. Não se pintam plaquetas de identificação, hastes de registro nem graxeiras.",
        "Respingos serão removidos ainda frescos. A Contratada deixará no depósito um galão fechado de cada cor, para os retoques do primeiro ano.",
    )
    chapter(m, 18, "building")
    m.text(
        f"O lote da elevatória, de {m.given(600, 0, 'works: station plot')} m², e o da torre, de 400 m², serão fechados com mourões de concreto de ponta inclinada, espaçados de 2,50 m e escorados nos cantos. Como há muita cabra solta, os onze fios de arame farpado se adensam na parte de baixo, acima de uma mureta de duas fiadas.",
        "Cada lote terá portão de tubo galvanizado e tela, em duas folhas, com 4,00 m de vão, preso a pilares de concreto. Os cadeados abrirão com a mesma chave.",
        "O pátio será regularizado com caimento para a rua e coberto por 5 cm de brita, contida por meio-fio. Entre o portão e a porta do depósito haverá faixa calçada a paralelepípedo, para a manobra de veículos.",
        "A água do extravasor da torre descerá por canaleta de pedra até um dissipador fora da cerca, de onde segue pela grota natural.",
        "Nas sobras de terreno serão plantadas mudas de espécies da caatinga, longe dos tubos e das fundações. A Contratada as regará até a entrega da obra e reporá as que morrerem.",
    )


def road(m: Memorial) -> None:
    chapter(m, 19, "other")
    length, width = m.given(840, 0, "works: road length"), m.given(5, 2, "works: road width")
    m.text(
        f"A estrada sai do fim da rua de cima, contorna o cemitério e sobe o outeiro a meia encosta, com {length} m de extensão e pista de {width} m. Aproveita a vereda sempre que possível, para poupar as roças e reduzir as indenizações.",
        "O tráfego será mínimo depois da obra, de uma ou duas viaturas por semana. Quem governa o traçado é o caminhão de concreto, carregado, na subida.",
    )
    m.table(
        ["Característica", "Valor"],
        ["Velocidade diretriz", "30 km/h"],
        ["Raio mínimo", "25 m"],
        ["Rampa máxima", "9%"],
        ["Abaulamento", "4%"],
        ["Faixa de domínio", "12 m"],
        ["Talude de corte", "1:1"],
        ["Talude de aterro", "2:3"],
    )
    m.text(
        "Haverá um alargamento para cruzamento na estaca 21 e um retorno diante do portão da torre. Nas duas curvas mais fechadas a pista ganha um metro pelo lado de dentro.",
        "A sinalização se resume a uma placa de parada no entroncamento, duas de curva e uma de via sem saída. Onde o eixo corta a cerca de pasto será construído mata-burro de trilhos, com cancela ao lado.",
    )
    chapter(m, 20, "specification")
    layer = m.given(0.15, 2, "works: gravel thickness")
    m.text(
        "Retirada a camada vegetal, que será enleirada para uso posterior, os cortes serão feitos a trator de esteiras e o material levado diretamente aos aterros. Em encosta, o terreno de apoio do aterro será recortado em degraus.",
        "As camadas terão até 20 cm depois de compactadas, com umidade próxima da ótima. O controle será pelo frasco de areia, um furo a cada 100 m, alternando eixo e bordos. Trecho reprovado será escarificado e refeito.",
        f"O revestimento é de cascalho laterítico, com {layer} m de espessura acabada, o que dá {length} × {width} × {layer} = {m.figure('works: gravel volume', length * width * layer, 0):=} m³ medidos na pista. A jazida indicada fica a 6 km. O cascalho não conterá raízes nem pedras maiores que 5 cm, e deve ter liga bastante para não se soltar na seca.",
        "O espalhamento será com motoniveladora, seguido de rega e rolo, dos bordos para o centro. Tolera-se diferença de 2 cm na espessura, em ponto isolado, e nenhuma falta na largura.",
        "A última passada de acabamento ficará para depois de concluída a torre, quando cessar o trânsito pesado.",
    )
    chapter(m, 21, "other")
    m.text(
        "Estrada de terra acaba pela água que corre sobre ela. A pista será por isso ladeada de valetas triangulares, aliviadas por sangradouros a cada 40 m e revestidas de pedra nos trechos mais íngremes.",
        f"O eixo cruza uma única grota, na estaca 12, com bacia de 4,2 ha de pasto ralo. O estudo hidrológico, para chuva de dez anos de recorrência, indicou ali uma descarga de {m.given(0.42, 2, 'works: culvert flow')} m³/s, para a qual se previu bueiro simples de concreto armado com {m.given(800, 0, 'works: culvert diameter')} mm de diâmetro.",
        "As manilhas serão assentadas de jusante para montante, sobre berço de concreto, com as bolsas voltadas para cima da corrente e rejuntadas por dentro e por fora. O aterro sobe igualmente dos dois lados e só recebe máquina quando tiver 0,60 m sobre o tubo.",
        "As bocas terão testa e alas de alvenaria de pedra. Na saída vai um tapete de pedra arrumada, para que a enxurrada não cave o pé do aterro.",
        "Recomenda-se à prefeitura limpar valetas e bueiro todo mês de outubro, antes das primeiras trovoadas, e repor o cascalho a cada três anos.",
    )


def closing(m: Memorial) -> None:
    chapter(m, 22, "specification")
    m.text(
        "Nenhum empregado começa a trabalhar sem registro, exame de admissão e instrução sobre os riscos de sua tarefa. Capacete, botas e luvas são de uso geral; óculos, abafadores e máscaras, conforme o serviço. A entrega se faz contra recibo e sem desconto.",
        "Na torre, todos usarão cinto de paraquedista preso a cabo independente do andaime. A área embaixo será isolada, e o guincho de materiais não transporta gente. O trabalho em altura para ao primeiro sinal de trovoada.",
        "A impermeabilização da cuba é serviço em espaço confinado: exige ventilação forçada, iluminação de baixa tensão e um vigia do lado de fora durante todo o tempo.",
        "As valas em via pública terão tapume, passadiço diante de cada porta e sinalização noturna. Junto à escola, as máquinas não manobram na entrada nem na saída dos alunos.",
        "Nas frentes de campo haverá toldo, água fresca e perneiras contra cobra. Um veículo permanecerá disponível para socorro, e o encarregado saberá qual o hospital mais próximo que dispõe de soro. Todo acidente será comunicado à Fiscalização no mesmo dia.",
    )
    chapter(m, 23, "specification")
    m.text(
        "A supressão de vegetação se restringe à faixa autorizada. Umbuzeiros e licurizeiros serão poupados, ainda que para isso se desvie ligeiramente a vala. A lenha pertence ao dono da terra e ficará empilhada junto à cerca. É proibido queimar restos e caçar.",
        "Areia, pedra e cascalho virão de lavras licenciadas. Terminada a extração, a jazida terá os barrancos suavizados e receberá de volta a terra vegetal, não se deixando cavas que juntem água.",
        "O abastecimento e a troca de óleo das máquinas se farão sobre piso impermeável, longe da várzea. O óleo usado será entregue a coletor credenciado, guardando-se os comprovantes.",
        "O entulho irá para local indicado pela prefeitura. Sacos de cimento, latas e aparas de tubo serão recolhidos diariamente, pois a criação os come.",
        "Nas ruas, a poeira será abatida com rega duas vezes ao dia, podendo-se usar para isso a água salobra. Se a escavação revelar ossadas, cacos de cerâmica antiga ou pedras com pinturas, o serviço será interrompido naquele ponto até a manifestação do órgão do patrimônio.",
    )
    chapter(m, 24, "specification")
    m.text(
        "24.1 As medições serão mensais e abrangerão somente serviços concluídos e aceitos. Cada uma virá acompanhada de croquis, fotografias e prova de recolhimento dos encargos do mês anterior.",
        "24.2 Escavações e aterros medem-se pela seção de projeto, sem empolamento; tubos, pelo comprimento assentado; alvenarias e pinturas, pela área, descontados os vãos maiores que 2 m².",
        "24.3 Os equipamentos serão pagos em duas parcelas: 70% na entrega e o restante depois da prova de funcionamento.",
        "24.4 O prazo é de 240 dias corridos, a contar da ordem de serviço. Os preços ficam fixos por um ano, reajustando-se depois pelo índice previsto no edital.",
        "24.5 O atraso sem justificativa sujeita a Contratada à multa diária de 0,1% do valor da etapa, até o limite de 10%. A paralisação por mais de trinta dias autoriza a rescisão, com perda da garantia.",
        "24.6 Serviço não previsto só será executado depois de acertado o preço em termo aditivo. Ordem verbal não gera direito a pagamento.",
        "24.7 A garantia contratual, de 5%, será devolvida após o recebimento definitivo.",
    )
    chapter(m, 25, "budget")
    m.text(
        "As quantidades abaixo foram tiradas dos desenhos e servem à comparação das propostas. Tubos, conexões e equipamentos constam das listas de material das próprias pranchas."
    )
    m.heading("25.1 Casa de química")
    top = ["Serviço", "Unidade", "Quantidade"]
    m.table(
        top,
        ["Escavação de alicerces", "m³", "8,20"],
        ["Alvenaria de pedra", "m³", "8,20"],
        ["Concreto de cintas e pilaretes", "m³", "2,90"],
        ["Alvenaria de blocos", "m²", "92,00"],
        ["Cobogó", "m²", "6,40"],
        ["Laje pré-moldada", "m²", "32,40"],
        ["Telhado cerâmico", "m²", "48,00"],
        ["Chapisco e massa única", "m²", "184,00"],
        ["Azulejo", "m²", "36,00"],
        ["Calçada", "m²", "21,30"],
        widths=(10, 3, 4),
    )
    m.heading("25.2 Fechamento dos lotes")
    m.table(
        top,
        ["Cerca com mureta", "m", "172,00"],
        ["Portão de duas folhas", "un", "2"],
        ["Brita de pátio", "m³", "26,00"],
        ["Paralelepípedo", "m²", "64,00"],
        ["Mudas", "un", "24"],
        widths=(10, 3, 4),
    )
    m.heading("25.3 Estrada de acesso")
    m.table(
        top,
        ["Limpeza da faixa", "m²", "6.720,00"],
        ["Corte em terra", "m³", "1.130,00"],
        ["Aterro compactado", "m³", "870,00"],
        ["Regularização do leito", "m²", "4.200,00"],
        ["Encascalhamento", "m³", "630,00"],
        ["Valeta em terra", "m", "1.180,00"],
        ["Valeta revestida", "m", "260,00"],
        ["Corpo de bueiro", "m", "9,00"],
        ["Boca de bueiro", "un", "2"],
        ["Mata-burro", "un", "1"],
        ["Placas", "un", "4"],
        widths=(10, 3, 4),
    )
    chapter(m, 26, "other")
    m.text(
        "Transcrevem-se, para orientação dos licitantes, dados de linhas comerciais correntes. Os valores são os anunciados pelos fabricantes e não substituem a proposta técnica."
    )
    m.heading("26.1 Bombas submersíveis para esgotamento de valas")
    m.table(
        ["Modelo", "Potência (cv)", "Vazão máxima (m³/h)", "Altura máxima (m)", "Peso (kg)"],
        ["DV-05", "0,5", "12", "8", "14"],
        ["DV-10", "1,0", "21", "12", "19"],
        ["DV-20", "2,0", "38", "16", "31"],
        ["DV-30", "3,0", "52", "20", "42"],
        ["DV-50", "5,0", "75", "26", "58"],
    )
    m.text(
        "Corpo de alumínio, rotor semiaberto e cabo de dez metros. Não devem ser suspensas pelo cabo elétrico nem trabalhar enterradas na lama."
    )
    m.heading("26.2 Caixas de polietileno")
    m.table(
        ["Capacidade (L)", "Diâmetro (m)", "Altura (m)", "Peso vazia (kg)"],
        ["310", "1,00", "0,60", "7"],
        ["500", "1,20", "0,65", "10"],
        ["1.000", "1,50", "0,85", "18"],
        ["2.000", "1,85", "1,10", "35"],
    )
    m.text("Apoiar todo o fundo em base plana e lisa. Furar somente nos rebaixos indicados, com serra-copo.")
    m.heading("26.3 Grupos geradores de canteiro")
    m.table(
        ["Modelo", "Potência (kVA)", "Consumo (L/h)", "Tanque (L)"],
        ["GC-6", "6", "1,8", "14"],
        ["GC-12", "12", "3,1", "30"],
        ["GC-25", "25", "6,0", "60"],
        ["GC-40", "40", "9,4", "100"],
    )
    m.text(
        "Motor a diesel, com partida elétrica. Instalar ao ar livre, sob coberta, e aterrar a carcaça antes de ligar qualquer ferramenta."
    )
    chapter(m, 27, "specification")
    m.text(
        "Concluídos os serviços, o conjunto funcionará por quinze dias seguidos sob os cuidados da Contratada, que nesse tempo ensinará dois operadores a revezar as bombas, preparar a solução, medir o residual e preencher o boletim diário.",
        "O cadastro do que foi construído será entregue em papel e em arquivo, com a amarração de cada caixa a dois pontos fixos e a indicação de todos os desvios feitos em relação ao projeto.",
        "O canteiro será desmontado, a fossa provisória aterrada e os caminhos particulares devolvidos no estado em que foram encontrados. De cada proprietário atravessado se colherá declaração de que nada tem a reclamar.",
        "O recebimento provisório se dará em vistoria conjunta, da qual sairá a lista de pendências, com prazo para cada uma. O definitivo virá noventa dias depois, se nenhum defeito tiver aparecido, e não exime a Contratada de responder pela solidez da obra durante os cinco anos da lei civil.",
    )
