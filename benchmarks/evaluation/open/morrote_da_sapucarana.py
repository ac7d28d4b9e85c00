"""A one-page note: an elevated tank and its tower, in lettered items with substitutions."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ()
STYLE = Style(carry_printed=True)


def write(m: Memorial) -> None:
    share = m.fault("the emergency reserve is taken at 25% where 15% is stated")
    quotient = m.fault("the water depth is not the volume over the area")
    ground = m.fault("the tower's ground level is substituted as 486,20 where 488,20 is declared")
    people, each, k1 = m.given(960, 0, "population"), m.given(130, 0, "per capita"), m.given(1.2, 1, "k1")
    extra, d = m.given(15, 0, "emergency share"), m.given(4.2, 2, "tank diameter")
    worst, site = m.given(484.7, 2, "critical point level"), m.given(488.2, 2, "tower ground level")
    pressure, loss = m.given(10, 2, "least pressure"), m.given(3.35, 2, "loss to the critical point")
    day = m.figure("peak-day volume", people * each * k1 / 1000)
    third = m.figure("balancing volume", day / 3)
    reserve = m.figure("emergency reserve", third * share(extra, 25) / 100, fault=share)
    need = m.figure("volume required", third + reserve)
    adopted = m.given(65, 0, "adopted volume")
    area = m.figure("floor area", pi * d**2 / 4)
    depth = m.figure("water depth", quotient(adopted / area, 3.96), fault=quotient)
    floor = m.figure("least floor level", worst + pressure + loss)
    used = m.given(ground(site, 486.2), 2)
    tower = m.figure("least tower height", floor - used, fault=ground)
    built = m.given(12, 2, "adopted tower")
    top = m.figure("top water level", site + built + depth)
    m.subject("water")
    m.heading("Morrote da Sapucarana – reservatório elevado (REL)")
    m.text(
        f"Atende {people} habitantes a {each} L/hab.dia, com K1 = {k1}.",
        f"Cota do terreno no REL: {site} m. Cota do ponto crítico da rede: {worst} m.",
        f"Pressão mínima: {pressure} mca. Perda de carga até o ponto crítico: {loss} m.",
    )
    m.heading("Cuba")
    m.text(
        f"a) Consumo do maior dia: Vd = {people} x {each} x {k1} / 1000 = {day:=} m³",
        f"b) Volume de equilíbrio: Ve = Vd / 3 = {day} / 3 = {third:=} m³",
        f"c) Reserva de emergência: Vem = {extra}% de Ve = {reserve:=} m³",
        f"d) Volume necessário: Vn = Ve + Vem = {third} + {reserve} = {need:=} m³",
        f"e) Volume adotado: Va = {adopted} m³, em cuba cilíndrica de {d} m de diâmetro interno",
        f"f) Área do fundo: S = π x {d}² / 4 = {area:=} m²",
        f"g) Lâmina d'água: y = Va / S = {adopted} / {area} = {depth:=} m",
    )
    m.heading("Torre")
    m.text(
        f"h) Cota mínima do fundo: Zf = {worst} + {pressure} + {loss} = {floor:=} m",
        f"i) Fuste mínimo: F = Zf - cota do terreno = {floor} - {used} = {tower:=} m",
        f"j) Fuste adotado: {built} m",
        f"k) Nível máximo: NA = {site} + {built} + {depth} = {top:=} m",
    )
