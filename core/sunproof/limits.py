"""How much input is accepted. Each limit is far above what a laboratory brings."""

YAML_BYTES = 4 * 2**20
YAML_DEPTH = 40
YAML_NODES = 200_000  # counted with aliases expanded

EXPRESSION_LENGTH = 2000
EXPRESSION_DEPTH = 30
DEFINITION_DEPTH = 8
INHERITANCE_DEPTH = 16

FILE_BYTES = 4 * 2**30
ROWS = 50_000_000
COLUMNS = 2000

ARCHIVE_BYTES = 8 * 2**30
ARCHIVE_ENTRIES = 20_000
ARCHIVE_RATIO = 200
