"""A plan's page, as `lexmapf animate` writes it."""

import base64
import gzip
import html
import json
import os
from collections.abc import Hashable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Animation:
    """Plays inline in a notebook, and offline from the file that `save` writes."""

    def __init__(self, page: str, nodes: Mapping[str, Hashable] | None = None) -> None:
        self.html = page
        self._nodes = nodes or {}

    def save(self, file: str | os.PathLike[str]) -> None:
        Path(file).write_text(self.html, encoding="utf-8")

    def plot(
        self,
        ax: "Axes | None" = None,
        layer: str | None = None,
        pos: Mapping[Any, Any] | None = None,
    ) -> "Axes":
        """The routes as a still picture. See `Solution.plot`."""
        from lexmapf.figures._plan import draw_plan

        return draw_plan(self._data, self._nodes, ax, layer, pos)

    @cached_property
    def _data(self) -> dict[str, Any]:
        """Java's `AnimationData`, so that no map or layer needs a second reader here."""
        packed = self.html.rpartition('id="data">')[2].partition("<")[0]
        data: dict[str, Any] = json.loads(gzip.decompress(base64.b64decode(packed)))
        return data

    def _repr_html_(self) -> str:
        return (
            '<iframe title="Plan" sandbox="allow-scripts allow-downloads" '
            'style="width: 100%; height: 760px; border: 0; background: white" '
            f'srcdoc="{html.escape(self.html)}"></iframe>'
        )

    def __repr__(self) -> str:
        return f"<Animation of {len(self._data['paths'])} agents>"
