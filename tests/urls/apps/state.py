from tests.urls.who import MANAGER

ROWS = [
    ("state:reports", "GET", [], {"coordinator"}),
    ("state:report", "GET POST", ["report"], {"coordinator"}),
    ("state:verify", "POST", ["report"], {"coordinator"}),
    ("state:month", "GET", ["month"], {"coordinator"}),
    ("state:remind", "POST", ["month"], {"coordinator"}),
    ("state:center", "GET", ["any_center"], {"coordinator"}),
    ("state:add_center", "GET POST", [], {"coordinator"}),
    ("state:edit_center", "GET POST", ["remote"], {"coordinator"}),
    ("state:take_in", "GET POST", [], {"coordinator"}),
    ("state:format", "GET POST", [], {"coordinator"}),
    ("state_file:download", "GET", ["center", "month", "amendment"], MANAGER),
]
