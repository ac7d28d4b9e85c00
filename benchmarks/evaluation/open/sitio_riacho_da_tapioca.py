"""A short scan from a town hall: capitals, misspellings, home-made abbreviations and truncated decimals."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("docx", "scan")
STYLE = Style(font="Arial", size=10.5, truncate=True, carry_printed=True, thousands=False)


def write(m: Memorial) -> None:
    all_day = m.fault("the pumped flow divides by 24 h, and the pump runs for 12 h")
    stale = m.fault("the friction loss uses 1850 m for the 1320 m main")
    slip = m.fault("the lift is subtracted wrongly")
    fifth = m.fault("the storage is a fifth of the day, and the line says a third")

    now = m.figure("present population", 94 * 4, 0)
    people = m.figure("design population", now * 1.4859, 0)
    litres = m.figure("daily volume", people * 100, 0)
    mean = m.figure("mean flow", litres / 86400, 3)
    day = m.figure("peak-day flow", mean * 1.2, 3)
    peak = m.figure("peak-hour flow", day * 1.5, 3)
    flow = m.figure("pumped flow", day * 24 / all_day(12, 24), 3, fault=all_day)
    hourly = m.figure("pumped flow in m³/h", flow * 3.6)
    bore = m.figure("Bresse diameter", 1200 * sqrt(flow / 1000), 1)
    speed = m.figure("velocity", flow / 1000 / (pi * 0.0534**2 / 4))
    slope = m.figure("unit loss", 10.643 * (flow / 1000 / 140) ** 1.85 / 0.0534**4.87, 5)
    loss = m.figure("friction loss", slope * stale(1320, 1850), fault=stale)
    lift = m.figure("lift", 131.8 - 112.4 + slip(0, 2), fault=slip)
    head = m.figure("total head", lift + loss)
    power = m.figure("power", flow * head / (75 * 0.55))
    need = m.figure("power with margin", power * 1.5)
    wave = m.figure("celerity", 9900 / sqrt(48.3 + 18 * 53.4 / 3.3), 1)
    surge = m.figure("surge", wave * speed / 9.81)
    top = m.figure("highest pressure", surge + lift)
    big_day = m.figure("peak-day volume", litres * 1.2 / 1000)
    store = m.figure("storage", big_day / fifth(3, 5), fault=fifth)

    m.heading("SECRETARIA DE OBRAS - MEMORIA DE CAUCULO - SITIO RIACHO DA TAPIOCA/RN")
    m.text(
        "DADOS: 94 CASAS; 4 HAB/CASA; PERCAPTA 100 L/HAB/DIA; K1 = 1,2; K2 = 1,5",
        f"CRECIMENTO 2% AO ANO EM 20 ANOS; FUNCIONAMENTO DA BOMBA {all_day.at('12 HS')}/DIA",
        f"ADUTORA: {stale.at('1320')} M EM PVC CL 15 (75 MCA), DN 50, DIAM. INT. 53,4 MM, ESP. 3,3 MM, C = 140",
        "COTA DA AGUA NO CACIMBÃO 112,40 M; COTA DE CHEGADA NA CAIXA 131,80 M",
    )
    m.heading("1) VASÕES")
    m.text(
        f"POP. ATUAL = 94 X 4 = {now:=} HAB",
        f"POP. FUT. = {now} X 1,4859 = {people:=} HAB",
        f"CONS. DIARIO = {people} X 100 = {litres:=} LTS",
        f"VAZ. MED. = {litres} / 86400 = {mean:=} L/S",
        f"VAZ. MAX. DIARIA = {day:=} L/S",
        f"VAZ. MAX. HORARIA = {peak:=} L/S",
        f"VAZ. DA BOMBA = {day} X 24 / {all_day(12, 24)} = {flow:=} L/S OU {hourly:=} M3/H",
    )
    m.heading("2) ADULTORA E BOMBA")
    m.text(
        f"DIAMETRO P/ BRESSER (K = 1,2) = {bore:=} MM, USAR DN 50",
        f"VELOC. = {speed:=} M/S",
        f"PERCA DE CARGA UNIT. (HAZEN WILIAMS) = {slope:=} M/M",
        f"PERCA TOTAL = {slope} X {stale(1320, 1850)} = {loss:=} M",
        f"DESNIVEL = 131,80 - 112,40 = {lift:=} M",
        f"ALT. MANOM. = {lift} + {loss} = {head:=} MCA",
        f"POT. = {flow} X {head} / (75 X 0,55) = {power:=} CV",
        f"POT. C/ FOLGA DE 50% = {need:=} CV, USAR BOMBA DE 2 CV",
    )
    m.heading("3) GOLPE DE ARIETE")
    m.text(
        f"SELERIDADE (K = 18) = {wave:=} M/S",
        f"SOBRE PRESSÃO = {wave} X {speed} / 9,81 = {surge:=} MCA",
        f"PRESSÃO MAX. = {surge} + {lift} = {top:=} MCA, O TUBO ATENDE",
    )
    m.heading("4) CAIXA DAGUA")
    m.text(
        f"CONS. MAX. DIARIO = {big_day:=} M3",
        f"VOL. DA CAIXA (1/3 DO CONS. MAX. DIARIO) = {store:=} M3, USAR 25 M3",
    )
