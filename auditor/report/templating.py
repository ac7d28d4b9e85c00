"""The Jinja environment of the report, the comparison and the desk."""

import base64
import hashlib
import re
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from auditor.model.message import Language, Message, Text, format_number
from auditor.report import wording
from auditor.report.mathml import typeset, with_decimal_mark
from auditor.report.places import places
from auditor.report.scripts import scripts_in

TEMPLATES = Path(__file__).parent / "templates"
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=\w+[/²³]|(?:m|mm|mca|cv|h|hab)\b)")


@cache
def environment(lang: Language, *more_templates: Path) -> Environment:
    """In these templates `_` translates and a `Text` prints itself in `lang`. Both are escaped like any string."""

    def said(value: object) -> object:
        render = getattr(value, "render", None)
        return render(lang) if render else "" if value is None else value

    def translated(template: str, /, **arguments: Text | str | float) -> str:
        return Message(template, **arguments).render(lang)

    def prose(text: Text | str) -> Markup:
        """With subscripts set low, and no line break between a number and its unit."""
        unbroken = _BEFORE_UNIT.sub("\N{NO-BREAK SPACE}", str(said(text)))
        return Markup().join(
            Markup("<{0}>{1}</{0}>").format(script, piece) if script else piece
            for piece, script in scripts_in(unbroken)
        )

    env = Environment(
        loader=FileSystemLoader([TEMPLATES, *more_templates]),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=said,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    env.globals.update(_=translated, lang=lang, wording=wording, asset=asset, script_hash=script_hash)
    env.filters.update(
        said=said,
        prose=prose,
        places=places,
        capital=wording.capital,
        sentence=wording.sentence,
        number=lambda value, decimals=None: format_number(value, lang, decimals),
        linear=lambda formula: with_decimal_mark(formula, lang),
        typeset=lambda formula: typeset(formula, lang),
    )
    return env


@cache
def asset(name: str) -> Markup:
    """One of our own style sheets or scripts, to be put inline."""
    return Markup((TEMPLATES / name).read_text(encoding="utf-8"))


def script_hash() -> str:
    """The Content-Security-Policy source that lets the report's own script run, and no other."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(asset('report.js').encode()).digest()).decode()}'"
