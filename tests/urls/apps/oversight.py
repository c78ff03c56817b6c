from tests.urls.who import LEADERS, STAFF

ROWS = [
    ("oversight:log", "GET", ["center"], STAFF),
    ("oversight:add", "GET POST", ["center"], LEADERS),
    ("oversight:entry", "GET", ["center", "procedure"], STAFF),
    ("oversight:replace", "GET POST", ["center", "procedure"], LEADERS),
    ("oversight:correct_day", "GET POST", ["center", "procedure"], LEADERS),
    ("oversight:withdraw", "GET POST", ["center", "procedure"], LEADERS),
    ("oversight:unlink", "GET POST", ["center", "procedure"], LEADERS),
    ("oversight:link", "GET POST", ["center", "procedure"], LEADERS),
]
