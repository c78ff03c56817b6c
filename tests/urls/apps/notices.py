from tests.urls.who import MEMBERS

ROWS = [
    ("notices:list", "GET", ["center"], MEMBERS),
    ("notices:read_all", "POST", ["center"], MEMBERS),
    ("notices:digest", "POST", ["center"], MEMBERS),
]
