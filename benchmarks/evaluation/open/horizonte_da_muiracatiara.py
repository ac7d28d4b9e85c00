"""A long project volume for a village well in Rondônia, 2013, with a data sheet. Model-written and model-labelled."""

from math import pi, sqrt
from types import SimpleNamespace

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("long", "data-sheet")
STYLE = Style(
    font="Arial",
    size=13,
    header="Vila Horizonte da Muiracatiara – RO | Projeto Executivo de Abastecimento de Água | Volume Único",
    carry_printed=True,
)

CHAPTERS = (
    "Apresentação",
    "Ficha técnica",
    "A vila e a solução proposta",
    "Memória de cálculo",
    "Condições gerais do contrato",
    "Canteiro e serviços iniciais",
    "Perfuração do poço",
    "Completação e ensaios do poço",
    "Montagem eletromecânica",
    "Valas e tubulações",
    "Estrutura do reservatório",
    "Casa do zelador",
    "Instalações da casa do zelador",
    "Abrigo de cloração e urbanização",
    "Segurança e meio ambiente",
    "Medição e pagamento",
    "Relação de quantidades",
    "Dados de fabricantes",
    "Entrega da obra e rotina do zelador",
    "Anexo: recebimento de materiais",
    "Anexo: boletim de sondagem",
)
# Name, upstream stretch, length, nominal diameter, ground level at the downstream node.
STRETCHES = (
    ("R-1", None, 180, 100, 179.20),
    ("1-2", "R-1", 640, 75, 174.85),
    ("2-3", "1-2", 820, 50, 170.30),
    ("2-4", "1-2", 710, 50, 176.10),
    ("1-5", "R-1", 960, 50, 168.45),
    ("1-6", "R-1", 540, 50, 177.65),
)


def write(m: Memorial) -> None:
    d = design(m)
    opening(m, d)
    calculation(m, d)
    contract(m)
    well(m, d)
    works(m)
    buildings(m)
    closing(m)
    annexes(m)


def chapter(m: Memorial, number: int, subject: str) -> None:
    m.subject(subject)
    m.page()
    m.heading(f"{number}. {CHAPTERS[number - 1].upper()}")


def design(m: Memorial) -> SimpleNamespace:
    d = SimpleNamespace()
    d.sheet_slip = m.fault("the data sheet gives a tank volume that contradicts the body")
    static_used = m.fault("the static lift is taken from the static level instead of the dynamic level")
    times = m.fault("the chlorine mass is multiplied by the product's strength instead of divided")
    no_k2 = m.fault("the flow per metre is worked out from the peak day flow instead of the peak hour flow")
    slip = m.fault("the surge is divided by 2g instead of g")
    g, f = m.given, m.figure
    d.homes, d.size, d.rate, d.years = (
        g(186, 0, "households"),
        g(3.8, 1, "persons per household"),
        g(2.1, 1, "growth rate"),
        g(20, 0, "design period"),
    )
    d.each, d.k1, d.k2, d.hours = (
        g(130, 0, "per capita"),
        g(1.2, 2, "peak day factor"),
        g(1.5, 2, "peak hour factor"),
        g(14, 0, "pumping hours"),
    )
    d.now = f("present population", d.homes * d.size, 0)
    d.people = f("design population", d.now * (1 + d.rate / 100) ** d.years, 0)
    d.mean = f("mean flow", d.people * d.each / 86400)
    d.day = f("peak day flow", d.mean * d.k1)
    d.hour = f("peak hour flow", d.day * d.k2)
    d.volume = f("peak day volume", d.day * 86.4)
    d.flow = f("pumped flow", d.day * 24 / d.hours)
    d.hourly = f("hourly pumped flow", d.flow * 3.6)

    d.depth, d.casing, d.safe = g(100, 0, "well depth"), g(150, 0, "casing diameter"), g(16, 0, "well yield")
    d.static, d.specific, d.setting = (
        g(18, 2, "static level"),
        g(0.75, 2, "specific capacity"),
        g(48, 2, "pump setting depth"),
    )
    d.ground, d.hill, d.tower = (
        g(172.40, 2, "well ground level"),
        g(181.60, 2, "tank ground level"),
        g(12, 2, "tower height"),
    )
    d.drawdown = f("drawdown", d.hourly / d.specific)
    d.dynamic = f("dynamic level", d.static + d.drawdown)
    d.cover = f("pump submergence", d.setting - d.dynamic)

    d.storage = f("required storage", d.volume / 3)
    d.tank, d.tank_bore, d.gap = g(60, 0, "adopted tank"), g(4, 2, "tank diameter"), g(0.30, 2, "inlet above top water")
    d.sheet_tank = g(d.sheet_slip(60, 45), 0, "tank volume in the data sheet", fault=d.sheet_slip)
    d.water = f("water depth", d.tank / (pi * d.tank_bore**2 / 4))
    d.floor = f("lowest water level", d.hill + d.tower)
    d.top = f("highest water level", d.floor + d.water)
    d.inlet = f("inlet level", d.top + d.gap)

    d.k, d.length, d.dn, d.bore = (
        g(1.2, 1, "Bresse coefficient"),
        g(420, 2, "main length"),
        g(75, 0, "main nominal diameter"),
        g(75.6, 1, "main bore"),
    )
    d.wall, d.grade, d.rating, d.c = (
        g(4.7, 1, "wall thickness"),
        g(15, 0, "pipe class"),
        g(75, 0, "pipe pressure rating"),
        g(140, 0, "PVC roughness"),
    )
    d.riser_bore, d.riser_c, d.sum_k = (
        g(68, 0, "riser bore"),
        g(120, 0, "riser roughness"),
        g(14.2, 1, "sum of loss coefficients"),
    )
    q = d.flow / 1000
    d.economic = f("economic diameter", d.k * sqrt(q) * 1000, 0)
    d.speed = f("main velocity", q / (pi * (d.bore / 1000) ** 2 / 4))
    d.unit = f("main unit loss", 10.643 * (q / d.c) ** 1.85 / (d.bore / 1000) ** 4.87, 5)
    d.friction = f("main friction loss", d.unit * d.length)
    d.riser = f("riser friction loss", 10.643 * (q / d.riser_c) ** 1.85 / (d.riser_bore / 1000) ** 4.87 * d.setting)
    d.local = f("local loss", d.sum_k * d.speed**2 / 19.62)
    d.lift = f("static lift", d.inlet - d.ground + static_used(d.dynamic, d.static), fault=static_used)
    d.head = f("total head", d.lift + d.friction + d.riser + d.local)
    d.efficiency, d.margin, d.motor = g(60, 0, "pump efficiency"), g(30, 0, "power margin"), g(7.5, 1, "adopted motor")
    d.power = f("pump power", d.flow * d.head / (0.75 * d.efficiency))
    d.needed = f("power with margin", d.power * (1 + d.margin / 100))
    d.material = g(18, 0, "pipe material coefficient")
    d.wave = f("wave speed", 9900 / sqrt(48.3 + d.material * d.bore / d.wall), 1)
    d.surge = f("surge", d.wave * d.speed / slip(9.81, 19.62), fault=slip)
    d.peak = f("greatest pressure", d.inlet - d.ground + d.surge)

    d.dose, d.strength, d.solution = (
        g(2, 1, "chlorine dose"),
        g(65, 0, "hypochlorite strength"),
        g(1, 0, "solution concentration"),
    )
    d.chlorine = f("daily chlorine", d.dose * d.volume, 1)
    d.product = f("daily hypochlorite", d.chlorine * times(100 / d.strength, d.strength / 100), 1, fault=times)
    d.litres = f("daily solution", d.product / (10 * d.solution), 1)
    d.dosing = f("dosing flow", d.litres / d.hours)

    d.bores = {
        100: g(100.0, 1, "bore of the large network pipe"),
        75: g(77.2, 1, "bore of the middle network pipe"),
        50: g(54.6, 1, "bore of the small network pipe"),
    }
    d.network = f("network length", sum(row[2] for row in STRETCHES), 0)
    d.spread = f("flow per metre", no_k2(d.hour, d.day) / d.network, 6, fault=no_k2)

    def beyond(name):
        return sum(row[2] + beyond(row[0]) for row in STRETCHES if row[1] == name)

    d.rows, grade_line = [], {None: d.floor}
    for name, parent, metres, dn, level in STRETCHES:
        length, ground = g(metres, 0, f"length of stretch {name}"), g(level, 2, f"ground level of stretch {name}")
        upstream = f(f"upstream flow of stretch {name}", d.spread * (metres + beyond(name)), 3)
        loss = f(
            f"loss of stretch {name}",
            10.643 * ((upstream - d.spread * metres / 2) / 1000 / d.c) ** 1.85 / (d.bores[dn] / 1000) ** 4.87 * metres,
        )
        grade_line[name] = f(f"piezometric level of stretch {name}", grade_line[parent] - loss)
        pressure = f(f"pressure of stretch {name}", grade_line[name] - ground)
        d.rows.append(
            [
                name,
                length,
                g(dn, 0, f"nominal diameter of stretch {name}"),
                upstream,
                loss,
                grade_line[name],
                ground,
                pressure,
            ]
        )
    d.resting = f("greatest static pressure", d.top - min(row[4] for row in STRETCHES))
    return d


def opening(m: Memorial, d: SimpleNamespace) -> None:
    m.subject("other")
    m.text("ESTADO DE RONDÔNIA", "SECRETARIA MUNICIPAL DE OBRAS E SERVIÇOS DO INTERIOR", "", "", "")
    m.heading("IMPLANTAÇÃO DO ABASTECIMENTO DE ÁGUA DA VILA HORIZONTE DA MUIRACATIARA")
    m.text(
        "",
        "Projeto executivo – volume único",
        "Memória de cálculo, caderno de encargos e quantidades",
        "",
        "",
        "Abril de 2013",
    )
    m.page()
    m.heading("SUMÁRIO")
    m.text(*(f"{number}. {title}" for number, title in enumerate(CHAPTERS, 1)))
    chapter(m, 1, "other")
    m.text(
        "Este volume reúne o que é preciso para licitar, construir e receber o abastecimento de água da Vila Horizonte da Muiracatiara. Substitui o anteprojeto de 2011, que previa captação em igarapé e foi abandonado depois que a mata da cabeceira deu lugar a pasto.",
        "Os primeiros capítulos interessam ao analista do convênio, pois descrevem a solução e justificam suas dimensões. Os seguintes formam o caderno de encargos e obrigam a empresa contratada. As pranchas, o orçamento com preços e o cronograma seguem em pasta separada.",
        "A pedido da associação de moradores, incluiu-se uma moradia para o zelador dentro do lote do poço. Em vilas vizinhas, onde ninguém dorme junto às instalações, o furto de cabos tem deixado a população sem água por semanas.",
        "O levantamento de campo foi feito entre outubro e novembro de 2012, com estação total. As cotas partem de um marco de concreto deixado na calçada da escola, que a contratada deverá preservar.",
        "Foram observadas as normas NBR 12211, NBR 12212, NBR 12215, NBR 12217, NBR 12218 e NBR 12244, além das orientações da Funasa para a apresentação de projetos e da Portaria nº 2.914/2011 do Ministério da Saúde.",
    )
    chapter(m, 2, "water")
    m.table(
        ["Item", "Característica"],
        ["Ligações domiciliares", f"{d.homes} unidades"],
        ["População em 2033", f"{d.people} habitantes"],
        ["Cota per capita", f"{d.each} L/hab.dia"],
        ["Manancial", f"Poço tubular de {d.depth} m, revestido em {d.casing} mm"],
        ["Vazão de recalque", f"{d.hourly} m³/h durante {d.hours} h/dia"],
        ["Bomba submersa", f"{d.motor} cv; altura manométrica de {d.head} mca"],
        ["Adutora", f"{d.length} m, PVC PBA DN {d.dn}, classe {d.grade}"],
        ["Tratamento", f"Cloração simples, {d.dose} mg/L"],
        ["Reservatório elevado", f"{d.sheet_tank:=} m³, fuste de {d.tower} m"],
        ["Rede de distribuição", f"{d.network} m, ramificada"],
        ["Vazão de distribuição", f"{d.hour} L/s"],
        widths=(6.5, 10.5),
    )
    chapter(m, 3, "water")
    m.text(
        f"A vila nasceu no cruzamento de uma linha de assentamento com o travessão, em volta de uma serraria hoje fechada. Vive do leite e do café. A contagem feita de porta em porta achou {d.homes} domicílios ocupados, com média de {d.size} moradores, e as matrículas escolares sugerem crescimento de {d.rate}% ao ano.",
        "Cada quintal tem seu poço amazonas, quase sempre a poucos passos da fossa. Entre agosto e outubro muitos secam, e a prefeitura passa a mandar caminhão-pipa. Nada do que existe será incorporado ao sistema.",
        f"Os poços tubulares cadastrados nos arredores atravessam arenitos e fornecem em torno de {d.safe} m³/h, com nível estático a {d.static} m e vazão específica de {d.specific} m³/h/m. Esses valores são tomados para o poço projetado, de {d.depth} m, até que o ensaio de bombeamento os confirme. A água da região dispensa filtração.",
        f"O poço ficará em lote da prefeitura, com terreno na cota {d.ground} m. Dali a água, já clorada, sobe por {d.length} m de adutora até o reservatório, a construir atrás da igreja, onde o terreno está na cota {d.hill} m. A distribuição é por gravidade, em rede aberta, com hidrômetro em todas as casas.",
    )
    m.table(
        ["Parâmetro", "Valor"],
        ["Alcance", f"{d.years} anos"],
        ["Consumo por habitante (q)", f"{d.each} L/dia"],
        ["Reforço diário (K1)", d.k1],
        ["Reforço horário (K2)", d.k2],
        ["Operação da bomba (t)", f"{d.hours} h/dia"],
        ["Coeficiente C do PVC", d.c],
        ["Coeficiente C do aço galvanizado", d.riser_c],
        widths=(10, 5),
    )


def calculation(m: Memorial, d: SimpleNamespace) -> None:
    chapter(m, 4, "water")
    m.heading("4.1 Habitantes e vazões")
    m.text(f"População de 2013: {d.now:=} habitantes.")
    m.equation(
        f"P_[2033] = {d.now} × (1 + {d.rate}/100)^[{d.years}] = {d.people:=} hab",
        f"Q_[1] = frac[P × q][86400] = {d.mean:=} L/s",
    )
    m.text(
        f"Dia de maior consumo: Q_[2] = {d.day:=} L/s, ou {d.volume:=} m³ no dia.",
        f"Hora de maior consumo: Q_[3] = {d.hour:=} L/s.",
        "Vazão de recalque:",
    )
    m.equation(f"Q_[r] = frac[{d.day} × 24][{d.hours}] = {d.flow:=} L/s")
    m.heading("4.2 Poço")
    m.text(
        f"Serão extraídos {d.hourly:=} m³/h, menos do que o aquífero costuma dar. Espera-se rebaixamento de {d.drawdown:=} m, o que põe o nível dinâmico a {d.dynamic:=} m de profundidade. Com o crivo a {d.setting} m, a bomba conserva {d.cover:=} m de submergência."
    )
    m.heading("4.3 Reservatório elevado")
    m.text(
        f"A terça parte do consumo do dia de pico é {d.storage:=} m³. Adota-se cuba cilíndrica de {d.sheet_slip.at(d.tank)} m³, com {d.tank_bore} m de diâmetro interno, cujo fundo fica {d.tower} m acima do terreno. O tubo de chegada despeja {d.gap} m acima do nível máximo."
    )
    m.table(
        ["Lâmina útil", d.water, "m"],
        ["Cota do NA mínimo", d.floor, "m"],
        ["Cota do NA máximo", d.top, "m"],
        ["Cota de chegada", d.inlet, "m"],
        head=0,
        borders=False,
        widths=(7, 3, 2),
    )
    m.heading("4.4 Adutora e bomba")
    m.text(
        f"Bresse, com coeficiente {d.k}, recomenda {d.economic:=} mm. Emprega-se PVC PBA classe {d.grade}, DN {d.dn}, de diâmetro interno {d.bore} mm e parede de {d.wall} mm."
    )
    m.equation(
        f"v = frac[4 Q_[r]][π D^[2]] = {d.speed:=} m/s",
        f"j = 10,643 Q_[r]^[1,85] C^[−1,85] D^[−4,87] = {d.unit:=} m/m",
        f"h_[1] = {d.unit} × {d.length} = {d.friction:=} m",
    )
    m.text(
        f"No edutor, de aço galvanizado com {d.riser_bore} mm internos, perdem-se do crivo à boca do poço h_[2] = {d.riser:=} m. As peças têm coeficientes que somam {d.sum_k} e, à velocidade da adutora, consomem h_[3] = {d.local:=} m.",
        f"Altura geométrica, do nível dinâmico à cota de chegada: {d.lift:=} m.",
    )
    m.equation(f"H_[m] = H_[g] + h_[1] + h_[2] + h_[3] = {d.head:=} mca")
    m.text(f"Para um rendimento de {d.efficiency}%:")
    m.equation(f"N = frac[{d.flow} × {d.head}][75 × {d.efficiency}/100] = {d.power:=} cv")
    m.text(f"A folga de {d.margin}% eleva a potência a {d.needed:=} cv. Motor adotado: {d.motor} cv, trifásico.")
    m.heading("4.5 Golpe de aríete")
    m.text(
        f"Sendo {d.material} o coeficiente do material, a celeridade de Allievi vale {d.wave:=} m/s. Admitida parada instantânea, a sobrepressão é de {d.surge:=} mca. Na boca do poço, ponto mais baixo da adutora, ela se soma à coluna estática até a chegada e produz {d.peak:=} mca, contra os {d.rating} mca de serviço do tubo."
    )
    m.heading("4.6 Cloração")
    m.text(
        f"Aplicam-se {d.dose} mg/L ao volume do dia de pico, usando hipoclorito de cálcio com {d.strength}% de cloro ativo, dissolvido a {d.solution}% de produto comercial. A dosadora liga e desliga com a bomba do poço.",
        f"Cloro ativo: {d.chlorine:=} g/dia",
        f"Produto comercial: {d.product:=} g/dia",
        f"Solução: {d.litres:=} L/dia",
        f"Regulagem da dosadora: {d.dosing:=} L/h",
        f"Bastam uma bombona de {m.given(100, 0, 'solution tank')} L e uma dosadora de até {m.given(6, 0, 'dosing pump capacity')} L/h.",
    )
    m.heading("4.7 Rede")
    m.text(
        f"Os trechos somam {d.network:=} m. Repartida por eles a vazão da hora de maior consumo, obtém-se a vazão em marcha de {d.spread:=} L/s.m. A perda de cada trecho foi calculada com a média das vazões de montante e de jusante, partindo do NA mínimo do reservatório (nó R). Os diâmetros internos são, do maior para o menor, {d.bores[100]}, {d.bores[75]} e {d.bores[50]} mm. Cotas e pressões referem-se ao nó de jusante."
    )
    m.table(
        ["Trecho", "L (m)", "DN", "Q mont. (L/s)", "Perda (m)", "Cota piez. (m)", "Cota terr. (m)", "Pressão (mca)"],
        *d.rows,
        widths=(2.1, 1.7, 1.5, 2.3, 2, 2.4, 2.4, 2.6),
    )
    m.text(
        f"Nenhum nó fica abaixo de {m.given(10, 0, 'least pressure allowed')} mca. Com o reservatório cheio e sem consumo, a maior pressão ocorre no nó 5, {d.resting:=} mca, dentro do teto de {m.given(50, 0, 'greatest pressure allowed')} mca. As {m.tolerate('velocidades baixas', 'low velocities follow from the least diameter of a rural network')} decorrem dos diâmetros mínimos, e por isso cada ponta terá registro de descarga."
    )


def contract(m: Memorial) -> None:
    chapter(m, 5, "specification")
    m.heading("5.1 Partes e documentos")
    m.text(
        "Chama-se Contratante a prefeitura, Contratada a empresa vencedora da licitação e Fiscalização o técnico ou a equipe que a prefeitura designar por portaria. A presença da Fiscalização não diminui a responsabilidade da Contratada pela solidez e pelo bom funcionamento do que construir.",
        "Quando os documentos discordarem, a dúvida será levada por escrito à Fiscalização antes de se executar o serviço. Cota escrita vale mais que medida tirada com escala, e desenho de detalhe vale mais que planta geral. O que constar só das pranchas ou só deste caderno entende-se como constante de ambos.",
        "Ao entregar sua proposta, a licitante declara conhecer a estrada, as pontes de madeira e o regime de chuvas. Não se aceitará pedido de reajuste fundado em atoleiro, distância de jazida ou falta de mão de obra na vila.",
    )
    m.heading("5.2 Obrigações da Contratada")
    m.text(
        "a) Registrar a obra no conselho profissional e na Previdência antes da primeira medição, mantendo cópia dos comprovantes no canteiro.",
        "b) Conservar um encarregado no local em tempo integral, com autoridade para receber ordens, e garantir visita semanal do responsável técnico.",
        "c) Escriturar o diário de obra em três vias, anotando efetivo, máquinas, tempo, serviços do dia e visitas recebidas.",
        "d) Desmanchar e refazer, sem cobrar, o que for recusado, começando em até 48 horas da notificação.",
        "e) Indenizar cercas cortadas, animais feridos e lavouras pisadas por seus homens ou por suas máquinas.",
        "f) Vigiar os materiais até o recebimento provisório, inclusive os que já tiverem sido pagos.",
        "g) Pagar em dia salários, encargos e fornecedores locais, apresentando as quitações sempre que lhe forem pedidas.",
    )
    m.heading("5.3 Prazo, subcontratação e penalidades")
    m.text(
        "O prazo é de 210 dias corridos, contados da ordem de serviço. Dias de chuva só o prorrogam se registrados no diário e se tiverem impedido serviço do caminho crítico. Convém programar as valas para o período de maio a setembro.",
        "Somente a perfuração pode ser subcontratada, e a empresa indicada deve ter geólogo ou engenheiro de minas em seu quadro. Nenhuma outra frente será aberta antes de aprovado o poço, pois dele depende todo o restante.",
        "O atraso sem justificativa sujeita a Contratada a multa diária de 0,1% do saldo a executar, até o limite de 10% do contrato. O abandono do canteiro por mais de quinze dias autoriza a rescisão e a execução da garantia, assegurada a defesa prevista na Lei nº 8.666/1993.",
        "Marcas eventualmente citadas indicam apenas padrão de qualidade. A troca por produto equivalente depende de amostra e de laudo, apresentados com antecedência bastante para não atrasar o serviço.",
    )
    chapter(m, 6, "specification")
    m.text(
        f"O barracão terá {m.given(36, 2, 'foreign site hut area')} m², divididos em escritório, almoxarifado e depósito de cimento, com assoalho afastado do chão. Pode ser substituído por casa alugada na vila, desde que ofereça as mesmas condições. O refeitório será telado e os sanitários ligados a fossa provisória, longe do lote do poço.",
        f"A placa do convênio, com {m.given(6, 2, 'foreign sign area')} m², será pintada em chapa galvanizada e fixada na entrada da vila, voltada para quem chega pela linha. Se desbotar durante a obra, será repintada.",
        "A limpeza dos lotes compreende roçada, destocamento e raspagem da camada vegetal. É proibido queimar o material. As árvores que não interfiram com as construções serão poupadas e protegidas com tábuas enquanto houver máquinas por perto.",
        "As edificações serão locadas com gabarito de tábuas corridas, nivelado e em esquadro. O eixo das tubulações receberá piquetes a cada 20 m e em todas as mudanças de direção. Erro de locação corre por conta de quem o cometeu, ainda que descoberto depois da medição.",
        "Os tubos serão empilhados à sombra, sobre travessas, com as bolsas alternadas e em pilhas de até 1,50 m. Anéis de borracha ficam na embalagem, em lugar fresco, longe de óleo. O cimento será usado na ordem de chegada, recusando-se o saco empedrado.",
        "Água e energia para a construção são encargo da Contratada. Ao final, o canteiro será desmontado e o terreno devolvido limpo, com as fossas aterradas.",
    )


def well(m: Memorial, d: SimpleNamespace) -> None:
    chapter(m, 7, "specification")
    m.heading("7.1 Equipamento")
    m.text(
        f"A perfuração será rotativa, com circulação direta. A sonda deve alcançar uma vez e meia a profundidade prevista e vir acompanhada de bomba de lama para {m.given(60, 0, 'foreign mud pump flow')} m³/h, comandos, brocas de reserva e compressor capaz de {m.given(12, 0, 'foreign compressor pressure')} kgf/cm². A Fiscalização vistoriará o conjunto antes da montagem e poderá recusar hastes empenadas ou mangueiras com vazamento de óleo.",
        "A praça de trabalho será cercada e terá caimento para fora do furo. Nenhuma sonda começa a girar sem a licença de perfuração expedida pelo órgão ambiental do Estado.",
    )
    m.heading("7.2 Furo-guia e alargamento")
    m.text(
        'Os primeiros metros serão abertos em 17 1/2" e protegidos por tubo de boca em chapa de aço, cimentado por fora. Passadas 24 horas, prossegue-se com furo-guia de 8 1/2" até o fundo. Só depois de examinadas as amostras se autoriza o alargamento para 12 1/4".',
        "O sondador anotará o tempo gasto em cada metro, as perdas de circulação e toda mudança no comportamento da ferramenta. A Fiscalização pode encerrar o furo antes da profundidade de projeto, se encontrar o embasamento, ou mandar prossegui-lo, pagando-se o que for de fato perfurado.",
        "O furo deve sair reto e a prumo. A prova consiste em descer, sem forçar, um gabarito rígido de 12 m até o topo do primeiro filtro. Poço que não deixe passar o gabarito será rejeitado.",
    )
    m.heading("7.3 Fluido de perfuração")
    m.text(
        f"O fluido será preparado com água limpa e polímero degradável. Bentonita só se admite acima da zona produtora. Os tanques de lama, com {m.given(18, 0, 'foreign mud pit volume')} m³ no total, serão forrados de lona e ligados por canaleta comprida o bastante para decantar a areia. As propriedades abaixo serão medidas a cada turno.",
    )
    m.table(
        ["Propriedade", "Faixa aceita", "Instrumento"],
        ["Densidade", "1,04 a 1,14 g/cm³", "Balança de lama"],
        ["Viscosidade", "35 a 45 s", "Funil Marsh"],
        ["Teor de areia", "até 3% em volume", "Proveta com peneira"],
        ["pH", "7,0 a 9,5", "Fita indicadora"],
        ["Filtrado", "até 15 cm³", "Filtro-prensa"],
    )
    m.heading("7.4 Amostras")
    m.text(
        "Colhe-se uma amostra de calha a cada 2 m e sempre que o material mudar. Depois de secas, as amostras vão para caixas de madeira com divisões numeradas, onde ficam à disposição até o recebimento. As das camadas arenosas seguem para peneiramento, do qual sairão a abertura das ranhuras e a granulometria do pré-filtro.",
        "O geólogo descreverá cor, tamanho dos grãos, arredondamento e presença de argila ou de crosta laterítica. Com essa descrição e com os tempos de avanço, proporá por escrito a posição dos filtros.",
    )
    m.heading("7.5 Furo perdido")
    m.text(
        "Se o furo for abandonado por prisão de ferramenta, desmoronamento ou imperícia, a Contratada o preencherá com calda de cimento e abrirá outro, sem direito a pagamento pelo primeiro. Sendo o abandono causado por falta de água, pagam-se a metragem e o tamponamento, e a Contratante indicará novo ponto."
    )
    chapter(m, 8, "specification")
    m.heading("8.1 Coluna e pré-filtro")
    m.text(
        f"O revestimento será de PVC geomecânico reforçado, de {d.casing} mm, com roscas limpas e apertadas por chave de cinta. A coluna descerá numa só jornada, suspensa, sem tocar o fundo, com centralizadores a cada 20 m e tampão na ponta. Nenhum filtro ficará na altura da bomba ou acima dela.",
        "O pré-filtro será de quartzo rolado, lavado e ensacado. Desce por tubo auxiliar, devagar e em contrafluxo, para não formar pontes. Seu topo será sondado durante a colocação e completado depois do desenvolvimento. Não se aceita brita nem seixo de barranco sem classificação.",
    )
    m.heading("8.2 Proteção sanitária")
    m.text(
        f"Sobre o pré-filtro vai um selo de argila expansiva e, daí até a superfície, calda de cimento injetada de baixo para cima. Nada se faz no poço nas 48 horas seguintes. A laje de proteção terá {m.given(4, 2, 'foreign well slab area')} m² e 15 cm de espessura, caindo para as bordas, e o revestimento sobressairá dela 50 cm. Enquanto não houver bomba, a boca permanece com tampa e cadeado."
    )
    m.heading("8.3 Desenvolvimento")
    m.text(
        "Substituída a lama por água limpa, aplica-se dispersante e trabalha-se com ar comprimido, filtro por filtro, alternando surgência e repouso. O serviço termina quando a água sair clara logo após uma partida brusca e não deixar areia no fundo do balde. A descarga será levada por mangueira até onde não cause erosão nem alague quintais."
    )
    m.heading("8.4 Ensaio de bombeamento")
    m.text(
        "O ensaio contínuo durará 24 horas, com bomba submersa e gerador da Contratada. A vazão será medida em tambor aferido ou em orifício calibrado, e o nível, com sonda elétrica que corra dentro de tubo próprio. Qualquer parada obriga a esperar a recuperação e a recomeçar. Segue-se um ensaio escalonado em três etapas."
    )
    m.table(
        ["Tempo decorrido", "Intervalo entre leituras"],
        ["Até 10 min", "1 min"],
        ["De 10 a 30 min", "5 min"],
        ["De 30 a 120 min", "10 min"],
        ["De 2 a 6 h", "30 min"],
        ["De 6 a 24 h", "60 min"],
        ["Recuperação", "Mesma sequência"],
    )
    m.heading("8.5 Desinfecção, análises e relatório")
    m.text(
        "Findos os ensaios, o poço recebe solução clorada, que nele repousa por uma noite e é bombeada para fora até sumir o cheiro. Só então se colhem as amostras, em frascos do laboratório, transportadas no gelo e entregues no mesmo dia. Serão determinados cor, turbidez, pH, ferro, manganês, dureza, nitrato, cloretos e coliformes.",
        "O relatório trará coordenadas, perfil geológico, perfil construtivo, planilhas e curvas dos ensaios, laudos e a vazão recomendada. Com ele em mãos, a projetista confirmará a bomba. A compra feita antes dessa confirmação é risco da Contratada.",
    )


def works(m: Memorial) -> None:
    chapter(m, 9, "specification")
    m.text(
        "A bomba será multiestágio, com eixo de aço inoxidável, válvula de retenção incorporada e motor rebobinável lubrificado a água. Virá com curva de ensaio e placa de identificação avulsa, a ser rebitada na porta do quadro. Antes de descê-la, mede-se a isolação do motor e do cabo, repetindo-se a leitura com o conjunto submerso.",
        "O cabo não terá emenda além da que o une ao motor, feita com resina. Será preso ao edutor por cintas plásticas, sem nunca sustentar peso. Ao lado dele desce o tubo de medição de nível. As roscas levam fita de vedação; zarcão e estopa não são permitidos.",
        "O cavalete conterá, nesta ordem, curva, união, ventosa, manômetro, retenção, hidrômetro, derivação de descarga, registro e ponto de injeção de cloro. Ficará apoiado em pilaretes, de maneira que qualquer peça saia sem desmontar as outras.",
        "O quadro de comando, em caixa de aço para uso abrigado, terá disjuntor, contator, relé térmico, relé de falta de fase, relé de nível, amperímetro, voltímetro e horímetro. Uma chave escolherá entre operação manual e automática. Dada a frequência de raios na região, haverá protetores de surto em todas as fases e na linha da boia.",
        "O aterramento usará hastes cobreadas unidas por cordoalha nua, com caixa de inspeção. O padrão de entrada seguirá a norma da concessionária, cabendo à Contratada aprová-lo e pedir a ligação em nome da prefeitura.",
        "Na partida serão anotados tensão, corrente por fase e sentido de rotação. Cada proteção será provocada diante da Fiscalização, e o diagrama definitivo, plastificado, ficará dentro do quadro.",
    )
    chapter(m, 10, "specification")
    m.heading("10.1 Escavação")
    m.text(
        "As valas correrão pela lateral das ruas, do lado oposto ao dos postes, com 0,40 m de largura e cobrimento de pelo menos 0,80 m sobre o tubo. Nas travessias por onde passam caminhões de leite e de tora, o cobrimento sobe para 1,00 m. A terra escavada ficará de um só lado, afastada da borda.",
        "Não se abrirá mais vala do que se possa fechar no mesmo dia. Diante de cada casa haverá passadiço. Onde aparecer piçarra ou pedra, o fundo será rebaixado e refeito com colchão de areia; onde minar água, a vala será esgotada antes do assentamento.",
    )
    m.heading("10.2 Assentamento")
    m.text(
        "Cada tubo será examinado por dentro e por fora antes de descer. Limpam-se ponta e bolsa, aloja-se o anel sem torção e aplica-se a pasta do fabricante. Graxa e óleo queimado atacam a borracha e estão proibidos. O encaixe é feito à mão ou com alavanca protegida por madeira, nunca com a concha da máquina.",
        "Tubo cortado terá a ponta chanfrada de novo. Não se fazem curvas nem bolsas a fogo. Nas interrupções do trabalho a extremidade fica tamponada, para que não entrem lama e bichos.",
        "Curvas, tês, reduções e tampões serão escorados por blocos de concreto lançados contra terreno firme, deixando as juntas à vista. Os registros ficarão em caixas de alvenaria com fundo de brita e tampa de ferro, assinaladas por marco pintado de azul.",
    )
    m.heading("10.3 Prova de estanqueidade e reaterro")
    m.text(
        "A prova será feita por lances de até 500 m, com os tubos presos por terra e as juntas descobertas. Enche-se o lance devagar, pelo ponto baixo, expulsando o ar, e aplica-se a pressão de ensaio da NBR 9650. Junta que gotejar será desfeita, e a prova repetida.",
        "O primeiro aterro, até 30 cm acima do tubo, usa solo sem pedras, socado à mão pelos dois lados. O restante vai em camadas de 20 cm, com compactador mecânico. O cascalho da rua será separado na escavação e reposto por cima. Recalques surgidos no primeiro inverno serão corrigidos pela Contratada.",
    )
    m.heading("10.4 Ramais e cadastro")
    m.text(
        "O ramal sai de colar de tomada, segue em polietileno sem emendas e termina em cavalete junto à divisa, onde o leiturista o alcance sem entrar no quintal. O morador será avisado de véspera e assinará a ficha com o número do hidrômetro.",
        "Antes de fechar a vala, amarram-se as conexões a dois pontos fixos. Essas medidas compõem o cadastro, entregue em papel e em arquivo. Por último, toda a tubulação será lavada e desinfetada, liberando-se o uso após laudo bacteriológico favorável.",
    )
    chapter(m, 11, "building")
    m.heading("11.1 Fundação")
    m.text(
        f"As sapatas foram previstas para tensão admissível de {m.given(1.5, 1, 'foreign soil pressure')} kgf/cm², a confirmar por sondagem a percussão no centro da torre. O fundo das cavas será liberado pela Fiscalização e coberto no mesmo dia por concreto magro. Achando-se formigueiro, raiz ou aterro, escava-se até o solo natural."
    )
    m.heading("11.2 Concreto, formas e armaduras")
    m.text(
        f"O concreto terá resistência característica de {m.given(30, 0, 'foreign concrete strength')} MPa e será virado em betoneira, com cimento medido em sacos inteiros e agregados em padiolas aferidas. Seixo de rio pode substituir a brita se o estudo de dosagem o contemplar. De cada concretagem moldam-se seis corpos de prova.",
        "As formas serão de compensado resinado, estanques e molhadas antes do lançamento. Na cuba não se admitem tirantes que deixem furo passante. O escoramento terá contraventamento nos dois sentidos e só será retirado com ordem escrita.",
        "As barras chegarão sem escamas de ferrugem e serão dobradas a frio. O cobrimento, de 4 cm nas faces molhadas e de 3 cm nas outras, será garantido por pastilhas. Tubos que atravessam laje ou parede entram na forma antes do concreto, com aba de vedação.",
        "Evita-se concretar nas horas mais quentes, e haverá lona à mão para as pancadas de chuva. O fundo e o arranque da parede serão lançados de uma vez. A cura, com sacos de aniagem sempre úmidos, dura dez dias.",
    )
    m.heading("11.3 Impermeabilização e acessórios")
    m.text(
        "Corrigidas as falhas e arredondados os cantos, o interior receberá argamassa polimérica própria para água potável, em demãos cruzadas. A cuba ficará cheia por três dias para observação; qualquer mancha externa obriga a esvaziar e reparar.",
        "A escada de marinheiro terá gaiola, patamar de descanso e primeiro lance removível, para que crianças não subam. A tampa de visita fecha sobre rebordo saliente, com cadeado. Respiros e extravasor levam tela. O para-raios obedecerá à NBR 5419, com descida afastada da escada.",
        "Por fora, a estrutura será lixada e pintada de branco, com o nome da vila em letras azuis legíveis da estrada.",
    )


def buildings(m: Memorial) -> None:
    chapter(m, 12, "building")
    front, side = m.given(6.5, 2, "foreign house width"), m.given(8.4, 2, "foreign house length")
    area = m.figure("foreign house area", front * side)
    m.heading("12.1 Programa")
    m.text(
        f"A casa é térrea, com a varanda voltada para o poço, e ocupa {front} m × {side} m = {area:=} m², paredes incluídas. O pé-direito é de {m.given(2.8, 2, 'foreign ceiling height')} m. O piso ficará dois degraus acima do terreno, por causa das enxurradas."
    )
    m.table(
        ["Cômodo", "Área (m²)", "Piso", "Parede"],
        ["Varanda", "6,20", "Cimentado", "Acrílica"],
        ["Sala", "11,40", "Cerâmica", "Látex"],
        ["Quarto maior", "9,60", "Cerâmica", "Látex"],
        ["Quarto menor", "7,80", "Cerâmica", "Látex"],
        ["Cozinha", "7,20", "Cerâmica", "Azulejo"],
        ["Banheiro", "2,90", "Cerâmica", "Azulejo"],
        ["Serviço", "3,10", "Cimentado", "Acrílica"],
    )
    m.heading("12.2 Alicerce e paredes")
    m.text(
        "O alicerce será corrido, de pedra argamassada, encimado por cinta de concreto armado. A cinta receberá duas demãos de emulsão asfáltica no topo e nos lados. O caixão será aterrado com material sem matéria orgânica, molhado e apiloado, e o solo tratado contra cupim antes do contrapiso.",
        "As paredes serão de tijolo cerâmico de seis furos, assentado em pé com argamassa de cimento, cal e areia no traço 1:2:8. As fiadas sairão niveladas, com juntas desencontradas. Portas e janelas terão vergas que avancem 30 cm de cada lado, e uma cinta de respaldo amarrará toda a casa.",
    )
    m.heading("12.3 Telhado e forro")
    m.text(
        f"O telhado, de duas águas e {m.given(78.5, 2, 'foreign roof area')} m², será de telha cerâmica sobre madeira serrada, seca e imunizada, com documento de origem florestal. Não se aceitam peças com brancal, rachas ou nós soltos. Os beirais avançam 70 cm e as telhas da borda serão amarradas com arame.",
        "O forro será de réguas de PVC branco, com alçapão no banheiro. O vão entre a parede e as telhas será fechado com tela, que deixe passar o ar e barre morcegos.",
    )
    m.heading("12.4 Revestimentos e esquadrias")
    m.text(
        "Toda a alvenaria leva chapisco e, três dias depois, massa única desempenada. Cozinha e banheiro terão azulejo até 1,80 m. A cerâmica do piso, de um só lote, será assentada com argamassa colante, e a peça que soar oca será trocada. Nas áreas molhadas o caimento será conferido com um balde de água.",
        "As portas externas serão de madeira maciça, com três dobradiças e fechadura de cilindro; as internas podem ser lisas, encabeçadas. Todas as janelas terão quadro removível com tela de mosquiteiro, exigência que não será dispensada, por se tratar de zona de malária.",
    )
    m.table(
        ["Código", "Tipo", "Vão (m)", "Quantidade"],
        ["P1", "Porta maciça", "0,80 × 2,10", "2"],
        ["P2", "Porta lisa", "0,70 × 2,10", "2"],
        ["P3", "Porta lisa", "0,60 × 2,10", "1"],
        ["J1", "Janela de correr", "1,50 × 1,10", "3"],
        ["J2", "Janela de correr", "1,00 × 1,00", "1"],
        ["J3", "Basculante", "0,60 × 0,60", "1"],
    )
    m.heading("12.5 Pintura")
    m.text(
        f"Curado o reboco, aplicam-se selador e duas demãos de tinta em {m.given(196, 2, 'foreign painted area')} m² de parede, em cor clara escolhida pela Fiscalização. Madeira aparente recebe verniz com filtro solar; ferro, fundo anticorrosivo e esmalte. Não se pinta por fora em dia de chuva, e os respingos serão tirados ainda frescos."
    )
    chapter(m, 13, "building")
    m.heading("13.1 Água e esgoto")
    m.text(
        f"A casa terá ligação com hidrômetro, como qualquer outra, e caixa de polietileno de {m.given(500, 0, 'foreign house tank')} L sobre estrado acima do forro. Dela descem os ramais de PVC soldável para chuveiro, lavatório, caixa de descarga, pia e tanque. A tubulação será provada antes de fechados os rasgos.",
        f"O esgoto da cozinha passa por caixa de gordura e junta-se ao do banheiro numa fossa séptica de {m.given(1.9, 2, 'foreign septic tank volume')} m³, impermeabilizada. O efluente seguirá em tubo estanque até o sumidouro, fora do lote, terreno abaixo e a mais de 50 m do poço. A Fiscalização conferirá essa distância à trena antes de autorizar a escavação.",
        "As louças serão brancas, fixadas com parafusos de latão. Haverá coluna de ventilação prolongada acima do telhado. A água das chuvas cai dos beirais em calçada de contorno e segue por valeta para a rua.",
    )
    m.heading("13.2 Eletricidade")
    m.text(
        f"O medidor da moradia será separado do da bomba. Os fios correm em eletroduto embutido, com emendas somente nas caixas, e todas as tomadas terão condutor de proteção. O chuveiro, de {m.given(4400, 0, 'foreign shower power')} W, terá circuito exclusivo. Uma cigarra na varanda avisará quando o quadro do poço desarmar."
    )
    m.table(
        ["Circuito", "Uso", "Fio (mm²)", "Disjuntor (A)"],
        ["1", "Iluminação", "1,5", "10"],
        ["2", "Tomadas gerais", "2,5", "16"],
        ["3", "Cozinha e serviço", "2,5", "20"],
        ["4", "Chuveiro", "6,0", "40"],
        ["5", "Pátio", "1,5", "10"],
    )
    chapter(m, 14, "building")
    m.text(
        f"O abrigo terá {m.given(7.5, 2, 'foreign shelter area')} m², em dois compartimentos sem comunicação, um para o quadro elétrico e outro para o cloro, porque os vapores deste corroem os contatos daquele. A construção repete o padrão da casa, mas com laje impermeabilizada em lugar do telhado.",
        "No compartimento do cloro haverá cobogós junto ao piso e junto ao teto, porta de alumínio abrindo para fora, bancada de ardósia, torneira e ralo. Paredes e piso serão revestidos de cerâmica com rejunte epóxi. Os baldes de produto ficarão sobre estrado plástico, ao abrigo do sol, e ali não se guardará combustível.",
        f"O lote do poço, de {m.given(900, 2, 'foreign plot area')} m², e o do reservatório serão fechados com alambrado preso a mourões de concreto de ponta virada, espaçados de 2,50 m. Os mourões de canto levam escoras. Uma mureta impedirá que animais passem por baixo da tela. A moradia terá portão próprio, de modo que as visitas não circulem pela área técnica.",
        "O portão principal, de duas folhas, deve dar passagem ao caminhão que um dia virá tirar a bomba. Pelo mesmo motivo não se plantará árvore nem se estenderá fio sobre o poço. O caminho de acesso será encascalhado e o resto do pátio gramado em placas, regadas até a pega.",
        "Dois postes com fotocélula iluminarão o pátio. No portão será afixado aviso de entrada proibida, com o telefone do plantão da prefeitura.",
    )


def closing(m: Memorial) -> None:
    chapter(m, 15, "specification")
    m.text(
        "Ninguém trabalha sem capacete, botas e luvas, fornecidos de graça e trocados quando gastos. Junto à sonda e ao compressor usa-se protetor auricular. Na torre, o cinto tipo paraquedista ficará preso a cabo independente do andaime, e o serviço para ao primeiro trovão.",
        "Valas com mais de 1,25 m serão escoradas e terão escada. As que por força maior passarem a noite abertas receberão tela e sinalização luminosa. Em frente à escola só se escava em fim de semana.",
        "Os empregados devem estar vacinados contra febre amarela e tétano, e dormirão em alojamento telado. Quem tiver febre será levado ao posto para exame de lâmina no mesmo dia. Um veículo ficará sempre disponível para remover acidentado ou vítima de cobra; na roçada é obrigatória a perneira.",
        "A lama de perfuração secará nos tanques e será levada a local indicado pela prefeitura. Em hipótese alguma poderá alcançar o igarapé. O abastecimento das máquinas será feito sobre bandeja, e o óleo usado voltará à cidade em tambores fechados.",
        "Areia, seixo e cascalho virão de jazidas licenciadas. É vedado ao pessoal da obra caçar, pescar com malhadeira ou comprar animal silvestre. Se a escavação revelar cacos de cerâmica antiga ou manchas de terra preta, o trecho será isolado e o fato comunicado ao órgão do patrimônio histórico.",
        "Antes de entrar em cada rua, o encarregado avisará os moradores e lhes dirá a quem reclamar. As queixas e as providências tomadas constarão do diário.",
    )
    chapter(m, 16, "budget")
    m.text(
        "As medições serão mensais, feitas em conjunto, acompanhadas de croquis e fotografias datadas. Só se mede serviço concluído e aceito; material estocado não gera pagamento. Os preços incluem transporte, perdas, ferramentas, encargos, tributos e lucro."
    )
    m.table(
        ["Serviço", "Como se mede"],
        ["Mobilização", "Metade na chegada da sonda e metade na retirada do canteiro"],
        ["Perfuração", "Por metro, no diâmetro final, sem pagar o furo-guia à parte"],
        ["Revestimento e filtros", "Por metro instalado, conferido antes da descida"],
        ["Ensaios do poço", "Por ensaio completo, contra a entrega das planilhas"],
        ["Escavação", "Pelo volume da seção de projeto, sem empolamento"],
        ["Tubulações", "Por metro, após a prova de estanqueidade"],
        ["Concreto", "Pelo volume das pranchas, após o resultado dos corpos de prova"],
        ["Alvenaria e pintura", "Pela área, descontados os vãos maiores que 2 m²"],
        ["Equipamentos", "Por conjunto montado e funcionando"],
        ["Ramais", "Por unidade, com a ficha assinada pelo morador"],
        widths=(5.5, 11.5),
    )
    m.text(
        "Serviço não previsto depende de termo aditivo anterior à execução, com preço tirado do SINAPI e o mesmo desconto da proposta. A última parcela fica retida até a entrega do cadastro e do relatório do poço."
    )
    chapter(m, 17, "budget")
    heads, widths = ["Item", "Descrição", "Un.", "Quant."], (1.8, 10.2, 2, 3)
    m.text(
        "As quantidades a seguir referem-se às obras civis e orientam a proposta. Tubos, conexões e equipamentos estão listados nas pranchas respectivas."
    )
    lists = (
        (
            "Serviços iniciais",
            (
                ("Mobilização de pessoal e máquinas", "un", "1"),
                ("Barracão de madeira", "m²", "36,00"),
                ("Placa do convênio", "m²", "6,00"),
                ("Roçada e destocamento dos lotes", "m²", "1.125,00"),
                ("Ligação provisória de energia", "un", "1"),
                ("Sondagem a percussão", "m", "15,00"),
                ("Passadiços de madeira", "m²", "24,00"),
                ("Tela de sinalização", "m", "400,00"),
            ),
        ),
        (
            "Obra civil da torre",
            (
                ("Escavação de cavas", "m³", "38,40"),
                ("Concreto magro", "m³", "1,30"),
                ("Concreto estrutural", "m³", "34,70"),
                ("Forma de compensado", "m²", "318,00"),
                ("Aço CA-50 cortado e dobrado", "kg", "3.240,00"),
                ("Argamassa polimérica", "m²", "92,00"),
                ("Escada com gaiola", "m", "17,50"),
                ("Guarda-corpo", "m", "13,80"),
                ("Pintura externa", "m²", "214,00"),
                ("Para-raios completo", "cj", "1"),
            ),
        ),
        (
            "Moradia",
            (
                ("Alicerce de pedra argamassada", "m³", "7,30"),
                ("Cintas e vergas", "m³", "2,60"),
                ("Aterro apiloado", "m³", "15,40"),
                ("Alvenaria de tijolo furado", "m²", "121,00"),
                ("Chapisco e massa única", "m²", "242,00"),
                ("Telhado cerâmico", "m²", "78,50"),
                ("Forro de PVC", "m²", "38,90"),
                ("Piso cerâmico", "m²", "38,90"),
                ("Piso cimentado", "m²", "9,30"),
                ("Azulejo", "m²", "28,00"),
                ("Pintura de paredes", "m²", "196,00"),
            ),
        ),
        (
            "Abrigo e pátios",
            (
                ("Abrigo em alvenaria, completo", "m²", "7,50"),
                ("Alambrado com mureta", "m", "171,00"),
                ("Portão de duas folhas", "un", "2"),
                ("Portão de pedestre", "un", "1"),
                ("Cascalho compactado", "m³", "21,00"),
                ("Grama em placas", "m²", "540,00"),
                ("Poste com luminária", "un", "2"),
                ("Limpeza final", "m²", "1.125,00"),
            ),
        ),
    )
    for number, (title, rows) in enumerate(lists, 1):
        m.heading(f"17.{number} {title}")
        m.table(heads, *([f"{number}.{line}", *row] for line, row in enumerate(rows, 1)), widths=widths)
    chapter(m, 18, "other")
    m.text(
        "Os quadros abaixo resumem folhetos recebidos durante a cotação. Servem para comparar ofertas e não fazem parte do dimensionamento."
    )
    m.heading('18.1 Bombas submersas da série SM, para poços de 6"')
    m.table(
        ["Modelo", "Motor (cv)", "Altura a 8 m³/h", "Altura a 12 m³/h", "Altura a 16 m³/h"],
        ["SM-04", "4,0", "46 m", "39 m", "27 m"],
        ["SM-05", "5,0", "58 m", "49 m", "34 m"],
        ["SM-07", "7,5", "81 m", "68 m", "48 m"],
        ["SM-10", "10,0", "116 m", "98 m", "68 m"],
        ["SM-13", "12,5", "151 m", "127 m", "88 m"],
    )
    m.text(
        "Segundo o folheto, os motores suportam água a até 40 °C e dez partidas por hora. A garantia, de doze meses, não cobre desgaste por areia, funcionamento a seco nem descarga atmosférica. O conjunto deve ser guardado em pé e ter o eixo girado à mão a cada mês de estoque."
    )
    m.heading("18.2 Dosadoras de diafragma")
    m.table(
        ["Modelo", "Vazão máx. (L/h)", "Contrapressão (bar)", "Consumo (W)"],
        ["DD-1", "1,5", "12", "18"],
        ["DD-3", "3,0", "10", "22"],
        ["DD-6", "6,0", "8", "30"],
        ["DD-12", "12,0", "4", "42"],
    )
    m.text(
        "Cabeçote de polipropileno, diafragma revestido de PTFE e esferas de cerâmica. Acompanham filtro de pé, válvula de injeção e mangueiras. O fabricante aconselha deixar a solução decantar antes do uso e lavar as válvulas com vinagre quando aparecer crosta branca."
    )
    m.heading("18.3 Hidrômetros")
    m.table(
        ["Tipo", "Rosca", "Vazão nominal (m³/h)", "Vazão máxima (m³/h)"],
        ["Unijato", '1/2"', "0,75", "1,5"],
        ["Unijato", '3/4"', "1,5", "3,0"],
        ["Multijato", '3/4"', "2,5", "5,0"],
        ["Multijato", '1"', "3,5", "7,0"],
        ["Multijato", '2"', "15,0", "30,0"],
    )
    m.text(
        "Todos têm transmissão magnética blindada, relojoaria seca e lacre de verificação. Montam-se na horizontal, com o mostrador para cima, depois de lavada a tubulação."
    )
    m.heading("18.4 Caixas domiciliares de polietileno")
    m.table(
        ["Capacidade (L)", "Altura (m)", "Boca (m)", "Peso vazia (kg)"],
        ["310", "0,58", "1,02", "7"],
        ["500", "0,70", "1,20", "10"],
        ["750", "0,78", "1,38", "14"],
        ["1.000", "0,92", "1,48", "18"],
    )
    m.text(
        "O fundo deve apoiar-se por inteiro em base plana. Os furos são abertos com serra-copo, apenas nos rebaixos indicados."
    )
    chapter(m, 19, "other")
    m.text(
        "Terminados os serviços, a Contratada operará o sistema por trinta dias, tendo o zelador a seu lado. Nesse período ensinará a ligar a bomba, preparar a solução, ler os instrumentos e consertar um ramal. O recebimento provisório vem ao fim desse mês; o definitivo, noventa dias depois, se não restar pendência. A responsabilidade pela solidez da obra dura cinco anos.",
        "Com as chaves serão entregues os manuais, as notas fiscais dos equipamentos, as plantas do que foi construído, um comparador de cloro e uma caixa de ferramentas. O quadro seguinte ficará afixado no abrigo.",
    )
    m.table(
        ["Quando", "O que fazer"],
        ["Toda manhã", "Anotar hidrômetro, horímetro e corrente; conferir a bombona"],
        ["Toda tarde", "Medir o cloro na escola e numa ponta de rede"],
        ["Toda semana", "Percorrer as ruas à procura de vazamentos; limpar o filtro da dosadora"],
        ["Todo mês", "Medir o nível do poço; abrir as descargas; colher amostra para o laboratório"],
        ["A cada semestre", "Lavar o reservatório, avisando a vila com dois dias de antecedência"],
        ["Todo ano", "Chamar o eletricista para reapertar o quadro e medir o aterramento"],
        widths=(4.5, 12.5),
    )
    m.text(
        "Se a água sair turva ou com areia, ou se a corrente fugir do valor de costume, o zelador desliga a bomba e avisa a secretaria. Ele não deve abrir o quadro energizado nem tentar içar a bomba por conta própria."
    )


def annexes(m: Memorial) -> None:
    chapter(m, 20, "specification")
    m.text(
        "Todo carregamento será conferido ainda sobre o caminhão, na presença do almoxarife. Como a devolução é demorada, recomenda-se que a Contratada mande inspecionar os lotes maiores no depósito do fornecedor. O material recusado será marcado com tinta vermelha e sairá do canteiro na primeira viagem de volta."
    )
    m.table(
        ["Material", "O que se verifica", "Motivo de recusa"],
        ["Cimento", "Data de ensacamento e estado dos sacos", "Mais de noventa dias, umidade ou torrões"],
        ["Areia", "Decantação em garrafa e cor da água", "Barro, folhas ou cheiro de matéria orgânica"],
        ["Seixo", "Tamanho e limpeza dos grãos", "Película de argila ou pedras que se esfarelam"],
        ["Aço", "Etiqueta da usina, bitola e dobramento", "Trinca na dobra ou perda de seção"],
        ["Tijolos e telhas", "Som à percussão e regularidade", "Peças mal queimadas ou empenadas"],
        ["Madeira", "Espécie, secagem e guia florestal", "Broca, fungo ou origem sem comprovação"],
        [
            "Tubos e conexões",
            "Marcação de fábrica e laudo do lote",
            "Bolsa ovalizada, risco fundo ou descoloração pelo sol",
        ],
        ["Registros", "Manobra completa, à mão", "Haste presa ou cunha que não assenta"],
        ["Cabos elétricos", "Selo de conformidade e isolação", "Capa ferida ou lance emendado"],
        ["Tintas", "Lacre e validade", "Lata estufada ou depósito endurecido"],
        widths=(4, 6.5, 6.5),
    )
    m.text(
        "Havendo desacordo sobre um lote, retiram-se duas amostras lacradas, uma para cada parte, e decide o resultado de laboratório oficial. Paga o ensaio quem não tiver razão. A aceitação na descarga não impede a recusa posterior de peça que revele defeito oculto."
    )
    chapter(m, 21, "specification")
    m.text(
        "O sondador preencherá um boletim por turno, a caneta e sem rasuras. A primeira via fica com a Fiscalização; as demais acompanham a medição e o relatório do poço. Turno sem boletim não conta para prorrogação de prazo."
    )
    m.table(
        ["Campo", "Anotação"],
        *(
            [field, ""]
            for field in (
                "Data e turno",
                "Profundidade no início e no fim",
                "Broca empregada e seu estado",
                "Material atravessado",
                "Números das amostras",
                "Leituras do fluido",
                "Aditivos consumidos",
                "Perdas de circulação",
                "Horas paradas e motivo",
                "Ordens recebidas",
            )
        ),
        widths=(8, 9),
    )
