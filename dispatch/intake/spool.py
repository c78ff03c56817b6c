"""Hold a file's rows on disk between reading and writing, and hand them back call by call.

Reading takes most of an import's time and needs no lock. The rows of one call may be far apart.
"""

import pickle
import sqlite3
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from dispatch.intake.records import CallRow, Skipped


class Spool:
    def __init__(self) -> None:
        # With no name, SQLite keeps a private temporary file that vanishes with the process.
        self._db = sqlite3.connect("")
        self._db.execute("CREATE TABLE calls (number TEXT, row BLOB)")
        self._db.execute("CREATE TABLE skipped (row BLOB)")

    def close(self) -> None:
        self._db.close()

    def add(self, row: CallRow | Skipped) -> None:
        if isinstance(row, Skipped):
            self._db.execute("INSERT INTO skipped VALUES (?)", [pickle.dumps(row)])
        else:
            self._db.execute(
                "INSERT INTO calls VALUES (?, ?)", [row.call_number, pickle.dumps(row)]
            )

    def by_call_number(self) -> Iterator[list[CallRow]]:
        rows = self._db.execute("SELECT number, row FROM calls ORDER BY number, rowid")
        for _number, group in groupby(rows, itemgetter(0)):
            yield [pickle.loads(row) for _number, row in group]

    def skipped(self) -> Iterator[Skipped]:
        for (row,) in self._db.execute("SELECT row FROM skipped ORDER BY rowid"):
            yield pickle.loads(row)
