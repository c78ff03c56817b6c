from tests.urls.who import MANAGER, ON_THE_CALL

ROWS = [
    ("recordings:list", "GET", ["center"], MANAGER),
    ("recordings:upload", "GET POST", ["center"], MANAGER),
    ("recordings:upload_to_call", "POST", ["center", "call"], {"manager", "reviewer"}),
    ("recordings:recording", "GET", ["center", "recording"], MANAGER),
    ("recordings:match", "POST", ["center", "recording"], MANAGER),
    ("recordings:set_aside", "POST", ["center", "recording"], MANAGER),
    ("recordings:withdraw", "GET POST", ["center", "recording"], MANAGER),
    ("recordings:player", "GET", ["center", "recording"], ON_THE_CALL),
    ("recordings:audio", "GET", ["center", "recording"], ON_THE_CALL),
    ("recordings:original", "GET", ["center", "recording"], {"manager", "reviewer"}),
]
