"""An Alagoas spring led by gravity to a ground tank, typed as numbered paragraphs. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("prose",)
STYLE = Style(wrap=72, carry_printed=True)


def write(m: Memorial) -> None:
    g, f = m.given, m.figure
    old_years = m.fault("the population increase is for 10 years where 20 are stated")
    old_k2 = m.fault("the peak hour flow uses 1.5 where K2 is 2.0")
    old_bore = m.fault("the velocity in the main is for a 75 mm bore where 54.6 mm is stated")
    old_ground = m.fault("the pressure at the highest house uses a ground level of 418.00 where 424.60 is stated")
    old_bleach = m.fault("the bleach is for 12% of chlorine where 10% is stated")
    m.subject("water")
    m.heading("POVOADO MINADOR DO OURICURIZEIRO - ALAGOAS")
    m.text("Nota de cálculo do abastecimento por gravidade.")

    m.heading("DO CONSUMO")
    before, now = g(468, 0, "earlier population"), g(540, 0, "present population")
    gap, years = g(12, 0, "years between counts"), g(20, 0, "horizon")
    step = f("yearly increase", (now - before) / gap, 1)
    more = f("population increase", step * old_years(years, 10), 0, fault=old_years)
    end = f("design population", now + more, 0)
    each, pupils, per_pupil = g(100, 0, "per capita"), g(140, 0, "pupils"), g(25, 0, "use per pupil")
    k1, k2 = g(1.2, 1, "K1"), g(2, 1, "K2")
    homes = f("domestic use", end * each, 0)
    school = f("school use", pupils * per_pupil, 0)
    daily = f("mean daily use", homes + school, 0)
    mean = f("mean flow", daily / 86400, 3)
    day = f("peak day flow", mean * k1, 3)
    hour = f("peak hour flow", day * old_k2(k2, 1.5), 3, fault=old_k2)
    m.text(
        f"1. O povoado tinha {before} almas há {gap} anos e tem agora {now}, tendo ganho {step:=} habitantes por ano. "
        f"Mantida a progressão aritmética por {years} anos, haverá mais {more:=} pessoas, perfazendo {end:=} "
        "habitantes.",
        f"2. À razão de {each} litros por pessoa, as casas gastarão {homes:=} litros por dia. A escola, com {pupils} "
        f"alunos a {per_pupil} litros, gastará {school:=} litros. O consumo diário monta a {daily:=} litros, ou "
        f"{mean:=} litros por segundo.",
        f"3. Sendo {k1} o coeficiente do dia e {k2} o da hora de maior consumo, a descarga máxima diária é de {day:=} "
        f"l/s e a máxima horária, de {hour:=} l/s.",
    )

    m.heading("DO MINADOR")
    drum, seconds = g(200, 0, "gauging drum"), g(118, 0, "filling time")
    spring = f("spring yield", drum / seconds, 3)
    spring_day = f("spring yield per day", spring * 86.4, 1)
    left = f("flow left in the stream", spring - day, 3)
    m.text(
        f"4. No fim da estiagem, a nascente encheu um tambor de {drum} litros em {seconds} segundos. Fornece, pois, "
        f"{spring:=} l/s, ou {spring_day:=} m3 por dia. Derivada continuamente a máxima diária, sobram ao riacho "
        f"{left:=} l/s."
    )

    taken = f("share of the spring taken", 100 * day / spring, 1)
    m.text(f"Parágrafo único. A derivação toma {taken:=}% da descarga de estiagem.")

    m.heading("DA ADUTORA")
    z0, z1, valley = g(462.3, 2, "spring level"), g(441.5, 2, "tank inlet level"), g(413.7, 2, "lowest point")
    length, c, d = g(1930, 0, "main length"), g(140, 0, "Hazen-Williams C"), g(54.6, 1, "inner diameter")
    fall = f("available head", z0 - z1)
    slope = f("available gradient", fall / length, 5)
    least = f("theoretical diameter", 1000 * (10.643 * (day / 1000 / c) ** 1.85 / slope) ** (1 / 4.87), 1)
    v = f("velocity", day / 1000 / (pi * (old_bore(d, 75) / 1000) ** 2 / 4), fault=old_bore)
    j = f("unit loss", 10.643 * (day / 1000 / c) ** 1.85 / (d / 1000) ** 4.87, 5)
    hf = f("friction loss", j * length)
    spare = f("residual head", fall - hf)
    static = f("highest static pressure", z0 - valley)
    kgf = f("highest static pressure in kgf/cm2", static / 10)
    m.text(
        f"5. A caixa de tomada tem a água na cota {z0} e a chegada ao reservatório dá-se na cota {z1}. Dispõe-se de "
        f"{fall:=} m de queda em {length} m de linha, o que permite perder {slope:=} m por metro. Para a máxima "
        f"diária, a fórmula de Hazen-Williams, com C de {c}, pede diâmetro de {least:=} mm.",
        f"6. Emprega-se PVC de 50 mm, classe 12, com {d} mm de diâmetro interno. A velocidade será de {v:=} m/s e a "
        f"perda unitária, de {j:=} m/m. Consomem-se {hf:=} m no percurso e restam {spare:=} m de carga na chegada, a "
        "dissipar no registro.",
        f"7. Na travessia da grota, cota {valley}, a pressão estática vai a {static:=} m de coluna d'água, ou {kgf:=} "
        "kgf/cm2, inferior aos 6 kgf/cm2 do tubo.",
    )

    m.heading("DO RESERVATÓRIO E DA DISTRIBUIÇÃO")
    volume = f("peak day volume", daily * k1 / 1000)
    store = f("required storage", volume / 3)
    side, depth, floor = g(4, 2, "tank side"), g(1.9, 2, "water depth"), g(439.3, 2, "tank floor level")
    held = f("tank volume", side**2 * depth)
    full = f("highest water level", floor + depth)
    trunk, high, low = g(260, 0, "trunk length"), g(424.6, 2, "highest house"), g(402.8, 2, "lowest house")
    lost = f("trunk loss", 10.643 * trunk * (hour / 1000 / c) ** 1.85 / (d / 1000) ** 4.87)
    line = f("piezometric level", floor - lost)
    dynamic = f("pressure at the highest house", line - old_ground(high, 418), fault=old_ground)
    most = f("static pressure at the lowest house", full - low)
    m.text(
        f"8. O dia de maior consumo reclama {volume:=} m3, cujo terço é de {store:=} m3. O reservatório, apoiado, "
        f"será quadrado, com {side} m de lado e {depth} m de água, comportando {held:=} m3. Com o fundo na cota "
        f"{floor}, o nível máximo ficará na cota {full:=}.",
        f"9. O tronco, do mesmo tubo da adutora, leva a máxima horária por {trunk} m até a casa mais alta, perdendo "
        f"{lost:=} m. Com o reservatório no nível do fundo, a piezométrica ali é de {line:=} m e, estando o terreno "
        f"na cota {high}, a pressão é de {dynamic:=} m. Na casa mais baixa, cota {low}, a pressão estática máxima é "
        f"de {most:=} m. Respeitam-se os limites de 10 e de 50 m.",
    )

    speed = f("trunk velocity", hour / 1000 / (pi * (d / 1000) ** 2 / 4))
    lasts = f("hours of storage", held / volume * 24, 1)
    m.text(
        f"Parágrafo único. No tronco a velocidade é de {speed:=} m/s. Faltando a adução no dia de maior consumo, o "
        f"reservatório cheio dura {lasts:=} horas."
    )

    m.heading("DA CLORAÇÃO")
    dose, active = g(1.5, 1, "chlorine dose"), g(10, 0, "active chlorine")
    chlorine = f("daily chlorine", volume * dose, 1)
    bleach = f("daily bleach", chlorine / (10 * old_bleach(active, 12)), fault=old_bleach)
    m.text(
        f"10. A dose de {dose} mg/l consome {chlorine:=} gramas de cloro no dia de maior consumo, contidos em "
        f"{bleach:=} litro de hipoclorito de sódio a {active}% em peso por volume."
    )
    month = f("monthly bleach", bleach * 30, 1)
    drip = f("bleach dosing flow", bleach * 1000 / 24, 1)
    m.text(
        f"11. Gotejado dia e noite, o produto corre a {drip:=} ml por hora, e a provisão de 30 dias é de {month:=} "
        "litros."
    )
