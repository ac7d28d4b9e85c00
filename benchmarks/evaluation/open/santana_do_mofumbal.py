"""Mains from a dam in Ceará, 2006, in a long tender volume with a data sheet. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
TRAITS = ("long", "several-parts", "data-sheet")
STYLE = Style(
    font="Arial",
    size=13,
    header="Sistema Adutor de Santana do Mofumbal – Projeto Executivo – Volume Único",
    carry_printed=True,
)

CHAPTERS = (
    "Apresentação",
    "Ficha técnica",
    "A região e o abastecimento atual",
    "Memória de cálculo",
    "Canteiro e serviços preliminares",
    "Movimento de terra",
    "Fornecimento e assentamento de tubos",
    "Travessias, caixas e ancoragens",
    "Ensaios e limpeza das linhas",
    "Concreto",
    "Casa de química",
    "Cercas, pátio e pintura",
    "Flutuante e montagens mecânicas",
    "Instalações elétricas",
    "Segurança e meio ambiente",
    "Medição e pagamento",
    "Minuta do contrato",
    "Relação de quantidades",
    "Extratos de catálogos",
    "Pré-operação e entrega",
    "Conservação das obras",
    "Instruções aos concorrentes",
    "Modelos de declaração",
)


def chapter(m: Memorial, number: int, subject: str) -> None:
    m.page()
    m.subject(subject)
    m.heading(f"{number}. {CHAPTERS[number - 1].upper()}")


def write(m: Memorial) -> None:
    full_dam = m.fault("the static lift of the raw water main starts from the spillway level, not the lowest level")
    other_length = m.fault("the friction loss of AAT-2 uses the length of the raw water main")
    sheet_motor = m.fault("the data sheet gives EEAT-1 a smaller motor than the calculation")
    quarter = m.fault("the storage of the town is a quarter of the peak day although the text says a third")
    all_day = m.fault("the alum is computed for 24 h although the plant runs for 20 h")

    g, f = m.given, m.figure
    years, hours, k1 = g(20, 0, "design period"), g(20, 0, "pumping hours"), g(1.2, 1, "k1")
    wash, c, bresse_k = g(5, 0, "plant use"), g(140, 0, "Hazen-Williams C"), g(1.2, 1, "Bresse coefficient")
    material = g(18, 0, "celerity coefficient")
    capacity, regulated = g(21.4, 1, "dam capacity"), g(145, 0, "regulated flow of the dam")
    spillway, lowest = g(151.0, 2, "spillway level"), g(142.5, 2, "lowest operating level")
    plant_inlet, sump = g(171.3, 2, "plant inlet level"), g(165.2, 2, "lowest level of the clear well")

    places = {}
    for name, people, growth, quota in (("town", 6480, 1.8, 150), ("district", 1120, 1.2, 120)):
        now, rate, each = (
            g(people, 0, f"present population of {name}"),
            g(growth, 1, f"growth rate of {name}"),
            g(quota, 0, f"per capita of {name}"),
        )
        end = f(f"design population of {name}", now * (1 + rate / 100) ** years, 0)
        day = f(f"peak day flow of {name}", end * each * k1 / 86400)
        pumped = f(f"pumped flow of {name}", day * 24 / hours)
        places[name] = {"now": now, "rate": rate, "each": each, "end": end, "day": day, "pumped": pumped}
    town, district = places["town"], places["district"]
    served = f("population served", town["end"] + district["end"], 0)
    treated = f("treated flow", town["pumped"] + district["pumped"])
    raw = f("raw water flow", treated * (1 + wash / 100))

    def main(name, flow, start, end, length, size, bore, wall, rating, fittings, eta, margin, motor):
        x = {
            "length": g(length, 0, f"length of {name}"),
            "size": g(size, 0, f"nominal diameter of {name}"),
            "bore": g(bore, 1, f"bore of {name}"),
            "wall": g(wall, 1, f"wall of {name}"),
        }
        x |= {
            "rating": g(rating, 0, f"rating of {name}"),
            "k": g(fittings, 1, f"fitting coefficients of {name}"),
            "eta": g(eta, 0, f"efficiency of {name}"),
            "margin": g(margin, 0, f"power margin of {name}"),
            "motor": g(motor, 0, f"motor of {name}"),
        }
        q, d = flow / 1000, bore / 1000
        x["bresse"] = f(f"economic diameter of {name}", bresse_k * sqrt(q) * 1000, 0)
        x["v"] = f(f"velocity of {name}", 4 * q / pi / d**2)
        x["j"] = f(f"unit loss of {name}", 10.643 * (q / c) ** 1.85 / d**4.87, 5)
        is_branch = name == "AAT-2"
        x["hf"] = f(
            f"friction loss of {name}",
            x["j"] * (other_length(length, 1860) if is_branch else length),
            fault=other_length if is_branch else None,
        )
        x["hl"] = f(f"local loss of {name}", fittings * x["v"] ** 2 / 19.62)
        x["hg"] = f(f"static lift of {name}", end - start, fault=full_dam if name == "AAB" else None)
        x["head"] = f(f"total head of {name}", x["hg"] + x["hf"] + x["hl"])
        x["power"] = f(f"pump power of {name}", flow * x["head"] / 75 / (eta / 100))
        x["needed"] = f(f"power with margin of {name}", x["power"] * (1 + margin / 100))
        x["a"] = f(f"celerity of {name}", 9900 / sqrt(48.3 + material * bore / wall), 1)
        x["surge"] = f(f"surge of {name}", x["a"] * x["v"] / 9.81)
        x["peak"] = f(f"peak pressure of {name}", x["head"] + x["surge"])
        return x

    town_inlet, district_inlet = g(198.6, 2, "delivery level of AAT-1"), g(181.4, 2, "delivery level of AAT-2")
    a = main("AAB", raw, full_dam(lowest, spillway), plant_inlet, 1860, 200, 204.2, 8.9, 100, 14.6, 70, 15, 25)
    b = main("AAT-1", town["pumped"], sump, town_inlet, 7420, 200, 204.2, 8.9, 100, 21.3, 70, 10, 30)
    d = main("AAT-2", district["pumped"], sump, district_inlet, 3150, 75, 75.6, 4.7, 75, 16.8, 55, 30, 4)
    town_tank, district_tank = g(600, 0, "tank volume of town"), g(75, 0, "tank volume of district")
    filters, filter_size = g(2, 0, "number of filters"), g(3.0, 2, "filter diameter")

    m.subject("other")
    m.heading("SISTEMA ADUTOR DE SANTANA DO MOFUMBAL")
    m.text(
        "Estado do Ceará",
        "",
        "Captação no açude Poço da Craibeira, tratamento e adução para a sede municipal e o distrito de Sobradinho das Juremas",
        "",
        "PROJETO EXECUTIVO",
        "Volume único: memória, especificações, minuta de contrato e anexos",
        "",
        "Novembro de 2006",
    )
    m.page()
    m.heading("SUMÁRIO")
    m.text(*(f"{number}. {title}" for number, title in enumerate(CHAPTERS, 1)))

    chapter(m, 1, "other")
    m.text(
        "Reúnem-se neste volume os elementos necessários à licitação e à construção do sistema adutor que levará água do açude Poço da Craibeira à cidade de Santana do Mofumbal e ao distrito de Sobradinho das Juremas. A reunião das peças num só tomo atende a pedido da comissão de licitação, que deseja entregar aos concorrentes um documento completo.",
        "O trabalho apoia-se no estudo de alternativas aprovado em março, na topografia de eixo estaqueado e nas sondagens a trado e a percussão feitas durante o último verão. As redes de distribuição não fazem parte do objeto e serão tratadas em convênio próprio.",
        "Os desenhos seguem em pasta separada. Divergindo o desenho e a especificação, vale a especificação; divergindo a cota escrita e a medida em escala, vale a cota escrita. Nenhuma dúvida autoriza o construtor a decidir sozinho: a consulta será feita por escrito, antes de começado o serviço.",
        "Ao longo do texto chama-se Contratante ao município, Fiscalização à equipe por ele designada e Construtora à empresa vencedora do certame.",
    )

    chapter(m, 2, "water")
    m.table(
        ["Manancial", "Açude Poço da Craibeira"],
        ["Horizonte", "2026"],
        ["População atendida", f"{served} habitantes"],
        ["Operação diária", f"{hours} horas"],
        ["Vazão captada", f"{raw} L/s"],
        ["Tratamento", f"{filters} filtros ascendentes de {filter_size} m de diâmetro"],
        ["Reservatório da sede", f"{town_tank} m³"],
        ["Reservatório do distrito", f"{district_tank} m³"],
        head=0,
    )
    listed = g(sheet_motor(30, 20), 0, "motor of AAT-1 on the data sheet", fault=sheet_motor)
    m.table(
        ["Adutoras e elevatórias", "AAB / EEAB", "AAT-1 / EEAT-1", "AAT-2 / EEAT-2"],
        ["Trecho", "açude – ETA", "ETA – sede", "ETA – distrito"],
        ["Vazão (L/s)", f"{raw}", f"{town['pumped']}", f"{district['pumped']}"],
        ["Extensão (m)", *(f"{x['length']}" for x in (a, b, d))],
        ["DN (mm)", *(f"{x['size']}" for x in (a, b, d))],
        ["Material", "PVC DEFoFo", "PVC DEFoFo", "PVC PBA cl. 15"],
        ["Altura manométrica (mca)", *(f"{x['head']}" for x in (a, b, d))],
        ["Motor", f"{a['motor']} cv", f"{listed:=} cv", f"{d['motor']} cv"],
        ["Conjuntos", "um e reserva", "um e reserva", "um e reserva"],
    )

    chapter(m, 3, "other")
    m.text(
        f"O município ocupa {g(812, 0, 'foreign: municipal area')} km² do sertão central, em terreno suavemente ondulado de onde se erguem serrotes isolados de granito. Chove em média {g(690, 0, 'foreign: rainfall')} mm por ano, quase tudo entre fevereiro e maio, e a evaporação supera de muito a chuva nos outros meses. A caatinga arbustiva cobre o que não foi aberto para milho, feijão e pasto.",
        "Os solos são rasos e pedregosos. As sondagens encontraram rocha alterada a pouca profundidade em boa parte do caminhamento, e rocha sã aflorando nas duas subidas mais fortes. Só nos baixios há aluvião arenoso, que servirá de jazida para o berço dos tubos.",
        "A cidade recebe hoje água de um pequeno barreiro, sem tratamento, e apenas enquanto ele não seca. Os poços abertos no cristalino deram água salobra e foram quase todos abandonados. No distrito não existe sistema público: compra-se água em carroça, a preço que pesa no orçamento das famílias. O posto de saúde registra todo ano aumento das diarreias infantis no começo das chuvas.",
        "O acesso é feito por rodovia estadual asfaltada até a sede e, dali ao açude, por estrada de piçarra transitável o ano inteiro. Há linha de distribuição rural passando perto da ombreira direita da barragem. Cimento, aço e madeira podem ser comprados no comércio da região; tubos e equipamentos virão da capital.",
    )
    m.subject("water")
    m.text(
        f"O açude acumula {capacity} hm³ e regulariza {regulated} L/s. Sangra na cota {spillway}, e o nível mínimo de operação, para o qual se dimensiona a captação, está na cota {lowest}. A ETA ficará num tabuleiro próximo, com entrada da câmara de carga na cota {plant_inlet} e nível mínimo do poço de sucção de água tratada na cota {sump}."
    )

    chapter(m, 4, "water")
    m.heading("4.1 Populações e vazões")
    m.text(
        f"Projeção geométrica por {years} anos, coeficiente do dia de maior consumo de {k1} e bombeamento de {hours} horas por dia em todas as elevatórias."
    )
    m.table(
        [
            "Localidade",
            "Pop. 2006",
            "Taxa (% a.a.)",
            "Pop. 2026",
            "Per capita (L/hab.dia)",
            "Máx. diária (L/s)",
            "Adução (L/s)",
        ],
        *(
            [label, p["now"], p["rate"], p["end"], p["each"], p["day"], p["pumped"]]
            for label, p in (("Sede", town), ("Distrito", district))
        ),
        widths=(2.9, 2, 2, 2, 3.4, 2.2, 2.4),
    )
    m.text(
        f"Serão beneficiadas {served:=} pessoas no fim do plano. A ETA deve entregar {treated:=} L/s; com mais {wash}% para lavagem dos filtros, retiram-se do açude {raw:=} L/s."
    )
    m.heading("4.2 Formulário")
    m.equation("D = K sqrt[Q]", "J = frac[10,643 Q^[1,85]][C^[1,85] D^[4,87]]", "a = frac[9900][sqrt[48,3 + k D/e]]")
    m.text(
        f"Usaram-se K = {bresse_k}, C = {c} e k = {material}, com os diâmetros internos. A pressão máxima é tomada, com segurança, como a altura manométrica mais a sobrepressão de manobra rápida."
    )
    m.heading("4.3 Adutora de água bruta (AAB) e EEAB")
    m.text(
        f"Vai do flutuante à câmara de carga, com {a['length']} m. O diâmetro econômico é de {a['bresse']:=} mm, adotando-se DN {a['size']} (interno de {a['bore']} mm, parede de {a['wall']} mm, pressão de serviço de {a['rating']} mca). As peças somam ΣK = {a['k']}."
    )
    m.equation(
        f"V = frac[4Q][π D^[2]] = {a['v']:=} m/s",
        f"J = {a['j']:=} m/m",
        f"h_[f] = {a['j']} × {a['length']} = {a['hf']:=} m",
        f"h_[l] = ΣK frac[V^[2]][2g] = {a['hl']:=} m",
    )
    m.text(f"Desnível geométrico: {a['hg']:=} m.")
    m.equation(
        f"H_[man] = {a['hg']} + {a['hf']} + {a['hl']} = {a['head']:=} mca",
        f"P = frac[Q H_[man]][75 η] = {a['power']:=} cv",
    )
    m.text(
        f"O rendimento considerado foi de {a['eta']}%. Com reserva de {a['margin']}% chega-se a {a['needed']:=} cv, e o motor será de {full_dam.spoils(a['motor'])} cv."
    )
    air, vapour = g(10.15, 2, "atmospheric head"), g(0.43, 2, "vapour head")
    suction, suction_loss = g(0.8, 2, "suction lift"), g(0.35, 2, "suction loss")
    npsh = f("NPSH available", air - vapour - suction - suction_loss)
    m.text(
        f"Sobre o flutuante o eixo fica {suction} m acima da água, e a sucção responde por {suction_loss} m das perdas já contadas. Para pressão atmosférica de {air} mca e de vapor de {vapour} mca, o NPSH disponível é de {npsh:=} m, contra {g(4.2, 1, 'NPSH required')} m requeridos."
    )
    m.heading("4.4 Adutora de água tratada da sede (AAT-1) e EEAT-1")
    m.text(
        f"Acompanha a estrada de piçarra por {b['length']} m e descarrega no reservatório da sede, na cota {town_inlet}. Tubo DN {b['size']}, interno de {b['bore']} mm e parede de {b['wall']} mm, para {b['rating']} mca; ΣK = {b['k']}; rendimento de {b['eta']}%."
    )
    m.table(
        ["Diâmetro de Bresse", b["bresse"], "mm"],
        ["Velocidade", b["v"], "m/s"],
        ["Perda unitária", b["j"], "m/m"],
        ["Perda distribuída", b["hf"], "m"],
        ["Perdas acidentais", b["hl"], "m"],
        ["Altura geométrica", b["hg"], "m"],
        ["Altura manométrica", b["head"], "mca"],
        ["Potência da bomba", b["power"], "cv"],
        [f"Idem, com {b['margin']}% de reserva", b["needed"], "cv"],
        head=0,
        borders=False,
        widths=(9, 3, 3),
    )
    m.text(f"Adota-se motor comercial de {sheet_motor.at(b['motor'])} cv.")
    m.heading("4.5 Adutora de água tratada do distrito (AAT-2) e EEAT-2")
    m.text(
        f"Parte do mesmo poço de sucção, com bombas próprias, e percorre {d['length']} m até a cota {district_inlet}. Bresse indica {d['bresse']:=} mm. No tubo DN {d['size']} escolhido (interno de {d['bore']} mm, parede de {d['wall']} mm, {d['rating']} mca) a velocidade é de {d['v']:=} m/s e a perda unitária de {d['j']:=} m/m.",
        f"Perda ao longo da linha: {d['hf']:=} m",
        f"Perda nas peças (ΣK = {d['k']}): {d['hl']:=} m",
    )
    m.equation(
        f"H_[g] = {district_inlet} − {sump} = {d['hg']:=} m", f"H_[man] = H_[g] + h_[f] + h_[l] = {d['head']:=} mca"
    )
    m.text(
        f"Com rendimento de {d['eta']}% a bomba absorve {d['power']:=} cv, ou {d['needed']:=} cv depois da reserva de {d['margin']}%. Motor de {other_length.spoils(d['motor'])} cv."
    )
    m.heading("4.6 Golpe de aríete")
    m.table(
        ["Linha", "Celeridade (m/s)", "Sobrepressão (mca)", "Pressão máxima (mca)", "Admissível (mca)"],
        *(
            [name, x["a"], x["surge"], x["peak"], f"{x['rating']}"]
            for name, x in (("AAB", a), ("AAT-1", b), ("AAT-2", d))
        ),
        widths=(2.2, 3.4, 4.2, 3.4, 3.6),
    )
    town_need = f("storage needed of town", town["day"] * 86.4 / quarter(3, 4), 1, fault=quarter)
    district_need = f("storage needed of district", district["day"] * 86.4 / 3, 1)
    hourly = f("plant flow in m3/h", raw * 3.6)
    area = f("total filter area", filters * pi * filter_size**2 / 4)
    rate = f("filtration rate", hourly * 24 / area, 0)
    dose = g(20, 0, "alum dose")
    alum = f("alum per day", hourly * all_day(hours, 24) * dose / 1000, 1, fault=all_day)
    stock = f("alum per month", alum * 30, 0)
    m.heading("4.7 Reservação e tratamento")
    m.text(
        f"Cada localidade armazenará um terço do volume do dia de maior consumo: {town_need:=} m³ na sede e {district_need:=} m³ no distrito. Os reservatórios terão {town_tank} m³ e {district_tank} m³.",
        f"A ETA recebe {hourly:=} m³/h no mesmo horário das bombas. Seus {filters} filtros de {filter_size} m de diâmetro oferecem ao todo {area:=} m², trabalhando à taxa de {rate:=} m³/m².dia, inferior aos {g(180, 0, 'filtration rate limit')} m³/m².dia admitidos pelo fabricante. Dosado a {dose} mg/L, o sulfato de alumínio será gasto à razão de {alum:=} kg por dia, ou {stock:=} kg por mês.",
    )

    chapter(m, 5, "specification")
    m.heading("5.1 Instalação")
    m.text(
        f"O canteiro será montado no terreno da futura ETA e constará de escritório, almoxarifado, refeitório e sanitários, em barracão de chapa compensada com pelo menos {g(72, 0, 'foreign: site hut area')} m² de área coberta. A Fiscalização terá sala própria, com mesa, armário de chave e prancheta. O piso será cimentado, e as janelas teladas.",
        f"Cabe à Construtora obter água e energia para a obra. Enquanto não houver ligação, manterá no local depósito de {g(5, 0, 'foreign: site water tank')} m³, abastecido por pipa, e filtros de vela para a água de beber. Os sanitários descarregarão em fossa afastada da bacia do açude, a ser aterrada com cal no fim dos trabalhos.",
    )
    m.heading("5.2 Placas e documentos")
    m.text(
        "Duas placas de chapa galvanizada, no modelo do órgão financiador, serão erguidas antes da primeira medição, uma na entrada da cidade e outra junto à barragem. Placa desbotada ou derrubada pelo vento será refeita sem ônus.",
        "Ficarão sempre no escritório um jogo de desenhos atualizado, a anotação de responsabilidade técnica, as licenças e o diário de obra. O diário terá folhas numeradas em três vias e registrará o tempo, o pessoal presente, as máquinas paradas e as ordens recebidas.",
    )
    m.heading("5.3 Locação")
    m.text(
        "O eixo será relocado a partir dos marcos de concreto deixados pela topografia, com piquetes em todas as estacas e testemunhas fora da faixa de trabalho. Antes de abrir a vala a Construtora nivelará e contranivelará o trecho e entregará a nota de serviço. Diferença sensível em relação ao perfil do projeto será comunicada de imediato, pois pode mudar o lugar de ventosas e descargas.",
        "As edificações serão marcadas com gabarito de tábuas corridas, firme e em esquadro, conferido pelas diagonais. Erro de locação obriga a demolir e refazer, ainda que só descoberto depois de aceita a etapa.",
    )
    m.heading("5.4 Limpeza da faixa")
    m.text(
        "A roçagem se limitará à largura indispensável à passagem das máquinas. Carnaúbas, oiticicas e juazeiros serão poupados sempre que um pequeno desvio o permita. A lenha pertence ao dono da terra e será empilhada junto à cerca. Cercas cortadas para dar passagem receberão colchete provisório no mesmo dia, respondendo a Construtora pelos animais que se extraviarem."
    )

    chapter(m, 6, "specification")
    m.heading("6.1 Classificação do material")
    m.text(
        "Considera-se de primeira categoria a terra, a areia e a piçarra que cedem à pá e à picareta. É de segunda a rocha decomposta que exige alavanca ou rompedor, bem como os matacões que um homem não consegue remover. É de terceira a rocha sã, que só se desmonta a fogo ou com cunhas. A classificação será feita com a vala aberta, em presença das duas partes, e não se fará por estimativa depois do reaterro."
    )
    m.heading("6.2 Abertura de valas")
    m.text(
        f"As valas terão paredes verticais e largura de {g(0.7, 2, 'foreign: trench width')} m, alargando-se apenas nos pontos de junta. O recobrimento não será menor que {g(0.9, 2, 'foreign: trench cover')} m sob estrada. O material retirado ficará de um só lado, longe da borda, deixando-se o outro livre para o desfile dos tubos.",
        "Não se abrirá mais vala do que a turma consiga assentar e cobrir em dois dias. Nas ruas, o trecho aberto pela manhã será fechado até o anoitecer, e as entradas das casas receberão passadiços de madeira. Escavação que passe do greide será corrigida com areia adensada, por conta de quem a fez.",
    )
    m.heading("6.3 Desmonte de rocha")
    m.text(
        "O uso de explosivos depende de plano de fogo aprovado e de profissional habilitado. Os tiros serão dados em horário fixo, anunciado aos moradores, com a estrada interrompida por bandeirinhas. Perto de casas e de linhas elétricas a bancada será abafada com pneus e terra. É vedado detonar nas vizinhanças do maciço e do sangradouro da barragem, onde a rocha sairá a frio.",
        "O paiol obedecerá às exigências do Exército. Sobras de carga não pernoitam na frente de serviço, e furo falhado só será abordado pelo encarregado do fogo.",
    )
    m.heading("6.4 Escoramento e esgotamento")
    m.text(
        f"Onde o terreno for frouxo, ou a profundidade o exigir, as paredes serão contidas com pranchas e estroncas, retiradas aos poucos conforme suba o aterro. Para as passagens de baixio a Construtora terá de prontidão motobomba a gasolina de {g(3.5, 1, 'foreign: dewatering pump power')} cv, capaz de esgotar {g(30, 0, 'foreign: dewatering flow')} m³/h. A água retirada será lançada a jusante, de modo a não voltar à vala nem invadir roçados."
    )
    m.heading("6.5 Berço e reaterro")
    m.text(
        "Em fundo rochoso o tubo repousará sobre colchão de areia de rio, sem seixos. O envolvimento será feito à mão, com material peneirado, socando-se os dois lados por igual para não deslocar a linha. Só acima dessa envoltória se permite o compactador mecânico, em camadas finas e umedecidas.",
        "As juntas permanecerão descobertas até o ensaio. Fora das ruas deixa-se sobre a vala um pequeno abaulamento, para compensar o recalque do primeiro inverno. A sobra de pedra irá para bota-fora indicado pela Fiscalização, nunca para o leito dos riachos.",
    )

    chapter(m, 7, "specification")
    m.heading("7.1 Recebimento")
    m.text(
        "Os tubos de PVC atenderão à NBR 7665 ou à NBR 5647, conforme a linha, e trarão gravados o fabricante, a classe e o lote. Cada carregamento virá com laudo de inspeção, anéis e pasta lubrificante em quantidade suficiente. Serão devolvidas as barras trincadas, ovalizadas, queimadas de sol ou com a bolsa deformada.",
        "As conexões de ferro dúctil terão revestimento interno íntegro e flanges de furação uniforme em toda a obra. Parafusos e porcas serão galvanizados e chegarão em caixas, separados por bitola.",
    )
    m.heading("7.2 Transporte e guarda")
    m.text(
        "A carroceria deve apoiar a barra em todo o comprimento. A descarga se fará à mão ou com cintas de lona, sendo proibido jogar os tubos sobre pneus ou arrastá-los pelo chão. As pilhas, com pontas e bolsas alternadas, ficarão sobre travessas, em terreno plano e aceirado, debaixo de latada de palha. Os anéis de borracha serão guardados no almoxarifado, na embalagem de origem, longe de óleo e de calor."
    )
    m.heading("7.3 Montagem das juntas")
    m.text(
        "Limpam-se a ponta e a bolsa com estopa, confere-se a posição do anel na virola e marca-se na ponta a profundidade de encaixe. Aplicada a pasta, empurra-se o tubo com alavanca, protegendo a extremidade com um calço de madeira, e recua-se até a marca para deixar a folga de dilatação. Graxa, sabão e óleo queimado atacam a borracha e não serão tolerados.",
        "Tubo cortado na obra terá o corte em esquadro e o chanfro refeito a lima. Não se fazem bolsas nem curvas a fogo. Mudanças suaves de direção podem ser absorvidas nas juntas, dentro da deflexão que o fabricante declarar; as demais pedem conexão e bloco.",
        "A cada interrupção do trabalho a boca da linha será tamponada, para que não entrem terra e pequenos animais. Ameaçando chuva, o trecho assentado receberá lastro de aterro, a fim de não flutuar.",
    )
    m.heading("7.4 Cadastro")
    m.text(
        "Antes de coberta, cada peça especial será amarrada a dois pontos fixos e anotada em caderneta, com a profundidade e a estaca. Marcos de concreto pintados de azul assinalarão o eixo nas deflexões e nas divisas de propriedade. O cadastro, passado a limpo, acompanha a medição do trecho e é condição para o seu pagamento."
    )

    chapter(m, 8, "specification")
    m.heading("8.1 Riachos e estradas")
    m.text(
        "Os riachos serão cruzados por baixo do leito, na estiagem, com o tubo envelopado em concreto e protegido a jusante por pedra arrumada. O envelope avançará pelas duas barrancas até terreno firme. Onde o leito for de lajedo admite-se a passagem aérea em ferro flangeado sobre pilaretes, acima da marca da maior cheia.",
        "Sob a rodovia a linha correrá dentro de camisa de aço, cravada sem cortar o pavimento, depois de obtida a permissão do órgão rodoviário. Nas estradas vicinais a vala será aberta em meia pista de cada vez.",
    )
    m.heading("8.2 Caixas")
    m.text(
        "Ventosas e registros ficarão em caixas de tijolo maciço, rebocadas por dentro, com fundo de brita para drenagem e tampa de concreto provida de alça. O peso da tampa não pode descarregar sobre a tubulação. As caixas de ventosa terão respiro telado; as de descarga, tubo de saída até o talvegue mais próximo, terminando em pequena ala de pedra.",
        "A experiência da região mostra que ventosa acessível vira bebedouro. Por isso as tampas levarão tranca de barra chata e cadeado, todos do mesmo segredo.",
    )
    m.heading("8.3 Blocos")
    m.text(
        f"Curvas, tês, reduções e extremidades serão escorados em blocos de concreto simples, moldados contra o terreno natural. Os desenhos supõem solo capaz de resistir a {g(1.5, 1, 'foreign: soil bearing pressure')} kgf/cm²; achando-se argila mole ou aterro, a Fiscalização mandará aumentar a face de apoio. Entre o concreto e a peça de plástico será posta manta de borracha, e as juntas ficarão livres para reparo futuro."
    )

    chapter(m, 9, "specification")
    m.heading("9.1 Estanqueidade")
    m.text(
        f"As linhas serão ensaiadas por trechos de até {g(500, 0, 'foreign: test section length')} m, depois de curados os blocos. O enchimento se fará devagar, pelo ponto baixo, com as ventosas abertas. A pressão de prova será a prescrita na NBR 9650, lida em manômetro aferido com escala até {g(16, 0, 'foreign: test gauge range')} kgf/cm². Não se admite ensaio com ar comprimido.",
        "Durante a prova um servente percorrerá o trecho examinando junta por junta. Havendo vazamento, a linha será aliviada, consertada e novamente ensaiada, tantas vezes quantas forem precisas. De cada ensaio se lavrará boletim com as estacas, as leituras, a água reposta e a assinatura das partes.",
    )
    m.heading("9.2 Lavagem e desinfecção")
    m.text(
        f"Concluída a linha, abrem-se as descargas até a água sair clara. Em seguida as adutoras de água tratada serão cheias com solução contendo {g(50, 0, 'foreign: pipe disinfection dose')} mg/L de cloro, que nelas permanecerá de um dia para o outro, manobrando-se os registros para que também sejam banhados. A solução usada não pode ser despejada em açude ou cacimba.",
        "A liberação para consumo depende de exame bacteriológico negativo, colhido na extremidade. Os reservatórios serão escovados, enxaguados e desinfetados do mesmo modo, por operários com botas limpas e sob vigia do lado de fora.",
    )

    chapter(m, 10, "building")
    m.heading("10.1 Materiais")
    m.text(
        "O cimento será de uma só marca em cada peça, guardado sobre estrado e consumido na ordem de chegada. Saco empedrado será retirado da obra. A areia virá do rio, lavada e sem torrões; a brita, de pedreira granítica licenciada. A água salobra dos poços da região não serve para amassamento nem para cura.",
        "As barras de aço estarão livres de barro, óleo e ferrugem solta, e serão dobradas a frio. O cobrimento será garantido com pastilhas de argamassa amarradas à armadura, não se aceitando calços de pedra ou de madeira.",
    )
    m.heading("10.2 Formas e lançamento")
    m.text(
        f"As estruturas em contato com a água terão resistência característica de {g(30, 0, 'foreign: concrete strength')} MPa. As formas, de compensado resinado, serão estanques e molhadas até a saturação. Nenhuma concretagem começa sem que a Fiscalização tenha conferido ferragem, escoramento e peças embutidas.",
        f"A mistura será feita em betoneira de {g(320, 0, 'foreign: mixer volume')} litros, com padiolas marcadas para cada agregado. Por causa do calor, lajes e paredes serão concretadas de madrugada ou no fim da tarde. O adensamento será por vibrador de imersão, havendo sempre um de reserva. Concreto que começou a pegar não pode ser reamassado.",
    )
    m.heading("10.3 Cura e controle")
    m.text(
        "As superfícies ficarão cobertas de sacos ou de areia, sempre úmidos, por dez dias. De cada concretagem se moldarão corpos de prova, identificados com a data e a peça. Resultado insuficiente dá lugar a extração de testemunhos e, confirmado o defeito, a reforço ou demolição. Ninhos e falhas só serão reparados depois de vistos pela Fiscalização."
    )
    m.heading("10.4 Impermeabilização")
    m.text(
        "As faces internas dos reservatórios serão lixadas, lavadas e revestidas com argamassa polimérica própria para água potável, em demãos cruzadas, arredondando-se os cantos. As passagens de tubo receberão reforço de tela. Antes do reaterro em volta, a estrutura ficará cheia por três dias, sem que se note mancha de umidade no lado de fora."
    )

    chapter(m, 11, "building")
    side, front = g(8.4, 2, "foreign: house length"), g(5.5, 2, "foreign: house width")
    floor = f("foreign: house floor area", side * front)
    m.text(
        f"O prédio é térreo e ocupa {side} m × {front} m = {floor:=} m², com pé-direito de {g(3.0, 2, 'foreign: ceiling height')} m. Abriga o depósito de produtos, a sala de preparo e dosagem, um pequeno laboratório e o banheiro do operador."
    )
    m.heading("11.1 Fundações e paredes")
    m.text(
        "Os alicerces serão corridos, de pedra argamassada, encimados por baldrame de tijolo e cinta de concreto impermeabilizada. As paredes, de tijolo cerâmico furado, subirão aprumadas, com juntas desencontradas e vergas sobre todos os vãos. Na sala de dosagem, a parte alta das duas paredes opostas será de combogó, para ventilação permanente."
    )
    m.heading("11.2 Coberta")
    m.text(
        "Sobre laje pré-moldada assenta o telhado de telha colonial, em duas águas, com madeiramento de maçaranduba tratado contra cupim. Beirais e cumeeira serão emboçados. Não se usarão peças empenadas, com brancal ou emendadas fora dos apoios."
    )
    m.heading("11.3 Acabamentos")
    m.table(
        ["Ambiente", "Piso", "Paredes", "Teto"],
        ["Depósito", "cimentado áspero, com estrados", "reboco e látex", "caiação"],
        ["Dosagem", "cerâmica antiácida", "azulejo até o teto", "tinta epóxi"],
        ["Laboratório", "cerâmica esmaltada", "azulejo sobre a bancada", "látex"],
        ["Banheiro", "cerâmica antiderrapante", "azulejo a meia altura", "látex"],
        ["Calçada", "cimentado com juntas", "barra chapiscada", "beiral aparente"],
    )
    m.heading("11.4 Esquadrias e instalações")
    m.text(
        "As portas serão de madeira maciça, abrindo para fora, com ferragens de latão, porque o vapor de cloro destrói em pouco tempo as de ferro. A do depósito terá duas folhas e rampa para carrinho. A bancada do laboratório será de granito, com cuba inoxidável e prateleira inferior.",
        f"O prédio terá caixa própria de {g(500, 0, 'foreign: house roof tank')} litros, que serve ao banheiro e ao chuveiro de emergência. O esgoto sanitário vai a fossa e sumidouro; a água de lavagem do piso da dosagem segue por tubo separado. Luminárias e tomadas serão vedadas, com eletrodutos aparentes de plástico.",
    )

    chapter(m, 12, "building")
    lot_a, lot_b = g(45, 0, "foreign: lot length"), g(30, 0, "foreign: lot width")
    fence = f("foreign: fence length", 2 * (lot_a + lot_b), 0)
    m.heading("12.1 Fechamento")
    m.text(
        f"O terreno da ETA será cercado em todo o contorno, isto é, 2 × ({lot_a} + {lot_b}) = {fence:=} m, incluído o portão. Os mourões serão de concreto, de ponta virada, com escoras nos cantos, e o arame farpado será bem esticado sobre mureta baixa, que impeça a entrada de bodes e porcos. O portão, de tubo galvanizado e tela, dará passagem a caminhão."
    )
    m.heading("12.2 Pátio")
    m.text(
        "A via interna será calçada em pedra tosca sobre areia, entre meios-fios pré-moldados, com caimento para fora das edificações. O resto do terreno receberá camada de brita. Junto à cerca serão plantadas mudas nativas, longe das tubulações enterradas, e a Construtora as regará até a entrega da obra."
    )
    m.heading("12.3 Pintura")
    m.text(
        "Só se pinta reboco curado, seco e escovado. As fachadas levarão selador e duas demãos de tinta acrílica branca, com barra azul. As peças de ferro serão lixadas até o metal, protegidas com zarcão e acabadas a esmalte. Nos barriletes a cor distinguirá a água bruta da tratada, e setas indicarão o sentido do fluxo. Plaquetas, hastes e graxeiras não serão pintadas. O letreiro do reservatório seguirá desenho fornecido pelo Contratante, sem nome ou símbolo de autoridade."
    )

    chapter(m, 13, "specification")
    m.heading("13.1 Plataforma")
    m.text(
        "O flutuante será formado de módulos de fibra de vidro cheios de espuma, de maneira que não afunde mesmo furado. Terá piso antiderrapante, guarda-corpo e coberta leve para os motores. O fornecedor demonstrará que a plataforma se mantém estável com dois homens no mesmo bordo e um dos conjuntos retirado.",
        "A amarração se fará por cabos de aço presos a poitas de concreto, com sobra para acompanhar a descida do açude. Boias de sinalização afastarão pescadores e banhistas. Faz parte do fornecimento um bote com remos e coletes.",
    )
    m.heading("13.2 Conjuntos de recalque")
    m.text(
        "As bombas serão centrífugas de eixo horizontal, com carcaça de ferro fundido, rotor de bronze e desmontagem pela traseira. A proposta trará as curvas de altura, rendimento e potência, com o ponto de trabalho assinalado. Não se aceitará rotor no diâmetro máximo da carcaça. Bomba e motor virão sobre base única, com luva elástica e protetor.",
        "Nas elevatórias de terra a base será nivelada com calços, chumbada e grauteada. O alinhamento será conferido com relógio comparador antes e depois de apertados os flanges. A tubulação terá apoios próprios, sendo proibido puxá-la com os parafusos para fazê-la chegar à bomba.",
    )
    m.heading("13.3 Válvulas e sobressalentes")
    m.text(
        "Os registros fecharão no sentido dos ponteiros do relógio e terão o volante ao alcance do operador. As retenções serão de fechamento rápido. Cada barrilete receberá junta de desmontagem e manômetro com glicerina. Para cada modelo de bomba serão entregues um jogo de rolamentos, gaxetas, uma bucha de eixo e os elementos da luva, embalados e etiquetados."
    )

    chapter(m, 14, "specification")
    m.text(
        "As instalações obedecerão à NBR 5410 e ao padrão da concessionária, perante a qual a Construtora aprovará o projeto de entrada e pedirá a ligação em tempo de não atrasar os testes. As subestações serão aéreas, em poste de concreto, com para-raios e chaves fusíveis."
    )
    m.heading("14.1 Quadros")
    m.text(
        "Os armários serão de chapa tratada, vedados contra poeira e insetos, com o diagrama plastificado na face interna da porta. Cada motor terá proteção contra curto-circuito, sobrecarga e falta de fase, além de amperímetro e horímetro. Uma chave permitirá o rodízio entre o conjunto de serviço e o de reserva, impedindo que os dois partam juntos. Eletrodos de nível desligarão as bombas antes que o poço de sucção se esvazie."
    )
    m.heading("14.2 Cabos e aterramento")
    m.text(
        "Os condutores serão de cobre, sem emendas dentro dos eletrodutos, identificados por anilhas nas duas pontas. O cabo do flutuante será flexível, próprio para imersão, e seguirá preso a boias, sem receber esforço da amarração. Todas as massas metálicas serão ligadas à malha de terra, cuja resistência será medida no tempo seco."
    )
    m.heading("14.3 Iluminação")
    m.text(
        f"O pátio será iluminado por lâmpadas de vapor de sódio de {g(150, 0, 'foreign: yard lamp power')} W, comandadas por fotocélula. Os postes ficarão afastados dos filtros, para que os insetos atraídos pela luz não caiam na água. Haverá luminária de emergência sobre cada quadro de comando."
    )

    chapter(m, 15, "other")
    m.heading("15.1 Proteção dos trabalhadores")
    m.text(
        "Todo operário será registrado e receberá, sem desconto, botas, capacete, luvas e camisa de manga comprida. Os que lidam com rompedor usarão protetor de ouvido e máscara; os que sobem ao reservatório, cinto preso a cabo independente; os que embarcam, colete. As frentes afastadas terão sombra, água fresca, caixa de primeiros socorros e veículo para remoção, lembrando-se que são comuns na região os acidentes com cobras e abelhas.",
        "Valas em via pública serão cercadas de cavaletes e iluminadas à noite. A Fiscalização pode parar qualquer serviço que ponha alguém em risco, sem que a parada justifique atraso.",
    )
    m.heading("15.2 Cuidados com o açude e a caatinga")
    m.text(
        "Não se lavam nem se abastecem máquinas na bacia hidráulica. O óleo usado será guardado em tambores e devolvido ao revendedor. É proibido caçar, prender aves e usar fogo na limpeza do terreno. As jazidas, depois de exploradas, terão os taludes abatidos e receberão de volta a terra vegetal posta de lado.",
        "Encontrando-se ossada fóssil, pintura em lajedo ou cerâmica antiga, o trabalho será suspenso no ponto e o achado comunicado ao órgão do patrimônio.",
    )
    m.heading("15.3 Vizinhança")
    m.text(
        "Os moradores serão avisados com antecedência da chegada da obra à sua rua. A estrada será molhada defronte das casas e da escola. As queixas serão anotadas em livro próprio e respondidas dentro da semana, e dar-se-á preferência à mão de obra do município."
    )

    chapter(m, 16, "budget")
    m.text(
        "Mede-se apenas o que estiver feito e aceito, nas dimensões do projeto. Os preços compreendem material, mão de obra, encargos, ferramentas, perdas e lucro. Serviço sem preço na planilha não será iniciado antes de aprovada a sua composição."
    )
    m.table(
        ["Serviço", "Unidade", "Critério"],
        ["Canteiro", "verba", "parte na instalação e o saldo depois de removido"],
        ["Locação", "metro", "pelo eixo, uma só vez, mesmo que refeita"],
        ["Escavação", "metro cúbico", "no corte, por categoria, sem empolamento"],
        ["Reaterro", "metro cúbico", "vala menos tubo, berço e envelopes"],
        ["Tubos fornecidos", "metro", "comprimento útil, após inspeção no canteiro"],
        ["Assentamento", "metro", "trecho ensaiado e cadastrado"],
        ["Concreto", "metro cúbico", "pelos desenhos de forma"],
        ["Alvenaria e pintura", "metro quadrado", "descontados os vãos grandes"],
        ["Equipamentos", "conjunto", "parte na entrega e o saldo em funcionamento"],
        widths=(5, 4, 8),
    )
    m.text(
        "As medições serão mensais, acompanhadas de memória, fotografias e cópia do diário. Quantidade paga a mais por engano será abatida na medição seguinte. O pagamento de uma etapa não significa a sua aceitação definitiva."
    )

    chapter(m, 17, "other")
    m.text(
        "CLÁUSULA PRIMEIRA – DO OBJETO. A Construtora obriga-se a executar, por empreitada a preços unitários, as obras do Sistema Adutor de Santana do Mofumbal, conforme o edital, este volume e a sua proposta, que integram o contrato como se nele estivessem transcritos.",
        "CLÁUSULA SEGUNDA – DO FUNDAMENTO. O ajuste rege-se pela Lei nº 8.666, de 1993, e, no que ela for omissa, pelas normas de direito privado aplicáveis aos contratos.",
        "CLÁUSULA TERCEIRA – DO PRAZO. As obras serão concluídas em trezentos dias corridos, contados da ordem de serviço. A prorrogação será pedida antes do vencimento, com prova do motivo. As chuvas normais da quadra invernosa consideram-se previstas no cronograma.",
        "CLÁUSULA QUARTA – DO PREÇO. O valor é o da proposta vencedora e correrá à conta do convênio e da contrapartida municipal. Os preços ficam fixos por um ano, reajustando-se depois pelo índice setorial indicado no edital. Não se reajusta parcela atrasada por culpa da Construtora.",
        "CLÁUSULA QUINTA – DO PAGAMENTO. As faturas serão pagas até trinta dias depois de atestadas, mediante prova de recolhimento das contribuições previdenciárias e do fundo de garantia do pessoal da obra. Não haverá adiantamento a nenhum título.",
        "CLÁUSULA SEXTA – DA GARANTIA. No ato da assinatura será prestada caução de cinco por cento do valor contratado, em dinheiro, seguro ou fiança bancária, a ser reforçada em caso de aditivo e devolvida após o recebimento definitivo.",
        "CLÁUSULA SÉTIMA – DOS DEVERES DA CONSTRUTORA. Compete-lhe manter engenheiro residente, guardar os materiais, reparar os danos que causar a terceiros e conservar durante toda a execução as condições com que se habilitou. O empregado cuja conduta prejudique os trabalhos será afastado a pedido da Fiscalização.",
        "CLÁUSULA OITAVA – DOS DEVERES DO CONTRATANTE. Compete-lhe entregar desembaraçados os terrenos e as servidões de passagem, obter a outorga e a licença de instalação, responder às consultas em dez dias e pagar pontualmente o que for medido.",
        "CLÁUSULA NONA – DAS ALTERAÇÕES. Acréscimos e supressões serão aceitos nos limites da lei e formalizados por termo aditivo. Ordem verbal não gera direito a pagamento. Material já comprado para serviço depois suprimido será indenizado pelo custo comprovado.",
        "CLÁUSULA DÉCIMA – DA SUBCONTRATAÇÃO. Somente o desmonte de rocha, a cravação sob a rodovia e a montagem elétrica podem ser confiados a terceiros, com anuência prévia e sem divisão de responsabilidade.",
        "CLÁUSULA DÉCIMA PRIMEIRA – DAS SANÇÕES. O atraso injustificado sujeita a multa diária de um décimo por cento sobre a parcela em mora. A inexecução autoriza advertência, suspensão do direito de licitar ou declaração de inidoneidade, assegurada sempre a defesa.",
        "CLÁUSULA DÉCIMA SEGUNDA – DA RESCISÃO. São motivos de rescisão o abandono da obra, a falência, a cessão do contrato e o desatendimento repetido às ordens escritas. Rescindido o ajuste, o Contratante assume o canteiro no estado em que estiver, mediante inventário.",
        "CLÁUSULA DÉCIMA TERCEIRA – DO FORO. As questões que não se resolverem amigavelmente serão levadas ao foro da comarca do Contratante, com renúncia a qualquer outro.",
    )

    chapter(m, 18, "budget")
    m.text(
        "As quantidades abaixo servem para uniformizar as propostas. Tubos e conexões constam da lista dos desenhos de perfil."
    )
    head = ["Item", "Discriminação", "Un.", "Quant."]
    widths = (2, 10, 2, 3)
    m.heading("18.1 Obras lineares")
    m.table(
        head,
        ["1.01", "Roçagem e destocamento da faixa", "m²", "37.290"],
        ["1.02", "Escavação em primeira categoria", "m³", "6.120"],
        ["1.03", "Escavação em segunda categoria", "m³", "2.480"],
        ["1.04", "Desmonte de rocha", "m³", "1.070"],
        ["1.05", "Colchão de areia", "m³", "410"],
        ["1.06", "Reaterro com material da vala", "m³", "7.640"],
        ["1.07", "Reaterro com material de jazida", "m³", "1.260"],
        ["1.08", "Caixa de ventosa", "un", "19"],
        ["1.09", "Caixa de descarga", "un", "16"],
        ["1.10", "Bloco de ancoragem", "un", "58"],
        ["1.11", "Reposição de calçamento", "m²", "640"],
        widths=widths,
    )
    m.heading("18.2 Edificações e urbanização")
    m.table(
        head,
        ["2.01", "Alicerce de pedra argamassada", "m³", "11,5"],
        ["2.02", "Alvenaria de tijolo furado", "m²", "118"],
        ["2.03", "Combogó de cimento", "m²", "7"],
        ["2.04", "Chapisco e reboco", "m²", "236"],
        ["2.05", "Telhado colonial com madeira", "m²", "64"],
        ["2.06", "Azulejo branco", "m²", "62"],
        ["2.07", "Porta de madeira completa", "un", "5"],
        ["2.08", "Pintura de paredes e tetos", "m²", "215"],
        ["2.09", "Calçamento em pedra tosca", "m²", "280"],
        ["2.10", "Meio-fio pré-moldado", "m", "124"],
        ["2.11", "Muda nativa plantada", "un", "24"],
        widths=widths,
    )
    m.heading("18.3 Eletricidade e utensílios")
    m.table(
        head,
        ["3.01", "Subestação aérea completa", "un", "2"],
        ["3.02", "Quadro de comando de motores", "un", "3"],
        ["3.03", "Poste de iluminação com luminária", "un", "6"],
        ["3.04", "Haste de aterramento cobreada", "un", "18"],
        ["3.05", "Caixa de passagem", "un", "14"],
        ["3.06", "Extintor de pó químico", "un", "3"],
        ["3.07", "Turbidímetro de bancada", "un", "1"],
        ["3.08", "Comparador de cloro e pH", "un", "2"],
        ["3.09", "Balança de plataforma", "un", "1"],
        widths=widths,
    )

    chapter(m, 19, "other")
    m.text(
        "Transcrevem-se dados de linhas correntes no mercado, apenas como referência de padrão. Qualquer produto equivalente pode ser proposto."
    )
    m.heading("19.1 Motobombas portáteis para esgotamento de valas")
    m.text(
        "Autoescorvantes, com rotor semiaberto que deixa passar areia e pedrisco, montadas em armação tubular. A carcaça deve ser cheia antes da primeira partida e drenada ao fim do dia."
    )
    m.table(
        ["Modelo", "Bocal (pol.)", "Potência (cv)", "Vazão máx. (m³/h)", "Altura máx. (m)"],
        ["VL-2", "2", "3,5", "32", "24"],
        ["VL-2R", "2", "5,5", "38", "30"],
        ["VL-3", "3", "7", "60", "27"],
        ["VL-4", "4", "9", "92", "25"],
    )
    m.heading("19.2 Ventosas de tríplice função")
    m.text(
        "Corpo de ferro dúctil revestido de epóxi e flutuadores inoxidáveis. Expulsam o ar no enchimento, admitem-no no esvaziamento e purgam as bolhas durante a operação. Instalam-se na vertical, sobre registro que permita retirá-las com a linha em carga."
    )
    m.table(
        ["Código", "Flange (mm)", "Altura (mm)", "Massa (kg)"],
        ["TF-05", "50", "285", "19"],
        ["TF-10", "100", "370", "43"],
        ["TF-15", "150", "495", "84"],
    )
    m.heading("19.3 Talhas manuais de corrente")
    m.text(
        "Engrenagens fechadas, freio automático e gancho com trava. A corrente de carga deve ser limpa e lubrificada todo mês, e substituída quando apresentar elo alongado ou torcido."
    )
    m.table(
        ["Código", "Carga (kg)", "Elevação (m)", "Esforço (kgf)"],
        ["TM-A", "500", "3", "23"],
        ["TM-B", "1.000", "3", "31"],
        ["TM-C", "2.000", "5", "36"],
    )
    m.heading("19.4 Compactadores")
    m.text(
        "Os de percussão prestam-se a solos argilosos em vala estreita; as placas vibratórias, a areia e a calçamento. Nenhum deles deve trabalhar diretamente sobre a envoltória do tubo."
    )
    m.table(
        ["Tipo", "Sapata (cm)", "Motor (cv)", "Massa (kg)"],
        ["Percussão leve", "28", "3", "62"],
        ["Percussão pesado", "33", "4", "78"],
        ["Placa", "50", "5,5", "90"],
    )

    chapter(m, 20, "specification")
    m.text(
        "Terminadas as montagens, a Construtora operará o sistema durante um mês, fornecendo pessoal e produtos. Nesse período serão anotadas diariamente as pressões, as correntes dos motores e a qualidade da água, e se provocará ao menos uma queda de energia para observar o comportamento das retenções e das ventosas.",
        "Os operadores indicados pelo município acompanharão todo o período e aprenderão a dar partida nas bombas, lavar os filtros, preparar as soluções e trocar um tubo avariado. O treinamento será prático, com apostila ilustrada em linguagem simples.",
        "Para o recebimento provisório serão entregues os desenhos conforme construído, os boletins de ensaio, os manuais, os certificados de garantia e as chaves. A comissão percorrerá as linhas a pé e relacionará as pendências, marcando prazo para saná-las.",
        "O recebimento definitivo virá noventa dias depois, se nenhum defeito tiver aparecido. Ele não desobriga a Construtora de responder pela solidez da obra no prazo da lei civil.",
    )

    chapter(m, 21, "other")
    m.text(
        "As rotinas seguintes passam ao serviço municipal com a entrega da obra. Convém afixá-las na casa de química e anotar cada visita em caderno, com a data e o que foi encontrado."
    )
    m.table(
        ["Quando", "O que fazer"],
        ["Todo dia", "ouvir os mancais, olhar o gotejamento das gaxetas e varrer a sala de dosagem"],
        ["Toda semana", "trocar o conjunto de serviço pelo de reserva e tirar as plantas que se juntam no crivo"],
        ["Todo mês", "percorrer as linhas, procurando mato verde fora de tempo e ligações clandestinas"],
        ["Cada trimestre", "manobrar registros, abrir descargas e limpar ventosas"],
        ["Cada semestre", "lavar reservatórios e reapertar os bornes dos quadros"],
        ["Antes das chuvas", "retelhar, desentupir valetas e folgar os cabos do flutuante"],
        ["Depois das chuvas", "vistoriar travessias, recompor aterros e roçar a faixa"],
        widths=(5, 12),
    )
    m.text(
        "O almoxarifado conservará algumas barras de cada tubo, luvas de correr e anéis, repostos à medida que forem usados. Conserto com borracha de câmara de ar só se tolera até a chegada da peça própria."
    )

    chapter(m, 22, "other")
    m.text(
        "A visita ao local é obrigatória e será feita em grupo, no dia marcado no edital, saindo da sede da prefeitura. Quem a fizer não poderá alegar depois desconhecimento da rocha, dos acessos ou das distâncias de transporte.",
        "A documentação e a proposta virão em envelopes separados, lacrados e identificados por fora. Para a habilitação técnica exige-se atestado, registrado no conselho profissional, de assentamento de adutora e de construção de reservatório em concreto armado, admitida a soma de obras diferentes.",
        "A planilha de preços repetirá os itens na ordem em que foram dados, sem suprimir nem juntar nenhum. Acompanham-na as composições unitárias, o detalhamento dos encargos sociais e das despesas indiretas e o cronograma de desembolso. Erros de soma serão corrigidos pela comissão, prevalecendo o preço unitário.",
        "Vence a proposta de menor valor global entre as que atenderem ao edital. Serão desclassificadas as que trouxerem preço simbólico, vantagem não prevista ou condição dependente da oferta alheia. Em caso de empate haverá sorteio em sessão pública.",
        "Os pedidos de esclarecimento serão recebidos por carta ou fax até o quinto dia útil anterior à abertura, e as respostas irão a todos os que tiverem retirado o edital.",
    )

    chapter(m, 23, "other")
    m.heading("23.1 Conhecimento do local")
    m.text(
        "A empresa ____________________ declara que percorreu o caminhamento das adutoras, examinou os terrenos da captação, da estação de tratamento e dos reservatórios e considerou em seus preços todas as dificuldades ali existentes."
    )
    m.heading("23.2 Disponibilidade de máquinas")
    m.text(
        "A empresa ____________________ compromete-se a manter na obra, em bom estado, retroescavadeira, compressor com marteletes, caminhão basculante, carro-pipa e bomba de ensaio, substituindo sem demora o que vier a quebrar."
    )
    m.heading("23.3 Trabalho de menores")
    m.text(
        "A empresa ____________________ declara, sob as penas da lei, que não emprega menores em trabalho noturno, perigoso ou insalubre, e que observa a idade mínima fixada na Constituição.",
        "",
        "Local, data e assinatura do representante legal.",
    )
