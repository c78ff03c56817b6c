"""Every URL, tried by every role, by an outsider, and by someone who is not signed in."""

from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from core.people.models import User
from dispatch.intake import services as intake
from dispatch.intake.options import Options
from qa.reports.services.delivery import record_handing_in
from qa.reviews.services.attachments import attach
from tests.audio import add_tone
from tests.reviewing import closed_may, review, sign
from tests.world import MAY

MANAGER = {"manager"}
LEADERS = MANAGER | {"director"}
QA_TEAM = LEADERS | {"reviewer"}
# The calls in these tests are the day dispatcher's, and drawn.
ON_THE_CALL = QA_TEAM | {"dispatcher", "supervisor"}
STAFF = ON_THE_CALL | {"night_dispatcher"}
MEMBERS = STAFF | {"liaison"}
SIGNED_IN = MEMBERS | {"outsider", "coordinator", "administrator"}
ANYONE = SIGNED_IN | {"anonymous"}
ADMINISTRATOR = {"administrator"}

# URL name, method, what its arguments stand for, and who is let in.
TABLE = [
    ("home", "GET", [], SIGNED_IN),
    ("accounts:sign_in", "GET", [], ANYONE),
    ("accounts:set_password", "GET", ["nonsense", "nonsense"], ANYONE),
    ("accounts:change_password", "GET POST", [], SIGNED_IN),
    ("accounts:sign_out", "POST", [], SIGNED_IN),
    ("installation:setup", "GET POST", ["nonsense"], set()),
    ("installation:home", "GET", [], ADMINISTRATOR),
    ("installation:add_center", "GET POST", [], ADMINISTRATOR),
    ("installation:add_coordinator", "GET POST", [], ADMINISTRATOR),
    ("installation:remove_coordinator", "POST", ["coordinator"], ADMINISTRATOR),
    ("installation:password_link", "POST", [], ADMINISTRATOR),
    ("state:reports", "GET", [], {"coordinator"}),
    ("state:report", "GET", ["report"], {"coordinator"}),
    ("center_home", "GET", ["center"], MEMBERS),
    ("overview", "GET", ["center"], LEADERS),
    ("queue", "GET", ["center"], {"reviewer"}),
    ("my_shift", "GET", ["center"], {"supervisor"}),
    ("my_results", "GET", ["center"], {"dispatcher", "night_dispatcher"}),
    ("people:list", "GET", ["center"], LEADERS),
    ("people:add", "GET POST", ["center"], MANAGER),
    ("people:import", "GET POST", ["center"], MANAGER),
    ("people:member", "GET POST", ["center", "member"], MANAGER),
    ("people:password_link", "POST", ["center", "member"], MANAGER),
    ("people:set_active", "POST", ["center", "member"], MANAGER),
    ("people:cad_ids", "GET", ["center"], MANAGER),
    ("people:cad_id", "GET POST", ["center", "cad_id"], MANAGER),
    ("people:settings", "GET POST", ["center"], MANAGER),
    ("people:add_shift", "GET POST", ["center"], MANAGER),
    ("people:shift", "GET POST", ["center", "shift"], MANAGER),
    ("calls:list", "GET", ["center"], STAFF),
    ("calls:call", "GET", ["center", "call"], ON_THE_CALL),
    ("calls:name_dispatcher", "GET POST", ["center", "call"], {"manager", "reviewer"}),
    ("calls:exclude", "GET POST", ["center", "call"], MANAGER),
    ("calls:include", "POST", ["center", "call"], MANAGER),
    ("calls:call_types", "GET POST", ["center"], MANAGER),
    ("intake:list", "GET", ["center"], MANAGER),
    ("intake:upload", "GET POST", ["center"], MANAGER),
    ("intake:check", "GET POST", ["center", "upload"], MANAGER),
    ("intake:discard", "POST", ["center", "upload"], MANAGER),
    ("intake:import", "GET", ["center", "import"], MANAGER),
    ("intake:undo", "GET POST", ["center", "import"], MANAGER),
    ("intake:inbox", "GET", ["center"], MANAGER),
    ("intake:dismiss", "POST", ["center"], MANAGER),
    ("intake:profiles", "GET", ["center"], MANAGER),
    ("intake:delete_profile", "POST", ["center", "profile"], MANAGER),
    ("intake:rejected", "GET", ["center", "import"], MANAGER),
    ("intake:warnings", "GET", ["center", "import"], MANAGER),
    ("recordings:list", "GET", ["center"], MANAGER),
    ("recordings:upload", "GET POST", ["center"], MANAGER),
    ("recordings:upload_to_call", "POST", ["center", "call"], {"manager", "reviewer"}),
    ("recordings:recording", "GET", ["center", "recording"], MANAGER),
    ("recordings:match", "POST", ["center", "recording"], MANAGER),
    ("recordings:set_aside", "POST", ["center", "recording"], MANAGER),
    ("recordings:player", "GET", ["center", "recording"], ON_THE_CALL),
    ("recordings:audio", "GET", ["center", "recording"], ON_THE_CALL),
    ("recordings:original", "GET", ["center", "recording"], {"manager", "reviewer"}),
    ("sampling:needed_recordings", "GET", ["center"], MANAGER),
    ("sampling:list", "GET", ["center"], LEADERS),
    ("sampling:month", "GET", ["center", "month"], LEADERS),
    ("sampling:certificate", "GET", ["center", "month"], LEADERS),
    ("sampling:draw", "POST", ["center", "month"], MANAGER),
    ("sampling:close", "GET POST", ["center", "month"], MANAGER),
    ("sampling:cases", "GET", ["center"], QA_TEAM),
    ("sampling:reassign", "POST", ["center"], {"manager", "reviewer"}),
    ("sampling:replace", "GET POST", ["center", "case"], {"manager", "reviewer"}),
    ("reviews:case", "GET", ["center", "case"], QA_TEAM),
    ("reviews:case", "POST", ["center", "case"], {"reviewer"}),
    ("reviews:draft", "POST", ["center", "case"], {"reviewer"}),
    ("reviews:list", "GET", ["center"], STAFF),
    ("reviews:review", "GET", ["center", "review"], ON_THE_CALL),
    ("reviews:review", "POST", ["center", "review"], {"dispatcher"}),
    ("reviews:attachment", "GET", ["center", "attachment"], ON_THE_CALL),
    ("reports:list", "GET", ["center"], LEADERS),
    ("reports:month", "GET", ["center", "month"], LEADERS),
    ("reports:draft", "GET", ["center", "month"], LEADERS),
    ("reports:draft", "POST", ["center", "month"], MANAGER),
    ("reports:version", "GET", ["center", "month", "amendment"], LEADERS),
    ("reports:hand_in", "GET POST", ["center", "month", "amendment"], MANAGER),
]


@pytest.fixture
def things(world, run_jobs):
    reviewed, waiting = closed_may(world, 2)
    attachment = attach(reviewed, SimpleUploadedFile("notes.txt", b"notes"), by=world.reviewer)
    recording = add_tone(world.center, f"{reviewed}.wav")
    given = review(reviewed)
    report = sign(world, explanation="Short-staffed")
    record_handing_in(report, date(2026, 6, 10), by=world.manager)
    export = b"call_number,received\n1,2026-04-20 10:00\n2,never\n"
    upload, finished = (
        intake.upload(world.center, SimpleUploadedFile("calls.csv", export), by=world.manager)
        for _ in range(2)
    )
    intake.start(finished, Options(save_as="Nightly"), by=world.manager)
    run_jobs()
    rows = {
        "coordinator": world.coordinator,
        "member": world.night_dispatcher,
        "cad_id": world.dispatcher.cad_ids.get(),
        "shift": world.dispatcher.shift,
        "call": reviewed.call,
        "upload": upload,
        "import": finished,
        "profile": world.center.import_profiles.get(),
        "case": waiting,
        "review": given,
        "attachment": attachment,
        "recording": recording,
        "report": report,
    }
    plain = {"center": "harbor", "month": MAY, "amendment": 0, "nonsense": "x"}
    return plain | {name: row.uuid for name, row in rows.items()}


@pytest.fixture
def attempt(world, client_of):
    """Make a request as someone, undo what it did, and say whether they were let in."""
    administrator = User.objects.create(username="ada", name="Ada", is_administrator=True)
    people = vars(world) | {"administrator": administrator}

    def is_let_in(who, method, url):
        with transaction.atomic():
            client = Client() if who == "anonymous" else client_of(people[who])
            response = (
                client.post(url, {"username": "dana"}) if method == "POST" else client.get(url)
            )
            transaction.set_rollback(True)
        assert response.status_code in (200, 302, 403, 404), (who, method, url)
        sent_to_sign_in = response.get("Location", "").startswith("/sign-in/?next=")
        return response.status_code < 400 and not sent_to_sign_in

    return is_let_in


def url_names(patterns, prefix=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            inner = f"{prefix}{pattern.namespace}:" if pattern.namespace else prefix
            yield from url_names(pattern.url_patterns, inner)
        else:
            yield f"{prefix}{pattern.name}"


def test_every_url_is_in_the_table():
    assert set(url_names(get_resolver().url_patterns)) == {name for name, *_ in TABLE}


def test_every_url_lets_in_exactly_those_in_the_table(things, attempt):
    found, expected = {}, {}
    for name, methods, arguments, allowed in TABLE:
        url = reverse(name, args=[things[each] for each in arguments])
        for method in methods.split():
            expected[name, method] = allowed
            found[name, method] = {who for who in ANYONE if attempt(who, method, url)}
    assert found == expected


def test_no_row_can_be_reached_through_another_center(things, attempt):
    things["center"] = "inland"
    reached = [
        name
        for name, methods, arguments, _ in TABLE
        if "center" in arguments and set(arguments) - {"center", "month"}
        for method in methods.split()
        if attempt("outsider", method, reverse(name, args=[things[each] for each in arguments]))
    ]
    assert reached == []


def test_to_an_outsider_the_center_does_not_exist(world, client_of):
    assert client_of(world.outsider).get(reverse("people:list", args=["harbor"])).status_code == 404
