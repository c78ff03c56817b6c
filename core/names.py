"""When two typed names of a center, a hospital or a service are the same name."""

import unicodedata


def tidy_name(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", name).split())


def name_key(name: str) -> str:
    """Case and spacing tell no two names apart."""
    return "".join(unicodedata.normalize("NFKC", name).casefold().split())
