# The same searches as a sweep's cells, and started in the three other ways.
data: ../data
maps: [empty-32-32, random-32-32-20]
scenarios: 4-6
agents: [65, 75]
objectives: 3
algorithms:
  - lcbs-plus
  - name: solve
    command: ["{dir}/../lexmapf", solve,
              --map, "{map}", --scen, "{scen}", --cost, "{cost-1}", --cost, "{cost-2}",
              --cost, "{cost-3}", --time-limit, "{time-limit}", --json]
    exact: true
  - name: jar
    command: [java, -jar, "{dir}/../solver/target/lexmapf-solver.jar",
              --map, "{map}", --scen, "{scen}", --cost, "{cost-1}", --cost, "{cost-2}",
              --cost, "{cost-3}", --time-limit, "{time-limit}", --json]
    exact: true
  # The command of the Python package, on the PATH.
  - name: python
    command: [lexmapf, solve,
              --map, "{map}", --scen, "{scen}", --cost, "{cost-1}", --cost, "{cost-2}",
              --cost, "{cost-3}", --time-limit, "{time-limit}", --json]
    exact: true
time-limit: 10s
