import hashlib
import hmac
import html
import json
import re
import threading
from collections import Counter
from datetime import date

import pytest
from django.core.exceptions import PermissionDenied
from django.core.management import CommandError
from django.db import connection
from django.urls import reverse

from core.errors import Refused
from core.people.models import Center, Role
from core.people.services.centers import update_center
from dispatch.calls.models import Call, Exclusion
from dispatch.calls.services import name_dispatcher, set_exclusion
from qa.sampling.models import Sample
from qa.sampling.records import replays
from qa.sampling.services.draws import draw
from tests.reviewing import closed_may, review, sign
from tests.world import APRIL, JUNE, MAY, make_calls, make_center, make_member, shared_file


def certificate(command, month="2026-05", center="harbor"):
    return command("draw", "--center", center, "--month", month, "--json")


def test_an_auditor_finds_each_dispatchers_lowest_ranks_in_the_certificate(world, command):
    make_calls(world.center, MAY, 300, world.dispatcher)
    make_calls(world.center, MAY, 100, world.night_dispatcher)

    issued = certificate(command)

    seed = bytes.fromhex(issued["seed"])
    assert hashlib.sha256(seed).hexdigest() == issued["commitment"]
    [closing] = issued["draws"]
    expected = []
    for cad_id, quota in {"D1": 75, "D2": 25}.items():
        own = [each["call_number"] for each in closing["frame"] if each["dispatcher"] == cad_id]
        expected += sorted(own, key=lambda n: hmac.digest(seed, n.encode(), "sha256"))[:quota]
    assert (closing["kind"], issued["target"]) == ("closing", 100)
    assert sorted(closing["picked"]) == sorted(expected)


def test_drawing_again_changes_nothing(world, command):
    make_calls(world.center, MAY, 150, world.dispatcher)
    assert certificate(command) == certificate(command)
    assert world.center.cases.count() == 100


def test_san_francisco_draws_100_and_a_swapped_pick_is_caught(db, command, tmp_path):
    command("create_center", "sf", "--name", "SF", "--timezone", "America/Los_Angeles")
    command("import_calls", shared_file("san_francisco.csv"), "--center", "sf")
    issued = certificate(command, "2020-04", "sf")
    [closing] = issued["draws"]
    assert (len(closing["frame"]), len(closing["picked"])) == (1976, 100)

    path = tmp_path / "certificate.json"
    path.write_text(json.dumps(issued))
    assert command("verify_draw", path).startswith("Verified")

    unpicked = {each["call_number"] for each in closing["frame"]} - set(closing["picked"])
    closing["picked"][0] = min(unpicked)
    path.write_text(json.dumps(issued))
    with pytest.raises(CommandError, match=f"lists call {min(unpicked)}"):
        command("verify_draw", path)


def test_a_call_at_2330_on_the_last_day_belongs_to_that_month(world, command, tmp_path):
    path = tmp_path / "calls.csv"
    path.write_text("call_number,received\nlate,2026-06-01T03:30:00Z\nnext,2026-06-01T04:30:00Z\n")
    command("import_calls", path, "--center", "harbor")
    assert certificate(command)["draws"][0]["picked"] == ["late"]


def test_the_current_month_gets_a_weekly_draw_and_keeps_its_seed(world, command):
    make_calls(world.center, MAY, 620, world.dispatcher)
    make_calls(world.center, JUNE, 180, world.dispatcher, days=range(1, 10))

    issued = certificate(command, "2026-06")

    assert issued["seed"] is None
    assert [each["kind"] for each in issued["draws"]] == ["weekly"]
    # 20 calls a day make 600 in June.
    assert issued["weekly_threshold"] == pytest.approx(2 / 3 * 100 / 600)


def test_the_threshold_stays_fixed_for_the_month(world):
    make_calls(world.center, JUNE, 80, world.dispatcher, days=range(1, 9))
    first = draw(world.center, JUNE, by=None).weekly_threshold
    make_calls(world.center, JUNE, 500, world.dispatcher, days=[9])
    assert draw(world.center, JUNE, by=None).weekly_threshold == first


def test_late_calls_compete_with_the_whole_month(world, command):
    make_calls(world.center, MAY, 200, world.dispatcher)
    first_picks = certificate(command)["draws"][0]["picked"]
    make_calls(world.center, MAY, 50, world.night_dispatcher)

    closing, late = certificate(command)["draws"]

    assert closing["picked"] == first_picks
    assert (late["kind"], len(late["frame"]), len(late["picked"])) == ("late", 50, 20)
    assert replays(world.center.samples.get())


def test_excluded_calls_are_not_in_the_frame(world, command):
    make_calls(world.center, MAY, 2, world.dispatcher)
    make_calls(world.center, MAY, 5, world.dispatcher, exclusion=Exclusion.TEST)
    assert len(certificate(command)["draws"][0]["frame"]) == 2


def test_a_call_excluded_after_a_draw_is_withdrawn_on_the_record(world, command):
    closed_may(world, 120)
    call = Call.objects.filter(is_drawn=False).first()
    set_exclusion(call, Exclusion.DUPLICATE, by=world.manager)
    assert certificate(command)["draws"][1]["withdrawn"] == [call.call_number]
    assert replays(world.center.samples.get())


def test_naming_a_dispatcher_changes_no_draw(world, command):
    make_calls(world.center, MAY, 150)
    before = certificate(command)
    name_dispatcher(world.center.cases.first().call, world.dispatcher, by=world.reviewer)
    assert certificate(command) == before


def test_the_closing_draw_uses_call_takers_that_a_later_export_filled_in(world):
    make_calls(world.center, MAY, 400)
    draw(world.center, MAY, by=None)
    rare = list(Call.objects.filter(is_drawn=False).values_list("pk", flat=True)[:2])
    Call.objects.update(cad_id="D1")
    Call.objects.filter(pk__in=rare).update(cad_id="X9")

    sample = draw(world.center, MAY, close=True, by=None)

    assert Counter(sample.cases.values_list("call__cad_id", flat=True)) == {"D1": 98, "X9": 2}
    assert replays(sample)


def test_a_closed_month_keeps_the_target_it_closed_with(world):
    update_center(world.center, target_count=120, by=world.manager)
    assert len(closed_may(world, 300)) == 120
    update_center(world.center, target_count=200, by=world.manager)
    assert draw(world.center, MAY, by=None).target_count == 120


@pytest.mark.parametrize(
    ("month", "cause"), [(JUNE, "once it is over"), (date(2026, 7, 1), "not begun")]
)
def test_only_a_finished_month_closes(world, month, cause):
    with pytest.raises(Refused, match=cause):
        draw(world.center, month, close=True, by=world.manager)


def test_only_this_centers_manager_draws(world):
    for actor in (world.reviewer, world.outsider):
        with pytest.raises(PermissionDenied):
            draw(world.center, APRIL, by=actor)


def test_pages_show_the_seed_only_once_the_report_is_signed(world, client_of):
    [case] = closed_may(world, 1)
    review(case)
    seed, client = case.sample.seed, client_of(world.manager)
    urls = [
        reverse(name, args=["harbor", MAY]) for name in ("sampling:month", "sampling:certificate")
    ]
    for url in urls:
        page = client.get(url).text
        assert case.sample.commitment in page
        assert seed not in page
    sign(world)
    assert all(seed in client.get(url).text for url in urls)


def test_the_sample_page_sets_shares_of_calls_beside_shares_of_the_sample(world, client_of):
    make_calls(world.center, MAY, 995, world.dispatcher)
    make_calls(world.center, MAY, 5, world.night_dispatcher)
    client = client_of(world.manager)
    page = client.post(reverse("sampling:close", args=["harbor", MAY]), follow=True)
    shares = [(r["share"].name, r["of_calls"], r["of_sample"]) for r in page.context["shares"]]
    assert shares == [("Dana", 0.995, 0.98), ("Noel", 0.005, 0.02)]


def test_two_draws_at_once_give_one_sample(transactional_db):
    center = make_center()
    make_calls(center, APRIL, 2000, make_member(center, "dana", Role.DISPATCHER))
    start, seeds = threading.Barrier(4), []

    def close_april():
        own_center = Center.objects.get()
        start.wait()
        try:
            seeds.append(draw(own_center, APRIL, close=True, by=None).seed)
        finally:
            connection.close()

    threads = [threading.Thread(target=close_april) for _ in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()

    sample = Sample.objects.get()
    assert seeds == [sample.seed] * 4
    assert (sample.draws.count(), sample.cases.count()) == (1, 100)


def test_a_few_early_calls_do_not_fix_the_threshold(world, client_of):
    make_calls(world.center, JUNE, 3, world.dispatcher, days=[1])
    url = reverse("sampling:draw", args=["harbor", JUNE])
    assert "needs a week of calls" in client_of(world.manager).post(url, follow=True).text
    make_calls(world.center, JUNE, 177, world.dispatcher, days=range(2, 10))
    assert draw(world.center, JUNE, by=None).expected_volume == 600


def test_naming_the_picks_of_a_shared_id_does_not_earn_it_a_second_quota(world):
    make_calls(world.center, MAY, 400, cad_id="POS1")
    draw(world.center, MAY, close=True, by=None)
    Call.objects.filter(is_drawn=True).update(dispatcher=world.dispatcher)
    make_calls(world.center, MAY, 1, cad_id="POS1")
    assert draw(world.center, MAY, by=None).cases.count() in (100, 101)


def test_a_manager_cannot_exclude_their_own_call(world):
    both = make_member(world.center, "max", Role.QA_MANAGER, Role.DISPATCHER)
    with pytest.raises(Refused, match="You took this call"):
        set_exclusion(make_calls(world.center, MAY, 1, both)[0], Exclusion.TEST, by=both)


def test_each_share_links_to_exactly_its_calls(world, client_of):
    for cad_id, count in {"": 1, "1": 2, "12": 3}.items():
        make_calls(world.center, MAY, count, cad_id=cad_id)
    client = client_of(world.manager)
    page = client.get(reverse("sampling:month", args=["harbor", MAY])).text
    links = re.findall(r'href="([^"]*cad_id[^"]*show=emd)">(\d+)<', page)
    listed = [len(client.get(html.unescape(url)).context["page"]) for url, _ in links]
    assert listed == [int(figure) for _, figure in links] == [2, 3, 1]
