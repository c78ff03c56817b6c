from qa.followup.services.coaching import commend
from tests.urls.who import COACHES, LEADERS, ON_THE_CALL, STAFF

ROWS = [
    ("followup:mitigations", "GET", ["center"], STAFF),
    ("followup:mitigation", "GET", ["center", "mitigation"], ON_THE_CALL),
    ("followup:mitigation", "POST", ["center", "mitigation"], {"manager", "supervisor"}),
    ("followup:assign", "GET POST", ["center", "mitigation"], {"manager", "supervisor"}),
    ("followup:correct", "GET POST", ["center", "mitigation"], {"manager", "supervisor"}),
    ("followup:reopen", "GET POST", ["center", "mitigation"], {"manager", "supervisor"}),
    ("followup:second_look", "GET", ["center", "reviewed_case"], COACHES),
    ("followup:second_look", "POST", ["center", "reviewed_case"], {"reviewer"}),
    ("followup:plans", "GET", ["center"], STAFF),
    ("followup:add_plan", "GET POST", ["center"], LEADERS),
    ("followup:plan", "GET", ["center", "plan"], ON_THE_CALL),
    ("followup:edit_plan", "GET POST", ["center", "plan"], LEADERS),
    ("followup:close_plan", "GET POST", ["center", "plan"], LEADERS),
    ("followup:reopen_plan", "GET POST", ["center", "plan"], LEADERS),
    ("followup:withdraw_plan", "GET POST", ["center", "plan"], LEADERS),
    ("followup:dismiss_plan", "POST", ["center", "dispatcher"], LEADERS),
    ("followup:commendations", "GET", ["center"], STAFF),
    ("followup:commend", "GET POST", ["center"], COACHES),
    ("followup:commendation", "GET", ["center", "commendation"], ON_THE_CALL),
    ("followup:withdraw_commendation", "GET POST", ["center", "commendation"], LEADERS),
    ("followup:dismiss_commendation", "POST", ["center", "dispatcher"], COACHES),
    ("followup:observations", "GET", ["center"], STAFF),
    ("followup:observe", "GET POST", ["center"], COACHES),
    ("followup:observation", "GET", ["center", "observation"], ON_THE_CALL),
    ("followup:withdraw_observation", "GET POST", ["center", "observation"], LEADERS),
    ("followup:feedback", "GET", ["center"], COACHES),
]


def more_things(world, rows):
    return {
        "commendation": commend(world.dispatcher, "Steady", by=world.manager),
        "reviewed_case": rows["review"].case,
    }
