"""Two pumped stretches in Bahia with surge and wet wells, decimals cut off, data sheet in front. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("several-parts", "data-sheet")
STYLE = Style(wrap=96, truncate=True, carry_printed=True)

# name, route, people, low level, outlet, length, DN, bore, wall, efficiency, wet well
STRETCHES = (
    ("Trecho 1", "EE-1 até a caixa da EE-2", 2940, 436.5, 478.2, 4380, 100, 108.4, 4.8, 66, 15),
    ("Trecho 2", "EE-2 até o reservatório da serra", 1310, 475.4, 509.7, 2615, 75, 75.6, 4.7, 59, 8),
)


def write(m: Memorial) -> None:
    g = m.given
    slips = (
        {
            "head": m.fault("the total head of the first stretch leaves out the friction loss"),
            "period": m.fault("the pipe period of the first stretch is L/c, not 2L/c"),
        },
        {
            "unit": m.fault("the unit loss of the second stretch uses C = 100"),
            "well": m.fault("the wet well of the second stretch holds 20 minutes, not 30"),
        },
    )
    weak = m.fault("the second stretch is specified for 60 mca, below its greatest pressure", valued=False)
    each, k1, hours = g(110, 0, "per capita"), g(1.2, 1, "K1"), g(20, 0, "pumping hours")
    rough, stay = g(140, 0, "C"), g(30, 0, "detention")
    chapters, cards = [], []
    for i, (name, route, *data) in enumerate(STRETCHES):
        slip = slips[i].get
        labels = ["population", "level", "outlet", "length", "DN", "bore", "wall", "efficiency", "wet-well"]
        people, low, high, length, dn, bore, wall, eta, well = (
            g(v, d, f"{w} of {name}") for v, d, w in zip(data, (0, 2, 2, 0, 0, 1, 1, 0, 0), labels, strict=True)
        )

        def f(what, value, decimals=2, fault=None, name=name):
            return m.figure(f"{what} of {name}", value, decimals, fault=fault)

        daily = f("peak-day volume", people * each * k1 / 1000)
        flow = f("flow", daily / hours / 3.6)
        hourly = f("flow in m3/h", flow * 3.6)
        best = f("economic diameter", 1300 * (hours / 24) ** 0.25 * sqrt(flow / 1000), 1)
        speed = f("velocity", 4000 * flow / pi / bore**2, 3)
        c = 100 if slip("unit") else rough
        unit = f("unit loss", 10643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 3, slip("unit"))
        loss = f("friction loss", unit * length / 1000)
        local = f("local losses", loss * 0.05)
        lift = f("static lift", high - low)
        head = f("total head", lift + local + (0 if slip("head") else loss), 2, slip("head"))
        power = f("power", flow * head / 0.75 / eta)
        margin = g(30 if power <= 5 else 20, 0, f"motor margin of {name}")
        needed = f("power with margin", power * (1 + margin / 100))
        motor = g(next(p for p in (3, 4, 5, 7.5, 10) if p >= needed), 1, f"motor of {name}")
        wave = f("celerity", 9900 / sqrt(48.3 + 18 * bore / wall), 1)
        period = f("pipe period", (1 if slip("period") else 2) * length / wave, 1, slip("period"))
        surge = f("surge", wave * speed / 9.81)
        top = f("greatest pressure", lift + surge)
        least = f("least pressure", lift - surge)
        volume = f("wet well volume", hourly * (20 if slip("well") else stay) / 60, 2, slip("well"))
        rating = g(weak(75, 60) if i else 100, 0, f"pipe rating of {name}")
        pipe = ("PVC PBA " + weak.at(weak("classe 15", "classe 12"))) if i else "PVC DEFoFo 1 MPa"
        chapters.append(
            (
                f"{name.upper()} ({route})",
                f"Dados: população a jusante {people} hab; NA de sucção {low} m; chegada na cota {high} m; "
                f"L = {length} m; DN {dn} (Di = {bore} mm, e = {wall} mm); rendimento {eta}%.",
                f"- Volume do dia de maior consumo: Vd = {daily:=} m³",
                f"- Vazão de bombeio: Qb = {flow:=} l/s, ou {hourly:=} m³/h",
                f"- Diâmetro econômico: De = {best:=} mm",
                f"- Velocidade no tubo: v = {speed:=} m/s",
                f"- Perda por quilômetro: j = {unit:=} m/km",
                f"- Perda ao longo da linha: hp = {loss:=} m",
                f"- Perdas acidentais: ha = {local:=} m",
                f"- Desnível: Hg = {lift:=} m",
                f"- Altura manométrica: HMT = {head:=} mca",
                f"- Potência da bomba: Pb = {flow} x {head} / (75 x {eta}/100) = {power:=} CV",
                f"- Com folga de {margin}%: Pm = {needed:=} CV. Motor de {motor} CV",
                f"- Celeridade: a = {wave:=} m/s",
                f"- Período da tubulação: T = {period:=} s",
                f"- Sobrepressão: dH = {surge:=} mca",
                f"- Pressão máxima na saída da estação: Pmáx = {weak.at(top) if i else format(top, '=')} mca",
                f"- Pressão mínima no mesmo ponto: Pmín = {least:=} mca",
                f"- Tubo: {pipe}, pressão de serviço de {weak.at(rating) if i else rating} mca",
                f"- Caixa de sucção: Vu = {volume:=} m³. Adotada de {well} m³",
            )
        )
        cards.append(
            f"{name}: {length} m em DN {dn}; bomba para {hourly} m³/h contra {head} mca; motor de {motor} CV; "
            f"caixa de sucção de {well} m³."
        )
    m.subject("water")
    m.heading("EXTENSÃO DE ÁGUA TRATADA PARA SERRINHA DO ARAÇÁ BRAVO - BAHIA")
    m.text("Escritório Técnico Paraguaçu - memorial de cálculo")
    m.heading("FICHA TÉCNICA")
    m.text(*cards)
    m.heading("CRITÉRIOS")
    m.text(
        f"Per capita de {each} l/hab.dia; K1 = {k1}; bombeio de {hours} horas diárias; Hazen-Williams com "
        f"C = {rough}; perdas acidentais de 5% da perda na linha; caixa de sucção para {stay} minutos de bombeio. "
        "As populações são as de fim de plano. Parte da vazão do Trecho 1 fica no povoado junto à EE-2. "
        "As casas decimais excedentes são abandonadas."
    )
    m.equation("De = 1,3 (n/24)^[0,25] sqrt[Qb]", "a = frac[9900][sqrt[48,3 + 18 Di/e]]", "dH = frac[a v][g]")
    m.text("Admite-se parada instantânea da bomba; o golpe soma-se ao desnível, ou dele se subtrai.")
    for title, *lines in chapters:
        m.heading(title)
        m.text(*lines)
