from qa.ems import naming, services
from tests.urls.who import LEADERS, MANAGER

ROWS = [
    ("ems:list", "GET", ["center"], LEADERS | {"liaison"}),
    ("ems:file", "GET POST", ["center"], LEADERS | {"liaison"}),
    ("ems:feedback", "GET POST", ["center", "feedback"], LEADERS | {"liaison"}),
    ("ems:link_call", "GET POST", ["center", "feedback"], LEADERS),
    ("ems:review_call", "GET POST", ["center", "feedback"], LEADERS),
    ("ems:cancel_review", "GET POST", ["center", "feedback"], LEADERS),
    ("ems:correct", "GET POST", ["center", "feedback"], LEADERS),
    ("ems:withdraw", "GET POST", ["center", "feedback"], LEADERS | {"liaison"}),
    ("ems:withdraw_message", "GET POST", ["center", "feedback", "message"], MANAGER | {"liaison"}),
    ("ems:services", "GET", ["center"], LEADERS),
    ("ems:rename_service", "GET POST", ["center"], MANAGER),
    ("ems:free_name", "GET POST", ["center", "renaming"], MANAGER),
]


def more_things(world, rows):
    center, feedback, by = world.center, rows["feedback"], world.manager
    services.update(feedback, status="received", text="It was raining too.", by=world.liaison)
    details = {"kind": "concern", "call_day": feedback.call_day, "call_reference": str(feedback)}
    services.correct_report(feedback, service="Bay Rescue", by=by, **details)
    naming.rename_service(center, "Bay Rescue", "Bay EMS", by=by)
    return {"message": feedback.updates.get().pk, "renaming": center.ems_renamings.get()}
