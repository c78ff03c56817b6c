from collections.abc import Callable

from django.utils.html import format_html
from django.utils.safestring import SafeString

WIDE, NARROW = 640, 240


def in_both_widths(draw: Callable[[int], SafeString]) -> SafeString:
    """The stylesheet shows one. Shrunk to fit a phone, a wide chart's labels cannot be read."""
    return format_html(
        '<div class="on-wide">{}</div><div class="on-narrow">{}</div>', draw(WIDE), draw(NARROW)
    )
