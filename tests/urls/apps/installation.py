from tests.urls.who import ADMINISTRATOR

ROWS = [
    ("installation:setup", "GET POST", ["nonsense"], set()),
    ("installation:home", "GET", [], ADMINISTRATOR),
    ("installation:add_center", "GET POST", [], ADMINISTRATOR),
    ("installation:add_coordinator", "GET POST", [], ADMINISTRATOR),
    ("installation:remove_coordinator", "POST", ["coordinator"], ADMINISTRATOR),
    ("installation:password_link", "POST", [], ADMINISTRATOR),
    ("installation:reset_two_step", "POST", [], ADMINISTRATOR),
    ("installation:set_in_maine", "POST", ["any_center"], ADMINISTRATOR),
    ("installation:add_director", "GET POST", [], ADMINISTRATOR),
    ("installation:remove_director", "POST", ["coordinator"], ADMINISTRATOR),
]
