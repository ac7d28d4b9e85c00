"""An Alagoas town hall's form of 1997, typed in capitals, with cut decimals, water hammer and electrics."""

import math

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("abbreviations",)
STYLE = Style(
    header="SEC. MUN. DE OBRAS E VIACAO - FORM. SOV-12 - CONTINUACAO",
    wrap=78,
    thousands=False,
    truncate=True,
    carry_printed=True,
)


def write(m: Memorial) -> None:
    swapped = m.fault("two digits of the peak-hour flow are swapped")
    sign = m.fault("the suction lift is added to the available NPSH and not taken from it")
    small = m.fault("a 5 cv motor is adopted under the power needed", valued=False)
    thin = m.fault("the wave speed uses the 5.0 mm wall of class 12 for the 6.1 mm of the pipe chosen")
    no_root = m.fault("the three-phase current leaves out the root of three")

    m.subject("other")
    m.text(
        "ESTADO DE ALAGOAS",
        "PREFEITURA MUNICIPAL DE CAMPO DAS CRAIBEIRAS",
        "SEC. MUN. DE OBRAS E VIACAO                          FORM. SOV-12",
        "=" * 72,
        "MEMORIA DE CALCULO - ABAST. D'AGUA SIMPLIFICADO",
        "LOCAL: POV. CACIMBA DO FACHEIRO        PROC. 0412/97      AGO/1997",
        "OBRA: (X) IMPLANTACAO  ( ) AMPLIACAO  ( ) RECUPERACAO",
        "FONTE: ( ) POCO TUB.  (X) POCO AMAZONAS  ( ) ACUDE  ( ) RIO",
        "=" * 72,
    )

    m.subject("water")
    homes, per_home = m.given(204, 0, "households"), m.given(5, 0, "people per household")
    rate, span = m.given(2.5, 1, "growth rate"), m.given(20, 0, "design period")
    each, hours = m.given(100, 0, "per capita"), m.given(12, 0, "pumping hours")
    k1, k2 = m.given(1.2, 2, "peak day factor"), m.given(1.5, 2, "peak hour factor")
    water, axis = m.given(211.3, 2, "lowest water level"), m.given(214.1, 2, "pump axis level")
    inlet, length = m.given(250.4, 2, "inlet level of the tank"), m.given(2350, 0, "main length")
    streets, well_yield = m.given(3120, 0, "network length"), m.given(24, 1, "well yield")
    m.heading("CAMPO 01 - DADOS (PREENCHER C/ O LEVANTAMENTO)")
    m.table(
        ["N. CASAS", homes, "HAB/CASA", per_home],
        ["TX. CRESC. GEOM.", f"{rate} % AA", "ALCANCE", f"{span} ANOS"],
        ["P. CAPITA", f"{each} L/HAB/D", "T. BOMB.", f"{hours} H/D"],
        ["K1", k1, "K2", k2],
        ["COTA NA MIN. POCO", water, "COTA EIXO BBA", axis],
        ["COTA ENTR. RES.", inlet, "EXT. ADUT.", f"{length} M"],
        ["EXT. REDE", f"{streets} M", "VAZ. POCO (ESTIAGEM)", f"{well_yield} M3/H"],
        head=0,
        borders=False,
    )

    now = m.figure("present population", homes * per_home, 0)
    future = m.figure("design population", now * (1 + rate / 100) ** span, 0)
    mean = m.figure("mean flow", future * each / 86400)
    day = m.figure("peak day flow", future * each * k1 / 86400)
    hour = m.figure("peak hour flow", swapped(day * k2, 4.38), fault=swapped)
    flow = m.figure("pumped flow", day * 24 / hours)
    m3h = m.figure("hourly pumped flow", flow * 3.6)
    volume = m.figure("peak day volume", future * each * k1 / 1000)
    m.heading("CAMPO 02 - POP. E VAZOES")
    m.text(
        f"POP. AT. ........... {now:=} HAB",
        f"POP. FUT. (2017) ... {future:=} HAB",
        f"QMED = {future} X {each} / 86400 = {mean:=} L/S",
        f"QMD ................ {day:=} L/S",
        f"QMH ................ {hour:=} L/S",
        f"QB ................. {flow:=} L/S  OU  {m3h:=} M3/H",
        f"CONS. MAX. DIA ..... {volume:=} M3",
        "POCO ATENDE?  (X) SIM  ( ) NAO",
    )

    bresse_k, c = m.given(1.2, 1, "Bresse coefficient"), m.given(140, 0, "roughness coefficient")
    nominal, pipe_class = m.given(100, 0, "nominal diameter"), m.given(15, 0, "pipe class")
    bore, wall = m.given(97.8, 1, "bore"), m.given(6.1, 1, "wall thickness")
    share = m.given(5, 0, "local loss share")
    bresse = m.figure("economic diameter", bresse_k * math.sqrt(flow / 1000) * 1000, 1)
    v = m.figure("velocity", 4000 * flow / (math.pi * bore**2), 3)
    j = m.figure("unit loss", 10.643 * (flow / 1000 / c) ** 1.85 / (bore / 1000) ** 4.87, 5)
    hf = m.figure("friction loss", j * length)
    hl = m.figure("local loss", hf * share / 100)
    m.heading("CAMPO 03 - ADUT. DE RECALQUE")
    m.text(
        f"D. ECON. (BRESSE, K={bresse_k}) = {bresse:=} MM",
        f"ADOT.: PVC PBA CL.{pipe_class}  DN {nominal}  DI {bore} MM  ESP. {wall} MM  C={c}",
        f"V = {v:=} M/S     J (H-W) = {j:=} M/M",
        f"HF = J X L = {hf:=} M",
        f"HL ({share}% DE HF) = {hl:=} M",
    )

    suction_loss = m.given(0.45, 2, "suction loss")
    air, vapour = m.given(10.05, 2, "atmospheric head"), m.given(0.43, 2, "vapour head")
    required = m.given(2.6, 2, "NPSH required")
    efficiency, margin = m.given(58, 0, "pump efficiency"), m.given(20, 0, "motor margin")
    suction = m.figure("suction lift", axis - water)
    delivery = m.figure("delivery lift", inlet - axis)
    lift = m.figure("static lift", suction + delivery)
    head = m.figure("total head", lift + hf + hl + suction_loss)
    npsh = m.figure("NPSH available", air - vapour - suction_loss - sign(suction, -suction), fault=sign)
    power = m.figure("shaft power", flow * head / (0.75 * efficiency))
    needed = m.figure("power with margin", power * (1 + margin / 100))
    motor = m.given(small(7.5, 5), 1, "motor adopted", fault=small)
    m.heading("CAMPO 04 - CONJ. MOTO-BOMBA (CENTRIF. HORIZ., NAO AFOGADA, C/ RESERVA)")
    m.table(
        ["HGS", suction, "M", "PERDA SUC.", suction_loss, "M"],
        ["HGR", delivery, "M", "P. ATM.", air, "MCA"],
        ["HG", lift, "M", "P. VAPOR", vapour, "MCA"],
        ["AMT", head, "MCA", "NPSH REQ.", required, "M"],
        ["REND. BBA", efficiency, "%", "NPSH DISP.", npsh, "M"],
        head=0,
        borders=False,
    )
    m.text(
        f"POT = {flow} X {head} / (75 X {efficiency}%) = {power:=} CV",
        f"POT. C/ FOLGA DE {margin}% = {small.at(needed)} CV",
        f"MOTOR ADOT. = {motor:=} CV",
    )

    m.page()
    material, rating = m.given(18, 0, "material coefficient"), m.given(75, 0, "pipe rating")
    wave = m.figure("wave speed", 9900 / math.sqrt(48.3 + material * bore / thin(wall, 5.0)), 1, fault=thin)
    period = m.figure("pipe period", 2 * length / wave)
    surge = m.figure("surge", wave * v / 9.81)
    highest = m.figure("maximum pressure", delivery + surge)
    lowest = m.figure("minimum pressure", delivery - surge)
    m.heading("CAMPO 05 - GOLPE DE ARIETE (NA SAIDA DA BBA)")
    m.text(
        f"CEL. (ALLIEVI, K={material}) .. {wave:=} M/S",
        f"T = 2L/CEL ............ {period:=} S",
        "MANOBRA: (X) RAPIDA  ( ) LENTA",
        f"SOBREP. ............... {surge:=} MCA",
        f"P.MAX = HGR + SOBREP. = {highest:=} MCA",
        f"P.MIN ................. {lowest:=} MCA",
        f"P. SERV. TUBO ......... {rating} MCA       RESISTE? (X) SIM  ( ) NAO",
        "OBS.: VALV. DE RETENCAO NO BARRILETE E VENTOSA EM TODO PONTO ALTO.",
    )

    volts, factor = m.given(380, 0, "voltage"), m.given(0.82, 2, "power factor")
    motor_eff, ratio = m.given(0.85, 2, "motor efficiency"), m.given(7, 1, "starting current ratio")
    run, section = m.given(45, 0, "cable length"), m.given(4, 0, "cable section")
    ampacity, drop_limit = m.given(28, 0, "cable ampacity"), m.given(4, 0, "voltage drop limit")
    lights, transformer = m.given(1.5, 1, "auxiliary load"), m.given(15, 0, "transformer adopted")
    kw = m.figure("input power", motor * 0.736 / motor_eff)
    current = m.figure("rated current", kw * 1000 / (no_root(math.sqrt(3), 1) * volts * factor), fault=no_root)
    start = m.figure("starting current", current * ratio, 1)
    design = m.figure("cable design current", current * 1.25)
    drop = m.figure("voltage drop in volts", 1.73 * run * current * factor / (56 * section))
    drop_share = m.figure("voltage drop in percent", 100 * drop / volts)
    kva = m.figure("motor apparent power", kw / factor)
    demand = m.figure("total demand", kva + lights)
    energy = m.figure("monthly energy", kw * hours * 30, 0)
    m.heading("CAMPO 06 - PARTE ELETRICA")
    m.text(
        f"TRIFASICO {volts} V   COS FI {factor}   REND. MOT. {motor_eff}   IP/IN {ratio}",
        f"ALIMENTADOR: COBRE {section} MM2, {run} M, CAPAC. {ampacity} A. PARTIDA DIRETA.",
        "",
    )
    m.table(
        ["POT. ABS. (MOTOR A PLENA CARGA)", kw, "KW"],
        ["IN", current, "A"],
        ["IP", start, "A"],
        ["I PROJ. (1,25 IN)", design, "A"],
        ["S MOTOR", kva, "KVA"],
        ["ILUM./TOMADAS", lights, "KVA"],
        ["DEM. TOTAL", demand, "KVA"],
        ["TRAFO ADOT.", transformer, "KVA"],
        ["CONS. MENSAL (30 D)", energy, "KWH"],
        head=0,
        borders=False,
    )
    m.text(
        f"DV = 1,73 X {run} X {current} X {factor} / (56 X {section}) = {drop:=} V",
        f"DV% = {drop_share:=}   (MAX. {drop_limit}%)",
    )

    store = m.figure("storage needed", volume / 3)
    tank = m.given(70, 0, "tank volume adopted")
    per_metre = m.figure("flow per metre of network", hour / streets, 5)
    dose, strength = m.given(2, 1, "chlorine dose"), m.given(65, 0, "active chlorine")
    chlorine = m.figure("daily chlorine", volume * dose, 0)
    product = m.figure("daily hypochlorite", chlorine / (strength / 100), 0)
    m.heading("CAMPO 07 - RESERV. / REDE / CLORACAO")
    m.text(
        f"V. RES. (1/3 CONS. MAX.) = {store:=} M3     ADOT. {tank} M3, ELEV., CONC. ARM.",
        f"Q UNIT. REDE = {per_metre:=} L/S.M   (TRECHOS NO FORM. SOV-13)",
        f"DOS. {dose} MG/L    CLORO = {chlorine:=} G/D    HIPOCAL A {strength}% = {product:=} G/D",
    )

    m.subject("building")
    side, front = m.given(2.5, 2, "pump house width"), m.given(3.2, 2, "pump house length")
    floor = m.figure("pump house area", side * front)
    m.heading("CAMPO 08 - OBRAS CIVIS")
    m.text(
        f"CASA DE BBA: {side} X {front} = {floor:=} M2, TIJOLO DE 1/2 VEZ, TELHA CANAL.",
        f"CERCA {m.given(60, 0, 'fence length')} M, 6 FIOS. TERRENO DOADO, {m.given(225, 0, 'plot area')} M2.",
    )
    m.subject("other")
    m.text("", "-" * 72, "1A VIA PROCESSO - 2A VIA CONVENIO - 3A VIA ARQUIVO.  NAO RASURAR.")
