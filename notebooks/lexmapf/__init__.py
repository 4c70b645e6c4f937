"""Sweep, solve and analyse multi-objective multi-agent path finding.

The names are imported on first use, so that the `lexmapf` command starts without pandas.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from lexmapf import figures, tables
    from lexmapf._animation import Animation
    from lexmapf._java import SetupError
    from lexmapf._results import Results
    from lexmapf._solving import Solution, Validation, solve, validate
    from lexmapf._study import Study
    from lexmapf._sweeping import merge, sweep

__all__ = [
    "Animation",
    "Results",
    "SetupError",
    "Solution",
    "Study",
    "Validation",
    "figures",
    "merge",
    "solve",
    "sweep",
    "tables",
    "validate",
]

_MODULES = {
    "Animation": "_animation",
    "Results": "_results",
    "SetupError": "_java",
    "Study": "_study",
    **dict.fromkeys(["Solution", "Validation", "solve", "validate"], "_solving"),
    **dict.fromkeys(["merge", "sweep"], "_sweeping"),
}

if not TYPE_CHECKING:  # A type checker would take any misspelt name for one of these.

    def __getattr__(name: str) -> object:
        if name in _MODULES:
            return getattr(import_module(f"lexmapf.{_MODULES[name]}"), name)
        if name in __all__:
            return import_module(f"lexmapf.{name}")
        raise AttributeError(f"module 'lexmapf' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
