"""A Ceará well system in running prose, inside a volume with locality, specifications and works. Model-written."""

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("prose", "existing-works")
STYLE = Style(font="Times New Roman", size=12, header="Aracati Norte Projetos – Volume Único", carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    horizon = m.fault("the population grows for 10 years where the horizon is 20")
    old_length = m.fault("the friction loss uses 460 m where the main has 640 m")
    margin = m.fault("the motor margin is 10% where the text states 30%")
    fifth = m.fault("the storage is a fifth of the day where the text states a third")
    summary = m.fault("the summary keeps another project's total head")

    m.subject("other")
    m.heading("SISTEMA DE ABASTECIMENTO DE ÁGUA DE LAGOA DO PACOTEZEIRO – CEARÁ")
    m.heading("1. A localidade")
    m.text(
        "Lagoa do Pacotezeiro dista 23 km da sede municipal e 214 km de Fortaleza. Dos 23 km, 9 são asfaltados e 14 em piçarra. O município tem 1.086 km² e 19.412 habitantes, dos quais 57% na zona rural. O clima é tropical quente semiárido, com médias de 26 a 28 °C e 780 mm de chuva por ano, concentrados entre fevereiro e maio.",
        "A comunidade vive do milho, do feijão e de um rebanho de cerca de 1.400 caprinos. Há uma escola com 4 salas, um posto de saúde que abre 3 dias por semana e rede trifásica de 13,8 kV ao longo da estrada.",
        "Hoje a água vem de 94 cisternas de placas de 16 m³ e de um chafariz construído em 1998, com caixa de 5.000 litros, servido por cacimbão de 11 m de profundidade que rende 0,8 m³/h. Na estiagem chegam 12 carradas de 8 m³ por mês. O chafariz será desativado e nada dele se aproveita.",
    )
    m.heading("2. Normas consultadas")
    m.text(
        "A NBR 12218 pede pressão dinâmica mínima de 100 kPa na rede. A Portaria GM/MS 888/2021 exige ao menos 0,2 mg/L de cloro residual livre, e admite até 5 uT de turbidez, 15 uH de cor, 250 mg/L de cloretos e 10 mg/L de nitrato. O escritório limita a velocidade de recalque à faixa de 0,6 a 2,0 m/s."
    )

    m.subject("water")
    m.heading("3. Memorial de cálculo")
    homes, size = g(186, 0, "households"), g(3.8, 1, "people per household")
    rate, years = g(2, 1, "growth rate"), g(20, 0, "horizon")
    q, k1, k2, hours = g(100, 0, "per capita"), g(1.2, 1, "k1"), g(1.5, 1, "k2"), g(16, 0, "pumping hours")
    p0 = f("present population", homes * size, 0)
    p = f("design population", p0 * (1 + rate / 100) ** horizon(years, 10), 0, fault=horizon)
    day = f("mean daily volume", p * q / 1000)
    mean = f("mean flow", p * q / 86400)
    qd = f("maximum day flow", mean * k1)
    qh = f("peak hour flow", qd * k2)
    qa = f("pumped flow", qd * 24 / hours)
    qa_h = f("pumped flow in m3/h", qa * 3.6)
    m.text(
        f"Foram contadas {homes} famílias, com {size} pessoas em média, o que dá {p0:=} habitantes. Crescendo geometricamente a {rate}% ao ano durante {years} anos, a população de projeto chega a {p:=} habitantes.",
        f"Com a quota de {q} L/hab.dia, já incluídas as perdas, gastam-se {day:=} m³ por dia, e a vazão média é de {mean:=} L/s. O coeficiente K1 = {k1} leva à vazão máxima diária de {qd:=} L/s; com K2 = {k2}, a máxima horária é de {qh:=} L/s.",
        f"Para fornecer o dia de maior consumo em {hours} horas, a bomba deve recalcar {qa:=} L/s, ou {qa_h:=} m³/h. O poço novo, de {g(84, 0, 'well depth')} m, foi testado com {g(11.5, 1, 'well yield')} m³/h e atende.",
    )
    length, bore, wall = g(640, 0, "main length"), g(51.4, 1, "internal diameter"), g(4.3, 1, "wall")
    c, ground, inlet, dynamic = (
        g(140, 0, "C"),
        g(142.3, 2, "ground at the well"),
        g(161.1, 2, "tank inlet"),
        g(31, 2, "dynamic level"),
    )
    bresse = f("Bresse diameter", 1200 * (qa / 1000) ** 0.5, 1)
    v = f("velocity", qa / 1000 / (0.785398 * (bore / 1000) ** 2))
    j = f("unit loss", 10.643 * (qa / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 5)
    hf = f("friction loss", j * old_length(length, 460), fault=old_length)
    local = f("local losses", hf * 0.1)
    rise = f("rise of the main", inlet - ground)
    lift = f("static lift", rise + dynamic)
    column = g(1.6, 2, "riser loss")
    head = f("total head", lift + hf + local + column)
    m.text(
        f"A fórmula de Bresse, com K = 1,2, indica {bresse:=} mm. Adota-se o diâmetro comercial mais próximo, PVC PBA DN 50 classe 20, com {bore} mm internos e parede de {wall} mm, em {length} m de adutora. A água corre a {v:=} m/s."
    )
    m.equation("J = 10,643 · Q^[1,85] · C^[-1,85] · D^[-4,87]")
    m.text(
        f"Para C = {c}, a perda unitária é de {j:=} m/m, e a perda ao longo da adutora, de {hf:=} m. As localizadas, tomadas como 10% desta, somam {local:=} m. No edutor perdem-se {column} m, segundo o fabricante.",
        f"Da boca do poço, na cota {ground}, à entrada do reservatório, na cota {inlet}, sobem-se {rise:=} m. Com o nível dinâmico a {dynamic} m, o desnível geométrico é de {lift:=} m, e a altura manométrica resulta em {summary.at(head)} m.c.a.",
    )
    eta = g(58, 0, "efficiency")
    power = f("pump power", qa * head / (0.75 * eta))
    needed = f("power with margin", power * margin(1.3, 1.1), fault=margin)
    motor = g(5, 0, "motor")
    a = f("celerity", 9900 / (48.3 + 18 * bore / wall) ** 0.5)
    period = f("pipe period", 2 * length / a)
    surge = f("surge", a * v / 9.81)
    peak = f("maximum pressure", rise + surge)
    m.heading("3.1 Bomba e golpe de aríete")
    m.table(
        ["Grandeza", "Valor", "Unidade"],
        ["Rendimento da bomba", f"{eta}", "%"],
        ["Potência consumida", power, "cv"],
        ["Potência com folga de 30%", needed, "cv"],
        ["Motor adotado", f"{motor}", "cv"],
        ["Celeridade (Allievi, k = 18)", a, "m/s"],
        ["Período da tubulação", period, "s"],
        ["Sobrepressão na parada brusca", surge, "m.c.a."],
        ["Pressão máxima na boca do poço (estática mais golpe)", peak, "m.c.a."],
        ["Pressão de serviço do tubo", f"{g(100, 0, 'pipe rating')}", "m.c.a."],
    )
    m.text("A onda de depressão é contida por ventosas de tríplice função na saída do poço e ao longo da subida.")
    top = f("maximum day volume", day * k1)
    store = f("required storage", top / fifth(3, 5), fault=fifth)
    tank, inner = g(45, 0, "tank volume"), g(4, 2, "tank diameter")
    depth = f("water depth", tank / (0.785398 * inner**2))
    dose, active = g(2, 1, "chlorine dose"), g(65, 0, "active chlorine")
    chlorine = f("chlorine per day", top * dose, 1)
    product = f("hypochlorite per day", chlorine * 100 / active, 1)
    solution = f("solution per day", product / 10, 1)
    dosing = f("dosing flow", solution / hours)
    m.heading("3.2 Reservação e cloração")
    m.table(
        ["Grandeza", "Valor", "Unidade"],
        ["Volume do dia de maior consumo", top, "m³"],
        ["Reserva necessária (um terço do dia)", store, "m³"],
        ["Reservatório elevado adotado", f"{tank}", "m³"],
        ["Diâmetro interno", f"{inner}", "m"],
        ["Altura útil", depth, "m"],
        ["Dosagem de cloro", f"{dose}", "mg/L"],
        ["Cloro no dia de maior consumo", chlorine, "g/dia"],
        [f"Hipoclorito de cálcio a {active}%", product, "g/dia"],
        ["Solução a 1% do produto", solution, "L/dia"],
        ["Vazão da dosadora, durante o recalque", dosing, "L/h"],
    )
    copied = f("total head in the summary", summary(head, 94.35), fault=summary)
    m.text(
        f"Em resumo, será comprada uma bomba submersa de {motor} cv, para {qa_h} m³/h e altura manométrica de {copied:=} m.c.a."
    )
    kw = f("pump power in kW", power * 0.736)
    stock = f("hypochlorite per month", product * 0.03)
    m.text(f"Para o custeio, considerem-se {kw:=} kW no eixo da bomba e {stock:=} kg de hipoclorito a cada 30 dias.")

    m.subject("specification")
    m.heading("4. Especificações técnicas")
    m.text(
        "As valas terão 0,40 m de largura e 0,90 m de profundidade. Em rocha, o tubo assentará sobre 10 cm de areia. O reaterro será feito em camadas de 20 cm, sem pedras nos primeiros 30 cm acima da geratriz, e o material escavado ficará a pelo menos 0,50 m da borda.",
        "Os tubos, em barras de 6 m, serão empilhados até 1,50 m de altura, à sombra. O ensaio de estanqueidade será feito em trechos de até 500 m, durante 2 horas. Antes da entrega, a linha ficará 24 horas cheia de solução com 50 mg/L de cloro.",
        "Cada ligação terá colar de tomada, até 15 m de tubo de polietileno de 20 mm e hidrômetro de 1,5 m³/h. O quadro de comando terá proteção IP 54, relé de falta de fase e aterramento com 3 hastes de 2,40 m, de resistência inferior a 10 ohms.",
    )
    m.table(
        ["Tubo PBA (catálogo)", "DE (mm)", "Parede (mm)", "Massa (kg/barra)"],
        ["DN 50 classe 12", "60", "2,7", "4,6"],
        ["DN 50 classe 15", "60", "3,3", "5,5"],
        ["DN 50 classe 20", "60", "4,3", "7,0"],
        ["DN 75 classe 12", "85", "3,9", "9,4"],
        ["DN 75 classe 15", "85", "4,7", "11,2"],
        ["DN 100 classe 12", "110", "5,0", "15,6"],
    )
    m.subject("building")
    m.heading("5. Casa de comando e urbanização")
    m.text(
        "A casa mede 2,50 m por 2,00 m, com 5,00 m² e pé-direito de 2,60 m. O alicerce, de pedra argamassada no traço 1:4, terá 0,40 m por 0,50 m. As paredes, de tijolo de 8 furos, receberão chapisco 1:3, reboco de 20 mm e 3 demãos de cal. A laje terá 8 cm e caimento de 2%.",
        "O terreno de 10 m por 10 m será fechado com estacas de concreto de 2,20 m a cada 2,00 m e 9 fios de arame. O portão terá 1,00 m por 1,80 m. O reservatório, em anéis de 0,50 m de altura e concreto de 30 MPa, terá escada com guarda-corpo e 2 demãos de impermeabilizante, a 3 kg/m². A obra deve durar 120 dias.",
    )
    m.text(
        "As fôrmas serão de compensado de 12 mm, reaproveitadas até 3 vezes. As laterais saem aos 3 dias, e os fundos, aos 21. O concreto não será lançado de mais de 2 m de altura nem depois de 90 minutos da mistura. A areia terá menos de 3% de material pulverulento, e o cimento será guardado em pilhas de até 10 sacos, a 30 cm do piso.",
        "A instalação predial terá 2 pontos de luz de 15 W, 2 tomadas de 10 A e fios de 2,5 mm² em eletroduto de 20 mm. O para-raios ficará em mastro de 3 m, com descida de cobre de 35 mm². A área livre receberá 5 cm de brita.",
    )
    m.table(
        ["Serviço", "Traço", "Espessura (cm)", "Cimento (kg/m³)"],
        ["Lastro", "1:4:8", "5", "160"],
        ["Piso morto", "1:3:6", "6", "210"],
        ["Cimentado", "1:3", "2", "450"],
        ["Assentamento", "1:6", "1,5", "240"],
    )
    m.subject("specification")
    m.heading("6. Medição e recebimento")
    m.text(
        "As medições serão mensais e pagas em até 30 dias, com retenção de 5%. O atraso custa 0,3% do contrato por dia, até 10%. O recebimento provisório ocorre 15 dias após o aviso de conclusão, e o definitivo, 90 dias depois. O cadastro será entregue em 3 vias, na escala 1:2.000. A placa da obra terá 3,00 m por 2,00 m."
    )
