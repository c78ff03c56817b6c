from tests.urls.who import LEADERS, OPERATORS

ROWS = [
    ("board:board", "GET", ["center"], OPERATORS | LEADERS),
    ("board:new_call", "GET POST", ["center"], OPERATORS),
    ("board:new_transfer", "GET POST", ["center"], OPERATORS),
    ("board:incident", "GET", ["center", "incident"], OPERATORS | LEADERS),
    ("board:incident", "POST", ["center", "incident"], OPERATORS),
    ("board:unit", "GET", ["center", "unit"], OPERATORS | LEADERS),
    ("board:unit", "POST", ["center", "unit"], OPERATORS),
    ("board:units", "GET", ["center"], OPERATORS | LEADERS),
    ("board:add_unit", "GET POST", ["center"], {"manager", "supervisor"}),
    ("board:edit_unit", "GET POST", ["center", "unit"], {"manager", "supervisor"}),
]
