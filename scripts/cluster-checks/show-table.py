#!/usr/bin/env python3
"""show-table.py FOLDER COLUMN...: prints these columns of a Parquet table, with its rows sorted."""

import sys

from pyarrow import parquet

rows = parquet.read_table(sys.argv[1], columns=sys.argv[2:]).to_pylist()
print(*sorted(" ".join(map(str, row.values())) for row in rows), sep="\n")
