"""A town hall's tender volume of 2013 in Paraíba: a well, a main and a tank. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("long", "abbreviations")
STYLE = Style(
    font="Times New Roman",
    size=13,
    header="Prefeitura Municipal de Lajedo do Piranhas/PB – Secretaria de Obras e Serviços Rurais",
)


def write(m: Memorial) -> None:
    _opening(m)
    _contract(m)
    _earthworks(m)
    _calculation(m)
    _installations(m)
    _buildings(m)
    _quantities(m)
    _annexes(m)


def _chapter(m: Memorial, subject, title: str) -> None:
    m.page()
    m.subject(subject)
    m.heading(title)


def _opening(m: Memorial) -> None:
    m.subject("other")
    m.heading("ESTADO DA PARAÍBA")
    m.heading("PREFEITURA MUNICIPAL DE LAJEDO DO PIRANHAS")
    m.text("", "", "", "TOMADA DE PREÇOS Nº 007/2013 – ANEXO I", "", "")
    m.heading("PROJETO BÁSICO DE ABASTECIMENTO D’ÁGUA DA COMUNIDADE FAZENDA UMBURANA TORTA")
    m.text(
        "Poço tubular, adutora, reservatório elevado e obras complementares",
        "",
        "Volume único: condições contratuais, memória de cálculo, especificações e quantitativos",
        "",
        "",
        "",
        "Setembro de 2013",
    )
    _chapter(m, "other", "ÍNDICE")
    m.text(
        "1. Justificativa",
        "2. Objeto, regime e prazos",
        "3. Obrigações das partes",
        "4. Medição, pagamento e garantia",
        "5. Sanções, rescisão e recebimento",
        "6. Canteiro e serviços iniciais",
        "7. Construção do poço",
        "8. Valas e reaterro",
        "9. Memória de cálculo",
        "10. Tubos, conexões e ensaios",
        "11. Montagem eletromecânica",
        "12. Concreto e impermeabilização",
        "13. Casa de bomba",
        "14. Cerca e portões",
        "15. Pintura e limpeza",
        "16. Segurança e meio ambiente",
        "17. Relação de quantidades",
        "18. Cronograma e composição do BDI",
        "Anexo A – Extratos de catálogos",
        "Anexo B – Rotina do operador",
        "Anexo C – Modelos de declaração",
        "Anexo D – Desenhos e normas",
        "Anexo E – Qualificação dos licitantes",
        "Anexo F – Ficha de vistoria final",
        "Anexo G – Trabalho com a comunidade",
    )
    _chapter(m, "other", "1. JUSTIFICATIVA")
    m.text(
        "A Fazenda Umburana Torta foi desmembrada entre antigos moradores e rendeiros no fim da década de oitenta e hoje forma um arruado contínuo ao longo da estrada vicinal que liga a sede ao baixio. Tem escola de ensino fundamental, capela, posto de saúde com atendimento semanal e associação comunitária em funcionamento. As famílias vivem do roçado de milho e feijão, da criação de miúnças e dos benefícios da previdência rural.",
        "A rede de distribuição foi assentada em gestão anterior e recebia água de um cacimbão à margem do riacho. Com a estiagem iniciada em 2012 o cacimbão secou, e desde então a comunidade depende do carro-pipa, que descarrega em duas cisternas coletivas. Os agentes de saúde relatam aumento dos casos de diarreia em crianças nos meses em que a entrega se atrasa.",
        f"O lugar fica a {m.given(17, 0, 'road distance to the town')} km da sede, por estrada de barro trafegável o ano todo. O clima é quente e seco, com chuvas concentradas de fevereiro a maio e média anual de {m.given(780, 0, 'yearly rainfall')} mm. Ao contrário do resto do município, assentado sobre o cristalino, essa faixa repousa em arenitos, razão pela qual o furo de pesquisa aberto no início deste ano deu água doce e em quantidade.",
        "Pretende a Administração alargar e revestir esse furo, equipá-lo, levar a água a um reservatório elevado no ponto alto do arruado e religar a rede que lá está. Os terrenos foram doados ao Município por escritura pública. Concluída a obra, a operação passa à associação, mediante termo de cessão de uso e cobrança de taxa que cubra a energia e o cloro.",
    )


def _contract(m: Memorial) -> None:
    _chapter(m, "other", "2. OBJETO, REGIME E PRAZOS")
    m.text(
        "CLÁUSULA PRIMEIRA – DO OBJETO. Contrata-se a execução das obras descritas neste volume, com fornecimento de todo o material, mão de obra, ferramentas e transporte, de modo que o sistema seja entregue funcionando. O edital, a proposta vencedora e os desenhos integram o contrato, ainda que nele não transcritos.",
        "Parágrafo único. Havendo desacordo entre os documentos, as cotas escritas prevalecem sobre as medidas em escala, os desenhos de detalhe sobre os de conjunto e estas especificações sobre a descrição resumida da planilha. A dúvida que restar será levada por escrito à Fiscalização antes de iniciado o serviço.",
        "CLÁUSULA SEGUNDA – DO REGIME. A obra corre por empreitada a preço unitário, nos termos da Lei nº 8.666/93. As quantidades da planilha são estimativas, e só será pago o que for de fato executado e medido.",
        "CLÁUSULA TERCEIRA – DOS PRAZOS. Os trabalhos começam em até dez dias do recebimento da ordem de serviço e terminam em 120 dias corridos. A vigência do contrato excede esse prazo em sessenta dias, destinados ao recebimento e à prestação de contas.",
        "§ 1º Admite-se prorrogação por alteração do projeto, por chuvas que impeçam o acesso, por atraso da concessionária de energia ou por ordem de paralisação dada no interesse da Administração. O pedido deve ser protocolado antes de vencido o prazo e acompanhado das folhas do diário que comprovem o fato.",
        "§ 2º Falta de operários, quebra de máquina e demora de fornecedor são riscos do negócio e não justificam atraso.",
        "CLÁUSULA QUARTA – DAS ALTERAÇÕES. A Contratada aceitará, nas mesmas condições, acréscimos ou supressões de até 25% do valor inicial atualizado. Serviço sem preço na proposta será orçado pela tabela oficial do mês-base, com o mesmo desconto oferecido na licitação, e dependerá de termo aditivo prévio.",
        "CLÁUSULA QUINTA – DOS RECURSOS. A despesa corre à conta do convênio federal e da contrapartida consignada no orçamento da Secretaria de Obras, elemento 4.4.90.51, obras e instalações. O saldo que passar ao exercício seguinte será objeto de novo empenho.",
        "CLÁUSULA SEXTA – DA SUBCONTRATAÇÃO. Somente a perfuração e as análises de laboratório podem ser confiadas a terceiros, desde que registrados no conselho profissional e aceitos pela Prefeitura. A Contratada continua respondendo pelo todo, e nenhum vínculo se forma entre o Município e o subcontratado.",
    )
    _chapter(m, "other", "3. OBRIGAÇÕES DAS PARTES")
    m.text(
        "CLÁUSULA SÉTIMA – DA CONTRATADA. Além do que decorre da lei, cabe à Contratada:",
        "a) anotar a responsabilidade técnica e matricular a obra na Previdência antes da primeira medição;",
        "b) manter no local encarregado com poderes para receber ordens, e garantir a visita do responsável técnico ao menos duas vezes por semana e em toda concretagem;",
        "c) escriturar o diário de obra em três vias, lançando o tempo, o efetivo, as máquinas, os serviços do dia e as ocorrências;",
        "d) pagar salários, encargos, tributos e seguros, exibindo os comprovantes sempre que pedidos;",
        "e) desmanchar e refazer, sem ônus, o que for rejeitado, e retirar do canteiro em 48 horas o material recusado;",
        "f) reparar cercas, porteiras, calçadas e plantações que danificar, e fechar as passagens que abrir, para que os animais não fujam;",
        "g) guardar a obra e os materiais, de dia e de noite, até o recebimento provisório;",
        "h) dar preferência, nas funções que não exijam especialização, a trabalhadores da própria comunidade;",
        "i) franquear livros e documentos aos servidores do órgão concedente e dos tribunais de contas;",
        "j) conservar, durante toda a execução, as condições de habilitação demonstradas no certame.",
        "CLÁUSULA OITAVA – DO MUNICÍPIO. Cabe à Prefeitura entregar as áreas desimpedidas, obter a licença ambiental e a outorga de uso da água, nomear o fiscal por portaria, responder às consultas em cinco dias úteis e pagar em dia o que for atestado.",
        "CLÁUSULA NONA – DA FISCALIZAÇÃO. O fiscal tem livre entrada no canteiro e nos depósitos, pode mandar ensaiar qualquer material, suspender serviço feito em desacordo com o projeto e exigir o afastamento de empregado cuja conduta prejudique os trabalhos. Ordem verbal só obriga depois de lançada no diário.",
        "Parágrafo único. A presença do fiscal não diminui a responsabilidade da Contratada, nem o seu silêncio vale como aprovação. Serviço que vá ficar enterrado ou coberto deve ser mostrado antes; se não o for, a reabertura corre por conta de quem o cobriu.",
    )
    _chapter(m, "other", "4. MEDIÇÃO, PAGAMENTO E GARANTIA")
    m.text(
        "CLÁUSULA DÉCIMA – DAS MEDIÇÕES. No último dia útil de cada mês o fiscal e o encarregado percorrerão juntos a obra e levantarão o que foi concluído. O boletim trará croquis, fotografias datadas e o acumulado de cada item. Material apenas depositado no canteiro não se mede.",
        "CLÁUSULA DÉCIMA PRIMEIRA – DO PAGAMENTO. O crédito será feito em conta da Contratada até trinta dias após o atesto, contra nota fiscal que mencione o número do convênio, folha de pagamento do mês e certidões de regularidade em vigor. Serão retidos na fonte o imposto sobre serviços e a contribuição previdenciária. Nota devolvida por erro reinicia a contagem do prazo.",
        "CLÁUSULA DÉCIMA SEGUNDA – DO REAJUSTE. Os preços são fixos por doze meses a contar da proposta. Ultrapassado esse tempo sem culpa da Contratada, o saldo será corrigido pelo índice nacional de custo da construção.",
        "CLÁUSULA DÉCIMA TERCEIRA – DA GARANTIA. Na assinatura será prestada garantia de 5% do valor contratado, em dinheiro, seguro ou fiança bancária, a ser reforçada a cada aditivo e devolvida após o recebimento definitivo.",
        "Valem os seguintes critérios de medição:",
    )
    m.table(
        ["Serviço", "Unid.", "Como se mede"],
        ["Limpeza de terreno", "m²", "Pela projeção horizontal da área roçada"],
        ["Perfuração", "m", "Pela sondagem do furo na presença do fiscal"],
        ["Escavação", "m³", "No corte, pela seção de projeto, sem empolamento"],
        ["Assentamento", "m", "Pelo eixo da linha, depois de aprovado o ensaio"],
        ["Concreto", "m³", "Pelas dimensões das plantas de fôrma"],
        ["Alvenaria e reboco", "m²", "Pela face, sem descontar vãos pequenos"],
        ["Cerca", "m", "Entre os mourões extremos, excluído o portão"],
        ["Equipamentos", "un", "Montados, ligados e em marcha"],
        widths=(5, 2, 10),
    )
    _chapter(m, "other", "5. SANÇÕES, RESCISÃO E RECEBIMENTO")
    m.text(
        "CLÁUSULA DÉCIMA QUARTA – DAS SANÇÕES. Assegurada a defesa no prazo de cinco dias úteis, o descumprimento sujeita a Contratada a advertência; a multa de 0,3% por dia de atraso sobre a parcela em mora; a multa de 10% sobre o saldo, em caso de abandono; à suspensão do direito de licitar com o Município por até dois anos; e à declaração de inidoneidade.",
        "§ 1º A multa será descontada da garantia e, se esta não bastar, das faturas pendentes. O que sobrar será inscrito em dívida ativa.",
        "§ 2º Recuperado o cronograma na etapa seguinte, a multa de mora poderá ser relevada por despacho fundamentado.",
        "CLÁUSULA DÉCIMA QUINTA – DA RESCISÃO. Dão causa à rescisão a paralisação sem motivo por mais de quinze dias, a lentidão que torne impossível concluir no prazo, a transferência do contrato, a falência e o desatendimento repetido às ordens do fiscal. A Prefeitura assumirá a obra no estado em que se achar, lavrando-se inventário dos serviços e dos materiais encontrados.",
        "CLÁUSULA DÉCIMA SEXTA – DO RECEBIMENTO. Comunicada a conclusão, o fiscal fará vistoria em até quinze dias e, nada havendo a corrigir, assinará o termo provisório. Segue-se a operação assistida, em que a Contratada treina o operador indicado pela associação e conserta os defeitos que aparecerem.",
        "§ 1º O termo definitivo será lavrado por comissão de três servidores, em até noventa dias, à vista do cadastro das obras como construídas, do relatório do poço, dos laudos da água e dos certificados de garantia.",
        "§ 2º O recebimento não afasta a responsabilidade pela solidez e segurança da construção, que perdura por cinco anos na forma do Código Civil.",
        "CLÁUSULA DÉCIMA SÉTIMA – DA PUBLICAÇÃO E DO FORO. O extrato do contrato será publicado no diário oficial dos municípios até o quinto dia útil do mês seguinte ao da assinatura. Os casos omissos resolvem-se pela lei de licitações e, supletivamente, pelas regras de direito privado. Fica eleito o foro da comarca a que pertence o Município, com renúncia a qualquer outro.",
    )


def _earthworks(m: Memorial) -> None:
    _chapter(m, "specification", "6. CANTEIRO E SERVIÇOS INICIAIS")
    width, height = m.given(4, 2, "signboard width"), m.given(2.5, 2, "signboard height")
    m.text(
        f"6.1 Barracão. Será levantado junto ao terreno do reservatório, em chapa de madeira compensada e telha de fibrocimento, com {m.given(24, 2, 'site shed area')} m² de área coberta, repartidos entre depósito e escritório. O piso será cimentado, e o cimento ficará sobre estrado, afastado das paredes, em pilhas de no máximo dez sacos. Aceita-se em seu lugar casa alugada no arruado.",
        f"6.2 Placa. Em chapa galvanizada sobre armação de madeira, no modelo do órgão concedente, medindo {width} m x {height} m = {m.figure('signboard area', width * height):=} m². Será fincada na entrada da comunidade, voltada para a estrada, e repintada se desbotar. Não pode conter nome, símbolo ou imagem que promova autoridade.",
        f"6.3 Água e luz da obra. Correm por conta da Contratada, que manterá no canteiro uma caixa de {m.given(2000, 0, 'site water box volume')} litros para amassamento e cura. É proibido tirar água das cisternas coletivas. Enquanto não houver ligação definitiva, a betoneira e o vibrador serão tocados por gerador.",
        "6.4 Limpeza. Compreende roço, destocamento e raspagem da camada vegetal nos dois terrenos e na faixa da adutora. Juazeiros, oiticicas e umbuzeiros serão poupados, desviando-se a vala se for preciso. A lenha fica com o dono da terra; o garrancho será enleirado, nunca queimado.",
        "6.5 Locação. O eixo da linha será piqueteado a cada vinte metros e em todas as deflexões, com nivelamento e contranivelamento a partir da referência gravada na calçada da capela. As edificações serão locadas com gabarito de tábuas corridas, conferindo-se o esquadro pelas diagonais. Erro de locação obriga a demolir e refazer, qualquer que seja a época em que for descoberto.",
        "6.6 Desmobilização. No fim da obra as instalações provisórias serão desmontadas, a fossa será aterrada com cal e o terreno devolvido limpo e regularizado.",
    )
    _chapter(m, "specification", "7. CONSTRUÇÃO DO POÇO")
    m.text(
        "7.1 Método. O furo de pesquisa será reaberto por sonda rotativa com circulação direta, sob acompanhamento de geólogo, observada a NBR 12244. A máquina deve chegar à locação com hastes, brocas e comandos suficientes para concluir o serviço sem interrupção. Ferramenta perdida no furo e furo abandonado por imperícia não serão pagos.",
        f"7.2 Fluido. Usar-se-á lama à base de polímero degradável, preparada em tanques revestidos. A bomba de lama terá capacidade não inferior a {m.given(45, 0, 'mud pump flow')} m³/h. Viscosidade e teor de areia serão verificados a cada turno. Não se admite óleo, nem aditivo capaz de contaminar o aquífero.",
        "7.3 Amostras. O material de calha será colhido a cada dois metros e a cada mudança de camada, seco à sombra e guardado em caixas numeradas. A posição dos filtros será decidida à vista dessas amostras e do tempo de avanço da broca.",
        "7.4 Revestimento. A coluna, de PVC geomecânico nervurado, descerá em operação única, suspensa e com centralizadores, sem ser forçada. O fundo será fechado com ponteira. As roscas serão limpas e apertadas com chave de cinta.",
        "7.5 Pré-filtro. De cascalho quartzoso, lavado e arredondado, lançado devagar e continuamente, em contrafluxo, para que não forme pontes. O nível será sondado durante a descida e completado depois do desenvolvimento.",
        f"7.6 Desenvolvimento. Far-se-á com ar comprimido, trecho por trecho, com compressor capaz de manter {m.given(150, 0, 'air compressor pressure')} psi, até que a água saia limpa e sem areia logo após a partida. O uso de dispersante depende de autorização.",
        "7.7 Proteção sanitária. O espaço anular da parte superior será preenchido com calda de cimento, de baixo para cima, e nenhum serviço se fará no poço durante os dois dias de pega. Em volta da boca será fundida laje com caimento para fora, ficando o tubo saliente e tampado.",
        "7.8 Ensaio. O teste de produção será repetido no poço acabado, por vinte e quatro horas seguidas, com leitura dos níveis por medidor elétrico e da descarga por tambor aferido, e depois se acompanhará a recuperação. A água bombeada será lançada longe, para não voltar ao aquífero. Resultado pior que o do furo de pesquisa será comunicado antes da compra da bomba.",
        "7.9 Desinfecção e relatório. Concluído o ensaio, o poço será clorado e deixado em repouso por uma noite. Eliminado o cloro, colhem-se amostras para exame físico-químico e bacteriológico. O relatório final trará os perfis geológico e construtivo, as planilhas de campo e as coordenadas; sem ele a etapa não será medida.",
    )
    _chapter(m, "specification", "8. VALAS E REATERRO")
    m.text(
        "8.1 Abertura. A vala correrá pela margem da estrada, do lado oposto ao dos postes. Será aberta com retroescavadeira, salvo diante das casas e junto à rede antiga, onde se cavará à mão. Não se abrirá mais do que possa ser assentado e fechado no mesmo dia. A terra ficará de um só lado, afastada da borda.",
        "8.2 Classificação. O material escavado será classificado pelo fiscal, no corte, conforme o quadro:",
    )
    m.table(
        ["Categoria", "Material", "Ferramenta"],
        ["Primeira", "Areia, barro, piçarra solta", "Pá, enxada, picareta"],
        ["Segunda", "Piçarra dura, arenito alterado, matacão pequeno", "Alavanca, cunha, escarificador"],
        ["Terceira", "Rocha sã e blocos que não se possam remover inteiros", "Rompedor ou argamassa expansiva"],
    )
    m.text(
        "8.3 Fundo. Será acertado à enxada, de modo que o tubo se apoie em todo o comprimento, com cavas para as bolsas. Em pedra, rebaixa-se mais dez centímetros e faz-se colchão de areia do riacho. O excesso escavado por descuido será preenchido sem pagamento.",
        "8.4 Reaterro. Os lados do tubo e o primeiro palmo acima dele recebem terra peneirada, umedecida e socada com maço leve. O restante vai em camadas de vinte centímetros, com o próprio material da vala, sem raízes nem pedras. As juntas ficam descobertas até o ensaio.",
        f"8.5 Travessias. Sob a estrada o tubo passará dentro de camisa de concreto, e o reaterro será compactado com sapo mecânico de {m.given(4, 1, 'rammer engine power')} cv. O serviço será feito em meia pista, para não cortar a passagem do transporte escolar. Abatimentos que surgirem com as primeiras chuvas serão corrigidos pela Contratada.",
        "8.6 Sobras. O material que restar será espalhado nos buracos da própria estrada ou levado ao local que a Secretaria indicar, jamais ao leito do riacho.",
    )


def _calculation(m: Memorial) -> None:
    old_hours = m.fault("the pumped flow uses 18 h, left from another project, for the stated 14 h")
    static = m.fault("the static lift is taken from the static water level, not the dynamic one")
    small_tank = m.fault("the adopted tank is smaller than the storage needed")
    purity = m.fault("the hypochlorite use is multiplied by the chlorine content instead of divided by it")
    stray = m.fault("the wave speed is a wrong number with no visible cause")

    homes, each = m.given(96, 0, "households"), m.given(4.2, 1, "people per household")
    rate, years = m.given(1.5, 1, "growth rate"), m.given(20, 0, "design period")
    q, k1, k2 = m.given(120, 0, "per capita"), m.given(1.2, 2, "peak day factor"), m.given(1.5, 2, "peak hour factor")
    hours = m.given(14, 0, "pumping hours")
    depth, well_yield = m.given(92, 2, "well depth"), m.given(8.8, 2, "well yield")
    ne, nd = m.given(17.4, 2, "static level"), m.given(41.6, 2, "dynamic level")
    setting = m.given(48, 2, "pump setting depth")
    z_well, z_tank = m.given(268.4, 2, "ground level at the well"), m.given(277.65, 2, "ground level at the tank")
    length, c = m.given(936, 2, "main length"), m.given(140, 0, "main roughness")
    tower, inlet = m.given(10, 2, "tower height"), m.given(13.35, 2, "inlet height above ground")

    _chapter(m, "water", "9. MEMÓRIA DE CÁLCULO")
    m.heading("9.1 Elementos de partida")
    m.text(
        f"O cadastro dos agentes de saúde encontrou {homes} casas ocupadas, com {each} pessoas por casa. Admitiu-se crescimento geométrico de {rate}% ao ano durante {years} anos. Os quadros deste capítulo foram transcritos da planilha da Secretaria, que trabalha sem arredondar."
    )
    m.table(
        ["Cons. p/ capita", q, "l/hab.d", "Prof. poço", depth, "m"],
        ["K1", k1, "", "Q teste", well_yield, "m³/h"],
        ["K2", k2, "", "N.E.", ne, "m"],
        ["T. bomb.", hours, "h/d", "N.D.", nd, "m"],
        ["Ext. adut.", length, "m", "Prof. crivo", setting, "m"],
        ["C (H-W)", c, "", "C.T. poço", z_well, "m"],
        ["H fuste", tower, "m", "C.T. REL", z_tank, "m"],
        ["H entr. REL", inlet, "m", "Revest.", m.given(6, 0, "casing diameter"), "pol"],
        head=0,
        widths=(3.8, 2.3, 2.2, 3.6, 2.3, 2),
    )
    m.text(
        "C.T. é a cota do terreno; a altura de entrada no reservatório (REL) conta-se do chão. Os níveis do poço são os do teste do furo de pesquisa, medidos a partir do terreno."
    )

    p0 = m.figure("present population", round(homes * each), 0)
    pop = m.figure("design population", round(p0 * (1 + rate / 100) ** years), 0)
    mean = m.figure("mean flow", pop * q / 86400, 3)
    day = m.figure("peak day flow", mean * k1, 3)
    hour = m.figure("peak hour flow", day * k2, 3)
    daily = m.figure("peak day volume", day * 86.4)
    flow = m.figure("pumped flow", day * 24 / old_hours(hours, 18), 3, fault=old_hours)
    hourly = m.figure("pumped flow in m3/h", flow * 3.6)
    m.heading("9.2 População e vazões")
    m.table(
        ["Pop. 2013", p0, "hab"],
        ["Pop. 2033", pop, "hab"],
        ["Q méd.", mean, "l/s"],
        ["Q máx. d.", day, "l/s"],
        ["Q máx. h.", hour, "l/s"],
        ["Vol. d. (c/ K1)", daily, "m³"],
        ["Q bomb.", flow, "l/s"],
        ["", hourly, "m³/h"],
        head=0,
        borders=False,
        widths=(5, 3, 3),
    )
    drawdown = m.figure("drawdown", nd - ne)
    m.heading("9.3 Poço")
    m.text(
        f"Rebaix. = {drawdown:=} m;  Q esp. = {m.figure('specific capacity', well_yield / drawdown, 3):=} m³/h/m;  Subm. do crivo = {m.figure('pump submergence', setting - nd):=} m.",
        "A retirada fica abaixo da vazão de teste. Por segurança, o recalque é calculado com o nível dinâmico do teste.",
    )

    bresse_k = m.given(1.2, 1, "Bresse coefficient")
    dn, di, wall = (
        m.given(50, 0, "main nominal diameter"),
        m.given(53.4, 1, "main inner diameter"),
        m.given(3.3, 1, "main wall thickness"),
    )
    riser_d, riser_c = m.given(53, 1, "riser inner diameter"), m.given(120, 0, "riser roughness")
    sum_k = m.given(9.4, 2, "sum of loss coefficients")
    speed = m.figure("main velocity", flow / 1000 / (pi * (di / 1000) ** 2 / 4), 3)
    j = m.figure("main unit loss", 10.643 * (flow / 1000 / c) ** 1.85 / (di / 1000) ** 4.87, 5)
    friction = m.figure("main friction loss", j * length)
    riser = m.figure(
        "riser friction loss", 10.643 * (flow / 1000 / riser_c) ** 1.85 / (riser_d / 1000) ** 4.87 * setting
    )
    local = m.figure("local loss", sum_k * speed**2 / 19.62)
    loss = m.figure("total loss", friction + riser + local)
    arrival = m.figure("inlet level", z_tank + inlet)
    lift = m.figure("static lift", arrival - z_well + static(nd, ne), fault=static)
    head = m.figure("total head", lift + loss)
    m.heading("9.4 Adutora e altura de recalque")
    m.equation(f"D = K sqrt[Q] = {m.figure('economic diameter', bresse_k * sqrt(flow / 1000) * 1000, 1):=} mm")
    m.text(
        f"com K = {bresse_k}. Tubo escolhido: PVC PBA classe {m.given(15, 0, 'pipe class')}, DN {dn}, D.I. {di} mm, esp. {wall} mm. O edutor, de aço galvanizado (D.I. {riser_d} mm, C = {riser_c}), desce até o crivo. As peças do barrilete e da linha somam ΣK = {sum_k}, aplicado à velocidade da adutora."
    )
    m.equation("J = 10,643 frac[Q^[1,85]][C^[1,85] D^[4,87]]")
    m.table(
        ["V (m/s)", "J (m/m)", "hf adut. (m)", "hf edut. (m)", "h loc. (m)"],
        [speed, j, friction, riser, local],
    )
    m.table(["ΣΔh (m)", "C. cheg. (m)", "H geom. (m)", "A.M.T. (mca)"], [loss, arrival, lift, head])

    efficiency, margin = m.given(56, 0, "pump efficiency"), m.given(30, 0, "power margin")
    power = m.figure("pump power", flow * head / (75 * efficiency / 100))
    m.heading("9.5 Bomba submersa")
    m.text(f"Rend. = {efficiency}%;  Folga = {static.spoils(margin)}%.")
    m.equation(f"Pot = frac[{flow} × {head}][75 × 0,56] = {power:=} cv")
    m.text(
        f"Pot. c/ folga = {m.figure('power with margin', power * (1 + margin / 100)):=} cv;  Pot. inst. = {m.given(4.5, 1, 'motor power')} cv, trifásica."
    )

    material = m.given(18, 0, "pipe material coefficient")
    wave = m.figure("wave speed", stray(9900 / sqrt(48.3 + material * di / wall), 392.6), 1, fault=stray)
    surge = m.figure("surge", wave * speed / 9.81)
    rise = m.figure("static pressure at the wellhead", arrival - z_well)
    m.heading("9.6 Golpe de aríete")
    m.text(
        f"Celeridade de Allievi, com k = {material} para o PVC, e parada brusca. O terreno sobe sempre, de modo que a seção mais solicitada é a saída do poço."
    )
    m.table(
        ["Cel.", wave, "m/s"],
        ["Per. 2L/c", m.figure("pipe period", 2 * length / wave), "s"],
        ["Sobrep.", surge, "mca"],
        ["P. estát.", rise, "mca"],
        ["P. máx.", m.figure("maximum pressure", rise + surge), "mca"],
        ["P. serv. tubo", m.given(75, 0, "pipe pressure rating"), "mca"],
        head=0,
        borders=False,
        widths=(5, 3, 3),
    )

    need = m.figure("storage needed", daily / 3)
    tank = m.given(small_tank(30, 20), 2, "tank volume", fault=small_tank)
    ring = m.given(3.5, 2, "tank diameter")
    water = m.figure("water depth in the tank", tank / (pi * ring**2 / 4))
    floor = m.figure("tank floor level", z_tank + tower)
    m.heading("9.7 Reservatório")
    m.text("Guarda-se a terça parte do consumo do dia de maior gasto, em cuba cilíndrica de concreto sobre fuste.")
    m.table(
        ["V nec. (m³)", "V adot. (m³)", "Ø int. (m)", "Lâm. (m)", "N.A. mín.", "N.A. máx."],
        [small_tank.at(need), tank, ring, water, floor, m.figure("tank top water level", floor + water)],
    )
    network = m.given(2140, 0, "existing network length")
    high, low = (
        m.given(274.9, 2, "ground level at the critical house"),
        m.given(259.3, 2, "lowest ground level of the network"),
    )
    path_loss = m.given(1.35, 2, "loss up to the critical house")
    m.heading("9.8 Rede aproveitada")
    m.text(
        f"A rede existente tem {network} m. A casa mais desfavorável está na cota {high}, e o projeto original da rede dá até ela perda de {path_loss} m na hora de ponta; a mais baixa fica na cota {low}.",
        f"q unit. = {m.figure('flow per metre of network', hour / network, 6):=} l/s.m",
        f"P. din. mín. = {floor} – {high} – {path_loss} = {m.figure('least dynamic pressure', floor - high - path_loss):=} mca (mínimo de {m.given(10, 0, 'least pressure allowed')} mca)",
        f"P. est. máx. = {m.figure('greatest static pressure', floor + water - low):=} mca (máximo de {m.given(50, 0, 'greatest pressure allowed')} mca)",
    )
    dose, content = m.given(2, 1, "chlorine dose"), m.given(65, 0, "chlorine content")
    active = m.figure("active chlorine per day", daily * dose, 1)
    product = m.figure(
        "hypochlorite per day", purity(active / (content / 100), active * content / 100), 1, fault=purity
    )
    m.heading("9.9 Cloração")
    m.text(
        f"Clorador de pastilhas na subida do reservatório. Dos. = {dose} mg/l; hipoclorito de cálcio com {content}% de cloro ativo; mês de {m.given(30, 0, 'days in a month of stock')} dias."
    )
    m.table(
        ["Cl ativo (g/d)", "Hipocl. (g/d)", "Hipocl. (kg/mês)"],
        [active, product, m.figure("hypochlorite per month", product * 30 / 1000)],
    )


def _installations(m: Memorial) -> None:
    _chapter(m, "specification", "10. TUBOS, CONEXÕES E ENSAIOS")
    m.text(
        "10.1 Procedência. Os tubos de PVC rígido, de ponta e bolsa com junta elástica, atenderão à NBR 5647 e trarão gravados o fabricante, a classe e o lote. Serão recusadas as barras ovalizadas, trincadas ou descoradas pelo sol. Cada remessa virá com o laudo de inspeção da fábrica.",
        "10.2 Transporte e guarda. A carroceria deve estar livre de pregos e saliências. A descarga será feita à mão, por dois homens, sem atirar nem arrastar. As pilhas ficarão à sombra, sobre travessas, com as bolsas alternadas, e os anéis de borracha permanecerão na embalagem até a hora do uso.",
        "10.3 Montagem. Limpam-se a ponta e a bolsa com estopa, confere-se a posição do anel, passa-se a pasta lubrificante e empurra-se o tubo até a marca, recuando-o um centímetro para a dilatação. Graxa e óleo atacam a borracha e são proibidos. Tubo serrado terá a ponta chanfrada com lima. Não se fazem curvas nem bolsas a fogo.",
        "10.4 Interrupções. Sempre que o serviço parar, ainda que para o almoço, a extremidade será tamponada, para que não entrem terra e pequenos animais.",
        "10.5 Ancoragem. Curvas, tês e registros serão escorados em blocos de concreto simples, fundidos contra o terreno firme, deixando-se as juntas livres. Entre a peça e o concreto vai uma tira de borracha.",
        "10.6 Caixas. Os registros ficarão em caixas de tijolo rebocadas por dentro, com fundo de brita e tampa de concreto armado provida de alça. Nenhuma parede poderá descansar sobre o tubo.",
        f"10.7 Estanqueidade. A linha será cheia devagar, pelo ponto baixo, até sair todo o ar, e ensaiada segundo a NBR 9822 com bomba manual e manômetro aferido, de escala até {m.given(16, 0, 'test gauge range')} kgf/cm². O fiscal percorrerá as juntas uma a uma. A que merejar será desmontada e refeita, repetindo-se a prova; não se aceita remendo com cola ou liga de borracha.",
        f"10.8 Lavagem. Antes de entrar em serviço a tubulação será lavada e deixada por um dia com solução de {m.given(50, 0, 'chlorine strength for pipe disinfection')} mg/l de cloro. Os moradores serão avisados de porta em porta para não usar essa água.",
        "10.9 Cadastro. Antes de fechada a vala, cada peça será amarrada por duas medidas a pontos fixos. Marcos de concreto pintados de azul assinalarão as mudanças de direção.",
    )
    _chapter(m, "specification", "11. MONTAGEM ELETROMECÂNICA")
    m.text(
        "11.1 Conjunto submerso. Será novo, de vários estágios, com eixo e carcaça de aço inoxidável, motor rebobinável lubrificado a água e válvula de retenção incorporada. A curva do modelo proposto, com o ponto de trabalho assinalado, será submetida à Fiscalização antes da compra. Exige-se assistência técnica autorizada no Estado.",
        f"11.2 Descida. Usar-se-á tripé com talha para {m.given(1000, 0, 'hoist capacity')} kg e duas abraçadeiras. O cabo elétrico será preso ao edutor a cada três metros e em hipótese alguma servirá para sustentar o conjunto. A emenda será de resina, e o isolamento será medido antes e depois da imersão. Junto descerá o tubo-guia para leitura de nível.",
        "11.3 Barrilete. Compõe-se de curva, união, manômetro com torneira, ventosa, retenção, hidrômetro, tê de descarga e registro de gaveta, nessa ordem, sobre dois pilaretes. Haverá uma torneira para coleta de água bruta.",
        "11.4 Quadro de comando. Em caixa de aço com pintura eletrostática, conterá disjuntor, contator, relé térmico, relé de falta de fase, relé de nível com eletrodos, programador horário, amperímetro, voltímetro, horímetro e chave de três posições. O diagrama ficará colado na face interna da porta, protegido por plástico.",
        "11.5 Entrada de energia. Seguirá o padrão rural da concessionária, em poste de concreto, com a caixa de medição voltada para fora da cerca. O pedido de ligação compete à Contratada, em nome da Prefeitura, e deve ser feito no primeiro mês.",
        f"11.6 Aterramento. Três hastes cobreadas, em triângulo, ligadas por cabo nu e com caixa de inspeção. A resistência medida em tempo seco não passará de {m.given(10, 0, 'earthing resistance')} ohms; se passar, cravam-se mais hastes. Todas as massas metálicas serão ligadas à malha.",
        "11.7 Partida. Com o registro quase fechado verifica-se o sentido de rotação; abre-se depois aos poucos, lançando fora a primeira água. Anotam-se a corrente das três fases, a tensão e a leitura do manômetro, e simula-se a atuação de cada proteção diante do fiscal.",
    )


def _buildings(m: Memorial) -> None:
    _chapter(m, "building", "12. CONCRETO E IMPERMEABILIZAÇÃO")
    m.text(
        f"12.1 Fundações. As cavas descerão até terreno firme, a juízo do fiscal. O cálculo estrutural supõe taxa admissível de {m.given(2, 1, 'soil bearing pressure')} kgf/cm², que a Contratada confirmará por sondagem. Sob as sapatas haverá lastro de concreto magro de cinco centímetros.",
        f"12.2 Materiais. O concreto estrutural terá resistência característica de {m.given(30, 0, 'concrete strength')} MPa e será preparado em betoneira, medindo-se o cimento em sacos inteiros e os agregados em padiolas. A areia será grossa e lavada; a brita, granítica e sem pó. Água salobra de barreiro ou de cacimba não serve para o amassamento.",
        "12.3 Fôrmas e armação. As fôrmas serão de compensado resinado, estanques e bem travadas, molhadas antes do lançamento. O aço, sem ferrugem solta, será dobrado a frio e mantido afastado da fôrma por pastilhas de argamassa. Não se concreta sem conferência da ferragem lançada no diário.",
        "12.4 Lançamento. Será feito nas horas frescas, de pequena altura, e adensado com vibrador de imersão, havendo outro de reserva. O fundo da cuba e o arranque da parede serão fundidos de uma vez, já com as peças de passagem no lugar. De cada etapa se moldam corpos de prova para ruptura aos sete e aos vinte e oito dias.",
        "12.5 Cura e desforma. As superfícies ficarão cobertas com sacos de aniagem molhados por uma semana. As faces laterais podem ser retiradas com três dias, e o escoramento das lajes com vinte e um. Ninhos de concretagem só serão reparados depois de vistos pelo fiscal.",
        "12.6 Impermeabilização. O interior da cuba, escovado e com os cantos arredondados, receberá três demãos cruzadas de argamassa polimérica própria para água potável. A prova de carga d’água durará três dias; qualquer mancha de umidade obriga a esvaziar e repetir o tratamento.",
        "12.7 Acessórios. Escada de marinheiro com gaiola e trecho inferior removível, guarda-corpo na cobertura, tampa de inspeção com cadeado, respiro telado e para-raios. As peças de ferro serão galvanizadas a fogo.",
    )
    _chapter(m, "building", "13. CASA DE BOMBA")
    a, b, tall = (
        m.given(2.6, 2, "pump house length"),
        m.given(2.2, 2, "pump house width"),
        m.given(2.5, 2, "pump house height"),
    )
    m.text(
        f"13.1 Descrição. Destina-se a abrigar o quadro de comando, as ferramentas e o material de reposição. Mede por dentro {a} m x {b} m = {m.figure('pump house floor area', a * b):=} m², com pé-direito de {tall} m. Será erguida ao lado do poço, nunca sobre ele, para não estorvar a retirada da bomba.",
        "13.2 Alicerce. De pedra argamassada, com baldrame de tijolo dobrado e cinta de amarração. O caixão será aterrado com areia molhada e apiloada, ficando o piso vinte centímetros acima do terreno.",
        "13.3 Paredes. De tijolo cerâmico de oito furos, a meia vez, com juntas desencontradas, aprumadas e niveladas. Sobre a porta haverá verga de concreto. Duas faces opostas levarão combogós, com tela contra morcegos e maribondos.",
        f"13.4 Coberta. Laje pré-moldada para sobrecarga de {m.given(100, 0, 'roof live load')} kgf/m², com beiral e pingadeira, caindo para o lado oposto ao do poço. Por cima vai telha canal, assentada com argamassa nas bordas.",
        "13.5 Revestimento e piso. Todas as faces serão chapiscadas e rebocadas em massa única, desempenada. O piso será cimentado liso, com caimento para a porta. Em volta corre calçada de sessenta centímetros, com juntas a cada metro. Os traços, em volume, são estes:",
    )
    m.table(
        ["Emprego", "Cimento", "Cal", "Areia", "Espessura"],
        ["Alicerce", "1", "–", "4", "–"],
        ["Assentamento", "1", "2", "8", "1,5 cm"],
        ["Chapisco", "1", "–", "3", "0,5 cm"],
        ["Massa única", "1", "2", "8", "2,0 cm"],
        ["Cimentado", "1", "–", "3", "2,0 cm"],
    )
    m.text(
        "13.6 Porta. De chapa de ferro em quadro de cantoneira, com 0,80 m por 2,10 m, abrindo para fora, com veneziana na parte de baixo, ferrolho e cadeado de latão. Serão entregues três chaves.",
        f"13.7 Luz. Um ponto interno e outro sobre a porta, com lâmpadas fluorescentes compactas de {m.given(25, 0, 'lamp power')} W, e uma tomada de serviço, em circuito separado do motor e com eletrodutos embutidos.",
    )
    _chapter(m, "building", "14. CERCA E PORTÕES")
    front, side = m.given(12, 2, "plot frontage"), m.given(10, 2, "plot depth")
    m.text(
        f"14.1 Extensão. Serão cercados o terreno do poço e o do reservatório, ambos com {front} m de frente e {side} m de fundo. O contorno de cada um é de 2 x ({front} + {side}) = {m.figure('plot perimeter', 2 * (front + side)):=} m, aí incluído o vão do portão, de três metros.",
        "14.2 Mourões. De concreto armado, com ponta virada, a cada dois metros, enterrados meio metro e chumbados. Os de canto e os do portão serão reforçados e levarão escoras. Peça fissurada ou com ferro à mostra será devolvida.",
        "14.3 Arame. Farpado, galvanizado, em onze fios bem esticados, amarrados a cada mourão com arame liso. Os fios de baixo serão mais juntos, por causa dos bodes. As emendas só podem cair nos esticadores.",
        "14.4 Mureta. Ao pé da cerca correrá mureta de tijolo com trinta centímetros de altura, rebocada, para barrar porcos e enxurrada. No lado mais baixo serão deixados buzinotes.",
        "14.5 Portões. De duas folhas, em tubo galvanizado e tela, com largura que permita a entrada do caminhão de manutenção. Terão dobradiças reforçadas, trinco de chão e porta-cadeado. Em cada um será rebitada placa proibindo a entrada de estranhos.",
        "14.6 Pátio. O interior será regularizado e coberto com uma camada de brita fina. Não se plantará árvore dentro do cercado do poço, nem se permitirá curral, fossa ou depósito de veneno na vizinhança.",
    )
    _chapter(m, "building", "15. PINTURA E LIMPEZA")
    m.text(
        "A pintura só começa com o reboco curado e seco, lixado e sem poeira. Não se pinta em dia de vento forte. Cada demão espera a secagem da anterior, e as tintas chegarão à obra em latas lacradas. As cores são as do quadro, vedadas as de partido ou de campanha."
    )
    m.table(
        ["Superfície", "Preparo", "Acabamento", "Cor"],
        ["Paredes internas", "Escovação", "Cal, três demãos", "Branca"],
        ["Paredes externas", "Selador", "Acrílica, duas demãos", "Branca"],
        ["Fuste e cuba", "Estucamento", "Acrílica, duas demãos", "Branca, faixa azul"],
        ["Porta e portões", "Zarcão", "Esmalte, duas demãos", "Azul"],
        ["Barrilete", "Fundo para galvanizado", "Esmalte", "Verde"],
        ["Mourões e mureta", "Escovação", "Cal, duas demãos", "Branca"],
    )
    m.text(
        f"Para a compra, considere-se rendimento de {m.given(9, 0, 'paint coverage')} m² por litro em cada demão. O brasão do Município e o nome da comunidade serão abertos a pincel na face da cuba que dá para a estrada.",
        "Terminados os serviços, removem-se respingos, restos de massa, tábuas e pregos. Ferragens serão lubrificadas, e os mostradores dos instrumentos, limpos. O entulho irá para o local licenciado pela Prefeitura.",
    )
    _chapter(m, "specification", "16. SEGURANÇA E MEIO AMBIENTE")
    m.text(
        "16.1 Proteção individual. Todos usarão capacete, bota, luva e camisa de manga comprida, entregues contra recibo. Na sonda acrescenta-se o protetor auricular; no roço, a perneira. Haverá água fresca de beber, sombra para as refeições e caixa de primeiros socorros.",
        "16.2 Altura. O serviço no fuste e na cuba obedecerá à NR-35, com andaime de piso completo e cinto paraquedista preso a cabo independente. A área embaixo ficará isolada. Ninguém trabalhará sozinho dentro da cuba, que será ventilada durante a impermeabilização.",
        "16.3 Terceiros. As valas próximas da escola serão cercadas com tela, e as entradas das casas receberão passadiços. À noite, todo obstáculo na estrada terá sinal luminoso. A boca do poço ficará trancada sempre que a equipe se ausentar.",
        "16.4 Acidentes. A Contratada manterá veículo em condições de levar o acidentado ao hospital da sede e comunicará o fato à Fiscalização no mesmo dia.",
        "16.5 Resíduos. Os tanques de lama serão secos e aterrados. A troca de óleo das máquinas será feita sobre bandeja, e o óleo usado seguirá para rerrefino. Sacos e latas serão recolhidos diariamente, para que o gado não os coma.",
        "16.6 Jazidas e achados. Areia e piçarra virão de local autorizado. É proibido caçar ou apanhar aves. Aparecendo na escavação ossada, cerâmica antiga ou marca fóssil na rocha, o trecho será paralisado e a Prefeitura avisará o órgão do patrimônio.",
    )


def _quantities(m: Memorial) -> None:
    heading, widths = ["Item", "Discriminação", "Unid.", "Quant."], (1.6, 11, 1.8, 2.6)
    _chapter(m, "budget", "17. RELAÇÃO DE QUANTIDADES")
    m.text(
        "O licitante cotará todos os itens, sem alterar descrição nem quantidade. Nos preços devem estar incluídos perdas, fretes e leis sociais."
    )
    m.heading("17.1 Serviços iniciais e poço")
    m.table(
        heading,
        ["1.1", "Barracão de madeira compensada", "m²", "24,00"],
        ["1.2", "Placa da obra em chapa galvanizada", "m²", "10,00"],
        ["1.3", "Roço e destocamento dos dois terrenos", "m²", "240,00"],
        ["1.4", "Transporte e instalação de sonda rotativa", "un", "1"],
        ["1.5", "Reabertura de furo em rocha sedimentar", "m", "92,00"],
        ["1.6", "Tubo geomecânico nervurado de 6”", "m", "68,00"],
        ["1.7", "Filtro geomecânico de 6”", "m", "24,00"],
        ["1.8", "Pré-filtro de cascalho selecionado", "m³", "4,70"],
        ["1.9", "Cimentação do espaço anular", "m", "10,00"],
        ["1.10", "Desenvolvimento com compressor", "h", "12"],
        ["1.11", "Teste de produção, desinfecção e análises", "un", "1"],
        widths=widths,
    )
    m.heading("17.2 Equipamento do poço")
    m.table(
        heading,
        ["2.1", "Conjunto submerso conforme o capítulo 9", "un", "1"],
        ["2.2", "Quadro de comando completo", "un", "1"],
        ["2.3", "Tubo edutor galvanizado de 2”, com luvas", "m", "48,00"],
        ["2.4", "Cabo chato submersível de três vias", "m", "60,00"],
        ["2.5", "Barrilete com hidrômetro e ventosa", "cj", "1"],
        ["2.6", "Padrão de entrada em poste de concreto", "un", "1"],
        ["2.7", "Haste de aterramento com conector", "un", "3"],
        widths=widths,
    )
    m.page()
    m.heading("17.3 Adutora")
    run, wide, deep = m.given(936, 2, "trench length"), m.given(0.4, 2, "trench width"), m.given(0.9, 2, "trench depth")
    m.text(
        f"Volume de vala: {run} x {wide} x {deep} = {m.figure('trench volume', run * wide * deep):=} m³, repartido conforme as sondagens a trado."
    )
    m.table(
        heading,
        ["3.1", "Locação e nivelamento", "m", "936,00"],
        ["3.2", "Escavação em primeira categoria", "m³", "269,57"],
        ["3.3", "Escavação em segunda categoria", "m³", "67,39"],
        ["3.4", "Colchão de areia", "m³", "7,50"],
        ["3.5", "Reaterro apiloado", "m³", "326,80"],
        ["3.6", "Tubo PVC PBA classe 15 DN 50, barra de 6 m", "un", "156"],
        ["3.7", "Curvas de PVC PBA, ângulos diversos", "un", "7"],
        ["3.8", "Registro de descarga com caixa", "un", "1"],
        ["3.9", "Bloco de ancoragem", "un", "8"],
        ["3.10", "Ensaio, lavagem e cadastro", "m", "936,00"],
        widths=widths,
    )
    m.heading("17.4 Reservatório elevado")
    m.table(
        heading,
        ["4.1", "Escavação de cavas de fundação", "m³", "21,60"],
        ["4.2", "Lastro de concreto magro", "m³", "0,72"],
        ["4.3", "Concreto estrutural lançado e adensado", "m³", "19,40"],
        ["4.4", "Fôrma de compensado resinado", "m²", "188,00"],
        ["4.5", "Aço CA-50 cortado e dobrado", "kg", "1.746,00"],
        ["4.6", "Argamassa polimérica", "m²", "48,10"],
        ["4.7", "Escada, guarda-corpo e para-raios", "cj", "1"],
        ["4.8", "Tubos de subida, descida, extravasor e limpeza", "cj", "1"],
        ["4.9", "Clorador de pastilhas com abrigo", "un", "1"],
        widths=widths,
    )
    m.page()
    m.heading("17.5 Casa de bomba")
    m.table(
        heading,
        ["5.1", "Alicerce de pedra argamassada", "m³", "1,22"],
        ["5.2", "Alvenaria de meia vez", "m²", "25,50"],
        ["5.3", "Laje pré-moldada com telha canal", "m²", "10,85"],
        ["5.4", "Chapisco e massa única", "m²", "51,00"],
        ["5.5", "Piso cimentado", "m²", "5,72"],
        ["5.6", "Calçada de contorno", "m²", "7,92"],
        ["5.7", "Porta de chapa", "m²", "1,68"],
        ["5.8", "Combogó de cimento", "m²", "0,50"],
        ["5.9", "Ponto de luz ou tomada", "un", "3"],
        widths=widths,
    )
    m.heading("17.6 Cercas e acabamento")
    m.table(
        heading,
        ["6.1", "Cerca de onze fios em mourões de concreto", "m", "82,00"],
        ["6.2", "Mureta rebocada", "m", "82,00"],
        ["6.3", "Portão de duas folhas", "un", "2"],
        ["6.4", "Brita espalhada no pátio", "m³", "10,50"],
        ["6.5", "Caiação", "m²", "96,00"],
        ["6.6", "Pintura acrílica", "m²", "132,00"],
        ["6.7", "Esmalte sobre ferro", "m²", "25,00"],
        ["6.8", "Letreiro e brasão", "un", "1"],
        widths=widths,
    )
    _chapter(m, "budget", "18. CRONOGRAMA E COMPOSIÇÃO DO BDI")
    m.text(
        "Nenhuma outra frente será aberta antes de confirmada a produção do poço. O licitante pode propor distribuição diferente, respeitados essa condição e o prazo final."
    )
    m.table(
        ["Etapa", "1º mês", "2º mês", "3º mês", "4º mês"],
        ["Canteiro e poço", "100%", "–", "–", "–"],
        ["Equipamento", "–", "–", "40%", "60%"],
        ["Adutora", "–", "70%", "30%", "–"],
        ["Reservatório", "–", "35%", "45%", "20%"],
        ["Casa de bomba", "–", "50%", "50%", "–"],
        ["Cercas e pintura", "–", "–", "20%", "80%"],
    )
    m.text(
        "A proposta discriminará as parcelas dos benefícios e despesas indiretas. Imposto de renda e contribuição sobre o lucro não podem figurar entre elas. O orçamento da Prefeitura usou as seguintes:"
    )
    m.table(
        ["Parcela", "Taxa"],
        ["Administração central", "4,00%"],
        ["Seguro e garantia", "0,50%"],
        ["Risco", "1,20%"],
        ["Despesas financeiras", "1,00%"],
        ["Lucro", "7,50%"],
        ["Tributos sobre o faturamento", "6,65%"],
    )


def _annexes(m: Memorial) -> None:
    _chapter(m, "specification", "ANEXO A – EXTRATOS DE CATÁLOGOS")
    m.text(
        "Os quadros servem apenas de referência de qualidade e não obrigam a marca ou modelo.",
        "A.1 Bombas submersas para poços de seis polegadas, 60 Hz, no ponto de melhor rendimento",
    )
    m.table(
        ["Modelo", "Estágios", "Motor (cv)", "Vazão (m³/h)", "Altura (m)", "Massa (kg)"],
        ["SB 3-08", "8", "1,5", "3,0", "58", "27"],
        ["SB 3-12", "12", "2,0", "3,0", "86", "31"],
        ["SB 6-07", "7", "3,0", "5,8", "53", "36"],
        ["SB 6-10", "10", "4,5", "5,8", "76", "42"],
        ["SB 6-14", "14", "6,0", "5,8", "106", "49"],
        [
            "SB 12-09",
            "9",
            m.given(7.5, 1, "catalogue motor power"),
            m.given(12, 1, "catalogue pump flow"),
            m.given(84, 0, "catalogue pump head"),
            "58",
        ],
    )
    m.text(
        "O fabricante não cobre danos causados por areia, por funcionamento a seco ou por descarga atmosférica. Recomenda no máximo seis partidas por hora.",
        "A.2 Tubos de PVC PBA: espessura da parede, em milímetros",
    )
    m.table(
        ["DN", "DE", "Classe 12", "Classe 15", "Classe 20"],
        ["50", "60", "2,7", "3,3", "4,3"],
        ["75", "85", "3,9", "4,7", "6,1"],
        ["100", "110", "5,0", "6,1", "7,8"],
    )
    m.text("A.3 Hidrômetros multijato")
    m.table(
        ["Bitola", "Vazão nominal (m³/h)", "Vazão máxima (m³/h)", "Comprimento (mm)"],
        ["1”", "3,5", "7", "260"],
        ["1 1/2”", "10", "20", "300"],
        ["2”", "15", "30", "270"],
    )
    m.text("A.4 Arame farpado")
    m.table(
        ["Tipo", "Fio (mm)", "Ruptura (kgf)", "Rolo (m)"],
        ["Leve", "1,6", "250", "500"],
        ["Médio", "1,6", "350", "500"],
        ["Pesado", "2,0", "350", "400"],
    )
    _chapter(m, "other", "ANEXO B – ROTINA DO OPERADOR")
    m.text(
        "Esta folha será plastificada e pregada na casa de bomba. As leituras vão para um caderno, que a Secretaria visará a cada trimestre."
    )
    m.table(
        ["Quando", "O que fazer"],
        ["Todo dia", "Anotar o hidrômetro, o horímetro e o amperímetro. Medir o cloro na torneira da escola."],
        ["Toda semana", "Repor as pastilhas, usando luvas. Andar pela linha à procura de chão molhado ou mato verde."],
        ["Todo mês", "Abrir a descarga até a água clarear. Manobrar os registros. Capinar os cercados."],
        ["Todo semestre", "Lavar o reservatório, avisando na véspera. Medir o nível do poço parado e bombeando."],
        ["Todo ano", "Chamar o eletricista para reapertar o quadro. Retocar a pintura e esticar o arame."],
        widths=(4, 13),
    )
    m.text(
        "Se a bomba desarmar, espere meia hora e tente uma só vez. Desarmando de novo, desligue o disjuntor e avise a Secretaria. Nunca calce o relé nem mude a sua regulagem.",
        "Se a água vier com areia, com cor ou com cheiro, pare o bombeamento e guarde uma garrafa para exame. As pastilhas ficam no balde fechado, longe de óleo, do quadro elétrico e das crianças.",
    )
    _chapter(m, "other", "ANEXO C – MODELOS DE DECLARAÇÃO")
    m.heading("C.1 Visita ao local")
    m.text(
        "A empresa ____________________, inscrita no CNPJ sob o nº ______________, declara que percorreu os terrenos e o caminhamento da obra, que conhece os acessos, a natureza do solo e os recursos da região, e que nada alegará depois a esse respeito para pedir prazo ou preço.",
        "Local e data: ____________________",
    )
    m.heading("C.2 Trabalho de menores")
    m.text(
        "A empresa acima declara, para os fins do art. 27, inciso V, da Lei nº 8.666/93, que não tem menor de dezoito anos em trabalho noturno, perigoso ou insalubre, nem menor de dezesseis em qualquer trabalho, ressalvado o aprendiz.",
        "Local e data: ____________________",
    )
    m.heading("C.3 Compromisso da associação")
    m.text(
        "A associação dos moradores, autorizada pela assembleia de ___/___/______, compromete-se a operar e conservar o sistema, a indicar duas pessoas para o treinamento, a arrecadar a taxa aprovada e a não recusar ligação a nenhuma família da comunidade.",
        "Local e data: ____________________",
    )
    _chapter(m, "other", "ANEXO D – DESENHOS E NORMAS")
    m.table(
        ["Prancha", "Assunto", "Escala"],
        ["01", "Situação e acessos", "1:25.000"],
        ["02", "Perfil construtivo do poço e barrilete", "Indicada"],
        ["03", "Planta e perfil da adutora", "1:2.000"],
        ["04", "Reservatório: arquitetura e tubulações", "1:50"],
        ["05", "Reservatório: fôrmas e ferragem", "1:25"],
        ["06", "Casa de bomba e diagrama elétrico", "1:25"],
        ["07", "Cerca, portão, caixas e blocos", "1:20"],
        widths=(3, 10, 4),
    )
    m.text(
        "Aplicam-se, na edição vigente à data da proposta, as NBR 12211, 12212, 12214, 12215, 12217 e 12218 ao projeto; as NBR 12244, 12266 e 9822 à execução; a NBR 6118 às estruturas; a NBR 5410 às instalações elétricas; e a Portaria nº 2.914/2011 do Ministério da Saúde à qualidade da água."
    )
    _chapter(m, "other", "ANEXO E – QUALIFICAÇÃO DOS LICITANTES")
    m.text(
        "Só poderão concorrer as empresas cadastradas na Prefeitura até o terceiro dia anterior à abertura dos envelopes. Não se admitem consórcios, nem firma de que participe servidor do Município. Os documentos virão em cópia autenticada, numerados e na ordem abaixo:",
        "a) contrato social com a última alteração, de que conste atividade compatível com a obra;",
        "b) certidões das fazendas federal, estadual e municipal, da Previdência, do fundo de garantia e da Justiça do Trabalho;",
        "c) balanço do último exercício, registrado na Junta Comercial, e certidão negativa de falência;",
        "d) registro da empresa e de seus responsáveis no conselho de engenharia;",
        f"e) atestados, acompanhados de acervo técnico, que comprovem o assentamento de pelo menos {m.given(400, 0, 'pipe length in a past work of the bidder')} m de tubulação e a construção de caixa elevada de concreto com {m.given(15, 0, 'tank volume in a past work of the bidder')} m³ ou mais;",
        "f) relação das máquinas disponíveis, próprias ou alugadas, e as declarações do Anexo C.",
        "Vence a proposta de menor preço global. Será desclassificada a que ultrapassar o orçamento da Prefeitura em qualquer item ou trouxer preço irrisório. Erros de soma serão corrigidos pela Comissão, prevalecendo o preço unitário. Às microempresas assegura-se a preferência prevista em lei; persistindo empate, haverá sorteio em sessão pública.",
    )
    _chapter(m, "other", "ANEXO F – FICHA DE VISTORIA FINAL")
    m.text(
        "A comissão preencherá a ficha no local, com o sistema em marcha. Cada resposta negativa dará origem a uma pendência, com prazo certo para ser sanada."
    )
    m.table(
        ["Verificação", "Sim", "Não"],
        ["A boca do poço está vedada e a laje não tem trincas?", "", ""],
        ["O relé de nível desliga o motor quando o eletrodo é erguido?", "", ""],
        ["O hidrômetro gira e está lacrado?", "", ""],
        ["As valas estão fechadas, sem abatimento?", "", ""],
        ["As tampas das caixas podem ser levantadas por uma pessoa?", "", ""],
        ["A cuba está seca por fora e a tampa tem cadeado?", "", ""],
        ["O extravasor descarrega longe das sapatas?", "", ""],
        ["Encontra-se cloro na última torneira do arruado?", "", ""],
        ["Os portões fecham e o arame está esticado?", "", ""],
        ["Manuais, chaves e cadastro foram entregues?", "", ""],
        widths=(13, 2, 2),
    )
    m.text("Pendências e prazos: ________________________________________", "Data da nova vistoria: ___/___/______")
    _chapter(m, "other", "ANEXO G – TRABALHO COM A COMUNIDADE")
    m.text(
        "As ações abaixo cabem às Secretarias de Saúde e de Educação e não entram no preço da obra. A Contratada apenas mandará o encarregado às reuniões.",
        "Antes do início haverá assembleia na escola, para mostrar o caminhamento, ouvir os donos das terras atravessadas e eleger três moradores que acompanhem os serviços. As queixas serão anotadas em livro e respondidas na reunião seguinte.",
        "Durante a execução, os agentes de saúde tratarão, nas visitas de rotina, da limpeza dos potes e filtros, do gosto do cloro e do destino das águas servidas, que aumentarão com a chegada da água encanada. Os alunos visitarão o poço com as professoras, em dia sem máquinas.",
        "Perto da entrega, a associação votará o regulamento do serviço: valor da taxa, dia de pagamento, gratificação do operador, fundo para conserto da bomba e proibição de regar capim com a água da rede. As contas serão afixadas todo mês na porta da capela.",
        "Seis meses depois da inauguração, a Prefeitura repetirá o inquérito domiciliar e comparará os registros de diarreia do posto com os do ano anterior, enviando o resultado ao conselho municipal de saúde.",
    )
