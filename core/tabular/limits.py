"""How much the reader takes. Each limit is well above what a dispatch center exports."""

MEGABYTE = 1024 * 1024

MAX_FILE_BYTES = 2048 * MEGABYTE
MAX_COLUMNS = 1_000
MAX_CELL_CHARACTERS = 32_767  # as in Excel
MAX_LINE_CHARACTERS = 1_000_000
MAX_ROW_LINES = 1_000  # a quote still open after so many lines counts as never closed

# Text is streamed, but a sheet is held in memory whole, empty cells and all, at 32 bytes a cell.
MAX_UNPACKED_BYTES = 1024 * MEGABYTE
MAX_SHEET_CELLS = 20_000_000
MAX_WORKBOOK_SECONDS = 300
# The memory that loading may take grows with the unpacked size, so a tiny file gets little.
WORKBOOK_BASE_MEMORY_BYTES = 384 * MEGABYTE
WORKBOOK_MEMORY_PER_BYTE = 8

# JSON, XML and HTML are streamed. These bound what is held of them at one time.
MAX_DEPTH = 64  # objects, lists, elements or tables inside one another
MAX_TOKEN_CHARACTERS = 1_000_000  # one JSON value, or one tag or comment
MAX_RECORD_CHARACTERS = 1_000_000  # the values kept of one object, report or row
MAX_XML_NAMES = 10_000  # different names of elements and attributes, which the parser remembers
MAX_TABLES = 100_000  # in one web page, or sheets in one XML workbook
MAX_WEB_ARCHIVE_BYTES = 50 * MEGABYTE  # MHTML is unpacked in memory
CHUNK_CHARACTERS = 64 * 1024  # how much a parser is given at once

# How many filled rows are looked at to find the delimiter and the header.
SAMPLE_ROWS = 200
