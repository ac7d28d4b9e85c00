"""The report: one HTML file that needs nothing else."""

from auditor.model.message import Language
from auditor.pipeline import Result
from auditor.report.excerpt import Excerpts
from auditor.report.templating import environment
from auditor.report.view import ReportView
from auditor.review import Review


def render_report(result: Result, lang: Language, review: Review | None = None) -> str:
    return render_view(ReportView(result.audit, review or Review.blank(result.audit), Excerpts(result.document)), lang)


def render_view(view: ReportView, lang: Language) -> str:
    return environment(lang).get_template("report.html").render(view=view)
