"""A tender volume in which two pumping stations, their mains and their electrics lie among civil works and catalogues."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("long", "several-parts")
STYLE = Style(
    font="Arial",
    size=13,
    header="SAMAE de Nova Araucária do Sul/SC | Elevatórias e adutoras | Projeto executivo, volume único",
)

CHAPTERS = (
    "Apresentação",
    "Condições da contratação",
    "Canteiro e serviços iniciais",
    "Reconhecimento do subsolo",
    "Terraplenagem e valas",
    "Drenagem dos pátios",
    "Vazões de projeto",
    "Recalque de água bruta",
    "Estrutura da casa de bombas",
    "Estrutura do poço de sucção e do muro",
    "Recalque de água tratada",
    "Concreto, fôrmas e armaduras",
    "Alvenarias, cobertura e acabamentos",
    "Alimentação elétrica dos motores",
    "Painéis, iluminação e aterramento",
    "Assentamento das tubulações",
    "Montagem eletromecânica",
    "Urbanização e pavimentos",
    "Segurança e meio ambiente",
    "Medição, pagamento e recebimento",
    "Quantidades e cronograma",
    "Quadro-resumo das elevatórias",
    "Anexo: catálogo de bombas",
    "Anexo: catálogo de motores",
    "Anexo: catálogo de válvulas e talhas",
    "Anexo: catálogo de impermeabilizantes",
    "Anexo: plano de inspeção e ensaios",
    "Anexo: relação de pranchas",
)


def _chapter(m: Memorial, number: int, subject: str) -> None:
    m.page()
    m.subject(subject)
    m.heading(f"{number}. {CHAPTERS[number - 1].upper()}")


def write(m: Memorial) -> None:
    flood = m.fault("the raw water static lift is taken from the river's flood level instead of its lowest")
    suction_sign = m.fault("the suction lift is added to the available NPSH instead of subtracted")
    other_length = m.fault("the treated water main's friction loss uses the raw water main's length")
    no_root = m.fault("the raw water motor's current is computed without the square root of three")
    summary = m.fault("the summary gives 40 cv for the treated water station's 50 cv motor")

    _opening(m)
    _ground(m)
    _drainage(m)

    _chapter(m, 7, "water")
    now, rate, years = (
        m.given(7150, 0, "population in 2022"),
        m.given(1.4, 2, "growth rate"),
        m.given(20, 0, "design period"),
    )
    each, k1 = m.given(170, 0, "per capita"), m.given(1.2, 2, "peak day factor")
    hours, wash = m.given(20, 0, "pumping hours"), m.given(4, 0, "plant's own use")
    people = m.figure("design population", round(now * (1 + rate / 100) ** years), 0)
    mean = m.figure("mean flow", people * each / 86400)
    day = m.figure("peak day flow", mean * k1)
    q2 = m.figure("flow of AAT", day * 24 / hours)
    q1 = m.figure("flow of AAB", q2 * (1 + wash / 100))
    low, high = m.given(612.4, 2, "lowest river level"), m.given(616.1, 2, "flood level")
    axis, plant = m.given(615.3, 2, "raw water pump axis level"), m.given(656.8, 2, "plant inlet level")
    well, tank = m.given(652.2, 2, "clear well lowest level"), m.given(723.5, 2, "tank inlet level")
    l1, l2 = m.given(1860, 0, "length of AAB"), m.given(3240, 0, "length of AAT")
    bresse = m.given(1.1, 2, "Bresse coefficient")
    m.text(
        f"Valem os parâmetros do Plano Municipal de Saneamento: {now} habitantes na sede em 2022, crescimento geométrico de {rate}% ao ano, horizonte de {years} anos, consumo de {each} L/hab.dia com perdas e K1 de {k1}. As duas elevatórias operam {hours} horas por dia. A de água bruta recalca ainda {wash}% a mais, gastos na própria ETA."
    )
    m.text(f"População de projeto: {people:=} habitantes.")
    m.equation(
        f"Q_[méd] = frac[P · q][86400] = {mean:=} L/s",
        f"Q_[dia] = K1 · Q_[méd] = {day:=} L/s",
        f"Q_[EEAT] = frac[{day} × 24][{hours}] = {q2:=} L/s",
    )
    m.text(
        f"Com a água de serviço do tratamento, a vazão da EEAB passa a {q1:=} L/s.",
        "Do levantamento topográfico e da régua do rio vêm os dados usados nos capítulos 8 e 11:",
    )
    m.table(
        ["Referência", "Valor (m)"],
        ["Rio, N.A. de estiagem", low],
        ["Rio, N.A. de cheia", high],
        ["Eixo das bombas da EEAB", axis],
        ["Chegada na calha da ETA", plant],
        ["Poço de sucção da EEAT, N.A. mínimo", well],
        ["Entrada do reservatório do Cruzeiro", tank],
        ["Extensão da adutora de água bruta (AAB)", l1],
        ["Extensão da adutora de água tratada (AAT)", l2],
        widths=(12, 4),
    )
    m.text(
        f"Os diâmetros são pré-escolhidos por Bresse, com K = {bresse}. Os transitórios e os dispositivos de proteção de ambas as linhas são objeto de relatório próprio."
    )

    _chapter(m, 8, "water")
    d1 = m.figure("economic diameter of AAB", bresse * sqrt(q1 * 1000), 0)
    dn1, bore1, c1 = (
        m.given(200, 0, "nominal diameter of AAB"),
        m.given(204.2, 1, "bore of AAB"),
        m.given(140, 0, "roughness of AAB"),
    )
    v1 = m.figure("velocity in AAB", 4000 * q1 / (pi * bore1**2))
    j1 = m.figure("unit loss in AAB", 10.643 * (q1 / 1000 / c1) ** 1.85 / (bore1 / 1000) ** 4.87, 5)
    f1 = m.figure("friction loss in AAB", j1 * l1)
    sum1 = m.given(11.6, 1, "loss coefficients of AAB")
    local1 = m.figure("local losses in AAB", sum1 * v1**2 / 19.62)
    intake_loss = m.given(0.35, 2, "suction loss of EEAB")
    g1 = m.figure("static lift of AAB", plant - flood(low, high), fault=flood)
    h1 = m.figure("total head of EEAB", g1 + f1 + local1 + intake_loss)
    e1, margin = m.given(72, 0, "pump efficiency of EEAB"), m.given(10, 0, "motor margin")
    p1 = m.figure("shaft power of EEAB", q1 * h1 / (0.75 * e1), 1)
    n1 = m.figure("power with margin of EEAB", p1 * (1 + margin / 100), 1)
    motor1 = m.given(30, 0, "motor of EEAB")
    air, vapour, asked = (
        m.given(9.58, 2, "atmospheric head"),
        m.given(0.24, 2, "vapour head"),
        m.given(3.1, 2, "required NPSH"),
    )
    suction = m.figure("suction lift of EEAB", axis - low)
    npsh = m.figure("available NPSH", air - vapour - suction_sign(1, -1) * suction - intake_loss, fault=suction_sign)
    m.heading("8.1 Adutora AAB")
    m.text(
        f"O diâmetro econômico é de {d1:=} mm. Adota-se PVC DEFoFo DN {dn1}, de diâmetro interno {bore1} mm e C = {c1}, no qual a velocidade fica em {v1:=} m/s."
    )
    m.equation(
        f"J = 10,643 · Q^[1,85] · C^[−1,85] · D^[−4,87] = {j1:=} m/m",
        f"h_[f] = J · L = {f1:=} m",
        f"h_[loc] = {sum1} × frac[{v1}^[2]][19,62] = {local1:=} m",
    )
    m.text("O fator da última expressão é a soma dos coeficientes K do barrilete e das conexões da linha.")
    m.heading("8.2 Elevatória EEAB")
    m.text(
        f"São dois conjuntos horizontais, um de reserva, em sala estanque. Para a sucção, com crivo e válvula de pé, considera-se perda de {intake_loss} m.",
        f"Altura geométrica, na estiagem: {g1:=} m",
        f"Altura manométrica: {h1:=} mca",
        f"Rendimento da bomba: {e1}%",
    )
    m.equation(f"N = frac[Q · H_[man]][75 · η] = {p1:=} cv")
    m.text(f"Acrescida a folga de {margin}%, requerem-se {n1:=} cv. Motor adotado: {motor1} cv.")
    m.heading("8.3 Cavitação")
    m.text(
        f"Na altitude da captação a pressão atmosférica equivale a {air} mca, e a de vapor a {vapour} mca. Com o rio no nível mais baixo, as bombas aspiram de {suction:=} m abaixo do eixo. Resulta NPSH disponível de {npsh:=} m, contra {asked} m requeridos pelo fabricante."
    )

    _structures(m)

    _chapter(m, 11, "water")
    d2 = m.figure("economic diameter of AAT", bresse * sqrt(q2 * 1000), 0)
    dn2, c2, sum2 = (
        m.given(200, 0, "diameter of AAT"),
        m.given(130, 0, "roughness of AAT"),
        m.given(16.4, 1, "loss coefficients of AAT"),
    )
    v2 = m.figure("velocity in AAT", 4000 * q2 / (pi * dn2**2))
    j2 = m.figure("unit loss in AAT", 10643 * (q2 / 1000 / c2) ** 1.85 / (dn2 / 1000) ** 4.87)
    f2 = m.figure("friction loss in AAT", j2 * other_length(l2, l1) / 1000, fault=other_length)
    local2 = m.figure("local losses in AAT", sum2 * v2**2 / 19.62)
    g2 = m.figure("static lift of AAT", tank - well)
    h2 = m.figure("total head of EEAT", g2 + f2 + local2)
    e2 = m.given(70, 0, "pump efficiency of EEAT")
    p2 = m.figure("shaft power of EEAT", q2 * h2 / (0.75 * e2), 1)
    n2 = m.figure("power with margin of EEAT", p2 * (1 + margin / 100), 1)
    motor2 = m.given(50, 0, "motor of EEAT")
    m.heading("11.1 Adutora AAT")
    m.text(
        f"Por causa das pressões mais altas e do tráfego de caminhões de toras, esta linha será de ferro dúctil K7 cimentado (C = {c2}), tomando-se o diâmetro interno igual ao nominal. As peças, incluídas as da sucção, somam K = {sum2}."
    )
    m.table(
        ["Diâmetro de Bresse", d2, "mm"],
        ["Diâmetro adotado", dn2, "mm"],
        ["Velocidade", v2, "m/s"],
        ["Perda unitária", j2, "m/km"],
        ["Perda distribuída", f2, "m"],
        ["Perda nas peças", local2, "m"],
        head=0,
        borders=False,
        widths=(8, 3, 3),
    )
    m.heading("11.2 Elevatória EEAT")
    m.text(
        f"Fica junto ao tanque de contato, com as bombas afogadas, no mesmo arranjo de uma em serviço e outra de reserva. Do poço de sucção ao reservatório do Cruzeiro sobem-se {g2:=} m, e com as perdas a altura manométrica atinge {h2:=} mca. Para rendimento de {e2}%:"
    )
    m.equation(f"N = frac[{q2} × {h2}][75 × {e2}%] = {p2:=} cv")
    m.text(f"Com a mesma folga da outra elevatória são {n2:=} cv, atendidos por motor de {summary.at(motor2)} cv.")

    _building(m)

    _chapter(m, 14, "water")
    volts, factor = m.given(380, 0, "supply voltage"), m.given(1.25, 2, "cable current factor")
    resistivity, drop_limit = m.given(0.0206, 4, "copper resistivity"), m.given(4, 0, "voltage drop allowed")
    m.text(
        f"Cada elevatória terá transformador próprio em poste, com secundário trifásico em {volts} V. Um intertravamento impede que a reserva parta com a outra bomba ligada. Os cabos são de cobre (ρ = {resistivity} Ω.mm²/m), escolhidos para {factor} vezes a corrente nominal e para queda de até {drop_limit}%."
    )
    m.equation(
        "I_[n] = frac[736 · N][sqrt[3] · U · cos φ · η]", "ΔU = frac[100 · sqrt[3] · ρ · L · I_[n] · cos φ][S · U]"
    )
    for number, (name, motor, cosine, eta, metres, size, carries, extra, rated) in enumerate(
        (("EEAB", motor1, 0.85, 93.0, 64, 16, 68, 4, 45), ("EEAT", motor2, 0.86, 94.0, 38, 35, 110, 6, 75)), 1
    ):
        fault = no_root if name == "EEAB" else None
        cos, efficiency = m.given(cosine, 2, f"power factor at {name}"), m.given(eta, 1, f"motor efficiency at {name}")
        run, cable, ampacity = (
            m.given(metres, 0, f"cable length at {name}"),
            m.given(size, 0, f"cable section at {name}"),
            m.given(carries, 0, f"cable ampacity at {name}"),
        )
        others, transformer = (
            m.given(extra, 1, f"auxiliary load at {name}"),
            m.given(rated, 0, f"transformer at {name}"),
        )
        current = m.figure(
            f"rated current at {name}",
            736 * motor / ((1 if fault else sqrt(3)) * volts * cos * efficiency / 100),
            1,
            fault=fault,
        )
        design = m.figure(f"design current at {name}", current * factor, 1)
        drop = m.figure(f"voltage drop at {name}", 100 * sqrt(3) * resistivity * run * current * cos / (cable * volts))
        demand = m.figure(f"demand at {name}", 0.736 * motor / (cos * efficiency / 100) + others, 1)
        shown = no_root.spoils(cable) if name == "EEAB" else f"{cable}"
        m.heading(f"14.{number} Circuito da {name}")
        m.text(
            f"Motor de {motor} cv, cos φ = {cos}, η = {efficiency}%, a {run} m do painel.",
            f"Corrente nominal: {current:=} A",
            f"Corrente de projeto: {current} × {factor} = {design:=} A",
            f"Condutor: {shown} mm², que admite {ampacity} A em eletroduto",
            f"Queda de tensão: {drop:=}%",
            f"Demanda, com {others} kVA de iluminação, tomadas e talha: {demand:=} kVA",
            f"Transformador: {transformer} kVA",
        )

    _specifications(m)
    _contract(m)

    _chapter(m, 22, "water")
    listed = m.given(summary(50, 40), 0, "motor of EEAT in the summary", fault=summary)
    m.text("Dados a transcrever nos pedidos de cotação dos equipamentos.")
    m.table(
        ["", "EEAB", "EEAT"],
        ["Vazão (L/s)", f"{q1}", f"{q2}"],
        ["Altura manométrica (mca)", f"{h1}", f"{h2}"],
        ["Motor (cv)", f"{motor1}", listed],
        ["Tensão (V)", f"{volts}", f"{volts}"],
        ["Adutora, DN", f"{dn1}", f"{dn2}"],
        ["Adutora, extensão (m)", f"{l1}", f"{l2}"],
        ["Material", "PVC DEFoFo", "Ferro dúctil"],
    )
    _catalogues(m)
    _last_annexes(m)


def _opening(m: Memorial) -> None:
    m.subject("other")
    m.heading("SERVIÇO AUTÔNOMO MUNICIPAL DE ÁGUA E ESGOTO DE NOVA ARAUCÁRIA DO SUL")
    m.text(
        "",
        "",
        "Novas elevatórias de água bruta e de água tratada e respectivas adutoras",
        "",
        "PROJETO EXECUTIVO",
        "Memoriais, especificações, quantidades e anexos",
        "",
        "Santa Catarina, abril de 2022",
    )
    m.table(
        ["Revisão", "Data", "Motivo"],
        ["0", "11/2021", "Emissão para comentários"],
        ["1", "02/2022", "Inclusão da drenagem e do muro"],
        ["2", "04/2022", "Emissão para licitação"],
        widths=(3, 3, 10),
    )
    m.page()
    m.heading("SUMÁRIO")
    m.text(*(f"{number}. {title}" for number, title in enumerate(CHAPTERS, 1)))

    _chapter(m, 1, "other")
    m.text(
        "Este volume reúne o que o licitante precisa conhecer para orçar e executar as duas novas elevatórias da sede municipal. Por determinação da comissão de licitação, os memoriais das várias disciplinas, antes entregues em cadernos separados, foram juntados em um só, e por isso os cálculos hidráulicos aparecem intercalados com os de obra civil.",
        "A cidade fica no planalto, cercada de reflorestamentos de pínus e de pomares de maçã. O inverno traz geadas fortes e, em alguns anos, neve; as chuvas distribuem-se por todos os meses, com enxurradas na primavera. Essas condições pesaram na escolha dos materiais e devem pesar no planejamento da obra, sobretudo nas concretagens e na abertura de valas.",
        "A captação será feita na margem esquerda do rio das Gralhas, a montante da serraria. Dali a água segue para a estação de tratamento, que não sofre intervenção neste contrato, e depois para o reservatório do Cruzeiro. Os terrenos são da autarquia, e as adutoras correm em faixa de estradas municipais, sem desapropriações.",
        "As pranchas formam um jogo à parte. Havendo divergência, as cotas escritas prevalecem sobre as medidas em escala, o desenho de detalhe sobre o de conjunto, e este texto sobre ambos. Nenhuma dúvida deve ser resolvida no campo sem registro no diário de obra.",
    )
    _chapter(m, 2, "specification")
    m.text(
        "2.1 A obra será contratada por empreitada a preços unitários. Os preços remuneram materiais, mão de obra, encargos, ferramentas, fretes, seguros, tributos e tudo o mais que o serviço exigir para ficar pronto, ainda que não mencionado na composição.",
        "2.2 A apresentação da proposta importa declaração de que a empresa visitou os locais e conhece os acessos, as jazidas e o regime do rio. Não se aceitará pedido de aditivo fundado em desconhecimento do que uma visita teria revelado.",
        "2.3 O prazo é de oito meses, contados da ordem de serviço. Dias de chuva só justificam prorrogação quando excederem a média histórica do mês e tiverem sido anotados no diário, com o visto da fiscalização.",
        "2.4 Antes de mobilizar, a contratada entregará as anotações de responsabilidade técnica, a matrícula da obra, a apólice de riscos de engenharia e a garantia contratual de 5% do valor ajustado.",
        "2.5 Admite-se subcontratar a montagem elétrica, o desmonte de rocha e a pavimentação, mediante anuência escrita. A contratada responde pelos atos das subcontratadas como se fossem seus.",
        "2.6 A fiscalização terá livre acesso ao canteiro e às fábricas, poderá exigir ensaios e mandará refazer, sem ônus para a autarquia, o que estiver em desacordo com o projeto. Sua presença não diminui a responsabilidade de quem executa.",
        "2.7 Marcas e modelos citados indicam um padrão de qualidade. A equivalência de outro produto deve ser demonstrada por laudo ou por atestado de fornecimento a companhia de saneamento, antes da compra.",
        "2.8 O abastecimento da cidade não pode ser interrompido por conta da obra. As interligações serão feitas de madrugada, em data divulgada pela rádio local com três dias de antecedência, e só começam com todas as peças conferidas ao lado da vala.",
        "2.9 O atraso injustificado sujeita a empresa a multa diária de 0,2% sobre a parcela em mora, até o limite de 10%, sem prejuízo da rescisão. Em qualquer caso será assegurada defesa prévia.",
        "2.10 Os preços serão reajustados a cada doze meses, a partir da data do orçamento, pelo índice indicado no edital. Serviços novos terão preço formado pela tabela de referência, com o mesmo desconto oferecido na licitação.",
        "2.11 Danos a cercas, lavouras, bueiros e redes de terceiros serão reparados de imediato pela contratada. Recomenda-se fotografar as divisas e as fachadas antes da entrada das máquinas.",
    )
    _chapter(m, 3, "specification")
    shed, sign, box = (
        m.given(48, 0, "site shed area"),
        m.given(4.5, 2, "site sign area"),
        m.given(1000, 0, "site water box"),
    )
    m.text(
        f"O canteiro ficará no pátio da ETA, fora do caminho dos caminhões de produtos químicos. Terá barracão de {shed} m² com escritório, almoxarifado, refeitório e vestiário, servido por caixa-d'água de {box} litros e por chuveiros aquecidos. O esgoto irá para tanque estanque, esvaziado por empresa licenciada.",
        f"A placa, com {sign} m², será de chapa galvanizada sobre quadro de madeira tratada, voltada para a estrada e conservada legível até a entrega. O modelo será fornecido com a ordem de serviço.",
        "A locação parte dos marcos de concreto deixados pela topografia. Os eixos das edificações serão passados para gabarito contínuo de tábuas, nivelado e afastado o bastante para não ser atingido pela escavação. As adutoras serão piqueteadas a cada vinte metros e em todas as deflexões.",
        "A limpeza restringe-se ao indispensável. Nenhuma araucária pode ser cortada ou ter as raízes expostas; as que ficam junto à faixa de trabalho receberão tapume. A camada vegetal será guardada em leiras para recobrir os taludes.",
        "Tubos plásticos ficam à sombra, sobre travessas, com as bolsas alternadas. Anéis de borracha, eletrodos e componentes de painel ficam em local fechado e seco. Ao final, as instalações provisórias serão removidas e o terreno devolvido como foi recebido.",
    )


def _ground(m: Memorial) -> None:
    _chapter(m, 4, "building")
    bearing = m.given(150, 0, "allowable soil stress")
    m.text(
        "Foram executadas cinco sondagens a percussão, segundo a NBR 6484. O perfil é o típico do basalto alterado: argila vermelha porosa na superfície, passando a silte argiloso variegado, com matacões cada vez mais frequentes até o impenetrável. Na margem do rio há uma capa de aluvião mole, que será toda removida sob a casa de bombas."
    )
    m.table(
        ["Furo", "Local", "Prof. (m)", "Lençol (m)", "SPT a 2 m"],
        ["SP-1", "Captação", "5,45", "1,30", "8"],
        ["SP-2", "Captação", "4,80", "1,55", "9"],
        ["SP-3", "Pátio da ETA", "9,10", "seco", "11"],
        ["SP-4", "Muro", "8,35", "seco", "10"],
        ["SP-5", "Travessia", "3,20", "0,90", "6"],
    )
    m.text(
        f"Recomenda-se fundação direta, com tensão admissível de {bearing} kPa. O fundo de cada cava será examinado antes do lastro; bolsões fofos serão trocados por concreto magro. Uma mesma sapata não deve apoiar-se parte em matacão e parte em solo.",
        "O nível do lençol foi lido em época de chuvas e acompanha o rio com atraso de poucas horas. Convém executar a infraestrutura da captação entre abril e junho, protegida por ensecadeira de sacos de areia. As amostras não indicaram agressividade ao concreto.",
    )
    _chapter(m, 5, "specification")
    dewatering = m.given(15, 0, "dewatering pump flow")
    m.heading("5.1 Cortes e aterros")
    m.text(
        "Os platôs serão abertos de cima para baixo, já com a inclinação definitiva dos taludes e com caimento que impeça poças. O material de corte isento de raízes servirá ao aterro, espalhado em camadas de 20 cm e compactado com rolo pé de carneiro até 95% do Proctor normal. Camada que apresente borrachudos será escarificada, aerada e compactada de novo.",
        "Onde o aterro encostar em terreno inclinado, este será recortado em degraus. Junto a paredes de concreto só se usa compactador manual, e apenas depois de a estrutura ter alcançado a resistência de projeto.",
    )
    m.heading("5.2 Abertura de valas")
    m.text(
        "A vala avança no ritmo do assentamento, e não se deixará trecho aberto durante fins de semana. A terra escavada fica de um só lado, afastada da borda. Antes de escavar em rua habitada, a contratada localizará à mão os ramais de água e os dutos de telefonia.",
        "Valas com mais de 1,25 m de profundidade serão escoradas. Em argila firme basta o pontaleteamento; em aterro, em solo saturado ou ao lado de postes exige-se escoramento contínuo. A retirada acompanha o reaterro, preenchendo-se com areia os vazios deixados pelas pranchas.",
        "Rocha será desmontada com rompedor ou argamassa expansiva. O emprego de explosivos depende de plano de fogo aprovado, de vistoria das casas vizinhas e das licenças próprias. O fundo rochoso será rebaixado para receber colchão de areia.",
    )
    m.heading("5.3 Esgotamento e reaterro")
    m.text(
        f"Haverá em cada frente uma bomba de lama de pelo menos {dewatering} m³/h, com mangote bastante para descarregar longe da cava. A água barrenta passará por bacia de decantação antes de chegar a qualquer curso natural.",
        "A envoltória do tubo será de material fino, socado à mão dos dois lados ao mesmo tempo. Acima dela pode-se usar o solo da própria vala, sem pedras, compactado mecanicamente. Recalques que surgirem durante a garantia serão corrigidos pela contratada. As sobras irão para o bota-fora indicado pela prefeitura, em caminhões cobertos.",
    )


def _drainage(m: Memorial) -> None:
    _chapter(m, 6, "building")
    area, rain, runoff = (
        m.given(0.42, 2, "drained area"),
        m.given(148, 0, "rain intensity"),
        m.given(0.7, 2, "runoff coefficient"),
    )
    storm = m.figure("storm flow", 2.78 * runoff * rain * area, 1)
    culvert, fall = m.given(400, 0, "storm drain diameter"), m.given(1.0, 1, "storm drain slope")
    speed = m.figure("storm drain full velocity", 0.1 ** (2 / 3) * 0.01**0.5 / 0.013)
    full = m.figure("storm drain capacity", 1.66 * 0.1257 * 1000, 0)
    m.heading("6.1 Vazão pluvial")
    m.text(
        f"O pátio da EEAT recebe a chuva que cai sobre ele e sobre a encosta dos fundos, ao todo {area} ha. Para dez anos de recorrência e dez minutos de concentração, a equação de chuvas da região fornece {rain} mm/h. Ponderando brita, telhados e grama, o coeficiente de escoamento é {runoff}. Pelo método racional:"
    )
    m.equation(f"Q = 2,78 × {runoff} × {rain} × {area} = {storm:=} L/s")
    m.heading("6.2 Galeria de saída")
    m.text(f"Emprega-se tubo de concreto de {culvert} mm, com declividade de {fall}%. A seção plena, por Manning:")
    m.equation(
        f"V = frac[0,10^[2/3] × sqrt[0,01]][0,013] = {speed:=} m/s", f"Q = {speed} × 0,1257 × 1000 = {full:=} L/s"
    )
    m.text(
        "A capacidade supera a contribuição, e a velocidade não ameaça o revestimento. O deságue será em escada de pedra argamassada, terminando em leito de rachão."
    )
    m.heading("6.3 Dispositivos")
    m.table(
        ["Dispositivo", "Seção", "Caimento", "Onde"],
        ["Valeta de crista", "Meia-cana 30 cm", "2,0%", "Alto do corte"],
        ["Canaleta de pé", "Meia-cana 40 cm", "1,0%", "Base do muro"],
        ["Sarjeta", "Triangular", "1,5%", "Acesso"],
        ["Dreno profundo", "PEAD 100 mm", "0,5%", "Atrás do muro"],
        ["Caixa com grelha", "60 x 60 cm", "-", "Pontos baixos"],
    )
    m.text(
        "As meias-canas serão rejuntadas e assentadas com a borda um pouco abaixo do terreno, para que a água entre nelas em vez de correr ao lado. As caixas terão fundo rebaixado para reter areia e grelha articulada. Como as grimpas de pinheiro entopem as grelhas em poucas semanas, a limpeza deve entrar na rotina do operador.",
        "No pátio da captação não há galeria: o piso de brita cai para o rio, e uma valeta gramada desvia o que desce da estrada. É proibido ligar à drenagem a descarga de lavagem dos filtros ou qualquer dreno da sala de química.",
    )


def _structures(m: Memorial) -> None:
    _chapter(m, 9, "building")
    fck, live = m.given(30, 0, "concrete strength"), m.given(1.5, 2, "roof live load")
    load = m.figure("roof slab load", 0.12 * 25 + 1 + live)
    moment = m.figure("roof slab moment", load * 3.6**2 / 8)
    steel = m.figure("roof slab steel", 1.4 * 891 / (0.9 * 8.5 * 43.5))
    column, footing = m.given(118, 0, "column load"), m.given(1.0, 2, "footing side")
    stress = m.figure("footing stress", 1.1 * column / footing**2, 1)
    floor = m.given(25.92, 2, "pump house floor area")
    m.text(
        f"A mesma superestrutura serve às duas elevatórias: um salão de {floor} m², com seis pilares, vigas de contorno e laje maciça. O cálculo segue a NBR 6118, para classe de agressividade III, concreto de {fck} MPa e aço CA-50."
    )
    m.heading("9.1 Laje de cobertura")
    m.text(
        f"Tem 12 cm e é armada na direção do vão menor, de 3,60 m. Ao peso próprio somam-se o telhado e a sobrecarga de {live} kN/m²."
    )
    m.equation(
        f"p = 0,12 × 25 + 1,00 + {live} = {load:=} kN/m²",
        f"M = frac[{load} × 3,60^[2]][8] = {moment:=} kN.m/m",
        f"A_[s] = frac[1,4 × 891][0,9 × 8,5 × 43,5] = {steel:=} cm²/m",
    )
    m.text(
        "Adotam-se barras de 8 mm a cada 12 cm, com distribuição de 5 mm a cada 15 cm. Dar contraflecha de 1 cm no meio do vão."
    )
    m.heading("9.2 Vigas e pilares")
    m.table(
        ["Peça", "Seção (cm)", "Longitudinal", "Estribos"],
        ["V1 e V2", "20 x 40", "3 ø 12,5", "ø 5 c/15"],
        ["V3 e V4", "20 x 35", "2 ø 12,5", "ø 5 c/15"],
        ["V5 (monovia)", "20 x 45", "3 ø 16", "ø 6,3 c/15"],
        ["Baldrames", "20 x 40", "3 ø 10", "ø 5 c/15"],
        ["P1 a P6", "20 x 30", "6 ø 12,5", "ø 5 c/12"],
    )
    m.text(
        "A viga da monovia foi verificada com a talha carregada no meio do vão e com acréscimo por impacto. Os chumbadores do perfil serão posicionados antes da concretagem; não se admite furar a viga depois."
    )
    m.heading("9.3 Sapatas e bases")
    m.text(
        f"O pilar mais carregado transmite {column} kN. Em sapata quadrada de {footing} m de lado, com acréscimo pelo peso próprio:"
    )
    m.equation(f"σ = frac[1,10 × {column}][{footing} × {footing}] = {stress:=} kPa")
    m.text(
        "O valor fica abaixo do admissível. Os blocos das bombas são independentes do piso, separados dele por junta elástica, e pesam no mínimo o triplo do conjunto que sustentam, para que a vibração não passe às paredes."
    )

    _chapter(m, 10, "building")
    height, soil = m.given(2.4, 2, "retaining wall height"), m.given(18, 0, "soil unit weight")
    push = m.figure("earth thrust", 0.5 * 0.33 * soil * height**2)
    weight = m.given(62, 0, "retaining wall weight")
    slide = m.figure("sliding safety", 0.5 * weight / push)
    uplift = m.figure("uplift on the intake chamber", 10 * 7.5 * 4.2, 0)
    dead = m.given(428, 0, "intake chamber weight")
    floating = m.figure("flotation safety", dead / uplift)
    m.heading("10.1 Flutuação do poço da captação")
    m.text(
        f"A situação crítica é a do poço esvaziado para limpeza durante uma cheia. A base tem 7,50 m² e fica 4,20 m sob a água; a estrutura, com o lastro, pesa {dead} kN. Despreza-se o atrito lateral."
    )
    m.equation(f"U = 10 × 7,50 × 4,20 = {uplift:=} kN", f"FS = frac[{dead}][{uplift}] = {floating:=}")
    m.text(
        "As paredes têm 25 cm, com malha dupla, e a abertura de fissuras foi limitada a 0,2 mm. Todas as juntas de concretagem levam perfil hidroexpansivo, e os tubos atravessam o concreto com aba de vedação."
    )
    m.heading("10.2 Muro de arrimo do pátio")
    m.text(
        f"É de gravidade, em concreto ciclópico, com {height} m de altura e peso de {weight} kN por metro. O solo contido pesa {soil} kN/m³ e tem coeficiente de empuxo ativo de 0,33; o atrito na base é 0,50."
    )
    m.equation(
        f"E = 0,5 × 0,33 × {soil} × {height}^[2] = {push:=} kN/m", f"FS = frac[0,50 × {weight}][{push}] = {slide:=}"
    )
    m.text(
        "A segurança ao deslizamento é suficiente, e a resultante passa pelo terço central da base. A conta supõe o tardoz drenado: a cortina de brita, o geotêxtil e os barbacãs são parte da estrutura e não podem ser suprimidos. Haverá junta de dilatação a cada oito metros, e nenhum veículo deve estacionar junto à crista."
    )


def _building(m: Memorial) -> None:
    _chapter(m, 12, "specification")
    m.heading("12.1 Concreto")
    m.text(
        "O concreto estrutural virá de central, acompanhado de nota que informe o traço, a hora da mistura e a água que ainda pode ser acrescentada. O abatimento será medido em todos os caminhões, e de cada um se moldarão quatro corpos de prova. Carga que chegar depois de iniciada a pega será devolvida.",
        "Não se concreta com temperatura abaixo de 5 °C, nem quando houver previsão de geada para a noite seguinte, salvo com mantas térmicas à mão. O lançamento será feito de pouca altura, com funil nas paredes, e o vibrador entrará na vertical, sem tocar a armadura e sem servir para arrastar a massa.",
        "A cura úmida dura sete dias, e o dobro nas peças em contato com a água. Ninhos de brita serão mostrados à fiscalização antes de qualquer reparo; autorizado este, remove-se o material solto e preenche-se a falha com graute.",
    )
    m.heading("12.2 Fôrmas")
    m.text(
        "Nas faces aparentes usa-se compensado plastificado, com juntas vedadas e cantos chanfrados. Os tirantes das paredes estanques serão do tipo perdido, sem tubo passante. O desmoldante é aplicado antes de colocada a armadura, e o pé das fôrmas terá janelas para a retirada de serragem.",
        "As laterais podem sair aos três dias. Fundos de viga e escoras de laje permanecem por vinte e um, e são aliviados do meio do vão para os apoios, sem choques.",
    )
    m.heading("12.3 Armaduras")
    m.text(
        "As barras serão dobradas a frio e estarão livres de barro, óleo e escamas de ferrugem. O cobrimento é garantido por espaçadores industrializados; pedaços de tijolo ou de madeira não são aceitos. Emendas só nos lugares desenhados. Sobre a ferragem das lajes serão estendidas passarelas, para que o trânsito dos operários não rebaixe os negativos.",
        "Esperas que devam ficar expostas por mais de um mês receberão nata de cimento e ponteiras plásticas. Nenhuma peça será concretada sem a conferência da armação e dos embutidos, anotada no diário.",
    )
    _chapter(m, 13, "building")
    paint, roof = m.given(286, 0, "painted area"), m.given(78.4, 1, "roof area")
    m.text(
        "As paredes serão de bloco cerâmico, em fiadas niveladas e contrafiadas, presas aos pilares por telas metálicas. Vergas e contravergas ultrapassam o vão de cada lado. As três primeiras fiadas levam argamassa com hidrófugo, e o encunhamento só se faz uma semana depois de erguido o pano.",
        f"A cobertura, com {roof} m² nas duas casas, é de telha de aço pré-pintada sobre terças galvanizadas, fixada com parafusos autobrocantes na onda alta. Os beirais serão fechados com tela contra pássaros. Rufos e pingadeiras são da mesma chapa.",
        "O piso do salão será de concreto desempenado, com caimento para a canaleta que recolhe o gotejamento das vedações. As canaletas de cabos ficam mais altas que as de água e têm tampas de chapa xadrez, em módulos que uma pessoa levante sozinha.",
        f"A pintura abrange {paint} m². O reboco deve estar curado e seco; depois de lixado, recebe selador e duas demãos de tinta acrílica. Não se pinta com neblina, comum nas manhãs de inverno.",
    )
    m.table(
        ["Ambiente", "Piso", "Parede", "Teto"],
        ["Salão de bombas", "Epóxi cinza", "Acrílica branca", "Concreto"],
        ["Sala de painéis", "Borracha isolante", "Acrílica branca", "Acrílica"],
        ["Sanitário", "Cerâmica", "Azulejo", "Acrílica"],
        ["Fachadas", "Calçada", "Textura azul", "-"],
    )
    m.text(
        "As portas são de aço, de duas folhas, abrindo para fora, com largura que deixe passar o conjunto montado. As janelas são venezianas fixas de alumínio, em paredes opostas e alturas diferentes, de modo que o calor dos motores saia por tiragem natural. Todas as fechaduras obedecem à chave mestra da autarquia."
    )
    m.table(
        ["Esquadria", "Vão (m)", "Material", "Quantidade"],
        ["PA-1", "1,80 x 2,40", "Aço", "2"],
        ["PA-2", "0,80 x 2,10", "Aço", "3"],
        ["VZ-1", "1,50 x 0,60", "Alumínio", "8"],
        ["JB-1", "0,60 x 0,60", "Alumínio e vidro", "1"],
    )


def _specifications(m: Memorial) -> None:
    _chapter(m, 15, "specification")
    lamp, heater = m.given(50, 0, "floodlight power"), m.given(100, 0, "panel heater power")
    m.text(
        f"Os painéis serão autoportantes, de chapa de aço com pintura a pó e grau de proteção IP-54. Cada motor terá disjuntor, chave de partida suave e relé de falta de fase próprios. Um resistor de {heater} W, comandado por termostato, evitará a condensação. Na porta ficam o seletor manual-automático, o horímetro, os sinaleiros e o botão de emergência.",
        "Em automático, as bombas obedecem ao nível da unidade de jusante, transmitido por rádio, e se alternam a cada partida. A perda do sinal desliga o motor e envia alarme ao plantonista. A proteção contra trabalho a seco atua em qualquer posição do seletor.",
        "A fiação de comando será anilhada nas duas pontas, conforme o diagrama, do qual ficará cópia plastificada dentro do armário. Cabos de sinal correm em eletroduto separado dos de força. Não se admitem emendas dentro de dutos ou de caixas enterradas.",
        f"A iluminação interna usa luminárias herméticas de LED, com um bloco autônomo sobre a saída. O pátio terá projetores de {lamp} W, acionados por fotocélula. As tomadas são protegidas por dispositivo diferencial.",
        "O aterramento é um anel de cobre nu em volta de cada casa, unido às hastes por solda exotérmica. Ligam-se a ele as carcaças, a monovia, o telhado, a cerca e a armadura das fundações. A resistência será medida em tempo seco, e o laudo fará parte da entrega. A região tem alta incidência de raios, razão pela qual se exigem protetores de surto na entrada de energia e no cabo da antena.",
    )
    _chapter(m, 16, "specification")
    m.heading("16.1 Recebimento e manuseio")
    m.text(
        "Cada lote virá com certificado de inspeção em fábrica. Na descarga serão separados os tubos com trinca, ponta amassada ou revestimento solto. O içamento é feito com cintas largas; é vedado enganchar pelas extremidades, arrastar ou deixar cair sobre pneus. A distribuição ao longo da estrada limita-se ao que será assentado na semana."
    )
    m.heading("16.2 Juntas")
    m.text(
        "O assentamento caminha de baixo para cima, com as bolsas voltadas para o aclive. Limpos o alojamento e o anel, aplica-se a pasta do fabricante, nunca graxa, e empurra-se a ponta até a marca, com alavanca ou tirfor. A concha da escavadeira não é ferramenta de montagem. A posição do anel é conferida em toda a volta com uma lâmina.",
        "Tubos cortados na obra terão a ponta chanfrada e, se de ferro, repintada. Curvas suaves podem ser obtidas por deflexão nas juntas, dentro do que o fabricante permite; aquecer o PVC para curvá-lo é motivo de rejeição do trecho. Em toda parada do serviço a boca será tamponada.",
    )
    m.heading("16.3 Caixas e travessia")
    m.text(
        "Ventosas e descargas ficam em caixas de concreto com tampão articulado e fundo drenante, sinalizadas por marco pintado. O peso dos registros descansa em berço próprio. As ventosas serão envolvidas em isolante térmico, pois já houve ruptura por congelamento no município.",
        "Sob o lajeado, a tubulação passa envelopada em concreto, abaixo do leito natural. O serviço será feito por metades, sem barrar o curso, e as margens serão recompostas com pedra arrumada.",
    )
    m.heading("16.4 Ensaio e lavagem")
    m.text(
        "A linha será ensaiada por trechos, com as juntas à vista e as ancoragens curadas. O enchimento é lento, pelo ponto baixo, até sair todo o ar. A pressão e a duração são as da NBR 9650, lidas em manômetro com calibração válida. Junta que vazar será desmontada e refeita, repetindo-se o ensaio.",
        "Aprovada, a adutora de água tratada será lavada e desinfetada, e só entrará em serviço após laudo bacteriológico favorável. A água clorada será neutralizada antes do descarte. O cadastro, com coordenadas de todas as peças, é condição para medir o trecho.",
    )
    _chapter(m, 17, "specification")
    m.text(
        "Os conjuntos serão entregues sobre base única de aço, com acoplamento elástico dotado de espaçador e de proteção. O fornecedor submeterá desenhos e curvas antes de fabricar, e o ensaio de bancada poderá ser testemunhado pela autarquia.",
        "A base é nivelada com calços metálicos e grauteada. O alinhamento, a laser ou com relógio comparador, faz-se duas vezes: antes e depois de apertados os flanges. Se a segunda leitura diferir da primeira, a tubulação está forçando a bomba e deve ser corrigida nos suportes.",
        "As reduções da sucção são excêntricas, com o lado reto para cima. Os parafusos, galvanizados a fogo, serão apertados em cruz com torquímetro. Cada barrilete terá junta de desmontagem travada, de forma que qualquer válvula possa sair sem cortar tubo.",
        "Antes da primeira partida mede-se o isolamento do motor, confere-se o sentido de giro com o acoplamento solto e completa-se o lubrificante. Seguem-se três dias de operação assistida, com leituras de corrente, pressão, vibração e temperatura dos mancais, que servirão de referência à manutenção.",
        "Acompanham o fornecimento um jogo de rolamentos, um selo mecânico e um elemento de acoplamento por modelo, além dos manuais em português. Os operadores receberão treinamento no local, em duas turmas.",
    )
    _chapter(m, 18, "building")
    yard, grass, fence = (
        m.given(340, 0, "paved yard area"),
        m.given(620, 0, "grassed area"),
        m.given(186, 0, "fence length"),
    )
    m.text(
        f"Os dois terrenos serão fechados por {fence} m de alambrado, com mourões de concreto de ponta inclinada e mureta de base. Nos cantos e a meio dos lances longos os mourões levam escoras. Os portões são de tubo galvanizado, recuados da estrada para que o caminhão pare fora da pista.",
        f"A área de manobra, de {yard} m², receberá blocos intertravados sobre pó de pedra e base de brita graduada. O meio-fio é assentado primeiro, para confinar as peças. Depois da placa vibratória, varre-se areia fina até encher as juntas.",
        f"Taludes e sobras de terreno, num total de {grass} m², serão cobertos com leivas de grama, estaqueadas onde a inclinação exigir. A contratada irriga e repõe as falhas até a pega. Não se plantam árvores sobre as tubulações nem sob a rede elétrica.",
        "Os pavimentos cortados pelas valas serão refeitos no tipo original. O asfalto é serrado em linha reta, e a base recomposta e imprimada antes da capa. Paralelepípedos são guardados e reassentados no mesmo desenho. Nas estradas de chão, repõe-se o cascalho em toda a largura e reabrem-se as saídas de água.",
    )
    _chapter(m, 19, "specification")
    m.text(
        "Aplicam-se as normas regulamentadoras do trabalho, em especial as de construção, eletricidade, altura e espaços confinados. O programa de gerenciamento de riscos ficará no canteiro. Ninguém começa a trabalhar sem exame admissional, integração e equipamento de proteção, incluído agasalho próprio para o frio.",
        "A entrada no poço de sucção depende de permissão escrita, de medição da atmosfera e de vigia do lado de fora. Junto ao rio é obrigatório o colete salva-vidas. Ao primeiro aviso de cheia da defesa civil, pessoas e máquinas deixam a margem.",
        "As frentes em via pública terão placas, cones e luzes noturnas. O acesso às casas e a passagem do ônibus escolar serão mantidos com chapas de aço. Durante a colheita da maçã não se interdita a estrada do Cruzeiro.",
        "As condicionantes da licença de instalação integram o contrato. Abastecimento e troca de óleo só se fazem sobre piso impermeável, longe da água. Os resíduos serão separados e entregues a receptores licenciados, guardando-se os manifestos. É proibido queimar restos de madeira e lavar betoneiras no rio.",
        "A mata ciliar atingida será reposta com mudas nativas, coroadas e adubadas por um ano. Se a escavação revelar cerâmica antiga ou vestígio de casa subterrânea, o serviço para naquele ponto e a fiscalização é avisada no mesmo dia.",
    )


def _contract(m: Memorial) -> None:
    _chapter(m, 20, "budget")
    m.text(
        "As medições são mensais, instruídas com memória, croquis e fotografias. Paga-se o executado e aceito, nas dimensões de projeto; excessos de escavação e perdas de material correm por conta da empresa. A administração local é paga na proporção do avanço físico."
    )
    m.table(
        ["Serviço", "Critério"],
        ["Escavação", "Volume no corte, pela seção de projeto"],
        ["Escoramento", "Área de parede efetivamente contida"],
        ["Concreto", "Volume das peças, após os ensaios"],
        ["Aço", "Massa das listas, sem perdas"],
        ["Alvenaria", "Área, descontados os vãos"],
        ["Tubulação", "Metro assentado, ensaiado e cadastrado"],
        ["Equipamentos", "60% na entrega e 40% após a partida"],
        widths=(5, 11),
    )
    m.text(
        "O pagamento ocorre em até trinta dias do atesto, mediante prova de quitação dos salários e encargos do mês anterior. A parte contestada de uma medição não retém a parte incontroversa.",
        "Concluída a obra, a fiscalização fará vistoria e relacionará as pendências. Sanadas estas e entregues os desenhos conforme construído, lavra-se o recebimento provisório. O definitivo vem após noventa dias de funcionamento regular, quando se devolve a garantia. A responsabilidade pela solidez permanece pelo prazo da lei civil.",
    )
    _chapter(m, 21, "budget")
    dug, poured = m.given(4590, 0, "trench excavation quantity"), m.given(74.5, 1, "structural concrete quantity")
    head, widths = ["Item", "Discriminação", "Un.", "Quant."], (2, 10, 2, 3)
    m.heading("21.1 Movimento de terra e drenagem")
    m.table(
        head,
        ["1.1", "Limpeza de terreno", "m²", "1.480"],
        ["1.2", "Corte em platôs", "m³", "610"],
        ["1.3", "Aterro compactado", "m³", "385"],
        ["1.4", "Escavação de valas em solo", "m³", dug],
        ["1.5", "Desmonte de rocha", "m³", "310"],
        ["1.6", "Pontaleteamento", "m²", "2.150"],
        ["1.7", "Colchão de areia", "m³", "357"],
        ["1.8", "Reaterro de valas", "m³", "4.345"],
        ["1.9", "Meias-canas de concreto", "m", "112"],
        ["1.10", "Galeria pluvial", "m", "46"],
        ["1.11", "Caixas com grelha", "un", "5"],
        widths=widths,
    )
    m.heading("21.2 Estruturas e edificações")
    m.table(
        head,
        ["2.1", "Lastro de concreto magro", "m³", "6,8"],
        ["2.2", "Concreto estrutural", "m³", poured],
        ["2.3", "Fôrmas plastificadas", "m²", "596"],
        ["2.4", "Aço CA-50 e CA-60", "kg", "6.330"],
        ["2.5", "Concreto ciclópico", "m³", "62"],
        ["2.6", "Alvenaria de blocos", "m²", "131"],
        ["2.7", "Chapisco e reboco", "m²", "262"],
        ["2.8", "Impermeabilização", "m²", "88"],
        ["2.9", "Guarda-corpo de fibra", "m", "24"],
        ["2.10", "Perfil da monovia", "kg", "410"],
        widths=widths,
    )
    m.heading("21.3 Instalações e acabamento externo")
    m.table(
        head,
        ["3.1", "Entrada de energia em poste", "cj", "2"],
        ["3.2", "Painel de comando", "un", "2"],
        ["3.3", "Enlace de rádio", "cj", "3"],
        ["3.4", "Cordoalha de aterramento", "m", "140"],
        ["3.5", "Luminárias e projetores", "un", "18"],
        ["3.6", "Portão de duas folhas", "un", "2"],
        ["3.7", "Meio-fio", "m", "128"],
        ["3.8", "Recomposição de asfalto", "m²", "540"],
        ["3.9", "Cascalhamento", "m²", "9.800"],
        ["3.10", "Mudas nativas", "un", "240"],
        widths=widths,
    )
    m.heading("21.4 Avanço físico por bimestre")
    m.table(
        ["Frente", "1º", "2º", "3º", "4º"],
        ["Terraplenagem", "80%", "20%", "-", "-"],
        ["Estruturas", "25%", "55%", "20%", "-"],
        ["Adutoras", "10%", "35%", "40%", "15%"],
        ["Montagens", "-", "-", "45%", "55%"],
        ["Urbanização", "-", "-", "20%", "80%"],
        widths=(5, 3, 3, 3, 3),
    )


def _catalogues(m: Memorial) -> None:
    _chapter(m, 23, "other")
    flow, head, casing = (
        m.given(420, 0, "catalogue greatest flow"),
        m.given(140, 0, "catalogue greatest head"),
        m.given(16, 0, "catalogue casing pressure"),
    )
    m.text("Transcrição de folheto comercial, juntada apenas como referência de mercado.")
    m.heading("Bombas Hidrotaimbé, linha HN")
    m.text(
        f"Centrífugas de um estágio, sucção axial e descarga vertical, para água limpa ou levemente turva. A linha cobre vazões até {flow} m³/h e alturas até {head} m, com carcaça para {casing} bar. Graças à desmontagem por trás, o mancal e o rotor saem sem que se mexa na tubulação.",
        "Aplicações: saneamento, irrigação, combate a incêndio, torres de resfriamento e indústria de papel. O rotor é fechado, balanceado dinamicamente e usinado no diâmetro que o cliente pedir.",
    )
    m.table(
        ["Modelo", "Vazão (m³/h)", "Altura (m)", "Rend. (%)", "Massa (kg)"],
        ["HN 32-160", "18", "34", "56", "38"],
        ["HN 40-160", "32", "38", "64", "41"],
        ["HN 40-200", "35", "58", "59", "49"],
        ["HN 50-160", "60", "36", "72", "45"],
        ["HN 50-200", "64", "62", "68", "54"],
        ["HN 65-200", "102", "52", "72", "66"],
        ["HN 65-250", "98", "86", "70", "88"],
        ["HN 80-200", "175", "56", "78", "79"],
        ["HN 100-250", "290", "92", "79", "124"],
    )
    m.text("Valores no ponto de melhor rendimento, em 60 Hz, com água a 20 °C.")
    m.table(
        ["Componente", "Padrão", "Opcional"],
        ["Carcaça", "Ferro cinzento", "Ferro nodular"],
        ["Rotor", "Ferro cinzento", "Bronze ou inox"],
        ["Eixo", "Aço carbono", "Inox martensítico"],
        ["Vedação", "Gaxeta", "Selo mecânico"],
        ["Mancais", "Banho de óleo", "Graxa"],
    )
    m.text(
        "Ao consultar, informe o líquido, a temperatura, a altitude e o tipo de acionamento. Nunca opere a bomba vazia nem a deixe girar muito tempo com o registro fechado. Em locais sujeitos a congelamento, drene a carcaça nas paradas longas. A garantia é de dezoito meses e não cobre desgaste por areia."
    )
    _chapter(m, 24, "other")
    biggest = m.given(250, 0, "catalogue greatest motor")
    m.heading("Motores Eletrocanoas, série Prêmio")
    m.text(
        f"Motores trifásicos de indução com rotor de gaiola, fechados, com ventilação externa, fabricados até {biggest} cv. Isolamento classe F, proteção IP-55, regime contínuo. A caixa de ligação gira em quatro posições, e os pés são fundidos com a carcaça. Dados da versão de dois polos:"
    )
    m.table(
        ["cv", "Carcaça", "rpm", "Rend. (%)", "cos φ", "Ip/In"],
        ["10", "132S", "3.530", "90,6", "0,87", "7,8"],
        ["15", "132M", "3.525", "91,4", "0,87", "8,1"],
        ["20", "160M", "3.540", "92,0", "0,86", "7,6"],
        ["25", "160M", "3.540", "92,6", "0,86", "7,9"],
        ["30", "160L", "3.545", "93,0", "0,85", "8,0"],
        ["40", "200M", "3.560", "93,5", "0,86", "7,2"],
        ["50", "200L", "3.560", "94,0", "0,86", "7,5"],
        ["60", "225S", "3.565", "94,3", "0,88", "7,9"],
        ["75", "225M", "3.565", "94,6", "0,89", "8,2"],
    )
    m.text(
        "As potências valem para ambiente de até 40 °C e altitude de até 1.000 m. Sob encomenda: sensores de temperatura no enrolamento, resistência de aquecimento, rolamento isolado para uso com inversor e pintura para atmosfera agressiva.",
        "Motores guardados por mais de seis meses devem ter o eixo girado periodicamente e o isolamento medido antes de ligar. Não misture graxas de bases diferentes. O olhal de suspensão suporta somente o motor, e não o conjunto acoplado. As características podem mudar sem aviso.",
    )
    _chapter(m, 25, "other")
    valve, hoist = m.given(1.6, 1, "catalogue valve pressure"), m.given(1000, 0, "catalogue hoist load")
    m.heading("Fundição Campo dos Bugios: válvulas")
    m.text(
        f"Gaveta com cunha revestida de elastômero, corpo de ferro dúctil e haste inoxidável, para até {valve} MPa. A passagem é lisa, sem cavidade onde se deposite areia, e a vedação da haste pode ser trocada com a linha em carga. Acionamento por volante ou cabeçote."
    )
    m.table(
        ["DN", "Face a face (mm)", "Voltas", "Massa (kg)"],
        ["50", "150", "13", "10"],
        ["80", "180", "17", "16"],
        ["100", "190", "21", "20"],
        ["150", "210", "30", "36"],
        ["200", "230", "34", "58"],
        ["250", "250", "42", "94"],
        ["300", "270", "50", "131"],
    )
    m.text(
        "A retenção de deslocamento axial fecha por mola antes que o fluxo se inverta, e trabalha em qualquer posição. A ventosa de tríplice função expulsa o ar no enchimento, admite-o no esvaziamento e purga as bolhas em serviço; instale-a sempre na vertical, sobre registro de isolamento."
    )
    m.heading("Talhas manuais de corrente")
    m.text(
        f"O modelo mais vendido para casas de bombas ergue {hoist} kg e corre em trole ajustável à aba do perfil. Tem freio automático de dois trinquetes, ganchos forjados com trava e corrente zincada. Cada unidade sai de fábrica ensaiada com sobrecarga."
    )
    m.table(
        ["Modelo", "Elevação (m)", "Esforço (kgf)", "Massa (kg)"],
        ["TM-05", "3", "24", "9"],
        ["TM-10", "5", "32", "14"],
        ["TM-20", "5", "36", "23"],
        ["TM-30", "5", "39", "31"],
    )
    m.text(
        "Inspecione ganchos e elos antes de cada uso. Não puxe a carga de lado, não a deixe suspensa sem vigilância e jamais use a talha para erguer pessoas."
    )


def _last_annexes(m: Memorial) -> None:
    _chapter(m, 26, "other")
    m.heading("Vedaserra: sistemas para concreto em contato com água")
    m.text(
        "A argamassa polimérica VS-100 é fornecida em dois componentes, já dosados. Adere ao concreto úmido, não altera o gosto da água e resiste também à umidade que vem do lado do solo. Indica-se para poços, caixas enterradas e baldrames. Em estruturas sujeitas a movimentação, complete o sistema com a membrana VS-Flex, estruturada com tela nos cantos.",
        "Preparo: remova a nata e o desmoldante com jato de água, corte as pontas de arame e arredonde as arestas. Misture com haste mecânica somente o que puder aplicar em meia hora. Dê as demãos cruzadas, com trincha, esperando que a anterior esteja firme ao toque. Não aplique sob sol direto nem em dia de geada.",
    )
    m.table(
        ["Produto", "Uso", "Consumo", "Embalagem"],
        ["VS-100", "Paredes e fundos", "3 kg/m²", "Caixa de 18 kg"],
        ["VS-Flex", "Lajes e juntas", "4 kg/m²", "Caixa de 18 kg"],
        ["VS-Tampão", "Jorros localizados", "Variável", "Balde de 4 kg"],
        ["VS-Graute", "Bases de máquinas", "2.100 kg/m³", "Saco de 25 kg"],
    )
    m.text(
        "Aguarde sete dias de cura antes do teste de estanqueidade. Conservado em local seco, na embalagem fechada, o produto vale por nove meses. Use luvas e óculos durante a mistura."
    )
    _chapter(m, 27, "specification")
    m.text(
        "Os ensaios abaixo são o mínimo exigido e correm por conta da contratada, em laboratório aceito pela autarquia. Nos pontos de espera o serviço não prossegue sem liberação escrita, que deve ser pedida com dois dias úteis de antecedência."
    )
    m.table(
        ["Etapa", "Verificação", "Frequência", "Espera"],
        ["Fundação", "Exame do fundo", "Cada cava", "Sim"],
        ["Aterro", "Grau de compactação", "Cada camada", "Não"],
        ["Armação", "Bitolas e cobrimento", "Cada peça", "Sim"],
        ["Concreto", "Compressão", "Cada caminhão", "Não"],
        ["Poço", "Estanqueidade", "Uma vez", "Sim"],
        ["Tubulação", "Ensaio hidrostático", "Cada trecho", "Sim"],
        ["Pintura", "Espessura da película", "Por amostra", "Não"],
        ["Cabos", "Isolamento", "Cada circuito", "Sim"],
        ["Conjuntos", "Alinhamento", "Cada máquina", "Sim"],
    )
    m.text(
        "Resultado insatisfatório dá origem a um relatório de não conformidade, com a causa provável e a correção proposta. Admite-se uma contraprova. Os laudos, numerados e ligados ao local da amostra, serão encadernados e entregues com o pedido de recebimento provisório."
    )
    _chapter(m, 28, "other")
    m.text(
        "As pranchas são fornecidas em arquivo eletrônico. Na obra só podem circular cópias da última revisão, carimbadas como liberadas para execução; as anteriores devem ser recolhidas."
    )
    m.table(
        ["Código", "Conteúdo", "Escala"],
        ["GER-01", "Situação e acessos", "1:10.000"],
        ["TER-01", "Platôs e seções de terraplenagem", "1:200"],
        ["DRE-01", "Drenagem dos pátios e detalhes", "1:100"],
        ["HID-01", "EEAB, planta e cortes", "1:25"],
        ["HID-02", "EEAT, planta e cortes", "1:25"],
        ["HID-03 a 08", "Adutoras, planta e perfil", "1:2.000"],
        ["EST-01 a 04", "Fôrmas e armaduras", "1:50"],
        ["EST-05", "Muro de arrimo", "1:25"],
        ["ARQ-01", "Fachadas, cobertura e esquadrias", "1:50"],
        ["ELE-01 a 03", "Entradas, diagramas e aterramento", "Sem escala"],
        ["URB-01", "Cercas, pavimento e plantio", "1:200"],
        widths=(4, 10, 3),
    )
