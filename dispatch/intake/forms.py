from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from core.web.column_fields import ENCODINGS
from core.web.forms import TextField
from dispatch.intake.check_form import CheckForm
from dispatch.intake.undo import LONGEST_REASON

__all__ = ["ENCODINGS", "CheckForm", "UndoForm", "UploadForm"]


class UploadForm(forms.Form):
    file = forms.FileField(
        label=_("Your CAD export"),
        help_text=_("Just as it comes: CSV, a spreadsheet, a web page, JSON or NEMSIS XML."),
    )
    check_first = forms.BooleanField(label=_("Let me check it first"), required=False)


class UndoForm(forms.Form):
    reason = TextField(
        _("Why is it being undone?"),
        max_length=LONGEST_REASON,
        help_text=_("If picks become void, the state's report shows this. Name no caller."),
    )

    def __init__(self, data: Any, *, needs_reason: bool) -> None:
        super().__init__(data)
        self.fields["reason"].required = needs_reason
