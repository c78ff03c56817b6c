from qa.state.models import Handling
from qa.state.services.handling import answer_report
from tests.qa.state.files import file_from, take
from tests.reviewing import make_remote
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
    ("state:withdrawn", "GET", [], {"coordinator"}),
    ("state:withdraw_center", "GET POST", ["remote"], {"coordinator"}),
    ("state:withdraw_report", "GET POST", ["filed_report"], {"coordinator"}),
    ("state:withdraw_answer", "GET POST", ["filed_report", "state_answer"], {"coordinator"}),
    ("state_file:download", "GET", ["center", "month", "amendment"], MANAGER),
]


def more_things(world, rows):
    report = take(world, make_remote(world, "Near Isle", email=""), file_from("Near Isle"))
    answer = answer_report(report, Handling.Kind.RECEIVED, by=world.coordinator)
    return {"filed_report": report, "state_answer": answer.pk}
