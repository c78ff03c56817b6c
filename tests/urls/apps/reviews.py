from tests.urls.who import MANAGER, ON_THE_CALL, QA_TEAM, STAFF

ROWS = [
    ("reviews:case", "GET", ["center", "case"], QA_TEAM),
    ("reviews:case", "POST", ["center", "case"], {"reviewer"}),
    ("reviews:draft", "POST", ["center", "case"], {"reviewer"}),
    ("reviews:list", "GET", ["center"], STAFF),
    ("reviews:review", "GET", ["center", "review"], ON_THE_CALL),
    ("reviews:review", "POST", ["center", "review"], {"dispatcher"}),
    ("reviews:comment", "GET POST", ["center", "review"], {"dispatcher"}),
    ("reviews:attachment", "GET", ["center", "attachment"], ON_THE_CALL),
    ("reviews:arrests", "GET", ["center"], STAFF),
    ("reviews:callers", "GET", ["center"], STAFF),
    ("reviews:self_reviews", "GET", ["center"], STAFF),
    ("reviews:begin_self_review", "POST", ["center", "call"], ON_THE_CALL),
    ("reviews:blind", "GET", ["center", "self_review"], ON_THE_CALL),
    ("reviews:blind", "POST", ["center", "self_review"], {"dispatcher"}),
    ("reviews:blind_draft", "POST", ["center", "self_review"], {"dispatcher"}),
    ("reviews:decline", "POST", ["center", "self_review"], ON_THE_CALL),
    ("reviews:resume", "POST", ["center", "self_review"], ON_THE_CALL),
    ("reviews:standards", "GET", ["center"], QA_TEAM),
    ("reviews:standard", "GET", ["center", "version"], STAFF),
    ("reviews:edit_standard", "GET POST", ["center"], MANAGER),
]
