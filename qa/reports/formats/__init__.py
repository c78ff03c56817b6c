"""The forms that a report can take. Each only lays out a `Figures`."""

from collections.abc import Callable

from qa.reports.figures import Figures
from qa.reports.formats import pdf, spreadsheets

RENDERERS: dict[str, Callable[[Figures], bytes]] = {
    "pdf": pdf.render,
    "xlsx": spreadsheets.render_xlsx,
    "csv": spreadsheets.render_csv,
    "json": lambda figures: figures.model_dump_json(indent=2).encode() + b"\n",
}


def render(figures: Figures, extension: str) -> bytes:
    return RENDERERS[extension](figures)


def file_stem(figures: Figures) -> str:
    stem = f"emd-qa-{figures.center}-{figures.month}"
    if figures.signature is None:
        return f"{stem}-draft"
    number = figures.signature.amendment
    return f"{stem}-amendment-{number}" if number else stem
