"""A live workbook for a district's well system, from the census to the dosing, with each formula in words."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx", "pdf", "scan")
TRAITS = ("formula-in-words", "data-sheet")
STYLE = Style(
    font="Calibri",
    size=11,
    header="SAA Distrito de Novo Pinhal do Ivaí - PR - Planilha de dimensionamento",
    landscape=True,
)

WIDTHS = (7, 43, 68, 12, 13)
HEAD = ["Item", "Grandeza", "Como se obtém", "Valor", "Unidade"]


def write(m: Memorial) -> None:
    no_k1 = m.fault("the peak-hour flow applies K2 to the mean flow and leaves K1 out")
    static = m.fault("the water level in the well is taken from the static level, not the dynamic one")
    stale = m.fault("the required storage is a value typed over the formula, left from another project")
    strength = m.fault("the hypochlorite is reckoned at 65 % of chlorine where the sheet gives 12 %")
    swapped = m.fault("the data sheet gives 1,430 m for the 1,340 m main")

    old, new = m.given(1184, 0, "population in the 2000 census"), m.given(1342, 0, "population in the 2010 census")
    per_home = m.given(3.1, 1, "people per household")
    span = m.given(20, 0, "design period")
    each = m.given(150, 0, "per capita")
    k1, k2 = m.given(1.2, 2, "peak day factor"), m.given(1.5, 2, "peak hour factor")
    hours = m.given(18, 0, "pumping hours")
    ground, depth = m.given(486.3, 2, "ground level at the well"), m.given(152, 2, "well depth")
    still, drawn = m.given(38.4, 2, "static level"), m.given(66.2, 2, "dynamic level")
    safe_yield, setting = m.given(24, 2, "well yield"), m.given(78, 2, "pump setting depth")

    rate = m.figure("growth rate", ((new / old) ** 0.1 - 1) * 100, 3, f"=(({new}/{old})^(1/10)-1)*100")
    start = m.figure("population in 2014", round(new * (1 + rate / 100) ** 4), 0, f"=ROUND({new}*(1+{rate}/100)^4,0)")
    end = m.figure(
        "population in 2034", round(start * (1 + rate / 100) ** span), 0, f"=ROUND({start}*(1+{rate}/100)^{span},0)"
    )
    homes = m.figure("connections at the start", round(start / per_home), 0, f"=ROUND({start}/{per_home},0)")
    mean = m.figure("mean flow", end * each / 86400, 2, f"={end}*{each}/86400")
    day = m.figure("peak day flow", mean * k1, 2, f"={mean}*{k1}")
    peak = m.figure("peak hour flow", no_k1(day, mean) * k2, 2, f"={no_k1(day, mean)}*{k2}", fault=no_k1)
    volume = m.figure("peak day volume", day * 86.4, 2, f"={day}*86.4")
    hourly = m.figure("pumped flow in m3/h", volume / hours, 2, f"={volume}/{hours}")
    flow = m.figure("pumped flow in L/s", hourly / 3.6, 2, f"={hourly}/3.6")

    m.subject("water")
    m.sheet("Demanda", WIDTHS)
    m.heading("SISTEMA DE ABASTECIMENTO DE ÁGUA - DISTRITO DE NOVO PINHAL DO IVAÍ (PR)")
    m.text("Revisão B, outubro de 2013. Os valores são exibidos arredondados; as células guardam todas as casas.")
    m.heading("A - POPULAÇÃO")
    m.table(
        HEAD,
        ["A1", "Moradores no Censo 2000", "Setores censitários da vila", old, "hab"],
        ["A2", "Moradores no Censo 2010", "Setores censitários da vila", new, "hab"],
        ["A3", "Crescimento geométrico", "Raiz décima da razão entre os dois censos, menos um", rate, "% a.a."],
        [
            "A4",
            "População de início de plano (2014)",
            "Último censo corrigido pela taxa até o ano de partida",
            start,
            "hab",
        ],
        ["A5", "Alcance", "Exigência do agente financiador", span, "anos"],
        [
            "A6",
            "População de fim de plano (2034)",
            "População inicial corrigida pela taxa durante o alcance",
            end,
            "hab",
        ],
        ["A7", "Moradores por domicílio", "Censo 2010", per_home, "hab/dom"],
        ["A8", "Ligações a executar", "População inicial dividida pelos moradores por domicílio", homes, "un"],
    )
    m.heading("B - CONSUMOS E VAZÕES DE FIM DE PLANO")
    m.table(
        HEAD,
        ["B1", "Quota per capita", "Adotada, já com as perdas", each, "L/hab.dia"],
        ["B2", "K1", "Reforço diário", k1, "-"],
        ["B3", "K2", "Reforço horário", k2, "-"],
        ["B4", "Jornada do poço", "Limite da outorga", hours, "h/dia"],
        ["B5", "Vazão média", "População final vezes a quota, sobre os segundos do dia", mean, "L/s"],
        ["B6", "Vazão máxima diária", "Vazão média vezes o reforço diário", day, "L/s"],
        ["B7", "Vazão máxima horária", "Vazão máxima diária vezes o reforço horário", peak, "L/s"],
        ["B8", "Volume do dia de maior consumo", "Vazão máxima diária mantida por um dia inteiro", volume, "m³"],
        ["B9", "Vazão a produzir", "Volume do dia de maior consumo repartido pela jornada", hourly, "m³/h"],
        ["", "", "A mesma, em litros por segundo", flow, "L/s"],
    )

    length, bresse = m.given(1340, 2, "main length"), m.given(1.2, 2, "Bresse coefficient")
    nominal, bore = m.given(100, 0, "main nominal diameter"), m.given(97.8, 1, "main bore")
    c_main, rating = m.given(140, 0, "main roughness"), m.given(75, 0, "pipe service pressure")
    riser_bore, c_riser = m.given(68.8, 1, "riser bore"), m.given(120, 0, "riser roughness")
    fittings, inlet = m.given(7.9, 2, "sum of loss coefficients"), m.given(519.7, 2, "tank inlet level")
    economic = m.figure("economic diameter", bresse * sqrt(flow / 1000) * 1000, 1, f"={bresse}*SQRT({flow}/1000)*1000")
    speed = m.figure("main velocity", 4000 * flow / (pi * bore**2), 2, f"=4000*{flow}/(PI()*{bore}^2)")
    slope = m.figure(
        "main unit loss",
        10643 * (flow / 1000 / c_main) ** 1.85 / (bore / 1000) ** 4.87,
        3,
        f"=10643*({flow}/1000/{c_main})^1.85/({bore}/1000)^4.87",
    )
    friction = m.figure("main friction loss", slope * length / 1000, 2, f"={slope}*{length}/1000")
    riser_speed = m.figure(
        "riser velocity", 4000 * flow / (pi * riser_bore**2), 2, f"=4000*{flow}/(PI()*{riser_bore}^2)"
    )
    riser_loss = m.figure(
        "riser friction loss",
        10.643 * (flow / 1000 / c_riser) ** 1.85 / (riser_bore / 1000) ** 4.87 * setting,
        2,
        f"=10.643*({flow}/1000/{c_riser})^1.85/({riser_bore}/1000)^4.87*{setting}",
    )
    local = m.figure("local losses", fittings * riser_speed**2 / 19.62, 2, f"={fittings}*{riser_speed}^2/19.62")
    water = m.figure(
        "pumping water level", ground - static(drawn, still), 2, f"={ground}-{static(drawn, still)}", fault=static
    )
    lift = m.figure("static lift", inlet - water, 2, f"={inlet}-{water}")
    head = m.figure("total head", lift + friction + riser_loss + local, 2, f"={lift}+{friction}+{riser_loss}+{local}")
    efficiency, margin = m.given(63, 0, "pump efficiency"), m.given(15, 0, "motor margin")
    shaft = m.figure("shaft power", flow * head / (0.75 * efficiency), 2, f"={flow}*{head}/(75*{efficiency}/100)")
    needed = m.figure("power with margin", shaft * (1 + margin / 100), 2, f"={shaft}*(1+{margin}/100)")
    motor = m.given(15, 1, "motor")
    cover = m.figure("pump submergence", setting - drawn, 2, f"={setting}-{drawn}")

    m.sheet("Poço e recalque", WIDTHS)
    m.heading("C - POÇO P-01 (teste de bombeamento de agosto de 2013)")
    m.table(
        HEAD,
        ["C1", "Cota da boca", "Nivelamento", ground, "m"],
        ["C2", "Profundidade", "Perfil construtivo", depth, "m"],
        ["C3", "Nível estático", "Medido da boca", still, "m"],
        ["C4", "Nível dinâmico", "Medido da boca, estabilizado", drawn, "m"],
        ["C5", "Vazão explotável", "Laudo do teste", safe_yield, "m³/h"],
        ["C6", "Profundidade da bomba", "É também o comprimento do edutor", setting, "m"],
        ["C7", "Submergência", "Profundidade da bomba menos o nível dinâmico", cover, "m"],
        ["C8", "Cota da água em bombeamento", "Cota da boca menos o nível dinâmico", water, "m"],
    )
    m.heading("D - ADUTORA DO POÇO AO RESERVATÓRIO (PVC PBA classe 15)")
    m.table(
        HEAD,
        ["D1", "Extensão", "Estaqueamento", swapped.at(length), "m"],
        ["D2", "Coeficiente de Bresse", "Adotado", bresse, "-"],
        ["D3", "Diâmetro econômico", "Coeficiente vezes a raiz da vazão a produzir", economic, "mm"],
        ["D4", "Diâmetro nominal", "Comercial logo acima", nominal, "mm"],
        ["D5", "Diâmetro interno", "Tabela do fabricante", bore, "mm"],
        ["D6", "Pressão de serviço do tubo", "Tabela do fabricante", rating, "mca"],
        ["D7", "Coeficiente C", "PVC", c_main, "-"],
        ["D8", "Velocidade", "Vazão sobre a seção interna", speed, "m/s"],
        ["D9", "Perda unitária", "Hazen-Williams com o diâmetro interno", slope, "m/km"],
        ["D10", "Perda contínua na adutora", "Perda unitária vezes a extensão", friction, "m"],
    )
    m.sheet("Bomba", WIDTHS)
    m.heading("E - EDUTOR E CAVALETE (aço galvanizado)")
    m.table(
        HEAD,
        ["E1", "Diâmetro interno do edutor", "Tubo de classe média", riser_bore, "mm"],
        ["E2", "Coeficiente C", "Aço galvanizado", c_riser, "-"],
        ["E3", "Velocidade no edutor", "Vazão sobre a seção interna", riser_speed, "m/s"],
        ["E4", "Perda contínua no edutor", "Hazen-Williams, da bomba até a boca", riser_loss, "m"],
        ["E5", "Soma dos K das peças", "Curvas, retenção, hidrômetro, registro e saída", fittings, "-"],
        ["E6", "Perdas localizadas", "Soma dos K vezes a carga cinética no edutor", local, "m"],
    )
    m.heading("F - CONJUNTO SUBMERSO")
    m.table(
        HEAD,
        ["F1", "Cota de chegada no reservatório", "Entrada pelo alto", inlet, "m"],
        ["F2", "Altura geométrica", "Cota de chegada menos a cota da água em bombeamento", lift, "m"],
        ["F3", "Altura manométrica", "Altura geométrica mais as perdas na adutora, no edutor e nas peças", head, "mca"],
        ["F4", "Rendimento da bomba", "Curva de catálogo", efficiency, "%"],
        ["F5", "Potência no eixo", "Vazão vezes altura manométrica, sobre 75 vezes o rendimento", shaft, "cv"],
        ["F6", "Folga", "Adotada", margin, "%"],
        ["F7", "Potência mínima do motor", "Potência no eixo acrescida da folga", needed, "cv"],
        ["F8", "Motor escolhido", "Trifásico, linha comercial", motor, "cv"],
    )

    storage = m.figure("required storage", stale(volume / 3, 81.6), 2, stale(f"={volume}/3", ""), fault=stale)
    useful = m.given(4.2, 2, "tank useful height")
    least = m.figure("least tank diameter", sqrt(4 * storage / (pi * useful)), 2, f"=SQRT(4*{storage}/(PI()*{useful}))")
    across, bottom = m.given(6, 2, "tank diameter"), m.given(515.2, 2, "tank floor level")
    capacity = m.figure("tank useful volume", pi * across**2 / 4 * useful, 2, f"=PI()*{across}^2/4*{useful}")
    top = m.figure("tank top water level", bottom + useful, 2, f"={bottom}+{useful}")
    dose, content = m.given(1.5, 2, "chlorine dose"), m.given(12, 0, "hypochlorite strength")
    density, dilute = m.given(1.2, 2, "hypochlorite density"), m.given(5, 1, "chlorine in the solution")
    chlorine = m.figure("chlorine per day", dose * volume, 1, f"={dose}*{volume}")
    product = m.figure(
        "hypochlorite mass per day",
        chlorine / 10 / strength(content, 65),
        2,
        strength(f"={chlorine}/1000/({content}/100)", f"={chlorine}/1000/0.65"),
        fault=strength,
    )
    monthly = m.figure("hypochlorite litres per month", product * 30 / density, 1, f"={product}*30/{density}")
    solution = m.figure("solution per day", chlorine / dilute, 1, f"={chlorine}/{dilute}")
    dosing = m.figure("dosing pump flow", solution / hours, 2, f"={solution}/{hours}")
    doser, vat = m.given(10, 1, "dosing pump capacity"), m.given(310, 0, "solution tank")
    lasts = m.figure("solution tank autonomy", vat / solution, 1, f"={vat}/{solution}")
    target, natural = m.given(0.8, 2, "fluoride target"), m.given(0.12, 2, "natural fluoride")
    ion = m.given(60, 0, "fluoride in the salt")
    salt = m.figure(
        "fluorosilicate per day",
        (target - natural) * volume * 100 / ion,
        0,
        f"=({target}-{natural})*{volume}*100/{ion}",
    )

    m.sheet("Reservação e química", WIDTHS)
    m.heading("G - RESERVATÓRIO APOIADO, CILÍNDRICO")
    m.table(
        HEAD,
        ["G1", "Reservação necessária", "Terça parte do volume do dia de maior consumo", storage, "m³"],
        ["G2", "Altura útil", "Adotada", useful, "m"],
        ["G3", "Diâmetro mínimo", "O do cilindro que contém a reservação necessária na altura útil", least, "m"],
        ["G4", "Diâmetro interno adotado", "Fôrma padronizada", across, "m"],
        ["G5", "Volume útil obtido", "Área do fundo vezes a altura útil", capacity, "m³"],
        ["G6", "Cota do fundo", "Terraplenagem", bottom, "m"],
        ["G7", "Cota do N.A. máximo", "Cota do fundo mais a altura útil", top, "m"],
    )
    m.heading("H - DESINFECÇÃO COM HIPOCLORITO DE SÓDIO")
    m.table(
        HEAD,
        ["H1", "Dosagem de cloro", "Ensaio de demanda", dose, "mg/L"],
        ["H2", "Cloro ativo no produto", "Em massa, conforme o fornecedor", content, "%"],
        ["H3", "Densidade do produto", "Conforme o fornecedor", density, "kg/L"],
        ["H4", "Cloro por dia", "Dosagem vezes o volume do dia de maior consumo", chlorine, "g/dia"],
        ["H5", "Produto comercial por dia", "Cloro por dia dividido pelo teor de cloro ativo", product, "kg/dia"],
        ["H6", "Compra mensal", "Trinta dias de produto, divididos pela densidade", monthly, "L/mês"],
        ["H7", "Cloro na solução preparada", "Adotado", dilute, "g/L"],
        ["H8", "Solução por dia", "Cloro por dia sobre o cloro na solução", solution, "L/dia"],
        ["H9", "Regulagem da dosadora", "Solução por dia repartida pela jornada do poço", dosing, "L/h"],
        ["H10", "Tanque de solução", "Polietileno", vat, "L"],
        ["H11", "Autonomia", "Tanque sobre a solução por dia", lasts, "dias"],
    )
    m.heading("I - FLUORETAÇÃO COM FLUOSSILICATO DE SÓDIO")
    m.table(
        ["I1", "Teor desejado", "Vigilância sanitária", target, "mg/L"],
        ["I2", "Teor natural", "Análise da água do poço", natural, "mg/L"],
        ["I3", "Íon fluoreto no sal", "Já descontadas as impurezas", ion, "%"],
        ["I4", "Sal por dia", "Teor que falta vezes o volume do dia, sobre a fração de fluoreto", salt, "g/dia"],
        head=0,
    )

    listed = m.given(swapped(1340, 1430), 2, "main length on the data sheet", fault=swapped)
    m.sheet("Ficha", (20, 46, 14, 14))
    m.heading("FICHA TÉCNICA PARA O LICENCIAMENTO")
    m.table(
        ["Unidade", "Característica", "Valor", ""],
        ["Demanda", "População atendida em 2034", f"{end}", "hab"],
        ["", "Ligações domiciliares", f"{homes}", "un"],
        ["Captação", "Vazão de operação do P-01", f"{hourly}", "m³/h"],
        ["", "Funcionamento", f"{hours}", "h/dia"],
        ["", "Altura manométrica", f"{head}", "mca"],
        ["", "Motor", f"{motor}", "cv"],
        ["Adução", "Diâmetro nominal, PVC PBA", f"{nominal}", "mm"],
        ["", "Extensão", listed, "m"],
        ["Reservação", "Volume útil do apoiado", f"{capacity}", "m³"],
        ["Tratamento", "Capacidade da dosadora de hipoclorito", doser, "L/h"],
    )
    m.text("A rede de distribuição é calculada em arquivo próprio, com a vazão do item B7.")
