from qa.sampling.services.focused import request_review
from tests.urls.who import COACHES, LEADERS, MANAGER, QA_TEAM

ROWS = [
    ("sampling:needed_recordings", "GET", ["center"], MANAGER),
    ("sampling:list", "GET", ["center"], LEADERS),
    ("sampling:month", "GET", ["center", "month"], LEADERS),
    ("sampling:certificate", "GET", ["center", "month"], LEADERS),
    ("sampling:draw", "POST", ["center", "month"], MANAGER),
    ("sampling:take_out", "POST", ["center", "month"], MANAGER),
    ("sampling:close", "GET POST", ["center", "month"], MANAGER),
    ("sampling:cases", "GET", ["center"], QA_TEAM),
    ("sampling:reassign", "POST", ["center"], {"manager", "reviewer"}),
    ("sampling:replace", "GET POST", ["center", "case"], {"manager", "reviewer"}),
    ("sampling:rules", "GET", ["center"], QA_TEAM),
    ("sampling:add_rule", "GET POST", ["center"], LEADERS),
    ("sampling:rule", "GET POST", ["center", "rule"], LEADERS),
    ("sampling:set_rule_active", "POST", ["center", "rule"], LEADERS),
    ("sampling:request_review", "GET POST", ["center", "call"], COACHES),
    ("sampling:withdraw_rule", "GET POST", ["center", "rule"], LEADERS),
    ("sampling:withdraw_request", "GET POST", ["center", "request"], LEADERS),
    ("sampling:reopen", "POST", ["center", "case"], {"manager", "reviewer"}),
    ("sampling:drop", "GET POST", ["center", "case"], {"manager", "reviewer"}),
]


def more_things(world, rows):
    case = request_review(rows["case"].call, "A second look", by=world.manager)
    return {"request": case.picks.get(requested_by=world.manager, reason="A second look").pk}
