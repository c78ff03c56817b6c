from dispatch.intake.left_out import left_out
from tests.world import APRIL, JUNE, MAY

FILE = """
    id,received,kind,unit
    1,2026-04-30 10:00,EMS,M1
    2,2026-05-01 10:00,EMS,M1
    3,2026-05-02 10:00,Fire,E1
    3,2026-05-02 10:00,Fire,E2
    4,Jane Roe,EMS,M1
    ,2026-05-03 10:00,EMS,M1
"""
FILTERED = ("filtered", "kind is not “EMS”", 1)
UNDATED = ("rejected", "A date or time cannot be read (Received)", 1)
UNNUMBERED = ("rejected", "The call number is missing", 1)


def test_each_call_counts_once_and_no_cell_is_quoted(world, bring):
    for _ in range(2):
        bring(FILE, only={"kind": ["EMS"]})

    assert left_out(world.center, MAY) == [FILTERED, UNDATED, UNNUMBERED]
    assert left_out(world.center, APRIL) == [UNDATED]
    assert left_out(world.center, JUNE) == []
    assert left_out(world.outsider.center, MAY) == []


def test_what_a_later_import_brought_in_no_longer_counts(world, bring):
    bring(FILE, only={"kind": ["EMS"]})
    bring("id,received\n4,2026-05-09 10:00\n5,2026-05-03 10:00")
    assert left_out(world.center, MAY) == [FILTERED]
