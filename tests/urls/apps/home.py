from tests.urls.who import LEADERS, MEMBERS, SIGNED_IN

ROWS = [
    ("home", "GET", [], SIGNED_IN),
    ("center_home", "GET", ["center"], MEMBERS),
    ("overview", "GET", ["center"], LEADERS),
    ("queue", "GET", ["center"], {"reviewer"}),
    ("my_shift", "GET", ["center"], {"supervisor"}),
    ("suggestions", "GET", ["center"], LEADERS | {"supervisor"}),
    ("my_results", "GET", ["center"], {"dispatcher", "night_dispatcher"}),
]
