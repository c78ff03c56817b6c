from qa.calibration.services import begin, finish
from qa.reviews.services.blind import decline
from tests.urls.who import LEADERS, QA_TEAM

ROWS = [
    ("calibration:list", "GET", ["center"], QA_TEAM),
    ("calibration:add", "GET POST", ["center"], LEADERS),
    ("calibration:calibration", "GET", ["center", "calibration"], QA_TEAM),
    ("calibration:finish", "GET POST", ["center", "calibration"], LEADERS),
    ("calibration:reopen", "GET POST", ["center", "calibration"], LEADERS),
    ("calibration:withdraw", "GET POST", ["center", "calibration"], LEADERS),
    ("calibration:resume", "POST", ["center", "declined_score"], {"reviewer"}),
]


def more_things(world, rows):
    reviewers = [world.reviewer, rows["calibration"].scores.first().author]
    calibration = begin(world.center, "May", reviewers, [rows["call"]], by=world.manager)
    score = calibration.scores.get(author=world.reviewer)
    decline(score, by=world.reviewer)
    finish(calibration, by=world.manager)  # so that the call is sealed for nobody
    return {"declined_score": score}
