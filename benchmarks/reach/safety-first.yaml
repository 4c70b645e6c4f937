# Hazard zones, then time, then one more: this build beside the jar of commit 858083f.
# Both run as external solvers, so that they start alike.
data: ../../data
maps: [empty-32-32, empty-48-48, maze-32-32-2, maze-32-32-4, random-32-32-20, random-64-64-10,
       random-64-64-20, room-32-32-4, room-64-64-8, warehouse-10-20-10-2-1]
scenarios: 4-6
agents: 10-300 step 10
too-many-agents: skip
objectives: 3
costs: ["zones:1", unit, "random:1"]
algorithms:
  - name: ours
    command: [java, -XX:+UseSerialGC, -XX:TieredStopAtLevel=1, "-Xmx{memory-mb}m",
              -jar, "{dir}/../../solver/target/lexmapf-solver.jar", --map, "{map}",
              --scen, "{scen}", --cost, "{cost-1}", --cost, "{cost-2}", --cost, "{cost-3}",
              --time-limit, "{time-limit}", --json]
    exact: true
  - name: release
    command: [java, -XX:+UseSerialGC, -XX:TieredStopAtLevel=1, "-Xmx{memory-mb}m",
              -jar, "{dir}/../../data/release.jar", --map, "{map}", --scen, "{scen}",
              --cost, "{cost-1}", --cost, "{cost-2}", --cost, "{cost-3}",
              --time-limit, "{time-limit}", --json]
    exact: true
time-limit: 10s
skip-after: [timeout, partial, out_of_memory]
