"""Tables that sum up a sweep, one call each. They count Java's verdicts, and decide none."""

from lexmapf.tables._costs import (
    against_optimum,
    anytime_plans,
    common_costs,
    common_plans,
    refuted,
    with_costs,
)
from lexmapf.tables._deciding import last_deciding
from lexmapf.tables._failures import causes, rerun_commands, statuses
from lexmapf.tables._paired import paired
from lexmapf.tables._rates import percentages, rates
from lexmapf.tables._times import expansion_times, run_times

__all__ = [
    "against_optimum",
    "anytime_plans",
    "causes",
    "common_costs",
    "common_plans",
    "expansion_times",
    "last_deciding",
    "paired",
    "percentages",
    "rates",
    "refuted",
    "rerun_commands",
    "run_times",
    "statuses",
    "with_costs",
]
