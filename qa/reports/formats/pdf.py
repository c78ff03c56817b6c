import json
from dataclasses import asdict
from functools import cache
from importlib.resources import files

import typst
from django.conf import settings
from django.utils.translation import get_language

from qa.reports.figures import Figures
from qa.reports.formats.document import document_of


def render(figures: Figures) -> bytes:
    try:
        return _compile(figures, accessible=True)
    except typst.TypstError:
        # PDF/UA forbids a character that no font here has. Such a name must not stop the report.
        return _compile(figures, accessible=False)


def _compile(figures: Figures, *, accessible: bool) -> bytes:
    language = (get_language() or settings.LANGUAGE_CODE).split("-")[0]
    # The report goes in as JSON, so nothing that a user typed can be read as markup.
    report = asdict(document_of(figures)) | {"language": language}
    return typst.compile(
        files(__package__).joinpath("report.typ").read_bytes(),
        font_paths=_fonts(),
        sys_inputs={"report": json.dumps(report)},
        pdf_standards=["ua-1"] if accessible else [],
        # So that a signed report is the same file, byte for byte, each time.
        timestamp=int(figures.signature.signed_at.timestamp()) if figures.signature else None,
    )


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(font_paths=[settings.FONT_DIR])
