from pathlib import Path
from tempfile import TemporaryDirectory

from qa.history.importing import import_reviews
from tests.qa.history.files import HEADER, row
from tests.urls.who import MANAGER, STAFF

ROWS = [
    ("history:list", "GET", ["center"], STAFF),
    ("history:import", "GET POST", ["center"], MANAGER),
    ("history:check_import", "GET POST", ["center", "reviews_upload"], MANAGER),
    ("history:discard_import", "POST", ["center", "reviews_upload"], MANAGER),
    ("history:delete_profile", "POST", ["center", "reviews_profile"], MANAGER),
    ("history:imports", "GET", ["center"], MANAGER),
    ("history:withdraw", "GET POST", ["center", "past_review"], MANAGER),
    ("history:withdraw_import", "GET POST", ["center", "review_import"], MANAGER),
]


def more_things(world, rows):
    with TemporaryDirectory() as folder:
        path = Path(folder) / "old.csv"
        path.write_text(HEADER + row("OLD-1", reviewed="2024-03-04"))
        import_reviews(world.center, path, by=world.manager)
    return {
        "past_review": world.center.past_reviews.get(call_number="OLD-1"),
        "review_import": world.center.review_imports.get(file_name="old.csv"),
    }
