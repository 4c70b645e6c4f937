# The sweep that the tests run. conftest.py copies floor.map to the hostile name below.
maps: ["=<b>$x_1$ & 50% {a}"]
scenarios: {near: near.scen, far: far.scen}
agents: [1, 2]
objectives: [1, 2, 3]
costs: [time=unit, "<i>risk=risk.cost"]
orders: [[time, "<i>risk"], ["<i>risk", time]]
algorithms:
  - lcbs-plus
  - name: '@</script><img src=x onerror=alert(1)>, "\input{$\frac$}"'
    command: [./faulty-solver, "{scen}", "{agents}", "{objectives}"]
    exact: true
time-limit: 60s
