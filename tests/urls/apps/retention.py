from tests.urls.who import LEADERS, MANAGER

ROWS = [
    ("retention:policy", "GET", ["center"], LEADERS),
    ("retention:policy", "POST", ["center"], MANAGER),
    ("retention:hold", "GET POST", ["center"], LEADERS),
    ("retention:release", "GET POST", ["center", "hold"], MANAGER),
]
