import pytest

from core.tabular.errors import TableError, UnknownEncoding


def roster(*names):
    return "username,name\r\n" + "".join(f"user{n},{name}\r\n" for n, name in enumerate(names))


def names(table):
    return [row.cells[1] for row in table.rows()]


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
def test_unicode_is_read_with_or_without_its_mark(table_of, encoding, mark):
    table = table_of((mark + roster("José", "李" * 41)).encode(encoding))
    assert table.headers == ["username", "name"]
    assert names(table) == ["José", "李" * 41]
    assert table.notes == []


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        *(("cp1252", text) for text in ("José", "JOSÉ", "Muñoz", "Hélène Côté", "François")),
        *(("cp1252", text) for text in ("Müller", "Strauß", "Seán Ó Sé", "João", "Søren", "à")),
        *(("cp1252", text) for text in ("O\u2019Brien", "patient\u2019s", "“fall”", "39°C", "N°")),
        *(("cp1252", text) for text in ("A \u2013 B", "cœur", "5 €", "Élodie", "l\u2019hôpital")),
        *(("cp850", text) for text in ("José", "Muñoz", "Convulsión Torácico", "Hélène Müller")),
        ("mac-roman", "Renée Muñoz García"),
        ("cp1250", "Łukasz Wałęsa"),
    ],
)
def test_a_few_words_tell_the_code_page(table_of, encoding, text):
    table = table_of(roster("Ann Lee", text).encode(encoding))
    assert names(table) == ["Ann Lee", text]
    assert table.encoding == encoding
    assert encoding in table.notes[0]


def test_one_accent_far_into_the_file_is_seen(table_of):
    table = table_of(roster(*["x" * 500] * 5000, "José").encode("cp1252"))
    assert names(table)[-1] == "José"


@pytest.mark.parametrize(
    ("text", "encoding", "rival"),
    [
        ("Michèle", "cp850", "mac-roman"),
        ("Bogotá", "cp850", "cp1252"),
        ("Иван", "cp1251", "cp1253"),
    ],
)
def test_a_code_page_that_cannot_be_told_is_asked_for(table_of, text, encoding, rival):
    content = roster(text).encode(encoding)
    with pytest.raises(UnknownEncoding, match="Name the encoding") as refusal:
        table_of(content)
    assert {encoding, rival} <= set(refusal.value.candidates)
    assert names(table_of(content, encoding=encoding)) == [text]


def test_an_encoding_that_is_never_guessed_can_be_named(table_of):
    content = roster("山田太郎", "鈴木花子").encode("cp932")
    with pytest.raises(UnknownEncoding):
        table_of(content)
    assert names(table_of(content, encoding="Shift_JIS")) == ["山田太郎", "鈴木花子"]


def test_a_file_that_has_become_utf8_outranks_a_saved_encoding(table_of):
    table = table_of(roster("José"), encoding="cp850")
    assert names(table) == ["José"]
    assert table.notes == ["The file is in utf-8, so it was not read as cp850."]


@pytest.mark.parametrize("named", ["UTF8", "utf-16", "ascii"])
def test_a_named_encoding_that_does_not_fit_is_refused(table_of, named):
    with pytest.raises(UnknownEncoding, match="The file is not in") as refusal:
        table_of(roster("José").encode("cp1252"), encoding=named)
    assert refusal.value.candidates == ["cp1252"]


@pytest.mark.parametrize("named", ["klingon", "hex", "rot13", "idna", "a\0b"])
def test_a_name_that_is_no_encoding_is_refused(table_of, named):
    with pytest.raises(TableError, match="is not an encoding"):
        table_of(roster("Ann"), encoding=named)


def test_one_broken_character_spoils_only_its_row(table_of):
    rows = list(table_of(roster("José", "Zoë").encode() + b"user3,Ren\xc3\r\n").rows())
    assert [row.cells[1] for row in rows] == ["José", "Zoë", "Ren\ufffd"]
    assert [row.line for row in rows if row.problem] == [4]
