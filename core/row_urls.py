"""Django's `reverse` is a tenth of the time of a page that links to hundreds of rows."""

from functools import lru_cache
from uuid import UUID

from django.urls import reverse

ANY_ROW = str(UUID(int=0))


def row_url(page: str, *arguments: str, uuid: UUID) -> str:
    """For a route whose last argument is a UUID."""
    before, after = _around_uuid(page, arguments)
    return f"{before}{uuid}{after}"


@lru_cache(maxsize=1024)
def _around_uuid(page: str, arguments: tuple[str, ...]) -> tuple[str, str]:
    before, _uuid, after = reverse(page, args=[*arguments, ANY_ROW]).rpartition(ANY_ROW)
    return before, after
