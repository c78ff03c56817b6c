from tests.urls.who import LEADERS, QA_TEAM

ROWS = [
    ("calibration:list", "GET", ["center"], QA_TEAM),
    ("calibration:add", "GET POST", ["center"], LEADERS),
    ("calibration:calibration", "GET", ["center", "calibration"], QA_TEAM),
    ("calibration:finish", "POST", ["center", "calibration"], LEADERS),
]
