"""A solar-pumped well in Piauí, 2023: a live workbook with each formula in words. Model-written and model-labelled."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("solar", "formula-in-words")
STYLE = Style(font="Arial", size=10, landscape=True)


def write(m: Memorial) -> None:
    grid_hours = m.fault("the pumped flow uses 8 h from a mains-powered project for the hours of full sun")
    exponent = m.fault("the unit loss of the main raises the diameter to 4.78 instead of 4.87")
    horsepower = m.fault("the electric power takes the cv of the motor for kW")
    one_day = m.fault("the storage is typed over with one day of consumption, not the days of autonomy")

    g = m.given
    families, density = g(46, 0, "households"), g(3.7, 1, "people per household")
    rate, years = g(1.2, 1, "growth rate"), g(20, 0, "design period")
    each, k1, k2 = g(90, 0, "per capita"), g(1.2, 2, "k1"), g(1.5, 2, "k2")
    autonomy = g(2, 0, "days of autonomy")
    depth, tested = g(140, 0, "well depth"), g(7.5, 2, "well yield")
    rest, dynamic, setting = g(41.3, 2, "static level"), g(56.8, 2, "dynamic level"), g(66, 2, "pump setting")
    ground, hill = g(402.15, 2, "wellhead level"), g(411.7, 2, "ground level at the tanks")
    inlet = g(11.4, 2, "inlet height")
    length, bore = g(628, 2, "main length"), g(53.4, 1, "main bore")
    riser, c = g(40.8, 1, "riser bore"), g(140, 0, "Hazen-Williams C")
    fittings, eta = g(12.5, 1, "sum of fitting coefficients"), g(60, 0, "pump efficiency")
    margin, motor_eta = g(30, 0, "power margin"), g(78, 0, "motor efficiency")
    sun, performance = g(5.4, 2, "hours of full sun"), g(76, 0, "performance ratio")
    watts, vmp, voc, isc = (
        g(550, 0, "module power"),
        g(41.9, 1, "module Vmp"),
        g(49.8, 1, "module Voc"),
        g(13.98, 2, "module Isc"),
    )
    cold = g(1.04, 2, "cold voltage factor")
    dose, content = g(2, 1, "chlorine dose"), g(65, 0, "chlorine content")

    m.subject("water")
    m.sheet("Entradas", [50, 13, 13, 44])
    m.heading("Comunidade Sambaíba dos Caititus (PI) | Sistema simplificado com bombeamento fotovoltaico")
    m.text("Revisão 1, outubro de 2023. Sem rede elétrica e sem baterias: a bomba só trabalha com sol.", "")
    top = ["Entrada", "Valor", "Unidade", "Origem"]
    m.heading("Comunidade")
    m.table(
        top,
        ["Famílias cadastradas", families, "un", "agente de saúde"],
        ["Moradores por família", density, "hab", "cadastro"],
        ["Crescimento anual", rate, "%", "censos do município"],
        ["Horizonte", years, "anos", "termo de referência"],
        ["Consumo por pessoa", each, "L/hab.dia", "faixa Funasa"],
        ["Reforço diário (K1)", k1],
        ["Reforço horário (K2)", k2],
        ["Autonomia para dias nublados", autonomy, "dias", "critério do projeto"],
        ["Dose de cloro", dose, "mg/L"],
        ["Cloro ativo da pastilha", content, "%", "rótulo"],
    )
    m.heading("Poço e terreno")
    m.table(
        top,
        ["Profundidade do poço", depth, "m", "perfil construtivo"],
        ["Vazão de teste", tested, "m³/h", "teste de 24 h"],
        ["Nível estático", rest, "m", "idem"],
        ["Nível dinâmico", dynamic, "m", "idem, mantido a favor da segurança"],
        ["Profundidade da bomba (= extensão do edutor)", setting, "m"],
        ["Cota da boca do poço", ground, "m", "levantamento GNSS"],
        ["Cota do terreno nas caixas", hill, "m", "idem"],
        ["Altura da entrada das caixas sobre o terreno", inlet, "m", "desenho da base"],
    )
    m.heading("Tubos e bomba")
    m.table(
        top,
        ["Extensão da adutora", length, "m", "planta"],
        ["Diâmetro interno da adutora", bore, "mm", f"PVC PBA DN {g(50, 0, 'nominal diameter')}, classe 15"],
        ["Diâmetro interno do edutor", riser, "mm", "PEAD"],
        ["Coeficiente C (adutora e edutor)", c],
        ["Soma dos K das peças", fittings, "", "cavalete e subida"],
        ["Rendimento do bombeador", eta, "%", "curva típica"],
        ["Rendimento do motor", motor_eta, "%", "catálogo"],
        ["Folga de potência", margin, "%", "prática usual"],
    )
    m.heading("Sol e módulos")
    m.table(
        top,
        ["Horas de sol pleno no pior mês (HSP)", sun, "h/dia", "atlas solarimétrico"],
        ["Desempenho global do gerador", performance, "%", "calor, poeira, cabos e inversor"],
        ["Potência do módulo", watts, "Wp", "folha de dados"],
        ["Tensão de máxima potência (Vmp)", vmp, "V", "idem"],
        ["Tensão de circuito aberto (Voc)", voc, "V", "idem"],
        ["Corrente de curto-circuito (Isc)", isc, "A", "idem"],
        ["Correção da Voc na manhã mais fria", cold],
    )

    f = m.figure
    now = f("present population", round(families * density), 0, f"=ROUND({families}*{density},0)")
    end = f("design population", round(now * (1 + rate / 100) ** years), 0, f"=ROUND({now}*(1+{rate}/100)^{years},0)")
    daily = f("mean daily volume", end * each / 1000, 2, f"={end}*{each}/1000")
    peak = f("peak day volume", daily * k1, 2, f"={daily}*{k1}")
    spread = f("peak hour flow", peak * k2 / 86.4, 3, f"={peak}*{k2}/86.4")
    flow = f(
        "pumped flow in m3/h",
        peak / grid_hours(sun, 8),
        2,
        grid_hours(f"={peak}/{sun}", f"={peak}/8"),
        fault=grid_hours,
    )
    litres = f("pumped flow in L/s", flow / 3.6, 3, f"={flow}/3.6")
    use = f("share of the well yield", flow / tested * 100, 1, f"={flow}/{tested}*100")
    drawdown = f("drawdown", dynamic - rest, 2, f"={dynamic}-{rest}")
    cover = f("pump submergence", setting - dynamic, 2, f"={setting}-{dynamic}")
    q = litres / 1000
    bresse = f(
        "economic diameter", 1300 * (sun / 24) ** 0.25 * sqrt(q), 1, f"=1300*({sun}/24)^0.25*SQRT({litres}/1000)"
    )
    speed = f("velocity", 4 * q / pi / (bore / 1000) ** 2, 2, f"=4*{litres}/1000/PI()/({bore}/1000)^2")
    power_of_d = exponent(4.87, 4.78)
    unit = f(
        "unit loss",
        10.643 * (q / c) ** 1.85 / (bore / 1000) ** power_of_d,
        5,
        f"=10.643*({litres}/1000/{c})^1.85/({bore}/1000)^{power_of_d}",
        fault=exponent,
    )
    friction = f("friction loss", unit * length, 2, f"={unit}*{length}")
    riser_loss = f(
        "riser loss",
        10.643 * (q / c) ** 1.85 / (riser / 1000) ** 4.87 * setting,
        2,
        f"=10.643*({litres}/1000/{c})^1.85/({riser}/1000)^4.87*{setting}",
    )
    local = f("local loss", fittings * speed**2 / 19.62, 2, f"={fittings}*{speed}^2/19.62")
    losses = f("total loss", friction + riser_loss + local, 2, f"={friction}+{riser_loss}+{local}")
    arrival = f("inlet level", hill + inlet, 2, f"={hill}+{inlet}")
    lift = f("static lift", arrival - ground + dynamic, 2, f"={arrival}-{ground}+{dynamic}")
    head = f("total head", lift + losses, 2, f"={lift}+{losses}")
    power = f("pump power", litres * head / 75 / (eta / 100), 2, f"={litres}*{head}/75/({eta}/100)")
    needed = f("power with margin", power * (1 + margin / 100), 2, f"={power}*(1+{margin}/100)")
    motor = g(3, 1, "motor")

    columns = ["Grandeza", "Como se obtém", "Resultado", "Unidade"]
    m.sheet("Hidráulica", [36, 84, 13, 10])
    m.heading("A. Demanda e poço")
    m.table(
        columns,
        ["População em 2023", "famílias vezes moradores por família", now, "hab"],
        [
            "População em 2043",
            "população de hoje capitalizada pelo crescimento anual ao longo do horizonte",
            end,
            "hab",
        ],
        ["Consumo do dia médio", "população futura vezes consumo por pessoa", daily, "m³"],
        ["Consumo do dia de pico", "dia médio majorado pelo reforço diário", peak, "m³"],
        ["Vazão para a rede", "dia de pico espalhado pelo dia inteiro, vezes o reforço horário", spread, "L/s"],
        ["Vazão da bomba solar", "dia de pico dividido pelas horas de sol pleno", flow, "m³/h"],
        ["", "a mesma, em litros por segundo", litres, "L/s"],
        ["Aproveitamento do poço", "vazão da bomba sobre vazão de teste", use, "%"],
        ["Rebaixamento no teste", "nível dinâmico menos nível estático", drawdown, "m"],
        ["Água sobre a bomba", "profundidade da bomba menos nível dinâmico", cover, "m"],
    )
    m.heading("B. Recalque")
    m.table(
        columns,
        ["Diâmetro de referência", "Forchheimer, com a fração do dia em sol pleno", bresse, "mm"],
        [
            "Velocidade na adutora",
            "vazão sobre a área da seção interna",
            m.tolerate(speed, "a low velocity in the smallest PBA pipe"),
            "m/s",
        ],
        ["Perda por metro de adutora", "Hazen-Williams com a vazão da bomba e o diâmetro interno", unit, "m/m"],
        ["Atrito na adutora", "perda por metro vezes a extensão", friction, "m"],
        ["Atrito no edutor", "Hazen-Williams no diâmetro do edutor, por toda a sua extensão", riser_loss, "m"],
        ["Perda nas peças", "soma dos K vezes a carga cinética da adutora", local, "m"],
        ["Perdas somadas", "adutora mais edutor mais peças", losses, "m"],
        ["Cota de chegada", "terreno nas caixas mais altura da entrada", arrival, "m"],
        ["Desnível", "cota de chegada menos boca do poço, mais nível dinâmico", lift, "m"],
        ["Altura manométrica", "desnível mais perdas somadas", head, "mca"],
    )
    m.text(
        f"A adutora fica no menor diâmetro da linha PBA; aceita-se velocidade a partir de {g(0.5, 2, 'least velocity')} m/s.",
        "",
    )
    m.heading("C. Motobomba")
    m.table(
        columns,
        [
            "Potência no eixo",
            "litros por segundo vezes altura, sobre setenta e cinco vezes o rendimento do bombeador",
            power,
            "cv",
        ],
        ["Potência com folga", "potência no eixo acrescida da folga", needed, "cv"],
        ["Motor escolhido", "submerso trifásico, acionado por inversor solar", grid_hours.spoils(motor), "cv"],
    )

    drawn = f(
        "electric power drawn",
        motor * horsepower(0.7355, 1) / (motor_eta / 100),
        2,
        horsepower(f"={motor}*0.7355/({motor_eta}/100)", f"={motor}/({motor_eta}/100)"),
        fault=horsepower,
    )
    least = f("array power needed", drawn * 1000 / (performance / 100), 0, f"={drawn}*1000/({performance}/100)")
    count = f("modules needed", least / watts, 2, f"={least}/{watts}")
    series = g(horsepower(7, 10), 0, "modules adopted")
    installed = f("array power installed", series * watts, 0, f"={series}*{watts}")
    working = f("string working voltage", series * vmp, 1, f"={series}*{vmp}")
    open_circuit = f("string open-circuit voltage", series * voc * cold, 1, f"={series}*{voc}*{cold}")
    current = f("design current", isc * 1.25, 1, f"={isc}*1.25")
    made = f("energy generated", installed * sun * performance / 100000, 2, f"={installed}*{sun}*{performance}/100000")
    spent = f("energy used", drawn * sun, 2, f"={drawn}*{sun}")
    m.sheet("Gerador", [36, 84, 13, 10])
    m.heading("D. Gerador fotovoltaico")
    m.table(
        columns,
        [
            "Potência elétrica do motor",
            "potência do motor escolhido, passada a quilowatts, sobre o rendimento do motor",
            drawn,
            "kW",
        ],
        ["Gerador mínimo", "potência elétrica sobre o desempenho global", least, "Wp"],
        ["Módulos necessários", "gerador mínimo sobre a potência do módulo", count, "un"],
        ["Módulos adotados", "todos em série, numa só fileira", series, "un"],
        ["Gerador instalado", "módulos adotados vezes potência do módulo", installed, "Wp"],
        ["Tensão de trabalho", "módulos em série vezes Vmp", working, "V"],
        ["Tensão máxima em vazio", "módulos em série vezes Voc, corrigida para o frio", open_circuit, "V"],
        ["Corrente para cabos e proteção", "Isc acrescida de um quarto", current, "A"],
        ["Energia gerada no pior mês", "gerador instalado vezes sol pleno vezes desempenho global", made, "kWh/dia"],
        ["Energia gasta a plena carga", "potência elétrica vezes horas de sol pleno", spent, "kWh/dia"],
    )
    m.table(
        ["Inversor", "Limite de catálogo", "Valor", "Unidade"],
        ["Entrada CC", "menor tensão de rastreamento", g(250, 0, "least inverter voltage"), "V"],
        ["Entrada CC", "maior tensão admitida", g(550, 0, "greatest inverter voltage"), "V"],
    )

    storage = f("storage needed", peak * one_day(autonomy, 1), 2, one_day(f"={peak}*{autonomy}", ""), fault=one_day)
    unit_tank, tanks = g(25, 0, "volume of one tank"), g(2, 0, "number of tanks")
    stored = f("storage installed", unit_tank * tanks, 0, f"={unit_tank}*{tanks}")
    days = f("autonomy achieved", stored / peak, 2, f"={stored}/{peak}")
    chlorine = f("chlorine per day", peak * dose, 1, f"={peak}*{dose}")
    product = f("tablets per day in grams", chlorine / (content / 100), 1, f"={chlorine}/({content}/100)")
    month = f("tablets per month in kg", product * 30 / 1000, 2, f"={product}*30/1000")
    m.sheet("Caixas e cloro", [36, 84, 13, 10])
    m.heading("E. Reservação")
    m.table(
        columns,
        ["Volume a guardar", "consumo do dia de pico vezes os dias de autonomia", storage, "m³"],
        ["Capacidade de cada caixa", "fibra de vidro, sobre base de concreto", unit_tank, "m³"],
        ["Quantidade de caixas", "interligadas pelo fundo", tanks, "un"],
        ["Volume instalado", "capacidade vezes quantidade", stored, "m³"],
        ["Autonomia obtida", "volume instalado sobre o consumo do dia de pico", days, "dias"],
    )
    m.heading("F. Clorador de pastilhas")
    m.table(
        columns,
        ["Cloro ativo", "consumo do dia de pico vezes a dose", chlorine, "g/dia"],
        ["Pastilha consumida", "cloro ativo sobre o teor da pastilha", product, "g/dia"],
        ["Compra mensal", "trinta dias de consumo", month, "kg"],
    )
