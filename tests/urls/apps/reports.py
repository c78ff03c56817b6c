from tests.urls.who import LEADERS, MANAGER

ROWS = [
    ("reports:format", "GET POST", ["center"], MANAGER),
    ("reports:list", "GET", ["center"], LEADERS),
    ("reports:month", "GET", ["center", "month"], LEADERS),
    ("reports:draft", "GET", ["center", "month"], LEADERS),
    ("reports:draft", "POST", ["center", "month"], MANAGER),
    ("reports:version", "GET", ["center", "month", "amendment"], LEADERS),
    ("reports:hand_in", "GET POST", ["center", "month", "amendment"], MANAGER),
    ("reports:correct_hand_in", "GET POST", ["center", "month", "amendment"], MANAGER),
]
