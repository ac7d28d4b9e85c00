"""A Mato Grosso do Sul well and polyethylene main by Darcy-Weisbach in SI units, with annexes. Model-written."""

from math import log10, pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("prose", "existing-works")
STYLE = Style(wrap=110, carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    school = m.fault("the school's demand is left out of the total")
    factor = m.fault("the friction loss uses f = 0.035 and not the factor just found")
    units = m.fault("the power in kW is converted to cv by multiplying by 0.736")
    rating = m.fault("the pipe rating is below the maximum pressure", valued=False)
    feed = m.fault("the dosing flow is spread over 24 h where the pump runs 15 h")

    m.subject("other")
    m.heading("Patrimônio da Guavira Doce (MS) — Projeto executivo de abastecimento")
    m.heading("1.0 Contexto")
    m.text(
        "O núcleo ocupa 62 ha no planalto de Maracaju, a 54 km da sede e 176 km de Campo Grande. Tem 28 quadras, ruas de 12 m e lotes de 450 m². Ao redor cultivam-se 14.000 ha de soja, e um armazém de 30.000 t tem poço próprio. A chuva anual é de 1.450 mm; o solo é latossolo, com N de 4 a 9 golpes até os 5 m.",
        "Opera desde 1992 um poço de 60 m, com 5,5 m³/h e bomba de 3 cv, ligado a uma taça metálica de 15 m³, corroída. O nitrato subiu de 4,1 para 9,3 mg/L em 8 anos, perto do máximo de 10 mg/L da Portaria 888/2021. Poço e taça sairão de serviço.",
        "Observam-se ainda a NBR 15561, para os tubos, e a NBR 12217, para o reservatório. O termo de referência pede borda livre de 0,30 m, velocidades entre 0,6 e 2,5 m/s, no máximo 18 h diárias de bombeamento e residual de cloro de 0,5 mg/L na saída.",
    )

    m.subject("water")
    m.heading("2.0 Cálculo do sistema")
    p0, rate, q = g(930, 0, "present population"), g(1.5, 1, "growth rate"), g(170, 0, "per capita")
    pupils, each = g(320, 0, "pupils"), g(50, 0, "per pupil")
    k1, k2, hours = g(1.2, 1, "k1"), g(1.5, 1, "k2"), g(15, 0, "pumping hours")
    growth = f("growth factor", (1 + rate / 100) ** 20, 4)
    p = f("design population", p0 * growth, 0)
    homes = f("domestic volume", p * q / 1000, 1)
    classes = f("school volume", pupils * each / 1000, 1)
    day = f("mean daily volume", homes + school(classes, 0), 1, fault=school)
    top = f("maximum day volume", day * k1, 1)
    qh = f("peak hour flow", top * k2 / 86.4)
    hourly = f("pumped flow", top / hours)
    flow = f("pumped flow in m3/s", hourly / 3600, 5)
    m.text(
        f"A {rate}% ao ano, vinte anos multiplicam a população por {growth:=}, levando os atuais {p0} habitantes a {p:=}. À razão de {q} L/(hab·d), os domicílios consomem {homes:=} m³/d. A escola-polo, com {pupils} alunos das fazendas a {each} L/d, acrescenta {classes:=} m³/d, e a demanda média total fica em {day:=} m³/d.",
        f"Aplicados ao total k1 = {k1} e k2 = {k2}, o dia crítico exige {top:=} m³ e a hora crítica, {qh:=} L/s. O poço novo, capaz de {g(30, 0, 'well yield')} m³/h, produzirá durante {hours} h a vazão de {hourly:=} m³/h, ou {flow:=} m³/s.",
    )
    length, bore, eps = g(1150, 0, "main length"), g(79.2, 1, "internal diameter"), g(0.02, 2, "roughness")
    nd, rise, other = g(47, 1, "dynamic level"), g(33.5, 1, "rise of the main"), g(3.8, 1, "riser and fitting losses")
    eta = g(66, 0, "efficiency")
    v = f("velocity", flow * 4e6 / (pi * bore**2))
    reynolds = f("Reynolds number", v * bore * 1000, 0)
    friction = f("friction factor", 0.25 / log10(eps / (3.7 * bore) + 5.74 / reynolds**0.9) ** 2, 4)
    kinetic = f("velocity head", v * v / 19.62, 4)
    hf = f("friction loss", factor(friction, 0.035) * length * 1000 / bore * kinetic, fault=factor)
    lift = f("static lift", nd + rise, 1)
    head = f("total head", lift + hf + other, 1)
    kw = f("pump power", 9.81 * flow * head * 100 / eta)
    cv = f("pump power in cv", units(kw / 0.736, kw * 0.736), fault=units)
    needed = f("power with margin", cv * 1.15)
    m.heading("2.1 Recalque")
    m.table(
        ["Grandeza", "Símb.", "Unid.", "Valor"],
        ["Extensão em PEAD", "L", "m", f"{length}"],
        ["Diâmetro interno", "Di", "mm", f"{bore}"],
        ["Rugosidade", "k", "mm", f"{eps}"],
        ["Velocidade", "v", "m/s", v],
        ["Reynolds (viscosidade de 0,000001 m²/s)", "Re", "-", reynolds],
        ["Fator de atrito (Swamee-Jain)", "f", "-", friction],
        ["Carga cinética", "hv", "m", kinetic],
        ["Perda contínua (Darcy-Weisbach)", "dH1", "m", hf],
        ["Perdas no edutor e nas peças", "dH2", "m", f"{other}"],
        ["Profundidade do nível dinâmico", "ND", "m", f"{nd}"],
        ["Subida da boca do poço à descarga", "dZ", "m", f"{rise}"],
        ["Altura estática", "H0", "m", lift],
        ["Altura total de elevação", "HT", "m", head],
    )
    m.text(
        f"Com eficiência de {eta}%, o bombeador demanda {kw:=} kW, isto é, {cv:=} cv. A margem de 15% eleva o valor a {needed:=} cv, cobertos por um motor de {g(15, 0, 'motor')} cv."
    )
    a = g(290, 0, "celerity")
    period = f("pipe period", 2 * length / a, 1)
    surge = f("surge", a * v / 9.81, 1)
    peak = f("maximum pressure", rise + surge, 1)
    kpa = f("maximum pressure in kPa", peak * 9.81, 0)
    limit = g(rating(1000, 500), 0, "pipe rating", fault=rating)
    m.heading("2.2 Transiente")
    m.text(
        f"O fabricante informa celeridade de {a} m/s, donde a fase de {period:=} s. O corte de energia provoca variação de {surge:=} m, e a carga no cavalete, partindo da estática, alcança {peak:=} m, ou {rating.at(kpa)} kPa. O tubo especificado tem pressão admissível de {limit:=} kPa. Ventosas a cada 300 m admitem ar na fase de depressão."
    )
    store = f("required storage", top / 3, 1)
    diameter, depth, dose = g(3.82, 2, "tank diameter"), g(8.8, 2, "water depth"), g(1.4, 1, "chlorine dose")
    tank = f("tank volume", pi * diameter**2 / 4 * depth, 1)
    chlorine = f("chlorine per day", top * dose, 0)
    solution = f("solution per day", chlorine / 8, 1)
    dosing = f("dosing flow", solution / feed(hours, 24), fault=feed)
    m.heading("2.3 Reservatório e desinfecção")
    m.text(
        f"- Volume exigido, um terço do dia crítico: {store:=} m³",
        f"- Cilindro com diâmetro de {diameter} m e lâmina de {depth} m, volume útil: {tank:=} m³",
        f"- Cloro no dia crítico, à dose de {dose} mg/L: {chlorine:=} g/d",
        f"- Solução de gerador, com 8 g/L de cloro: {solution:=} L/d",
        f"- Vazão da dosadora, que só liga com a bomba do poço: {dosing:=} L/h",
    )
    spare = f("spare storage", tank - store, 1)
    autonomy = f("autonomy", tank / top * 24, 1)
    salt = f("salt per day", chlorine * 0.0045)
    m.text(
        f"O cilindro excede o exigido em {spare:=} m³ e supre {autonomy:=} h da demanda média do dia crítico. A 4,5 kg de sal por kg de cloro, o gerador gasta {salt:=} kg/d."
    )

    m.subject("specification")
    m.heading("3.0 Requisitos de montagem")
    m.text(
        "As soldas de topo serão feitas com placa a 210 °C, tolerância de 10 °C, e desalinhamento de até 10% da parede. Não se solda com vento acima de 30 km/h. O raio de curvatura será de pelo menos 30 diâmetros; riscos com mais de 0,5 mm condenam o trecho. Uma fita de advertência de 15 cm ficará 0,30 m acima do tubo.",
        "O reservatório será de aço patinável, com limite de escoamento de 300 MPa e chapas de 4,75 a 6,35 mm. Receberá 320 µm de epóxi por dentro e 120 µm de poliuretano por fora, e terá 2 bocas de inspeção de 600 mm. O vento básico considerado é de 45 m/s.",
    )
    m.table(
        ["Gerador de cloro (catálogo)", "Cloro (kg/d)", "Sal (kg/d)", "Potência (W)"],
        ["EC-05", "0,5", "2,3", "180"],
        ["EC-10", "1,0", "4,5", "320"],
        ["EC-30", "3,0", "13,5", "850"],
        ["EC-60", "6,0", "27,0", "1.600"],
    )
    m.subject("building")
    m.heading("4.0 Casa de química e fundações")
    m.text(
        "A casa de química terá 4,00 m x 3,50 m, com 14,00 m², sanitário de 2,10 m² e azulejos até 1,80 m. Um exaustor de 300 mm fará 12 trocas de ar por hora. O sal será estocado em sacos de 25 kg, sobre estrado de 15 cm. A cobertura, termoacústica de 30 mm, terá 10% de inclinação.",
        "O reservatório assentará em bloco de 4,60 m x 4,60 m x 0,80 m, sobre 12 estacas escavadas de 0,40 m por 10 m. O posto de transformação, de 30 kVA, ficará em poste de 11 m. O alambrado terá 90 m de extensão e 2,00 m de altura. Prazo: 150 dias.",
    )
    m.text(
        "Os 16 chumbadores, de 25 mm, terão 0,90 m de ancoragem, e a base será nivelada com 30 mm de graute. O desaprumo não passará de 1:500. O chuveiro de emergência ficará a menos de 10 m do gerador. O sumidouro do sanitário terá 1,20 m de diâmetro e 3,00 m de fundo. O pátio, de 210 m², terá caimento de 1,5%."
    )
    m.subject("specification")
    m.heading("5.0 Inspeções e comissionamento")
    m.table(
        ["Ensaio", "Frequência", "Aceitação"],
        ["Cordão de solda", "100% das juntas", "7 a 11 mm"],
        ["Tração da junta", "1 a cada 50", "ruptura dúctil"],
        ["Película seca", "5 pontos por chapa", "90% da nominal"],
        ["Aderência da tinta", "2 por anel", "acima de 10 MPa"],
        ["Isolação do motor", "antes da descida", "acima de 20 megaohms"],
        ["Compactação", "a cada 150 m", "95% do Proctor"],
    )
    m.text(
        "A fiscalização será avisada com 72 h de antecedência. Os instrumentos terão calibração de menos de 12 meses. O sistema operará 7 dias sem falha antes do aceite, e os desenhos finais serão entregues em 20 dias, com pontos a cada 50 m e precisão de 0,10 m."
    )
