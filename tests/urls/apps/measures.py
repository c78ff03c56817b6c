from tests.urls.who import LEADERS

ROWS = [
    ("measures:response", "GET", ["center"], LEADERS),
    ("measures:calls", "GET", ["center"], LEADERS),
    ("measures:hospital", "GET", ["center"], LEADERS),
    ("measures:units", "GET", ["center"], LEADERS),
]
