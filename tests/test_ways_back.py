"""Every model, and how a person takes back a mistake in one. A new model needs a row here."""

from dataclasses import dataclass

import pytest
from django.apps import apps

from core.withdrawals.models import InForceManager, Withdrawable
from tests.out_of_order.actions import ways_back
from tests.urls import TABLE


@dataclass
class Way:
    how: str
    pages: tuple[str, ...] = ()
    why: str = ""


def edit(*pages):
    return Way("edit", pages)


def supersede(*pages):
    return Way("supersede", pages)


def withdraw(*pages):
    return Way("withdraw", pages)


def goes_with(model):
    return Way("goes with", why=model)


def none(why):
    return Way("none", why=why)


BY_SEXTANT = none("Nobody enters one. Sextant keeps it for itself.")
REPLAYED = none("An auditor replays the draw. A pick whose call goes becomes void, on the record.")
WHAT_HAPPENED = none("It says what was done during a live call. A later step corrects it.")

WAYS_BACK = {
    "api.Grant": edit("tokens:revoke"),
    "appeals.Appeal": supersede("appeals:withdraw", "appeals:set_aside"),
    "audit.AuditEntry": none("It is the record of everything else."),
    "audit.Link": BY_SEXTANT,
    "board.Alert": BY_SEXTANT,
    "board.Board": BY_SEXTANT,
    "board.BoardEvent": WHAT_HAPPENED,
    "board.GivenEta": supersede("board:incident"),
    "board.Incident": edit("board:incident"),
    "board.Reassessment": supersede("board:incident"),
    "board.Receipt": BY_SEXTANT,
    "board.Run": supersede("board:unit"),
    "board.Unit": edit("board:edit_unit"),
    "calibration.Calibration": withdraw("calibration:withdraw", "calibration:reopen"),
    "calls.Call": edit("calls:name_dispatcher", "calls:exclude", "calls:include", "intake:undo"),
    "calls.CallMonth": BY_SEXTANT,
    "calls.CallType": edit("calls:call_types"),
    "calls.Response": goes_with("calls.Call"),
    "ems.Feedback": withdraw("ems:withdraw", "ems:correct", "ems:link_call", "ems:cancel_review"),
    "ems.Renaming": edit("ems:rename_service", "ems:free_name"),
    "ems.Update": withdraw("ems:withdraw_message"),
    "followup.Commendation": withdraw("followup:withdraw_commendation"),
    "followup.Dismissal": edit("followup:dismiss_plan", "followup:dismiss_commendation"),
    "followup.HeldNotice": BY_SEXTANT,
    "followup.Mitigation": edit("followup:assign", "followup:correct", "followup:reopen"),
    "followup.Observation": withdraw("followup:withdraw_observation"),
    "followup.Plan": withdraw(
        "followup:withdraw_plan", "followup:edit_plan", "followup:reopen_plan"
    ),
    "followup.SecondLook": supersede("sampling:request_review", "reviews:case"),
    "history.ImportedRow": goes_with("history.ReviewImport"),
    "history.PastReview": withdraw("history:withdraw"),
    "history.ReviewImport": withdraw("history:withdraw_import"),
    "imports.TableProfile": edit("people:delete_profile", "history:delete_profile"),
    "imports.TableUpload": edit("people:discard_import", "history:discard_import"),
    "intake.CallImport": edit("intake:discard", "intake:undo"),
    "intake.ImportProfile": edit("intake:delete_profile"),
    "intake.InboxFile": edit("intake:dismiss", "intake:undo"),
    "intake.JournalPage": BY_SEXTANT,
    "intake.SkippedRow": goes_with("intake.CallImport"),
    "jobs.Job": BY_SEXTANT,
    "notices.Notice": BY_SEXTANT,
    "once.Receipt": BY_SEXTANT,
    "oversight.LogEntry": withdraw(
        "oversight:withdraw", "oversight:replace", "oversight:correct_day"
    ),
    "people.CadId": edit("people:cad_id"),
    "people.Center": withdraw(
        "installation:withdraw_center", "state:withdraw_center", "people:settings"
    ),
    "people.Certificate": edit("people:member"),
    "people.Member": withdraw("upkeep:merge", "people:member", "people:deactivate"),
    "people.Merge": edit("upkeep:merge"),
    "people.RoleGrant": edit("people:member", "installation:remove_manager"),
    "people.Shift": edit("people:shift"),
    "people.ShiftPeriod": edit("people:member"),
    "people.User": edit(
        "people:username", "installation:account", "installation:remove_administrator"
    ),
    "priorities.Scheme": supersede("priorities:edit", "priorities:switch"),
    "recordings.Recording": withdraw("recordings:withdraw", "recordings:match"),
    "reports.Recheck": BY_SEXTANT,
    "reports.Report": withdraw("state:withdraw_report", "reports:draft", "reports:correct_hand_in"),
    "reports.ReportFormat": edit("reports:format", "state:format"),
    "retention.Hold": supersede("retention:release", "retention:hold"),
    "retention.Policy": edit("retention:policy"),
    "retention.Purge": none("Its purpose is that nothing comes back. It is previewed, and waits."),
    "reviews.Attachment": withdraw("reviews:withdraw_document", "reviews:case"),
    "reviews.BlindReview": edit("reviews:blind", "reviews:decline", "reviews:resume"),
    "reviews.Draft": edit("reviews:case"),
    "reviews.Review": supersede("reviews:case", "reviews:comment", "history:withdraw"),
    "reviews.Standard": supersede("reviews:edit_standard"),
    "sampling.Case": edit("sampling:reassign", "sampling:drop", "sampling:reopen"),
    "sampling.Draw": REPLAYED,
    "sampling.FocusRule": withdraw("sampling:withdraw_rule", "sampling:rule"),
    "sampling.Pick": withdraw("sampling:withdraw_request"),
    "sampling.Replacement": REPLAYED,
    "sampling.Sample": REPLAYED,
    "state.Filing": goes_with("reports.Report"),
    "state.Handling": withdraw("state:withdraw_answer", "state:verify"),
    "state.Reminder": none("Its mail has left."),
    "state.Remote": edit("state:edit_center"),
    "training.Course": withdraw("training:withdraw_course", "training:edit_course"),
    "training.Credit": withdraw("training:withdraw_credit"),
    "training.Enrollment": withdraw("training:withdraw_student", "training:results"),
    "training.Evaluation": withdraw("training:withdraw_evaluation"),
    "training.Scenario": withdraw("training:withdraw_scenario", "training:scenario"),
    "triage.Approval": supersede("triage:pack", "authority:pack"),
    "triage.ConsoleCall": edit("triage:number", "calls:exclude"),
    "triage.Event": WHAT_HAPPENED,
    "triage.PackFiles": goes_with("triage.PackVersion"),
    "triage.PackVersion": withdraw("triage:withdraw_pack"),
    "triage.Reference": edit("triage:edit_references"),
    "triage.Task": WHAT_HAPPENED,
    "upkeep.Milestone": BY_SEXTANT,
    "withdrawals.Withdrawal": none("Restoring its record is the way back from a withdrawal."),
}
OURS = {
    model._meta.label: model
    for model in apps.get_models()
    if model.__module__.startswith(("core.", "dispatch.", "qa.", "sextant."))
}


def test_every_model_is_in_the_table():
    assert set(WAYS_BACK) == set(OURS)


@pytest.mark.parametrize("label", WAYS_BACK)
def test_a_way_back_is_a_page_that_takes_a_form_or_has_a_reason_why_not(label):
    way = WAYS_BACK[label]
    assert set(way.pages) <= {name for name, methods, *_ in TABLE if "POST" in methods}
    assert way.pages or way.why
    if way.how == "goes with":
        assert WAYS_BACK[way.why].pages


def test_those_that_are_withdrawn_are_those_with_the_service_for_it():
    listed = {label for label, way in WAYS_BACK.items() if way.how == "withdraw"}
    assert listed == {model._meta.label for _service, model in ways_back()}


def test_a_withdrawn_row_is_hidden_unless_it_is_asked_for():
    showing = {
        label
        for label, model in OURS.items()
        if issubclass(model, Withdrawable)
        and not isinstance(model._default_manager, InForceManager)
    }
    assert showing == {"notices.Notice"}  # it stays in its list, without its link
