from datetime import datetime
from pathlib import Path

import pytest

from core.tabular.moments import AmbiguousDateOrder, parse_moment, settle_date_order
from core.tabular.reader import open_table

DATA = Path(__file__).parents[4] / "shared" / "data"

pytestmark = pytest.mark.skipif(not DATA.is_dir(), reason="no real exports in ../shared/data")


def columns_of(name, row_count):
    table = open_table(DATA / name)
    rows = list(table.rows())
    assert len(rows) == table.estimated_rows == row_count
    assert not any(row.problem for row in rows)
    return {header: [row.cells[at] for row in rows] for at, header in enumerate(table.headers)}


def test_san_francisco_has_no_day_past_the_twelfth_to_prove_its_date_order():
    received = columns_of("san_francisco.csv", 3779)["Received DtTm"]
    with pytest.raises(AmbiguousDateOrder) as refusal:
        settle_date_order(received)
    assert refusal.value.likely == "mdy"
    assert parse_moment(received[0], "mdy") == datetime(2020, 4, 7, 23, 53, 8)
    assert {f"{parse_moment(text, 'mdy'):%Y-%m}" for text in received} == {"2020-04"}


def test_lancaster_loses_its_padding_and_nulls():
    columns = columns_of("lancaster_county_ne.csv", 3500)
    assert columns["call_type"][:2] == ["9E3", "MEDLE"]
    assert columns["Mutual_Aid_FDID"][0] == ""
    assert settle_date_order(columns["incident_date"]) == "mdy"


def test_dublin_has_whole_call_numbers_and_times_apart_from_dates():
    columns = columns_of("dublin_fire_brigade.xlsx", 11_806)
    at = columns["ID"].index("341")
    assert (columns["Date"][at], columns["TOC"][at]) == ("2020-01-08", "23:55:32")


def test_bogota_is_in_code_page_850():
    columns = columns_of("bogota_crue.csv", 12_136)
    assert open_table(DATA / "bogota_crue.csv").encoding == "cp850"
    assert {"Convulsión", "Dolor Torácico"} <= set(columns["TIPO_INCIDENTE"])
    assert "0000-00-00 00:00:00" not in columns["RECEPCION"]
