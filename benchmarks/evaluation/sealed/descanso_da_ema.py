"""A rural advisory team's account of 2023, all in prose, of solar pumping from a well for a settlement in Bahia."""

import math

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("solar", "prose")
STYLE = Style(
    font="Georgia", size=11, header="Água no Assentamento Descanso da Ema · nota de cálculo", carry_printed=True
)


def write(m: Memorial) -> None:
    no_tower = m.fault("the static lift leaves out the height of the tank inlet above the ground")
    two_percent = m.fault("the array losses are taken as 2% where the text gives 20%")
    tenfold = m.fault("the daily volume of hypochlorite is ten times too small")
    pressure_slip = m.fault("the static pressure at the lowest house is a wrong number with no visible cause")

    families, per_family = m.given(46, 0, "families"), m.given(4, 0, "people per family")
    rate, span = m.given(1, 1, "growth rate"), m.given(20, 0, "design period")
    each, k1 = m.given(80, 0, "per capita"), m.given(1.2, 1, "peak day factor")
    k2 = m.given(1.5, 1, "peak hour factor")
    pupils, per_pupil = m.given(38, 0, "pupils"), m.given(25, 0, "use per pupil")
    depth, well_yield = m.given(92, 0, "well depth"), m.given(6.4, 1, "well yield")
    static, dynamic = m.given(19, 0, "static level"), m.given(44, 0, "dynamic level")
    setting = m.given(56, 0, "pump setting depth")
    at_well, at_tank = m.given(487.2, 2, "ground level at the well"), m.given(498.8, 2, "ground level at the tank")
    bottom, tower = m.given(6, 2, "tank floor height"), m.given(9.1, 2, "tank inlet height")
    length = m.given(420, 0, "main length")
    sun = m.given(5.2, 1, "peak sun hours")

    m.subject("other")
    m.heading("Bombeamento fotovoltaico para a agrovila do Assentamento Descanso da Ema")
    m.text(
        "Médio São Francisco, Bahia, setembro de 2023.",
        "Esta nota acompanha o pedido de recursos da associação dos assentados e foi escrita para ser lida também em assembleia. Por isso as contas vão contadas por extenso, na ordem em que foram feitas.",
        f"O imóvel tem {m.given(1380, 0, 'settlement area')} hectares, dos quais {m.given(276, 0, 'legal reserve area')} são de reserva legal. Cada casa conta com uma cisterna de placas de {m.given(16, 0, 'rain cistern volume')} m³, que seca por volta de agosto; daí até as trovoadas, depende-se do carro-pipa. A energia chega à agrovila por um ramal monofásico sujeito a quedas frequentes, e a associação não quer assumir uma conta de luz coletiva. As cisternas continuam com as famílias e não entram no cálculo.",
    )

    m.subject("water")
    m.heading("O que encontramos no local")
    m.text(
        f"Moram na agrovila {families} famílias, com {per_family} pessoas cada uma, em média. A escola recebe ainda {pupils} alunos de comunidades vizinhas. A água dos animais e dos quintais seguirá vindo do barreiro.",
        f"O poço, perfurado no calcário e nunca equipado, tem {depth} m. Em repouso a água fica a {static} m da boca; no teste, tirando-se {well_yield} m³/h, ela desceu até {dynamic} m e ali se manteve, e essa é a vazão liberada pelo hidrogeólogo. A análise mostrou água doce e sem turbidez. A boca do poço está na cota {at_well} m, e o lugar escolhido para as caixas, atrás do galpão, na cota {at_tank} m, a {length} m de caminhamento. As caixas ficarão sobre uma base de {bottom} m de altura, e o tubo despejará nelas a {tower} m do chão.",
        f"Quanto ao sol, o atlas solarimétrico indica, no plano dos painéis, {sun} horas de sol pleno por dia em junho, que é o pior mês. Todo o projeto foi feito para junho.",
    )

    now = m.figure("present population", families * per_family, 0)
    future = m.figure("design population", now * (1 + rate / 100) ** span, 0)
    domestic = m.figure("domestic daily volume", future * each / 1000)
    school = m.figure("school daily volume", pupils * per_pupil / 1000)
    daily = m.figure("mean daily volume", domestic + school)
    peak = m.figure("peak day volume", daily * k1)
    m3h = m.figure("hourly pumped flow", peak / sun)
    flow = m.figure("pumped flow", m3h / 3.6)
    drawdown = m.figure("drawdown", dynamic - static, 0)
    cover = m.figure("submergence", setting - dynamic, 0)
    m.heading("De quanta água se precisa")
    m.text(
        f"São hoje {now:=} moradores. Como os filhos costumam construir no lote dos pais, admitimos que esse número cresça {rate}% ao ano, de forma composta, e ao cabo de {span} anos teremos {future:=} pessoas. Reservando {each} litros diários a cada uma, já contadas as perdas, as casas gastarão {domestic:=} m³ por dia. Os alunos de fora, a {per_pupil} litros por cabeça, acrescentam {school:=} m³, e o consumo de um dia comum fecha em {daily:=} m³. Nos dias de mais calor gasta-se mais; com o coeficiente {k1}, chega-se a {peak:=} m³, volume que o sistema tem de ser capaz de produzir.",
        f"Não haverá baterias, de modo que tudo isso precisa subir enquanto há sol. A vazão de projeto da bomba é, portanto, de {m3h:=} m³/h, o mesmo que {flow:=} litro por segundo, e cabe no que o poço oferece. Por prudência trabalhamos com o rebaixamento inteiro do teste, de {drawdown:=} m. Pendurada a {setting} m de profundidade, a bomba terá sempre ao menos {cover:=} m de água por cima.",
    )

    riser_bore, bore = m.given(40, 0, "riser bore"), m.given(53.4, 1, "main bore")
    nominal, pipe_class = m.given(50, 0, "nominal diameter"), m.given(15, 0, "pipe class")
    c, share = m.given(140, 0, "roughness coefficient"), m.given(15, 0, "local loss share")
    rating = m.given(75, 0, "pipe rating")
    riser_v = m.figure("riser velocity", 4000 * flow / (math.pi * riser_bore**2))
    riser_loss = m.figure("riser loss", 10.643 * (flow / 1000 / c) ** 1.85 / (riser_bore / 1000) ** 4.87 * setting)
    v = m.figure("main velocity", 4000 * flow / (math.pi * bore**2))
    j = m.figure("main unit loss", 1064.3 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 3)
    hf = m.figure("main friction loss", j * length / 100)
    local = m.figure("local loss", (riser_loss + hf) * share / 100)
    losses = m.figure("total loss", riser_loss + hf + local)
    lift = m.figure("static lift", dynamic + at_tank - at_well + no_tower(tower, 0), fault=no_tower)
    head = m.figure("total head", lift + losses)
    m.heading("O caminho do poço até as caixas")
    m.text(
        f"Da bomba até a boca do poço a água sobe por um tubo edutor de PVC com {riser_bore} mm por dentro, onde corre a {riser_v:=} m/s e perde por atrito {riser_loss:=} m de carga, segundo Hazen-Williams com coeficiente {c}. Segue depois enterrada, em PVC PBA classe {pipe_class} de DN {nominal}, cujo diâmetro interno é {bore} mm e cujo coeficiente é o mesmo. Aí a velocidade cai para {m.tolerate(v, 'a little under 0.6 m/s, in the smallest pipe of its kind')} m/s e a perda, para {j:=} m a cada cem metros, o que dá {hf:=} m no percurso todo. Para curvas, registros, retenção e hidrômetro juntamos {share}% sobre os dois atritos, ou {local:=} m. Ao todo perdem-se {losses:=} m.",
        f"Entre o nível da água no poço em bombeamento e o ponto de despejo nas caixas há um desnível de {lift:=} m. Com as perdas, a altura manométrica a informar ao fornecedor é de {head:=} m. O tubo enterrado suporta {rating} m de coluna d'água e só sente a parte dessa altura que fica acima do terreno; além disso, o inversor parte e desliga o motor em rampa.",
    )

    pump_eff, drive_eff = m.given(60, 0, "pump efficiency"), m.given(75, 0, "motor and inverter efficiency")
    margin, motor = m.given(50, 0, "motor margin"), m.given(3, 0, "motor adopted")
    volts = m.given(220, 0, "motor voltage")
    derate, module = m.given(20, 0, "array losses"), m.given(340, 0, "module power")
    modules = m.given(8, 0, "modules adopted")
    vmp, voc = m.given(38.2, 1, "module working voltage"), m.given(46.2, 1, "module open-circuit voltage")
    v_low, v_high = m.given(280, 0, "inverter least voltage"), m.given(410, 0, "inverter greatest voltage")
    cold, tilt = m.given(5, 0, "cold voltage rise"), m.given(15, 0, "array tilt")
    shaft = m.figure("shaft power", flow * head / (0.75 * pump_eff))
    needed = m.figure("power with margin", shaft * (1 + margin / 100))
    hydraulic = m.figure("daily hydraulic energy", 2.725 * peak * head, 0)
    overall = m.figure("overall efficiency", pump_eff * drive_eff / 100, 0)
    electric = m.figure("daily electric energy", hydraulic / (overall / 100), 0)
    array = m.figure("array power needed", electric / sun / (1 - two_percent(derate, 2) / 100), 0, fault=two_percent)
    count = m.figure("modules needed", array / module, 1)
    installed = m.figure("array power installed", modules * module, 0)
    working = m.figure("string working voltage", modules * vmp, 1)
    open_circuit = m.figure("string open-circuit voltage", modules * voc * (1 + cold / 100), 1)
    m.heading("A bomba e os painéis")
    m.text(
        f"Bombas submersas desse porte rendem perto de {pump_eff}%, e a nossa pedirá {shaft:=} cv no eixo. Com a folga de {margin}% que se dá aos motores pequenos são {needed:=} cv, e especificamos um motor trifásico de {motor} cv em {volts} V.",
        f"O gerador se calcula pela energia. Erguer a água do dia de maior consumo exige 2,725 × {peak} × {head} = {hydraulic:=} Wh de trabalho hidráulico. Motor e inversor, juntos, aproveitam {drive_eff}% do que recebem, o que, combinado com a bomba, deixa um rendimento global de {overall:=}%. É preciso, então, entregar ao inversor {electric:=} Wh por dia. Calor, poeira e cabos tiram {derate}% da potência de placa dos módulos; feito esse desconto e consideradas as horas de sol de junho, o arranjo deve ter pelo menos {array:=} Wp, ou {count:=} módulos de {module} Wp.",
        f"Serão instalados {modules}, numa única fileira em série, somando {installed:=} Wp. Quem manda nessa escolha é também a tensão: o inversor só trabalha bem acima de {v_low} V e não admite mais de {v_high} V. Cada módulo dá {vmp} V em máxima potência e {voc} V em aberto. A fileira operará, assim, com {working:=} V; em aberto, nas manhãs frias, quando a tensão sobe {cold}%, alcançará {open_circuit:=} V. Os painéis olharão para o norte, inclinados de {tilt} graus, e a rotação máxima será travada para que a bomba não passe, ao meio-dia, da vazão liberada para o poço.",
    )

    days = m.given(2, 0, "days of autonomy")
    tanks, each_tank = m.given(2, 0, "number of tanks"), m.given(20, 0, "volume of each tank")
    store = m.figure("storage needed", daily * days, 1)
    stored = m.figure("storage provided", tanks * each_tank, 0)
    dose, strength = m.given(2, 0, "chlorine dose"), m.given(10, 0, "active chlorine")
    chlorine = m.figure("daily chlorine", peak * dose, 1)
    bleach = m.figure("daily hypochlorite", chlorine / (strength / 100) / tenfold(1, 10), 0, fault=tenfold)
    monthly = m.figure("monthly hypochlorite", bleach * 30 / 1000, 1)
    high, low = (
        m.given(492.6, 2, "ground level of the highest house"),
        m.given(476.3, 2, "ground level of the lowest house"),
    )
    net_loss = m.given(1.1, 2, "network loss to the highest house")
    least, most = m.given(10, 0, "least pressure allowed"), m.given(50, 0, "greatest pressure allowed")
    hour = m.figure("peak hour flow", peak * k2 / 86.4)
    floor = m.figure("tank floor level", at_tank + bottom)
    worst = m.figure("pressure at the highest house", floor - high - net_loss)
    at_rest = m.figure(
        "static pressure at the lowest house", pressure_slip(at_tank + tower - low, 26.85), fault=pressure_slip
    )
    m.heading("Guardar, clorar e distribuir")
    m.text(
        f"Num sistema solar, a bateria é a caixa d'água. Para atravessar {days} dias comuns de céu fechado é necessário guardar {store:=} m³. Propomos {tanks} caixas de fibra de {each_tank} m³, interligadas, ou seja, {stored:=} m³, com a vantagem de se poder lavar uma sem parar a outra.",
        f"A desinfecção será feita na chegada, por dosador movido pela própria água. A {dose} mg/L, o dia de maior consumo leva {chlorine:=} g de cloro. O hipoclorito de sódio vendido na cidade tem {strength}% de cloro ativo, em peso por volume, e dele se gastarão {bleach:=} mL nesse dia; para trinta dias assim, a associação deve comprar {monthly:=} litros.",
        f"A rede funciona dia e noite, por gravidade, e na hora de maior consumo, com coeficiente {k2}, conduz {hour:=} L/s. O fundo das caixas fica na cota {floor:=} m. A casa mais alta está na cota {high} m e, descontado {net_loss} m de perda até lá, recebe água com {worst:=} m de pressão mesmo com as caixas quase vazias, acima dos {least} m da NBR 12218. Na mais baixa, de cota {low} m, a pressão estática, com a água na altura do despejo, é de {at_rest:=} m, longe do teto de {most} m.",
    )

    m.subject("building")
    m.heading("O que fica por conta do mutirão")
    m.text(
        f"As famílias abrirão as valas e cercarão a área do poço e dos painéis, de {m.given(180, 0, 'fenced area')} m², com tela de {m.given(1.8, 2, 'fence height')} m de altura, por causa dos bodes. O inversor ficará num abrigo ventilado de {m.given(2.25, 2, 'shelter area')} m². A base das caixas tem projeto estrutural à parte e não será feita em mutirão.",
    )
    m.subject("other")
    m.text(
        "Ficou combinado que os painéis serão lavados a cada quinze dias, de manhã cedo, só com água e pano, e que a leitura do hidrômetro será anotada no caderno da associação. Se a produção cair sem que o tempo tenha mudado, deve-se chamar a assistência antes de mexer no inversor."
    )
