"""A Rio Grande do Norte booster fed from a trunk main, in first-person prose with a few formulas. Model-written."""

from math import log10, pi

from ..kit import Memorial, Style

FORMATS = ("docx",)
TRAITS = ("prose",)
STYLE = Style(
    font="Georgia", header="Memória justificativa - Baixa do Feijão-Bravo, RN", thousands=False, carry_printed=True
)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    old_loss = m.fault("the production allows for 15% of losses where 25% is stated")
    old_sump = m.fault("the sump volume is for 30 minutes where 45 are stated")
    old_length = m.fault("the friction loss is for 1850 m where 2640 m is stated")
    old_air = m.fault("the available NPSH adds the suction lift instead of subtracting it")
    old_tariff = m.fault("the monthly energy is for 24 h a day where 18 h is stated")
    m.subject("water")
    m.heading("Ramal de Baixa do Feijão-Bravo")
    m.text(
        "Derivamos água tratada da adutora regional para um poço de sucção, de onde a recalcamos ao reservatório da "
        "comunidade."
    )

    m.heading("Necessidades de água")
    homes, size, growth = g(264, 0, "households"), g(3.75, 2, "people per household"), g(30, 0, "growth in the horizon")
    each, lost = g(90, 0, "net per capita"), g(25, 0, "loss index")
    k1, k2, hours = g(1.2, 1, "K1"), g(1.5, 1, "K2"), g(18, 0, "pumping hours")
    now = f("present population", homes * size, 0)
    end = f("design population", now * (1 + growth / 100), 0)
    net = f("net daily use", end * each / 1000)
    gross = f("daily production", net / (1 - old_loss(lost, 15) / 100), fault=old_loss)
    day = f("peak day volume", gross * k1)
    hour = f("peak hour flow", day * k2 / 24)
    qh = f("pumped flow", day / hours)
    q = f("pumped flow in L/s", qh / 3.6, 3)
    granted = g(3.5, 1, "flow granted")
    m.text(
        f"Cadastramos {homes} domicílios e, com {size} ocupantes em cada, estimamos {now:=} residentes. Prevemos "
        f"aumento acumulado de {growth}% em vinte anos, com o que projetamos para {end:=} pessoas. O consumo efetivo, "
        f"de {each} L por pessoa, soma {net:=} m³/d. Como {lost}% do volume fornecido se perdem, precisamos receber "
        f"{gross:=} m³/d.",
        f"Aplicando k_[1] = {k1}, obtemos {day:=} m³ no dia crítico; com k_[2] = {k2}, a ponta horária da rede é de "
        f"{hour:=} m³/h. Bombeando {hours} h por dia, recalcamos {qh:=} m³/h, ou {q:=} L/s, menos que os {granted} "
        "L/s autorizados na derivação.",
    )

    m.heading("Volumes a armazenar")
    minutes, ring, depth = g(45, 0, "sump detention"), g(2.5, 2, "sump diameter"), g(1.7, 2, "sump depth")
    sump = f("required sump volume", qh * old_sump(minutes, 30) / 60, fault=old_sump)
    held = f("sump volume", pi * ring**2 / 4 * depth)
    store = f("required storage", day / 3, 1)
    tank = g(65, 0, "tank")
    m.text(
        f"Para {minutes} minutos de bombeamento o poço de sucção deve conter {sump:=} m³; com {ring} m de diâmetro e "
        f"{depth} m de altura útil, conterá {held:=} m³. Na chegada guardamos a terça parte do dia crítico, {store:=} "
        f"m³, em reservatório de {tank} m³."
    )

    m.heading("Perdas no recalque")
    length, d, rough = g(2640, 0, "main length"), g(79.2, 1, "inner diameter"), g(0.02, 2, "roughness")
    area = f("section in cm2", pi * (d / 10) ** 2 / 4)
    v = f("velocity", q * 10 / area, 3)
    kinetic = f("velocity head", v**2 / 19.62, 5)
    re = f("Reynolds number", v * d * 1000, 0)
    friction = f("friction factor", 0.25 / log10(rough / d / 3.7 + 5.74 / re**0.9) ** 2, 5)
    hf = f("friction loss", friction * old_length(length, 1850) / (d / 1000) * kinetic, fault=old_length)
    sum_k, suction = g(12.5, 1, "sum of loss coefficients"), g(0.35, 2, "suction loss")
    local = f("local loss", sum_k * kinetic)
    m.text(
        f"Assentaremos {length} m de PEAD DE 90, PN 10, cujo diâmetro interno de {d} mm dá seção de {area:=} cm². "
        f"Encontramos velocidade de {v:=} m/s e carga cinética de {kinetic:=} m. Com viscosidade de 0,000001 m²/s, o "
        f"número de Reynolds é {re:=} e, para rugosidade de {rough} mm, o fator de atrito de Swamee-Jain é "
        f"{friction:=}. Usamos a fórmula universal:"
    )
    m.equation("ΔH = f · frac[L][D] · frac[U^[2]][2g]")
    m.text(
        f"Dela tiramos perda contínua de {hf:=} m. As conexões do recalque, com ΣK = {sum_k}, acrescentam {local:=} "
        f"m, e na sucção admitimos {suction} m."
    )

    m.heading("Escolha da bomba")
    low, axis, top = g(84.6, 2, "suction level"), g(86.7, 2, "pump axis"), g(121.9, 2, "delivery level")
    hg = f("geometric head", top - low)
    loss = f("total loss", hf + local + suction)
    head = f("total head", hg + loss)
    eff, motor_eff, margin = g(56, 0, "pump efficiency"), g(86, 0, "motor efficiency"), g(30, 0, "margin")
    water = f("hydraulic power", 9.81 * q * head / 1000, 3)
    shaft = f("shaft power", water * 100 / eff, 3)
    cv = f("shaft power in cv", shaft / 0.7355)
    need = f("power with margin", cv * (1 + margin / 100))
    motor = g(5, 0, "motor")
    air, vapour, required = g(10.2, 2, "atmospheric head"), g(0.43, 2, "vapour head"), g(2.8, 2, "required NPSH")
    lift = f("suction lift", axis - low)
    npsh = f("available NPSH", air - vapour - suction - old_air(lift, -lift), fault=old_air)
    spare = f("NPSH margin", npsh - required)
    drawn = f("electric power", shaft * 100 / motor_eff, 3)
    energy = f("monthly energy", drawn * old_tariff(hours, 24) * 30, 0, fault=old_tariff)
    m.text(
        f"Elevamos a água da cota {low} m, nível mínimo do poço, à cota {top} m, ou seja, {hg:=} m. Reunidas, as "
        f"perdas valem {loss:=} m, e a altura manométrica fica em {head:=} m. A potência hidráulica é de {water:=} "
        f"kW; com bomba de {eff}% de rendimento, teremos no eixo {shaft:=} kW, iguais a {cv:=} cv. Dando {margin}% de "
        f"margem, chegamos a {need:=} cv e optamos pelo motor de {motor} cv.",
        f"O eixo fica na cota {axis} m, {lift:=} m acima do nível mínimo. Para pressão atmosférica de {air} m e de "
        f"vapor de {vapour} m, e contada a perda na sucção, o NPSH disponível é de {npsh:=} m, superando em {spare:=} "
        f"m os {required} m requeridos.",
        f"O motor, com rendimento de {motor_eff}%, tira da rede {drawn:=} kW. Em 30 dias na jornada de projeto, "
        f"consumirá {energy:=} kWh.",
    )
    tariff = g(0.82, 2, "tariff")
    bill = f("monthly energy cost", energy * tariff)
    per_volume = f("energy per cubic metre", drawn / qh, 3)
    m.text(
        f"A R$ {tariff} o kWh, a conta mensal será de R$ {bill:=}. Cada metro cúbico elevado custa {per_volume:=} kWh."
    )

    m.heading("Parada súbita")
    wave = g(290, 0, "celerity")
    period = f("pipe period", 2 * length / wave, 1)
    surge = f("surge", wave * v / 9.81)
    peak = f("maximum pressure", hg + surge)
    bar = f("maximum pressure in bar", peak * 0.0981)
    m.text(
        f"Admitimos celeridade de {wave} m/s, com a qual a onda vai e volta em {period:=} s. Para parada mais rápida "
        f"que isso, calculamos sobrepressão de {surge:=} m. Acrescida do desnível geométrico, a pressão atinge "
        f"{peak:=} m, ou {bar:=} bar, compatível com o tubo escolhido."
    )
