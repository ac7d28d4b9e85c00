"""A floating intake and its main in Amazonas, 2006, at the start and end of the plan. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("pdf", "scan")
TRAITS = ("scenarios", "existing-works")
STYLE = Style(
    font="Times New Roman",
    size=12,
    header="Ampliação do S.A.A. de Xiburena do Lago/AM – Nota de Cálculo NC-02 – setembro de 2006",
)


def write(m: Memorial) -> None:
    wrong_hours = m.fault("the intake flow of 2007 is worked out with the 20 hours of 2027")
    mean_river = m.fault("the greatest static lift is taken from the mean river level instead of the lowest")
    sign = m.fault("the suction lift is added to the available NPSH instead of subtracted")
    radius = m.fault("the volume of the floats takes the diameter for the radius")
    deficit_slip = m.fault("the storage deficit is a wrong number with no visible cause")
    years = ("2007", "2027")

    def pair(what, values, decimals=2, faults=(None, None)):
        return [
            m.figure(f"{what} in {year}", value, decimals, fault=fault)
            for year, value, fault in zip(years, values, faults, strict=True)
        ]

    def givens(what, values, decimals=0):
        return [m.given(value, decimals, f"{what} in {year}") for year, value in zip(years, values, strict=True)]

    both = (0, 1)
    columns = ["Discriminação", "Unid.", "Início de plano (2007)", "Fim de plano (2027)"]
    widths = (7.4, 2, 3.9, 3.7)

    m.subject("water")
    m.heading("CAPTAÇÃO FLUTUANTE E ADUÇÃO DE ÁGUA BRUTA")
    m.heading("I – O que a cidade tem hoje")
    old_flow, old_motor = m.given(36, 0, "existing pump flow"), m.given(10, 0, "existing motor")
    old_length, old_dn = (
        m.given(520, 0, "length of existing stretch"),
        m.given(150, 0, "nominal diameter of existing stretch"),
    )
    plant, old_tank = m.given(90, 0, "existing plant capacity"), m.given(250, 0, "existing storage")
    m.text(
        f"Xiburena do Lago tira sua água do paraná que passa em frente à cidade. A bomba, de {old_flow} m³/h e {old_motor} CV, não tem reserva e trabalha sobre uma balsa de toras de açacu já encharcadas, que encalhou na vazante de 2005. Balsa e bomba serão retiradas.",
        f"Da linha de recalque aproveitam-se os {old_length} m finais, em PVC DEFoFo DN {old_dn}, assentados em 1994 e encontrados em bom estado nas janelas de inspeção. Ficam também a ETA, com capacidade nominal de {plant} m³/h, e o reservatório apoiado de {old_tank} m³. Como o barranco do porto vem sofrendo com as terras caídas, a tomada muda-se para montante, o que obriga a um trecho novo em terra.",
    )
    low, mid, high = (
        m.given(17.30, 2, "lowest river level"),
        m.given(24.10, 2, "mean river level"),
        m.given(29.80, 2, "highest river level"),
    )
    arrival = m.given(48.60, 2, "plant inlet level")
    m.table(
        ["Cotas de referência", "m"],
        ["N.A. mínimo (vazante de 2005)", low],
        ["N.A. médio", mid],
        ["N.A. máximo (cheia de 1999)", high],
        ["Chegada na calha da ETA", arrival],
        widths=(9, 3),
    )

    m.heading("II – Demanda")
    start, rate, span = (
        m.given(4980, 0, "population at the start"),
        m.given(2.6, 1, "growth rate"),
        m.given(20, 0, "design period"),
    )
    end = m.figure("population at the end", round(start * (1 + rate / 100) ** span), 0)
    each, k1, wash = m.given(150, 0, "per capita"), m.given(1.2, 1, "peak day factor"), m.given(4, 0, "plant use")
    m.text(
        f"Parte-se de {start} habitantes em 2007. Mantido por {span} anos o crescimento geométrico de {rate}% ao ano, a sede chegará a {end:=} habitantes. A quota é de {each} l/hab.dia, perdas incluídas, com k_[1] = {k1}. Sobre a vazão captada incide ainda o acréscimo de {wash}% para as lavagens da ETA."
    )
    cover, hours = givens("coverage", (90, 100)), givens("pumping hours", (16, 20))
    served = pair("served population", [round(p * c / 100) for p, c in zip((start, end), cover, strict=True)], 0)
    mean = pair("mean flow", [p * each / 86400 for p in served])
    day = pair("peak day flow", [q * k1 for q in mean])
    flow = pair(
        "intake flow",
        [day[i] * (1 + wash / 100) * 24 / (wrong_hours(hours[0], hours[1]), hours[1])[i] for i in both],
        faults=(wrong_hours, None),
    )
    hourly = pair("hourly intake flow", [q * 3.6 for q in flow], 1)
    m.table(
        columns,
        ["Índice de atendimento", "%", *cover],
        ["População abastecida", "hab", *served],
        ["Demanda média", "l/s", *mean],
        ["Demanda máxima diária", "l/s", *day],
        ["Jornada das bombas", "h/dia", *hours],
        ["Vazão a captar", "l/s", *flow],
        ["Idem", "m³/h", *hourly],
        widths=widths,
    )
    old_hours = m.figure("hours the existing pump would need", day[0] * (1 + wash / 100) * 86.4 / old_flow, 1)
    spare = m.figure("spare plant capacity", plant - hourly[1], 1)
    m.text(
        f"Já em 2007 a bomba atual teria de girar {old_hours:=} horas para dar conta do dia de maior consumo, lavagens incluídas. A ETA, ao contrário, atravessa todo o período, e ainda lhe sobram {spare:=} m³/h no fim de plano."
    )

    m.heading("III – Linha de recalque")
    k = m.given(1.0, 1, "Bresse coefficient")
    economic = m.figure("economic diameter", k * sqrt(flow[1] / 1000), 3)
    m.text(f"O diâmetro é fixado pela vazão de 2027, segundo Bresse, com K = {k}:")
    m.equation(f"D = K sqrt[Q] = {economic:=} m")
    lengths = [m.given(90, 0, "length of floating stretch"), m.given(310, 0, "length of new stretch"), old_length]
    hose_bore, bore = m.given(158.6, 1, "bore of floating stretch"), m.given(156.4, 1, "bore of buried stretches")
    cs = [
        m.given(145, 0, "roughness of floating stretch"),
        m.given(140, 0, "roughness of new stretch"),
        m.given(125, 0, "roughness of existing stretch"),
    ]
    m.text(
        "Confirma-se, assim, a bitola da tubulação que está enterrada. A linha fica composta de três trechos em série:"
    )
    m.table(
        ["Trecho", "Tubo", "Situação", "L (m)", "Di (mm)", "C"],
        [
            "A – sobre boias",
            f"PEAD DE {m.given(180, 0, 'outer diameter of floating stretch')}",
            "a implantar",
            lengths[0],
            hose_bore,
            cs[0],
        ],
        [
            "B – barranco",
            f"DEFoFo DN {m.given(150, 0, 'nominal diameter of new stretch')}",
            "a implantar",
            lengths[1],
            bore,
            cs[1],
        ],
        ["C – rua da ETA", f"DEFoFo DN {old_dn}", "existente", f"{old_length}", f"{bore}", cs[2]],
        widths=(3.8, 4, 2.8, 2, 2.4, 2),
    )
    total_length = m.figure("whole length of the main", sum(lengths), 0)
    sum_k = m.given(11.5, 1, "sum of loss coefficients")
    m.text(
        f"São {total_length:=} m ao todo. As peças do barrilete e da linha somam ΣK = {sum_k}, aplicado à velocidade dos trechos enterrados. Para o atrito usou-se Hazen-Williams:"
    )
    m.equation("Δh = frac[10,643 · L · Q^[1,85]][C^[1,85] · D^[4,87]]")
    hose_speed = pair("velocity of floating stretch", [q / 1000 / (pi * (hose_bore / 1000) ** 2 / 4) for q in flow])
    speed = pair("velocity of buried stretches", [q / 1000 / (pi * (bore / 1000) ** 2 / 4) for q in flow])
    losses = [
        pair(
            f"friction loss of {name} stretch",
            [10.643 * length * (q / 1000 / c) ** 1.85 / (d / 1000) ** 4.87 for q in flow],
        )
        for name, length, c, d in zip(
            ("floating", "new", "existing"), lengths, cs, (hose_bore, bore, bore), strict=True
        )
    ]
    local = pair("local loss", [sum_k * v**2 / 19.62 for v in speed])
    suction = givens("suction loss", (0.12, 0.25), 2)
    total = pair("total loss", [sum(loss[i] for loss in losses) + local[i] + suction[i] for i in both])
    m.table(
        columns,
        ["Velocidade no trecho A", "m/s", *hose_speed],
        ["Velocidade nos trechos B e C", "m/s", *speed],
        ["Atrito no trecho A", "m", *losses[0]],
        ["Atrito no trecho B", "m", *losses[1]],
        ["Atrito no trecho C", "m", *losses[2]],
        ["Perdas acidentais no recalque", "m", *local],
        ["Perda na sucção (dado do fornecedor)", "m", *suction],
        ["Soma das perdas", "m", *total],
        widths=widths,
    )

    m.heading("IV – Grupos motobomba")
    lift = m.figure("greatest static lift", arrival - mean_river(low, mid), fault=mean_river)
    least = m.figure("least static lift", arrival - high)
    swing = m.figure("river level range", high - low)
    duty, standby = m.given(1, 0, "duty pumps"), m.given(1, 0, "standby pumps")
    m.text(
        f"O rio oscila {swing:=} m entre os extremos. O desnível a vencer é de {least:=} m na cheia e atinge {lift:=} m na vazante máxima, situação para a qual se escolhem as bombas. Serão centrífugas de eixo horizontal, {duty} em serviço e {standby} de reserva, substituídas pelas de fim de plano quando a demanda o exigir."
    )
    head = pair("total head", [lift + loss for loss in total])
    efficiency, margin = givens("pump efficiency", (62, 69)), m.given(15, 0, "power margin")
    power = pair("shaft power", [flow[i] * head[i] / (0.75 * efficiency[i]) for i in both])
    needed = pair("power with margin", [p * (1 + margin / 100) for p in power])
    m.table(
        columns,
        ["Altura manométrica na vazante", "m.c.a.", *head],
        ["Rendimento da bomba", "%", *efficiency],
        ["Potência no eixo", "CV", *power],
        [f"Potência acrescida de {margin}%", "CV", *needed],
        ["Motor escolhido", "CV", *givens("adopted motor", (15, 20))],
        widths=widths,
    )
    air, vapour = m.given(10.30, 2, "atmospheric head"), m.given(0.43, 2, "vapour head")
    axis, required = m.given(1.10, 2, "suction lift"), m.given(4.2, 1, "required NPSH")
    npsh = m.figure("available NPSH", air - vapour - sign(axis, -axis) - suction[1], fault=sign)
    m.text(
        f"Na cheia o registro do barrilete será estrangulado, para que o ponto de trabalho não fuja para a direita da curva. Em qualquer época o eixo fica {axis} m acima da água. Com pressão atmosférica de {air} m.c.a. e tensão de vapor de {vapour} m.c.a., tem-se para 2027:"
    )
    m.equation(f"NPSH_[d] = H_[atm] − H_[v] − h_[s] − Δh_[s] = {npsh:=} m")
    m.text(f"O fabricante pede {required} m. Não haverá cavitação.")

    m.heading("V – Parada brusca (fim de plano)")
    wall, material, rating = (
        m.given(6.8, 1, "wall thickness"),
        m.given(18, 0, "pipe material coefficient"),
        m.given(100, 0, "pipe pressure rating"),
    )
    wave = m.figure("wave speed", 9900 / sqrt(48.3 + material * bore / wall), 1)
    period = m.figure("pipe period", 2 * total_length / wave, 1)
    surge = m.figure("surge", wave * speed[1] / 9.81, 1)
    peak = m.figure("greatest pressure", lift + surge, 1)
    m.text(f"Por segurança toma-se a linha inteira como de PVC (k = {material}), com parede de {wall} mm.")
    m.equation(
        f"a = frac[9900][sqrt[48,3 + {material} × {bore} / {wall}]] = {wave:=} m/s",
        f"T = frac[2L][a] = {period:=} s",
        f"ΔH = frac[a · U][g] = {surge:=} m.c.a.",
    )
    m.text(
        f"Somada ao desnível da vazante, a sobrepressão leva a {peak:=} m.c.a. junto às bombas, e tanto os tubos novos como os antigos são para {rating} m.c.a. Contra a onda negativa haverá ventosas de tríplice função no alto do barranco e na emenda com o trecho existente."
    )

    m.heading("VI – Flutuante")
    count, diameter, long = (
        m.given(2, 0, "number of floats"),
        m.given(0.95, 2, "float diameter"),
        m.given(5.0, 2, "float length"),
    )
    hull, pumps = m.given(1720, 0, "weight of hull"), m.given(490, 0, "weight of pump sets")
    pipes, live = m.given(365, 0, "weight of pipework"), m.given(400, 0, "live load")
    weight = m.figure("total weight", hull + pumps + pipes + live, 0)
    volume = m.figure("volume of floats", count * pi * diameter**2 / radius(4, 1) * long, fault=radius)
    safety = m.figure("buoyancy safety factor", volume * 1000 / weight)
    m.text(
        f"O convés apoia-se em {count} charutos cilíndricos de aço, com {diameter} m de diâmetro e {long} m de comprimento, que, inteiramente submersos, deslocam {volume:=} m³. Pesam sobre a água a estrutura com os charutos ({hull} kgf), os grupos de fim de plano ({pumps} kgf), o barrilete cheio ({pipes} kgf) e a sobrecarga de manutenção ({live} kgf):"
    )
    m.equation(f"W = {hull} + {pumps} + {pipes} + {live} = {weight:=} kgf")
    m.text(
        f"A relação entre o empuxo máximo e o peso resulta em {safety:=}, para um mínimo exigido de {m.given(2.0, 1, 'least buoyancy safety factor')}."
    )
    m.subject("specification")
    m.text(
        f"Os charutos serão de chapa de {m.given(4.75, 2, 'foreign plate thickness')} mm, ensaiados com ar a {m.given(0.3, 1, 'foreign air test pressure')} kgf/cm² antes do lançamento. O jateamento, feito a {m.given(7, 0, 'foreign blasting pressure')} kgf/cm², e a pintura epóxi abrangem {m.given(74, 0, 'foreign painted area')} m². O convés, de {m.given(17.5, 1, 'foreign deck area')} m², terá guarda-corpo de {m.given(1.1, 2, 'foreign railing height')} m e cobertura de alumínio com {m.given(22, 0, 'foreign roof area')} m².",
        f"A amarração far-se-á por cabos de aço presos a poitas de {m.given(0.8, 2, 'foreign anchor block volume')} m³ de concreto, recolhidos por guincho de {m.given(2, 0, 'foreign winch power')} CV à medida que o rio sobe. Uma lanterna de {m.given(40, 0, 'foreign beacon power')} W sinalizará o conjunto à navegação. Um tronco-guia desviará as galhadas e o capim que descem na enchente.",
    )

    m.subject("water")
    m.heading("VII – Reflexo na reservação")
    storage = pair("required storage", [q * 86.4 / 3 for q in day], 0)
    deficit = m.figure("storage deficit", deficit_slip(storage[1] - old_tank, 184), 0, fault=deficit_slip)
    m.text(
        f"Guardando-se um terço do consumo máximo diário, a cidade precisa de {storage[0]:=} m³ em 2007 e de {storage[1]:=} m³ em 2027. Descontado o reservatório existente, faltarão {deficit:=} m³ no fim de plano. Prevê-se, para execução junto com a captação, uma nova câmara de {m.given(300, 0, 'adopted new storage')} m³, objeto da nota NC-03."
    )
