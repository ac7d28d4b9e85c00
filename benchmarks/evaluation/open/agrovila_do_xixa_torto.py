"""A Tocantins settlement's well system told as numbered steps, after its specifications. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("prose", "existing-works")
STYLE = Style(font="Georgia", header="Cooperativa Técnica Javaés – Plano de obras", thousands=False, carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    k2_used = m.fault("the maximum day uses the hourly coefficient")
    dropped = m.fault("the total head leaves out the friction loss")
    wall_kept = m.fault("the celerity uses a 2.7 mm wall where the pipe has 4.3 mm")
    shallow = m.fault("the pump is set above the dynamic level", valued=False)
    month_kept = m.fault("the 90-day stock is worked for 30 days")

    m.subject("other")
    m.heading("Água para a Agrovila do Xixá Torto, Tocantins")
    m.heading("Parte um: o assentamento")
    m.text(
        "Criado em 2003, o assentamento tem 4870 hectares, dos quais 35% de reserva legal. Fica a 38 km da cidade e a 241 km de Palmas, por estrada com 5 pontes de madeira. Chove 1600 mm entre outubro e abril, e em setembro a temperatura passa de 38 °C. As famílias plantam 210 hectares de mandioca e entregam 1100 litros de leite por dia a um tanque coletivo.",
        "A água hoje é tirada do córrego por uma roda-d'água de 1,65 m, que manda 9000 litros por dia a uma caixa de 10 m³, por 1300 m de mangueira de 32 mm, sem tratamento. A roda para 3 meses por ano. Depois da obra servirá só à horta, de 0,6 hectare.",
    )
    m.subject("specification")
    m.heading("Parte dois: regras e materiais")
    m.text(
        "A Portaria 888/2021 manda manter 0,2 mg/L de cloro livre em toda a rede, com pH recomendado entre 6,0 e 9,0 e ausência de Escherichia coli em 100 mL. O agente financiador pede de 100 a 150 litros por pessoa, fossas a mais de 30 m do poço e tubos de no mínimo 50 mm no recalque.",
        "O mutirão abrirá valas de 35 cm por 80 cm, em turmas de 8 pessoas, ao ritmo de 60 m por dia. Os anéis serão montados com pasta lubrificante, cerca de 10 g por junta, deixando 1 cm de folga na bolsa. Curvas e tês terão blocos de concreto de 15 MPa. Serão comprados 3% a mais de tubos, para quebras.",
        "Cada casa receberá cavalete de 20 mm e caixa de 500 litros. O cabo da bomba terá isolação para 1 kV, preso ao edutor a cada 3 m. As caixas de fibra disponíveis na região são estas:",
    )
    m.table(
        ["Capacidade (L)", "Diâmetro (m)", "Altura (m)", "Peso vazia (kg)"],
        ["5000", "2,13", "1,85", "82"],
        ["10000", "2,65", "2,40", "156"],
        ["15000", "3,10", "2,60", "228"],
        ["20000", "3,20", "3,25", "305"],
    )

    m.subject("water")
    m.heading("Parte três: as contas")
    homes, more, size = g(96, 0, "households"), g(24, 0, "future households"), g(4, 0, "people per household")
    q, k1, k2, hours = g(125, 0, "per capita"), g(1.2, 1, "k1"), g(1.5, 1, "k2"), g(10, 0, "pumping hours")
    p0 = f("present population", homes * size, 0)
    lots = f("households at saturation", homes + more, 0)
    p = f("design population", lots * size, 0)
    day = f("mean daily volume", p * q, 0)
    top = f("maximum day volume", day * k2_used(k1, k2), 0, fault=k2_used)
    qh = f("peak hour flow", day * k1 * k2 / 86400)
    flow = f("pumped flow", top / hours, 0)
    litres = f("pumped flow in L/s", flow / 3600)
    m.text(
        f"1º passo: quem será atendido. Nas {homes} casas, de {size} pessoas, vivem {p0:=} pessoas. Restam {more} lotes vagos, de modo que a agrovila completa terá {lots:=} casas e {p:=} pessoas.",
        f"2º passo: quanta água. A {q} litros por pessoa, são {day:=} litros num dia comum. O reforço diário é de {k1} e o horário, de {k2}. Assim, o dia de maior gasto pede {top:=} litros, e a hora de maior gasto, {qh:=} litros por segundo. Ligada {hours} horas, a bomba precisa dar {flow:=} litros por hora, o mesmo que {litres:=} L/s.",
    )
    ne, nd = g(14, 0, "static level"), g(39, 0, "dynamic level")
    setting = g(shallow(48, 30), 0, "pump setting", fault=shallow)
    draw = f("drawdown", nd - ne, 0)
    tested = g(12, 1, "well yield")
    specific = f("specific capacity", tested / draw)
    m.text(
        f"3º passo: o poço. Tem {g(100, 0, 'well depth')} m e deu {tested} m³/h no teste, com a água baixando de {ne} m, em repouso, para o nível dinâmico de {shallow.at(nd)} m, adotado no projeto. O rebaixamento foi de {draw:=} m, e a vazão específica, de {specific:=} m³/h por metro. A bomba será instalada a {setting:=} m de profundidade."
    )
    length, bore, wall = g(520, 0, "main length"), g(51.4, 1, "internal diameter"), g(4.3, 1, "wall")
    rise, other, eta = g(21, 1, "rise of the main"), g(2.5, 1, "riser and fitting losses"), g(55, 0, "efficiency")
    v = f("velocity", litres * 4000 / (pi * bore**2))
    j = f("unit loss", 1064.3 * (litres / 140000) ** 1.85 / (bore / 1000) ** 4.87)
    hf = f("friction loss", j * length / 100, 1)
    lift = f("static lift", nd + rise, 1)
    head = f("total head", lift + dropped(hf, 0) + other, 1, fault=dropped)
    power = f("pump power", litres * head / (0.75 * eta), 1)
    needed = f("power with margin", power * 1.3, 1)
    m.text(
        f"4º passo: cano e bomba. São {length} m de PVC classe 20, com {bore} mm por dentro e parede de {wall} mm (Hazen-Williams, C = 140). A entrada das caixas fica {rise} m acima da boca do poço."
    )
    m.table(
        ["O que se calcula", "Quanto dá"],
        ["Velocidade da água", f"{v:=} m/s"],
        ["Atrito a cada 100 m de cano", f"{j:=} m"],
        ["Atrito no cano inteiro", f"{hf:=} m"],
        ["Perdas no edutor e conexões (estimadas)", f"{other} m"],
        ["Desnível desde a água do poço", f"{lift:=} m"],
        ["Altura manométrica", f"{head:=} m"],
        [f"Potência, com {eta}% de rendimento", f"{power:=} cv"],
        ["Potência com sobra de 30%", f"{needed:=} cv"],
        ["Motor a comprar", f"{g(6, 0, 'motor')} cv"],
    )
    a = f("celerity", 9900 / (48.3 + 18 * bore / wall_kept(wall, 2.7)) ** 0.5, 0, fault=wall_kept)
    surge = f("surge", a * v / 9.81, 1)
    peak = f("maximum pressure", rise + surge, 1)
    bar = f("maximum pressure in kgf/cm2", peak / 10)
    m.text(
        f"5º passo: o golpe de aríete. Quando a bomba para de repente, corre pelo cano uma onda a {a:=} m/s (Allievi, coeficiente 18), que aumenta a pressão em {surge:=} m. Junto com o peso da água parada, o cano recebe {peak:=} m na saída do poço, ou {bar:=} kgf/cm², e aguenta {g(10, 0, 'pipe rating')} kgf/cm². Três ventosas o protegem do vácuo."
    )
    store = f("required storage", top / 3, 0)
    count, each, dose = g(2, 0, "tanks"), g(15000, 0, "volume of each tank"), g(2, 0, "chlorine dose")
    tank = f("installed storage", count * each, 0)
    chlorine = f("chlorine per day", top * dose / 1000, 0)
    product = f("hypochlorite per day", chlorine / 0.7, 0)
    stock = f("hypochlorite stock", product * month_kept(90, 30) / 1000, 1, fault=month_kept)
    m.text("6º passo: guardar e clorar.")
    m.table(
        ["Um terço do dia de maior gasto", f"{store:=} L"],
        [f"Reserva instalada, {count} caixas de {each} L", f"{tank:=} L"],
        [f"Cloro no dia de maior gasto, a {dose} mg/L", f"{chlorine:=} g"],
        ["Hipoclorito granulado, com 70% de cloro", f"{product:=} g/dia"],
        ["Estoque para 90 dias", f"{stock:=} kg"],
        head=0,
    )
    today = f("present daily volume", p0 * q, 0)
    running = f("present pumping hours", today / flow, 1)
    period = f("pipe period", 2 * length / a)
    kw = f("pump power in kW", power * 0.736, 1)
    dosing = f("dosing flow", product / 10 / hours)
    m.text(
        f"7º passo: para o operador saber. No começo, o gasto de um dia comum será de {today:=} litros, e bastam {running:=} horas de bomba, que puxa {kw:=} kW no eixo. O tranco do desligamento vai até as caixas e volta em {period:=} segundos. Dissolvendo 10 g do produto em cada litro de água, a dosadora fica em {dosing:=} L/h."
    )

    m.subject("building")
    m.heading("Parte quatro: construções")
    m.text(
        "As caixas ficarão sobre laje de 7,00 m por 3,60 m e 15 cm de espessura, apoiada em 6 pilares de 30 cm por 30 cm. As sapatas terão 1,40 m de lado. O concreto, de 25 MPa, leva 7 sacos de cimento por metro cúbico, e as escoras só saem depois de 21 dias. O guarda-corpo terá 1,10 m.",
        "O escritório da associação, de 5,00 m por 4,00 m, terá 20 m², paredes de tijolo de solo-cimento 1:10, pé-direito de 2,80 m e 2 janelas de 1,20 m por 1,00 m. A cobertura gasta 16 telhas por metro quadrado. Serão plantadas 40 mudas junto à cerca, de 64 m. A obra cabe nos 5 meses da seca.",
    )
    m.table(
        ["Material do escritório", "Quantidade", "Observação"],
        ["Tijolos", "3400", "25 cm por 12,5 cm"],
        ["Cimento", "46 sacos", "de 50 kg"],
        ["Areia", "7 m³", "lavada"],
        ["Telhas", "520", "com beiral e quebras"],
        ["Tinta", "36 L", "2 demãos"],
    )
    m.text(
        "Os tijolos serão prensados no local, 500 por dia, com terra passada em peneira de 4,8 mm, e molhados 3 vezes ao dia durante uma semana. Devem resistir a 2 MPa e absorver até 20% de água. A cada 1,00 m de parede, um furo leva barra de 8 mm e graute."
    )
    m.subject("other")
    m.heading("Parte cinco: combinados da assembleia")
    m.text(
        "Estiveram presentes 71 famílias. Cada uma dará 6 diárias de trabalho, avaliadas em R$ 90,00, e pagará R$ 28,00 por mês. O operador terá ajuda de R$ 600,00 e curso de 20 horas. Quem atrasar 3 meses será avisado, com 15 dias para acertar. As contas serão lidas em assembleia 2 vezes por ano."
    )
