"""Places on a lower app's page that upper apps fill. `sextant/wiring.py` says with what."""

from django.template import Context
from django.utils.safestring import SafeString, mark_safe

_slots: dict[str, tuple[str, ...]] = {}


def fill(slot: str, *templates: str) -> None:
    _slots[slot] = templates


def render_slot(context: Context, slot: str) -> SafeString:
    """Each panel gets the page's own context, as with `include`."""
    assert context.template
    engine = context.template.engine
    return mark_safe("".join(engine.get_template(name).render(context) for name in _slots[slot]))
