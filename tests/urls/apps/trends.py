from tests.urls.who import COACHES, ON_THE_CALL, STAFF

ROWS = [
    ("trends:center", "GET", ["center"], COACHES),
    ("trends:own", "GET", ["center"], STAFF),
    ("trends:person", "GET", ["center", "dispatcher"], ON_THE_CALL),
]
