from tests.urls.who import MANAGER, SIGNED_IN

ROWS = [
    ("signin:account", "GET POST", [], SIGNED_IN),
    ("signin:setup", "GET POST", [], SIGNED_IN),
    ("signin:code", "GET POST", [], SIGNED_IN),
    ("signin:reset", "POST", ["center", "member"], MANAGER),
]
