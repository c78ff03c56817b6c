from datetime import date, datetime, time, timedelta

import pytest

from core.tabular.errors import TableError
from core.tabular.moments import AmbiguousDateOrder, parse_date, parse_moment, settle_date_order

SPELLINGS = {
    date(2020, 4, 7): """
        2020-04-07 | 2020/4/7 | 20200407 | 04/07/2020 | 4/7/20 | 4-7-2020 | 43928 | 07-APR-20
        7 April 2020 | April 7th, 2020 | Tue, Apr 7, 2020 | mardi 7 avril 2020 | mar. 7 avr. 2020
        07Apr2020 | 2020-Apr-07 | Tuesday 4/7/2020
    """,
    date(2020, 3, 7): "Mar 7 2020 | mar 7, 20 | 7 mars 2020 | Sat Mar 7 2020",
    date(1999, 8, 1): "1er août 1999 | 8/1/99 | le 1 AOUT 99",
    datetime(2020, 4, 7, 23, 53, 8): """
        2020-04-07T23:53:08 | 2020-04-07 23:53:08.000 | 04/07/2020 11:53:08 PM | 20200407235308
        4/7/20  11:53:08pm | 4/7/2020, 11:53:08\u202fp.m. | 20200407T235308 | 43928.99523
        07-APR-20 11.53.08.000000 PM | 07APR2020:23:53:08 | Tue Apr  7 23:53:08 2020
        Apr  7 2020 11:53:08:000PM | 23:53:08 04/07/2020 | 43928,99523 | 2020-04-07 235308
    """,
    datetime(2020, 4, 7, 14, 5): """
        7 avril 2020 à 14h05 | 2020-04-07 14 h 05 | April 7, 2020 at 2:05 PM | 202004071405
        4/7/2020 1405 | 4/7/2020 14.05 | 4/7/2020 - 14:05 | 4/7/2020 14:05 PM
    """,
    datetime(2020, 4, 8): "04/08/2020 12:00:00 AM | 2020-04-07 24:00 | 4/7/20 24:00:00 | 43929.0",
    datetime(2020, 4, 7, 1, 2, 3, 123456): "2020-04-07 01:02:03.1234567 | 4/7/20 1:02:03,123456",
    time(14, 5): "14:05 | 2:05 pm | 14h05 | 1405 | 2.05 P.M. | 0.586806 | 1899-12-30 14:05:00",
    time(12): "12:00 PM | 12 pm | 12h | 0.5",
    time(0): "0:00 | 12:00 a.m. | 24:00",
}


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        (text.strip(), moment)
        for moment, texts in SPELLINGS.items()
        for line in texts.strip().splitlines()
        for text in line.split("|")
    ],
)
def test_every_spelling_gives_its_moment(text, moment):
    assert repr(parse_moment(text, "mdy")) == repr(moment)


@pytest.mark.parametrize("text", ["07/04/2020", "7.4.2020", "07-04-20", "7. 4. 2020", "2020-04-07"])
def test_the_day_may_come_first(text):
    assert parse_moment(text, "dmy") == date(2020, 4, 7)


@pytest.mark.parametrize(
    ("zone", "hours"),
    [
        ("Z", 0),
        (" UTC", 0),
        ("-04:00", -4),
        (" +0530", 5.5),
        ("+02", 2),
        (" GMT+1", 1),
        (" EDT", -4),
    ],
)
@pytest.mark.parametrize("text", ["2020-04-07T23:53:08", "4/7/2020 11:53:08 PM"])
def test_an_offset_is_kept(text, zone, hours):
    moment = parse_moment(text + zone, "mdy")
    assert moment.replace(tzinfo=None) == datetime(2020, 4, 7, 23, 53, 8)
    assert moment.utcoffset() == timedelta(hours=hours)


UNREADABLE = {
    "is not a date or time": """
        | soon | 100% | 12345 | 200983546 | 4/7 | April 2020 | 7 Apr 14:05 | Apr 7 14:05 | 14.05
        | 110520 | 2020-04-07-05:00 | 2020-W15-2 | 4/7/202 | 2020-04-07 14 | 2020-04-07 14:05 BST
    """,
    "not a day of the calendar": "2021-02-29 | 2/30/2020 10:00 | 2020-13-01 10:00 | 13/13/2020",
    "no such time": "25:00 | 24:01 | 2020-04-07 10:60 | 4/7/2020 13:05 AM | 0:30 PM",
    "no such offset": "2020-04-07 10:00+19:00",
    "between the years 1970 and 2100": "0202-04-07 10:00 | 4/7/2920 | 1969-12-31 | 1900-01-01",
    "does not have the month first": "13/04/2020 | 13/04/2020 10:00",
}


@pytest.mark.parametrize(
    ("text", "cause"),
    [(text.strip(), cause) for cause, texts in UNREADABLE.items() for text in texts.split("|")],
)
def test_unreadable_text_is_quoted_with_the_cause(text, cause):
    with pytest.raises(ValueError, match=cause) as error:
        parse_moment(text, "mdy")
    assert f"“{text}”" in str(error.value)


def test_without_an_order_only_dates_that_need_none_are_read():
    assert parse_moment("13/04/2020", None) == parse_moment("4/13/20", None) == date(2020, 4, 13)
    with pytest.raises(ValueError, match="month or the day first"):
        parse_moment("04/07/2020 10:00", None)


def test_a_date_drops_its_time_but_a_time_is_no_date():
    assert parse_date("2027-03-31T23:00:00-05:00", None) == date(2027, 3, 31)
    with pytest.raises(ValueError, match="is not a date"):
        parse_date("2027", None)


APRIL = [f"{day:02}/04/2020 10:00" for day in range(1, 31)]


@pytest.mark.parametrize(
    ("values", "order"),
    [
        ([], None),
        (["", "2020-04-07 11.05.20", "7 Apr 2020", "14:05", "04/04/2020", "99/99/2020"], None),
        (["4/7/20 0:00", "Mon 4/13/20"], "mdy"),
        (["07.04.2020", "10:00 13.04.2020"], "dmy"),
        (APRIL[:12] * 500 + APRIL[12:13], "dmy"),
        (APRIL * 100 + ["04/13/2020"], "dmy"),
    ],
)
def test_the_whole_column_settles_the_order(values, order):
    assert settle_date_order(iter(values)) == order


@pytest.mark.parametrize("typos", [[], ["04/13/2020"]])
def test_the_first_twelve_days_of_a_month_cannot_settle_it(typos):
    with pytest.raises(AmbiguousDateOrder, match="01/04/2020") as refusal:
        settle_date_order(APRIL[:12] * 100 + typos)
    assert (refusal.value.example, refusal.value.likely) == ("01/04/2020", "dmy")


@pytest.mark.parametrize(
    "values",
    [["13/04/2020", "04/13/2020"], APRIL * 100 + [f"05/{day}/2020" for day in range(13, 20)]],
)
def test_dates_of_both_orders_stop_the_file(values):
    with pytest.raises(TableError, match="The dates disagree"):
        settle_date_order(values)


def test_a_short_year_in_front_is_not_taken_for_the_day():
    with pytest.raises(TableError, match="start with the year"):
        settle_date_order(f"26/04/{day:02}" for day in range(1, 31))
