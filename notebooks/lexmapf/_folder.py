"""Reads the files of a results folder, wherever it is, while a sweep may be changing them."""

import os
import re
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.fs as pafs
import pyarrow.parquet as pq

Location = str | os.PathLike[str]
T = TypeVar("T")

NEWEST_FORMAT = 3
#: What the other tables are derived from.
FACTS = [
    "format-version",
    "manifest.parquet",
    "outcomes",
    "tries",
    "inputs",
    "bounds",
    "solvers.json",
]


class Folder:
    def __init__(self, location: Location, filesystem: Any = None) -> None:  # noqa: ANN401
        name = os.fspath(location)
        if filesystem is not None:
            self._files, self._root = filesystem, name.rstrip("/")
        elif re.match(r"[A-Za-z][\w+.-]+:/", name):
            self._files, self._root = pafs.FileSystem.from_uri(name.rstrip("/"))
        else:
            self._files = pafs.LocalFileSystem()
            self._root = Path(name).expanduser().resolve().as_posix()
        self.local = Path(self._root) if isinstance(self._files, pafs.LocalFileSystem) else None
        self.location: Path | str = self.local or name

    def require_sweep(self) -> None:
        if not self.has("manifest.parquet"):
            raise FileNotFoundError(
                f"{self.location} holds no sweep: name a folder given to lexmapf sweep --out"
            )
        version = int(self.read("format-version")) if self.has("format-version") else 1
        if version > NEWEST_FORMAT:
            raise ValueError(
                f"{self.location} is in results format {version}, but this lexmapf reads formats "
                f"up to {NEWEST_FORMAT}: use a newer release"
            )

    def has(self, name: str) -> bool:
        return bool(self._files.get_file_info(self._path(name)).type != pafs.FileType.NotFound)

    def read(self, name: str) -> bytes:
        with self._files.open_input_file(self._path(name)) as file:
            return bytes(file.read())

    def files(self, name: str, suffix: str = "") -> list[str]:
        """The file `name`, or the finished files in that folder."""
        if self._files.get_file_info(self._path(name)).is_file:
            return [name]
        found = self._files.get_file_info(pafs.FileSelector(self._path(name), allow_not_found=True))
        names = sorted(each.base_name for each in found if each.is_file)
        return [f"{name}/{each}" for each in names if each[0] not in "._" and each.endswith(suffix)]

    def footer(self, name: str) -> dict[str, str]:
        metadata = pq.read_metadata(self._path(name), filesystem=self._files).metadata
        return {key.decode(): value.decode() for key, value in metadata.items()}

    def table(
        self,
        name: str,
        wanted: Callable[[str], bool] = lambda _: True,
        attempts: Sequence[str] | None = None,
    ) -> pd.DataFrame:
        """The `wanted` columns, of all rows or those of some attempts. Old files may lack some."""

        def read(file: str) -> pa.Table:
            with self._files.open_input_file(self._path(file)) as stream:
                parquet = pq.ParquetFile(stream)
                columns = list(filter(wanted, parquet.schema_arrow.names))
                if attempts is None:
                    return parquet.read(columns)
                chosen = pa.array(attempts, pa.string())
                groups = [parquet.schema_arrow.empty_table().select(columns)]
                for group in range(parquet.num_row_groups):
                    ids = parquet.read_row_group(group, ["attempt_id"])["attempt_id"]
                    if pc.any(rows := pc.is_in(ids, chosen)).as_py():
                        groups.append(parquet.read_row_group(group, columns).filter(rows))
                return pa.concat_tables(groups, promote_options="permissive")

        parts = self._scan(name, ".parquet", read)
        if not parts:
            return pd.DataFrame()
        frame: pd.DataFrame = pa.concat_tables(parts, promote_options="permissive").to_pandas()
        return frame

    @contextmanager
    def on_disk(self) -> Iterator[Path]:
        """The folder or a copy: Java has no client for most of pyarrow's file systems."""
        if self.local:
            yield self.local
            return
        with tempfile.TemporaryDirectory(prefix="lexmapf-") as scratch:
            self._copy_facts(Path(scratch))
            yield Path(scratch)

    def _copy_facts(self, target: Path) -> None:
        def copy(name: str) -> None:
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            with (
                self._files.open_input_file(self._path(name)) as source,
                (target / f"{name}.part").open("wb") as copied,
            ):
                source.download(copied)
            (target / f"{name}.part").replace(target / name)

        for name in FACTS:
            self._scan(name, "", copy)

    def _scan(self, name: str, suffix: str, read: Callable[[str], T]) -> Sequence[T]:
        """Sees every row at least once.

        A sweep deletes a file only after its rows are in a newer one. So this lists again until
        no file has vanished between two listings.
        """
        parts: dict[str, T] = {}
        before = None
        while True:
            now = self.files(name, suffix)
            whole = before is not None and set(before) <= set(now)
            for file in now:
                try:
                    parts[file] = parts[file] if file in parts else read(file)
                except OSError:
                    if self.has(file):
                        raise
                    whole = False
            if whole:
                return list(parts.values())
            before = now

    def _path(self, name: str) -> str:
        return f"{self._root}/{name}"
