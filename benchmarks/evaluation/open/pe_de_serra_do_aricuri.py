"""A Bahia village fed from a trunk main's sump, with losses apart, a pump catalogue and works. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("prose", "existing-works")
STYLE = Style(font="Verdana", size=10, header="PARAGUAÇU SANEAR – RT-04 – Revisão B")


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    losses = m.fault("the gross per capita adds 25% where losses are 25% of production")
    outer = m.fault("the velocity uses the outside diameter")
    level = m.fault("the static lift is measured to an old tank at level 431.00")
    motor_kept = m.fault("the motor is smaller than the power required", valued=False)
    mean_day = m.fault("the storage is a third of the mean day and not of the maximum day")

    m.subject("other")
    m.heading("RELATÓRIO TÉCNICO – PÉ DE SERRA DO ARICURI, BAHIA")
    m.heading("A. Área de estudo")
    m.text(
        "O povoado situa-se no território do Sisal, a 287 km de Salvador e 19 km da sede. A caatinga cobre 71% dos 1.540 km² do município. Chovem 520 mm anuais, para uma evaporação de 2.100 mm. A renda média domiciliar é de R$ 940,00, e funcionam 2 batedeiras de sisal, com 35 empregos.",
        "Dos 3 poços perfurados no cristalino, 2 são secos; o terceiro, de 70 m, dá 1,1 m³/h com 4.800 mg/L de sais e alimenta um dessalinizador de 400 L/h, parado há 2 anos. A 2,4 km passa a adutora regional, de 300 mm e 68 L/s, que entregará água tratada ao poço de sucção da nova elevatória.",
    )
    m.heading("B. Diretrizes")
    m.table(
        ["Critério da concessionária", "Faixa"],
        ["Per capita útil rural", "80 a 120 L/hab.d"],
        ["Operação diária", "até 21 h"],
        ["Velocidade em recalque", "0,50 a 1,80 m/s"],
        ["Perda unitária em recalque", "até 10 m/km"],
        ["Pressão na rede", "10 a 50 mca"],
        ["Cloro livre (Portaria 888/2021)", "0,2 a 5,0 mg/L"],
    )

    m.subject("water")
    m.heading("C. Dimensionamento")
    p0, rate, years = g(1475, 0, "present population"), g(1.3, 2, "growth rate"), g(20, 0, "horizon")
    net, loss, k1, k2 = g(105, 0, "net per capita"), g(25, 0, "losses"), g(1.2, 2, "k1"), g(1.5, 2, "k2")
    hours = g(20, 0, "pumping hours")
    p = f("design population", round(p0 * (1 + rate / 100) ** years), 0)
    q = f("gross per capita", losses(net / (1 - loss / 100), net * (1 + loss / 100)), fault=losses)
    mean = f("mean flow", p * q / 86400, 3)
    qd = f("maximum day flow", mean * k1, 3)
    qh = f("peak hour flow", qd * k2, 3)
    flow = f("pumped flow", qd * 24 / hours, 3)
    hourly = f("pumped flow in m3/h", flow * 3.6)
    m.text(
        f"Os {p0} residentes de hoje serão {p:=} ao fim de {years} anos, à taxa geométrica de {rate}% a.a. O consumo útil é de {net} L/hab.d; como se perdem {loss}% do volume produzido, é preciso produzir {q:=} L/hab.d. Com k_[1] = {k1}, k_[2] = {k2} e {hours} horas de operação, têm-se as vazões do quadro."
    )
    m.table(["Qméd (L/s)", "Qmáx,d (L/s)", "Qmáx,h (L/s)", "Qrec (L/s)", "Qrec (m³/h)"], [mean, qd, qh, flow, hourly])
    length, de, wall = g(2420, 0, "main length"), g(110, 0, "outside diameter"), g(7.8, 1, "wall")
    low, high, ks = g(402.5, 2, "suction level"), g(443.8, 2, "tank inlet"), g(18, 0, "sum of K")
    bore = f("internal diameter", de - 2 * wall, 1)
    v = f("velocity", flow * 4000 / (pi * outer(bore, de) ** 2), 3, fault=outer)
    j = f("unit loss", 10643 * (flow / 140000) ** 1.85 / (bore / 1000) ** 4.87, 3)
    hf = f("friction loss", j * length / 1000)
    local = f("local losses", ks * v * v / 19.62)
    lift = f("static lift", level(high, 431) - low, fault=level)
    head = f("total head", lift + hf + local)
    m.text(
        f"A linha de recalque mede {length} m, em PVC PBA classe 20 (C = 140), de diâmetro externo {de} mm e espessura {wall} mm. Parte do nível {low} m, no poço de sucção, onde ficam as bombas, e descarrega na cota {high} m. Os coeficientes das singularidades somam {ks}."
    )
    m.table(
        ["Item", "Resultado"],
        ["Diâmetro interno, mm", bore],
        ["Velocidade, m/s", v],
        ["Gradiente de Hazen-Williams, m/km", j],
        ["Perda distribuída, m", hf],
        ["Perda singular, m", local],
        ["Desnível geométrico, m", lift],
        ["Altura manométrica total, mca", head],
    )
    eta, eta_motor = g(57, 0, "pump efficiency"), g(88, 0, "motor efficiency")
    power = f("pump power", flow * head / (0.75 * eta))
    needed = f("power with margin", power * 1.2)
    motor = g(motor_kept(7.5, 3), 1, "motor", fault=motor_kept)
    kw = f("electric power", power * 0.736 / (eta_motor / 100))
    energy = f("daily energy", kw * hours, 1)
    m.text(
        f"A bomba, com rendimento de {eta}%, solicita {power:=} cv no eixo. Com a folga de 20%, são necessários {motor_kept.at(needed)} cv, e especifica-se motor de {motor:=} cv, em arranjo 1+1. Rendendo o motor {eta_motor}%, a potência tomada da rede no ponto de trabalho é de {kw:=} kW, e o gasto, de {energy:=} kWh por dia."
    )
    a = f("celerity", 9900 / (48.3 + 18 * bore / wall) ** 0.5, 1)
    period = f("pipe period", 2 * length / a)
    surge = f("surge", a * v / 9.81)
    peak = f("maximum pressure", lift + surge)
    least = f("minimum pressure", lift - surge)
    m.equation(f"c = frac[9900][sqrt[48,3 + 18 D/e]] = {a:=} m/s", f"ΔH = frac[c V][g] = {surge:=} mca")
    m.text(
        f"A parada é tratada como rápida diante do período de {period:=} s. Em torno da carga estática, a pressão na elevatória oscila entre {least:=} mca e {peak:=} mca; a classe escolhida resiste a {g(100, 0, 'pipe rating')} mca."
    )
    top = f("maximum day volume", qd * 86.4, 1)
    store = f("required storage", top / mean_day(1, k1) / 3, 1, fault=mean_day)
    dose = g(1.2, 1, "chlorine dose")
    chlorine = f("chlorine per day", top * dose, 1)
    product = f("tablets per day", chlorine / 0.9, 1)
    month = f("tablets per month", product * 0.03)
    m.text(
        f"No dia de maior consumo distribuem-se {top:=} m³, cuja terça parte, {store:=} m³, é o volume a reservar. Adota-se reservatório de {g(120, 0, 'tank volume')} m³. Na entrada, a água é reclorada com {dose} mg/L, por pastilhas de tricloro com 90% de teor ativo:"
    )
    m.table(
        ["Cloro ativo, dia máximo", f"{chlorine:=} g"],
        ["Pastilhas, dia máximo", f"{product:=} g"],
        ["Pastilhas em 30 dias", f"{month:=} kg"],
        head=0,
    )
    sump = f("sump volume", hourly / 2)
    share = f("share of the trunk main", flow / 68 * 100, 1)
    specific = f("specific energy", kw / hourly, 3)
    m.text(
        f"O poço de sucção, para 30 minutos de recalque, requer {sump:=} m³. A derivação toma {share:=}% da vazão da adutora regional, e cada metro cúbico elevado gasta {specific:=} kWh."
    )

    m.subject("specification")
    m.heading("D. Especificações e dados de fabricantes")
    m.text(
        "A faixa de serviço terá 4,00 m, com piquetes a cada 20 m. Prevê-se escavação de 55% em solo, 30% em rocha branda e 15% em rocha dura, com bota-fora a 2 km e empolamento de 30%. O berço de areia terá 0,10 m e o recobrimento, 0,80 m. As caixas de ventosa e de descarga serão de anéis de 0,80 m, com tampão de 600 mm.",
        "O macromedidor terá erro de até 2% e trechos retos de 10 diâmetros a montante e 5 a jusante. A pré-operação durará 30 dias, com 16 horas de treinamento. Transcreve-se a linha comercial de um fabricante, apenas para previsão de espaço e transporte.",
    )
    m.table(
        ["Série", "Vazões (m³/h)", "Alturas (m)", "Rotor (mm)", "Massa (kg)"],
        ["PS 25-150", "3 a 10", "18 a 42", "147", "34"],
        ["PS 32-160", "6 a 22", "24 a 52", "168", "49"],
        ["PS 32-200", "8 a 26", "40 a 84", "204", "72"],
        ["PS 40-200", "15 a 48", "45 a 95", "209", "96"],
        ["PS 50-250", "30 a 90", "70 a 135", "260", "158"],
    )
    m.subject("building")
    m.heading("E. Construção civil")
    m.text(
        "A casa de bombas terá 3,60 m × 3,00 m, área de 10,80 m², blocos de 14 cm e 2,40 m² de cobogós. A cinta, de 14 cm × 20 cm, levará 4 barras de 10 mm e estribos a cada 15 cm. A laje, para sobrecarga de 150 kgf/m², será coberta com manta de 4 mm.",
        "As bases dos conjuntos medirão 0,90 m × 0,50 m × 0,30 m, com 4 chumbadores de 12,5 mm. O lote de 15 m × 20 m terá muro de 2,10 m, portão de 3,50 m e 2 postes de 7 m com luminárias de 100 W. O prazo de execução é de 6 meses.",
    )
    m.table(
        ["Elemento", "fck (MPa)", "Cobrimento (mm)", "Aço (kg/m³)"],
        ["Sapatas", "25", "40", "55"],
        ["Pilares", "30", "30", "110"],
        ["Vigas", "30", "30", "95"],
        ["Lajes", "30", "25", "70"],
    )
    m.text(
        "O aterro do lote será compactado em camadas de 0,20 m, a 95% do Proctor, com desvio de umidade de até 2%. O passeio terá 0,70 m de largura e juntas a cada 1,50 m. A porta, de chapa nº 16, medirá 1,20 m × 2,10 m. O quadro de 12 circuitos ficará a 1,40 m do piso, e a malha de terra terá 6 hastes, espaçadas de 3 m."
    )
    m.subject("other")
    m.heading("F. Trabalho social e servidões")
    m.text(
        "Serão feitas 4 reuniões comunitárias e 8 oficinas de 3 horas, para turmas de 25 pessoas, com 600 cartilhas. A linha cruza 7 propriedades, cujas cercas serão refeitas em até 48 horas. Cerca de 62% das famílias têm direito à tarifa social. Uma pesquisa em 20% dos domicílios avaliará o serviço 180 dias após a entrega."
    )
