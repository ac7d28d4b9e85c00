"""A network extension's quantity sheet, budget and payment schedule: no hydraulics and no faults."""

from decimal import ROUND_HALF_UP, Decimal

from ..kit import Figure, Memorial, Style

FORMATS = ("xlsx",)
STYLE = Style(size=10, landscape=True, header="Extensão de rede - Bairro Alto do Marimbu")


def cents(value: float) -> float:
    return float(Decimal(f"{value:.8f}").quantize(Decimal("0.01"), ROUND_HALF_UP))


def write(m: Memorial) -> None:
    def total(what: str, parts: list[Figure]) -> Figure:
        return m.figure(what, sum(parts), formula="=" + "+".join(f"{part}" for part in parts))

    m.sheet("Quantitativos", (44, 10, 14, 44))
    m.heading("MEMÓRIA DE CÁLCULO DE QUANTIDADES - ALTO DO MARIMBU, PORTO DAS CARAÍBEIRAS")
    small, large, homes = m.given(1284, 2), m.given(462, 2), m.given(87)
    width, depth, sand, paved = m.given(0.5, 2), m.given(0.9, 2), m.given(0.1, 2), m.given(318, 2)
    length = total("trench length", [small, large])
    dug = m.figure("excavation", length * width * depth, formula=f"={length}*{width}*{depth}")
    bed = m.figure("sand bed", length * width * sand, formula=f"={length}*{width}*{sand}")
    fill = m.figure("backfill", dug - bed, formula=f"={dug}-{bed}")
    spoil = m.figure("spoil", bed * 1.3, formula=f"={bed}*1.3")
    paving = m.figure("paving", paved * (width + 0.3), formula=f"={paved}*({width}+0.3)")
    m.table(
        ["Discriminação", "Unid.", "Quant.", "Critério"],
        ["Rede DN 50", "m", small, "Prancha 02"],
        ["Rede DN 75", "m", large, "Prancha 02"],
        ["Extensão total de vala", "m", length, "DN 50 + DN 75"],
        ["Largura da vala", "m", width, "Seção-tipo"],
        ["Profundidade média", "m", depth, "Seção-tipo"],
        ["Espessura do berço", "m", sand, "Seção-tipo"],
        ["Trecho em rua calçada", "m", paved, "Levantamento de campo"],
        ["Volume de escavação", "m³", dug, "Extensão x largura x profundidade"],
        ["Volume do berço de areia", "m³", bed, "Extensão x largura x espessura"],
        ["Volume de reaterro", "m³", fill, "Escavação - berço (sem descontar o tubo)"],
        ["Bota-fora", "m³", spoil, "Berço x 1,30 de empolamento"],
        ["Área de calçamento", "m²", paving, "Trecho calçado x (largura + 0,30)"],
        ["Ligações prediais", "un", homes, "Cadastro"],
    )

    m.sheet("Orçamento", (7, 62, 7, 12, 15, 15, 16))
    m.heading("PLANILHA ORÇAMENTÁRIA - PREÇOS DE COMPOSIÇÕES PRÓPRIAS, SEM DESONERAÇÃO")
    bdi = m.given(24.18, 2)
    m.table(["", "BDI (%)", "", bdi], head=0, borders=False)
    groups = {
        "SERVIÇOS PRELIMINARES": [
            ("Placa de obra em chapa galvanizada, 3,00 x 2,00 m", "m²", m.given(6, 2), 412.37),
            ("Locação de rede de água", "m", length, 2.14),
        ],
        "TERRAPLENAGEM E PAVIMENTO": [
            ("Escavação mecanizada de vala até 1,50 m, 1ª categoria", "m³", dug, 11.83),
            ("Berço de areia, e = 10 cm", "m³", bed, 148.62),
            ("Reaterro compactado em camadas de 20 cm", "m³", fill, 23.47),
            ("Carga e transporte de sobras, DMT 3 km", "m³", spoil, 14.09),
            ("Retirada e reposição de paralelepípedo", "m²", paving, 58.71),
        ],
        "REDE E LIGAÇÕES": [
            ("Tubo PVC PBA JEI cl. 12 DN 50, fornecido e assentado", "m", small, 22.96),
            ("Tubo PVC PBA JEI cl. 12 DN 75, fornecido e assentado", "m", large, 44.18),
            ("Registro de gaveta DN 75 PN 10, com caixa", "un", m.given(3), 986.54),
            ("Ligação em PEAD 20 mm com hidrômetro Qn 1,5 m³/h", "un", homes, 371.29),
        ],
    }
    rows, subtotals = [], []
    for number, (group, items) in enumerate(groups.items(), 1):
        lines, amounts = [], []
        for place, (name, unit, quantity, value) in enumerate(items, 1):
            code, cost = f"{number}.{place}", m.given(value, 2)
            price = m.figure(f"price {code}", cents(cost * (1 + bdi / 100)), formula=f"=ROUND({cost}*(1+{bdi}/100),2)")
            amount = m.figure(f"amount {code}", cents(quantity * price), formula=f"=ROUND({quantity}*{price},2)")
            amounts.append(amount)
            lines.append([code, name, unit, quantity, cost, price, amount])
        subtotals.append(total(f"subtotal {number}", amounts))
        rows += [[str(number), group, "", "", "", "", subtotals[-1]], *lines]
    grand = total("grand total", subtotals)
    m.table(
        ["Item", "Serviço", "Unid.", "Quant.", "Unit. s/ BDI", "Unit. c/ BDI", "Total (R$)"],
        *rows,
        ["", "TOTAL GERAL", "", "", "", "", grand],
    )

    m.sheet("Cronograma", (32, 15, 8, 14, 8, 14, 8, 14))
    m.heading("CRONOGRAMA FÍSICO-FINANCEIRO - PRAZO DE 90 DIAS")
    rows, months = [], [[], [], []]
    plan = ((70, 30, 0), (35, 45, 20), (20, 40, 40))
    for number, (group, subtotal, shares) in enumerate(zip(groups, subtotals, plan, strict=True), 1):
        row = [group, subtotal]
        for month, percent in enumerate(shares):
            share = m.given(percent)
            what = f"group {number} in month {month + 1}"
            months[month].append(m.figure(what, subtotal * share / 100, formula=f"={subtotal}*{share}/100"))
            row += [share, months[month][-1]]
        rows.append(row)
    paid = [total(f"month {number}", parts) for number, parts in enumerate(months, 1)]
    running = [total(f"paid by month {number}", paid[:number]) for number in (1, 2, 3)]
    m.table(
        ["Etapa", "Valor (R$)", "%", "30 dias (R$)", "%", "60 dias (R$)", "%", "90 dias (R$)"],
        *rows,
        ["Desembolso no mês", grand, "", paid[0], "", paid[1], "", paid[2]],
        ["Acumulado", "", "", running[0], "", running[1], "", running[2]],
    )
