"""A typed sheet from Alagoas, 1994: a second well and main beside the old ones, with water hammer. Model-written."""

from math import pi, sqrt

from ..kit import Memorial, Style

FORMATS = ("text",)
TRAITS = ("data-sheet", "abbreviations", "existing-works")
STYLE = Style(
    header="TOCA DO MORORO/AL - AMPLIACAO DO SAA - SET/94", wrap=78, thousands=False, truncate=True, carry_printed=True
)


def write(m: Memorial) -> None:
    sheet_length = m.fault("the data sheet swaps two digits of the new main's length")
    no_friction = m.fault("the total head of the new pump omits the friction of the main")
    halved = m.fault("the surge of the new main is divided by 2g")
    thin_wall = m.fault("the celerity of the old main uses the 5,0 mm wall of a class 12 pipe")
    small_tank = m.fault("the new tank is smaller than the storage deficit", valued=False)

    now, rate, years = (
        m.given(5240, 0, "present population"),
        m.given(2.3, 1, "growth rate"),
        m.given(20, 0, "design period"),
    )
    each, hours = m.given(150, 0, "per capita"), m.given(20, 0, "pumping hours")
    k1, k2 = m.given(1.2, 1, "peak day factor"), m.given(1.5, 1, "peak hour factor")
    g, plastic, c = (
        m.given(9.81, 2, "gravity"),
        m.given(18, 0, "pipe material coefficient"),
        m.given(140, 0, "new main roughness"),
    )
    end = m.figure("design population", now * (1 + rate / 100) ** years, 0)
    mean = m.figure("mean flow", end * each / 86400)
    day = m.figure("peak day flow", mean * k1)
    hour = m.figure("peak hour flow", day * k2)
    produce = m.figure("production required", day * 24 / hours)

    old_yield = m.given(18, 1, "old well flow")
    old_q = m.figure("old well flow in L/s", old_yield / 3.6)
    old_ground, inlet = m.given(92.4, 2, "old well ground level"), m.given(138.7, 2, "tank inlet level")
    old_l, old_dn = m.given(940, 0, "old main length"), m.given(100, 0, "old main nominal diameter")
    old_d, old_e = m.given(94.4, 1, "old main bore"), m.given(7.8, 1, "old main wall")
    old_c, old_rating = m.given(130, 0, "old main roughness"), m.given(100, 0, "old main rating")
    old_tank = m.given(200, 0, "old tank volume")

    q = m.figure("new main flow", produce - old_q)
    qh = m.figure("new main flow in m3/h", q * 3.6)
    test, static, test_level = (
        m.given(68, 1, "new well test flow"),
        m.given(18.4, 2, "new well static level"),
        m.given(39.6, 2, "new well test level"),
    )
    ground, setting = m.given(96.2, 2, "new well ground level"), m.given(48, 0, "pump setting depth")
    test_drop = m.figure("new well test drawdown", test_level - static)
    specific = m.figure("new well specific capacity", test / test_drop, 3)
    drop = m.figure("new well working drawdown", qh / specific)
    dynamic = m.figure("new well working level", static + drop)
    cover = m.figure("pump submergence", setting - dynamic)

    length, dn = m.given(1870, 0, "new main length"), m.given(150, 0, "new main nominal diameter")
    d, e, rating = (
        m.given(156.4, 1, "new main bore"),
        m.given(6.8, 1, "new main wall"),
        m.given(100, 0, "new main rating"),
    )
    bresse = m.given(1.2, 1, "Bresse coefficient")
    economic = m.figure("new main economic diameter", bresse * sqrt(q / 1000), 3)
    v = m.figure("new main velocity", 4000 * q / (pi * d**2), 3)
    j = m.figure("new main unit loss", 10.643 * (q / 1000 / c) ** 1.85 / (d / 1000) ** 4.87, 5)
    friction = m.figure("new main friction loss", j * length)
    sum_k = m.given(16.5, 1, "new main sum of K")
    minor = m.figure("new main minor loss", sum_k * v**2 / (2 * g))
    riser_d, riser_c = m.given(100, 0, "riser diameter"), m.given(120, 0, "riser roughness")
    riser_j = m.figure("riser unit loss", 10.643 * (q / 1000 / riser_c) ** 1.85 / (riser_d / 1000) ** 4.87, 4)
    riser = m.figure("riser loss", riser_j * setting)
    rise = m.figure("new main static head", inlet - ground)
    lift = m.figure("static lift from the working level", rise + dynamic)
    head = m.figure("total head", lift + no_friction(friction, 0) + minor + riser, fault=no_friction)
    eta, margin, motor = m.given(70, 0, "pump efficiency"), m.given(10, 0, "motor margin"), m.given(30, 0, "new motor")
    power = m.figure("shaft power", q * head / (0.75 * eta))
    need = m.figure("power with margin", power * (1 + margin / 100))

    celerity = m.figure("new main celerity", 9900 / sqrt(48.3 + plastic * d / e), 1)
    period = m.figure("new main period", 2 * length / celerity)
    surge = m.figure("new main surge", celerity * v / halved(g, 2 * g), fault=halved)
    highest = m.figure("new main highest pressure", rise + surge)
    lowest = m.figure("new main lowest pressure", rise - surge)

    old_v = m.figure("old main velocity", 4000 * old_q / (pi * old_d**2), 3)
    old_j = m.figure("old main unit loss", 10.643 * (old_q / 1000 / old_c) ** 1.85 / (old_d / 1000) ** 4.87, 5)
    old_friction = m.figure("old main friction loss", old_j * old_l)
    old_rise = m.figure("old main static head", inlet - old_ground)
    old_celerity = m.figure(
        "old main celerity", 9900 / sqrt(48.3 + plastic * old_d / thin_wall(old_e, 5.0)), 1, fault=thin_wall
    )
    old_period = m.figure("old main period", 2 * old_l / old_celerity)
    old_surge = m.figure("old main surge", old_celerity * old_v / g)
    old_highest = m.figure("old main highest pressure", old_rise + old_surge)

    daily = m.figure("peak day volume", day * 86.4, 1)
    storage = m.figure("storage required", daily / 3, 1)
    deficit = m.figure("storage deficit", storage - old_tank, 1)
    tank = m.given(small_tank(300, 250), 0, "new tank volume", fault=small_tank)
    stored = m.figure("total storage", old_tank + tank, 0)
    dose = m.given(1.5, 1, "chlorine dose")
    chlorine = m.figure("daily chlorine", daily * dose / 1000)

    m.subject("water")
    m.text(
        "ESTADO DE ALAGOAS - DIVISAO DE PROJETOS DO INTERIOR",
        "AMPLIACAO DO ABASTECIMENTO D'AGUA DE TOCA DO MORORO",
        "MEMORIA DE CALCULO - SETEMBRO DE 1994",
    )
    m.heading("A) FICHA TECNICA")
    listed = m.given(sheet_length(1870, 1780), 0, "new main length on the data sheet", fault=sheet_length)
    m.table(
        ["POP. FIM DE PLANO (2014)", f"{end} HAB"],
        ["PRODUCAO NECESSARIA", f"{produce} L/S"],
        ["POCO P-1 (EXIST., MANTIDO)", f"{old_yield} M3/H"],
        ["POCO P-2 (A EQUIPAR)", f"{qh} M3/H"],
        ["CONJ. SUBMERSO DO P-2", f"{q} L/S, {head} MCA, {motor} CV"],
        ["ADUT. AD-1 (EXIST., MANTIDA)", f"PVC PBA DN {old_dn}, {old_l} M"],
        ["ADUT. AD-2 (PROJ.)", f"PVC DEFOFO DN {dn}, {listed:=} M"],
        ["PRESSAO MAX. NA AD-2", f"{highest} MCA"],
        ["RESERV. R-1 (EXIST.)", f"{old_tank} M3"],
        ["RESERV. R-2 (PROJ.)", f"{tank} M3"],
        ["TRATAMENTO", "SIMPLES CLORACAO"],
        head=0,
        borders=False,
    )
    m.heading("B) O QUE EXISTE")
    m.text(
        f"P-1: TUBULAR, PROF. {m.given(84, 0, 'old well depth')} M, BOCA NA COTA {old_ground}. DA {old_yield} M3/H, OU SEJA {old_q:=} L/S. NAO ADMITE MAIS. BOMBA DE {m.given(10, 0, 'old motor')} CV, TROCADA EM 1992, FICA.",
        f"AD-1: DO P-1 AO R-1. L = {old_l} M, PBA CL.20 DN {old_dn}, DI = {old_d} MM, ESP = {old_e} MM, C = {old_c}. PRESSAO DE SERVICO {old_rating} MCA.",
        f"R-1: APOIADO NO ALTO DO CRUZEIRO, {old_tank} M3, BOM ESTADO. ENTRADA D'AGUA NA COTA {inlet}.",
        f"P-2: PERFURADO EM 1993 E LACRADO. PROF. {m.given(110, 0, 'new well depth')} M, BOCA NA COTA {ground}. NO TESTE: Q = {test} M3/H, NE = {static} M, ND = {test_level} M.",
    )
    m.heading("C) DADOS E VAZOES")
    m.text(
        f"P0 = {now} HAB    TX = {rate} % A.A. (GEOM.)    N = {years} ANOS",
        f"QPC = {each} L/HAB.DIA    K1 = {k1}    K2 = {k2}    TB = {hours} H/DIA",
        "RESULTADOS SEM ARREDONDAR A ULTIMA CASA.",
        "",
    )
    m.table(
        ["PF", "=", end, "HAB"],
        ["QMED", "=", mean, "L/S"],
        ["QMD", "=", day, "L/S"],
        ["QMH", "=", hour, "L/S (REDE)"],
        ["QPROD", "=", produce, "L/S (EM TB)"],
        head=0,
        borders=False,
    )
    m.text("O P-2 COBRE O QUE FALTA AO P-1:")
    m.equation(f"Q2 = {produce} - {old_q} = {q:=} L/S  ({qh:=} M3/H)")
    m.page()
    m.heading("D) POCO P-2")
    m.text(
        f"REB. NO TESTE ........ {test_drop:=} M",
        f"Q.ESP. ............... {specific:=} M3/H/M",
        f"REB. P/ Q2 ........... {drop:=} M",
        f"ND P/ Q2 ............. {dynamic:=} M",
        f"CRIVO A .............. {setting} M",
        f"SUBMERG. ............. {cover:=} M",
    )
    m.heading("E) RECALQUE AD-2 (P-2 AO R-2)")
    m.text(f"EXT. {sheet_length.at(length)} M. CHEGA NA MESMA COTA DE ENTRADA DO R-1.")
    m.equation(f"BRESSE, K = {bresse}:  D = K.RAIZ(Q2) = {economic:=} M")
    m.text(
        f"ADOT. DEFOFO DN {dn}, DI = {d} MM, ESP = {e} MM, C = {c}, P.SERV. {rating} MCA.",
        f"PECAS: SOMA K = {sum_k}. EDUTOR F.G. {riser_d} MM, C = {riser_c}, ATE O CRIVO.",
        "PERDAS POR HAZEN-WILLIAMS.",
        "",
    )
    m.table(
        [f"V    = {v:=} M/S", f"J    = {j:=} M/M", f"HF  = {friction:=} M"],
        [f"HLOC = {minor:=} M", f"J.ED = {riser_j:=} M/M", f"HED = {riser:=} M"],
        head=0,
        borders=False,
    )
    m.equation(
        f"DESN = {inlet} - {ground} = {rise:=} M",
        f"HG   = DESN + ND = {lift:=} M",
        f"HMT  = HG + HF + HLOC + HED = {head:=} MCA",
    )
    m.text(
        "",
        f"REND. {eta} %    POT = {power:=} CV    C/ FOLGA DE {margin} % = {need:=} CV",
        f"ADOT. CONJ. SUBMERSO DE {motor} CV, MAIS UM DE RESERVA NO ALMOXARIFADO.",
    )
    m.heading("F) GOLPE DE ARIETE")
    m.text(
        f"FALTA DE ENERGIA, PARADA TOMADA COMO INSTANTANEA (ALLIEVI). SECAO JUNTO A RETENCAO, NA BOCA DO POCO. K(PVC) = {plastic}, G = {g} M/S2."
    )
    m.equation("CEL = 9900 / RAIZ(48,3 + K.DI/ESP)     T = 2L/CEL     DH = CEL.V/G")
    m.text(
        "",
        "F.1 - AD-2",
        f"CEL = {celerity:=} M/S    T = {period:=} S    DH = {surge:=} MCA",
        f"PMAX = DESN + DH = {highest:=} MCA    MENOR QUE {rating}, OK",
        f"PMIN = DESN - DH = {lowest:=} MCA    POSITIVA",
        "",
        "F.2 - AD-1, VERIFICACAO C/ A VAZAO ATUAL",
    )
    m.table(
        ["V", old_v, "M/S"],
        ["J", old_j, "M/M"],
        ["HF", old_friction, "M"],
        ["DESN", old_rise, "M"],
        ["CEL", old_celerity, "M/S"],
        ["T", old_period, "S"],
        ["DH", old_surge, "MCA"],
        ["PMAX", old_highest, "MCA"],
        head=0,
        borders=False,
    )
    m.text("O TUBO ANTIGO AGUENTA. TROCAR SOMENTE AS DUAS VENTOSAS.")
    m.page()
    m.heading("G) RESERVACAO E CLORO")
    m.text(
        f"VOL. DIA MAX. = {daily:=} M3",
        f"VRES (TERCA PARTE) = {storage:=} M3",
        f"DEFICIT, ABATIDO O R-1 = {small_tank.at(deficit)} M3",
        f"CONSTRUIR R-2, APOIADO, AO LADO DO R-1, C/ {tank:=} M3. TOTAL INSTALADO {stored:=} M3.",
        f"CLORO ATIVO A {dose} MG/L, NA ENTRADA DOS RESERVATORIOS: {chlorine:=} KG/DIA.",
    )
    m.subject("building")
    m.heading("H) NOTAS P/ A OBRA CIVIL")
    m.text(
        f"1. ABRIGO DO QUADRO: {m.given(6.25, 2, 'civil: shelter area')} M2, PE DIREITO {m.given(2.4, 2, 'civil: shelter height')} M, LAMPADA DE {m.given(60, 0, 'civil: lamp')} W.",
        f"2. LOTE DO P-2: {m.given(144, 0, 'civil: plot area')} M2, CERCA DE {m.given(45, 0, 'civil: fence length')} M C/ 8 FIOS, PORTAO DE {m.given(3, 2, 'civil: gate width')} M.",
        f"3. BASE DO R-2: TAXA NO TERRENO ATE {m.given(1.5, 1, 'civil: soil pressure')} KG/CM2, FCK {m.given(180, 0, 'civil: concrete strength')} KG/CM2, MAGRO {m.given(5.6, 1, 'civil: blinding volume')} M3.",
        f"4. REPOR {m.given(212, 0, 'civil: paving area')} M2 DE PARALELO NA RUA DA FEIRA.",
    )
