from collections.abc import Callable

from django.http import HttpResponseBase
from django.urls import URLPattern, path
from django.views.decorators.http import require_POST

from core.imports import views
from core.imports.importer import Importer

_View = Callable[..., HttpResponseBase]


def import_urls(
    start: str, importer: Importer, guard: Callable[[_View], _View]
) -> list[URLPattern]:
    """The pages below an importer's upload page, which is at `start`. `guard` is a center_view."""
    given = {"importer": importer}
    discard, delete = (require_POST(guard(view)) for view in (views.discard, views.delete_profile))
    return [
        path(f"{start}<uuid:uuid>/", guard(views.check_page), given, name="check_import"),
        path(f"{start}<uuid:uuid>/discard/", discard, given, name="discard_import"),
        path(f"{start}profiles/<uuid:uuid>/delete/", delete, given, name="delete_profile"),
    ]
