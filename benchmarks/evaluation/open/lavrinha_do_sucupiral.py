"""A second spring and a booster beside existing works in Tocantins, among building specifications. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("existing-works",)
STYLE = Style(
    font="Verdana",
    size=10,
    thousands=False,
    carry_printed=True,
    header="SERRAS GERAIS SANEAMENTO · Ampliação do SAA de Lavrinha do Sucupiral – TO",
)


def write(m: Memorial) -> None:
    nominal = m.fault("the deficit is taken from the old spring's yield, not from what the old main carries")
    stale_c = m.fault("the new main's unit loss uses the old main's C")
    no_k2 = m.fault("K2 is left out of the booster's flow")
    small_tank = m.fault("the new tank is under the storage that is missing", valued=False)
    summary = m.fault("the closing table gives the new main another length than the body")
    g, f = m.given, m.figure

    m.subject("water")
    m.heading("PROJETO BÁSICO DE AMPLIAÇÃO")
    m.heading("1.0 - Situação encontrada")
    m.text(
        "O distrito é servido desde 1988 pela mina do Cedro, por gravidade. Falta água na estiagem, e o Setor Mirante fica acima do alcance do reservatório. Mantêm-se a mina, a adutora, o clorador e o reservatório atuais; acrescentam-se a mina da Gameleira, uma adutora, um segundo reservatório e um booster."
    )
    m.subject("specification")
    m.heading("2.0 - Condições de execução")
    m.text(
        "2.1 - O sistema permanecerá em carga durante a obra. Cada interligação durará no máximo 6 horas e será avisada à população com 72 horas de antecedência. A empreiteira sondará as tubulações em serviço antes de escavar e reparará às suas custas o que danificar.",
        "2.2 - Valas com mais de 1,25 m de profundidade serão escoradas. O material escavado ficará a pelo menos 1,00 m da borda. Nas ruas haverá tapume, sinalização noturna e passadiços para os moradores, e não ficarão abertos mais de 100 m de vala de um dia para o outro.",
        "2.3 - O reaterro será compactado em camadas de 15 cm, a 95% do Proctor normal. Os bloquetes retirados serão reassentados sobre 5 cm de areia, repondo-se as peças quebradas.",
        "2.4 - Os registros serão de ferro dúctil, com cunha revestida de borracha, abrigados em caixas de alvenaria com tampão. Todo lote de tubos virá com laudo de inspeção. As medições serão mensais e só incluirão trechos ensaiados e cadastrados.",
    )
    m.subject("water")
    m.heading("3.0 - Dimensionamento")
    m.heading("3.1 - Demanda")
    now, step, years = g(1685, 0, "present population"), g(31, 0, "yearly increase"), g(20, 0, "design period")
    each, k1, k2 = g(150, 0, "per capita"), g(1.25, 2, "K1"), g(1.5, 2, "K2")
    end = f("end population", now + step * years, 0)
    today = f("present peak day volume", now * each * k1 / 1000, 1)
    today_flow = f("present peak day flow", today / 24)
    volume = f("end peak day volume", end * each * k1 / 1000, 1)
    flow = f("end peak day flow", volume / 24)
    m.text(
        f"Dados: {now} habitantes; acréscimo aritmético de {step} hab/ano por {years} anos; {each} l/hab/dia; K1 = {k1}; K2 = {k2}.",
        f"População final: Pf = {end:=} hab.",
        f"Dia de maior consumo, hoje: {today:=} m³, ou {today_flow:=} m³/h.",
        f"Dia de maior consumo, fim de plano: {volume:=} m³, ou {flow:=} m³/h.",
    )
    m.heading("3.2 - Capacidade da adutora existente")
    old_spring, old_level, inlet = (
        g(11.50, 2, "old spring yield"),
        g(641.20, 2, "old spring level"),
        g(612.70, 2, "tank inlet level"),
    )
    old_length, old_bore, old_c = g(2340, 0, "old main length"), g(75, 0, "old main bore"), g(90, 0, "old main C")
    old_fall = f("old main available head", old_level - inlet)
    old_j = f("old main gradient", old_fall / old_length, 5)
    carried = f("old main capacity in L/s", 278.5 * old_c * (old_bore / 1000) ** 2.63 * old_j**0.54)
    carried_h = f("old main capacity", carried * 3.6)
    old_speed = f("old main velocity", carried * 4000 / (pi * old_bore**2))
    covered = f("share of present demand met", carried_h / today_flow * 100, 0)
    deficit = f("flow deficit", flow - nominal(carried_h, old_spring), fault=nominal)
    m.text(
        f"A mina do Cedro dá {old_spring} m³/h na seca, na cota {old_level}. A linha, de ferro fundido, tem {old_length} m, {old_bore} mm internos e C = {old_c}, e descarrega na cota {inlet}. Desprezam-se as perdas acidentais. Desnível: {old_fall:=} m; declividade piezométrica: {old_j:=} m/m."
    )
    m.equation(f"Q = 278,5 × C × D^[2,63] × J^[0,54] = {carried:=} l/s")
    m.text(
        f"São {carried_h:=} m³/h, a {old_speed:=} m/s, ou {covered:=}% da demanda de hoje. É a tubulação, portanto, que limita o sistema atual. Déficit em fim de plano: {deficit:=} m³/h."
    )
    m.heading("3.3 - Mina e adutora novas")
    spring, level = g(19.80, 2, "new spring yield"), g(655.40, 2, "new spring level")
    length, bore, c = g(3175, 0, "new main length"), g(75.6, 1, "new main bore"), g(140, 0, "new main C")
    valley, rating = g(594.10, 2, "lowest level of the new main"), g(75, 0, "pipe rating")
    litres = f("new main flow in L/s", deficit / 3.6)
    j = f(
        "new main unit loss",
        (litres / (278.5 * stale_c(c, old_c) * (bore / 1000) ** 2.63)) ** (1 / 0.54),
        5,
        fault=stale_c,
    )
    loss, fall = f("new main loss", j * length), f("new main available head", level - inlet)
    static = f("new main static pressure", level - valley)
    m.text(
        f"A mina da Gameleira, na cota {level}, foi medida em {spring} m³/h na seca e cobrirá o déficit, cedendo {f('share of the new spring', deficit / spring * 100, 1):=}% de sua vazão. A adutora terá {summary.at(length)} m de PVC PBA DN 75, com {bore} mm internos, C = {c} e pressão de serviço de {rating} mca. Passa pela cota mínima {valley} e descarrega na mesma cota da existente, por registro de regulagem."
    )
    m.table(
        ["Vazão", litres, "l/s"],
        ["Velocidade", f("new main velocity", litres * 4000 / (pi * bore**2)), "m/s"],
        ["Perda unitária", j, "m/m"],
        ["Perda no percurso", loss, "m"],
        ["Desnível", fall, "m"],
        ["Saldo de carga", f("new main residual head", fall - loss), "m"],
        ["Maior pressão estática", static, "mca"],
        ["Folga para a pressão de serviço", f("new main pressure margin", rating - static), "mca"],
        head=0,
        widths=(7, 3, 2),
    )
    m.heading("3.4 - Reservação")
    old_tank, new_tank = g(60, 0, "existing tank"), g(small_tank(100, 75), 0, "new tank", fault=small_tank)
    need = f("storage needed", volume / 3, 1)
    missing, stored = f("storage missing", need - old_tank, 1), f("total storage", old_tank + new_tank, 0)
    m.text(
        f"Um terço do dia de maior consumo em fim de plano: {need:=} m³. Aproveitado o reservatório de {old_tank} m³, faltam {small_tank.at(missing)} m³. Projeta-se ao lado dele outro de {new_tank:=} m³; o conjunto passa a {stored:=} m³, equivalentes a {f('hours of storage', stored / flow, 1):=} horas desse consumo."
    )
    m.heading("3.5 - Booster do Setor Mirante")
    upper, floor, ground = (
        g(540, 0, "booster population"),
        g(609.20, 2, "lowest tank level"),
        g(627.60, 2, "critical ground level"),
    )
    least, line = g(10, 0, "pressure at the critical point"), g(5.30, 2, "booster losses")
    eta, margin, motor = g(0.52, 2, "pump efficiency"), g(50, 0, "motor margin"), g(3, 0, "motor")
    boost = f("booster flow", upper * each * k1 * no_k2(k2, 1) / 86400, fault=no_k2)
    lift = f("booster static lift", ground - floor)
    head = f("booster total head", lift + least + line)
    power = f("booster power", boost * head / (75 * eta))
    m.text(
        f"Dos habitantes de fim de plano, {upper} estarão no setor. O booster aspira dos reservatórios (nível mínimo {floor}) e injeta direto na rede a vazão da hora de maior consumo: {boost:=} l/s, ou {f('booster flow in m³/h', boost * 3.6):=} m³/h.",
        f"O ponto crítico, na cota {ground}, fica {lift:=} m acima daquele nível e deve ter {least} mca. Admitidas perdas totais de {line} m, Hman = {head:=} mca.",
    )
    m.equation(f"N = frac[{boost} × {head}][75 × {eta}] = {power:=} CV")
    m.text(
        f"Com acréscimo de {margin}%: {f('booster power with margin', power * (1 + margin / 100)):=} CV. Serão dois conjuntos de {motor} CV, um de reserva, com inversor de frequência."
    )
    dose, strength, doser = g(1.2, 1, "chlorine dose"), g(10, 0, "solution strength"), g(5, 0, "existing doser")
    chlorine = f("chlorine per hour", flow * dose, 1)
    solution = f("dosing flow", chlorine / strength)
    drum, daily = g(250, 0, "existing solution drum"), f("solution per day", solution * 24, 1)
    m.heading("3.6 - Verificação do clorador existente")
    m.text(
        f"As duas adutoras chegam à mesma caixa, onde se aplicam {dose} mg/l. Cloro para o dia de maior consumo, em fim de plano: {chlorine:=} g/h, ou {f('chlorine per day', chlorine * 24 / 1000, 3):=} kg/dia.",
        f"Solução com {strength} g de cloro por litro: {solution:=} l/h, ou {daily:=} l/dia. A dosadora, de {doser} l/h, trabalhará a {f('share of the doser', solution / doser * 100, 0):=}% da capacidade, e a bombona de {drum} l durará {f('days per drum', drum / daily, 1):=} dias. Ambas ficam em serviço.",
    )
    m.subject("building")
    m.heading("4.0 - Casa do booster e reforma")
    a, b, eave = g(3.2, 2, "house length"), g(2.6, 2, "house width"), g(0.5, 2, "eave")
    roof, tiles = f("roof area", (a + 2 * eave) * (b + 2 * eave)), g(17, 0, "tiles per m²")
    painted, coats, cover = g(86, 0, "area to paint"), g(2, 0, "coats"), g(8, 0, "paint coverage")
    m.text(
        f"4.1 - A casa terá {a} m por {b} m externos, totalizando {f('house area', a * b):=} m². Com beirais de {eave} m em toda a volta, o telhado cobre {roof:=} m² em projeção e leva {f('roof tiles', roof * tiles, 0):=} telhas, à razão de {tiles} por m² de projeção.",
        "4.2 - A fundação será em sapata corrida de 40 x 30 cm, com concreto de 25 MPa sobre lastro de 5 cm. As paredes, em bloco de concreto de 14 cm, terão cinta de amarração com quatro barras de 8 mm. O piso cimentado cairá 1% para o ralo, e a base das bombas ficará 15 cm acima dele.",
        "4.3 - A porta, veneziana de aço de 0,90 x 2,10 m, abrirá para fora e receberá fundo anticorrosivo e esmalte. Haverá luminária LED de 18 W, tomada de 20 A, extintor de CO2 de 6 kg e aterramento com três hastes de 2,40 m.",
        f"4.4 - O reservatório antigo só será esvaziado depois que o novo entrar em serviço. As fissuras serão abertas e seladas com mástique. Os {painted} m² de superfície externa receberão {coats} demãos de tinta acrílica, que rende {cover} m² por litro e por demão: {f('paint', painted * coats / cover, 1):=} litros.",
        "4.5 - Em volta das unidades será feita calçada de 0,60 m, com juntas a cada 1,50 m. Os taludes serão gramados, e a obra será entregue limpa e sem entulho.",
    )
    m.subject("water")
    m.heading("5.0 - Quadro das unidades")
    m.table(
        ["Unidade", "Existente (mantida)", "A construir"],
        ["Captação", f"Cedro, {old_spring} m³/h", f"Gameleira, {spring} m³/h"],
        [
            "Adutora",
            f"{old_length} m, ferro fundido",
            f"{g(summary(length, 3715), 0, 'new main length in the summary', fault=summary):=} m, PVC",
        ],
        ["Reservatório", f"{old_tank} m³", f"{small_tank.at(new_tank)} m³"],
        ["Booster", "não há", f"2 x {motor} CV"],
    )
