from tests.urls.who import COACHES, LEADERS, ON_THE_CALL, STAFF

ROWS = [
    ("followup:mitigations", "GET", ["center"], STAFF),
    ("followup:mitigation", "GET", ["center", "mitigation"], ON_THE_CALL),
    ("followup:mitigation", "POST", ["center", "mitigation"], {"manager", "supervisor"}),
    ("followup:assign", "GET POST", ["center", "mitigation"], {"manager", "supervisor"}),
    ("followup:plans", "GET", ["center"], STAFF),
    ("followup:add_plan", "GET POST", ["center"], LEADERS),
    ("followup:plan", "GET", ["center", "plan"], ON_THE_CALL),
    ("followup:edit_plan", "GET POST", ["center", "plan"], LEADERS),
    ("followup:close_plan", "GET POST", ["center", "plan"], LEADERS),
    ("followup:dismiss_plan", "POST", ["center", "dispatcher"], LEADERS),
    ("followup:commendations", "GET", ["center"], STAFF),
    ("followup:commend", "GET POST", ["center"], COACHES),
    ("followup:dismiss_commendation", "POST", ["center", "dispatcher"], COACHES),
    ("followup:observations", "GET", ["center"], STAFF),
    ("followup:observe", "GET POST", ["center"], COACHES),
    ("followup:observation", "GET", ["center", "observation"], ON_THE_CALL),
    ("followup:withdraw_observation", "GET POST", ["center", "observation"], LEADERS),
    ("followup:feedback", "GET", ["center"], COACHES),
]
