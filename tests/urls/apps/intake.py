from tests.urls.who import MANAGER

ROWS = [
    ("intake:list", "GET", ["center"], MANAGER),
    ("intake:upload", "GET POST", ["center"], MANAGER),
    ("intake:check", "GET POST", ["center", "upload"], MANAGER),
    ("intake:discard", "POST", ["center", "upload"], MANAGER),
    ("intake:import", "GET", ["center", "import"], MANAGER),
    ("intake:undo", "GET POST", ["center", "import"], MANAGER),
    ("intake:inbox", "GET", ["center"], MANAGER),
    ("intake:dismiss", "POST", ["center"], MANAGER),
    ("intake:profiles", "GET", ["center"], MANAGER),
    ("intake:delete_profile", "POST", ["center", "profile"], MANAGER),
    ("intake:rejected", "GET", ["center", "import"], MANAGER),
    ("intake:warnings", "GET", ["center", "import"], MANAGER),
]
