"""A long technical specification, full of sizes, limits and standards, with nothing to compute."""

from ..kit import Memorial, Style

FORMATS = ("docx", "pdf")
STYLE = Style(font="Arial", size=11, header="Caderno de Encargos - SAA Vale do Jatobazeiro/BA")

# A blank line ends a chapter, whose first line is its title. An indented line goes on with the clause above.
CHAPTERS = """\
DISPOSIÇÕES GERAIS
Este caderno fixa as condições de execução, medição e recebimento das obras de abastecimento de água do Vale do
 Jatobazeiro. O dimensionamento das unidades consta do Volume II e não é aqui reproduzido.
Havendo divergência, as cotas escritas prevalecem sobre as medidas em escala, e os desenhos em 1:50 sobre os em 1:200.
A contratada manterá no canteiro o diário de obra, em 3 vias, e um jogo atualizado das pranchas 01/24 a 24/24.
Material recusado pela fiscalização deixará o canteiro em até 72 horas, sem ônus para o contratante.
A jornada normal vai das 7 h às 17 h. Serviços noturnos dependem de autorização pedida com 48 h de antecedência.

SERVIÇOS PRELIMINARES
A placa da obra, de 3,00 x 2,00 m, será de chapa galvanizada nº 22, com a borda inferior a 2,20 m do solo.
O barracão terá área mínima de 24 m², pé-direito de 2,60 m e um sanitário para cada 20 trabalhadores.
O eixo das tubulações será estaqueado a cada 20 m, com referências de nível a cada 500 m. O erro de nivelamento
 tolerado é de 10 mm por quilômetro.
A limpeza abrange faixa de 4,00 m de largura. Árvores com tronco de diâmetro superior a 0,15 m só serão cortadas
 mediante licença do órgão ambiental.

MOVIMENTO DE TERRA
O recobrimento mínimo será de 0,60 m nos passeios, 0,80 m nas ruas e 1,20 m na travessia de rodovias.
Valas com mais de 1,25 m de profundidade serão escoradas. O material escavado ficará a pelo menos 1,00 m da borda.
Em rocha, o fundo será rebaixado em 15 cm e regularizado com areia. O uso de explosivos exige plano de fogo aprovado.
O reaterro será manual até 30 cm acima da geratriz superior e prosseguirá em camadas de 20 cm, compactadas a 95% do
 Proctor normal, com desvio de umidade de ± 2%.
Não se deixarão mais de 200 m de vala aberta por frente. O bota-fora será feito em área licenciada, com DMT ≤ 5 km.

TUBOS E CONEXÕES
Os tubos de PVC PBA obedecerão à NBR 5647 e os de PVC DEFoFo à NBR 7665, em barras de 6 m com junta elástica.
As classes 12, 15 e 20 correspondem a pressões de serviço de 0,60 MPa, 0,75 MPa e 1,00 MPa, à temperatura de 20 °C.
As pilhas terão altura máxima de 1,50 m e ficarão à sombra quando a estocagem passar de 6 meses.
A ponta será lubrificada com pasta neutra e recuada 10 mm depois de tocar o fundo da bolsa. É vedado usar graxa,
 aquecer o tubo ou forçar deflexão maior que a admitida pelo fabricante.
Curvas de 22°30', 45° e 90°, tês e caps receberão blocos de ancoragem, conforme a prancha 17/24.
Os registros de gaveta serão de ferro dúctil, PN 10, com cunha emborrachada e cabeçote de 28 x 28 mm.

ENSAIO DE ESTANQUEIDADE E DESINFECÇÃO
O ensaio será feito em trechos de até 500 m, com as juntas expostas, 7 dias depois de concretadas as ancoragens.
A linha será cheia pelo ponto baixo, com velocidade não superior a 0,30 m/s, e ficará em repouso por 24 horas.
A pressão de ensaio será de 1,5 vez a pressão de serviço do trecho, sem exceder a que o fabricante admite para o tubo.
O manômetro terá escala de 0 a 16 kgf/cm² e certificado de calibração emitido há menos de 12 meses.
A desinfecção usará solução com 50 mg/L de cloro, em contato por 24 h, seguida de lavagem até residual de 2,0 mg/L.

CONCRETO E ALVENARIA
O concreto em contato com a água terá fck = 40 MPa, relação a/c ≤ 0,45 e abatimento de 100 ± 20 mm.
O lastro, de 5 cm, terá traço 1:4:8. As armaduras serão de aço CA-50 e CA-60, com cobrimento de 45 mm.
Serão moldados 4 corpos de prova de 10 x 20 cm por caminhão, para ruptura aos 7 e aos 28 dias.
O lançamento não se fará de altura superior a 2 m. A cura úmida durará ao menos 7 dias, e o escoramento das lajes
 permanecerá por 21 dias.
As paredes serão de blocos cerâmicos de 9 x 19 x 19 cm, assentados com argamassa 1:2:8 em juntas de 12 mm.
O chapisco terá traço 1:3, e o reboco espessura de 2 cm. A pintura será acrílica, em 2 demãos, sobre selador.

CONJUNTOS MOTOBOMBA
A vazão e a altura manométrica de cada conjunto são as da respectiva folha de dados. O proponente apresentará as
 curvas de rendimento, potência e NPSH requerido entre 50% e 120% da vazão nominal.
Os motores serão trifásicos, 220/380 V, 60 Hz, grau de proteção IP 55, isolação classe F e fator de serviço 1,15.
Até 7,5 cv admite-se partida direta; acima disso, a partida será por chave estática.
O desalinhamento entre eixos não passará de 0,05 mm, nem o ruído de 85 dB(A) a 1 m do equipamento.
Os mancais terão vida nominal de 40.000 h. O teste de campo durará 72 h, com leituras a cada 30 minutos.

INSTALAÇÕES ELÉTRICAS
Os condutores serão de cobre, isolados para 0,6/1 kV, com seção mínima de 2,5 mm² em força e 1,5 mm² em iluminação.
Os eletrodutos enterrados ficarão a 0,50 m de profundidade, com caixas de 40 x 40 x 60 cm a cada 25 m.
A malha de terra terá 3 hastes de 5/8" x 2,40 m, afastadas de 3 m, e resistência não superior a 10 Ω.
O quadro conterá relés de falta de fase e de nível, horímetro, voltímetro de 0 a 500 V e chave manual/automático.

RESERVATÓRIOS
As faces internas receberão argamassa polimérica atóxica, em 3 demãos cruzadas, com consumo mínimo de 4 kg/m².
A tampa de inspeção medirá 0,80 x 0,80 m, sobre ressalto de 10 cm. O fundo terá caimento de 0,5% para a descarga.
A escada terá degraus a cada 30 cm e gaiola a partir de 2,00 m do piso; o guarda-corpo terá 1,10 m de altura.
A prova de carga se fará em 3 etapas, com leitura de recalques. Qualquer mancha de umidade obriga a refazer o ensaio.

LIGAÇÕES DOMICILIARES
O ramal será de polietileno DE 20 mm, derivado por colar de tomada com saída de 1/2", a 0,40 m de profundidade.
O hidrômetro será unijato, com Qn = 1,5 m³/h e Qmáx = 3,0 m³/h, lacrado e instalado em caixa na testada do lote.
A contratada entregará o cadastro de cada ligação, com o número do medidor, as coordenadas e uma fotografia.

MEDIÇÃO E RECEBIMENTO
Mede-se a escavação em m³, no corte; o assentamento, em metros de tubo ensaiado; o pavimento recomposto, em m².
Dos equipamentos pagam-se 70% na entrega, 20% na montagem e 10% depois do teste de campo.
O recebimento provisório ocorrerá em até 15 dias da comunicação de término, e o definitivo 90 dias depois, entregues
 os desenhos como construído e o manual de operação.
A contratada treinará 2 operadores durante 40 horas e responderá pela solidez das obras por 5 anos.
"""


def write(m: Memorial) -> None:
    m.heading("VOLUME IV - ESPECIFICAÇÕES TÉCNICAS DE MATERIAIS E SERVIÇOS")
    for number, chapter in enumerate(CHAPTERS.replace("\n ", " ").split("\n\n"), 1):
        title, *clauses = chapter.splitlines()
        m.heading(f"{number}. {title}")
        m.text(*(f"{number}.{item} {clause}" for item, clause in enumerate(clauses, 1)))
    m.heading("ANEXO - LARGURA DAS VALAS")
    m.table(
        ["DN (mm)", "Profundidade (m)", "Sem escoramento (m)", "Com escoramento (m)"],
        ["50 a 75", "até 1,25", "0,40", "0,60"],
        ["100 a 150", "até 1,25", "0,50", "0,70"],
        ["50 a 150", "de 1,25 a 2,00", "-", "0,80"],
        ["200 a 250", "até 2,00", "-", "0,90"],
    )
