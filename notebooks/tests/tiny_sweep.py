"""The names in sweep/sweep.yaml, which would be markup or formulas unless kept as text."""

from pathlib import Path

ROOT = Path(__file__).parents[2]
MAP = "=<b>$x_1$ & 50% {a}"
FAULTY = r'@</script><img src=x onerror=alert(1)>, "\input{$\frac$}"'
STUDIES = [
    (scenario_set, order)
    for scenario_set in ("near", "far")
    for order in ("time > <i>risk", "<i>risk > time")
]
