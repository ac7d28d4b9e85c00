"""A supply contract, full of sizes, limits and prices, with no calculation and no fault."""

from ..kit import Memorial, Style

FORMATS = ("docx",)
STYLE = Style(font="Verdana", size=10, header="SAMAE de Campo dos Guabijus - Contrato nº 047/2025")


def write(m: Memorial) -> None:
    m.heading("CONTRATO DE FORNECIMENTO E INSTALAÇÃO Nº 047/2025")
    m.text(
        "O Serviço Autônomo Municipal de Água e Esgoto de Campo dos Guabijus, CONTRATANTE, e a vencedora do Pregão "
        "Eletrônico nº 19/2025, CONTRATADA, ajustam o que segue, nos termos da Lei nº 14.133, de 1º de abril de 2021."
    )
    m.heading("CLÁUSULA PRIMEIRA – DO OBJETO")
    m.text(
        "1.1. Fornecimento e instalação, sob demanda, de materiais e equipamentos para os sistemas de Linha Tarumã "
        "Torto (186 ligações) e Rincão das Corticeiras (74 ligações), a 23 km e a 41 km da sede.",
        "1.2. O dimensionamento consta dos projetos da CONTRATANTE e não integra este instrumento.",
    )
    m.heading("CLÁUSULA SEGUNDA – DAS ESPECIFICAÇÕES")
    m.text(
        "2.1. Os tubos de PVC PBA atenderão à NBR 5647, em barras de 6 m, nas classes 12 (0,60 MPa), 15 (0,75 MPa) "
        "ou 20 (1,00 MPa). Os ramais serão de polietileno DE 20 mm, em bobinas de 100 m.",
        "2.2. Bomba tipo A, para Linha Tarumã Torto: submersa, para poço de 6”, Q = 9,0 m³/h, Hman = 118 mca, motor "
        "de 7,5 cv, 380 V, 60 Hz, 3.450 rpm, apta a operar 18 horas por dia.",
        "2.3. Bomba tipo B, para Rincão das Corticeiras: submersa, para poço de 4”, vazão de 3,6 m³/h a 85 mca, motor "
        "de 3 cv, 220 V, com até 10 partidas por hora.",
        "2.4. Os reservatórios, de 10.000 e de 20.000 litros, terão inspeção de 600 mm, entrada de 2”, saída de 3” "
        "e extravasor de 3”. A torre, de 8,00 m, será de concreto com fck = 30 MPa e cobrimento de 4 cm.",
        "2.5. Os hidrômetros serão unijato de 3/4”, Q3 = 2,5 m³/h, com 190 mm de comprimento. As dosadoras terão "
        "ajuste de 0,2 a 5,0 L/h, contra pressão de até 7 bar, para hipoclorito de sódio a 12%.",
        "2.6. As valas terão 0,40 m de largura e recobrimento mínimo de 0,90 m sob a pista e de 0,65 m sob o "
        "passeio. O reaterro será feito em camadas de 20 cm, a 95% do Proctor normal.",
    )
    m.heading("CLÁUSULA TERCEIRA – DOS PREÇOS")
    m.text("3.1. Valem os preços unitários abaixo, nos quais já se incluem o frete e o BDI de 24,18%.")
    m.table(
        ["Item", "Descrição", "Un.", "Pedido mínimo", "Preço unitário (R$)"],
        ["01", "Tubo PVC PBA classe 15, DN 50 / DE 60 mm", "m", "120", "31,47"],
        ["02", "Tubo PVC PBA classe 15, DN 75 / DE 85 mm", "m", "120", "58,92"],
        ["03", "Tubo PVC PBA classe 20, DN 100 / DE 110 mm", "m", "60", "112,35"],
        ["04", "Registro de gaveta DN 75, PN 16", "un", "2", "846,10"],
        ["05", "Bomba tipo A, com quadro de comando", "cj", "1", "18.730,00"],
        ["06", "Bomba tipo B, com quadro de comando", "cj", "1", "9.215,60"],
        ["07", "Cabo submersível 3 x 10 mm²", "m", "50", "47,80"],
        ["08", "Reservatório de PRFV de 10 m³", "un", "1", "7.940,00"],
        ["09", "Reservatório de PRFV de 20 m³, com torre", "un", "1", "52.380,00"],
        ["10", "Hidrômetro com cavalete", "un", "20", "214,75"],
        ["11", "Dosadora com tanque de 200 L", "cj", "1", "2.689,00"],
        ["12", "Escavação até 1,50 m, com reaterro", "m³", "30", "38,64"],
        widths=(1.3, 8.5, 1.2, 2.5, 3.5),
    )
    m.text(
        "3.2. A despesa fica limitada a R$ 640.000,00 (seiscentos e quarenta mil reais), na dotação "
        "17.512.0011.1.034, elemento 4.4.90.51. O pagamento se dará em até 30 dias da medição.",
        "3.3. Os preços serão reajustados pelo INCC após 12 meses da data-base, março de 2025.",
    )
    m.heading("CLÁUSULA QUARTA – DOS PRAZOS E DO RECEBIMENTO")
    m.text(
        "4.1. A vigência é de 18 meses. Cada ordem de serviço será iniciada em 10 dias e concluída em 60 dias.",
        "4.2. A estanqueidade será ensaiada em trechos de até 500 m, por 2 horas. A desinfecção usará solução com "
        "50 mg/L de cloro por 24 horas, seguida de lavagem.",
        "4.3. Na entrega, a rede terá pressão dinâmica mínima de 10 mca e estática máxima de 40 mca, e a água, "
        "cloro residual livre de 0,2 a 2,0 mg/L e turbidez de até 5 uT.",
    )
    m.heading("CLÁUSULA QUINTA – DAS GARANTIAS E SANÇÕES")
    m.text(
        "5.1. A CONTRATADA prestará caução de 5% do valor do contrato e garantirá as bombas por 24 meses e as obras "
        "por 5 anos. Bomba avariada será trocada em 48 horas.",
        "5.2. O atraso sujeita a multa de 0,5% ao dia sobre a parcela em mora, até o limite de 15%.",
        "Fica eleito o foro de Campo dos Guabijus. Firmado em 2 vias, em 14 de maio de 2025.",
    )
