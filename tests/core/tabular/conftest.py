import pytest

from core.tabular.reader import open_table


@pytest.fixture
def table_of(tmp_path):
    """Open text or bytes as a table."""

    def table_of(content, *, name="export.csv", **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return open_table(path, **options)

    return table_of


@pytest.fixture
def read(table_of):
    """The header and rows of a file that should have no bad row."""

    def read(content, **options):
        table = table_of(content, **options)
        rows = list(table.rows())
        assert [row for row in rows if row.problem] == []
        return [table.headers, *(row.cells for row in rows)]

    return read
