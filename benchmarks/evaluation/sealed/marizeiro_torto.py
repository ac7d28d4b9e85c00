"""A tender volume from Paraíba, 2009: two diameters and two stages for a pumped main, among specifications."""

import math

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("long", "scenarios", "existing-works")
STYLE = Style(
    font="Times New Roman",
    size=13,
    header="Marizeiro Torto (PB) – Novo recalque de água tratada – Volume único",
    carry_printed=True,
)

CHAPTERS = (
    "Apresentação",
    "A cidade e o sistema em operação",
    "Condições do contrato",
    "Medições, pagamentos e sanções",
    "Memória de cálculo",
    "Canteiro e serviços iniciais",
    "Abertura de valas",
    "Escoramento, esgotamento e reaterro",
    "Recebimento e guarda dos tubos",
    "Montagem da linha",
    "Ensaio, lavagem e desinfecção",
    "Pavimentos e travessias",
    "Concreto armado",
    "Casa de bombas",
    "Reforma da casa de química",
    "Impermeabilização e pintura",
    "Cerca e urbanização",
    "Fornecimento dos conjuntos e das válvulas",
    "Instalações elétricas",
    "Segurança do trabalho",
    "Cuidados ambientais",
    "Pré-operação e entrega",
    "Relação de quantidades",
    "Extratos de catálogos",
    "Normas e desenhos",
)


def chapter(m: Memorial, title: str) -> None:
    m.page()
    m.heading(f"{CHAPTERS.index(title) + 1}. {title.upper()}")


def write(m: Memorial) -> None:
    opening(m)
    contract(m)
    calculation(m)
    pipe_laying(m)
    buildings(m)
    equipment(m)
    annexes(m)


def opening(m: Memorial) -> None:
    m.subject("other")
    m.text("ESTADO DA PARAÍBA", "MUNICÍPIO DE MARIZEIRO TORTO", "Secretaria de Infra-Estrutura", "", "", "", "")
    m.heading("AMPLIAÇÃO DO SISTEMA DE ABASTECIMENTO DE ÁGUA DA SEDE")
    m.heading("Estação elevatória e adutora de água tratada")
    m.text(
        "",
        "",
        "PROJETO BÁSICO PARA LICITAÇÃO",
        "Volume único: condições contratuais, memória de cálculo, especificações e quantidades",
        "",
        "",
        "",
        "Agosto de 2009",
    )
    m.page()
    m.heading("SUMÁRIO")
    m.text(*(f"{number}. {title}" for number, title in enumerate(CHAPTERS, 1)))
    chapter(m, "Apresentação")
    m.text(
        "Reúnem-se neste volume os elementos de que a Prefeitura precisa para licitar a substituição do recalque de água tratada de Marizeiro Torto. A obra compreende uma casa de bombas junto à estação de tratamento, a linha que dela parte até o Alto do Cruzeiro, um reservatório elevado e a reforma do prédio onde se preparam os produtos químicos.",
        "O trabalho apoiou-se em levantamento planialtimétrico da faixa, em furos a trado ao longo do caminhamento e em três visitas feitas entre abril e junho, nas quais foram ouvidos os operadores e examinadas as contas de energia dos últimos dois anos.",
        "A captação, o tratamento e a rede de distribuição não fazem parte do objeto. Os dois primeiros foram ampliados recentemente por outro convênio; a rede será tratada em projeto próprio, depois de concluído o cadastro das ligações.",
        "Por exigência do órgão financiador, estudou-se mais de um diâmetro para a linha e dividiu-se o investimento em etapas. Licita-se agora somente a primeira. Os equipamentos da segunda são indicados para que as bases, o barrilete e a entrada de energia já fiquem preparados para eles.",
        "Os desenhos formam caderno à parte. O orçamento detalhado, com as composições de preço, acompanha o edital em meio magnético e pode ser consultado na sala da comissão de licitação.",
    )
    chapter(m, "A cidade e o sistema em operação")
    m.text(
        "A sede fica na borda ocidental do planalto da Borborema, em terreno ondulado, de solos rasos sobre gnaisse. Chove de fevereiro a maio, com grande irregularidade de um ano para outro, e os riachos secam no segundo semestre. A economia assenta na criação de cabras, na feira dos sábados e em pequenas confecções de redes de dormir.",
        "O acesso é por rodovia estadual asfaltada. Há energia trifásica em toda a área urbana, agência de correio, unidade mista de saúde e cinco escolas. Areia e brita encontram-se no município vizinho; cimento, aço e tubos vêm de Campina Grande.",
        "A linha hoje em serviço é de cimento-amianto e rompe-se várias vezes por ano, quase sempre na baixada do matadouro. Cada conserto deixa a parte alta sem água por dois ou três dias. Ela será desativada, assim como as bombas atuais, para as quais já não se acham peças.",
    )


def contract(m: Memorial) -> None:
    m.subject("other")
    chapter(m, "Condições do contrato")
    m.text(
        "Cláusula primeira. Os serviços serão executados por empreitada a preços unitários, nos termos da Lei 8.666/93. Ao apresentar proposta, a empresa declara ter percorrido o local e não poderá alegar depois desconhecimento dos acessos, da natureza do solo ou da distância das jazidas.",
        "Cláusula segunda. O prazo é de 240 dias corridos, contados do recebimento da ordem de serviço. Só justificam prorrogação as chuvas excepcionais anotadas no diário, o atraso na liberação de áreas e as alterações de projeto determinadas por escrito pela Contratante.",
        "Cláusula terceira. Antes da assinatura será prestada garantia de 5% do valor contratado, em dinheiro, seguro ou fiança bancária. A garantia será devolvida após o recebimento definitivo, deduzidas as multas que não tenham sido pagas.",
        "Cláusula quarta. A Empreiteira manterá na obra engenheiro habilitado, com poderes para receber notificações, e mestre com experiência em assentamento de tubulações. A troca de qualquer deles depende de concordância da Fiscalização, que também poderá pedir o afastamento de empregado cuja conduta prejudique os trabalhos.",
        "Cláusula quinta. Admite-se subcontratar o desmonte de rocha, a montagem elétrica e a impermeabilização. A subcontratação não cria vínculo entre o terceiro e o Município nem diminui a responsabilidade da Empreiteira pelo conjunto.",
        "Cláusula sexta. Correm por conta da Empreiteira os encargos trabalhistas, previdenciários e fiscais, as taxas de licença, o registro no conselho profissional e a reparação de danos causados a vizinhos, a redes de outras concessionárias e a animais soltos na faixa.",
        "Cláusula sétima. Havendo divergência entre os documentos, as cotas escritas valem mais que as medidas em escala, os desenhos de detalhe mais que os gerais, e os de data recente mais que os antigos. Toda dúvida será levada à Fiscalização antes de iniciado o serviço a que se refere.",
        "Cláusula oitava. O diário de obra terá folhas numeradas, em três vias, e ficará no escritório do canteiro. Nele se lançam o efetivo, as máquinas, o tempo, as frentes abertas e as ordens recebidas. Ordem verbal não anotada em dois dias úteis considera-se inexistente.",
        "Cláusula nona. O Município poderá acrescer ou suprimir quantidades dentro dos limites legais, mantidos os preços unitários. Serviço sem preço na planilha só será iniciado depois de aprovada a respectiva composição e assinado o termo aditivo.",
        "Cláusula décima. As questões que não se resolverem por acordo serão levadas ao foro da comarca a que pertence o Município, com renúncia a qualquer outro.",
    )
    chapter(m, "Medições, pagamentos e sanções")
    m.text(
        "As medições serão mensais e feitas em conjunto, no último dia útil. Cada boletim virá acompanhado de croquis, fotografias datadas e guias de recolhimento do mês anterior. Não se mede material apenas depositado no canteiro, salvo tubos e conjuntos motobomba já inspecionados.",
        "Trecho de tubulação só entra no boletim depois de reaterrado e cadastrado. Uma décima parte do seu valor fica retida até que passe pelo ensaio de pressão. Volumes de escavação são tomados pela seção de projeto; o que se cavar a mais, por comodidade ou descuido, não será pago.",
        "O pagamento ocorrerá em até trinta dias do atesto. Os preços são fixos durante o primeiro ano e, daí em diante, corrigidos pelo índice nacional do custo da construção. Parcelas atrasadas por culpa da Empreiteira não têm direito a correção.",
    )
    m.table(
        ["Ocorrência", "Sanção"],
        ["Atraso injustificado de etapa", "0,1% do valor da etapa por dia"],
        ["Vala aberta sem sinalização", "Advertência e paralisação da frente"],
        ["Emprego de material recusado", "Refazimento e multa de 1%"],
        ["Falta de água sem aviso à população", "Multa de 0,5% por ocorrência"],
        ["Abandono da obra", "Rescisão e multa de 10%"],
    )
    m.text("Nenhuma sanção será aplicada sem que a Empreiteira tenha cinco dias úteis para se defender.")


def calculation(m: Memorial) -> None:
    leftover = m.fault("alternative A's second-stage friction loss uses the last project's length of 3120 m")
    weak = m.fault("alternative B's second-stage motor is under the power needed")
    sign = m.fault("the suction lift is added to the available NPSH instead of subtracted")
    halved = m.fault("the surge is divided by 2g instead of g")
    mean_day = m.fault("the second-stage storage is a third of the mean day, without K1")

    m.subject("water")
    chapter(m, "Memória de cálculo")
    today, rate = m.given(6840, 0, "present population"), m.given(1.7, 1, "growth rate")
    each, k1, hours = m.given(150, 0, "per capita"), m.given(1.2, 1, "peak-day factor"), m.given(20, 0, "pumping hours")
    spans = m.given(10, 0, "years to stage 1"), m.given(20, 0, "years to stage 2")
    length, c = m.given(3860, 0, "main length"), m.given(140, 0, "Hazen-Williams coefficient")
    sump, axis, arrival = (
        m.given(402.3, 2, "lowest level of the sump"),
        m.given(404.45, 2, "pump axis level"),
        m.given(436.9, 2, "arrival level"),
    )
    old_tank, plant = m.given(350, 0, "existing storage"), m.given(30, 0, "capacity of the existing plant")
    share, efficiency = m.given(5, 0, "local loss share"), m.given(70, 0, "pump efficiency")
    m.heading("5.1 Bases")
    m.text(
        f"A sede conta {today} habitantes em 2009 e vem crescendo {rate}% ao ano, taxa que se mantém na projeção geométrica. A primeira etapa alcança {spans[0]} anos (2019) e a segunda, {spans[1]} anos (2029). Toda a população será atendida, com {each} L/hab.dia, perdas incluídas, e coeficiente do dia de maior consumo de {k1}. As bombas trabalham {hours} horas por dia, parando no horário de ponta.",
        f"A estação de tratamento existente produz até {plant} L/s. Seu tanque de água tratada servirá de poço de sucção, com nível mínimo na cota {sump} m; o eixo das bombas ficará na cota {axis} m. A linha tem {length} m, sobe de modo quase contínuo e deságua no Alto do Cruzeiro na cota {arrival} m. Ali já existem {old_tank} m³ de reservação, em bom estado.",
        f"Usa-se a fórmula de Hazen-Williams com C = {c} e o diâmetro interno. As perdas em peças, aí compreendidas as da sucção, são tomadas como {share}% das contínuas. Para as bombas admite-se rendimento de {efficiency}% em todos os casos.",
    )
    people = [
        m.figure(f"population in stage {stage}", today * (1 + rate / 100) ** span, 0)
        for stage, span in enumerate(spans, 1)
    ]
    means = [m.figure(f"mean flow in stage {stage}", count * each / 86400) for stage, count in enumerate(people, 1)]
    peaks = [m.figure(f"peak-day flow in stage {stage}", flow * k1) for stage, flow in enumerate(means, 1)]
    flows = [m.figure(f"pumped flow in stage {stage}", flow * 24 / hours) for stage, flow in enumerate(peaks, 1)]
    m.heading("5.2 Vazões")
    m.equation("Q_[r] = frac[P · q · K_[1]][86400] · frac[24][t]")
    m.table(
        ["Grandeza", "1ª etapa (2019)", "2ª etapa (2029)"],
        ["População (hab)", *people],
        ["Vazão média (L/s)", *means],
        ["Máxima diária (L/s)", *peaks],
        ["Vazão de recalque (L/s)", *flows],
    )
    bresse = m.given(1.2, 1, "Bresse coefficient")
    economic = m.figure("economic diameter", bresse * math.sqrt(flows[1] / 1000), 3)
    lift = m.figure("static lift", arrival - sump)
    nominal = {"A": m.given(150, 0, "nominal diameter of alt A"), "B": m.given(200, 0, "nominal diameter of alt B")}
    bores = {"A": m.given(156.4, 1, "bore of alt A"), "B": m.given(204.2, 1, "bore of alt B")}
    wall, rating = m.given(8.9, 1, "wall of alt B"), m.given(100, 0, "pipe rating")
    m.heading("5.3 Alternativas de diâmetro")
    m.text(
        f"O tubo é assentado uma só vez, para a vazão final; de uma etapa para a outra trocam-se apenas os conjuntos. Bresse, com coeficiente {bresse}, dá a ordem de grandeza:"
    )
    m.equation(f"D = {bresse} · sqrt[{flows[1]} / 1000] = {economic:=} m")
    m.text(
        f"Comparam-se as duas bitolas vizinhas, em PVC DEFoFo para {rating} mca. A alternativa A é o DN {nominal['A']}, com {bores['A']} mm internos; a alternativa B é o DN {nominal['B']}, com {bores['B']} mm internos e parede de {wall} mm. O desnível geométrico, comum às duas, vale {lift:=} m.",
    )
    m.equation("H_[man] = H_[g] + h_[f] + h_[p]", "N = frac[Q_[r] · H_[man]][75 · η]")
    margins = {"A": m.given(10, 0, "motor margin of alt A"), "B": m.given(15, 0, "motor margin of alt B")}
    m.text(
        f"Sobre a potência no eixo dá-se folga de {margins['A']}% na alternativa A e de {margins['B']}% na B, cujos motores são menores. Opera um conjunto, ficando outro igual de reserva."
    )
    sizes = {("A", 1): 30, ("A", 2): 40, ("B", 1): 20, ("B", 2): weak(25, 20)}
    cases: dict[tuple[str, int], dict] = {}
    for (option, stage), size in sizes.items():
        tag, flow, bore = f"of alt {option} in stage {stage}", flows[stage - 1], bores[option] / 1000
        case = cases[option, stage] = {}
        case["speed"] = m.figure(f"velocity {tag}", flow / 1000 / (math.pi * bore**2 / 4))
        case["unit"] = m.figure(f"unit loss {tag}", 10643 * (flow / 1000 / c) ** 1.85 / bore**4.87)
        friction = case["unit"] * length / 1000
        if (option, stage) == ("A", 2):
            case["friction"] = m.figure(f"friction loss {tag}", leftover(friction, case["unit"] * 3.12), fault=leftover)
        else:
            case["friction"] = m.figure(f"friction loss {tag}", friction)
        case["local"] = m.figure(f"local loss {tag}", case["friction"] * share / 100)
        case["head"] = m.figure(f"total head {tag}", lift + case["friction"] + case["local"])
        case["power"] = m.figure(f"shaft power {tag}", flow * case["head"] / 75 / (efficiency / 100))
        needed = m.figure(f"power with margin {tag}", case["power"] * (1 + margins[option] / 100))
        is_final = (option, stage) == ("B", 2)
        case["needed"] = weak.at(needed) if is_final else needed
        case["motor"] = m.given(size, 0, f"motor {tag}", fault=weak if is_final else None)
    labels = {
        "speed": "Velocidade (m/s)",
        "unit": "Perda unitária (m/km)",
        "friction": "Perda contínua (m)",
        "local": "Perdas em peças (m)",
        "head": "Altura manométrica (m)",
        "power": "Potência no eixo (cv)",
        "needed": "Com folga (cv)",
    }
    m.table(
        ["Item", "Alt. A 1ª etapa", "Alt. A 2ª etapa", "Alt. B 1ª etapa", "Alt. B 2ª etapa"],
        *([label, *(case[key] for case in cases.values())] for key, label in labels.items()),
        ["Motor comercial", *(f"{case['motor']:=} cv" for case in cases.values())],
        widths=(6.2, 2.6, 2.6, 2.6, 2.6),
    )
    first, final = cases["B", 1], cases["B", 2]
    saving = m.figure("power saved by alt B", cases["A", 2]["power"] - final["power"])
    m.heading("5.4 Escolha")
    m.text(
        f"A linha mais fina é mais barata de implantar, porém no fim do plano a mais grossa poupa {saving:=} cv no eixo. O cotejo a valor presente, que acompanha o orçamento, favorece a alternativa B, e é ela a adotada. Na primeira etapa compram-se bombas para {flows[0]} L/s contra {first['head']} m, com motores de {first['motor']} cv; em 2019 entram as de {flows[1]} L/s contra {final['head']} m, com motores de {final['motor']:=} cv.",
        "As verificações a seguir referem-se à alternativa B na segunda etapa, que é a situação mais severa para o tubo escolhido.",
    )
    suction_bore = m.given(200, 0, "suction diameter")
    suction_speed = m.figure("suction velocity", flows[1] / 1000 / (math.pi * (suction_bore / 1000) ** 2 / 4))
    suction = m.figure("suction lift", axis - sump)
    air, vapour, suction_loss = (
        m.given(9.84, 2, "atmospheric head"),
        m.given(0.43, 2, "vapour head"),
        m.given(0.2, 2, "suction loss"),
    )
    npsh = m.figure("available NPSH", air - vapour - suction_loss + sign(-suction, suction), fault=sign)
    required = m.given(3.6, 2, "required NPSH")
    spare = m.figure("NPSH margin", npsh - required)
    m.heading("5.5 Sucção")
    m.text(
        f"No tubo de sucção, de {suction_bore} mm, a água corre a {suction_speed:=} m/s e perde cerca de {suction_loss} m. As bombas não trabalham afogadas: o eixo está {suction:=} m acima do nível mínimo. Com pressão atmosférica local de {air} mca e tensão de vapor de {vapour} mca, dispõe-se de um NPSH de {npsh:=} m. Como as bombas consultadas requerem até {required} m, a margem contra a cavitação é de {spare:=} m.",
    )
    material, gravity = m.given(18, 0, "material coefficient"), m.given(9.81, 2, "gravity")
    celerity = m.figure("celerity", 9900 / math.sqrt(48.3 + material * bores["B"] / wall), 1)
    period = m.figure("pipe period", 2 * length / celerity, 1)
    surge = m.figure("surge", celerity * final["speed"] / gravity / halved(1, 2), fault=halved)
    highest = m.figure("highest pressure", lift + surge)
    m.heading("5.6 Parada brusca das bombas")
    m.text(f"Para o PVC, k = {material}; toma-se g = {gravity} m/s².")
    m.equation(
        f"c = frac[9900][sqrt[48,3 + {material} · {bores['B']} / {wall}]] = {celerity:=} m/s",
        f"T = frac[2 · {length}][{celerity}] = {period:=} s",
    )
    m.text("Na falta de energia o conjunto pára em tempo bem menor que esse período, e vale a expressão de Joukowsky:")
    m.equation(f"Δh = frac[c · v][g] = {surge:=} m")
    m.text(
        f"Somada ao desnível geométrico, a sobrepressão leva a pressão máxima de cálculo a {highest:=} mca, dentro do que o tubo admite. Contra a onda negativa haverá ventosas de tríplice função ao longo da subida e um tanque de alimentação unidirecional, detalhado no projeto executivo."
    )
    early = m.figure("required storage in stage 1", people[0] * each * k1 / 3000, 1)
    late = m.figure("required storage in stage 2", people[1] * each * mean_day(k1, 1) / 3000, 1, fault=mean_day)
    lack = m.figure("storage lacking in stage 2", late - old_tank, 1)
    m.heading("5.7 Reservação")
    m.text("O volume a reservar é um terço do consumo do dia máximo. Para 2019:")
    m.equation(f"V = frac[{people[0]} · {each} · {k1}][3 · 1000] = {early:=} m³")
    m.text(
        f"Pelo mesmo critério, a segunda etapa exige {late:=} m³. Abatido o que existe, o déficit final é de {lack:=} m³. Como já na primeira etapa falta volume, constrói-se desde logo um reservatório elevado de {m.given(250, 0, 'new tank volume')} m³, com o mesmo nível máximo do antigo.",
    )


def pipe_laying(m: Memorial) -> None:
    m.subject("specification")
    chapter(m, "Canteiro e serviços iniciais")
    m.text(
        f"O canteiro ocupará o terreno vago ao lado da estação de tratamento. Terá barracão de pelo menos {m.given(48, 2, 'site hut area')} m², em chapa de madeira sobre piso cimentado, dividido em escritório, almoxarifado e sala da Fiscalização. Refeitório e sanitários ficarão em corpo separado, com fossa e sumidouro a jusante das unidades de tratamento.",
        f"A água do canteiro será guardada em caixa de {m.given(2000, 0, 'site water tank')} litros e paga pela Empreiteira, que pedirá também a ligação provisória de energia. É proibido tirar água diretamente dos filtros ou do tanque de contato.",
        "A placa da obra, em chapa galvanizada de 4,00 m por 2,50 m, será fixada na entrada da cidade antes da primeira medição e conservada legível até a entrega. Cores e dizeres seguirão o manual do órgão financiador.",
        "A locação partirá dos marcos de concreto deixados pela topografia. O eixo será piqueteado a cada vinte metros e em todas as mudanças de direção, com testemunhas fora do alcance das máquinas. Diferença entre o terreno e o perfil desenhado será comunicada antes de qualquer corte.",
        "A limpeza da faixa limita-se ao necessário para a passagem da retroescavadeira e o enfileiramento dos tubos. Cercas de propriedade serão abertas na presença do morador, providas de colchete provisório e refeitas no mesmo alinhamento.",
        "Nas ruas, a Empreiteira fará sondagens manuais para descobrir ramais de água e galerias, dos quais não há cadastro confiável. Ramal partido será consertado no mesmo dia, sem ônus para o usuário.",
    )
    chapter(m, "Abertura de valas")
    m.text(
        f"As valas terão paredes verticais e largura de {m.given(0.7, 2, 'trench width')} m. O recobrimento sobre a geratriz superior não será menor que {m.given(0.9, 2, 'trench cover')} m em leito de rua ou estrada. A escavação mecânica deve parar um palmo acima do fundo, que se acerta à mão.",
        "O material retirado será posto de um só lado, afastado da borda, deixando-se o outro livre para a descida dos tubos. Pedras de calçamento serão empilhadas à parte para reaproveitamento. Em zona urbana não se abrirá mais vala do que a turma consiga fechar até o fim do dia seguinte.",
        "Para efeito de pagamento, o terreno é classificado pela Fiscalização, com a vala aberta, em uma das categorias do quadro.",
    )
    m.table(
        ["Categoria", "Como se reconhece", "Meio de extração"],
        ["Primeira", "Areia, argila, piçarra solta", "Pá, picareta ou concha"],
        ["Segunda", "Rocha alterada, matacões", "Alavanca ou rompedor"],
        ["Terceira", "Rocha sã e contínua", "Explosivo ou massa expansiva"],
    )
    m.text(
        "O uso de explosivos exige plano de fogo, encarregado licenciado e autorização do Exército. As detonações terão hora certa, anunciada por sirene, e a vala será coberta com pneus amarrados e terra. Perto de casas, da linha antiga ou de rede elétrica, o desmonte será a frio.",
        "Antes do primeiro fogo, as fachadas vizinhas serão vistoriadas e fotografadas. Trinca que não conste dessa vistoria presume-se causada pela obra.",
    )
    chapter(m, "Escoramento, esgotamento e reaterro")
    m.text(
        "Toda vala com mais de 1,25 m de profundidade será escorada, a menos que esteja aberta em rocha firme. Em solo coeso basta o pontaleteamento; na areia da baixada empregam-se pranchas justapostas, travadas por longarinas e estroncas. A retirada acompanha a subida do aterro, e os vazios deixados são preenchidos com areia.",
        f"Onde minar água, a Empreiteira manterá bomba de lama com capacidade de {m.given(20, 0, 'dewatering pump flow')} m³/h, movida por motor a gasolina de {m.given(3.5, 1, 'dewatering pump power')} cv, trabalhando em poço cavado fora do eixo. A descarga irá para a sarjeta ou o talvegue mais próximo, nunca para quintais.",
        "O tubo repousará em berço de areia de dez centímetros, com cachimbos sob as bolsas para que o apoio se dê em todo o corpo. Fundo mole será substituído por pedra de mão coberta de brita.",
        "O envolvimento lateral é feito com material sem pedras, socado à mão, ao mesmo tempo dos dois lados, até trinta centímetros acima do tubo. Só então se admite o compactador de percussão, em camadas de vinte centímetros, umedecidas até perto da umidade ótima.",
        "Sob pavimento exige-se 95% do Proctor normal, verificado pelo frasco de areia em pontos que a Fiscalização escolher. No campo, deixa-se o aterro abaulado para compensar o recalque das primeiras chuvas.",
        "As sobras serão levadas a bota-fora indicado pela Prefeitura e espalhadas. Afundamento que apareça durante a garantia obriga a reabrir e recompactar o trecho.",
    )
    chapter(m, "Recebimento e guarda dos tubos")
    m.text(
        "Cada lote chegará com nota fiscal e laudo de inspeção em fábrica. Os tubos devem trazer gravados o fabricante, a bitola, a pressão de serviço, a norma e o código que permita rastrear a produção. Peça com trinca, bolha, risco profundo ou bolsa ovalizada será marcada a tinta e retirada do canteiro.",
        "No caminhão, os tubos viajam deitados em todo o comprimento, com pontas e bolsas alternadas, presos por cintas de lona. Não se permitem correntes nem ganchos. A descarga é manual ou por guindauto; atirar tubos ao chão, mesmo sobre pneus, é motivo para recusa da carga.",
        "As pilhas serão formadas em chão plano, sobre travessas de madeira, com altura de até 1,50 m e escoras laterais. Dada a insolação da região, ficarão sob coberta de palha ou tela, que deixe circular o ar. Lona preta encostada no plástico faz mais mal que bem.",
        "Anéis de borracha e pasta lubrificante permanecem no almoxarifado, na embalagem de origem, longe de óleo e de motores elétricos. Usam-se primeiro os mais antigos. Conexões de ferro serão guardadas por tipo, com os flanges protegidos por discos de madeira.",
        "A distribuição ao longo da vala será feita apenas para o consumo do dia. A Empreiteira responde por furto, fogo no mato e pisoteio de animais até o recebimento da obra, e apresentará todo mês o balanço entre o recebido, o assentado e o estocado.",
    )
    chapter(m, "Montagem da linha")
    m.text(
        "A montagem avança de baixo para cima, com as bolsas voltadas para o sentido em que segue a turma. Antes de descer cada tubo, o encanador olha por dentro dele contra a luz. Nas paradas, a ponta livre é fechada com tampão, e não com saco ou estopa.",
        "Limpam-se a virola e a ponta, confere-se a posição do anel e aplica-se a pasta do fabricante. Graxa, sabão em pedra e óleo queimado atacam a borracha e estão proibidos. O tubo é empurrado com alavanca e calço de madeira até a marca de inserção; a concha da máquina não pode ser usada para isso.",
        "Tubo cortado terá a ponta esquadrejada e chanfrada a lima grossa. Não se aquece o material para curvar nem para abrir bolsa. Desvios pequenos são absorvidos nas juntas, dentro da deflexão de catálogo, e os demais pedem curva de ferro dúctil.",
        "Curvas, tês, reduções e registros serão ancorados em blocos de concreto lançados contra terreno não remexido, deixando as juntas à vista. Nas rampas fortes fazem-se dentes transversais, para que a enxurrada não carregue o berço.",
        "Ventosas e descargas ficam em caixas de tijolo maciço, com fundo drenante e tampa de concreto provida de alça. A saída da descarga deve terminar acima do nível de cheia, em enrocamento, de modo que a água suja não possa voltar à linha.",
        "Antes do reaterro, o topógrafo amarra cada peça a dois pontos fixos e anota a profundidade. Fora da cidade, marcos de concreto pintados de azul assinalam o eixo.",
    )
    chapter(m, "Ensaio, lavagem e desinfecção")
    m.text(
        f"A estanqueidade será provada por trechos de até {m.given(500, 0, 'test section length')} m, com as juntas descobertas e os blocos já curados. Enche-se devagar pelo ponto baixo, expulsando o ar pelo alto, e deixa-se a linha cheia de um dia para o outro.",
        f"A pressão de ensaio será de {m.given(1.0, 1, 'test pressure')} MPa no ponto mais baixo do trecho, sustentada por duas horas. O manômetro terá certificado de aferição recente e será lido pela Fiscalização. Ninguém permanecerá na vala, diante dos tampões, enquanto a bomba de prova estiver ligada.",
        "Junta que goteje será desmontada e refeita com anel novo. Não se aceitam remendos com cola, câmara de ar ou massa. Feito o reparo, o ensaio recomeça do princípio, e o resultado é lançado em boletim com as estacas, a hora e as leituras.",
        "Aprovados todos os trechos, lava-se a linha pelas descargas até que a água saia sem cor e sem areia. A lavagem será combinada com a operação, para não esvaziar o tanque de água tratada em dia de feira.",
        f"Para a desinfecção, a tubulação ficará cheia durante 24 horas com solução a {m.given(50, 0, 'disinfection concentration')} mg/L de cloro. A solução usada será neutralizada antes do descarte e não poderá alcançar barreiros onde beba o gado.",
        "A liberação para o consumo depende de duas amostras seguidas sem coliformes, colhidas na chegada e analisadas por laboratório aceito pela vigilância sanitária.",
    )
    chapter(m, "Pavimentos e travessias")
    m.text(
        "O calçamento de paralelepípedos será reposto sobre colchão de areia, respeitando as fiadas e o abaulamento da rua. Depois de batidas, as pedras recebem rejunte de cimento e areia no traço 1:3 e ficam sete dias sem tráfego. As que se perderem serão substituídas por outras de mesma rocha.",
        "No asfalto, as bordas são serradas em linha reta antes da escavação. Refaz-se a base com brita graduada, imprima-se e aplica-se pré-misturado a frio, rolado até ficar rente ao pavimento vizinho. Calçadas serão recompostas em panos inteiros, de junta a junta.",
        f"A rodovia estadual será cruzada sem interrupção do trânsito, por dentro de tubo-camisa de aço de {m.given(400, 0, 'sleeve diameter')} mm, cravado a partir de um poço lateral. A licença do órgão rodoviário será obtida pela Empreiteira, com os desenhos fornecidos pela Prefeitura. As bocas da camisa serão vedadas para não servirem de dreno.",
        "A passagem do riacho do Matadouro será executada na estiagem, com a tubulação envolvida em concreto e engastada na rocha das duas margens. As barrancas serão protegidas com pedra argamassada, sem estreitar a calha.",
        "Diante de garagens, escolas e do posto de saúde haverá passadiços com guarda-corpo durante todo o tempo em que a vala estiver aberta. A rua só é dada por entregue depois de varrida e com as bocas-de-lobo desobstruídas.",
    )


def buildings(m: Memorial) -> None:
    m.subject("building")
    chapter(m, "Concreto armado")
    m.text(
        f"As estruturas em contato com água serão de concreto com resistência característica de {m.given(30, 0, 'concrete strength')} MPa; nas demais admitem-se 25 MPa. O traço será estudado em laboratório com os agregados que de fato se vão usar. Água de cacimba só serve para o amassamento depois de analisada, pois na região é comum ser salobra.",
        "O cimento ficará sobre estrado, em pilhas de até dez sacos. A areia será de rio, lavada, sem torrões nem raízes. A mistura é obrigatoriamente mecânica, com os agregados medidos em padiolas identificadas e o cimento em sacos inteiros.",
        "As formas, de compensado resinado, serão estanques e molhadas antes do lançamento. Nas paredes de reservatório não se usam tirantes que deixem furo passante. A armadura, limpa de ferrugem solta, será afastada da forma por pastilhas de argamassa que garantam quatro centímetros de cobrimento.",
        "Nenhuma concretagem começa sem a conferência da ferragem e das peças embutidas. Nos meses quentes, lança-se de manhã cedo ou ao entardecer. O adensamento é por vibrador de imersão, havendo sempre um de reserva junto à frente.",
        "As juntas de concretagem serão as previstas em desenho, apicoadas e lavadas antes da retomada. A cura, com sacos de aniagem mantidos úmidos, dura dez dias, domingos inclusive.",
        "De cada jornada moldam-se seis corpos-de-prova, rompidos aos 7 e aos 28 dias. Resultado insuficiente leva à extração de testemunhos e, se confirmado, ao reforço ou à demolição. Falhas de superfície não serão encobertas antes de vistas pela Fiscalização.",
        f"As sapatas assentam em rocha alterada, para a qual se admitiu tensão de {m.given(3, 1, 'soil bearing pressure')} kgf/cm². O fundo das cavas receberá lastro de concreto magro no mesmo dia em que for liberado.",
    )
    chapter(m, "Casa de bombas")
    long, wide = m.given(6.4, 2, "pump house length"), m.given(4.5, 2, "pump house width")
    floor = m.figure("pump house floor area", long * wide)
    m.text(
        f"O prédio tem um só salão, com piso de {long} m × {wide} m = {floor:=} m² e pé-direito de {m.given(3.2, 2, 'pump house height')} m. A fundação é corrida, de pedra argamassada, arrematada por cinta de concreto. As paredes são de tijolo cerâmico de oito furos, chapiscadas e rebocadas nas duas faces.",
        f"A laje de cobertura, maciça, foi calculada para sobrecarga de {m.given(150, 0, 'roof live load')} kgf/m² e leva uma viga com monotrilho para talha manual de uma tonelada. Sobre ela vai telha cerâmica em madeiramento serrado, com beiral que proteja as paredes do sol da tarde.",
        "As bases dos conjuntos são blocos independentes do piso, separados dele por junta de material compressível. Os chumbadores serão colocados com gabarito e grauteados só depois do alinhamento. Uma canaleta com grelha recolhe a água das gaxetas e a conduz para fora.",
        "A ventilação é permanente, por elementos vazados em paredes opostas, guarnecidos de tela contra morcegos e abelhas. A porta, de chapa, abre para fora em duas folhas e dá passagem ao conjunto montado.",
        "O piso será cimentado, áspero, com caimento para a canaleta. Em volta do prédio corre calçada de sessenta centímetros. O quadro de comando fica na parede oposta ao barrilete, sobre soco de alvenaria, a salvo de respingos.",
    )
    chapter(m, "Reforma da casa de química")
    m.text(
        "O prédio está estruturalmente são, mas o reboco foi comido pelos vapores de cloro e o piso do depósito cedeu. A reforma será feita em duas metades, para que a dosagem não pare. O reboco solto será removido até o tijolo, a parede lavada e o revestimento refeito com argamassa de cimento e areia.",
    )
    m.table(
        ["Ambiente", "Área (m²)", "Piso", "Paredes"],
        ["Depósito", m.given(21.6, 2, "store area"), "Cimentado", "Epóxi"],
        ["Sala de preparo", m.given(14.4, 2, "mixing room area"), "Antiácido", "Azulejo"],
        ["Laboratório", m.given(8.75, 2, "laboratory area"), "Cerâmica", "Azulejo"],
        ["Sanitário", "3,20", "Cerâmica", "Azulejo"],
    )
    m.text(
        "No depósito, os sacos ficarão sobre estrados, afastados das paredes, e o hipoclorito em compartimento próprio, com veneziana junto ao piso. O laboratório ganha bancada de granito com cuba, armário fechado para reagentes e tomadas aterradas.",
        "As esquadrias de ferro serão trocadas por outras de madeira de lei, com ferragens de latão. Junto à porta da sala de preparo instala-se chuveiro de emergência com lava-olhos.",
        "O telhado será revisto, substituindo-se ripas e telhas quebradas. Durante as demolições, os tanques de solução permanecerão tampados e envoltos em plástico.",
    )
    chapter(m, "Impermeabilização e pintura")
    around, high = m.given(23, 2, "painted perimeter"), m.given(3.4, 2, "painted height")
    painted = m.figure("painted area", around * high)
    m.text(
        "O interior do reservatório receberá argamassa polimérica própria para água potável, em três demãos cruzadas, sobre concreto limpo e úmido. Os cantos serão arredondados e as passagens de tubo reforçadas com tela de poliéster. Terminada a cura, a cuba fica cheia por três dias, sem que apareça mancha por fora.",
        "A laje de tampa terá manta asfáltica com proteção mecânica e caimento para as bordas. A boca de visita será alteada e coberta por tampa de abas, de modo que a água de chuva não entre.",
        f"As fachadas da casa de bombas medem, sem desconto de vãos, {around} m × {high} m = {painted:=} m², e levarão selador e duas demãos de tinta acrílica branca, com barra azul. Reboco novo espera trinta dias para ser pintado. Não se pinta sob vento com poeira.",
        "Peças de aço serão escovadas até o metal, cobertas no mesmo dia com fundo anticorrosivo e acabadas em esmalte. Plaquetas de identificação, hastes de registro e graxeiras não recebem tinta.",
    )
    m.table(
        ["Elemento", "Cor"],
        ["Tubulação de água aparente", "Verde"],
        ["Eletrodutos", "Cinza-escuro"],
        ["Guarda-corpos, escadas e monotrilho", "Amarelo"],
        ["Proteção de partes girantes", "Laranja"],
    )
    chapter(m, "Cerca e urbanização")
    m.text(
        f"O lote do reservatório, de {m.given(600, 2, 'plot area')} m², será fechado com mourões de concreto de ponta virada, a cada 2,50 m, e onze fios de arame farpado. Os mourões de canto e de portão levam escoras. Uma mureta de duas fiadas, sob o primeiro fio, impede a entrada de cabras e porcos.",
        "O portão será de tubo galvanizado e tela, com vão bastante para caminhão, ferrolho e cadeado de latão. Ao lado dele fixa-se placa com o nome da unidade, o telefone do plantão e a proibição de entrada.",
        "O pátio será regularizado com caimento para a rua e coberto de brita, contida por meio-fio. A água do extravasor e da limpeza descerá por canaleta revestida até a galeria, passando por caixa que quebre a sua força.",
        "Ao longo da divisa serão plantadas mudas de craibeira e de pau-ferro, longe das tubulações e da rede elétrica. Não se plantará algaroba, cujas raízes procuram as juntas. A Empreiteira rega as mudas até a entrega e repõe as que morrerem.",
        "A escada do reservatório começa acima do alcance de crianças e tem gaiola de proteção com portinhola trancada. No topo haverá guarda-corpo, pára-raios e luz de obstáculo. Dois postes com relé fotoelétrico iluminam o pátio.",
    )


def equipment(m: Memorial) -> None:
    m.subject("specification")
    chapter(m, "Fornecimento dos conjuntos e das válvulas")
    m.text(
        "As bombas serão centrífugas, horizontais, de um estágio, desmontáveis por trás sem que se soltem as tubulações. Terão carcaça de ferro fundido, rotor de bronze e eixo protegido por luva na região da gaxeta. O rotor fornecido não será o maior nem o menor que a carcaça aceita.",
        "A proposta trará as curvas de altura, rendimento, potência e NPSH, com o ponto de trabalho assinalado, além do desenho de conjunto e da lista de oficinas autorizadas no Estado. A compra só se efetiva após aprovação escrita.",
        "Os motores serão de indução, trifásicos, fechados, com ventilação externa, isolamento classe F e grau de proteção IP-55. Bomba e motor virão sobre base única de aço, unidos por luva elástica com espaçador e resguardo.",
        f"O ensaio de bancada poderá ser assistido pela Fiscalização. A carcaça será provada a {m.given(16, 0, 'casing test pressure')} kgf/cm². Na obra, o alinhamento será refeito com relógio comparador depois de apertados os flanges, não se admitindo que o peso dos tubos recaia sobre a bomba.",
        "Os registros serão de gaveta, com cunha revestida de borracha e haste inoxidável. As válvulas de retenção serão de fechamento rápido. Cada recalque terá manômetro com glicerina e junta de desmontagem, e cada sucção, válvula de pé e tomada para escorva.",
        "Acompanham o fornecimento um jogo de rolamentos, gaxetas para dois anos, um elemento elástico de luva e os manuais em português. A garantia é de doze meses a contar da partida.",
    )
    chapter(m, "Instalações elétricas")
    m.text(
        "A energia virá da subestação aérea que já serve à estação de tratamento, em 380/220 V. Cabe à Empreiteira aprovar o projeto na distribuidora e acompanhar a vistoria. O ramal até a casa de bombas será subterrâneo, em eletroduto envelopado, com fita de advertência e caixas de passagem drenadas.",
        "O quadro, em chapa de aço com pintura a pó, terá disjuntor geral, uma chave de partida suave para cada motor, relé de falta de fase, protetores contra surto, voltímetro, amperímetros e horímetros. Um intertravamento impedirá que os dois conjuntos funcionem juntos.",
        "No modo automático, a bomba obedece ao nível do reservatório, transmitido por rádio, e é bloqueada por nível baixo na sucção. Um programador horário evita a partida no período de tarifa mais cara. O modo manual conserva todas as proteções.",
        "Os condutores serão de cobre, sem emendas dentro dos eletrodutos, identificados por anilhas nas duas pontas. O diagrama, plastificado, ficará preso à face interna da porta.",
        f"Todas as massas serão ligadas à malha de terra, cuja resistência, medida em tempo seco, não passará de 10 ohms. A iluminação interna será por quatro luminárias fluorescentes de {m.given(40, 0, 'lamp power')} W, havendo um bloco autônomo sobre o quadro.",
        "Antes de energizar, mede-se o isolamento de cabos e enrolamentos e confere-se o sentido de rotação com a luva desacoplada.",
    )
    chapter(m, "Segurança do trabalho")
    m.text(
        "A Empreiteira cumprirá as normas regulamentadoras do Ministério do Trabalho, em especial as da construção, de eletricidade e de espaços confinados. Todo operário passará por exame admissional e por palestra de integração, e assinará a ficha de entrega de botas, capacete, luvas e óculos.",
        "Nas frentes de campo haverá água fresca, abrigo contra o sol, sanitário e caixa de primeiros socorros. Um veículo ficará disponível para remoção, e o encarregado saberá qual o hospital mais próximo que dispõe de soro contra picada de cobra e de escorpião.",
        "O pessoal não viajará em caçamba nem sobre a carga. Máquinas terão alarme de ré e serão conduzidas apenas por operador treinado. Ninguém fica sob tubo suspenso ou no raio de giro da lança.",
        "No reservatório, os andaimes terão piso completo, rodapé e guarda-corpo, e os trabalhadores usarão cinto preso a cabo independente. O serviço em altura é suspenso com vento forte. A pintura interna da cuba exige ventilação forçada e um vigia do lado de fora.",
        "As valas serão cercadas por tela e cavaletes, com luzes à noite. Desvios de trânsito serão combinados com a Prefeitura e anunciados na rádio comunitária. Todo acidente, ainda que sem afastamento, será comunicado à Fiscalização no mesmo dia.",
    )
    chapter(m, "Cuidados ambientais")
    m.text(
        "A licença de instalação ficará exposta no canteiro, e suas condicionantes consideram-se parte destas especificações. Areia, piçarra e pedra só serão compradas de jazida licenciada, guardando-se os comprovantes.",
        "A caatinga da faixa será cortada sem fogo e sem herbicida. Umbuzeiros, aroeiras e baraúnas serão contornados sempre que a deflexão das juntas o permita. A lenha pertence ao dono da terra; a galhada miúda volta a cobrir o solo depois do reaterro.",
        "A troca de óleo e o abastecimento das máquinas far-se-ão sobre piso impermeável, com caixa separadora. Óleo usado, filtros e latas de tinta serão entregues a coletor autorizado. Betoneiras não serão lavadas em riacho.",
        "Os tubos de cimento-amianto da linha velha permanecerão enterrados. Os pedaços que for inevitável retirar serão molhados, embalados inteiros e levados a aterro apropriado, sendo proibido serrá-los ou doá-los a moradores.",
        "Nas ruas de terra, o caminhão-pipa abaterá a poeira duas vezes ao dia. Serviços ruidosos ficam restritos ao horário diurno. Achando-se ossada, cerâmica antiga ou pintura em lajedo, a frente será paralisada e o órgão do patrimônio avisado.",
        "Ao final, o canteiro será desmontado, a fossa esgotada e aterrada, e o terreno devolvido limpo.",
    )
    chapter(m, "Pré-operação e entrega")
    m.text(
        "A passagem da linha velha para a nova será feita em um único dia, com os reservatórios cheios e a população avisada com antecedência. Todas as peças da interligação devem estar no local, conferidas e pré-montadas, antes do fechamento do primeiro registro.",
        "Seguem-se trinta dias de operação assistida. Nesse período anotam-se diariamente a pressão, a vazão, a corrente e a temperatura dos mancais, alternando os conjuntos. Será simulada uma falta de energia, para observar as válvulas de retenção e as ventosas.",
        "Os operadores do Município receberão treinamento prático de escorva, partida, aperto de gaxeta e reparo de tubo com luva de correr. O manual de operação, em linguagem simples e com fotografias da própria obra, conterá a rotina abaixo.",
    )
    m.table(
        ["Quando", "O que fazer"],
        ["Todo dia", "Ler os instrumentos e ouvir os mancais"],
        ["Toda semana", "Revezar as bombas e limpar a canaleta"],
        ["Todo mês", "Percorrer a linha e abrir as caixas de ventosa"],
        ["A cada semestre", "Manobrar as descargas e lavar os reservatórios"],
        ["Todo ano", "Reapertar o quadro e medir o aterramento"],
    )
    m.text(
        "O recebimento provisório depende da entrega do cadastro. O definitivo virá noventa dias depois, se não houver pendências, e não exime a Empreiteira da responsabilidade legal pela solidez da obra."
    )


def annexes(m: Memorial) -> None:
    m.subject("budget")
    chapter(m, "Relação de quantidades")
    m.text(
        "As quantidades servem de base às propostas e serão pagas pelo que for medido. Tubos e conjuntos motobomba constam de lote de fornecimento separado."
    )
    head, widths = ["Item", "Serviço", "Un.", "Quant."], (1.6, 10.5, 1.6, 3)
    m.heading("Serviços de linha")
    m.table(
        head,
        ["1.1", "Roçada e limpeza da faixa", "m²", "8.400,00"],
        ["1.2", "Escavação em primeira categoria", "m³", m.given(2107.5, 2, "excavation in soil")],
        ["1.3", "Escavação em segunda categoria", "m³", "810,60"],
        ["1.4", "Escavação em terceira categoria", "m³", "324,30"],
        ["1.5", "Berço de areia", "m³", "270,20"],
        ["1.6", "Reaterro compactado", "m³", "2.822,80"],
        ["1.7", "Escoramento de valas", "m²", "540,00"],
        ["1.8", "Retirada e reposição de calçamento", "m²", "865,00"],
        ["1.9", "Recomposição de asfalto", "m²", "96,00"],
        ["1.10", "Blocos de ancoragem", "un", "23"],
        ["1.11", "Caixas de ventosa e de descarga", "un", "9"],
        widths=widths,
    )
    m.page()
    m.heading("Edificações e urbanização")
    m.table(
        head,
        ["2.1", "Alvenaria de pedra argamassada", "m³", "6,90"],
        ["2.2", "Concreto estrutural", "m³", "94,50"],
        ["2.3", "Formas de compensado", "m²", "812,00"],
        ["2.4", "Aço CA-50 cortado e dobrado", "kg", "9.260,00"],
        ["2.5", "Alvenaria de tijolo furado", "m²", "68,40"],
        ["2.6", "Chapisco e reboco", "m²", "318,00"],
        ["2.7", "Azulejo branco", "m²", "74,00"],
        ["2.8", "Argamassa polimérica", "m²", "196,00"],
        ["2.9", "Cobertura de telha cerâmica", "m²", "45,00"],
        ["2.10", "Cerca de mourões e arame", "m", "96,00"],
        ["2.11", "Portão de tubo e tela", "un", "1"],
        widths=widths,
    )
    m.heading("Desembolso previsto")
    m.table(
        ["Bimestre", "Frente principal", "Parcela"],
        ["Primeiro", "Canteiro e compra dos tubos", "30%"],
        ["Segundo", "Linha e fundações", "28%"],
        ["Terceiro", "Reservatório e prédios", "27%"],
        ["Quarto", "Montagens e ensaios", "15%"],
    )
    m.subject("other")
    chapter(m, "Extratos de catálogos")
    m.text(
        "Os quadros reproduzem dados de fabricantes consultados, sem indicação de marca. Não obrigam a compra de nenhum modelo nem substituem a memória de cálculo."
    )
    m.heading("Tubos de PVC DEFoFo, 1 MPa, barras de 6 m")
    m.table(
        ["DN", "Externo (mm)", "Parede (mm)", "Massa (kg/barra)"],
        ["100", "118", "4,8", "16,1"],
        ["150", "170", "6,8", "33,0"],
        ["200", "222", "8,9", "56,6"],
        ["250", "274", "11,0", "86,8"],
        ["300", "326", "13,1", "123,5"],
    )
    m.text(
        "A pressão de serviço refere-se à água a 25 °C e deve ser reduzida em temperaturas maiores. O diâmetro externo é o mesmo dos tubos de ferro, o que dispensa adaptadores nas conexões."
    )
    m.heading("Ventosas de tríplice função")
    m.table(
        ["DN", "Altura (mm)", "Massa (kg)", "Classe"],
        ["50", "285", "21", "PN 10"],
        ["100", "390", "52", "PN 10"],
        ["150", "510", "86", "PN 10"],
    )
    m.page()
    m.heading("Bombas centrífugas normalizadas, 3.500 rpm")
    m.table(
        ["Tamanho", "Vazão máxima (m³/h)", "Altura máxima (m)", "Massa (kg)"],
        ["32-160", "28", "58", "34"],
        ["40-160", m.given(55, 0, "catalogue pump flow"), m.given(60, 0, "catalogue pump head"), "36"],
        ["50-160", "110", "59", "41"],
        ["50-200", "115", "92", "47"],
        ["65-160", "170", "57", "49"],
        ["65-200", "185", "90", "68"],
    )
    m.text(
        "Os máximos de vazão e de altura não ocorrem no mesmo ponto da curva. Os valores são para água limpa e rotor sem usinagem."
    )
    m.heading("Motores trifásicos de dois pólos, 380 V")
    m.table(
        ["Potência (cv)", "Carcaça", "Corrente (A)", "Rendimento (%)"],
        ["10", "132S", "14,5", "87,6"],
        ["15", "132M", "21,4", "89,5"],
        ["20", "160M", "29,0", "90,2"],
        ["25", "160M", "35,5", "91,0"],
        ["30", "160L", "42,0", "91,2"],
        ["40", "200M", "57,0", "92,0"],
    )
    chapter(m, "Normas e desenhos")
    m.text("Aplicam-se as edições em vigor na data do edital.")
    m.table(
        ["Norma", "Assunto"],
        ["NBR 12211", "Concepção de sistemas de abastecimento"],
        ["NBR 12214", "Sistemas de bombeamento"],
        ["NBR 12215", "Adutoras"],
        ["NBR 12217", "Reservatórios de distribuição"],
        ["NBR 12266", "Valas para tubulações"],
        ["NBR 7665", "Tubos de PVC DEFoFo"],
        ["NBR 6118", "Estruturas de concreto"],
        ["NBR 5410", "Instalações de baixa tensão"],
    )
    m.table(
        ["Prancha", "Conteúdo"],
        ["01", "Situação e arranjo geral"],
        ["02 a 06", "Planta e perfil da linha"],
        ["07 e 08", "Casa de bombas e barrilete"],
        ["09 a 12", "Reservatório: formas e armação"],
        ["13", "Casa de química: demolir e construir"],
        ["14", "Caixas, blocos e travessias"],
        ["15", "Diagrama unifilar"],
    )
