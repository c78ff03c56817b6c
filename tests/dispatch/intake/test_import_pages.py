import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from core.people.models import Role
from dispatch.calls.models import Call, Exclusion
from dispatch.intake.models import CallImport, ImportProfile
from tests.world import MAY, make_member

FILE = """Call No,Received,Call Taker,Nature
1,2026-05-01 10:00,D1,Falls
2,2026-05-02 10:00,X9,Alarm
3,someday,D1,Falls
"""


@pytest.fixture
def manager(world, client_of):
    return client_of(world.manager)


def url(name, *arguments):
    return reverse(f"intake:{name}", args=["harbor", *arguments])


def upload(client, text, encoding="utf-8", **more):
    file = SimpleUploadedFile("may.csv", text.encode(encoding))
    return client.post(url("upload"), {"file": file} | more, follow=True)


def submit(page, **answers):
    """Send the check page's form as it stands, but for `answers`."""
    shown = {field.name: field.value() or "" for field in page.context["form"]}
    return page.client.post(page.request["PATH_INFO"], shown | answers, follow=True)


def test_a_manager_checks_a_file_unticks_a_type_and_imports(manager, run_jobs):
    page = submit(upload(manager, FILE), emd=["Falls"], start="")
    assert "You can leave this page" in page.text
    assert not Call.objects.exists()

    run_jobs()

    call_import = CallImport.objects.get()
    assert not call_import.file
    assert dict(Call.objects.values_list("call_number", "exclusion")) == {
        "1": "",
        "2": Exclusion.CALL_TYPE,
    }
    poll = manager.get(call_import.get_absolute_url(), headers={"HX-Request": "true"})
    assert poll.headers["HX-Refresh"] == "true"
    result = manager.get(call_import.get_absolute_url()).text
    assert "Go to the sample for May 2026" in result
    assert "X9" in result
    assert "may.csv" in manager.get(url("list")).text


def test_rejected_rows_can_be_fixed_and_sent_again(manager, bring):
    bring(FILE)
    download = manager.get(url("rejected", CallImport.objects.get().uuid)).getvalue().decode()
    assert bring(download.replace("someday", "2026-05-03 10:00")).created == 1


def test_the_date_order_is_asked_only_when_it_cannot_be_told(manager):
    assert "date_order" not in upload(manager, FILE).context["form"].fields

    page = upload(manager, "id,date\n1,05/04/2026")
    assert "Import these calls" not in page.text
    assert "Import these calls" in submit(page, date_order="dmy").text


def test_a_code_page_that_was_told_is_not_asked_but_can_be_corrected(manager):
    page = upload(manager, "id,date,nature\n1,2026-05-01,Détresse", "cp1252")
    assert "One question" not in page.text
    assert "Détresse" in page.text
    assert "DÚtresse" in submit(page, encoding="cp850").text


def test_a_column_that_was_not_recognized_can_be_chosen(manager):
    page = upload(manager, "ref,date\n1,2026-05-01")
    assert "No column was recognized as the call number" in page.text
    assert "Import these calls" in submit(page, call_number="ref").text


def test_a_changed_column_is_previewed_before_anything_is_imported(manager):
    page = submit(upload(manager, FILE), dispatcher="", start="")
    assert "Check it once more" in page.text
    assert CallImport.objects.get().is_open


def test_a_second_click_starts_no_second_import(world, manager):
    page = upload(manager, FILE)
    submit(page, start="")
    submit(page, start="")
    assert world.center.jobs.count() == 1


def test_a_file_that_is_no_table_is_refused_at_once(manager):
    assert upload(manager, "%PDF-1.7\n\0\0").context["form"].errors["file"]
    assert not CallImport.objects.exists()


def test_a_discarded_file_is_deleted(manager, django_capture_on_commit_callbacks):
    call_import = upload(manager, FILE).context["call_import"]
    with django_capture_on_commit_callbacks(execute=True):
        manager.post(url("discard", call_import.uuid))
    assert not CallImport.objects.exists()
    assert not call_import.file.storage.exists(call_import.file.name)


def test_a_row_with_too_many_cells_stays_rejected_until_it_is_fixed(manager, bring):
    bring("id,date,address,priority\n1,2026-05-01,1 Elm St, Apt 2,3")
    download = manager.get(url("rejected", CallImport.objects.get().uuid)).getvalue().decode()
    assert len(bring(download).rejected) == 1
    assert bring(download.replace("St,Apt", "St Apt")).created == 1


def test_unknown_call_takers_are_linked_added_or_marked_before_any_draw(world, manager, run_jobs):
    ids = ["DAYSIDE, D", "dana2", "N3W", "n3w", "AUTO", "LATER", "D1"]
    text = "id,date,dispatcher\n" + "".join(
        f'{n},2026-05-01,"{who}"\n' for n, who in enumerate(ids)
    )
    page = upload(manager, text)
    fields = {field.label: field.name for field in page.context["form"].unknown_ids()}
    assert list(fields) == [
        "AUTO (1 row)",
        "DAYSIDE, D (1 row)",
        "LATER (1 row)",
        "N3W (2 rows)",
        "dana2 (1 row)",
    ]
    answers = ["system", world.dispatcher.uuid, "", "new", world.dispatcher.uuid]
    submit(page, start="", **dict(zip(fields.values(), answers, strict=True)))
    run_jobs()

    calls = Call.objects.order_by("call_number")
    assert [(str(call.dispatcher), call.exclusion) for call in calls] == [
        *[("Dana", "")] * 2,
        *[("N3W", "")] * 2,
        ("None", "system_account"),
        ("None", ""),
        ("Dana", ""),
    ]


FIRST_MONTH = "Ref;Quand;Nature\n1;03/04/2026 10:00;Détresse\n2;04/04/2026 11:00;Feu\n"
NEXT_MONTH = "Ref;Quand;Nature;Extra\n3;01/05/2026 10:00;Détresse;\n4;02/05/2026 11:00;Feu;\n"


@pytest.fixture
def profile(manager, run_jobs):
    page = submit(upload(manager, FIRST_MONTH, "cp850"), call_number="Ref", received="Quand")
    submit(submit(page, date_order="dmy"), emd=["Détresse"], save_as="Mensuel", start="")
    run_jobs()
    return ImportProfile.objects.get(name="Mensuel")


def test_with_a_profile_next_month_is_one_click(profile, manager, run_jobs):
    assert "You can leave this page" in upload(manager, NEXT_MONTH, "cp850").text
    run_jobs()
    may = Call.objects.filter(month=MAY).order_by("date")
    assert [(call.date.day, call.complaint, call.exclusion) for call in may] == [
        (1, "Détresse", ""),
        (2, "Feu", Exclusion.CALL_TYPE),
    ]


@pytest.mark.parametrize(
    ("text", "more"),
    [
        (NEXT_MONTH, {"check_first": "on"}),
        (NEXT_MONTH.replace("Feu", "Inondation"), {}),
        (NEXT_MONTH.replace("02/05", "05/02").replace("01/05", "05/01") + "5;05/03/2026;Feu;", {}),
        ("Ref;Quand;Nature;A;B;C;D\n5;13/05/2026;Feu;;;;", {}),
        (FILE, {}),
    ],
    ids=[
        "on request",
        "a new call type",
        "days that look like months",
        "mostly other columns",
        "other columns",
    ],
)
def test_anything_unfamiliar_is_still_checked_first(profile, manager, text, more):
    assert "<h1>Check the file" in upload(manager, text, "cp850", **more).text


def test_a_profile_is_listed_and_can_be_deleted(profile, manager):
    listed = manager.get(url("profiles")).text
    assert all(text in listed for text in ("Mensuel", "Quand", "Day first", "cp850"))
    manager.post(url("delete_profile", profile.uuid))
    assert "<h1>Check the file" in upload(manager, NEXT_MONTH, "cp850").text


def test_a_heading_wrapped_over_two_lines_can_be_chosen(manager):
    assert (
        upload(manager, '"Call\nNumber",date\n1,2026-05-01').context["form"]["call_number"].value()
        == "Call Number"
    )


def test_types_that_a_profile_filters_out_do_not_hold_a_file_up(manager, bring):
    text = "id,date,nature\n1,2026-05-01,Falls\n2,2026-05-01,Fire"
    bring(text, only={"nature": ["Falls"]}, save_as="Medical")
    assert "You can leave this page" in upload(manager, text).text


def test_a_fixed_row_does_not_take_over_its_call(manager, bring):
    bring("""
        id,received,nature,unit,dispatched
        1,2026-05-31 23:50,Falls,M1,2026-05-31 23:51
        1,soon,Lift assist,M2,2026-06-01 00:21
    """)
    download = manager.get(url("rejected", CallImport.objects.get().uuid)).getvalue().decode()
    bring(download.replace(",soon", ",2026-06-01 00:20"))
    call = Call.objects.get()
    assert (call.month, call.complaint) == (MAY, "Falls")
    assert list(call.responses.order_by("pk").values_list("unit", "flags")) == [
        ("M1", {}),
        ("M2", {}),
    ]


def test_the_check_page_says_why_and_marks_what_is_doubtful(manager):
    text = "Ref,Logged,Zone,Level,Agent X\n" + "".join(
        f"{n},2026-05-0{n} 10:00:0{n},4,{n % 3},D1\n" for n in range(1, 10)
    )
    form = upload(manager, text).context["form"]

    assert "100% of its values are people on the roster" in form["dispatcher"].help_text
    assert "earliest time in the file" in form["received"].help_text
    assert (form["priority"].value(), form["priority"].field.is_doubtful) == ("Level", True)
    # A doubtful call number is named, and left for the manager to choose.
    assert (form["call_number"].value(), form["call_number"].field.is_doubtful) == ("", True)
    assert "It may be “Ref”" in form["call_number"].help_text


def test_numbers_are_made_only_once_the_manager_agrees(manager, run_jobs):
    text = "Received,Address\n2026-05-01 10:00:07,1 Elm St"
    page = submit(upload(manager, text), start="")
    assert "Import these calls" not in page.text

    page = submit(page, derives_numbers="on")
    assert "260501-100007-" in page.text
    submit(page, start="")
    run_jobs()
    assert Call.objects.get().call_number.startswith("260501-100007-")
    assert "You can leave this page" in upload(manager, text).text


def test_a_zone_and_kept_columns_are_saved_in_the_profile(manager, run_jobs):
    text = "id,received,Notes,Seat\n1,2026-05-01 14:00,Fell in the yard,4"
    submit(submit(upload(manager, text), timezone="UTC", keep=["Notes"]), start="")
    run_jobs()
    upload(manager, text.replace("\n1,2026-05-01", "\n2,2026-05-02"))
    run_jobs()
    assert [(call.received.hour, call.kept_columns) for call in Call.objects.all()] == [
        (14, [["Notes", "Fell in the yard"]])
    ] * 2


def test_a_call_taker_spelled_by_name_is_offered_as_that_person(world, manager):
    make_member(world.center, "aroy", Role.DISPATCHER, name="Ann Roy")
    page = upload(manager, 'id,date,dispatcher\n1,2026-05-01,"ROY, ANN"')
    [field] = page.context["form"].unknown_ids()
    assert field.value() == str(world.center.members.get(user__username="aroy").uuid)


def test_calls_that_are_in_under_other_numbers_send_the_file_back_with_a_question(
    manager, bring, run_jobs
):
    bring("id,received,address\n1,2026-05-01 10:00,1 Elm St")
    page = submit(upload(manager, "id,received,address\nA7,2026-05-01 10:00,1 ELM ST"), start="")
    run_jobs()

    page = manager.get(page.request["PATH_INFO"], follow=True)
    assert "its call “A7” seems to be" in page.text
    assert submit(page, start="").context["form"].errors["same_calls"]
    submit(page, start="", same_calls="replace")
    run_jobs()
    assert Call.objects.get().call_number == "A7"


def numbered_rows(month):
    rows = [f"{n},2026-{month}-{n:02} 10:00,{month}{n} Elm St" for n in range(1, 11)]
    return "\n".join(["Row,Received,Address", *rows])


def test_a_chosen_call_number_that_only_counts_rows_is_pointed_out(manager):
    page = submit(upload(manager, numbered_rows("04")), call_number="Row")
    assert "“Row” may be the wrong call number. It counts 1, 2, 3" in page.text


def test_a_file_that_would_overwrite_last_months_calls_asks_first(manager, bring, run_jobs):
    bring(numbered_rows("04"), columns={"call_number": "Row"}, save_as="Rows")
    page = upload(manager, numbered_rows("05"))
    run_jobs()

    page = manager.get(page.request["PATH_INFO"], follow=True)
    assert "These call numbers are in use on other days" in page.text
    assert submit(page, start="").context["form"].errors["moves_calls"]
    assert not Call.objects.filter(month=MAY).exists()
    submit(page, start="", moves_calls="on")
    run_jobs()
    assert Call.objects.filter(month=MAY).count() == 10
