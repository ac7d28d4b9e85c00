"""What the first screen and the terminal need. It is cheap, so the desk makes it again after each decision."""

from auditor.model.audit import Audit, DesignItem
from auditor.model.check import Check, Verdict
from auditor.model.message import Text
from auditor.report.overview import overview_of
from auditor.report.subjects import taken_for
from auditor.report.wording import capital, one_of_each
from auditor.review import Review

MOST_LEADING = 6
MOST_MAIN_SIZES = 12


class Summary:
    def __init__(self, audit: Audit, review: Review) -> None:
        self.audit = audit
        self.review = review
        self.overview = overview_of(audit, review)
        self.taken_for = taken_for(audit)
        self.findings = audit.findings
        self.standing = [check for check in self.findings if not review.dismisses(check)]
        self.changing = [check for check in self.standing if check.changes][:MOST_LEADING]
        others = [check for check in self.standing if check.is_alarm and not check.changes]
        self.other_alarms = others[: MOST_LEADING - len(self.changing)]
        changed = [item for item in audit.design if item.changed]
        self.main_sizes = one_of_each(changed or audit.design, self.findings)[:MOST_MAIN_SIZES]
        self._numbers = {id(check): number for number, check in enumerate(self.findings, 1)}
        self._verdicts = {item.at: set[Verdict]() for item in audit.design}
        for check in audit.checks:
            self._verdicts.get(check.at, set()).add(check.verdict)

    def number(self, finding: Check) -> int:
        return self._numbers[id(finding)]

    def title(self, check: Check) -> Text:
        rule = self.audit.rules.get(check.rule)
        return capital(check.subject or (rule.title if rule else check.rule))

    def behind(self, item: DesignItem) -> list[Check]:
        """The findings that change a size of the works."""
        return [finding for finding in self.findings if item.key in finding.changes]

    def is_unchecked(self, item: DesignItem) -> bool:
        """Such a size is not called unchanged, which would pass for confirmed."""
        verdicts = self._verdicts[item.at]
        return bool(verdicts) and verdicts <= {Verdict.UNVERIFIABLE, Verdict.DOUBTFUL}
