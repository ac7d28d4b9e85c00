"""Two hamlets in the hills of Rio de Janeiro, 1999, told in prose: one fed by a spring, the other by a well."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "scan")
TRAITS = ("several-parts", "prose")
STYLE = Style(font="Times New Roman", size=12, header="Saneamento rural – Vargem dos Tiês e Usina do Brejal (RJ)")


def hazen_williams(litres: float, millimetres: float, coefficient: float) -> float:
    return 10.643 * (litres / 1000 / coefficient) ** 1.85 / (millimetres / 1000) ** 4.87


def write(m: Memorial) -> None:
    other_length = m.fault("the gravity main's loss is worked with the length of the pumped main")
    mistyped = m.fault("the storage needed at Vargem is a wrong number with no visible cause")
    no_k1 = m.fault("the peak hour flow of Usina leaves out the peak day factor")
    resting_level = m.fault("the well's static lift uses the static level instead of the dynamic level")
    doubled_strength = m.fault("the hypochlorite for Usina is worked with 20% of chlorine instead of 10%")

    m.subject("other")
    m.heading("MEMÓRIA JUSTIFICATIVA E DE CÁLCULO")
    m.text(
        "Abastecimento d'água dos povoados de Vargem dos Tiês e Usina do Brejal, 3º distrito de São Lourenço do Imbé, "
        "Estado do Rio de Janeiro. Maio de 1999.",
        "Os dois povoados ficam em vertentes opostas do mesmo espigão e servem-se hoje de cacimbas e de mangueiras "
        "puxadas das grotas. Cogitou-se de um sistema único, logo abandonado por causa da travessia em rocha. Cada "
        "qual terá, portanto, o seu manancial, a sua adutora e a sua caixa.",
    )

    m.subject("water")
    years = m.given(20, 0, "design period")
    household = m.given(4.2, 1, "people per house")
    k1 = m.given(1.2, 1, "peak day factor")
    k2 = m.given(1.5, 1, "peak hour factor")
    c = m.given(140, 0, "Hazen-Williams coefficient of PVC")
    dose = m.given(1.5, 1, "chlorine dose")
    strength = m.given(10, 0, "hypochlorite strength")
    m.heading("I – Do que vale para ambos")
    m.text(
        f"Projeta-se para {years} anos. O inquérito dos agentes de saúde acusou {household} moradores por casa. Os "
        f"coeficientes do dia e da hora de maior consumo são os de praxe, {k1} e {k2}, e as caixas guardarão a terça "
        f"parte do gasto do dia de maior consumo. As perdas de carga saem da fórmula de Hazen-Williams, com C = {c} "
        f"para o PVC, sempre sobre o diâmetro interno. As duas águas são límpidas e pedem tão somente desinfecção, à "
        f"razão de {dose} mg/l de cloro, com hipoclorito de sódio a {strength}%, cujo litro se toma por um quilo. "
        "As contas foram levadas com todas as decimais e arredondadas apenas na transcrição."
    )

    houses = m.given(131, 0, "houses of Vargem")
    rate = m.given(1.5, 1, "growth rate of Vargem")
    each = m.given(150, 0, "per capita of Vargem")
    now = m.figure("present population of Vargem", round(houses * household), 0)
    end = m.figure("design population of Vargem", round(now * (1 + rate / 100) ** years), 0)
    mean = m.figure("mean flow of Vargem", end * each / 86400)
    peak = m.figure("peak day flow of Vargem", mean * k1)
    hour = m.figure("peak hour flow of Vargem", peak * k2)
    day = m.figure("peak day volume of Vargem", end * each * k1 / 1000, 1)
    m.heading("II – Vargem dos Tiês")
    m.text(
        f"Contaram-se {houses} casas, nas quais vivem {now:=} pessoas. O lugar vem ganhando sítios de veraneio e "
        f"cresce geometricamente a {rate}% ao ano, de sorte que terá {end:=} habitantes ao fim do plano. Dando-se "
        f"{each} litros diários a cada um, a vazão média é de {end} × {each} / 86.400 = {mean:=} l/s. No dia de maior "
        f"consumo ela sobe a {peak:=} l/s, o que perfaz {day:=} m³ na jornada, e na hora de ponta a rede há de "
        f"receber {hour:=} l/s."
    )

    drum = m.given(200, 0, "gauging drum volume")
    seconds = m.given(62, 0, "gauging time")
    spring_yield = m.figure("spring yield", drum / seconds)
    left = m.figure("flow left in the stream", spring_yield - peak)
    spring = m.given(684.5, 2, "water level at the spring")
    inlet = m.given(661.2, 2, "inlet level at Vargem")
    length = m.given(1460, 0, "length of the gravity main")
    fall = m.figure("available head of the gravity main", spring - inlet)
    slope = m.figure("available gradient of the gravity main", fall / length, 4)
    theory = m.figure(
        "least diameter of the gravity main", (10.643 * (peak / 1000 / c) ** 1.85 / slope) ** (1 / 4.87) * 1000, 1
    )
    bore = m.given(54.6, 1, "bore of the gravity main")
    speed = m.figure("velocity of the gravity main", peak / 1000 / (pi * (bore / 1000) ** 2 / 4))
    unit = m.figure("unit loss of the gravity main", hazen_williams(peak, bore, c) * 1000)
    loss = m.figure("friction loss of the gravity main", unit * other_length(length, 640) / 1000, fault=other_length)
    residual = m.figure("residual head of the gravity main", fall - loss)
    dip = m.given(638.9, 2, "lowest point of the gravity main")
    static = m.figure("static pressure of the gravity main", spring - dip)
    m.text(
        f"O manancial é a nascente da Grota do Palmital, medida em setembro último, no rigor da seca: um tambor de "
        f"{drum} litros encheu-se em {seconds} segundos, média de cinco tentativas, donde {spring_yield:=} l/s. "
        f"Retirada a vazão do dia de maior consumo, ainda correrão pela grota {left:=} l/s. A caixa de tomada, com "
        f"dreno de pedra e tampa selada, manterá a água na cota {spring}.",
        f"Dali a adutora desce por gravidade, dia e noite, ao longo de {length} m, e despeja no reservatório na cota "
        f"{inlet}. Dispõe-se assim de {fall:=} m de carga, ou de uma declividade piezométrica de {slope:=} m/m, para a "
        f"qual bastaria um tubo de {theory:=} mm. Emprega-se o PVC PBA de DN {m.given(50, 0, 'nominal diameter of the gravity main')}, "
        f"classe {m.given(12, 0, 'pipe class of the gravity main')}, que tem {bore} mm por dentro. Nele a água anda a {speed:=} m/s e "
        f"perde {unit:=} m por quilômetro, isto é, {loss:=} m no percurso todo, desprezadas as peças. Restam à chegada "
        f"{residual:=} m, que um registro de globo se encarregará de dissipar.",
        f"O ponto mais castigado é a passagem do córrego, na cota {dip}, onde a linha fechada suporta {spring} – {dip} = "
        f"{static:=} m de coluna d'água, contra os {m.given(60, 0, 'pressure rating of the gravity main')} m da classe. "
        "Aí se porá a descarga.",
    )
    storage = m.figure("storage needed at Vargem", mistyped(day / 3, 36.8), 1, fault=mistyped)
    diameter = m.given(5.0, 2, "tank diameter at Vargem")
    depth = m.given(2.3, 2, "tank water depth at Vargem")
    capacity = m.figure("useful tank volume at Vargem", pi * diameter**2 / 4 * depth, 1)
    chlorine = m.figure("chlorine a day at Vargem", day * dose, 0)
    product = m.figure("hypochlorite a day at Vargem", chlorine / 1000 / (strength / 100))
    m.text(
        f"A reservação necessária é de {storage:=} m³. Far-se-á uma caixa apoiada, redonda, com {diameter} m de diâmetro "
        f"e {depth} m de altura d'água, que comporta {capacity:=} m³. O clorador, de nível constante por não haver "
        f"energia no local, aplicará no dia de maior consumo {chlorine:=} g de cloro, contidos em {product:=} litros "
        "de hipoclorito."
    )

    houses = m.given(172, 0, "houses of Usina")
    yearly = m.given(11, 0, "yearly increase of Usina")
    each = m.given(140, 0, "per capita of Usina")
    hours = m.given(16, 0, "pumping hours")
    now = m.figure("present population of Usina", round(houses * household), 0)
    end_b = m.figure("design population of Usina", now + yearly * years, 0)
    mean = m.figure("mean flow of Usina", end_b * each / 86400)
    day_b = m.figure("peak day volume of Usina", end_b * each * k1 / 1000, 1)
    hour = m.figure("peak hour flow of Usina", mean * no_k1(k1, 1) * k2, fault=no_k1)
    pumped = m.figure("pumped flow in m3/h", day_b / hours)
    flow = m.figure("pumped flow in L/s", pumped / 3.6)
    streets = m.given(3150, 0, "network length of Usina")
    per_metre = m.figure("flow per metre of Usina", hour / streets, 5)
    m.heading("III – Usina do Brejal")
    m.text(
        f"A antiga colônia do engenho reúne {houses} moradias, ou {now:=} pessoas. Como os lotes são poucos, preferiu-se "
        f"aqui a progressão aritmética, de {yearly} habitantes por ano, que leva a {now} + {yearly} × {years} = "
        f"{end_b:=} habitantes. Sem piscinas nem jardins, a quota baixa para {each} litros por pessoa e por dia. "
        f"Resultam {mean:=} l/s de vazão média e {day_b:=} m³ no dia de maior consumo. A vazão máxima horária desse dia "
        f"é de {hour:=} l/s e, repartida pelos {streets} m de rede, dá {per_metre:=} l/s por metro.",
        f"Para fugir ao horário em que a tensão mais cai, a bomba trabalhará {hours} horas por dia, devendo então "
        f"recalcar {pumped:=} m³/h ({flow:=} l/s).",
    )

    tested = m.given(13.2, 1, "tested well yield")
    resting = m.given(8.4, 2, "static level of the well")
    dynamic = m.given(31.6, 2, "dynamic level of the well")
    mouth = m.given(512.3, 2, "ground level at the well")
    setting = m.given(42, 0, "pump setting depth")
    drawdown = m.figure("well drawdown", dynamic - resting)
    specific = m.figure("specific capacity of the well", tested / drawdown)
    m.text(
        f"Aproveita-se o poço aberto em 1997 junto ao campo de futebol, com {m.given(96, 0, 'well depth')} m de fundura e "
        f"{m.given(150, 0, 'well casing diameter')} mm de revestimento, boca na cota {mouth}, que nunca foi equipado. No "
        f"ensaio deu {tested} m³/h; o nível estático estava a {resting} m e o dinâmico firmou-se a {dynamic} m. O "
        f"rebaixamento foi pois de {drawdown:=} m e a vazão específica, de {specific:=} m³/h por metro. Embora se vá "
        f"tirar menos, conserva-se por prudência o nível dinâmico do ensaio, e o crivo descerá a {setting} m."
    )

    length = m.given(640, 0, "length of the pumped main")
    inlet = m.given(548.1, 2, "inlet level at Usina")
    k = m.given(1.3, 1, "Bresse coefficient")
    economic = m.figure("economic diameter of the pumped main", k * (hours / 24) ** 0.25 * sqrt(flow / 1000) * 1000, 0)
    bore = m.given(75.6, 1, "bore of the pumped main")
    wall = m.given(4.7, 1, "wall thickness of the pumped main")
    speed = m.figure("velocity of the pumped main", flow / 1000 / (pi * (bore / 1000) ** 2 / 4))
    unit = m.figure("unit loss of the pumped main", hazen_williams(flow, bore, c) * 1000)
    loss = m.figure("friction loss of the pumped main", unit * length / 1000)
    riser = m.given(3.4, 2, "allowance for the riser and fittings")
    lift = m.figure("static lift of the well", inlet - mouth + resting_level(dynamic, resting), fault=resting_level)
    head = m.figure("total head of the well pump", lift + loss + riser, 1)
    efficiency = m.given(0.58, 2, "pump efficiency")
    spare = m.given(30, 0, "motor margin")
    power = m.figure("pump power", flow * head / (75 * efficiency))
    with_margin = m.figure("power with margin", power * (1 + spare / 100))
    m.text(
        f"A linha de recalque mede {length} m e entra na caixa do Morro da Capela na cota {inlet}. O diâmetro "
        "conveniente, sendo X a fração do dia em que se bombeia, vem de"
    )
    m.equation(f"D = {k} · X^[0,25] · sqrt[Q] = {economic:=} mm")
    m.text(
        f"e toma-se o comercial logo acima, DN {m.given(75, 0, 'nominal diameter of the pumped main')}, em PVC PBA classe "
        f"{m.given(15, 0, 'pipe class of the pumped main')}, de {bore} mm internos e {wall} mm de parede. A velocidade fica "
        f"em {speed:=} m/s; a perda, em {unit:=} m/km, somando {loss:=} m. Para o edutor galvanizado e as peças do "
        f"cavalete reservam-se mais {riser} m.",
        f"Da água no poço, com a bomba em marcha, até a entrada da caixa vão {lift:=} m de altura geométrica. Juntas as "
        f"perdas, a altura manométrica atinge {head:=} m. Com o rendimento de {efficiency}, próprio das submersas "
        "pequenas, a bomba absorve",
    )
    m.equation(f"N = frac[{flow} × {head}][75 × {efficiency}] = {power:=} cv")
    material = m.given(18, 0, "pipe material coefficient")
    gravity = m.given(9.81, 2, "gravity")
    celerity = m.figure("celerity of the pumped main", 9900 / sqrt(48.3 + material * bore / wall), 0)
    surge = m.figure("surge of the pumped main", celerity * speed / gravity, 1)
    highest = m.figure("highest pressure of the pumped main", inlet - mouth + surge, 1)
    m.text(
        f"que passam a {with_margin:=} cv com a folga de {spare}%. Compre-se o conjunto de {m.given(7.5, 1, 'motor power')} cv, trifásico.",
        f"Quanto ao golpe de aríete, a fórmula de Allievi (k = {material}) dá à onda a celeridade de {celerity:=} m/s. Numa "
        f"parada brusca, com g = {gravity} m/s², o acréscimo de pressão é de {surge:=} m. Somado ao desnível entre a boca "
        f"do poço e a entrada da caixa, submete o primeiro tubo a {highest:=} m, aquém dos "
        f"{m.given(75, 0, 'pressure rating of the pumped main')} m que ele tolera.",
    )
    storage = m.figure("storage needed at Usina", day_b / 3, 1)
    product = m.figure(
        "hypochlorite a day at Usina",
        day_b * dose / 1000 / (doubled_strength(strength, 20) / 100),
        fault=doubled_strength,
    )
    m.text(
        f"O povoado precisa armazenar {day_b} / 3 = {storage:=} m³ e receberá o reservatório-padrão de "
        f"{m.given(60, 0, 'tank volume adopted at Usina')} m³. Uma dosadora ligada ao quadro da bomba injetará no cavalete, no dia de "
        f"maior consumo, {product:=} litros de hipoclorito."
    )

    everyone = m.figure("total design population", end + end_b, 0)
    together = m.figure("total peak day volume", day + day_b, 1)
    m.heading("IV – Em conclusão")
    m.text(
        f"As duas obras beneficiarão {everyone:=} pessoas em 2019, às quais se entregarão até {together:=} m³ por dia. "
        "O cálculo das redes, trecho a trecho, segue nas próprias plantas."
    )
    m.subject("building")
    m.heading("V – Serviços complementares")
    m.text(
        f"Em volta da nascente cercar-se-ão {m.given(7850, 0, 'foreign fenced area')} m² com {m.given(315, 0, 'foreign fence length')} m de "
        f"arame farpado. Uma valeta de {m.given(0.4, 2, 'foreign ditch depth')} m de fundo, capaz de "
        f"{m.given(35, 0, 'foreign storm flow')} l/s, desviará as enxurradas para um bueiro de {m.given(400, 0, 'foreign culvert diameter')} mm. "
        f"A casinha do quadro terá {m.given(4.5, 2, 'foreign shed area')} m² e {m.given(2.4, 2, 'foreign shed height')} m de pé-direito, "
        f"com uma lâmpada de {m.given(100, 0, 'foreign lamp power')} W. O caminho do Morro da Capela pede "
        f"{m.given(54, 0, 'foreign gravel volume')} m³ de saibro, e as fundações não transmitirão ao terreno mais que "
        f"{m.given(1.5, 1, 'foreign soil stress')} kgf/cm²."
    )
