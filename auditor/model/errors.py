"""The one error that users see."""

from auditor.model.message import Text


class AuditError(Exception):
    """A file or a call that cannot be used. `message` names the cause and, where there is one, the remedy."""

    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message

    def __str__(self) -> str:
        return self.message.render("pt")
