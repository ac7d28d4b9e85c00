"""What the reviewer decided about an audit, and what changed between two revisions of a memorial."""

from auditor.review.decisions import Decision, Letterhead, Review, Status
from auditor.review.storage import dump_review, load_review, parse_review

__all__ = ["Decision", "Letterhead", "Review", "Status", "dump_review", "load_review", "parse_review"]
