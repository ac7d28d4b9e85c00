"""A Bahia consultancy's tender volume of 2009: an integrated system's calculation among specifications and catalogues."""

import math

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("long", "several-parts", "data-sheet")
STYLE = Style(font="Arial", size=13, header="SIAA de Caraíbas do Lajedo (BA) — Projeto Básico — Tomo Único")

CHAPTERS = (
    "Apresentação",
    "A região e o abastecimento atual",
    "Condições do contrato",
    "Canteiro, segurança e meio ambiente",
    "Locação e movimento de terra",
    "Memória de cálculo do sistema",
    "Ficha do sistema",
    "Fornecimento de tubos e peças",
    "Assentamento, ensaios e limpeza",
    "Estruturas de concreto",
    "Casa de química",
    "Abrigo das bombas e urbanização",
    "Pintura e impermeabilização",
    "Montagem eletromecânica",
    "Instalações elétricas prediais",
    "Ligações domiciliares e pavimentos",
    "Medição e pagamento",
    "Relação de quantidades",
    "Pré-operação e recebimento",
    "Extratos de catálogos",
    "Trabalho social e educação sanitária",
    "Rotinas de conservação",
    "Relação de desenhos",
)


def write(m: Memorial) -> None:
    _opening(m)
    _contract(m)
    _site(m)
    _calculation(m)
    _pipes(m)
    _buildings(m)
    _installations(m)
    _quantities(m)
    _closing(m)
    _annexes(m)


def _chapter(m: Memorial, number: int) -> None:
    m.page()
    m.heading(f"{number}. {CHAPTERS[number - 1].upper()}")


def _calculation(m: Memorial) -> None:
    other_length = m.fault("the treated-water main's friction loss uses the raw-water main's length")
    efficiency_slip = m.fault("the raw-water station's power uses 86% efficiency for the 68% stated")
    all_day = m.fault("the alum is worked out for 24 h where the plant runs 20 h")
    small_tank = m.fault("the tank adopted for Dois Umbuzeiros is under the storage needed", valued=False)
    sheet_length = m.fault("the data sheet gives another length for the raw-water main")

    m.subject("water")
    _chapter(m, 6)
    rate, span = m.given(1.6, 1, "growth rate"), m.given(20, 0, "design period")
    k1, k2 = m.given(1.2, 1, "peak day factor"), m.given(1.5, 1, "peak hour factor")
    hours, wash = m.given(20, 0, "pumping hours"), m.given(5, 0, "plant water share")
    bresse_k = m.given(1.2, 1, "Bresse coefficient")
    m.heading("6.1 Concepção e critérios")
    m.text(
        "A elevatória de água bruta (EEAB), sobre flutuante, recalca pela adutora de água bruta (AAB) até a estação de tratamento. Do reservatório de água filtrada, a elevatória de água tratada (EEAT) recalca pela adutora de água tratada (AAT) até a caixa de partição do Morro do Cruzeiro, de onde as três localidades são servidas por gravidade. As derivações e as redes pertencem a outro lote.",
        f"O alcance é de {span} anos, de 2009 a 2029, com crescimento geométrico de {rate}% ao ano em toda a área. Os coeficientes do dia e da hora de maior consumo valem {k1} e {k2}. Elevatórias e tratamento operam {hours} horas diárias, e à água bruta se acrescentam {wash}% para a lavagem dos filtros. Nos diâmetros usa-se a fórmula de Bresse, com K = {bresse_k}; nas perdas, a de Hazen-Williams:",
    )
    m.equation("J = 10,643 · Q^[1,85] · C^[−1,85] · D^[−4,87]")

    places = (("Caraíbas do Lajedo", 3380, 120), ("Dois Umbuzeiros", 1120, 100), ("Curralinho da Laje", 695, 100))
    rows, futures, means, days = [], [], [], []
    for name, people, use in places:
        now, each = m.given(people, 0, f"present population of {name}"), m.given(use, 0, f"per capita of {name}")
        future = m.figure(f"design population of {name}", round(now * (1 + rate / 100) ** span), 0)
        mean = m.figure(f"mean flow of {name}", future * each / 86400)
        day = m.figure(f"peak day flow of {name}", mean * k1)
        rows.append([name, now, future, each, mean, day, m.figure(f"peak hour flow of {name}", day * k2)])
        futures.append(future)
        means.append(mean)
        days.append(day)
    people = m.figure("total design population", sum(futures), 0)
    day = m.figure("total peak day flow", sum(days))
    treated = m.figure("flow of AAT", day * 24 / hours)
    raw = m.figure("flow of AAB", treated * (1 + wash / 100))
    raw_m3h = m.figure("hourly flow into the plant", raw * 3.6)
    m.heading("6.2 Populações e demandas")
    m.table(
        ["Localidade", "Hab. 2009", "Hab. 2029", "q (l/hab.d)", "Média (l/s)", "Máx. dia (l/s)", "Máx. hora (l/s)"],
        *rows,
        widths=(4, 2, 2, 2.8, 2.1, 2.1, 2.1),
    )
    m.text(
        f"No fim do plano o sistema servirá a {people:=} habitantes, cuja demanda máxima diária soma {day:=} l/s. A vazão de água tratada resulta:"
    )
    m.equation(f"Q_[AT] = frac[{day} × 24][{hours}] = {treated:=} l/s")
    m.text(f"Com a água de serviço, a captação retira {raw:=} l/s, e entram no tratamento {raw_m3h:=} m³/h.")

    length_b, length_t = m.given(1860, 0, "length of AAB"), m.given(7420, 0, "length of AAT")
    dn_b, dn_t = m.given(150, 0, "nominal diameter of AAB"), m.given(150, 0, "nominal diameter of AAT")
    bore_b, bore_t = m.given(156.4, 1, "bore of AAB"), m.given(153.6, 1, "bore of AAT")
    wall_b, wall_t = m.given(6.8, 1, "wall thickness of AAB"), m.given(5.2, 1, "wall thickness of AAT")
    c_b, c_t = m.given(140, 0, "roughness coefficient of AAB"), m.given(130, 0, "roughness coefficient of AAT")
    k_b, k_t = m.given(16.5, 1, "sum of loss coefficients of AAB"), m.given(23, 1, "sum of loss coefficients of AAT")
    start_b, end_b = m.given(402.5, 2, "start level of AAB"), m.given(444.8, 2, "end level of AAB")
    start_t, end_t = m.given(438.2, 2, "start level of AAT"), m.given(541.7, 2, "end level of AAT")
    mat_b, mat_t = m.given(18, 0, "material coefficient of AAB"), m.given(1, 0, "material coefficient of AAT")
    rating_b, rating_t = m.given(100, 0, "rating of AAB"), m.given(320, 0, "rating of AAT")
    m.heading("6.3 Elementos das adutoras")
    m.table(
        ["Elemento", "AAB", "AAT"],
        ["Material", "PVC DEFoFo", "Ferro dúctil K7"],
        ["Extensão (m)", sheet_length.at(length_b), length_t],
        ["N.A. mínimo na origem (m)", start_b, start_t],
        ["Cota de chegada (m)", end_b, end_t],
        ["Coeficiente C", c_b, c_t],
        ["ΣK das singularidades, com a sucção", k_b, k_t],
        ["Espessura da parede (mm)", wall_b, wall_t],
        ["Coeficiente k de Allievi", mat_b, mat_t],
        ["Pressão admissível (mca)", rating_b, rating_t],
        widths=(9, 4, 4),
    )

    bresse_b = m.figure("economic diameter of AAB", bresse_k * math.sqrt(raw / 1000) * 1000, 0)
    v_b = m.figure("velocity of AAB", 4000 * raw / (math.pi * bore_b**2), 3)
    j_b = m.figure("unit loss of AAB", 10.643 * (raw / 1000 / c_b) ** 1.85 / (bore_b / 1000) ** 4.87, 5)
    hf_b = m.figure("friction loss of AAB", j_b * length_b)
    hl_b = m.figure("local loss of AAB", k_b * v_b**2 / 19.62)
    lift_b = m.figure("static lift of AAB", end_b - start_b)
    head_b = m.figure("total head of EEAB", lift_b + hf_b + hl_b)
    eff_b, margin_b = m.given(68, 0, "efficiency of EEAB"), m.given(15, 0, "motor margin of EEAB")
    power_b = m.figure("shaft power of EEAB", raw * head_b / (0.75 * efficiency_slip(eff_b, 86)), fault=efficiency_slip)
    needed_b = m.figure("power with margin of EEAB", power_b * (1 + margin_b / 100))
    motor_b = m.given(efficiency_slip(20, 15), 0, "motor of EEAB")
    m.heading("6.4 Recalque de água bruta")
    m.text(
        f"Bresse indica {bresse_b:=} mm. Adota-se o DN {dn_b}, de {bore_b} mm internos, no qual a velocidade é de {v_b:=} m/s e a perda unitária, de {j_b:=} m/m."
    )
    m.equation(
        f"h_[f] = J · L = {hf_b:=} m",
        f"h_[s] = ΣK · frac[V^[2]][2g] = {hl_b:=} m",
        f"H_[g] = {end_b} − {start_b} = {lift_b:=} m",
        f"H_[man] = H_[g] + h_[f] + h_[s] = {head_b:=} m",
    )
    m.text(f"Para as bombas da EEAB, o rendimento no ponto de trabalho é de {eff_b}%.")
    m.equation(f"N = frac[Q · H_[man]][75 · η] = {power_b:=} cv")
    m.text(
        f"Acrescida a reserva de {margin_b}%, têm-se {needed_b:=} cv. O flutuante levará dois conjuntos de {motor_b} cv, um deles de reserva."
    )

    bresse_t = m.figure("economic diameter of AAT", bresse_k * math.sqrt(treated / 1000) * 1000, 0)
    v_t = m.figure("velocity of AAT", 4000 * treated / (math.pi * bore_t**2), 3)
    j_t = m.figure("unit loss of AAT", 10.643 * (treated / 1000 / c_t) ** 1.85 / (bore_t / 1000) ** 4.87, 6)
    hf_t = m.figure("friction loss of AAT", j_t * other_length(length_t, length_b), fault=other_length)
    hl_t = m.figure("local loss of AAT", k_t * v_t**2 / 19.62)
    lift_t = m.figure("static lift of AAT", end_t - start_t)
    head_t = m.figure("total head of EEAT", lift_t + hf_t + hl_t)
    eff_t, margin_t = m.given(66, 0, "efficiency of EEAT"), m.given(10, 0, "motor margin of EEAT")
    power_t = m.figure("shaft power of EEAT", treated * head_t / (0.75 * eff_t))
    needed_t = m.figure("power with margin of EEAT", power_t * (1 + margin_t / 100))
    motor_t = m.given(other_length(50, 40), 0, "motor of EEAT")
    m.heading("6.5 Recalque de água tratada")
    m.text(
        "O desnível até o morro afasta o uso do PVC. As bombas, de múltiplos estágios, trabalham afogadas, uma em serviço e outra em espera. Seguindo a marcha do item anterior:"
    )
    m.table(
        ["Diâmetro de Bresse", f"{bresse_t:=} mm"],
        ["Diâmetro escolhido", f"DN {dn_t} (interno {bore_t} mm)"],
        ["Velocidade média", f"{v_t:=} m/s"],
        ["Declividade piezométrica", f"{j_t:=} m/m"],
        ["Perda contínua", f"{hf_t:=} m"],
        ["Perdas singulares", f"{hl_t:=} m"],
        ["Altura geométrica", f"{lift_t:=} m"],
        ["Altura manométrica", f"{head_t:=} m"],
        head=0,
        borders=False,
    )
    m.text(
        f"Com rendimento de {eff_t}%, cada bomba da EEAT absorve {power_t:=} cv, que passam a {needed_t:=} cv com {margin_t}% de reserva. Os motores serão de {motor_t} cv."
    )

    wave_b = m.figure("wave speed of AAB", 9900 / math.sqrt(48.3 + mat_b * bore_b / wall_b), 0)
    wave_t = m.figure("wave speed of AAT", 9900 / math.sqrt(48.3 + mat_t * bore_t / wall_t), 0)
    surge_b, surge_t = (
        m.figure("surge of AAB", wave_b * v_b / 9.81, 1),
        m.figure("surge of AAT", wave_t * v_t / 9.81, 1),
    )
    top_b = m.figure("maximum pressure of AAB", lift_b + surge_b, 1)
    top_t = m.figure("maximum pressure of AAT", lift_t + surge_t, 1)
    m.heading("6.6 Verificação ao golpe de aríete")
    m.text("Supõe-se parada instantânea das bombas, e a sobrepressão é somada à altura geométrica.")
    m.equation("a = frac[9900][sqrt[48,3 + k · D/e]]", "ΔH = frac[a · V][g]")
    m.text(
        f"Na AAB a onda se propaga a {wave_b:=} m/s e produz {surge_b:=} mca, levando a pressão a {top_b:=} mca. Na AAT, mais rígida, a celeridade sobe a {wave_t:=} m/s; o acréscimo é de {surge_t:=} mca e o máximo, de {top_t:=} mca. Ambas ficam aquém do admissível. A proteção contra depressões nos pontos altos será detalhada no projeto executivo."
    )

    filter_rate, filters = m.given(150, 0, "filtration rate limit"), m.given(2, 0, "number of filters")
    filter_d = m.given(2.5, 2, "filter diameter")
    area_needed = m.figure("filter area needed", raw_m3h * 24 / filter_rate)
    area = m.figure("filter area provided", filters * math.pi * filter_d**2 / 4)
    real_rate = m.figure("filtration rate", raw_m3h * 24 / area, 1)
    alum_dose, chlorine_dose = m.given(20, 0, "alum dose"), m.given(2.5, 1, "chlorine dose")
    strength, stock_days = m.given(65, 0, "active chlorine"), m.given(60, 0, "days of stock")
    alum = m.figure("daily alum", raw_m3h * all_day(hours, 24) * alum_dose / 1000, fault=all_day)
    stock = m.figure("alum stock", alum * stock_days, 0)
    hypochlorite = m.figure("daily hypochlorite", treated * 3.6 * hours * chlorine_dose / (10 * strength))
    m.heading("6.7 Tratamento")
    m.text(
        f"A água do lago presta-se à filtração direta ascendente. Limitada a taxa a {filter_rate} m³/m².dia, são precisos {area_needed:=} m² de leito. Prevêem-se {filters} filtros de {filter_d} m de diâmetro, que totalizam {area:=} m² e trabalharão a {real_rate:=} m³/m².dia.",
        f"Os ensaios de jarro apontaram {alum_dose} mg/l de sulfato de alumínio comercial na água bruta, donde um gasto de {alum:=} kg por jornada de operação e um estoque de {stock:=} kg para {stock_days} dias. A água tratada receberá {chlorine_dose} mg/l de cloro, na forma de hipoclorito de cálcio a {strength}%, consumindo-se {hypochlorite:=} kg diários do produto.",
    )

    rows, tanks = [], []
    for (name, _, _), flow, size in zip(places, days, (250, small_tank(75, 50), 50), strict=True):
        at_fault = name == "Dois Umbuzeiros"
        volume = m.figure(f"peak day volume of {name}", flow * 86.4, 0)
        need = m.figure(f"storage needed of {name}", volume / 3, 0)
        tank = m.given(size, 0, f"tank adopted of {name}", fault=small_tank if at_fault else None)
        rows.append([name, volume, small_tank.at(need) if at_fault else need, tank])
        tanks.append(tank)
    m.heading("6.8 Reservação")
    m.text(
        "Cada localidade terá reservatório próprio, novo, capaz de guardar a terça parte do seu dia de maior consumo."
    )
    m.table(["Localidade", "Consumo máximo (m³/dia)", "Necessário (m³)", "Projetado (m³)"], *rows)

    on_sheet = m.given(sheet_length(1860, 1680), 0, "data sheet length of AAB", fault=sheet_length)
    _chapter(m, 7)
    m.text("Quadro para transcrição no plano de trabalho do convênio.")
    m.table(
        ["Unidade", "Características"],
        ["População de 2029", f"{people} habitantes, em três localidades"],
        ["Manancial", "Barragem do Riacho das Caraíbas"],
        ["EEAB", f"{raw} l/s; {head_b} m; motores de {motor_b} cv"],
        ["AAB", f"{on_sheet:=} m em PVC DEFoFo, DN {dn_b}"],
        ["Tratamento", f"{filters} filtros ascendentes; {raw_m3h} m³/h"],
        ["EEAT", f"{treated} l/s; {head_t} m; motores de {motor_t} cv"],
        ["AAT", f"{length_t} m em ferro dúctil, DN {dn_t}"],
        ["Reservatório da vila", f"{tanks[0]} m³"],
        ["Regime", f"{hours} horas por dia"],
        widths=(6, 11),
    )


def _opening(m: Memorial) -> None:
    m.subject("other")
    m.text("ESTADO DA BAHIA", "CONSÓRCIO INTERMUNICIPAL DO SERTÃO DOS LAJEDOS", "", "", "", "")
    m.heading("SISTEMA INTEGRADO DE ABASTECIMENTO DE ÁGUA DE CARAÍBAS DO LAJEDO, DOIS UMBUZEIROS E CURRALINHO DA LAJE")
    m.text("", "PROJETO BÁSICO — LOTE 1", "Memorial, especificações e quantidades", "", "", "Novembro de 2009")
    m.page()
    m.heading("SUMÁRIO")
    m.text(*(f"{number}. {title}" for number, title in enumerate(CHAPTERS, 1)))

    _chapter(m, 1)
    m.text(
        "Este tomo reúne o que o licitante precisa conhecer para orçar e construir o primeiro lote do sistema integrado: captação, recalques, tratamento e reservatórios. Foi organizado na sequência em que os assuntos aparecem na obra, e não por disciplina, a pedido da equipe que fará a fiscalização.",
        "Os desenhos, em pasta separada, são parte do projeto. Havendo desacordo entre uma cota escrita e a medida tirada em escala, vale a cota; entre desenhos de escalas diferentes, vale o de maior detalhe. Qualquer outra dúvida deve ser levada por escrito ao Consórcio antes da entrega das propostas.",
        "Chama-se Contratante ao Consórcio, Empreiteira à vencedora da licitação e Fiscalização ao grupo designado para acompanhar os serviços. Onde se cita norma da ABNT, entende-se a edição em vigor na data da ordem de serviço.",
        "O levantamento topográfico foi feito entre março e maio deste ano, com marcos de concreto deixados ao longo da estrada. As sondagens, a trado e a percussão, estão à disposição dos interessados na sede do Consórcio e têm caráter informativo.",
        "A presente edição incorpora as observações do agente financiador sobre a minuta de agosto, em especial a separação das redes de distribuição em lote próprio.",
    )
    _chapter(m, 2)
    m.text(
        "As três localidades ficam no semiárido baiano, num pediplano interrompido por lajedos de granito e morros isolados. Chovem em média 560 mm por ano, quase tudo de novembro a março, e não são raros dois anos seguidos de estiagem. A caatinga está bastante alterada pelo pastoreio. Os solos são rasos, e a rocha aflora em vários pontos da estrada.",
        "Vive-se do sisal, da criação de caprinos e de roças de feijão e mandioca. A vila concentra a feira de sábado, a escola de ensino médio e a unidade de saúde da família; nos dois povoados há escola primária e pequeno comércio. Muitos homens passam parte do ano fora, no corte de cana ou na colheita do café.",
        "Os poços já abertos no cristalino deram água salobra, usada apenas para os animais. Para beber recorre-se a cisternas, a tanques de pedra e, na maior parte do ano, a caminhões. As agentes de saúde relatam aumento das diarreias infantis logo após as primeiras chuvas, quando as aguadas recebem a enxurrada.",
        "Não existe rede de esgotos. Predominam fossas absorventes, e as águas de pia correm para os quintais. A chegada da água encanada tornará esse quadro mais sensível, razão por que o Consórcio pleiteia, em paralelo, um programa de melhorias sanitárias.",
        "O acesso se faz por rodovia estadual asfaltada e depois por estrada de cascalho, transitável o ano inteiro, salvo por algumas horas nas passagens molhadas. Há areia lavada nos leitos secos; brita e cimento vêm da cidade-polo. A telefonia celular só alcança o alto dos morros.",
    )


def _contract(m: Memorial) -> None:
    m.subject("other")
    _chapter(m, 3)
    m.heading("3.1 Regime e prazo")
    m.text(
        "A obra será contratada por empreitada a preços unitários, nos termos da Lei nº 8.666/93. O prazo é de 360 dias corridos, contados do quinto dia útil após a ordem de serviço. Chuvas só justificam prorrogação quando, registradas no diário, tiverem impedido o trabalho em frente situada no caminho crítico.",
        "Nos primeiros quinze dias a Empreiteira entregará o cronograma detalhado, com as datas de encomenda de tubos, bombas e filtros. Atraso de fornecedor por ela escolhido não constitui força maior.",
    )
    m.heading("3.2 Obrigações da Empreiteira")
    m.text(
        "Cabe-lhe fornecer mão de obra, ferramentas, transporte e materiais; registrar a obra no conselho profissional e na previdência; manter engenheiro residente com poderes para receber notificações; e responder pelos danos que causar a cercas, lavouras, animais e construções de terceiros.",
        "Os comprovantes de salários e encargos do mês anterior acompanham cada fatura. Recomenda-se que serventes e vigias sejam recrutados nas próprias localidades. É proibido o trabalho de menores, ainda que em tarefas leves ou em companhia dos pais.",
        "Serviço recusado será desfeito e refeito sem ônus, e o material rejeitado sairá do canteiro em até três dias. A aprovação dada pela Fiscalização não diminui a responsabilidade de quem executou.",
    )
    m.heading("3.3 Obrigações do Contratante")
    m.text(
        "O Contratante entregará as áreas desimpedidas, obterá a licença ambiental e a outorga e negociará as servidões de passagem. Responderá às consultas técnicas em dez dias úteis. Se alguma área não estiver liberada na data prevista, indicará outra frente, de modo que as equipes não fiquem paradas.",
    )
    m.heading("3.4 Garantia, reajuste e sanções")
    m.text(
        "A garantia de execução, de 5% do valor do contrato, poderá ser prestada em dinheiro, seguro ou fiança, e será devolvida após o recebimento definitivo. Os preços ficam fixos por doze meses a partir da proposta; depois disso aplicam-se os índices setoriais indicados no edital, apenas sobre o saldo que não esteja em atraso por culpa da Empreiteira.",
        "O descumprimento de etapa sujeita a multa de 0,1% ao dia sobre a parcela atrasada, até o teto de 10%. A paralisação imotivada por mais de trinta dias autoriza a rescisão. Em todos os casos será dado prazo para defesa.",
    )
    m.heading("3.5 Subcontratação e alterações")
    m.text(
        "Podem ser subcontratados, com anuência prévia, o desmonte de rocha, a impermeabilização e a montagem dos quadros elétricos. Nenhuma mudança de traçado, de material ou de equipamento será aceita com base em entendimento verbal. Serviço sem preço no contrato só começa depois de aprovada a sua composição e assinado o aditivo.",
        "O diário de obra terá folhas numeradas, em três vias, e registrará o tempo, o efetivo, as máquinas, as visitas e as ordens recebidas. Anotação não contestada em cinco dias tem-se por aceita.",
    )


def _site(m: Memorial) -> None:
    m.subject("specification")
    _chapter(m, 4)
    m.heading("4.1 Instalações provisórias")
    m.text(
        f"O canteiro ficará junto ao terreno da estação de tratamento, com barracão de {m.given(48, 0, 'site shed area')} m² para escritório e almoxarifado, refeitório coberto e sanitários ligados a fossa. A água dos operários será potável, guardada em caixa tampada de {m.given(2000, 0, 'site tank volume')} litros. O depósito de cimento terá estrado de madeira e paredes sem frestas.",
        "A placa da obra, em chapa galvanizada de 4,00 m por 2,50 m, será erguida à entrada da vila antes da primeira medição e repintada sempre que desbotar. Ao final, todas as instalações serão removidas, a fossa aterrada e o terreno escarificado.",
    )
    m.heading("4.2 Segurança")
    m.text(
        "Observa-se a NR-18. Botas, capacete, luvas e proteção contra o sol são fornecidos gratuitamente e de uso obrigatório. Quem trabalhar no lago usará colete salva-vidas e nunca estará sozinho. Em cada frente haverá estojo de primeiros socorros e um veículo disponível, pois são comuns os acidentes com cobras e abelhas na abertura de picadas.",
        "Valas em zona habitada serão cercadas com tela e sinalizadas à noite, com passadiços diante de cada porta. Na zona rural não se deixará vala aberta de um dia para outro em pasto ocupado. As cancelas devem ser mantidas como foram encontradas.",
    )
    m.heading("4.3 Cuidados ambientais")
    m.text(
        "A supressão de vegetação limita-se à faixa de trabalho. Umbuzeiros, licurizeiros, aroeiras e baraúnas serão contornados sempre que a deflexão das juntas permitir. Não se admite fogo para limpeza, nem caça. A lenha resultante pertence ao dono da terra.",
        "Troca de óleo e abastecimento de máquinas só se fazem sobre piso impermeável, longe da barragem. As jazidas serão licenciadas e, depois de exploradas, terão os taludes abrandados e receberão de volta a camada vegetal. Se aparecerem pinturas nos lajedos, cerâmica ou ossadas, o serviço para e o órgão do patrimônio é avisado.",
    )
    _chapter(m, 5)
    m.heading("5.1 Locação")
    m.text(
        "O eixo será piqueteado de vinte em vinte metros, com testemunhas fora da faixa de escavação. A Empreiteira conferirá as referências de nível por nivelamento e contranivelamento e emitirá, para cada trecho, nota de serviço com a profundidade de corte. As edificações serão locadas com gabarito de tábuas corridas, verificado pelas diagonais.",
    )
    m.heading("5.2 Escavação")
    m.text(
        "As valas terão 0,65 m de largura e a profundidade da nota de serviço. O material retirado fica de um só lado, afastado da borda, deixando-se o outro livre para os tubos. Acima de 1,25 m de profundidade é obrigatório escorar, a não ser em rocha sã. Escavação além da cota será corrigida com areia adensada, por conta de quem a fez.",
        "A classificação do material é feita pela Fiscalização com a vala aberta, conforme o quadro seguinte. Não se aceitam reclamações depois do reaterro.",
    )
    m.table(
        ["Categoria", "Material", "Meio de extração"],
        ["Primeira", "Terra, areia, argila e cascalho solto", "Enxadão ou retroescavadeira"],
        ["Segunda", "Piçarra dura, rocha alterada e blocos soltos", "Picareta, alavanca ou rompedor"],
        ["Terceira", "Granito e gnaisse sãos", "Explosivo ou massa expansiva"],
    )
    m.heading("5.3 Desmonte de rocha")
    m.text(
        "O fogo será dirigido por profissional habilitado, segundo plano aprovado, em horário divulgado de véspera e precedido de sirene. Perto de casas e cisternas faz-se vistoria com fotografias, e a bancada é abafada com pneus e terra. Onde houver paredes de adobe, usa-se apenas desmonte a frio. Explosivos e espoletas viajam e são guardados separadamente.",
    )
    m.heading("5.4 Berço e reaterro")
    m.text(
        "Em fundo pedregoso o tubo repousará sobre 10 cm de areia. O envolvimento lateral é socado à mão, por igual dos dois lados, até um palmo acima da geratriz superior, com solo sem pedras nem raízes. O restante sobe em camadas de 20 cm, umedecidas e compactadas com placa. As juntas ficam à vista até o ensaio.",
        "Sob estradas exige-se 95% do Proctor normal. Em campo aberto deixa-se um pequeno abaulamento, interrompido nas ladeiras por leiras que desviem a enxurrada. Os abatimentos que surgirem na primeira estação chuvosa serão recompostos pela Empreiteira.",
    )


def _pipes(m: Memorial) -> None:
    m.subject("specification")
    _chapter(m, 8)
    m.heading("8.1 Tubos de PVC")
    m.text(
        "Obedecerão à NBR 7665, com ponta e bolsa e junta elástica, em barras de seis metros. Cada barra trará gravados o fabricante, o diâmetro, a classe e o lote. Serão recusadas as que apresentarem bolhas, estrias profundas, ovalização visível ou descoloração pelo sol. Os anéis e a pasta lubrificante vêm com os tubos, com sobra para perdas.",
    )
    m.heading("8.2 Tubos e conexões de ferro")
    m.text(
        "Seguirão a NBR 7675, revestidos por dentro com argamassa de cimento e por fora com zinco e pintura betuminosa. Fissuras capilares de retração na argamassa são toleráveis; placas soltas, não. As peças flangeadas virão com arruelas, parafusos e porcas galvanizados, embalados por junta e etiquetados com o número do desenho.",
    )
    m.heading("8.3 Válvulas e ventosas")
    m.text(
        "Os registros serão de gaveta, com cunha revestida de borracha e haste inoxidável, fechando no sentido horário. Os enterrados terão cabeçote, e os abrigados, volante. As válvulas de retenção serão de fechamento rápido. Toda ventosa terá registro próprio, que permita retirá-la com a linha em carga.",
    )
    m.heading("8.4 Inspeção, transporte e guarda")
    m.text(
        "A inspeção em fábrica será feita por entidade indicada pelo Contratante, avisada com duas semanas de antecedência. Nenhuma carga será recebida sem o laudo do lote. Na chegada confere-se a nota, peça por peça, e as avarias são anotadas no conhecimento de transporte, na presença do motorista.",
        "É vedado atirar tubos do caminhão, arrastá-los ou içá-los com gancho nu. As pilhas, de no máximo 1,50 m, assentam em terreno plano, sobre travessas, com as bolsas alternadas. O PVC será coberto com palha ou tela, sem lona preta encostada. As borrachas ficam em cômodo fresco e escuro, longe de graxas.",
        "O material permanece sob guarda da Empreiteira até o recebimento da obra, mesmo depois de pago. As sobras aproveitáveis serão entregues, limpas e relacionadas, no almoxarifado do operador.",
    )
    _chapter(m, 9)
    m.heading("9.1 Montagem")
    m.text(
        "Assenta-se de baixo para cima, com as bolsas voltadas para o alto da ladeira. Antes de descer à vala, o tubo é examinado por dentro. Limpa-se o alojamento, coloca-se o anel sem torção e lubrifica-se a ponta, que entra até a marca. Não se usa óleo mineral, nem se empurra o tubo com a concha da máquina.",
        "Os cortes serão em esquadro, com o chanfro refeito a lima. É proibido aquecer o PVC para formar bolsas ou curvas. A cada interrupção a extremidade é tamponada, para que não entrem terra e pequenos animais.",
    )
    m.heading("9.2 Ancoragens, caixas e travessias")
    m.text(
        "Curvas, tês, reduções e registros serão ancorados em blocos concretados contra o terreno firme, sem cobrir as juntas. As caixas de ventosa terão respiro telado e fundo de brita; as de descarga lançarão em ponto protegido com pedra arrumada. Nos riachos, a tubulação passa envelopada abaixo do leito móvel. Marcos pintados de azul assinalarão as mudanças de direção.",
    )
    m.heading("9.3 Ensaio hidrostático")
    m.text(
        f"Ensaiam-se trechos de até {m.given(500, 0, 'test section length')} m, depois de curados os blocos. O enchimento é lento, pelo ponto baixo, com saída franca para o ar. Os tubos cimentados ficam cheios por um dia antes de receber carga. Pressão e duração seguem a NBR 9650, com manômetro aferido há menos de seis meses.",
        "Junta que vazar será desmontada e refeita, e o ensaio, repetido desde o começo. Não se admite ensaio com ar comprimido. De cada trecho lavra-se boletim com as estacas, as leituras e a água reposta.",
    )
    m.heading("9.4 Lavagem e desinfecção")
    m.text(
        f"A linha será lavada pelas descargas até a água sair clara. Enche-se então com solução de {m.given(50, 0, 'chlorine for disinfecting new pipes')} mg/l de cloro, que permanece por 24 horas, manobrando-se os registros nesse intervalo. A solução usada não pode alcançar aguadas nem bebedouros sem neutralização. A liberação depende de exame bacteriológico negativo.",
    )
    m.heading("9.5 Cadastro")
    m.text(
        "Antes de fechar a vala, toda peça será amarrada a dois pontos fixos e terá a profundidade anotada. O cadastro, em papel e em arquivo, mostrará também as interferências encontradas e os trechos em rocha. Trecho sem cadastro não entra em medição.",
    )
    _chapter(m, 10)
    m.heading("10.1 Materiais e dosagem")
    m.text(
        "A areia será de rio, lavada e isenta de sais, o que se comprovará por ensaio, já que vários riachos da região são salinos. Pela mesma razão não se amassará concreto com água de poço. O cimento será consumido na ordem de chegada, descartando-se os sacos empedrados. O traço será definido em laboratório e afixado junto à betoneira, em padiolas por saco.",
    )
    m.table(
        ["Emprego", "fck (MPa)", "Cimento mínimo (kg/m³)", "Cobrimento (cm)"],
        ["Lastros", "10", "150", "—"],
        ["Blocos de ancoragem", "15", "250", "—"],
        ["Lajes, vigas e pilares", "25", "320", "3,0"],
        ["Peças em contato com água", "30", "360", "4,5"],
    )
    m.heading("10.2 Formas e armaduras")
    m.text(
        "As formas aparentes serão de compensado resinado, estanques e bem travadas, com janelas de limpeza ao pé das paredes. Não se permitem arames atravessando peças que vão conter água. O aço, livre de escamas e de barro, é dobrado a frio e mantido na posição por pastilhas de argamassa. Os tocos de tubo que cruzam paredes serão fixados antes da concretagem, com aba de vedação.",
    )
    m.heading("10.3 Lançamento e cura")
    m.text(
        "Nada se concreta sem liberação escrita. Devido ao calor e ao vento seco, os lançamentos grandes começarão de madrugada. O concreto não cairá de mais de dois metros e será adensado com vibrador de imersão, havendo outro de reserva no local. Fundo e arranque das paredes são moldados de uma vez.",
        "As juntas de concretagem serão apicoadas e lavadas até expor a brita. A cura, com sacos de aniagem sempre molhados, dura ao menos sete dias, inclusive domingos. Ninhos descobertos na desforma serão mostrados à Fiscalização antes de qualquer remendo.",
    )
    m.heading("10.4 Controle")
    m.text(
        "O abatimento é medido no início de cada jornada e sempre que mudar a umidade da areia. Moldam-se corpos de prova para ruptura aos 7 e aos 28 dias. Resultado insuficiente leva, nesta ordem, à revisão do cálculo estrutural, à extração de testemunhos e ao reforço ou demolição, tudo a expensas da Empreiteira.",
    )


def _buildings(m: Memorial) -> None:
    m.subject("building")
    _chapter(m, 11)
    front, side = m.given(9.6, 2, "chemical house length"), m.given(5.5, 2, "chemical house width")
    floor = m.figure("chemical house area", front * side)
    m.heading("11.1 Descrição")
    m.text(
        f"Edificação térrea de {front} m × {side} m = {floor:=} m², com pé-direito de 3,00 m e calçada em volta. A porta do depósito dá para o pátio, à altura que facilite a descarga do caminhão. O cômodo do hipoclorito é isolado dos demais e ventilado por cobogós altos e baixos."
    )
    m.table(
        ["Compartimento", "Área (m²)", "Piso", "Paredes"],
        ["Depósito de sulfato", "12,60", "Cimentado liso", "Pintura acrílica"],
        ["Depósito de hipoclorito", "4,80", "Cimentado liso", "Pintura epóxi"],
        ["Sala de preparo", m.given(14.4, 2, "dosing room area"), "Cerâmica antiácida", "Azulejo"],
        ["Laboratório", "8,10", "Cerâmica", "Azulejo"],
        ["Sanitário", "3,00", "Cerâmica", "Azulejo"],
        ["Circulação", "3,40", "Cerâmica", "Pintura acrílica"],
    )
    m.heading("11.2 Fundações e alvenaria")
    m.text(
        "O alicerce será corrido, de pedra argamassada, descendo até terreno firme e coroado por cinta armada. Sobre ela passa-se emulsão asfáltica em duas demãos. As paredes, de bloco cerâmico, sobem aprumadas, com juntas desencontradas, em argamassa de cimento, arenoso e areia. Portas e janelas levam vergas, e estas também contravergas.",
    )
    m.heading("11.3 Laje e telhado")
    m.text(
        f"O forro será de laje pré-moldada, para sobrecarga de {m.given(150, 0, 'slab live load')} kgf/m², com capa de 4 cm. O telhado, em duas águas de telha colonial com caimento de 30%, apoia-se em madeira serrada de origem legal, tratada contra cupim. Cumeeira e beirais serão emboçados, e os vãos, fechados com tela contra morcegos.",
    )
    m.heading("11.4 Revestimentos e esquadrias")
    m.text(
        "Todas as superfícies recebem chapisco e massa única, depois de embutidas e testadas as canalizações. Os azulejos, brancos, vão até o teto no laboratório e a meia altura nos outros cômodos. Os pisos caem para os ralos, sem empoçar. Peças que soem ocas serão trocadas.",
        "Não se empregam esquadrias de ferro, que o cloro destrói em pouco tempo. As portas serão de madeira maciça, com ferragens de latão, abrindo para fora nos depósitos. A bancada do laboratório, de granito, terá cuba inoxidável e armário ventilado.",
    )
    m.heading("11.5 Instalações sanitárias")
    m.text(
        f"Uma caixa de {m.given(500, 0, 'roof tank volume')} litros, sobre a laje, serve ao sanitário, à pia e ao chuveiro de emergência com lava-olhos. O esgoto segue para fossa séptica e sumidouro, no canto mais baixo do terreno. Os ralos da sala de preparo têm caixa própria e não se ligam à fossa.",
    )
    _chapter(m, 12)
    m.heading("12.1 Abrigo")
    m.text(
        f"O abrigo das bombas terá {m.given(27, 2, 'pump house area')} m² e portão de duas folhas, largo o bastante para a saída de um conjunto montado. Uma viga de aço presa à laje receberá talha manual de 1.000 kg. As bases das máquinas são separadas do piso por junta de material elástico, e uma canaleta com grelha recolhe o gotejamento das gaxetas.",
        "Os painéis ficam em sala contígua, com visor, sobre soco de alvenaria. A ventilação é natural e cruzada. Na margem do lago haverá apenas uma guarita para o quadro de comando, acima da marca da maior cheia conhecida.",
    )
    m.heading("12.2 Cercas e portões")
    m.text(
        f"O terreno da estação, de {m.given(1200, 0, 'plant plot area')} m², será fechado por {m.given(140, 0, 'fence length')} m de cerca, com mourões de concreto de ponta virada a cada 2,50 m e onze fios de arame farpado, mais juntos embaixo para barrar cabritos. Cantos e portões levam escoras. O portão de veículos será de tubo galvanizado e tela, com cadeado de segredo igual ao das outras unidades.",
    )
    m.heading("12.3 Pátio e drenagem")
    m.text(
        "A via interna será calçada com paralelepípedos da região, entre meios-fios, e o restante da área receberá uma camada de brita. As águas de chuva correm por meias-canas até um dissipador de pedra. Os taludes serão protegidos com macambira ou outra planta nativa que dispense rega. Não se plantarão algarobas nem árvores de raiz agressiva perto de tubos e reservatórios.",
    )
    _chapter(m, 13)
    m.heading("13.1 Pintura")
    m.text(
        "O reboco só será pintado depois de um mês, seco e escovado. As tintas chegam em latas fechadas e são diluídas apenas como manda o rótulo. Não se pinta sob vento com poeira, nem sobre parede quente do sol. Vidros, ferragens e placas de identificação serão protegidos, e os respingos, tirados ainda frescos.",
    )
    m.table(
        ["Superfície", "Preparo", "Acabamento", "Demãos"],
        ["Paredes externas", "Selador", "Acrílica branca, barra azul", "2"],
        ["Tetos", "Lixamento", "Látex", "2"],
        ["Madeira", "Fundo fosco", "Esmalte azul", "2"],
        ["Tubos aparentes", "Escova e fundo epóxi", "Esmalte verde", "2"],
        ["Escadas e guarda-corpos", "Fundo para galvanizado", "Esmalte amarelo", "3"],
        ["Mourões", "Escova", "Cal", "3"],
    )
    m.heading("13.2 Impermeabilização")
    m.text(
        f"Os reservatórios serão enchidos antes de revestidos, para que as fissuras apareçam e sejam tratadas. Em seguida, com os cantos arredondados, aplica-se argamassa polimérica em demãos cruzadas, à razão de {m.given(4, 1, 'waterproofing rate')} kg/m². O produto terá laudo de que não altera a potabilidade. A face inferior da tampa, exposta ao vapor de cloro, recebe pintura epóxi.",
        "O trabalho no interior exige ventilação forçada e um vigia do lado de fora. Terminada a cura, faz-se nova prova de água por três dias, durante os quais não pode surgir mancha de umidade. A garantia escrita do aplicador será de cinco anos.",
    )


def _installations(m: Memorial) -> None:
    m.subject("specification")
    _chapter(m, 14)
    m.heading("14.1 Documentos do fornecedor")
    m.text(
        "Antes de fabricar, o fornecedor submeterá as curvas de altura, rendimento, potência e sucção, o desenho de conjunto e a lista de materiais. O rotor oferecido não poderá ser o maior nem o menor da carcaça. Os manuais virão em português, e deverá existir oficina autorizada no Estado.",
    )
    m.heading("14.2 Conjuntos de bombeamento")
    m.text(
        "As bases serão niveladas com calços metálicos e preenchidas com graute. O alinhamento, feito com relógio comparador, é repetido depois de apertados os flanges, pois a tubulação não pode descarregar peso sobre a bomba. O sentido de giro se verifica com o acoplamento solto. Partes girantes terão proteção removível.",
        "Cada recalque terá manômetro com glicerina e torneira de purga. Entregam-se como sobressalentes um jogo de rolamentos, um de gaxetas, uma luva de eixo e o elemento elástico do acoplamento, por unidade instalada.",
    )
    m.heading("14.3 Flutuante")
    m.text(
        "O casco será de fibra de vidro, com câmaras cheias de espuma, piso antiderrapante e guarda-corpo. Deve manter-se estável com dois homens na mesma borda e um dos conjuntos retirado. A amarração, por cabos inoxidáveis presos a poitas e à margem, acompanhará a variação do lago. Os cabos elétricos seguem sobre boias, sem emendas.",
    )
    m.heading("14.4 Filtros e dosadores")
    m.text(
        "Os vasos serão içados pelos olhais e pousados sobre base plana, forrada de manta. Pedregulho e areia, ensacados por granulometria, são colocados à mão, camada por camada, com o nível marcado na parede. Lava-se o leito e raspam-se os finos antes de completar a altura. As bombas dosadoras, de diafragma, serão intertravadas com a chegada de água e aferidas com proveta na presença do operador.",
    )
    m.subject("building")
    _chapter(m, 15)
    m.text(
        "Este capítulo trata apenas da iluminação e das tomadas. As subestações e os circuitos de força são objeto de projeto específico, a aprovar na concessionária. Aplicam-se a NBR 5410 e a NR-10.",
        "Os eletrodutos serão de PVC rígido, embutidos na casa de química e aparentes no abrigo. A enfiação só começa com o reboco seco e a tubulação limpa. Emendas ficam sempre dentro de caixas. O neutro será azul-claro e o condutor de proteção, verde, sem exceções.",
    )
    m.table(
        ["Circuito", "Destino", "Carga (W)", "Fio (mm²)", "Disjuntor (A)"],
        ["1", "Luz da casa de química", m.given(480, 0, "lighting load"), "1,5", "10"],
        ["2", "Tomadas do laboratório", "1.800", "2,5", "16"],
        ["3", "Luz do abrigo", "320", "1,5", "10"],
        ["4", "Postes do pátio", "600", "2,5", "10"],
        ["5", "Tomada de manutenção", "2.200", "4,0", "20"],
    )
    m.text(
        "Nos cômodos de produtos químicos as luminárias serão vedadas, de corpo plástico, com interruptor do lado de fora. Os postes acendem por relé fotoelétrico. As tomadas de áreas molhadas terão proteção diferencial.",
        "O aterramento será feito com hastes cobreadas unidas por cabo nu. Onde a rocha impedir a cravação, o cabo será estendido em vala, com tratamento do solo. A resistência será medida na estação seca, e o laudo, juntado ao cadastro. O quadro trará, colado na porta, o diagrama com o nome de cada circuito.",
    )
    m.subject("specification")
    _chapter(m, 16)
    m.heading("16.1 Ligações")
    m.text(
        "Neste lote só se executam as ligações dos prédios públicos vizinhos aos reservatórios; as demais seguirão o mesmo padrão no lote das redes. O ramal, de polietileno, parte de colar de tomada, é assentado sem emendas e com leve sinuosidade, e termina em caixa embutida no muro, com registro e hidrômetro lacrado.",
        "O hidrômetro fica na horizontal, com o mostrador legível da calçada. Antes de instalá-lo deixa-se correr água para expulsar as aparas. O número do aparelho, a leitura inicial e o endereço são anotados em ficha. Não se permite interligar o ramal com canalização de cisterna.",
    )
    m.heading("16.2 Recomposição de pavimentos")
    m.text(
        "Os paralelepípedos retirados serão empilhados junto ao meio-fio e reassentados sobre areia, acompanhando as fiadas existentes, com rejunte de argamassa. O tráfego só é liberado após três dias. Passeios de cimento são cortados a disco e refeitos em panos inteiros.",
        "Na estrada de cascalho repõe-se o revestimento em toda a largura danificada, com as saídas de água desobstruídas. Mata-burros, bueiros e cercas atingidos voltarão ao estado anterior, colhendo-se do proprietário declaração de que nada tem a reclamar.",
    )


def _quantities(m: Memorial) -> None:
    m.subject("budget")
    _chapter(m, 17)
    m.text(
        "As medições são mensais, feitas em conjunto e acompanhadas de croquis e fotografias. Paga-se o que foi executado e aceito, nas dimensões do projeto; excessos por conveniência da Empreiteira não são medidos. Os preços compreendem perdas, encargos, ferramentas, ensaios e lucro.",
    )
    m.table(
        ["Serviço", "Unidade", "Critério"],
        ["Canteiro", "verba", "Quatro quintos na instalação e o resto na retirada"],
        ["Escavação", "m³", "No corte, por categoria, sem empolamento"],
        ["Reaterro", "m³", "Volume da vala, menos berço e tubo"],
        ["Bota-fora", "m³ × km", "Pelo trajeto mais curto aprovado"],
        ["Assentamento", "m", "Pelo eixo, após ensaio e cadastro"],
        ["Concreto", "m³", "Pelas plantas de formas"],
        ["Aço", "kg", "Pelas listas, sem perdas"],
        ["Alvenaria e pintura", "m²", "Descontados os vãos maiores que 2 m²"],
        ["Equipamentos", "un", "Na entrega, na montagem e após o teste"],
        widths=(5, 3, 9),
    )
    m.text(
        "Tubos postos no canteiro podem ser faturados mediante laudo de inspeção e termo de fiel depositário. A administração local é paga na proporção do avanço físico, e não por mês decorrido. Erro descoberto em medição já paga será acertado na seguinte.",
    )
    _chapter(m, 18)
    m.text("As quantidades servem de base comum às propostas. Os preços de referência constam do edital.")
    head, widths = ["Item", "Discriminação", "Un.", "Quant."], (2, 10, 2, 3)
    m.heading("18.1 Serviços iniciais e valas")
    m.table(
        head,
        ["01.01", "Barracão de obra", "m²", "48,00"],
        ["01.02", "Placa em chapa galvanizada", "m²", "10,00"],
        ["01.03", "Roçagem e destocamento de faixa", "m²", "27.840,00"],
        ["01.04", "Locação e nivelamento de eixo", "m", "9.280,00"],
        ["01.05", "Escavação em primeira categoria", "m³", m.given(4310, 2, "excavation volume")],
        ["01.06", "Escavação em segunda categoria", "m³", "1.660,00"],
        ["01.07", "Desmonte de rocha", "m³", "665,00"],
        ["01.08", "Berço de areia", "m³", "212,00"],
        ["01.09", "Reaterro compactado", "m³", "6.212,00"],
        ["01.10", "Passadiço de madeira", "m²", "36,00"],
        widths=widths,
    )
    m.heading("18.2 Peças e obras de linha")
    m.table(
        head,
        ["02.01", "Curva de ferro, 90°, com bolsas", "un", "9"],
        ["02.02", "Curva de ferro, 45°, com bolsas", "un", "21"],
        ["02.03", "Curva de ferro, 22°30', com bolsas", "un", "34"],
        ["02.04", "Ventosa de tríplice função, com registro", "un", "14"],
        ["02.05", "Descarga completa", "un", "12"],
        ["02.06", "Caixa de alvenaria com tampa", "un", "26"],
        ["02.07", "Concreto em blocos de ancoragem", "m³", "19,50"],
        ["02.08", "Envelopamento em travessia", "m", "84,00"],
        ["02.09", "Marco de sinalização", "un", "64"],
        widths=widths,
    )
    m.heading("18.3 Edificações")
    m.table(
        head,
        ["03.01", "Alvenaria de pedra em alicerce", "m³", "17,80"],
        ["03.02", "Concreto em cintas e pilaretes", "m³", "6,40"],
        ["03.03", "Parede de bloco cerâmico", "m²", "214,00"],
        ["03.04", "Laje pré-moldada", "m²", "79,80"],
        ["03.05", "Telhado colonial, com madeiramento", "m²", "108,00"],
        ["03.06", "Chapisco e massa única", "m²", "508,00"],
        ["03.07", "Azulejo branco", "m²", "68,00"],
        ["03.08", "Porta de madeira, completa", "un", "7"],
        ["03.09", "Cobogó de cimento", "m²", "11,50"],
        ["03.10", "Pintura de paredes e tetos", "m²", m.given(440, 2, "painted area")],
        widths=widths,
    )
    m.heading("18.4 Áreas externas")
    m.table(
        head,
        ["04.01", "Cerca com mourões de concreto", "m", "320,00"],
        ["04.02", "Portão de tubo e tela", "un", "4"],
        ["04.03", "Calçamento em paralelepípedo", "m²", "185,00"],
        ["04.04", "Meio-fio de granito", "m", "96,00"],
        ["04.05", "Meia-cana de concreto", "m", "72,00"],
        ["04.06", "Poste com luminária", "un", "4"],
        ["04.07", "Fossa séptica e sumidouro", "cj", "1"],
        ["04.08", "Limpeza final", "verba", "1"],
        widths=widths,
    )


def _closing(m: Memorial) -> None:
    m.subject("specification")
    _chapter(m, 19)
    m.text(
        "Concluídas as montagens, a Empreiteira operará o sistema por trinta dias, fornecendo produtos químicos e pessoal. Nesse período serão anotadas, a cada turno, as leituras de manômetros, amperímetros e medidores, bem como a cor, a turbidez e o cloro residual. Uma parada de mais de dois dias por defeito de obra faz recomeçar a contagem.",
        "Os futuros operadores acompanharão toda a pré-operação. O treinamento abrangerá partida e parada, revezamento das bombas, lavagem de filtros, preparo de soluções, coleta de amostras e conduta em caso de acidente. As instruções essenciais ficarão em quadros plastificados, com figuras, junto de cada equipamento.",
        "Para o recebimento provisório exigem-se o cadastro completo, os boletins de ensaio, os manuais, os certificados de garantia, as chaves identificadas e a baixa da matrícula da obra. A comissão percorrerá as linhas a pé e abrirá todas as caixas, relacionando as pendências com prazo para correção.",
        "O recebimento definitivo ocorrerá noventa dias depois, se nada houver a reparar. Permanece a responsabilidade legal pela solidez das construções, e a garantia dos equipamentos corre por doze meses a partir do início da operação.",
    )
    m.subject("other")
    _chapter(m, 20)
    m.text(
        "Os extratos a seguir foram tirados de folhetos comerciais e servem apenas para ilustrar o padrão de qualidade esperado. Abrangem linhas inteiras de produtos, não indicam escolha de modelo e admitem similares."
    )
    m.heading("20.1 Bombas portáteis para esgotamento de valas")
    m.text(
        "Submersíveis, com rotor semiaberto de ferro ao cromo e selo mecânico duplo em banho de óleo. Toleram água com areia e lama e podem trabalhar parcialmente descobertas. Acompanham alça, crivo e dez metros de cabo. Nunca suspenda a bomba pelo cabo elétrico."
    )
    m.table(
        ["Modelo", "Potência (cv)", "Vazão máxima (m³/h)", "Altura máxima (mca)", "Peso (kg)"],
        ["DV-05", "0,5", "12", "8", "14"],
        ["DV-10", "1,0", "21", "12", "19"],
        [
            "DV-20",
            m.given(2, 1, "catalogue pump power"),
            m.given(36, 0, "catalogue pump flow"),
            m.given(17, 0, "catalogue pump head"),
            "31",
        ],
        ["DV-30", "3,0", "48", "21", "38"],
        ["DV-50", "5,0", "72", "26", "55"],
    )
    m.heading("20.2 Motores trifásicos de dois polos")
    m.text(
        "Carcaça de ferro fundido, totalmente fechada, com ventilação externa e isolamento classe F. Os valores são típicos, a plena carga, e podem ser alterados sem aviso. Para ambientes acima de 40 °C, consulte a fábrica. Motores armazenados devem ter o eixo girado à mão uma vez por mês."
    )
    m.table(
        ["cv", "rpm", "Corrente em 380 V (A)", "Rendimento (%)", "Fator de potência"],
        ["5", "3.480", "7,5", "85,5", "0,87"],
        ["7,5", "3.500", "11,0", "87,5", "0,87"],
        ["10", "3.520", "14,4", "88,5", "0,88"],
        ["15", "3.525", "21,3", "89,5", "0,88"],
        ["20", "3.535", "28,2", "90,2", "0,88"],
        ["30", "3.545", "41,9", "91,0", "0,88"],
        ["40", "3.555", "55,4", "91,7", "0,88"],
        ["50", "3.560", "68,9", "92,2", "0,88"],
    )
    m.heading("20.3 Dosadoras de diafragma")
    m.text(
        "Cabeçote de polipropileno, esferas de cerâmica e regulagem manual do curso, mesmo em funcionamento. O conjunto inclui filtro de pé, válvula de injeção e mangueiras. Ao fim de cada semana, faça circular água limpa por alguns minutos para evitar incrustações."
    )
    m.table(
        ["Série", "Capacidade (l/h)", "Contrapressão (bar)", "Consumo (W)"],
        ["DM-1", "5", "10", "30"],
        ["DM-2", "15", "7", "45"],
        ["DM-3", "40", m.given(5, 0, "catalogue dosing pressure"), "90"],
        ["DM-4", "90", "4", "180"],
        ["DM-5", "160", "3", "250"],
    )
    m.heading("20.4 Tanques de polietileno")
    m.text(
        "Moldados em peça única, com proteção contra raios ultravioleta e escala em relevo. Devem apoiar-se por inteiro em base lisa, nunca sobre vigas ou grades. O agitador precisa de suporte independente da tampa. Não servem para instalação enterrada."
    )
    m.table(
        ["Capacidade (l)", "Diâmetro (m)", "Altura (m)", "Peso vazio (kg)"],
        ["150", "0,55", "0,72", "7"],
        ["250", "0,65", "0,85", "10"],
        ["500", "0,82", "1,05", "17"],
        ["1.000", "1,05", "1,28", "29"],
    )


def _annexes(m: Memorial) -> None:
    m.subject("other")
    _chapter(m, 21)
    m.text(
        "A maioria das famílias nunca pagou conta de água, e algumas já viram obras semelhantes pararem no primeiro defeito. O trabalho social começa, por isso, antes das máquinas e continua por um semestre depois da inauguração. Será conduzido por equipe do Consórcio, com apoio logístico da Empreiteira.",
        "Na primeira fase haverá uma reunião em cada localidade, para mostrar o traçado, explicar os transtornos esperados e eleger uma comissão de acompanhamento. As reuniões serão marcadas fora dos dias de feira e anunciadas na rádio comunitária e nas igrejas. De todas se fará ata, com lista de presença.",
        "Durante a obra, as agentes de saúde visitarão as casas para tratar da limpeza das caixas domiciliares, do destino das águas servidas e do gosto do cloro, que costuma levar as pessoas de volta ao barreiro. As escolas receberão cartilhas e farão uma visita guiada à barragem.",
        "A última fase cuida da tarifa: como se lê o hidrômetro, como se descobre um vazamento, quem tem direito ao desconto social e a quem reclamar. Ficará claro que a água tratada não se destina a roças nem a rebanhos. Ao final, uma pesquisa de porta em porta medirá a satisfação dos usuários e orientará as correções.",
    )
    m.subject("specification")
    _chapter(m, 22)
    m.text(
        "O quadro abaixo é o mínimo a constar do manual que a Empreiteira entregará. Prevalecem as instruções dos fabricantes quando mais rigorosas. Toda intervenção será lançada em livro, com a data, o defeito encontrado e as peças trocadas."
    )
    m.table(
        ["Frequência", "Onde", "O que fazer"],
        ["Diária", "Bombas", "Observar ruído, vibração e aquecimento dos mancais"],
        ["Diária", "Casa de química", "Lavar o piso e conferir o nível das soluções"],
        ["Semanal", "Flutuante", "Retirar plantas do crivo e examinar as amarras"],
        ["Mensal", "Faixa das linhas", "Percorrer à procura de umidade, erosão e ligações clandestinas"],
        ["Trimestral", "Caixas", "Manobrar registros, limpar ventosas e abrir descargas"],
        ["Semestral", "Reservatórios", "Esvaziar, escovar e desinfetar; rever telas e cadeados"],
        ["Semestral", "Painéis", "Reapertar bornes e remover poeira e ninhos de insetos"],
        ["Anual", "Prédios e cercas", "Retelhar, retocar a pintura e esticar os arames"],
        widths=(3, 4.5, 9.5),
    )
    m.text(
        "Nenhum serviço em máquina será feito sem que a chave esteja desligada, travada e etiquetada. As paradas programadas serão avisadas à população com dois dias de antecedência."
    )
    m.subject("other")
    _chapter(m, 23)
    m.table(
        ["Folhas", "Assunto", "Escala"],
        ["01", "Situação e arranjo geral", "1:25.000"],
        ["02 e 03", "Flutuante, amarração e guarita", "1:25"],
        ["04 a 06", "Linha de água bruta, planta e perfil", "1:2.000"],
        ["07 a 10", "Área do tratamento, locação e interligações", "1:100"],
        ["11 e 12", "Casa de química, plantas, cortes e fachadas", "1:50"],
        ["13", "Abrigo das bombas e barrilete", "1:25"],
        ["14 a 24", "Linha de água tratada, planta e perfil", "1:2.000"],
        ["25 a 30", "Reservatórios, formas e tubulações", "1:50"],
        ["31", "Caixas, blocos e travessias", "1:20"],
        ["32", "Cerca, portão e placa", "1:20"],
        widths=(3, 11, 3),
    )
    m.text("Só valem na obra as cópias carimbadas pela Fiscalização. As folhas substituídas serão recolhidas.")
