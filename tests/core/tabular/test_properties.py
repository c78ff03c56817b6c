import re
from datetime import date, datetime, time

import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from core.tabular.errors import AmbiguousDateOrder, TableError
from core.tabular.moments import parse_moment, settle_date_order
from core.tabular.writer import csv_chunks

# Each example writes the fixtures' one file afresh, so sharing them is safe.
seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)

texts = st.lists(st.sampled_from([*"'\"=+-@,;|\t\n aé李", "NULL", "Total"]), max_size=6).map(
    lambda pieces: "".join(pieces).strip()
)
moments = st.datetimes(datetime(1970, 1, 1), datetime(2069, 12, 31)).map(
    lambda moment: moment.replace(microsecond=0)
)
FORMATS = [
    ("%Y-%m-%dT%H:%M:%S", None),
    ("%Y%m%d%H%M%S", None),
    ("%a %b %d %H:%M:%S %Y", None),
    ("%A, %d %B %Y %I:%M:%S %p", None),
    ("%m/%d/%Y %I:%M:%S %p", "mdy"),
    ("%m-%d-%y %H:%M:%S", "mdy"),
    ("%d.%m.%Y %H.%M.%S", "dmy"),
]


@seeded
@given(st.lists(st.tuples(texts, texts), max_size=6), st.sampled_from(["utf-8", "utf-16"]))
def test_what_was_written_reads_back_unchanged(read, pairs, encoding):
    rows = [["call", "note", "unit"], *([str(n), *pair] for n, pair in enumerate(pairs))]
    assert read("".join(csv_chunks(rows)).encode(encoding), expected=rows[0]) == rows


@seeded
@example(notes=[",", '"', '"'])
@given(st.lists(st.text('a", ', max_size=5), min_size=1, max_size=8))
def test_stray_quotes_never_lose_a_row_in_silence(table_of, notes):
    lines = "".join(f"{n},{note},M5\n" for n, note in enumerate(notes))
    rows = list(table_of("call,note,unit\n" + lines, expected=["call", "note"]).rows())
    starts = [row.line for row in rows] + [len(notes) + 2]
    assert starts[0] == 2
    assert all(
        row.problem or end == row.line + 1 for row, end in zip(rows, starts[1:], strict=True)
    )


HEADER_AND_ROW = b"call,unit\n1,M5\n"
is_plain_text = re.compile(rb"[ -~\n]*").fullmatch


@seeded
@example(start=HEADER_AND_ROW, rest=b'2,"M6\n3,M7,,x')
@given(
    st.sampled_from([b"", b"call,unit\n", HEADER_AND_ROW, b"\xff\xfe", b"sep=;\n"]),
    st.binary(max_size=80) | st.text('aM5 ,;"\n=<{', max_size=40).map(str.encode),
)
def test_any_bytes_give_rows_that_can_be_stored_or_a_refusal(table_of, start, rest):
    must_be_read = start == HEADER_AND_ROW and is_plain_text(rest)
    try:
        table = table_of(start + rest, expected=["call", "unit"])
        rows = list(table.rows())
    except TableError:
        assert not must_be_read
        return
    if must_be_read:
        assert rows[0].cells[:2] == ["1", "M5"]
    for row in rows:
        assert len(row.cells) == len(set(table.headers)) or "more cells" in row.problem
        assert b"\0" not in "".join(row.cells).encode()


@seeded
@given(moments, st.sampled_from(FORMATS))
def test_a_formatted_moment_reads_back(moment, form):
    assert parse_moment(moment.strftime(form[0]), form[1]) == moment


@seeded
@example(column=[datetime(2026, 4, 7), datetime(2026, 4, 13)], form=FORMATS[-1])
@example(column=[datetime(2026, 4, 7), datetime(2026, 4, 12)], form=FORMATS[-1])
# Seven short years in one column may be taken for days, which is another refusal.
@given(st.lists(moments, min_size=1, max_size=6), st.sampled_from(FORMATS))
def test_a_column_is_read_right_and_refused_only_if_it_could_mean_two_things(column, form):
    values = [moment.strftime(form[0]) for moment in column]
    can_be_swapped = form[1] and all(moment.day <= 12 for moment in column)
    if can_be_swapped and any(moment.day != moment.month for moment in column):
        with pytest.raises(AmbiguousDateOrder):
            settle_date_order(values)
    else:
        order = settle_date_order(values)
        assert [parse_moment(value, order) for value in values] == column


def test_any_text_gives_a_moment_or_a_cause_for_the_user():
    pieces, outcomes = [*"0129/-.:+ Thz%", "2020", "04", "24", "pm", "apr"], set()

    @seeded
    @example(text="24/04/2020")
    @given(st.lists(st.sampled_from(pieces), max_size=12).map("".join))
    def parse(text):
        try:
            assert isinstance(parse_moment(text, "dmy"), date | time)
            outcomes.add("read")
        except ValueError as error:
            assert f"“{text}”" in str(error)
            outcomes.add("refused")

    parse()
    assert outcomes == {"read", "refused"}
