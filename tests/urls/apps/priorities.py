from tests.urls.who import LEADERS, STAFF

ROWS = [
    ("priorities:scheme", "GET", ["center"], STAFF),
    ("priorities:version", "GET", ["center", "version"], STAFF),
    ("priorities:edit", "GET POST", ["center"], LEADERS),
    ("priorities:switch", "GET POST", ["center"], LEADERS),
    ("priorities:grid", "GET POST", ["center"], LEADERS),
]
