from contextlib import suppress
from datetime import datetime

from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from core.tabular.errors import TableError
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


@seeded
@given(st.sampled_from([b"", b"call,unit\n", b"\xff\xfe", b"sep=;\n"]), st.binary(max_size=80))
def test_any_bytes_give_rows_that_can_be_stored_or_a_refusal(table_of, start, rest):
    with suppress(TableError):
        table = table_of(start + rest)
        for row in table.rows():
            assert len(row.cells) == len(set(table.headers)) or "more cells" in row.problem
            assert b"\0" not in "".join(row.cells).encode()


@seeded
@given(moments, st.sampled_from(FORMATS))
def test_a_formatted_moment_reads_back(moment, form):
    assert parse_moment(moment.strftime(form[0]), form[1]) == moment


@seeded
@given(st.lists(moments, max_size=8), st.sampled_from(FORMATS))
def test_a_column_is_read_right_or_refused(column, form):
    values = [moment.strftime(form[0]) for moment in column]
    with suppress(TableError):
        order = settle_date_order(values)
        assert [parse_moment(value, order) for value in values] == column


@seeded
@given(st.lists(st.sampled_from([*"0129/-.:+ Thz%", "2020", "04", "24", "pm", "apr"]), max_size=12))
def test_any_text_gives_a_moment_or_a_cause_for_the_user(pieces):
    text = "".join(pieces)
    try:
        parse_moment(text, "dmy")
    except ValueError as error:
        assert f"“{text}”" in str(error)
