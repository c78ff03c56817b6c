from tests.urls.who import MANAGER, STAFF

ROWS = [
    ("history:list", "GET", ["center"], STAFF),
    ("history:import", "GET POST", ["center"], MANAGER),
    ("history:check_import", "GET POST", ["center", "reviews_upload"], MANAGER),
    ("history:discard_import", "POST", ["center", "reviews_upload"], MANAGER),
    ("history:delete_profile", "POST", ["center", "reviews_profile"], MANAGER),
]
