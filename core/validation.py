from django.core.exceptions import ValidationError
from django.db.models import Model
from django.utils.text import capfirst

from core.errors import Refused


def validate(instance: Model, *names: str) -> None:
    """Hold the named fields to the model's rules, so that commands are as strict as forms."""
    others = [field.name for field in instance._meta.fields if field.name not in names]
    try:
        instance.clean_fields(exclude=others)
    except ValidationError as error:
        name, problems = next(iter(error.message_dict.items()))
        label = getattr(instance._meta.get_field(name), "verbose_name", name)
        raise Refused(f"{capfirst(label)}: {problems[0]}", field=name) from error
