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

# How many filled rows are looked at to find the delimiter and the header.
SAMPLE_ROWS = 200
