from datetime import date
from importlib.resources import files

import yaml

from core.people.models import Center
from qa.reviews.models import Standard
from qa.reviews.scoring import Rubric


def default_rubric() -> Rubric:
    text = files("qa.reviews").joinpath("default_standard.yaml").read_text(encoding="utf-8")
    return Rubric.model_validate(yaml.safe_load(text))


def standard_for(center: Center, month: date) -> Standard:
    """The standard for calls of `month`. A center starts with its own copy of the default."""
    in_force = center.standards.filter(first_month__lte=month).order_by("version").last()
    if in_force:
        return in_force
    defaults = {
        "name": "Sextant default standard",
        "is_sextant_default": True,
        "first_month": date.min,
        "definition": default_rubric().model_dump(mode="json"),
    }
    return center.standards.get_or_create(version=1, defaults=defaults)[0]
