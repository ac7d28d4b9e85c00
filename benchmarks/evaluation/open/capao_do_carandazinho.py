"""A live workbook from Mato Grosso do Sul: a pumping station and its storage in three stages. Model-written."""

from math import pi

from ..kit import Memorial, Style

FORMATS = ("xlsx",)
TRAITS = ("scenarios",)
STYLE = Style(font="Tahoma", size=10, thousands=False, header="AMAMBAÍ ENG. - EAT-01 - MC")


def write(m: Memorial) -> None:
    k2_for_k1 = m.fault("the stage 2 peak-day flow uses K2 for K1")
    dragged = m.fault("the stage 3 flow per pump divides by the 2 pumps of stage 2, not by 3")
    sea_level = m.fault("the available NPSH uses 10.33 m of atmosphere, not the site's 9.75 m")
    old_cover = m.fault("the stage 1 served population uses 100% coverage, not its 85%")
    old_tank = m.fault("the stage 3 storage deficit takes off 250 m3, not the 150 m3 in place")

    each, k1, k2 = m.given(165, 0, "per capita"), m.given(1.2, 2, "K1"), m.given(1.5, 2, "K2")
    hours, lift = m.given(21, 0, "pumping hours"), m.given(34.6, 2, "static lift")
    length, bore, c = m.given(1270, 0, "main length"), m.given(156.4, 1, "bore"), m.given(135, 0, "C")
    station, efficiency = m.given(1.9, 2, "station loss"), m.given(0.69, 2, "pump efficiency")
    margin, tank = m.given(1.2, 2, "motor margin"), m.given(150, 0, "tank in place")
    air, vapour = m.given(9.75, 2, "atmospheric head"), m.given(0.43, 2, "vapour head")
    suction, suction_loss = m.given(2.2, 2, "suction lift"), m.given(0.55, 2, "suction loss")
    required = m.given(3.1, 2, "NPSH required")
    area = m.figure("area", pi * (bore / 1000) ** 2 / 4, 5, f"=PI()*({bore}/1000)^2/4")
    npsh = m.figure(
        "NPSH available",
        sea_level(air, 10.33) - vapour - suction - suction_loss,
        2,
        f"={sea_level(air, 10.33)}-{vapour}-{suction}-{suction_loss}",
        fault=sea_level,
    )
    spare = m.figure("NPSH margin", npsh - required, 2, f"={npsh}-{required}")

    def stage(n, total, covered, duty, built):
        def fig(what, value, decimals, formula, fault=None):
            return m.figure(f"{what}, stage {n}", value, decimals, formula, fault=fault)

        people, cover = m.given(total, 0, f"population, stage {n}"), m.given(covered, 0, f"coverage, stage {n}")
        pumps = m.given(duty, 0, f"duty pumps, stage {n}")
        f = old_cover if n == 1 else None
        served = fig(
            "served population", people * (100 if f else cover) / 100, 0, f"={people}*{100 if f else cover}/100", f
        )
        mean = fig("mean flow", served * each / 86400, 2, f"={served}*{each}/86400")
        f = k2_for_k1 if n == 2 else None
        day = fig("peak-day flow", mean * (k2 if f else k1), 2, f"={mean}*{k2 if f else k1}", f)
        hour = fig("peak-hour flow", day * k2, 2, f"={day}*{k2}")
        flow = fig("pumped flow", day * 24 / hours, 2, f"={day}*24/{hours}")
        v = fig("velocity", flow / 1000 / area, 2, f"={flow}/1000/{area}")
        loss = fig(
            "friction loss",
            10.643 * length * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87,
            2,
            f"=10.643*{length}*({flow}/1000/{c})^1.85/({bore}/1000)^4.87",
        )
        head = fig("total head", lift + loss + station, 2, f"={lift}+{loss}+{station}")
        f = dragged if n == 3 else None
        one = fig("flow per pump", flow * 3.6 / (2 if f else pumps), 2, f"={flow}*3.6/{2 if f else pumps}", f)
        power = fig("power per pump", one * head / 270 / efficiency, 2, f"={one}*{head}/270/{efficiency}")
        needed = fig("power with margin", power * margin, 2, f"={power}*{margin}")
        motor = m.given(7.5, 1, f"motor, stage {n}")
        storage = fig("storage", day * 86.4 / 3, 1, f"={day}*86.4/3")
        f = old_tank if n == 3 else None
        deficit = fig("storage deficit", storage - (250 if f else tank), 1, f"={storage}-{250 if f else tank}", f)
        added = m.given(built, 0, f"new storage, stage {n}")
        pumping = (flow, v, loss, head, pumps, one, power, needed, dragged.spoils(motor) if n == 3 else motor)
        if n < 3:
            added = (old_cover if n == 1 else k2_for_k1).spoils(added)
        if n == 2:
            pumping = (*pumping[:-1], k2_for_k1.spoils(motor))
        return (people, cover, served, mean, day, hour, *pumping, storage, deficit, added)

    labels = (
        "Pop. urbana (hab)",
        "Atendimento (%)",
        "Pop. abastecida (hab)",
        "Qméd (L/s)",
        "Qmáx dia (L/s)",
        "Qmáx hora (L/s)",
        "Q recalque (L/s)",
        "V na linha (m/s)",
        "Hf na linha (m)",
        "HMT (m)",
        "CMBs em operação (há mais 1 de reserva)",
        "Q por CMB (m³/h)",
        "BHP por CMB (cv)",
        "BHP com fator de folga (cv)",
        "Motor adotado (cv)",
        "Reservação: 1/3 do dia máx. (m³)",
        "Déficit sobre a reservação atual (m³)",
        "Reservação nova, acumulada (m³)",
    )
    columns = [stage(1, 4480, 85, 2, 125), stage(2, 5240, 95, 2, 200), stage(3, 6420, 100, 3, 300)]
    rows = list(zip(labels, *columns, strict=True))

    def block(title, body):
        m.table([title, "ETAPA 1 (2030)", "ETAPA 2 (2038)", "ETAPA 3 (2048)"], *body)

    m.subject("water")
    m.sheet("EAT-01", (48, 18, 18, 18))
    m.heading("CAPÃO DO CARANDAZINHO-MS: MEMORIAL DE CÁLCULO DA ELEVATÓRIA, POR ETAPAS")
    m.table(
        ["1.0 PARÂMETROS", "VALOR"],
        ["Per capita, com perdas (L/hab.dia)", each],
        ["K1", k1],
        ["K2", k2],
        ["Operação (h/dia)", hours],
        ["Hg (m)", lift],
        ["L da linha, DEFoFo DN 150 (m)", length],
        ["DI (mm)", bore],
        ["Seção (m²)", area],
        ["C (Hazen-Williams)", c],
        ["Perdas na sucção e no barrilete (m)", station],
        ["Rendimento da bomba", efficiency],
        ["Fator de folga do motor", margin],
        ["Reservação atual (m³)", tank],
    )
    block("2.0 DEMANDAS", rows[:6])
    block("3.0 RECALQUE", rows[6:15])
    block("4.0 RESERVAÇÃO", rows[15:])
    m.table(
        ["5.0 CAVITAÇÃO (PIOR CASO)", "VALOR"],
        ["Pressão atmosférica local (m)", air],
        ["Pressão de vapor a 30 °C (m)", vapour],
        ["Eixo da bomba acima do NA mín. (m)", suction],
        ["Perda na sucção (m)", suction_loss],
        ["NPSHd (m)", npsh],
        ["NPSHr (m)", required],
        ["Margem (m)", spare],
    )
    m.text("Não há cavitação. Inversores de frequência ajustam os CMBs ao ponto de cada etapa.")
