"""A live workbook of what exists, is needed and is to be added at a colony in Mato Grosso do Sul. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("existing-works",)
STYLE = Style(font="Liberation Sans", size=10)


def write(m: Memorial) -> None:
    given, figure = m.given, m.figure
    typed = m.fault("the design population is a number typed over from another project")
    dead_well = m.fault("the production kept counts the well that is to be sealed")
    radius = m.fault("the existing filter's area is for a diameter of 1.5 m and not the 1.2 m stated")
    old_dose = m.fault("the chlorine is for 3 mg/L and not the 2 stated")
    weak = m.fault("the new pump's motor is smaller than the power required", valued=False)

    homes, more = given(264, 0, "lots served"), given(143, 0, "lots to serve")
    each, rate, years = given(3.6, 1, "people per lot"), given(1.3, 1, "growth rate"), given(20, 0, "horizon")
    use, k1, k2 = given(135, 0, "per capita"), given(1.2, 1, "k1"), given(1.5, 1, "k2")
    hours = given(15, 0, "pumping hours")
    lots = figure("lots in all", homes + more, 0, f"={homes}+{more}")
    now = figure("present population", round(lots * each), 0, f"=ROUND({lots}*{each},0)")
    growth = typed(f"=ROUND({now}*(1+{rate}/100)^{years},0)", "")
    end = figure("design population", typed(round(now * (1 + rate / 100) ** years), 1742), 0, growth, fault=typed)
    daily = figure("mean daily volume", end * use / 1000, 1, f"={end}*{use}/1000")
    most = figure("maximum daily volume", daily * k1, 1, f"={daily}*{k1}")
    day = figure("maximum daily flow", most / 86.4, 2, f"={most}/86.4")
    peak = figure("maximum hourly flow", day * k2, 2, f"={day}*{k2}")
    wanted = figure("production required", most / hours, 2, f"={most}/{hours}")
    m.subject("water")
    m.sheet("Demanda", (52, 14, 14))
    m.heading("Colônia Bocaiuval Novo (MS) - Ampliação do sistema de água")
    m.table(
        ["Memorial de cálculo", "Quantidade", "Unidade"],
        ["Lotes já abastecidos", homes, "lotes"],
        ["Lotes a incorporar", more, "lotes"],
        ["Total de lotes", lots, "lotes"],
        ["Ocupação", each, "hab/lote"],
        ["Moradores hoje", now, "hab"],
        ["Crescimento geométrico", rate, "% ao ano"],
        ["Horizonte", years, "anos"],
        ["Moradores no horizonte", end, "hab"],
        ["Consumo por morador, com perdas e lavagem", use, "L/dia"],
        ["Coeficiente do dia", k1],
        ["Coeficiente da hora", k2],
        ["Consumo médio", daily, "m³/dia"],
        ["Consumo no dia de pico", most, "m³/dia"],
        ["Vazão do dia de pico", day, "L/s"],
        ["Vazão da hora de pico", peak, "L/s"],
        ["Jornada dos poços", hours, "h/dia"],
        ["Produção exigida", wanted, "m³/h"],
    )

    one, two = given(9.5, 2, "flow of well 1"), given(3.2, 2, "flow of well 2")
    old_size, loading = given(1.2, 2, "existing filter diameter"), given(9, 1, "filtration rate")
    old_tank = given(50, 1, "existing tank")
    flow, new_size = given(12, 2, "flow of the new well"), given(1.4, 2, "new filter diameter")
    new_tank = given(60, 1, "new tank")
    kept = figure("production kept", one + dead_well(0, two), 2, dead_well(f"={one}", f"={one}+{two}"), fault=dead_well)
    gap = figure("production to add", wanted - kept, 2, f"={wanted}-{kept}")
    made = figure("final production", kept + flow, 2, f"={kept}+{flow}")
    area = figure("filter area required", made / loading, 2, f"={made}/{loading}")
    circle = radius(f"=PI()*{old_size}^2/4", "=PI()*1.5^2/4")
    old_area = figure("existing filter area", pi * radius(old_size, 1.5) ** 2 / 4, 2, circle, fault=radius)
    area_gap = figure("filter area to add", area - old_area, 2, f"={area}-{old_area}")
    new_area = figure("new filter area", pi * new_size**2 / 4, 2, f"=PI()*{new_size}^2/4")
    areas = figure("final filter area", old_area + new_area, 2, f"={old_area}+{new_area}")
    real = figure("actual filtration rate", made / areas, 2, f"={made}/{areas}")
    need = figure("storage required", most / 3, 1, f"={most}/3")
    tank_gap = figure("storage to add", need - old_tank, 1, f"={need}-{old_tank}")
    stored = figure("final storage", old_tank + new_tank, 1, f"={old_tank}+{new_tank}")
    dose, active = given(2, 1, "chlorine dose"), given(65, 0, "active chlorine")
    dosed = old_dose(f"={most}*{dose}/1000", f"={most}*3/1000")
    chlorine = figure("chlorine per day", most * old_dose(dose, 3) / 1000, 3, dosed, fault=old_dose)
    product = figure("hypochlorite per day", chlorine / active * 100, 3, f"={chlorine}/{active}*100")
    month = figure("hypochlorite per month", product * 30, 1, f"={product}*30")
    m.sheet("Balanço", (52, 14, 14, 14, 14, 14))
    m.table(
        ["Cadastro e obras", "Quantidade", "Unidade", "Destino"],
        ["Poço 1, existente", one, "m³/h", "mantido"],
        ["Poço 2, existente (produz areia)", two, "m³/h", "tamponar"],
        ["Diâmetro do filtro de ferro existente", old_size, "m", "mantido"],
        ["Diâmetro do segundo filtro", new_size, "m", "novo"],
        ["Taxa máxima de filtração", loading, "m³/m².h"],
    )
    m.table(
        ["Balanço", "Exigido", "Aproveitado", "Falta", "A implantar", "Total"],
        ["Poços (m³/h); a implantar: poço 3", f"{wanted}", kept, gap, flow, made],
        ["Área filtrante (m²), para o total dos poços", area, old_area, area_gap, new_area, areas],
        ["Reserva (m³), um terço do dia de pico", need, old_tank, tank_gap, new_tank, stored],
    )
    m.table(
        ["Operação após a obra", "Quantidade", "Unidade"],
        ["Taxa de filtração resultante", real, "m³/m².h"],
        ["Dose de cloro", dose, "mg/L"],
        ["Cloro no dia de pico", chlorine, "kg/dia"],
        ["Cloro ativo no hipoclorito de cálcio", active, "%"],
        ["Hipoclorito no dia de pico", product, "kg/dia"],
        ["Estoque para 30 dias", month, "kg"],
    )

    length, bore, c = given(760, 0, "length"), given(75.6, 1, "bore"), given(140, 0, "C")
    ground, drawn = given(388.6, 2, "ground at the well"), given(41, 2, "dynamic level")
    inlet, filters = given(407.3, 2, "tank inlet"), given(7.5, 2, "filter, riser and local losses")
    efficiency, margin = given(60, 0, "efficiency"), given(20, 0, "power margin")
    litres = figure("flow of the new well in L/s", flow / 3.6, 3, f"={flow}/3.6")
    section, gradient = f"(PI()*({bore}/1000)^2/4)", f"=10.643*({litres}/1000/{c})^1.85/({bore}/1000)^4.87"
    speed = figure("velocity", litres / 1000 / (pi * (bore / 1000) ** 2 / 4), 2, f"={litres}/1000/{section}")
    slope = figure("unit loss", 10.643 * (litres / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 5, gradient)
    loss = figure("friction loss", slope * length, 2, f"={slope}*{length}")
    water = figure("elevation of the dynamic level", ground - drawn, 2, f"={ground}-{drawn}")
    lift = figure("static lift", inlet - water, 2, f"={inlet}-{water}")
    head = figure("total head", lift + loss + filters, 2, f"={lift}+{loss}+{filters}")
    power = figure("pump power", litres * head / 0.75 / efficiency, 2, f"={litres}*{head}/75/({efficiency}/100)")
    rated = figure("power with margin", power * (1 + margin / 100), 2, f"={power}*(1+{margin}/100)")
    motor = given(weak(7.5, 5), 1, "new motor", fault=weak)
    kilowatts = figure("pump power in kW", power * 0.7355, 2, f"={power}*0.7355")
    produced = figure("daily volume of the new well", flow * hours, 1, f"={flow}*{hours}")
    still = given(23.5, 2, "static level")
    drop = figure("drawdown", drawn - still, 2, f"={drawn}-{still}")
    static = figure("static pressure at the wellhead", inlet - ground, 2, f"={inlet}-{ground}")
    m.sheet("Poço 3", (52, 14, 14))
    m.table(
        ["Recalque novo, PVC PBA classe 15, DN 75", "Quantidade", "Unidade"],
        ["Vazão de teste do poço 3", given(16.4, 2, "yield of the new well"), "m³/h"],
        ["Vazão de recalque", litres, "L/s"],
        ["Volume na jornada", produced, "m³/dia"],
        ["Comprimento", length, "m"],
        ["Diâmetro interno", bore, "mm"],
        ["Coeficiente de Hazen-Williams", c],
        ["Velocidade", speed, "m/s"],
        ["Perda por metro", slope, "m/m"],
        ["Perda na linha", loss, "m"],
        ["Perdas admitidas no filtro, edutor e peças", filters, "m"],
        ["Cota da boca do poço", ground, "m"],
        ["Profundidade do nível dinâmico", drawn, "m"],
        ["Profundidade do nível estático", still, "m"],
        ["Rebaixamento", drop, "m"],
        ["Cota do nível dinâmico", water, "m"],
        ["Cota de entrada nos reservatórios", inlet, "m"],
        ["Pressão estática na boca do poço", static, "m"],
        ["Altura geométrica", lift, "m"],
        ["Altura manométrica", head, "m"],
        ["Rendimento", efficiency, "%"],
        ["Potência calculada", power, "cv"],
        ["Potência calculada, em quilowatts", kilowatts, "kW"],
        ["Acréscimo", margin, "%"],
        ["Potência com acréscimo", rated, "cv"],
        ["Motor a instalar", motor, "cv"],
    )
