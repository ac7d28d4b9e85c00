"""A Pará well, pressure filter and tower, in capitals and truncated figures, with a budget. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("prose", "existing-works", "data-sheet")
STYLE = Style(wrap=96, truncate=True, carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    homes_kept = m.fault("the population is for 212 households where 264 were counted")
    tower = m.fault("the static lift leaves out the height of the tank inlet")
    eta_kept = m.fault("the power uses 80% efficiency where 60% is stated")
    weak = m.fault("the well yields less than the pumped flow", valued=False)
    sheet = m.fault("the data sheet gives another length for the main")

    m.subject("other")
    m.heading("MICROSSISTEMA DE ÁGUA DA VILA INAJAZAL DO CAPIM - PARÁ")
    m.heading("01) HISTÓRICO E ACESSO")
    m.text(
        "A vila surgiu em 1964, em torno de um porto de madeira. Chega-se a ela por 46 km de ramal ou em 3 horas de barco. Chove 2.600 mm por ano, a umidade média é de 85% e o rio varia 4,5 m entre a cheia e a seca. Produzem-se 380 toneladas de açaí por safra e 900 sacas de farinha, de 60 kg cada.",
        "O abastecimento atual é feito por 73 poços de boca aberta, de 8 a 14 m, e por um poço de 4 polegadas com compressor de 3 CV, que enche uma caixa de 10.000 litros sobre torre de madeira de 6 m. De 20 amostras colhidas, 17 tinham coliformes. O posto registrou 146 casos de diarreia no ano. A torre será demolida e o poço antigo, tamponado.",
    )
    m.heading("02) EXIGÊNCIAS")
    m.text(
        "Valem a NBR 12212 e a NBR 12244 para o poço, e a Portaria 888/2021 para a água: ferro até 0,3 mg/l, cor até 15 uH, sólidos dissolvidos até 500 mg/l e cloro livre de no mínimo 0,2 mg/l. A água bruta tem 0,9 mg/l de ferro, razão do filtro de zeólita, cujo fabricante admite taxa de até 15 m3/m2.h."
    )

    m.subject("water")
    m.heading("03) MEMÓRIA DE CÁLCULO")
    homes, size, rate = g(264, 0, "households"), g(4.5, 1, "people per household"), g(1.8, 1, "growth rate")
    q, k1, k2, hours = g(120, 0, "per capita"), g(1.2, 1, "k1"), g(1.5, 1, "k2"), g(14, 0, "pumping hours")
    p0 = f("present population", homes_kept(homes, 212) * size, 0, fault=homes_kept)
    p = f("design population", p0 * (1 + rate / 100) ** 20, 0)
    day = f("mean daily volume", p * q, 0)
    top = f("maximum day volume", day * k1 / 1000)
    qh = f("peak hour flow", day * k1 * k2 / 86400)
    flow = f("pumped flow", top / hours)
    litres = f("pumped flow in L/s", flow / 3.6)
    well = g(weak(24, 11), 1, "well yield", fault=weak)
    m.text("Os resultados vão sem arredondar, desprezadas as casas seguintes.")
    m.table(
        ["DOMICÍLIOS", f"{homes} un"],
        ["OCUPAÇÃO", f"{size} hab/dom"],
        ["POP. INICIAL", f"{p0:=} hab"],
        ["TAXA GEOMÉTRICA", f"{rate} % a.a."],
        ["POP. EM 20 ANOS", f"{p:=} hab"],
        ["PER CAPITA", f"{q} l/hab.dia"],
        ["K1 / K2", f"{k1} / {k2}"],
        ["CONSUMO MÉDIO", f"{day:=} l/dia"],
        ["CONSUMO MÁX. DIÁRIO", f"{top:=} m3/dia"],
        ["VAZÃO DE DISTRIBUIÇÃO", f"{qh:=} l/s"],
        ["FUNCIONAMENTO", f"{hours} h/dia"],
        ["VAZÃO DE CAPTAÇÃO", f"{weak.at(flow)} m3/h = {litres:=} l/s"],
        ["VAZÃO EXPLORÁVEL DO POÇO NOVO (ÚNICO)", f"{well:=} m3/h"],
        head=0,
        borders=False,
    )
    length, bore, wall = g(310, 0, "main length"), g(75.6, 1, "internal diameter"), g(4.7, 1, "wall")
    extra, nd, ground, height = (
        g(68, 0, "equivalent length"),
        g(22, 1, "dynamic level"),
        g(2.4, 1, "ground rise"),
        g(15.5, 1, "inlet height"),
    )
    filter_loss, eta = g(5, 1, "filter loss"), g(60, 0, "efficiency")
    bresse = f("economic diameter", 1300 * (hours / 24) ** 0.25 * (litres / 1000) ** 0.5, 1)
    v = f("velocity", litres * 4000 / (pi * bore**2))
    virtual = f("virtual length", length + extra, 0)
    j = f("unit loss", 10.643 * (litres / 140000) ** 1.85 / (bore / 1000) ** 4.87, 4)
    hf = f("pipe losses", j * virtual)
    lift = f("static lift", nd + ground + tower(height, 0), fault=tower)
    head = f("total head", lift + hf + filter_loss)
    power = f("pump power", litres * head / (0.75 * eta_kept(eta, 80)), fault=eta_kept)
    needed = f("power with margin", power * 1.2)
    motor = g(7.5, 1, "motor")
    m.text(
        f"O diâmetro econômico, pela fórmula de Forchheimer, dá {bresse:=} mm. Ficou-se com o PVC classe 15 mais próximo, de {bore} mm internos e {wall} mm de parede, em que a velocidade é de {v:=} m/s. Aos {sheet.at(length)} m de adutora juntam-se {extra} m equivalentes ao edutor e às conexões, totalizando {virtual:=} m. Com C = 140 em Hazen-Williams perde-se {j:=} m/m, ou {hf:=} m ao todo.",
        f"O nível dinâmico fica a {nd} m do chão, o terreno sobe {ground} m até a torre e a entrada da caixa está {height} m acima dele; a altura geométrica é, pois, de {lift:=} m. Contando ainda {filter_loss} m no filtro, a manométrica é de {head:=} mca. Ao rendimento de {eta}% a bomba absorve {power:=} CV, que com 20% de acréscimo vão a {needed:=} CV. Adota-se {motor} CV.",
    )
    a = f("celerity", 9900 / (48.3 + 18 * bore / wall) ** 0.5)
    period = f("pipe period", 2 * length / a)
    stop = f("stopping time", 1 + 2 * length * v / (9.81 * head))
    surge = f("surge", 2 * length * v / (9.81 * stop))
    peak = f("maximum pressure", ground + height + surge)
    m.text(
        f"A celeridade no PVC (K = 18) é de {a:=} m/s, e o tempo crítico, de {period:=} s. Faltando energia, a água para em {stop:=} s (Mendiluce, com coeficientes C = 1 e K = 2), manobra lenta, para a qual Michaud fornece {surge:=} mca de golpe. Com a carga estática na boca do poço chega-se a {peak:=} mca, menos que os {g(75, 0, 'pipe rating')} mca da classe."
    )
    shell, dose = g(1.4, 2, "filter diameter"), g(3, 1, "chlorine dose")
    area = f("filter area", pi * shell**2 / 4)
    load = f("filtration rate", flow / area)
    store = f("required storage", top / 3)
    chlorine = f("chlorine per day", top * dose, 0)
    product = f("hypochlorite per day", chlorine / 0.65, 0)
    solution = f("solution per day", product / 20, 1)
    dosing = f("dosing flow", solution / hours)
    tank = g(90, 0, "tank volume")
    m.table(
        ["DIÂMETRO DO FILTRO", f"{shell} m"],
        ["ÁREA FILTRANTE", f"{area:=} m2"],
        ["TAXA DE FILTRAÇÃO", f"{load:=} m3/m2.h"],
        ["RESERVA (1/3 DO MÁX. DIÁRIO)", f"{store:=} m3"],
        ["RESERVATÓRIO ADOTADO", f"{tank} m3"],
        ["DOSE DE CLORO", f"{dose} mg/l"],
        ["CLORO ATIVO NO DIA MÁXIMO", f"{chlorine:=} g/dia"],
        ["HIPOCLORITO DE CÁLCIO 65%", f"{product:=} g/dia"],
        ["SOLUÇÃO A 2% DO PRODUTO", f"{solution:=} l/dia"],
        ["AJUSTE DA DOSADORA", f"{dosing:=} l/h"],
        head=0,
        borders=False,
    )
    m.heading("04) FICHA DO SISTEMA")
    m.table(
        ["População atendida", f"{p} hab"],
        ["Bomba submersa", f"{motor} CV"],
        ["Extensão da adutora", f"{g(sheet(length, 875), 0, 'main length in the data sheet', fault=sheet):=} m"],
        ["Reservatório elevado", f"{tank} m3"],
        head=0,
    )
    stock = f("hypochlorite per month", product * 0.03, 1)
    kw = f("pump power in kW", power * 0.736)
    energy = f("daily energy", kw * hours, 1)
    m.text(
        f"Insumos: {stock:=} kg de hipoclorito em 30 dias; {kw:=} kW no eixo da bomba, ou {energy:=} kWh diários, fora as perdas do motor."
    )

    m.subject("specification")
    m.heading("05) CADERNO DE ENCARGOS")
    m.text(
        "O poço receberá laje sanitária de 2,00 x 2,00 m e 15 cm de espessura, com o revestimento saliente 50 cm. O pré-filtro, de quartzo de 1 a 2 mm, será completado antes da montagem. A desinfecção usará 100 mg/l de cloro por 4 horas. O teor de areia na água não excederá 10 g/m3.",
        "O vaso do filtro será de aço de 6,35 mm, jateado ao padrão Sa 2,5 e pintado com 300 micra de epóxi. Terá boca de visita de 450 mm e 2 manômetros de 0 a 10 kgf/cm2. As valas, de 0,50 x 0,90 m, serão esgotadas onde o lençol aflorar, e reaterradas em camadas de 15 cm.",
    )
    m.subject("building")
    m.heading("06) TORRE E ABRIGO")
    m.text(
        "A torre terá 4 pilares de 40 x 40 cm, travados a cada 3,00 m, sobre 16 estacas de 25 cm e 9 m de comprimento, para 20 tf cada. O concreto será de 30 MPa, com 380 kg de cimento por m3 e abatimento de 10 cm; moldam-se 6 corpos de prova por concretagem. O abrigo, de 3,00 x 4,00 m, terá piso 40 cm acima do terreno, telha de barro com 35% de caimento, beiral de 0,80 m e calçada de 0,60 m."
    )
    m.subject("budget")
    m.table(
        ["SERVIÇO", "UN", "QUANT.", "UNIT. R$", "TOTAL R$"],
        ["Placa da obra", "m2", "6,00", "410,00", "2.460,00"],
        ["Limpeza do lote", "m2", "400,00", "3,20", "1.280,00"],
        ["Estacas", "m", "144,00", "135,00", "19.440,00"],
        ["Muro", "m", "80,00", "290,00", "23.200,00"],
        ["Pintura", "m2", "310,00", "18,50", "5.735,00"],
    )
    m.text(
        "Os preços incluem BDI de 26,5% e encargos sociais de 87,4%. O frete fluvial foi cotado a R$ 180,00 por tonelada, em balsa de 60 t. O seixo vem de jazida a 95 km. Os desembolsos serão de 20%, 35%, 30% e 15%, em 4 parcelas bimestrais."
    )
    m.subject("specification")
    m.heading("07) CANTEIRO E SEGURANÇA")
    m.text(
        "O barracão terá 24 m2, assoalho a 50 cm do chão e 1 sanitário para cada 20 operários. Acima de 2,00 m é obrigatório o cinto de segurança. Os andaimes terão guarda-corpo de 1,20 m e rodapé de 20 cm. A betoneira será de 400 litros e o vibrador, de 45 mm.",
        "A madeira terá origem comprovada e umidade de até 18%. A escada da torre terá degraus a cada 30 cm, gaiola de 70 cm e patamar a cada 6 m. A impermeabilização levará 4 demãos cruzadas, com 6 horas entre elas, e teste de 72 horas. Os serviços têm garantia de 5 anos.",
    )
    m.table(
        ["CABO (CATÁLOGO)", "CORRENTE (A)", "DIÂM. (mm)", "kg/km"],
        ["3 x 4 mm2", "28", "12,1", "235"],
        ["3 x 6 mm2", "36", "13,6", "315"],
        ["3 x 10 mm2", "50", "16,4", "480"],
        ["3 x 16 mm2", "68", "18,9", "690"],
    )
