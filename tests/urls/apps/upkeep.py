from tests.urls.who import ADMINISTRATOR, ANYONE, MANAGER

ROWS = [
    ("upkeep:health", "GET", [], ANYONE),
    ("upkeep:status", "GET", [], ADMINISTRATOR),
    ("upkeep:retry_job", "POST", ["job"], ADMINISTRATOR),
    ("upkeep:audit_log", "GET", ["center"], MANAGER),
    ("upkeep:withdrawn", "GET", ["center"], MANAGER),
    ("upkeep:merge", "GET POST", ["center", "member"], MANAGER),
]
