"""The secret in a password link."""

from typing import Any

from django.contrib.auth.tokens import PasswordResetTokenGenerator


class _LinkTokens(PasswordResetTokenGenerator):
    def check_token(self, user: Any, token: str | None) -> bool:
        return super().check_token(user, token) and user.has_access

    def _make_hash_value(self, user: Any, timestamp: int) -> str:
        # The first round adds nothing, so a link outlasts the upgrade that brought rounds.
        ending = f":{user.link_round}" if user.link_round else ""
        return super()._make_hash_value(user, timestamp) + ending


link_tokens = _LinkTokens()
