"""The file in which a signed report goes from a center's installation to the state's."""

import hashlib
from typing import Literal

from django.utils.translation import gettext as _
from pydantic import BaseModel, ValidationError

from core.errors import Refused
from qa.reports.figures import Figures
from qa.sampling.certificate import Certificate, NotVerified, verify
from qa.state.contradictions import contradictions

LARGEST_FILE = 50 * 1024 * 1024


class ReportFile(BaseModel):
    """The parts are text, so that the checksum outlasts any field added to them later."""

    kind: Literal["sextant-report"]
    format: Literal[1]
    report: str
    certificate: str
    sha256: str  # it shows damage, and does not prove who sent the file

    def checksum(self) -> str:
        return hashlib.sha256(f"{self.report}\n{self.certificate}".encode()).hexdigest()


def write(figures: Figures, certificate: Certificate) -> bytes:
    file = ReportFile(
        kind="sextant-report",
        format=1,
        report=figures.model_dump_json(),
        certificate=_without_cad_ids(certificate).model_dump_json(),
        sha256="",
    )
    file.sha256 = file.checksum()
    return file.model_dump_json(indent=1).encode()


def read(content: bytes) -> tuple[Figures, Certificate]:
    """Refuses a file that is damaged, or whose figures contradict each other."""
    try:
        file = ReportFile.model_validate_json(content.removeprefix(b"\xef\xbb\xbf"))
        if file.checksum() != file.sha256:
            raise Refused(_("The file has been changed or damaged. Ask the center for it again."))
        figures = Figures.model_validate_json(file.report)
        certificate = Certificate.model_validate_json(file.certificate)
    except ValidationError as error:
        first = error.errors()[0]
        if first["loc"] == ("format",) and first["type"] == "literal_error":
            raise Refused(_("This file is from a newer Sextant. Upgrade this one.")) from None
        problem = _("This is not a report file. The center finds it on the signed report's page.")
        raise Refused(problem) from None
    calls_ever = sum(len(each.frame) for each in certificate.draws)
    if problem := next(contradictions(figures, calls_ever), ""):
        raise Refused(_("The report does not hold together: %s") % problem)
    return figures, certificate


def why_not_verified(figures: Figures, certificate: Certificate) -> str:
    """Empty if the seed that the report commits to picks the certificate's sample."""
    is_its_own = (certificate.center, certificate.month) == (figures.center, figures.month)
    if not (is_its_own and figures.draw and figures.draw.commitment == certificate.commitment):
        return _("The report was signed on another draw.")
    try:
        verify(certificate)
    except NotVerified as error:
        return str(error)
    # Calls may have come or gone since. The report counts its void records apart from its draws.
    signed_on = certificate.draws[: figures.draw.draws + len(figures.voided)]
    volume = sum(len(each.frame) - len(each.withdrawn) - len(each.voided) for each in signed_on)
    picks = sum(len(each.picked) - len(each.voided) for each in signed_on)
    substitutes = sum(
        bool(each.replaced_by) and each.after_draw <= len(signed_on)
        for each in certificate.replacements
    )
    if "closing" not in (each.kind for each in signed_on) or figures.call_volume < volume:
        return _("The report counts fewer calls than the draw was made from.")
    if not picks - len(figures.replacements) <= figures.drawn <= picks + substitutes:
        return _("The report's number of drawn calls is not the draw's.")
    return ""


def _without_cad_ids(certificate: Certificate) -> Certificate:
    """A replay needs to know which calls share a dispatcher, and not who that is."""
    copy = certificate.model_copy(deep=True)
    numbers: dict[str, str] = {}
    for draw in copy.draws:
        for entry in (*draw.frame, *draw.regrouped):
            if cad_id := entry["dispatcher"]:
                entry["dispatcher"] = numbers.setdefault(cad_id, str(len(numbers) + 1))
    return copy
