"""A dug intake well and one main, with each step's data listed above it and a closing data sheet."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("data-sheet", "plant")
STYLE = Style(carry_printed=True, wrap=80)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    level = m.fault("the description gives another level for the arrival at the plant")
    time = m.fault("the data sheet gives other hours of operation")
    crowd = m.fault("the volume uses a population that is not the design one")
    rough = m.fault("the C substituted is not the declared one")
    comma = m.fault("a comma is out of place in the dose substituted")
    slip = m.fault("the surge is miscalculated")
    omitted = m.fault("the total storage leaves out the wash reserve")
    small = m.fault("the circuit breaker is under the motor's current", valued=False)

    hours, length, arrival = g(15), g(2215), g(566.4, 2)
    now = f("present population", 372 * 3.25, 0)
    people = f("design population", now * 1.02**20, 0)
    used = g(crowd(people, 1579))
    volume = f("peak day volume", used * 0.135 * 1.2, fault=crowd)
    qh = f("pumped flow", volume / hours)
    q = f("pumped flow in m3/s", qh / 3600, 5)
    wet = f("intake well volume", pi * 2**2 / 4 * 1.8)
    stay = f("detention in the intake well", wet / qh * 60, 1)
    d = f("economic diameter", 1200 * sqrt(q), 0)
    v = f("velocity", 4 * q / (pi * 0.1**2))
    c = g(rough(140, 110))
    loss = f("friction loss", 10.643 * length * (q / c) ** 1.852 / 0.1**4.87, fault=rough)
    local = f("local losses", 0.05 * loss)
    lift = f("static lift", arrival - 531.85)
    head = f("total head", lift + loss + local)
    power = f("pump power", 1000 * q * head / (75 * 0.6))
    need = f("power with margin", power * 1.2)
    period = f("pipe period", 2 * length / 465)
    surge = f("surge", 465 * v / 9.81 - slip(0, 9), fault=slip)
    most = f("greatest pressure", lift + surge)
    area = f("filter area needed", qh / 7)
    bed = f("filter area", pi * 2**2 / 4)
    wash = f("wash volume", bed * 8)
    chlorine = f("chlorine per day", volume * 2 / 1000, 3)
    product = f("hypochlorite per day", chlorine / 0.65)
    third = f("balancing storage", volume / 3)
    store = f("total storage", third + omitted(wash, 0) + 15, fault=omitted)
    held = f("tank volume", 7 * 7 * 2.9, 1)
    amps = f("motor current", 7.5 * 736 / (sqrt(3) * 220 * 0.82 * 0.88), 1)

    m.subject("water")
    m.text("SANEAMENTO ESTADUAL S/A", "Gerência de Projetos de Pequenas Comunidades", "Vargem do Baruzeiro Alto")
    m.heading("I) APRESENTAÇÃO DAS UNIDADES")
    m.text(
        f"O povoado, de 372 ligações, alcançará {people} habitantes no vigésimo ano. Um poço de tomada em anéis de "
        "2,00 m, à margem do ribeirão, abriga a sucção, com água na cota 531,85 m durante a estiagem. A bomba de "
        f"7,5 CV opera {time.at(hours)} horas diárias e vence {length} m de adutora até a entrada da ETA, na cota "
        f"{g(level(arrival, 571.9), 2, 'arrival described', fault=level):=} m. Seguem-se o filtro, a cloração e o "
        "reservatório semienterrado de 140 m³."
    )
    m.heading("II) CONSUMO")
    m.text(
        f"Habitantes atuais (372 lig. x 3,25): {now:=}",
        f"Habitantes de projeto (2% a.a., 20 anos): {crowd.at(people)}",
        "Per capita: 135 l/hab/dia; reforço diário: 1,20",
        f"Jornada: {time.at(hours)} h",
    )
    m.equation(
        f"Cd = {crowd.at(used)} x 0,135 x 1,20  ->  Cd = {volume:=} m³/dia",
        f"Qr = {volume} / {hours}  ->  Qr = {qh:=} m³/h = {q:=} m³/s",
    )
    m.heading("III) POÇO DE TOMADA")
    m.text(f"Com lâmina de 1,80 m, o volume útil é {wet:=} m³ e a detenção, {stay:=} min.")
    m.heading("IV) LINHA DE RECALQUE")
    m.text(
        f"Comprimento: {length} m",
        f"Diâmetro de Bresse (K = 1,2): {d:=} mm; adotado: 100 mm",
        f"Material: PVC classe 15 (75 m.c.a.), coeficiente C = {rough.at('140')}",
        f"Cota de partida: 531,85 m; cota de entrada da ETA: {level.at(arrival)} m",
    )
    m.equation(
        f"U = 4 Qr / (pi D²)  ->  U = {v:=} m/s",
        f"Hp = 10,643 x {length} x ({q} / {rough.at(c)})^[1,852] / 0,100^[4,87] = {loss:=} m",
        f"Ha = 5% de Hp = 0,05 x {loss} = {local:=} m",
        f"Ho = diferença de cotas  ->  Ho = {lift:=} m",
        f"Ht = {lift} + {loss} + {local} = {head:=} m",
    )
    m.text("Celeridade: 465 m/s. Considera-se parada instantânea.")
    m.equation(
        f"Período = 2 x {length} / 465 = {period:=} s",
        f"Sobrepressão = 465 x {v} / 9,81 = {surge:=} m",
        f"Pressão máxima = {lift} + {surge} = {most:=} m.c.a.",
    )
    m.heading("V) MOTOBOMBA E PROTEÇÃO")
    m.equation(f"Pe = 1000 x {q} x {head} / (75 x 0,60) = {power:=} CV")
    m.text(f"Potência majorada em 20%: {need:=} CV; instala-se motor de 7,5 CV, trifásico, 220 V.")
    m.equation(f"I = 7,5 x 736 / (1,732 x 220 x 0,82 x 0,88) = {amps:=} A")
    m.text(f"Disjuntor do motor: {g(small(32, 16), 0, 'breaker', fault=small):=} A")
    m.heading("VI) TRATAMENTO")
    m.text(
        f"Área filtrante exigida, a 7 m³/m²/h: {area:=} m²",
        f"Área do filtro de 2,00 m de diâmetro: {bed:=} m²",
        f"Água de uma lavagem (1 m/min por 8 min): {wash:=} m³",
        "Dosagem de cloro: 2,00 mg/l",
    )
    m.equation(
        f"Cloro = {volume} x {g(comma(2, 20), 2, 'dose substituted', fault=comma):=} / 1000"
        f" = {comma.at(chlorine)} kg/dia",
        f"Hipoclorito de cálcio a 65% = {chlorine} / 0,65 = {product:=} kg/dia",
    )
    m.heading("VII) RESERVATÓRIO")
    m.table(
        ["Equilíbrio (Cd / 3)", third, "m³"],
        ["Reserva de lavagem", f"{wash}", "m³"],
        ["Reserva de emergência", "15,00", "m³"],
        ["Total a reservar", store, "m³"],
        head=0,
        borders=False,
    )
    m.text(f"A câmara de 7,00 x 7,00 m, com 2,90 m de água, comporta {held:=} m³.")
    m.heading("VIII) FICHA TÉCNICA")
    m.table(
        ["População", "Operação", "Vazão", "Alt. man.", "Motor"],
        [
            f"{people} hab",
            f"{g(time(hours, 24), 0, 'hours in the sheet', fault=time):=} h/dia",
            f"{qh} m³/h",
            f"{head} m",
            "7,5 CV",
        ],
    )
    m.table(
        ["Adutora", "NA na tomada", "Entrada da ETA", "Filtro", "Reservatório"],
        [f"{length} m", "531,85 m", f"{level.at(arrival)} m", f"{bed} m²", "140 m³"],
    )
