from tests.urls.who import MANAGER, ON_THE_CALL, STAFF

ROWS = [
    ("calls:list", "GET", ["center"], STAFF),
    ("calls:call", "GET", ["center", "call"], ON_THE_CALL),
    ("calls:name_dispatcher", "GET POST", ["center", "call"], {"manager", "reviewer"}),
    ("calls:exclude", "GET POST", ["center", "call"], MANAGER),
    ("calls:include", "POST", ["center", "call"], MANAGER),
    ("calls:call_types", "GET POST", ["center"], MANAGER),
]
