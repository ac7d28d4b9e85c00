"""A tender volume for a new well, its pump and a tank beside existing works in Paraná, 2013.

Model-written and model-labelled.
"""

from math import acos, pi, sqrt, tan
from types import SimpleNamespace

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("long", "data-sheet", "existing-works")
STYLE = Style(
    font="Arial", size=13, header="Município de Faxinal do Iraticê - PR / Ampliação do SAA de Paiol das Imbuias"
)

CHAPTERS = (
    "APRESENTAÇÃO",
    "FICHA TÉCNICA",
    "O DISTRITO",
    "SISTEMA EXISTENTE",
    "DIMENSIONAMENTO HIDRÁULICO",
    "DIMENSIONAMENTO ELÉTRICO",
    "CANTEIRO E SERVIÇOS INICIAIS",
    "MOVIMENTO DE TERRA",
    "MONTAGEM DE TUBULAÇÕES",
    "CONCRETO ARMADO",
    "CASA DE QUÍMICA E COMANDO",
    "IMPERMEABILIZAÇÃO E PINTURA",
    "CERCAS, ACESSO E DRENAGEM",
    "FORNECIMENTO ELETROMECÂNICO",
    "INSTALAÇÕES PREDIAIS E ATERRAMENTO",
    "SEGURANÇA E MEIO AMBIENTE",
    "ENSAIOS E ENTREGA",
    "CRITÉRIOS DE MEDIÇÃO",
    "CONDIÇÕES DO CONTRATO",
    "QUANTIDADES E CRONOGRAMA",
    "ANEXO: FOLHAS DE FABRICANTES",
    "ANEXO: ROTINA DO OPERADOR",
    "ANEXO: REPAROS NA CÂMARA ANTIGA",
    "ANEXO: DECLARAÇÃO DE VISITA",
    "ANEXO: NORMAS",
    "ANEXO: RELAÇÃO DE PRANCHAS",
)


def write(m: Memorial) -> None:
    d = _design(m)
    _opening(m, d)
    _calculation(m, d)
    _civil_works(m)
    _equipment(m)
    _contract(m)
    _annexes(m)


def _chapter(m: Memorial, number: int, subject) -> None:
    m.page()
    m.subject(subject)
    m.heading(f"{number}  {CHAPTERS[number - 1]}")


def _design(m: Memorial) -> SimpleNamespace:
    """Every figure of the supply, since the data sheet quotes them before the body states them."""
    static_level = m.fault(
        "the static lift is measured from the static level of the well, and not from the dynamic level"
    )
    other_voltage = m.fault("the motor current is worked for 380 V on a 220 V supply")
    sheet = m.fault("the data sheet gives another length for the main than the body")
    round_clock = m.fault("the output of the old well is counted over 24 h, and not over its 16 h")
    percent = m.fault("the fluosilicic acid is worked with 81 % fluoride for 18 %")
    g, f, d = m.given, m.figure, SimpleNamespace()

    d.homes, d.occupancy = g(412, 0, "households"), g(3.2, 1, "people per household")
    d.rate, d.span, d.each = g(1.6, 1, "growth rate"), g(20, 0, "design period"), g(150, 0, "per capita")
    d.k1, d.k2, d.hours = g(1.2, 1, "peak day factor"), g(1.5, 1, "peak hour factor"), g(16, 0, "pumping hours")
    d.old_flow, d.old_depth, d.old_motor = (
        g(6.0, 1, "flow of the old well"),
        g(102, 0, "depth of the old well"),
        g(4, 0, "motor of the old well"),
    )
    d.old_length, d.old_dn = g(540, 0, "length of the old main"), g(50, 0, "diameter of the old main")
    d.old_tank, d.old_network = g(40, 0, "volume of the old tank"), g(7850, 0, "length of the old network")
    d.now = f("present population", d.homes * d.occupancy, 0)
    d.people = f("design population", d.now * (1 + d.rate / 100) ** d.span, 0)
    d.mean = f("mean flow", d.people * d.each / 86400)
    d.day = f("peak day flow", d.mean * d.k1)
    d.hour = f("peak hour flow", d.day * d.k2)
    d.daily = f("volume of the peak day", d.day * 86.4, 1)
    d.old_daily = f("daily output of the old well", d.old_flow * round_clock(d.hours, 24), 1, fault=round_clock)
    d.short = f("daily production deficit", d.daily - d.old_daily, 1)
    d.needed = f("flow needed from the new well", d.short / d.hours)
    d.q = g(16.0, 1, "adopted pump flow")
    d.litres = f("pump flow in L/s", d.q / 3.6)

    d.depth, d.casing = g(150, 0, "depth of the new well"), g(6, 0, "casing of the new well")
    d.test, d.allowed = g(22.0, 1, "test flow"), g(18.0, 1, "licensed flow")
    d.ne, d.nd_test = g(28.40, 2, "static level"), g(61.00, 2, "dynamic level in the test")
    d.mouth, d.inlet, d.setting = (
        g(842.30, 2, "level of the well head"),
        g(881.60, 2, "level of the tank inlet"),
        g(72, 0, "pump setting depth"),
    )
    d.drawdown = f("drawdown in the test", d.nd_test - d.ne)
    d.specific = f("specific capacity", d.test / d.drawdown, 3)
    d.nd = f("dynamic level in service", d.ne + d.q / d.specific)
    d.cover = f("pump submergence", d.setting - d.nd)

    d.length, d.dn, d.bore, d.wall = (
        g(860, 0, "length of the main"),
        g(100, 0, "nominal diameter of the main"),
        g(94.4, 1, "bore of the main"),
        g(7.8, 1, "wall of the main"),
    )
    d.sheet_length, d.sheet = g(sheet(860, 1260), 0, "length of the main in the data sheet", fault=sheet), sheet
    d.c, d.pipe_class, d.rating = (
        g(140, 0, "roughness coefficient of the main"),
        g(20, 0, "pipe class"),
        g(100, 0, "service pressure of the pipe"),
    )
    d.riser, d.riser_c, d.fittings = (
        g(68.0, 1, "bore of the riser"),
        g(120, 0, "roughness coefficient of the riser"),
        g(11.5, 1, "sum of the fitting coefficients"),
    )
    d.bresse = g(1.2, 1, "Bresse coefficient")
    q = d.q / 3600
    d.economic = f("economic diameter", 1000 * d.bresse * sqrt(q), 0)
    d.v = f("velocity in the main", q / (pi * (d.bore / 1000) ** 2 / 4))
    d.riser_v = f("velocity in the riser", q / (pi * (d.riser / 1000) ** 2 / 4))
    d.j = f("unit loss in the main", 10.643 * (q / d.c) ** 1.85 / (d.bore / 1000) ** 4.87, 5)
    d.riser_j = f("unit loss in the riser", 10.643 * (q / d.riser_c) ** 1.85 / (d.riser / 1000) ** 4.87, 5)
    d.hf, d.riser_hf = (
        f("friction loss in the main", d.j * d.length),
        f("friction loss in the riser", d.riser_j * d.setting),
    )
    d.local = f("local loss at the well head", d.fittings * d.riser_v**2 / 19.62)
    d.lift = f("static lift", d.inlet - d.mouth + static_level(d.nd, d.ne), fault=static_level)
    d.head = f("total head", d.lift + d.hf + d.riser_hf + d.local)
    d.efficiency, d.margin, d.motor = g(64, 0, "pump efficiency"), g(20, 0, "power margin"), g(12.5, 1, "motor power")
    d.power = f("shaft power", d.litres * d.head / (0.75 * d.efficiency))
    d.padded = f("power with margin", d.power * (1 + d.margin / 100))
    d.k = g(18, 0, "material coefficient")
    d.wave = f("wave speed", 9900 / sqrt(48.3 + d.k * d.bore / d.wall), 0)
    d.surge = f("surge", d.wave * d.v / 9.81, 1)
    d.highest = f("highest pressure in the main", d.inlet - d.mouth + d.surge, 1)

    d.storage = f("required storage", d.daily / 3, 1)
    d.lacking = f("storage deficit", d.storage - d.old_tank, 1)
    d.tank, d.across, d.water = (
        g(75, 0, "volume of the new tank"),
        g(5.50, 2, "diameter of the new tank"),
        g(3.20, 2, "water depth of the new tank"),
    )
    d.useful = f("useful volume of the new tank", pi * d.across**2 / 4 * d.water, 1)
    d.all_tanks = f("total storage", d.old_tank + d.tank, 0)

    d.dose, d.strength = g(1.5, 1, "chlorine dose"), g(12, 0, "strength of the hypochlorite")
    d.f_dose, d.f_strength = g(0.8, 1, "fluoride dose"), g(18, 0, "fluoride content of the acid")
    d.treated = f("daily output of the new well", d.q * d.hours, 0)
    d.hypochlorite = f("daily hypochlorite", d.treated * d.dose / (10 * d.strength))
    d.acid = f("daily fluosilicic acid", d.treated * d.f_dose / (10 * percent(d.f_strength, 81)), fault=percent)

    d.volts, d.cos, d.motor_efficiency = (
        g(220, 0, "supply voltage"),
        g(0.82, 2, "power factor"),
        g(80, 0, "motor efficiency"),
    )
    d.kw = f("electric input power", d.motor * 0.736 / (d.motor_efficiency / 100))
    d.amps = f("motor current", 1000 * d.kw / (sqrt(3) * other_voltage(d.volts, 380) * d.cos), 1, fault=other_voltage)
    d.service = g(1.25, 2, "cable sizing factor")
    d.cable_amps = f("design current of the cable", d.amps * d.service, 1)
    d.cable, d.ampacity, d.run = g(16, 0, "cable section"), g(68, 0, "cable ampacity"), g(90, 0, "cable length")
    d.rho, d.drop_limit, d.breaker = (
        g(0.0206, 4, "copper resistivity"),
        g(4, 0, "voltage drop allowed"),
        g(50, 0, "breaker rating"),
    )
    d.drop = f("voltage drop in volts", sqrt(3) * d.rho * d.run * d.amps * d.cos / d.cable)
    d.drop_share = f("voltage drop in percent", 100 * d.drop / d.volts, 1)
    d.target, d.bank = g(0.95, 2, "target power factor"), g(5, 0, "capacitor bank")
    d.kvar = f("reactive power to correct", d.kw * (tan(acos(d.cos)) - tan(acos(d.target))))
    d.auxiliary, d.transformer = g(3.5, 1, "auxiliary load"), g(30, 0, "transformer rating")
    d.kva = f("apparent demand", d.kw / d.cos + d.auxiliary, 1)
    d.energy = f("monthly energy", d.kw * d.hours * 30, 0)
    return d


def _opening(m: Memorial, d: SimpleNamespace) -> None:
    m.subject("other")
    m.heading("AMPLIAÇÃO DO SISTEMA DE ABASTECIMENTO DE ÁGUA")
    m.heading("DISTRITO DE PAIOL DAS IMBUIAS")
    m.text(
        "Operacionalização do poço P-02, recalque e reservatório RAP-02",
        "Volume único: memoriais, caderno de encargos e anexos",
        "Secretaria Municipal de Viação e Obras",
        "Faxinal do Iraticê, Paraná, outubro de 2013",
    )
    m.page()
    m.heading("SUMÁRIO")
    m.text(*(f"{number}  {title.capitalize()}" for number, title in enumerate(CHAPTERS, 1)))

    _chapter(m, 1, "other")
    m.text(
        "Este volume instrui a tomada de preços para as obras de reforço do abastecimento de Paiol das Imbuias. Reúne em um só caderno, a pedido da comissão de licitação, o que antes circulava em pastas separadas: a justificativa das dimensões, as regras de execução, a minuta das obrigações contratuais e a relação dos serviços.",
        "O poço novo já foi perfurado, por convênio com o Estado, e encontra-se lacrado. Cabe agora equipá-lo, levar sua água ao morro do cemitério, onde está o reservatório atual, e construir ali uma segunda câmara. Não fazem parte do objeto a troca de hidrômetros nem extensões de rede, que o Município executa com turma própria.",
        "As pranchas são entregues em mídia digital. Havendo divergência entre cota escrita e medida em escala, vale a escrita; entre desenho e este texto, a licitante deve consultar a Secretaria antes de fechar sua proposta.",
    )
    _chapter(m, 2, "water")
    m.table(
        ["Dados gerais", ""],
        ["População em 2013", f"{d.now} hab"],
        ["População em 2033", f"{d.people} hab"],
        ["Per capita", f"{d.each} L/hab.dia"],
        ["Demanda máxima diária", f"{d.day} L/s"],
        ["Demanda máxima horária", f"{d.hour} L/s"],
        ["Produção mantida (P-01)", f"{d.old_flow} m³/h"],
        ["Reservação mantida (RAP-01)", f"{d.old_tank} m³"],
    )
    m.table(
        ["Unidades a implantar", ""],
        ["Vazão do P-02", f"{d.q} m³/h, {d.hours} h/dia"],
        ["Nível dinâmico de trabalho", f"{d.nd} m"],
        ["Altura manométrica da EEB-02", f"{d.head} mca"],
        ["Motor", f"{d.motor} cv, {d.volts} V"],
        ["Adutora AB-02, material", f"PVC PBA DN {d.dn}, classe {d.pipe_class}"],
        ["Adutora AB-02, extensão", f"{d.sheet_length:=} m"],
        ["Reservatório RAP-02", f"apoiado, {d.tank} m³"],
        ["Transformador", f"{d.transformer} kVA"],
    )
    _chapter(m, 3, "other")
    area = m.given(186.4, 1, "area of the district")
    m.text(
        f"O distrito ocupa {area} km² do Terceiro Planalto e liga-se à sede por estrada de pedras irregulares, transitável o ano todo. A vila formou-se em torno de uma serraria, hoje desativada, e vive da erva-mate, do fumo e de um entreposto de grãos. Tem colégio estadual, unidade de saúde, duas igrejas e pequeno comércio ao longo da rua principal.",
        "O clima é subtropical úmido, sem estação seca, com cerca de 1.650 mm de chuva por ano e geadas frequentes de maio a agosto. Isso interessa à obra por dois motivos: há poucos períodos longos de tempo firme para abrir valas, e toda tubulação fina deixada ao relento corre o risco de congelar.",
        "Predominam solos argilosos profundos sobre basalto. Na subida do morro a rocha aflora em matacões, e as sondagens a trado foram ali interrompidas antes do fundo previsto para a vala. Não existe coleta de esgoto; as casas usam fossa e sumidouro, razão pela qual o poço novo foi locado fora do quadro urbano.",
        "Brita e areia vêm da sede. Não há usina de concreto no município, e a licitante deve considerar no preço o tempo de percurso do caminhão-betoneira ou a produção no canteiro.",
    )


def _calculation(m: Memorial, d: SimpleNamespace) -> None:
    _chapter(m, 4, "water")
    m.text(
        f"O sistema data de 1987 e atende {d.homes} domicílios, com média de {d.occupancy} moradores. É suprido pelo poço P-01, de {d.old_depth} m de profundidade, cuja bomba de {d.old_motor} cv fornece {d.old_flow} m³/h por uma linha DN {d.old_dn} com {d.old_length} m. Nos verões recentes ele trabalhou sem descanso e chegou a puxar ar. Será conservado, com seu próprio tratamento, mas limitado a {d.hours} horas diárias, o mesmo regime do poço novo.",
        f"O reservatório RAP-01, de {d.old_tank} m³, está em bom estado e permanece em uso. A rede, com {d.old_network} m, não é alterada.",
        "O poço P-02 foi concluído em 2012. Do relatório do perfurador e da outorga extraem-se os dados abaixo.",
    )
    m.table(
        ["Poço P-02", "Valor"],
        ["Profundidade (m)", d.depth],
        ["Revestimento (pol.)", d.casing],
        ["Cota da boca (m)", d.mouth],
        ["Nível estático (m)", d.ne],
        ["Vazão do ensaio (m³/h)", d.test],
        ["Nível dinâmico no ensaio (m)", d.nd_test],
        ["Vazão outorgada (m³/h)", d.allowed],
    )
    _chapter(m, 5, "water")
    m.heading("5.1  Demandas")
    m.text(
        f"Pelo cadastro de domicílios, a vila tem hoje {d.now:=} habitantes. Admite-se crescimento geométrico de {d.rate}% a.a. durante {d.span} anos.",
        f"População de 2033: {d.people:=} hab",
        f"Parâmetros: q = {d.each} L/hab.dia, com perdas; K1 = {d.k1}; K2 = {d.k2}.",
    )
    m.table(
        ["Média (L/s)", "Máx. diária (L/s)", "Máx. horária (L/s)", "Dia de pico (m³)"], [d.mean, d.day, d.hour, d.daily]
    )
    m.heading("5.2  Balanço de produção")
    m.text(
        f"No regime fixado no capítulo 4, o P-01 contribui com {d.old_daily:=} m³/dia. Faltam {d.short:=} m³/dia, que exigem do P-02 pelo menos {d.needed:=} m³/h. Adota-se Q = {d.q} m³/h ({d.litres:=} L/s), dentro da outorga.",
    )
    m.heading("5.3  Níveis no poço")
    m.text(
        f"Rebaixamento no ensaio: s = {d.nd_test} - {d.ne} = {d.drawdown:=} m",
        f"Capacidade específica: {d.specific:=} m³/h por metro",
        f"Suposto o rebaixamento proporcional à vazão, o nível dinâmico de trabalho fica em {d.nd:=} m. Com a bomba instalada a {d.setting} m, a submergência é de {d.cover:=} m.",
    )
    m.heading("5.4  Edutor e adutora AB-02")
    m.text(
        f"A adutora mede {d.sheet.at(d.length) if d.sheet else d.length} m do cavalete à entrada do RAP-02, na cota {d.inlet} m. Bresse, com K = {d.bresse}, aponta {d.economic:=} mm; emprega-se PVC PBA DN {d.dn}, classe {d.pipe_class}, de parede {d.wall} mm. O edutor e o cavalete são de aço galvanizado. Perdas contínuas por Hazen-Williams:"
    )
    m.table(
        ["", "Edutor", "Adutora"],
        ["Comprimento (m)", f"{d.setting}", f"{d.length}"],
        ["Ø interno (mm)", d.riser, d.bore],
        ["C", d.riser_c, d.c],
        ["V (m/s)", d.riser_v, d.v],
        ["J (m/m)", d.riser_j, d.j],
        ["hf (m)", d.riser_hf, d.hf],
    )
    m.text(f"As peças do cavalete totalizam ΣK = {d.fittings} e, à velocidade do edutor, dissipam {d.local:=} m.")
    m.heading("5.5  Elevatória EEB-02 (bomba submersa)")
    m.text(
        f"Altura geométrica, do nível dinâmico de trabalho à entrada do reservatório: Hg = {d.lift:=} m. Rendimento da bomba: {d.efficiency}%."
    )
    m.equation(
        f"H_[man] = {d.lift} + {d.riser_hf} + {d.hf} + {d.local} = {d.head:=} mca",
        f"N = frac[Q · H_[man]][75 · η] = {d.power:=} cv",
    )
    m.text(f"Com acréscimo de {d.margin}%, {d.padded:=} cv. Motor comercial: {d.motor} cv.")
    m.heading("5.6  Golpe de aríete")
    m.equation(f"c = frac[9900][sqrt[48,3 + {d.k} × {d.bore} / {d.wall}]] = {d.wave:=} m/s")
    m.text(
        f"O coeficiente do PVC é {d.k}. Em parada instantânea a sobrepressão atinge {d.surge:=} mca. Sobreposta ao desnível entre a boca do poço e o reservatório, resulta em {d.highest:=} mca no início da adutora, contra {d.rating} mca admitidos pelo tubo."
    )
    m.heading("5.7  Reservação")
    m.text(
        f"Necessária (um terço do dia de pico): {d.storage:=} m³",
        f"A construir, descontado o RAP-01: {d.lacking:=} m³",
        f"O RAP-02 terá {d.tank} m³ nominais, diâmetro interno de {d.across} m e lâmina de {d.water} m, que comportam {d.useful:=} m³. A capacidade nominal do distrito passa a {d.all_tanks:=} m³.",
    )
    m.heading("5.8  Cloro e flúor")
    m.text(
        f"O P-02 poderá produzir {d.q} x {d.hours} = {d.treated:=} m³/dia. Para dosar {d.dose} mg/L de cloro gastam-se {d.hypochlorite:=} kg/dia de hipoclorito de sódio a {d.strength}% em massa. A água bruta não tem flúor; a dose de {d.f_dose} mg/L, com ácido fluossilícico comercial que contém {d.f_strength}% de íon fluoreto, consome {d.acid:=} kg/dia do ácido."
    )
    _chapter(m, 6, "water")
    m.text(
        f"A EEB-02 é alimentada em {d.volts} V, trifásico, com partida por chave estática. A plena carga, o motor de {d.motor} cv tem rendimento de {d.motor_efficiency}% e cos φ = {d.cos}."
    )
    m.equation(
        f"P_[e] = frac[{d.motor} × 0,736][0,80] = {d.kw:=} kW",
        f"I_[n] = frac[P_[e]][sqrt[3] · U · cos φ] = {d.amps:=} A",
    )
    m.text(
        f"Majorada pelo fator {d.service}, a corrente de projeto é {d.cable_amps:=} A. O cabo tripolar de {d.cable} mm² conduz {d.ampacity} A e será protegido por disjuntor de {d.breaker} A. Do quadro ao motor são {d.run} m; tomando ρ = {d.rho} Ω.mm²/m para o cobre aquecido:"
    )
    m.equation(f"ΔU = frac[sqrt[3] · ρ · L · I_[n] · cos φ][S] = {d.drop:=} V")
    m.text(
        f"A queda corresponde a {d.drop_share:=}% da tensão (limite de {d.drop_limit}%).",
        f"Levar o fator de potência a {d.target} requer {d.kvar:=} kvar; instala-se capacitor de {d.bank} kvar.",
        f"Somando ao motor, sem correção, {d.auxiliary} kVA de iluminação, tomadas e dosadoras, a demanda é de {d.kva:=} kVA, atendida por transformador de {d.transformer} kVA em poste. Consumo do motor em mês de 30 dias, a plena carga e no regime de projeto: {d.energy:=} kWh.",
    )


def _civil_works(m: Memorial) -> None:
    g = m.given
    _chapter(m, 7, "specification")
    m.heading("7.1  Instalações provisórias")
    m.text(
        f"O canteiro ficará no pátio da antiga serraria, cedido pelo Município. Terá barracão de pelo menos {g(24, 0, 'area of the site hut')} m², assoalhado, dividido em escritório e depósito, além de sanitário e local coberto para refeições. Uma caixa de {g(1000, 0, 'site water tank')} litros atenderá o pessoal. As ligações provisórias e as contas de consumo correm pela empreiteira até a desmobilização.",
        "O cimento será empilhado sobre estrado, afastado das paredes, e usado na ordem de chegada. Anéis de borracha e pasta lubrificante ficam na embalagem, ao abrigo do sol e longe de óleo ou combustível. Nenhum material pode pernoitar na via pública sem sinalização.",
    )
    m.heading("7.2  Placa")
    m.text(
        "Antes da primeira medição será fixada, na entrada da vila, placa de chapa galvanizada de 3,00 m por 1,50 m, sobre esteios de eucalipto tratado, com os dizeres fornecidos pela Secretaria. Placa desbotada ou derrubada pelo vento deve ser refeita sem ônus."
    )
    m.heading("7.3  Locação")
    m.text(
        "A referência de nível é o marco de bronze cravado na soleira do reservatório antigo. O eixo da linha será piqueteado a cada vinte metros e em todas as deflexões, com estacas-testemunha fora da faixa de trabalho. As edificações serão marcadas sobre gabarito de tábuas, nivelado e em esquadro.",
        "Encontrando diferença entre o terreno e o desenho, o encarregado suspende a frente e registra o fato no diário. O que for construído em posição errada será demolido, ainda que a fiscalização tenha presenciado o serviço sem objeção.",
    )
    m.heading("7.4  Limpeza do terreno")
    m.text(
        "A roçada restringe-se ao indispensável. A camada de terra preta será raspada e guardada em leiras, para servir depois ao plantio da grama. Tocos e raízes sob as futuras fundações serão arrancados por inteiro, e o buraco preenchido com solo compactado. É vedado o uso de fogo ou de herbicida."
    )

    _chapter(m, 8, "specification")
    m.heading("8.1  Abertura de valas")
    m.text(
        "A escavação será mecânica, salvo junto a postes, muros e ramais em carga. A vala corrente terá 0,60 m de largura e fundo regular, sem pedras salientes. A terra retirada fica de um só lado, afastada da borda pelo menos metade da profundidade. Não se abrirá, em um dia, mais do que se possa assentar e cobrir antes do anoitecer.",
        "As entradas de propriedades serão mantidas com pranchões. Na época de entrega do fumo, a travessia da estrada do entreposto será feita em meia pista e combinada de véspera com os usuários.",
    )
    m.heading("8.2  Classificação do material")
    m.table(
        ["Categoria", "Como se reconhece", "Meio de desmonte"],
        ["Primeira", "Terra, argila e cascalho solto", "Pá ou retroescavadeira"],
        ["Segunda", "Rocha alterada e blocos que a máquina desloca", "Escarificador e alavanca"],
        ["Terceira", "Basalto são, em laje ou matacão", "Rompedor ou massa expansiva"],
    )
    m.text(
        "A categoria é decidida pelo fiscal com a vala aberta. Explosivos não serão permitidos, dada a vizinhança do cemitério e do reservatório em serviço."
    )
    m.heading("8.3  Escoramento e esgotamento")
    m.text(
        f"Cavas com mais de 1,25 m serão escoradas ou taludadas e terão escada de saída. Na baixada, onde o lençol aparece, a empreiteira manterá bomba de lama de {g(12, 0, 'flow of the dewatering pump')} m³/h, com motor a gasolina de {g(5.5, 1, 'power of the dewatering pump')} cv, lançando na sarjeta por mangote. Fundo amolecido por chuva será removido e trocado por pedrisco.",
    )
    m.heading("8.4  Reaterro")
    m.text(
        "O tubo repousa em berço de areia de dez centímetros. As laterais e o primeiro palmo acima dele são preenchidos com terra escolhida e socados à mão, por igual dos dois lados. Daí para cima admite-se compactador de percussão, em camadas de vinte centímetros, na umidade em que o solo forma torrão sem sujar a mão.",
        "Sob pista exige-se 95% do Proctor normal. O calçamento será recomposto com as mesmas pedras, sobre colchão de argila, rejuntado com pó e rolado. Afundamentos surgidos no período de garantia são defeito de execução. As sobras irão para a cascalheira municipal esgotada.",
    )

    _chapter(m, 9, "specification")
    m.heading("9.1  Recebimento")
    m.text(
        "Os tubos devem trazer gravados o fabricante, a norma, a classe e o lote. Serão recusados os que apresentarem bolsa ovalizada, sulco profundo ou descoloração por estocagem ao sol. A descarga é manual, peça por peça; não se admite jogá-los do caminhão nem arrastá-los pelo chão. As pilhas, com pontas e bolsas alternadas, não passarão da altura do ombro.",
    )
    m.heading("9.2  Junta elástica")
    m.text(
        "Limpa-se a bolsa com estopa, confere-se a posição do anel e passa-se pasta lubrificante na ponta chanfrada. Graxa e óleo atacam a borracha e são proibidos. A ponta entra até o fundo e recua um centímetro, para permitir a dilatação. Cortes serão feitos em esquadro, refazendo-se o chanfro com grosa.",
        "O assentamento avança de baixo para cima, com as bolsas voltadas para o alto da ladeira. Não se curvam tubos a fogo. Em qualquer interrupção, mesmo a do almoço, a extremidade fica tamponada contra a entrada de barro e de animais.",
    )
    m.heading("9.3  Roscas e flanges")
    m.text(
        "As roscas do aço galvanizado serão vedadas com fita de PTFE, e os filetes expostos receberão tinta rica em zinco. Nos flanges, o aperto é cruzado e gradual, com arruela de borracha nova a cada desmontagem. Não se corrige desalinhamento à força de parafuso. Registros e medidores devem ter apoio próprio, de modo que possam ser retirados sem escorar o restante."
    )
    m.heading("9.4  Caixas e ancoragens")
    m.text(
        "Ventosas e descargas ficarão em caixas de tijolo maciço, com fundo de brita e tampa de concreto provida de alça. Curvas e tês serão calçados com blocos conforme o desenho padrão, interpondo-se manta plástica entre a peça e o concreto. Nos trechos de campo, marcos pintados de azul indicarão a passagem da linha em cada cerca atravessada.",
    )
    m.heading("9.5  Interligação com as obras em serviço")
    m.text(
        "O corte na saída do reservatório antigo será feito em dia útil, pela manhã, com todas as peças pré-montadas ao lado. A população será avisada com dois dias de antecedência. Somente o operador do Município manobra os registros existentes."
    )

    _chapter(m, 10, "building")
    m.heading("10.1  Materiais e dosagem")
    m.text(
        f"As peças em contato com a água terão resistência característica de {g(40, 0, 'concrete strength')} MPa e relação água/cimento de no máximo 0,45; as demais, 25 MPa. Será usado cimento pozolânico de uma só marca. A areia deve ser média, lavada e sem torrões, e a brita, de basalto são. Aditivos à base de cloretos não serão aceitos. O traço, estudado em laboratório, será submetido à fiscalização antes da primeira concretagem.",
    )
    m.heading("10.2  Fundações")
    m.text(
        f"O projeto estrutural admitiu tensão de {g(1.5, 1, 'bearing stress of the foundations')} kgf/cm² no terreno, a confirmar na abertura das cavas. Se parte da base cair sobre rocha e parte sobre solo, a rocha será rebaixada e coberta com brita graduada, para uniformizar o apoio. Sobre o fundo limpo lança-se lastro magro de cinco centímetros."
    )
    m.heading("10.3  Fôrmas e armaduras")
    m.text(
        "As fôrmas serão de compensado plastificado, estanques e travadas por tirantes com cone de vedação. Arame passante é proibido nas paredes que retêm água. Deixam-se janelas ao pé para a limpeza final.",
        "As barras serão dobradas a frio e escovadas se houver ferrugem solta. O cobrimento, de 4,5 cm nas faces molhadas e na face inferior da tampa, será garantido por pastilhas de argamassa. Os tocos de tubo com aba de vedação devem estar fixados antes do fechamento, pois não se permitirá furar a parede depois.",
    )
    m.heading("10.4  Lançamento e cura")
    m.text(
        "Nenhuma concretagem começa sem liberação escrita e sem um vibrador de reserva funcionando. A queda livre limita-se a dois metros. O fundo e o arranque da parede serão lançados de uma vez; a junta seguinte será apicoada, lavada e provida de fita hidroexpansiva.",
        "Havendo previsão de geada para a madrugada, o serviço é adiado. As superfícies serão mantidas molhadas por dez dias. Ninhos e falhas só podem ser reparados depois de vistos pelo fiscal, com graute de retração compensada.",
    )
    m.table(
        ["Elemento", "Prazo mínimo de desforma"],
        ["Faces laterais", "3 dias"],
        ["Fundos, mantidos os pontaletes", "14 dias"],
        ["Retirada de todo o escoramento", "21 dias"],
    )
    m.heading("10.5  Controle")
    m.text(
        "De cada caminhão se verifica o abatimento e se moldam quatro corpos de prova, rompidos aos sete e aos vinte e oito dias. Resultado insuficiente obriga à extração de testemunhos e, confirmado, ao reforço ou à demolição por conta da empreiteira."
    )

    _chapter(m, 11, "building")
    long, wide = g(5.20, 2, "length of the chemical house"), g(3.40, 2, "width of the chemical house")
    floor = m.figure("floor area of the chemical house", long * wide)
    m.text(
        f"A edificação, térrea, mede {long} m x {wide} m = {floor:=} m², com pé-direito de 2,80 m. Divide-se em sala de dosagem, sala do quadro e sanitário, cada qual com porta para fora, a fim de que os vapores não alcancem os contatos elétricos."
    )
    m.heading("11.1  Paredes e cobertura")
    m.text(
        "A alvenaria será de blocos cerâmicos de seis furos, molhados antes do uso e assentados em amarração sobre baldrame impermeabilizado. Todos os vãos terão verga e contraverga. Uma cinta corrida recebe a laje de forro, pré-fabricada.",
        f"A laje foi prevista para sobrecarga de {g(100, 0, 'live load of the roof slab')} kgf/m². Sobre ela vai telhado de duas águas, em telha cerâmica, com madeiramento imunizado e beiral de sessenta centímetros. As telhas das bordas serão amarradas com arame de cobre, por causa dos vendavais.",
    )
    m.heading("11.2  Acabamentos")
    m.table(
        ["Ambiente", "Piso", "Paredes", "Teto"],
        ["Dosagem", "Cerâmica antiácida", "Azulejo até o forro", "Epóxi branco"],
        ["Quadro", "Cimento alisado", "Reboco e acrílica", "Látex"],
        ["Sanitário", "Cerâmica comum", "Azulejo a meia altura", "Látex"],
        ["Exterior", "Calçada desempenada", "Textura rolada", "Beiral envernizado"],
    )
    m.text(
        "O reboco só será aplicado três dias depois do chapisco e com os eletrodutos já embutidos. Peças cerâmicas que soarem ocas à percussão serão trocadas. Os pisos molhados caem para o ralo."
    )
    m.heading("11.3  Esquadrias e ventilação")
    m.text(
        f"As portas, de alumínio com veneziana, abrem para fora e usam a mesma chave. A sala de dosagem terá elementos vazados junto ao piso e ao forro, com tela, e exaustor de {g(450, 0, 'flow of the exhaust fan')} m³/h ligado ao interruptor da luz. As bombonas ficam em duas bacias de contenção separadas, já que o ácido e o hipoclorito jamais devem se misturar.",
    )

    _chapter(m, 12, "building")
    m.heading("12.1  Superfícies em contato com a água")
    m.text(
        "Terminada a cura, o concreto será lavado a jato, os furos dos tirantes tamponados e os cantos arredondados. Aplicam-se três demãos cruzadas de argamassa polimérica, com tela de poliéster nos encontros e ao redor dos tubos. O produto deve vir com laudo de que não transmite gosto nem substância nociva à água.",
        "A face superior da tampa recebe regularização com caimento para fora, manta asfáltica e proteção mecânica. A borda da abertura de inspeção será saliente, para que a chuva não escorra para dentro.",
    )
    m.heading("12.2  Pintura")
    m.text(
        f"Prevêem-se {g(148.5, 1, 'painted area')} m² de pintura acrílica. O reboco deve ter trinta dias e estar seco, lixado e selado. Não se pinta sob neblina nem sobre orvalho. As peças de aço serão desengraxadas e receberão fundo próprio para galvanizado e duas demãos de esmalte. Placas de identificação, hastes de registro e visores ficam sem tinta."
    )
    m.table(
        ["Elemento", "Cor"],
        ["Paredes externas", "Branco gelo"],
        ["Barrado e letreiro", "Azul escuro"],
        ["Tubulação aparente de água", "Verde"],
        ["Eletrodutos", "Cinza"],
        ["Escada e guarda-corpo", "Amarelo"],
    )

    _chapter(m, 13, "building")
    side, front = g(15, 0, "depth of the fenced plot"), g(12, 0, "front of the fenced plot")
    fence = m.figure("perimeter of the fence", 2 * (side + front), 0)
    m.text(
        f"O terreno do poço será fechado em todo o perímetro, de 2 x ({side} + {front}) = {fence:=} m, incluído o portão. Os mourões, de concreto com ponta inclinada, serão chumbados a cada dois metros e meio e escorados nos cantos. A tela galvanizada, de 1,80 m, prende-se embaixo a uma mureta e é encimada por três fios farpados.",
        "O portão terá duas folhas, com vão bastante para o caminhão-guincho, que precisa encostar de ré na boca do poço. Por isso não se plantará árvore nem se passará fio aéreo sobre a faixa de manobra.",
        f"O pátio receberá {g(9.5, 1, 'volume of yard gravel')} m³ de brita sobre solo compactado. No restante planta-se grama em leivas, regada até pegar. Uma canaleta de meia-cana, no lado de cima, desviará a enxurrada da lavoura vizinha para a sarjeta da estrada, onde termina em dissipador de pedra argamassada.",
        "No morro aproveita-se a cerca atual, trocando os palanques podres. A água de lavagem das câmaras será conduzida por tubo até a galeria, com grade na ponta contra a entrada de roedores.",
    )


def _equipment(m: Memorial) -> None:
    g = m.given
    _chapter(m, 14, "specification")
    m.heading("14.1  Conjunto submerso")
    m.text(
        "O ponto de trabalho é o do capítulo 5. A proposta virá acompanhada das curvas de altura, rendimento e potência do modelo oferecido. Exigem-se eixo e crivo de aço inoxidável, válvula de retenção incorporada e motor rebobinável, lubrificado a água. O fabricante deve ter oficina autorizada no Estado.",
        "Antes da descida, mede-se o fundo do poço e passa-se um gabarito para detectar estrangulamentos. A emenda do cabo será feita com resina e ensaiada dentro de um balde de água. O cabo sobe preso à coluna por abraçadeiras, ao lado de um tubo-guia para a sonda de nível. Em hipótese alguma o conjunto será suspenso pelo cabo elétrico.",
    )
    m.heading("14.2  Cavalete")
    m.text(
        f"Compreende, nesta ordem, curva, união, ventosa, manômetro de glicerina com escala até {g(16, 0, 'range of the pressure gauge')} kgf/cm², medidor, retenção, derivação de descarga e registro. A torneira de amostragem fica antes dos pontos de injeção. Respeitam-se os trechos retos pedidos pelo fabricante do medidor."
    )
    m.heading("14.3  Quadro de comando")
    m.text(
        "O armário será de chapa com pintura a pó, vedado contra poeira e respingos, com o diagrama plastificado no lado interno da porta. Os fios serão anilhados e chegarão a bornes numerados. Deverá conter:",
        "a) seletora manual, desligado e automático;",
        "b) proteção contra falta e inversão de fase;",
        "c) relé de nível com eletrodos, contra trabalho a seco;",
        "d) horímetro, amperímetro e voltímetro;",
        "e) temporizador que retarde o religamento após queda de energia;",
        "f) tomadas das dosadoras, energizadas só com a bomba em marcha.",
    )
    m.heading("14.4  Automação")
    m.text(
        "A chave-boia do reservatório comandará o poço por rádio. Perdido o sinal, a bomba desliga e acende-se um aviso externo, visível da estrada. O transmissor terá bateria para um dia de funcionamento. A empreiteira fará o teste de visada antes de comprar os mastros e entregará por escrito todos os ajustes programados."
    )

    _chapter(m, 15, "building")
    m.heading("15.1  Luz e tomadas")
    m.text(
        f"Os circuitos prediais partem de quadro próprio, com dispositivo diferencial. Usam-se condutores de 1,5 mm² na iluminação e de 2,5 mm² nas tomadas, em eletroduto rígido. As luminárias da sala de dosagem serão herméticas. O pátio terá um refletor de {g(150, 0, 'power of the floodlight')} W, com fotocélula. Emendas só são toleradas dentro de caixas.",
    )
    m.heading("15.2  Água e esgoto do prédio")
    m.text(
        "Um ramal soldável alimenta o lavatório, a bacia, o tanque e o lava-olhos, este com registro sempre aberto e acesso desimpedido. O esgoto do sanitário vai para tanque estanque, esvaziado por caminhão: não se admite sumidouro no terreno do poço. Os tubos externos serão enterrados ou isolados contra a geada."
    )
    m.heading("15.3  Aterramento")
    m.text(
        "Um anel de cobre nu, com hastes cobreadas unidas por solda exotérmica, contorna a casa. A ele se ligam o quadro, a carcaça do transformador, o cavalete e a cerca. A resistência, medida em tempo seco, não passará de 10 ohms; se preciso, cravam-se mais hastes. É proibido tratar o solo com sal.",
        "A entrada de energia seguirá o padrão da distribuidora. Cabe à empreiteira protocolar o pedido no primeiro mês, pois a demora da ligação não será aceita como motivo de prorrogação se o pedido tiver sido tardio.",
    )

    _chapter(m, 16, "specification")
    m.text(
        "Todo trabalhador será registrado e receberá, contra recibo, capacete, botina, luvas, óculos e protetor auricular. O canteiro manterá estojo de primeiros socorros e um veículo disponível enquanto houver gente em serviço, dada a distância do hospital.",
        "O interior do reservatório, depois de coberto, é espaço confinado. A entrada depende de permissão escrita, ventilação forçada e vigia do lado de fora. Nos trabalhos sobre a tampa usa-se cinto preso a linha de vida. Intervenções em painéis ficam restritas a eletricista habilitado, com o disjuntor travado por cadeado.",
        "As frentes na estrada serão anunciadas por placas nos dois sentidos e isoladas com tela. No horário do transporte escolar haverá um bandeirinha. Cavas que por força maior fiquem abertas à noite serão cobertas e iluminadas.",
        "Nenhuma araucária ou imbuia será cortada; o traçado desvia das que existem e pode ser ajustado em campo para poupar raízes grossas. Máquinas não serão abastecidas nem lavadas perto do poço ou do arroio. Latas de tinta, sacos de cimento e sobras de tubo voltam à sede, com comprovante de destinação.",
        "Se a escavação revelar ossadas, cerâmica ou pedra lascada, o trecho será isolado e a Secretaria avisada no mesmo dia. Reclamações de moradores serão anotadas no diário, com a providência tomada.",
    )

    _chapter(m, 17, "specification")
    m.heading("17.1  Estanqueidade")
    m.text(
        "A linha será ensaiada por trechos de até 500 m, com as juntas descobertas e os blocos curados. Enche-se devagar pelo ponto baixo, expulsa-se o ar e aguarda-se um dia antes de aplicar a pressão indicada pela NBR 9650. Junta que gotejar será desmontada; não se aceitam remendos com cola ou massa.",
        "O reservatório será cheio em três etapas e observado por setenta e duas horas, antes do aterro lateral. Manchas de umidade que não sequem implicam reparo e novo ensaio.",
    )
    m.heading("17.2  Desinfecção")
    m.text(
        f"Após a lavagem, tubos e câmara ficarão um dia em contato com solução de {g(50, 0, 'chlorine for disinfecting new works')} mg/L de cloro. A solução será neutralizada antes do descarte. A liberação para consumo depende de laudo bacteriológico favorável."
    )
    m.heading("17.3  Operação assistida")
    m.text(
        "Durante quinze dias a empreiteira acompanhará o funcionamento, provocando na presença do fiscal a atuação de cada proteção. Nesse período treinará dois servidores e entregará os manuais, os certificados de garantia e o cadastro do que foi construído, com a linha amarrada a pontos fixos."
    )

    _chapter(m, 18, "budget")
    m.text(
        "Paga-se o que estiver executado e aceito. Perdas, empolamento, ferramentas e transporte dentro da obra consideram-se diluídos nos preços unitários. Material apenas depositado no canteiro não é medido."
    )
    m.table(
        ["Serviço", "Unidade", "Regra"],
        ["Canteiro", "global", "Dois terços na instalação e o saldo na retirada"],
        ["Escavação", "m³", "Seção de projeto, no corte; excessos não são pagos"],
        ["Reaterro", "m³", "Volume escavado menos berço e peças enterradas"],
        ["Assentamento", "m", "Pelo eixo, depois de aprovado o ensaio"],
        ["Concreto", "m³", "Pelas dimensões dos desenhos de fôrma"],
        ["Aço", "kg", "Pelas tabelas de ferros, sem pontas"],
        ["Alvenaria e pintura", "m²", "Descontados os vãos maiores que dois metros quadrados"],
        ["Cerca", "m", "Concluída, com mureta e arame"],
        ["Equipamentos", "un", "Metade na montagem e metade após a operação assistida"],
        widths=(4.5, 2.5, 10),
    )
    m.text(
        "O boletim será fechado no último dia útil do mês e virá com croquis e fotografias dos serviços que ficaram enterrados. Quantidade contestada passa para o boletim seguinte, sem reter a parte incontroversa."
    )


def _contract(m: Memorial) -> None:
    _chapter(m, 19, "other")
    m.text(
        "Cláusula primeira. A obra será contratada por empreitada a preços unitários, nos termos da Lei nº 8.666/93. Integram o contrato o edital, este volume, as pranchas e a proposta vencedora.",
        "Cláusula segunda. O prazo de execução é de cento e cinquenta dias corridos, contados da ordem de serviço. Dias de chuva só justificam prorrogação quando anotados no diário e em número superior à média do mês.",
        "Cláusula terceira. A contratada prestará garantia de 5% do valor ajustado, em qualquer das modalidades legais, a ser devolvida após o recebimento definitivo.",
        "Cláusula quarta. Os pagamentos ocorrerão em até trinta dias da aprovação do boletim, mediante prova de recolhimento dos encargos do pessoal empregado na obra. O primeiro depende ainda da anotação de responsabilidade técnica e da matrícula previdenciária.",
        "Cláusula quinta. Os preços não serão reajustados no primeiro ano. Ultrapassado esse período sem culpa da contratada, aplica-se ao saldo o índice nacional de custo da construção.",
        "Cláusula sexta. Acréscimos e supressões, dentro do limite legal, dependem de termo aditivo prévio. Serviço feito por ordem verbal não gera direito a pagamento.",
        "Cláusula sétima. Podem ser subcontratados, com anuência do Município, a montagem elétrica, a impermeabilização e os ensaios de laboratório. A contratada continua respondendo por eles como se fossem seus.",
        "Cláusula oitava. O atraso injustificado sujeita a contratada a multa diária de 0,1% sobre a parcela em mora. O abandono da obra por mais de dez dias autoriza a rescisão, com multa de 10% do saldo, assegurada a defesa.",
        "Cláusula nona. Danos a cercas, lavouras, redes e calçadas serão reparados pela contratada em quarenta e oito horas. Se não o fizer, o Município providenciará o conserto e o descontará da fatura.",
        "Cláusula décima. Incumbe ao Município liberar os terrenos, obter as licenças, designar o fiscal e responder às consultas em cinco dias úteis.",
        "Cláusula décima primeira. O recebimento provisório dar-se-á ao fim da operação assistida, e o definitivo, noventa dias depois, sanadas as pendências. Subsiste por cinco anos a responsabilidade pela solidez da construção.",
        "Cláusula décima segunda. As questões que não se resolverem administrativamente serão levadas ao foro da comarca a que pertence o Município.",
    )
    _chapter(m, 20, "budget")
    m.text(
        "A licitante preencherá os preços na planilha eletrônica do edital, sem alterar descrições nem quantidades. Tubos e equipamentos constam da lista de materiais das pranchas."
    )
    m.heading("20.1  Serviços gerais e valas")
    m.table(
        ["Item", "Descrição", "Un.", "Quant."],
        ["1.1", "Mobilização e canteiro", "gl", "1"],
        ["1.2", "Placa de obra", "m²", "4,50"],
        ["1.3", "Roçada e raspagem", "m²", "420,00"],
        ["2.1", "Escavação em primeira categoria", "m³", m.given(438.6, 2, "excavation in the bill")],
        ["2.2", "Escavação em segunda categoria", "m³", "51,60"],
        ["2.3", "Desmonte de rocha a frio", "m³", "25,80"],
        ["2.4", "Berço de areia", "m³", "51,60"],
        ["2.5", "Reaterro compactado", "m³", "456,20"],
        ["2.6", "Recomposição de calçamento", "m²", "96,00"],
        widths=(2, 10, 2, 3),
    )
    m.heading("20.2  Obras civis")
    m.table(
        ["Item", "Descrição", "Un.", "Quant."],
        ["3.1", "Lastro de concreto magro", "m³", "2,60"],
        ["3.2", "Concreto estrutural", "m³", "27,40"],
        ["3.3", "Fôrma plastificada", "m²", "192,00"],
        ["3.4", "Aço CA-50", "kg", "2.470"],
        ["3.5", "Argamassa polimérica", "m²", "110,00"],
        ["4.1", "Alvenaria de blocos", "m²", "58,30"],
        ["4.2", "Telhado cerâmico", "m²", "31,00"],
        ["4.3", "Azulejo", "m²", "39,50"],
        ["4.4", "Porta de alumínio", "un", "3"],
        ["5.1", "Grama em leivas", "m²", "65,00"],
        widths=(2, 10, 2, 3),
    )
    m.heading("20.3  Avanço físico previsto")
    m.table(
        ["Frente", "Mês 1", "Mês 2", "Mês 3", "Mês 4", "Mês 5"],
        ["Canteiro", "70%", "", "", "", "30%"],
        ["Linha", "20%", "50%", "30%", "", ""],
        ["Reservatório", "", "30%", "40%", "30%", ""],
        ["Casa", "", "25%", "50%", "25%", ""],
        ["Montagens", "", "", "", "60%", "40%"],
        ["Urbanização", "", "", "", "20%", "80%"],
        widths=(4.5, 2.5, 2.5, 2.5, 2.5, 2.5),
    )


def _annexes(m: Memorial) -> None:
    _chapter(m, 21, "specification")
    m.text(
        "Os extratos seguintes servem de referência de qualidade. Aceitam-se produtos equivalentes de outra procedência."
    )
    m.heading("Bombas submersas série SV, para poços de seis polegadas")
    m.text(
        f"Rotores radiais de bronze, mancais de borracha nitrílica e acoplamento estriado. Para água limpa, a até 35 °C, com no máximo {m.given(50, 0, 'sand content in the catalogue')} g/m³ de areia. A tabela dá a altura, em metros, para cada vazão, a 3.450 rpm."
    )
    m.table(
        ["Modelo", "cv", "10 m³/h", "13 m³/h", "16 m³/h", "19 m³/h"],
        ["SV-04", "5", "54", "49", "41", "31"],
        ["SV-06", "7,5", "81", "73", "62", "47"],
        ["SV-08", "10", "108", "98", "82", "62"],
        ["SV-10", "12,5", "135", "122", "103", "78"],
        ["SV-12", "15", "162", "146", "124", "94"],
        ["SV-16", "20", "216", "195", "165", "125"],
    )
    m.text(
        "A garantia não cobre desgaste por abrasão, descarga atmosférica nem funcionamento sem água. Equipamento guardado por mais de seis meses deve ter o eixo girado à mão e o líquido do motor conferido antes do uso."
    )
    m.heading("Dosadoras eletromagnéticas linha DM")
    m.text(
        "Cabeçote de polipropileno ou de PVDF, diafragma revestido de PTFE e regulagem frontal da frequência de pulsos. Acompanham filtro de pé, válvula de injeção e mangueiras. Para produtos que liberam gás, pedir a versão com purga automática."
    )
    m.table(
        ["Modelo", "Vazão máxima (L/h)", "Contrapressão (bar)", "Consumo (W)"],
        ["DM-2", "2,0", "12", "18"],
        ["DM-5", "5,0", "10", "24"],
        ["DM-10", "10,0", "7", "32"],
        ["DM-20", "20,0", "3", "40"],
    )
    m.heading("Medidores de turbina flangeados")
    m.text(
        "Carcaça de ferro fundido com epóxi, relojoaria seca e mecanismo removível sem retirar o corpo da linha. Saída de pulsos opcional. Instalar sempre a seção plena, longe de pontos em que se acumule ar."
    )
    m.table(
        ["DN", "Mínima (m³/h)", "Nominal (m³/h)", "Máxima (m³/h)", "Massa (kg)"],
        ["50", "0,45", "15", "30", "12"],
        ["65", "0,75", "25", "50", "13"],
        ["80", "1,20", "40", "80", "16"],
        ["100", "1,80", "60", "120", "19"],
    )

    _chapter(m, 22, "other")
    m.text(
        "Esta folha deve ser plastificada e afixada na sala do quadro. As leituras vão para o caderno, com data e hora, mesmo quando nada houver de anormal."
    )
    m.table(
        ["Quando", "O que fazer"],
        ["Todo dia", "Ler o medidor e o horímetro; medir cloro e flúor; olhar o nível das bombonas"],
        ["Toda semana", "Percorrer a linha à procura de umidade; testar o lava-olhos"],
        ["Todo mês", "Medir os níveis do poço; limpar os injetores; enviar amostras"],
        ["Cada semestre", "Lavar as câmaras, uma por vez; manobrar todos os registros"],
        ["Todo ano", "Reapertar os bornes; medir o isolamento do motor e o aterramento"],
        widths=(4, 13),
    )
    m.text(
        "Se o motor desarmar duas vezes seguidas, não insista: chame o eletricista. Se a água sair turva ou com areia, abra a descarga do cavalete e avise a Secretaria. Em caso de respingo de produto nos olhos, lave-os por quinze minutos e procure a unidade de saúde, levando o rótulo da embalagem.",
    )

    _chapter(m, 23, "building")
    m.text(
        "Com a câmara nova em carga, a antiga poderá ser esvaziada pela primeira vez em muitos anos. Aproveita-se a ocasião para os reparos de conservação abaixo, que não alteram sua forma nem sua capacidade."
    )
    m.heading("Concreto")
    m.text(
        "A superfície será percutida com martelo, marcando-se a giz as partes ocas. Onde houver ferro exposto, corta-se o concreto até passar por trás da barra, remove-se a ferrugem com escova rotativa e recompõe-se a seção com argamassa de reparo. Barra que tenha perdido parte apreciável da espessura será mostrada ao fiscal antes de coberta.",
        "As fissuras da laje de tampa serão abertas em sulco e seladas com mástique. O limo das paredes externas sai com jato de água, sem ácido.",
    )
    m.heading("Serralheria")
    m.text(
        "A tampa de ferro, corroída, dará lugar a outra de fibra de vidro, com dobradiça e cadeado. Os degraus chumbados no interior serão cortados. Os respiros recebem tela nova, de malha fina. A sucata pertence ao Município e será entregue no pátio de máquinas."
    )

    _chapter(m, 24, "other")
    m.text(
        "O modelo a seguir será copiado em papel timbrado da licitante e juntado ao envelope de habilitação. A visita deve ser agendada na Secretaria até três dias úteis antes da abertura.",
        "À Comissão Permanente de Licitação",
        "A empresa ______________________, inscrita no CNPJ sob o nº ______________, declara que percorreu o terreno do poço, o traçado da linha e a área do morro do cemitério; que viu os afloramentos de rocha, o estado dos acessos e os pontos de energia; e que nada disso alegará depois para pedir aumento de preço ou de prazo.",
        "Declara também que recebeu todas as pranchas, em arquivos legíveis, e que dispõe das máquinas e do pessoal necessários para iniciar os trabalhos em dez dias.",
        "Local e data: ______________________",
        "Pela licitante: ______________________",
        "Pelo Município: ______________________",
    )

    _chapter(m, 25, "specification")
    m.text(
        "Valem as edições em vigor na data da proposta. Na omissão das normas brasileiras, segue-se a instrução escrita do fabricante."
    )
    m.table(
        ["Norma", "Assunto"],
        ["NBR 5410", "Instalações elétricas de baixa tensão"],
        ["NBR 5647", "Tubos de PVC com junta elástica"],
        ["NBR 6118", "Estruturas de concreto"],
        ["NBR 6122", "Fundações"],
        ["NBR 9650", "Estanqueidade de adutoras e redes"],
        ["NBR 12212", "Projeto de poço"],
        ["NBR 12214", "Bombeamento"],
        ["NBR 12215", "Adutoras"],
        ["NBR 12217", "Reservatórios de distribuição"],
        ["NBR 12266", "Valas"],
        ["NR 10, 18 e 33", "Segurança do trabalho"],
        widths=(5, 12),
    )

    _chapter(m, 26, "other")
    m.text(
        "Os desenhos estão em formato A1. Só devem ir para a obra as cópias com o carimbo de liberação; revisões superadas serão recolhidas pelo fiscal."
    )
    m.table(
        ["Prancha", "Conteúdo"],
        ["01", "Situação do distrito e arranjo geral"],
        ["02", "Perfil construtivo do poço e cavalete"],
        ["03", "Planta e perfil da linha, com lista de materiais"],
        ["04", "Caixas, blocos e seções de vala"],
        ["05", "Reservatório novo: cortes e interligações"],
        ["06", "Reservatório novo: fôrmas e armaduras"],
        ["07", "Casa de química: arquitetura"],
        ["08", "Entrada de energia, unifilar e comando"],
        ["09", "Cerca, portão e pátio"],
        widths=(3, 14),
    )
