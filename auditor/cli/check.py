"""`auditor check`."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from auditor.cli import flags
from auditor.cli.console import complain, exit_code, open_in_browser, progress_bar, say
from auditor.cli.flags import _
from auditor.cli.paths import Outputs, expand_wildcards
from auditor.model.audit import Audit
from auditor.model.message import Language, Listing, Message, Text
from auditor.model.options import Options
from auditor.report.failures import explain_failure
from auditor.report.files import write_atomically

if TYPE_CHECKING:
    from auditor.pipeline import Result
    from auditor.review import Review


def check(
    files: Annotated[list[Path], typer.Argument(metavar=_("FILE"), help=_("Workbook, Word, PDF, scan or text."))],
    output: Annotated[
        str | None,
        typer.Option(
            "--output",
            "-o",
            metavar=_("PATH"),
            help=_("The report: a .html or .json file, or a folder. By default, beside the memorial."),
        ),
    ] = None,
    format: flags.Format = "text",
    lang: flags.Lang = "pt",
    open_report: flags.Open = False,
    profile: flags.Profile = None,
    rules: flags.Rules = None,
    pages: flags.Pages = None,
    password: flags.Password = None,
    review: flags.ReviewFile = None,
    annotate: Annotated[
        bool, typer.Option("--annotate", help=_("Also write a copy of the workbook with the findings marked."))
    ] = False,
) -> int:
    memorials = expand_wildcards(files)
    outputs = Outputs(output, memorials, [review] if review else [])
    options = flags.options_from(profile, rules, pages, password)
    decisions = None
    if review:
        from auditor.review import load_review

        decisions = load_review(review)
    as_json = format == "json"
    writes_report = not as_json or output is not None or open_report
    call = _Call(options, decisions, outputs, lang, as_json, writes_report, open_report, annotate)
    return exit_code([call.check(path) for path in memorials])


@dataclass(frozen=True)
class _Call:
    options: Options
    review: "Review | None"
    outputs: Outputs
    lang: Language
    as_json: bool
    writes_report: bool
    opens_report: bool
    annotates: bool

    def check(self, path: Path) -> str:
        """The file's outcome. A failure is told and does not stop the files after it."""
        try:
            return self._check(path)
        except BrokenPipeError:
            raise
        except Exception as error:
            complain(Listing((str(path), explain_failure(error)), ": "), self.lang)
            return "failed"

    def _check(self, path: Path) -> str:
        from auditor.pipeline import audit_bytes
        from auditor.readers import load

        data = load(path)
        with progress_bar(path.name) as progress:
            result = audit_bytes(data, path.name, replace(self.options, progress=progress))
        if self.review is None:
            return self._deliver(path, data, result)
        from auditor.review.attaching import Attacher

        result, review = Attacher(result, self.options).attach(self.review)
        return replace(self, review=review)._deliver(path, data, result)

    def _deliver(self, path: Path, data: bytes, result: "Result") -> str:
        from auditor.report.terminal import summary
        from auditor.report.unplaced import unplaced_warning

        standing = self._without_dismissed(result.audit)
        say(self._json(result.audit) if self.as_json else summary(result.audit, self.lang, self.review), self.lang)
        for warning in unplaced_warning(self.review) if self.review and self.as_json else ():
            self._tell(warning)
        if self.writes_report:
            self._write_report(path, result)
        if self.annotates:
            self._write_annotated(path, data, standing)
        return standing.outcome

    def _without_dismissed(self, audit: Audit) -> Audit:
        if self.review is None:
            return audit
        return replace(audit, checks=tuple(each for each in audit.checks if not self.review.dismisses(each)))

    def _json(self, audit: Audit) -> str:
        from auditor.report.json_output import dumps, to_json

        return dumps(to_json(audit, self.lang, self.review))

    def _write_report(self, path: Path, result: "Result") -> None:
        target = self.outputs.report(path, ".json" if self.as_json and not self.opens_report else ".html")
        if target.suffix.lower() == ".json":
            content = self._json(result.audit) + "\n"
        else:
            from auditor.report.html import render_report

            content = render_report(result, self.lang, self.review)
        write_atomically(target, content.encode(errors="replace"))
        self._tell(Message("Report: {path}", path=str(target)))
        if self.opens_report:
            open_in_browser(target, self.lang)

    def _write_annotated(self, path: Path, data: bytes, audit: Audit) -> None:
        if audit.format != "workbook":
            self._tell(Message("No annotated copy was made: --annotate is for workbooks."))
            return
        from auditor.report.annotate import annotate

        annotated = annotate(data, audit, self.lang)
        target = self.outputs.annotated_copy(path, ".xlsx")
        write_atomically(target, annotated.data)
        self._tell(Message("Annotated copy: {path}", path=str(target)))
        for loss in annotated.losses:
            self._tell(loss)

    def _tell(self, text: Text) -> None:
        """With --format json, standard output holds JSON and nothing else."""
        (complain if self.as_json else say)(f"  {text.render(self.lang)}", self.lang)
