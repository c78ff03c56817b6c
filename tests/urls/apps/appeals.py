from tests.urls.who import LEADERS, ON_THE_CALL, STAFF

ROWS = [
    ("appeals:list", "GET", ["center"], STAFF),
    ("appeals:file", "GET POST", ["center", "review"], {"dispatcher"}),
    ("appeals:appeal", "GET", ["center", "appeal"], ON_THE_CALL),
    ("appeals:appeal", "POST", ["center", "appeal"], LEADERS),
    ("appeals:set_aside", "GET POST", ["center", "appeal"], LEADERS),
    ("appeals:withdraw", "POST", ["center", "appeal"], {"dispatcher"}),
]
