from tests.urls.who import LEADERS

ROWS = [
    ("ems:list", "GET", ["center"], LEADERS | {"liaison"}),
    ("ems:file", "GET POST", ["center"], LEADERS | {"liaison"}),
    ("ems:feedback", "GET POST", ["center", "feedback"], LEADERS | {"liaison"}),
    ("ems:link_call", "GET POST", ["center", "feedback"], LEADERS),
    ("ems:review_call", "GET POST", ["center", "feedback"], LEADERS),
]
