import pytest
from django.core.management import CommandError

from dispatch.calls.models import Call
from dispatch.intake.models import CallImport, JournalPage
from dispatch.intake.undo import undo_import
from qa.retention.models import Policy
from qa.retention.purging import purge
from qa.sampling.services.draws import draw
from tests.world import MAY

FILE = """id,received,dispatcher,Seat,Narrative,Secret
1,2026-05-01 10:00,D1,4,<b>Awake</b>,s3cret
1,2026-05-01 10:00,D1,4,Not breathing normally,s3cret
"""
KEEP = ["narrative", "Seat"]


def test_chosen_columns_are_kept_in_order_and_the_lines_of_a_call_are_joined(bring):
    assert bring(FILE, keep=KEEP).unread_columns == ["Secret"]
    assert Call.objects.get().kept_columns == [
        ["Narrative", "<b>Awake</b>\nNot breathing normally"],
        ["Seat", "4"],
    ]
    assert bring(FILE, keep=KEEP).unchanged == 1


def test_the_reviewer_sees_them_as_text_and_nobody_outside_the_call_does(world, bring, client_of):
    bring(FILE, keep=KEEP)
    case = draw(world.center, MAY, close=True, by=None).cases.get()

    page = client_of(world.reviewer).get(case.get_absolute_url()).text
    assert "&lt;b&gt;Awake&lt;/b&gt;" in page
    assert "s3cret" not in page
    assert client_of(world.night_dispatcher).get(case.call.get_absolute_url()).status_code == 404


def test_a_later_file_corrects_them_and_its_undo_puts_them_back(bring):
    bring(FILE, keep=["Seat"])
    bring(FILE.replace(",4,", ",5,"), keep=["Seat"])
    assert Call.objects.get().kept_columns == [["Seat", "5"]]
    undo_import(CallImport.objects.latest("pk"), by=None)
    assert Call.objects.get().kept_columns == [["Seat", "4"]]


def test_they_are_purged_with_other_caller_details_also_from_a_removed_call(world, bring):
    old = FILE.replace("2026-05", "2024-05")
    bring(old, keep=KEEP)
    bring(old.replace("Awake", "Alert"), keep=KEEP)
    bring(old.replace("\n1,2024-05", "\n2,2024-06"), keep=KEEP)
    draw(world.center, MAY.replace(2024, 6), close=True, by=None)
    undo_import(CallImport.objects.latest("pk"), reason="Wrong file", by=None)
    Policy.objects.create(center=world.center, caller_months=12, starts=MAY)

    purge(world.center)

    assert [call.kept_columns for call in Call.with_removed.all()] == [[], []]
    assert "Awake" not in str(list(JournalPage.objects.values("changed")))


def test_a_column_that_the_file_lacks_is_refused(world, write, command):
    with pytest.raises(CommandError, match="no column “Notes”"):
        command("import_calls", write(FILE), "--center", "harbor", "--keep", "Notes")
