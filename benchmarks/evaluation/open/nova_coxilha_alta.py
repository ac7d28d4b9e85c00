"""A consultant's report of 1998, all in prose: a new main beside an old one, its water hammer and its thrust blocks."""

from math import pi, radians, sin, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("prose", "existing-works")
STYLE = Style(
    font="Garamond",
    size=12,
    header="Nova Coxilha Alta (RS) – Reforço da adução de água tratada – Relatório final",
    carry_printed=True,
)


def write(m: Memorial) -> None:
    old_c = m.fault("the new main's unit loss is computed with the old main's C of 90")
    halved = m.fault("the surge is divided by 2g where Joukowsky divides by g")
    single = m.fault("the thrust at the 45 degree bends leaves out the factor of two")
    forgotten = m.fault("the storage deficit does not deduct the existing elevated tank")
    digits = m.fault("the conclusion quotes the new line's flow as 29.46 L/s for 24.96 L/s")

    m.subject("water")
    m.heading("REFORÇO DA ADUÇÃO DE ÁGUA TRATADA DE NOVA COXILHA ALTA")
    m.text("Relatório final de consultoria, apresentado ao Departamento Municipal de Águas em agosto de 1998.")
    m.heading("I. O que encontramos")
    now, each = m.given(8260, 0, "present population"), m.given(200, 0, "per capita")
    old_length, old_bore = m.given(2350, 0, "old main length"), m.given(150, 0, "old main diameter")
    old_flow, rough = m.given(12.5, 1, "old main measured flow"), m.given(90, 0, "old main roughness")
    old_motor = m.given(20, 0, "old station motor")
    buried, raised = m.given(400, 0, "existing half-buried tank"), m.given(150, 0, "existing elevated tank")
    plant = m.given(45, 0, "existing plant capacity")
    low, high = m.given(312.4, 2, "suction well lowest level"), m.given(365.0, 2, "delivery level")
    m.text(
        f"Fomos chamados porque, pelo terceiro verão seguido, a parte alta da cidade passou as tardes sem água. A sede tem hoje {now} moradores e uma estação de tratamento reformada há pouco, capaz de {plant} l/s, que passa boa parte do tempo estrangulada no registro de entrada. Não falta, portanto, água tratada; falta como levá-la morro acima.",
        f"O recalque é o mesmo de 1966: dois grupos de {old_motor} cv, que se revezam, e uma linha de ferro fundido sem revestimento, com {old_bore} mm de diâmetro e {old_length} m de desenvolvimento. Ela parte do poço de sucção da ETA, cujo nível mais baixo está na cota {low} m, e verte na cota {high} m, no reservatório semienterrado do Alto da Capela, de {buried} m³. No mesmo terreno ergue-se um elevado de {raised} m³. Inspecionamos os dois por dentro, e ambos continuarão em serviço.",
    )
    old_speed = m.figure("old main velocity", 4000 * old_flow / (pi * old_bore**2))
    old_loss = m.figure(
        "old main friction loss", 10.643 * (old_flow / 1000 / rough) ** 1.85 / (old_bore / 1000) ** 4.87 * old_length, 1
    )
    lift = m.figure("static lift", high - low)
    old_head = m.figure("old station head", lift + old_loss, 1)
    m.text(
        f"A pitometria de maio acusou {old_flow} l/s, ou seja, uma velocidade de apenas {old_speed:=} m/s. Um toco retirado junto à ponte mostrou a parede sã, porém coberta de tubérculos, e não cremos que o coeficiente de Hazen-Williams passe de {rough}. Com ele a linha velha consome {old_loss:=} m em atrito; como o desnível a vencer é de {lift:=} m, as bombas devem estar trabalhando contra uns {old_head:=} m, o que o manômetro da casa de máquinas confirma. Forçar mais vazão por esse tubo sairia caro em energia e poria à prova juntas de chumbo de mais de trinta anos. Preferimos deixá-lo como está e assentar outro ao lado, com bombas próprias."
    )

    m.heading("II. De quanta água a cidade precisará")
    rate, years = m.given(1.8, 1, "growth rate"), m.given(20, 0, "design period")
    k1, hours = m.given(1.2, 1, "peak day factor"), m.given(21, 0, "pumping hours")
    people = m.figure("design population", now * (1 + rate / 100) ** years, 0)
    mean = m.figure("mean flow", people * each / 86400)
    day = m.figure("peak day flow", mean * k1)
    total = m.figure("total pumped flow", day * 24 / hours)
    flow = m.figure("new main flow", total - old_flow)
    cubic = m.figure("new main flow in m3/h", flow * 3.6, 1)
    made = m.figure("old main daily volume", old_flow * 86.4, 0)
    wanted = m.figure("present peak day volume", now * each * k1 / 1000, 0)
    m.text(
        f"Os registros do Departamento autorizam uma quota de {each} litros diários por habitante, perdas incluídas, e um coeficiente de {k1} para o dia de maior consumo. Já neste ano, pois, um dia quente pede {wanted:=} m³, ao passo que a linha existente, ainda que não pare um minuto, entrega {made:=} m³. Está explicado o rodízio.",
        f"Admitindo que a cidade siga crescendo em progressão geométrica a {rate}% ao ano, terá daqui a {years} anos {people:=} habitantes. A vazão média será então de {mean:=} l/s, subindo a {day:=} l/s no dia mais desfavorável. Convém desligar os motores no horário de ponta da concessionária, de modo que restam {hours} horas de bombeamento, nas quais as duas linhas juntas terão de conduzir {day} × 24 / {hours} = {total:=} l/s, ainda dentro do que a ETA produz. Descontado o que a antiga continuará a dar, tocam à nova {digits.at(flow)} l/s, que são {cubic:=} m³/h.",
    )

    m.heading("III. A linha nova e as suas bombas")
    bresse = m.given(1.2, 1, "Bresse coefficient")
    economic = m.figure("economic diameter", bresse * sqrt(flow / 1000) * 1000, 0)
    nominal, outer = m.given(200, 0, "new main nominal diameter"), m.given(222, 0, "new main outside diameter")
    wall, rating = m.given(8.9, 1, "new main wall"), m.given(100, 0, "new main service pressure")
    bore = m.figure("new main bore", outer - 2 * wall, 1)
    length, smooth = m.given(2480, 0, "new main length"), m.given(140, 0, "new main roughness")
    speed = m.figure("new main velocity", 4000 * flow / (pi * bore**2))
    slope = m.figure(
        "new main unit loss",
        10643 * (flow / 1000 / old_c(smooth, rough)) ** 1.85 / (bore / 1000) ** 4.87,
        2,
        fault=old_c,
    )
    friction = m.figure("new main friction loss", slope * length / 1000)
    share = m.given(8, 0, "local losses as a share")
    local = m.figure("new main local losses", friction * share / 100)
    head = m.figure("new station head", lift + friction + local)
    efficiency, margin = m.given(75, 0, "pump efficiency"), m.given(10, 0, "motor margin")
    shaft = m.figure("shaft power", flow * head / (0.75 * efficiency), 1)
    needed = m.figure("power with margin", shaft * (1 + margin / 100), 1)
    motor = m.given(30, 0, "new station motor")
    m.text(
        f"O traçado acompanha o antigo até o arroio e dali se desvia pela estrada do cemitério, para fugir de terrenos já edificados; resulta um pouco mais longo, com {length} m, entre os mesmos níveis de partida e de chegada. A regra de Bresse, com o coeficiente {bresse}, sugere {economic:=} mm. Ficamos com o PVC DEFoFo DN {nominal}, para {rating} m.c.a. de serviço, que tem {outer} mm por fora e {wall} mm de parede, sobrando {bore:=} mm de luz. A água correrá nele a {speed:=} m/s.",
        f"Para o plástico tomamos C = {smooth}, e a mesma fórmula de Hazen-Williams dá uma perda de {slope:=} m por quilômetro, ou {friction:=} m de ponta a ponta. Não vale a pena contar peça por peça em conduto tão comprido: arbitramos as perdas acidentais em {share}% das contínuas, isto é, {local:=} m. Tudo somado ao desnível, a altura manométrica vem a ser de {head:=} m.",
        f"Há no mercado centrífugas que rendem {efficiency}% nesse ponto. Absorverão {flow} × {head} / (75 × {efficiency}%) = {shaft:=} cv, e com a reserva de {margin}% que costumamos deixar chega-se a {needed:=} cv. Serão dois grupos de {old_c.spoils(motor)} cv, um deles de sobressalente, afogados, no espaço que a casa de máquinas já tem livre.",
    )

    m.heading("IV. O golpe de aríete")
    k = m.given(18, 0, "pipe material coefficient")
    celerity = m.figure("wave speed", 9900 / sqrt(48.3 + k * bore / wall), 0)
    period = m.figure("pipe period", 2 * length / celerity, 1)
    stop = m.figure("stopping time", 1 + length * speed / (9.81 * head), 1)
    surge = m.figure("surge", celerity * speed / halved(9.81, 19.62), 1, fault=halved)
    highest = m.figure("highest pressure", lift + surge, 1)
    lowest = m.figure("lowest pressure", lift - surge, 1)
    m.text(
        f"As quedas de energia são freqüentes na região, e é a parada repentina do motor o caso que interessa. A onda de pressão propaga-se com a celeridade dada por Allievi, em cuja expressão o PVC entra com k = {k}:"
    )
    m.equation("a = frac[9900][sqrt[48,3 + k·D/e]]")
    m.text(
        f"Para o nosso tubo acham-se {celerity:=} m/s. A onda gasta, assim, {period:=} segundos para ir ao reservatório e voltar, enquanto a coluna líquida, segundo a estimativa de Mendiluce, t = 1 + L·v/(g·Hm), se detém em {stop:=} segundos. A manobra é rápida, e não há como escapar à sobrepressão integral de Joukowsky, a·v/g, que aqui vale {surge:=} m.c.a.",
        f"Junto às bombas, que é o ponto mais baixo do perfil, a pressão oscilará em torno da estática, indo a {highest:=} m.c.a. na crista e a {lowest:=} m.c.a. no cavado. A primeira cabe na classe do tubo. A segunda é positiva, e como o terreno se conserva baixo em quase todo o percurso, só subindo de verdade na encosta final, dispensamos volante e reservatório de ar. Pedimos apenas retenções de fechamento rápido e ventosas de tríplice função ao longo daquela encosta.",
    )

    m.heading("V. As ancoragens")
    test, soil = m.given(10, 1, "anchoring pressure"), m.given(1.0, 1, "soil bearing stress")
    safety, concrete = m.given(1.5, 1, "anchoring safety factor"), m.given(2200, 0, "concrete unit weight")
    section = m.figure("outside section", pi * (outer / 10) ** 2 / 4, 0)
    cap = m.figure("thrust at a closed valve", section * test, 0)
    right = m.figure("thrust at 90 degrees", 2 * cap * sin(radians(45)), 0)
    half = m.figure("thrust at 45 degrees", single(2, 1) * cap * sin(radians(22.5)), 0, fault=single)
    quarter = m.figure("thrust at 22.5 degrees", 2 * cap * sin(radians(11.25)), 0)
    right_area = m.figure("bearing area at 90 degrees", safety * right / soil / 1e4)
    half_area = m.figure("bearing area at 45 degrees", safety * half / soil / 1e4)
    mass = m.figure("gravity block volume", safety * quarter / concrete)
    wide, tall = m.given(1.1, 2, "block width at 90 degrees"), m.given(0.8, 2, "block height at 90 degrees")
    wide2, tall2 = m.given(0.8, 2, "block width at 45 degrees"), m.given(0.6, 2, "block height at 45 degrees")
    poured = m.given(1.2, 2, "adopted gravity block volume")
    m.text(
        f"Junta elástica não resiste à tração, e toda mudança de rumo terá o seu bloco. Calculamo-los para {test} kgf/cm², pressão a que a linha será ensaiada e que cobre a do golpe. Ela atua na bolsa sobre a seção externa do tubo, de {section:=} cm², de sorte que um registro fechado recebe {cap:=} kgf; esse esforço será passado às paredes da caixa. Nas curvas a resultante é o dobro dele multiplicado pelo seno da metade da deflexão. Na única de 90°, à saída da ETA, teremos 2 × {cap} × sen 45° = {right:=} kgf. Nas quatro de 45° o empuxo é de {half:=} kgf, e na de 22°30', de {quarter:=} kgf.",
        f"As sondagens a trado deram argila rija, à qual se pode confiar {soil} kgf/cm² na parede da vala. Majorados os empuxos pelo coeficiente {safety}, a curva de 90° reclama {right_area:=} m² de encosto, e terá um bloco com face de {wide} m por {tall} m. Cada uma das de 45° pede {half_area:=} m², e para elas desenhamos faces de {wide2} m por {tall2} m. A de 22°30' é vertical, no topo do barranco do arroio, e empurra para cima: ali só o peso ajuda. Com concreto simples de {concrete} kgf/m³ e a mesma segurança, são precisos {mass:=} m³; mandamos lançar {poured} m³, abraçando a peça com duas cintas de aço.",
    )

    m.heading("VI. Uma palavra sobre a reservação")
    volume = m.figure("design peak day volume", people * each * k1 / 1000, 0)
    third = m.figure("required storage", volume / 3, 0)
    deficit = m.figure("storage deficit", third - buried - forgotten(raised, 0), 0, fault=forgotten)
    added = m.given(400, 0, "new tank")
    stored = m.figure("final storage", buried + raised + added, 0)
    m.text(
        f"Embora a consulta não a abrangesse, não podemos calar que a reservação também ficará curta. No fim do plano o dia de maior consumo gastará {volume:=} m³, dos quais se deve poder guardar um terço, {third:=} m³. Abatidos os dois reservatórios que a cidade possui, faltam {deficit:=} m³. Uma segunda câmara de {forgotten.spoils(added)} m³, geminada à atual, elevará o total a {stored:=} m³, e há terreno para ela."
    )

    m.heading("VII. Em conclusão")
    quoted = m.given(digits(float(flow), 29.46), 2, "new main flow in the conclusion", fault=digits)
    m.text(
        f"Recomendamos licitar desde logo os {length} m de tubo DN {nominal}, com os seus blocos, e os dois grupos motor-bomba, especificados para {quoted:=} l/s contra {head} m. A câmara nova pode esperar o exercício seguinte. Quanto à linha de 1966, merece ser raspada e revestida de argamassa quando a outra já estiver em carga; o que se ganhar com isso não entrou em nenhuma destas contas e ficará como folga."
    )
