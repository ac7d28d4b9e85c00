"""A block of flats: cistern, roof tank and booster, typed with its arithmetic."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text", "pdf")
STYLE = Style(font="Courier New", size=9, wrap=92, thousands=False, carry_printed=True)


def write(m: Memorial) -> None:
    rate = m.fault("the daily use is worked out at 150 l, where 200 l is stated")
    fire = m.fault("the fire reserve is printed in the roof tank's sum but not added")
    shallow = m.fault("the cistern's dimensions do not give the volume stated", valued=False)
    fittings = m.fault("the check valve is left out of the total equivalent length")
    motor = m.fault("the motor adopted is below the power required", valued=False)
    f = m.figure

    m.heading("PROJETO HIDROSSANITÁRIO - ÁGUA FRIA - MEMORIAL DE CÁLCULO")
    m.text(
        "Obra: Edifício Mirante do Jacatirão - Rua das Gamboas, 410 - Porto Araçatinga",
        "Residencial com térreo e 10 pavimentos tipo, 4 aptos. por pavimento, 2 dormitórios por apto.",
        f"Critérios: NBR 5626; 2 pessoas por dormitório; {rate.at('200')} l/pessoa/dia; reserva para 2 dias, "
        "sendo 60% na cisterna e 40% na caixa superior, que também guarda a RTI de 10000 l.",
    )
    m.heading("01) CONSUMO DIÁRIO")
    people = f("occupants", 10 * 4 * 2 * 2, 0)
    each = m.given(rate(200, 150))
    daily = f("daily use", people * each, 0, fault=rate)
    feed = f("service flow", daily / 86400)
    m.text(
        f"N = 10 pav. x 4 aptos. x 2 dorm. x 2 pess. = {people:=} pessoas",
        f"CD = {people} x {each} = {daily:=} l/dia",
        f"Alimentador predial: Qal = {daily} / 86400 = {feed:=} l/s -> PVC soldável 32 mm",
    )
    m.heading("02) RESERVATÓRIOS")
    total = f("total storage", 2 * daily, 0)
    lower = f("cistern required", 0.6 * total, 0)
    upper = f("roof tank required", 0.4 * total + fire(10000, 0), 0, fault=fire)
    depth = m.given(shallow(2, 1.7), 2)
    cistern = f("cistern built", 2 * 4 * 2.5 * 2)
    roof = f("roof tank built", 2 * 3.5 * 3 * 1.75)
    m.text(
        f"Reserva de consumo = 2 x {daily} = {total:=} l",
        f"R.inf = 0,60 x {total} = {lower:=} l",
        f"R.sup = 0,40 x {total} + 10000 (RTI) = {upper:=} l",
        "Dimensões adotadas (comprimento x largura x lâmina d'água):",
        f"Cisterna: 2 células x 4,00 x 2,50 x {depth} = {shallow.at(cistern)} m3",
        f"Caixa superior: 2 células x 3,50 x 3,00 x 1,75 = {roof:=} m3",
    )
    m.heading("03) RECALQUE")
    flow = f("pumped flow", daily / 1000 / 5)
    litres = f("pumped flow in l/s", flow / 3.6)
    si = m.given(litres / 1000, 5)
    share = f("share of the day", 5 / 24, 3)
    bore = f("Forchheimer diameter", 1300 * sqrt(si) * share**0.25, 1)
    m.text(
        "Funcionamento da bomba: 5 horas por dia.",
        f"Qr = {m.given(daily / 1000, 1)} m3 / 5 h = {flow:=} m3/h = {litres:=} l/s",
        f"X = 5 / 24 = {share:=}",
        f"Forchheimer: Dr = 1,3 x raiz({si}) x {share}^0,25 x 1000 = {bore:=} mm",
        "Adotado PVC soldável: recalque 50 mm (int. 44,0 mm); sucção 60 mm (int. 53,4 mm).",
    )
    speed = f("delivery velocity", si / (pi * 0.044**2 / 4))
    m.text(f"Vr = {si} / (3,1416 x 0,044^2 / 4) = {speed:=} m/s < 3,0 m/s OK")
    m.heading("04) PERDAS DE CARGA (FAIR-WHIPPLE-HSIAO)")
    elbows = f("length of the elbows", 6 * 3.2, 1)
    equivalent = f("equivalent length", elbows + fittings(6.8, 0) + 0.7 + 7.3 + 3.2, 1, fault=fittings)
    m.table(
        ["Peças do recalque", "Qt.", "Leq unit. (m)", "Leq (m)"],
        ["Joelho 90", "6", "3,2", elbows],
        ["Válv. de retenção", "1", "6,8", "6,8"],
        ["Reg. de gaveta", "1", "0,7", "0,7"],
        ["Tê saída lateral", "1", "7,3", "7,3"],
        ["Saída de canalização", "1", "3,2", "3,2"],
        ["Soma", "", "", equivalent],
        borders=False,
    )
    up = f("delivery unit loss", 0.000859 * si**1.75 / 0.044**4.75, 4)
    down = f("suction unit loss", 0.000859 * si**1.75 / 0.0534**4.75, 4)
    delivery = f("delivery loss", up * (44 + equivalent))
    suction = f("suction loss", down * (3.5 + 22.7))
    head = f("total head", 1.8 + 36.4 + delivery + suction)
    m.text(
        "Recalque: 44,0 m de tubo e 36,40 m de desnível.",
        f"Jr = 0,000859 x {si}^1,75 / 0,044^4,75 = {up:=} m/m",
        f"hr = {up} x (44,0 + {equivalent}) = {delivery:=} m",
        "Sucção: 3,5 m de tubo, 22,7 m equivalentes em peças e 1,80 m de desnível.",
        f"Js = 0,000859 x {si}^1,75 / 0,0534^4,75 = {down:=} m/m",
        f"hs = {down} x (3,5 + 22,7) = {suction:=} m",
    )
    m.heading("05) BOMBA")
    power = f("pump power", litres * head / (75 * 0.45))
    needed = f("power with margin", power * 1.3)
    m.text(
        f"Hm = 36,40 + 1,80 + {delivery} + {suction} = {head:=} m.c.a.",
        f"Rendimento de 45%: P = {litres} x {head} / (75 x 0,45) = {power:=} CV",
        f"Com acréscimo de 30%: {power} x 1,30 = {motor.at(needed)} CV",
        f"Adotadas 2 bombas centrífugas (1 + 1 reserva) de {m.given(motor(3, 1.5), 1, fault=motor):=} CV, "
        "trifásicas, comandadas por chave boia.",
    )
