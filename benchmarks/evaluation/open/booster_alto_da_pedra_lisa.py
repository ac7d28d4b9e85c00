"""A live workbook in SI units: a pump station by Darcy-Weisbach, with its suction head, sump and anchor block."""

from math import log10, pi, radians, sin

from ..kit import Figure, Memorial, Style

FORMATS = ("xlsx",)
STYLE = Style(font="Tahoma", size=10, landscape=True)


def write(m: Memorial) -> None:
    gravity = m.fault("the friction loss divides by g, and not by 2g")
    sign = m.fault("the suction lift is added to the available NPSH")
    typed = m.fault("the power is typed in from an earlier revision")
    angle = m.fault("the thrust takes the sine of the whole angle, and not of its half")
    label = m.fault("the flow in m³/s is labelled m³/h", valued=False)

    rows: list[list[Figure | str]] = []

    def put(name: str, symbol: str, unit: str, value: float, decimals: int = 2) -> Figure:
        given = m.given(value, decimals)
        rows.append([name, symbol, unit, given, "dado"])
        return given

    def get(words: str, value: float, formula: str, decimals: int = 2, **fault) -> Figure:
        what, name, symbol, unit, note = words.split("|")
        figure = m.figure(what, value, decimals, formula, **fault)
        rows.append([name, symbol, unit, figure, note])
        return figure

    def close(name: str, title: str) -> None:
        m.sheet(name, (40, 10, 9, 14, 46))
        m.heading(f"EEAT Alto da Pedra Lisa/SP — {title}")
        m.table(["Parâmetro", "Símbolo", "Un.", "Resultado", "Critério"], *rows)
        rows.clear()

    hourly = put("Vazão de projeto", "Qp", "m³/h", 126, 1)
    d, length = put("Diâmetro interno (FoFo K7, PN 16)", "Di", "m", 0.2, 3), put("Comprimento", "L", "m", 2150, 0)
    rough = put("Rugosidade absoluta", "ε", "mm", 0.1)
    nu = put("Viscosidade cinemática", "ν", "m²/s", 1e-6, 7)
    k, g = put("Coeficientes de perda, somados", "ΣK", "-", 12.4), put("Gravidade", "g", "m/s²", 9.81)
    low, high = put("NA mínimo de montante", "Z1", "m", 702.4), put("NA máximo de jusante", "Z2", "m", 748.9)
    q = get(f"flow in m³/s|Vazão no SI|Q|{label('m³/s', 'm³/h')}|", hourly / 3600, f"={hourly}/3600", 4, fault=label)
    area = get("area|Seção de escoamento|S|m²|", pi * d**2 / 4, f"=PI()*{d}^2/4", 5)
    u = get("velocity|Velocidade média|U|m/s|continuidade", q / area, f"={q}/{area}", 3)
    re = get("Reynolds number|Número de Reynolds|Re|-|", u * d / nu, f"={u}*{d}/{nu}", 0)
    friction = 0.25 / log10(rough / 3700 / d + 5.74 / re**0.9) ** 2
    formula = f"=0.25/LOG10({rough}/(3700*{d})+5.74/{re}^0.9)^2"
    f = get("friction factor|Fator de atrito|f|-|Swamee-Jain", friction, formula, 4)
    two = gravity(2, 1)
    value, formula = f * length / d * u**2 / (two * g), f"={f}*{length}/{d}*{u}^2/({gravity('2*', '')}{g})"
    loss = get("friction loss|Perda contínua|ΔHc|m|fórmula universal", value, formula, fault=gravity)
    local = get("local loss|Perda nos acessórios|ΔHs|m|ΣK·U²/2g", k * u**2 / 2 / g, f"={k}*{u}^2/(2*{g})")
    lift = get("lift|Carga estática|Hest|m|Z2 - Z1", high - low, f"={high}-{low}")
    head = get("total head|Carga da bomba|HB|m|", lift + loss + local, f"={lift}+{loss}+{local}")
    close("Linha", "curva do sistema")

    pump, motor = put("Eficiência da bomba", "ηb", "-", 0.76), put("Eficiência do motor", "ηm", "-", 0.93)
    value, formula = typed((g * q * head / pump, f"={g}*{q}*{head}/{pump}"), (21.4, ""))
    shaft = get("shaft power|Potência de eixo|Pe|kW|g·Q·HB/ηb", value, formula, fault=typed)
    horse = get("shaft power in cv|Potência de eixo|Pe|cv|", shaft / 0.7355, f"={shaft}/0.7355")
    get("power with margin|Potência mínima do motor|Pmín|cv|reserva de 10%", horse * 1.1, f"={horse}*1.1")
    put("Motor selecionado", "Pn", "cv", 50, 0)
    get("electric power|Demanda elétrica|Pel|kW|Pe/ηm", shaft / motor, f"={shaft}/{motor}")
    axis, vapour = put("Cota do eixo da bomba", "Zb", "m", 704.6), put("Pressão de vapor", "hv", "m", 0.24)
    intake, asked = put("Perda na sucção", "ΔHa", "m", 0.45), put("NPSH requerido", "NPSHr", "m", 3.8)
    air = get("atmosphere|Pressão atmosférica|ha|m|10,33 - Zb/900", 10.33 - axis / 900, f"=10.33-{axis}/900")
    suction = get("suction lift|Altura de aspiração|hs|m|bomba acima do NA", axis - low, f"={axis}-{low}")
    value, formula = air - vapour - intake + sign(-1, 1) * suction, f"={air}-{vapour}-{intake}{sign('-', '+')}{suction}"
    npsh = get("available NPSH|NPSH disponível|NPSHd|m|ha - hv - ΔHa - hs", value, formula, fault=sign)
    get("NPSH margin|Margem contra cavitação||m|mínimo de 0,50 m", npsh - asked, f"={npsh}-{asked}")
    cycle = put("Intervalo entre partidas", "Tc", "min", 20, 0)
    get("sump volume|Volume útil do poço de sucção|Vu|m³|Q·Tc/4", q * 15 * cycle, f"={q}*60*{cycle}/4")
    put("Volume útil adotado", "", "m³", 12)
    close("Bomba", "conjunto elevatório")

    wave, stop = put("Velocidade da onda", "a", "m/s", 1150, 0), put("Tempo de manobra", "tm", "s", 15, 0)
    get("pipe period|Período da linha|τ|s|2L/a; manobra lenta", 2 * length / wave, f"=2*{length}/{wave}")
    surge = get("surge|Acréscimo de carga|Δh|m|Michaud", 2 * length * u / g / stop, f"=2*{length}*{u}/({g}*{stop})")
    top = get("highest pressure|Pressão máxima|pmáx|kPa|(HB + Δh)·g", (head + surge) * g, f"=({head}+{surge})*{g}", 1)
    bend, soil = put("Deflexão da curva", "α", "graus", 45, 0), put("Tensão admissível do solo", "σ", "kPa", 80, 0)
    value = 2 * top * area * sin(radians(bend / angle(2, 1)))
    formula = f"=2*{top}*{area}*SIN(RADIANS({bend}{angle('/2', '')}))"
    thrust = get("thrust|Empuxo na curva|E|kN|2·pmáx·S·sen(α/2)", value, formula, fault=angle)
    get("bearing area|Área de apoio do bloco|Ab|m²|E/σ", thrust / soil, f"={thrust}/{soil}")
    put("Área de apoio adotada", "", "m²", 0.64)
    close("Ancoragem", "transiente e bloco de ancoragem")
