from tests.urls.who import ADMINISTRATOR

ROWS = [
    ("installation:setup", "GET POST", ["nonsense"], set()),
    ("installation:home", "GET", [], ADMINISTRATOR),
    ("installation:add_center", "GET POST", [], ADMINISTRATOR),
    ("installation:add_coordinator", "GET POST", [], ADMINISTRATOR),
    ("installation:remove_coordinator", "GET POST", ["coordinator"], ADMINISTRATOR),
    ("installation:password_link", "GET POST", [], ADMINISTRATOR),
    ("installation:reset_two_step", "GET POST", [], ADMINISTRATOR),
    ("installation:set_in_maine", "POST", ["any_center"], ADMINISTRATOR),
    ("installation:add_director", "GET POST", [], ADMINISTRATOR),
    ("installation:remove_director", "GET POST", ["coordinator"], ADMINISTRATOR),
    ("installation:add_administrator", "GET POST", [], ADMINISTRATOR),
    ("installation:remove_administrator", "GET POST", ["coordinator"], ADMINISTRATOR),
    ("installation:choose_account", "GET POST", [], ADMINISTRATOR),
    ("installation:account", "GET POST", ["coordinator"], ADMINISTRATOR),
    ("installation:center", "GET POST", ["any_center"], ADMINISTRATOR),
    ("installation:remove_manager", "GET POST", ["any_center", "member"], ADMINISTRATOR),
    ("installation:withdraw_center", "GET POST", ["any_center"], ADMINISTRATOR),
]
