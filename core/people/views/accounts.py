"""Signing in and out, and passwords."""

from __future__ import annotations

from typing import Any

from django.contrib import messages
from django.contrib.auth import views as auth
from django.contrib.auth.forms import AuthenticationForm, SetPasswordForm
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse_lazy
from django.utils.translation import gettext_lazy as _
from django.views.generic import FormView

from core.audit.services import record
from core.people.backends import PASSWORD_BACKEND
from core.people.link_tokens import link_tokens
from core.people.models import User
from core.people.signals import password_set

PASSWORD_HINT = _("At least 10 characters. A few unrelated words work well.")


class SignInForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _("That username and password do not match."),
    }

    def confirm_login_allowed(self, user: Any) -> None:
        if not user.has_access:
            self.add_error(None, _("Your account has been deactivated. Ask your QA manager."))


class SignIn(auth.LoginView):
    form_class = SignInForm
    template_name = "people/sign_in.html"

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        record("account.signed_in", form.get_user(), by=form.get_user())
        return super().form_valid(form)


class SetsPassword(FormView[Any]):
    success_url = reverse_lazy("home")

    def get_form(self, form_class: Any = None) -> SetPasswordForm[User]:
        form: SetPasswordForm[User] = super().get_form(form_class)
        form.fields["new_password1"].help_text = PASSWORD_HINT
        form.fields["new_password2"].help_text = ""
        return form

    @transaction.atomic
    def form_valid(self, form: SetPasswordForm[User]) -> HttpResponse:
        record("account.password_set", form.user, by=form.user)
        password_set(user=form.user)
        messages.success(self.request, _("Your password is set."))
        return super().form_valid(form)


class SetPassword(SetsPassword, auth.PasswordResetConfirmView):
    """Where an invitation or a reset link leads."""

    template_name = "people/set_password.html"
    token_generator = link_tokens
    post_reset_login = True
    post_reset_login_backend = PASSWORD_BACKEND

    def render_to_response(self, context: dict[str, Any], **options: Any) -> HttpResponse:
        if not self.validlink and self.user == self.request.user:  # Back, after setting it
            return redirect("home")
        return super().render_to_response(context, **options)


class ChangePassword(SetsPassword, auth.PasswordChangeView):
    template_name = "components/form_page.html"
    extra_context = {"title": _("Change your password"), "button": _("Change password")}
