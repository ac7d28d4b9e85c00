"""A one-page note: filters and their wash, each formula above its substitution."""

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("plant",)
STYLE = Style(carry_printed=True)


def write(m: Memorial) -> None:
    misprint = m.fault("the filter area's formula is printed as a product", valued=False)
    minutes = m.fault("the wash volume substitutes 6 min for the declared 8 min")
    small = m.fault("the adopted wash tank holds less than one wash", valued=False)
    product = m.fault("the wash flow in L/s is not the flow in m³/min times 1000 over 60")
    q, rate, n = m.given(1296, 0, "daily flow"), m.given(180, 0, "greatest filtration rate"), m.given(3, 0, "filters")
    rise, time = m.given(0.8, 2, "wash velocity"), m.given(8, 0, "wash time")
    total = m.figure("area required", q / rate)
    each = m.figure("area required of a filter", total / n)
    side = m.given(1.6, 2, "side of a filter")
    area = m.figure("area of a filter", side**2)
    real = m.figure("filtration rate", q / (n * area), 1)
    wash = m.figure("wash flow", rise * area, 3)
    litres = m.figure("wash flow in L/s", product(wash * 1000 / 60, 43.13), fault=product)
    used = m.given(minutes(time, 6), 0)
    volume = m.figure("volume of a wash", wash * used, fault=minutes)
    tank = m.given(small(20, 10), 0, "adopted wash tank", fault=small)
    m.subject("water")
    m.heading("ETA Beira do Taperebazinho — filtros rápidos descendentes")
    m.text(
        f"Vazão afluente (Qa): {q} m³/dia",
        f"Taxa máxima de filtração (Tx): {rate} m³/m².dia",
        f"Unidades (N): {n}, lavadas uma de cada vez",
        f"Velocidade ascensional de lavagem (va): {rise} m/min",
        f"Duração da lavagem (tl): {time} min",
        "",
        f"> Área filtrante total, {misprint.at(misprint('At = Qa ÷ Tx', 'At = Qa × Tx'))}",
    )
    m.equation(f"At = {misprint.at(total)} m²")
    m.text("> Área mínima por filtro, Au = At ÷ N")
    m.equation(f"Au = {total} ÷ {n} = {each:=} m²")
    m.text(f"> Área do filtro adotado, quadrado de lado {side} m")
    m.equation(f"Af = {side} × {side} = {area:=} m²")
    m.text("> Taxa efetiva, Te = Qa ÷ (N × Af)")
    m.equation(f"Te = {q} ÷ ({n} × {area}) = {real:=} m³/m².dia")
    m.text("> Vazão de lavagem, Ql = va × Af")
    m.equation(f"Ql = {rise} × {area} = {wash:=} m³/min", f"Ql = {wash} × 1000 ÷ 60 = {litres:=} L/s")
    m.text("> Água gasta em uma lavagem, Vl = Ql × tl")
    m.equation(f"Vl = {wash} × {used} = {volume:=} m³")
    m.text(f"> Reservatório de lavagem adotado: {tank:=} m³")
