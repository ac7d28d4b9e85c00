"""What the reviewer decided about an audit, and what changed between two revisions of a memorial."""

from auditor.review.decisions import Decision, Entry, Letterhead, Review, Status
from auditor.review.storage import dump_review, load_review, parse_review

__all__ = ["Decision", "Entry", "Letterhead", "Review", "Status", "dump_review", "load_review", "parse_review"]
