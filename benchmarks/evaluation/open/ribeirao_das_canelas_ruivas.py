"""A Santa Catarina resort district with summer visitors, slow filters and a pumped main. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("prose", "existing-works")
STYLE = Style(wrap=78, header="Itapocu Engenharia Sanitária - Caderno 2")


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    rate_kept = m.fault("the residents grow at 1.0% where 2.2% is stated")
    one_filter = m.fault("the filtration rate is worked on one filter where there are two")
    bore_kept = m.fault("the unit loss is for a 108.4 mm bore where the pipe has 156.4 mm")
    half = m.fault("the pipe period is L/a and not 2L/a")
    contact = m.fault("the contact time is below the 30 minutes required", valued=False)

    m.subject("other")
    m.heading("SAA RIBEIRÃO DAS CANELAS RUIVAS - SANTA CATARINA")
    m.heading("Seção 1. O distrito e o que existe")
    m.text(
        "O distrito fica no vale do Itajaí, a 12 km do centro e a 158 km de Florianópolis. A bacia do ribeirão tem 8,7 km², 82% em mata, e recebe 1.720 mm de chuva por ano. Há 14 pousadas, 6 facções têxteis e uma festa de verão que dura 9 dias. A enchente de 2008 subiu 3,2 m na ponte principal.",
        "O sistema comunitário, de 1983, tem barragem de nível com 6 m de crista, filtro de pedras de 9 m² e caixa de 50 m³. A linha de 60 mm conduz 3,5 L/s, e faltou água em 26 dias do último verão. Só a barragem será mantida.",
    )
    m.heading("Seção 2. Condicionantes")
    m.text(
        "A NBR 12216 limita a taxa dos filtros lentos, na falta de ensaios, a 6 m³/m².dia, com leito de pelo menos 0,90 m. A Portaria 888/2021 exige 1,0 uT após filtração lenta e 0,2 mg/L de cloro livre na rede. Em 24 coletas, a água bruta teve turbidez de 1,8 a 7,5 uT e cor de até 5 uH. A autarquia aceita de 0,6 a 2,0 m/s em recalques."
    )

    m.subject("water")
    m.heading("Seção 3. Memória justificativa")
    p0, rate, visitors = g(2350, 0, "present population"), g(2.2, 1, "growth rate"), g(1100, 0, "visitors")
    q, k1, k2, hours = g(170, 0, "per capita"), g(1.2, 1, "k1"), g(1.5, 1, "k2"), g(20, 0, "pumping hours")
    residents = f("future residents", round(p0 * (1 + rate_kept(rate, 1) / 100) ** 20), 0, fault=rate_kept)
    p = f("design population", residents + visitors, 0)
    mean = f("mean flow", p * q / 86400)
    qd = f("maximum day flow", mean * k1)
    qh = f("peak hour flow", qd * k2)
    top = f("maximum day volume", p * q * k1 / 1000, 1)
    hourly = f("pumped flow", top / hours)
    flow = f("pumped flow in L/s", hourly / 3.6)
    m.text(
        f"Residem no distrito {p0} pessoas (2026). À taxa composta de {rate}% ao ano serão {residents:=} em 2046, e com {visitors} veranistas a população de cálculo é de {p:=}. Adotam-se {q} L/hab.dia para todos, K1 = {k1}, K2 = {k2} e {hours} h diárias de recalque. A outorga é de {g(22, 0, 'source yield')} L/s."
    )
    m.text(
        f"Q média ................ {mean:=} L/s",
        f"Q do dia máximo ........ {qd:=} L/s",
        f"Q da hora máxima ....... {qh:=} L/s",
        f"Volume do dia máximo ... {top:=} m³",
        f"Q de recalque .......... {hourly:=} m³/h ({flow:=} L/s)",
    )
    wide, long = g(9, 1, "filter width"), g(18, 1, "filter length")
    area = f("area of one filter", wide * long, 1)
    load = f("filtration rate", top / (area * one_filter(2, 1)), fault=one_filter)
    dose, chamber = g(1.8, 1, "chlorine dose"), g(contact(32, 12), 0, "contact tank volume")
    minutes = f("contact time", chamber / hourly * 60, 1, fault=contact)
    chlorine = f("chlorine per day", top * dose / 1000)
    product = f("hypochlorite per day", chlorine / 0.12, 1)
    dosing = f("dosing flow", product / hours)
    m.text(
        f"A água passa por dois filtros lentos em paralelo, de {wide} m por {long} m, ou {area:=} m² cada. Com ambos em serviço, a taxa no dia máximo é de {load:=} m³/m².dia. Segue para um tanque de contato de {contact.at(chamber)} m³, onde, à vazão de recalque, permanece {minutes:=} minutos; o mínimo exigido é de {g(30, 0, 'minimum contact time')} minutos.",
        f"A dose de {dose} mg/L consome no dia máximo {chlorine:=} kg de cloro, contidos em {product:=} litros de hipoclorito a 120 g/L. A dosadora injeta o produto puro, nas horas de recalque, a {dosing:=} L/h.",
    )
    length, bore, wall = g(1840, 0, "main length"), g(156.4, 1, "internal diameter"), g(6.8, 1, "wall")
    low, high, eta = g(88.2, 2, "suction level"), g(139.6, 2, "tank inlet"), g(70, 0, "efficiency")
    bresse = f("Bresse diameter", 1200 * (flow / 1000) ** 0.5, 0)
    v = f("velocity", flow * 4000 / (pi * bore**2), 3)
    j = f("unit loss", 10643 * (flow / 140000) ** 1.85 / (bore_kept(bore, 108.4) / 1000) ** 4.87, fault=bore_kept)
    hf = f("friction loss", j * length / 1000)
    local = f("local losses", 20 * v * v / 19.62)
    lift = f("static lift", high - low)
    head = f("total head", lift + hf + local)
    power = f("pump power", flow * head / (0.75 * eta))
    needed = f("power with margin", power * 1.15)
    m.text(
        f"Bresse (K = 1,2) sugere {bresse:=} mm. A adutora será de PVC DEFoFo DN 150, com {length} m, interno de {bore} mm, espessura de {wall} mm e C = 140, indo da cota {low}, na elevatória, à cota {high}."
    )
    m.table(
        ["Recalque", "Valor"],
        ["V (m/s)", v],
        ["J, Hazen-Williams (m/km)", j],
        ["hf (m)", hf],
        ["h acidental, soma de K = 20 (m)", local],
        ["H geom. (m)", lift],
        ["H man. (m)", head],
        [f"Pot. para rendimento de {eta}% (CV)", power],
        ["Pot. + 15% (CV)", needed],
        ["Motor, mais um de reserva (CV)", f"{g(20, 0, 'motor')}"],
    )
    a = f("celerity", 9900 / (48.3 + 18 * bore / wall) ** 0.5, 1)
    period = f("pipe period", half(2, 1) * length / a, fault=half)
    surge = f("surge", a * v / 9.81, 1)
    peak = f("maximum pressure", lift + surge, 1)
    store = f("required storage", top / 3, 1)
    m.text(
        f"Com o coeficiente 18 de Allievi, a celeridade resulta em {a:=} m/s, e a onda leva {period:=} s para ir ao reservatório e voltar. A parada súbita gera {surge:=} m de sobrepressão, que sobre o desnível perfazem {peak:=} m, dentro dos {g(100, 0, 'pipe rating')} m do tubo.",
        f"O terço do volume do dia máximo corresponde a {store:=} m³. Projeta-se um reservatório de {g(350, 0, 'tank volume')} m³.",
    )
    kw = f("pump power in kW", power * 0.736)
    stock = f("hypochlorite per month", product * 30, 0)
    share = f("share of the permit used", flow / 22 * 100, 1)
    m.text(
        f"Em fim de plano usam-se {share:=}% da outorga, {kw:=} kW no eixo da bomba e {stock:=} litros de hipoclorito em 30 dias de temporada."
    )

    m.subject("specification")
    m.heading("Seção 4. Materiais e serviços")
    m.text(
        "A areia terá tamanho efetivo de 0,25 a 0,35 mm, coeficiente de uniformidade menor que 3 e solubilidade em ácido de até 5%. Cada raspagem retira 2 cm. Será ensaiada uma amostra a cada 30 m³ entregues. A camada suporte obedece ao quadro.",
    )
    m.table(
        ["Camada", "Seixo (mm)", "Espessura (cm)"],
        ["1, fundo", "31,7 a 63,0", "20"],
        ["2", "15,9 a 31,7", "10"],
        ["3", "6,4 a 15,9", "8"],
        ["4", "3,2 a 6,4", "7"],
        ["5, topo", "1,4 a 3,2", "5"],
    )
    m.text(
        "As valas terão 0,65 m de largura e recobrimento de 1,00 m sob a pista. O asfalto será recomposto com 15 cm de brita graduada, imprimação de 1,2 L/m² e 5 cm de capa, aplicada acima de 140 °C. Os inversores terão rampa de 5 a 60 s, entrada de 4 a 20 mA e garantia de 24 meses. A telemetria enviará leituras a cada 5 minutos."
    )
    m.subject("building")
    m.heading("Seção 5. Estruturas e casa do operador")
    m.text(
        "As paredes em contato com a água terão 20 cm, concreto de 40 MPa, cobrimento de 45 mm e fissuras limitadas a 0,2 mm. As juntas levarão perfil de 22 cm. O teste de estanqueidade durará 72 horas.",
        "A casa do operador terá 36,00 m², em planta de 7,20 m por 5,00 m, com laboratório de 9,50 m² e depósito de 6,00 m². A bancada medirá 2,40 m, a 0,90 m do piso. O esgoto irá a uma fossa de 1.500 litros. O acesso, de 180 m, terá rampa máxima de 14% e 3 bueiros de 0,40 m. A execução está prevista para 10 meses.",
    )
    m.text(
        "As sobrecargas são de 3,0 kN/m² nas passarelas e 1,0 kN/m² nas coberturas. O solo admite 200 kPa a 1,80 m. Sob as lajes de fundo haverá drenos de 100 mm a cada 4 m, envoltos em 20 cm de brita. Os guarda-corpos, de fibra, terão 1,10 m e montantes a cada 1,50 m."
    )
    m.table(
        ["Esquadria", "Medidas (m)", "Quant.", "Vidro (mm)"],
        ["J1", "1,50 x 1,20", "3", "4"],
        ["J2", "0,60 x 0,60", "2", "4"],
        ["P1", "0,90 x 2,10", "2", "6"],
        ["P2", "0,80 x 2,10", "3", "-"],
    )
    m.subject("specification")
    m.heading("Seção 6. Equipamento do laboratório")
    m.text(
        "O turbidímetro lerá de 0 a 1.000 uT, com resolução de 0,01. O colorímetro cobrirá de 0,02 a 8,00 mg/L e virá com reagentes para 500 testes. O medidor de pH terá padrões de 4,0 e 7,0. A estufa, de 40 litros, manterá 35 °C, com variação de 0,5 °C, e a geladeira terá 240 litros. Todos serão de 220 V, com assistência técnica a menos de 150 km."
    )
