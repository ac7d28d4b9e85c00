"""A formula or an error value as the reviewer's own spreadsheet program spells it."""

import re
from dataclasses import dataclass

from auditor.model.message import Language

_LONGEST = 200
_TOKEN = re.compile(r""""(?:[^"]|"")*"|'(?:[^']|'')*'|[\w.]+!|[A-Za-z_][\w.]*(?=\()|#[A-Z/]+[!?]?|\d*\.\d+|,""")
_PORTUGUESE = dict(
    pair.split("=")
    for pair in [
        ",=;",
        "#VALUE!=#VALOR!",
        "#NAME?=#NOME?",
        "#NUM!=#NÚM!",
        "#N/A=#N/D",
        "#NULL!=#NULO!",
        "AND=E",
        "ASIN=ASEN",
        "AVERAGE=MÉDIA",
        "CEILING=TETO",
        "CHOOSE=ESCOLHER",
        "CONCATENATE=CONCATENAR",
        "COUNT=CONT.NÚM",
        "COUNTA=CONT.VALORES",
        "COUNTIF=CONT.SE",
        "DEGREES=GRAUS",
        "FLOOR=ARREDMULTB",
        "HLOOKUP=PROCH",
        "IF=SE",
        "IFERROR=SEERRO",
        "INDEX=ÍNDICE",
        "INDIRECT=INDIRETO",
        "LOOKUP=PROC",
        "MATCH=CORRESP",
        "MAX=MÁXIMO",
        "MIN=MÍNIMO",
        "NOT=NÃO",
        "NOW=AGORA",
        "OFFSET=DESLOC",
        "OR=OU",
        "POWER=POTÊNCIA",
        "PRODUCT=MULT",
        "RADIANS=RADIANOS",
        "ROUND=ARRED",
        "ROUNDDOWN=ARREDONDAR.PARA.BAIXO",
        "ROUNDUP=ARREDONDAR.PARA.CIMA",
        "SIN=SEN",
        "SQRT=RAIZ",
        "SUM=SOMA",
        "SUMIF=SOMASE",
        "SUMIFS=SOMASES",
        "SUMPRODUCT=SOMARPRODUTO",
        "TEXT=TEXTO",
        "TODAY=HOJE",
        "TRUNC=TRUNCAR",
        "VLOOKUP=PROCV",
    ]
)


@dataclass(frozen=True, slots=True)
class FormulaText:
    source: str

    def render(self, lang: Language) -> str:
        text = self.source.replace("_xlfn.", "")
        if lang == "pt":
            text = _TOKEN.sub(_in_portuguese, text)
        return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"


def _in_portuguese(token: re.Match[str]) -> str:
    text = token[0]
    return text.replace(".", ",") if text.replace(".", "").isdigit() else _PORTUGUESE.get(text.upper(), text)
