"""A tender volume from Minas Gerais, 2015: a district's supply enlarged in two stages, among specifications and prices."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("long", "existing-works", "scenarios")
STYLE = Style(
    font="Arial",
    size=13,
    header="SAAE de Santana do Pau-d'Óleo/MG – Ampliação do SAA de Vista do Carmo",
    carry_printed=True,
)

CHAPTERS = (
    "O distrito",
    "Condições do contrato",
    "Medição, pagamento e recebimento",
    "Canteiro e segurança",
    "O sistema que existe",
    "Memória de cálculo da ampliação",
    "Valas e reaterro",
    "Assentamento e ensaio das tubulações",
    "Concreto",
    "Casa de química e de operação",
    "Esgoto da casa de operação",
    "Pintura e impermeabilização",
    "Fechamento e urbanização",
    "Fornecimento de equipamentos",
    "Instalações elétricas prediais",
    "Cuidados ambientais",
    "Lista de materiais",
    "Orçamento da primeira etapa",
    "Cronograma",
    "Extratos de catálogos",
    "Rotinas de operação",
    "Normas e desenhos",
)
STAGES = ("stage 1", "stage 2")
COLUMNS = ["Discriminação", "Unid.", "1ª etapa (2025)", "2ª etapa (2035)"]
WIDTHS = (8, 2.2, 3.4, 3.4)


def chapter(m: Memorial, number: int, subject: str) -> None:
    m.page()
    m.subject(subject)
    m.heading(f"{number}. {CHAPTERS[number - 1].upper()}")


def hazen_williams(litres: float, millimetres: float, coefficient: float) -> float:
    return 10.643 * (litres / 1000 / coefficient) ** 1.85 / (millimetres / 1000) ** 4.87


def write(m: Memorial) -> None:
    opening(m)
    design(m)
    works(m)
    annexes(m)


def opening(m: Memorial) -> None:
    m.subject("other")
    m.heading("SERVIÇO AUTÔNOMO DE ÁGUA E ESGOTO DE SANTANA DO PAU-D'ÓLEO")
    m.text("", "", "")
    m.heading("AMPLIAÇÃO DO SISTEMA DE ABASTECIMENTO DE ÁGUA DO DISTRITO DE VISTA DO CARMO")
    m.text(
        "Projeto básico para licitação – volume único",
        "Memorial descritivo, memória de cálculo, caderno de encargos e orçamento",
        "",
        "Minas Gerais, junho de 2015",
    )
    m.page()
    m.heading("SUMÁRIO")
    m.text(*(f"{number}. {title}" for number, title in enumerate(CHAPTERS, 1)))

    chapter(m, 1, "other")
    m.text(
        "Vista do Carmo fica a 23 km da sede municipal, dos quais 9 km em estrada de terra que se mantém transitável "
        "mesmo nas águas. O arraial nasceu de um pouso de tropeiros e foi elevado a distrito em 1953. O casario "
        "acompanha duas ruas compridas, paralelas ao Córrego do Carmo, e nos últimos quinze anos subiu a encosta "
        "em direção ao Cruzeiro.",
        "O café de montanha e o leite ocupam a maior parte das famílias. Há uma escola estadual, uma creche, uma "
        "unidade de saúde da família, um posto de resfriamento de leite, que tem poço próprio, e pequeno comércio. "
        "Não se conhece plano de instalação de indústria nem de loteamento de grande porte.",
        "O relevo é de morros arredondados sobre gnaisse, com manto de alteração espesso. As sondagens a trado "
        "encontraram argila arenosa vermelha, de consistência média a rija, sem lençol até o fim dos furos. Só há "
        "rocha aflorante na subida do Cruzeiro. Chovem em média 1.380 mm por ano, concentrados de novembro a março, "
        "período em que convém não abrir valas nas ladeiras.",
        "As ruas centrais são calçadas com pedra poliédrica; as demais têm bloquete ou cascalho. A coleta de esgotos "
        "alcança pouco mais da metade das casas e não chega à área dos reservatórios. O lixo é recolhido duas vezes "
        "por semana e levado à usina de triagem da sede.",
        "Desde a estiagem de 2014 o SAAE mantém rodízio entre a parte baixa e a parte alta, com apoio de caminhão-pipa "
        "para a escola. As obras descritas neste volume destinam-se a acabar com o rodízio. Licita-se agora apenas a "
        "primeira etapa; a segunda fica definida para que áreas, tubulações e entradas de energia não precisem ser refeitas.",
    )

    chapter(m, 2, "specification")
    m.text(
        "2.1. A obra será executada por empreitada a preços unitários, nos termos da Lei nº 8.666/93. Integram o "
        "contrato o edital, a proposta, este volume e os desenhos. Ao apresentar proposta, a licitante declara ter "
        "visitado o distrito e conhecer os acessos, as jazidas e os locais de bota-fora.",
        "2.2. Havendo desacordo entre documentos, a empreiteira consultará a fiscalização por escrito antes de executar "
        "o serviço. As cotas escritas prevalecem sobre as medidas tomadas em escala, e o desenho de detalhe sobre o de conjunto.",
        "2.3. O prazo é de 180 dias corridos a contar da ordem de serviço. Só serão abonados os dias de chuva anotados "
        "no diário de obra e que tenham de fato impedido o trabalho na frente crítica.",
        "2.4. Antes da assinatura será prestada garantia de 5% do valor contratado, em dinheiro, seguro ou fiança "
        "bancária. Todo aditivo de valor obriga ao reforço da garantia na mesma proporção.",
        "2.5. A empreiteira manterá responsável técnico habilitado, com anotação registrada no conselho regional, e "
        "um encarregado residente com poderes para receber ordens. A troca de qualquer deles depende de aceitação "
        "do SAAE, que poderá pedir o afastamento de empregado cuja conduta prejudique os moradores.",
        "2.6. Admite-se subcontratar a montagem elétrica, a impermeabilização e o alambrado, até 30% do contrato. "
        "A subcontratação não transfere responsabilidade, nem cria vínculo entre a autarquia e o terceiro.",
        "2.7. Correm por conta da contratada os encargos trabalhistas, previdenciários e fiscais, os seguros, o "
        "transporte e a alimentação do pessoal, assim como a reparação de muros, passeios, lavouras e redes que "
        "venha a danificar. A matrícula da obra na Previdência será exibida antes da primeira fatura.",
        "2.8. O atraso injustificado sujeita a contratada à multa de 0,2% ao dia sobre a parcela atrasada, limitada a "
        "10%. Passados trinta dias de paralisação sem causa aceita, o contrato poderá ser rescindido, assegurada a defesa prévia.",
        "2.9. Os preços são fixos por doze meses, contados da data-base da proposta. Depois disso aplica-se ao saldo "
        "o índice nacional de custo da construção, excluídas as parcelas em atraso por culpa da empreiteira.",
        "2.10. Serviço não previsto só será iniciado após termo aditivo. O preço novo sairá da mesma tabela de "
        "referência do orçamento, com o desconto oferecido na licitação.",
        "2.11. Nenhuma manobra na rede em carga será feita pela empreiteira. As interligações serão pedidas com três "
        "dias úteis de antecedência, para que a população seja avisada, e nunca em véspera de feriado ou durante a festa da padroeira.",
        "2.12. As questões que não se resolverem administrativamente serão levadas ao foro da comarca a que pertence o município.",
    )

    chapter(m, 3, "specification")
    m.text(
        "As medições serão mensais, fechadas no último dia útil, e virão acompanhadas de croquis, fotografias datadas "
        "e cópia do diário. Mede-se o que estiver executado e aceito, pelas dimensões de projeto. Excessos de "
        "escavação, perdas de material e retrabalhos não entram na conta."
    )
    m.table(
        ["Serviço", "Unidade", "Critério"],
        ["Limpeza do terreno", "m²", "Projeção horizontal da área limpa"],
        ["Escavação", "m³", "No corte, sem empolamento"],
        ["Escoramento", "m²", "Parede de vala efetivamente contida"],
        ["Reaterro", "m³", "Escavado menos o ocupado pelas peças"],
        ["Assentamento", "m", "Pelo eixo, depois do ensaio"],
        ["Formas", "m²", "Superfície em contato com o concreto"],
        ["Armadura", "kg", "Peso nominal das listas de ferros"],
        ["Alvenaria", "m²", "Descontados os vãos maiores que 2 m²"],
        ["Calçamento", "m²", "Faixa da vala mais 15 cm de cada lado"],
        ["Equipamentos", "un", "Parte na entrega, saldo após a partida"],
    )
    m.text(
        "O pagamento sairá em até trinta dias do atesto, condicionado à prova de recolhimento dos encargos do mês "
        "anterior. A administração local é paga na proporção do avanço físico, e não em parcelas iguais. Material "
        "apenas estocado não é medido, salvo os equipamentos que o quadro indica.",
        "Concluídos os trabalhos, a fiscalização fará vistoria em quinze dias e lavrará o termo provisório, com a "
        "relação das pendências. Segue-se um mês de operação assistida, durante o qual a empreiteira treinará os "
        "dois operadores do distrito e atenderá a chamados no mesmo dia.",
        "O termo definitivo depende da entrega do cadastro do que foi construído, em papel e em arquivo editável, "
        "dos manuais em português, dos certificados de garantia e da baixa da matrícula. Ele não afasta a "
        "responsabilidade pela solidez da obra, que dura cinco anos.",
    )

    chapter(m, 4, "specification")
    m.text(
        f"O canteiro ocupará terreno cedido atrás do campo de futebol. Terá barracão de "
        f"{m.given(36, 0, 'foreign site hut area')} m² em chapa compensada, com escritório, almoxarifado e refeitório, "
        f"sanitário com chuveiro e caixa d'água de {m.given(1000, 0, 'foreign site tank volume')} litros. A ligação "
        "provisória de energia e o consumo são despesas da contratada. A placa da obra, de 3,00 m por 2,00 m, ficará "
        "na entrada do distrito e será conservada legível até o fim.",
        "Os tubos serão empilhados à sombra, sobre travessas, com pontas e bolsas alternadas, em pilhas de até 1,50 m. "
        "Anéis de borracha ficam na embalagem, longe de óleo e de sol. O cimento repousará sobre estrado, afastado "
        "das paredes, e será gasto na ordem de chegada.",
        "Valem integralmente as normas regulamentadoras do trabalho na construção, em eletricidade, em espaço confinado "
        "e em altura. Capacete, botina, luva e colete são de uso permanente. Ninguém entra em reservatório sem "
        "vigia do lado de fora e ventilação forçada.",
        "Toda vala em via pública terá tela de proteção e, à noite, sinalização luminosa. Diante de cada porta haverá "
        "passadiço com corrimão. A rua da escola não poderá ser fechada nos horários do transporte escolar, e o "
        "caminhão do leite terá passagem garantida todas as manhãs.",
        "A locação parte dos marcos de concreto deixados pela topografia no adro da igreja. Marco arrancado será "
        "reposto pela empreiteira. Ao final o canteiro será desmontado e o terreno devolvido limpo e nivelado.",
    )


def design(m: Memorial) -> None:
    few_years = m.fault("the population of 2025 grows for 10 years from the 2010 census instead of 15")
    old_c = m.fault("the second stage's unit loss uses the old iron main's C = 100")
    condemned = m.fault("the second stage's storage deficit also counts the tank that is to be demolished")
    stray = m.fault("the existing main's loss is a wrong number with no visible cause")
    small_motor = m.fault("the second stage's motor is under the power needed", valued=False)

    chapter(m, 5, "water")
    old_flow = m.given(3.0, 2, "flow of the existing well")
    old_length = m.given(310, 0, "length of the existing main")
    old_bore = m.given(60, 0, "bore of the existing main")
    iron = m.given(100, 0, "Hazen-Williams coefficient of the existing main")
    old_lift = m.given(58.5, 1, "static lift of the existing well")
    kept = m.given(80, 0, "volume of the existing tank")
    doomed = m.given(25, 0, "volume of the condemned tank")
    old_speed = m.figure("velocity of the existing main", old_flow / 1000 / (pi * (old_bore / 1000) ** 2 / 4))
    old_loss = m.figure(
        "loss of the existing main", stray(hazen_williams(old_flow, old_bore, iron) * old_length, 8.27), fault=stray
    )
    old_head = m.figure("total head of the existing pump", old_lift + old_loss, 1)
    m.text(
        f"Toda a água do distrito vem hoje do poço C-01, de 1988, que fornece {old_flow} L/s com bomba submersa de "
        f"{m.given(6, 0, 'motor of the existing pump')} cv, ligada quase sem descanso. O poço C-02 desmoronou e foi tamponado.",
        f"O recalque do C-01 é de ferro fundido, com {old_bore} mm de diâmetro interno e {old_length} m, já contados o "
        f"edutor e o equivalente das peças. Pela idade, atribui-se-lhe C = {iron}. A velocidade nessa linha é de "
        f"{old_speed:=} m/s e a perda de carga, de {old_loss:=} m. Como o desnível desde o nível dinâmico é de {old_lift} m, "
        f"a bomba trabalha contra {old_head:=} mca, compatíveis com os {m.given(72, 0, 'rated head of the existing pump')} mca "
        "da placa. Poço, bomba e linha serão mantidos nas duas etapas, com a mesma vazão.",
        f"No alto do Cruzeiro há dois reservatórios apoiados. O R-1, de concreto, com {kept} m³, está em bom estado e "
        f"continua em serviço. O R-2, de alvenaria, com {doomed} m³, tem trincas passantes e será demolido logo no "
        "início da obra, não entrando no balanço de nenhuma etapa.",
        f"A rede, de PVC, soma {m.given(9420, 0, 'length of the existing network')} m e serve "
        f"{m.given(786, 0, 'existing connections')} ligações, todas com hidrômetro. Foi remanejada em 2011 e não é objeto deste projeto.",
    )
    test_flow = m.given(32, 1, "tested yield of the new well")
    resting = m.given(14.6, 2, "static level of the new well")
    test_level = m.given(52.2, 2, "tested dynamic level of the new well")
    mouth = m.given(812.4, 2, "ground level at the new well")
    inlet = m.given(853.9, 2, "inlet level of the tanks")
    m.text("Em 2014 o Estado perfurou o poço C-03, ainda sem equipamento, cuja ficha é a seguinte:")
    m.table(
        ["Profundidade", m.given(132, 0, "depth of the new well"), "m"],
        ["Revestimento", m.given(200, 0, "casing of the new well"), "mm"],
        ["Cota da boca", mouth, "m"],
        ["Nível estático", resting, "m"],
        ["Vazão de teste, recomendada para explotação", test_flow, "m³/h"],
        ["Nível dinâmico no teste", test_level, "m"],
        head=0,
        widths=(11, 3, 3),
    )

    chapter(m, 6, "water")
    before = m.given(2140, 0, "census population of 2000")
    census = m.given(2510, 0, "census population of 2010")
    each = m.given(150, 0, "per capita")
    k1, k2 = m.given(1.2, 1, "peak day factor"), m.given(1.5, 1, "peak hour factor")
    hours = m.given(18, 0, "pumping hours")
    rate = m.figure("growth rate", ((census / before) ** 0.1 - 1) * 100)

    def both(what: str, value, decimals: int = 2, faults: tuple = (None, None)) -> list:
        return [m.figure(f"{what} at {stage}", value(i), decimals, fault=faults[i]) for i, stage in enumerate(STAGES)]

    spans = (few_years(15, 10), 25)
    people = both("population", lambda i: census * (1 + rate / 100) ** spans[i], 0, (few_years, None))
    mean = both("mean flow", lambda i: people[i] * each / 86400)
    peak = both("peak day flow", lambda i: mean[i] * k1)
    hour = both("peak hour flow", lambda i: peak[i] * k2)
    day = both("peak day volume", lambda i: people[i] * each * k1 / 1000, 1)
    production = both("production flow", lambda i: peak[i] * 24 / hours)
    flow = both("flow of the new well", lambda i: production[i] - old_flow)
    m.heading("6.1. População e vazões")
    m.text(
        f"O IBGE recenseou na área urbana do distrito {before} habitantes em 2000 e {census} em 2010. A taxa geométrica "
        f"do período, {rate:=}% ao ano, foi estendida do último censo até o fim de cada etapa. Adotam-se {each} L/hab.dia, "
        f"perdas incluídas, K1 = {k1}, K2 = {k2} e atendimento integral. Os dois poços funcionarão {hours} horas por dia, "
        "cabendo ao C-03 o que o C-01 não puder dar."
    )
    m.table(
        COLUMNS,
        ["População", "hab", *people],
        ["Vazão média", "L/s", *mean],
        ["Vazão do dia de maior consumo", "L/s", *peak],
        ["Vazão da hora de maior consumo", "L/s", *hour],
        ["Volume do dia de maior consumo", "m³", *day],
        ["Vazão de produção", "L/s", *production],
        ["Parcela do poço C-03", "L/s", *flow],
        widths=WIDTHS,
    )

    final = m.figure("final flow of the new well in m3/h", flow[1] * 3.6, 1)
    specific = m.figure("specific capacity of the new well", test_flow / (test_level - resting), 3)
    dynamic = both("dynamic level of the new well", lambda i: resting + flow[i] * 3.6 / specific)
    m.heading("6.2. Poço C-03")
    m.text(
        f"No fim do plano serão extraídos {final:=} m³/h, menos do que o teste autoriza. A capacidade específica vale"
    )
    m.equation(f"q_[e] = frac[{test_flow}][{test_level} - {resting}] = {specific:=} m³/h.m")
    m.text(
        f"Suposto o rebaixamento proporcional à vazão, o nível dinâmico estará a {dynamic[0]:=} m da boca na primeira "
        f"etapa e a {dynamic[1]:=} m na segunda. A bomba ficará desde já a {m.given(60, 0, 'pump setting depth')} m."
    )

    length = m.given(1640, 0, "length of the new main")
    k = m.given(1.1, 1, "Bresse coefficient")
    bore, wall = m.given(108.4, 1, "bore of the new main"), m.given(4.8, 1, "wall thickness of the new main")
    c = m.given(140, 0, "Hazen-Williams coefficient of the new main")
    economic = m.figure("economic diameter of the new main", k * sqrt(flow[1] / 1000) * 1000, 0)
    speed = both("velocity of the new main", lambda i: flow[i] / 1000 / (pi * (bore / 1000) ** 2 / 4))
    coefficients = (c, old_c(c, iron))
    unit = both("unit loss of the new main", lambda i: hazen_williams(flow[i], bore, coefficients[i]), 5, (None, old_c))
    loss = both("friction loss of the new main", lambda i: unit[i] * length)
    riser = [
        m.given(value, 2, f"allowance for riser and fittings at {stage}")
        for value, stage in zip((2.1, 3.2), STAGES, strict=True)
    ]
    lift = both("static lift", lambda i: inlet - mouth + dynamic[i])
    head = both("total head", lambda i: lift[i] + loss[i] + riser[i])
    efficiency = [
        m.given(value, 0, f"pump efficiency at {stage}") for value, stage in zip((66, 69), STAGES, strict=True)
    ]
    power = both("pump power", lambda i: flow[i] * head[i] / (75 * efficiency[i] / 100))
    spare = m.given(15, 0, "motor margin")
    with_margin = both("power with margin", lambda i: power[i] * (1 + spare / 100))
    first_motor = m.given(12.5, 1, "motor power at stage 1")
    second_motor = m.given(small_motor(20, 15), 0, "motor power at stage 2", fault=small_motor)
    m.heading("6.3. Adutora nova e conjunto motobomba")
    m.text(
        f"A adutora do C-03 ao Cruzeiro terá {length} m e descarregará na cota {inlet}. Será assentada uma só vez, para a "
        f"vazão da segunda etapa. Com K = {k}, a fórmula de Bresse fornece"
    )
    m.equation(f"D = K sqrt[Q] = {economic:=} mm")
    m.text(
        f"Adota-se PVC DEFoFo DN {m.given(100, 0, 'nominal diameter of the new main')} (interno {bore} mm, espessura {wall} mm), "
        f"com C = {c} em ambas as etapas. As perdas seguem Hazen-Williams, e a potência, a expressão usual:"
    )
    m.equation("J = frac[10,643 Q^[1,85]][C^[1,85] D^[4,87]]", "P = frac[γ Q H_[man]][75 η]")
    m.table(
        COLUMNS,
        ["Velocidade", "m/s", *speed],
        ["Perda unitária", "m/m", *unit],
        ["Perda ao longo da adutora", "m", *loss],
        ["Previsão para edutor e barrilete", "m", *riser],
        ["Altura geométrica", "m", *lift],
        ["Altura manométrica", "mca", *head],
        ["Rendimento da bomba", "%", *efficiency],
        ["Potência absorvida", "cv", *power],
        widths=WIDTHS,
    )
    m.text(
        f"Acrescida a reserva de {spare}%, o motor deve ter ao menos {with_margin[0]:=} cv na primeira etapa e "
        f"{small_motor.at(with_margin[1])} cv na segunda. Instala-se agora um conjunto de {first_motor} cv, a ser trocado em 2025, "
        f"ao fim da vida útil, por outro de {second_motor:=} cv."
    )

    material, gravity = m.given(18, 0, "pipe material coefficient"), m.given(9.81, 2, "gravity")
    celerity = m.figure("celerity of the new main", 9900 / sqrt(48.3 + material * bore / wall), 1)
    surge = m.figure("surge of the new main", celerity * speed[1] / gravity, 1)
    highest = m.figure("highest pressure of the new main", inlet - mouth + surge, 1)
    m.heading("6.4. Transiente")
    m.text(f"Verifica-se a parada súbita na segunda etapa, com k = {material} para o PVC e g = {gravity} m/s².")
    m.equation(
        f"a = frac[9900][sqrt[48,3 + k D/e]] = {celerity:=} m/s",
        f"Δh = frac[{celerity} × {speed[1]}][{gravity}] = {surge:=} m",
    )
    m.text(
        f"Junto à boca do poço, ponto mais baixo do traçado, a coluna estática e o golpe somam {highest:=} mca. "
        f"O tubo é fabricado para {m.given(100, 0, 'pressure rating of the new main')} mca."
    )

    storage = both("storage needed", lambda i: day[i] / 3, 1)
    counted = (kept, condemned(kept, kept + doomed))
    lacking = both("storage deficit", lambda i: storage[i] - counted[i], 1, (None, condemned))
    m.heading("6.5. Reservação")
    m.text("Reserva-se um terço do dia de maior consumo, abatendo-se o que se aproveita do sistema atual.")
    m.table(
        COLUMNS,
        ["Volume necessário", "m³", *storage],
        ["Déficit em relação ao existente", "m³", *lacking],
        widths=WIDTHS,
    )
    m.text(
        f"Na primeira etapa constrói-se o R-3, de concreto, com {m.given(120, 0, 'volume of the first new tank')} m³. Na segunda "
        f"acrescenta-se o R-4, pré-fabricado, com {m.given(30, 0, 'volume of the second new tank')} m³. Todos terão os mesmos níveis "
        "d'água e funcionarão como vasos comunicantes."
    )

    dose, strength = m.given(1.2, 1, "chlorine dose"), m.given(65, 0, "hypochlorite strength")
    product = both("hypochlorite a day", lambda i: day[i] * dose / 1000 / (strength / 100))
    m.heading("6.6. Desinfecção")
    m.text(
        f"A água dos dois poços receberá {dose} mg/L de cloro na chegada ao Cruzeiro. Usando-se hipoclorito de cálcio com "
        f"{strength}% de cloro ativo, o gasto no dia de maior consumo será de {product[0]:=} kg em 2025 e de {product[1]:=} kg "
        "em 2035. A fluoretação continua com o saturador que o SAAE já possui."
    )


def works(m: Memorial) -> None:
    chapter(m, 7, "specification")
    m.text(
        "Antes de escavar, a empreiteira abrirá sondagens manuais para achar ramais de água, manilhas e cabos. O "
        "calçamento será retirado à mão e empilhado junto ao meio-fio, para reaproveitamento. Não se abrirá mais "
        "vala do que a equipe consiga fechar no mesmo dia.",
        f"A vala terá {m.given(0.6, 2, 'foreign trench width')} m de largura e fundo que assegure o recobrimento de 0,90 m sob "
        "rua e de 0,60 m sob passeio ou pasto. A terra escavada fica de um só lado, afastada da borda pelo menos "
        "metade da profundidade. Paredes com mais de 1,25 m serão escoradas com pontaletes; em solo úmido ou "
        "aterro antigo, com pranchas justapostas.",
        "Classifica-se como de primeira categoria o material que sai com enxadão ou retroescavadeira; de segunda, a "
        "rocha decomposta que pede picareta ou rompedor; de terceira, a rocha sã. Na subida do Cruzeiro o desmonte "
        "será a frio, com argamassa expansiva, dada a proximidade das casas. A classificação é feita pela "
        "fiscalização com a vala aberta.",
        f"Surgindo água, o esgotamento será feito por bomba de lama de {m.given(20, 0, 'foreign dewatering flow')} m³/h, com motor "
        f"a gasolina de {m.given(5.5, 1, 'foreign dewatering power')} cv, descarregando na sarjeta a jusante. Não se assenta tubo "
        "sobre lama: o solo amolecido será trocado por brita.",
        "O fundo será acertado a enxada e receberá 10 cm de areia onde houver pedra. O primeiro reaterro, até 30 cm "
        "acima do tubo, usa terra escolhida, socada à mão por igual nos dois lados. Daí para cima compacta-se com "
        "placa ou sapo, em camadas de 20 cm, até 95% do Proctor normal.",
        "Nas ladeiras serão feitos septos de solo-cimento a cada vinte metros, para que a vala não vire dreno. O "
        "calçamento volta sobre colchão de areia, com o mesmo desenho e abaulamento, rejuntado com pó de pedra. "
        "Abatimentos que aparecerem até o recebimento definitivo serão refeitos sem ônus.",
        "A sobra de terra irá para o bota-fora indicado pela Prefeitura, em caminhão coberto. A rua será varrida ao "
        "fim de cada jornada e molhada nos dias secos.",
    )

    chapter(m, 8, "specification")
    m.text(
        "Cada partida de tubos virá com o laudo do fabricante. Serão recusadas as barras ovalizadas, riscadas em "
        "profundidade, descoradas pelo sol ou sem a marcação de classe e lote. A descarga é manual ou com cintas "
        "de lona, sendo proibido atirar ou arrastar as peças.",
        "O assentamento caminha de baixo para cima, com as bolsas voltadas para o alto. Limpam-se ponta e bolsa com "
        "estopa, confere-se a posição do anel e aplica-se a pasta lubrificante do fabricante, nunca graxa. A ponta "
        "entra até a marca, por alavanca apoiada em calço de madeira. Tubo cortado na obra terá o chanfro refeito a grosa.",
        "Não se aquecem tubos para fazer curva ou bolsa. As mudanças de direção usam conexões, ancoradas em blocos "
        "de concreto lançado contra o terreno firme, com as juntas à vista. Nas interrupções do trabalho a boca da "
        "linha será tampada, para não entrar bicho nem enxurrada.",
        "Registros, ventosas e descargas ficam em caixas de tijolo maciço revestido, com fundo drenante e tampão de "
        "ferro ao nível da rua. O peso das peças não pode descansar sobre o PVC. Os flanges serão apertados em cruz, "
        "com parafusos galvanizados e arruelas.",
        "O ensaio de estanqueidade abrange trechos de até 500 m, com os blocos curados e as juntas descobertas. "
        "Enche-se a linha devagar pelo ponto baixo, expulsa-se o ar e espera-se um dia. A pressão de ensaio e a "
        f"duração são as da NBR 9650. O manômetro terá escala até {m.given(16, 0, 'foreign gauge range')} kgf/cm² e certificado de "
        "aferição do ano. Junta que gotejar será desmontada, e o ensaio repetido.",
        "Aprovado o trecho, lava-se até a água sair clara e enche-se com solução de 50 mg/L de cloro, que permanece "
        "por 24 horas. A solução será neutralizada antes do descarte. A linha só entra em serviço depois de "
        "resultado bacteriológico favorável.",
        "Antes do reaterro final, cada peça será amarrada a dois pontos fixos e lançada no cadastro. No trecho rural "
        "ficarão marcos pintados de azul nas deflexões e nas cercas atravessadas.",
    )

    chapter(m, 9, "building")
    m.text(
        f"As peças em contato com a água serão de concreto com resistência característica de {m.given(30, 0, 'foreign concrete strength')} MPa "
        "e relação água/cimento até 0,50. Nas demais bastam 25 MPa. O lastro, de 5 cm, é de concreto magro. Dada a "
        "distância da usina, admite-se o preparo em betoneira, com traço estudado em laboratório e cimento medido por sacos inteiros.",
        f"As fundações são diretas, calculadas para {m.given(1.8, 1, 'foreign soil stress')} kgf/cm². O fundo da cava será "
        "examinado pela fiscalização, que mandará aprofundá-lo se encontrar formigueiro, raiz ou entulho da demolição.",
        "A areia será de rio, lavada, sem torrões nem matéria orgânica. A brita, de gnaisse, ficará em baia separada. "
        "Não se usará aditivo com cloreto. O aço, CA-50 e CA-60, será dobrado a frio e escovado se tiver ferrugem "
        "solta. O cobrimento, de 4,5 cm nas faces molhadas e 3 cm nas outras, será garantido por pastilhas.",
        "As formas serão de compensado plastificado, bem travadas e molhadas antes do lançamento. Nas paredes de "
        "reservatório não se admitem tirantes dentro de tubinhos passantes. Os tocos de tubulação, com aba de "
        "vedação, são posicionados antes de concretar.",
        "O concreto não cairá de mais de dois metros e será vibrado em camadas, sem encostar a agulha na ferragem. "
        "A laje de fundo e o arranque das paredes formam uma só concretagem. Junta inevitável será apicoada, lavada "
        "e provida de perfil hidroexpansivo.",
        "A cura úmida dura no mínimo dez dias. As laterais podem ser desformadas com três dias, e os escoramentos "
        "de laje, com vinte e um. Brocas serão mostradas à fiscalização antes de qualquer reparo, feito com graute.",
        "Moldam-se seis corpos de prova por dia de concretagem, rompidos aos pares aos 7, 14 e 28 dias. Resultado "
        "insuficiente leva à extração de testemunhos e, confirmado, ao reforço ou à demolição por conta da empreiteira.",
    )
    m.table(
        ["Uso", "Cimento", "Areia", "Brita", "Abatimento"],
        ["Lastro", "1", "4", "6", "5 cm"],
        ["Blocos e passeios", "1", "3", "4", "6 cm"],
        ["Cintas e lajes", "1", "2", "3", "8 cm"],
        ["Paredes molhadas", "1", "1,6", "2,4", "10 cm"],
    )

    chapter(m, 10, "building")
    long_side, short_side = m.given(6.2, 2, "foreign house length"), m.given(4.5, 2, "foreign house width")
    floor = m.figure("foreign house area", long_side * short_side)
    m.text(
        f"A casa será erguida no lugar do reservatório demolido. Mede {long_side} m × {short_side} m = {floor:=} m², com "
        f"pé-direito de {m.given(2.9, 2, 'foreign house height')} m, e abriga sala de dosagem, depósito, bancada de análises "
        "e banheiro. O depósito abre só para fora, para que os vapores de cloro não alcancem os aparelhos.",
        "As paredes serão de bloco cerâmico furado, assentado com argamassa de cimento, cal e areia no traço 1:2:8, "
        "sobre baldrame impermeabilizado. Haverá vergas e contravergas em todos os vãos e cinta corrida no respaldo. "
        "Os rasgos para tubos serão feitos a disco, antes do chapisco.",
        "O forro é de laje pré-moldada, para sobrecarga de 100 kgf/m². Sobre ela vai telhado colonial de duas águas, "
        "com caimento de 35% e beiral de 60 cm, em madeira de origem comprovada tratada contra cupim. As telhas da "
        "cumeeira e das bordas serão emboçadas.",
        "O piso terá caimento para ralo sifonado e soleira rebaixada na entrada do depósito. Os sacos e baldes de "
        "produto ficam sobre estrados plásticos. Ao lado da porta da sala de dosagem será instalado chuveiro de "
        "emergência com lava-olhos.",
    )
    m.table(
        ["Cômodo", "Área (m²)", "Piso", "Paredes"],
        ["Dosagem", "9,60", "Cerâmica antiácida", "Azulejo até o teto"],
        ["Depósito", "5,40", "Cimentado liso", "Epóxi"],
        ["Análises", "5,80", "Cerâmica", "Azulejo a meia altura"],
        ["Banheiro", "2,70", "Cerâmica", "Azulejo até o teto"],
    )
    m.text(
        "Portas e basculantes serão de alumínio anodizado, com parafusos inoxidáveis e vidro de 4 mm. Na sala de "
        "dosagem e no depósito haverá elementos vazados junto ao piso e junto ao teto, em paredes opostas, protegidos "
        "por tela de náilon. A bancada é de ardósia polida, com cuba funda e armário embaixo.",
        "O banheiro terá bacia com caixa acoplada, lavatório e chuveiro elétrico, servidos por caixa de polietileno "
        "de 310 litros sobre a laje. A tubulação predial é de PVC soldável, com registro em cada cômodo molhado. Em "
        "volta da casa corre passeio cimentado de 80 cm, com juntas a cada metro e meio.",
    )

    chapter(m, 11, "building")
    users = m.given(4, 0, "foreign septic tank users")
    sewage = m.given(70, 0, "foreign sewage per person")
    detention = m.given(1, 0, "foreign septic detention")
    build_up = m.given(65, 0, "foreign sludge accumulation")
    sludge = m.given(0.3, 2, "foreign fresh sludge")
    septic = m.figure("foreign septic tank volume", 1000 + users * (sewage * detention + build_up * sludge), 0)
    ring, liquid = m.given(1.2, 2, "foreign septic tank diameter"), m.given(1.3, 2, "foreign septic tank depth")
    built = m.figure("foreign septic tank volume built", pi * ring**2 / 4 * liquid)
    soak = m.given(60, 0, "foreign infiltration rate")
    soak_area = m.figure("foreign soakaway area", users * sewage / soak)
    m.text(
        "Não havendo coletor no Cruzeiro, o esgoto do banheiro irá para tanque séptico e sumidouro, segundo as NBR 7229 "
        "e 13969. Restos de solução química não podem ser lançados nesse sistema.",
        f"Consideram-se {users} usuários, entre operadores e turma de manutenção, com {sewage} litros diários cada um, "
        f"detenção de {detention} dia, lodo fresco de {sludge} litro por pessoa e taxa de acumulação de {build_up} dias, para limpeza anual.",
    )
    m.equation(
        "V = 1000 + N (C T + K L_[f])",
        f"V = 1000 + {users} × ({sewage} × {detention} + {build_up} × {sludge}) = {septic:=} L",
    )
    m.text(f"O tanque será de anéis de concreto de {ring} m de diâmetro, com {liquid} m de profundidade útil:")
    m.equation(f"V_[u] = frac[π × {ring}^[2]][4] × {liquid} = {built:=} m³")
    m.text(f"O ensaio de infiltração indicou {soak} L/m² por dia, de modo que o sumidouro precisa de")
    m.equation(f"A = frac[{users} × {sewage}][{soak}] = {soak_area:=} m²")
    m.text(
        "Basta um poço de 1,20 m de diâmetro e 1,50 m de altura útil, em tijolo de junta aberta, com fundo de brita. "
        "Ele ficará fora do cercado, na vertente oposta e a mais de 30 m dos reservatórios, em cota inferior ao fundo destes.",
        "A entrada e a saída do tanque serão feitas por tês de 100 mm mergulhados, a saída 5 cm mais baixa. A tampa "
        "terá abertura de inspeção de 60 cm, com fecho hermético. Antes do uso o tanque ficará cheio de água por um "
        "dia, para prova de vedação. O lodo será retirado por caminhão e levado à estação de esgotos da sede, "
        "deixando-se um décimo no fundo.",
    )

    chapter(m, 12, "building")
    m.text(
        "Nenhuma superfície será pintada antes de trinta dias de cura, nem em dia de chuva ou de poeira. O reboco será "
        "lixado, escovado e selado. Cada demão espera a secagem da anterior. As tintas chegam em latas fechadas e "
        "só se diluem na proporção indicada no rótulo.",
        "O interior do reservatório novo receberá revestimento cimentício flexível, atestado para água potável, com "
        "tela de poliéster nos cantos e em volta dos tubos. A aplicação vem depois da prova de carga, para que as "
        "fissuras já tenham aparecido. A face inferior da laje de cobertura, sujeita ao cloro, leva epóxi sem solvente.",
        "As peças de aço serão desengorduradas e lixadas até o metal, recebendo fundo anticorrosivo no mesmo dia. "
        "Nas galvanizadas usa-se fundo de aderência. Não se pintam hastes, roscas, plaquetas nem mostradores.",
    )
    m.table(
        ["Superfície", "Produto", "Demãos", "Área (m²)"],
        ["Fachadas da casa", "Acrílica branca", "2", "58,40"],
        ["Tetos", "Látex", "2", "23,50"],
        ["Depósito", "Epóxi", "2", "25,30"],
        ["Reservatórios, por fora", "Acrílica branca", "2", "142,00"],
        ["Reservatório novo, por dentro", "Cimentício", "4", "118,00"],
        ["Portões e escadas", "Esmalte", "2", "21,60"],
        ["Mourões", "Cal", "3", "37,00"],
    )
    m.text(
        "As tubulações aparentes seguem o código da autarquia: verde para água, amarelo para solução de cloro, cinza "
        "para eletrodutos. O emblema do SAAE será pintado na parede voltada para o arraial, conforme gabarito "
        "fornecido. Respingos em vidros e pisos serão removidos enquanto frescos."
    )

    chapter(m, 13, "building")
    m.text(
        f"A área do Cruzeiro, de {m.given(720, 0, 'foreign plot area')} m², e a do poço novo, de 100 m², serão fechadas com "
        "alambrado de tela galvanizada de malha duas polegadas e 1,80 m de altura. Os mourões, de concreto com ponta "
        "inclinada, ficam a cada 2,50 m, chumbados em covas de 60 cm, e levam três fios de arame farpado. Cantos e "
        "laterais de portão recebem escoras.",
        "A tela será presa embaixo numa mureta de uma fiada de blocos, que impede a entrada de galinhas e cães. Cada "
        "área terá portão de duas folhas, em tubo galvanizado, com vão de 3,50 m e cadeado de segredo igual ao das "
        "demais unidades do SAAE.",
        "O pátio será regularizado com caimento para fora e coberto com 5 cm de brita sobre solo compactado. Os taludes "
        "recebem grama em placas, estaqueada e regada até pegar. Não se plantará árvore a menos de cinco metros das "
        "estruturas; junto à cerca pode ir sansão-do-campo.",
        f"As águas de chuva, estimadas em {m.given(22, 0, 'foreign storm flow')} L/s, serão recolhidas por meia-cana de 300 mm e "
        "levadas a uma escada de pedra argamassada que termina na grota. O mesmo caminho serve à água de lavagem dos reservatórios.",
        "O acesso, hoje um trilho de gado, será alargado para quatro metros e encascalhado, com saídas de água nas "
        "curvas. O cruzeiro de madeira que dá nome ao morro fica fora da cerca e não pode ser removido, devendo "
        "ser protegido com tapume enquanto houver máquina por perto.",
    )

    chapter(m, 14, "specification")
    m.text(
        "A proposta de cada equipamento será submetida à fiscalização antes da compra, com folha de dados, desenho "
        "de dimensões e indicação de assistência técnica no Estado. As marcas eventualmente citadas servem apenas "
        "de referência de qualidade.",
        "O conjunto submerso terá eixo e parafusos de aço inoxidável, motor rebobinável lubrificado a água e válvula "
        "de retenção incorporada. O ponto de trabalho é o do capítulo 6. Exige-se a curva levantada em bancada, com "
        "o número de série. O cabo desce inteiro, preso ao edutor por abraçadeiras plásticas, com uma única emenda "
        "vulcanizada junto ao motor.",
        "Ao lado do edutor descerá um tubo-guia para medição de nível. A boca do poço será fechada por tampa de aço "
        "com passagens vedadas. O barrilete compreende união, ventosa, manômetro com glicerina, medidor, retenção, "
        "registro e uma derivação para descarga e coleta de amostra.",
        "O quadro de comando virá em armário de chapa para uso ao tempo, com chave de partida suave, horímetro, "
        "amperímetro e proteções contra falta de fase, sobrecarga, surto e trabalho a seco. O comando automático "
        "chega por rádio, a partir das boias do reservatório. Dentro da porta ficará o diagrama plastificado.",
        "As dosadoras serão de diafragma, com regulagem manual, cabeçote resistente a cloro, válvula de pé e válvula "
        "de injeção. Acompanham dois jogos de reparo. As tinas, de polietileno opaco, terão tampa, dreno e escala gravada.",
        "Os registros serão de gaveta com cunha revestida de borracha, fechando no sentido horário. Escadas e "
        "guarda-corpos serão de fibra de vidro. Todas as aberturas de ventilação levam tela fina inoxidável.",
        "A garantia mínima é de doze meses de funcionamento ou dezoito da entrega. Nesse prazo, a retirada, o frete "
        "e a reinstalação de peça defeituosa cabem à contratada, que emprestará outra equivalente enquanto durar o conserto.",
    )

    chapter(m, 15, "building")
    m.text(
        "A casa de operação será atendida em baixa tensão, por padrão bifásico instalado na divisa conforme a norma "
        "da concessionária. O pedido de ligação é encargo da empreiteira, que deve protocolá-lo no primeiro mês.",
        "Os condutores serão de cobre, com isolação antichama, em eletrodutos de PVC embutidos. O neutro é azul-claro "
        "e o de proteção, verde. Só se fazem emendas dentro de caixas. Na sala de dosagem as tomadas terão tampa e "
        "as luminárias serão vedadas.",
    )
    m.table(
        ["Circuito", "Carga (W)", "Tensão (V)", "Fio (mm²)", "Disjuntor (A)"],
        ["Luz interna", "240", "127", "1,5", "10"],
        ["Luz do pátio", "300", "220", "2,5", "10"],
        ["Tomadas", "1.200", "127", "2,5", "16"],
        ["Bancada", "800", "127", "2,5", "16"],
        ["Chuveiro", m.given(4400, 0, "foreign shower power"), "220", "4", "25"],
        ["Rádio", "100", "127", "2,5", "10"],
    )
    m.text(
        "Os circuitos de áreas molhadas terão dispositivo diferencial. O aterramento usa três hastes cobreadas "
        "interligadas por cordoalha nua, à qual se ligam o quadro, o mastro da antena e o alambrado. Por ser o "
        "Cruzeiro muito visitado por raios, o mastro leva captor e descida própria.",
        "Na entrega serão medidas a isolação de cada circuito e a resistência de terra, em tempo seco, e os valores "
        "constarão de laudo anexado ao cadastro.",
    )

    chapter(m, 16, "other")
    m.text(
        "O SAAE providenciará a outorga do poço novo e a regularização ambiental, cujas cópias ficarão no canteiro. "
        "A empreiteira responde pelas licenças de seus fornecedores de areia, brita e madeira.",
        "O traçado evita a mata da grota e não exige corte de árvore nativa. Se isso se mostrar inevitável, o serviço "
        "espera a autorização. Nos pastos, a camada de terra preta será separada e devolvida por cima do reaterro, "
        "e as cercas abertas serão fechadas no mesmo dia.",
        "É proibido lavar betoneira ou trocar óleo perto do córrego e dos poços. O combustível fica em tambores sobre "
        "bandeja, em local coberto. Solo atingido por vazamento será recolhido e entregue a empresa licenciada.",
        "O entulho da demolição, livre de ferragem, poderá ser britado a marreta e usado no acesso. Sobras de PVC, "
        "papelão e sucata vão para a usina de triagem. Nada será queimado ou enterrado.",
        "Máquinas barulhentas só trabalham das sete às dezoito horas, e param durante as celebrações quando estiverem "
        "junto à igreja. Achando-se louça, ossada ou alicerce antigo, a frente será interrompida e a fiscalização avisada.",
        "Antes do início haverá reunião com os moradores, no salão paroquial, para explicar a sequência das ruas e "
        "indicar a quem reclamar. A escola receberá uma visita guiada quando a obra estiver pronta.",
    )


def annexes(m: Memorial) -> None:
    chapter(m, 17, "budget")
    m.text(
        "As quantidades de compra incluem sobra para cortes e quebras. O que restar será entregue ao almoxarifado do SAAE."
    )
    m.heading("Linha e barrilete")
    m.table(
        ["Peça", "Unid.", "Quant."],
        ["Tubo PVC DEFoFo DN 100, barra de 6 m", "un", "280"],
        ["Curva de 90° de ferro, com bolsas", "un", "4"],
        ["Curva de 45° de ferro, com bolsas", "un", "7"],
        ["Curva de 22°30' de ferro, com bolsas", "un", "9"],
        ["Tê com bolsas e flange", "un", "4"],
        ["Ventosa de tríplice função", "un", "3"],
        ["Registro de descarga", "un", "2"],
        ["Luva de correr", "un", "6"],
        ["Tubo edutor galvanizado de 3 polegadas, barra", "un", "10"],
        ["Válvula de retenção flangeada", "un", "1"],
        ["Medidor tipo Woltmann", "un", "1"],
        widths=(12, 2.5, 2.5),
    )
    m.heading("Interligação dos reservatórios")
    m.table(
        ["Peça", "Unid.", "Quant."],
        ["Toco flangeado com aba de vedação", "un", "4"],
        ["Registro de gaveta com volante", "un", "5"],
        ["Crivo de saída", "un", "1"],
        ["Junta de desmontagem", "un", "2"],
        ["Flange cego, espera da segunda etapa", "un", "2"],
        ["Respiro com tela", "un", "2"],
        ["Tampa de inspeção em fibra", "un", "1"],
        ["Chave de boia", "un", "2"],
        ["Parafuso com porca e arruelas", "un", "176"],
        widths=(12, 2.5, 2.5),
    )
    m.heading("Edificação e cerca")
    m.table(
        ["Material", "Unid.", "Quant."],
        ["Bloco cerâmico", "un", "2.300"],
        ["Telha colonial", "un", "1.150"],
        ["Azulejo branco", "m²", "68"],
        ["Piso cerâmico", "m²", "20"],
        ["Porta de alumínio", "un", "4"],
        ["Basculante", "un", "4"],
        ["Mourão de concreto", "un", "64"],
        ["Tela de alambrado", "m²", "260"],
        ["Anel de concreto para fossa", "un", "4"],
        widths=(12, 2.5, 2.5),
    )

    chapter(m, 18, "budget")
    m.text(
        "Preços em reais, com data-base de abril de 2015, tirados da tabela oficial de referência e de três cotações para os equipamentos."
    )
    groups = {
        "Serviços gerais": (
            ("Barracão", "m²", 36, 286.40),
            ("Placa de obra", "m²", 6, 312.15),
            ("Administração local", "mês", 6, 6840.00),
            ("Demolição com retirada", "m³", 19, 148.70),
            ("Cadastro", "vb", 1, 2950.00),
        ),
        "Poço e adutora": (
            ("Conjunto submerso instalado", "un", 1, 14780.00),
            ("Quadro de comando e rádio", "un", 1, 11420.00),
            ("Edutor e barrilete", "cj", 1, 13265.00),
            ("Escavação em terra", "m³", 985, 9.84),
            ("Desmonte de rocha a frio", "m³", 28, 264.30),
            ("Reaterro compactado", "m³", 960, 17.62),
            ("Tubo, fornecido e assentado", "m", 1640, 41.35),
            ("Conexões, caixas e blocos", "cj", 1, 12870.00),
            ("Recomposição de calçamento", "m²", 486, 31.90),
        ),
        "Reservatório novo": (
            ("Concreto estrutural", "m³", 34, 498.60),
            ("Formas", "m²", 226, 68.25),
            ("Armadura", "kg", 3180, 7.42),
            ("Impermeabilização", "m²", 118, 46.80),
            ("Peças e interligações", "cj", 1, 15340.00),
        ),
        "Edificação e áreas": (
            ("Casa de química completa", "un", 1, 39650.00),
            ("Dosadoras e tinas", "cj", 2, 2380.00),
            ("Tanque séptico e sumidouro", "cj", 1, 3126.00),
            ("Alambrado", "m", 141, 96.50),
            ("Portão", "un", 2, 1485.00),
            ("Brita, grama e drenagem", "vb", 1, 9730.00),
        ),
    }

    def money(value: float) -> str:
        return f"{value:,.2f}".translate(str.maketrans(",.", ".,"))

    cost = 0.0
    for title, items in groups.items():
        subtotal = sum(amount * price for _, _, amount, price in items)
        cost += subtotal
        m.heading(title)
        m.table(
            ["Serviço", "Unid.", "Quant.", "Unitário", "Total"],
            *([name, unit, money(amount), money(price), money(amount * price)] for name, unit, amount, price in items),
            ["Subtotal", "", "", "", money(subtotal)],
            widths=(6.6, 1.8, 2.6, 2.9, 3.1),
        )
    direct, overhead = m.given(cost, 2, "foreign direct cost"), m.given(24, 0, "foreign overhead rate")
    price = m.figure("foreign tender price", direct * (1 + overhead / 100))
    m.text(
        f"O custo direto é de R$ {direct}. Com BDI de {overhead}%, o preço de referência fica em {direct} × 1,24 = R$ {price:=}.",
        "A troca da bomba e o reservatório pré-fabricado da segunda etapa serão orçados na época, com recursos da tarifa.",
    )

    chapter(m, 19, "budget")
    m.text(
        "O quadro dá a porcentagem de cada grupo a executar por bimestre. A licitante pode propor outra distribuição, sem alongar o prazo."
    )
    m.table(
        ["Grupo", "1º bimestre", "2º bimestre", "3º bimestre"],
        ["Serviços gerais", "45%", "25%", "30%"],
        ["Poço e adutora", "35%", "45%", "20%"],
        ["Reservatório novo", "20%", "60%", "20%"],
        ["Edificação e áreas", "0%", "40%", "60%"],
    )
    m.text(
        "A compra dos tubos e do conjunto submerso deve ser feita na primeira quinzena, pois a entrega costuma levar "
        "dois meses. O trecho de ladeira terá prioridade, de modo a estar fechado antes das chuvas.",
        "Na colheita do café falta servente na região, e convém que a empreiteira traga turma própria. O reservatório "
        "de concreto antigo só será esvaziado para limpeza depois que o novo estiver em carga.",
        "Atraso superior a quinze dias em qualquer grupo obriga à apresentação de plano de recuperação, com reforço "
        "de pessoal ou trabalho aos sábados, sem custo para a autarquia.",
    )

    chapter(m, 20, "other")
    m.text(
        "Os quadros a seguir foram transcritos de folhetos comerciais, a título de informação, e não indicam a escolha do projeto."
    )
    m.heading("Bombas submersas de seis polegadas, linha leve")
    m.table(
        ["Modelo", "Motor (cv)", "Vazão (m³/h)", "Altura (m)", "Peso (kg)"],
        ["SB 12-05", "4", "12", "52", "54"],
        ["SB 12-08", "6", "12", "83", "63"],
        ["SB 21-06", "8", "21", "61", "71"],
        ["SB 21-09", "12,5", "21", "91", "86"],
        ["SB 27-07", "12,5", "27", "72", "88"],
        ["SB 27-10", "20", "27", "104", "109"],
        ["SB 40-06", "20", "40", "78", "112"],
        ["SB 40-09", "30", "40", "117", "141"],
    )
    m.text(
        "Valores no ponto de melhor rendimento, em 60 Hz, para água limpa e fria. Em poço de grande diâmetro o fabricante recomenda camisa de refrigeração."
    )
    m.heading("Tubos de PVC com diâmetro equivalente ao do ferro")
    m.table(
        ["DN", "Externo (mm)", "Parede (mm)", "Massa da barra (kg)"],
        ["100", "118", "4,8", "16,0"],
        ["150", "170", "6,8", "32,8"],
        ["200", "222", "8,9", "56,2"],
        ["250", "274", "11,0", "86,0"],
        ["300", "326", "13,1", "122,4"],
    )
    m.page()
    m.heading("Dosadoras eletromagnéticas")
    m.table(
        ["Modelo", "Vazão máxima (L/h)", "Contrapressão (bar)", "Potência (W)"],
        ["DE-02", "2", "10", "18"],
        ["DE-05", "5", "7", "22"],
        ["DE-10", "10", "4", "30"],
        ["DE-20", "20", "3", "42"],
        ["DE-50", "50", "1", "60"],
    )
    m.text(
        "Regulagem por frequência de pulsos. Não instalar sob sol direto nem abaixo de conexão que possa pingar. Lavar o cabeçote antes de parada prolongada."
    )
    m.heading("Tanques de poliéster reforçado")
    m.table(
        ["Capacidade (L)", "Diâmetro (m)", "Altura (m)", "Peso vazio (kg)"],
        ["5.000", "2,00", "1,75", "95"],
        ["10.000", "2,50", "2,20", "170"],
        ["15.000", "3,00", "2,30", "250"],
        ["20.000", "3,00", "3,00", "330"],
        ["30.000", "3,60", "3,15", "520"],
    )
    m.text(
        "O fundo deve apoiar-se por inteiro em base plana e lisa. Os furos são feitos com serra-copo, nos rebaixos próprios, e o tanque vazio precisa ser amarrado contra o vento."
    )

    chapter(m, 21, "other")
    m.text(
        "O operador anotará em livro próprio tudo o que fizer e o que encontrar de anormal. Queda de vazão, areia na "
        "água ou aumento de corrente serão comunicados à sede no mesmo dia, sem tentativa de religar seguidamente o motor."
    )
    m.table(
        ["Quando", "O que fazer"],
        ["Todo dia", "Ler medidores e horímetros; medir cloro, flúor e turbidez; completar as tinas"],
        ["Toda semana", "Percorrer a adutora; limpar a válvula de injeção; testar as boias"],
        ["Todo mês", "Medir os níveis dos poços; colher amostras; conferir o estoque"],
        ["Cada trimestre", "Manobrar registros e descargas; roçar as áreas; reapertar bornes"],
        ["Cada semestre", "Lavar os reservatórios, um por vez; revisar ventosas"],
        ["Todo ano", "Aferir medidores; retocar a pintura; esgotar a fossa"],
        widths=(4, 13),
    )
    m.text(
        "A solução de cloro é preparada com luva, avental e óculos, despejando-se o produto na água e nunca o contrário. "
        "Deixa-se decantar antes de ligar a dosadora. As embalagens vazias voltam para a sede e não podem ser dadas a moradores.",
        "Na falta prolongada de energia, fecha-se a saída para a parte baixa, preservando a unidade de saúde e a escola, "
        "e avisa-se a população pelo alto-falante da igreja.",
    )

    chapter(m, 22, "other")
    m.text(
        "Aplicam-se, na edição vigente, as NBR 12211 (concepção), 12212 (poços), 12214 (bombeamento), 12215 (adutoras), "
        "12217 (reservatórios), 12266 (valas), 7665 (tubos), 6118 (concreto) e 5410 (baixa tensão), além da Portaria "
        "nº 2.914/2011 do Ministério da Saúde."
    )
    m.table(
        ["Folha", "Assunto"],
        ["01", "Planta geral, com o existente e as duas etapas"],
        ["02", "Poço C-03: perfil, barrilete e cercado"],
        ["03 e 04", "Adutora: planta e perfil"],
        ["05", "Caixas e blocos de ancoragem"],
        ["06", "Área do Cruzeiro: demolição e implantação"],
        ["07 e 08", "Reservatório R-3: formas e armação"],
        ["09", "Casa de química: arquitetura e instalações"],
        ["10", "Tanque séptico e sumidouro"],
        ["11", "Diagramas elétricos"],
        widths=(3, 14),
    )
