"""The errors that services raise on purpose. Their text is written for the user."""


class Refused(Exception):
    """A rule or bad input stops the action. `field` names the form field at fault, if one is."""

    def __init__(self, message: str, *, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class StaleEdit(Refused):
    """The record changed after the page that edits it was loaded."""
