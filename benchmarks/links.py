"""The links that a walk through the site follows."""

import re
from html import unescape
from urllib.parse import urljoin

LINK = re.compile(r'<a [^>]*?href="([/?][^"#]*)"(?![^>]*download)')
FRAGMENT = re.compile(r'hx-get="([/?][^"#]*)"')
DOWNLOAD = re.compile(r"[?&](export|format|template)|/certificate/|/original/")


def linked_pages(url: str, html: str) -> list[str]:
    links = (urljoin(url, unescape(each)) for each in LINK.findall(html))
    return [each for each in links if not DOWNLOAD.search(each)]


def loaded_fragments(url: str, html: str) -> list[str]:
    return [urljoin(url, unescape(each)) for each in FRAGMENT.findall(html)]
